"""Tells of a shallower anchor that is stronger: near edges, more depth can lose resistance."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from attrs import evolve

from anchorcalc import (
    AnchorContext,
    AnchorTrials,
    CheckResult,
    InputError,
    LoadResult,
    Message,
    Result,
    Summary,
    format_number,
    format_utilisation,
    hookimpl,
    run,
    vary,
)
from anchorcalc_plugins.paper.findings import all_checks

#: The checks whose body of concrete widens with the depth, and the symbol of its reach.
_REACHES = {
    "tension.bond": ("c_cr_Np",),
    "tension.cone": ("c_cr_N",),
    "tension.splitting": ("c_cr_sp",),
    "shear.pryout": ("c_cr_N", "c_cr_Np"),
}
#: A depth that fails too is worth telling of from this gain.
_WORTHWHILE = 1.03


def shallower(c: AnchorContext, result: Result) -> dict[str, Any] | None:
    """Only a design that fails where an edge cuts such a body costs any search."""
    if result.verdict != "fail" or not c.subject.geometry.edges or np.ndim(c.subject.h_ef):
        return None
    edge = float(c.subject.geometry.least_edge_distance)
    cut = [
        (load, check)
        for load, check in result.envelope
        if check.id in _REACHES and check.utilisation and _reach(check) > edge
        if check.status == "fail" or _fails_with_others(load)
    ]
    if not cut:
        return None
    load, weak = max(cut, key=lambda entry: entry[1].utilisation or 0)
    if not (depth := _best_depth(c, result)):
        return None
    try:
        other = run(vary(result.job, {"anchor.h_ef": depth}), summaries=False)
    except InputError:
        return None
    strong = other.loads[load.index].check(weak.id, **weak.labels)
    if not (_is_better(other, result) and 0 < (strong.utilisation or 0) < (weak.utilisation or 0)):
        return None
    reason, h_ef = _why(weak, strong.in_SI, edge), float(c.subject.h_ef)
    outcome = {"pass": "passes", "fail": "still fails"}.get(other.verdict, "fails no check")
    c.warn(
        Message(
            "A shallower anchor is stronger here: at h_ef = {depth:g mm}, not {h_ef:g (mm)}, the "
            "design {outcome}, at utilisation {utilisation}. {reason}",
            depth=depth,
            h_ef=h_ef,
            outcome=outcome,
            utilisation=format_utilisation(other.utilisation),
            reason=reason,
        )
    )
    rating = {"verdict": other.verdict, "utilisation": other.utilisation}
    return {"h_ef": depth, **rating, "check": weak.id, "reason": reason}


def _fails_with_others(load: LoadResult) -> bool:
    return any(one.id == "interaction.concrete" and one.status == "fail" for one in load.checks)


def _reach(check: CheckResult) -> float:
    values: Mapping[str, float] = check.values
    return max(values.get(symbol, 0.0) for symbol in _REACHES[check.id])


def _best_depth(c: AnchorContext, result: Result) -> float | None:
    """The nearest that the governing cases pass, or else the strongest; all in one run."""
    from .depths import other_depths

    depths = np.array(
        [depth for depth in other_depths(c.subject, c.units) if depth < c.subject.h_ef], float
    )
    if not len(depths):
        return None
    trials, anchor = AnchorTrials(result.job), c.subject.design.anchor
    catalog, cases = c.product.catalog, np.array(sorted(result.loads.governing))
    try:
        if catalog and "h_ef" in catalog.articles[0]:  # each depth is an article of its own
            anchors = np.array([trials.add(evolve(anchor, h_ef=h)) for h in depths.tolist()])
        else:
            anchors = np.full(len(depths), trials.add(anchor))
    except InputError:
        return None
    rows = np.repeat(np.arange(len(depths)), len(cases))
    found = trials.run(anchors[rows], depths[rows], np.tile(cases, len(depths)))
    highest = np.where(found.ruled_out, np.inf, found.utilisation).reshape(len(depths), -1).max(1)
    best = int(np.maximum(highest, 1).argmin())
    return float(depths[best]) if _is_gain(highest[best], result) else None


def _is_gain(utilisation: float, result: Result) -> bool:
    now = result.utilisation or 0
    return utilisation <= 1 < now or utilisation * _WORTHWHILE < now


def _is_better(other: Result, result: Result) -> bool:
    """A utilisation that falls because a check drops out is no gain."""
    return _is_gain(other.utilisation or np.inf, result) and _gaps(other) <= _gaps(result)


def _gaps(result: Result) -> set[str]:
    outright = {check.id for check in result.checks if check.status == "fail"}
    return outright | {check.id for check in all_checks(result) if check.status == "not-verified"}


def _why(weak: CheckResult, strong: CheckResult, edge: float) -> str:
    less, more = (Message("{R:.4g kN}", R=one.resistance or 0) for one in (weak, strong))
    if _reach(weak) <= _reach(strong):
        return Message(
            "At the lesser depth, {weak} resists {more}, not {less}.",
            weak=weak.id,
            more=more,
            less=less,
        )
    wide, narrow = (
        Message("{c:g mm}", c=float(format_number(_reach(one)))) for one in (weak, strong)
    )
    return Message(
        "The deeper anchor needs {wide} of concrete around it, not {narrow}, and an edge "
        "is {edge:g mm} away. More is cut off than the depth gains: {weak} resists "
        "{less}, not {more}.",
        wide=wide,
        narrow=narrow,
        edge=edge,
        weak=weak.id,
        less=less,
        more=more,
    )


@hookimpl
def anchorcalc_summaries() -> Iterator[Summary]:
    yield Summary(id="shallower", kinds="anchors", compute=shallower, units={"h_ef": "mm"})
