"""The pressure under a plate, and the strips that carry it, by hand.

Unless changed, a plate of 300 × 300 × 20 lies on four M12 at (±100, ±100) in C25/30.
"""

from math import cos, radians, sin
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc_plugins.codes.steelwork import strips
from codes.eurocode.en1993.plates import BASE, SMALL_BOX, made, points, subject
from designs import merged

FLEXIBLE = "anchorcalc_plugins.mechanics.flexible_plate"


class TestBearing:
    @pytest.mark.parametrize(
        ("grout", "size", "f_jd"),
        [
            (50, 250, 2 / 3 * 2 * 25 / 1.5),
            (50, 249, 2 / 3 * 10 / 1.5),
            (50.5, 300, 2 / 3 * 10 / 1.5),
        ],
    )
    def test_a_thick_bed_of_weak_grout_bears_by_itself(self, grout, size, f_jd):
        bed = {"size": [400, size], "grout": grout, "grout_strength": 10}
        assert made("plate.bearing", {"N": -1e-4}, plate=bed).resistance == approx(f_jd)

    @pytest.mark.parametrize(("N", "clear"), [(-999, None), (-1001, 700 - 2 * 80)])
    def test_room_is_presumed_once_the_pressure_must_spread(self, N, clear):
        """2/3·f_cd over 300² is 1000 kN, and k_j·300 is 700."""
        more = {"plate": {"at": [20, 0]}, "loads": [{"N": N, "at": [20, 0, 0]}]}
        assert anchorcalc.check(merged(BASE, more)).presumed.get("clear_right") == approx(clear)

    def test_a_round_plate_in_a_round_member(self):
        more = {"plate": {"size": None, "diameter": 500, "at": [30, 40]}}
        check = made("plate.bearing", {"N": -1}, concrete={"diameter": 700}, **more)
        assert check.values["k_rim"] == approx((350 - 50) / 250)

    def test_a_neighbour_is_named(self):
        concrete = {"neighbours": {"left": 400}, "edges": {"top": 400}}
        steps = made("plate.bearing", {"N": -1}, concrete=concrete).steps
        named = {step.symbol: "neighbour" in step.meaning for step in steps}
        assert (named["a_x"], named["a_y"]) == (True, False)


class TestStrips:
    """Strips as given, between two anchors 100 to either side of (30, 20)."""

    #: Of 0.002 and 0.004 mm², whose centroid is at (30, 20).
    TWO = [((-10, 20), (0.002, 1)), ((50, 20), (0.002, 2))]  # noqa: RUF012

    def pressed(self, rectangles, N, M_x, monkeypatch):
        middles, sides = (
            (np.array(part, float).T for part in zip(*rectangles, strict=True))
            if rectangles
            else (np.zeros((2, 0)),) * 2
        )
        drawn = type("Drawn", (), {"strips": lambda self, c: (middles, sides, sides.prod(axis=0))})
        structure = type("Structure", (), {"drawn": drawn()})
        monkeypatch.setattr(f"{FLEXIBLE}.structure.structure_of", lambda _: structure)
        axial = np.array([[N], [30 * N + M_x], [20 * N]], float)
        fixing = subject(
            profile=SMALL_BOX, layout=points((-70, 20), (130, 20)), plate={"size": [400, 400]}
        )
        return np.ravel(strips.pressed_half(fixing, 10, axial))

    @pytest.mark.parametrize(
        ("N", "M_x", "force", "area"),
        [
            (-6e-4, -6e-3, 5e-4, 0.004),  # both press: 2/3 of it, and the moment over 60
            (-6, 60, 3, 0.002),
            (6, -1800, (1800 - 6 * 100) / 120, 0.004),  # about the anchor at -70
            (0, 1400, 1400 / 140, 0.002),
        ],
    )
    def test_the_half_that_is_pressed(self, N, M_x, force, area, monkeypatch):
        monkeypatch.setattr(strips, "directions", lambda *_: np.array([[1, -1], [0, 0]]))
        assert self.pressed(self.TWO, N, M_x, monkeypatch) == approx([force, area])

    def test_a_strip_across_the_centroid_is_halved(self, monkeypatch):
        """Two strips of 40 × 10 side by side, and one between them that the line cuts."""
        monkeypatch.setattr(strips, "directions", lambda *_: np.array([[1, -1], [0, 0]]))
        three = [((30 + x, 20), (40, 10)) for x in (-40, 0, 40)]
        force, area = self.pressed(three, 6, 0, monkeypatch)
        assert (force, area) == (0, 600)

    @pytest.mark.parametrize(("N", "force"), [(-0.5, 0.5), (2, 0)])
    def test_with_no_strips_on_the_concrete(self, N, force, monkeypatch):
        assert self.pressed([], N, 7, monkeypatch) == approx([force, 1])


def test_a_weak_bed_takes_the_annexs_factor_for_lasting_loads():
    bed = {"grout": 70, "grout_strength": 10}
    assert made("plate.bearing", {"N": -1}, plate=bed, annex="DE").resistance == approx(
        2 / 3 * 0.85 * 10 / 1.5
    )


def test_a_near_side_leaves_no_bearing():
    check = made("plate.holes", {"Vx": 1}, plate={"size": [300, 216]})
    assert check.values["k_1_x"] == 0


@pytest.mark.parametrize(("turn", "angle"), [(0, 20), (7, 200)])
def test_a_moment_presses_the_half_of_the_strips_that_lies_its_way(turn, angle, monkeypatch):
    """One strip lies 40 ahead and one 40 behind, with the only anchor 100 behind."""
    way = np.array([cos(radians(angle)), sin(radians(angle))])
    pieces = np.c_[40 * way, -40 * way], np.full((2, 2), 1e-3), np.ones(2)
    drawn = SimpleNamespace(drawn=SimpleNamespace(strips=lambda c: pieces))
    name = "anchorcalc_plugins.mechanics.flexible_plate.structure.structure_of"
    monkeypatch.setattr(name, lambda _: drawn)
    fixing = subject(profile=SMALL_BOX | {"turn": turn}, layout=points((-100 * way).tolist()))
    found = strips.pressed_half(fixing, 10, np.array([[0, *(-1400 * way)]]).T)
    assert np.ravel(found) == approx([10, 1])


@pytest.mark.parametrize(("turn", "angle"), [(0, 15), (0, 330), (7, 22), (7, 15), (350, 20)])
def test_the_strips_are_halved_every_15_degrees_from_the_axes_and_the_profile(
    turn, angle, monkeypatch
):
    way = np.array([cos(radians(angle)), sin(radians(angle))])
    seen, every = [], strips.directions
    monkeypatch.setattr(strips, "directions", lambda *turns: seen.append(every(*turns)) or seen[0])
    pieces = np.c_[40 * way, -40 * way], np.full((2, 2), 1e-3), np.ones(2)
    drawn = SimpleNamespace(drawn=SimpleNamespace(strips=lambda c: pieces))
    name = "anchorcalc_plugins.mechanics.flexible_plate.structure.structure_of"
    monkeypatch.setattr(name, lambda _: drawn)
    fixing = subject(profile=SMALL_BOX | {"turn": turn})
    strips.pressed_half(fixing, 10, np.array([[-1.0], [0], [0]]))
    assert np.isclose(seen[0].T, way).all(axis=1).sum() == 1
