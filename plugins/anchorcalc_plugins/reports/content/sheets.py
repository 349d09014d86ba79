"""A result as tables of unrounded numbers, for spreadsheets."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from anchorcalc import CheckResult, Input, Key, LoadResult, Message, Result, format_expression
from anchorcalc_plugins.paper.blocks import (
    Block,
    Bullets,
    Column,
    Heading,
    Styled,
    Table,
    Text,
    Utilisation,
)
from anchorcalc_plugins.paper.findings import entries, is_worked
from anchorcalc_plugins.paper.language import ENGLISH, Verbatim, current
from anchorcalc_plugins.paper.models import (
    governing_model,
    model_title,
    models_of,
    premise_of,
)
from anchorcalc_plugins.paper.verdicts import status_of, verdict_of
from anchorcalc_plugins.paper.words import name_of_case

from ..project import project_of
from .basis import provenance, remarks, used_values
from .changes import changes_of, effect, stated
from .common import (
    MOST_LISTED,
    as_text,
    check_title,
    joined,
    listed_loads,
    load_name,
    status,
    title,
)
from .facts import reliance
from .front import alerts, is_waived, statements, title_block
from .further import further_results
from .inputs import inputs, named, own_words
from .loading import load_units
from .summary import concerns, deciding, file_of, worst_first

_CHECK = ["check", "title", "status", "action", "resistance", "unit", "utilisation"]
_CHECK += ["clause", "reason", "model"]


def _table(titles: Iterable[str], rows: Iterable[Sequence[Text]]) -> Table:
    return Table([Column(title) for title in titles], rows)


def sheets(result: Result) -> Iterator[Block]:
    yield from _summary(result)
    if loads := listed_loads(result):
        yield Heading("Loads")
        titles = [*_load_titles(result), "verdict", "utilisation", "highest check"]
        yield _table(titles, ([*load, *outcome] for load, outcome in _cases(result)))
        yield Heading("Checks")
        rows = ([*_named(load), *_check(result, check)] for load in loads for check in load.checks)
        yield _table(["load", "node", "situation", *_CHECK], rows)
    if anchors := [(x, i, a) for x in loads for i, a in enumerate(x.forces.get("anchors", ()), 1)]:
        yield Heading("Anchor forces")
        length, force = map(result.job.units.unit, ("mm", "kN"))
        titles = ["load", "node", "situation", "anchor", f"x [{length}]", f"y [{length}]"]
        titles += [_in(force, key) for key in ("N", "Vx", "Vy", "compression under the plate")]
        further = result.job.models[1:]
        titles += [_in(force, key, model) for model in further for key in ("N", "compression")]
        keys = "x", "y", "N", "Vx", "Vy"
        rows = (
            [*_named(x), i, *map(a.get, keys), x.forces.get("compression"), *_further(x, i - 1)]
            for x, i, a in anchors
        )
        yield _table(titles, rows)
    yield Heading("Working")
    yield _table(["check", "load", "symbol", "value", "unit", "formula", "from"], _steps(result))
    yield Heading("Inputs")
    rows = (
        [Key(i.key), own_words(i) or as_text(i.value), i.unit, as_text(i.is_default), _meaning(i)]
        for i in inputs(result)
    )
    yield _table(["key", "value", "unit", "default", "meaning"], rows)
    yield Heading("Sources")
    rows = (
        [
            Key(name),
            *((step.shown, step.unit) if step else (None, None)),
            source.reference,
            remarks(source),
        ]
        for name, step, source in used_values(result)
    )
    yield _table(["name", "value", "unit", "source", "remarks"], rows)
    yield from _notes(result)


def _in(unit: str, *words: str) -> str:
    return Message("{name} [{unit}]", name=Message.joined(", ", words), unit=unit)


def _meaning(entry: Input) -> Text:
    """The descriptions of keys are in English only."""
    return entry.meaning if current().id == ENGLISH else named(entry)[0]


def _further(load: LoadResult, anchor: int) -> Iterator[Text]:
    """The anchor's force and the compression, under each model but the first."""
    for found in load.forces.get("models", {}).values():
        yield found["anchors"][anchor]["N"] if "anchors" in found else None
        yield found.get("compression")


def every_check(result: Result) -> Table:
    """A row for each load as a whole, whose check is `all`, and one for each of its checks."""
    titles, worked = _load_titles(result), {load.index: load for load in listed_loads(result)}
    blank: list[Text] = [None] * len(titles)

    def whole(
        verdict: Text, utilisation: Text, highest: str | None = None, why: Text = None
    ) -> list[Text]:
        return [
            "all",
            highest and Message("highest: {check}", check=Key(highest)),
            verdict,
            None,
            None,
            None,
            utilisation,
            None,
            why,
            None,
        ]

    def rows() -> Iterator[list[Text]]:
        yield [*blank, *whole(verdict_of(result), result.utilisation, why=models_of(result))]
        yield from ([*blank, *_check(result, check)] for check in result.checks)
        for index, (load, outcome) in enumerate(_cases(result)):
            yield [*load, *whole(*outcome)]
            for check in worked[index].checks if index in worked else ():
                yield [*load, *_check(result, check)]

    return _table([*titles, *_CHECK], rows())


