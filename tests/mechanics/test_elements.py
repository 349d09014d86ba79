"""The elements against closed forms in Timoshenko and Woinowsky-Krieger, Theory of Plates and
Shells, 2nd edition, and against beam theory."""

import math

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

from anchorcalc_plugins.mechanics.flexible_plate.fem import Circle, Model, Profile, Rib, Wall, mitc4
from anchorcalc_plugins.mechanics.flexible_plate.fem.banded import Factorised
from anchorcalc_plugins.mechanics.flexible_plate.fem.body import Body
from anchorcalc_plugins.mechanics.flexible_plate.fem.mesh import Grid
from anchorcalc_plugins.mechanics.flexible_plate.fem.rib_roots import root_flexibility
from anchorcalc_plugins.mechanics.flexible_plate.fem.ribs import Beam
from mechanics import shapes as s
from mechanics.parts import DISC, NU, PLATE, E, G, field


def under_pressure(outline, corners, t):
    """The greatest deflection and stress under 1 N/mm², on a stiff line that lets it turn."""
    support = Profile(s.closed(corners, 10), 10, 0)
    body = Body(s.plate(outline, t, support, ((0, 0),), 12), 0.5 if t < 5 else 1)
    u = np.tensordot(body.pad_areas, body.pads.u, 1).reshape(1, 3, *body.grid.shape)
    i, j = abs(body.grid.x).argmin(), abs(body.grid.y).argmin()
    return u[0, 0, i, j], body.stress(u)[0, i, j], E * t**3 / (12 * (1 - NU**2))


def test_a_thin_simply_supported_square_does_not_lock():
    a, t = 400, 2
    corners = [(-200, -200), (200, -200), (200, 200), (-200, 200)]
    w, stress, D = under_pressure(s.rectangle(a, a), corners, t)
    assert w == approx(0.00406 * a**4 / D, rel=0.01)  # Table 8
    assert stress == approx(6 * 0.0479 * a**2 / t**2, rel=0.01)


@pytest.mark.parametrize("t", [10, 40])
def test_a_simply_supported_disc_with_its_shear(t):
    R = 200
    w, stress, D = under_pressure(Circle((0, 0), 2 * R), s.ring(R, 96), t)
    bending, shear = (5 + NU) / (1 + NU) * R**4 / (64 * D), R**2 / (4 * 5 / 6 * G * t)
    assert w == approx(bending + shear, rel=0.015)
    # m_r = m_t = (3 + ν)·R²/16 at the centre. Their mean falls by (1 + ν)·r²/8, and the mean
    # of r² over a square of side 2·t is 2·t²/3.
    m = (3 + NU) * R**2 / 16 - (1 + NU) / 8 * 2 * t**2 / 3
    assert stress == approx(6 * m / t**2, rel=0.015)


def test_a_wide_plate_on_its_bed_is_a_beam_on_an_elastic_foundation():
    """Hetényi: under a line load q, w = q·λ/(2·k), and contact ends at π/(2·λ) if it cannot pull,
    which raises the deflection by coth(π/2)."""
    t, k, q = 10, 30.0, 100
    strip = s.plate(s.rectangle(600, 240), t, s.flat(600, 10), ((0, 0),), 12)
    fields = Model(evolve(strip, k_c=k), 2).fields(s.load(-q * 600 / 1e3))
    lam = (k / (4 * E * t**3 / (12 * (1 - NU**2)))) ** 0.25
    middle = np.linalg.norm(fields.nodes, axis=1).argmin()
    e = k / (4 * lam**2 * 5 / 6 * G * t)  # shear raises a bonded beam's by (1 + 2·e)/√(1 + e)
    expected = q * lam / 2 / math.tanh(math.pi / 2) * (1 + 2 * e) / math.sqrt(1 + e)
    assert fields.pressure[middle] == approx(expected, rel=0.02)


def test_a_rib_is_a_timoshenko_cantilever():
    rib = Rib((40, 37.5), (120, 37.5), 8, 60, 60)
    plate = evolve(s.square(12), ribs=(rib,))
    beam = Beam(rib, plate, Body(plate, 1).grid)
    L, h = 80 * (1 - 0.5 / beam.count), 60 + 12
    expected = L**3 / (3 * E * 8 * h**3 / 12) + L / (5 / 6 * G * 8 * h) + 1 / (E * 5)
    assert beam.flexibility[-1, -1] == approx(expected, rel=1e-3)

    # 10 N/mm all along: V = 800 and M = 32,000 at the root
    forces = beam.forces(np.full((beam.count, 1), 800 / beam.count))
    window = plate.weld_length
    assert {name: value.item() for name, value in forces.items()} == approx(
        {
            "rib_shear": 800,
            "rib_moment": 32_000,
            "rib_stress": 32_000 / (8 * 60**2 / 6),
            "rib_foot_normal": 10,
            "rib_foot_along": 1.5 * 10 * (80 - window / 2) / 60,
            "rib_root_normal": 32_000 / (60**2 / 6),
            "rib_root_along": 800 / 60,
        },
        rel=0.01,
    )


