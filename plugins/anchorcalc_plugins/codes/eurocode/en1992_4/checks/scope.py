"""Whether the fastening is one that EN 1992-4 covers."""

from collections.abc import Iterator

from anchorcalc import SIDES, AnchorContext, Check, Geometry, Key, Message, Outcome, hookimpl
from anchorcalc_plugins.fastenings.anchors.conditions import rule_on_tolerance

from ..formulas.cast_in import is_standard_part
from ..formulas.concrete import far_edge_distance
from ..formulas.friction import held_by_friction
from ..formulas.stand_off import has_lever_arm, stands_off

#: Anchors in a row, rows, and anchors in all.
_LAYOUTS_FOR_SHEAR_NEAR_AN_EDGE = {(1, 1, 1), (1, 2, 2), (2, 2, 4)}
_LAYOUTS = _LAYOUTS_FOR_SHEAR_NEAR_AN_EDGE | {(1, 3, 3), (2, 3, 6), (3, 3, 9), (3, 3, 8)}


def scope(c: AnchorContext) -> Outcome:
    geometry, layout = c.subject.geometry, _layout(c.subject.geometry)
    c.outside_standard(layout not in _LAYOUTS, "layout", "the layout is none of the standard's")
    what = "h_ef is below 40 mm, which is only for redundant, non-structural fixings indoors"
    c.outside_standard(c.value("h_ef") < c.let("h_ef_least", 40.0, "mm"), "shallow", what)
    c.outside_standard(c.value("d") < 6, "size", "the diameter is below 6 mm")
    if c.has("f_uk") and c.product.get("screw") is not True:
        c.outside_standard(c.value("f_uk") > 1000, "size", "f_uk is above 1000 N/mm²")
    text = "That the concrete stays uncracked over the anchors' depth, restraint included (4.7)."
    c.leave_unchecked(text, not c.subject.concrete.cracked)
    what = "the member is round, and is verified by anchorcalc's own rules for a circle"
    c.outside_standard(geometry.rim is not None, "round-member", what)
    rule_on_tolerance(c)
    _shear_path(c)
    if not geometry.edges:
        return c.conclude()

    c_all = c.given("c_all", geometry.least_edge_distance, "mm", "least edge distance")
    near = (c_all < far_edge_distance(c)).number & c.forces.has_shear
    d_nom = c.value("d_nom").number
    if c.subject.plate.has_play and layout in _LAYOUTS - _LAYOUTS_FOR_SHEAR_NEAR_AN_EDGE:
        what = "with clearance holes, shear near an edge is covered for 1, 2 or 2 × 2 anchors only"
        c.outside_standard(near, "layout", what)
    what = "shear near an edge, with anchors closer together than 4·d_nom"
    spacing = min(geometry.least_spacing, geometry.least_gap)
    c.outside_standard(near & (spacing < 4 * d_nom), "spacing", what)
    c.outside_standard(near & (d_nom > 60), "size", "shear near an edge, with d_nom above 60 mm")
    if c.subject.is_welded and c.subject.plate.thickness is None:
        reason = "give {key}: the formula for edge failure holds for plates up to 0.25·h_ef"
        c.unsure(near, Message(reason, key=Key("plate.thickness")))
    elif c.subject.is_welded:
        is_thick = (c.value("t_fix") > 0.25 * c.value("h_ef")).number
        what = "shear near an edge, with an embedded plate thicker than 0.25·h_ef"
        c.outside_standard(near & is_thick, "size", what)
    if stands_off(c):
        what = "shear with a lever arm near an edge, verified with Hilti's factor psi_b"
        c.outside_standard(near & has_lever_arm(c).number, "lever-arm", what)
    return c.conclude()


def _shear_path(c: AnchorContext) -> None:
    plate = c.subject.plate
    on_steel = c.forces.has_shear & ~held_by_friction(c)
    if plate.holes == "oversize":
        what = "shear acts through oversize holes, and is taken as shared by all the anchors"
        c.outside_standard(on_steel, "holes", what)
    if is_standard_part(c.product):
        reason = "EN 1993-1-8, 3.3 allows no shear on holding-down bolts with f_yk above 640 N/mm²"
        c.fails(on_steel & (c.value("f_yk") > 640).number, reason)
    if c.forces.on_key is not None and not c.subject.key:
        what = "the shear is left to a key, which is not verified without a [shear_key]"
        c.outside_standard(c.forces.on_key.any(axis=0), "shear-key", what)
        c.leave_unchecked("The shear key, its welds and the concrete in front of it.")
        c.assume("a key takes all shear and torsion, and the loads include the moment of its arm")
    if plate.has_slots:
        c.assume("the slots are long enough, and their anchors free to slide in them")


def _layout(geometry: Geometry) -> tuple[int, int, int] | None:
    columns, rows = geometry.rows(SIDES["left"]), geometry.rows(SIDES["bottom"])
    fewer, more = sorted([len(columns), len(rows)])
    if (fewer, more, geometry.count) == (3, 3, 8) and (columns[1] & rows[1]).any():
        return None  # only the centre anchor may be left out
    return fewer, more, geometry.count


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="scope",
        method="en1992-4",
        title="Scope of the standard",
        clause="EN 1992-4, 1.2",
        run=scope,
        symbols="h_ef_least",
        accepts=(
            "holes",
            "layout",
            "lever-arm",
            "round-member",
            "shallow",
            "shear-key",
            "size",
            "spacing",
            "tolerance",
        ),
    )
