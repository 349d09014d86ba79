"""What to drill and to order, and a line for the drawing."""

import math
from collections.abc import Iterator
from typing import Any

from anchorcalc import Message, Result, Summary, hookimpl
from anchorcalc_plugins.paper.words import product_name

from .bars import Bars, RebarContext, depth_needed

_DRILLING = {
    "hammer": "hammer drilled",
    "compressed-air": "drilled with compressed air",
    "hollow-bit": "drilled with a hollow bit",
    "diamond": "diamond cored",
}


def _number(bars: Bars, name: str) -> float | None:
    content = bars.product.get(name)
    return content if isinstance(content, float) else None


def drilling(c: RebarContext, result: Result) -> dict[str, Any]:
    bars = c.subject
    depth = None if math.isnan(bars.l_v) else bars.l_v
    rate = _number(bars, "mortar_per_10mm")
    return {
        "holes": bars.holes,
        "diameter": _number(bars, "d_0"),
        "depth": depth,
        "depth_needed": depth_needed(result),
        "mortar_ml": bars.holes * rate * depth / 10 if rate and depth else None,
    }


def _lap(bars: Bars) -> str:
    ends = Message("which end within {end_cover:g mm} of the joint", end_cover=bars.end_cover)
    return Message(
        "within {lap_distance:g mm} of the bars lapped, {ends}",
        lap_distance=bars.lap_distance,
        ends=ends,
    )


def specification(c: RebarContext, result: Result) -> str:
    bar, catalog, holes = c.subject.bar, c.product.catalog, drilling(c, result)
    mortar = product_name(catalog) if catalog else "the mortar of the values given"
    h_req = result.check("rebar.depth").values.get("h_req", math.nan)
    is_size_open = c.subject.design.concrete.thickness is None and math.isfinite(h_req)
    parts = [
        Message(
            "{holes} × Ø{diameter:g (mm)}, grade {f_yk:g (N/mm²)}, in {mortar}",
            holes=holes["holes"],
            diameter=bar.diameter,
            f_yk=bar.f_yk,
            mortar=mortar,
        ),
        Message("holes Ø{diameter:g (mm)}", diameter=holes["diameter"])
        if holes["diameter"]
        else "holes as its assessment says",
        Message("{depth:g mm} deep", depth=holes["depth"]) if holes["depth"] else "depth not found",
        _DRILLING[bar.drilling] + " with a drilling aid" * bar.drilling_aid,
        "cleaned as its assessment says",
        Message("in at least {h_req:g mm} of concrete", h_req=h_req) if is_size_open else "",
        Message("cover {cover:g mm}", cover=bar.cover),
        Message("spacing {spacing:g mm}", spacing=bar.spacing) if bar.spacing else "",
        Message("in {rows} rows", rows=bar.rows) if c.subject.rows > 1 else "",
        _lap(c.subject) if c.subject.is_lap else "",
        Message("{volume} ml of mortar", volume=math.ceil(holes["mortar_ml"]))
        if holes["mortar_ml"]
        else "",
    ]
    return Message.joined(", ", filter(None, parts))


def lengths(c: RebarContext, result: Result) -> str | None:
    """Of the load that needs the longest bar before any fire, whatever the verdict."""
    shown = ("l_b_rqd", *(("l_0_min", "l_0") if c.subject.is_lap else ("l_b_min", "l_bd")))
    found = [
        v for _, k in result.envelope if math.isfinite((v := k.values).get(shown[-1], math.nan))
    ]
    if not found:
        return None
    values = max(found, key=lambda values: values[shown[-1]])
    return Message.joined(
        ", ",
        [
            Message("{symbol} = {values:.0f mm}", symbol=symbol, values=values[symbol])
            for symbol in shown
        ],
    )


def depth_to_drill(c: RebarContext, result: Result) -> str | None:
    """Only for a design that leaves the depth open."""
    if c.subject.bar.embedment or (needed := depth_needed(result)) is None:
        return None
    checks = (*result.checks, *(check for _, check in result.envelope))
    unsettled = dict.fromkeys(k.id for k in checks if k.status in ("fail", "not-verified"))
    caveat = (
        Message("; not yet a design: see {unsettled}", unsettled=", ".join(unsettled))
        if unsettled
        else ""
    )
    return Message(
        "{l_v:g mm} ({needed:g mm} needed){caveat}",
        l_v=c.subject.l_v,
        needed=c.units.rounded_up(needed, 1, 1 / 16),
        caveat=caveat,
    )


def cover(c: RebarContext, result: Result) -> str | None:
    checks = (check for check in result.checks if check.id == "rebar.cover")
    needed = next((check.values.get("c_req") for check in checks), None)
    if needed is None or math.isnan(needed):
        return None
    return Message(
        "{given:g mm} ({needed:g mm} needed)",
        given=c.subject.bar.cover,
        needed=c.units.rounded_up(needed, 1, 1 / 16),
    )


def order(c: RebarContext, result: Result) -> list[dict[str, Any]]:
    bar, catalog, holes = c.subject.bar, c.product.catalog, drilling(c, result)
    text = "Bar Ø{diameter:g mm} of grade {f_yk:g (N/mm²)}, set {depth} deep"
    depth = Message.measure(holes["depth"], "mm") if holes["depth"] else "unknown"
    bars = Message(text, diameter=bar.diameter, f_yk=bar.f_yk, depth=depth)
    name = product_name(catalog) if catalog else result.job.document.file or result.name
    return [
        {"item": bars, "amount": holes["holes"], "unit": "pieces"},
        {"item": Message("Mortar {name}", name=name), "amount": holes["mortar_ml"], "unit": "ml"},
    ]


@hookimpl
def anchorcalc_summaries() -> Iterator[Summary]:
    yield Summary(id="order", kinds="rebar", compute=order, on_request=True)
    yield Summary(id="specification", kinds="rebar", compute=specification)
    yield Summary(id="depth_to_drill", kinds="rebar", compute=depth_to_drill, is_answer=True)
    yield Summary(id="cover", kinds="rebar", compute=cover, on_request=True, is_answer=True)
    yield Summary(id="lengths", kinds="rebar", compute=lengths)
    yield Summary(
        id="drilling",
        kinds="rebar",
        compute=drilling,
        units=dict.fromkeys(("diameter", "depth", "depth_needed"), "mm"),
    )
