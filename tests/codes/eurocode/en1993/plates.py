"""A rigid plate of 300 × 300 × 20 on four M12 at (±100, ±100) in C25/30."""

import anchorcalc
from designs import BONDED, design, first_load, grid, merged

BASE = design(BONDED, layout=grid(2, 2, 200), plate={"size": [300, 300], "model": "rigid"})
#: Its γ_M0 is 1.1.
M16 = {**BONDED, "d": 16, "A_s": 157}
SMALL_BOX = {"shape": "box", "size": [100, 100], "wall": 5}


def subject(**changes):
    return anchorcalc.prepare(merged(BASE, changes)).subject


def values(**given):
    return {"anchor": {"values": given}}


def points(*places):
    return {"grid": None, "spacing": None, "points": [list(place) for place in places]}


def plated(size, thickness, layout, profile=None, **plate):
    tables = {"plate": {"size": size, "thickness": thickness, **plate}, "layout": layout}
    return design(M16, 200, **tables, **({"profile": profile} if profile else {}))


def made(id, load=None, **changes):
    return first_load(merged(BASE, changes), **(load or {"Vx": 1})).check(id)
