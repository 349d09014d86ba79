"""The lines along which a plate bends, by hand.

Unless changed, a plate of 300 × 300 × 20 lies on four M12 at (±100, ±100) in C25/30.
"""

from contextlib import suppress
from math import cos, pi, radians, sin, sqrt
from types import SimpleNamespace
from unittest.mock import MagicMock

import numpy as np
import pytest
from pytest import approx

from anchorcalc_plugins.codes.eurocode.en1993.code import EN1993
from anchorcalc_plugins.codes.steelwork import bending, plate
from codes.eurocode.en1993.plates import BASE, SMALL_BOX, made, points, subject
from designs import grid, merged
from probes import probed

RIBS = {"where": "faces", "thickness": 10, "height": 75, "tip_height": 0}


class TestHinges:
    I = {"shape": "I", "size": [160, 100], "at": [10, 20]}  # noqa: E741, RUF012

    def l_eff(self, places, size=(900, 400), **profile):
        moved = points(*((10 + x, 20 + y) for x, y in places))
        more = {"plate": {"size": list(size), "at": [10, 20]}, "profile": self.I | profile}
        return plate.hinges(subject(layout=moved, **more)).l_eff

    @pytest.mark.parametrize(
        ("x", "m", "size", "l_eff"),
        [
            (80, 10, (900, 400), 2 * pi * 10),
            (15, 20, (900, 400), pi * 20 + 30),
            (80, 12, (190, 400), pi * 12 + 2 * 15),
            (80, 10, (900, 150), 4 * 10 + 1.25 * 15),
        ],
    )
    @pytest.mark.parametrize("side", [1, -1])
    def test_table_6_6(self, x, m, size, l_eff, side):
        y = side * (50 + m)
        assert self.l_eff([(-x, y), (x, y)], size) == approx([l_eff] * 2)

    def test_it_holds_for_a_quarter_turn(self):
        assert self.l_eff([(60, -80), (60, 80)], (400, 900), turn=90) == approx([2 * pi * 10] * 2)

    @pytest.mark.parametrize(
        "places",
        [[(20, 60), (70, 60)], [(0, 60), (70, 60)], [(-50, 60), (70, 70)], [(-50, 60), (81, 60)]],
    )
    def test_otherwise_the_force_spreads_at_45_degrees(self, places):
        assert self.l_eff(places)[0] == approx(2 * 10)

    @pytest.mark.parametrize(("other", "l_eff"), [((20, 120), 50 + 10), ((19.5, 120), 100)])
    def test_an_anchor_beside_takes_half_the_way_to_it(self, other, l_eff):
        fixing = subject(layout=points((0, 100), other), profile=SMALL_BOX)
        assert plate.hinges(fixing).l_eff[0] == approx(l_eff)


class TestCuts:
    @pytest.mark.parametrize(
        ("outline", "turn", "expected"),
        [
            ({}, 7, {0, 15, 30, 45, 7, 22, 37, 52}),
            ({"size": None, "diameter": 400}, 7, {7, 22, 37, 52, 45}),
        ],
    )
    def test_their_directions(self, outline, turn, expected):
        fixing = subject(profile={"shape": "tube", "size": [60, 60], "turn": turn}, plate=outline)
        x, y = plate.cuts(fixing).normals
        found = set(np.degrees(np.arctan2(y, x)).round(6).tolist())
        assert {angle for angle in found if 0 <= angle < 55} == expected

    def test_a_tapered_rib_that_a_line_cuts_aslant(self):
        """At 30°, the line through the corner meets the rib 50·tan 30° from its root."""
        ribs = {"where": "faces", "thickness": 10, "height": 80, "tip_height": 20}
        fixing = subject(profile=SMALL_BOX | {"ribs": ribs})
        normal = np.array([[cos(radians(30))], [sin(radians(30))]])
        lines = plate.Cuts(None, np.array([200.0]), normal, 50 * normal.sum(axis=0))
        h, b = 80 - 60 * 50 * sin(radians(30)) / normal[0, 0] / 100, 10 * normal[0, 0]
        ys = np.arange(0.005, 20 + h, 0.01)
        widths = np.where(ys < 20, 200, b)
        other = (ys >= 20) & (ys < 20 + 80 - 60 * 50 * sqrt(3) / 100)
        widths = widths + other * 10 * sin(radians(30))
        centre = widths @ ys / widths.sum()
        W = widths @ (ys - centre) ** 2 * 0.01 / (20 + h - centre)
        assert plate.ribbed_moduli(fixing, lines) == approx([max(W, 200 * 400 / 6)], rel=1e-3)


