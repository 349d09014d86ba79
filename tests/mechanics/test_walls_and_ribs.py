"""Walls and ribs on the plate, in fields that are simple enough to integrate by hand.

The rules of meshing and averaging are those of docs/flexible-plate.md.
"""

import math

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

from anchorcalc_plugins.mechanics.flexible_plate.fem import Profile, Rib, Wall, walls
from anchorcalc_plugins.mechanics.flexible_plate.fem.mesh import Grid
from anchorcalc_plugins.mechanics.flexible_plate.fem.rib_roots import root_flexibility
from anchorcalc_plugins.mechanics.flexible_plate.fem.ribs import Beam
from anchorcalc_plugins.mechanics.flexible_plate.fem.walls import Walls
from mechanics import shapes as s
from mechanics.parts import FLAT, NU, PLATE, RIBBED, SLANTED, E, G, field, with_wall


class TestWalls:
    K = E * 8 / (80 / 4)

    def energy(self, plate, **fields):
        grid = Grid(plate, 0.5)
        nodes, matrices = walls.Walls(plate, grid).stiffness()
        u = field(grid, **fields)[0].reshape(3, -1).T[nodes].reshape(-1, 12)
        return np.einsum("pi,pij,pj", u, matrices, u)

    def forces(self, plate, **fields):
        grid = Grid(plate, 1)
        found = walls.Walls(plate, grid).forces(field(grid, **fields).reshape(1, 3, -1))
        return [found[f"wall_{name}"].ravel() for name in ("tension", "compression", "moment")]

    def test_springs(self):
        assert self.energy(SLANTED, w=2) == approx(self.K * 50 * 4)
        assert self.energy(SLANTED, beta_x=1, beta_y=3) == approx(self.K * 64 / 12 * 50)
        box = evolve(PLATE, profile=s.box(48, 48, 8))
        assert self.energy(box, w=1, beta_x=1) == approx(E * 8 / 12 * 160)

    def test_the_ends_are_averaged_over_a_quarter_of_the_profile(self):
        """w runs from -30 to 50 along the flat, and the window is 20."""
        tension, compression, _ = self.forces(PLATE, w=lambda x, y: x - 50)
        assert (tension[0], compression[0]) == approx((20 * self.K, 40 * self.K), rel=0.005)

    def test_the_moment_of_a_single_wall(self):
        tension, compression, moment = self.forces(SLANTED, w=-1, beta_x=2, beta_y=-3)
        assert (tension[0], compression[0]) == approx((self.K, 0))
        assert moment[0] == approx(self.K * 64 / 12 * (1.6 + 1.8))
        assert self.forces(SLANTED, w=1)[0] == 0

    def test_each_wall_has_its_own_mean_unless_it_is_shorter_than_the_window(self):
        def tensions(length):
            thick = Wall((20, 10), (20, 10 + length), 16)
            return self.forces(
                evolve(PLATE, profile=evolve(FLAT, walls=(*FLAT.walls, thick))), w=-1
            )[0]

        assert tensions(20) == approx([self.K, 2 * self.K])
        # From its middle, 10 reach all 12 of it and √(10² - 6²) = 8 of the other.
        assert tensions(12) == approx([self.K, (2 * 12 + 8) / 20 * self.K], rel=0.03)

    def test_windows(self):
        assert walls.stations((0, 0), (6, 12), 3) == approx(np.array([[1, 2], [3, 6], [5, 10]]))
        assert walls.window_centres((0, 1), (10, 1), 3, 4)[:, 0] == approx([2, 5, 8])
        assert walls.window_centres((0, 1), (10, 1), 3, 30) == approx(np.array([[5, 1]]))
        points = walls.stations((0, 0), (8, 0), 4)
        mean = walls.running_mean(np.array([[3.5, 0]]), points, np.full(4, 2.0), 4)
        assert mean[0] == approx(np.array([0.5, 2, 1.5, 0]) / 4)


