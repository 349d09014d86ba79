"""Bond (17.6.5), also under sustained tension, by hand.

Figures are in kip, in and psi.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from aci_designs import ADHESIVE, checked, made
from codes.aci318.anchors import TABLE, UNCRACKED

N_BA = pi * 0.625 * 8


def test_bond_of_a_pair_at_an_edge_goes_by_the_uncracked_reach():
    check = made("tension.bond", ADHESIVE | {"tau_exponent": 0.1}, 8, {"left": 5}, [2, 1, 6, 0])
    c_Na = 6.25 * sqrt(2200 * 1.6**0.1 / 1100)
    N_ag = (5 + 6 + c_Na) / (2 * c_Na) * (0.7 + 0.3 * 5 / c_Na) * 1.6**0.1 * N_BA
    assert (check.values["c_Na"], check.resistance) == approx((c_Na, 0.65 * N_ag))


def test_bond_in_lightweight_concrete():
    check = made("tension.bond", ADHESIVE, aci={"concrete": "sand-lightweight"})
    assert check.resistance == approx(0.65 * 0.6 * 0.85 * N_BA)


def test_sustained_bond_has_the_factor_of_0_55_and_none_for_edges():
    check = made("tension.sustained", ADHESIVE, 8, {"left": 5}, loads={"N": 5, "sustained": 0.6})
    assert (check.action, check.resistance) == approx((3, 0.55 * 0.65 * N_BA))


@pytest.mark.parametrize(("sustained", "tau"), [(0, 0.2), (0.5, 0.08)])
def test_least_bond_stresses_only_on_request(sustained, tau):
    untested = {key: value for key, value in ADHESIVE.items() if not key.startswith("tau")}
    loads = {"N": 1, "sustained": sustained}
    assert made("tension.bond", untested, loads=loads).status == "not-verified"
    check = made("tension.bond", untested | {"tau_table": "outdoor"}, loads=loads)
    assert check.resistance == approx(0.65 * tau * N_BA)


def test_bond_has_its_own_category_and_bars_raise_both():
    values, aci = ADHESIVE | {"category_bond": 3}, {"supplementary_tension": True}
    load = checked(values, aci=aci).loads[0]
    modes = "cone", "bond", "sustained"
    assert [load.check(f"tension.{mode}").values["phi"] for mode in modes] == [0.75, 0.55, 0.55]


def test_bond_with_every_factor():
    c_Na = 6.25 * sqrt(2)
    loads, values = {"N": 10, "My": 10 / 12}, ADHESIVE | {"c_ac": 20}
    more = {"plate": {"size": [8, 3]}, "concrete": UNCRACKED}
    check = made("tension.bond", values, 8, {"bottom": 5}, [2, 1, 6, 0], loads, **more)
    area = (2 * c_Na + 6) * (c_Na + 5) / (2 * c_Na) ** 2
    factors = (0.7 + 0.3 * 5 / c_Na) * c_Na / 20 / (1 + 1 / c_Na)
    assert check.resistance == approx(0.65 * area * factors * 2.2 * pi * 0.625 * 8)


@pytest.mark.parametrize(
    ("row", "tau_cr", "tau_uncr"), [("indoor", 300, 1000), ("outdoor", 200, 650)]
)
def test_the_table_of_bond(row, tau_cr, tau_uncr):
    loads = {"N": 1, "sustained": 0, "situation": "seismic-aci"}
    found = made("tension.bond", TABLE | {"tau_table": row}, loads=loads).values
    assert (found["tau"], found["tau_uncr"]) == approx((0.8 * tau_cr, tau_uncr))
