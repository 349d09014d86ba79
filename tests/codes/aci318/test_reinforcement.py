"""Anchor reinforcement (17.5.2 and 25.4), by hand.

Figures are in kip, in and psi.
"""

from math import pi, sqrt
from typing import ClassVar

import pytest
from pytest import approx

from aci_designs import ROD, ROOT_4000, checked, made
from codes.aci318.anchors import BOLT, DOWN, LOOPS, STUD, THICK_PLATE, bolt_edge, edge

BARS = {
    "diameter": 0.5,
    "legs": 2,
    "distance": 3,
    "cover": 2,
    "length": 34,
    "ends": "bent",
    "c_d": 3,
    "bond": "good",
}
AT_THE_BOTTOM = {
    "reinforcement": {"shear": LOOPS | {"edges": ["bottom"], "form": "loops"}},
    **THICK_PLATE,
}


def test_anchor_reinforcement_replaces_breakout_only():
    load = checked(h_ef=14, reinforcement={"tension": BARS}).loads[0]
    check = load.check("reinforcement.tension")
    assert check.resistance == approx(0.75 * 2 * pi / 16 * 60)
    assert (check.values["l_d"], check.values["l_dh"]) == approx((30_000 / 25 / ROOT_4000, 6))
    assert load.check("tension.cone").status == "not-required"
    assert load.check("tension.pullout").utilisation > 0


@pytest.mark.parametrize("slip", [{"distance": 7.5}, {"length": 28}, {"ends": "straight"}])
def test_bars_too_far_off_or_too_short_leave_it_to_the_concrete(slip):
    result = checked(h_ef=14, reinforcement={"tension": BARS | slip})
    assert result.loads[0].check("tension.cone").utilisation > 0
    assert any("not counted" in warning for warning in result.warnings)


def test_anchor_reinforcement_in_shear():
    bars = {"diameter": 0.5, "legs": 2, "distance": 1, "cover": 1.5, "length": 30, "c_d": 2}
    bars |= {"edges": ["bottom"], "form": "loops", "bond": "good"}
    tables = {"plate": {"thickness": 1}, "reinforcement": {"shear": bars}}
    load = checked(edges={"bottom": 6}, loads=DOWN, **tables).loads[0]
    check = load.check("reinforcement.shear")
    assert (check.action, check.resistance) == approx((10 * (1 + 2.25 / 10.2), 0.75 * pi / 8 * 60))
    assert load.check("shear.edge", edge="bottom").status == "not-required"
    assert edge(edges={"bottom": 6}, loads={"Vx": 5}, **tables).utilisation > 0


