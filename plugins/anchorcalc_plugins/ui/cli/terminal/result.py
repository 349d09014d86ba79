"""One result in a terminal."""

from collections.abc import Iterable, Iterator, Mapping

from rich.console import RenderableType
from rich.text import Text

from anchorcalc import (
    CheckResult,
    Result,
    format_expression,
    format_number,
    format_utilisation,
)
from anchorcalc_plugins.paper.findings import (
    by_reason,
    entries,
    is_worked,
    leading_load,
    worst_nodes,
)
from anchorcalc_plugins.paper.models import (
    forces_by_model,
    governing_model,
    premise_of,
    utilisations_of,
)
from anchorcalc_plugins.paper.verdicts import status_of, verdict_of
from anchorcalc_plugins.paper.words import (
    answers_of,
    as_put_in,
    caveat_of,
    check_of,
    load_name,
    name_of_case,
    needs_of,
    nodes_served,
    reason_of,
    statements_of,
)

from .console import STYLES, bar, bullets, heading, plain_table, show, status_text, text

_MOST_LOADS = 10
_MOST_NODES = 40
_RANGES = {"delta_N": "Range of N", "delta_V": "Range of V"}


def show_result(
    result: Result, *, every_load: bool = False, formulas: bool = False, asked: Iterable[str] = ()
) -> None:
    """`asked` are answers to the user's further questions, which follow the verdict."""
    show(
        *_title(result),
        *_checks(result),
        *_open_checks(result),
        *bullets("Needed", (f"{c.name}: {c.reason}" for c in needs_of(result)), "bold"),
        *_nodes(result, every_load),
        *_loads(result, every_load),
        *_forces(result),
        *(_workings(result) if formulas else ()),
        *bullets("Assumed", result.assumptions),
        *bullets("Not checked", result.not_checked),
        *bullets("Warnings", result.warnings, "yellow"),
        Text(""),
        _verdict(result),
        *map(text, asked),
    )


def _title(result: Result) -> Iterator[RenderableType]:
    job = result.job
    yield text(result.name or job.kind.title, "bold")
    yield text(f"{job.method.title}; annex: {job.annex.title}", "dim")
    yield from map(text, statements(statements_of(result) | answers_of(result)))
    if others := [str(plugin) for plugin in result.plugins if not plugin.bundled]:
        yield text(f"With the third-party plugins {', '.join(others)}")
    if file := result.library:
        yield text(f"With the library file {file.name}, SHA-256 {file.fingerprint[:16]}")
    yield Text("")
    yield _verdict(result)


def statements(by_id: Mapping[str, str]) -> Iterator[str]:
    return (f"{key.replace('_', ' ').capitalize()}: {content}" for key, content in by_id.items())


def _verdict(result: Result) -> Text:
    verdict = status_text(verdict_of(result))
    line = text(f" {verdict.plain.upper()} ", f"bold reverse {verdict.style}")
    highest = f"utilisation {format_utilisation(result.utilisation)}: " * bool(result.governing)
    reason = "; ".join(filter(None, [reason_of(result), premise_of(result)]))
    line = Text.assemble(line, text(f" {highest}{reason}"))
    if utilisations := utilisations_of(result):
        line.append("\n").append(text(f" {utilisations}"))
    if caveat := caveat_of(result):
        line.append("\n").append(text(f" But {caveat}", f"bold {STYLES['fail']}"))
    return line


def _checks(result: Result) -> Iterator[RenderableType]:
    groups: dict[str | None, list[tuple[object, ...]]] = {}
    several = len(result.job.models) > 1
    for load, check in entries(result):
        if check.status != "not-required":
            forces = ""
            if check.action is not None and check.resistance is not None:
                forces = (
                    f"{format_number(check.action)} / {format_number(check.resistance, check.unit)}"
                )
            name = load_name(load) if load and len(result.loads) > 1 and check.utilisation else ""
            row = check.name, bar(check.utilisation, check.status), status_text(status_of(check))
            where = *[governing_model(check)] * several, name
            groups.setdefault(load.situation if load else None, []).append((*row, forces, *where))
    rows: list[tuple[object, ...]] = []
    # A situation may have a check of the same name as one of the design, such as `approval`.
    names = [row[0] for group in groups.values() for row in group]
    for situation, group in groups.items():
        if len(result.loads.checkers) > 1 or len(set(names)) < len(names):
            rows += [(heading(situation or "any load"),)]
        rows += group
    header = ["Check", "Utilisation", "", "Action / resistance", *["Model"] * several]
    header += ["Load" * (len(result.loads) > 1)]
    yield Text("")
    yield plain_table(header, rows, right=[1, 3])
    made = {check.name for _, check in entries(result) if is_worked(check)}
    if rest := [name for _, check in entries(result) if (name := check.name) not in made]:
        yield text(f"Not required: {', '.join(dict.fromkeys(rest))}", "dim")


