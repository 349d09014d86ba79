"""Runs all load cases in chunks, keeping a summary, and works any case again to show it."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from functools import lru_cache
from typing import Any, TypeAlias, overload

import numpy as np
from attrs import evolve, field, frozen
from numpy.typing import NDArray

from .._formula.record import Floats, Mask
from .batch import Batch, Checker
from .job import Job
from .loads import Loads
from .outcome import VERDICTS, CheckResult, Status, check_name, finite
from .ranking import Ranking
from .setting import Notes

#: Cases worked at once. A subject with few parts may set `chunks` to take several together.
CHUNK = 8192
#: Beyond this many cases, a force model may estimate those that decide nothing.
MOST_SOLVED = 4000
#: The same for each variant of a subject, such as the positions of a drilling tolerance.
MOST_SOLVED_IN_VARIANTS = 32
#: How often the highest estimates are solved, once the verdict is certain.
_MOST_ATTEMPTS = 6
#: Told the number of cases done and the number in all, after each chunk.
Progress: TypeAlias = Callable[[int, int], object]
Indices: TypeAlias = NDArray[np.intp]


@frozen(kw_only=True, eq=False)
class LoadResult:
    """One load case, worked in full."""

    index: int
    name: str
    node: str
    situation: str
    #: The case's numbers by their keys in a design file.
    components: Mapping[str, float]
    verdict: str
    utilisation: float | None
    #: What the kind says of the forces, such as `anchors` and `compression`.
    forces: Mapping[str, Any]
    checks: tuple[CheckResult, ...]
    #: For a load that may act in any direction: this one, in degrees anticlockwise from x.
    angle: float | None = None
    _in_SI: LoadResult | None = field(default=None, repr=False)

    @property
    def in_SI(self) -> LoadResult:
        """The same, whatever the design's units: for code that works on with its numbers."""
        return self._in_SI or self

    def check(self, id: str, **labels: str) -> CheckResult:
        """The check with this id and these labels, as in `check("a.b", edge="left")`."""
        return find_check(self.checks, id, labels)


def find_check(checks: Iterable[CheckResult], id: str, labels: Mapping[str, str]) -> CheckResult:
    for check in checks:
        if check.id == id and check.labels == labels:
            return check
    raise KeyError(check_name(id, labels))


