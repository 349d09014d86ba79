"""Reads tables as assessments print them, with sizes across and values down."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from attrs import evolve

from anchorcalc import Message, Number, Property

from .asking import ALL, LEAVE_OUT, SKIP, Interview, Open, Skipped
from .columns import CLASS, Column, are_alike, is_size, resemble_sizes, sizes_in
from .conditions import (
    CHOICES,
    NAMED_ARTICLE,
    TIED,
    UNTOLD,
    Conditions,
    conditions_in,
    of_heading,
    parts_uncracked,
    ties,
    title_of,
)
from .entries import Entry
from .headings import Headings, is_new_topic
from .heads import Head, bound_of, ends
from .labels import Labels
from .lines import Line
from .meaning import ids_meant
from .multiples import as_multiple, multiplied
from .printing import footnote, plain
from .readings import Reading, Table, described
from .rows import Row, read_row
from .scope import class_of, where_of
from .symbols import DEPTH, Symbol, Symbols, block_of, folded
from .tails import Tails
from .units import factor
from .values import Cells
from .wording import Wording

#: What a line may say of the whole family, as in "Maker: Acme".
DETAILS = ("maker", "name", "assessment", "issued", "type", "concrete", "environment", "extends")
_MOST_WRAPPED = 6


def read_table(
    lines: Sequence[Line],
    properties: Mapping[str, Property],
    interview: Interview,
    family: Collection[str] = (),
) -> Table:
    """`family`: its name and its maker's, which restrict no value."""
    reader = _Reader(Symbols(properties), interview, family)
    rows = [read_row(line, reader.symbols) for line in _with_whole_words(lines)]
    for i, row in enumerate(rows):
        try:
            reading = reader.read(row, rows[i + 1 :])
        except Open:
            reading = Reading(row.line, "open")
        except Skipped as why:
            reading = Reading(row.line, "left out", str(why))
        reader.table.readings[row.line.key] = reading
    return reader.table


def _with_whole_words(lines: Sequence[Line]) -> Iterator[Line]:
    above = ""
    for line in lines:
        if parts_uncracked(plain(above)[0], line.cells[0]):
            line = evolve(line, cells=(f"non-{line.cells[0].lstrip()}", *line.cells[1:]))
        yield line
        above = line.cells[0]


def _without(conditions: Conditions, key: str) -> Conditions:
    return {other: value for other, value in conditions.items() if other != key}


