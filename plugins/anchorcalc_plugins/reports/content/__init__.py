"""What a report says, for one result or as a summary of several."""

from collections.abc import Mapping, Sequence
from functools import partial

from attrs import Factory, evolve, frozen

from anchorcalc import Result
from anchorcalc_plugins.paper.blocks import Block, Contents, EndOfPageOne, Heading, Paper
from anchorcalc_plugins.paper.language import in_terms, reworded

from . import sheets
from .basis import basis, notes
from .common import Sources, footer, listed_loads, subtitle, title
from .forces import governing_forces
from .front import page_one
from .further import further_results
from .loading import load_cases
from .schedule import schedule
from .short import page_two
from .summary import summary
from .values import checks_with_values
from .working import verification


@frozen(kw_only=True)
class Wishes:
    #: Two pages for each design, without the formulas.
    short: bool = False
    #: The summary with a schedule, and on pages also the contents and each design.
    bound: bool = False
    #: What each design gave without the changes of this run.
    before: Mapping[Result, Result] = Factory(dict)


USUAL = Wishes()


def calculation(
    results: Sequence[Result], refused: Mapping[str, str], wishes: Wishes = USUAL
) -> Paper:
    """To be read: page one, the inputs, the forces, and each check worked once."""
    one = _short if wishes.short else _full
    if wishes.bound:
        front = _with_schedule(results, refused, wishes)
        parts = [one(result) for result in results]
        return evolve(front, blocks=[*front.blocks, Heading("Contents"), Contents()], parts=parts)
    if len(results) > 1 or refused:
        return summary(results, refused, wishes.before)
    return one(results[0])


def _full(result: Result) -> Paper:
    sources, loads = Sources(result), listed_loads(result)
    chapters = {
        "Inputs": [*basis(result, sources)],
        "Loads": [*load_cases(result, loads)],
        "Forces": [*governing_forces(result)],
    }
    chapters["Verification"] = [
        *verification(result, loads, sources, 1 + sum(map(bool, chapters.values())))
    ]
    chapters |= {"Further results": [*further_results(result)], "Notes": [*notes(result)]}
    blocks = [*page_one(result), EndOfPageOne()]
    for number, name in enumerate(filter(chapters.get, chapters), 1):
        blocks += [Heading((f"{number}  ", name)), *chapters[name]]
    return _paper(result, blocks)


def _short(result: Result) -> Paper:
    blocks = [*page_one(result), EndOfPageOne(), *page_two(result), EndOfPageOne()]
    return _paper(result, blocks)


def _paper(result: Result, blocks: Sequence[Block]) -> Paper:
    paper = Paper(title(result), blocks, subtitle(result), footer([result]))
    terms = result.job.method.terms
    return reworded(paper, partial(in_terms, terms=terms)) if terms else paper


def _with_schedule(results: Sequence[Result], refused: Mapping[str, str], wishes: Wishes) -> Paper:
    paper = summary(results, refused, wishes.before)
    return evolve(paper, blocks=[*paper.blocks, *schedule(results, refused)])


def workbook(
    results: Sequence[Result], refused: Mapping[str, str], wishes: Wishes = USUAL
) -> Paper:
    """To be worked on: a table for each sheet."""
    if wishes.bound:
        return _with_schedule(results, refused, wishes)
    if len(results) > 1 or refused:
        return summary(results, refused, wishes.before)
    (result,) = results
    return Paper(title(result), [*sheets.sheets(result)], subtitle(result), footer(results))


def flat_table(
    results: Sequence[Result], refused: Mapping[str, str], wishes: Wishes = USUAL
) -> Paper:
    """One table and no more."""
    if len(results) > 1 or refused:
        return Paper("", [sheets.designs(results, refused, wishes.before)])
    (result,) = results
    has_loads = result.job.kind.load_model is not None
    return Paper("", [sheets.every_check(result) if has_loads else checks_with_values(result)])
