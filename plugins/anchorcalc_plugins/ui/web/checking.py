"""The result of a design, as the page shows it."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, Literal

from attrs import Factory, evolve, frozen

import anchorcalc
from anchorcalc import (
    CheckResult,
    Document,
    InputError,
    Job,
    LoadResult,
    Registry,
    Result,
    format_number,
    format_utilisation,
)
from anchorcalc_plugins.paper.findings import Entry, entries, gravity, is_worked, leading_load
from anchorcalc_plugins.paper.models import (
    governing_model,
    model_title,
    premise_of,
    under_model,
    utilisations_of,
)
from anchorcalc_plugins.paper.verdicts import status_of, verdict_of
from anchorcalc_plugins.paper.words import answers_of, caveat_of, nodes_served, statements_of
from anchorcalc_plugins.reports.content.common import check_title, heading_of, load_name

from .answers import situations_of
from .designs import PageDesign, prepare
from .lanes import Checkpoint
from .relevance import needs_of
from .scenes import scene_of
from .views import figures, forces, formulas, notes
from .wording import Wording


@frozen
class Check:
    design: PageDesign
    #: The key of the check to draw and to work, and the index of the only case to show.
    check: str = ""
    case: int | None = None
    pane: Literal["formulas", "forces", "notes"] | None = None
    #: Top-level keys that make the design into the one to compare it with. With `extends`, they
    #: are all the keys of that one's file.
    rival: Mapping[str, Any] = Factory(dict)
    #: Whether quick force models may stand in for slow ones. The verdict is then `provisional`.
    hurried: bool = False

    def answer(self, registry: Registry, checkpoint: Checkpoint) -> dict[str, Any]:
        words = Wording.of(self.design, registry)
        job = _job(self.design, registry, hurried=self.hurried)
        as_run = anchorcalc.run(job, progress=checkpoint)
        result, answers = words.result(as_run), answers_of(as_run)
        only = self._only(result)
        found = {key: (load, words.check(c)) for key, (load, c) in _gravest(result, only).items()}
        chosen = found.get(self.check)
        load = (chosen and chosen[0]) or only or leading_load(result)
        panes = {
            "formulas": lambda: formulas(*(chosen or max(found.values(), key=_gravity))),
            "forces": lambda: forces(result),
            "notes": lambda: notes(result),
        }
        return {
            **_outcome(result, found),
            "shownVerdict": _status(result, verdict_of(result)),
            "only": only and load_name(only),
            "rows": list(_rows(result)),
            "cases": len(result.loads),
            "figures": figures(result, load, chosen and chosen[1]),
            "scene": scene_of(result, load, chosen and chosen[1]),
            "drawnFor": _drawn_for(result, load, chosen and chosen[1]),
            "pane": panes[self.pane]() if self.pane and not job.is_provisional else None,
            "models": [model_title(result, model) for model in result.job.models],
            "premise": words(premise_of(result)),
            "byModel": utilisations_of(result),
            "hasMaps": any(
                m.figures for id, m in registry.force_models.items() if id in job.models
            ),
            "hasProfile": bool(getattr(result.job.subject, "profile", None)),
            "caveat": caveat_of(result),
            "statements": [
                [heading_of(key), text]
                for key, text in {"nodes": nodes_served(result), **statements_of(result)}.items()
                if text and key not in answers
            ],
            "answers": [[heading_of(key), words(text)] for key, text in answers.items()],
            "situations": [
                {"title": title, "status": status, "utilisation": shown(utilisation)}
                for title, status, utilisation in situations_of(result)
            ],
            "unsettled": [_entry(result, load, words.check(c)) for load, c in _unsettled(result)],
            "needs": needs_of(as_run, (check for _, check in entries(as_run))),
            "warnings": result.warnings,
            "rival": self._rival(result.job, checkpoint) if self.rival else None,
        }

    def _only(self, result: Result) -> LoadResult | None:
        exists = self.case in range(len(result.loads))
        return result.loads[self.case or 0] if exists else None

    def _rival(self, own: Job, checkpoint: Checkpoint) -> dict[str, Any]:
        try:
            pinned = self._pinned()
            bar = pinned.data.get("bar")
            is_open = isinstance(bar, Mapping) and "embedment" not in bar
            if depth := _depth_found(own) if is_open else None:
                pinned = pinned.with_changes({"bar.embedment": depth})
            job = _job(pinned, own.registry, hurried=own.is_provisional)
        except InputError as error:
            return {"verdict": "refused", "utilisation": "", "checks": [], "reason": str(error)}
        result = anchorcalc.run(job, progress=checkpoint)
        outcome = _outcome(result, _gravest(result, self._only(result)))
        return outcome | {"depth": depth and f"{depth:.4g} {own.units.unit('mm')}"}

    def _pinned(self) -> Document:
        design = self.design
        if "extends" not in self.rival:
            return design.with_changes(self.rival)
        own = Document(self.rival, design.file, design.folder, admit_file=design.admit_file)
        return Document.of(own)


@frozen
class Solve(Check):
    """The same question after a provisional answer. It is slow, so it has a lane of its own."""


def _job(design: Document, registry: Registry, *, hurried: bool) -> Job:
    job = prepare(design, registry)
    quick = evolve(job, is_provisional=True)
    return quick if hurried and quick.models != job.models else job


def _depth_found(job: Job) -> float | None:
    """Of bars, in the design's units. Mortars are compared in the same hole."""
    depth = getattr(job.subject, "l_v", math.nan)
    return job.units.shown(depth, "mm") if math.isfinite(depth) else None


