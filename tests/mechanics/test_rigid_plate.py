"""The rigid plate, backwards: a plane of strain gives loads by statics, and must be found again."""

import math
from functools import cache

import numpy as np
import pytest
from pytest import approx

from anchorcalc import Patch
from anchorcalc_plugins.mechanics.rigid_plate import solver
from anchorcalc_plugins.mechanics.rigid_plate.disc import disc_stiffness
from anchorcalc_plugins.mechanics.rigid_plate.plane import Plane
from anchorcalc_plugins.mechanics.rigid_plate.solver import bear_on_anchors, bear_on_concrete

E_C, E_S = 30_000, 210_000


def patch(left, right, bottom, top, *circle):
    return Patch(((left, bottom), (right, bottom), (right, top), (left, top)), *circle)


def cut(corners, plane):
    """The part of a convex polygon where a + b·x + c·y is not positive."""
    z = plane[0] + corners @ plane[1:]
    before, z_before = np.roll(corners, 1, axis=0), np.roll(z, 1)
    crosses = z * z_before < 0
    crossing = corners + (before - corners) * (z / np.where(crosses, z - z_before, 1))[:, None]
    return np.stack([crossing, corners], axis=1)[np.column_stack([crosses, z <= 0])]


def polygon(bed):
    """A circle counts as 2000 sides, which lose a millionth or two of its area."""
    if not bed.radius:
        return np.array(bed.corners, float)
    angles = np.arange(2000) * math.pi / 1000
    corners = bed.centre + bed.radius * np.column_stack([np.cos(angles), np.sin(angles)])
    for (x_1, y_1), (x_2, y_2) in zip(bed.corners, bed.corners[1:] + bed.corners[:1], strict=True):
        corners = cut(corners, np.array([x_2 * y_1 - x_1 * y_2, y_2 - y_1, x_1 - x_2]))
    return corners


def integrals(corners):
    """Of (1, x, y)ᵀ·(1, x, y), by triangles: the middles of the sides are exact for a quadratic."""
    a, b = corners, np.roll(corners, -1, axis=0)
    areas = np.tile(a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0], 3) / 2
    middles = np.column_stack([np.ones(len(areas)), np.vstack([a, b, a + b]) / 2])
    return middles.T * areas / 3 @ middles


POINTS = np.array([[-30.0, 110, 110, -30, 50], [-40, -40, 60, 70, 10]])
OBLONG = patch(-60, 140, -70, 90)
BEDS = {
    "oblong": OBLONG,
    "round": patch(-999, 999, -999, 999, (40, 10), 120),
    "round, at an edge": patch(-50, 999, -999, 999, (40, 10), 120),
    "round, in a corner": patch(-999, 130, -60, 999, (40, 10), 120),
}
#: In millionths: all lifted, all pressed, and neutral axes that cut off 3, 4 and 5 corners.
STRAINS = 1e-6 * np.array(
    [[900, 1, -2], [-500, 1, 2], [600, -5, -4], [100, 6, 1], [90, -1, 7], [-300, 3, -2],
     [0, 5, 0], [200, 0, -4], [-200, 0, 0]]
).T  # fmt: skip


@cache
def statics(bed):
    """The anchors' forces for each mm² of them, and the concrete's force and its two moments."""
    stresses = E_S * (STRAINS[0] + POINTS.T @ STRAINS[1:]).clip(0)
    pressed = [-E_C * integrals(cut(polygon(bed), plane)) @ plane for plane in STRAINS.T]
    return stresses, np.array(pressed).T


def assert_found_again(bed, A_s=150.0, scale=1.0):
    stresses, pressed = statics(bed)
    N = stresses * A_s
    loads = np.vstack([N.sum(axis=0), POINTS @ N]) - pressed
    found = bear_on_concrete(POINTS, bed, A_s, scale * loads)
    rel = 1e-4 if bed.radius else 1e-8
    assert found.is_plane and not found.unsolved.any()
    assert found.N / scale == approx(N, rel=rel, abs=1e4 * rel)
    assert ((found.N > 0) == (N > 0)).all()
    assert found.C / scale == approx(pressed[0], rel=rel) and found.C[0] == 0
    assert found.C_at[:, 1:] == approx(pressed[1:, 1:] / pressed[0, 1:], abs=100 * rel)
    assert np.isfinite(found.C_at).all()
    assert found.strain / scale == approx(STRAINS, rel=rel, abs=1e-5 * rel)