class TestBars:
    BARS: ClassVar = {"diameter": 0.5, "legs": 2, "distance": 1.5, "cover": 1.5, "length": 38}
    RATIO = 60_000 / ROOT_4000

    def tension(self, bars, loads=None, **more):
        tables = {"reinforcement": {"tension": self.BARS | {"bond": "good"} | bars}}
        return made("reinforcement.tension", BOLT, 20, loads=loads, **tables, **more)

    def shear(self, bars=None, anchor=BOLT, edges=None, grid=None, loads=DOWN, **more):
        bars = self.BARS | {"edges": ["bottom"], "form": "loops", "length": 60} | (bars or {})
        more = {"plate": {"thickness": 1}, "reinforcement": {"shear": bars}} | more
        return made(
            "reinforcement.shear", anchor, 8, {"bottom": 6} | (edges or {}), grid, loads, **more
        )

    @pytest.mark.parametrize(
        ("bars", "more", "l_d"),
        [
            ({}, {}, RATIO * 0.5 * 3 / 50),
            ({"c_d": 0.5}, {}, RATIO * 0.5 / 25),
            ({"c_d": 2, "cover": 0.49}, {}, RATIO * 0.5 * 3 / 50),
            ({"f_yk": 60_001}, {}, 60_001 / ROOT_4000 * 1.15 * 0.03),
            ({"f_yk": 80_000}, {}, 80_000 / ROOT_4000 * 1.15 * 0.03),
            ({"f_yk": 80_001}, {}, 80_001 / ROOT_4000 * 1.3 * 0.03),
            ({}, {"aci": {"concrete": "sand-lightweight"}}, RATIO * 0.03 / 0.75),
            ({"diameter": 0.25, "c_d": 1}, {}, 12),
        ],
    )
    def test_straight_lengths(self, bars, more, l_d):
        found = self.tension(bars, **more).values
        assert (found["l_d"], found["a_max"]) == approx((l_d, 10))
        assert found["l_1"] == approx(20 - bars.get("cover", 1.5) - 1)

    @pytest.mark.parametrize(
        ("bars", "f_c", "factors"),
        [({}, 4000, 1.6 * 1.25), ({"c_d": 1.55}, 4000, 1.6 * 1.25), ({"c_d": 1.5625}, 4000, 1.25),
         ({"c_d": 3.7}, 4000, 1.25), ({"c_d": 3.75}, 4000, 1), ({}, 9000, 2)],
    )  # fmt: skip
    def test_hooks(self, bars, f_c, factors):
        check = self.tension(bars | {"ends": "bent", "diameter": 0.625}, concrete={"f_c": f_c})
        l_dh = 60_000 / sqrt(f_c) * factors * min(f_c / 15_000 + 0.6, 1) * 0.625**1.5 / 55
        assert check.values["l_dh"] == approx(l_dh)

    @pytest.mark.parametrize(("d_b", "l_dh"), [(0.5, 6)])
    def test_the_shortest_hook(self, d_b, l_dh):
        bars = {"ends": "bent", "diameter": d_b, "c_d": 4, "f_yk": 30_000}
        assert self.tension(bars).values["l_dh"] == approx(l_dh)

    def test_bars_that_are_too_short_or_idle_are_not_verified(self):
        assert self.tension({"c_d": 2}).status == "not-required"  # 17.5 within, for 19
        assert self.tension({"ends": "bent", "c_d": 2}).status == "pass"
        assert self.tension({"ends": "bent", "c_d": 2}, DOWN).status == "not-required"
        for more in {"loads": {"N": 1}}, {"loads": {"Vy": 1}}, {"bars": {"distance": 3.01}}:
            assert self.shear(**more).status == "not-required"

    def test_bars_at_one_edge_leave_the_others(self):
        tables = {"reinforcement": {"shear": self.BARS | {"edges": ["top"], "form": "loops"}}}
        fixing = {"edges": {"bottom": 60, "top": 6}, "plate": {"thickness": 1}, **tables}
        assert bolt_edge(BOLT, **fixing).action == approx(10)

    def test_where_they_count_and_top_bars(self):
        found = self.shear(edges={"left": 9, "right": 30}, grid=[2, 2, 4, 4]).values
        assert (found["a_max"], found["l_d"]) == approx((2.7, self.RATIO * 1.3 * 0.03))
        assert self.shear().values["a_max"] == approx(3)

    @pytest.mark.parametrize(
        ("more", "e_s", "depth"),
        [
            ({"plate": {"thickness": 1, "grout": 1}}, 3.25, 12),
            ({"plate": {"thickness": 1, "gap": 2}}, 4.25, 12),
            ({"anchor": STUD}, 1.25, 12),
            ({"anchor": STUD, "plate": {"thickness": 4}}, 0, 12),
            ({"concrete": {"thickness": 11}}, 2.25, 9.25),
            ({"edges": {"bottom": 10}}, 2.25, 16),
            ({"grid": [1, 2, 0, 3]}, 2.25, 12),
        ],
    )
    def test_the_pull_on_the_bars(self, more, e_s, depth):
        assert self.shear(**more).action == approx(10 * (1 + e_s / (0.85 * depth)))

    @pytest.mark.parametrize(
        ("loads", "slots", "V"),
        [
            ({"Vy": -12, "Mz": 1}, {}, 6 + 0.5),
            ({"Vy": -12e-6}, {}, 6e-6),
            ({"Vy": 1, "Mz": 1}, {}, 0.5 - 0.25),
            ({"Vy": -12}, {"y": [1, 2]}, 6),
            ({"Vy": -12}, {"y": [1, 4]}, 12),
        ],
    )
    def test_the_front_row_takes_all_the_shear(self, loads, slots, V):
        plate = {"thickness": 1, "slots": slots}
        assert self.shear(grid=[2, 2, 6, 6], loads=loads, plate=plate).values["V_ua"] == approx(V)

    def test_they_stand_in_at_their_own_edge_only(self):
        edges = {"bottom": 45, "top": 20}
        load = checked(BOLT, 8, edges, loads={"Vy": 1}, **AT_THE_BOTTOM).loads[0]
        assert load.check("shear.edge", edge="top").action == approx(1)

    @pytest.mark.parametrize(
        ("loads", "slots", "reason"),
        [
            ({"Vy": -1e-5}, {}, ""),
            ({"N": 1}, {}, "there is no shear"),
            ({"Vx": 1}, {"y": [1]}, "towards"),
        ],
    )
    def test_any_shear_towards_them_is_verified(self, loads, slots, reason):
        more = AT_THE_BOTTOM | {"plate": {"thickness": 1, "slots": slots}}
        check = made("reinforcement.shear", BOLT, 8, {"bottom": 6}, loads=loads, **more)
        assert check.status == ("not-required" if reason else "pass")
        assert reason in check.reason


def test_a_tolerance_takes_an_anchor_from_its_bars_along_the_edge():
    more = {"layout": {"grid": [2, 1], "spacing": [6, 0], "tolerance": 0.25}, **AT_THE_BOTTOM}
    check = made("reinforcement.shear", BOLT, 8, {"bottom": 6}, loads={"Vy": -1}, **more)
    assert check.values["a"] == approx(1.25)


class TestBarsInTension:
    def status(self, bars, **more):
        usual = {"diameter": 0.5, "legs": 2, "cover": 1.5, "ends": "bent", "c_d": 3}
        tables = {"reinforcement": {"tension": usual | bars}}
        return made("reinforcement.tension", ROD, 12, **tables, **more).status

    @pytest.mark.parametrize(("distance", "status"), [(5.25, "pass"), (5.35, "not-required")])
    def test_a_tolerance_moves_the_anchor_away_from_them(self, distance, status):
        """0.5·h_ef = 6 in, less √2 · 0.5, leaves 5.29."""
        bars = {"distance": distance, "length": 36}
        assert self.status(bars, layout={"tolerance": 0.5}) == status

    def test_they_may_be_top_bars(self):
        """19.5 in lie beyond the body. l_d is 60,000/(25·√4000) · 0.5 = 19.0, or 1.3 times that."""
        bars = {"distance": 6, "length": 26}
        bonds = {"bond": "good"}, {"bond": "poor"}, {}
        assert [self.status(bars | bond) for bond in bonds] == ["pass", *["not-required"] * 2]
