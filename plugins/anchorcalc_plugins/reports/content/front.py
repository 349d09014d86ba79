"""Page one, which stands alone."""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import accumulate

from attrs import asdict

from anchorcalc import CheckResult, Message, Result, format_number, format_utilisation
from anchorcalc_plugins.paper.blocks import (
    Beside,
    Block,
    Boxes,
    Bullets,
    Column,
    Heading,
    Panel,
    Paragraph,
    Styled,
    Table,
    Text,
    Utilisation,
)
from anchorcalc_plugins.paper.findings import Entry, by_reason, entries, gravity
from anchorcalc_plugins.paper.language import Verbatim, current, say
from anchorcalc_plugins.paper.models import governing_model, premise_of, utilisations_of
from anchorcalc_plugins.paper.verdicts import NO_LOAD, status_of, verdict_of
from anchorcalc_plugins.paper.words import caveat_of, needs_of, nodes_served, statements_of

from ..project import Project, project_of
from .changes import stated
from .common import (
    check_title,
    halves,
    heading_of,
    load_name,
    sentence,
    status,
    the_load,
    warnings_of,
)
from .facts import facts, reliance
from .figures import sketches
from .loading import components

#: In characters. More would crowd page one.
_LONGEST_WARNINGS = 900
_SIGNERS = {
    "designer": "Designed: name, date, signature",
    "checker": "Checked: name, date, signature",
    "approver": "Approved: name, date, signature",
}
_PLACE = {"client": "Client", "location": "Location"}
_ISSUE = {"company": "Company", "number": "Number", "revision": "Revision", "date": "Date"}


def page_one(result: Result) -> Iterator[Block]:
    yield from title_block(project_of(result))
    yield verdict(result)
    yield from facts(result)
    yield from stated([result])
    yield from alerts(result)
    yield from _warnings(result)
    if figures := sketches(result):
        yield Beside([[figure] for figure in figures])
    yield from statements(result)
    yield from _checks(result)
    if result.not_checked:
        yield Heading("Not checked", 3)
        yield Beside([[Bullets(half)] for half in halves(result.not_checked)])
    yield reliance([result])


def title_block(project: Project) -> Iterator[Block]:
    given = {key: Verbatim(text) for key, text in asdict(project).items() if text}
    with suppress(KeyError, ValueError):  # it may be absent, or a text such as "May 2026"
        given["date"] = Verbatim(current().date(datetime.date.fromisoformat(given["date"])))
    yield Boxes([("Project", given.get("name", "")), *_labelled(given, _PLACE)])
    if row := _labelled(given, _ISSUE):
        yield Boxes(row)
    yield Boxes([(label, given.get(key, "")) for key, label in _SIGNERS.items()], tall=True)
    if project.notes:
        yield Boxes([("Notes", given["notes"])])


def _labelled(given: Mapping[str, str], labels: Mapping[str, str]) -> list[tuple[str, str]]:
    return [(label, given[key]) for key, label in labels.items() if key in given]


def verdict(result: Result) -> Panel:
    lines: list[Text] = []
    if result.governing:
        load, check = result.governing
        highest = Message("Utilisation {highest}", highest=format_utilisation(result.utilisation))
        lines.append((Styled(highest, "bold"), ": ", check_title(check), " (", check.clause, ")"))
        situation = result.job.registry.situations[load.situation].title
        lines.append((the_load(load), " (", situation, "): ", components(result, load)))
    if served := nodes_served(result):
        lines.append(served)
    found = [check for _, check in entries(result)]
    if any(check.status == "fail" and (check.utilisation or 0) <= 1 for check in found):
        lines.insert(0, Styled("A requirement is not met: see below.", "fail"))
    elif result.verdict == "incomplete":
        lines.insert(
            0, Styled("Not shown to be safe: a required check was not made.", "incomplete")
        )
    elif verdict_of(result) == NO_LOAD:
        lines.append("The tests give a resistance. No load was given to compare with it.")
    lines = lines or ["Every required check is met." if result.verdict == "pass" else "See below."]
    if premise := premise_of(result):
        lines.append(("Premise: ", Styled(premise, "bold")))
    if utilisations := utilisations_of(result):
        lines.append(Styled(utilisations, "bold"))
    if caveat := caveat_of(result):
        lines.insert(0, Styled(Message("By the maker's method only. {but}", but=caveat), "fail"))
    return headline(verdict_of(result), lines)


