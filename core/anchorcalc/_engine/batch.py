"""Makes every check of a job, for one chunk of cases in one situation."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from copy import copy
from functools import partial
from typing import Any

import numpy as np
from attrs import evolve, frozen

from .._errors import InputError
from .._formula.record import Floats, Mask, Numbers
from .._formula.units import SI, Units
from .._message import Message
from .._plugins.discovery import blamed_on
from .._plugins.records import Check, Situation
from .context import Context, Made, run_to_end
from .job import Job
from .loads import Loads
from .outcome import CheckResult, Outcome, is_unrated
from .planning import planned_checks, rules_for
from .rules import RulesInForce
from .setting import Effects, Notes, Setting
from .variants import worst_of


@frozen(eq=False, repr=False)
class Batch:
    #: By the id of each force model; the one entry of a subject that solves itself has "".
    forces: Mapping[str, Effects | None]
    made: tuple[Made, ...]
    #: With several models, each case's highest utilisation under each.
    highest: Mapping[str, Floats]
    #: The factor by which each utilisation may be higher: above 1 only for estimated forces.
    reserve: Floats

    @property
    def utilisations(self) -> Floats:
        return _highest(self.made)

    def explain(self, case: int, job: Job) -> tuple[CheckResult, ...]:
        checks = (outcome.explain(case, check, labels) for check, labels, outcome in self.made)
        if (worked_in := Units(job.method.units)) == SI:
            return tuple(checks)
        return tuple(evolve(check, worked_in=worked_in) for check in checks)

    def governing_checks(self) -> list[dict[str, str]]:
        """The id and labels of each case's most utilised check; empty if none has a utilisation."""
        names = [{}, *({"check": check.id, **labels} for check, labels, _ in self.made)]
        ranked = np.fmax([outcome.utilisation for _, _, outcome in self.made], -1.0)
        return [names[best] for best in (ranked.argmax(0) + 1) * (ranked.max(0) >= 0)]

    def describe(self, case: int) -> dict[str, Any]:
        """What the first model says of a case, and under `models` what each further one does."""
        first, *others = (f.describe(case) if f else {} for f in self.forces.values())
        further = dict(zip(list(self.forces)[1:], others, strict=True))
        for model, entry in further.items():
            beside = getattr(self.forces[model], "describe_beside", None)
            first = beside(first, entry, model) if beside else first
        return first | ({"models": further} if further else {})


