"""The catalog, and one product's tables, in a terminal."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from rich.console import RenderableType

from anchorcalc import Catalog, Registry, Units
from anchorcalc_plugins.tools.catalog.load_table import ACTION_FACTOR, CONDITIONS, conditions_of
from anchorcalc_plugins.tools.catalog.overview import Shown, plain, span
from anchorcalc_plugins.tools.catalog.samples import describe_option, fits

from .console import bullets, heading, plain_table, show, text

_COLUMNS_ACROSS = 8
_LONGEST_CELL = 13


def show_families(families: Sequence[Mapping[str, Any]]) -> None:
    rows = [
        (
            family["id"] + " (office)" * ("library" in family),
            family["type"] or f"for {family['kind']}",
            f"{family['sizes'][0]} to {family['sizes'][-1]}",
            *(span(family[key], family["sizes"]) for key in ("cracked", "C1", "C2", "fire")),
        )
        for family in families
    ]
    header = ["Product", "Type", "Sizes", "Cracked", "Seismic C1", "Seismic C2", "Fire data"]
    show(plain_table(header, rows), text("For one product's data: anchorcalc products ID", "dim"))


def show_family(
    catalog: Catalog,
    registry: Registry,
    size: str | None,
    loads: Sequence[Mapping[str, Any]],
    units: Units,
) -> None:
    offered = (f"{c}: {', '.join(map(_cell, among))}" for c, among in catalog.choices.items())
    limits = dict.fromkeys(f"{lim.reason} ({lim.source.reference})" for lim in catalog.limits)
    show(
        text(f"{catalog.maker} {catalog.name}", "bold"),
        text(f"{catalog.id}; assessment: {catalog.assessment or 'none'}"),
        *(text(f"Library file {f.name}, SHA-256 {f.fingerprint}") for f in [catalog.library] if f),
        *bullets("Warnings", catalog.warnings, "yellow"),
        *bullets("Choices", offered),
        *bullets("Limits of use", limits),
        *_tables(catalog, Shown(catalog, registry, units), size),
        *_listings(catalog),
        *design_loads(loads, conditions_of(catalog), unit=units.unit("kN")),
    )


def _tables(catalog: Catalog, shown: Shown, size: str | None) -> Iterator[RenderableType]:
    sold = dict.fromkeys((a["size"], a.get("h_ef")) for a in catalog.articles)
    columns = [{"size": s, **({"h_ef": h} if h else {})} for s, h in sold if size in (None, s)]
    by_source: dict[str, list[Any]] = {}
    for fact in catalog.facts:
        if any(fits(fact.where, column) for column in columns):
            by_source.setdefault(fact.datum.source.reference, []).append(fact)
    for reference, facts in by_source.items():
        first = facts[0].datum.source
        marks = " (second-hand)" * first.unconfirmed + " (the office's)" * bool(first.library)
        yield heading(reference + marks)
        yield from _table(facts, columns, shown)
        notes: dict[str, dict[str, None]] = {}
        for fact in facts:
            if (source := fact.datum.source).note:
                was = f" (printed {source.printed})" if source.origin == "corrected" else ""
                notes.setdefault(f"{source.origin}: {source.note}", {})[fact.name + was] = None
        yield from (text(f"{', '.join(names)}: {note}", "dim") for note, names in notes.items())


def _table(
    facts: list[Any], columns: list[dict[str, Any]], shown: Shown
) -> Iterator[RenderableType]:
    rows: dict[str, list[str]] = {}
    for fact in facts:
        unit = shown.unit(fact.name)
        conditions = [
            " or ".join(describe_option(choice, option) for option in sorted(among))
            for choice, among in fact.where.items()
            if choice not in ("size", "h_ef")
        ]
        label = ", ".join([fact.name + (f" [{unit}]" if unit else ""), *conditions])
        cells = rows.setdefault(label, [""] * len(columns))
        for i, column in enumerate(columns):
            if fits(fact.where, column):
                cells[i] = _cell(shown.value(fact.name, fact.datum.content)) + "*" * (
                    fact.datum.source.origin == "corrected"
                )
    for label, cells in list(rows.items()):
        if len(set(cells)) == 1:
            yield text(f"{label} = {rows.pop(label)[0]}")
    wide = any(len(cell) > _LONGEST_CELL for cells in rows.values() for cell in cells)
    step = _COLUMNS_ACROSS // 2 if wide else _COLUMNS_ACROSS
    for start in range(0, len(columns) if rows else 0, step):
        header = [
            "/".join(_cell(shown.option(*chosen)) for chosen in column.items())
            for column in columns[start : start + step]
        ]
        body = [(label, *cells[start : start + step]) for label, cells in rows.items()]
        yield plain_table(["", *header], body, right=() if wide else range(1, step + 1))


def _cell(content: Any) -> str:
    content = plain(content)
    if isinstance(content, dict):
        return ", ".join(f"{value:g} at {key}" for key, value in content.items())
    if isinstance(content, bool):
        return "yes" if content else "no"
    return f"{content:g}" if isinstance(content, float) else str(content)


def _listings(catalog: Catalog) -> Iterator[RenderableType]:
    for listing in catalog.listings:
        yield heading(f"{listing.title}: {listing.source}")
        yield plain_table(listing.header, listing.rows)
        if listing.note:
            yield text(listing.note, "dim")


def design_loads(
    rows: Sequence[Mapping[str, Any]], conditions: str, how: str = "--set", unit: str = "kN"
) -> Iterator[RenderableType]:
    if not rows:
        return
    has_both = conditions == CONDITIONS
    keys = [
        f"{a}_{level}_{s}"
        for s in ("uncracked", "cracked")
        for level in (("Rd", "rec") if has_both else ("Rd",))
        for a in "NV"
    ]
    header = [key.replace("_uncracked", " ucr").replace("_cracked", " cr") for key in keys]
    body = [
        (
            *(_cell(row.get(key, "")) for key in ("size", "h_ef", "steel")),
            *("-" if row[key] is None else f"{row[key]:.1f}" for key in keys),
        )
        for row in rows
    ]
    title = "Design and recommended loads" if has_both else "Design strengths"
    yield heading(f"{title} in {unit}, uncracked and cracked")
    yield plain_table(["Size", "h_ef", "Steel", *header], body, right=range(1, 3 + len(keys)))
    conditions += f" Recommended = design / {ACTION_FACTOR}." if has_both else ""
    yield text(f"{conditions} Change any of this with {how}. -: not assessed, or no data.", "dim")
