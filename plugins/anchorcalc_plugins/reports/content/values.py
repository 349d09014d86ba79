"""The flat table of a design that has no load cases, such as a site test."""

from collections.abc import Iterator

from anchorcalc import Result
from anchorcalc_plugins.paper.blocks import Column, Table, Text
from anchorcalc_plugins.paper.findings import is_worked
from anchorcalc_plugins.paper.language import Verbatim
from anchorcalc_plugins.paper.verdicts import status_of

from .common import check_title
from .inputs import listed_inputs, named
from .sheets import every_check


def checks_with_values(result: Result) -> Table:
    """Its results are values more than utilisations: so each input and each step has a row."""
    checks = every_check(result)
    columns = [*checks.columns, Column("symbol"), Column("value")]
    rows = [[*row, None, None] for row in checks.rows]
    rows += [[cells.get(str(column.title)) for column in columns] for cells in _values(result)]
    return Table(columns, rows)


def _values(result: Result) -> Iterator[dict[str, Text]]:
    for entry in listed_inputs(result):
        is_list = isinstance(entry.value, list | tuple)
        for i, value in enumerate(entry.value if is_list else [entry.value], 1):
            if type(value) is not bool and isinstance(value, int | float):
                key = Verbatim(f"{entry.key}[{i}]" if is_list else entry.key)
                about = {"check": "input", "title": named(entry)[0], "unit": entry.unit}
                yield about | {"symbol": key, "value": value}
    for check in filter(is_worked, result.checks):
        for step in check.steps:
            about = {"check": "value", "title": check_title(check), "unit": step.unit}
            # The status keeps a resistance that is not verified from reading as found.
            origin = {"status": status_of(check), "clause": step.clause, "reason": step.meaning}
            yield {**about, **origin, "symbol": Verbatim(step.symbol), "value": step.shown}
