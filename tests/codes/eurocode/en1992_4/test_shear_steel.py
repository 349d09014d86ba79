"""The steel in shear, with and without a lever arm (7.2.2.3), by hand.

Unless changed: d = 12 and h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

from math import hypot, pi, sqrt

import pytest
from pytest import approx

import anchorcalc
from anchorcalc_plugins.codes.eurocode.en1992_4.formulas.holes import usual_hole
from codes.eurocode.en1992_4.anchors import (
    DEEP_AT_AN_EDGE,
    DOWN,
    N_RD_S,
    UNCRACKED,
    V_RD_S,
    V0_Rd_c,
    f_ck,
    made,
)
from designs import BONDED, HEADED, MECHANICAL, design, first_load, grid, merged
from probes import probed, pulled


class TestSteel:
    def steel(self, values=MECHANICAL, **changes):
        return first_load(design(values, **changes), Vx=3, Vy=4).check("shear.steel")

    def test_both_components_count(self):
        assert (self.steel().action, self.steel().resistance) == approx((5, V_RD_S))

    def test_pure_shear_can_fail(self):
        assert anchorcalc.check(design(loads=[{"Vx": V_RD_S * 1.001}])).verdict == "fail"

    @pytest.mark.parametrize(
        ("f_uk", "f_yk", "k6", "gamma"),
        [(500, 400, 0.6, 1.25), (700, 450, 0.5, 700 / 450), (1000, 900, 0.5, 1.5)],
    )
    def test_factors_by_strength(self, f_uk, f_yk, k6, gamma):
        steel = self.steel({**MECHANICAL, "f_uk": f_uk, "f_yk": f_yk})
        assert steel.resistance == approx(k6 * 84.3 * f_uk / 1000 / gamma)

    def test_ductility_counts_in_a_group_only(self):
        values = {key: value for key, value in MECHANICAL.items() if key != "k7"}
        assert self.steel(values).resistance == approx(V_RD_S)
        assert self.steel(values, layout=grid(2, 1, 99)).resistance == approx(0.8 * V_RD_S)

    def test_short_anchor_in_weak_concrete(self):
        assert self.steel(h_ef=59, concrete={"class": "C16/20"}).resistance == approx(0.8 * V_RD_S)

    def test_torsion(self):
        load = first_load(design(layout=grid(2, 2, 200, 100)), Vx=4, Mz=1)
        # I_p = 4·(100² + 50²) = 50 000 mm²; the bottom anchors get 1 + 1 and 2 kN.
        assert load.check("shear.steel").action == approx(hypot(2, 2))
        assert load.forces["anchors"][0] == approx({"x": -100, "y": -50, "N": 0, "Vx": 2, "Vy": -2})

    @pytest.mark.parametrize(("h_ef", "k"), [(59.9, 0.8), (60, 1)])
    def test_a_short_anchor_in_weak_concrete(self, h_ef, k):
        check = made("shear.steel", DOWN, h_ef=h_ef, concrete=f_ck(16))
        assert check.resistance == approx(k * 33.72 / 1.25)

    def test_formula_7_36_holds_load_by_load(self):
        more = {"layout": grid(2, 1, 120), "concrete": UNCRACKED, "plate": {"grout": 7}}
        loads = [{"Vx": 1e-4}, {"Vx": 1, "N": 0.5}]
        found = anchorcalc.check(design(loads=loads, **more)).loads
        assert [load.check("shear.steel").values["k_grout"] for load in found] == approx([0.93, 1])

    @pytest.mark.parametrize(
        ("d", "grout", "k"),
        [(12, 40, 0.6), (6, 30, 0.7), (6, 31, None), (12, 6, None), (12, 1, None)],
    )
    def test_the_beds_that_it_covers(self, d, grout, k):
        more = {"layout": grid(2, 1, 120), "concrete": UNCRACKED, "plate": {"grout": grout}}
        check = made("shear.steel", {"Vx": 1}, {"d": d, "A_s": 0.56 * d * d}, **more)
        assert check.values.get("k_grout") == approx(k)

    @pytest.mark.parametrize(("N", "k"), [(0, 0.8), (0.5, None)])
    def test_prying_is_no_tension_on_the_plate(self, N, k):
        more = {"layout": grid(2, 1, 120), "concrete": UNCRACKED, "plate": {"grout": 20}}
        load = pulled(design(**more), 1, 1, Vx=1, N=N)
        assert load.check("shear.steel").values.get("k_grout") == approx(k)

    def test_any_bed_of_weak_grout_is_a_lever_arm(self):
        check = made("shear.bending", DOWN, plate={"grout": 1, "grout_strength": 20})
        assert check.values["l_a"] == 6 + 1 + 10

    @pytest.mark.parametrize(
        ("grout", "psi_b"),
        [
            (6, 1),
            (100, 1 / (1 + 0.043 * 100 / 12**0.75)),
            (100.5, 1 / (1 + 0.213 * 116.5 / 12**0.75)),
        ],
    )
    def test_grout_near_an_edge(self, grout, psi_b):
        check = made("shear.edge", DOWN, edges={"bottom": 99}, plate={"grout": grout})
        assert check.values["psi_b"] == approx(psi_b)

    @pytest.mark.parametrize(("d", "d_f"), [(8, 9), (9, 11), (24, 26), (25, 28)])
    def test_table_6_1(self, d, d_f):
        fixing = design(MECHANICAL | {"d": d, "A_s": 0.56 * d * d})
        assert probed(fixing, lambda c: c.limit(usual_hole(c))).utilisation == d_f


class TestLeverArm:
    M_RD_S = 1.2 * pi * sqrt(4 * 84.3 / pi) ** 3 / 32 * 800 / 1.25 / 1000

    def bending(self, load=None, **plate):
        return first_load(design(BONDED, plate=plate), **load or {"Vx": 1}).check("shear.bending")

    @pytest.mark.parametrize(
        ("plate", "l_a"),
        [
            ({"gap": 30}, 46),
            ({"gap": 30, "clamped": True}, 40),
            ({"grout": 7}, 23),
            ({"grout": 6, "grout_strength": 20}, 22),
        ],
    )
    def test_lever_arm(self, plate, l_a):
        assert self.bending(**plate).resistance == approx(self.M_RD_S / l_a)

    def test_a_thin_bed_has_none(self):
        assert self.bending(grout=6).status == "not-required"

    @pytest.mark.parametrize("sign", [1, -1])
    def test_axial_force_lowers_it(self, sign):
        found = self.bending({"Vx": 1, "N": sign * N_RD_S / 4}, gap=30)
        assert found.resistance == approx(0.75 * self.M_RD_S / 46)

    def test_nothing_is_left_once_tension_uses_the_steel(self):
        found = self.bending({"Vx": 0.1, "N": 1.2 * N_RD_S}, gap=30)
        assert (found.status, found.resistance, found.to_dict()["utilisation"]) == ("fail", 0, None)

    @pytest.mark.parametrize(
        ("plate", "psi_b"),
        [({"grout": 30}, 0.880), ({"gap": 30, "restrained": True}, 0.628), ({"gap": 30}, 0.458)],
    )
    def test_near_an_edge(self, plate, psi_b):
        """ψ_b of Hilti's method for an M20 under a plate of 25."""
        changes = {"plate": {**plate, "thickness": 25}, "concrete": {"edges": {"left": 200}}}
        load = first_load(design({**BONDED, "d": 20}, **changes), Vx=-1)
        edge = load.check("shear.edge", edge="left")
        assert edge.resistance == approx(psi_b * V0_Rd_c(200, d=20), rel=1e-3)
        assert load.verdict == "incomplete"

    def test_buckling(self):
        load = first_load(design(BONDED, plate={"gap": 84}), N=-10, Vx=0.1)
        d_s = sqrt(4 * 84.3 / pi)
        slenderness = 4 * 200 / d_s * sqrt(640 / 210_000) / pi
        phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
        N_b_Rd = 84.3 * 640 / 1.25 / (phi + sqrt(phi**2 - slenderness**2))
        expected = 10_000 / N_b_Rd + 100 * 100 / (d_s**3 / 6 * 640 / 1.25)
        assert load.check("compression.steel").utilisation == approx(expected)

    def test_a_mechanical_anchor_needs_a_nut_to_take_compression(self):
        for clamped, verdict in (False, "incomplete"), (True, "pass"):
            assert (
                first_load(design(plate={"gap": 30, "clamped": clamped}), N=-1).verdict == verdict
            )