def test_a_root_is_clamped_only_where_a_wall_takes_it_in_its_own_plane():
    def flexibility(plate, root, tip):
        rib = Rib(root, tip, 8, 60, 10)
        return root_flexibility(rib, evolve(plate, ribs=(rib,)))[1]

    assert flexibility(s.square(12), (40, 37.5), (120, 37.5)) == 0
    assert flexibility(s.square(12), (40, 40), (70, 70)) == 0
    assert flexibility(s.column(), (0, 100), (0, 170)) == 0
    assert flexibility(s.column(), (100, 92.5), (170, 92.5)) == 0
    D_wall = E * 5**3 / 10.92
    on_a_face = flexibility(s.square(12), (40, 0), (120, 0))
    assert 1 / on_a_face == approx(D_wall * (30 + 100 * (60 / 75) ** 3), rel=0.02)


def test_a_flat_in_two_lengths_is_still_one_straight_wall():
    halves = Wall((-110, 45), (0, 45), 10), Wall((0, 45), (110, 45), 10)
    split = evolve(s.bracket(), profile=Profile(halves, 220, 10))
    load = s.load(5, Mx=0.225)
    assert Model(split).forces(load).N == approx(Model(s.bracket()).forces(load).N, rel=0.005)


class TestElement:
    """uᵀ·K·u of a rectangle 6 × 4 × 2 about its centre, where ∫x² = 72 and ∫y² = 32."""

    D, S, TWIST = E * 2**3 / (12 * (1 - NU**2)), 5 / 6 * G * 2, (1 - NU) / 2

    @pytest.mark.parametrize(
        ("nodal", "bending", "shear"),
        [
            (lambda x, y: (1 + 2 * x + 3 * y, 2, 3), 0, 0),
            (lambda x, y: (2 * x + 3 * y, 0, 0), 0, 13 * 24),
            (lambda x, y: (0, 2 * x, 3 * y), (4 + 9 + 2 * NU * 6) * 24, 0),
            (lambda x, y: (x * y, y, x), 4 * TWIST * 24, 0),
            (lambda x, y: (0, 2 * y, 3 * x), 25 * TWIST * 24, 4 * 32 + 9 * 72),
            (lambda x, y: (0, x * y, 0), 32 + TWIST * 72, 0),
            (lambda x, y: (0, 0, x * y), 72 + TWIST * 32, 0),
        ],
    )
    def test_energy(self, nodal, bending, shear):
        (K,) = mitc4.stiffness(np.array([6.0]), np.array([4.0]), 2)
        u = np.ravel([nodal(x, y) for x, y in [(-3, -2), (3, -2), (3, 2), (-3, 2)]])
        assert u @ K @ u == approx(self.D * bending + self.S * shear, abs=1e-3)

    @pytest.mark.parametrize("plate", [PLATE, DISC])
    def test_the_stress_of_an_even_curvature(self, plate):
        grid = Grid(plate, 0.4)
        stress = mitc4.AveragedStress(plate, grid)
        u = field(grid, 0, lambda x, y: 2 * x + 5 * y, lambda x, y: x - 3 * y)
        sx, sy = (5 * E / (1 - NU**2) * k for k in (2 - 3 * NU, 2 * NU - 3))
        tau = 5 * G * (5 + 1)
        assert stress(u)[0][stress.on_plate] == approx(
            math.sqrt(sx**2 - sx * sy + sy**2 + 3 * tau**2)
        )

    def test_a_kink_is_spread_over_the_square(self):
        grid = Grid(PLATE, 1)
        u = field(grid, beta_y=lambda x, y: 1.0 * (y > 60.001))  # within the element above y = 60
        stress = mitc4.AveragedStress(PLATE, grid)(u)[0, 5]
        spread = 5 * E / (1 - NU**2) * math.sqrt(1 - NU + NU**2) / 28
        assert stress[abs(grid.y - 60).argmin()] == approx(spread)
        assert not stress[grid.y <= 60 - 14].any()


def test_block_elimination_is_a_dense_solution():
    rng, first = np.random.default_rng(0), np.arange(12).reshape(4, 3)[:-1, :-1].ravel()
    nodes, roots = first[:, None] + np.array([0, 3, 4, 1]), rng.normal(size=(6, 12, 12))
    matrices, dense, forces = roots @ roots.mT, np.zeros((36, 36)), np.zeros((36, 2))
    for element, matrix in zip(nodes, matrices, strict=True):
        rows = (3 * element[:, None] + np.arange(3)).ravel()
        dense[np.ix_(rows, rows)] += matrix
    forces[::3] = rng.normal(size=(12, 2))
    found = Factorised((4, 3), [(nodes, matrices)]).displacements(forces[::3])
    assert found == approx(np.linalg.solve(dense, forces).reshape(12, 3, 2).T)