class TestOpenProfiles:
    @pytest.mark.parametrize(
        ("shape", "length", "bounds"),
        [
            ("I", 60, (-150, 150, -40, 80)),
            ("T", 160, (-150, 150, -150, 80)),
            ("channel", 60, (-30, 150, -40, 80)),
            ("angle", 180, (-30, 150, -40, 150)),
        ],
    )
    def test_the_plate_between_their_walls(self, shape, length, bounds):
        profile = {"shape": shape, "size": [80, 120], "at": [10, 20]}
        *_, between = plate.panels(subject(profile=profile))
        assert (between.length, between.bounds) == (approx(length), approx(bounds))


@pytest.mark.parametrize("turn", [0, 7])
@pytest.mark.parametrize(("r", "beyond"), [(50, False), (50.1, True)])
@pytest.mark.parametrize("angle", [0, 90, 180])
def test_what_stands_beyond_a_profile(turn, r, beyond, angle):
    profile = subject(profile=SMALL_BOX | {"turn": turn}).profile
    place = r * cos(radians(turn + angle)), r * sin(radians(turn + angle))
    assert plate.stands_beyond(profile, place) == beyond


@pytest.mark.parametrize(("y", "status"), [(0, "pass"), (70, "not-verified")])
def test_a_key_beside_the_profile(y, status):
    key = {"shape": "flat", "size": [80, 15], "depth": 30, "at": [0, y]}
    more = {"plate": {"shear_transfer": "key"}, "shear_key": key, "profile": SMALL_BOX}
    assert made("plate.bending", {"Vy": 1}, **more).status == status


def test_the_line_with_the_greatest_moment_for_its_width():
    """100 over a width of 300, or 70 over 150."""
    c = MagicMock()
    c.given = lambda symbol, number, *_: number
    lines = plate.Cuts(np.array([[50.0, 50], [70, 0]]), np.array([300.0, 150]), None, None)
    M, worst = bending._moment(c, lines, np.ones((2, 1)), lines.widths)
    assert (M.item(), worst.item()) == (70, 1)


def test_one_anchor_of_two_bends_the_plate():
    more = {"profile": SMALL_BOX, "layout": grid(2, 1, 200), "plate": {"gap": 20}}
    check = made("plate.bending", {"N": 1, "My": -0.1}, **more)
    assert check.values["m_Ed"] == approx(0.5)


def test_statics_count_a_rib_as_a_tee():
    """On the face: 300 × 20, and a rib of 10 × 75."""
    centre = (6000 * 10 + 750 * 57.5) / 6750
    second = (
        300 * 20**3 / 12 + 6000 * (centre - 10) ** 2 + 10 * 75**3 / 12 + 750 * (57.5 - centre) ** 2
    )
    lines = plate.Cuts(
        None, np.array([300.0, 300]), np.array([[1.0, 1], [0, 0]]), np.array([50.0, 149.5])
    )
    moduli = plate.ribbed_moduli(subject(profile=SMALL_BOX | {"ribs": RIBS}), lines)
    assert moduli == approx([max(second / (95 - centre), 20_000), 20_000], rel=1e-3)


@pytest.mark.parametrize(
    ("other", "l_eff"), [((0.5, 100.25), 50.25), ((100, 100), 100), ((51, 50.5), 50 + 25.5)]
)
def test_which_anchors_share_a_hinge(other, l_eff):
    found = SimpleNamespace(
        geometry=SimpleNamespace(points=np.array([(0, 100), other], float).T),
        from_profile=np.array([(0, 50), (0, other[1] - 50)], float).T,
        outline=subject().outline,
        profile=None,
    )
    assert plate.hinges(found).l_eff[0] == approx(l_eff)


