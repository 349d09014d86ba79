"""The mesh and its maps, on plates that are simple enough to mesh by hand.

The rules of meshing and averaging are those of docs/flexible-plate.md.
"""

import math

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

from anchorcalc_plugins.mechanics.flexible_plate.fem import (
    Rectangle,
    Wall,
    concrete,
    maps,
    mesh,
    mitc4,
)
from anchorcalc_plugins.mechanics.flexible_plate.fem.mesh import Grid
from mechanics import shapes as s
from mechanics.parts import DISC, FLAT, PLATE, RIBBED, field, scaled, with_wall


class TestMesh:
    @pytest.mark.parametrize(
        ("t", "fineness", "size"), [(10, 1, 200 / 28), (4, 1, 16 / 3.5), (4, 0.5, 32 / 3.5)]
    )
    def test_the_size_of_fine_elements(self, t, fineness, size):
        grid = Grid(evolve(PLATE, thickness=t), fineness)
        assert grid.size == approx(size)
        along_the_flat = grid.dx[(grid.x[:-1] >= 20) & (grid.x[1:] <= 100)]
        assert 0.9 * size < along_the_flat.min() <= along_the_flat.max() <= size * (1 + 1e-6)

    def test_elements_grow_by_three_tenths_of_their_distance_up_to_a_limit(self):
        """From half the square of 12 away; the limit is 2.5 sizes, or a sixteenth of the side."""
        for right, coarse in (400, 2.5 * 12 / 3.5), (130, 130 / 16):
            anchors = evolve(PLATE.anchors, at=((0, 0),))
            plate = s.plate(
                Rectangle(0, right, 0, 20),
                2,
                evolve(FLAT, walls=(Wall((0, 0), (5, 20), 8),)),
                anchors.at,
                12,
            )
            grid = Grid(plate, 1)
            fine, middles = 12 / 3.5, (grid.x[1:] + grid.x[:-1]) / 2
            assert grid.dx == approx(
                np.minimum(fine + 0.3 * (middles - 5 - 6).clip(0), coarse), rel=0.07
            )

    def test_lines_pass_through_walls_anchors_and_the_edge(self):
        grid = Grid(evolve(PLATE, concrete=Rectangle(-25.5, 999, -30, 77.25)), 1)
        for lines, wanted in (grid.x, [-40, -25.5, 0, 120, 160]), (grid.y, [-4, 10, 24, 60, 77.25]):
            assert [abs(lines - place).min() for place in wanted] == approx([0] * 5, abs=1e-9)
        assert abs(grid.x - 34).min() > 0.1 < abs(grid.x - 20).min()

    def test_a_profile_of_two_walls_has_no_lines_beside_it(self):
        angle = evolve(FLAT, walls=(*FLAT.walls, Wall((20, 10), (20, 50), 8)))
        grid = Grid(evolve(PLATE, profile=angle), 1)
        assert abs(grid.x - 20).min() < 1e-9 and abs(grid.y - 24).min() > 0.1

    @pytest.mark.parametrize(("apart", "kept"), [(2.1, False), (2.3, True)])
    def test_lines_that_crowd_each_other_are_both_left_out(self, apart, kept):
        """Nearer than 0.31 · 200/28 = 2.21."""
        anchors = evolve(PLATE.anchors, at=((50, 60), (50 + apart, 60)))
        lines = Grid(evolve(PLATE, anchors=anchors), 1).x
        assert [abs(lines - x).min() < 1e-9 for x, _ in anchors.at] == [kept, kept]

    @pytest.mark.parametrize("fineness", [1, 0.5])
    def test_the_most_elements(self, fineness):
        large = s.plate(s.rectangle(1500, 1500), 4, s.box(1200, 1200, 5), ((700, 700),), 12)
        grid = Grid(large, fineness)
        assert 0.88 * 6400 < len(grid.dx) * len(grid.dy) / fineness**2 <= 6400

    def test_grading(self):
        even = mesh.graded([2, 12, 13], lambda places: 0 * places + 2.5)
        assert even == approx([2, 4.5, 7, 9.5, 12, 13])
        # With a size of x·ln 2, ∫dx/size is the binary logarithm.
        assert mesh.graded([1, 8], lambda x: x * math.log(2)) == approx([1, 2, 4, 8], rel=1e-3)

    def test_distances_from_the_steelwork(self):
        assert mesh.from_steelwork(PLATE, 0, np.array([-7, 6, 16, 50, 103, 130])) == approx(
            [7, 6, 4, 0, 3, 10]
        )

    def test_shares_of_an_element(self):
        grid = Grid(PLATE, 0.3)
        for share in (0, 1 / 6, 1 / 2, 1):
            x_0, y_0 = grid.x[2] + (share + 0.05) * grid.dx[2], grid.y[1] + 0.45 * grid.dy[1]
            assert grid.share(lambda x, y: (x < x_0) & (y < y_0))[2, 1] == approx(share / 2)  # noqa: B023

    def test_shape_functions_give_a_bilinear_field_and_a_force_keeps_its_place(self):
        grid = Grid(PLATE, 0.3)
        points = np.array([[[-39.0, 89.0], [33.3, 7.7], [159.0, -29.0]]])
        nodes, weights = grid.shape_functions(points)
        assert weights.min() >= 0
        nodal = field(grid, lambda x, y: x * y, lambda x, y: x, lambda x, y: y)[0].reshape(3, -1)
        assert (nodal[0][nodes] * weights).sum(-1) == approx(points.prod(-1))
        spread = grid.spread(points, np.array([[1.0, 0.0, 3.0]]))
        assert (nodal[1:] @ spread).ravel() == approx([(-39 + 3 * 159) / 4, (89 - 3 * 29) / 4])

    def test_no_element_is_above_a_sixteenth_of_a_side_if_a_fine_one_is_not(self):
        grid = Grid(evolve(with_wall((20, 85), (100, 85)), thickness=2, ribs=()), 1)
        assert 0.9 * 120 / 16 < grid.dy.max() <= 120 / 16

    def test_the_most_elements_are_allowed(self, monkeypatch):
        monkeypatch.setattr(mesh, "_MOST", Grid(RIBBED, 1).steel.size)
        assert Grid(RIBBED, 1).size == 50 / 7

    def test_a_map_has_no_element_beyond_the_rim(self):
        disc = scaled(1, is_round=True)
        grid = Grid(disc, 0.5)
        found = maps.fields(disc, grid, np.ones(grid.shape), np.ones(grid.shape), False)
        assert np.linalg.norm(found.nodes - (60, 30), axis=1)[found.elements].min(1).max() < 99.99

    def test_no_stress_counts_beyond_the_rim(self):
        disc = scaled(0.1, is_round=True)
        grid = Grid(disc, 0.5)
        radii = np.hypot(grid.x[:, None] - 6, grid.y - 3)
        assert radii[mitc4.AveragedStress(disc, grid).on_plate].max() == approx(10)

    def test_sectors_are_at_most_1_4_pads_long(self):
        """2π·100/(1.4·15/1.15) is 34.4, and they come in eights."""
        points, _ = concrete.pads(evolve(scaled(1, is_round=True), concrete=s.WIDE), 1.15)
        radii = np.linalg.norm(points - (60, 30), axis=-1).mean(axis=1)
        assert np.isclose(radii, radii.max()).sum() == 40

    def test_concrete_that_only_touches_the_plate_has_no_pads(self):
        beside = evolve(with_wall((20, 10), (160, 10)), concrete=Rectangle(160, 999, -999, 999))
        assert not len(concrete.pads(beside, 1)[0])

    def test_a_strip_of_no_width_is_the_steelwork_itself(self):
        near = concrete.contact_areas(RIBBED, Grid(RIBBED, 1), 0)[0]
        assert near.sum() == approx(80 * 8 + 50 * 6, rel=0.1)


