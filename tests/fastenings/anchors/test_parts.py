"""Parts of a group, and the measures and shears that they rest on, by hand.

A cone is 38.5 kN, with a square of 300.
"""

from contextlib import suppress
from math import hypot, sqrt

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc import SIDES, Bearing, Geometry, Group, Rim
from anchorcalc_plugins.fastenings.anchors import pryout
from anchorcalc_plugins.fastenings.anchors.parts import along_edge, heavy_parts, lone_parts
from anchorcalc_plugins.fastenings.anchors.rows import front_rows
from designs import design, first_load, grid, merged
from probes import probed, pulled


@pytest.fixture(autouse=True)
def as_within_a_check():
    with np.errstate(all="ignore"):
        yield


def geometry(*places, **more):
    return Geometry(np.array(places, float).T, more.pop("edges", {}), **more)


def row(*xs, **changes):
    return design(layout={"points": [[x, 0] for x in xs]}, plate={"size": None}, **changes)


def forces(fixing, *loads):
    job = anchorcalc.prepare(fixing | {"loads": list(loads)})
    return job.subject.solve(job.loads)


class Verified:
    """Stands for a check's context, and notes the anchors of each part that is not waived."""

    class Waived(Exception):
        pass

    def __init__(self, tensions=None):
        self.steps, self.parts = set(), []
        if tensions is not None:
            self.forces = self
            self.tension, self.bearing = np.array(tensions, float).reshape(len(tensions), -1), self

    is_plane = False

    def not_required(self, cases, _):
        if np.all(cases):
            raise self.Waived

    def given(self, symbol, *_):
        self.steps.add(symbol)

    def check(self, _, part):
        self.parts.append(
            np.flatnonzero(part.members.reshape(len(part.members), -1)[:, 0]).tolist()
        )

    def of(self, ways):
        for way in ways:
            with suppress(self.Waived):
                way(self)
        return sorted(self.parts)


@pytest.mark.parametrize(
    ("xs", "edges", "loads", "parts"),
    [
        ((0, 400), {}, (1, 1), []),
        ((0, 400), {}, (1e-4, 2e-4), [[1]]),
        ((0, 300), {}, (1, 2), []),
        ((0, 300, 700), {}, (1, 3, 2), [[0, 1], [2]]),
        ((0, 400), {"left": -150}, (2, 1), [[0]]),
        ((0, 400), {"left": -149}, (1, 1), [[0]]),
        ((0, 400), {"left": -149}, (2, 1), [[0], [1]]),
        ((0, 400), {"left": -149}, None, [[0]]),
        ((0, 100, 500, 600), {}, (1, 1, 1, 1), []),
        ((0, 100, 500, 600), {}, (1, 1, 0, 0), []),
        ((0, 100, 500, 600), {}, (2, 1, 0, 0), []),
        ((0, 100, 500, 600), {}, (2, 1, 1, 0), [[0, 1], [2]]),
        ((0, 400, 1000), {}, (3, 2, 1), [[0]]),
        ((0, 100, 500), {}, (1, 1, 1), [[0, 1]]),
    ],
)
@pytest.mark.parametrize("is_turned", [False, True])
def test_which_lone_parts_are_verified(xs, edges, loads, parts, is_turned):
    places = [(x, 0)[:: -1 if is_turned else 1] for x in xs]
    anchors = geometry(*places, edges={"bottom": edges["left"]} if is_turned and edges else edges)
    N = None if loads is None else np.array(loads, float)[:, None]
    group, c = Group(anchors, None if N is None else N > 0), Verified()
    assert c.of(lone_parts(group, 300.0, c.check, forces=N)) == parts


@pytest.mark.parametrize(
    ("xs", "tensions", "parts"),
    [
        ((0, 100), (4, 1), [[0]]),
        ((0, 100), (4, 1.1), []),
        ((0, 50, 300, 350), (2, 2, 2, 2), []),
        ((0, 250, 300, 550), (2e-4, 3e-4, 3e-4, 2e-4), [[1, 2]]),
        ((0, 250, 300, 550), (2, 2.03, 2.03, 2), []),
        ((0, 280, 300, 580), (2, 4, 3, 1.5), [[0, 1, 2], [1, 2]]),
        ((0, 280, 300, 580, 900), (2, 4, 3, 1.5, 0), [[0, 1, 2], [1, 2]]),
        ((0, 400, 800), (2, 3, 2), []),
    ],
)
def test_which_heavy_parts_are_verified(xs, tensions, parts):
    """Those above a quarter of the heaviest; and of uneven ones, the heaviest with less area."""
    c = Verified(tensions)
    group = Group(geometry(*((x, 0) for x in xs)), c.tension > 0)
    assert c.of(heavy_parts(c, group, 300.0, c.check)) == parts
    assert c.steps == ({"n_heavy"} if parts else set())


