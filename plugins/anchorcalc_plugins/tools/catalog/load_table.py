"""What one anchor carries far from edges, worked out by the same checks as any design."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

import anchorcalc
from anchorcalc import Catalog, Registry, Units

from .overview import options
from .samples import fits

#: The factor on actions by which makers turn a design resistance into a recommended load.
ACTION_FACTOR = 1.4
_TRIAL = 0.001
CONDITIONS = (
    "One anchor, far from edges in a thick member: C20/25, no dense reinforcement, no sustained "
    "load, the lowest temperature range, the usual installation."
)
_REPORT_CONDITIONS = (
    "One anchor, far from edges in a thick member: f'c = 2,500 psi, normalweight, no supplementary "
    "reinforcement, no sustained load, the lowest temperature range. Strengths include φ."
)


def is_inch_pound(catalog: Catalog) -> bool:
    """Whether it is a family for ACI 318, in whichever units its file is."""
    return any(fact.name == "d_a" for fact in catalog.facts)


def units_of(catalog: Catalog) -> Literal["SI", "US"]:
    return "US" if is_inch_pound(catalog) or catalog.units == "US" else "SI"


def conditions_of(catalog: Catalog) -> str:
    return _REPORT_CONDITIONS if is_inch_pound(catalog) else CONDITIONS


def single_anchor(catalog: Catalog, article: Mapping[str, Any]) -> dict[str, Any]:
    """A design of one such anchor, without loads."""
    anchor = {"product": catalog.id, **article}
    if ranges := catalog.choices.get("temperature"):
        anchor["installation"] = {"temperature": [float(t) for t in ranges[0].split("/")]}
    concrete = {"class": "C20/25", "thickness": 2000, "dense_reinforcement": False}
    if is_inch_pound(catalog):
        concrete = {"f_c": float(Units("US").in_SI(2500, "N/mm²")), "thickness": 2000}
    return {"concrete": concrete, "anchor": anchor}


def articles_to_list(catalog: Catalog) -> Iterator[dict[str, Any]]:
    """Each size and fixed depth; with a free depth, the least and the greatest."""
    steels = options(catalog, "steel")
    steel = next((s for s in ("5.8", "B500B") if s in steels), steels[0] if steels else None)
    chosen = {"steel": steel} if "steel" in catalog.must_choose else {}
    columns = {
        (a["size"], a.get("h_ef")): a for a in catalog.articles if fits(_as_where(chosen), a)
    }
    for (size, h_ef), article in columns.items():
        limits = [
            fact.datum.content
            for fact in catalog.facts
            if fact.name in ("h_ef_min", "h_ef_max") and fits(fact.where, article)
        ]
        depths = [h_ef] if h_ef else sorted({d for d in limits if isinstance(d, float)})
        if not h_ef and len(depths) == 1:  # no greatest depth is given
            depths.append(round(1.25 * depths[0]))
        others = {c: article[c] for c in catalog.must_choose if c in article}
        yield from ({"size": size, "h_ef": depth, **others} for depth in depths)


def load_table(
    catalog: Catalog, registry: Registry, changes: Mapping[str, Any], size: str | None
) -> list[dict[str, Any]]:
    """A resistance is `None` where it cannot be verified or the use is not assessed."""
    rows = {}
    for article in articles_to_list(catalog):
        if size in (None, article["size"]):
            design, row = single_anchor(catalog, article), {}
            for state, cracked in ("uncracked", False), ("cracked", True):
                run = {"concrete.cracked": cracked, **changes}
                loads = {"N": [_TRIAL, 0], "Vx": [0, _TRIAL], "sustained": 0}
                result = anchorcalc.check(design, loads=loads, changes=run, registry=registry)
                for action, load in zip("NV", result.loads, strict=True):
                    used = load.utilisation if _stands(result, load) else None
                    row[f"{action}_Rd_{state}"] = R_d = _TRIAL / used if used else None
                    # A method of the maker's own has factors of its own, which may be larger.
                    is_usual = catalog.method is None
                    row[f"{action}_rec_{state}"] = R_d / ACTION_FACTOR if R_d and is_usual else None
            chosen = result.job.subject.product.selection
            named = {key: chosen[key] for key in ("size", "h_ef", "steel") if key in chosen}
            rows[str(named)] = result.job.shown(named, "anchor") | row
    return list(rows.values())


def _stands(result: anchorcalc.Result, load: anchorcalc.LoadResult) -> bool:
    # Whether a shallow anchor is within the standard's scope depends on what it holds.
    checks = [*result.checks, *(check for check in load.checks if check.id != "scope")]
    return all(check.status in ("pass", "not-required") for check in checks)


def _as_where(chosen: Mapping[str, Any]) -> dict[str, frozenset[Any]]:
    return {choice: frozenset([option]) for choice, option in chosen.items()}
