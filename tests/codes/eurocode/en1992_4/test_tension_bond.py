"""Combined pull-out and concrete failure (7.2.1.6), by hand.

Unless changed: d = 12 and h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

from math import pi, sqrt

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.en1992_4.anchors import edges
from designs import BONDED, design, first_load, grid


class TestBond:
    N0_RK_P = 8 * pi * 12 * 100 / 1000

    @pytest.mark.parametrize(("sustained", "psi_sus"), [(0.5, 1), (0.8, 0.8), (None, 0.6)])
    def test_sustained_load(self, sustained, psi_sus):
        values = {key: value for key, value in BONDED.items() if key != "psi0_sus"}
        bond = first_load(design(values), N=1, sustained=sustained).check("tension.bond")
        assert bond.resistance == approx(psi_sus * self.N0_RK_P / 1.5)

    def test_critical_spacing_takes_the_uncracked_strength_without_the_class(self):
        bond = first_load(design({**BONDED, "psi_c": 1.1, "psi0_sus": 0.81}, 200))
        assert bond.check("tension.bond").values["s_cr_Np"] == approx(7.3 * 12 * 0.9 * 4)

    def test_group_near_an_edge(self):
        changes = {"layout": grid(2, 2, 100, 140), "concrete": edges(left=75)}
        tau_Rk_c = 7.7 * sqrt(100 * 25) / (pi * 12)
        psi0_g = 2 - (8 / tau_Rk_c) ** 1.5
        psi_g = psi0_g - sqrt(120 / 300) * (psi0_g - 1)
        expected = self.N0_RK_P * 325 * 440 / 300**2 * psi_g * 0.85 / 1.5
        found = first_load(design(BONDED, **changes)).check("tension.bond")
        assert found.resistance == approx(expected)


def test_bond_among_dense_bars():
    load = first_load(design(BONDED, 80, concrete={"dense_reinforcement": True}))
    assert load.check("tension.bond").resistance == approx(8 * pi * 0.96 * 0.9 / 1.5)


def test_bond_of_an_eccentric_pair_in_uncracked_concrete():
    values = {**BONDED, "tau_Rk_ucr": 12}
    pair = design(values, layout=grid(2, 1, 150), concrete={"cracked": False}, plate={"size": None})
    psi0 = sqrt(2) - (sqrt(2) - 1) * (12 / (11 * 50 / (pi * 12))) ** 1.5
    N_Rk_p = 12 * pi * 1.2 * 1.5 * (psi0 - sqrt(0.5) * (psi0 - 1)) / (1 + 2 * 30 / 300)
    assert first_load(pair, N=10, My=0.3).check("tension.bond").resistance == approx(N_Rk_p / 1.5)


def test_each_load_has_its_own_sustained_share():
    loads = [{"N": 1, "sustained": 0.7}, {"N": 1, "sustained": 0.9}]
    found = anchorcalc.check(design(BONDED | {"psi0_sus": 0.6}, loads=loads)).loads
    assert [load.check("tension.bond").values["psi_sus"] for load in found] == approx([0.9, 0.7])