def test_a_hinge_at_a_corner_runs_square_to_the_diagonal():
    """The other anchor is 30·√2 along it."""
    fixing = subject(layout=points((100, 100), (130, 70)), profile=SMALL_BOX)
    assert plate.hinges(fixing).l_eff[np.argmin(fixing.geometry.points[0])] == approx(
        50 * sqrt(2) + 15 * sqrt(2)
    )


@pytest.mark.parametrize(
    "changes", [{"profile": {"turn": 1}}, {"plate": {"size": None, "diameter": 600}}]
)
def test_table_6_6_is_for_a_square_profile_on_a_rectangle(changes):
    more = {"layout": points((-60, 65), (60, 65)), "profile": {"shape": "I", "size": [160, 100]}}
    found = plate.hinges(subject(**merged(more, changes)))
    assert found.l_eff == approx(2 * found.m)


def test_the_cantilevers_of_a_box():
    found = list(plate.panels(subject(profile={"shape": "box", "size": [80, 120], "at": [10, 20]})))
    assert [panel.length for panel in found] == approx([120, 100, 110, 70, 40])
    assert found[-1].bounds == approx((-30, 50, -40, 80))


def test_the_cantilevers_of_an_i_whose_web_runs_along_x():
    profile = {"shape": "I", "size": [80, 120], "web": "x", "at": [10, 20]}
    assert sorted(panel.length for panel in plate.panels(subject(profile=profile))) == approx(
        [40, 70, 100, 110, 120]
    )


def test_a_turned_tube_overhangs_along_the_plates_sides():
    found = plate.panels(subject(profile={"shape": "tube", "size": [100, 100], "turn": 30}))
    assert [panel.length for panel in found] == approx([150 - 50 / sqrt(2)] * 4 + [50])


@pytest.mark.parametrize("ribs", [None, RIBS])
def test_statics_on_the_face_of_a_box_with_or_without_ribs(ribs):
    """The stress is the moment over the modulus, or over b·t²/6."""
    fixing = merged(BASE, {"profile": SMALL_BOX | ({"ribs": ribs} if ribs else {})})
    check = probed(
        fixing, lambda c: bending._by_statics(c, EN1993, np.array([[0], [0], [0], [1000.0]]))
    )
    assert ("W_el" in check.values) == bool(ribs)
    assert check.action == approx(
        1e6 * check.values["M_Ed"] / check.values.get("W_el", check.values.get("b", 0) * 400 / 6)
    )


def test_the_pressure_bends_a_cantilever_by_the_square_of_its_length():
    """Overhangs of 120 and 100 under pressures of 10 and 15: 144 is less than 150."""
    c = MagicMock(subject=subject(profile={"shape": "box", "size": [80, 120], "at": [10, 20]}))
    c.forces.bearing.C, given = np.ones(1), {}
    c.forces.bearing.pressure_under.side_effect = [np.array([p]) for p in (10, 15, 1, 1, 1)]
    c.given = lambda symbol, number, *_: given.setdefault(symbol, number) * MagicMock()
    with suppress(TypeError):
        bending._under_pressure(c, MagicMock())
    assert (given["l"], given["sigma_c"]) == ([100], [15])


def test_a_profile_beyond_the_concrete_has_no_overhang_there():
    more = {"profile": SMALL_BOX, "layout": grid(1, 2, 200), "concrete": {"edges": {"left": 45}}}
    assert min(panel.length for panel in plate.panels(subject(**more))) == 0


@pytest.mark.parametrize(("y", "is_stub"), [(61, True), (40, False)])
def test_a_t_stub_lies_outside_the_flange(y, is_stub):
    more = {"layout": points((-40, y), (40, y)), "profile": {"shape": "I", "size": [160, 100]}}
    found = list(plate._outside_flanges(subject(**more), np.full(2, 11.0)))
    assert len(found) == is_stub


def test_a_rib_is_cut_only_between_its_ends():
    fixing = subject(profile=SMALL_BOX | {"ribs": RIBS})
    lines = plate.Cuts(None, np.array([30.0]), np.array([[1.0], [0]]), np.array([49.5]))
    assert plate.ribbed_moduli(fixing, lines) == approx([30 * 400 / 6])