def test_a_very_short_lever_arm_does_not_hide_the_steel_interaction():
    values = {**HEADED, "d": 24, "A_s": 353, "d_h": 60}
    plate = {"gap": 1, "thickness": 5, "clamped": True, "restrained": True}
    N_Rd_s, V_Rd_s = 353 * 0.8 / 1.5, 0.5 * 353 * 0.8 / 1.25
    load = first_load(design(values, plate=plate), N=0.7 * N_Rd_s, Vx=0.9 * V_Rd_s)
    assert load.check("shear.bending").status == load.check("shear.steel").status == "pass"
    assert load.check("interaction.steel").utilisation == approx(0.7**2 + 0.9**2)


def test_a_bed_above_100_mm_counts_as_a_gap_at_the_edge():
    load = first_load(merged(DEEP_AT_AN_EDGE, {"plate": {"grout": 110}}), Vy=-1)
    edge = load.check("shear.edge", edge="bottom")
    assert edge.values["psi_b"] == approx(1 / (1 + 0.213 * (6 + 110 + 10) / 12**0.75))


def test_a_necked_anchor_in_compression_under_a_plate_that_can_turn():
    # l_a = 6 is too short to buckle. The neck has 30/1.5 = 20, and the thread 43.
    plate = {"gap": 1, "thickness": 10, "clamped": True}
    load = first_load(design({**HEADED, "N_Rk_s": 30}, plate=plate), N=-10, Vx=2)
    M_Rd = sqrt(4 * 84.3 / pi) ** 3 / 6 * 640 / 1.25
    assert load.check("compression.steel").utilisation == approx(10 / 20 + 2000 * 6 / M_Rd)


def test_a_plate_that_tips_under_compression_has_tension_on_its_grout():
    more = {"layout": {"points": [[200, 0], [320, 0]]}, "concrete": {"cracked": False}}
    fixing = design(plate={"size": [400, 200], "at": [160, 0], "grout": 20}, **more)
    assert "k_grout" not in first_load(fixing, N=-10, Vx=1).check("shear.steel").values
