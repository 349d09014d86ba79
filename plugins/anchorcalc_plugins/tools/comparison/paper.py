"""A comparison as a document, in any of the formats that papers are written in."""

from collections.abc import Iterator, Sequence

from anchorcalc import CheckResult, Fault, InputError, Message, Result, format_number
from anchorcalc_plugins.paper.blocks import (
    Block,
    Bullets,
    Column,
    Heading,
    Panel,
    Paper,
    Styled,
    Table,
    Text,
    Utilisation,
)
from anchorcalc_plugins.paper.models import governing_model
from anchorcalc_plugins.paper.verdicts import status_of, verdict_of
from anchorcalc_plugins.paper.words import statements_of
from anchorcalc_plugins.reports.content.common import check_title, footer, load_name, status, title
from anchorcalc_plugins.reports.content.front import title_block
from anchorcalc_plugins.reports.content.inputs import exactly
from anchorcalc_plugins.reports.content.summary import concerns, file_of, with_models
from anchorcalc_plugins.reports.project import project_of
from anchorcalc_plugins.reports.writing import write

from .records import CheckRow, Comparison, Difference

_PAGES, _SHEETS = ("pdf", "html"), ("xlsx", "csv")
#: A page has room for the resistances of so many designs.
_WIDE = 3


def render(comparison: Comparison, format: str) -> bytes:
    if format not in _PAGES + _SHEETS:
        mend = Message("Choose from: .{pages}.", pages=", .".join(_PAGES + _SHEETS))
        raise InputError(
            Fault("", Message("a comparison cannot be written as .{format}", format=format), mend)
        )

    def paper() -> Paper:
        blocks = [*_blocks(comparison, is_page=format in _PAGES)]
        return Paper("Comparison of designs", blocks, footer=footer(comparison.results))

    return write(format, comparison.results, paper)


def _blocks(comparison: Comparison, is_page: bool) -> Iterator[Block]:
    named = list(zip(comparison.letters, comparison.results, strict=True))
    if is_page:
        yield from title_block(project_of(comparison.results[0]))
    yield _designs(named)
    if comparison.warnings:
        yield Panel("Mind", comparison.warnings, "incomplete")
    yield Heading("Checks", 2 if is_page else 1)
    yield _checks(comparison) if is_page else _checks_as_numbers(comparison)
    for name, found in (
        ("Inputs that differ", comparison.inputs),
        ("Values used that differ", comparison.values),
    ):
        if found:
            yield Heading(name, 2 if is_page else 1)
            yield _differences(found, comparison.letters, is_page)
    yield Heading("Notes", 2 if is_page else 1)
    for letter, result in named:
        lines = [*statements_of(result).values(), *concerns(result)]
        if lines := list(dict.fromkeys([*lines, *result.warnings])):
            yield from (Heading((letter, ": ", title(result)), 3), Bullets(lines))
    if unchecked := list(dict.fromkeys(t for _, result in named for t in result.not_checked)):
        yield from (Heading("Not checked, in some or all of the designs", 3), Bullets(unchecked))


def _designs(named: Sequence[tuple[str, Result]]) -> Table:
    columns = [Column(), Column("Design", 3), Column("File", 2), Column("Governing check", 3)]
    columns += [Column("Load", 1.5), Column("Utilisation", right=True), Column("Verdict")]
    rows = [
        (
            Styled(letter, "bold"),
            title(result),
            Styled(file_of(result).rpartition("/")[2], "muted"),
            *with_models(result),
            Utilisation(result.utilisation, result.verdict, bar=True),
            status(verdict_of(result)),
        )
        for letter, result in named
    ]
    return Table(columns, rows)


def _checks(comparison: Comparison) -> Table:
    rows = [row for row in comparison.checks if row.is_required]
    several = len({row.situation for row in rows} - {None}) > 1
    columns, bar = [Column("Check", 1)], len(comparison.letters) == 2
    for letter in comparison.letters:
        columns += [Column(Message("{letter}: resistance", letter=letter), right=True)] * (
            len(comparison.letters) <= _WIDE
        )
        columns += [
            Column(Message("{letter}: utilisation", letter=letter), 0 if bar else 0.4, right=True)
        ]
    first = int(len(comparison.letters) > _WIDE)
    cells = [[cell for c in row.checks for cell in _cells(c, bar)[first:]] for row in rows]
    return Table(columns, [[_name(r, several), *own] for r, own in zip(rows, cells, strict=True)])


def _name(row: CheckRow, with_situation: bool) -> Text:
    situation = ("  ", Styled(row.situation, "muted")) if with_situation and row.situation else None
    return check_title(row.first), situation


def _cells(check: CheckResult | None, bar: bool) -> tuple[Text, Text]:
    if check is None:
        return None, Styled("no such check", "muted")
    resistance = None if check.resistance is None else format_number(check.resistance, check.unit)
    if check.utilisation is None:
        return resistance, Styled("see the notes", "muted") if check.need else status(
            status_of(check)
        )
    rated: Text = Utilisation(check.utilisation, check.status, bar)
    if model := governing_model(check):
        rated = Styled(model, "muted"), "  ", rated
    fails_outright = check.status == "fail" and check.utilisation <= 1
    return resistance, (status("fail"), " ", rated) if fails_outright else rated


def _checks_as_numbers(comparison: Comparison) -> Table:
    titles: tuple[str, ...] = "status", "utilisation", "action", "resistance", "unit", "load"
    titles += ("model",) * any(len(result.job.models) > 1 for result in comparison.results)
    columns = [Column("Situation"), Column("Check")]
    columns += [Column((letter, ": ", name)) for letter in comparison.letters for name in titles]
    rows = []
    for row in comparison.checks:
        cells: list[Text] = [row.situation, row.first.name]
        for check, load in zip(row.checks, row.loads, strict=True):
            if check is None:
                cells += [None] * len(titles)
            else:
                cells += [status(status_of(check)), Utilisation(check.utilisation, check.status)]
                cells += [check.action, check.resistance, check.unit, load_name(load)]
                cells += [governing_model(check)] * ("model" in titles)
        rows.append(cells)
    return Table(columns, rows)


def _differences(found: Sequence[Difference], letters: Sequence[str], is_page: bool) -> Table:
    def cell(value: object) -> Text:
        if isinstance(value, float):
            return format_number(value) if is_page else value
        return Styled("–", "muted") if value is None else exactly(value)

    columns = [Column("Key", 1), Column("Unit"), *(Column(letter, 1) for letter in letters)]
    return Table(columns, [[one.key, one.unit, *map(cell, one.values)] for one in found])
