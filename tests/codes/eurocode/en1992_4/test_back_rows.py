"""Shear that torsion puts on a row behind the one at the edge."""

import math
from functools import partial
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc import Group
from anchorcalc_plugins.codes.eurocode.en1992_4.checks import shear_edge
from anchorcalc_plugins.codes.eurocode.en1992_4.formulas import shear
from anchorcalc_plugins.fastenings.anchors.rows import front_rows
from codes.eurocode.en1992_4.anchors import BOTTOM
from designs import BONDED, design, first_load, grid, merged
from probes import probed

M16 = {**BONDED, "d": 16, "A_s": 157}
PAIR = design(M16, 200, concrete={"thickness": 250, "edges": {"bottom": 60}}, layout=grid(1, 2, 80))


def at_edge(layout, load, edges=None, **changes):
    concrete = {"edges": {"bottom": 100, **(edges or {})}}
    return design(layout=layout, loads=[load], concrete=concrete, **changes)


def row(c, index):
    return Group(c.subject.geometry, c.subject.geometry.rows(BOTTOM)[index])


def back_row(c):
    return shear_edge._back_row(c, BOTTOM, row(c, 1), row(c, 0))


def behind_bars(c):
    return shear_edge._behind_bars(c, BOTTOM, row(c, 1))


def front_row(c, index=0):
    found = shear.row_action(c, BOTTOM, row(c, index))
    return c.verify(found.V_Ed, c.given("R", 1e6, "kN", ""))


def along_the_edge(c_1):
    """V_Rd,c of one M16 in cracked C25/30, to Formula (7.41) with psi_alpha = 2."""
    alpha, beta = 0.1 * math.sqrt(192 / c_1), 0.1 * (16 / c_1) ** 0.2
    return 2 * 1.7 * 16**alpha * 192**beta * 5 * c_1**1.5 / 1500


def test_a_back_anchor_that_takes_all_the_shear_is_verified():
    check = first_load(PAIR, Vx=45, at=[0, 40, 0]).check("shear.edge", edge="bottom")
    assert (check.action, check.resistance) == pytest.approx((45, along_the_edge(140)))
    assert check.utilisation == pytest.approx(1.232, abs=5e-4)


def test_an_even_share_is_left_to_the_front_row():
    check = first_load(PAIR, Vx=10).check("shear.edge", edge="bottom")
    assert (check.action, check.resistance) == pytest.approx((5, along_the_edge(60)))


def test_bars_at_the_front_row_do_not_cover_the_back_row():
    bars = {"diameter": 8, "legs": 2, "distance": 15, "cover": 15, "length": 600, "ends": "bent"}
    base = {**PAIR, "reinforcement": {"shear": {**bars, "edges": ["bottom"]}}}
    assert first_load(base, Vy=-10).check("shear.edge", edge="bottom").status == "not-required"
    # The bars take all the shear towards the edge, and the front anchor's half of that along it.
    check = first_load(base, Vx=80, Vy=-10).check("shear.edge", edge="bottom")
    assert (check.action, check.resistance) == pytest.approx((40, along_the_edge(140)))
    assert check.status == "fail"
    assert (
        first_load(base, Vx=45, at=[0, 40, 0]).check("shear.edge", edge="bottom").status == "fail"
    )


@pytest.mark.parametrize("y", [-0.4, 0, 0.4])
def test_behind_bars_a_row_is_verified_alike_whichever_row_takes_more(y):
    """The back anchor takes 1/2 + y/80 of a shear along the edge at y; the bars, all towards it."""
    bars = {"diameter": 8, "legs": 2, "distance": 15, "cover": 15, "length": 600, "ends": "bent"}
    base = {**PAIR, "reinforcement": {"shear": {**bars, "edges": ["bottom"]}}}
    check = first_load(base, Vx=20, Vy=-30, Mz=-y / 50).check("shear.edge", edge="bottom")
    assert (check.action, check.resistance) == pytest.approx((10 + y / 4, along_the_edge(140)))


