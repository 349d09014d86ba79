"""Gathers a design's load cases: its own, its sections', or those given in their place."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from copy import deepcopy
from typing import Any

import numpy as np
from attrs import evolve

from .._formula.units import US
from .._input.fields import refusal
from .._input.reading import Faults, fields_by_key
from .._message import Key, Message
from .._plugins.discovery import blamed_on
from .design import Load
from .loads import MOST_CASES, MOST_TURNING, Loads, inner_fields, plain_fields
from .reading import Reading


def gather_cases(reading: Reading[Any], given: Loads | Mapping[str, Any] | None) -> Loads | None:
    kind, faults = reading.kind, reading.faults
    if kind.load_model is None:
        if given is not None:
            faults.add(
                "loads",
                Message("a design of kind {kind} takes none", kind=kind.id),
                "Leave them out.",
            )
        return None
    parts = _loads_of_file(reading)
    if given is None:
        parts += [made for made in _loads_of_sections(reading).values() if made]
    else:
        # What is replaced need not be sound: a table that the file names may not exist yet.
        replaced = _loads_of_sections(evolve(reading, faults=deepcopy(faults)))
        own, parts = [*parts, *filter(None, replaced.values())], []
        with faults.at("loads"):
            loads = _named_situations(
                _read_given(given, kind.load_model, reading.document.units_of()), reading
            )
            parts = [_warn_of_lost(loads, own, replaced)]
    count = sum(map(len, parts))
    if count > MOST_CASES:
        faults.add(
            "loads",
            Message("has {count:,} cases", count=count),
            Message("The limit is {most_cases:,}: split them.", most_cases=MOST_CASES),
        )
    sources = ["loads", *(key for key in reading.sections if reading.registry.sections[key].loads)]
    if not count and faults.sound(*sources) and (len(sources) == 1 or not faults.found):
        faults.add(
            "loads",
            "there are no loads",
            Message("Add a {loads} table, such as N = 10.", loads=Key("[[loads]]")),
        )
    if faults.found:
        return None
    loads = _reviewed(Loads.join(parts), reading)
    cases = kind.cases(loads) if kind.cases and not faults.found else loads
    if cases.turning and (count := int(cases.turns.sum())) > MOST_TURNING:
        faults.add(
            "loads",
            Message("has {count:,} cases that act in any direction", count=count),
            Message("The limit is {most_cases:,}: split them.", most_cases=MOST_TURNING),
        )
    return cases


def _reviewed(loads: Loads, reading: Reading[Any]) -> Loads:
    for section in reading.registry.sections.values():
        if section.review and section.is_for(reading.kind):
            plugin = reading.registry.provider(section)
            with blamed_on(plugin, "failed to review the loads"), reading.faults.at("loads"):
                loads = section.review(reading, loads)
    return loads


def _read_given(given: Any, model: type[Load], units: str) -> Loads:
    if isinstance(given, Loads):
        # They may lack the keys that sections add to the kind's own.
        keys = given.columns.keys() - inner_fields(model).keys()
        if all(keys != plain_fields(base).keys() for base in model.__mro__[:-2]):
            raise refusal(None, "were read for another kind of design", "Read them for this kind.")
        if given.assumed_units not in ("", units):
            problem = Message(
                "come from a table without units, which was read in {other} ones",
                other=given.assumed_units,
            )
            raise refusal(None, problem, Message('Read it with system = "{units}".', units=units))
        return given
    if not hasattr(given, "keys"):
        raise refusal(None, "is not a mapping", 'Give it as {"N": [...], "Vx": [...]}.')
    loads = Loads.read(given, model)
    return loads.converted(US.in_SI, model) if units == "US" else loads


def _loads_of_file(reading: Reading[Any]) -> list[Loads]:
    faults, parts = reading.faults, []
    rows = []
    for i, row in enumerate(reading.design.loads or (), 1):
        if faults.sound(f"loads[{i}].situation"):
            with faults.at(f"loads[{i}].situation"):
                rows.append(evolve(row, situation=reading.registry.situation(row.situation).id))
    if rows and faults.sound("loads"):
        keys = fields_by_key(type(rows[0])).keys()
        left_out = {key for row in reading.document.data["loads"] for key in keys - row.keys()}
        parts.append(Loads.of_rows(rows, left_out))
    return parts


def _loads_of_sections(reading: Reading[Any]) -> dict[str, Loads | None]:
    """By the key of each section that adds loads; `None` where a fault kept it from doing so."""
    faults, parts = reading.faults, dict[str, Loads | None]()
    for key, content in reading.sections.items():
        section = reading.registry.sections[key]
        if section.loads and reading.annex and faults.sound(key):
            plugin, count = reading.registry.provider(section), len(faults.found)
            with blamed_on(plugin, f"failed to make loads of [{key}]"), faults.at(key):
                if made := section.loads(reading, content):
                    parts[key] = _named_situations(made, reading)
            if len(faults.found) > count:
                parts[key] = None
    return parts


def _named_situations(loads: Loads, reading: Reading[Any]) -> Loads:
    """The loads with each situation under its id, however it was spelt, and with every key."""
    if (model := reading.kind.load_model) and (
        lacking := plain_fields(model).keys() - loads.columns
    ):
        blank = Loads.read({"name": loads["name"]}, model)
        loads = loads.with_columns(**{key: blank[key] for key in lacking})
    faults, ids = Faults(), {}
    for name in loads.distinct("situation"):
        with faults.at("situation"):
            ids[name] = reading.registry.situation(name).id
    faults.refuse()
    if all(name == id_ for name, id_ in ids.items()):
        return loads
    return loads.with_columns(situation=np.array([ids[s] for s in loads["situation"]], object))


def _warn_of_lost(loads: Loads, own: list[Loads], sections: Iterable[str]) -> Loads:
    situations = {name for part in own for name in part.distinct("situation")}
    warnings = [
        Message("Load cases from the file's {key} were replaced.", key=Key(f"[{key}]"))
        for key in sections
    ]
    if lost := ", ".join(sorted(situations - set(loads.distinct("situation")))):
        warnings.insert(
            0,
            Message(
                "The file's loads in {lost} were replaced, and none stand for them.", lost=lost
            ),
        )
    return evolve(loads, warnings=(*loads.warnings, *warnings))
