"""What acts on a shear lug, and what of it bears (17.11)."""

import numpy as np

from anchorcalc import AnchorContext, Floats, Lug, Message, Value
from anchorcalc_plugins.codes.steelwork.key import shear_areas


def loaded_lug(c: AnchorContext) -> Lug:
    """Ends the check for the cases that put nothing on a lug."""
    lug, on_key = c.subject.key, c.forces.on_key
    c.not_required(lug is None or on_key is None, "there is no shear lug")
    assert lug is not None and on_key is not None
    c.not_required(~on_key.any(axis=0), "there is no shear")
    return lug


def lug_shears(c: AnchorContext, lug: Lug) -> tuple[Floats, Floats]:
    """Along x and y: the shear, and the force on each half of the lug that resists its torsion."""
    assert c.forces.on_key is not None
    shear = c.forces.on_key[:2]
    of_torsion = np.zeros_like(shear)
    of_torsion[lug.twist_axis] = abs(twisting_force(lug, c.forces.on_key))
    return shear, of_torsion


def twisting_force(lug: Lug, on_key: Floats) -> Floats:
    """On one half of the lug, from the torsion about its centre. The other takes the opposite."""
    (V_x, V_y, T), (x, y) = on_key, lug.section.at
    return np.asarray((T - x * V_y + y * V_x) / lug.faces[lug.twist_axis].couple)


def pressing(c: AnchorContext, lug: Lug, axis: int) -> Value:
    """The shear that would press on the whole face as shear and torsion do on half of it."""
    shear, of_torsion = lug_shears(c, lug)
    name = "xy"[axis]
    meaning = Message("shear along {name}, with what torsion adds", name=name)
    return c.given(f"V_u_{name}", abs(shear[axis]) + 2 * of_torsion[axis], "kN", meaning)


def lug_moments(c: AnchorContext, lug: Lug) -> list[Value]:
    """At the plate's underside, from the shear along x and from that along y."""
    found = []
    for axis, name in enumerate("xy"):
        arm = c.given(f"a_{name}", lug.faces[axis].arm, "mm", "from the plate to the pressure")
        found.append(c.let(f"M_u_{name}", pressing(c, lug, axis) * arm, "kNm"))
    return found


def lug_yield(c: AnchorContext, lug: Lug) -> Value:
    return c.given("F_y", lug.given.f_y, "N/mm²", "yield strength of the lug")


def share_in_shear(c: AnchorContext, lug: Lug) -> Value:
    """Of the lug's steel, with both axes added."""
    phi, shares = c.let("phi_v", 0.9, clause="AISC 360, G1"), []
    for axis, (name, area) in enumerate(zip("xy", shear_areas(c), strict=True)):
        V_n = 0.6 * lug_yield(c, lug) * c.let(f"A_w_{name}", area, "mm²")
        shares.append(pressing(c, lug, axis) / c.let(f"phi_V_n_{name}", phi * V_n, "kN"))
    return shares[0] + shares[1]


def lug_area(lug: Lug, axis: int) -> float:
    """A_ef,sl: twice the lug's thickness deep, and further down beside a web or a flange."""
    face, section = lug.faces[axis], lug.section
    if section.shape == "flat":
        return face.breadth * face.depth
    wall = min(section.wall, section.web_wall)
    top = min(face.depth, 2 * wall)
    strips = face.width
    if section.shape == "I" and axis == lug.strong_axis:
        strips = min(face.breadth, section.web_wall + 4 * section.wall)
    return face.breadth * top + strips * (face.depth - top)
