"""Many anchors in one fastening, so that a check runs once for all of them.

A row is one anchor at one depth. Its numbers become entries of arrays. Whatever is no number,
such as a flag or a gap in the data, can only stand for rows that agree in it. Formulas need only
name the same values; those for a length may name any, and stand beside numbers.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence, Set
from functools import cached_property, partial
from typing import Any, NamedTuple, NoReturn, TypeAlias

import numpy as np
from attrs import evolve, field, frozen
from numpy.typing import NDArray

from .._data.properties import DESIGN_VALUES, ByClass, Content, Datum, Property
from .._formula.parser import Formula
from .._formula.record import Floats, Mask, Numbers, Step
from .._formula.value import Value, choose
from .fastening import Fastening

Indices: TypeAlias = NDArray[np.intp]


class _Differs:
    """In the place of what the rows do not share. To use it is an error, never a wrong answer."""

    def __bool__(self) -> NoReturn:
        raise TypeError("this differs between the anchors that are checked together")

    def __eq__(self, other: object) -> bool:
        return other is self or bool(self)


_DIFFERS: Any = _Differs()


@frozen(slots=False, eq=False, repr=False)
class Stack(Fastening):
    """Formulas get the `depths`. Elsewhere a check may take `h_ef` for one number."""

    depths: Numbers = field(kw_only=True)

    @cached_property
    def inputs(self) -> Mapping[str, Step]:
        return Fastening(
            self.design, self.geometry, self.product, self.depths, self.highest_f_ck, self.section
        ).inputs


@frozen(eq=False, repr=False)
class _Piecewise(Formula):
    """Several formulas, each with its rows. Any other row has its entry of `lengths`."""

    pieces: Sequence[tuple[Formula, Mask]]
    lengths: Floats

    def __call__(self, look_up: Callable[[str], Value]) -> Value:
        value = Value.of(Step("length", self.lengths))
        for formula, rows in self.pieces:
            value = choose(Value.of(Step("rows", rows)), formula(look_up), value)
        return value


class _Column(NamedTuple):
    """One product value, of each fastening."""

    #: NaN where it is no number.
    numbers: Floats
    #: Each thing that it is, with `float` for all numbers; and each fastening's place in that list.
    others: list[Content]
    kinds: Indices
    #: The same for those that can stand in one stack.
    forms: Indices


class Shelf:
    """Fastenings that differ only in their anchor, with their product values as columns."""

    def __init__(self, fastenings: Sequence[Fastening], properties: Mapping[str, Property]) -> None:
        self.fastenings, self._properties = fastenings, properties
        self.products = [one.product for one in fastenings]
        #: The same for the anchors of one catalog that have the same limits of use.
        self.families = labels(
            (p.catalog and p.catalog.id, *((x.state, x.reason, x.unless) for x in p.limits))
            for p in self.products
        )
        self._f_ck = [one.f_ck for one in fastenings]
        self._columns: dict[str, _Column] = {}
        self._formulas: dict[str, bool] = {}
        self._groups: dict[frozenset[str], Indices] = {}

    def content(self, name: str, anchors: Indices) -> Content:
        """A product value for all these rows; the first one's, if they differ in its form."""
        column = self._column(name)
        numbers, kinds = column.numbers[anchors], column.kinds[anchors]
        if np.isfinite(numbers).all():
            return _one_or_all(numbers)
        if alike(kinds) or not alike(column.forms[anchors]):
            return self.products[anchors[0]].get(name)
        pieces = [(column.others[kind], kinds == kind) for kind in set(kinds.tolist())]
        pieces = [(formula, rows) for formula, rows in pieces if isinstance(formula, Formula)]
        names = frozenset().union(*(formula.names for formula, _ in pieces))
        return _Piecewise(_DIFFERS, names, _DIFFERS, pieces, numbers)

    def groups(self, names: Set[str]) -> Indices:
        """The same for those that have each of these values as a number, or else alike."""
        if (key := frozenset(names)) not in self._groups:
            forms = [self._column(name).forms.tolist() for name in names]
            self._groups[key] = labels(zip([0] * len(self.products), *forms, strict=True))
        return self._groups[key]

    def stack(self, anchors: Indices, depths: Floats, asked: set[str]) -> Stack:
        """These rows as one fastening. The names of the values that it gives join `asked`."""
        first, h_ef = self.fastenings[int(anchors[0])], float(depths[0])
        product = evolve(first.product, data=_Columns(self, anchors, asked))
        if not alike(self.families[anchors]):
            product = evolve(product, catalog=_DIFFERS, limits=_DIFFERS)
        anchor = selection = _DIFFERS
        if alike(anchors) and alike(depths):
            anchor = evolve(first.design.anchor, h_ef=h_ef)
            selection = {**product.selection, "h_ef": h_ef}
        return Stack(
            design=evolve(first.design, anchor=anchor),
            geometry=first.geometry,
            product=evolve(product, selection=selection),
            h_ef=h_ef if alike(depths) else _DIFFERS,
            highest_f_ck=first.highest_f_ck,
            section=first.section,
            key_section=first.key_section,
            depths=_one_or_all(depths),
        )

    def _column(self, name: str) -> _Column:
        if name not in self._columns:
            contents = [product.get(name) for product in self.products]
            numbers = np.array(list(map(_number, contents, self._f_ck)), float)
            is_number = np.isfinite(numbers).tolist()
            others = [float if known else c for c, known in zip(contents, is_number, strict=True)]
            forms = labels(map(partial(self._form, name), others, self.fastenings))
            self._columns[name] = _Column(
                numbers, list(dict.fromkeys(others)), labels(others), forms
            )
        return self._columns[name]

    def _form(self, name: str, content: Hashable, fastening: Fastening) -> Hashable:
        if not isinstance(content, Formula):
            return content
        # Each formula is worked for all rows. A value that it names could be missing in one row,
        # or be another formula there, which works out to no number or leads back to this one.
        names = content.names.difference(DESIGN_VALUES)
        is_whole = all(isinstance(fastening.product.get(other), float) for other in names)
        is_safe = is_whole and not any(map(self._is_ever_a_formula, names))
        return float if is_safe and self._properties[name].unit == "mm" else content.names

    def _is_ever_a_formula(self, name: str) -> bool:
        if name not in self._formulas:
            self._formulas[name] = any(isinstance(p.get(name), Formula) for p in self.products)
        return self._formulas[name]


