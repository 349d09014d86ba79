"""Finds the table in a file: its sheet and its header, with the rows that belong to that."""

import re
from collections import Counter
from itertools import pairwise

from attrs import define, field

from anchorcalc import InputError, Message, suggest

from .cells import Row, cells_at, folded, is_error, line_of, refusal, some_of, text_of
from .mapping import ColumnMap
from .numbers import is_quantity, readings
from .settings import named
from .sheets import Sheet
from .units import LENGTHS, is_load_unit, split_unit
from .words import UNIT

#: The lower half of a header such as "Node / No.".
_NUMBERING = ("no", "nr", "n°", "id")


@define
class Heading:
    """The header, made of one row or of several."""

    names: list[str]
    #: Where the forces stand.
    places: list[int]
    #: The number of the first row under it.
    end: int
    #: The rows that it is made of, by their numbers.
    rows: dict[int, Row] = field(factory=dict)
    units: list[str] = field(factory=list)
    units_above: dict[int, str] = field(factory=dict)
    #: What else its upper rows say, by their numbers.
    captions: dict[int, str] = field(factory=dict)
    #: By column, the words of the title just above it, if they keep to its columns.
    over: dict[int, str] = field(factory=dict)


def choose_sheet(sheets: list[Sheet], name: str | None, columns: ColumnMap) -> Sheet | None:
    """The one sheet that holds loads, or the one that the user names."""
    if name is not None:
        names = [sheet.name for sheet in sheets if sheet.name]
        sheets = [sheet for sheet in sheets if folded(sheet.name) == folded(name)]
        if not sheets:
            raise refusal(named("sheet"), "is not in this file", suggest(name, names), name)
    sheets = [sheet for sheet in sheets if _start(sheet, columns) is not None]
    if len(sheets) > 1:
        problem = Message(
            "has loads on several sheets: {names}",
            names=some_of(sheet.name for sheet in sheets),
        )
        raise refusal("", problem, Message("Choose one with {named}.", named=named("sheet")))
    return sheets[0] if sheets else None


def no_table(columns: ColumnMap) -> InputError:
    if columns.positions:
        return refusal(
            "", "has no numbers in those columns", Message("Mend {named}.", named=named("columns"))
        )
    headers = ", ".join(
        columns.wanted[key][0].name for key in columns.main_forces if key in columns.wanted
    )
    mend = Message(
        "Add one, name the program that wrote it with {format}, or map the columns by "
        "number with {columns}, as in N=-6.",
        format=named("format"),
        columns=named("columns"),
    )
    return refusal(
        "", Message("has no table of loads with a header such as {headers}", headers=headers), mend
    )


def find_heading(sheet: Sheet, columns: ColumnMap) -> Heading:
    head, start = sheet.head, _start(sheet, columns) or 0
    above, below = [n for n in head if n < start], [n for n in head if n > start]
    if places := columns.positions:
        width = Counter(len(head[n]) for n in [start, *below]).most_common(1)[0][0]
        heading = Heading([""] * width, places, start)
        if above and holds_units(head[above[-1]], places):
            _take_units(heading, above.pop(), sheet)
        if above and _is_header(head[above[-1]], places):
            number = above.pop()
            header = heading.rows[number] = head[number]
            heading.names = list(map(text_of, header))
    else:
        header = head[start]
        heading = Heading(list(map(text_of, header)), columns.forces_in(header), start + 1)
        heading.rows[start] = header
        if below and holds_units(head[below[0]], heading.places):
            _take_units(heading, below[0], sheet)
        if above and len(head[above[-1]]) == len(header):
            heading.over = dict(enumerate(map(text_of, head[above[-1]])))
        _refuse_loads_above({n: head[n] for n in above}, header, columns)
    while above and _is_upper_row(head[above[-1]], heading, sheet, columns):
        _take_upper_row(heading, above.pop(), sheet, columns)
    return heading


def holds_units(row: Row, places: list[int]) -> bool:
    cells = [text_of(cell) for cell in cells_at(row, places)]
    return not any(map(readings, cells)) and any(
        is_load_unit(cell) or re.match(r"[\[(]\s*[a-zA-Z]", cell) for cell in cells
    )


def holds_values(row: Row, places: list[int]) -> bool:
    return any(readings(cell) or is_error(text_of(cell)) for cell in cells_at(row, places))


