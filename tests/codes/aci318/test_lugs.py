"""Shear lugs (17.11), by hand.

Figures are in kip, in and psi.
"""

from math import hypot, pi
from typing import ClassVar

import pytest
from pytest import approx

import anchorcalc
from aci_designs import ROD, checked, made
from codes.aci318.anchors import (
    AWS_STUD,
    BOLT,
    DOWN,
    FLAT,
    PLATE,
    E,
    V_b,
    fixing,
    lug,
)

WELDED = BOLT | {"type": "headed-stud", "welded": True}
I = {"shape": "I", "size": [4, 6], "wall": 0.5, "web_wall": 0.375, "depth": 4}  # noqa: E741
BOX_LUG = {"shape": "box", "size": [4, 6], "wall": 0.5, "depth": 4}


def with_lug(loads, anchor=ROD, h_ef=16, edges=None, lug=None, **plate):
    plate = {"size": [16, 16], "thickness": 1.5, "shear_transfer": "key", **plate}
    key = {"shape": "flat", "size": [8, 1.5], "depth": 3} | (lug or {})
    return checked(anchor, h_ef, edges, [2, 2, 12, 12], loads, plate=plate, shear_key=key)


class TestBearing:
    @pytest.mark.parametrize(
        ("section", "A_x", "A_y"),
        [
            (FLAT, 1.5 * 3, 8 * 3),
            (BOX_LUG, 6 * 1 + 3 * 3, 4 * 1 + 3 * 3),
            (BOX_LUG | {"depth": 0.75}, 6 * 0.75, 4 * 0.75),
            (I, 6 * 0.75 + 2.5 * 3.25, 4 * 0.75 + 2.375 * 3.25),
        ],
    )
    def test_areas_in_both_directions(self, section, A_x, A_y):
        check = lug("key.bearing", {"Vx": 3, "Vy": -4}, section)
        assert check.action == approx(5)
        assert check.utilisation == approx((3 / A_x + 4 / A_y) / (0.65 * 1.7 * 4))

    def test_torsion_of_a_lug_off_the_origin(self):
        """About the lug, 24 + 1·10 + 2·3 = 40 kip·in, on halves that are 4 apart."""
        check = lug("key.bearing", {"Vx": 3, "Vy": -10, "Mz": 2}, FLAT | {"at": [1, 2]})
        assert check.values["V_u_y"] == approx(10 + 2 * 10)

    @pytest.mark.parametrize(
        ("plate", "N", "psi"),
        [
            (PLATE, -144, 1.5),
            ({"diameter": 20, "thickness": 1.5}, -50 * pi, 1.5),
            (PLATE, -1e-4, 1 + 1e-4 / 288),
        ],
    )
    def test_pressure_confines(self, plate, N, psi):
        found = lug("key.bearing", {"N": N, **DOWN}, plate=plate).values["psi_brg_sl"]
        assert found - 1 == approx(psi - 1)

    def test_one_anchor_in_tension(self):
        check = lug("key.bearing", {"N": 9, "Vy": -0.1}, FLAT | {"at": [0, 4]}, grid=(1, 1, 0, 0))
        assert check.values["psi_brg_sl"] == approx(1 - 9 / 18)


