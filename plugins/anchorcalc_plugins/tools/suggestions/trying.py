"""Tries changes to a design: quickly under its hardest cases, and then in full."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import copy
from functools import cached_property
from typing import Any, TypeVar, get_args, get_type_hints

import numpy as np
from attrs import evolve, frozen

from anchorcalc import AnchorTrials, Fastening, InputError, Job, Loads, Number, Result, run, vary
from anchorcalc_plugins.mechanics.flexible_plate import FLEXIBLE
from anchorcalc_plugins.paper.findings import all_checks

from ..selection import Selection
from ..selection.listing import find
from ..selection.stock import Prepare
from .records import HIGHEST_FACTOR

T = TypeVar("T")
#: Up to this many cases cost hardly more than one.
_FEW_CASES = 200
#: The same under a plate that bends.
_FEW_BENT = 16
#: A ladder whose rungs each need a new mesh is left after so many that gain less than this.
_PATIENCE, _GAIN = {True: 2, False: 6}, 0.02
#: On a longer one, the strides treble.
_MANY_RUNGS = 30
#: A plate that bends is not made longer than so many thicknesses: it would add nothing.
_MOST_SLENDER = 40
#: A check that fails outright counts as an overload of 1.5; one that is not made, as one of 7.
_OUTRIGHT, _UNVERIFIED = 0.4, 2.0


@frozen
class Change:
    text: str
    changes: Mapping[str, Any]
    condition: str = ""
    enlarges_plate: bool = False


#: Changes that go together, by their sorts.
Steps = dict[str, Change]


def together(steps: Steps) -> dict[str, Any]:
    return {key: value for step in steps.values() for key, value in step.changes.items()}


@frozen(slots=False, eq=False)
class Ladder:
    """Changes of one sort, the smallest first."""

    id: str
    _changes: Iterable[Change]
    #: Whether the rungs are so close that some may be passed over, and gone back to.
    is_fine: bool = False
    #: What tells ladders of one sort apart, such as an edge.
    along: str = ""
    #: Whether it changes the plate in plan, or the anchors' places.
    reshapes: bool = False

    @cached_property
    def rungs(self) -> Sequence[Change]:
        return list(self._changes)


class Trial:
    """A design, as `given` changes leave it."""

    def __init__(self, result: Result, prepare: Prepare, progress: Callable[[], object]) -> None:
        self._result, self._prepare, self._progress = result, prepare, progress
        count, few = len(result.loads), _FEW_BENT if bends(result.job) else _FEW_CASES
        self._hard = set(range(count)) if count <= few else set(result.loads.governing)
        #: A load from any direction is glanced at only in those that have been the worst.
        self._directions: list[Loads] = []
        self._searches: dict[str, Selection | None] = {}
        self.given: Mapping[str, Any] = {}
        self.job = result.job

    def after(self, changes: Mapping[str, Any]) -> "Trial":
        """Raises `InputError` if the design cannot have these changes."""
        other = copy(self)  # the hard cases and the searches stay shared
        other.given = {**self.given, **changes}
        other.job = vary(self._result.job, other.given)
        return other

    def glance(self) -> Result:
        """The checks alone, under the hardest cases."""
        job = self.job
        hardest = job.loads and self._hardest(job.loads)
        return run(evolve(job, loads=hardest, all_loads=job.loads), summaries=False)

    def shortfall_after(self, changes: Mapping[str, Any]) -> float:
        """Infinite if the changes are refused, or not worth solving a plate that bends for."""
        try:
            other = self.after(changes)
            if _slenderness(other.job) > max(_slenderness(self.job), _MOST_SLENDER):
                return math.inf
            return shortfall(other.glance()) if other._passes_the_screen() else math.inf
        except InputError:
            return math.inf

    def climb(self, ladder: Ladder) -> tuple[Change, Result] | None:
        """The first rung that passes, with the result that proves it."""
        rungs, may_pass = ladder.rungs, self._test_for(ladder)
        is_long = ladder.is_fine and len(rungs) > _MANY_RUNGS
        haste = 4 if is_long and ladder.reshapes and bends(self.job) else ladder.is_fine
        while (found := first(rungs, may_pass, haste)) is not None:
            if result := self.prove(rungs[found].changes):
                return rungs[found], result
            rungs = rungs[found + 1 :]
        return None

    def prove(self, changes: Mapping[str, Any]) -> Result | None:
        """The result of a check from the very start, if that passes."""
        try:
            result = run(self._prepare_with(changes))
        except InputError:
            return None
        if result.verdict != "pass" and result.sweeps and result.job.loads:
            self._directions.append(result.job.loads.take(np.array(result.loads.worst(1))))
        return self._if_passing(result)

    def select(self, changes: Mapping[str, Any], **options: Any) -> Selection | None:
        """A search for anchors, once `changes` have opened it. None is made twice."""
        key = repr((self.given, changes, options))
        if key not in self._searches:
            self._searches[key] = self._search(changes, **options)
        return self._searches[key]

    def load_factor(self) -> float | None:
        job = self.job
        if job.loads is None or job.kind.load_model is None:
            return None
        loads, own = job.loads, _forces(job.kind.load_model)
        keys = [key for key in loads.columns if key.rpartition(".")[2] in own]

        def scaled(step: int, cases: Loads) -> Job:
            factor = step / HIGHEST_FACTOR
            return evolve(
                job, loads=cases.scaled(factor, keys), all_loads=loads.scaled(factor, keys)
            )

        def fails(step: int) -> bool:
            return run(scaled(step, self._hardest(loads)), summaries=False).verdict != "pass"

        steps = range(1, HIGHEST_FACTOR)
        if not fails(HIGHEST_FACTOR):
            steps = range(HIGHEST_FACTOR, HIGHEST_FACTOR**2 + 1)
        while steps := steps[: bisect_left(steps, True, key=fails)]:
            if self._if_passing(run(scaled(steps[-1], loads), summaries=False)):
                return steps[-1] / HIGHEST_FACTOR
            steps = steps[:-1]
        return None

    def _search(self, changes: Mapping[str, Any], **options: Any) -> Selection | None:
        job, prepare = self._result.job, self._prepare_with
        try:
            document = job.document.with_changes({**self.given, **changes})
            return find(
                document, job.registry, prepare, progress=self._progress, keep_SI=True, **options
            )
        except InputError:
            return None

    def _prepare_with(self, changes: Mapping[str, Any]) -> Job:
        return self._prepare({**self.given, **changes})

    def _test_for(self, ladder: Ladder) -> Callable[[Change], bool]:
        """Whether a rung may pass. The plate is bent only for those that pass the screen."""
        is_costly, best, in_vain = ladder.reshapes and bends(self.job), math.inf, 0

        def may_pass(change: Change) -> bool:
            nonlocal best, in_vain
            if is_costly and best and in_vain >= _PATIENCE[ladder.is_fine]:
                return False
            lack = self.shortfall_after(change.changes)
            if lack < best - _GAIN or not lack:
                best, in_vain = lack, 0
            elif lack < math.inf:
                in_vain += 1
            return not lack

        return may_pass

    def _passes_the_screen(self) -> bool:
        job, group = self.job, self.job.subject
        if not (bends(job) and len(job.models) > 1 and isinstance(group, Fastening)):
            return True
        self._progress()
        trials, cases = AnchorTrials(job), np.array(sorted(self._hard))
        anchors = np.full(len(cases), trials.add(group.design.anchor))
        depths = np.full(len(cases), float(group.h_ef))
        found = trials.run(anchors[:1], depths[:1]), trials.run(anchors, depths, cases, screen=True)
        return not any((one.fails | one.unverified).any() for one in found)

    def _hardest(self, loads: Loads) -> Loads:
        self._progress()
        hard = Loads.join([loads.take(np.array(sorted(self._hard))), *self._directions])
        return hard.with_columns(any_direction=np.zeros(len(hard), bool)) if hard.turning else hard

    def _if_passing(self, result: Result) -> Result | None:
        if len(result.loads) == len(self._result.loads):
            self._hard |= result.loads.governing
        return result if result.verdict == "pass" else None


def bends(job: Job) -> bool:
    return FLEXIBLE[0] in job.models


def _slenderness(job: Job) -> float:
    group = job.subject
    if not (bends(job) and isinstance(group, Fastening) and group.outline):
        return 0.0
    return float(max(group.outline.size) / (group.plate.thickness or math.inf))


def shortfall(result: Result) -> float:
    """0 for a pass. The worst check counts most, but mending any other counts too."""
    lacks = [0.0]
    for check in all_checks(result):
        if check.status == "not-verified":
            lacks.append(_UNVERIFIED)
        elif check.status == "fail":
            overload = min(check.utilisation or 0, 1e6)
            lacks.append(math.log(overload) if overload > 1 else _OUTRIGHT)
    return max(lacks) + sum(lacks) / 4


def first(rungs: Sequence[T], passes: Callable[[T], bool], haste: int) -> int | None:
    """With any `haste` the strides grow; the rung below the one found is known to fail."""
    below, rung = -1, 0
    while below < len(rungs) - 1:
        if passes(rungs[rung]):
            return bisect_left(rungs, True, below + 1, rung, key=passes)
        below, rung = rung, min(rung + 1 + haste * (rung + 1) // 2, len(rungs) - 1)
    return None


def _forces(model: type) -> list[str]:
    """The keys of a load that hold a force or a moment."""
    return [
        key
        for key, hint in get_type_hints(model, include_extras=True).items()
        if any(isinstance(note, Number) and note.unit.startswith("kN") for note in get_args(hint))
    ]
