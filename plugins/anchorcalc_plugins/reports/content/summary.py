"""Several designs in one table, the worst first."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from attrs import asdict

from anchorcalc import Message, Result
from anchorcalc_plugins.paper.blocks import (
    Block,
    Bullets,
    Column,
    Heading,
    Panel,
    Paper,
    Styled,
    Table,
    Text,
    Utilisation,
)
from anchorcalc_plugins.paper.findings import GRAVITY, entries, gravity
from anchorcalc_plugins.paper.language import Verbatim
from anchorcalc_plugins.paper.models import models_of
from anchorcalc_plugins.paper.verdicts import verdict_of
from anchorcalc_plugins.paper.words import caveat_of, tally

from ..project import Project, project_of
from .changes import changes_of, effect, is_strengthened, stated
from .common import check_title, footer, joined, load_name, status, title
from .facts import reliance
from .front import headline, reasons, title_block


def worst_first(results: Sequence[Result]) -> list[Result]:
    return sorted(results, key=lambda r: (-GRAVITY[r.verdict], -(r.utilisation or 0)))


def summary(
    results: Sequence[Result], refused: Mapping[str, str], before: Mapping[Result, Result]
) -> Paper:
    """`before` holds what a design gave without the changes of this run."""
    ordered = worst_first(results)
    verdicts = ["refused"] * len(refused) + [verdict_of(result) for result in ordered]
    whole = "incomplete" if refused and "fail" not in verdicts else verdict_of(ordered[0])
    lines: list[Text] = [
        Message("{count} designs: {tally}.", count=len(verdicts), tally=tally(Counter(verdicts)))
    ]
    if doubted := sum(bool(caveat_of(result)) for result in results):
        text = "Failing by the standard, though not by their method: {count}, marked ! below."
        lines.append(Styled(Message(text, count=doubted), "fail"))
    if stronger := sum(is_strengthened(was, now) for now, was in before.items()):
        text = "Strengthened by the change, and so not as in their files: {count}."
        lines.append(Styled(Message(text, count=stronger), "incomplete"))
    blocks = [
        *title_block(shared_project(results)),
        headline(whole, lines),
        *stated(results),
        *(
            Panel(Message("Refused: {file}", file=file), [message], "fail")
            for file, message in refused.items()
        ),
        _table(ordered),
        *_before_and_after(ordered, before),
        *_remarks(ordered),
        reliance(results),
    ]
    bases = dict.fromkeys(
        Message("{method}, annex: {annex}", method=r.job.method.title, annex=r.job.annex.title)
        for r in results
    )
    return Paper("Summary of designs", blocks, Message.joined("  ·  ", bases), footer(results))


def _before_and_after(
    results: Sequence[Result], before: Mapping[Result, Result]
) -> Iterator[Block]:
    if not before:
        return
    yield Heading("Before and after the change", 2)
    columns = [Column("Design", 3), Column("Change", 4), Column("Before", right=True), Column()]
    columns += [Column("After", right=True), Column(), Column(share=2)]
    rows: list[Sequence[Text]] = []
    for result in results:
        was = before.get(result)
        style = "fail" if result.verdict == "fail" else "incomplete"
        rows.append(
            (
                title(result),
                joined(changes_of(result, was), "; "),
                *(_state(was) if was else (None, Styled("refused", "fail"))),
                *_state(result),
                Styled(effect(was, result) if was else "", style),
            )
        )
    yield Table(columns, rows)


def _state(result: Result) -> tuple[Text, Text]:
    return Utilisation(result.utilisation, result.verdict), status(verdict_of(result))


def shared_project(results: Sequence[Result]) -> Project:
    first, *others = (asdict(project_of(result)) for result in results)
    return Project(
        **{key: first[key] for key in first if all(o[key] == first[key] for o in others)}
    )


def deciding(result: Result) -> tuple[str, str]:
    """The check that gives the verdict, and its load."""
    if not (found := entries(result)):
        return "", ""
    load, check = max(found, key=lambda entry: gravity(entry[1]))
    # The utilisation beside it is then that of another check.
    why = {"fail": "not met", "not-verified": "not verified"}.get(check.status, "")
    parts = check_title(check), why * (check.utilisation is None)
    return Message.joined(": ", filter(None, parts)), load_name(load)


def with_models(result: Result) -> tuple[Text, str]:
    """The same, and after the check what the force models give, or what is presumed of them."""
    (check, load), models = deciding(result), models_of(result)
    return (
        check,
        Styled(Message(" ({models})", models=models), "muted"),
    ) if models else check, load


def concerns(result: Result) -> list[str]:
    """What a verdict and a utilisation do not tell."""
    lines = reasons(c for _, c in entries(result) if c.status in ("fail", "not-verified"))
    lines = [*filter(None, [caveat_of(result)]), *lines]
    lines += result.job.loads.warnings if result.job.loads else ()
    return [*lines, *result.accepted]


def file_of(result: Result) -> str:
    return Verbatim(Path(file).as_posix() if (file := result.job.document.file) else "")


def _table(results: Sequence[Result]) -> Table:
    columns = [Column("Design", 3), Column("File", 2), Column("Governing check", 3)]
    columns += [Column("Load", 2), Column("Utilisation", right=True), Column("Verdict")]
    one_folder = len({file_of(result).rpartition("/")[0] for result in results}) == 1
    rows = [
        (
            title(result),
            Styled(Path(file_of(result)).name if one_folder else file_of(result), "muted"),
            *with_models(result),
            Utilisation(result.utilisation, result.verdict, bar=True),
            (status(verdict_of(result)), Styled(" !" * bool(caveat_of(result)), "fail")),
        )
        for result in results
    ]
    return Table(columns, rows)


def _remarks(results: Sequence[Result]) -> Iterator[Block]:
    remarks: list[Block] = []
    for result in results:
        if lines := concerns(result):
            remarks += [Heading(title(result), 3, file_of(result)), Bullets(lines)]
    if remarks:
        yield Heading("Not met, not verified, doubtful, or accepted outside the standard", 2)
        yield from remarks
    if unchecked := list(dict.fromkeys(text for result in results for text in result.not_checked)):
        yield Heading("Not checked, in some or all of the designs", 2)
        yield Bullets(unchecked)
