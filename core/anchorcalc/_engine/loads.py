"""Load cases as columns, so that a million cost little more than their numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, get_args

import attrs
import numpy as np
from attrs import Factory, evolve, frozen
from numpy.typing import NDArray

from .._errors import Fault, InputError, suggest
from .._formula.record import Floats, Mask, Numbers, Source
from .._input.fields import Number, refusal
from .._input.reading import Faults, fields_by_key, reader_of
from .._message import Message
from .design import Load

MOST_CASES = 1_000_000
#: Of those, the most that may act in any direction, and the degrees between the first ones tried.
MOST_TURNING, STEP = 10_000, 5.0
Column = NDArray[Any]


@frozen(eq=False, repr=False)
class Loads:
    """A column for each key of the kind's load model, in the units of a design file.

    A table inside a load has columns such as `inner.N`, and only for the keys that are given.
    """

    columns: Mapping[str, Column]
    #: The keys that some case left to their defaults.
    defaulted: frozenset[str] = frozenset()
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    #: How the cases came about, as lists of plain data under top-level keys of the result.
    details: Mapping[str, tuple[Any, ...]] = Factory(dict)
    #: The name and the source of each national value that went into them.
    sources: tuple[tuple[str, Source], ...] = ()
    _numbers: Column | None = None
    #: The part of each component that turns with its case: a complex number, whose real part is in
    #: the column. Under "heading" is a step in the case's direction, or 0 if it has none.
    turning: Mapping[str, Column] = Factory(dict)
    #: `SI` or `US`, if they come from a table that gave no units and was read in those.
    assumed_units: str = ""

    @classmethod
    def read(cls, given: Mapping[str, Any], model: type[Load]) -> Loads:
        """From arrays or lists by key; a single value stands for every case."""
        given, inner = _flattened(given, model), inner_fields(model)
        fields = plain_fields(model) | {key: inner[key] for key in inner if key in given}
        faults, columns = Faults(), {}
        for key in set(given.keys()) - set(fields):
            faults.add(str(key), "is not a known key", suggest(key, [*fields, *inner]))
        for key, field in fields.items():
            if key in given or field.default is attrs.NOTHING:
                with faults.at(key):
                    columns[key] = _read_column(given.get(key), field)
            else:
                columns[key] = _as_array(field.default, field)
        faults.refuse()
        ranks = {key: _rank(field) for key, field in fields.items()}
        lengths = {key: len(column) for key, column in columns.items() if column.ndim > ranks[key]}
        if len(set(lengths.values())) > 1:
            listed = ", ".join(
                Message("{key} has {length}", key=key, length=length)
                for key, length in lengths.items()
            )
            raise refusal(
                None,
                Message("the arrays differ in length: {listed}", listed=listed),
                "Make them equally long.",
            )
        count = max(lengths.values(), default=1 if len(given) else 0)
        for key in columns.keys() - lengths.keys():
            columns[key] = np.broadcast_to(columns[key], (count, *columns[key].shape))
        return cls(columns, frozenset(fields) - set(given.keys()))

    @classmethod
    def of_rows(cls, rows: Sequence[Load], defaulted: Iterable[str] = ()) -> Loads:
        columns = {
            key: _as_array([getattr(row, field.name) for row in rows], field)
            for key, field in plain_fields(type(rows[0])).items()
        }
        for key, field in inner_fields(type(rows[0])).items():
            tables = [getattr(row, key.partition(".")[0]) for row in rows]
            if any(entries := [getattr(table, field.name, 0.0) for table in tables]):
                columns[key] = _as_array(entries, field)
        return cls(columns, frozenset(defaulted))

    @classmethod
    def join(cls, parts: Sequence[Loads]) -> Loads:
        if len(parts) == 1:
            return parts[0]
        details = {key for part in parts for key in part.details}
        keys = dict.fromkeys(key for part in parts for key in part.columns)
        return cls(
            {key: np.concatenate([part._or_zeros(key) for part in parts]) for key in keys},
            frozenset().union(*(part.defaulted for part in parts)),
            tuple(note for part in parts for note in part.assumptions),
            tuple(note for part in parts for note in part.warnings),
            {k: tuple(d for part in parts for d in part.details.get(k, ())) for k in details},
            tuple(source for part in parts for source in part.sources),
            assumed_units=max(part.assumed_units for part in parts),
            turning={
                key: np.concatenate([p.turning.get(key, np.zeros(len(p), complex)) for p in parts])
                for key in dict.fromkeys(key for part in parts for key in part.turning)
            },
        )

    def __len__(self) -> int:
        return len(self["name"])

    def __getitem__(self, key: str) -> Column:
        return self.columns[key]

    @property
    def components(self) -> list[str]:
        """The keys that hold one number for each case."""
        return [k for k, col in self.columns.items() if col.dtype.kind == "f" and col.ndim == 1]

    def take(self, cases: Column | slice, numbered: Column | None = None) -> Loads:
        """Some of the cases; with `numbered`, those without a name keep these numbers."""
        columns = {key: column[cases] for key, column in self.columns.items()}
        turning = {key: column[cases] for key, column in self.turning.items()}
        return evolve(self, columns=columns, numbers=numbered, turning=turning)

    @property
    def turns(self) -> Mask:
        """Which cases may act in any direction, and have something that turns."""
        if not self.turning:
            return np.broadcast_to(False, len(self))
        return np.asarray(self["any_direction"] & (self.turning["heading"] != 0))

    @property
    def headings(self) -> Floats:
        """The direction of each case that has one, in degrees anticlockwise from x; else NaN."""
        if not self.turning:
            return np.broadcast_to(np.nan, len(self))
        steps = self.turning["heading"]
        return np.where(steps != 0, np.round(np.angle(steps, deg=True), 9) % 360, np.nan)

    def turned(self, degrees: Numbers) -> Loads:
        """With what turns of each case turned anticlockwise."""
        turn, columns = np.exp(1j * np.radians(degrees)), dict(self.columns)
        for key in self.turning.keys() & columns:
            change = (self.turning[key] * (turn - 1)).real
            # Rounded, so that a load along one axis leaves no trace along the other.
            moved = np.round(columns[key] + change, 9) + 0.0
            columns[key] = np.where(change != 0, moved, columns[key])
        return evolve(self, columns=columns, turning={k: z * turn for k, z in self.turning.items()})

    def fanned(self) -> Loads:
        """Each case that may act in any direction as many that may not, in even steps."""
        if not (turns := self.turns).any():
            return self
        source = np.repeat(np.arange(len(self)), np.where(turns, int(360 / STEP), 1))
        many, steps = (
            self.take(source, source),
            np.arange(len(source)) - source.searchsorted(source),
        )
        many = many.turned(np.where(turns[source], steps * STEP - many.headings, 0.0))
        return many.with_columns(any_direction=np.zeros(len(source), bool))

    def scaled(self, factor: float, keys: Iterable[str]) -> Loads:
        """With these components multiplied."""
        columns = {key: factor * self[key] for key in keys}
        turning = {key: z * factor if key in columns else z for key, z in self.turning.items()}
        return evolve(self.with_columns(**columns), turning=turning)

    def with_columns(self, **columns: Column) -> Loads:
        return evolve(self, columns={**self.columns, **columns})

    def converted(self, convert: Callable[[Column, str], Column], model: type[Load]) -> Loads:
        """With `convert` applied to each column that has a unit, and to that unit."""
        fields = plain_fields(model) | inner_fields(model)
        numbers = {key: _number_of(fields[key]) for key in self.columns.keys() & fields.keys()}
        columns = {key: convert(self[key], n.unit) for key, n in numbers.items() if n and n.unit}
        return self.with_columns(**columns)

    def inner(self, table: str) -> dict[str, Column]:
        """The columns of a table inside the loads, by their keys in it."""
        split = ((key.partition("."), column) for key, column in self.columns.items())
        return {key: column for (outer, _, key), column in split if outer == table and key}

    def _or_zeros(self, key: str) -> Column:
        return np.zeros(len(self)) if "." in key and key not in self.columns else self[key]

    def distinct(self, key: str) -> list[Any]:
        """The different entries of a column, in the order in which they come."""
        column = self[key]
        return list(dict.fromkeys((column[:1] if column.strides[0] == 0 else column).tolist()))

    def name(self, case: int) -> str:
        number = case if self._numbers is None else self._numbers[case]
        return str(self["name"][case]) or Message("Load {number}", number=number + 1)


def _table_of(field: attrs.Attribute[Any]) -> type | None:
    return next((part for part in get_args(field.type)[:1] if attrs.has(part)), None)


def plain_fields(model: type) -> dict[str, attrs.Attribute[Any]]:
    """Those that always have a column."""
    return {key: field for key, field in fields_by_key(model).items() if not _table_of(field)}


def inner_fields(model: type) -> dict[str, attrs.Attribute[Any]]:
    """Those of the optional tables inside a load, by their dotted keys. Each is 0 if absent."""
    tables = {key: _table_of(field) for key, field in fields_by_key(model).items()}
    return {
        f"{outer}.{key}": field
        for outer, table in tables.items()
        for key, field in (fields_by_key(table).items() if table else ())
    }


def _flattened(given: Mapping[str, Any], model: type) -> Mapping[str, Any]:
    flat = {key: given[key] for key in list(given.keys())}
    for outer in flat.keys() & fields_by_key(model).keys() - plain_fields(model).keys():
        if not isinstance(table := flat.pop(outer), Mapping | None):
            fault = Fault(outer, "is not a mapping", 'Give it as {"N": [...], "Vx": [...]}.')
            raise InputError(fault)
        flat |= {f"{outer}.{key}": entry for key, entry in (table or {}).items()}
    return flat


def _rank(field: attrs.Attribute[Any]) -> int:
    """1 for a field that is itself a list, such as a point; else 0."""
    return int(isinstance(field.default, tuple))


def _number_of(field: attrs.Attribute[Any]) -> Number | None:
    annotation = get_args(field.type)[0] if _rank(field) else field.type
    reader = Number() if annotation is float else reader_of(annotation)
    return reader if isinstance(reader, Number) else None


def _as_array(value: Any, field: attrs.Attribute[Any]) -> Column:
    return np.asarray(value, float if _number_of(field) else bool if field.type is bool else object)


def _read_column(value: Any, field: attrs.Attribute[Any]) -> Column:
    if value is None:
        raise refusal(None, "is missing", "Give a value, or one for each case.")
    if np.ma.is_masked(value) if hasattr(value, "mask") else False:
        raise refusal(None, "has masked entries", "Give a value for each case.")
    number, rank = _number_of(field), _rank(field)
    try:
        array = np.asarray(value, None if number or field.type is bool else object)
    except ValueError:
        array = np.empty((0, 0, 0))
    if array.ndim not in (rank, rank + 1) or (rank and array.shape[-1] != len(field.default or ())):
        raise refusal(None, "has the wrong shape", "Give one value, or a flat list of them.")
    faults = Faults()
    if number and array.dtype.kind in "fiu":
        for place in _out_of_limits(array, number)[:10]:
            with faults.at(f"[{place[0] + 1}]" if array.ndim > rank else ""):
                number.read(array[tuple(place)].item())
        faults.refuse()
        return array.astype(float, copy=False)
    if array.dtype.kind == "b" and field.type is bool:
        return array
    return _as_array(_read_entries(np.asarray(value, object), field), field)


def _out_of_limits(array: Column, number: Number) -> Column:
    """The places of such entries. Mostly the extremes show that there are none."""
    if array.size and number.low < array.min() and array.max() < number.high:
        return np.empty(0)
    return np.argwhere(~(np.isfinite(array) & number.allows(array)))


def _read_entries(array: Column, field: attrs.Attribute[Any]) -> Any:
    faults, model = Faults(), field.type or object
    if array.ndim == _rank(field):
        read = faults.read("", array.tolist(), model)
    else:
        read = array.tolist()
        for i, entry in enumerate(read):
            # A text needs no reading, which matters for a million names.
            if not (type(entry) is str and isinstance(field.default, str)):
                read[i] = faults.read(f"[{i + 1}]", entry, model)
            if len(faults.found) >= 10:
                break
    faults.refuse()
    return read
