"""The drawings of a result, from its kind's `View` and its force models, if they have any."""

from collections.abc import Sequence
from typing import Any

from anchorcalc import CheckResult, Job, LoadResult, Loads, Result, View
from anchorcalc_plugins.paper.blocks import Figure
from anchorcalc_plugins.paper.findings import leading_load


def view_of(result: Result) -> View:
    kind = result.job.kind.id
    return result.job.registry.views.get(kind) or View(id=kind, sketches=lambda *_: ())


def sketches(result: Result) -> list[Figure]:
    """For page one."""
    return [_worded(result, one) for one in view_of(result).sketches(result, leading_load(result))]


def figure_of_forces(result: Result, load: LoadResult) -> Figure | None:
    draw = view_of(result).forces
    figure = draw(result, load) if draw else None
    return figure and _worded(result, figure)


def figures_of_model(result: Result, load: LoadResult, model: str) -> list[Figure]:
    """A force model's own drawings of one load."""
    job, record = result.job, result.job.registry.force_models.get(model)
    if not (record and record.figures and job.loads):
        return []
    subject, case = subject_and_case(job, load)
    units = {"units": job.units} if record.figures_take_units else {}
    return [_worded(result, figure) for figure in record.figures(subject, case, **units)]


def subject_and_case(job: Job, load: LoadResult) -> tuple[Any, Loads]:
    """What a force model takes, to draw one load."""
    assert job.loads
    subject = job.in_situation(job.registry.situations[load.situation]).subject
    return subject, job.loads.take(slice(load.index, load.index + 1))


def figure_of_check(
    result: Result, load: LoadResult | None, check: CheckResult, loads: Sequence[LoadResult]
) -> Figure | None:
    draw = view_of(result).check
    figure = draw(result, load, check, loads) if draw else None
    return figure and _worded(result, figure)


def _worded(result: Result, figure: Figure) -> Figure:
    return Figure(figure.svg, result.job.units.worded(figure.caption))
