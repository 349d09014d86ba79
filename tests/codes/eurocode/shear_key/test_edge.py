"""The edge in front of a key, and the bars that hold it, by hand.

Unless changed, the key is a flat of 200 × 25 × 50.
"""

from math import hypot, sqrt

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.shear_key.keys import FLAT, annex, bounds, fixing, made
from designs import grid

BARS = {"diameter": 16, "legs": 12, "distance": 50, "cover": 30, "length": 600, "edges": ["top"]}
V0 = 3.7 * 5 / 1000


class TestEdge:
    """The flat's face is 200 from the top edge."""

    @pytest.mark.parametrize(
        ("load", "edge", "concrete", "V_Ed"),
        [
            ({"Vx": 8e-4, "Vy": -1}, "top", bounds(), 4e-4),
            ({"Vy": 8e-4}, "top", bounds(), 8e-4),
            # Halves 100 apart have 10 each, 50 off the middle.
            ({"Vy": 1, "Mz": 1}, "top", bounds(), 1 + 10 * (1 + 100 / 600)),
            ({"Vy": 2, "Mz": 1}, "right", bounds(right=300), (2 + 10) / 2),
            ({"Vx": 3, "Vy": 4}, "top", {"diameter": 1200}, 5),
        ],
    )
    def test_the_action(self, load, edge, concrete, V_Ed):
        result = anchorcalc.check(fixing(FLAT, concrete, loads=[load, {"Vy": 1}]))
        assert result.loads[0].check("key.edge", edge=edge).action == approx(V_Ed)

    def test_torsion_counts_twice_at_most(self):
        more = {"layout": grid(2, 1, 300)}
        check = made("edge", {"Mz": 1}, FLAT, {"bounds": {"top": 40}}, **more)
        assert check.action == approx(20)

    def test_a_corner_in_a_thin_member(self):
        check = made("edge", None, FLAT, bounds(left=-250) | {"thickness": 290})
        area = (250 + 400) * 290 - 200 * 50
        expected = V0 * 200**1.5 * area / 180_000 * (0.7 + 0.3 * 150 / 300) * sqrt(300 / 290)
        assert check.resistance == approx(0.65 * expected)
        assert "c_1_prime" not in check.values

    def test_a_narrow_and_thin_member(self):
        concrete = {"bounds": {"top": 900, "left": -250, "right": 430}, "thickness": 300}
        assert made("edge", None, FLAT, concrete).values["c_1_prime"] == approx(330 / 1.5)

    def test_a_round_member_has_no_corners(self):
        check = made("edge", None, FLAT, {"diameter": 700})
        assert "c_1_prime" not in check.values
        c_1 = check.values["c_1"]
        assert hypot(12.5 + c_1, 100 + 1.5 * c_1) == approx(350)
        assert (check.values["b"], check.values["psi_s_V"]) == approx((200 + 3 * c_1, 1))
        assert "rim" in next(step.meaning for step in check.steps if step.symbol == "c_1")

    def test_a_higher_partial_factor_goes_before_0_65(self, tmp_path):
        check = made("edge", None, FLAT, bounds(), annex=annex(tmp_path, "gamma_c", 1.6))
        assert check.values["phi_c"] == 1 / 1.6

    def test_the_room_that_is_presumed(self):
        presumed = anchorcalc.check(fixing(FLAT, bounds(), loads=[{"Vy": 1}])).presumed
        assert (presumed["clear_left"], presumed["clear_bottom"]) == approx((800, 2500 - 362.5))

    @pytest.mark.parametrize("is_turned", [False, True])
    def test_the_wedge_is_cut_by_a_corner(self, is_turned):
        flip = slice(None, None, -1 if is_turned else 1)
        key = FLAT | {"size": [200, 25][flip], "at": [10, 20][flip]}
        near, corner = ("left", "bottom") if is_turned else ("bottom", "left")
        load = {"Vx" if is_turned else "Vy": -1}
        check = made("edge", load, key, {"bounds": {near: -192.5, corner: -240}}, edge=near)
        (wedge,) = next(step.outline for step in check.steps if step.symbol == "b")
        corners = [
            (-90, 7.5),
            (-240, -92.5),
            (-240, -192.5),
            (410, -192.5),
            (410, -192.5),
            (110, 7.5),
        ]
        assert [tuple(corner) for corner in wedge] == [corner[flip] for corner in corners]

    @pytest.mark.parametrize(
        ("concrete", "status"), [(bounds(), "pass"), ({"diameter": 1200}, "not-verified")]
    )
    def test_a_neighbour_at_the_side_loads_a_rim(self, concrete, status):
        assert made("edge", None, FLAT, concrete | {"neighbours": {"left": 300}}).status == status


class TestBars:
    def made(self, bars, load=None, concrete=None, **changes):
        more = {"reinforcement": {"shear": BARS | bars}, **changes}
        return made("bars", load, FLAT, bounds() | (concrete or {}), **more)

    @pytest.mark.parametrize(("h", "depth"), [(1200, 400), (338, 300)])
    def test_the_force_in_them(self, h, depth):
        more = {"concrete": {"thickness": h}, "plate": {"gap": 10}}
        check = self.made({"lapped": True, "form": "loops"}, {"Vx": 3, "Vy": 4}, **more)
        assert check.action == approx(5 * ((38 + 10 + 15) / (0.85 * depth) + 1))

    def test_the_edge_at_the_ends_of_those_that_are_not_lapped(self):
        bars = {"length": 400, "form": "loops", "bond": "good"}
        assert self.made(bars).values["c_1_re"] == 430
        behind = {"neighbours": {"bottom": 300}}
        assert self.made(bars, concrete=behind).status == "not-verified"

    def test_those_that_are_too_far_off(self):
        assert "not counted" in self.made({"distance": 151}).reason
