"""Drawings and worked pages of a result, from the same parts as its report."""

from anchorcalc import CheckResult, LoadResult, Result
from anchorcalc_plugins.paper.blocks import Block, Bullets, Heading, Styled
from anchorcalc_plugins.paper.models import governing_model
from anchorcalc_plugins.reports.content import loading
from anchorcalc_plugins.reports.content.common import check_title, listed_loads, load_name
from anchorcalc_plugins.reports.content.figures import sketches, view_of
from anchorcalc_plugins.reports.content.forces import governing_forces
from anchorcalc_plugins.reports.content.further import further_results
from anchorcalc_plugins.reports.content.working import outcome_of
from anchorcalc_plugins.reports.fragments import worked_check
from anchorcalc_plugins.reports.writers.html import fragment

#: How many of the worst cases a list shows.
_MOST_CASES = 50


def figures(result: Result, load: LoadResult | None, check: CheckResult | None) -> list[str]:
    live = view_of(result).live
    return [figure.svg for figure in (live(result, load, check) if live else sketches(result))]


def formulas(load: LoadResult | None, check: CheckResult) -> str:
    where = "  ·  ".join(filter(None, [load_name(load), governing_model(check), check.clause]))
    heading = Heading(check_title(check), 2, (Styled(f"{where}    ", "muted"), outcome_of(check)))
    return fragment([heading]) + worked_check(check)


def forces(result: Result) -> str:
    """The worst cases, generated ones among them, and the forces of those that govern."""
    worst = listed_loads(result)
    cases = [Heading("Load cases", 2), *loading.load_cases(result, worst)] * bool(worst)
    return fragment([*governing_forces(result), *cases])


def notes(result: Result) -> str:
    lists = {"Warnings": result.warnings, "Not checked": result.not_checked}
    blocks: list[Block] = []
    for title, items in (lists | {"Assumed": result.assumptions}).items():
        blocks += [Heading(title, 2), Bullets(items)] if items else []
    return fragment([*blocks, *further_results(result, _MOST_CASES)])
