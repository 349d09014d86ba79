"""What one check found: for all cases at once, and explained for any one of them."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from enum import IntEnum
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from attrs import define, evolve, field, frozen
from numpy.typing import NDArray

from .._formula.notation import format_number
from .._formula.record import Floats, Mask, Numbers, OneCase, Polygon, Step, pick
from .._formula.units import SI, Units, unit_size
from .._message import Message, filled

if TYPE_CHECKING:
    from .._plugins.records import Check

#: Gives the polygons of an area, for an anchor and a case.
Outline: TypeAlias = Callable[[int, int], tuple[Polygon, ...]]


class Status(IntEnum):
    """In the order in which one overrules another. numpy takes a `value` faster than a member."""

    NOT_REQUIRED = 0
    PASS = 1
    NOT_VERIFIED = 2
    FAIL = 3


STATUS_NAMES = ("not-required", "pass", "not-verified", "fail")
VERDICTS = ("pass", "pass", "incomplete", "fail")
_FAIL = np.int8(Status.FAIL)
_NAN = np.array(np.nan)
_BLANKS = np.array([np.nan, 1.0])


@frozen(eq=False, repr=False)
class Ruling:
    """A status that a check gave to some cases, whatever their utilisation."""

    cases: Mask
    status: Status
    reason: str
    #: For a ruling that ends the check for these cases, how many steps came before it.
    ends_after: int | None = None


@define(eq=False, repr=False)
class Sheet:
    """The working of one check, over all cases."""

    steps: list[Step] = field(factory=list)
    rulings: list[Ruling] = field(factory=list)
    outlines: dict[Step, Outline] = field(factory=dict)
    action: Step | None = None
    resistance: Step | None = None
    ratio: Step | None = None
    #: The force model that it is for, where several are in force.
    model: str = ""
    #: What stands in place of the check's own, for this subject.
    title: str = ""
    clause: str = ""

    def copy(self) -> Sheet:
        working = self.steps.copy(), self.rulings.copy(), self.outlines.copy()
        return Sheet(*working, model=self.model, title=self.title, clause=self.clause)


@frozen(eq=False, repr=False)
class Outcome:
    """What a check returns. Get one from `verify`, `limit`, `conclude` or `worst`."""

    status: NDArray[np.int8]
    #: NaN where the check gave none.
    utilisation: Floats
    #: The same for each anchor, if the check tells them apart.
    ratios: Numbers
    _sheets: tuple[Sheet, ...]
    _sheet_of_case: Numbers = 0
    #: For a check that only says what is needed, how much that is in each case.
    need: Numbers = None

    @property
    def rank(self) -> Floats:
        """Tells which of two cases of one status governs. A need is below any utilisation."""
        if self.need is None:
            return self.utilisation
        return np.asarray(np.fmax(self.utilisation, -1 / (1 + self.need)))

    @classmethod
    def of(
        cls, sheet: Sheet, concluded: Mask, ratios: Numbers = None, keeps_working: bool = True
    ) -> Outcome:
        """`concluded` are the cases that reached the end with all the values needed."""
        status = concluded.astype(np.int8)
        if ratios is None:
            utilisation = _no_utilisations(len(concluded))
        else:
            utilisation = _only(concluded, ratios.max(0) if ratios.ndim == 2 else ratios)
            np.maximum(status, (utilisation > 1).view(np.int8) * _FAIL, out=status)
            if np.count_nonzero(invalid := concluded & np.isnan(utilisation)):
                reason = "the check gave an action or a resistance that is negative or no number"
                sheet.rulings.append(Ruling(invalid, Status.NOT_VERIFIED, reason))
        for ruling in sheet.rulings:
            if ruling.status:
                np.maximum(status, ruling.cases * np.int8(ruling.status.value), out=status)
        if ratios is not None and any(r.status is Status.NOT_VERIFIED for r in sheet.rulings):
            utilisation[status == Status.NOT_VERIFIED.value] = np.nan
        sheets = (sheet,) if keeps_working else ()
        return cls(status, utilisation, utilisation if ratios is None else ratios, sheets)

    @classmethod
    def worst(cls, outcomes: Sequence[Outcome]) -> Outcome:
        """For each case, the outcome with the gravest status and then the highest utilisation."""
        worst = outcomes[0]
        for other in outcomes[1:]:
            rank = other.rank
            higher = ~((rank <= worst.rank) | np.isnan(rank))
            takes = (other.status > worst.status) | (other.status == worst.status) & higher
            utilisation = np.where(takes, other.utilisation, worst.utilisation)
            sheet = worst._sheet_of_case
            if other._sheets:
                sheet = np.where(takes, other._sheet_of_case + len(worst._sheets), sheet)
            status = np.maximum(other.status, worst.status)
            needs = [outcome.need for outcome in (worst, other) if outcome.need is not None]
            need = np.fmax.reduce(needs) if needs else None
            sheets = worst._sheets + other._sheets
            worst = cls(status, utilisation, utilisation, sheets, sheet, need)
        return worst

    def unless(self, other: Outcome, reason: str) -> Outcome:
        """This outcome, but not verified for the cases that it passes and the other does not."""
        cases = (self.status <= Status.PASS.value) & (other.status > Status.PASS.value)
        sheets = tuple(
            evolve(sheet, rulings=[*sheet.rulings, Ruling(cases, Status.NOT_VERIFIED, reason)])
            for sheet in self._sheets
        )
        status = np.where(cases, np.int8(Status.NOT_VERIFIED.value), self.status)
        utilisation = np.where(cases, np.nan, self.utilisation)
        return evolve(self, status=status, utilisation=utilisation, sheets=sheets)

    def explain(self, case: int, check: Check, labels: Mapping[str, str]) -> CheckResult:
        sheet = self._sheets[int(pick(self._sheet_of_case, 0, case))]
        rulings = [ruling for ruling in sheet.rulings if ruling.cases[case]]
        title, clause = sheet.title or check.title, sheet.clause or check.clause
        ends = [ruling.ends_after for ruling in rulings if ruling.ends_after is not None]
        if ends:
            sheet = Sheet(sheet.steps[: ends[0]], outlines=sheet.outlines, model=sheet.model)
        anchor = None
        if sheet.ratio is not None and np.ndim(sheet.ratio.number) == 2:
            ratios = sheet.ratio.number
            anchor = int(np.argmax(ratios[:, min(case, ratios.shape[1] - 1)]))
        status, utilisation = self.status[case], float(self.utilisation[case])
        need = math.nan if self.need is None or status else float(self.need[case])
        return CheckResult(
            id=check.id,
            title=title,
            clause=clause,
            labels=labels,
            status=STATUS_NAMES[status],
            utilisation=None if math.isnan(utilisation) else utilisation,
            anchor=anchor,
            need=finite(need),
            reasons=tuple(ruling.reason for ruling in rulings if ruling.status == status),
            sheet=sheet,
            case=case,
        )


@frozen(kw_only=True, slots=False, eq=False)
class CheckResult:
    """One check of one load case, or of the design itself."""

    id: str
    title: str
    clause: str
    #: What tells repeats of one check apart, such as `{"edge": "left"}`.
    labels: Mapping[str, str]
    status: str
    utilisation: float | None
    #: The index of the anchor that governs, if the check is made for each.
    anchor: int | None
    #: Of a check that verifies nothing but says what is needed: how much, in N and mm.
    need: float | None = None
    _reasons: tuple[str, ...] = field(repr=False)
    _sheet: Sheet = field(repr=False)
    _case: int = field(repr=False)
    #: The units that it is shown in, and those of the numbers that are put into its formulas.
    _units: Units = field(default=SI, repr=False)
    _worked_in: Units = field(default=SI, repr=False)

    @property
    def in_SI(self) -> CheckResult:
        """The same, whatever the design's units: for code that works on with its numbers."""
        return self if self._units == SI else evolve(self, units=SI)

    @property
    def name(self) -> str:
        """Its id with its labels, such as `a.b left`."""
        return check_name(self.id, self.labels)

    @property
    def action(self) -> float | None:
        return self._shown(self._sheet.action)

    @property
    def resistance(self) -> float | None:
        """The design value, on the same basis as `action`."""
        return self._shown(self._sheet.resistance) if self.status != "not-verified" else None

    @property
    def model(self) -> str:
        """The force model that governs, where several are in force and the check is required."""
        return self._sheet.model if self.status != "not-required" else ""

    @property
    def unit(self) -> str:
        """Of `action` and `resistance`."""
        return self._units.unit(self._sheet.action.unit) if self._sheet.action else ""

    @property
    def values(self) -> dict[str, float]:
        """The number of each step, in its own unit."""
        return {step.symbol: self._number(step) for step in self._sheet.steps}

    @property
    def reason(self) -> str:
        """Why the check is not required, is not verified, or fails outright."""

        def shown(symbol: str) -> str | None:
            step = next((s for s in reversed(self._sheet.steps) if s.symbol == symbol), None)
            return format_number(self._number(step), self._units.unit(step.unit)) if step else None

        reasons = (filled(reason, shown) for reason in self._reasons)
        reason: str = self._units.worded(Message.joined("; ", reasons))
        return reason

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """The hand calculation, in order. If there is a utilisation, it is the last step."""
        anchor, outlines = self.anchor or 0, self._sheet.outlines
        one_case = OneCase(anchor, self._case, self._worked_in)

        def narrow(step: Step) -> Step:
            own, unit = one_case.step(step), self._units.unit(step.unit)
            meaning = self._units.worded(own.meaning)
            is_same = (own.unit, own.meaning) == (unit, meaning)
            return own if is_same else evolve(own, unit=unit, meaning=meaning)

        return tuple(
            evolve(narrow(step), outline=outlines[step](anchor, self._case))
            if step in outlines and math.isfinite(self._number(step))
            else narrow(step)
            for step in self._sheet.steps
        )

    def to_dict(self) -> dict[str, Any]:
        reason = self.reason
        return {
            "id": self.id,
            **self.labels,
            "status": self.status,
            **({"model": self.model} if self.model else {}),
            **({"reason": reason} if reason else {}),
            "action": finite(self.action),
            "resistance": finite(self.resistance),
            "utilisation": finite(self.utilisation),
            "clause": self.clause,
            "values": {symbol: finite(number) for symbol, number in self.values.items()},
        }

    def _number(self, step: Step) -> float:
        return pick(step.number, self.anchor or 0, self._case) / unit_size(
            self._units.unit(step.unit)
        )

    def _shown(self, step: Step | None) -> float | None:
        return None if step is None else self._number(step)


def is_unrated(outcome: Outcome) -> bool:
    """Whether it has ended with no utilisation at all, as about half of a design's checks do."""
    return outcome.utilisation.base is _NAN


def utilisation_or_zero(outcome: Outcome, per_anchor: bool) -> Numbers:
    if is_unrated(outcome):
        return 0.0
    if per_anchor and outcome.ratios is not outcome.utilisation:
        return np.where(np.isnan(outcome.utilisation), 0.0, outcome.ratios)
    return np.fmax(outcome.utilisation, 0.0)


@lru_cache(8)
def _no_utilisations(count: int) -> Floats:
    return np.broadcast_to(_NAN, count)


def _only(cases: Mask, numbers: Numbers) -> Floats:
    """NaN for the other cases. `np.where` would stumble at each change in the mask."""
    if np.shape(numbers) == cases.shape and np.count_nonzero(cases) == len(cases):
        return np.array(numbers)
    blanks = _BLANKS.take(cases)
    blanks *= numbers
    return blanks


def check_name(id: str, labels: Mapping[str, str]) -> str:
    return " ".join([id, *labels.values()])


def finite(number: float | None) -> float | None:
    """JSON has no NaN or infinity."""
    return number if number is not None and math.isfinite(number) else None