def designs(
    results: Sequence[Result], refused: Mapping[str, str], before: Mapping[Result, Result]
) -> Table:
    more = ["changed", "verdict before", "utilisation before", "effect"]
    more *= any(map(changes_of, results))
    rows: list[list[Text]] = [
        [file, None, "refused", None, None, None, message, None, *[None] * len(more)]
        for file, message in refused.items()
    ]
    rows += [
        [
            file_of(r),
            title(r),
            verdict_of(r),
            r.utilisation,
            *deciding(r),
            joined(concerns(r), " "),
            models_of(r),
            *_change(r, before.get(r))[: len(more)],
        ]
        for r in worst_first(results)
    ]
    titles = ["file", "name", "verdict", "utilisation", "check", "load", "remarks", "models"]
    return _table([*titles, *more], rows)


def _change(result: Result, before: Result | None) -> list[Text]:
    was = [verdict_of(before), before.utilisation, effect(before, result)] if before else [None] * 3
    return [joined(changes_of(result, before), "; "), *was]


def _summary(result: Result) -> Iterator[Block]:
    check, load = deciding(result)
    rows: list[Sequence[Text]] = [
        ("Verdict", status(verdict_of(result))),
        ("Utilisation", Utilisation(result.utilisation, result.verdict)),
        ("Governing check", check),
        ("Governing load", load),
        *[("Premise", premise_of(result))] * bool(premise_of(result)),
        *(
            (model_title(result, model), Utilisation(highest, "fail" if highest > 1 else "pass"))
            for model, highest in result.by_model.items()
        ),
    ]
    yield Table([Column(), Column()], rows)
    yield from title_block(project_of(result))
    yield from stated([result])
    yield from alerts(result)
    yield from statements(result)
    yield reliance([result])
    rows = [_check(result, check, *_named(load)) for load, check in entries(result)]
    yield _table([*_CHECK[:-1], "load", "node", "situation", _CHECK[-1]], rows)


def _load_titles(result: Result) -> list[str]:
    units = load_units(result)
    return ["load", "node", "situation", *(f"{k} [{units[k]}]" if units[k] else k for k in units)]


def _cases(result: Result) -> Iterator[tuple[list[Text], tuple[Text, Text, str]]]:
    """Each case's own cells, and its verdict and utilisation, without working it again."""
    if loads := result.job.shown_loads:
        columns = [loads[key] for key in ("node", "situation", *loads.components)]
        highest = result.loads.governing_checks(range(len(loads)))
        for i, (utilisation, *cells) in enumerate(
            zip(result.loads.utilisations, *columns, strict=True)
        ):
            verdict = result.loads.verdict(i)
            rated = Utilisation(float(utilisation), verdict)
            name = name_of_case(loads.name(i), "", None) if current().texts else loads.name(i)
            yield [name, *cells], (status(verdict), rated, " ".join(highest[i].values()))


def _named(load: LoadResult | None) -> list[Text]:
    if load is None:
        return [None] * 3
    return [name_of_case(load.name, "", None), Verbatim(load.node), load.situation]


def _check(result: Result, check: CheckResult, *where: Text) -> list[Text]:
    word = "accepted" if is_waived(result, check) else status_of(check)
    outcome = Styled(word, status_of(check)), check.action, check.resistance, check.unit
    rated = Utilisation(check.utilisation, check.status)
    notes = check.clause, check.reason, *where, governing_model(check)
    return [Key(check.name), check_title(check), *outcome, rated, *notes]


def _steps(result: Result) -> Iterator[list[Text]]:
    for load, check in entries(result):
        for step in check.steps if is_worked(check) else ():
            formula = "" if step.expression is None else format_expression(step.expression)
            origin = step.clause or (step.source and step.source.reference) or step.meaning
            place = Key(check.name), load_name(load)
            yield [*place, Key(step.symbol), step.shown, step.unit, Verbatim(formula), origin]


def _notes(result: Result) -> Iterator[Block]:
    yield Heading("Notes")
    lists = {"Warnings": result.warnings, "Assumed": result.assumptions}
    if len(result.loads) > MOST_LISTED:
        worked = "Checks and forces are given for the worst {most} cases and those that govern."
        lists["Limits"] = (Message(worked, most=MOST_LISTED),)
    for name, items in {**lists, "Not checked": result.not_checked}.items():
        if items:
            yield Heading(name, 2)
            yield Bullets(items)
    yield from further_results(result, most=None)
    yield Table([Column(), Column()], provenance(result))
