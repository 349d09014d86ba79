"""Names for checks and loads. This module needs no rich."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from operator import attrgetter
from typing import Any

from anchorcalc import Catalog, CheckResult, LoadResult, Message, Result, Step

from .findings import all_checks
from .language import Verbatim, current
from .verdicts import NO_LOAD

_OF_THE_LOAD = ("load", "index", "situation", "node")


def check_of(governing: Mapping[str, Any]) -> str:
    """The same name, from a `governing` entry of plain data."""
    return " ".join(value for key, value in governing.items() if key not in _OF_THE_LOAD)


def load_name(load: LoadResult) -> str:
    return name_of_case(load.name, load.node, load.angle)


def name_of_case(name: str, node: str, angle: float | None) -> str:
    if not isinstance(name, Message):
        # Only the factors of a combination, as in "1.35·Dead", follow the language.
        name = Verbatim(re.sub(r"[\d.]+·", lambda factor: current().number(factor[0]), name))
    name = Message("{name} at node {node}", name=name, node=Verbatim(node)) if node else name
    if angle is None or math.isnan(angle):
        return name
    return Message("{name} towards {angle:g}°", name=name, angle=round(angle, 1) % 360)


def reason_of(result: Result, name: Callable[[CheckResult], str] = attrgetter("name")) -> str:
    """The governing check and load, and whatever else keeps the design from passing."""
    parts = []
    if result.governing:
        load, check = result.governing
        situation = f" ({load.situation})" * (len(result.loads.checkers) > 1)
        parts.append(f"{name(check)}, {load_name(load)}{situation}")
    checks = all_checks(result)
    outright = [c for c in checks if c.status == "fail" and c.utilisation is None]
    unverified = [c for c in checks if c.status == "not-verified"]
    for words, found in ("fails", outright), ("not verified", unverified):
        if found:
            parts.append(f"{words}: {', '.join(dict.fromkeys(map(name, found)))}")
    return "; ".join(parts)


def as_put_in(check: CheckResult) -> dict[str, Step]:
    """By their symbols, the steps that formulas take in other units than the design's."""

    def named(expression: Any) -> Iterator[Step]:
        if isinstance(expression, Step):
            yield expression
        for operand in getattr(expression, "operands", ()):
            yield from named(operand)

    own = {step.symbol: step for step in check.steps}
    taken = (inner for step in check.steps for inner in named(step.expression))
    return {
        step.symbol: step
        for step in taken
        if (shown := own.get(step.symbol))
        and shown.number == step.number
        and shown.unit != step.unit
    }


def product_name(catalog: Catalog, *size: str) -> str:
    return Message.joined(" ", [Message.joined(" ", [catalog.maker, catalog.name]), *size])


def caveat_of(result: Result) -> str:
    """What must be read with the verdict, wherever that is shown."""
    return str(result.summaries.get("caveat", ""))


def statements_of(result: Result) -> dict[str, str]:
    """The summaries in words, but for those beside the verdict and what a caveat repeats."""
    told = ["premise", *(("caveat", "cross_check") if caveat_of(result) else ())]
    return {k: v for k, v in result.summaries.items() if isinstance(v, str) and k not in told}


def answers_of(result: Result) -> dict[str, str]:
    """By the id of its summary, each that this design has."""
    summaries = result.job.registry.summaries_of(result.job.method)
    texts = {
        one.id: result.ask(one.id) if one.on_request else result.summaries.get(one.id)
        for one in summaries
        if one.is_answer
    }
    return {id_: text for id_, text in texts.items() if isinstance(text, str)}


def needs_of(result: Result) -> list[CheckResult]:
    """The checks that only say what is needed, each in the case that needs the most."""
    found = all_checks(result)
    needy = sorted((check for check in found if check.need), key=lambda check: check.need or 0)
    most = {check.name: check for check in needy}
    return [check for check in found if most.get(check.name) is check]


def nodes_served(result: Result) -> str:
    """Whether one detail serves all the nodes, if there are several."""
    counts = Counter(node["verdict"] for node in result.summaries.get("nodes", ()))
    if counts.total() < 2:
        return ""
    if result.summaries.get("serves_all_nodes"):
        return Message("This detail serves all {total:,} nodes.", total=counts.total())
    text = "This detail is not shown to serve all {total:,} nodes: {tally}."
    if counts["fail"]:
        text = "This detail does not serve all {total:,} nodes: {tally}."
    return Message(text, total=counts.total(), tally=tally(counts))


def tally(counts: Mapping[str, int]) -> str:
    """As in "2 fail, 5 pass"."""
    order = "refused", "fail", "incomplete", "pass", NO_LOAD
    found = {verdict.replace("-", " "): counts.get(verdict) for verdict in order}
    each = (Message("{n:,} {verdict}", n=n, verdict=verdict) for verdict, n in found.items() if n)
    return Message.joined(", ", each)
