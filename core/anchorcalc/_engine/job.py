"""From a document to a job: everything read, resolved and found free of faults."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from attrs import evolve, frozen

from .._data.annex import NationalValues
from .._errors import InputError
from .._formula.units import SI, US, Units
from .._input.document import Document, value_at
from .._input.inputs import Input, list_inputs
from .._input.reading import Faults, fields_by_key
from .._plugins.discovery import blamed_on
from .._plugins.records import Kind, Method, Situation
from .._plugins.registry import Registry
from .admitting import admit, prepared
from .design import Design
from .gathering import gather_cases
from .loads import Loads
from .measures import Measures
from .reading import Reading
from .setting import Subject


@frozen(kw_only=True, eq=False, repr=False)
class Job:
    """A design that is ready to be checked."""

    document: Document
    registry: Registry
    kind: Kind
    method: Method
    annex: NationalValues
    design: Design
    sections: Mapping[str, Any]
    subject: Subject
    #: The cases to check; `None` for a kind without loads.
    loads: Loads | None
    #: Whether quick models stand in for slow ones. Its result then verifies nothing.
    is_provisional: bool = False
    #: All the design's cases, if `loads` are only some of them.
    all_loads: Loads | None = None

    @property
    def units(self) -> Units:
        """Those of the design's file and outputs. `design`, `subject` and `loads` are in SI."""
        return US if self.document.units_of() == "US" else SI

    def shown(self, value: Any, key: str = "") -> Any:
        """A key's value in the design's units; without `key`, a mapping of dotted keys."""
        return Measures(self.kind, self.registry).shown(value, self.units, key)

    @property
    def shown_loads(self) -> Loads | None:
        """The cases in the design's units, for display."""
        if self.loads is None or self.kind.load_model is None or self.units == SI:
            return self.loads
        return self.loads.converted(self.units.shown, self.kind.load_model)

    @property
    def inputs(self) -> list[Input]:
        """Every input but the loads, with the defaults marked."""
        design = evolve(self.design, loads=()) if self.kind.load_model else self.design  # type: ignore[call-arg]
        inputs = list(list_inputs(design, self.document.data))
        for key, section in self.sections.items():
            inputs += list_inputs(section, value_at(self.document.data, key), key)
        if (units := self.units) != SI:
            inputs = [Input("units", units.name, "", "Of the file and the result.", False)] + [
                evolve(one, value=self._shown_input(one), unit=units.unit(one.unit))
                for one in inputs
            ]
        meanings = {key: meaning for key, (_, meaning) in self.method.defaults.items()}
        inputs = [
            evolve(one, assumed=meanings[one.key])
            if one.is_default and one.key in meanings
            else one
            for one in inputs
        ]
        unused = (*self.subject.unused, *(key for key in meanings if not meanings[key]))
        return [
            entry
            for entry in inputs
            if entry.key.partition("[")[0] not in ("extensions", "library")
            and not (entry.is_default and entry.key.startswith(unused))
        ]

    def _shown_input(self, entry: Input) -> Any:
        """A default is round in SI units only."""
        value = self.shown(entry.value, entry.key)
        return float(f"{value:.6g}") if entry.is_default and isinstance(value, float) else value

    @property
    def models(self) -> tuple[str, ...]:
        """The ids of the force models in force; none if the subject solves its loads itself."""
        if not self.kind.models:
            return ()
        needed, joining = self.kind.models(self.subject), []
        for model in self.registry.force_models.values():
            with blamed_on(self.registry.provider(model), "failed to say whether it applies"):
                if model.kind == self.kind.id and model.applies:
                    joining += [model.id] * bool(model.applies(self.subject, self.sections))
        models = [*needed, *joining]
        if self.is_provisional:
            stand_ins = {id: model.stand_in for id, model in self.registry.force_models.items()}
            models = [stand_ins.get(model) or model for model in models]
        return tuple(dict.fromkeys(models))

    @property
    def unheeded(self) -> list[str]:
        """The tables of the design, and keys of its loads, that its method knows nothing of."""
        keys = []
        for section in self.registry.sections.values():
            added = fields_by_key(section.load_keys) if section.load_keys and self.loads else {}
            used = [
                f"loads.{key}" for key, field in added.items() if self._gives(key, field.default)
            ]
            used += [section.id] * (section.id in self.sections)
            keys += used if used and not self.registry.heeds(self.method, section) else []
        return keys

    def _gives(self, key: str, default: Any) -> bool:
        if self.loads and self.loads.inner(key):
            return True
        column = self.loads.columns.get(key) if self.loads else None
        return column is not None and bool(np.any(column != default))

    def in_situation(self, situation: Situation) -> Job:
        """This job with the design as the situation takes it."""
        if situation.assume is None or (design := situation.assume(self.design)) == self.design:
            return self
        reading = reading_of(self, design)
        if (subject := self.kind.prepare(reading)) is None:
            raise InputError(*reading.faults.found)
        return evolve(self, design=design, subject=subject)


def reading_of(job: Job, design: Design) -> Reading[Any]:
    """Another design, as if it had been read in place of the job's."""
    rest = job.document, job.registry, job.sections, job.annex, job.method
    return Reading(design, job.kind, Faults(), *rest)


def prepare_job(
    document: Document, registry: Registry, loads: Loads | Mapping[str, Any] | None
) -> Job:
    """Raises `InputError` with every fault that can be found without solving."""
    reading, subject = prepared(document, registry)
    faults, kind, design = reading.faults, reading.kind, reading.design
    method = admit(reading, subject)
    cases = gather_cases(reading, loads)
    if faults.found or not (subject and method and reading.annex):
        raise reading.document.refusal(faults.found)
    return Job(
        document=reading.document,
        registry=registry,
        kind=kind,
        method=method,
        annex=reading.annex,
        design=design,
        sections=reading.sections,
        subject=subject,
        loads=cases,
    )