class TestOnConcrete:
    @pytest.mark.parametrize("bed", BEDS)
    @pytest.mark.parametrize("scale", [1, 1e-12])
    def test_the_plane_is_found_again(self, bed, scale):
        assert_found_again(BEDS[bed], scale=scale)

    @pytest.mark.parametrize("many", [2, 100])
    def test_each_case_may_have_its_own_anchor(self, many, monkeypatch):
        monkeypatch.setattr(solver, "_MANY", many)
        assert_found_again(OBLONG, np.linspace(50, 450, 9))

    @pytest.mark.parametrize("full_steps", [0, 2])
    def test_damped_steps_find_it_too(self, full_steps, monkeypatch):
        monkeypatch.setattr(solver, "_FULL_STEPS", full_steps)
        assert_found_again(OBLONG)

    def test_a_textbook_base(self):
        """Two anchors of 1000/7 mm², 250 from the pressed edge, count as 2000 mm² of concrete. With
        a width of 60, 60·x²/2 = 2000·(250 - x) gives x = 100, and a lever arm of 250 - 100/3."""
        points, bed = np.array([[250.0, 250], [-20, 20]]), patch(0, 300, -30, 30)
        found = bear_on_concrete(points, bed, 1000 / 7, np.array([[0], [6.5e6], [0]]))
        assert found.N.ravel() == approx([15e3, 15e3]) and found.C == approx(30e3)
        assert found.C_at.ravel() == approx([100 / 3, 0], abs=1e-6)
        assert found.pressure_under(bed) == approx(2 * 30e3 / (60 * 100))

    def test_one_anchor_in_an_array_serves_all_cases(self):
        assert_found_again(OBLONG, np.array([150.0]))

    @pytest.mark.parametrize("bed", ["oblong", "round, in a corner"])
    def test_the_first_guess_has_every_anchor_and_the_whole_bed_at_work(self, bed, monkeypatch):
        newton, starts, bed = solver._newton, [], BEDS[bed]
        monkeypatch.setattr(solver, "_newton", lambda *a: starts.append(a[-1]) or newton(*a))
        bear_on_concrete(POINTS, bed, 150.0, np.zeros((3, 1)))
        half = np.array([120, 120] if bed.radius else [100, 80])
        anchors = np.column_stack([np.ones(5), (POINTS.T - (40, 10)) / half])
        concrete = integrals((polygon(bed) - (40, 10)) / half) * half.prod() / (7 * 150)
        wanted = (anchors.T @ anchors + concrete)[np.triu_indices(3)]
        assert starts[0].ravel() == approx(wanted, rel=1e-4, abs=1e-9)

    def test_the_plate_may_lever_on_a_sliver(self):
        """The anchor is 0.1 from the edge: 200·x²/2 = 7·500·(0.1 - x) gives x = 0.099716."""
        bed, loads = patch(-100, 100, -100, 100), np.array([[0], [1e5], [0]])
        found = bear_on_concrete(np.array([[-99.9], [0]]), bed, 500.0, loads)
        assert found.N == approx(1e5 / (0.1 - 0.099716 / 3), rel=1e-5)

    def test_a_sliver_that_rounding_blurs_is_rather_unsolved_than_wrong(self):
        """The same at 0.05 from the edge, where x = 0.049929."""
        bed, loads = patch(-100, 100, -100, 100), np.array([[0], [1e5], [0]])
        found = bear_on_concrete(np.array([[-99.95], [0]]), bed, 500.0, loads)
        assert found.unsolved[0] or found.N == approx(1e5 / (0.05 - 0.049929 / 3), rel=2e-5)

    def test_no_load_gives_no_force(self):
        found = bear_on_concrete(POINTS, OBLONG, 150.0, np.zeros((3, 1)))
        assert not (found.N.any() or found.C.any() or found.strain.any() or found.unsolved.any())
        assert not np.signbit(found.C).any()

    def test_an_anchor_on_the_neutral_axis_is_not_in_tension(self):
        """The textbook base, with a third anchor just beyond x = 100. It draws the axis a ninth
        of the way to itself: 1000 mm² against 60·100 + 2000."""
        for beyond, N in (1e-7, 0), (0.01, 15e3 * 0.01 * 8 / 9 / 150):
            points = np.array([[250, 250, 100 + beyond], [-20, 20, 0]])
            loads = np.array([[0], [6.5e6], [0]])
            found = bear_on_concrete(points, patch(0, 300, -30, 30), 1000 / 7, loads)
            assert found.N[2, 0] == approx(N, rel=1e-3)

    def test_where_full_steps_go_round_in_circles(self):
        """Two of the anchors stand beyond the bed. The case is solved among quicker ones."""
        points, bed = np.array([[80.0, 70, -50], [-30, 70, 70]]), patch(-100, 60, -100, 100)
        loads = np.array([[-9e3, 0, 0], [7e3, -2e5, 4e5], [1e3, 9e5, 0], [7e3, -2.001e5, 4e5]]).T
        found = bear_on_concrete(points, bed, 20.0, loads)
        assert not found.unsolved.any()
        for plane, N, load in zip(found.strain.T, found.N.T, loads.T, strict=True):
            pressed = E_C * integrals(cut(polygon(bed), plane)) @ plane
            assert np.array([N.sum(), *points @ N]) + pressed == approx(load, abs=0.1)

    def test_what_would_tip_over_is_unsolved(self, monkeypatch):
        """Nothing holds the plate down behind its bed, so it cannot be pushed beyond its anchor."""
        monkeypatch.setattr(solver, "_MOST_STEPS", 50)
        loads = -1e3 * np.array([[1, 1], [40, 200], [10, 10]])
        found = bear_on_concrete(np.array([[150.0], [10]]), OBLONG, 150.0, loads)
        assert found.unsolved.tolist() == [False, True]
        assert found.C == approx([1e3, 0])


