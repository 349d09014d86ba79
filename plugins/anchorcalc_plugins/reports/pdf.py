"""The calculation as a PDF."""

from collections.abc import Iterator, Mapping, Sequence

from anchorcalc import Report, Result, hookimpl


def render(results: Sequence[Result], refused: Mapping[str, str]) -> bytes:
    from . import writing

    return writing.render("pdf", results, refused)


@hookimpl
def anchorcalc_reports() -> Iterator[Report]:
    yield Report(id="pdf", render=render)
