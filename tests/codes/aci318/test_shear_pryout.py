"""Pryout (17.7.3), by hand.

Figures are in kip, in and psi.
"""

from math import pi

import pytest
from pytest import approx

from aci_designs import ADHESIVE, ROOT_4000, WEDGE, made
from codes.aci318.anchors import DOWN


def test_pryout_keeps_its_factor_with_supplementary_reinforcement():
    aci = {"supplementary_tension": True, "supplementary_shear": True}
    check = made("shear.pryout", grid=[2, 1, 12, 0], loads=DOWN, aci=aci)
    assert check.resistance == approx(0.7 * 2 * 1.5 * 24 * ROOT_4000 * 8**1.5 / 1000)


def test_pryout_of_a_shallow_and_of_an_adhesive_anchor():
    shallow = made("shear.pryout", WEDGE, 2, loads=DOWN)
    assert shallow.resistance == approx(0.7 * 17 * ROOT_4000 * 2**1.5 / 1000)
    assert made("shear.pryout", ADHESIVE, loads=DOWN).resistance == approx(0.7 * 2 * pi * 5)


@pytest.mark.parametrize(("h_ef", "k_cp"), [(2.5, 2), (2.49, 1)])
def test_the_factor_of_pryout(h_ef, k_cp):
    assert made("shear.pryout", WEDGE, h_ef, loads=DOWN).values["k_cp"] == k_cp