class Checker:
    """The checks and rules of a job in a situation; with none, those of the design itself."""

    def __init__(self, job: Job, situation: Situation | None, notes: Notes) -> None:
        given, job = job, job.in_situation(situation) if situation else job
        self._job, self._situation = job, situation
        self.setting = Setting(
            job.registry,
            job.design,
            job.subject,
            job.annex,
            job.sections,
            notes,
            job.kind.values_key,
            situation,
            job.models if situation else (),
            cases=job.all_loads or job.loads,
            units=job.units,
        )
        checks = list(planned_checks(job, situation, is_altered=job is not given))
        self._plans = {
            model: [(check, rules_for(job, situation, check, model)) for check in checks]
            for model in self.setting.models or [""]
        }

    @property
    def plan(self) -> list[tuple[Check, RulesInForce]]:
        return [planned for plan in self._plans.values() for planned in plan]

    def screening(self) -> Checker:
        """With the first force model alone. What it finds stands: the others only add to it."""
        screen = copy(self)
        screen._plans = dict([next(iter(self._plans.items()))])
        return screen

    def summarising(self) -> Checker:
        """Its batches keep no working, so they cannot be explained."""
        brief = copy(self)
        brief.setting = evolve(self.setting, keeps_working=False)
        return brief

    @property
    def can_estimate(self) -> bool:
        models = self._job.registry.force_models
        return any(models[model].estimate for model in self._plans if model in models)

    def run(self, loads: Loads | None = None, *, estimate: bool = False) -> Batch:
        """With `estimate`, a force model may estimate every case."""
        exact = np.zeros(len(loads), bool) if loads and estimate else None
        drawn = self._run(self.setting, loads, exact)
        return self._with_variants(drawn, lambda _, moved: self._run(moved, loads, exact))

    def run_sparingly(self, loads: Loads) -> Batch:
        """Exact as drawn. In a variant, cases that neither govern nor may fail are estimated."""
        if not (self.can_estimate and self._variants):
            return self.run(loads)
        drawn = self._run(self.setting, loads, None)
        exact, highest = np.zeros(len(loads), bool), np.fmax.reduce(drawn.utilisations, initial=0.0)
        exact[[np.fmax(outcome.rank, -1.0).argmax() for _, _, outcome in drawn.made]] = True
        exact_in: dict[int, Mask] = {}

        def run(index: int, moved: Setting) -> Batch:
            nonlocal exact, highest
            if index in exact_in:  # it is worked again to be shown, and must come out the same
                return self._run(moved, loads, exact_in[index])
            batch = self._run(moved, loads, exact)
            u = batch.utilisations
            highest = np.fmax.reduce(u[exact], initial=highest)
            if (wanted := ~exact & ((u > highest) | (u <= 1) & (u * batch.reserve > 1))).any():
                exact = exact | wanted
                batch = self._run(moved, loads, exact)
            exact_in[index] = exact
            return batch

        return self._with_variants(drawn, run)

    def _with_variants(self, drawn: Batch, run: Callable[[int, Setting], Batch]) -> Batch:
        if not (variants := self._variants):
            return drawn
        highest, reserve = dict(drawn.highest), drawn.reserve

        def rework(index: int) -> tuple[Made, ...]:
            return run(index, evolve(self.setting, subject=variants[index])).made

        def summarise(index: int) -> tuple[Made, ...]:
            nonlocal reserve
            moved = run(index, evolve(self.setting, subject=variants[index], keeps_working=False))
            highest.update({m: np.fmax(highest[m], u) for m, u in moved.highest.items()})
            reserve = np.maximum(reserve, moved.reserve)
            return moved.made

        made = worst_of(drawn.made, map(summarise, range(len(variants))), rework)
        return Batch(drawn.forces, made, highest, reserve)

    @property
    def _variants(self) -> Sequence[Any]:
        kind = self._job.kind
        return kind.variants(self._job.subject) if kind.variants else ()

    def _run(self, setting: Setting, loads: Loads | None, exact: Mask | None) -> Batch:
        """Each check at its worst, of the force models. Cases but the `exact` may be estimated."""
        forces, made, reserve = dict[str, Effects | None](), dict[str, list[Made]](), np.ones(1)
        try:
            with np.errstate(all="ignore"):  # cases that a check has dismissed may hold any number
                for model in self._plans:
                    forces[model], factor = self._solve(model, setting, loads, exact)
                    first = next(iter(made.values()), [])
                    work = partial(self._make_all, loads=loads, forces=forces[model], first=first)
                    made[model] = self._despite_doubts(evolve(setting, model=model), work)
                    reserve = np.maximum(reserve, factor)
        except InputError as error:
            raise self._job.document.refusal(error.faults) from None
        first, *others = made.values()
        worst = (
            (check, labels, Outcome.worst([own, *(o[i][2] for o in others if o[i][2] is not own)]))
            for i, (check, labels, own) in enumerate(first)
        )
        highest = {model: _highest(each) for model, each in made.items() if others}
        return Batch(forces, tuple(worst), highest, reserve)

    def _solve(
        self, model: str, setting: Setting, loads: Loads | None, exact: Mask | None
    ) -> tuple[Effects | None, Numbers]:
        registry, subject = self._job.registry, setting.subject
        record = registry.force_models.get(model)
        if loads is None or not self._situation or (model and not record):
            return None, 1.0
        own = partial(record.solve, subject) if record else subject.solve
        carried = partial(self._job.kind.carried or (lambda _, given: given), subject)

        def solve(given: Loads) -> Effects:
            return own(carried(given))

        with blamed_on(registry.provider(record or self._job.kind), "failed to solve the loads"):
            if self._situation.effects:
                return self._situation.effects(solve, loads), 1.0
            if exact is not None and record and record.estimate:
                return record.estimate(subject, carried(loads), exact)
            return solve(loads), 1.0

    def _unknown_forms(self, check: Check) -> list[str]:
        forms, plugin = self._job.kind.forms, self._job.registry.provider(check)
        if forms is None or plugin is None or plugin.bundled:
            return []
        return [key for key in forms(self._job.subject) if key not in check.knows]

    def _despite_doubts(
        self, setting: Setting, make: Callable[[Setting], list[Made]]
    ) -> list[Made]:
        made, doubts = make(setting), self._situation and self._situation.doubts
        for reason, sections in doubts(setting.design, setting.sections).items() if doubts else ():
            pairs = zip(made, make(evolve(setting, sections=sections, notes=Notes())), strict=True)
            made = [(*usual[:2], usual[2].unless(worst[2], reason)) for usual, worst in pairs]
        return made

    def _make_all(
        self, setting: Setting, loads: Loads | None, forces: Effects | None, first: list[Made]
    ) -> list[Made]:
        """`first` are the checks as they came out under the first model."""
        plan, made, others = self._plans[setting.model], dict[Check, list[Made]](), list[Made]()
        model = self._job.registry.force_models.get(setting.model)
        # A doubt is tried on every check, since those that combine others must see it too.
        spared = (
            model.spares if model and first and setting.sections is self.setting.sections else ()
        )
        for check, rules in sorted(plan, key=lambda planned: planned[0].combines):
            try:
                make = partial(self._make, setting, check, rules, loads, forces, others=others)
                if check.id in spared:
                    made[check] = [one for one in first if one[0] is check]
                else:
                    repeats = check.repeat(setting.subject) if check.repeat else [{}]
                    made[check] = [(check, labels, make(labels)) for labels in repeats]
            except (Exception, SystemExit):
                with blamed_on(self._suspects(check, rules), f"failed in the check {check.id}"):
                    raise
            if not check.combines:
                others += made[check]
        return [one for check, _ in plan for one in made[check]]

    def _make(
        self,
        setting: Setting,
        check: Check,
        rules: RulesInForce,
        loads: Loads | None,
        forces: Effects | None,
        labels: Mapping[str, str],
        others: list[Made],
    ) -> Outcome:
        situation = self._situation

        def guarded(c: Context[Any, Any]) -> Outcome:
            if check.run is None:
                c.not_verified(True, "no installed plugin provides this check")
            for key in self._unknown_forms(check):
                c.not_verified(True, Message("this check does not allow for {key}", key=key))
            if situation and check.per_load and not (situation.basic or check.situations):
                has_rule = any(rule.situation and not rule.annex for rule in rules.all)
                c.not_verified(
                    not has_rule,
                    Message("this check has no rule for {situation}", situation=situation.id),
                )
            if setting.model and forces is None:
                c.not_verified(
                    True,
                    Message("no installed plugin provides the {model} model", model=setting.model),
                )
            if forces:
                c.not_verified(forces.unsolved, "no solution for the forces was found")
            for condition in rules.conditions:
                condition(c)
            return check.run(c) if check.run else c.conclude()

        c: Context[Any, Any]
        c = Context(setting, loads, forces, labels=labels, rules=rules, made=others)
        # A variant's record opens with what sets it apart.
        if setting.keeps_working and setting.subject is not self.setting.subject:
            for name in setting.subject.inputs:
                if name not in self.setting.subject.inputs:
                    c.value(name)
        outcome = run_to_end(c, guarded)
        if binding := rules.binding(self._job.annex.lineage):
            without = self._make(setting, check, binding, loads, forces, labels, others)
            return Outcome.worst([outcome, without])
        return outcome

    def _suspects(self, check: Check, rules: RulesInForce) -> str:
        plugins = [self._job.registry.provider(record) for record in (check, *rules.all)]
        return " or ".join(dict.fromkeys(map(str, plugins)))


def _highest(made: Sequence[Made]) -> Floats:
    highest = np.full(np.shape(made[0][2].utilisation) if made else (), np.nan)
    for _, _, outcome in made:
        if not is_unrated(outcome):
            np.fmax(highest, outcome.utilisation, out=highest)
    return highest