class TestAnchors:
    def test_four_are_needed(self):
        assert lug("key.anchors").status == "pass"
        assert lug("key.anchors", grid=(3, 1, 7, 0), lug=FLAT | {"at": [0, 4]}).status == "fail"

    @pytest.mark.parametrize(
        ("loads", "c_sl"),
        [
            ({"N": 10, "Vy": -0.1}, 4),
            ({"N": 1e-4, "Vx": 1e-6}, 5),
            ({"N": 10, "Vx": 0.1, "Vy": 0.1}, 5),
            ({"N": -20, "Vy": -0.1, "Mx": -15}, 8),
            ({"N": -50, "Vy": -0.1}, 0),
        ],
    )
    def test_they_reach_below_the_lug(self, loads, c_sl):
        found = lug("key.anchors", loads, FLAT | {"at": [1, 2]}).values
        assert (found["c_sl"], found["h_ef_req"]) == approx((c_sl, max(7.5, 2.5 * c_sl)))

    def test_welded_ones_take_a_share_of_the_shear(self):
        load = anchorcalc.check(fixing({"N": 1, "Vx": 3, "Vy": -4}, anchor=WELDED)).loads[0]
        shares = (V * 1.125 / (A + 4.5) for V, A in [(3, 4.5), (4, 24)])
        assert load.check("shear.steel").action == approx(hypot(*shares))
        assert lug("interaction", {"N": 1, "Vy": -4}, anchor=WELDED).utilisation > 0
        assert lug("interaction", {"N": 1, "Vy": -4}).status == "not-required"
        assert lug("interaction", {"N": 1}, anchor=WELDED).status == "not-required"

    def test_no_shear_calls_for_no_check(self):
        found = anchorcalc.check(fixing({"N": 1}, edges={"bottom": 9})).loads[0].checks
        assert {c.status for c in found if c.id.startswith("key.")} == {"not-required"}
        assert lug("scope").status == "pass"

    def test_17_10_knows_the_shear_on_the_lug(self):
        loads = [one | {"situation": "seismic-aci"} for one in ({"N": 1}, DOWN, {"N": 1}, {"N": 2})]
        result = anchorcalc.check(fixing() | {"loads": loads, "aci": {"seismic_tension": "minor"}})
        assert result.loads[1].check("seismic.shear").status == "not-verified"
        assert result.loads[0].check("seismic.shear").status == "not-required"


class TestBreakout:
    """The lug's face is 6 from the edge."""

    EDGE: ClassVar = {"bottom": 0.75}
    GRID = (2, 2, 12, 12)

    def test_a_corner(self):
        check = lug("key.edge", edges=self.EDGE | {"left": 1, "right": 20})
        area = (3 + 8 + 9) * (3 + 9) - 24
        assert check.resistance == approx(0.65 * area / 162 * (0.7 + 0.3 * 3 / 9) * V_b(6))

    def test_a_narrow_and_thin_member(self):
        more = {"edges": {"bottom": 30, "left": 1, "right": 4}, "concrete": {"thickness": 18}}
        assert lug("key.edge", **more).values["c_a1_prime"] == approx(12)

    @pytest.mark.parametrize(
        ("loads", "bottom", "towards", "along"),
        [
            ({"Vx": 3, "Vy": -4, "Mz": 1}, 0.75, 4 + 3 * (1 + 2 / 9), 3),
            ({"Vy": 4, "Mz": 1}, 0.75, 3 * (1 + 2 / 9), 0),
            ({"Vy": -1e-4}, 0.75, 1e-4, 0),
        ],
    )
    def test_what_acts(self, loads, bottom, towards, along):
        assert lug("key.edge", loads, edges={"bottom": bottom}).action == approx(
            hypot(towards, along)
        )

    def test_torsion_along_the_edge_and_very_near_it(self):
        turned = FLAT | {"size": [1.5, 8]}
        assert lug("key.edge", {"Vx": 1, "Mz": 1}, turned, edges=self.EDGE).action == approx(4)
        near = FLAT | {"at": [0, -5]}
        assert lug("key.edge", {"Mz": 1}, near, edges=self.EDGE).action == approx(2 * 3)

    def test_shear_away_from_the_edge(self):
        assert lug("key.edge", {"Vy": 4}, edges=self.EDGE).status == "not-required"

    def test_neighbours(self):
        more = {"edges": self.EDGE, "loads": {"Vy": -1}}
        assert (
            lug("key.edge", concrete={"neighbours": {"left": 40}}, **more).status == "not-verified"
        )
        presumed = anchorcalc.check(fixing({"Vy": -1, "N": -50}, edges={"bottom": 20})).presumed
        assert presumed["clear_left"] == approx(3 * 26 * 25.4)

    @pytest.mark.parametrize(("V_y", "V_ua"), [(-4, 4 + 6), (4, 6)])
    def test_bars_take_the_shear_and_the_torsion(self, V_y, V_ua):
        bars = {"diameter": 0.5, "legs": 4, "distance": 2, "cover": 1.5, "length": 60}
        more = {"reinforcement": {"shear": bars | {"edges": ["bottom"], "form": "loops"}}}
        load = anchorcalc.check(fixing({"Vy": V_y, "Mz": 1}, edges=self.EDGE, **more)).loads[0]
        assert load.check("reinforcement.shear").action == approx(V_ua)
        assert load.check("key.edge", edge="bottom").status == "not-required"


