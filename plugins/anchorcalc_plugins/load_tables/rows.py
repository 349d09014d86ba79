"""Sorts every row of a sheet: a load, a title, a sum, or the header again."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise
from typing import Any

import numpy as np
from numpy.dtypes import StringDType
from numpy.typing import NDArray

from anchorcalc import Fault, InputError, Message

from .cells import MOST_FAULTS, Row, cells_at, counted, folded, is_empty, line_of, refusal, text_of
from .finding import Heading, find_heading, holds_units, holds_values
from .mapping import ColumnMap
from .numbers import is_quantity, readings
from .sheets import Sheet
from .table import Table, Title
from .words import CAPTION

_NO_CONTENT = "comments, rules and repeated headers"
_CHUNK = 20_000
#: So many chunks are joined on the way: only a large array's memory goes back to the system.
_BLOCK = 16
_NUMBER = re.compile(r" *-?\.?\d[\d.,eE+-]* *$")
#: What programs print beside their sums. No load would have such a name.
_SUM = (
    r"(sum|somme|summe) (of|de[sr]?|totale|d\.) ?(val|r[eé]a[ck]|forc|effort|werte|kräfte)\w*\.?"
    r"|somme (totale|réactions|efforts)"
    r"|check val\.?|vérification|pr[eé]cision|totals?:"
    r"|COG\b.*:|[Σ∑]\s*((supp|load|lager|last|r[eé]a[ck]|forc).*)?"
)
_PRINTED_SUM = re.compile(rf"\s*({_SUM})\s*$", re.IGNORECASE)
#: In place of a node.
_ANY_SUM = re.compile(
    rf"\s*({_SUM}|(total[es]?|sums?|summe|somme|suma|gesamt):?|[Σ∑].*)\s*$", re.IGNORECASE
)


def read_table(sheet: Sheet, columns: ColumnMap, ignore: Iterable[str]) -> Table:
    heading = find_heading(sheet, columns)
    ignored = {int(m[1]) for name in ignore if (m := re.fullmatch(r"row(\d{1,9})", folded(name)))}
    sorter = _Sorter(heading, columns, sheet.separator, ignored)
    loads, chunks = sorter.loads(sheet.rows()), []
    numbers: list[int] = []
    lengths: list[int] = []
    while chunk := list(islice(loads, _CHUNK)):
        numbers += [number for number, _ in chunk]
        lengths += [len(row) for _, row in chunk]
        chunks.append(_packed([row for _, row in chunk], is_text=bool(sheet.separator)))
        if len(numbers) % (_BLOCK * _CHUNK) == 0:
            block = chunks[-_BLOCK:]
            chunks[-_BLOCK:] = [_joined(block, max(one.shape[1] for one in block))]
    if not chunks:
        raise refusal("", "has a header, but no loads under it", "Add a row for each load.")
    width = max(len(heading.names), *(chunk.shape[1] for chunk in chunks))
    table = Table(
        sheet=sheet.name,
        header=list(map(text_of, cells_at(heading.names, range(width)))),
        units=list(map(text_of, cells_at(heading.units, range(width)))),
        units_above=[heading.units_above.get(i, "") for i in range(width)],
        titles=[],
        cells=_joined(chunks, width),
        numbers=np.array(numbers),
        captions=heading.over,
    )
    if sheet.separator:
        _refuse_ragged(table, lengths, heading, sheet.separator)
    table.titles = _titles(sorter.titles, table.numbers)
    for reason, rows in sorter.left_out.items():
        table.note_left_out(rows, reason)
    return table


class _Sorter:
    """Goes through the rows once, and keeps account of those that are no loads."""

    def __init__(self, heading: Heading, columns: ColumnMap, separator: str, ignored: set[int]):
        self._heading, self._columns, self._ignored = heading, columns, ignored
        self._is_aligned, self._width = separator == " ", len(heading.names)
        self._repeats = [_filled(row) for row in heading.rows.values()]
        found = columns.find(heading.names)
        self._name, self._node = (
            found[k][0].index if k in found else None for k in ("name", "node")
        )
        self._sums = {0: _PRINTED_SUM} | ({} if self._node is None else {self._node: _ANY_SUM})
        if columns.is_plain:
            self._sums = {}  # a total may be the very load that is meant
        #: Rows that are loads with their forces missing, unless a header follows them.
        self._doubtful: list[tuple[int, Row]] = []
        self.titles = {n: text for n, text in heading.captions.items() if n not in ignored}
        self.left_out: dict[str, list[int]] = {}

    def loads(self, rows: Iterable[Row]) -> Iterator[tuple[int, Row]]:
        heading, ignored = self._heading, self._ignored
        first, width, end = heading.places[0], len(heading.names), heading.end
        for number, row in enumerate(rows, 1):
            is_full = number >= end and len(row) >= width > first
            if is_full and (not isinstance(cell := row[first], str) or _NUMBER.match(cell)):
                is_load = True  # the quick way
            elif is_empty(row) or number in heading.rows:
                continue
            else:
                is_load = number >= end and self._has_forces(row)
            if number in ignored:
                self._leave_out(number, "passed over as asked")
            elif number >= end and self._is_sum(row):
                self._leave_out(number, "sums")
            elif is_load:
                if self._doubtful:
                    yield from self._doubtful
                    self._doubtful = []
                yield number, row
            elif number < end:
                self.titles[number] = line_of(row)
                if self._columns.positions:
                    self._leave_out(number, "above the first row of numbers")
            else:
                self._sort_words(number, row)
        yield from self._doubtful

    def _leave_out(self, number: int, reason: str) -> None:
        self.left_out.setdefault(reason, []).append(number)

    def _has_forces(self, row: Row) -> bool:
        places = self._heading.places
        if self._is_aligned and len(row) != self._width and len(places) > 2:
            # A number among the words of a title may fall under any header.
            numbers = sum(bool(readings(cell)) for cell in row)
            return numbers > 1 and holds_values(row, places)
        has_values = holds_values(row, places) or all(map(is_quantity, cells_at(row, places)))
        return has_values and _filled(row) not in self._repeats

    def _is_sum(self, row: Row) -> bool:
        for index, pattern in self._sums.items():
            if index < len(row) and isinstance(cell := row[index], str) and pattern.match(cell):
                return True
        return False

    def _sort_words(self, number: int, row: Row) -> None:
        """For a row under the header with no number among its forces."""
        if _filled(row) in self._repeats:
            for own, title in self._doubtful:
                self._take_title(own, title)
            self._doubtful = []
            self._leave_out(number, _NO_CONTENT)
        elif not line_of(row).strip(" -=_*"):
            self._leave_out(number, _NO_CONTENT)
        elif self._is_other_header(row):
            problem = "starts a block with other columns or units than the first"
            mend = "Give the blocks one header and the same units, or a file each."
            raise refusal(Message("row {number}", number=number), problem, mend, line_of(row))
        elif self._may_be_load(row):
            self._doubtful.append((number, row))
        else:
            self._take_title(number, row)

    def _take_title(self, number: int, row: Row) -> None:
        if self._holds_numbers(" ".join(map(str, row)).strip().replace("\t", ";")):
            problem = "holds numbers, but none under the headers of the forces"
            raise refusal(
                Message("row {number}", number=number),
                problem,
                "Move them there, or remove the row.",
            )
        self.titles[number] = line_of(row)
        is_comment = line_of(row).startswith("#")
        self._leave_out(number, _NO_CONTENT if is_comment else "titles")

    def _holds_numbers(self, line: str) -> bool:
        """As a load does that has slipped sideways, or that has another separator."""
        if line.startswith("#") or re.match(CAPTION, line):
            return False
        numbers = sum(
            bool(readings(word)) for word in re.split(r"[\s;|]+|,(?!\d+\b(?![.,]))", line)
        )
        is_joined = re.search(r"\S[;|,]-?\d", line)
        return numbers > 2 or bool(is_joined and line.count(is_joined[0][1]) >= self._width - 1)

    def _is_other_header(self, row: Row) -> bool:
        heading = self._heading
        is_header = self._columns.score(row) >= min(2, len(heading.places))
        fits = not self._is_aligned or len(row) == self._width
        return fits and (is_header or holds_units(row, heading.places))

    def _may_be_load(self, row: Row) -> bool:
        texts, heading = list(map(text_of, row)), self._heading
        filled = [i for i, text in enumerate(texts) if text]
        if texts[0].startswith("# ") or ((case := re.match(CAPTION, line_of(row))) and case[2]):
            return False
        is_word = " " not in line_of(row)
        if is_word and filled[0] in heading.places and re.search(r"\d", texts[filled[0]]):
            return True  # a damaged number
        is_name = filled[0] == self._name and re.fullmatch(r"[\w.+-]+", line_of(row))
        if is_name and self._columns.is_plain:
            return True  # a row cut short
        if self._is_aligned and len(row) != self._width:
            return len(heading.places) <= 2 and any(map(readings, row))
        if self._width == 1 or re.match(r"[-+]?[\d.,]+\s*\w{0,4}$", texts[filled[0]]):
            return True
        if len(row) == 1:
            return False
        if self._columns.is_plain or any(i in heading.places for i in filled if i):
            return True
        return self._name in filled and (self._name != self._node or "/" in texts[filled[0]])


def _filled(row: Row) -> dict[int, str]:
    return {i: text.casefold() for i, cell in enumerate(row) if (text := text_of(cell))}


def _titles(texts: dict[int, str], loads: NDArray[np.intp]) -> list[Title]:
    """Each heads the loads from there to the next title."""
    numbers = sorted(texts)
    starts = np.searchsorted(loads, numbers).tolist()
    bounds = sorted({*starts, len(loads)})
    stops = dict(pairwise(bounds))
    return [
        Title(n, texts[n], range(loads[i], loads[stops[i] - 1] + 1) if i < len(loads) else None)
        for n, i in zip(numbers, starts, strict=True)
    ]


def _packed(rows: list[Row], *, is_text: bool) -> NDArray[Any]:
    """Packed strings take a fifth of the memory of Python's."""
    width = max(map(len, rows))
    padded = [row if len(row) == width else [*row, *[""] * (width - len(row))] for row in rows]
    return np.array(padded, StringDType() if is_text else object)


