"""Small plates and fields for the tests of the finite elements, to be worked by hand."""

import numpy as np
from attrs import evolve, fields_dict

from anchorcalc_plugins.mechanics.flexible_plate import fem
from anchorcalc_plugins.mechanics.flexible_plate.fem import (
    Anchors,
    Circle,
    Plate,
    Profile,
    Rectangle,
    Rib,
    Wall,
)
from mechanics import shapes as s

#: 200 × 120 × 10, off the origin, with a flat 80 × 8 along x.
FLAT = Profile((Wall((20, 10), (100, 10), 8),), 80, 8)
PLATE = s.plate(Rectangle(-40, 160, -30, 90), 10, FLAT, ((0, 60), (120, 60)), 12)
DISC = evolve(PLATE, outline=Circle((60, 30), 200))
#: 50 long, with the normal (-0.8, 0.6).
SLANTED = evolve(PLATE, profile=evolve(FLAT, walls=(Wall((20, 10), (50, 50), 8),)))
NAMES = list(fields_dict(fem.Results))
E, NU, G = 210_000, 0.3, 210_000 / 2.6


def field(grid, w=0.0, beta_x=0.0, beta_y=0.0):
    """`(1, 3, x, y)` from numbers or from functions of x and y."""
    x, y = np.meshgrid(grid.x, grid.y, indexing="ij")
    return np.array([[(f(x, y) if callable(f) else f) + 0 * x for f in (w, beta_x, beta_y)]])


def scaled(k, *, is_round=False):
    """200 × 120 × 10 with a flat 80 × 8 and a rib, all times k. Fine elements are k·50/7."""
    flat = Profile((Wall((20 * k, 10 * k), (100 * k, 10 * k), 8 * k),), 80 * k, 8 * k)
    oblong = Rectangle(-40 * k, 160 * k, -30 * k, 90 * k)
    return Plate(
        Circle((60 * k, 30 * k), 200 * k) if is_round else oblong,
        10 * k,
        Rectangle(-20 * k, 999 * k, -999 * k, 999 * k),
        300 / k,
        Anchors(((0, 60 * k), (120 * k, 60 * k)), 12 * k, 2e5 * k),
        flat,
        (Rib((60 * k, 14 * k), (60 * k, 64 * k), 6 * k, 60 * k, 12 * k),),
    )


RIBBED = scaled(1)


def with_wall(start, end):
    return evolve(RIBBED, profile=evolve(RIBBED.profile, walls=(Wall(start, end, 8),)))
