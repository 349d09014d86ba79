"""The solver for springs that only pull or only press, also where the way is hard."""

import numpy as np
import pytest
from pytest import approx

from anchorcalc_plugins.mechanics.flexible_plate.fem import springs
from anchorcalc_plugins.mechanics.flexible_plate.fem.model import _batches
from anchorcalc_plugins.mechanics.flexible_plate.fem.springs import Springs


class TestSprings:
    """A rigid bar on anchors at x = ±1 and pads at x = ±2, each twice, at y = ±1."""

    T = np.array([[1, x, y] for x in (-1, 1, -2, 2) for y in (-1, 1)], float)
    SENSE = np.repeat([1.0, -1.0], 4)
    BAR = np.array([[1, x, y] for x in (-1, 1, -2, 2) for y in (-1, 1)], float)

    def springs(self, flexibility=0.0):
        return Springs(flexibility * np.eye(8), self.T, np.full(8, 5.0), self.SENSE)

    @pytest.mark.parametrize("full_steps", [12, 1])
    def test_a_moment_is_a_couple_of_the_far_anchors_and_the_near_pads(
        self, full_steps, monkeypatch
    ):
        """The neutral axis lies at x = -0.5, so the anchors at -1 are slack. The arm is 3."""
        monkeypatch.setattr(f"{Springs.__module__}._FULL_STEPS", full_steps)
        forces, plane, stretch, unsolved = self.springs(0.3).solve(
            np.array([[0, 0.6, 0], [1, 0, 0]])
        )
        assert forces[0] == approx([0, 0, 0.1, 0.1, -0.1, -0.1, 0, 0], abs=1e-7)
        assert forces[1] == approx([0.25] * 4 + [0] * 4, abs=1e-7)
        assert plane[0] == approx(np.array([0.5, 1, 0]) * 0.1 * (1 / 5 + 0.3) / 1.5, abs=1e-7)
        assert stretch[0, 2] == approx(0.1 / 5) and not unsolved.any()

    def test_a_solved_direction_is_the_start_of_the_next(self, monkeypatch):
        springs, loads = self.springs(), np.array([[0, 0.6, 0], [1, 0, 0], [-1, 0, 0]])
        first = springs.solve(loads)[0]
        monkeypatch.setattr(f"{Springs.__module__}._MOST_STEPS", 1)
        assert springs.solve(loads[::-1] / 2)[0] == approx(first[::-1] / 2)
        assert self.springs().solve(loads)[3].all()

    def test_what_nothing_holds_is_unsolved_and_zero(self):
        anchors = Springs(np.zeros((4, 4)), self.T[:4], np.full(4, 5.0), np.ones(4))
        forces, plane, _, unsolved = anchors.solve(np.array([[-1.0, 0, 0], [1, 0, 0]]))
        assert unsolved.tolist() == [True, False]
        assert not forces[0].any() and not plane[0].any()

    @pytest.mark.parametrize("k", [1e-6, 1e6])
    def test_one_spring_of_any_stiffness_takes_the_load(self, k):
        one = Springs(np.zeros((1, 1)), np.array([[1.0, 0, 0]]), np.array([k]), np.ones(1))
        assert one.solve(np.array([[1.0, 0, 0]]))[0] == approx(1)

    def test_full_steps_that_go_round_in_circles_are_shortened(self):
        """Three springs are left, so statics gives their forces."""
        T = np.array([[1.0, 3, 3], [1, -2, -2], [1, -2, 1], [1, 2, 2], [1, 2, -2], [1, -1, 3]])
        k, sense = np.array([1.0, 10, 100, 100, 1, 100]), np.repeat([1.0, -1], 3)
        forces = Springs(np.zeros((6, 6)), T, k, sense).solve(np.array([[0.0, 1, -1]]))[0]
        assert forces[0] == approx([0.3, 0.2, 0, 0, 0, -0.5], abs=1e-7)

    def test_a_step_is_halved_while_that_lowers_the_energy(self):
        """k·p²/2 - F·p is least at p = 0.3, and so nearer a quarter of the step than a half."""
        one = Springs(np.zeros((1, 1)), np.array([[1.0, 0, 0]]), np.ones(1), np.ones(1))
        found = one._downhill(np.zeros(4), np.array([1.0, 1, 0, 0]), np.array([0.3, 0, 0]))
        assert found == approx([0.25, 0.25, 0, 0])

    def test_a_start_is_chosen_by_direction_and_not_by_size(self, monkeypatch):
        bar = Springs(np.zeros((8, 8)), self.BAR, np.full(8, 5.0), np.repeat([1.0, -1], 4))
        loads = np.array([[0, 0.01, 0], [1, 0.2, 0]])
        bar.solve(loads)
        monkeypatch.setattr(springs, "_MOST_STEPS", 1)
        assert not bar.solve(loads)[3].any()

    def test_batches_double_up_to_a_size_that_caps_their_memory(self):
        assert [len(batch) for batch in _batches(np.zeros((160, 3)))] == [8, 16, 32, 48, 48, 8]
