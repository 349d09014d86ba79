"""The search for the thickness from which a plate is rigid."""

from types import SimpleNamespace

import numpy as np
import pytest
from attrs import evolve

from anchorcalc_plugins.mechanics.flexible_plate import fem
from anchorcalc_plugins.mechanics.flexible_plate.fem import Rectangle, thickness
from mechanics import shapes as s


class TestRigidThickness:
    """A plate 250 long, whose anchor takes 10 when rigid and more than 11 below a thickness."""

    def search(self, monkeypatch, fine, coarse, least=None, rigid=(10.0, 0, 0.5), unsolved=False):
        def model(plate, fineness=1.0):
            assert plate.thickness >= (least or 1)
            limit = fine if fineness == 1 else coarse
            N = 10.99 if plate.thickness >= limit else 11.01

            def forces(loads):
                return SimpleNamespace(
                    N=np.array([np.where(loads[0] > 1, N, loads[0]), 0 * loads[0]]),
                    unsolved=unsolved & (loads[0] < 1),
                )

            return SimpleNamespace(forces=forces)

        monkeypatch.setattr(thickness, "Model", model)
        plate = evolve(s.square(12), outline=Rectangle(-100, 150, -100, 100))
        loads, more = np.array([[10, 0, 0.5]] * 3), {"least": least} if least else {}
        return fem.rigid_thickness(plate, loads, np.array(rigid), **more)

    @pytest.mark.parametrize("off", [-9, -1, 0, 1, 2, 9])
    def test_the_fine_mesh_has_the_last_word(self, monkeypatch, off):
        for fine in (1, 2, 3, 17, 30, 41, 42, 100, 131, 241):
            assert self.search(monkeypatch, fine, fine + off) == fine

    @pytest.mark.parametrize(("fine", "coarse"), [(5, 5), (19, 25), (5, 60), (20, 20), (21, 3)])
    def test_it_is_never_below_the_least(self, monkeypatch, fine, coarse):
        assert self.search(monkeypatch, fine, coarse, 20) == max(fine, 20)

    def test_there_may_be_none(self, monkeypatch):
        assert self.search(monkeypatch, 250, 250) == 250
        assert self.search(monkeypatch, 251, 250) is None
        assert self.search(monkeypatch, 20, 251) is None
        assert self.search(monkeypatch, 20, 20, rigid=(0, 0, 0)) is None
        assert self.search(monkeypatch, 20, 20, unsolved=True) is None
        assert self.search(monkeypatch, 20, 20, rigid=(10, 0, 0.4)) is None


@pytest.mark.parametrize(
    ("fine", "coarse", "by_chance"), [(35, 35, 25), (20, 29, 0), (250, 242, 0)]
)
def test_the_rigid_thickness_is_whole_and_sought_from_above(fine, coarse, by_chance, monkeypatch):
    """A plate 250 long, whose anchor takes just 10 % more from `fine` up, and `by_chance` down."""

    def model(plate, fineness):
        assert fineness <= 1
        is_off = by_chance < plate.thickness < (coarse if fineness < 1 else fine)
        forces = SimpleNamespace(N=np.array([[11.0 + is_off]]), unsolved=np.array([False]))
        return SimpleNamespace(forces=lambda loads: forces)

    monkeypatch.setattr(thickness, "Model", model)
    found = thickness.rigid_thickness(s.square(12), np.ones((3, 1)), np.array([10.0]))
    assert (found, type(found)) == (fine, int)