def headline(verdict: str, lines: Sequence[Text]) -> Panel:
    return Panel(say(status(verdict).text).upper(), lines, verdict, large=True)


def alerts(result: Result) -> Iterator[Panel]:
    for name, title in ("fail", "Fails"), ("not-verified", "Not verified"):
        if lines := reasons(c for _, c in entries(result) if c.status == name):
            yield Panel(title, lines, name)
    if result.accepted:
        yield Panel("Accepted outside the standard", list(result.accepted.values()), "incomplete")


def reasons(checks: Iterable[CheckResult]) -> list[str]:
    """Each reason once, after the checks that give it."""
    return [
        Message.joined(": ", [Message.joined("; ", map(check_title, found)), sentence(reason)])
        for reason, found in by_reason(checks).items()
    ]


def statements(result: Result) -> Iterator[Panel]:
    for key, content in statements_of(result).items():
        yield Panel(heading_of(key), [content])
    if needs := reasons(needs_of(result)):
        yield Panel("Needed", needs)
    if rigid := result.ask("rigid_thickness"):
        yield Panel("Stiffness of the plate", [rigid["statement"]])


def _checks(result: Result) -> Iterator[Block]:
    worst: dict[str, Entry] = {}
    for load, check in sorted(entries(result), key=lambda entry: gravity(entry[1])):
        worst[check.id] = load, check
    ordered = [worst[id_] for id_ in dict.fromkeys(check.id for _, check in entries(result))]
    met = [c for _, c in ordered if c.status == "pass" and c.utilisation is None]
    rated = [(load, c) for load, c in ordered if c.status != "not-required" and c not in met]
    if rated:
        yield check_table(rated, with_loads=len(result.loads) > 1)
    if met := [c for c in met if status_of(c) == "pass" and not is_waived(result, c)]:
        label = Styled("Also met: " if rated else "Met: ", "bold")
        yield Paragraph((label, sentence(Message.joined("; ", map(check_title, met)))))


def is_waived(result: Result, check: CheckResult) -> bool:
    """With a departure accepted, the standard's scope is not met, though its check passes."""
    return check.id == "scope" and check.status == "pass" and bool(result.accepted)


def _warnings(result: Result) -> Iterator[Block]:
    others = [text for text in warnings_of(result) if text not in result.accepted]
    fitting = sum(length <= _LONGEST_WARNINGS for length in accumulate(map(len, others)))
    if fitting < len(others):
        others[fitting:] = [
            Message("{count} more: read them in the notes at the end.", count=len(others) - fitting)
        ]
    if others:
        yield Heading(Styled("Warnings", "incomplete"), 3)
        yield Bullets(others)


def check_table(found: Sequence[Entry], *, with_loads: bool) -> Table:
    with_models = any(governing_model(check) for _, check in found)
    columns = [Column("Check", 3), *[Column("Governing load", 2)] * with_loads]
    columns += [Column("Model")] * with_models
    columns += [Column(name, right=True) for name in ("Action", "Resistance", "Utilisation")]
    rows: list[Sequence[Text]] = [
        (
            check_title(check),
            *[_short(load_name(load))] * with_loads,
            *[governing_model(check)] * with_models,
            _force(check.action, check.unit),
            _force(check.resistance, check.unit),
            Utilisation(check.utilisation, check.status, bar=True),
            status(check.status),
        )
        for load, check in found
    ]
    return Table([*columns, Column()], rows)


def _short(name: str) -> str:
    """The table of loads has the whole name."""
    return name if len(name) <= 80 else f"{name[:79]}…"


def _force(number: float | None, unit: str) -> str:
    return "" if number is None else format_number(number, unit)
