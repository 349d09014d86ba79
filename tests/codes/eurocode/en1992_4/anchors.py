"""Shorthands for hand calculations to EN 1992-4."""

from math import pi, sqrt

import anchorcalc
from anchorcalc import SIDES
from designs import HEADED, MECHANICAL, design, merged

V_RD_S = 0.5 * 84.3 * 0.8 / 1.25
N_RD_S = 84.3 * 0.8 / 1.5
DOWN = {"Vy": -1}
DEEP = HEADED | {"h_min": 240}
UNCRACKED = {"cracked": False}
BOLT = {"product": "generic/bolt", "size": "M16", "steel": "8.8"}
#: N0_Rk,p of the bonded anchor, in kN. Its s_cr,Np is 300 too.
BOND = 8 * pi * 1.2
DEEP_AT_AN_EDGE = design(HEADED, 200, concrete={"thickness": 600, "edges": {"bottom": 200}})
BOTTOM = SIDES["bottom"]
LEGS = {"diameter": 10, "legs": 2, "distance": 30, "cover": 30, "length": 350, "lapped": True}


def edges(**distances):
    return {"edges": distances}


def V0_Rd_c(c_1, d=12, l_f=100):
    """Formula (7.41) over 1.5."""
    return (
        1.7 * d ** (0.1 * sqrt(l_f / c_1)) * l_f ** (0.1 * (d / c_1) ** 0.2) * 5 * c_1**1.5 / 1500
    )


def made(id, load=None, values=None, h_ef=100, edges=None, **changes):
    values = merged(MECHANICAL, values or {})
    fixing = merged(design(values, h_ef, **changes), {"concrete": {"edges": edges}})
    if "product" in fixing["anchor"]:
        fixing["anchor"] = {"h_ef": h_ef, **changes["anchor"]}
    result = anchorcalc.check(fixing | {"loads": [load or {"N": 1}]})
    found = (*result.loads[0].checks, *result.checks)
    return next(k for k in found if k.id == id and k.labels.get("edge", "bottom") == "bottom")


def points(*places):
    return {"points": [list(place) for place in places]}


def f_ck(strength):
    return {"class": None, "f_ck": strength}
