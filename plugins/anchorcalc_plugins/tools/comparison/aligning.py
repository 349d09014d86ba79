"""Lines up the checks of several results, and finds what differs between them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from anchorcalc import Loads, Message, Result
from anchorcalc_plugins.paper.findings import Entry, entries, gravity
from anchorcalc_plugins.reports.content.basis import used_values
from anchorcalc_plugins.reports.content.inputs import inputs
from anchorcalc_plugins.reports.content.loading import load_units

from .records import CheckRow, Comparison, Difference

#: Of more cases than this, it is only said whether they are the same.
_MOST_LOADS = 12
#: By key, a value and its unit.
Listed = Mapping[str, tuple[Any, str]]


def side_by_side(results: Sequence[Result]) -> Comparison:
    letters = tuple(chr(ord("A") + i) if i < 26 else str(i + 1) for i in range(len(results)))
    loads, values = _differences(_loads(results, letters)), [*map(_values, results)]
    used = {name for listed in values for name in listed}
    return Comparison(
        results=tuple(results),
        letters=letters,
        checks=tuple(_rows(results)),
        inputs=(*_differences([_inputs(result, used) for result in results]), *loads),
        values=_differences(values),
        warnings=("The designs are not under the same loads.",) if loads else (),
    )


def _rows(results: Sequence[Result]) -> Iterator[CheckRow]:
    each = [_gravest(result) for result in results]
    keys = _merged([list(found) for found in each])
    situations = [*dict.fromkeys(key[0] for key in keys if key[0]), None]
    for key in sorted(keys, key=lambda key: situations.index(key[0])):
        loads, checks = zip(*(found.get(key, (None, None)) for found in each), strict=True)
        yield CheckRow(situation=key[0], id=key[1], labels=dict(key[2]), checks=checks, loads=loads)


def _gravest(result: Result) -> dict[Any, Entry]:
    found: dict[Any, Entry] = {}
    for load, check in entries(result):
        key = load and load.situation, check.id, tuple(check.labels.items())
        if key not in found or gravity(check) > gravity(found[key][1]):
            found[key] = load, check
    return found


def _merged(orders: Sequence[Sequence[Any]]) -> list[Any]:
    """Every key once; one that the first order lacks follows the key that it follows in its own."""
    merged: list[Any] = []
    for order in orders:
        place = len(merged)
        for key in order:
            if key not in merged:
                merged.insert(place, key)
            place = merged.index(key) + 1
    return merged


def _differences(each: Sequence[Listed]) -> tuple[Difference, ...]:
    differences = []
    for key in _merged([list(listed) for listed in each]):
        values, units = zip(*(listed.get(key, (None, "")) for listed in each), strict=True)
        if any(value != values[0] for value in values):
            differences.append(Difference(key, max(units), values))
    return tuple(differences)


def _inputs(result: Result, used: set[str]) -> Listed:
    listed = {entry.key: (entry.value, entry.unit) for entry in inputs(result)}
    listed["method"] = result.job.method.id, ""
    if "anchor.product" in listed:  # a fixed depth need not be typed
        h_ef = float(result.job.subject.inputs["h_ef"].number)
        listed["anchor.h_ef"] = result.job.shown(h_ef, "anchor.h_ef"), result.job.units.unit("mm")
    # A typed number shows beside the other design's, among the values.
    shown = {f"{result.job.kind.values_key}.{name}" for name in used}
    return {
        key: entry
        for key, entry in listed.items()
        if key != "name" and not any(key == name or key.startswith(f"{name}.") for name in shown)
    }


def _values(result: Result) -> Listed:
    return {name: (float(step.shown), step.unit) for name, step, _ in used_values(result) if step}


def _loads(results: Sequence[Result], letters: Sequence[str]) -> list[Listed]:
    each = [_as_given(result) for result in results]
    if max(map(len, each)) <= _MOST_LOADS:
        return [dict(_components(result)) for result in results]
    firsts = [next(i for i, other in enumerate(each) if _same(one, other)) for one in each]
    return [
        {
            "loads": (
                Message("the {count:,} cases of {letters}", count=len(each[i]), letters=letters[i]),
                "",
            )
        }
        for i in firsts
    ]


def _as_given(result: Result) -> Loads:
    """A load from any direction is the same load, wherever each design finds it worst."""
    loads = result.job.shown_loads or Loads({"name": np.empty(0)})
    if not result.sweeps:
        return loads
    loads = loads.take(loads.turns | np.isnan(loads.headings))
    turned = loads.turned(np.nan_to_num(-loads.headings))
    return turned.with_columns(**{key: turned[key].round(6) + 0.0 for key in turned.components})


def _components(result: Result) -> Iterator[tuple[str, tuple[Any, str]]]:
    loads, units = _as_given(result), {"situation": "", **load_units(result)}
    for case in range(len(loads or ())):
        for key, unit in units.items():
            if loads and (value := loads[key].tolist()[case]):
                yield f"loads[{case + 1}].{key}", (value, unit)


def _same(one: Loads, other: Loads) -> bool:
    keys = ["situation", *one.components] if len(one) else []
    return len(one) == len(other) and all(
        key in other.columns and np.array_equal(one[key], other[key]) for key in keys
    )
