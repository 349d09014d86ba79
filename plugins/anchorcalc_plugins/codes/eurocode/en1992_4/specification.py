"""The line to put on the drawing, and the mortar to order."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from anchorcalc import AnchorContext, Message, Result, Step, Summary, hookimpl
from anchorcalc_plugins.fastenings.anchors import cast_in, clearance
from anchorcalc_plugins.fastenings.anchors.conditions import is_assessed
from anchorcalc_plugins.fastenings.anchors.reinforcement import EdgeBars
from anchorcalc_plugins.fastenings.anchors.steelwork import to_specify
from anchorcalc_plugins.paper.words import needs_of, product_name

from .formulas.reinforcement import reinforcement
from .situations.common import has_loads_in

_DRILLING = {
    "hammer": "hammer-drilled",
    "compressed-air": "drilled with compressed air",
    "hollow-bit": "drilled with a hollow bit",
    "diamond": "diamond-cored",
}
_CLEANING = {"compressed-air": "cleaned with compressed air", "hand-pump": "cleaned by hand pump"}


def specification(c: AnchorContext, result: Result) -> str:
    parts = [_article(c), _hole(c), _service(c), _plate(c, result), _bars(c)]
    parts += [_tightening(c, result), _left_open(c), clearance.to_specify(c, result)]
    return Message.joined("; ", filter(None, (Message.joined(", ", part) for part in parts)))


def mortar(c: AnchorContext, result: Result) -> dict[str, Any] | None:
    """In ml, as the maker gives it. Loads at several nodes mean one such fixing at each."""
    per_10mm, depth = _number(c, "mortar_per_10mm"), _number(c, "h_1") or _number(c, "h_ef")
    if not (per_10mm and depth):
        return None
    per_anchor = per_10mm * depth / 10
    per_fixing = per_anchor * c.subject.geometry.count
    fixings = len(result.job.loads.distinct("node")) if result.job.loads else 1
    totals = {"fixings": fixings, "total_ml": per_fixing * fixings}
    return {"per_anchor_ml": per_anchor, "per_fixing_ml": per_fixing, **totals}


def _article(c: AnchorContext) -> Iterator[str]:
    catalog, chosen = c.product.catalog, c.product.selection
    if catalog:
        name = product_name(catalog, c.product.get("sold_as", chosen["size"]))
    else:
        name = Message(
            "{type} anchor {size}",
            type=c.product.get("type"),
            size=chosen.get("size") or "Ø" + _text(c, "d", "(mm)"),
        )
    yield Message("{count} × {name}", count=c.subject.geometry.count, name=name)
    yield from (
        Message.joined(" ", [key, chosen[key]]) for key in ("variant", "steel") if key in chosen
    )
    yield Message("h_ef = {text}", text=_text(c, "h_ef"))
    if h_nom := _text(c, "h_nom"):
        yield Message("set {h_nom} deep", h_nom=h_nom)
    yield from cast_in.head_to_specify(c.subject)
    if cast_in.is_standard_part(c.product):
        yield Message("to {standard}, with no assessment", standard=c.product.get("made_to"))
        return
    yield Message(
        "assessment: {catalog}",
        catalog=catalog.assessment if catalog else c.product.data["d"].source.reference,
    )


def _hole(c: AnchorContext) -> Iterator[str]:
    chosen = c.product.selection
    depth = _text(c, "h_1")
    if diameter := _text(c, "d_0", "(mm)" if depth else "mm"):
        yield Message("hole Ø{size}", size=Message.joined(" × ", filter(None, [diameter, depth])))
    elif depth:
        yield Message("hole {depth} deep", depth=depth)
    if "drilling" in chosen:
        yield _DRILLING[chosen["drilling"]]
    if cleaning := _cleaning(c):
        yield cleaning
    if "hole" in chosen:
        yield chosen["hole"]
    if tolerance := c.subject.design.layout.tolerance:
        yield Message(
            "each within ±{tolerance:g mm} of its place along x and y", tolerance=tolerance
        )


def _cleaning(c: AnchorContext) -> str:
    chosen = c.product.selection
    return (
        ""
        if chosen.get("drilling") == "hollow-bit"
        else _CLEANING.get(chosen.get("cleaning", ""), "")
    )


def _service(c: AnchorContext) -> Iterator[str]:
    chosen = c.product.selection
    if "temperature" in chosen:
        yield Message("for {temperature} °C", temperature=chosen["temperature"])
    if "life" in chosen:
        yield Message("{life:g} years", life=chosen["life"])


def _plate(c: AnchorContext, result: Result) -> Iterator[str]:
    plate = c.subject.plate
    is_shaken = plate.holes != "filled" and has_loads_in(result, "seismic-")
    if plate.thickness and (c.subject.design.profile or c.subject.key or c.subject.is_welded):
        yield Message(
            "plate {thickness:g mm} thick with f_y = {f_y:g N/mm²}",
            thickness=plate.thickness,
            f_y=plate.f_y,
        )
    yield from to_specify(c.subject)
    yield from _throats_needed(result)
    if plate.hole_diameter:
        yield Message("plate holes Ø{hole_diameter:g mm}", hole_diameter=plate.hole_diameter)
    elif plate.holes == "oversize":
        yield "oversize plate holes to EN 1090-2"
    elif d_f := (is_shaken and _text(c, "d_f_seismic")) or _text(c, "d_f"):
        yield Message("plate holes Ø{clearance} at most", clearance=d_f)
    for axis, takes in zip("xy", c.subject.takes_shear, strict=True):
        if places := [
            Message("({x:g (mm)}, {y:g (mm)})", x=x, y=y)
            for x, y in c.subject.geometry.points.T[~takes]
        ]:
            yield Message(
                "slots along {axis} at {places}", axis=axis, places=Message.joined(" and ", places)
            )
    if c.subject.key:
        yield from cast_in.key_to_specify(c.subject.key)
    elif plate.shear_transfer == "key":
        yield "a shear key to a design of its own"
    if plate.holes == "filled" and not c.subject.is_welded:
        yield Message(
            "annular gaps filled with mortar of {strength} or more",
            strength=Message.measure(_number(c, "f_filling") or 40, "N/mm²"),
        )
    if plate.grout:
        strength = plate.grout_strength or max(30, c.subject.concrete.strength)
        yield Message(
            "{grout:g mm} of grout of {strength:g N/mm²} or more",
            grout=plate.grout,
            strength=strength,
        )
    if plate.gap:
        yield Message("plate on nuts {gap:g mm} above the concrete at most", gap=plate.gap)
    if plate.clamped and (plate.gap or plate.grout):
        yield "nut and washer clamped on the concrete"


def _throats_needed(result: Result) -> Iterator[str]:
    """In whole millimetres or sixteenths, for the welds whose throat the design leaves open."""
    unsure = {check.name for _, check in result.envelope if check.status == "not-verified"}
    for check in needs_of(result):
        if check.id in ("weld", "key.weld") and check.need:
            weld = "fillets of the ribs" if check.labels else "fillet weld all round the profile"
            weld = "fillet weld all round the key" if check.id == "key.weld" else weld
            if check.name in unsure:
                yield Message("{weld}: throat not verified", weld=weld)
            else:
                yield Message(
                    "{weld} a ≥ {throat:g mm}",
                    weld=weld,
                    throat=result.job.units.rounded_up(check.need, 1, 1 / 16),
                )


def _bars(c: AnchorContext) -> Iterator[str]:
    table = reinforcement(c)
    for bars in filter(None, [table.tension, table.shear]):
        where, ends = "beside each anchor", "bent" if bars.is_bent else "straight"
        if isinstance(bars, EdgeBars):
            loops = "in loops round" if bars.form == "loops" else "for"
            where = Message(
                "{loops} each anchor at the edge: {edges}", loops=loops, edges=", ".join(bars.edges)
            )
            if c.subject.key:
                text = "in all for the key at the edge: {edges}"
                where = Message(text, edges=", ".join(bars.edges))
        yield (
            Message(
                "{legs} × Ø{diameter:g (mm)} of grade {f_yk:g (N/mm²)} {where} "
                "(within {distance:g mm}, "
                "{length:g mm} long, {ends} ends, cover {cover:g mm}{lapped})",
                legs=bars.legs,
                diameter=bars.diameter,
                f_yk=bars.f_yk,
                where=where,
                distance=bars.distance,
                length=bars.length,
                ends=ends,
                cover=bars.cover,
                lapped=", lapped" * bars.lapped,
            )
        )


def _tightening(c: AnchorContext, result: Result) -> Iterator[str]:
    if torque := _text(c, "T_inst", "Nm"):
        yield Message("torque {torque}", torque=torque)
    elif torque := _text(c, "T_max", "Nm"):
        yield Message("torque {torque} at most", torque=torque)
    if volume := mortar(c, result):
        total = Message(
            " ({volume} ml for {fixings} fixings)",
            volume=math.ceil(volume["total_ml"]),
            fixings=volume["fixings"],
        )
        each = Message("mortar {volume} ml", volume=math.ceil(volume["per_fixing_ml"]))
        yield each + total if volume["fixings"] > 1 else each


def _left_open(c: AnchorContext) -> Iterator[str]:
    """What the installer must know and the line cannot say, with where to find it."""
    if cast_in.is_standard_part(c.product):
        yield from ["nuts snug-tight"] * (not c.subject.is_welded)
        return
    stated = {"torque": _text(c, "T_inst") or _text(c, "T_max")}
    if c.product.get("type") != "headed":
        hole = {"hole diameter": _text(c, "d_0"), "hole depth": _text(c, "h_1")}
        stated = {**hole, "cleaning": _cleaning(c), **stated}
    if lacking := Message.joined(", ", [what for what, text in stated.items() if not text]):
        if is_assessed(c.product):
            yield Message("{lacking}: see the assessment", lacking=lacking)
        else:
            yield Message("{lacking}: see the maker's instructions", lacking=lacking)


def _number(c: AnchorContext, name: str) -> float | None:
    if name != "h_ef" and not c.has(name):
        return None
    step = c.product_value(name, name).expression
    number = step.shown if isinstance(step, Step) else math.nan
    return float(number) if np.ndim(number) == 0 and math.isfinite(number) else None


def _text(c: AnchorContext, name: str, unit: str = "mm") -> str:
    return "" if (number := _number(c, name)) is None else Message.measure(number, unit)


@hookimpl
def anchorcalc_summaries() -> Iterator[Summary]:
    yield Summary(id="specification", kinds="anchors", compute=specification)
    yield Summary(id="mortar", kinds="anchors", compute=mortar)
