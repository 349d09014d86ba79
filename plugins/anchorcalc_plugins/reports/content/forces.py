"""What the loads that govern do to the fastening, under each force model."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeAlias

from anchorcalc import LoadResult, Message, Result, Units
from anchorcalc_plugins.paper.blocks import Beside, Block, Column, Heading, Paragraph, Table, Text
from anchorcalc_plugins.paper.findings import leading_load
from anchorcalc_plugins.paper.mathematics import equality, quantity
from anchorcalc_plugins.paper.models import forces_by_model, governing_model, model_title

from .common import as_blocks, joined, the_load
from .figures import figure_of_forces, figures_of_model
from .loading import fixed, symbol_of

#: By the id of each model, what it says of one load.
ByModel: TypeAlias = Mapping[str, Mapping[str, Any]]

_TABLED = {"anchors", "compression", "compression_at", "compressed_zone", "shear_key"}
_SUMS = {"N": "kN", "Vx": "kN", "Vy": "kN", "Mx": "kNm", "My": "kNm", "Mz": "kNm"}
_LEVERS = {"kNm": 1000, "kip·ft": 12}


def governing_forces(result: Result) -> Iterator[Block]:
    """Of each case for which a check is worked, the governing one first."""
    worked = [leading_load(result), *(load for load, c in result.envelope if c.utilisation)]
    loads = {load.index: load for load in worked if load and load.forces}.values()
    records = (result.job.registry.force_models.get(model) for model in result.job.models)
    notes = (record.note for record in records if record and record.note and loads)
    yield from map(Paragraph, dict.fromkeys(notes))
    units = result.job.units
    for i, load in enumerate(loads):
        yield Heading(the_load(load), 2, load.situation)
        each = forces_by_model(result, load)
        tabled = {model: found for model, found in each.items() if found.get("anchors")}
        tables = [_reactions(tabled, units), *_equilibrium(result, load, tabled)] if tabled else []
        tables += _ranges(tabled, units)
        if figure := figure_of_forces(result, load):
            beside = 1 if len(tabled) > 1 else 2  # the models' names need the whole width
            yield Beside([tables[:beside], [figure]])
            del tables[:beside]
        yield from tables
        for model, found in each.items():
            if rest := {k: v for k, v in found.items() if not (tabled and k in _TABLED)}:
                yield from [Heading(model_title(result, model), 3)] * (len(each) > 1)
                yield from as_blocks(rest)
        yield from _drawings(result, load, leads=i == 0)


def reactions_of(result: Result, load: LoadResult) -> Iterator[Table]:
    each = forces_by_model(result, load).items()
    if tabled := {model: found for model, found in each if found.get("anchors")}:
        yield _reactions(tabled, result.job.units)


def _drawings(result: Result, load: LoadResult, *, leads: bool) -> Iterator[Block]:
    """Of the models that govern a check in this case. The leading case has some in any event."""
    governs = {governing_model(c) for case, c in result.envelope if case.index == load.index}
    models = result.job.models
    drawn = {m: figures_of_model(result, load, m) for m in models if m in governs}
    for model in models if leads or len(models) == 1 else ():
        if not any(drawn.values()):
            drawn[model] = figures_of_model(result, load, model)
    for model, figures in drawn.items():
        if figures:
            yield Heading(model_title(result, model), 3)
            yield Beside([[figure] for figure in figures])


def _reactions(each: ByModel, units: Units) -> Table:
    """A column of N for each model. Shear is the first one's, as they all share it alike."""
    first, several = next(iter(each.values())), len(each) > 1
    force, length, moment = map(units.unit, ("kN", "mm", "kNm"))
    columns = [Column("Anchor", 1), *_columns({"x": length, "y": length})]
    gap = "\n" if len(each) > 2 else " "  # three names in a line leave no room for the figure
    columns += [
        Column((symbol_of("N"), *(gap, m) * several, f"{gap}{force}"), right=True) for m in each
    ]
    columns += _columns({"Vx": force, "Vy": force})
    rows: list[list[Text]] = [
        [str(i + 1), *_place(anchor["x"], anchor["y"], length)]
        + [fixed(found["anchors"][i]["N"], force) for found in each.values()]
        + _shear(anchor, force)
        for i, anchor in enumerate(first["anchors"])
    ]
    for model, found in each.items():
        if place := found.get("compression_at"):
            pressed = [
                fixed(-found["compression"], force) if other == model else "" for other in each
            ]
            rows.append(["Concrete", *_place(place[0], place[1], length), *pressed, "", ""])
    if on_key := first.get("shear_key"):
        acting = (key for key in ("Mx", "My", "Mz") if on_key.get(key))
        moments = (equality(symbol_of(key), quantity(on_key[key], moment)) for key in acting)
        name = joined(["Shear key", *moments], ", ")
        rows.append([name, "", "", *[""] * len(each), *_shear(on_key, force)])
    return Table(columns, rows)


