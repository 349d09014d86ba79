"""The plate at its holes: that they lie within it, and bearing with tear-out."""

from collections.abc import Iterator

import numpy as np

from anchorcalc import (
    AnchorContext,
    Check,
    Key,
    Message,
    Numbers,
    Outcome,
    Value,
    hookimpl,
    least,
    with_unit,
)
from anchorcalc_plugins.codes.steelwork.holes import (
    clear_of_the_steelwork,
    end_distances,
    net_section,
    room_for_studs,
)

from .. import METHOD
from ..formulas.rows import in_its_hole


def holes(c: AnchorContext) -> Outcome:
    plate, geometry = c.subject.plate, c.subject.geometry
    if c.subject.is_welded:
        return room_for_studs(c)
    if c.subject.outline is None or plate.thickness is None:
        text = "The plate at its holes: give {size} and {thickness}."
        c.leave_unchecked(Message(text, size=Key("plate.size"), thickness=Key("plate.thickness")))
        c.not_required(True, "the plate's size and thickness are not given, so it is not checked")
    c.leave_unchecked("The least edge distance of the plate's holes, and the washers over them.")
    d_h, ends = _hole_diameter(c), end_distances(c).min(axis=0)
    e_min = c.given("e_min", ends.min(), "mm", "from a hole's centre to the plate's edge")
    c.fails(e_min <= d_h / 2, "holes of {d_h} break out of the plate, {e_min} from its edge")
    c.fails(d_h >= geometry.least_spacing, "holes of {d_h} run into each other")
    clear_of_the_steelwork(c, c.let("d_0", d_h, "mm"))
    c.not_required(~c.forces.has_shear, "there is no shear")
    F_u = _strength(c)
    return c.worst(lambda c: _borne(c, ends, d_h, F_u), lambda c: _net_section(c, d_h, F_u))


def _net_section(c: AnchorContext, d_h: Value, F_u: Value) -> Outcome:
    d_net = c.let("d_net", d_h + with_unit(1 / 16, "in"), "mm", "AISC 360-16, B4.3b")
    return net_section(c, d_net, c.let("phi_F_u", 0.75 * F_u, "N/mm²", "AISC 360-16, J4.1"))


def _borne(c: AnchorContext, ends: Numbers, d_h: Value, F_u: Value) -> Outcome:
    geometry = c.subject.geometry
    V_u = in_its_hole(c, c.given("V_u", c.forces.V, "kN", "shear at the governing hole"))
    e = c.given("e", ends[:, None], "mm", "from it to the nearest edge, whichever way that acts")
    s = c.given("s", geometry.spacings.min(axis=1)[:, None], "mm", "from it to the next hole")
    l_c, t = c.let("l_c", least(e - d_h / 2, s - d_h), "mm"), c.value("t_fix")
    R_n = least(2.4 * c.value("d"), 1.2 * l_c) * t * F_u
    if (slotted := ~c.subject.takes_shear.all(axis=0)).any():
        factor = np.where(slotted, 2.0 / 2.4, 1.0)[:, None]
        R_n *= c.given("k_slot", factor, "", "2.0/2.4 across a slot; unconfirmed")
    return c.verify(V_u, c.let("phi_R_n", 0.75 * R_n, "kN", "AISC 360-16, J3.10"))


def _hole_diameter(c: AnchorContext) -> Value:
    plate, d = c.subject.plate, c.value("d")
    if plate.hole_diameter:
        d_h = c.given("d_h", plate.hole_diameter, "mm", "diameter of the holes")
        c.fails(d_h < d, "holes of {d_h} are too small for the anchors")
        return d_h
    key = Key("plate.hole_diameter")
    c.unsure(plate.holes == "oversize", Message("give the {key} of oversize holes", key=key))
    c.assume(Message("{key} is not given: the holes are at most 1/8 in over the anchors", key=key))
    return c.let("d_h", d + with_unit(1 / 8, "in"), "mm")


def _strength(c: AnchorContext) -> Value:
    if f_u := c.subject.plate.f_u:
        return c.given("F_u", f_u, "N/mm²", "tensile strength of the plate")
    c.assume(Message("{key} is not given: the yield strength stands for it", key=Key("plate.f_u")))
    return c.let("F_u", c.value("f_y"), "N/mm²")


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="plate.holes",
        method=METHOD,
        title="The plate at its holes",
        clause="AISC 360-16, J3.10",
        run=holes,
    )
