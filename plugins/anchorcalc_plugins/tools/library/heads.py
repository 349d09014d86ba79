"""The head of a printed table: its sizes, and the depths that make columns of them."""

import re
from collections.abc import Sequence

from attrs import evolve

from .asking import Interview, Skipped, about
from .columns import Column, size_name, sizes_in
from .conditions import title_of
from .rows import Row
from .symbols import DEPTH, Symbols, folded
from .values import Cells
from .vocabulary import KIND_OF_DEPTH

_RANGE = re.compile(r"(\S+?) ?(?:-|to|bis|à|\.\.\.?) ?(\d\S*)")


class Head:
    def __init__(self, symbols: Symbols, interview: Interview, cells: Cells) -> None:
        self.symbols, self.interview, self.cells = symbols, interview, cells
        self.sizes: list[str] = []
        #: `None` while a question about them is open.
        self.columns: list[Column] | None = []
        #: The last row of depths under these sizes, and the last that has a heading.
        self.last_depths: Row | None = None
        self._headed: Row | None = None
        #: The footnote marks of the table's title, headings, sizes and depths.
        self.marks: list[str] = []

    @property
    def names(self) -> list[str]:
        return list(map(str, self.columns or ()))

    def read(self, row: Row, sizes: list[str], below: Sequence[Row]) -> None:
        self.sizes, self.cells.head = [size_name(size) for size in sizes], (row, len(sizes))
        self.last_depths = self._headed = None
        depths = self._next_depths(below)
        columns = self.with_depths(depths) if depths else [Column(size) for size in self.sizes]
        if len(set(columns)) < len(columns):
            problem = "A size stands twice. Add a row hef below, or a heading for each steel."
            self.interview.ask_about(row.line, "twice", problem=problem)
        self.columns = columns

    def _next_depths(self, below: Sequence[Row]) -> Row | None:
        """Unless another table, or another depth's heading, comes first."""
        has_rows = False
        for other in below:
            is_new_table = sizes_in(other.tokens) or title_of(other.text) or other.line.starts_sheet
            if is_new_table or (has_rows and _kind_of_depth(other)):
                break
            has_rows |= bool(other.cells)
            if self.gives_depths(other):
                return other
        return None

    def take_heading(self, row: Row, below: Sequence[Row]) -> bool:
        """Whether it is one such as "Reduced depth", and its row of depths is found."""
        kind = _kind_of_depth(row)
        depths = self._next_depths(below) if kind and self.sizes else None
        if not depths or _kind_in(depths.label) not in ("", kind):
            return False
        if depths is not next(other for other in below if other.cells):
            before, self.columns = self.columns, None
            if self.last_depths not in (None, self._headed) and self._is_for_above(row, depths):
                self.columns = before
                return True
            self.columns = self.with_depths(depths)
        self._headed = depths
        return True

    def _is_for_above(self, heading: Row, depths: Row) -> bool:
        problem = "Which depths are the rows under this heading for?"
        options = {"below": f"Those below ({depths.line.place})", "above": "Those above"}
        answer = self.interview.ask_about(heading.line, "depths", problem=problem, options=options)
        return answer == "above"

    def _with_ranges(self, row: Row) -> Row:
        """The spaces in "60 - 200" make three cells of one."""
        cells = re.sub(r"(?<=\d) (-|to|bis|à) (?=\d)", "-", " ".join(row.cells)).split()
        return evolve(row, cells=cells) if len(cells) == len(self.sizes) < len(row.cells) else row

    def gives_depths(self, row: Row) -> bool:
        found, row = self.symbols.within(row.label.split()), self._with_ranges(row)
        is_fixed = not any(map(_RANGE.fullmatch, row.cells)) and not bound_of(row)
        return bool(row.cells and found) and found[-1].ids == (DEPTH,) and is_fixed

    def with_depths(self, row: Row) -> list[Column]:
        """Where a size is printed once over several depths, only the user can tell which."""
        sizes, cells = self.sizes, list(row.cells)
        self.marks += row.all_marks
        if len(cells) > len(sizes):
            question = about(
                row.line,
                "sizes",
                problem="There are more depths than sizes. Which size does each belong to?",
                typed="a size for each depth",
                columns=cells,
                cells=sizes,
            )
            by_name = {folded(size): size for size in sizes}
            typed = self.cells.typed(question, self.interview.ask(question))
            sizes = [by_name.get(folded(size_name(size)), "") for size in typed]
            if set(sizes) != set(self.sizes):
                raise self.interview.again(question, "name each size of the table, and no other")
        try:
            cells = self.cells.one_each(row, sizes, can_skip=False)
            depths = self.cells.read(row, cells, sizes, self.symbols.properties[DEPTH], row.unit)
        except Skipped:
            return [Column(size) for size in self.sizes]
        # A dash: the size has no value in this table.
        numbers = [None if isinstance(depth, str) else float(depth) for depth in depths]
        return [Column(size, depth) for size, depth in zip(sizes, numbers, strict=True)]

    def depth_cells(self, row: Row) -> list[str]:
        return self.cells.one_each(self._with_ranges(row), self.names)


def _kind_of_depth(row: Row) -> str:
    """Such as "reduced", if the row is a heading for one of several depths."""
    is_of_depth = re.search("(?i)depth|embedment|tiefe|profondeur", row.text)
    is_other = row.cells or title_of(row.text) or re.search("(?i)hole|bohr|trou", row.text)
    return _kind_in(row.text) if is_of_depth and not is_other else ""


def _kind_in(text: str) -> str:
    return found[0] if (found := re.search(KIND_OF_DEPTH, text.lower())) else ""


def ends(cells: Sequence[str]) -> dict[str, list[str]]:
    """The least and the greatest depths of cells such as 60-200."""
    pairs = [found.groups() if (found := _RANGE.fullmatch(c)) else (c, c) for c in cells]
    return {"h_ef_min": [pair[0] for pair in pairs], "h_ef_max": [pair[1] for pair in pairs]}


def bound_of(row: Row) -> str:
    """Whether a row of depths gives the least or the greatest."""
    words = {"min": r"[≥>]|\bmin|\bleast", "max": r"[≤<]|\bmax|\bgreatest"}
    return next((end for end, how in words.items() if re.search(how, row.text, re.I)), "")
