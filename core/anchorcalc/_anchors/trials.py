"""Tries many anchors in one design, with the real checks."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, TypeVar, cast

import numpy as np
from attrs import evolve, frozen

from .._engine.batch import Checker
from .._engine.cases import CHUNK
from .._engine.context import Context
from .._engine.job import Job, reading_of
from .._engine.loads import Loads
from .._engine.outcome import Status
from .._engine.setting import Notes, Setting
from .._engine.varying import admitted
from .._errors import PluginError
from .._formula.record import Floats, Mask
from .._plugins.discovery import blamed_on
from .._plugins.records import Method, Situation
from .fastening import Fastening
from .model import Anchor, AnchorDesign
from .selecting import select_anchor
from .stack import Indices, Shelf, Stack, alike, labels

T = TypeVar("T")


@frozen(eq=False, repr=False)
class Findings:
    """What the checks found, for each row."""

    #: The highest utilisation; 0 if no check gave one.
    utilisation: Floats
    fails: Mask
    #: Whether some check fails that has no utilisation, such as a least distance.
    ruled_out: Mask
    unverified: Mask


class AnchorTrials:
    """A row is one of the anchors added, by its number, at a depth and under any one case.

    An anchor keeps the catalog's entries for the depth at which it was added.
    """

    def __init__(self, job: Job) -> None:
        self._job = job
        self._jobs: list[Job] = []
        self._shelves: dict[object, Shelf] = {}
        #: The product values that checks have asked for, by whose forms the rows are parted.
        self._asked: dict[object, set[str]] = {}

    def add(self, anchor: Anchor) -> int:
        """Returns its number. Raises `InputError` if the design cannot have this anchor."""
        job = self._job
        design = evolve(cast(AnchorDesign, job.design), anchor=anchor)
        reading, subject = reading_of(job, design), None
        if (found := select_anchor(reading)) and not reading.faults.found:
            base = cast(Fastening, job.subject)
            subject = evolve(base, design=design, product=found[0], h_ef=found[1])
        self._jobs.append(admitted(job, reading, subject))
        self._shelves.clear()
        return len(self._jobs) - 1

    def add_case(self, case: Loads) -> int:
        """Returns its index, which follows those of the job's own cases."""
        loads = Loads.join([*filter(None, [self._job.loads]), case])
        self._job = evolve(self._job, loads=loads)
        return len(loads) - 1

    def values(self, name: str, anchors: Indices, h_ef: Floats) -> Floats:
        """A product value for each row, in base units; NaN where the product has none."""

        def work_out(job: Job, rows: Indices) -> Any:
            context = job.subject, job.annex, job.sections, Notes(), job.kind.values_key
            c = Context[Any, Any](Setting(job.registry, job.design, *context), _blank(len(rows)))
            with blamed_on(job.registry.provider(job.registry.properties.get(name)), "failed"):
                return c.value(name).number if c.has(name) else np.nan

        numbers = np.full(len(anchors), np.nan)
        for rows, found in self._each(name, None, anchors, h_ef, work_out):
            numbers[rows] = found
        return numbers

    def run(
        self, anchors: Indices, h_ef: Floats, cases: Indices | None = None, *, screen: bool = False
    ) -> Findings:
        """The checks of each row's case; without `cases`, those of the design itself.

        Forces are never estimated. To `screen` is to take the design's first force model alone,
        which is quicker and may find less, but never more.
        """
        findings = Findings(np.zeros(len(anchors)), *np.zeros((3, len(anchors)), bool))
        for situation, own in self._situations(len(anchors), cases):
            work = partial(_outcomes, situation, screen, None if cases is None else cases[own])
            for part, outcomes in self._each(situation, situation, anchors[own], h_ef[own], work):
                rows = own[part]
                status = np.array([outcome.status for outcome in outcomes])
                utilisation = np.array([outcome.utilisation for outcome in outcomes])
                fails = status == Status.FAIL
                findings.utilisation[rows] = np.fmax.reduce(utilisation, initial=0.0)
                findings.fails[rows] = fails.any(axis=0)
                findings.ruled_out[rows] = (fails & np.isnan(utilisation)).any(axis=0)
                findings.unverified[rows] = (status == Status.NOT_VERIFIED).any(axis=0)
        return findings

    def _situations(
        self, count: int, cases: Indices | None
    ) -> Iterator[tuple[Situation | None, Indices]]:
        if cases is None or self._job.loads is None:
            yield None, np.arange(count)
            return
        names = self._job.loads["situation"][cases]
        for name in dict.fromkeys(names.tolist()):
            yield self._job.registry.situations[name], np.flatnonzero(names == name)

    def _each(
        self,
        purpose: object,
        situation: Situation | None,
        anchors: Indices,
        h_ef: Floats,
        work: Callable[[Job, Indices], T],
    ) -> Iterator[tuple[Indices, T]]:
        """Does the work once for each stack, and gives the stack's rows with what it returned."""
        if not len(anchors):
            return
        shelf, methods = self._shelf(situation), labels(job.method.id for job in self._jobs)
        in_order = np.argsort(anchors, kind="stable")  # so that chunks cut few families
        waiting = _parted(in_order, methods[anchors[in_order]])
        while waiting:
            rows = waiting.pop()
            own, depths = anchors[rows], h_ef[rows]
            method = self._jobs[own[0]].method
            asked = self._asked.setdefault((method, purpose), set())
            if len(parts := _parted(rows, shelf.groups(asked)[own])) > 1 or len(rows) > CHUNK:
                waiting += [p[i : i + CHUNK] for p in parts for i in range(0, len(p), CHUNK)]
                continue
            try:
                found = work(self._job_of(shelf.stack(own, depths, asked), method), rows)
            except PluginError:
                # A check that cannot take these together gets one family, anchor or depth.
                if not (apart := [c for c in (shelf.families[own], own, depths) if not alike(c)]):
                    raise
                waiting += _parted(rows, apart[0])
                continue
            if alike(shelf.groups(asked)[own]):
                yield rows, found
            else:  # the work has asked for a further value, in whose form the rows differ
                waiting.append(rows)

    def _job_of(self, stack: Stack, method: Method) -> Job:
        """The stack stays its subject, however a situation takes the design."""
        design = evolve(cast(AnchorDesign, self._job.design), anchor=stack.design.anchor)
        kind = evolve(self._job.kind, prepare=lambda _: stack)
        return evolve(self._job, kind=kind, method=method, design=design, subject=stack)

    def _shelf(self, situation: Situation | None) -> Shelf:
        if situation and self._job.in_situation(situation) is self._job:
            situation = None
        key = situation and situation.assume
        if key not in self._shelves:
            jobs = [job.in_situation(situation) for job in self._jobs] if situation else self._jobs
            fastenings = [cast(Fastening, job.subject) for job in jobs]
            self._shelves[key] = Shelf(fastenings, self._job.registry.properties)
        return self._shelves[key]


def _outcomes(
    situation: Situation | None, screen: bool, cases: Indices | None, job: Job, rows: Indices
) -> Any:
    loads = _blank(len(rows))
    if job.loads and cases is not None:
        loads = job.loads.take(cases[rows], numbered=cases[rows])
    checker = Checker(job, situation, Notes()).summarising()
    batch = (checker.screening() if screen else checker).run(loads)
    return [outcome for _, _, outcome in batch.made]


def _blank(count: int) -> Loads:
    return Loads({"name": np.broadcast_to("", count)})


def _parted(rows: Indices, by: Indices | Floats) -> list[Indices]:
    """The rows in groups, each with the same entry of `by` throughout."""
    order = np.argsort(by, kind="stable")
    return np.split(rows[order], np.flatnonzero(np.diff(by[order])) + 1)
