"""Results for anchors off their places, on made-up plates with known answers."""

import numpy as np
import pytest
from pytest import approx

from anchorcalc_plugins.mechanics.flexible_plate.fem.drilling import Moves
from mechanics.parts import NAMES


class TestMoves:
    """Two anchors and a tolerance of 5. A result is its base plus 0.2·x₀ + 0.1·max(y₁, 0)."""

    OFFSETS = np.array([[-2.5, 1], [3, 4]])

    def moves(self, unsolved=lambda offsets: 0, pure=100, **bases):
        names = [name for name in [*NAMES, "pull"] if name != "unsolved"]

        def solve(offsets):
            change = 0.2 * offsets[0, 0] + 0.1 * max(offsets[1, 1], 0)
            shares = {"wall_tension": 0.5, "near_force": 0.5}
            found = {n: np.array([bases.get(n, 50) + shares.get(n, 1) * change]) for n in names}
            found |= {n: np.array([found[n], [bases.get(n, 50)]]) for n in ("N", "pull")}
            return found | {"unsolved": np.array([1.0 * unsolved(offsets)])}

        of_pure = {name: np.array([-1, pure]) for name in [*names, "unsolved"]}
        return Moves(solve, 2, 5, of_pure | {"pull": np.array([999])})

    def test_changes_add_up_and_their_reach_gives_the_error(self):
        """The reach is 1 + 0.5, and 1 % of the pure result is 1."""
        values, errors, doubtful = self.moves().at(self.OFFSETS, False)
        assert values["N"].ravel() == approx([49.9, 50]) and values["stress_at"] == 50
        assert errors["pull"].ravel() == approx([2.5, 1]) and not doubtful.any()
        wanted = {"N": 0.75 * 1.5 + 1, "C": 2.5, "stress": 4, "wall_tension": 4, "near_force": 4}
        assert {name: errors[name].item() for name in wanted} == approx(wanted)

    @pytest.mark.parametrize(
        ("changes", "jump"),
        [({}, 5.1), ({"far_force": 3.9}, 51), ({"far_force": 4.1}, 5.1),
         ({"near_pressure": 70}, 7.1), ({"near_pressure": 9, "far_pressure": 9}, 3)],
    )  # fmt: skip
    def test_a_mean_pressure_may_jump(self, changes, jump):
        """By a tenth of the greatest, at least 0.3 of the pure one; wholly for a faint force."""
        assert self.moves(**changes).at(self.OFFSETS, False)[1]["far_pressure"] == approx(4 + jump)

    def test_magnitudes_stay_positive(self):
        values = self.moves(stress=0.05, C_at=0.05).at(self.OFFSETS, False)[0]
        assert (values["stress"].item(), values["C_at"].item()) == approx((0, -0.05))

    @pytest.mark.parametrize(
        ("N", "pull", "both_ways", "taken", "doubtful"),
        [(2, 0.9, False, 2, True), (2.2, 0.9, False, 2.2, False), (2, 1.1, False, 2, False),
         (2, -0.9, False, 2, True), (2, -1, False, 0, False), (-0.5, 0, False, 0, True),
         (0.5, 0, False, 0.5, True), (-3, -3, True, -3, False)],
    )  # fmt: skip
    def test_which_anchors_are_in_tension(self, N, pull, both_ways, taken, doubtful):
        """The second anchor: its pull is sure to 1, and its force to 2.125."""
        values, _, found = self.moves(N=N, pull=pull).at(self.OFFSETS, both_ways)
        assert (values["N"][1, 0], found[1, 0]) == (taken, doubtful)

    def test_if_any_move_is_unsolved_each_position_is_solved(self):
        moves = self.moves(lambda offsets: offsets[0, 0] > 4, N=0, pull=0)
        values, errors, doubtful = moves.at(self.OFFSETS, False)
        assert values["N"][0, 0] == approx(-0.1)
        assert not doubtful.any() and not any(error.any() for error in errors.values())

    def test_what_is_refused(self):
        with pytest.raises(ValueError, match="more than the tolerance"):
            self.moves().at(np.array([[0, 0], [0, -5.01]]), False)
        with pytest.raises(ValueError, match="above 0"):
            Moves(None, 2, 0, {})


class TestErrors:
    """One anchor, two cases and a tolerance of 0.5. Each result is 0.2·x; a pure load has none."""

    NAMES = "N", "pull", "stress_at", "wall_tension", "wall_compression"
    NAMES += "near_force", "far_force", "near_pressure", "far_pressure"

    def at(self, pure=None, unsolved=(0, 0), **fixed):
        def solve(offsets):
            found = {n: np.full(2, fixed.get(n, 0.2 * offsets[0, 0])) for n in self.NAMES}
            found |= {name: found[name][None] for name in ("N", "pull")}
            return found | {"unsolved": np.array(unsolved, float)}

        of_pure = {name: np.zeros(2) for name in (*self.NAMES, "unsolved")} | (pure or {})
        return Moves(solve, 1, 0.5, of_pure).at(np.zeros((1, 2)), False)

    def test_each_error_has_a_hundredth_of_its_own_pure_result(self):
        errors = self.at({"N": np.array([0, 0.5])})[1]
        assert errors["N"] == approx(0.75 * 0.1 + 0.005)
        assert errors["wall_tension"] == approx(2 * 0.1)

    def test_a_pressure_with_no_force_may_jump_to_three_tenths_of_the_higher_pure_one(self):
        errors = self.at({"near_pressure": np.array([0, 10])}, near_force=0, far_force=0)[1]
        assert errors["far_pressure"] == approx(2 * 0.1 + 3)

    def test_an_idle_anchor_whose_pull_changes_sign_is_in_doubt(self):
        assert self.at(N=0)[2].all()

    def test_one_unsolved_case_has_all_solved(self):
        assert not self.at(unsolved=(0, 1))[1]["N"].any()
