"""The plate at its holes: their least distances, and bearing with tear-out."""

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
    choose,
    greatest,
    hookimpl,
    least,
    sqrt,
)
from anchorcalc_plugins.codes.steelwork.holes import (
    clear_of_the_steelwork,
    end_distances,
    net_section,
    pitches,
    room_for_studs,
)

from ..en1992_4.formulas.friction import spare_the_steel
from ..en1992_4.formulas.holes import usual_hole
from ..en1992_4.formulas.shear import require_shear
from .grades import tensile_strength

#: f_ub of class 4.6, the weakest that EN 1993-1-8 knows.
_WEAKEST_BOLT = 400.0


def holes(c: AnchorContext) -> Outcome:
    plate, outline = c.subject.plate, c.subject.outline
    if c.subject.is_welded:
        return room_for_studs(c)
    if outline is None or plate.thickness is None:
        c.leave_unchecked(
            Message(
                "The plate at its holes: give {size} and {thickness}.",
                size=Key("plate.size"),
                thickness=Key("plate.thickness"),
            )
        )
    if plate.hole_diameter:
        _rule_on_play(c)
    c.not_required(outline is None, "the plate's size is not given, so it is not checked")
    d_0 = _hole_diameter(c)
    e, p = end_distances(c), pitches(c)
    _least_distances(c, d_0, e)
    clear_of_the_steelwork(c, d_0)
    c.not_required(plate.thickness is None, "the plate's thickness is not given")
    require_shear(c)
    spare_the_steel(c)

    f_u = _tensile_strength(c)
    return c.worst(lambda c: _borne(c, e, p, d_0, f_u), lambda c: _net_section(c, d_0, f_u))


def _net_section(c: AnchorContext, d_0: Value, f_u: Value) -> Outcome:
    f_ud = c.let("f_ud", 0.9 * f_u / c.national("gamma_M2"), "N/mm²", "EN 1993-1-1, (6.7)")
    return net_section(c, d_0, f_ud)


def _borne(c: AnchorContext, e: Numbers, p: Numbers, d_0: Value, f_u: Value) -> Outcome:
    F_x, F_y = (_bearing(c, axis, e, p, d_0, f_u) for axis in (0, 1))
    V_x, V_y = (
        c.given(
            f"V_{name}",
            abs(V),
            "kN",
            Message("shear at the governing hole, along {name}", name=name),
        )
        for name, V in zip("xy", c.forces.shears, strict=True)
    )
    V_Ed = c.let("V_Ed", sqrt(V_x**2 + V_y**2), "kN")
    inclined = choose(V_Ed > 0, V_Ed / sqrt((V_x / F_x) ** 2 + (V_y / F_y) ** 2), F_x)
    return c.verify(V_Ed, c.let("F_b_Rd", inclined, "kN", "in the direction of the shear"))


def _rule_on_play(c: AnchorContext) -> None:
    """The wider hole for setting through the plate is no clearance hole: mortar must fill it."""
    d_0 = _hole_diameter(c)
    c.fails(d_0 < c.value("d"), "holes of {d_0} are too small for the anchors")
    if c.subject.plate.holes == "clearance":
        reason = 'holes of {{d_0}} are no clearance holes: set {holes} = "filled" or "oversize"'
        too_wide = (d_0 > usual_hole(c)).number & c.forces.has_shear
        c.unsure(too_wide, Message(reason, holes=Key("plate.holes")))


def _hole_diameter(c: AnchorContext) -> Value:
    """d_0: as given, or else the largest that the specification allows."""
    plate, d, usual = c.subject.plate, c.value("d"), usual_hole(c)
    if plate.hole_diameter:
        return c.given("d_0", plate.hole_diameter, "mm", "diameter of the holes")
    if plate.holes != "oversize":
        return c.let("d_0", usual, "mm", "Table 6.1 of EN 1992-4, or the assessment")
    c.assume(
        Message(
            "{hole_diameter} is not given: the oversize holes are those of EN 1090-2 at most",
            hole_diameter=Key("plate.hole_diameter"),
        )
    )
    play = choose(d <= 12, 3, choose(d <= 22, 4, choose(d <= 24, 6, 8)))
    return c.let("d_0", greatest(d + play, usual), "mm", "EN 1090-2, Table 11")


