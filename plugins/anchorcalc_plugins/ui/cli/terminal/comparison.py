"""A comparison in a terminal."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

from rich.console import RenderableType
from rich.text import Text

from anchorcalc import CheckResult, Result, format_number, format_utilisation
from anchorcalc_plugins.paper.models import governing_model, models_of
from anchorcalc_plugins.paper.verdicts import status_of, verdict_of
from anchorcalc_plugins.paper.words import caveat_of, needs_of, reason_of
from anchorcalc_plugins.tools.comparison import Comparison
from anchorcalc_plugins.tools.comparison.records import Difference

from .console import STYLES, bullets, heading, plain_table, show, status_text, text
from .result import reasons


def show_comparison(comparison: Comparison) -> None:
    letters, results = comparison.letters, comparison.results
    are_namesakes = len({result.name for result in results}) < len(results)
    designs = [
        (
            text(letter, "bold"),
            result.job.document.file if are_namesakes else result.name,
            format_utilisation(result.utilisation),
            status_text(verdict_of(result)),
            _governing(result),
        )
        for letter, result in zip(letters, results, strict=True)
    ]
    unchecked = dict.fromkeys(line for result in results for line in result.not_checked)
    show(
        plain_table(["", "Design", "Utilisation", "", "Governing"], designs, right=[2]),
        *(text(warning, "yellow") for warning in comparison.warnings),
        *_checks(comparison),
        *bullets("Fails or not verified", _reasons(comparison)),
        *bullets("Needed", _needs(comparison)),
        *_differences("Inputs that differ", comparison.inputs, letters),
        *_differences("Values used that differ", comparison.values, letters),
        *bullets("Warnings", _warnings(comparison), "yellow"),
        *bullets("Not checked, in some or all of the designs", unchecked),
    )


def _governing(result: Result) -> Text:
    line = text(". But ".join(filter(None, [reason_of(result), caveat_of(result)])))
    return line.append("\n").append(text(models, "dim")) if (models := models_of(result)) else line


def _needs(comparison: Comparison) -> Iterator[str]:
    for letter, result in zip(comparison.letters, comparison.results, strict=True):
        yield from (f"{letter}, {check.name}: {check.reason}" for check in needs_of(result))


def _checks(comparison: Comparison) -> Iterator[RenderableType]:
    """A screen has room for the resistances of two designs, or the utilisations of three."""
    letters, required = comparison.letters, [row for row in comparison.checks if row.is_required]
    situations = list(dict.fromkeys(row.situation for row in required))
    first, names = int(len(letters) > 2), {row.first.name for row in required}
    for designs in (slice(start, start + 3) for start in range(0, len(letters), 3)):
        rows: list[tuple[object, ...]] = []
        for situation in situations:
            if len({*situations} - {None}) > 1 or len(names) < len(required):
                rows.append((heading(situation or "any load"),))
            for row in (row for row in required if row.situation == situation):
                cells = (cell for check in row.checks[designs] for cell in _cells(check)[first:])
                rows.append((row.first.name, *cells))
        titles = ("resistance", "utilisation")[first:]
        header = [f"{letter}: {title}" for letter in letters[designs] for title in titles]
        yield Text("")
        yield plain_table(["Check", *header], rows, right=range(1, len(header) + 1))


def _cells(check: CheckResult | None) -> tuple[str, Text]:
    if check is None:
        return "", text("no such check", "dim")
    resistance = "" if check.resistance is None else format_number(check.resistance, check.unit)
    if check.utilisation is None:
        return resistance, text("see Needed", "dim") if check.need else status_text(
            status_of(check)
        )
    fails = "FAIL " * (check.status == "fail")
    rated = text(fails + format_utilisation(check.utilisation), STYLES[check.status])
    model = governing_model(check)
    return resistance, Text.assemble(text(model, "dim"), " ", rated) if model else rated


def _reasons(comparison: Comparison) -> Iterator[str]:
    for place, letter in enumerate(comparison.letters):
        checks = filter(None, (row.checks[place] for row in comparison.checks))
        unmet = (check for check in checks if check.status in ("fail", "not-verified"))
        yield from (f"{letter}, {line}" for line in reasons(unmet))


def _warnings(comparison: Comparison) -> Iterator[str]:
    letters: dict[str, list[str]] = {}
    for letter, result in zip(comparison.letters, comparison.results, strict=True):
        for warning in result.warnings:
            letters.setdefault(warning, []).append(letter)
    return (f"{', '.join(whose)}: {warning}" for warning, whose in letters.items())


def _differences(
    title: str, differences: Sequence[Difference], letters: Sequence[str]
) -> Iterator[RenderableType]:
    if differences:
        yield heading(title)
        rows = [(one.key, *(_shown(v, one.unit) for v in one.values)) for one in differences]
        yield plain_table(["", *letters], rows)


def _shown(value: Any, unit: str = "") -> str:
    if isinstance(value, tuple | list):
        return f"[{', '.join(map(_shown, value))}] {unit}".rstrip()
    if isinstance(value, bool):
        return json.dumps(value)
    if isinstance(value, int | float):
        return f"{value:.6g} {unit}".rstrip()
    return "-" if value is None else str(value)
