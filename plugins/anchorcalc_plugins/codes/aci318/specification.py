"""The line to put on the drawing, and the defaults that a design to ACI 318 has used."""

from collections.abc import Iterator

from attrs import fields

from anchorcalc import AnchorContext, Key, Message, Result, Summary, hookimpl
from anchorcalc_plugins.fastenings.anchors import cast_in, clearance
from anchorcalc_plugins.fastenings.anchors.bars import reinforcement
from anchorcalc_plugins.fastenings.anchors.reinforcement import EdgeBars
from anchorcalc_plugins.fastenings.anchors.situations import has_loads_in
from anchorcalc_plugins.fastenings.anchors.steelwork import to_specify
from anchorcalc_plugins.paper.words import product_name

from . import SEISMIC
from .formulas.anchor import is_adhesive, is_cast_in, subtype
from .section import Aci, aci

#: Keys of `[concrete]` that are EN 1992-4's, and what ACI 318 has for them.
_FOREIGN = {"edge_reinforcement": "aci.edge_bars", "dense_reinforcement": ""}


def specification(c: AnchorContext, result: Result) -> str:
    parts = [_anchors(c), _setting(c), _plate(c), _bars(c), clearance.to_specify(c, result)]
    return Message.joined("; ", filter(None, (Message.joined(", ", part) for part in parts)))


def remarks(c: AnchorContext, result: Result) -> None:
    given = result.job.document.data["concrete"]
    for key in _FOREIGN.keys() & given.keys():
        text = "{key} has no bearing under ACI 318" + (": see {own}." if _FOREIGN[key] else ".")
        c.warn(Message(text, key=Key(f"concrete.{key}"), own=Key(_FOREIGN[key])))
    if name := c.subject.concrete.strength_class:
        text = "f'c = {f_c:.4g N/mm²} is the cylinder strength of {name}"
        c.assume(Message(text, f_c=c.subject.concrete.strength, name=name))
    own = aci(c)
    if (own.seismic_tension or own.seismic_shear) and not has_loads_in(result, SEISMIC):
        text = "No load has the situation {situation}, so 17.10 is not applied."
        c.warn(Message(text, situation=SEISMIC))
    if c.section("aci", Aci) is None:  # or else they are listed with its other inputs
        for field in fields(Aci):
            if meaning := field.metadata["assumed"]:
                text = "{key} (default): {meaning}"
                c.assume(Message(text, key=Key(f"aci.{field.name}"), meaning=meaning))


def _anchors(c: AnchorContext) -> Iterator[str]:
    product, count = c.product, c.subject.geometry.count
    catalog, chosen = product.catalog, product.selection
    if catalog:
        size = f"{chosen['size']} in" if cast_in.is_standard_part(product) else chosen["size"]
        yield Message("{count} × {name}", count=count, name=product_name(catalog, size))
    else:
        text = "{count} × {type} anchor Ø{d_a:g mm}"
        yield Message(text, count=count, type=subtype(c), d_a=product.get("d_a"))
    if "steel" in chosen:
        yield Message("grade {steel}", steel=chosen["steel"])
    yield Message("h_ef = {h_ef:g mm}", h_ef=float(c.subject.h_ef))
    if subtype(c) == "hooked-bolt":
        e_h = float(c.aside().value("e_h").number)
        yield Message("with a hook of e_h = {e_h:g mm} or more", e_h=e_h)
    elif product.get("head") == "hexagon":
        head = chosen.get("variant", "hex or heavy-hex")
        yield Message("with a {head} head or secured nut", head=head)
    else:
        yield from cast_in.head_to_specify(c.subject)
    if cast_in.is_standard_part(product):
        yield Message("to {standard}", standard=product.get("made_to"))
    else:
        source = catalog.assessment if catalog else product.data["d_a"].source.reference
        yield Message("values: {source}", source=source)


def _setting(c: AnchorContext) -> Iterator[str]:
    if not is_cast_in(c):
        yield "drilled, cleaned and set to the maker's printed instructions"
        yield from ["in concrete at least 21 days old"] * is_adhesive(c)
    elif not c.subject.is_welded:
        yield "cast in, and torqued" if aci(c).torqued else "cast in, nuts snug-tight"
    if tolerance := c.subject.design.layout.tolerance:
        text = "each within ±{tolerance:g mm} of its place along x and y"
        yield Message(text, tolerance=tolerance)


def _plate(c: AnchorContext) -> Iterator[str]:
    fastening, plate = c.subject, c.subject.plate
    if plate.thickness and (fastening.profile or fastening.key or fastening.is_welded):
        text = "plate {t:g mm} thick with F_y = {f_y:g N/mm²}"
        yield Message(text, t=plate.thickness, f_y=plate.f_y)
    yield from to_specify(fastening)
    if plate.hole_diameter:
        yield Message("plate holes Ø{d:g mm}", d=plate.hole_diameter)
    if not fastening.is_welded and (plate.holes == "filled" or not plate.hole_diameter):
        yield {
            "clearance": "standard plate holes, or washers welded over larger ones",
            "filled": "plate holes filled, or covered by welded washers",
            "oversize": "oversize plate holes",
        }[plate.holes]
    for axis, takes in zip("xy", fastening.takes_shear, strict=True):
        for x, y in fastening.geometry.points.T[~takes].tolist():
            yield Message("a slot along {axis} at ({x:g (mm)}, {y:g (mm)})", axis=axis, x=x, y=y)
    if fastening.key:
        yield from cast_in.key_to_specify(fastening.key)
    elif plate.shear_transfer == "key":
        yield "a shear lug to a design of its own"
    if plate.grout:
        strength = plate.grout_strength or 2 * fastening.concrete.strength
        text = "{t:g mm} of grout of {strength:g N/mm²} or more"
        yield Message(text, t=plate.grout, strength=strength)
    if plate.gap:
        yield Message("plate on nuts {gap:g mm} above the concrete at most", gap=plate.gap)


def _bars(c: AnchorContext) -> Iterator[str]:
    table, own = reinforcement(c), aci(c)
    for bars in filter(None, [table.tension, table.shear]):
        where: str = "beside each anchor"
        if isinstance(bars, EdgeBars):
            whom = "the lug" if c.subject.key else "each anchor"
            where = Message("for {whom} at the edge: {at}", whom=whom, at=", ".join(bars.edges))
        yield Message(
            "{legs} legs Ø{d_b:g mm} with f_y = {f_y:g N/mm²} {where} (within {distance:g mm}, "
            "{length:g mm} long, {ends} ends, cover {cover:g mm})",
            legs=bars.legs,
            d_b=bars.diameter,
            f_y=bars.f_yk,
            where=where,
            distance=bars.distance,
            length=bars.length,
            ends="bent" if bars.is_bent else "straight",
            cover=bars.cover,
        )
    if own.edge_bars != "none":
        stirrups = " in stirrups at 4 in or less" * (own.edge_bars == "bar-and-stirrups")
        yield "a No. 4 bar or larger along the edges" + stirrups
    for action in "tension", "shear":
        if getattr(own, f"supplementary_{action}"):
            yield Message("supplementary reinforcement for {action}", action=action)


@hookimpl
def anchorcalc_summaries() -> Iterator[Summary]:
    yield Summary(id="specification", kinds="anchors", annex="aci318", compute=specification)
    yield Summary(id="aci", kinds="anchors", annex="aci318", compute=remarks)
