"""Results between solved directions, on made-up plates with known answers."""

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

from anchorcalc_plugins.mechanics.flexible_plate import fem, solving
from anchorcalc_plugins.mechanics.flexible_plate.fem.directions import Directions
from anchorcalc_plugins.mechanics.flexible_plate.fem.estimates import Estimator
from mechanics.parts import NAMES


def on_the_cube(count):
    loads = np.random.default_rng(1).normal(size=(count, 3))
    return loads / abs(loads).max(axis=1, keepdims=True)


class TestDirections:
    def located(self, solve, loads, fine_enough=lambda errors, greatest: True):
        directions = Directions(solve, fine_enough)
        directions.locate(loads[:1])
        cell, rows, weights = directions.locate(loads)
        assert weights.min() >= 0
        return (weights[..., None] * directions.values[rows]).sum(1), directions.errors[cell]

    def test_a_bilinear_result_is_exact_on_every_face(self):
        def solve(loads):
            return np.column_stack([loads, loads.prod(axis=1)])

        loads = np.vstack([on_the_cube(60), [[1, 1, 1], [-1, -1, -1], [1, -1, 1]]])
        assert self.located(solve, loads)[0] == approx(solve(loads))

    @pytest.mark.parametrize(("allowed", "width"), [(1, 1 / 2), (0.1, 1 / 4), (0, 1 / 16)])
    def test_a_parabola(self, allowed, width):
        """Corners w apart miss its middle by w²/4. The error: twice that, and 0.3 % of the top."""
        loads = np.array([[1, 0.01, 0.3]])
        value, error = self.located(lambda u: u[:, 1:2] ** 2, loads, lambda e, _: e[0] <= allowed)
        assert value.item() == approx(0.01 * width / 2)
        assert error.item() == approx(2 * width**2 / 4 + 0.003 * width**2)


class TestEstimator:
    """On the face N = 1, in the cell from 0 to 1/2 each way unless it is quartered."""

    def estimate(self, at=(1, 0.2, 0.1), **results):
        def solve(loads):
            names = [
                "N",
                "pull",
                "stress",
                "stress_at",
                "near_pressure",
                "far_pressure",
                "C",
                "unsolved",
            ]
            rows = {"N": 2, "pull": 2, "stress_at": 2}
            zero = {n: np.zeros((rows[n], len(loads)) if n in rows else len(loads)) for n in names}
            return {n: z + results.get(n, lambda *_: 0)(*loads.T) for n, z in zero.items()}

        values, errors, doubtful = Estimator(solve)(np.array([at], float))
        first = [{name: v.flat[0] for name, v in found.items()} for found in (values, errors)]
        return *first, doubtful[0, 0]

    def test_each_result_has_its_reserve_and_its_least_error(self):
        reserves = {"N": 1.25, "stress": 1.5, "C": 2, "near_pressure": 4, "far_pressure": 4}
        _, errors, _ = self.estimate(**dict.fromkeys(reserves, lambda n, x, y: 0.1 * x + 0.2 * n))
        for name, reserve in reserves.items():
            assert errors[name] == approx(reserve * 0.003 * 0.25 + 0.002 * 0.2)

    @pytest.mark.parametrize(
        ("name", "base", "bend", "width"),
        [
            ("N", 3.2, 1, 1 / 2),  # 0.125 + 0.003·3.45 is within 4 % of 3.45
            ("N", 3.1, 1, 1 / 4),
            ("N", 0, 0.045, 1 / 2),  # 0.0057 is within 4 % of 0.15
            ("N", 0, 0.05, 1 / 4),
            ("stress", 1.4, 1, 1 / 2),  # 0.125 + 0.003·1.65 is within 8 % of 1.65
            ("stress", 1.35, 1, 1 / 4),
            ("stress", 0, 0.01, 1 / 16),
        ],
    )
    def test_cells_are_quartered_until_the_result_is_good(self, name, base, bend, width):
        values, *_ = self.estimate((1, 0.01, 0.1), **{name: lambda n, x, y: base + bend * x**2})
        assert values[name] == approx(base + bend * 0.01 * width / 2)

    def test_the_place_of_the_stress_is_that_of_the_nearest_point(self):
        assert self.estimate(stress_at=lambda n, x, y: 100 * x + y)[0]["stress_at"] == 25

    @pytest.mark.parametrize(
        ("pull", "N", "doubtful", "taken"),
        [(0.001, 0, True, 0), (0.002, 0, False, 0), (0.001, 0.1, False, 0.1),
         (-0.001, 0.1, False, 0.1), (-0.002, 0.1, False, 0), (-0.002, -0.1, False, -0.1)],
    )  # fmt: skip
    def test_an_anchor_is_in_doubt_within_two_errors_of_no_pull(self, pull, N, doubtful, taken):
        """The greatest pull in the cell is 0.3, so the band is 2 · 0.003 · 0.3 = 0.0018."""
        values, _, found = self.estimate(pull=lambda n, x, y: x - 0.2 + pull, N=lambda *_: N)
        assert (found, values["N"]) == (doubtful, approx(taken))

    def test_beside_an_unsolved_direction_a_case_is_solved(self):
        results = {"unsolved": lambda n, x, y: x > 0.21, "C": lambda n, x, y: x**3}
        values, errors, doubtful = self.estimate(pull=lambda n, x, y: x - 0.2, **results)
        assert (values["C"], values["unsolved"]) == approx((0.008, 0))
        assert not any(errors.values()) and not doubtful
        assert self.estimate((1, 0.05, 0.1), **results)[1]["C"] > 0