def test_the_heaviest_alone_at_an_edge_beside_a_load_that_is_even():
    c = Verified([[3, 1], [2, 1], [2.5, 1]])
    group = Group(geometry((0, 0), (400, 0), (1500, 0), edges={"left": -50}), c.tension > 0)
    assert [0] in c.of(heavy_parts(c, group, 300.0, c.check))


def test_a_plane_has_no_heavy_parts():
    cone = first_load(row(0, 100, concrete={"edges": {"left": 40}}), N=5, at=[10, 0, 0])
    assert cone.check("tension.cone").action == approx(5)


@pytest.mark.parametrize(
    ("is_tension", "xs", "parts"),
    [
        (True, (0, 100), [[0], [0, 1]]),
        (False, (0, 100), [[0, 1]]),
        (True, (0, 400), [[0], [0], [0, 1], [1]]),
        (False, (0, 400), [[0, 1]]),
    ],
)
def test_along_an_edge_tension_goes_by_its_own_forces(is_tension, xs, parts):
    c = Verified([5, 1])
    c.V, c.worst = np.ones((2, 1)), lambda *ways: c.of(ways)
    anchors = Group(geometry(*((x, 0) for x in xs), edges={"bottom": -50}), c.tension > 0)
    assert along_edge(c, anchors, SIDES["bottom"], 300.0, c.check, is_tension=is_tension) == parts


def test_shear_has_no_heavy_parts():
    fixing = row(-50, 50, concrete={"edges": {"left": 40, "bottom": 100}})
    assert pulled(fixing, 5, 0.1, Vy=-2).check("shear.edge", edge="bottom").action == approx(2)