class _Reader:
    def __init__(self, symbols: Symbols, interview: Interview, family: Collection[str]) -> None:
        self.symbols, self.interview, self.table = symbols, interview, Table()
        self.headings = Headings(symbols.blocks)
        self.classes: list[str] = []
        self.labels, self.cells = Labels(symbols, interview), Cells(symbols, interview)
        self.head = Head(symbols, interview, self.cells)
        self.wording = Wording(symbols, interview, family)
        self.tails = Tails(self.headings, self.wording, interview)
        self.wrapped: list[Row] = []
        #: Whether the last row of values gave the depths.
        self.follows_depths = False

    def read(self, row: Row, below: Sequence[Row]) -> Reading:
        line = row.line
        if line.key in self.tails.taken:
            return Reading(line, "heading", "the end of the label above")
        title = title_of(row.text)
        if title or line.starts_sheet:
            self.headings.start_table(title or "", row.text)
            self.wrapped, self.head.marks = [], []
            self.labels.forget()
            self.wording.start_table()
        if note := footnote(line.text):
            self.table.footnotes[self.headings.title, note[0]] = note[1]
            return Reading(line, "heading", "a footnote, kept with the values that have its mark")
        if not title and (sizes := sizes_in(row.tokens)):
            return self._sizes(row, sizes, below)
        if stated := self._stated(row):
            return stated
        if not title and self._may_be_sizes(row, below):
            return self._odd_sizes(row, below)
        classes = [token for token in row.tokens if CLASS.fullmatch(token)]
        if len(classes) > 2 and classes == list(row.tokens[-len(classes) :]):
            self.classes = [name.replace(" ", "") for name in classes]
            return Reading(line, "heading", "concrete classes across")
        if title or not row.cells or self._is_prose(row):
            return self._heading(row, below)
        self.cells.has_bare_units |= row.has_bare_unit
        wrapped, self.wrapped = self.wrapped[-_MOST_WRAPPED:], []
        try:
            return self._values(row, wrapped, below)
        except Skipped:
            if row.unit is None and len(row.cells) == 1:  # so it may be a heading, as "Zone 2"
                self.wording.note_heading(line, row.text, {})
            raise

    def _may_be_sizes(self, row: Row, below: Sequence[Row]) -> bool:
        """Sizes in an unknown form, or one to a line. Those above must not outlive them."""
        if self.symbols.within(row.label.split()):
            return False
        is_first = not (self.wrapped and is_size(self.wrapped[-1].text))
        is_list = is_first and below and is_size(row.text) and is_size(below[0].text)
        return bool(is_list) or resemble_sizes(row.tokens)

    def _odd_sizes(self, row: Row, below: Sequence[Row]) -> Reading:
        before, self.head.columns = self.head.columns, None
        try:
            problem = "This may be a row of sizes. Which are those of the rows below?"
            sizes = self._typed_sizes(row, problem, {SKIP: "It is no row of sizes"})
        except Skipped:
            self.head.columns = before
            raise
        else:
            return self._sizes(evolve(row, places=()), sizes, below)
        finally:
            self.wrapped = [row] * is_size(row.text)

    def _is_prose(self, row: Row) -> bool:
        """Words that happen to end in a number, as a page's header does."""
        if row.line.is_grid or row.unit is not None or len(row.cells) > 1:
            return False
        if "block" in self.headings.conditions(row.text) and len(row.label) == 1:
            return True  # "R 30"
        words = row.label.split()
        return len(words) > 2 and not self.symbols.within(words) and not CLASS.search(row.label)

    def _stated(self, row: Row) -> Reading | None:
        """A detail of the family, or a value that is a word or a flag."""
        is_pair = row.line.is_grid and sum(map(bool, row.line.cells)) <= 2
        found = re.fullmatch(r"([\w.]+) ?: ?(.*)", row.line.text)
        cells = [cell for cell in row.line.cells if cell]
        if not (found or is_pair):
            return None
        name, text = found.groups() if found else (cells[0], "".join(cells[1:]))
        if is_pair and name.lower() in ("steel", "variant") and text:
            return self._heading(evolve(row, text=f"{name}: {text}"), ())
        known = self.symbols.properties.get(name) or self.symbols.properties.get(name.lower())
        is_word = known is not None and not isinstance(known.holds, Number)
        if not (is_word or name.lower() in DETAILS):
            return None
        if name.lower() == "concrete" and self.head.sizes and text and len(CLASS.findall(text)) < 2:
            return self._heading(row, ())  # within a table, and no range of the family's
        if not (text := text.strip()):
            return Reading(row.line, "empty")
        where = {
            c: self.headings.said[c] for c in ("steel", "variant") if self.headings.said.get(c)
        }
        if name.lower() in DETAILS and not (is_word and where):
            self.table.details[name.lower()] = text
            return Reading(row.line, "read", f"{name.lower()}: {text}")
        assert known is not None
        flags = {"yes": True, "true": True, "no": False, "false": False}
        cell = flags.get(text.lower(), text) if known.holds is bool else text
        self._add(
            row,
            [Entry(known.id, cell, None, where, source=self.headings.title, place=row.line.place)],
        )
        return Reading(row.line, "read", described([known.id], where, [text]))

    def _heading(self, row: Row, below: Sequence[Row]) -> Reading:
        self.head.marks += row.marks
        if not row.line.is_grid:
            self.wrapped.append(row)
        if self.symbols.within(row.label.split()) and row.unit is not None:
            if row.line.is_grid:
                return Reading(row.line, "empty")
            self._take(row, self.headings.conditions(row.text), below)
            return Reading(row.line, "left out", "it has no values")
        own = of_heading(self.headings.conditions(row.text), row.text)
        if is_new_topic(row.text) or "mode" in own:
            self.labels.forget()
        if "cracked" in own:
            self.labels.forget_state()
        self._ask_about_split_headings(row)
        self._take(row, own, below)
        if said := described([], own, []):
            return Reading(row.line, "heading", said)
        if title_of(row.text):
            return Reading(row.line, "heading", "a new table")
        if re.search(r"\d|=", row.text):
            return Reading(row.line, "left out", "it is no row of values")
        return Reading(row.line, "heading")

    def _take(self, row: Row, own: Conditions, below: Sequence[Row]) -> None:
        self.headings.take(row.text, own, is_title=bool(title_of(row.text)))
        is_for_depths = self.head.take_heading(row, below)
        is_asked_otherwise = TIED.search(row.text) or is_size(row.text)
        if not (is_asked_otherwise or NAMED_ARTICLE.match(row.text)):
            self.wording.note_heading(row.line, row.text, own, is_for_depths=is_for_depths)

    def _ask_about_split_headings(self, row: Row) -> None:
        """Headings side by side, such as "Cracked" and "Uncracked", are each for some columns."""
        each = [conditions_in(plain(cell)[0], ()) for cell in row.line.cells[1:]]
        for key in "cracked", *CHOICES:
            if len({own[key] for own in each if key in own} - {(UNTOLD,)}) > 1:
                problem = "These headings are each for some columns. Give each a table of its own."
                options = {ALL: "Every value below holds for all of them"}
                self.interview.ask_about(row.line, "columns", problem=problem, options=options)

    def _typed_sizes(self, row: Row, problem: str, options: Mapping[str, str]) -> list[str]:
        typed = self.interview.ask_about(
            row.line, "sizes", problem=problem, options=options, typed="the sizes, as M8 M10 M12"
        )
        return re.split(r"[\s|;]+", plain(typed)[0])

    def _sizes(self, row: Row, sizes: list[str], below: Sequence[Row]) -> Reading:
        self.head.columns, self.classes, self.wrapped = None, [], []
        self.labels.forget()
        self.head.marks += row.marks
        if not are_alike(sizes):
            problem = "These sizes are not alike; a number may be broken in two. Which are they?"
            sizes = self._typed_sizes(row, problem, {})
        label = " ".join(row.tokens[: -len(sizes)])
        own, block = self.headings.conditions(label), self.headings.said.get("block")
        if block and self.headings.has_rows_in_block and "block" not in own:
            problem = Message("A new table starts. Is it still for {block}?", block=block)
            options = {"yes": "Yes", "static": "No, its values are static"}
            answer = self.interview.ask_about(row.line, "block", problem=problem, options=options)
            self.headings.forget(["block"] * (answer == "static"))
        self.headings.has_rows_in_block = self.follows_depths = False
        own = own if "steel" in of_heading(own, label) else _without(own, "steel")
        self.headings.add(_without(own, "mode"), above_topics=True)
        self.wording.note_heading(row.line, label, own)
        self.wording.note_sizes()
        self.head.read(row, sizes, below)
        return self._columns(row)

    def _columns(self, row: Row) -> Reading:
        columns = self.head.columns or []
        self.table.columns += [column for column in columns if column not in self.table.columns]
        return Reading(row.line, "read", "columns: " + ", ".join(map(str, columns)))

    def _values(self, row: Row, wrapped: list[Row], below: Sequence[Row]) -> Reading:
        tail = self.tails.of(row, wrapped, below)
        symbol, unit, own = self.labels.read(row, wrapped, tail, self.headings.conditions)
        for other in wrapped if not self.symbols.within(row.label.split()) else ():
            if symbol in self.symbols.within(other.label.split()):
                self.table.readings[other.line.key] = Reading(other.line, "heading", "a label")
                # They were this row's alone.
                self.headings.forget(self.headings.conditions(other.text).keys() - {"block"})
        self.headings.note_row()
        self.wording.note_row(symbol)
        follows_depths, self.follows_depths = self.follows_depths, False
        if self.head.columns is None:
            raise Open
        if symbol.ids == (DEPTH,):
            if not self.head.gives_depths(row):
                self._ask_about_words(row, symbol, own, is_tied=False)
            return self._depths(row, unit, follows_depths)
        row = evolve(row, label=f"{row.label} {tail}")
        is_tied = self.headings.are_tied or ties(row.label)
        self._ask_about_words(row, symbol, own, is_tied)
        said = self.headings.said | own
        if own.get("cracked") == (False,) and all(id.endswith("_cr") for id in symbol.ids):
            problem = "The words are for uncracked concrete, and the symbol for cracked."
            options = {"cracked": "It holds in cracked concrete"} | LEAVE_OUT
            self.interview.ask_about(row.line, "concrete", problem=problem, options=options)
        ids = ids_meant(
            symbol, unit, said, self.symbols, partial(self.interview.ask_about, row.line)
        )
        known = self.symbols.properties[ids[0]]
        if known.id == "N_Rk_sp" and re.fullmatch(r"min.*Rk,c.*Rk,p.*", " ".join(row.cells)):
            raise Skipped("the lower of cone and pull-out is the default")
        where = where_of(row, known, own, self.headings, self.interview)
        if block_of(known.id) == "fatigue":
            self._note_endurance(row, symbol)
        mode = {"N": ("N",), "V": ("V",), "M": ("V",)}.get(known.id.rpartition(".")[2][0])
        if mode and "_R" in known.id and self.headings.said.get("mode") != mode:
            self.headings.forget(["mode"])  # the rows have gone on to the other, with no heading
        if not is_tied and (reading := self._multiples(row, ids, where)):
            return reading
        cells, places = self._by_column(row, known, unit, own, is_tied)
        note = f"printed in {unit}" if unit and factor(unit, known.unit) != 1 else ""
        entries = [
            Entry(id, cell, column, where, grade, self.headings.title, row.line.place, note)
            for id in ids
            for cell, (column, grade) in zip(cells, places, strict=True)
        ]
        if block := symbol.block or said.get("block"):
            self._ask_if_for_all(row, known, block, entries)
        self._add(row, entries)
        shown = where | ({"class": own["class"]} if known.by_class and "class" in own else {})
        return Reading(row.line, "read", described(ids, shown, cells, known.unit))

    def _by_column(
        self, row: Row, known: Property, unit: str | None, own: Conditions, is_tied: bool
    ) -> tuple[list[Any], list[tuple[Column | None, str]]]:
        """The row's values; and of each, its column and its concrete class."""
        if known.by_class and self.classes and "class" not in own:
            texts = self.cells.one_each(row, self.classes)
            cells = self.cells.read(row, texts, self.classes, known, unit)
            return cells, [(None, name) for name in self.classes]
        if not (columns := self.head.columns or []):
            problem = "No row of sizes stands above it. Add one, as: Size M8 M10 M12."
            self.interview.ask_about(row.line, "sizes", problem=problem, options=LEAVE_OUT)
        grade = class_of(row, known, own, self.headings, self.interview)
        texts = self.cells.of_row(row, known, unit, columns, is_tied)
        cells = self.cells.read(row, texts, self.head.names, known, unit)
        return cells, [(column, grade) for column in columns]

    def _ask_if_for_all(self, row: Row, known: Property, block: str, entries: list[Entry]) -> None:
        """Where a row for one situation gives a value that has no form of its own there."""
        if block_of(known.id) or known.id.endswith(block) or all(map(self._is_known, entries)):
            return
        problem = Message(
            "{name} is kept once for all situations, and this row is for {block}.",
            name=known.id,
            block=block,
        )
        options = {ALL: "It holds for all"} | LEAVE_OUT
        self.interview.ask_about(row.line, "static", problem=problem, options=options)

    def _ask_about_words(self, row: Row, symbol: Symbol, own: Conditions, is_tied: bool) -> None:
        self.wording.ask_about_headings()
        if not is_tied:  # or else the user is asked what holds always
            self.wording.ask_about_label(row.line, row.label, own, symbol)

    def _note_endurance(self, row: Row, symbol: Symbol) -> None:
        """The 0 of ΔN_Rk,s,0,∞ says that the range starts from no load."""
        if folded(symbol.printed).endswith("0n"):
            raise Skipped("values for n cycles, of Method I, cannot be used")
        if re.search("(0|inf)$", folded(symbol.printed)):
            self._add(row, [Entry("fatigue.endurance", True, source=self.headings.title)])

    def _multiples(self, row: Row, ids: list[str], where: Conditions) -> Reading | None:
        multiple = as_multiple(row.cells[0], ids[0], self.symbols)
        if not (multiple and self.head.columns and len(row.cells) == 1):
            return None
        if self.cells.one_each(row, self.head.names) != [*row.cells] * len(self.head.columns):
            return None
        blanks = [
            Entry(id, None, column, where, source=self.headings.title, place=row.line.place)
            for id in ids
            for column in self.head.columns
        ]
        entries = [e for blank in blanks for e in multiplied(blank, *multiple, self.table.entries)]
        if not entries:
            return None
        self._add(row, entries)
        return Reading(row.line, "read", described(ids, where, [entries[0].note]))

    def _depths(self, row: Row, unit: str | None, follows_depths: bool) -> Reading:
        if self.head.gives_depths(row):
            self.follows_depths, self.head.last_depths = True, row
            if follows_depths:
                problem = "The row above gives depths too. Which are the values below for?"
                options = {"these": "These depths, and not those above"}
                self.interview.ask_about(row.line, "depths", problem=problem, options=options)
            self.head.columns = None
            self.head.columns = self.head.with_depths(row)
            reading = self._columns(row)
            if all(column.h_ef is None for column in self.head.columns):
                raise Skipped("it gives no depth")
            return reading
        block, bound = self.headings.said.get("block", ""), bound_of(row)
        is_fire = re.fullmatch(r"fire|R\d+", block) and bound == "min"
        if block and not is_fire:
            problem = Message(
                "The values for {block} hold for these depths only, and no range of depths can "
                "be kept for one situation. Remove them, unless the depths are all that is sold.",
                block=block,
            )
            self.interview.ask_about(
                row.line, "depths", problem=problem, options={SKIP: "They are all that is sold"}
            )
        cells, names, entries = self.head.depth_cells(row), self.head.names, []
        limits = {"h_ef_min_fire" if is_fire else f"h_ef_{bound}": cells} if bound else ends(cells)
        for name, own in limits.items():
            read = self.cells.read(row, own, names, self.symbols.properties[name], unit, name)
            for column, cell in zip(self.head.columns or (), read, strict=True):
                entries.append(
                    Entry(name, cell, column, source=self.headings.title, place=row.line.place)
                )
        self._add(row, entries)
        return Reading(row.line, "read", described(list(limits), {}, cells, "mm"))

    def _is_known(self, entry: Entry) -> bool:
        same = (e for e in self.table.entries if e.overlaps(entry) and e.cell == entry.cell)
        return entry.cell == "unknown" or any(same)

    def _add(self, row: Row, entries: list[Entry]) -> None:
        held = self.table.entries
        named = [old for old in held if old.name in {new.name for new in entries}]
        clashing = [o for o in named if any(n.overlaps(o) and n.cell != o.cell for n in entries)]
        if clashing:
            problem = Message(
                "{name} is given differently above ({place}). If the rows are for two steels or "
                'variants, put a line such as "Steel: A4" or "Variant: long" above each.',
                name=clashing[0].name,
                place=clashing[0].place,
            )
            self.interview.ask_about(
                row.line, "twice", problem=problem, options=LEAVE_OUT | {"this": "Take this row"}
            )
            held[:] = [old for old in held if old not in clashing]
        marks = tuple(dict.fromkeys([*row.all_marks, *self.head.marks]))
        held += [evolve(entry, marks=marks) for entry in entries]
