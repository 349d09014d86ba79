"""Made-up anchors and shorthands for hand calculations, in kip, in and psi."""

import anchorcalc
from aci_designs import ADHESIVE, ROOT_4000, design, made

BOLT = {"type": "headed-bolt", "d_a": 0.75, "A_se": 0.3, "f_uta": 60_000, "f_ya": 40_000}
BOLT |= {"ductile": True, "A_brg": 1.44}
INCH_BOLT = BOLT | {"d_a": 1, "A_se": 0.6, "A_brg": 1.5}
STUD = BOLT | {"type": "headed-stud", "welded": True, "d_a": 0.5}
AWS_STUD = {"product": "aws/stud", "size": "1/2"}
TABLE = {k: v for k, v in ADHESIVE.items() if not k.startswith("tau")}
PLATE = {"size": [16, 18], "thickness": 1.5}
THICK_PLATE = {"plate": {"thickness": 1}}
FLAT = {"shape": "flat", "size": [8, 1.5], "depth": 3}
LOOPS = {"diameter": 0.5, "legs": 2, "distance": 1, "cover": 1.5, "length": 60}
UNCRACKED, DOWN = {"cracked": False}, {"Vy": -10}
KIP, E = 4.4482216152605, 29e6
#: The design strength in shear of the rod of `aci_designs`.
V_SA = 0.65 * 0.6 * 0.606 * 75
#: The blowout of BOLT, 3 in from an edge.
N_SB_AT_3 = 160 * 3 * 1.2 * ROOT_4000 / 1000


def V_b(c_a1, k=9):
    return k * ROOT_4000 * c_a1**1.5 / 1000


def edge(*arguments, loads=DOWN, **more):
    return made("shear.edge", *arguments, edge="bottom", loads=loads, **more)


def bolt_edge(anchor=BOLT, h_ef=8, edges=None, grid=None, loads=DOWN, **more):
    return made("shear.edge", anchor, h_ef, edges, grid, loads, edge="bottom", **more)


def points(*places):
    return {"points": [list(place) for place in places]}


def fixing(loads=DOWN, lug=FLAT, anchor=BOLT, edges=None, grid=(2, 2, 12, 12), plate=None, **more):
    plate = (plate or PLATE) | {"shear_transfer": "key"}
    return design(anchor, 16, edges, list(grid), loads, plate=plate, shear_key=lug, **more)


def lug(id, *arguments, **more):
    labels = {"edge": "bottom"} if id == "key.edge" else {}
    return anchorcalc.check(fixing(*arguments, **more)).loads[0].check(id, **labels)
