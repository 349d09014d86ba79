"""Gives each column of a row its value, and asks where the print leaves that open."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from attrs import evolve

from anchorcalc import InputError, Message, Property

from .asking import ALL, LEAVE_OUT, Interview, Open, Question, about
from .cells import Doubt, is_value, read_cell, split_cells, state_of
from .columns import Column
from .printing import plain
from .rows import Row
from .symbols import DEPTH, Symbols
from .units import factor, without_thousands


class Cells:
    def __init__(self, symbols: Symbols, interview: Interview) -> None:
        self.symbols, self.interview = symbols, interview
        #: Whether units stand without brackets, so that a row's first dash is one.
        self.has_bare_units = False
        #: The row of sizes, and how many it has.
        self.head: tuple[Row, int] | None = None

    def of_row(
        self, row: Row, known: Property, unit: str | None, columns: Sequence[Column], is_tied: bool
    ) -> list[str]:
        """`is_tied`: a heading or its label ties the row to a length."""
        names = list(map(str, columns))
        if is_tied:
            problem = "The row holds under a condition that cannot be kept. What holds always?"
            question = self._for_cells(row, "condition", problem, names)
            return self.typed(question, self.interview.ask(question))
        if len(row.cells) == len(names) and self._is_shifted(row):
            problem = "The cells do not stand under the sizes. Which holds where?"
            question = self._for_cells(row, "cells", problem, names)
            return self.typed(question, self.interview.ask(question))
        may_be_unit = unit is None and not known.unit and row.cells[0] == "-" and row.cells[1:]
        if may_be_unit and (len(row.cells) == len(names) + 1 or self.has_bare_units):
            return self.one_each(evolve(row, cells=row.cells[1:]), names, columns)
        return self.one_each(row, names, columns)

    def _is_shifted(self, row: Row) -> bool:
        """An empty cell and a stray one make up the right number between them."""
        if not (self.head and row.places and self.head[0].places):
            return False
        head, count = self.head
        sizes, own = head.places[-count:], row.places[-count:]
        if count != len(row.cells) or len(own) < count:
            return False
        # Pasted text may have lost the empty cells before the sizes.
        is_whole = len(head.places) <= head.places[-1] or len(head.line.cells) >= len(
            row.line.cells
        )
        shift = 0 if is_whole else own[0] - sizes[0]
        return [place + shift for place in sizes] != list(own)

    def one_each(
        self, row: Row, names: Sequence[str], columns: Sequence[Column] = (), can_skip: bool = True
    ) -> list[str]:
        cells, sizes = list(row.cells), list(dict.fromkeys(c.size for c in columns))
        has_words = any(cell.isalpha() and len(cell) > 4 and not is_value(cell) for cell in cells)
        if len(cells) == len(names) and not has_words:
            return cells
        options = {ALL: f"{cells[0]} for all"} if len(cells) == 1 and not has_words else {}
        by_size = len(cells) == len(sizes) > 1 and not has_words
        options |= {"by-size": "One for each size, at all its depths"} if by_size else {}
        problem = Message(
            "There are words among the cells; two rows may have run together. What holds where?"
            if has_words
            else "There are fewer cells than columns, so some are merged. Which holds where?"
            if len(cells) < len(names)
            else "There are more cells than columns. Which holds where?"
        )
        question = self._for_cells(row, "cells", problem, names, options, can_skip)
        answer = self.interview.ask(question)
        if answer == ALL and ALL in options:
            return cells * len(names)
        if answer == "by-size" and by_size:
            return [cells[sizes.index(column.size)] for column in columns]
        return self.typed(question, answer)

    def _for_cells(
        self,
        row: Row,
        topic: str,
        problem: str,
        names: Sequence[str],
        options: Mapping[str, str] | None = None,
        can_skip: bool = True,
    ) -> Question:
        return about(
            row.line,
            topic,
            problem=problem,
            options={**(options or {}), **(LEAVE_OUT if can_skip else {})},
            typed="a cell for each column, with - for none",
            columns=list(names),
            cells=list(row.cells),
        )

    def typed(self, question: Question, answer: str) -> list[str]:
        text = plain(answer)[0]
        cells = [cell.strip() for cell in text.split("|")] if "|" in text else split_cells(text)
        if len(cells) != len(question.columns) or not all(cells):
            why = Message("give {count} cells", count=len(question.columns))
            raise self.interview.again(question, why)
        return cells

    def read(
        self,
        row: Row,
        cells: list[str],
        names: Sequence[str],
        known: Property,
        unit: str | None,
        topic: str = "cell",
    ) -> list[Any]:
        if unit is None and known.unit and not all(map(state_of, cells)):
            unit = self._unit(row, known)
        scale = 1.0 if unit is None else factor(unit, known.unit)
        if scale is None:
            problem = Message("[{unit}] is no unit for {name}.", unit=unit, name=known.id)
            self.interview.ask_about(row.line, "unit", problem=problem, options=LEAVE_OUT)
        cells = [without_thousands(text, unit or "") for text in cells]
        read, is_open = dict[str, Any](), False
        for i, text in enumerate(cells):
            try:
                if text not in read:
                    read[text] = None
                    read[text] = self._cell(
                        row, f"{topic}{i + 1}", text, names[i], known, scale or 1
                    )
            except Open:
                is_open = True
        if is_open:
            raise Open
        return [read[text] for text in cells]

    def _cell(
        self, row: Row, topic: str, text: str, column: str, known: Property, scale: float
    ) -> Any:
        try:
            return self._checked(text, known, scale)
        except Doubt as doubt:
            question = about(
                row.line,
                topic,
                problem=Message(
                    "{column}: {problem}. What is it?", column=column, problem=doubt.problem
                ),
                options={text: re.sub(r"(\.\d{3})0$", r"\1", text) for text in doubt.readings}
                | LEAVE_OUT,
                typed="a number, a formula, or - for none",
            )
        try:
            return self._checked(plain(self.interview.ask(question))[0], known, scale)
        except Doubt as doubt:
            raise self.interview.again(question, doubt.problem) from None

    def _checked(self, text: str, known: Property, scale: float) -> Any:
        cell = read_cell(text, known, scale, self.symbols.plain_name)
        try:
            known.read(cell, self.symbols.properties)
        except InputError as error:
            fault = error.faults[0]
            mend = "" if isinstance(cell, str) else f" ({fault.mend.removesuffix('.')})"
            raise Doubt(f"{text} for {known.id} {fault.problem}{mend}") from None
        if known.id == DEPTH and isinstance(cell, str) and not state_of(text):
            raise Doubt(Message("{text} is no depth", text=text))
        return cell

    def _unit(self, row: Row, known: Property) -> str:
        """Asked once for all the rows of one kind of unit."""
        question = Question(
            key=f"unit.{known.unit.replace('²', '2')}",
            place=row.line.place,
            text=row.line.text,
            problem=Message("No unit is printed. Are such rows all in {unit}?", unit=known.unit),
            options={known.unit: f"Yes, in {known.unit}"},
            typed="their unit",
        )
        unit = plain(self.interview.ask(question))[0]
        if not factor(unit, known.unit):
            raise self.interview.again(question, Message("{unit} does not fit", unit=unit))
        return unit
