"""The values that a product can have. Plugins declare them; catalogs and users give them."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from enum import Enum
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from attrs import Factory, frozen

from .._errors import suggest
from .._formula.parser import Formula
from .._formula.record import Source
from .._formula.spelling import Ambiguous
from .._input.concrete import cylinder_strength
from .._input.fields import Number, read_choice, read_flag, read_text, refusal, spelling
from .._input.hints import Hint
from .._input.reading import Faults
from .._message import Message

if TYPE_CHECKING:
    from .._engine.context import Context
    from .._formula.value import Operand

#: What a formula in a data file may name besides the product's own values.
DESIGN_VALUES = ("h", "h_ef", "f_ck")
#: With only these names, a text is a number with its unit and no formula.
_UNITS = {"mm", "mm2", "cm", "m", "N", "kN", "MPa"}


class State(Enum):
    """What stands in a table where there is no number."""

    NOT_DECISIVE = "not-decisive"
    NOT_PERMITTED = "not-permitted"
    NOT_OFFERED = "not-offered"
    UNKNOWN = "unknown"


_STATES = {spelling(state.value): state for state in State}


@frozen
class ByClass:
    """Values by concrete class, as (f_ck, value) in rising order."""

    steps: tuple[tuple[float, float], ...]

    def at(self, f_ck: float) -> float | None:
        """The value of the strongest listed class that the concrete reaches."""
        return next((value for least, value in reversed(self.steps) if f_ck >= least), None)


#: A number (or an array of them) in the property's unit, a flag, a text, a `State`,
#: a `Formula` in base units, or a `ByClass`.
Content: TypeAlias = Any


@frozen
class Datum:
    content: Content
    source: Source


@frozen(eq=False)
class Property:
    """A product value that checks may ask for.

    A dotted id such as `"hot.N"` stands in a table of its own, `[anchor.values.hot]`.
    """

    id: str
    meaning: str
    #: A `Number`, `bool`, `str`, or the allowed texts from the least to the most favourable.
    holds: Number | type[bool] | type[str] | tuple[str, ...]
    #: Which way the value is less favourable, for a design that names no variant.
    worse: Literal["lower", "higher"] | None = None
    #: What stands in if it is not given: a number, a formula, or a function of the context.
    default: float | str | Callable[[Context[Any, Any]], Operand | None] | None = None
    clause: str = ""
    #: Whether "not-decisive" may be given in place of a number.
    may_not_decide: bool = False
    #: Whether it depends on the concrete class, so that a plain number holds for one only.
    by_class: bool = False
    #: Values that say the same thing in another way, and give way to this one.
    replaces: tuple[str, ...] = ()
    #: The values that it is proportional to, each with its power. If a design overrides one of
    #: them for the worse, a catalog's number follows.
    follows: Mapping[str, float] = Factory(dict)
    #: Formulas that it cannot exceed once a design gives values of its own. The first that the
    #: product has numbers for is the limit.
    at_most: tuple[str, ...] = ()
    hint: Hint | None = None
    #: If any, it belongs to the design code whose own annex this is. Any other refuses it.
    annex: str = ""
    #: A value that this is a code's name for, and which is given with it.
    stands_for: str = ""
    #: For some of its texts, the values that they settle, which may include this one.
    implies: Mapping[str, Mapping[str, Content]] = Factory(dict)

    def settled_by(self, content: Content) -> dict[str, Content]:
        """By their ids, this value and those that follow from it."""
        settled = {self.id: content, self.stands_for or self.id: content}
        if isinstance(content, str):
            settled.update(self.implies.get(content, {}))
        return settled

    @property
    def unit(self) -> str:
        return self.holds.unit if isinstance(self.holds, Number) else ""

    def read(self, cell: Any, known: Collection[str]) -> Content:
        """The content of a cell; `known` are the names that a formula may use."""
        state = _STATES.get(spelling(cell)) if isinstance(cell, str) else None
        if state is State.NOT_DECISIVE and not self.may_not_decide:
            raise refusal(
                cell,
                Message("{self} is always needed", self=self.id),
                'Give its value, or "unknown".',
            )
        if state:
            return state
        if isinstance(self.holds, tuple):
            return read_choice(cell, self.holds)
        if not isinstance(self.holds, Number):
            return read_flag(cell) if self.holds is bool else read_text(cell)
        if isinstance(cell, Mapping):
            return _read_by_class(cell, self.holds)
        if isinstance(cell, str) and not self.unit.startswith(("kN", "Nm")):
            return _read_formula(cell, self.holds, [*DESIGN_VALUES, *known])
        return self.holds.read(cell)


def _read_by_class(cell: Mapping[str, Any], number: Number) -> ByClass:
    faults, steps = Faults(), []
    for name, value in cell.items():
        with faults.at(f'"{name}"'):
            steps.append((cylinder_strength(name), number.read(value)))
    faults.refuse()
    return ByClass(tuple(sorted(steps)))


def _read_formula(text: str, number: Number, known: list[str]) -> Content:
    try:
        formula = Formula.parse(text)
    except Ambiguous as doubt:
        raise refusal(text, "can be read in two ways", str(doubt)) from None
    except ValueError:
        return number.read(text)
    if formula.names <= _UNITS:
        return number.read(text)
    for name in sorted(formula.names.difference(known)):
        raise refusal(
            text,
            Message("is no number, and {name} is no known value", name=name),
            suggest(name, known),
        )
    return formula


def flatten(table: Mapping[str, Any], properties: Mapping[str, Property]) -> dict[str, Any]:
    """Values by their ids: the keys of an inner table get its name in front."""
    flat: dict[str, Any] = {}
    for key, value in table.items():
        if key not in properties and isinstance(value, Mapping):
            flat |= {f"{key}.{inner}": cell for inner, cell in value.items()}
        else:
            flat[key] = value
    return flat


def find_property(name: str, properties: Mapping[str, Property], value: Any = None) -> Property:
    if name not in properties:
        raise refusal(value, "is not a known product value", suggest(name, properties))
    return properties[name]
