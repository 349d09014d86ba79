"""Loads of size one, and results that do not depend on the plate's size."""

from types import SimpleNamespace

import numpy as np
import pytest
from attrs import asdict
from pytest import approx

from anchorcalc_plugins.mechanics.flexible_plate.fem import Model, Rectangle
from anchorcalc_plugins.mechanics.flexible_plate.fem.scale import Scale
from mechanics.parts import NAMES, scaled


class TestScale:
    """The centre is (60, 30), and the radii of gyration are 40 and 20."""

    X, Y = 20 * 12**0.5, 10 * 12**0.5
    PLATE = SimpleNamespace(outline=Rectangle(60 - X, 60 + X, 30 - Y, 30 + Y))

    def test_loads_of_size_one(self):
        unit, size = Scale(self.PLATE).unit([[0.1, 0], [6 + 8, 0], [3 - 10, 0]])
        assert unit == approx(np.array([[0.2, 0.4, -1], [0, 0, 0]])) and size == approx([0.5, 0])

    @pytest.mark.parametrize("loads", [[1, 2, 3], [[1], [2]], [[1], [2], [np.nan]]])
    def test_what_is_no_load(self, loads):
        with pytest.raises(ValueError, match="finite array"):
            Scale(self.PLATE).unit(loads)

    def test_figures_and_their_errors(self):
        values = {name: np.full(2, 0.4) for name in NAMES} | {"C_at": np.full((2, 2), 0.2)}
        errors = {name: np.full(2, 0.1) for name in NAMES}
        found = Scale(self.PLATE).estimate(values, errors, np.ones(2, bool), np.array([0.5, 0]))
        assert found.value.C_at[:, 0] == approx([60 + 20, 30 + 10])
        assert (found.value.N[0], found.value.stress_at[0], found.error.N[0]) == approx(
            (0.2, 0.4, 0.05)
        )
        # The worst is a moment 0.3 over a force of 0.3: a whole radius, where the value has half.
        assert found.error.C_at[:, 0] == approx([20, 10])
        assert found.value.unsolved.tolist() == found.doubtful.tolist() == [True, False]
        assert not found.error.unsolved.any() and np.isinf(found.error.stress_at).all()


@pytest.mark.parametrize("is_round", [False, True])
def test_a_small_copy_has_the_same_stresses(is_round):
    """The law of similarity: with lengths times k, forces go with k² and moments with k³."""

    def solved(k):
        model = Model(scaled(k, is_round=is_round), 0.4)
        load = np.array([[-5e3 * k**2], [2e5 * k**3], [3e5 * k**3]])
        found, fields = asdict(model.exact(load, 10 * k)), model.fields(load)
        stresses = [found[name] for name in ("stress", "near_pressure", "far_pressure")]
        forces = found["N"], found["rib_moment"] / k, model.strips(10 * k)[2]
        figures = *stresses, fields.stress, fields.pressure, *(force / k**2 for force in forces)
        return np.concatenate(figures, axis=None)

    assert solved(1 / 256) == approx(solved(1), rel=1e-4, abs=1e-3)
