"""Single ways of a check, which seldom govern it, each by hand."""

from functools import partial
from types import SimpleNamespace
from unittest.mock import MagicMock

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc import SIDES, Geometry, Group, Rim
from anchorcalc_plugins.codes.eurocode.en1992_4.checks import shear_edge, tension_blowout
from anchorcalc_plugins.codes.eurocode.en1992_4.formulas import shear, splitting_area
from anchorcalc_plugins.codes.eurocode.en1992_4.situations import common
from anchorcalc_plugins.codes.eurocode.en1992_4.situations.fatigue import passage
from anchorcalc_plugins.codes.eurocode.en1992_4.situations.fatigue.ranges import Cycle
from anchorcalc_plugins.codes.eurocode.en1992_4.situations.seismic import category
from anchorcalc_plugins.codes.eurocode.en1992_4.situations.seismic.approval import _product
from anchorcalc_plugins.codes.eurocode.en1992_4.situations.seismic.section import Seismic
from anchorcalc_plugins.fastenings.anchors import parts, pryout
from anchorcalc_plugins.fastenings.anchors.rows import front_rows, rows_within
from designs import BONDED, HEADED, MECHANICAL, design, first_load, grid, merged
from probes import probed, pulled

BOTTOM = SIDES["bottom"]
BARS = {"diameter": 10, "legs": 2, "distance": 30, "cover": 30, "length": 350, "lapped": True}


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


def geometry(*places, **more):
    return Geometry(np.array(places, float).T, more.pop("edges", {}), **more)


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


def test_a_row_is_within_reach_by_its_nearest_anchor():
    assert len(list(rows_within(geometry((0, 0), (50, 1), edges={"bottom": -50}), BOTTOM, 50))) == 2


def test_each_load_has_its_own_sustained_share():
    loads = [{"N": 1, "sustained": 0.7}, {"N": 1, "sustained": 0.9}]
    found = anchorcalc.check(design(BONDED | {"psi0_sus": 0.6}, loads=loads)).loads
    assert [load.check("tension.bond").values["psi_sus"] for load in found] == approx([0.9, 0.7])


def test_a_plate_that_tips_under_compression_has_tension_on_its_grout():
    more = {"layout": {"points": [[200, 0], [320, 0]]}, "concrete": {"cracked": False}}
    fixing = design(plate={"size": [400, 200], "at": [160, 0], "grout": 20}, **more)
    assert "k_grout" not in first_load(fixing, N=-10, Vx=1).check("shear.steel").values


def test_the_splitting_area_of_a_row_at_a_straight_edge():
    anchors = geometry((0, 0), (100, 0), edges={"bottom": -80, "left": -60})
    (found,) = splitting_area._groups(anchors, BOTTOM, np.ones(2, bool))
    assert (found.c_1, found.share) == (80, (60 + 100 + 120) / 2)


class TestBlowoutAtARim:
    def rows(self, *places):
        ways = tension_blowout._rows_at_the_rim(geometry(*places, rim=Rim(450)), 200)
        return [way.keywords["row"].sum() for way in ways if way.keywords["way"] == 1]

    def test_a_staggered_anchor_behind_the_row_does_not_join(self):
        assert self.rows((380, 0), (370, 5)) == [1]

    @pytest.mark.parametrize(("s", "N"), [(190, [2]), (210, [2, 1.5, 0.5])])
    def test_a_row_parts_at_four_edge_distances(self, s, N, monkeypatch):
        actions, anchors = [], tension_blowout._anchors

        def noted(c, group, *more):
            actions.append(float((c.forces.tension * group.members).sum()) / 1000)
            return anchors(c, group, *more)

        def run(c):
            with monkeypatch.context() as patched:
                patched.setattr(tension_blowout, "_anchors", noted)
                return tension_blowout._row_at_the_rim(c, 1, turned, np.ones(2, bool))

        turned = geometry((0, -s / 2), (0, s / 2), edges={"right": 50})
        fixing = design(HEADED, 720, layout=grid(1, 2, s), loads=[{"N": 2, "at": [0, -s / 4, 0]}])
        fixing = merged(
            fixing, {"concrete": {"diameter": 900, "thickness": 900}, "plate": {"size": None}}
        )
        probed(fixing, run)
        assert sorted(set(np.round(actions, 9)), reverse=True) == N