class TestManyCases:
    """They start from a table of solved loads, here a small one."""

    SHAPE = np.array([[1.0] * 4, [-0.7, 0.7, 0.7, -0.7], [-0.6, -0.6, 0.5, 0.8]])

    @pytest.fixture(autouse=True)
    def few_are_many(self, monkeypatch):
        monkeypatch.setattr(solver, "_MANY", 2)
        monkeypatch.setattr(solver, "_CELLS", 2)
        yield
        solver._table.cache_clear()

    @pytest.mark.parametrize("bed", ["oblong", "round"])
    def test_the_plane_is_found_again(self, bed):
        assert_found_again(BEDS[bed])

    def test_a_load_of_the_table_starts_in_equilibrium(self):
        loads = np.array([[1, 0.5, 0], [-1, 0, 0.5], [0, -1, 1], [0.5, 0.5, -1], [-0.5, 1, 0]]).T
        plane = solver._solve(solver._start_nearby(self.SHAPE, 30.0, loads), loads)
        square = polygon(patch(-1, 1, -1, 1))
        pressed = np.array([30 * integrals(cut(square, one)) @ one for one in plane.T]).T
        assert self.SHAPE @ (self.SHAPE.T @ plane).clip(0) + pressed == approx(loads, abs=1e-6)

    def test_it_serves_from_that_many_cases_on(self):
        solver._table.cache_clear()
        for count in 1, 2:
            bear_on_concrete(POINTS, OBLONG, 150.0, np.ones((3, count)))
            assert solver._table.cache_info().currsize == count - 1

    def test_a_bad_start_is_given_up(self, monkeypatch):
        monkeypatch.setattr(solver, "_MOST_STEPS", 20)
        bad = np.array([[1, np.nan] * 4 + [1]] * 6)
        monkeypatch.setattr(solver, "_start_nearby", lambda *a: bad[:, : a[-1].shape[1]])
        assert_found_again(OBLONG)

    def test_a_load_that_is_no_number_is_unsolved(self, monkeypatch):
        monkeypatch.setattr(solver, "_MOST_STEPS", 20)
        loads = np.array([[-1e3, np.nan], [0, 0], [0, 0]])
        assert bear_on_concrete(POINTS, OBLONG, 150.0, loads).unsolved.tolist() == [False, True]


class TestPressedAreas:
    """The integrals of 1, x, y, x², xy and y²."""

    def test_of_a_square(self):
        planes = np.array([[-1.0, 0, 0], [1, 0, 0], [0, -2, 0], [0, 3, 3]]).T
        whole, none, right, lower_left = solver._contact_stiffness(planes).T
        assert whole == approx([4, 0, 0, 4 / 3, 0, 4 / 3])
        assert right == approx([2, 1, 0, 2 / 3, 0, 2 / 3]) and not none.any()
        assert lower_left == approx([2, -2 / 3, -2 / 3, 2 / 3, 0, 2 / 3])

    def test_of_a_disc(self):
        """Halved by the neutral axis, and then again by an edge."""
        plane = np.array([[0.0], [-2], [0]])
        half = disc_stiffness(patch(-9, 9, -9, 9, (1, 2), 3), plane).ravel()
        assert half == approx([math.pi / 2, 2 / 3, 0, math.pi / 8, 0, math.pi / 8])
        quarter = disc_stiffness(patch(-9, 9, 2, 9, (1, 2), 3), plane).ravel()
        assert quarter == approx([math.pi / 4, 1 / 3, 1 / 3, math.pi / 16, 1 / 8, math.pi / 16])

    @pytest.mark.parametrize("plane", [(-1.0, 0, 0), (0.3, -1, 2), (-0.2, 2, 1)])
    def test_of_a_disc_in_a_corner(self, plane):
        bed = patch(-9, 0.7, -0.5, 9, (0, 0), 1)
        wanted = integrals(cut(polygon(bed), np.array(plane)))[np.triu_indices(3)]
        assert disc_stiffness(bed, np.array(plane)[:, None]).ravel() == approx(wanted, abs=1e-5)


