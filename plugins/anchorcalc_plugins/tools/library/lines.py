"""From a workbook, a text file or pasted text to numbered lines."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from attrs import evolve, frozen

from anchorcalc import Fault, InputError, decode_text
from anchorcalc_plugins.load_tables.cells import Cell, text_of
from anchorcalc_plugins.load_tables.sheets import WORKBOOKS

from .cells import is_value
from .columns import is_size
from .printing import plain

MOST_LINES, _LONGEST_LINE = 3000, 1500
#: The heading of a column whose cell stands for each empty one of its row.
FOR_ALL = "All sizes"
#: The name of the template's sheet of instructions.
GUIDE = "How to"


@frozen
class Line:
    #: What an answer calls it: its number, after that of its sheet from the second on.
    key: str
    place: str
    #: A single one, if the text has lost the borders of its cells.
    cells: tuple[str, ...]
    starts_sheet: bool = False

    @property
    def is_grid(self) -> bool:
        return len(self.cells) > 1

    @property
    def text(self) -> str:
        return "  ".join(filter(None, self.cells))


def read_lines(tables: Sequence[tuple[str, bytes | str]]) -> list[Line]:
    """`tables` are the name and the content of each file. Pasted text has no name."""
    lines: list[Line] = []
    sheets = (sheet for name, content in tables for sheet in _sheets(name, content))
    for count, (name, rows) in enumerate(sheets, 1):
        start = len(lines)
        for number, row in enumerate(_spread(rows), 1):
            place = f"{name}, line {number}" if name else f"Line {number}"
            if len(lines) >= MOST_LINES or sum(map(len, row)) > _LONGEST_LINE:
                mend = "Give only the tables of one family, each row on a line of its own."
                raise InputError(Fault(place, "is more than a table holds", mend))
            if any(row):
                key = f"{count}:{number}" if count > 1 else str(number)
                lines.append(Line(key, place, tuple(row), len(lines) == start))
    return lines


def _sheets(name: str, content: bytes | str) -> Iterator[tuple[str, list[list[str]]]]:
    if isinstance(content, bytes) and content.startswith(WORKBOOKS):
        yield from _of_workbook(name, content)
        return
    text = decode_text(content) if isinstance(content, bytes) else content
    if text.startswith("%PDF") or "\0" in text:
        mend = "Copy its tables into the page, a text file or `anchorcalc library template`."
        raise InputError(Fault("", "is neither a workbook nor text", mend, file=name))
    rows = _of_csv(name, text) if name.lower().endswith((".csv", ".tsv")) else _of_text(text)
    yield name, [[text_of(cell) for cell in row] for row in rows]


def _of_text(text: str) -> Iterator[list[str]]:
    for line in re.split(r"\r\n?|\n", text):
        if line.lstrip().startswith("|"):
            is_rule = re.fullmatch(r"[\s|:]*(-{3,}[\s|:]*)+", line)
            yield [] if is_rule else line.strip().strip("|").split("|")
        else:
            yield line.split("\t")


def _of_csv(name: str, text: str) -> list[list[str]]:
    """With the separator that parts the most sizes and values."""
    readings = []
    for separator in "\t;,|":
        with suppress(csv.Error):
            lines = io.StringIO(text, newline=None)
            readings.append(list(csv.reader(lines, delimiter=separator, skipinitialspace=True)))
    if not readings:
        raise InputError(Fault("", "cannot be read as CSV", "Save it as a workbook.", file=name))
    return max(
        readings,
        key=lambda rows: (
            sum(is_size(cell.strip()) for row in rows for cell in row),
            sum(bool(re.fullmatch(r"\[.*\]", cell.strip())) for row in rows for cell in row),
        ),
    )


def _of_workbook(name: str, content: bytes) -> Iterator[tuple[str, list[list[str]]]]:
    from python_calamine import CalamineWorkbook, MergedCellsNotSupported

    from anchorcalc_plugins.load_tables.workbook import read_workbook

    try:
        sheets, _ = read_workbook(content)
    except InputError as error:
        raise InputError(*(evolve(fault, file=name) for fault in error.faults)) from None
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for title, cells in sheets:
        if title != GUIDE:
            rows = [[_text(cell) for cell in row] for row in cells]
            with suppress(MergedCellsNotSupported):  # ODS, whose short rows are then asked about
                sheet = workbook.get_sheet_by_name(title, load_merged_cells=True)
                for first, last in sheet.merged_cell_ranges or ():
                    _unmerge(rows, first, last)
            yield f"{name}, sheet {title}", rows


def _text(cell: Cell) -> str:
    """A number of a workbook is no 1.125 that might mean a thousand and more."""
    text = text_of(cell)
    return text + "0" if isinstance(cell, float) and re.fullmatch(r"\d+\.\d{3}", text) else text


def _unmerge(rows: list[list[str]], first: tuple[int, int], last: tuple[int, int]) -> None:
    """A workbook says which cells are merged, so nothing is guessed."""
    (top, left), (bottom, right) = first, last
    text = rows[top][left] if top < len(rows) and left < len(rows[top]) else ""
    is_wide = is_size(text) or (is_value(plain(text)[0]) and left > 0)
    for row in rows[top : bottom + 1] if text else ():
        width = right + 1 - left if is_wide else 1
        row += [""] * (left + width - len(row))
        row[left : left + width] = [text] * width


def _spread(rows: list[list[str]]) -> Iterator[list[str]]:
    """With the column for all sizes spread over the empty cells of the others."""
    common, sized = None, list[int]()
    for row in rows:
        names = [cell.casefold() for cell in row]
        if FOR_ALL.casefold() in names:
            common = names.index(FOR_ALL.casefold())
            sized = [i for i, cell in enumerate(row) if i > common and cell]
            row = [*row[:common], "", *row[common + 1 :]]
        elif sum(map(is_size, row)) > 1:
            common = None
        elif common is not None and sized and common < len(row) and row[common]:
            row = row + [""] * (sized[-1] + 1 - len(row))
            for i in sized:
                row[i] = row[i] or row[common]
            row[common] = ""
        yield row
