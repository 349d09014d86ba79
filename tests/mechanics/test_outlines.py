"""The outlines and walls that the finite elements are given.

The rules of meshing and averaging are those of docs/flexible-plate.md.
"""

import math

import numpy as np
import pytest
from attrs import evolve

from anchorcalc_plugins.mechanics.flexible_plate.fem import Circle, Rectangle, Rib, Wall
from mechanics.parts import FLAT, PLATE


class TestOutlines:
    @pytest.mark.parametrize("margin", [0, 2])
    def test_a_rectangle_holds_its_rim(self, margin):
        x = np.array([1 - margin, 5 + margin, 3, 3], float)
        y = np.array([0, 0, -2 - margin, 7 + margin], float)
        holds = Rectangle(1, 5, -2, 7).holds
        more = {"margin": margin} if margin else {}
        assert holds(x, y, **more).all()
        assert not holds(
            x + np.array([-0.5, 0.5, 0, 0]), y + np.array([0, 0, -0.5, 0.5]), **more
        ).any()

    def test_a_circle_holds_its_rim(self):
        circle = Circle((10, 20), 10)
        assert circle.bounds == ((5, 15), (15, 25))
        assert circle.holds(13, 24) and not circle.holds(13, 24.5)
        assert circle.holds(16, 28, 5) and not circle.holds(16, 28.5, 5)

    def test_the_lengths_that_average(self):
        assert (PLATE.averaging, PLATE.weld_length) == (2 * 10 + 8, 80 / 4)
        assert evolve(PLATE, thickness=5).weld_length == 2 * 5 + 8

    def test_an_assumed_wall_counts_with_a_fifth(self):
        assert FLAT.least_thickness(FLAT.walls[0]) == 8
        assert evolve(FLAT, t_w=0).least_thickness(FLAT.walls[0]) == 1.6

    def test_only_walls_in_line_are_straight(self):
        def with_end(y):
            return evolve(FLAT, walls=(*FLAT.walls, Wall((100, 10), (150, y), 8)))

        assert with_end(10).is_straight and not with_end(10.01).is_straight

    @pytest.mark.parametrize(
        ("changes", "words"),
        [
            ({"outline": Rectangle(50, 50, -30, 90)}, "no finite area"),
            ({"outline": Rectangle(-40, math.inf, -30, 90)}, "no finite area"),
            ({"ribs": (Rib((50, 20), (50, 20), 8, 50, 0),)}, "no length"),
            ({"ribs": (Rib((50, 20), (50, 90.5), 8, 50, 0),)}, "off the plate"),
        ],
    )
    def test_what_is_refused(self, changes, words):
        with pytest.raises(ValueError, match=words):
            evolve(PLATE, **changes)