class TestMaps:
    def test_pressure_follows_the_deflection_where_there_is_concrete(self):
        plate = evolve(PLATE, concrete=Rectangle(0, 999, -999, 60))
        grid = Grid(plate, 0.3)
        w, stress, _ = field(grid, lambda x, y: x - 100, lambda x, y: y + 30)[0]
        found = maps.fields(plate, grid, w, stress, False)
        x, y = found.nodes.T
        assert (found.deflection, found.stress) == (approx(x - 100), approx(y + 30))
        assert found.pressure == approx(plate.k_c * (100 - x).clip(0) * (x >= 0) * (y <= 60.001))
        assert not maps.fields(evolve(plate, concrete=None), grid, w, stress, False).pressure.any()

    def test_a_round_plate_is_drawn_to_its_rim_and_no_higher_than_its_peak(self):
        grid = Grid(DISC, 0.3)
        w = field(grid, lambda x, y: 200 + x + y)[0, 0]
        found = maps.fields(DISC, grid, w, w, False)
        assert np.linalg.norm(found.nodes - (60, 30), axis=1).max() == approx(100)
        assert found.deflection == approx(200 + found.nodes.sum(axis=1))
        assert found.stress.max() == approx(w[DISC.outline.holds(grid.x[:, None], grid.y)].max())
        corners = found.nodes[found.elements] @ (1, 1j)
        area = (corners.conj() * np.roll(corners, -1, axis=1)).imag.sum() / 2
        assert area == approx(math.pi * 100**2, rel=0.02)
