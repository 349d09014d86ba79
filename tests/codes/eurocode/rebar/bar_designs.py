"""A rebar design to vary. Hand calculations start from these figures:

A_s = 201.06 mm², f_bd = 2.25 · 1.8 / 1.5 = 2.7, f_yd = 434.78; under 4 × 60 kN,
σ_sd = 298.42 and l_b,rqd = 4 · 298.42 / 2.7 = 442.10 mm.
"""

from math import pi

import anchorcalc
from designs import merged

#: Has room for the bars below, with their cover.
MEMBER = {"width": 700, "depth": 600, "effective_depth": 492}
A_S = pi * 64
COVERED_LAP = {"type": "lap", "existing_cover": 100}
TYPED = {"k_b": 1, "alpha_lb": 1, "l_v_max": 2000}


def bars(**changes):
    base = {
        "kind": "rebar",
        "concrete": {"class": "C25/30"},
        "bar": {
            "mortar": "wuerth/wit-uh-300",
            "diameter": 16,
            "count": 4,
            "spacing": 150,
            "cover": 100,
            "bond": "good",
            "embedment": 800,
        },
        "connection": {"type": "anchorage", "transverse_tension": False},
        "loads": [{"N": 240}],
    }
    return merged(base, changes)


def found(id, **changes):
    """A check of the first load, or of the design itself."""
    result = anchorcalc.check(bars(**changes))
    return next(check for check in (*result.loads[0].checks, *result.checks) if check.id == id)


def typed(values=None, **bar):
    return {"mortar": None, "values": TYPED | (values or {}), **bar}


def transverse(area, position="corner"):
    return {"transverse_bars": {"area": area, "position": position}}
