"""What a check works with: values with their sources, a record, and ways to conclude."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from copy import copy
from functools import lru_cache
from typing import TYPE_CHECKING, Any, Generic, TypeAlias, TypeVar, cast

import numpy as np
from attrs import evolve

from .._data.properties import Datum, State
from .._formula.parser import Formula
from .._formula.record import Floats, Mask, Numbers, Source, Step
from .._formula.units import unit_size
from .._formula.value import Operand, Value, greatest
from .._message import Accepted, Key, Message
from .lookup import Missing, look_up, look_up_national
from .outcome import Outcome, Outline, Ruling, Sheet, Status, check_name, utilisation_or_zero
from .rules import RulesInForce
from .setting import Notes, Setting

if TYPE_CHECKING:
    from .._plugins.records import Check
    from .loads import Loads

S = TypeVar("S")
F = TypeVar("F")
T = TypeVar("T")
Condition: TypeAlias = Value | Mask | np.bool_ | bool
#: A check that has been made, its labels and its outcome.
Made: TypeAlias = "tuple[Check, Mapping[str, str], Outcome]"


class _Settled(BaseException):
    """Every case has its ruling, so the rest of the check need not run."""


class Context(Generic[S, F]):
    """Handed to a check, which then runs once for all the cases of a chunk.

    `subject` is the design made ready, `loads` its cases and `forces` what they do to it.
    A check that depends on no load has neither of the last two.
    """

    def __init__(
        self,
        setting: Setting,
        loads: Loads | None = None,
        forces: F | None = None,
        *,
        labels: Mapping[str, str] | None = None,
        rules: RulesInForce | None = None,
        made: Sequence[Made] = (),
    ) -> None:
        self.subject = cast(S, setting.subject)
        self.product = setting.subject.product
        self.design = setting.design
        self.loads = cast("Loads", loads)
        self.forces = cast(F, forces)
        self.labels = labels or {}
        #: The design's, for a summary that gives numbers. Messages and steps follow them unasked.
        self.units = setting.units
        self._setting, self._rules, self._made = setting, rules or RulesInForce(), made
        #: The id of the force model that gave `forces`, and those of all that are in force.
        self.model, self.models = setting.model, setting.models
        self._sheet = Sheet(model=setting.model if len(setting.models) > 1 else "")
        self._known: dict[str, Value] = {}
        self._symbols: set[str] = set()
        self._in_progress: set[str] = set()
        self._open, self._none = _all_and_none(1 if loads is None else len(loads))
        self._complete = self._open

    @property
    def all_loads(self) -> Loads | None:
        """Every case of the design, in every situation."""
        return self._setting.cases

    # Values

    def value(self, name: str) -> Value:
        """An input or a product value. If it is missing, the open cases are not verified."""
        if (known := self._known.get(name)) is None:
            known = self._known[name] = self._value(name)
        return known

    def product_value(self, name: str, symbol: str) -> Value:
        """A product value under another symbol, and untouched by rules."""
        return self._record(evolve(self._found(look_up(self, self._setting, name)), symbol=symbol))

    def has(self, name: str) -> bool:
        """Whether the product or a rule gives this as a number; defaults do not count."""
        content = self.product.get(name)
        return name in self._rules.replacing or not isinstance(content, State | None)

    def national(self, name: str, *, annex: str = "", table: str | None = None) -> Value:
        """A number of the annex, from the situation's table in it unless `table` is named."""
        return self._record(self._found(look_up_national(self._setting, name, annex, table)))

    def national_entry(self, name: str) -> Datum | None:
        """An entry of the annex that is no number, by its full dotted name."""
        datum = self._setting.annex.data.get(name)
        if datum:
            self._setting.notes.sources[name, datum.source] = None
        return datum

    def section(self, key: str, model: type[T]) -> T | None:
        """The design's table for a `Section`, if it has one."""
        return cast("T | None", self._setting.sections.get(key))

    def given(
        self, symbol: str, number: Numbers, unit: str, meaning: str, outline: Outline | None = None
    ) -> Value:
        """Record a force or a measurement, in base units, so that formulas can use it."""
        value = self._record(Step(symbol, np.asarray(number, float)[()], unit, meaning=meaning))
        if outline and isinstance(value.expression, Step):
            self._sheet.outlines[value.expression] = outline
        return value

    def let(
        self,
        symbol: str,
        formula: Operand | Callable[[], Operand],
        unit: str = "",
        clause: str = "",
    ) -> Value:
        """Record a step. Give it as a function if a rule may replace it and its inputs."""
        if type(formula) is Value and not self._rules.all:
            return self._record(Step(symbol, formula.number, unit, formula.expression, clause))
        if rule := self._replacing(symbol):
            value, clause = self._replacement(symbol), rule.clause
        else:
            value = Value.of(formula() if callable(formula) else formula)
        for rule in self._rules.adjusting.get(symbol, ()):
            value = Value.of(rule.adjust[symbol](self, value))
            clause = "; ".join(filter(None, [clause, rule.clause]))
        return self._record(Step(symbol, value.number, unit, value.expression, clause))

    def recorded(self, symbol: str) -> Value | None:
        """The latest step with this symbol, if the check has come to one."""
        steps = (step for step in reversed(self._sheet.steps) if step.symbol == symbol)
        return next(map(Value.of, steps), None)

    def work_out(self, formula: Formula) -> Value:
        """The value of a formula from a data file."""
        return formula(self.value)

    def utilisation(self, symbol: str, *tags: str, per_anchor: bool = False) -> Value:
        """The highest utilisation of the checks with all these tags, for a combining check."""
        found: dict[str, Operand] = {}
        for check, labels, outcome in self._made:
            if set(tags) <= set(check.tags) or check.run is None:
                name, meaning = check_name(check.id, labels), ""
                if np.count_nonzero(unverified := outcome.status == Status.NOT_VERIFIED.value):
                    self.unsure(unverified, Message("{name} is not verified", name=name))
                numbers = utilisation_or_zero(outcome, per_anchor)
                part = "_".join([symbol, check.id.rpartition(".")[2], *labels.values()])
                if part in found:  # such as a shear key's edge after the anchors'
                    part = "_".join([symbol, *check.id.split("."), *labels.values()])
                if self._setting.keeps_working:
                    title = Message.joined(", ", [check.title or check.id, *labels.values()])
                    meaning = Message("{title}", title=title, name=name)  # a diagram seeks the name
                found[part] = self.given(part, numbers, "", meaning)
        return self.let(symbol, greatest(*found.values()) if found else 0.0)

    def cite(self, clause: str, title: str = "") -> None:
        """For a subject that the check's own clause, or its title, does not fit."""
        self._sheet.clause, self._sheet.title = clause, title

    # Rulings. A reason may name a step as {symbol}, for its number in the case at hand.

    def not_required(self, condition: Condition, reason: str) -> None:
        """End the check for these cases: it does not apply."""
        self._end(condition, Status.NOT_REQUIRED, reason)

    def not_verified(self, condition: Condition, reason: str) -> None:
        """End the check for these cases: it cannot be made."""
        self._end(condition, Status.NOT_VERIFIED, reason)

    def unsure(self, condition: Condition, reason: str) -> None:
        """These cases cannot pass, but the check goes on and may still fail them."""
        self._rule(condition, Status.NOT_VERIFIED, reason)

    def fails(self, condition: Condition, reason: str) -> None:
        """These cases fail, whatever their utilisation."""
        self._rule(condition, Status.FAIL, reason)

    def outside_standard(self, condition: Condition, key: str, what: str) -> None:
        """These cases cannot pass until the design gives a reason under `[accept]`."""
        if key in self.design.accept:
            departure = Message("{what}. Reason: {why}", what=what, why=self.design.accept[key])
            self.warn(Accepted("Accepted outside the standard: {what}", what=departure), condition)
        elif self._has_any(self._cases(condition)):
            self.unsure(
                condition,
                Message(
                    '{what}; to accept this, add {key} = "why" under [accept]',
                    what=what,
                    key=key,
                    place=Key(f"accept.{key}"),
                ),
            )
            self._note(self._setting.notes.to_accept, key, condition)

    def heed_limits(self) -> None:
        """Rule on the uses that the product's catalog forbids, or leaves open."""
        for limit in self.product.limits:
            rule = self.unsure if limit.state is State.UNKNOWN else self.fails
            rule(True if limit.unless is None else ~self.work_out(limit.unless), limit.reason)

    def assume(self, text: str, condition: Condition = True) -> None:
        self._note(self._setting.notes.assumptions, text, condition)

    def warn(self, text: str, condition: Condition = True) -> None:
        self._note(self._setting.notes.warnings, text, condition)

    def leave_unchecked(self, text: str, condition: Condition = True) -> None:
        self._note(self._setting.notes.not_checked, text, condition)

    def mark_checked(self, text: str, condition: Condition = True) -> None:
        """Take this entry of the method's `not_checked` out of the result."""
        self._note(self._setting.notes.checked, text, condition)

    def presume(self, amount: Numbers, *names: str, condition: Condition = True) -> None:
        """`Result.presumed` keeps the most that any open case needs of each of these."""
        cases, presumed = self._cases(condition), self._setting.notes.presumed
        if self._has_any(cases):
            most = amount
            if getattr(amount, "ndim", 0):
                most = _highest(amount * cases)
            for name in names:
                presumed[name] = max(presumed.get(name, 0.0), float(most))

    # Conclusions

    def verify(self, action: Value, resistance: Value) -> Outcome:
        """Compare a design action with a design resistance: two recorded steps."""
        if not (isinstance(action.expression, Step) and isinstance(resistance.expression, Step)):
            raise TypeError("verify takes an action and a resistance recorded with let or given")
        self._sheet.action, self._sheet.resistance = action.expression, resistance.expression
        ratio = action / resistance
        acts, resists = action.number, resistance.number  # NaN in either gives NaN as it is
        if not (_lowest(acts) >= 0 and _lowest(resists) > 0 and _highest(resists) < np.inf):
            valid = (acts >= 0) & (resists >= 0) & (resists < np.inf)
            ratio.number = np.where(valid, np.where(acts == 0, 0.0, abs(ratio.number)), np.nan)
        return self.limit(ratio)

    def limit(self, utilisation: Value, clause: str = "") -> Outcome:
        """Require that a utilisation is at most 1."""
        ratios = np.asarray(utilisation.number, float)
        if _lowest(ratios) < 0:
            ratios = np.where(ratios >= 0, ratios, np.nan)
        self._sheet.ratio = Step("utilisation", ratios[()], "", utilisation.expression, clause)
        self._sheet.steps.append(self._sheet.ratio)
        return self._outcome(self._open & self._complete, ratios)

    def conclude(self) -> Outcome:
        """Pass every case that has no ruling against it. There is no utilisation."""
        # A comparison with NaN is false, so a ruling that was due may not have been made.
        for step in self._sheet.steps if self._has_any(self._open) else ():
            if _is_anywhere(unknown := step.number != step.number):
                unexplained = self._cases(unknown) & self._complete
                self.unsure(
                    unexplained, Message("{symbol} works out to no number", symbol=step.symbol)
                )
        return self._outcome(self._open & self._complete)

    def advise(self, need: Value, reason: str) -> Outcome:
        """Verify nothing, but say what is needed. The case that needs the most is the one shown."""
        cases = self._open
        self._rule(True, Status.NOT_REQUIRED, reason)
        outcome = self._outcome(np.zeros_like(cases))
        return evolve(outcome, need=np.where(cases, need.number, np.nan))

    def worst(self, *ways: Callable[[Context[S, F]], Outcome]) -> Outcome:
        """Make the check in several ways, and keep the worst of them for each case."""
        return Outcome.worst([run_to_end(self.aside(), way) for way in ways])

    def aside(self) -> Context[S, F]:
        """A copy whose further steps and rulings stay out of this record."""
        fork = copy(self)
        fork._sheet, fork._known = self._sheet.copy(), self._known.copy()
        fork._symbols = self._symbols.copy()
        return fork

    def supposing(self, subject: S, check: Callable[[Context[S, F]], Outcome]) -> Floats:
        """Each case's utilisation for another subject under the same forces, off the record.

        It is infinite where the check would not pass, and 0 where it passes without one.
        """
        setting = evolve(self._setting, subject=cast(Any, subject), notes=Notes())
        trial = Context[S, F](
            setting, self.loads, self.forces, labels=self.labels, rules=self._rules, made=self._made
        )
        outcome = run_to_end(trial, check)
        return np.where(outcome.status > Status.PASS.value, np.inf, np.fmax(outcome.utilisation, 0))

    def _outcome(self, concluded: Mask, ratios: Numbers = None) -> Outcome:
        return Outcome.of(self._sheet, concluded, ratios, self._setting.keeps_working)

    def _value(self, name: str) -> Value:
        if name in self._rules.replacing and self._replacing(name):
            return self.let(name, 0.0, self._unit(name))
        symbol = "_".join(reversed(name.split("."))) if "." in name else name
        step = self._found(look_up(self, self._setting, name))
        if name in self._rules.adjusting:
            unadjusted = self._record(evolve(step, symbol=f"{symbol}_0"))
            return self.let(name, unadjusted, self._unit(name))
        return self._record(step if step.symbol == symbol else evolve(step, symbol=symbol))

    def _unit(self, name: str) -> str:
        inputs, properties = self._setting.subject.inputs, self._setting.registry.properties
        known = inputs.get(name) or properties.get(name)
        return known.unit if known else ""

    def _replacing(self, symbol: str) -> Any:
        return None if symbol in self._in_progress else self._rules.replacing.get(symbol)

    def _replacement(self, symbol: str) -> Value:
        self._in_progress.add(symbol)  # so that the rule may ask for the value that it replaces
        try:
            return Value.of(self._rules.replacing[symbol].replace[symbol](self))
        finally:
            self._in_progress.discard(symbol)

    def _found(self, found: Step | Missing) -> Step:
        if isinstance(found, Missing):
            self._rule(found.cases, Status.NOT_VERIFIED, found.reason)
            self._complete = self._complete & np.logical_not(found.cases)
            return found.step
        if found.source and found.source.origin != "input":
            self._setting.notes.sources[found.symbol, found.source] = None
        return found

    def _record(self, step: Step) -> Value:
        unit_size(step.unit)  # an unknown unit is this check's fault, and not the report's
        if step.symbol in self._symbols:
            for earlier in self._sheet.steps:
                if earlier.symbol == step.symbol and _are_equal(earlier.number, step.number):
                    return Value(earlier.number, earlier)
        self._symbols.add(step.symbol)
        self._sheet.steps.append(step)
        return Value(step.number, step)

    def _cases(self, condition: Condition) -> Mask:
        holds = condition.number if isinstance(condition, Value) else condition
        if type(holds) in (bool, np.bool_):
            return self._open if holds else self._none
        holds = np.asarray(holds)
        return self._open & (holds.any(axis=0) if holds.ndim == 2 else holds)

    def _has_any(self, cases: Mask) -> bool:
        return cases is not self._none and bool(np.count_nonzero(cases))

    def _rule(self, condition: Condition, status: Status, reason: str) -> None:
        if self._has_any(cases := self._cases(condition)):
            self._sheet.rulings.append(Ruling(cases, status, reason))

    def _end(self, condition: Condition, status: Status, reason: str) -> None:
        if self._has_any(cases := self._cases(condition)):
            self._sheet.rulings.append(Ruling(cases, status, reason, len(self._sheet.steps)))
            self._open = self._open & ~cases
            if not np.count_nonzero(self._open):
                raise _Settled

    def _note(self, notes: dict[str, None], text: str, condition: Condition) -> None:
        if self._has_any(self._cases(condition)):
            notes[text] = None