@pytest.mark.parametrize(
    ("section", "slenderness"),
    [
        (I | {"wall": 0.21}, 4 / 0.42 / 0.38),
        (I | {"web_wall": 0.1}, 5 / 0.1 / 2.24),
        (BOX_LUG | {"wall": 0.2}, 5.6 / 0.2 / 1.12),
    ],
)
def test_a_lug_must_be_compact(section, slenderness):
    limit = E / slenderness**2
    found = [lug("key.bending", {"Vy": -1}, section | {"f_y": limit * k}) for k in (0.999, 1.001)]
    assert [check.status for check in found] == ["pass", "not-verified"]


@pytest.mark.parametrize(
    ("N", "psi"), [(0, 1), (-128, 1.5), (-900, 2), (40, 1 - 40 / (4 * 0.606 * 75))]
)
def test_bearing_on_a_lug(N, psi):
    check = with_lug({"N": N, **DOWN}, lug={"depth": 4}).loads[0].check("key.bearing")
    assert check.resistance == approx(0.65 * 1.7 * 4 * 8 * 3 * psi)


def test_breakout_of_a_lug_follows_17_11_3():
    load = with_lug(DOWN, edges={"bottom": 6.75}).loads[0]
    A_Vc = (18 + 8 + 18) * (3 + 18) - 24  # its face is 12 from the edge
    assert load.check("key.edge", edge="bottom").resistance == approx(0.65 * A_Vc / 648 * V_b(12))
    along = with_lug({"Vx": 5}, edges={"bottom": 6}).loads[0].check("key.edge", edge="bottom")
    assert along.resistance == approx(0.65 * 2 * A_Vc / 648 * V_b(12))


def test_a_lug_needs_deep_anchors_and_shares_with_welded_ones():
    pulled = {"N": 10, **DOWN}
    assert with_lug(pulled, h_ef=15).loads[0].check("key.anchors").status == "pass"
    assert with_lug(pulled, h_ef=14).loads[0].check("key.anchors").status == "fail"
    assert with_lug(DOWN, AWS_STUD).loads[0].check("shear.steel").action == approx(10 * 0.5 / 26)


def test_bending_of_a_lug_in_aisc_design_guide_1_example_4_9():
    """36.8 kip, 2 in of grout, 1.5 in deep and 9 in wide need a thickness of 1.18 in."""
    result = with_lug({"Vy": 36.8}, lug={"size": [9, 1.18], "depth": 1.5}, grout=2)
    assert result.loads[0].check("key.bending").utilisation == approx(1, abs=0.005)


def test_the_steel_of_a_flat_lug_its_welds_and_the_plate():
    """20 kip at 1.5 in. Two fillets, 8 in long and 1.5 in apart, take 30 kip·in as a couple."""
    load = with_lug({"Vy": 20}, lug={"weld": 0.25}).loads[0]
    v = 20 / (0.9 * 0.6 * 36 * 12)
    found = [load.check(f"key.{id}").utilisation for id in ("shear", "bending", "weld", "plate")]
    weld = hypot(30 / 1.5 / 8, 20 / 16) / 0.25 / 31.5
    plate = 30 / (0.9 * 36 * 19 * 1.5**2 / 4)
    assert found == approx([v, 30 / (0.9 * 36 * 4.5) + v**4, weld, plate])
    assert with_lug({"Vy": 30}, lug={"weld": 0.125}).loads[0].check("key.weld").status == "fail"
    assert with_lug(DOWN, thickness=1).verdict == "incomplete"  # thinner than the lug
    unsized = with_lug({"Vy": 20}).loads[0].check("key.weld")
    assert unsized.values["a_req"] == approx(0.25 * weld)


