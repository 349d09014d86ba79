"""The load cases."""

from collections.abc import Iterator, Sequence
from typing import Any, get_args

from attrs import fields, has

from anchorcalc import Digits, LoadResult, Message, Result
from anchorcalc_plugins.paper.blocks import (
    Block,
    Column,
    Math,
    Paragraph,
    Table,
    Text,
    Utilisation,
)
from anchorcalc_plugins.paper.findings import gravity
from anchorcalc_plugins.paper.language import Verbatim
from anchorcalc_plugins.paper.mathematics import equality, quantity, symbol

from .common import MOST_LISTED, check_title, joined, load_name, status
from .figures import view_of
from .inputs import exactly
from .names import name_of


def load_units(result: Result) -> dict[str, str]:
    """The unit of each component of a load."""
    job = result.job
    if job.loads is None or job.kind.load_model is None:
        return {}
    units = dict(_units(job.kind.load_model))
    return {key: job.units.unit(units.get(key, "")) for key in job.loads.components}


def _units(model: type) -> Iterator[tuple[str, str]]:
    for field in fields(model):
        parts = get_args(field.type)
        if parts and has(parts[0]):
            yield from ((f"{field.name}.{key}", unit) for key, unit in _units(parts[0]))
        elif parts:
            yield field.name, getattr(parts[-1], "unit", "")


def symbol_of(key: str) -> Math:
    table, _, key = key.rpartition(".")
    name = f"{key[0]}_{key[1]}" if len(key) == 2 and key.isalpha() else key
    return symbol(f"{name}_{table}" if table else name)


def components(result: Result, load: LoadResult) -> Text:
    acting = [
        equality(symbol_of(key), quantity(load.components[key], unit))
        for key, unit in load_units(result).items()
        if unit and load.components[key]
    ]
    return joined(acting, ";  ") or "no force"


def load_cases(result: Result, loads: Sequence[LoadResult]) -> Iterator[Block]:
    if not loads:
        return
    if len(loads) < len(result.loads):
        text = (
            "All {count:,} cases were checked. Listed are the worst {most} and "
            "those that govern a check; a report as xlsx or CSV lists them all."
        )
        yield Paragraph(Message(text, count=len(result.loads), most=MOST_LISTED), leads=True)
    if signs := view_of(result).signs:
        yield Paragraph(signs, leads=True)
    yield from case_table(result, loads)
    yield from _as_given(result)


def case_table(result: Result, loads: Sequence[LoadResult]) -> Iterator[Block]:
    units, columns = load_units(result), {}
    alike: list[Text] = []
    for key, unit in units.items():
        numbers = [load.components[key] for load in loads]
        if f"loads.{key}" in result.job.subject.unused or (not any(numbers) and unit):
            continue
        if not unit and len(set(numbers)) == 1:
            alike.append((name_of(key)[0], " = ", numbers[0]))
        else:
            title = Column((symbol_of(key), f" {unit}"), right=True)
            columns[title] = [fixed(number, unit) for number in numbers]
    if len(result.loads.checkers) > 1:
        columns = {Column("Situation"): [load.situation for load in loads], **columns}
    else:
        alike.insert(0, ("situation", " ", loads[0].situation))
    last = [Column("Governing check", 1.5), Column("Utilisation", right=True), Column()]
    rows: list[Sequence[Text]] = [
        (
            load_name(load),
            *cells,
            check_title(max(load.checks, key=gravity)) if load.checks else "",
            Utilisation(load.utilisation, load.verdict),
            status(load.verdict),
        )
        for load, *cells in zip(loads, *columns.values(), strict=True)
    ]
    yield Table([Column("Load", 1), *columns, *last], rows)
    if alike:
        yield Paragraph(("In each case listed: ", joined(alike, "; "), "."))
    if any(check.status in ("fail", "not-verified") for check in result.checks):
        yield Paragraph("No case can pass while a condition that depends on no load is not met.")


def _as_given(result: Result) -> Iterator[Block]:
    """The design's own loads that say more than the table of cases shows."""
    shown, rows = {"name", "node", "situation", *load_units(result)}, []
    for i, load in enumerate(getattr(result.job.design, "loads", ()), 1):
        typed = dict(_typed(load))
        if typed.keys() - shown:
            typed = result.job.shown(typed, f"loads[{i}]")
            units, name = load_units(result), Verbatim(typed.pop("name", ""))
            keys = (
                (name_of(k)[1] or name_of(k)[0], " = ", exactly(v), f" {units.get(k, '')}".rstrip())
                for k, v in typed.items()
            )
            rows.append((name or Message("Load {number}", number=i), joined(keys, ";  ")))
    if rows:
        yield Table([Column("Load", 1), Column("As given in the design", 3)], rows[:MOST_LISTED])


def _typed(load: Any) -> Iterator[tuple[str, Any]]:
    for field in fields(type(load)):
        if has(type(value := getattr(load, field.name))):
            yield from ((f"{field.name}.{key}", inner) for key, inner in _typed(value))
        elif value != field.default:
            yield field.name, value


def fixed(number: float | None, unit: str) -> str:
    if number is None:
        return "unsolved"
    decimals = {"mm": 1, "kN": 2}.get(unit, 3)
    return Digits(f"{round(number, decimals) + 0.0:.{decimals}f}".replace("-", "−"))