def _least_distances(c: AnchorContext, d_0: Value, e: Numbers) -> None:
    """EN 1993-1-8, Table 3.3."""
    e_min = c.given("e_min", e.min(), "mm", "from a hole's centre to the plate's edge")
    c.fails(e_min <= d_0 / 2, "holes of {d_0} break out of the plate, {e_min} from its edge")
    e_req = c.let("e_req", 1.2 * d_0, "mm", "EN 1993-1-8, Table 3.3")
    is_short = (e_min > d_0 / 2) & (e_min < e_req - 1e-9)
    c.fails(is_short, "a hole is {e_min} from the plate's edge, less than {e_req}")
    if (slotted := ~c.subject.takes_shear.all(axis=0)).any():
        e_3 = c.given("e_3", e[:, slotted].min(), "mm", "from a slot's centre to the plate's edge")
        c.fails(e_3 < 1.5 * d_0, "a slot is {e_3} from the plate's edge, less than 1.5·d_0")
    if c.subject.geometry.count > 1:
        p_min = c.given("p_min", c.subject.geometry.least_spacing, "mm", "between two holes")
        c.fails(p_min < 2.4 * d_0 - 1e-9, "two holes are {p_min} apart, less than 2.4·d_0")


def _tensile_strength(c: AnchorContext) -> Value:
    plate = c.subject.plate
    if plate.f_u:
        return c.given("f_u", plate.f_u, "N/mm²", "tensile strength of the plate")
    f_u = tensile_strength(plate.f_y)
    c.assume(
        Message(
            "{key} = {f_u:.0f (N/mm²)} (default): the least of the steel grade that f_y reaches",
            f_u=f_u,
            key=Key("plate.f_u"),
        )
    )
    return c.given("f_u", f_u, "N/mm²", "tensile strength of the plate's grade")


def _bearing(c: AnchorContext, axis: int, e: Numbers, p: Numbers, d_0: Value, f_u: Value) -> Value:
    """F_b,Rd of each hole for shear along an axis, with the nearer end whichever way that acts."""
    name, clause = "xy"[axis], "EN 1993-1-8, Table 3.4"

    def distance(symbol: str, of_holes: Numbers, index: int, to: str) -> Value:
        own = "xy"[index]
        return c.given(
            f"{symbol}_{own}",
            of_holes[index, :, None],
            "mm",
            Message("to {to} along {own}", to=to, own=own),
        )

    e_1, e_2 = (distance("e", e, index, "the plate's edge") for index in (axis, 1 - axis))
    p_1, p_2 = (distance("p", p, index, "the next hole") for index in (axis, 1 - axis))
    f_ub = c.value("f_uk") if c.has("f_uk") else _WEAKEST_BOLT
    alpha_b = least(e_1 / (3 * d_0), p_1 / (3 * d_0) - 0.25, f_ub / f_u, 1)
    k_1 = least(2.8 * e_2 / d_0 - 1.7, 1.4 * p_2 / d_0 - 1.7, 2.5)
    alpha_b = c.let(f"alpha_b_{name}", greatest(alpha_b, 0), clause=clause)
    k_1 = c.let(f"k_1_{name}", greatest(k_1, 0), clause=clause)
    F_b_Rd = k_1 * alpha_b * f_u * c.value("d") * c.value("t_fix") / c.national("gamma_M2")

    across_slot = ~c.subject.takes_shear[1 - axis, :, None]
    factor = np.where(across_slot, 0.6, 0.8 if c.subject.plate.holes == "oversize" else 1.0)
    if (factor < 1).any():
        F_b_Rd *= c.given(f"k_hole_{name}", factor, "", "0.8 if oversize, 0.6 across a slot")
    return c.let(f"F_b_Rd_{name}", F_b_Rd, "kN", clause)


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="plate.holes",
        method="en1992-4",
        title="The plate at its holes",
        clause="EN 1993-1-8, 3.5 and Table 3.4",
        run=holes,
        symbols="F_b_Rd",
    )