class TestRibs:
    def rotation(self, profile, *ribs):
        plate = s.plate(s.rectangle(600, 600), 20, profile, ((250, 250),), 12, ribs)
        return root_flexibility(ribs[0], plate)[1]

    def wall(self, t, factor):
        return approx(12 * (1 - NU**2) / (E * t**3 * factor))

    def test_a_root_on_a_face(self):
        def at(y, h=60):
            return self.rotation(s.box(205, 205, 5), Rib((102.5, y), (200, y), 8, h, 0))

        assert at(0) == self.wall(5, 30 + 100 * (60 / (2 * math.hypot(100, 2.5))) ** 3)
        assert at(70) == self.wall(5, 7 * 60 / 5)
        assert at(100 - 12.5) == 0 < at(100 - 13)  # 5 + 8 from the corner

    def test_a_root_on_a_tube_spans_to_the_next_rib_or_across_it(self):
        ribs = s.radial_ribs(100, 200, 6, 0, 8, 60, 0)
        tube = s.tube(200, 4)
        assert self.rotation(tube, *ribs) == self.wall(4, 30 + 100 * 0.6**3)
        assert self.rotation(tube, ribs[0]) == self.wall(4, 30 + 100 * 0.3**3)
        assert self.rotation(s.tube(200, 4, 12), *ribs) == self.wall(4, 30 + 100 * 0.6**3)

    def test_a_root_on_a_flat_has_no_support(self):
        halves = Profile((Wall((-100, 0), (0, 0), 5), Wall((0, 0), (100, 0), 5)), 200, 5)
        assert self.rotation(halves, Rib((20, 2.5), (20, 100), 8, 60, 0)) == self.wall(5, 30)

    @pytest.mark.parametrize(("degrees", "clamped"), [(29, True), (31, False)])
    def test_a_rib_continues_a_wall_within_30_degrees(self, degrees, clamped):
        tip = 100 + 50 * math.cos(math.radians(degrees)), 50 * math.sin(math.radians(degrees))
        assert (self.rotation(s.flat(200, 5), Rib((100, 0), tip, 8, 60, 0)) == 0) == clamped

    @pytest.mark.parametrize(("gap", "span"), [(5, 2 * math.hypot(50, 10)), (5.5, math.inf)])
    def test_a_web_supports_a_flange_that_it_touches(self, gap, span):
        tee = Profile((Wall((-100, 0), (100, 0), 10), Wall((0, -100), (0, -gap), 6)), 200, 6)
        rib = Rib((50, 5), (50, 100), 8, 100, 0)
        assert self.rotation(tee, rib) == self.wall(10, min(30 + 100 * (100 / span) ** 3, 70))

    def test_a_web_that_ends_beyond_a_flange_does_not(self):
        for x in (-120, 120):
            apart = Profile((Wall((-100, 0), (100, 0), 10), Wall((x, -100), (x, 0), 6)), 200, 6)
            assert self.rotation(apart, Rib((50, 5), (50, 99), 8, 100, 0)) == self.wall(10, 30)

    def test_a_tapered_rib(self):
        """63 long, 60 to 12 high, so the depth with the plate is 70 - s·48/63."""
        rib = Rib((60, 14), (60, 77), 6, 60, 12)
        plate = evolve(PLATE, ribs=(rib,))
        grid = Grid(plate, 1)
        beam = Beam(rib, plate, grid)
        assert beam.count == 9  # 63 over 200/28
        ties = 3.5 + 7 * np.arange(9)
        assert field(grid, lambda x, y: y)[0, 0].ravel() @ beam.ties == approx(14 + ties)
        at = (np.arange(1000) + 0.5) / 1000 * ties[5]
        h = 70 - at * 48 / 63
        work = (ties[5] - at) * (ties[8] - at) / (E * 6 * h**3 / 12) + 1 / (5 / 6 * G * 6 * h)
        root = 1 / (E * 8) + ties[5] * ties[8] * 12 * (1 - NU**2) / (E * 8**3 * 30)
        assert beam.flexibility[5, 8] - root == approx(work.mean() * ties[5], rel=1e-4)

        found = {name: v.item() for name, v in beam.forces(-100 * np.eye(9)[:, 8:]).items()}
        cuts = ties - 3.5
        last_window = np.array([6, 7, 7]) / 20
        assert found == approx(
            {
                "rib_shear": 100,
                "rib_moment": 5950,
                "rib_stress": max(100 * (59.5 - cuts) / (60 - cuts * 48 / 63) ** 2),
                "rib_foot_normal": 100 / 20,
                "rib_foot_along": 1.5 * 82.5 / (last_window @ (60 - ties[6:] * 48 / 63)),
                "rib_root_normal": 6 * 5950 / 60**2,
                "rib_root_along": 100 / 60,
            }
        )

    def test_a_short_rib_as_stiff_as_a_wall(self):
        rib = Rib((60, 14), (60, 24), 6, 60, 12)
        plate = evolve(PLATE, ribs=(rib,), ribs_as_walls=True)
        stiffness = np.linalg.inv(Beam(rib, plate, Grid(plate, 1)).flexibility)
        assert stiffness == approx(np.eye(4) * E * 6 / 20 * 10 / 4)


class TestSteelwork:
    @pytest.mark.parametrize(("length", "count"), [(80, 34), (50, 21), (1, 2)])
    def test_a_wall_has_three_springs_to_an_element_and_a_window_to_every_other(
        self, length, count
    ):
        plate = with_wall((20, 10), (20 + length, 10))
        walls = Walls(plate, Grid(plate, 1))
        assert len(walls.stiffness()[0]) == count
        assert len(walls._mean) == (count // 2 + 2 if length > 20 else 1)

    def test_the_moment_on_a_wall_is_that_of_its_worst_window(self):
        """The slope is x, whose mean over the last 20 is 90."""
        grid = Grid(RIBBED, 1)
        u = np.zeros((1, 3, *grid.shape))
        u[0, 2] = grid.x[:, None]
        found = Walls(RIBBED, grid).forces(u.reshape(1, 3, -1))["wall_moment"]
        assert found == approx(210_000 * 8 / 20 * 8**2 / 12 * 90, rel=0.002)

    def test_a_rib_has_a_tie_to_an_element(self):
        assert Beam(RIBBED.ribs[0], RIBBED, Grid(RIBBED, 1)).count == 7

    def test_rounding_leaves_a_wall_straight(self):
        walls = (*RIBBED.profile.walls, Wall((100, 10), (150, 10.00001), 8))
        assert evolve(RIBBED.profile, walls=walls).is_straight

    def test_a_root_is_clamped_up_to_both_thicknesses_from_a_corner(self):
        rib = Rib((100, 87), (200, 87), 8, 60, 0)
        plate = s.plate(s.rectangle(600, 600), 20, s.box(205, 205, 5), ((250, 250),), 12, (rib,))
        assert root_flexibility(rib, plate)[1] == 0
