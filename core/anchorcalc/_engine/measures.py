"""Converts a design's numbers: to SI units as it is read, and back where keys are shown."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, get_args, get_origin

import attrs
from attrs import evolve, frozen

from .._data.customary import cell_in_SI, number_in_SI, restated
from .._errors import Fault
from .._formula.units import SI, US, Units
from .._input.document import Document
from .._input.fields import Number, spelling
from .._input.reading import fields_by_key, join_keys, reader_of
from .._message import Key, Message
from .._plugins.records import Kind
from .._plugins.registry import Registry
from .design import Design


@frozen(eq=False, repr=False)
class Measures:
    """Knows the unit of each key of a kind of design."""

    kind: Kind
    registry: Registry

    def number(self, key: str) -> Number | None:
        """For a key such as `plate.size[1]` or `loads[2].N`; `None` if it holds no number."""
        if (rest := key.removeprefix(f"{self.kind.values_key}.")) != key:
            return self._of_value(rest)
        for id, section in self.registry.sections.items():
            if section.is_for(self.kind) and key.startswith((f"{id}.", f"{id}[")):
                return _declared(section.model, key.removeprefix(id))
        return _declared(self.kind.model, key)

    def mapped(self, value: Any, change: Callable[[Any, str, Number], Any], key: str = "") -> Any:
        """Plain data, with `change` made to each entry that has a unit."""
        if isinstance(value, Mapping):
            return {k: self.mapped(v, change, join_keys(key, str(k))) for k, v in value.items()}
        if isinstance(value, list | tuple) or (hasattr(value, "__array__") and value.ndim):
            return [self.mapped(v, change, f"{key}[{i}]") for i, v in enumerate(value, 1)]
        number = self.number(key)
        return change(value, key, number) if number and number.unit else value

    def shown(self, value: Any, units: Units, key: str = "") -> Any:
        """Dotted keys, a table or one key's value, as a file in these units would hold them."""

        def change(entry: Any, key: str, number: Number) -> Any:
            if isinstance(entry, str) and key.startswith(f"{self.kind.values_key}."):
                return restated(entry, number.unit, self.registry.properties, units.shown)
            return _as_typed(float(entry), number.unit) if _is_number(entry) else entry

        return value if units == SI else self.mapped(value, change, key)

    def _of_value(self, name: str) -> Number | None:
        if (label := name.removeprefix("typed_for.")) != name:
            owners = (key for key in self.kind.values_belong_to if key.endswith(f".{label}"))
            return next(map(self.number, owners), None)
        properties = self.registry.properties
        known = properties.get(name) or properties.get(name.rpartition(".")[0])  # by class
        return known.holds if known and isinstance(known.holds, Number) else None


def in_SI(document: Document, registry: Registry) -> Document:
    """The design with each number converted from the units of the file or change that gave it.

    Changes to the result are in SI units too. Raises `InputError`.
    """
    versions = list(document.versions())
    if document.original or all(version.units_of() == "SI" for version in versions):
        return document
    if not (kind := _kind_of(document, registry)):
        return document  # which is refused as it is read
    measures = Measures(kind, registry)
    _refuse_unstated(document, measures)

    def data_of(version: Document) -> Mapping[str, Any]:
        def change(value: Any, key: str, number: Number) -> Any:
            is_value = key.startswith(f"{kind.values_key}.")
            convert = (
                partial(cell_in_SI, properties=registry.properties) if is_value else number_in_SI
            )
            return convert(value, number.unit) if version.units_of(key) == "US" else value

        data: dict[str, Any] = measures.mapped(version.data, change)
        if spelling(data.get("units")) in ("us", "si"):  # so that the model says what it holds
            del data["units"]
        return data

    return document.converted(data_of, partial(_worded, document, measures))