class TestPryout:
    @pytest.mark.parametrize("size", [1, 1e-5, 1e3])
    @pytest.mark.parametrize(
        ("layout", "load", "torsion", "shear"),
        [
            # Each has 1 ± 4 along y.
            (grid(2, 1, 100), {"Vy": 2, "Mz": 0.4}, 1 / 4, 1),
            # Each has 1 along x and ±4 along y: they are square to each other at ±1.
            (grid(2, 1, 100), {"Vx": 2, "Mz": 0.4}, 1 / 4, 1),
            # Each has 8 along x, and 1 ± 0.5 along y.
            (grid(2, 1, 100), {"Vx": 16, "Vy": 2, "Mz": 0.05}, 1, 0.5),
            (grid(2, 1, 100), {"Vx": 16, "Vy": -2, "Mz": 0.2}, 1, 1),
        ],
    )
    def test_the_shares_up_to_which_each_check_goes_on(self, layout, load, torsion, shear, size):
        found = forces(design(layout=layout), {key: size * F for key, F in load.items()})
        assert pryout._torsion_until_shears_oppose(found) == approx([torsion])
        assert pryout._shear_while_a_sign_changes(found) == approx([shear])

    @pytest.mark.parametrize(("V", "torsion"), [(3, 1 / 4), (-3, 1 / 5)])
    def test_an_uneven_row(self, V, torsion):
        """Each has 1, and the torsion gives -4, -1 and 5 for 4.2 kNm."""
        found = forces(row(-400, -100, 500), {"Vy": V, "Mz": 4.2})
        assert pryout._torsion_until_shears_oppose(found) == approx([torsion])

    @pytest.mark.parametrize(("V", "share"), [(30, 0.4), (-30, 0.5), (3e-4, 0.4)])
    def test_the_anchor_that_the_torsion_relieves_most_changes_sign(self, V, share):
        found = forces(row(-400, -100, 500), {"Vy": V, "Mz": 0.14 * abs(V)})
        assert pryout._shear_while_a_sign_changes(found) == approx([share])

    def test_a_group_under_its_share_of_the_torsion(self):
        """A quarter of 0.4 kNm leaves 2 on one anchor, 50 off the centre."""
        for plate in {}, {"slots": {"x": [1]}}:
            fixing = design(layout=grid(2, 1, 100), loads=[{"Vy": 2, "Mz": 0.4}], plate=plate)
            way = pryout.Pryout(
                lambda c, group, e: c.given("R", 1e9 * np.ones(1), "kN", ""), "V", "v"
            )
            share = np.array([0.25])
            found = probed(fixing, lambda c: way._loaded_anchors(c, c.subject.all_anchors, share))  # noqa: B023
            assert [found.values[name] for name in ("V", "e_V_x", "share_T")] == approx(
                [2, 50, 0.25]
            )

    def test_three_anchors_oppose_by_their_first_pair(self):
        """With 1 along y each, the outer ones of a column have ±4 along x."""
        places = [[0, -50], [0, 0], [0, 50]]
        found = forces(design(layout={"points": places}), {"Vy": 3, "Mz": 0.4})
        assert pryout._torsion_until_shears_oppose(found) == approx([1 / 4])

    @pytest.mark.parametrize("size", [1, 1e-5])
    def test_a_pair_under_an_oblique_shear_with_a_slot(self, size):
        """The shears are (0, 1 + 4t) and (2, 1 - 4t)."""
        fixing = design(layout=grid(2, 1, 100), plate={"slots": {"x": [2]}})
        found = forces(fixing, {"Vx": 2 * size, "Vy": 2 * size, "Mz": 0.4 * size})
        assert pryout._torsion_until_shears_oppose(found) == approx([1 / 4])

    def test_the_eccentricity_of_a_part_in_both_directions(self):
        layout = {"points": [[x, y] for x in (0, 100) for y in (0, 100)]}
        fixing = design(layout=layout, loads=[{"Vx": 6, "Vy": 8, "Mz": 0.1, "at": [50, 50, 0]}])
        way = pryout.Pryout(lambda c, group, e: c.given("R", np.ones(1), "kN", ""), "V", "v")
        found = probed(fixing, lambda c: way._loaded_anchors(c, c.subject.all_anchors, np.ones(1)))
        assert [found.values[name] for name in ("e_V_x", "e_V_y")] == approx([8, 6])
        assert "share_T" not in found.values

    @pytest.mark.parametrize(
        ("load", "V", "share"),
        [
            ({"Vx": 16, "Vy": 2, "Mz": 0.05}, hypot(4, 1), 0.5),
            ({"Vy": 2, "Mz": 0.4}, 5, None),
            ({"Vy": 2}, None, None),
        ],
    )
    def test_each_anchor_under_its_share_of_the_shear(self, load, V, share):
        way = pryout.Pryout(lambda c, group, e: c.given("R", 1e9, "kN", ""), "V", "v")
        found = probed(design(layout=grid(2, 1, 100), loads=[load]), way._each_anchor)
        assert (found.action, found.values.get("share_V")) == approx((V, share))


class TestShears:
    @pytest.mark.parametrize("size", [1, 1e-6, 1e3])
    @pytest.mark.parametrize(
        ("load", "oppose"),
        [
            ({"Vx": 2, "Mz": 0.1}, False),
            ({"Vx": 2, "Mz": 0.101}, True),
            ({"Vx": 1.2, "Vy": 1.6, "Mz": 0.099}, False),
            ({"Vx": 1.2, "Vy": 1.6, "Mz": 0.101}, True),
            ({"Vy": 2, "Mz": 0.1}, False),
            ({"Vy": 2, "Mz": 0.1001}, True),
        ],
    )
    def test_two_oppose_once_the_torsion_gives_each_more_than_the_shear(self, load, oppose, size):
        found = forces(design(layout=grid(2, 1, 100)), {k: size * F for k, F in load.items()})
        assert found.shears_oppose.tolist() == [oppose]

    def test_an_anchor_in_a_slot_leaves_all_to_the_other(self):
        found = forces(design(layout=grid(2, 1, 100), plate={"slots": {"x": [1]}}), {"Vx": 2})
        assert found.shears[0].ravel().tolist() == [0, 2000]

    def test_the_centre_of_one_anchor_that_takes_the_shear(self):
        fixing = design(layout=grid(2, 2, 100), plate={"slots": {"x": [1, 2, 3]}})
        assert forces(fixing, {"Vx": 2, "at": [0, 50, 0]}).torsion == [0]

    def test_anchors_a_hair_off_the_centre_have_their_arm(self):
        found = forces(row(-100, 0.75, 100), {"Mz": 1})
        assert found.shears[1, 1, 0] / found.shears[1, 2, 0] == approx(0.5 / 99.75)

    @pytest.mark.parametrize(
        ("plate", "loads", "words"),
        [
            ({"slots": {"x": [1, 2]}}, [{"N": 1}, {"Vx": 1e-3}], 'along x of load "b"'),
            ({"slots": {"y": [1, 2]}}, [{"N": 1}, {"Mz": 1e-6}], 'torsion of load "b"'),
            ({"size": None}, [{"N": 1}, {"N": 1, "My": 1}], 'under load "b"'),
        ],
    )
    def test_the_load_that_nothing_carries_is_named(self, plate, loads, words):
        loads = [{"name": name, **load} for name, load in zip("ab", loads, strict=True)]
        with pytest.raises(anchorcalc.InputError, match=words):
            anchorcalc.check(design(layout=grid(2, 1, 100), plate=plate, loads=loads))