class TestPryout:
    WAY = pryout.Pryout(lambda c, group, e: c.given("R", 1e9, "kN", ""), "V", "v")

    @pytest.mark.parametrize(
        ("layout", "slots", "outer"),
        [
            (grid(3, 3, 100), {}, [0, 2, 6, 8]),
            (grid(3, 1, 50), {"x": [2]}, [0, 1, 2]),
            ({"points": [[0, 0], [50, 1], [100, 0]]}, {}, [0, 1, 2]),
        ],
    )
    def test_an_anchor_between_two_like_ones_is_no_outer_one(self, layout, slots, outer):
        subject = anchorcalc.prepare(design(layout=layout, plate={"slots": slots})).subject
        assert np.flatnonzero(pryout._outer_anchors(subject)).tolist() == outer

    def test_a_part_keeps_its_share_of_the_torsion_beside_a_load_with_all_of_it(self):
        fixing = design(layout=grid(2, 1, 100), loads=[{"Vy": 2, "Mz": 0.4}, {"Vy": 2}])

        def run(c):
            right = Group(c.subject.geometry, np.array([False, True]))
            return self.WAY._loaded_anchors(c, right, np.array([0.25, 1]))

        found = probed(fixing, run).values
        assert (found["V"], found["share_T"]) == approx((1 + 1, 0.25))

    def test_a_group_under_torsion_alone_takes_none_of_it(self):
        job = anchorcalc.prepare(design(layout=grid(2, 1, 100), loads=[{"Mz": 1}]))
        with np.errstate(all="ignore"):
            assert pryout._torsion_until_shears_oppose(job.subject.solve(job.loads)) == [0]

    def test_a_part_with_no_shear(self):
        fixing = design(layout=grid(2, 1, 100), loads=[{"Vx": 2}], plate={"slots": {"x": [1]}})

        def run(c):
            left = Group(c.subject.geometry, np.array([True, False]))
            return self.WAY._loaded_anchors(c, left, np.ones(1))

        assert probed(fixing, run).reason == "these anchors take no shear"

    def test_anchors_with_slots_either_way_pry_together_too(self):
        counts = set()

        def resistance(c, group, e):
            counts.update(np.ravel(group.count).tolist())
            return c.given("R", 1e9, "kN", "")

        load = {"Vx": 1, "Vy": 1, "at": [-50, 0, 0]}
        fixing = design(layout=grid(2, 1, 100), loads=[load], plate={"slots": {"x": [1], "y": [2]}})
        probed(fixing, lambda c: pryout.Pryout(resistance, "V", "v").verify(c, []))
        assert counts == {1, 2}


class TestMeasures:
    def test_a_length_ends_halfway_to_a_neighbour(self):
        assert Group(geometry((0, 0), neighbours={"left": -100})).length(0, 300.0) == 50 + 150

    def test_two_anchors_close_up_by_the_greatest_move(self):
        drawn = geometry((0, 0), (100, 0))
        moves = np.array([[5.0, 5], [0, 0]])
        assert Geometry(drawn.points + moves, {}, drawn, moves).least_spacing == 90

    def test_a_set_is_linked_only_by_its_own_anchors(self):
        anchors = geometry((0, 0), (200, 0), (400, 0), edges={"left": -50})
        found = Group(anchors, np.array([True, False, True])).parts(300.0)
        assert [(part.count, gap) for part, gap in found] == [(1, 400)]

    def test_a_part_counts_in_the_cases_whose_spacing_it_exceeds(self):
        anchors = geometry((0, 0), (400, 0), edges={"left": -50})
        waived = []
        c = SimpleNamespace(
            not_required=lambda cases, _: waived.append(cases.tolist()), given=MagicMock()
        )
        for way in parts.lone_parts(Group(anchors), np.array([300.0, 400]), lambda *_: None):
            with np.errstate(invalid="ignore"):  # as within a check
                way(c)
        assert waived[0] == [False, True]