class TestOnNuts:
    ROW = np.array([[0.0, 100, 200], [50, 50, 50]])

    @pytest.mark.parametrize("scale", [1, 1e-12])
    def test_the_plane_is_found_again(self, scale):
        N = E_S * 150 * (STRAINS[0] + POINTS.T @ STRAINS[1:])
        found = bear_on_anchors(POINTS, 150.0, scale * np.vstack([N.sum(axis=0), POINTS @ N]))
        assert found.N / scale == approx(N) and found.strain / scale == approx(STRAINS)
        assert not (found.C.any() or found.unsolved.any())
        assert found.compressed_zone(0) == ()

    def test_a_row_takes_no_moment_about_itself(self):
        """3 kN act on the row, and then 0.0001 and 0.001 mm beside it."""
        loads = 3e3 * np.array([[1, 1, 1, 0], [150, 150, 150, 0], [50, 50.0001, 50.001, 0]])
        found = bear_on_anchors(self.ROW, 150.0, loads)
        assert found.N[:, 0] == approx([250, 1000, 1750])
        assert found.unsolved.tolist() == [False, False, True, False]

    def test_a_row_that_is_nearly_straight_does(self):
        points = np.array([[0.0, 100, 200], [0, 1, 0]])
        found = bear_on_anchors(points, 150.0, np.array([[0], [0], [1e3]]))
        assert found.N.ravel() == approx([-500, 1000, -500]) and not found.unsolved.any()

    def test_rounding_puts_no_anchor_in_tension(self):
        loads = np.array([[1e-7, 3e-3], [2e5, 2e5], [0, 0]])
        found = bear_on_anchors(self.ROW - [[100], [50]], 150.0, loads)
        assert found.N[1].tolist() == [0, approx(1e-3)]


class TestPressure:
    """In the first case the stress is 3 - 0.03·x + 0.06·y. The second has no compression."""

    def plane(self, bed=None, C=(0.5, 0)):
        strain = np.array([[-1e-4] * 2, [1e-6] * 2, [-2e-6] * 2])
        return Plane(N=None, C=np.array(C), C_at=None, unsolved=None, strain=strain, bed=bed)

    @pytest.mark.parametrize(
        ("bounds", "stress"),
        [((-50, 20, 5, 10), 5.1), ((80, 90, -9, -5), 0.3), ((200, 300, 0, 1), 0)],
    )
    def test_it_is_highest_in_a_corner(self, bounds, stress):
        assert self.plane().pressure_within(*bounds) == approx([stress, 0])
        assert self.plane().pressure_under(patch(*bounds)) == approx([stress, 0])

    @pytest.mark.parametrize(
        ("bounds", "zone"),
        [
            ((0, 200, 0, 80), [(0, 0), (100, 0), (200, 50), (200, 80), (0, 80)]),
            ((150, 200, 0, 40), [(150, 25), (180, 40), (150, 40)]),
            ((200, 300, 0, 40), []),
        ],
    )
    def test_the_zone_ends_at_the_neutral_axis(self, bounds, zone):
        found = np.round(self.plane(patch(*bounds)).compressed_zone(0), 6).tolist()
        assert sorted(map(tuple, found)) == sorted(zone)

    def test_a_corner_on_the_neutral_axis_is_given_once(self):
        strain = np.array([[0.0], [1], [-1]])
        plane = Plane(
            N=None, C=None, C_at=None, unsolved=None, strain=strain, bed=patch(0, 5, 0, 5)
        )
        assert plane.compressed_zone(0) == ((0, 0), (5, 5), (0, 5))

    def test_the_zone_of_a_round_plate(self):
        zone = self.plane(patch(-999, 999, -999, 999, (100, 0), 40)).compressed_zone(0)
        assert integrals(np.array(zone))[0, 0] == approx(math.pi * 40**2 / 2, rel=0.002)