class TestRowsAtAnEdge:
    def test_a_back_row_with_no_more_than_the_front_needs_no_check(self):
        assert probed(at_edge(grid(2, 2, 99), {"Vx": 1}), back_row).status == "not-required"

    @pytest.mark.parametrize("way", [back_row, behind_bars])
    @pytest.mark.parametrize(("s", "share"), [(449, 1), (451, 0.5)])
    def test_a_back_row_parts_at_three_of_its_edge_distances(self, way, s, share):
        """Each of the two has 25, and 1000·25/(4·(25² + (s/2)²)) from the torsion."""
        fixing = at_edge(grid(2, 2, s, 50), {"Vx": 100, "at": [0, 10, 0]}, {"left": 50})
        found = probed(fixing, way).values
        assert found["V_par"] == approx(share * 2 * (25 + 6250 / (625 + s * s / 4)))

    def test_behind_bars_only_the_shear_along_the_edge_counts(self):
        assert probed(at_edge(grid(1, 2, 99), {"Vy": -1}), behind_bars).reason.startswith("supple")
        assert probed(at_edge(grid(1, 2, 99), {"Vx": 1e-3}), behind_bars).values["e_V"] == 0

    def test_a_back_row_has_no_shear_towards_the_edge_if_it_points_away(self):
        fixing = at_edge(grid(1, 2, 50), {"Vx": 4, "Vy": 1, "at": [0, 25, 0]})
        assert probed(fixing, back_row).values["V_perp"] == 0

    @pytest.mark.parametrize(
        ("layout", "load", "V_perp"),
        [
            (grid(1, 2, 100), {"Vy": -1e-4}, 1e-4),
            (grid(2, 2, 100), {"Vy": 2, "Mz": 0.4}, 1 - 2 / 4),
        ],
    )
    def test_the_front_row_takes_all_towards_the_edge_and_its_share_away(
        self, layout, load, V_perp
    ):
        assert probed(at_edge(layout, load), front_row).values["V_perp"] == approx(V_perp)

    @pytest.mark.parametrize(("slots", "V_par"), [([1], 2), ([3], 1)])
    def test_only_slotted_anchors_in_front_add_to_a_row(self, slots, V_par):
        fixing = at_edge(grid(1, 3, 100), {"Vx": 3}, plate={"slots": {"y": slots}})
        assert probed(fixing, partial(front_row, index=1)).values["V_par"] == approx(V_par)

    def test_only_a_pair_loses_a_fifth_to_torsion(self):
        load = first_load(at_edge(grid(2, 2, 100), {"Mz": 1}))
        assert "k_T" not in load.check("shear.edge", edge="bottom").values

    def test_anchors_with_slots_either_way_are_a_row_together_too(self, monkeypatch):
        slots = {"slots": {"x": [1], "y": [2]}}
        fixing = design(layout=grid(2, 1, 100), plate=slots, loads=[{"Vx": 1}])
        rows = front_rows(anchorcalc.prepare(fixing).subject, BOTTOM)
        assert sorted(one.count for one in rows) == [1, 1, 2]

        counts, wedge = set(), shear_edge.front_wedge
        monkeypatch.setattr(
            shear_edge,
            "front_wedge",
            lambda c, way, among: counts.add(among.sum()) or wedge(c, way, among),
        )
        first_load(merged(fixing, {"concrete": {"diameter": 900}, "plate": {"size": None}}))
        assert counts == {1, 2}


def test_the_only_anchor_that_takes_the_shear_away_from_the_edge_keeps_it():
    """Its torsion share of 2 towards the edge is less its whole 1 away."""
    forces = SimpleNamespace(
        shear=np.array([[0.0], [1]]),
        torsion_shares=np.array([[[0.0]], [[-2]]]),
        shears=np.zeros((2, 1, 1)),
        V_max=np.ones(1),
    )

    def run(c):
        c.forces = forces
        return front_row(c)

    assert probed(at_edge(None, {"Vy": 1}), run).values["V_perp"] == approx(1e-3)