def _ranges(each: ByModel, units: Units) -> Iterator[Table]:
    """Of a load that has two states; the other tables show its upper one."""
    lists = [found["anchors"] for found in each.values()]
    if not (lists and "delta_N" in lists[0][0]):
        return
    columns = [Column("Anchor: range between this state and the lower one", 1)]
    force = units.unit("kN")
    names = [(" ", model) * (len(each) > 1) for model in each]
    columns += [Column((symbol_of("Delta_N"), name, f" {force}"), right=True) for name in names]
    rows: list[list[Text]] = [
        [str(i), *(fixed(one["delta_N"], force) for one in same), fixed(same[0]["delta_V"], force)]
        for i, same in enumerate(zip(*lists, strict=True), 1)
    ]
    yield Table([*columns, *_columns({"Delta_V": force})], rows)


def _equilibrium(result: Result, load: LoadResult, each: ByModel) -> Iterator[Table]:
    balance: dict[str, Mapping[str, float]] = {}
    sums = {key: result.job.units.unit(unit) for key, unit in _SUMS.items()}
    for model, found in each.items():
        reactions, on_key = list(found["anchors"]), found.get("shear_key", {})
        if place := found.get("compression_at"):
            x, y = place
            reactions.append({"x": x, "y": y, "N": -found["compression"], "Vx": 0, "Vy": 0})
        if all(reaction["N"] is not None for reaction in reactions):
            name = Message.joined(": ", ["Sum above", model_title(result, model)][: len(each)])
            balance[name] = {
                k: total + on_key.get(k, 0)
                for k, total in resultant(reactions, _LEVERS[sums["Mx"]]).items()
            }
    if balance:
        balance = {"Applied": load.components, **balance}
        rows = [
            [name, *(fixed(row[k], u) for k, u in sums.items())] for name, row in balance.items()
        ]
        yield Table([Column("Equilibrium", 1), *_columns(sums)], rows)


def resultant(reactions: Sequence[Mapping[str, Any]], lever: float = 1000) -> dict[str, float]:
    """About the origin. `lever` is the arm of a unit moment, in the unit of the places."""
    return {
        **{key: sum(r[key] for r in reactions) for key in ("N", "Vx", "Vy")},
        "Mx": sum(r["N"] * r["y"] for r in reactions) / lever,
        "My": sum(-r["N"] * r["x"] for r in reactions) / lever,
        "Mz": sum(r["Vy"] * r["x"] - r["Vx"] * r["y"] for r in reactions) / lever,
    }


def _place(x: float, y: float, unit: str) -> list[Text]:
    return [fixed(x, unit), fixed(y, unit)]


def _shear(force: Mapping[str, float], unit: str) -> list[Text]:
    return [fixed(force["Vx"], unit), fixed(force["Vy"], unit)]


def _columns(units: Mapping[str, str]) -> list[Column]:
    return [Column((symbol_of(key), f" {unit}"), right=True) for key, unit in units.items()]