def in_units(document: Document, registry: Registry, units: Units) -> dict[str, Any]:
    """The design's data as a file in these units would hold it. It need not be whole or sound."""
    data, kind = in_SI(document, registry).data, _kind_of(document, registry)
    if kind is None:
        return dict(data)
    shown = Measures(kind, registry).shown({k: v for k, v in data.items() if k != "units"}, units)
    return {**({} if units == SI else {"units": units.name}), **shown}


def _kind_of(document: Document, registry: Registry) -> Kind | None:
    named = spelling(document.data.get("kind", fields_by_key(Design)["kind"].default))
    return next((kind for id, kind in registry.kinds.items() if spelling(id) == named), None)


def _as_typed(number: float, unit: str) -> float:
    """In US units. A length is as short as it can be, and is still read back as itself."""
    exact: float = US.shown(number, unit)
    if unit != "mm" or not math.isfinite(exact):
        return exact
    spellings = round(exact, 3), round(exact, 4), exact
    same = (one for one in spellings if math.isclose(number_in_SI(one, unit), number))
    return next(same, round(exact + 1e-8, 8))  # which is not taken for whole millimetres


def _refuse_unstated(document: Document, measures: Measures) -> None:
    """Numbers that a file in US units inherits would otherwise be read as mm and kN."""

    def refuse(value: Any, key: str, number: Number) -> None:
        file = document.inherited.get(key.partition("[")[0])
        if file and document.units_of(key) == "SI" and US.unit(number.unit) != number.unit:
            problem = Message(
                "does not give {units}, and a file in US units extends it", units=Key("units")
            )
            raise document.refusal(
                [Fault("", problem, 'Add units = "US" or "SI".', file=str(file))]
            )

    first, *later = document.versions()
    stating = next((v for v in later if "units" in v.data), None)
    if (
        "units" not in first.data
        and stating
        and stating.units_of() == "US"
        and "units" not in document.changed
    ):
        measures.mapped(first.data, refuse)


def _worded(original: Document, measures: Measures, fault: Fault) -> Fault:
    units, number = Units(original.units_of(fault.key)), measures.number(fault.key)  # type: ignore[arg-type]
    value, mend = measures.shown(fault.value, units, fault.key), units.worded(fault.mend)
    if number and units.unit(number.unit) != number.unit:
        if _is_number(value) and not number.allows(fault.value):
            mend = units.worded(_limits(number, value))
        elif fault.problem == "is not a number":
            mend = Message("Write a number, in {unit}, with no unit.", unit=units.unit(number.unit))
    return evolve(fault, problem=units.worded(fault.problem), mend=mend, value=value)


def _limits(number: Number, typed: float) -> str:
    """With what it may have been meant as."""
    unit, own = number.unit, US.unit(number.unit)
    mend: str = Message(
        f"Give {{low:g ({unit})}} to {{high:g {unit}}}.", low=number.low, high=number.high
    )
    if math.isinf(number.low):
        mend = Message(f"Give at most {{high:g {unit}}}.", high=number.high)
    elif math.isinf(number.high):
        mend = Message(f"Give at least {{low:g {unit}}}.", low=number.low)
    meant = [unit] * bool(number.allows(typed))
    meant += ["ksi"] * bool(own == "psi" and number.allows(US.in_SI(1000 * typed, unit)))
    if meant:
        hint = Message(
            'It looks like {meant}, but with units = "US" it is in {own}. ',
            meant=" or ".join(meant),
            own=own,
        )
        return hint + mend
    return mend


def _declared(annotation: Any, key: str) -> Number | None:
    for name in re.findall(r"[^.\[\]]+", key):
        while type(None) in get_args(annotation):
            annotation = get_args(annotation)[0]
        if attrs.has(annotation):
            field = fields_by_key(annotation).get(name)
            annotation = field and field.type
        elif get_origin(annotation) in (tuple, dict, Mapping):
            annotation = get_args(annotation)[get_origin(annotation) is not tuple]
        else:
            return None
    reader = reader_of(annotation)
    return reader if isinstance(reader, Number) else None


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)