def _start(sheet: Sheet, columns: ColumnMap) -> int | None:
    """The header; for columns that are named by number, the first row of numbers."""
    head = sheet.head
    if places := columns.positions:
        starts = (
            n
            for n, row in head.items()
            # Taken for the header, a first load with units in its cells would be lost.
            if holds_values(row, places) or all(map(is_quantity, cells_at(row, places)))
        )
        return next(starts, None)
    scores = {n: columns.score(row) for n, row in head.items()}
    for before, n in pairwise(head):
        if scores[n] and _stands_under(head[n], head[before]):
            scores[n] = 0
    return max(filter(scores.get, scores), key=scores.__getitem__, default=None)


def _stands_under(row: Row, header: Row) -> bool:
    """Whether it is the units of an unknown header, so that its N means newtons."""
    filled = [i for i, cell in enumerate(row) if text_of(cell)]
    over = [text_of(cell) for cell in cells_at(header, filled)]
    is_header = len(header) == len(row) and sum(bool(text_of(cell)) for cell in header) > 1
    is_reaction = any(re.fullmatch("[FMR][XYZ123]", text, re.IGNORECASE) for text in over)
    return all(is_load_unit(text_of(row[i])) for i in filled) and (is_header or is_reaction)


def _is_header(row: Row, places: list[int]) -> bool:
    """A spreadsheet pads a title with empty cells."""
    is_title = len(row) > 1 and not any(map(text_of, row[1:]))
    return len(row) > max(places) and not is_title


def _take_units(heading: Heading, number: int, sheet: Sheet) -> None:
    row = heading.rows[number] = sheet.head[number]
    heading.units, heading.end = list(map(text_of, row)), max(heading.end, number + 1)


def _unit_over(cell: str) -> tuple[str, str]:
    """A cell above the header, as its caption and its unit."""
    if is_load_unit(cell) or re.fullmatch(r"\[\D+\]", cell):
        return "", cell.strip("[]() ")
    caption, unit = split_unit(cell)
    return (caption, unit) if is_load_unit(unit) or cell.endswith("]") else (cell, "")


def _is_upper_row(row: Row, heading: Heading, sheet: Sheet, columns: ColumnMap) -> bool:
    """Whether it gives units over the forces, or keys over the header's gaps."""
    texts, names = list(map(text_of, row)), heading.names
    filled = [i for i, text in enumerate(texts) if text]
    first = next((i for i, name in enumerate(names) if name), 0)
    if sheet.separator == " " and len(row) != len(names):
        return False  # nothing tells which word stands over which column
    if filled[-1] >= len(names) or holds_values(row, heading.places):
        return False
    if filled == [first] and first in heading.places:
        return False  # a title
    words = [text for text in texts if text and not _unit_over(text)[1] and text not in LENGTHS]
    has_letter = any(len(texts[i]) == 1 for i in filled if i in heading.places)
    if has_letter and not all(re.match(UNIT, word, re.IGNORECASE) for word in words):
        return False  # as in "Wind, N"
    over_gaps = [texts[i] for i in filled if folded(names[i]) in ("", *_NUMBERING)]
    has_units = any(_unit_over(texts[i])[1] for i in filled if i in heading.places)
    return has_units or _names_a_key(over_gaps, columns)


def _names_a_key(texts: list[str], columns: ColumnMap) -> bool:
    return any(columns.wanted[key][0].index is None for key in columns.find(texts))


def _take_upper_row(heading: Heading, number: int, sheet: Sheet, columns: ColumnMap) -> None:
    row = heading.rows[number] = sheet.head[number]
    names, captions, spanning = heading.names, [], ""
    for i, text in enumerate(map(text_of, cells_at(row, range(len(names))))):
        if i in heading.places:
            caption, unit = _unit_over(text)
            captions.append(caption)
            # A merged cell leaves its text in the first column only.
            spanning = (unit if caption else "") if text else spanning
            if (unit := unit or spanning) and heading.units_above.setdefault(i, unit) != unit:
                raise refusal(
                    Message("row {number}", number=number),
                    "gives other units",
                    "Remove the wrong ones.",
                )
        elif not names[i] or (folded(names[i]) in _NUMBERING and _names_a_key([text], columns)):
            names[i] = text
        elif _unit_over(text) == ("", text.strip("[]() ")):
            heading.units_above[i] = text.strip("[]() ")
        else:
            captions.append(text)
    if caption := line_of(captions):
        heading.captions[number] = caption


def _refuse_loads_above(above: dict[int, Row], header: Row, columns: ColumnMap) -> None:
    headers = [header, *filter(columns.score, above.values())]
    for number, row in above.items():
        for own in headers:
            if len(row) >= len(own) and all(map(readings, cells_at(row, columns.forces_in(own)))):
                problem = "looks like a load, but stands above the header"
                raise refusal(
                    Message("row {number}", number=number),
                    problem,
                    "Put all the loads under one header.",
                )
