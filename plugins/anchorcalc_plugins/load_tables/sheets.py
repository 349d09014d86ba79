"""From a file's bytes to rows of cells, whatever its encoding and its separator."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from itertools import islice, pairwise
from pathlib import Path
from typing import Any

from attrs import frozen

from anchorcalc import Fault, InputError, Message

from .cells import Row, is_empty, line_of, refusal
from .encoding import decoded

LARGEST_TABLE = 200_000_000
#: A million loads, and some titles.
MOST_ROWS = 1_000_100
#: The header must be among this many rows that are not empty.
HEAD = 100
#: How the files start: a zip archive, or the old container of Office.
WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
#: In the order in which a tie is settled. A space stands for columns that are printed aligned.
_SEPARATORS = "\t;|, "
#: Words with single spaces between them; and one word, with a bracketed unit after it.
_PHRASE = re.compile(r"\S+(?:\s\S+)*")
_WORD = re.compile(r"\S+(?: ?[\[(][^\[(]*?[\])])?")
Extract = Callable[[list[Any]], list[Any]]
#: How well a row would do as the header; 0 if not at all.
Score = Callable[[Row], int]


@frozen(slots=False)
class Sheet:
    name: str
    #: Goes through the rows afresh, since a million of them are too many to hold as lists.
    #: The empty ones are included, so that each has the number that the user sees.
    rows: Callable[[], Iterable[Row]]
    #: The start of what the format did not take for its table.
    passed_over: list[str]
    separator: str = ""
    guessed_encoding: str = ""
    #: Whether cell formats may hold units that cannot be seen.
    hides_formats: bool = False

    @cached_property
    def head(self) -> dict[int, Row]:
        """The first rows that are not empty, by their numbers."""
        filled = ((n, row) for n, row in enumerate(self.rows(), 1) if not is_empty(row))
        return dict(islice(filled, HEAD))


def read_bytes(path: Path) -> bytes:
    try:
        if path.stat().st_size > LARGEST_TABLE:
            raise InputError(_too_large(str(path)))
        with path.open("rb") as file:
            return b"".join(islice(iter(lambda: file.read(10**6), b""), LARGEST_TABLE // 10**6 + 1))
    except InputError:
        raise
    except (OSError, ValueError) as error:
        problem = Message("cannot be read ({why})", why=getattr(error, "strerror", None) or error)
        raise InputError(Fault("", problem, "Check the path.", file=str(path))) from None


def read_sheets(
    content: bytes | str, encoding: str | None, extract: Extract, score: Score
) -> list[Sheet]:
    if len(content) > LARGEST_TABLE:
        raise InputError(_too_large())
    if isinstance(content, bytes) and content.startswith(WORKBOOKS):
        from .workbook import read_workbook

        sheets, hidden = read_workbook(content)
        return [
            Sheet(name, (kept := extract(rows)).__iter__, _lost(rows, kept), hides_formats=hidden)
            for name, rows in sheets
        ]
    if isinstance(content, str):
        content, encoding = content.encode(errors="replace"), "utf-8"
    text, guessed = decoded(content, encoding)
    lines = extract(every_line := _lines(text))
    separator = _separator(lines, score)
    rows = partial(_split, lines, separator, score)
    return [Sheet("", rows, _lost(every_line, lines), separator, guessed)]


def _lost(rows: list[Any], kept: list[Any]) -> list[str]:
    changed = (line_of(row) for row, own in zip(rows, kept, strict=False) if row is not own)
    return list(islice(filter(None, changed), HEAD))


def _too_large(file: str = "") -> Fault:
    return Fault("", "is larger than the limit of 200 MB", "Split the table.", file=file)


def _lines(text: str) -> list[str]:
    if "\0" in text:
        raise refusal("", "is neither text nor a workbook", "Save it as CSV or as .xlsx.")
    lines = text.strip("\ufeff\x1a").replace("\r\n", "\n").replace("\r", "\n").split("\n")
    if len(lines) - lines.count("") > MOST_ROWS:
        raise refusal("", "has more rows than the limit of 1,000,000", "Split the table.")
    return lines


def _separator(lines: list[str], score: Score) -> str:
    """The one that gives the best header or, failing that, the most rows of one length."""
    head = [line[:10_000] for line in islice(filter(str.strip, lines), HEAD)]

    def merit(separator: str) -> tuple[int, ...]:
        rows = [next(_split([line], separator, score)) for line in head]
        if header := max(((score(row), len(row)) for row in rows if score(row)), default=None):
            return 1, separator != " ", *header
        return 0, max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)

    return max(_SEPARATORS, key=merit)


def _split(lines: list[str], separator: str, score: Score) -> Iterator[Row]:
    if separator == " ":
        yield from _split_aligned(lines, score)
        return
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    last_line = 0
    try:
        for number, row in enumerate(reader, 1):
            if reader.line_num > last_line + 1:
                _refuse_swallowed_rows(row, number, separator)
            last_line = reader.line_num
            yield row
    except csv.Error:
        mend = "Look for a quotation mark that is not closed."
        raise refusal(
            Message("line {number}", number=reader.line_num),
            "has a cell that does not end",
            mend,
        ) from None


def _refuse_swallowed_rows(row: list[str], number: int, separator: str) -> None:
    """A stray quotation mark makes one cell of all the lines up to the next."""
    gap = re.escape(separator)
    # Between two ditto marks stands the rest of a row, which starts with its separator.
    swallowed = rf"^ *{gap}|\n.*{gap}\s*[-+]?\d|\n\s*[-+]?\d.*{gap}"
    if any("\n" in cell and re.search(swallowed, cell) for cell in row):
        problem = "has a quotation mark that takes in the rows after it"
        raise refusal(Message("row {number}", number=number), problem, "Close it, or remove it.")


def _split_aligned(lines: Iterable[str], score: Score) -> Iterator[Row]:
    """Cuts under the header's words where a line keeps to them, since a cell may be empty."""
    ends: list[int] = []
    best, seen = 0, 0
    for line in lines:
        phrases, words = list(_PHRASE.finditer(line)), list(_WORD.finditer(line))
        seen += bool(words)
        if words and seen <= HEAD:
            header = max(phrases, words, key=lambda cells: score([cell[0] for cell in cells]))
            if (merit := score([cell[0] for cell in header])) > best:
                best, ends = merit, [cell.end() for cell in header]
        cuts_a_word = any(word.start() < end < word.end() for word in words for end in ends)
        if ends and not cuts_a_word and all(phrase.end() in ends for phrase in phrases):
            yield [line[start:end] for start, end in pairwise([0, *ends])]
        else:
            yield [cell[0] for cell in (phrases if len(phrases) == len(ends) else words)]
