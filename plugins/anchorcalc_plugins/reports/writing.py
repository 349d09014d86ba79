"""Writes a paper in its project's language, and on its office's letterhead."""

from collections.abc import Callable, Mapping, Sequence

from attrs import evolve

from anchorcalc import Result
from anchorcalc_plugins.paper.blocks import Letterhead, Paper
from anchorcalc_plugins.paper.language import (
    ENGLISH,
    Translator,
    Verbatim,
    current,
    is_chosen,
    reworded,
    speaking,
    translated,
)

from . import writers
from .content import USUAL, Wishes, calculation, flat_table, workbook
from .content.names import with_names
from .logo import read_logo
from .project import Project, project_of

_PAPERS = {"pdf": calculation, "html": calculation, "xlsx": workbook, "csv": flat_table}


def render(
    format: str, results: Sequence[Result], refused: Mapping[str, str], wishes: Wishes = USUAL
) -> bytes:
    """A format that another plugin gives is left to that, which knows no wishes."""
    if format not in _PAPERS:
        return results[0].job.registry.reports[format].render(results, refused)
    return write(format, results, lambda: _PAPERS[format](results, refused, wishes))


def write(format: str, results: Sequence[Result], make: Callable[[], Paper]) -> bytes:
    """The first design that names a language, a logo or an address gives it to all."""
    projects = [project_of(result) for result in results]
    language = next((project.language for project in projects if project.language), ENGLISH)
    with speaking(current() if is_chosen() else Translator.of(language, results[0].job.registry)):
        pairs = zip(results, projects, strict=True)
        head = next((_letterhead(*pair) for pair in pairs if pair[1].logo or pair[1].address), None)
        in_US = all(result.job.units.name == "US" for result in results)
        paper = evolve(make(), letterhead=head, size="letter" if in_US else "A4")
        if _PAPERS.get(format) is calculation:
            paper = reworded(paper, with_names)
        return writers.write(translated(paper), format)


def _letterhead(result: Result, project: Project) -> Letterhead:
    lines = [*filter(None, [project.company]), *(project.address or "").splitlines()]
    path = project.logo and result.job.document.path("project.logo", project.logo)
    return Letterhead(read_logo(path) if path else "", [Verbatim(line) for line in lines])