class TestFatigue:
    def cycle(self, *pairs, **changes):
        loads = [{"situation": "fatigue", **upper, "lower": lower} for upper, lower in pairs]
        job = anchorcalc.prepare(design(layout=grid(2, 1, 100), loads=loads, **changes))
        return Cycle.solved(job.subject.solve, job.loads)

    def test_sides_that_take_turns_are_verified_apart_too(self):
        turns, swells = ({"My": 0.1}, {"My": -0.1}), ({"N": 4}, {"N": 2})
        found = list(self.cycle(turns, swells, plate={"gap": 20}).in_tension(1))
        assert np.array([one.N[:, 0] for one in found]) == approx(
            1000 * np.array([[1, 1], [1, 0], [0, 1]])
        )
        assert not any(one.has_shear.any() for one in found)
        falls = {"N": 2}, {"N": 4}
        assert len(list(self.cycle(swells, falls, plate={"gap": 20}).in_tension(1))) == 1

    def test_a_range_of_shear_points_to_the_farther_state(self):
        cycle = self.cycle(({"Vx": 3, "Mz": 0.3}, {"Vx": -1, "Mz": -0.1}))
        found = [(one.shear[0, 0], one.torsion[0], one.N.max()) for one in cycle.in_shear(2)]
        assert found == [approx((8000, 8e5, 0)), approx((-8000, -8e5, 0))]
        assert not cycle.from_zero[0].lower.has_shear.any()

    def test_a_force_that_only_changes_sign_has_a_range(self):
        assert self.cycle(({"N": 2}, {"N": -2}), plate={"gap": 20}).N.ravel() == approx([2000] * 2)

    @pytest.mark.parametrize(("other", "twice"), [(0.5, True), (30, False)])
    def test_one_anchor_that_peaks_twice_by_half_the_largest_range(self, other, twice):
        upper, lower = (SimpleNamespace(N=np.array([[2.0], [N]])) for N in (other, 0))
        way = passage.Passage(np.zeros((2, 1)), upper.N, np.zeros(1, bool))
        assert Cycle(upper, lower, way).peaks_twice == [twice]

    def test_a_case_is_unsolved_if_any_point_on_its_way_is(self):
        job = anchorcalc.prepare(
            design(loads=[{"situation": "fatigue", "N": 1, "lower": {"Mx": 1}}])
        )
        end = SimpleNamespace(N=np.ones((1, 1)), unsolved=np.zeros(1, bool), fastening=job.subject)
        lost = SimpleNamespace(N=end.N, unsolved=np.ones(1, bool))
        on_the_way = SimpleNamespace(N=np.ones((1, 9)), unsolved=np.arange(9) == 3)
        assert passage.passage(lambda _: on_the_way, job.loads, end, end).unsolved == [True]
        two = job.loads.take(np.zeros(2, int))
        ends = SimpleNamespace(N=np.ones((1, 2)), unsolved=np.zeros(2, bool), fastening=job.subject)
        solved = SimpleNamespace(N=np.ones((1, 18)), unsolved=np.arange(18) == 3)
        assert passage.passage(lambda _: solved, two, ends, ends).unsolved.tolist() == [False, True]
        assert passage.Passage.direct(end, lost).unsolved == [True]
        assert passage.passage(None, job.loads, end, lost).unsolved == [True]

    def test_a_dip_in_the_last_but_one_step(self):
        way = np.array([0, 1, 8, 16, 24, 32, 40, 48, 56, 63, 64]) / 64
        N = 5 + np.maximum(300 * (0.95 - way), 700 * (way - 0.95))
        assert passage._least(N[:, None, None]).item() == approx(5)

    def test_bars_do_not_stand_in_for_the_cone(self):
        fixing = design(
            MECHANICAL | {"fatigue": {"N_Rk_s": 9}}, 200, reinforcement={"tension": BARS}
        )
        assert first_load(fixing, N=1, situation="fatigue").check("tension.cone").action == 1

    def test_a_load_that_turns_heads_where_its_lower_state_does(self):
        load = {"situation": "fatigue", "N": 1, "lower": {"Mx": 1}, "any_direction": True}
        loads = anchorcalc.prepare(design(layout=grid(2, 2, 100), loads=[load])).loads
        assert loads.turning["heading"] == approx([-1j])