@lru_cache(8)
def _all_and_none(count: int) -> tuple[Mask, Mask]:
    every, none = np.ones(count, bool), np.zeros(count, bool)
    every.flags.writeable = none.flags.writeable = False
    return every, none


def _lowest(numbers: Numbers) -> Numbers:
    return np.fmin.reduce(numbers, None) if isinstance(numbers, np.ndarray) else numbers


def _highest(numbers: Numbers) -> Numbers:
    return np.fmax.reduce(numbers, None) if isinstance(numbers, np.ndarray) else numbers


def _is_anywhere(holds: Numbers) -> bool:
    return bool(np.count_nonzero(holds) if isinstance(holds, np.ndarray) else holds)


def _are_equal(one: Numbers, other: Numbers) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return one is other or one == other
    return one is other or np.array_equal(one, other)


def run_to_end(c: Context[S, F], check: Callable[[Context[S, F]], Outcome]) -> Outcome:
    try:
        outcome = check(c)
    except _Settled:
        return c.conclude()
    if not isinstance(outcome, Outcome):
        raise TypeError("a check must return what verify, limit, conclude or worst gives")
    return outcome


def input_step(symbol: str, number: float, unit: str, key: str, meaning: str) -> Step:
    """A number of the design file, given in `unit`, for a subject's `inputs`."""
    base = np.float64(number) * unit_size(unit)
    return Step(symbol, base, unit, meaning=meaning, source=Source(key, "input"))