class TestCases:
    def loads(self, *loads):
        return anchorcalc.prepare(design(layout=grid(2, 2, 100), loads=list(loads))).loads

    def test_a_reversible_load_is_followed_by_its_opposite(self):
        loads = self.loads(
            {"name": "a", "Vx": 1, "Vy": 2, "reversible": True}, {"name": "b", "Vx": 3}
        )
        assert list(loads["name"]) == ["a", "a (reversed)", "b"]
        assert (loads["Vx"].tolist(), loads["Vy"].tolist()) == ([1, -1, 3], [2, -2, 0])

    @pytest.mark.parametrize(("at", "is_warned"), [([0, 9.9, 0], True), ([0, 1, 10], False)])
    def test_an_offset_that_looks_like_metres(self, at, is_warned):
        loads = self.loads({"name": "a", "N": 1}, {"name": "b", "N": 1, "at": at})
        assert ['"b"' in text for text in loads.warnings] == [True] * is_warned
        assert not loads["at"].any()

    def test_a_moment_turns_and_heads_where_it_tips_the_plate(self):
        loads = self.loads({"Mx": 3, "My": 4, "Mz": 1, "any_direction": True})
        turned = loads.turned(np.array([90.0]))
        assert [turned[key][0] for key in ("Mx", "My", "Mz")] == approx([-4, 3, 1])
        assert loads.turning["heading"] == approx([4 - 3j])

    def test_whether_a_load_reverses_is_moot_only_if_all_turn(self):
        turning, fixed = {"Vx": 1, "any_direction": True}, {"Vx": 1}
        assert "reversible" not in self.loads(turning).defaulted
        assert "reversible" in self.loads(turning, fixed).defaulted


class TestDescribing:
    def test_the_pressure_is_told_only_where_there_is_some(self):
        assert "compression_at" not in first_load(design()).forces
        assert first_load(design(), N=-1e-4).forces["compression_at"] == approx([0, 0])

    def test_the_moment_that_a_key_resists(self):
        """It bears over 30 mm, so its arm is 15."""
        key = {"shape": "flat", "size": [80, 20], "depth": 30}
        fixing = design(layout=grid(2, 2, 200), plate={"shear_transfer": "key"}, shear_key=key)
        found = first_load(fixing, Vx=2, Vy=4).forces["shear_key"]
        assert (found["Mx"], found["My"]) == approx((0.06, -0.03))

    def test_a_model_that_knows_no_pressure(self):
        none = np.zeros((2, 2))
        bearing = Bearing(N=none, C=np.array([0, 0.5]), C_at=none, unsolved=none[0] > 0)
        assert bearing.pressure_within(0, 1, 0, 1) == approx([0, np.nan], nan_ok=True)


