"""The ranges of force in a cycle, and the static loads that must cover it."""

from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc import AnchorLoad, Loads
from anchorcalc_plugins.codes.eurocode.en1992_4.situations.fatigue import cover, passage
from anchorcalc_plugins.codes.eurocode.en1992_4.situations.fatigue.ranges import Cycle
from codes.eurocode.en1992_4.anchors import LEGS
from codes.eurocode.en1992_4.situations.assessed import assessed
from designs import MECHANICAL, design, first_load, grid


def loads_of(*rows):
    keys = {key for row in rows for key in row}
    return Loads.read({key: [row.get(key, 0) for row in rows] for key in keys}, AnchorLoad)


class TestCover:
    @pytest.mark.parametrize(
        ("state", "static", "is_covered"),
        [
            ({"N": 0.5}, [{"N": 0.4}], False),
            ({"N": -0.5}, [{"N": -0.5}], True),
            ({"N": -2}, [{"N": -1}], False),
            ({"N": 0.5, "Vx": 1}, [{"N": 0.5, "Vx": 2}], True),
            ({"N": 1000, "Vx": 0.01}, [{"N": 1000}], False),
            ({"N": 1000, "Vx": 1e-4}, [{"N": 1000}], True),
        ],
    )
    def test_one_state(self, state, static, is_covered):
        assert cover.is_covered(loads_of(state), loads_of(*static), np.zeros(2)) == [is_covered]

    def test_moments_are_taken_about_the_centroid(self):
        load = loads_of({"N": 10, "Vx": 2, "Vy": 3, "Mx": 1, "My": 1, "Mz": 1})
        found = cover._about(np.array([100, 200]), load)[3:, 0]
        assert found == approx([1 - 0.2 * 10, 1 + 0.1 * 10, 1 - 0.1 * 3 + 0.2 * 2])

    def test_every_state_is_sought_among_many_loads(self):
        static = loads_of({"N": 2}, *[{"N": 0.1}] * 200, {"Vx": 2})
        assert cover.is_covered(loads_of({"N": 1}, {"Vx": 1}), static, np.zeros(2)).all()

    def test_a_moment_that_turns_faces_the_state(self):
        loads = {"situation": "fatigue", "Mx": 0.3, "My": 0.4}, {"Mx": 0.5, "any_direction": True}
        result = assessed(*loads, layout=grid(2, 2, 200))
        assert "no static load covers" not in str(
            [check.reason for check in result.loads[0].checks]
        )


class TestPassage:
    #: In eighths, and near both ends.
    WAY = np.array([0, 1, 8, 16, 24, 32, 40, 48, 56, 63, 64]) / 64

    @pytest.mark.parametrize("size", [1, 1e-4])
    @pytest.mark.parametrize(("at", "floor"), [(0.3, 5), (0.7, 0), (0.07, 2), (0.3, -5)])
    def test_a_dip_between_two_steps_is_found(self, at, floor, size):
        N = size * (floor + np.maximum(300 * (at - self.WAY), 700 * (self.WAY - at)))
        assert passage._least(N[:, None, None]).item() == approx(size * max(floor, 0), abs=1e-12)

    @pytest.mark.parametrize(
        "N",
        [5 + WAY**2, 5 + (1 - WAY) ** 2, WAY - 3, 5 + (WAY - 0.3).clip(0), 5 + (0.3 - WAY).clip(0)],
    )
    def test_a_way_with_no_dip(self, N):
        assert passage._least(N[:, None, None]).item() == approx(N.min())


class TestRanges:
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
            MECHANICAL | {"fatigue": {"N_Rk_s": 9}}, 200, reinforcement={"tension": LEGS}
        )
        assert first_load(fixing, N=1, situation="fatigue").check("tension.cone").action == 1

    def test_a_load_that_turns_heads_where_its_lower_state_does(self):
        load = {"situation": "fatigue", "N": 1, "lower": {"Mx": 1}, "any_direction": True}
        loads = anchorcalc.prepare(design(layout=grid(2, 2, 100), loads=[load])).loads
        assert loads.turning["heading"] == approx([-1j])


def test_an_unsolved_cycle_has_no_range_to_tell():
    cycle = TestRanges().cycle(({"N": 2}, {"N": 1}))
    lost = Cycle(cycle.upper, cycle.lower, cycle.between._replace(unsolved=np.ones(1, bool)))
    assert lost.describe(0)["anchors"][0]["delta_N"] is None
