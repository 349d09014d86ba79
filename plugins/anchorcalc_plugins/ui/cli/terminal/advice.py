"""Advice on a design, in a terminal."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from rich.console import RenderableType
from rich.text import Text

from anchorcalc import Result, format_utilisation
from anchorcalc_plugins.paper.findings import all_checks
from anchorcalc_plugins.tools.suggestions import Advice, Suggestion
from anchorcalc_plugins.tools.suggestions.records import HIGHEST_FACTOR

from .console import heading, plain_table, show, text
from .selection import governing_text


def show_advice(advice: Advice, result: Result) -> None:
    show(*_suggestions(advice, result), *_not_enough(advice), *_factor(advice, result))


def _suggestions(advice: Advice, result: Result) -> Iterator[RenderableType]:
    if result.verdict == "pass":
        return
    if not advice.suggestions:
        yield heading("No change was found that makes the design pass.")
        if any(check.status == "not-verified" for check in all_checks(result)):
            yield text('First see to what stands under "Not verified".')
        return
    title = "Any one of these changes makes the design pass"
    if len(advice.suggestions[0].steps) > 1:
        title = "No single change is enough. Any one of these sets of changes makes the design pass"
    if any(one.to_accept for one in advice.suggestions):
        title += ", but for an open [accept]"
    if any(one.to_give for one in advice.suggestions):
        title += ", once the keys named are stated"
    yield heading(title)
    rows = [
        (
            number,
            _described(one, result.job.shown(result.job.document.data)),
            format_utilisation(one.utilisation),
            governing_text(one.governing),
        )
        for number, one in enumerate(advice.suggestions, 1)
    ]
    yield plain_table(["", "Change", "Utilisation", "Governing"], rows, right=[0, 2])
    yield text("To try one, copy its keys into --set '...'; to keep it, edit the file.", "dim")


def _not_enough(advice: Advice) -> Iterator[RenderableType]:
    if advice.not_enough:
        sorts = ", ".join(sort.replace("-", " ") for sort in advice.not_enough)
        yield text(f"Tried, but not enough alone: {sorts}.", "dim")
    if advice.untried:
        sorts = ", ".join(sort.replace("-", " ") for sort in advice.untried)
        yield text(f"Left untried, as a load from any direction takes long: {sorts}.", "yellow")


def _described(suggestion: Suggestion, design: Mapping[str, Any]) -> RenderableType:
    lines = [text("+ " * (i > 0) + step) for i, step in enumerate(suggestion.steps)]
    if suggestion.condition:
        is_open = bool(suggestion.to_accept or suggestion.to_give)
        lines.append(text(f"({suggestion.condition})", "yellow" * is_open))
    lines += [text(note, "yellow") for note in suggestion.notes]
    return Text("\n").join([*lines, text(", ".join(_keys(suggestion.changes, design)), "dim")])


def _keys(changes: Mapping[str, Any], design: Mapping[str, Any], table: str = "") -> Iterator[str]:
    """What to edit in the file: a table that is replaced gives only what differs."""
    for key, value in changes.items():
        old = design.get(key)
        if isinstance(value, Mapping):
            old = old if isinstance(old, Mapping) else {}
            yield from _keys(value, old, f"{table}{key}.")
            yield from (f"no {table}{key}.{gone}" for gone in old if gone not in value)
        elif value != old:
            yield f"{table}{key}={json.dumps(value, ensure_ascii=False, separators=(',', ':'))}"


def _factor(advice: Advice, result: Result) -> Iterator[RenderableType]:
    if not len(result.loads):
        return
    state, factor = "As it stands", advice.load_factor
    if advice.accepted_load_factor is not None:
        state, factor = f"With [accept] {', '.join(advice.to_accept)}", advice.accepted_load_factor
    if factor is None and any(one.to_give for one in advice.suggestions):
        return  # it lacks keys, which no smaller load makes up for
    if factor is None:
        checks = [check for check in result.checks if check.status == "fail"]
        checks += [check for check in all_checks(result) if check.status == "not-verified"]
        names = ", ".join(dict.fromkeys(check.name for check in checks))
        why = f": see {names}" * bool(names)
        yield heading(f"As it stands, the design does not pass, however small the loads{why}.")
    else:
        limit = "still" if factor == HIGHEST_FACTOR else "just"
        yield heading(f"{state}, the design {limit} passes under {factor:g} times the loads.")
