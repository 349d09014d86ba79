"""The pads of concrete under the plate, and their pressure.

The rules of meshing and averaging are those of docs/flexible-plate.md.
"""

import math

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

from anchorcalc_plugins.mechanics.flexible_plate.fem import Rectangle, Rib, concrete
from anchorcalc_plugins.mechanics.flexible_plate.fem.mesh import Grid
from mechanics.parts import DISC, PLATE, SLANTED


class TestConcrete:
    def moments(self, plate, fineness=1):
        points, areas = concrete.pads(plate, fineness)
        return [areas.sum(), *(points * areas[..., None]).sum(axis=(0, 1)) / areas.sum()]

    def test_pads_cover_the_part_on_concrete(self):
        overhanging = evolve(PLATE, concrete=Rectangle(-10, 999, -999, 70))
        assert self.moments(overhanging) == approx([170 * 100, 75, 20])
        assert self.moments(DISC) == approx([math.pi * 100**2, 60, 30])
        half = evolve(DISC, concrete=Rectangle(60, 999, -999, 999))
        assert self.moments(half) == approx(
            [math.pi * 5000, 60 + 400 / (3 * math.pi), 30], rel=1e-4
        )
        for nothing in None, Rectangle(200, 999, -999, 999):
            points, areas = concrete.pads(evolve(PLATE, concrete=nothing), 1)
            assert len(points) == len(areas) == 0

    @pytest.mark.parametrize(
        ("t", "fineness", "size"), [(4, 1, 200 / 20), (10, 1, 15), (20, 1, 200 / 12), (10, 2, 7.5)]
    )
    def test_pads_narrow_towards_the_rim(self, t, fineness, size):
        """1.5·t, within a 20th and a 12th of the plate. At the rim 0.3 of that, plus 0.6 of the
        distance. Away from the steelwork they grow by 0.15 of the distance."""
        points, _ = concrete.pads(evolve(PLATE, thickness=t), fineness)
        middles, where = np.unique(points.mean(axis=1)[:, 0].round(6), return_index=True)
        widths = np.ptp(points[where, :, 0], axis=1) * 4 / 3

        def wanted(x):
            rim = 0.3 * size + 0.6 * np.minimum(x + 40, 160 - x)
            steel = np.min([abs(x), abs(x - 120), (abs(x - 60) - 40).clip(0)], axis=0)
            return np.minimum(rim, size + 0.15 * steel)

        within = middles[:, None] + widths[:, None] * np.arange(-0.495, 0.5, 0.01)
        sizes_in_each = widths * (1 / wanted(within)).mean(axis=1)
        assert len(widths) == math.ceil(sizes_in_each.sum())
        assert sizes_in_each == approx(sizes_in_each.mean(), rel=0.01)

    def test_a_narrow_strip_has_six_pads_and_more_at_its_rims(self):
        strip = evolve(PLATE, concrete=Rectangle(50, 62, -999, 999))
        assert len(np.unique(concrete.pads(strip, 1)[0].mean(axis=1)[:, 0].round(6))) == 6

    def test_sectors_come_in_eights_and_are_at_most_1_4_pads_long(self):
        points, _ = concrete.pads(DISC, 1)
        radii = np.linalg.norm(points - DISC.outline.centre, axis=-1)
        middles, counts = np.unique(radii.mean(axis=1).round(6), return_counts=True)
        assert counts[-1] == 8 * math.ceil(2 * math.pi * 100 / (1.4 * 15) / 8) == 32
        assert counts[0] == 8
        assert np.diff(middles).max() == approx(15, rel=0.12) and 100 - middles[-1] < 3.3

    def test_the_area_within_c_of_a_slanted_wall_and_a_rib(self):
        rib = Rib((120, 0), (120, 40), 4, 50, 0)
        plate = evolve(SLANTED, ribs=(rib,), concrete=Rectangle(-20, 999, -999, 999))
        near, far = concrete.contact_areas(plate, Grid(plate, 1), 10).sum(axis=1)
        wall, of_rib = (L * t + 2 * (L + t) * 10 + math.pi * 100 for L, t in [(50, 8), (40, 4)])
        assert (near, near + far) == approx((wall + of_rib, 180 * 120), rel=0.01)
        assert not concrete.contact_areas(evolve(plate, concrete=None), Grid(plate, 0.3), 10).any()

    @pytest.mark.parametrize("turned", [False, True])
    def test_the_pressure_of_a_wedge(self, turned):
        """Two elements of 10 mm², w from -6 to -2 and from -2 to 2: volumes of 40 and 5."""
        w = np.array([[[-6.0, -6], [-2, -2], [2, 2]]])
        found = concrete.bearing(w.mT if turned else w, 10 * np.eye(2), 3, np.array([90.0]))
        assert {name: value.item() for name, value in found.items()} == approx(
            {"near_force": 80, "near_pressure": 12, "far_force": 10, "far_pressure": 3}
        )

    def test_an_element_that_tilts_both_ways_or_not_at_all(self):
        """Rises of 3 and 4 count as one of 5, here from -3.5 to 1.5."""
        w = np.array([[[-4.5, -0.5], [-1.5, 2.5]], [[-2, -2], [-2, -2]], [[1, 1], [1, 1]]])
        found = concrete.bearing(w, np.array([[1.0], [0]]), 1, np.array([7.0, 7, 0]))
        assert found["near_pressure"] == approx([1.75, 2, 0])
        assert found["near_force"] == approx([7, 7, 0])
        assert not found["far_pressure"].any()