def _drawn_for(result: Result, load: LoadResult | None, check: CheckResult | None) -> str:
    if not load or (len(result.job.models) < 2 and not result.job.is_provisional):
        return load_name(load)
    model, _ = under_model(result, load, check)
    return f"{load_name(load)} ({model_title(result, model)})"


def _status(result: Result, status: str) -> str:
    """Nothing passes on the word of a stand-in."""
    return "provisional" if result.job.is_provisional and status == "pass" else status


def _gravity(entry: Entry) -> tuple[int, float, float]:
    return *gravity(entry[1]), entry[1].need or 0.0


def _gravest(result: Result, only: LoadResult | None) -> dict[str, Entry]:
    """For each check, its gravest case of all, or the only one."""
    found: list[Entry] = entries(result)
    if only:
        found = [*((only, c) for c in only.checks), *((None, c) for c in result.checks)]
    elif load := leading_load(result):  # why a check is not required is told of this load
        found += [(load, c) for c in load.checks if c.status == "not-required"]
    gravest: dict[str, Entry] = {}
    for entry in found:
        key = entry[1].name
        if key not in gravest or not is_worked(gravest[key][1]):
            gravest[key] = entry
        gravest[key] = max(gravest[key], entry, key=_gravity)
    return gravest


def _unsettled(result: Result) -> list[Entry]:
    """Of all loads: the checks that fail with no utilisation, then those that are not verified."""
    found = [
        (load, check)
        for load, check in entries(result)
        if check.status == "not-verified" or (check.status == "fail" and check.utilisation is None)
    ]
    return sorted({e[1].name: e for e in sorted(found, key=_gravity)}.values(), key=_is_open)


def _is_open(entry: Entry) -> bool:
    return entry[1].status == "not-verified"


def _outcome(result: Result, found: Mapping[str, Entry]) -> dict[str, Any]:
    return {
        "verdict": "provisional" if result.job.is_provisional else result.verdict,
        "utilisation": shown(result.utilisation),
        "governing": result.governing and _entry(result, *result.governing),
        "checks": [_entry(result, *entry) for entry in found.values()],
    }


def _entry(result: Result, load: LoadResult | None, check: CheckResult) -> dict[str, Any]:
    sides = [
        format_number(n, check.unit) for n in (check.action, check.resistance) if n is not None
    ]
    return {
        "key": check.name,
        "title": check_title(check),
        "status": _status(result, status_of(check)),
        "model": governing_model(check),
        "needs": bool(check.need),
        "utilisation": shown(check.utilisation),
        "filled": min(check.utilisation or 0, 1),
        "sides": " of ".join(sides) if len(sides) == 2 else "",
        "reason": check.reason,
        "load": load_name(load),
        "case": load and load.index,
    }


def _rows(result: Result) -> Iterator[dict[str, Any]]:
    """The gravest case of each of the design's own loads, as far as they can be told."""
    loads, cases, first = result.job.loads, result.loads, 0
    leading = result.governing and result.governing[0].index
    turns: dict[int, list[int]] = {}  # a load from any direction may have further cases
    for case, sweep in result.sweeps.items():
        turns.setdefault(id(sweep), []).append(case)
    for i, row in enumerate(getattr(result.job.design, "loads", ()), 1):
        own = range(first, first + 1 + getattr(row, "reversible", False))
        if not loads or own.stop > len(loads) or loads.name(first) != (row.name or f"Load {i}"):
            return
        turned = (c for one in own if one in result.sweeps for c in turns[id(result.sweeps[one])])
        its_cases = [*own, *turned]
        case = max(its_cases, key=lambda case: (cases.status[case], cases.utilisations[case]))
        rated = float(cases.utilisations[case])
        utilisation = shown(rated if rated >= 0 else None)
        yield {
            "case": case,
            "status": _status(result, cases.verdict(case)),
            "utilisation": utilisation,
            "governs": leading in its_cases,
        }
        first = own.stop


def shown(utilisation: float | None) -> str:
    return "" if utilisation is None else format_utilisation(utilisation)
