"""Each check as a hand calculation, from its record."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import count

from anchorcalc import CheckResult, LoadResult, Message, Result, Source, Step, format_expression
from anchorcalc_plugins.paper.blocks import (
    Beside,
    Block,
    Column,
    Equation,
    Figure,
    Heading,
    Paragraph,
    Styled,
    Table,
    Text,
    Utilisation,
    Working,
)
from anchorcalc_plugins.paper.findings import Entry, gravity, is_worked
from anchorcalc_plugins.paper.mathematics import equation, quantity, statement, symbol
from anchorcalc_plugins.paper.models import governing_model
from anchorcalc_plugins.paper.verdicts import status_of
from anchorcalc_plugins.paper.words import as_put_in

from .common import Sources, check_title, halves, joined, sentence, status, the_load
from .figures import figure_of_check
from .front import check_table, is_waived

Cite = Callable[[Source], str]
#: So few fit beside a figure.
_FEW_STEPS = 8
_WAIVED = Styled("Accepted outside the standard", "incomplete")
_PREFACE = (
    "Each check is worked once, for the case that governs it. In formulas, plain numbers are in "
    "{base}. Rounding is for print only."
)
_OTHER_UNITS = (
    " The method is written for {own} units, so numbers are put in as those, and each result is "
    "converted. What is put in is shown in both."
)


def verification(
    result: Result, loads: Sequence[LoadResult], sources: Sources, chapter: int
) -> Iterator[Block]:
    groups: dict[str, list[Entry]] = {}
    for governing, check in result.envelope:
        situation = result.job.registry.situations[governing.situation]
        title: str = Message("Design situation: {title}", title=situation.title)
        groups.setdefault(title, []).append((governing, check))
    if result.checks:
        groups["Conditions that depend on no load"] = [(None, check) for check in result.checks]
    own = result.job.method.units
    preface = Message(_PREFACE, base="N and mm" if own == "SI" else "lb and inches")
    other = Message(_OTHER_UNITS, own=own) if own != result.job.units.name else None
    yield Paragraph((preface, other), leads=True)
    numbers = (f"{chapter}.{i}" for i in count(1))
    earlier: dict[Equation, str] = {}
    for i, (title, found) in enumerate(groups.items()):
        made = _in_order([entry for entry in found if is_worked(entry[1])])
        if i or len(result.loads.checkers) > 1:
            yield Heading(title)
        rated = [entry for entry in made if not (entry[1].need or is_waived(result, entry[1]))]
        if len(result.loads) > 1 and found[0][0] and rated:
            yield check_table(rated, with_loads=True)
        for (load, check), number in zip(made, numbers, strict=False):
            outcome = _WAIVED if is_waived(result, check) else outcome_of(check)
            yield from _heading(number, load if len(result.loads) > 1 else None, check, outcome)
            figure = figure_of_check(result, load, check, loads)
            yield from working(check, sources.cite, figure, earlier)
            earlier = dict.fromkeys(_equations(check, sources.cite).values(), number) | earlier
        yield from _not_required([e for e in found if not is_worked(e[1])], loads)


def _in_order(found: Sequence[Entry]) -> list[Entry]:
    """Of the repeats of one check, such as its edges, the gravest comes first."""
    ids = [check.id for _, check in found]
    gravest_first = sorted(found, key=lambda entry: gravity(entry[1]), reverse=True)
    return sorted(gravest_first, key=lambda entry: ids.index(entry[1].id))


def _heading(
    number: str, load: LoadResult | None, check: CheckResult, outcome: Text
) -> Iterator[Block]:
    anchor = "" if check.anchor is None else Message("anchor {number}", number=check.anchor + 1)
    where = Message.joined("  ·  ", filter(None, [governing_model(check), anchor, check.clause]))
    aside = Styled(where, "muted"), "    ", outcome
    yield Heading((f"{number}  ", check_title(check)), 2, aside)
    if load:
        yield Paragraph(Styled(the_load(load), "muted"), leads=True)


def outcome_of(check: CheckResult) -> Text:
    if check.need:
        return None
    return Utilisation(check.utilisation, status_of(check)), "  ", status(status_of(check))


def _not_required(found: Sequence[Entry], loads: Sequence[LoadResult]) -> Iterator[Block]:
    rows = []
    for first, check in found:
        # One case may have no tension, and another too little: neither reason holds for all.
        alike = (load for load in loads if first and load.situation == first.situation)
        others = (
            c.reason
            for load in alike
            for c in load.checks
            if c.id == check.id and c.labels == check.labels
        )
        reasons = joined(dict.fromkeys([*others, check.reason]), "; in other cases, ")
        rows.append((check_title(check), Styled(check.clause, "muted"), reasons))
    if rows:
        yield Heading("Not required, or left out", 2)
        yield Table([Column(share=4), Column(share=2.5), Column(share=6)], rows)


def working(
    check: CheckResult,
    cite: Cite = lambda source: source.reference,
    figure: Figure | None = None,
    earlier: Mapping[Equation, str] | None = None,
) -> Iterator[Block]:
    """What is given, then each formula in order. Steps that lack a value are left out.

    Of a formula that `earlier` has, with the same numbers, only the result is repeated.
    """
    if check.reason:
        label = Styled("Needed", "bold") if check.need else status(check.status)
        yield Paragraph((label, ": ", sentence(check.reason)))
    given = [s for s in check.steps if s.expression is None and not math.isnan(s.shown)]
    put_in = as_put_in(check)
    equations, repeated = [], defaultdict(list)
    for step, line in _equations(check, cite).items():
        if earlier and line in earlier and step.symbol != "utilisation" and len(line.sides) > 2:
            repeated[earlier[line]].append(statement(step))
        else:
            equations.append(line)
    rest: list[Block] = [
        Paragraph(
            (Styled(Message("As in {place}:  ", place=place), "muted"), joined(statements, ";   "))
        )
        for place, statements in repeated.items()
    ]
    rest += [Working(equations)] if equations else []
    if figure and len(check.steps) <= _FEW_STEPS:
        yield Beside([[_given(given, cite, put_in), *rest], [figure]])
        return
    if figure:
        yield Beside([[_given(given, cite, put_in)], [figure]])
    elif given and check.utilisation is None and len(check.steps) - len(given) < 2:
        yield Paragraph(joined(((statement(s), _cited(s, cite)) for s in given), ";   "))
    elif given:
        yield Beside([[_given(half, cite, put_in)] for half in halves(given)])
    yield from rest


def _equations(check: CheckResult, cite: Cite) -> dict[Step, Equation]:
    """In a series such as f_20, f_30, f_40, only the first shows the symbols."""
    equations, forms, put_in = {}, set(), as_put_in(check)
    for step in check.steps:
        unrated = step.symbol == "utilisation" and check.utilisation is None
        if step.expression is None or math.isnan(step.shown) or unrated:
            continue
        form = f"{step.symbol} = {format_expression(step.expression)}"
        if number := re.search(r"_\d+$", step.symbol):
            form = re.sub(rf"{number[0]}\b", "_i", form)
        is_new = not number or form not in forms
        equations[step] = equation(
            step, step.clause or _cited(step, cite), symbols=is_new, put_in=put_in.get(step.symbol)
        )
        forms.add(form)
    return equations


def _given(steps: Sequence[Step], cite: Cite, put_in: Mapping[str, Step]) -> Table:
    rows = [
        (
            symbol(step.symbol),
            joined(
                (quantity(s.shown, s.unit) for s in (step, put_in.get(step.symbol)) if s), " = "
            ),
            (Styled(step.meaning, "muted"), _cited(step, cite)),
        )
        for step in steps
    ]
    return Table([Column(), Column(), Column(share=1)], rows)


def _cited(step: Step, cite: Cite) -> Text:
    if step.source is None or step.source.origin == "input":
        return None
    marks = ["(default)"] if step.source.origin == "default" else []
    return Styled(Message.joined(" ", ["", *marks, cite(step.source)]), "muted")