def reasons(checks: Iterable[CheckResult]) -> Iterator[str]:
    """Each reason once, after the checks that give it."""
    for reason, found in by_reason(checks).items():
        yield f"{', '.join(check.name for check in found)}: {reason}"


def _open_checks(result: Result) -> Iterator[RenderableType]:
    for status, title in ("fail", "Fails"), ("not-verified", "Not verified"):
        lines = reasons(check for _, check in entries(result) if check.status == status)
        yield from bullets(title, lines, STYLES[status])


def _nodes(result: Result, every_node: bool) -> Iterator[RenderableType]:
    nodes = worst_nodes(result)
    if len(nodes) < 2:
        return
    shown = nodes if every_node else nodes[:_MOST_NODES]
    rows = [
        (
            node["node"],
            bar(node["utilisation"], node["verdict"]),
            status_text(node["verdict"]),
            node["governing"]["load"],
            check_of(node["governing"]),
        )
        for node in shown
    ]
    cut = len(shown) < len(nodes)
    yield heading(f"The worst {len(shown)} of {len(nodes):,} nodes" if cut else "Nodes")
    yield plain_table(["Node", "Utilisation", "", "Governing load", "Check"], rows, right=[1])
    yield text(nodes_served(result), STYLES[result.verdict])


def _loads(result: Result, every_load: bool) -> Iterator[RenderableType]:
    loads, count = result.job.shown_loads, len(result.loads)
    if loads is None or count < 2:
        return
    cases: Iterable[int] = range(count)
    title = "Loads"
    if count > _MOST_LOADS and not every_load:
        cases, title = (
            result.loads.worst(_MOST_LOADS),
            f"The worst {_MOST_LOADS} of {count:,} loads",
        )
    headings = loads.headings
    keys = [key for key in loads.components if key != "sustained" and loads[key].any()]
    rows = [
        (
            name_of_case(loads.name(i), loads["node"][i], headings[i]),
            *(format_number(loads[key][i]) for key in keys),
            format_utilisation(result.loads.utilisations[i]),
            status_text(result.loads.verdict(i)),
        )
        for i in cases
    ]
    yield heading(title)
    yield plain_table(["", *keys, "Utilisation", ""], rows, right=range(1, len(keys) + 2))


def _forces(result: Result) -> Iterator[RenderableType]:
    load = leading_load(result)
    if load is None or "anchors" not in load.forces:
        return
    each = {m: found for m, found in forces_by_model(result, load).items() if "anchors" in found}
    names = {model: f" {model}" * (len(each) > 1) for model in each}
    further = [key for key in ("Vx", "Vy", *_RANGES) if key in load.forces["anchors"][0]]
    rows = [
        (
            i + 1,
            *(f"{anchor[key]:g}" for key in "xy"),
            *(_force(found["anchors"][i]["N"]) for found in each.values()),
            *(_force(anchor[key]) for key in further),
        )
        for i, anchor in enumerate(load.forces["anchors"])
    ]
    header = ["Anchor", "x", "y", *(f"N{name}" for name in names.values())]
    header += [_RANGES.get(key, key) for key in further]
    unit = result.job.units.unit("kN")
    yield heading(f"Anchor forces in {unit}, {load_name(load)}")
    yield plain_table(header, rows, right=range(len(header)))
    if any(found.get("compression") for found in each.values()):
        forces = (
            f"{_force(found.get('compression'))} {unit}{names[m]}" for m, found in each.items()
        )
        yield text(f"Compression under the plate: {', '.join(forces)}")


def _force(force: float | None) -> str:
    return "-" if force is None else f"{round(force, 2) + 0.0:.2f}"


def _workings(result: Result) -> Iterator[RenderableType]:
    for load, check in entries(result):
        where = "".join(f", {p}" for p in (load and load_name(load), governing_model(check)) if p)
        yield heading(f"{check.name}: {check.title} ({check.clause}){where}")
        if not is_worked(check):
            yield text(f"Not required: {check.reason}", "dim")
            continue
        rows, put_in = [], as_put_in(check)
        for step in check.steps:
            is_last = step.symbol == "utilisation"
            parts = [
                format_utilisation(step.shown) if is_last else format_number(step.shown, step.unit)
            ]
            if step.expression is not None:
                parts[:0] = (format_expression(step.expression, numbers=n) for n in (False, True))
            if twin := put_in.get(step.symbol):
                parts.insert(-1, format_number(twin.shown, twin.unit))
            origin = step.clause or (step.source and step.source.reference) or step.meaning
            rows.append((step.symbol, "= " + " = ".join(dict.fromkeys(parts)), text(origin, "dim")))
        yield plain_table(["", "", ""], rows, right=[0])