def _number(content: Any, f_ck: float) -> float | None:
    if isinstance(content, ByClass):
        return content.at(f_ck)
    return content if type(content) in (int, float) else None


class _Columns(Mapping[str, Datum]):
    """The product values of some rows: numbers as arrays, all else as the first row has it."""

    def __init__(self, shelf: Shelf, anchors: Indices, asked: set[str]) -> None:
        self._shelf, self._anchors, self._asked = shelf, anchors, asked
        self._first = shelf.products[int(anchors[0])].data
        self._made: dict[str, Datum] = {}

    def __getitem__(self, name: str) -> Datum:
        self._asked.add(name)
        if name not in self._made:
            source = self._first[name].source
            self._made[name] = Datum(self._shelf.content(name, self._anchors), source)
        return self._made[name]

    def __iter__(self) -> Iterator[str]:
        for anchor in set(self._anchors.tolist()):
            self._asked.update(self._shelf.products[anchor].data)
        return iter(self._first)

    def __len__(self) -> int:
        return sum(1 for _ in self)


def labels(things: Iterable[Hashable]) -> Indices:
    """A number for each thing, the same for equal ones."""
    seen: dict[Hashable, int] = {}
    return np.array([seen.setdefault(thing, len(seen)) for thing in things])


def alike(column: NDArray[Any]) -> bool:
    return not np.count_nonzero(column != column[0])


def _one_or_all(numbers: Floats) -> Numbers:
    return float(numbers[0]) if alike(numbers) else numbers