class TestMeasures:
    def test_a_row_is_1_mm_deep(self):
        rows = geometry((0, 0), (50, 1), (99, 1.5)).rows(SIDES["bottom"])
        assert [row.tolist() for row in rows] == [[True, True, False], [False, False, True]]

    def test_an_anchor_shields_those_within_45_degrees_behind_it(self):
        anchors = geometry((0, 0), (50, 50), (-50, 50.5))
        assert anchors.unshielded(SIDES["bottom"], np.ones(3, bool)).tolist() == [True, True, False]

    def test_the_room_ends_halfway_to_a_neighbour(self):
        anchors = geometry((10, 0), (50, 0), neighbours={"right": 250})
        assert anchors.room(SIDES["right"]).tolist() == [140, 100]
        assert anchors.whole_squares.tolist() == [280, 200]

    def test_the_largest_square_within_a_rim(self):
        assert geometry((0, 0), rim=Rim(100)).whole_squares == approx([100 * sqrt(2)])

    @pytest.mark.parametrize("count", [8, 9, 17, 40])
    def test_sets_that_differ_in_their_first_anchor_only(self, count):
        members = np.ones((count, 2), bool)
        members[0, 1] = False
        group = Group(geometry(*((10 * i, 0) for i in range(count))), members)
        assert group.count.tolist() == [count, count - 1]

    @pytest.mark.parametrize(
        ("places", "members", "spacing"),
        [
            ([(0, 0), (30, 40)], [1, 1], 50),
            ([(0, 0), (100, 0), (300, 0)], [1, 1, 1], 150),
            ([(0, 0), (100, 40), (200, 0)], [1, 1, 1], hypot(100, 40)),
            ([(0, 0), (10, 0), (30, 40)], [1, 0, 1], 50),
            ([(0, 0), (200, 45), (0, 100), (200, 145)], [1, 1, 1, 1], (200 + 145) / 2),
            ([(0, 0), (100, 0)], [1, 0], 0),
        ],
    )
    def test_the_mean_spacing(self, places, members, spacing):
        assert Group(geometry(*places), np.array(members, bool)).mean_spacing == approx(spacing)

    def test_many_cases_with_widths_of_their_own(self):
        members = np.array([[True] * 400, [False, True] * 200])
        widths = np.repeat([100.0, 200, 300, 400], 100)
        areas = Group(geometry((0, 0), (50, 0)), members).area(widths)
        assert areas == approx(widths * (widths + 50 * members[1]))

    def test_a_part_is_as_far_from_the_rest_as_its_nearest_link(self):
        found = Group(geometry((0, 0), (100, 0), (500, 0), (1100, 0), edges={"left": -50})).parts(
            300.0
        )
        assert sorted((part.count, gap) for part, gap in found) == [(2, 400)]

    def test_unevenness(self):
        """The plane through 1, 4, 4 is 1.5, 3, 4.5, and that through 1, 4, 3 ends at 11/3."""
        N = np.array([[1, 4, 4], [1, 4, 3]], float).T
        group = Group(geometry((1000, 500), (1100, 500), (1200, 500)), N > 0)
        assert group.unevenness(N) == approx([1, 12 / 11])

    def test_a_wedge_is_cut_by_a_corner(self):
        group = Group(geometry((20, 30), edges={"bottom": -70, "left": -40}))
        (wedge,) = group.wedges(SIDES["bottom"], 150.0, 0, 0)
        assert wedge == ((20, 30), (-40, -10), (-40, -70), (170, -70), (170, -70))

    def test_each_anchor_alone_is_cut_halfway_to_those_within_45_degrees(self):
        layout = {"points": [[10, 0], [110, 100], [-90, 100.5]]}
        alone = anchorcalc.prepare(design(layout=layout)).subject.each_alone
        (square,) = alone.squares(300.0, 0, 0)
        assert square == ((-140, -150), (60, -150), (60, 50), (-140, 50))

    def test_the_nearest_row_that_takes_the_shear(self):
        fixing = design(layout=grid(2, 2, 100), plate={"slots": {"y": [1, 2]}})
        rows = front_rows(anchorcalc.prepare(fixing).subject, SIDES["bottom"])
        assert sorted(np.flatnonzero(row.members).tolist() for row in rows) == [[0, 1], [2, 3]]


@pytest.mark.parametrize(
    ("concrete", "id", "symbol", "words"),
    [
        ({}, "tension.cone", "A_c_N", "overlaps and edges"),
        ({"diameter": 900}, "tension.cone", "A_c_N", "by the rim"),
        ({"neighbours": {"left": 200}}, "tension.cone", "A_c_N", "halfway"),
        ({"edges": {"top": 99}, "neighbours": {"left": 200}}, "shear.edge", "b", "halfway"),
        ({"edges": {"top": 99}, "neighbours": {"bottom": 2000}}, "shear.edge", "b", "the edge."),
    ],
)
def test_an_area_says_what_cuts_it(concrete, id, symbol, words):
    load = first_load(merged(row(0), {"concrete": concrete}), N=1, Vy=1)
    check = next(check for check in load.checks if check.id == id)
    assert words in next(f"{step.meaning}." for step in check.steps if step.symbol == symbol)