def test_a_lug_of_any_shape_has_its_steel_verified():
    """The web is 5.5 by 0.25 in. The flanges take 30 kip at 2 + 6/3 in."""
    lug = {"shape": "I", "size": [4, 6], "wall": 0.5, "web_wall": 0.25, "depth": 6}
    load = with_lug({"Vy": 30}, lug=lug, grout=2).loads[0]
    v = 30 / (0.9 * 0.6 * 36 * 5.5 * 0.25)
    assert (load.check("key.shear").utilisation, load.check("key.bearing").status) == (
        approx(v),
        "pass",
    )
    assert load.check("key.bending").utilisation == approx(120 / (0.9 * 36 * 2 * 5.5) + v**4)
    for wall, status in (0.25, "pass"), (0.2, "not-verified"):  # 1.12·√(E/F_y) is 31.8
        box = {"shape": "box", "size": [8, 8], "wall": wall}
        assert with_lug(DOWN, lug=box).loads[0].check("key.bending").status == status


def test_a_lug_bears_on_the_weaker_of_concrete_and_grout():
    check = with_lug(DOWN, grout=1, grout_strength=3000).loads[0].check("key.bearing")
    assert check.resistance == approx(0.65 * 1.7 * 3 * 8 * 3)


def test_torsion_presses_half_of_a_lug_at_the_edge():
    """12 kip·in are 3 kip on each half, 2 in off the centre. Its face is 12 in from the edge."""
    load = with_lug({"Mz": 1}, edges={"bottom": 6.75}).loads[0]
    assert load.check("key.edge", edge="bottom").action == approx(3 * (1 + 2 / 18))


def test_studs_reach_below_a_lug_from_the_underside_of_their_plate():
    for h_ef, status in (16.5, "pass"), (16, "fail"):  # 1.5 + 2.5 · 6
        result = with_lug({"N": 10, **DOWN}, AWS_STUD, h_ef, lug={"depth": 6})
        assert result.loads[0].check("key.anchors").status == status


@pytest.mark.parametrize(
    ("y", "V", "status"), [(3.5, 28, "not-verified"), (2, 28, "pass"), (3.5, 0, "pass")]
)
def test_a_lug_beyond_the_profile_bends_the_overhang(y, V, status):
    """Beyond the face at y = 2, it adds V·e = 28 · 3.5 kip·in to the moment of the anchors."""
    plate = PLATE | {"shear_transfer": "key", "grout": 2, "model": "rigid"}
    tables = {"plate": plate, "shear_key": FLAT | {"at": [0, y]}}
    tables |= {"profile": {"shape": "box", "size": [12, 4], "wall": 0.5}}
    check = made("plate.bending", ROD, 16, None, [2, 2, 12, 14], {"N": 30, "Vy": V}, **tables)
    assert check.status == status


def test_a_plate_barely_wider_than_a_lug_yields_less():
    """It reaches 0.5 beyond the sides of 4. Anchors hold those of 6 against a shear along x.

    Along y they twist, and only the 2.5 of plate beyond each holds them.
    """
    plate = {"size": [9, 7], "thickness": 1, "shear_transfer": "key"}
    tables = {"plate": plate, "shear_key": BOX_LUG}
    check = made("key.plate", BOLT, 12, None, [2, 1, 7, 0], {"Vx": 3, "Vy": 4}, **tables)
    M_x, M_y = 3 * check.values["a_x"], 4 * check.values["a_y"]
    assert check.utilisation == approx((M_x / (12 + 2) + M_y / (10 + 2)) / (0.9 * 36 / 4))