class Cases(Sequence[LoadResult]):
    """The results of the load cases. Only their summary is stored; the rest is made on demand."""

    def __init__(self, job: Job, notes: Notes, floor: Status, progress: Progress | None) -> None:
        self._job = job
        self._shown: Loads | None = None
        self._loads = loads = job.loads
        self._headings = np.empty(0) if loads is None else loads.headings
        self._at_once = CHUNK * getattr(job.subject, "chunks", 1)
        count = 0 if loads is None else len(loads)
        situations = [] if loads is None else loads.distinct("situation")
        self.checkers = {s: Checker(job, job.registry.situations[s], notes) for s in situations}
        #: No case is better than the design itself, whose status is `floor`.
        self.status = np.full(count, floor, np.int8)
        self.utilisations = np.full(count, np.nan)
        #: With several force models, each case's highest utilisation under each.
        self.by_model: dict[str, Floats] = {}
        #: The cases whose summary rests on estimated forces.
        self.estimated = np.zeros(count, bool)
        #: Whether any forces were estimated, if only in variants.
        self.has_estimates = False
        self._floor, self._ranking = floor, Ranking()
        self._kept: dict[int, tuple[Batch, int]] = {}
        #: Worked once, for the summaries and for the result.
        self._governing: dict[int, LoadResult] = {}
        estimate = count > MOST_SOLVED and any(c.can_estimate for c in self.checkers.values())
        done, unproven = 0, np.zeros(count, bool)
        keep = count <= CHUNK and not estimate
        if count > self._at_once:
            _have_memory_reused()
        for situation, indices, batch in self._batches(np.arange(count), estimate, brief=not keep):
            utilisations = self._summarise(indices, batch)
            self._ranking.add(situation, indices, batch, utilisations)
            unproven[_as_rows(indices)] = utilisations * batch.reserve > 1
            if keep:
                self._keep(indices, batch)
            done += len(indices)
            if progress:
                progress(done, count)
        if estimate:
            self._solve_what_matters(unproven & (self.status < Status.FAIL))
        # Worked again, a case may differ in the last bit; the summary follows what is shown.
        for _, indices, batch in self._batches(np.array(sorted(self.governing - set(self._kept)))):
            self._summarise(indices, batch)
            self._keep(indices, batch)
        self.utilisations[np.isnan(self.utilisations) & (self.status <= Status.PASS)] = 0.0

    def _solve_what_matters(self, unproven: Mask) -> None:
        """Solves the cases that an estimate cannot be trusted to pass, and those that govern."""
        wanted, self._ranking = np.union1d(unproven.nonzero()[0], list(self.governing)), Ranking()
        self.estimated[:] = True
        for attempt in itertools.count(1):
            for situation, indices, batch in self._batches(wanted, brief=True):
                self.status[indices], self.estimated[indices] = self._floor, False
                self._ranking.add(situation, indices, batch, self._summarise(indices, batch))
            solved = ~self.estimated
            ahead = self.status > self.status[solved].max()
            if attempt < _MOST_ATTEMPTS:
                ahead |= self.utilisations > np.fmax.reduce(self.utilisations[solved], initial=0.0)
            if not len(wanted := ahead.nonzero()[0]):
                return
            wanted = np.sort(
                wanted[np.argsort(-self.utilisations[wanted])[: 128 << min(attempt, 9)]]
            )

    @property
    def governing(self) -> set[int]:
        """The cases that govern some check."""
        return {case for _, case in self._ranking}

    def in_units_of_design(self) -> Cases:
        cases = copy(self)
        cases._shown, cases._governing = self._job.shown_loads, {}
        return cases

    def envelope(self) -> Iterator[tuple[LoadResult, CheckResult]]:
        worked = self._governing = self._governing or {case: self[case] for case in self.governing}
        for position, case in self._ranking:
            yield worked[case], worked[case].checks[position]

    def verdict(self, case: int) -> str:
        return VERDICTS[int(self.status[case])]

    def worst(self, count: int) -> list[int]:
        """The indices of the gravest cases, and among those of the most utilised, in order."""
        order = np.lexsort((-np.fmax(self.utilisations, -1.0), -np.maximum(self.status, 1)))
        return [int(case) for case in order[:count]]

    def governing_checks(self, cases: Iterable[int]) -> dict[int, dict[str, str]]:
        """The id and labels of each case's most utilised check, without working it in full."""
        of_batch = lru_cache(2 * len(self.checkers))(Batch.governing_checks)
        return {case: of_batch(batch)[row] for case, (batch, row) in self._places(sorted(cases))}

    def __len__(self) -> int:
        return len(self.status)

    @overload
    def __getitem__(self, index: int) -> LoadResult: ...
    @overload
    def __getitem__(self, index: slice) -> list[LoadResult]: ...
    def __getitem__(self, index: int | slice) -> LoadResult | list[LoadResult]:
        chosen = range(len(self))[index]
        return list(self.take(chosen)) if isinstance(chosen, range) else next(self.take([chosen]))

    def __iter__(self) -> Iterator[LoadResult]:
        return self.take(range(len(self)))

    def take(self, cases: Iterable[int]) -> Iterator[LoadResult]:
        """These cases in full, worked together: much faster than one by one."""
        return (self._explain(case, *place) for case, place in self._places(list(cases)))

    def _places(self, cases: list[int]) -> Iterator[tuple[int, tuple[Batch, int]]]:
        """Each case with its batch and its row there. Those not kept are worked again."""
        for start in range(0, len(cases), CHUNK):
            chunk = [int(case) for case in cases[start : start + CHUNK]]
            places = {case: self._kept[case] for case in chunk if case in self._kept}
            for _, indices, batch in self._batches(np.array(sorted(set(chunk) - set(places)))):
                places |= {case: (batch, row) for row, case in enumerate(indices.tolist())}
            yield from ((case, places[case]) for case in chunk)

    def _batches(
        self, cases: Indices, estimate: bool = False, *, brief: bool = False
    ) -> Iterator[tuple[str, Indices, Batch]]:
        if self._loads is None or not len(cases):
            return
        for situation, full in self.checkers.items():
            own, checker = cases, full.summarising() if brief else full
            if len(self.checkers) > 1:
                own = cases[self._loads["situation"][cases] == situation]
            for start in range(0, len(own), self._at_once):
                indices = own[start : start + self._at_once]
                loads = self._loads.take(_as_rows(indices), numbered=indices)
                if estimate or len(indices) <= MOST_SOLVED_IN_VARIANTS:
                    batch = checker.run(loads, estimate=estimate)
                else:
                    batch = checker.run_sparingly(loads)
                self.has_estimates |= bool((batch.reserve > 1).any())
                yield situation, indices, batch

    def _keep(self, indices: Indices, batch: Batch) -> None:
        self._kept |= {case: (batch, row) for row, case in enumerate(indices.tolist())}

    def _summarise(self, indices: Indices, batch: Batch) -> Floats:
        """Gives the utilisations."""
        rows, utilisations = _as_rows(indices), batch.utilisations
        status = self.status[rows]
        for _, _, outcome in batch.made:
            np.maximum(status, outcome.status, out=status)
        self.status[rows], self.utilisations[rows] = status, utilisations
        for model, highest in batch.highest.items():
            if model not in self.by_model:
                self.by_model[model] = np.full(len(self), np.nan)
            self.by_model[model][rows] = highest
        return utilisations

    def _explain(self, case: int, batch: Batch, row: int) -> LoadResult:
        assert self._loads is not None
        loads, checks = self._loads, batch.explain(row, self._job)
        status, utilisation = int(self.status[case]), float(self.utilisations[case])
        if self.estimated[case]:  # it has been solved now, and shows that
            status = max(self._floor, *(int(outcome.status[row]) for _, _, outcome in batch.made))
            rated = (check.utilisation for check in checks if check.utilisation is not None)
            utilisation = max(rated, default=utilisation)
        load = LoadResult(
            index=case,
            name=loads.name(case),
            node=loads["node"][case],
            situation=loads["situation"][case],
            components={key: float(loads[key][case]) for key in loads.components},
            verdict=VERDICTS[status],
            utilisation=None if math.isnan(utilisation) else utilisation,
            forces=batch.describe(row),
            checks=checks,
            angle=finite(float(self._headings[case])),
        )
        if self._shown is None:
            return load
        return evolve(
            load,
            components={key: float(self._shown[key][case]) for key in load.components},
            forces=_in_units(load.forces, "", self._job),
            checks=tuple(evolve(check, units=self._job.units) for check in checks),
            in_SI=load,
        )


def _have_memory_reused() -> None:
    """glibc returns each chunk's memory to the system, unless it has seen a block this large."""
    np.empty(32_000_000, np.uint8)


def _as_rows(indices: Indices) -> Indices | slice:
    """Ascending indices as a slice if they have no gap, which is much the quicker."""
    first, last = int(indices[0]), int(indices[-1])
    return slice(first, last + 1) if last - first + 1 == len(indices) else indices


def _in_units(entry: Any, key: str, job: Job) -> Any:
    """What a kind says of the forces. `N_flexible` has the unit of `N`."""
    if isinstance(entry, Mapping):
        return {name: _in_units(inner, name, job) for name, inner in entry.items()}
    if isinstance(entry, list | tuple):
        return [_in_units(inner, key, job) for inner in entry]
    unit = job.kind.force_units.get(key) or job.kind.force_units.get(key.partition("_")[0])
    return job.units.shown(entry, unit) if unit and isinstance(entry, float) else entry
