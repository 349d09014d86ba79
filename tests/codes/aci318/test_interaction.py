"""Tension with shear (17.8), by hand.

Figures are in kip, in and psi.
"""

from math import pi

from pytest import approx

from aci_designs import ADHESIVE, ROOT_4000, made
from codes.aci318.anchors import DOWN, V_SA


def test_sustained_bond_is_one_of_the_modes_that_interact():
    n, v = 4 / (0.55 * 0.65 * pi * 5), 6 / (0.65 * 0.6 * 0.226 * 125)
    check = made("interaction", ADHESIVE, loads={"N": 4, "Vx": 6, "sustained": 1})
    assert check.utilisation == approx((n + v) / 1.2)


def test_both_interactions_take_the_worst_mode_of_each():
    n, v = 12 / (0.7 * 24 * ROOT_4000 * 8**1.5 / 1000), 10 / V_SA  # concrete with steel
    loads = {"N": 12, **DOWN}
    assert made("interaction", loads=loads).utilisation == approx((n + v) / 1.2)
    power = made("interaction", loads=loads, aci={"interaction": "5/3"})
    assert power.utilisation == approx(n ** (5 / 3) + v ** (5 / 3))
    assert made("interaction", loads={"N": 1, **DOWN}).utilisation == approx(v)
