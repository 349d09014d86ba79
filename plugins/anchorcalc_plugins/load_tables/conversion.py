"""Settles the unit of each cell, from all that speaks of it. Nothing is left in doubt."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np
from attrs import frozen

from anchorcalc import Floats, Message, Number

from .cells import Measured, Texts, folded, refusal
from .mapping import Column, ColumnMap
from .settings import TableSettings, named
from .statements import statement_in
from .table import Table
from .units import EXAMPLES, LENGTHS, LOAD_UNITS, is_load_unit, size_of, split_unit


@frozen
class Source:
    """The column from which a key is read."""

    index: int
    #: The sign and the size of the unit: one for the column, or one for each row.
    factor: float | Floats = 1.0
    #: Such as `-FZ [kN]`.
    conversion: str = ""
    is_assumed: bool = False


def find_sources(
    table: Table,
    found: Mapping[str, tuple[int, Column]],
    unit_columns: Sequence[int],
    notes: Sequence[str],
    columns: ColumnMap,
    settings: TableSettings,
) -> dict[str, Source]:
    """`notes` are lines from elsewhere in the file."""
    units = _Units(table, unit_columns, _given(settings.units))
    own = {key: kind.unit for key in found if isinstance(kind := columns.types[key], Number)}
    stated = {key: units.stated(*found[key], own[key]) for key in own}
    missing = [key for key in columns.forces if key in own and "" in stated[key]]
    assumed = [key for key in missing if own[key] not in units.given]
    if assumed:
        elsewhere = (unit for key in columns.forces for unit in set(stated.get(key, ())))
        units.refuse_doubt(assumed, elsewhere, notes)
        is_said = all(units.is_said(own[key]) for key in assumed)
        if not is_said and any(columns.wanted[key][0] != Column(key) for key in assumed):
            usual = " and ".join(table.usual_units)
            table.warn(
                Message(
                    "it gives no units, so {usual} are assumed; see {named}",
                    usual=usual,
                    named=named("units"),
                )
            )
    fallback = dict(zip(LOAD_UNITS, table.usual_units, strict=True)) | units.given
    sources = {}
    for key, (index, column) in found.items():
        name = table.header[index] and split_unit(table.header[index])[0]
        conversion = "-" * (column.sign < 0) + (name or Message("column {index}", index=index + 1))
        each = [unit or fallback.get(own[key], "") for unit in stated.get(key, ())]
        sizes = {unit: size_of(unit, own[key]) or 1.0 for unit in each}
        conversion += f" [{', '.join(sizes)}]" if any(sizes) else ""
        factor = column.sign * np.array([sizes[unit] for unit in each] or [1.0])
        sources[key] = Source(index, factor, conversion, key in assumed)
        if columns.types[key] is tuple:
            sources[key] = _of_points(table, column, sources[key])
    return sources


def _of_points(table: Table, column: Column, source: Source) -> Source:
    index = source.index
    stated = column.unit, split_unit(table.header[index])[1], table.units[index]
    units = {unit.strip("[]() ").casefold() for unit in (*stated, table.units_above[index])}
    units = {unit for unit in units if unit.strip("-xyz,; ")}
    if len(units) > 1 or not units <= LENGTHS.keys():
        mend = "Give one of mm, cm, m, in and ft."
        raise refusal(table.place(index=index), "has no known unit of length", mend)
    unit = next(iter(units), "")
    conversion = source.conversion + f" [{unit}]" * bool(unit)
    return Source(
        index, LENGTHS[unit or table.usual_length] * 1000, conversion, is_assumed=not unit
    )


def _given(units: Sequence[str]) -> dict[str, str]:
    for unit in units:
        if not is_load_unit(unit):
            mend = Message("Use {values}.", values="; ".join(EXAMPLES.values()))
            raise refusal(named("units"), "is not known", mend, unit)
    given = {own: unit for unit in units for own in LOAD_UNITS if size_of(unit, own)}
    if len(given) < len(units):
        raise refusal(named("units"), "has two of a kind", "Give one for forces, one for moments.")
    return given


class _Units:
    """What a table and its user say about units."""

    def __init__(self, table: Table, unit_columns: Sequence[int], given: dict[str, str]):
        self._table, self.given = table, given
        self._titles = [(title, statement_in(title.text)) for title in table.titles]
        self._in_columns = [table.texts(index) for index in unit_columns]

    def is_said(self, own: str) -> bool:
        return any(own in said.units for _, said in self._titles)

    def stated(self, index: int, column: Column, own: str) -> list[str]:
        """One unit for the whole column, or one for each row. Empty where nothing gives one."""
        table = self._table
        name, headed = split_unit(table.header[index])
        if column.index is not None and folded(column.name) not in (folded(name), str(index + 1)):
            headed = ""  # the brackets are part of the name by which the user calls it
        above = table.units_above[index]
        if is_load_unit(above) and not size_of(above, own):
            above = ""  # a caption over the forces, which reaches no further
        fixed = [headed, table.units[index].strip("[]() "), above]
        varying = [*self._of_cells(index, own), *self._of_titles(own, explicit=True)]
        prose = list(self._of_titles(own, explicit=False))
        rows = list(zip(*varying, *prose, strict=True)) or [()]
        settled = {
            row: self._settle(
                index, column, own, [*fixed, *row[: len(varying)]], row[len(varying) :]
            )
            for row in dict.fromkeys(rows)
        }
        distinct = set(settled.values())
        return list(distinct) if len(distinct) == 1 else [settled[row] for row in rows]

    def _of_cells(self, index: int, own: str) -> Iterator[Sequence[str]]:
        if own not in LOAD_UNITS:
            return
        cells = self._table.cells[:, index]
        if cells.dtype == object and Measured in set(map(type, cells)):
            yield [getattr(cell, "unit", "") for cell in cells]
        for texts in self._in_columns:
            units = {text: _unit_in_cell(text, own) for text in set(texts)}
            yield [units[text] for text in texts]

    def _of_titles(self, own: str, *, explicit: bool) -> Iterator[Texts]:
        table = self._table
        titles = [(title, said) for title, said in self._titles if own in said.units]
        sizes = {size_of(said.units[own], own) for _, said in titles}
        for unit in {said.units[own] for _, said in titles if said.is_explicit == explicit}:
            units = np.full(len(table), "", object)
            for title, said in titles:
                if said.units[own] == unit and said.is_explicit == explicit:
                    rows = table.under(title)
                    # One unit holds from where it is given; of several, each for its own block.
                    units[slice(rows.start, None) if len(sizes) == 1 else rows] = unit
                    if len(sizes) == 1 and not rows.start:
                        break
            yield units

    def _settle(
        self, index: int, column: Column, own: str, stated: list[str], prose: Sequence[str]
    ) -> str:
        table, place = self._table, self._table.place(index=index)
        users = column.unit or self.given.get(own, "")
        units = [unit for unit in (*stated, column.unit) if unit and (unit != "-" or not own)]
        for unit in [unit for unit in units if size_of(unit, own) is None]:
            if is_load_unit(unit) or not size_of(users or "?", own):
                mend: str = Message("Use {units}", units=EXAMPLES.get(own, own or "%, or no unit"))
                mend += (
                    Message(", or say what it is with {named}.", named=named("units"))
                    if own in LOAD_UNITS
                    else "."
                )
                raise refusal(place, Message('has the unknown unit "{unit}"', unit=unit), mend)
            units[units.index(unit)] = users
            table.warn(
                Message('the unknown unit "{unit}" is taken as {users}', unit=unit, users=users)
            )
        said = [*units, *filter(None, prose)]
        if len({size_of(unit, own) for unit in said}) > 1:
            problem = Message("has two units, {units}", units=" and ".join(dict.fromkeys(said)))
            mend = Message(
                'Remove the wrong one. {named} passes a title over, as in "row 1".',
                named=named("ignore"),
            )
            raise refusal(place, problem, mend)
        if said and size_of(self.given.get(own, said[0]), own) != size_of(said[0], own):
            problem = Message(
                "says {given}, but the table gives {said} for {place}",
                given=self.given[own],
                said=said[0],
                place=place,
            )
            raise refusal(named("units"), problem, "Remove the wrong one.")
        return units[0] if units and units[0] != "-" else ""

    def refuse_doubt(self, keys: list[str], stated: Iterable[str], notes: Sequence[str]) -> None:
        """The usual units are taken only where nothing in the file speaks against them."""
        table = self._table
        statements = [said for _, said in self._titles]
        statements += map(statement_in, [table.sheet if len(table.sheet) > 1 else "", *notes])
        known = [*stated, *self.given.values(), *table.units_above]
        known += [unit for said in statements for unit in said.units.values()]
        usual = dict(zip(LOAD_UNITS, table.usual_units, strict=True))
        others = [
            unit
            for unit in known
            if any(size_of(unit, own) not in (None, size_of(usual[own], own)) for own in usual)
        ]
        others += [doubt for said in statements for doubt in said.doubts]
        if others:
            problem = Message(
                "gives no unit for {keys}, and elsewhere there is {others}",
                keys=", ".join(keys),
                others=others[0],
            )
            mend = Message(
                "Put the unit in each header, as in N [kN], or give {named}.", named=named("units")
            )
            raise refusal("", problem, mend)


def _unit_in_cell(text: str, own: str) -> str:
    """A cell of a column of units may give one for forces, one for moments, or both."""
    said = statement_in(f"units: {text}")
    if said.doubts or not said.units or any(map(str.isdigit, text)):  # as in "kN x 1000"
        return text
    return said.units.get(own, "")