def test_checks_take_each_figure_at_its_upper_bound():
    value, error = (fem.Results(**dict.fromkeys(NAMES, np.full(2, x))) for x in (5.0, 0.25))
    value = evolve(value, N=np.array([[0.5, -0.5], [0, 0], [0.5, 0]]))
    doubtful = np.array([[False, False], [True, False], [False, False]])
    bounded, in_doubt = solving._bounded(fem.Estimate(value, error, doubtful))
    assert bounded.N.tolist() == [[0.75, -0.75], [0.25, 0], [0.75, 0]]
    assert (bounded.stress[0], bounded.C[0], in_doubt.tolist()) == (5.25, 5, [True, False])


class TestEstimates:
    """Two anchors, on the face N = 1, in the cell from 0 to 1/2 each way unless it is quartered."""

    def estimate(self, loads, **results):
        def solve(loads):
            rows = {"N": 2, "pull": 2, "stress_at": 2, "stress": 1, "unsolved": 1}
            return {
                name: np.zeros((count, len(loads))) + results.get(name, lambda *_: 0)(*loads.T)
                for name, count in rows.items()
            }

        return Estimator(solve)(np.array(loads, float))

    def test_a_cell_is_made_once(self):
        directions = Directions(lambda loads: loads, lambda *_: True)
        for _ in range(2):
            directions.locate(np.array([[1, 0.2, 0.1]]))
        assert len(directions.errors) == 1

    def test_the_least_error_is_of_pure_loads_both_ways(self):
        _, errors, doubtful = self.estimate([[1, 0.2, 0.1]], stress=lambda n, x, y: (-n).clip(0))
        assert errors["stress"] == approx(0.002) and not doubtful.any()

    @pytest.mark.parametrize(("other", "width"), [(0, 1 / 4), (4, 1 / 2)])
    def test_the_worst_error_is_held_against_the_greatest_force(self, other, width):
        """The error of 1 + x² is 0.129 in the whole cell, and 0.034 in a quarter."""
        values, *_ = self.estimate([[1, 0.01, 0.1]], N=lambda n, x, y: [1 + x**2, other + 0 * x])
        assert values["N"][0, 0] == approx(1 + 0.01 * width / 2)

    def test_a_case_beside_an_unsolved_one_is_solved_among_others(self):
        loads = [[1, 0.2, 0.1], [1, -0.7, 0.1]]
        values, errors, _ = self.estimate(
            loads, unsolved=lambda n, x, y: x > 0.21, stress=lambda n, x, y: 9 + x
        )
        assert not values["unsolved"].any() and (errors["stress"] > 0).tolist() == [False, True]