class TestEarthquake:
    def test_the_limits_of_a_catalog_are_heeded_for_cracked_concrete(self):
        c = MagicMock()
        common.rule_on_cracked_use(c, "in fire")
        c.heed_limits.assert_called_once()

    def test_a_catalog_that_says_nothing_of_a_category(self):
        c = MagicMock()
        c.product.get.return_value, c.product.data = None, {}
        _product(c, "C1")
        c.fails.assert_called_once_with(True, "the catalog lists no assessment for category C1")

    def test_an_annex_that_goes_by_the_element_or_lacks_its_rule(self):
        rule = {"seismic_category.rule": SimpleNamespace(content="structural-C2")}
        assert category.required_category(Seismic(), rule.get) == (
            "C2",
            "a structural element",
            True,
        )
        assert category.required_category(Seismic(), {}.get)[:2] == (
            None,
            "the annex's seismic_category.rule",
        )

    def test_an_element_in_cracks_that_no_category_covers_is_verified_for_c2(self):
        element = {
            "weight": 1,
            "mounting": "floor",
            "at": [0, 0, 0],
            "z": 0,
            "H": 9000,
            "gamma_a": 1,
        }
        table = {"a_gS": 0.2, "crack_width": 2, "element": element}
        loads = anchorcalc.prepare(design(loads=None, annex="DE", seismic=table)).loads
        assert set(loads["situation"]) == {"seismic-C2"}


def test_in_fire_bars_do_not_stand_in_for_the_edge_of_a_key():
    more = {"layout": grid(2, 2, 150), "plate": {"shear_transfer": "key", "size": [200, 200]}}
    more["shear_key"] = {"shape": "flat", "size": [80, 20], "depth": 30}
    more["reinforcement"] = {"shear": BARS | {"edges": ["bottom"], "length": 500}}
    fixing = design(concrete={"edges": {"bottom": 150}}, **more)
    assert first_load(fixing, Vy=-1, situation="R30").check("key.edge", edge="bottom").action == 1


def test_a_member_that_fails_in_one_situation_is_not_said_to_take_the_load():
    loads = [{"N": 10}, {"N": -10, "situation": "accidental"}]
    fixing = design(loads=loads, member={"V_Ed": 101, "V_Ed_a": 0, "V_Rd": 100})
    assert "member" not in anchorcalc.check(fixing).summaries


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


def test_the_nearest_row_is_one_that_has_an_anchor_in_a_round_hole():
    fixing = design(layout=grid(1, 3, 100), plate={"slots": {"y": [1, 2]}})
    rows = front_rows(anchorcalc.prepare(fixing).subject, BOTTOM)
    assert sorted(np.flatnonzero(one.members).tolist() for one in rows) == [[0], [2]]
    fixing["layout"] = {"points": [[0, 0], [300, 50], [0, 100]]}
    fixing["plate"]["slots"] = {"y": [1]}
    rows = front_rows(anchorcalc.prepare(fixing).subject, BOTTOM)
    assert [1] in [np.flatnonzero(one.members).tolist() for one in rows]


def test_in_blowout_an_anchor_that_is_all_but_idle_lends_no_concrete():
    fixing = design(
        HEADED, 120, layout=grid(2, 1, 100), concrete={"edges": {"bottom": 50, "left": 61}}
    )
    assert pulled(fixing, 5, 0.01).check("tension.blowout").values["n"] == 1


def test_an_unsolved_cycle_has_no_range_to_tell():
    cycle = TestFatigue().cycle(({"N": 2}, {"N": 1}))
    lost = Cycle(cycle.upper, cycle.lower, cycle.between._replace(unsolved=np.ones(1, bool)))
    assert lost.describe(0)["anchors"][0]["delta_N"] is None