def _joined(chunks: list[NDArray[Any]], width: int) -> NDArray[Any]:
    """An empty array takes its memory only as it is filled, while the chunks give theirs up."""
    cells, start = np.empty((sum(map(len, chunks)), width), chunks[0].dtype), 0
    while chunks:
        chunk = chunks.pop(0)
        cells[start : start + len(chunk), : chunk.shape[1]] = chunk
        cells[start : start + len(chunk), chunk.shape[1] :] = ""
        start += len(chunk)
    return cells


def _refuse_ragged(table: Table, lengths: list[int], heading: Heading, separator: str) -> None:
    """In a row that is too long or too short, numbers may stand under the wrong header."""
    length = len(heading.names)
    if set(lengths) == {length}:
        return
    headed = max((i + 1 for i, header in enumerate(table.header) if header), default=length)
    # Empty cells at the end do no harm, unless a decimal comma may have pushed them there.
    is_uneven = len(set(lengths)) > 1
    suspect = separator == "," and (is_uneven or headed - 1 not in heading.places)

    def is_ragged(index: int) -> bool:
        if lengths[index] <= length:
            return lengths[index] < headed
        row = table.cells[index].tolist()
        return not is_empty(row[length:]) or (suspect and bool(readings(row[headed - 1])))

    mend = "Give each row one cell for each column, and remove any notes under the table."
    if separator == ",":
        mend += " A decimal comma needs quotes, or semicolons between the cells."
    faults = (
        Fault(
            table.place(i),
            Message(
                "has {counted}, and not {length}",
                counted=counted(lengths[i], "cell"),
                length=length,
            ),
            mend,
        )
        for i in range(len(table))
        if is_ragged(i)
    )
    if found := list(islice(faults, MOST_FAULTS)):
        raise InputError(*found)
