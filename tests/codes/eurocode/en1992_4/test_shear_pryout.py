"""Pry-out (7.2.2.4), by hand.

Unless changed: d = 12 and h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

from math import hypot, pi

import pytest
from pytest import approx

from codes.eurocode.en1992_4.anchors import BOND
from designs import BONDED, MECHANICAL, design, first_load, grid


class TestPryOut:
    def pryout(self, load, values=MECHANICAL, **changes):
        return first_load(design(values, **changes), **load).check("shear.pryout")

    def test_all_anchors_count_and_the_installation_factor_does_not(self):
        changes = {"layout": grid(2, 2, 100), "plate": {"size": [140, 140]}}
        found = self.pryout({"Vx": 1, "Mx": 1}, {**MECHANICAL, "gamma_inst": 1.4}, **changes)
        assert found.resistance == approx(2 * 38.5 * (400 / 300) ** 2 / 1.5)

    def test_bond_may_govern(self):
        assert self.pryout({"Vx": 1}, BONDED).resistance == approx(2 * 8 * pi * 1.2 / 1.5)

    def test_eccentric_shear(self):
        found = self.pryout({"Vy": 10, "Mz": 0.3}, layout=grid(2, 1, 200))
        assert found.resistance == approx(2 * 38.5 * 500 / 300 / (1 + 60 / 300) / 1.5)

    def test_under_torsion_each_anchor_stands_alone(self):
        changes = {"layout": grid(2, 1, 100), "concrete": {"edges": {"right": 75}}}
        found = self.pryout({"Mz": 1}, **changes)
        assert (found.anchor, found.action) == (1, approx(10))
        assert found.resistance == approx(2 * 38.5 * (50 + 75) / 300 * 0.85 / 1.5)

    def test_stays_finite_as_the_shear_vanishes(self):
        pure = self.pryout({"Mz": 1}, layout=grid(2, 2, 100)).utilisation
        nearly = self.pryout({"Mz": 1, "Vx": 1e-4}, layout=grid(2, 2, 100)).utilisation
        assert nearly == approx(pure, rel=1e-4)


def test_bond_pries_out_in_parts_by_its_own_spacing():
    """s_cr,Np = 7.3·12·2 = 175."""
    values = BONDED | {"tau_Rk_cr": 4, "tau_Rk_ucr": 4}
    fixing = design(values, layout=grid(2, 1, 200), concrete={"edges": {"left": 40}})
    assert first_load(fixing, Vy=2).check("shear.pryout").action == approx(1)


def test_pryout_of_a_bonded_pair_with_the_shear_off_centre():
    load = first_load(design(BONDED, layout=grid(1, 2, 300)), Vx=10, Mz=0.3)
    assert load.check("shear.pryout").resistance == approx(2 * 2 * BOND / (1 + 2 * 30 / 300) / 1.5)


def test_pryout_of_one_anchor_once_a_component_changes_sign():
    # The torsion puts 0.5 on each anchor, along x and along y.
    check = first_load(design(layout=grid(2, 2, 100)), Vx=20, Mz=0.2).check("shear.pryout")
    assert (check.action, check.resistance) == approx((hypot(5.5, 0.5), 77 * (2 / 3) ** 2 / 1.5))


@pytest.mark.parametrize(("Mz", "share"), [(5, 1), (5.1, 5 / 5.1), (10, 0.5)])
def test_more_torsion_does_not_relieve_a_group_in_pryout(Mz, share):
    """Beyond e = 500 the shears of a pair at 1,000 oppose. Alone, one takes 15 kN at most."""
    pair = design(layout=grid(2, 1, 1000), plate=None)
    check = first_load(pair, Vy=10, Mz=Mz).check("shear.pryout")
    assert (check.action, check.resistance) == approx((10, 2 * 77 / (1 + 1000 / 300) / 1.5))
    assert check.values.get("share_T", 1) == approx(share)


def test_shears_first_oppose_on_the_side_that_torsion_relieves():
    """2 × 2 at 800, 2.5 kN each. Torsion adds ±b along x and y, so those two have
    (2.5 − b)² − b² = 0 at b = 1.25, which takes 4 kNm."""
    check = first_load(design(layout=grid(2, 2, 800)), Vy=10, Mz=6).check("shear.pryout")
    assert check.values["e_V_x"] == approx(400)


def test_more_shear_does_not_relieve_a_single_anchor_at_a_step():
    """3 × 3 at 100. The torsion's 0.5 kN would reverse V_y = 0.625 kN at 0.8 of the shear."""
    load = first_load(design(layout=grid(3, 3, 100)), Vx=18, Vy=9 * 0.625, Mz=0.6)
    check = load.check("shear.pryout")
    assert (check.anchor, check.values["share_V"]) == approx((4, 0.8))
    assert (check.action, check.resistance) == approx((0.8 * hypot(2, 0.625), 77 / 9 / 1.5))
