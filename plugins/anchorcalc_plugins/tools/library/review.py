"""What an engineer wants to know of a family at once: its faults, its gaps and its loads."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from attrs import frozen

import anchorcalc
from anchorcalc import Catalog, InputError, Key, Message, Registry, State, Units, audit_catalog

from ..catalog.load_table import (
    CONDITIONS,
    articles_to_list,
    conditions_of,
    load_table,
    single_anchor,
    units_of,
)
from ..catalog.overview import options, span
from ..catalog.samples import fits
from ..catalog.sense import Gap

_VALUES, _STATIC = "anchor.values.", "static"
#: Near enough to an edge and to each other for every failure mode to be looked at.
_FASTENING = {
    "layout": {"grid": [2, 1], "spacing": [300, 0]},
    "plate": {"size": [400, 100], "thickness": 20},
    "concrete.edges": {"bottom": 320},
}
_TRIAL = {"N": 0.01, "Vy": -0.01}


@frozen
class Review:
    #: What the audit finds, but for missing values.
    slips: Sequence[str]
    #: By the title of each situation; an empty list if it lacks nothing.
    lacking: Mapping[str, Sequence[str]]
    #: As `load_table` gives them.
    loads: Sequence[Mapping[str, Any]]
    conditions: str = CONDITIONS
    unit: str = "kN"


def review(catalog: Catalog, changes: Mapping[str, Any], registry: Registry) -> Review:
    """`changes` are made to each trial design."""
    slips = slips_of(catalog, registry)
    if catalog.kind != "anchors":
        return Review(slips, {}, [])
    loads, units = [], units_of(catalog)
    steels = [] if catalog.id in registry.families else options(catalog, "steel")
    for own in [{"anchor.steel": steel} for steel in steels] or [{}]:
        with suppress(InputError):  # why is among what is lacking
            loads += load_table(catalog, registry, {"units": units, **changes, **own}, None)
    lacking = _lacking(catalog, changes, registry)
    return Review(slips, lacking, loads, conditions_of(catalog), Units(units).unit("kN"))


def slips_of(catalog: Catalog, registry: Registry) -> list[str]:
    faults = [fault for fault in audit_catalog(catalog, registry) if not isinstance(fault, Gap)]
    shown = (f" = {fault.value:g}" if isinstance(fault.value, float) else "" for fault in faults)
    return [f"{f.key}{value} {f.problem}" for f, value in zip(faults, shown, strict=True)]


def _lacking(
    catalog: Catalog, changes: Mapping[str, Any], registry: Registry
) -> dict[str, list[str]]:
    """The real checks are made, so that a plugin's situation is told of like any other."""
    sizes, articles = options(catalog, "size"), list(articles_to_list(catalog))
    if not options(catalog, "h_ef"):
        articles = list({article["size"]: article for article in reversed(articles)}.values())[::-1]
    situations = _situations(catalog.method or registry.kinds[catalog.kind].method, registry)
    found: dict[str, dict[str, set[str]]] = {situation: {} for situation in situations}
    alike: dict[object, list[dict[str, Any]]] = {}
    for article in articles:
        alike.setdefault(_what_is_given(catalog, article), []).append(article)
    for group in alike.values():
        design = single_anchor(catalog, group[0])
        for cracked, among in (True, situations), (False, [_STATIC]):
            run = {**_FASTENING, **changes, "concrete.cracked": cracked}
            for situation, gap in _gaps(design, run, among, registry):
                found[situation].setdefault(gap, set()).update(a["size"] for a in group)
    if depthless := [size for size in sizes if all(a["size"] != size for a in articles)]:
        found[_STATIC]["h_ef, or h_ef_min and h_ef_max"] = set(depthless)
    lacking, static = {}, found[_STATIC]
    for situation, gaps in found.items():
        own = {gap: of for gap, of in gaps.items() if gaps is static or static.get(gap) != of}
        lacking[registry.situations[situation].title] = [
            *["as for static loads"] * bool(static and gaps is not static),
            *(
                g if len(of) == len(sizes) else f"{g} ({span(sorted(of, key=sizes.index), sizes)})"
                for g, of in own.items()
            ),
        ]
    return lacking


def _situations(method: str, registry: Registry) -> list[str]:
    """Those that the method verifies, the static one first."""
    ids = {id for rule in registry.rules if rule.method == method for id in rule.situation}
    ids |= {id for check in registry.checks if method in check.method for id in check.situations}
    others = ids.intersection(registry.situations) - {_STATIC}
    return [_STATIC, *sorted(others, key=lambda id: (id.partition("-")[0], len(id), id))]


def _what_is_given(catalog: Catalog, article: Mapping[str, Any]) -> object:
    """Articles that agree in this lack the same, so one of them is tried."""
    facts = (fact for fact in catalog.facts if fits(fact.where, article))
    return frozenset(
        (
            fact.name,
            isinstance(fact.datum.content, State | bool) and str(fact.datum.content),
            frozenset(item for item in fact.where.items() if item[0] not in ("size", "h_ef")),
        )
        for fact in facts
    ), tuple(fits(limit.where, article) for limit in catalog.limits)


def _gaps(
    design: Mapping[str, Any],
    changes: Mapping[str, Any],
    situations: Sequence[str],
    registry: Registry,
) -> Iterator[tuple[str, str]]:
    """The first situation is the static one. Some others need its load to cover theirs."""
    loads = [
        {
            "situation": id,
            **{key: load * (2 if id == _STATIC else 1) for key, load in _TRIAL.items()},
        }
        for id in situations
    ]
    try:
        job = anchorcalc.prepare({**design, "loads": loads}, changes=changes, registry=registry)
    except InputError as error:
        if len(situations) > 2:  # to find the one that is refused
            for other in situations[1:]:
                yield from _gaps(design, changes, [_STATIC, other], registry)
            return
        for fault in error.faults:
            yield situations[-1], f"{fault.key.removeprefix(_VALUES)} {fault.problem}"
        return
    result = anchorcalc.run(job, summaries=False)
    found = [(_STATIC, check) for check in result.checks]
    found += [(load.situation, check) for load, check in result.envelope]
    for situation, check in found:
        if check.status == "not-verified":
            keys = list(_keys_in(check.reason))
            names = [key.removeprefix(_VALUES) for key in keys if key.startswith(_VALUES)]
            yield from ((situation, name) for name in names if name in registry.properties)
            # Any other key is the design's to give. A sum waits for its parts, which tell why.
            if not keys and not check.id.startswith("interaction"):
                yield situation, check.reason
        elif check.status == "fail" and "approval" in check.id:
            yield situation, check.reason


def _keys_in(reason: object) -> Iterator[str]:
    if isinstance(reason, Key):
        yield reason.dotted
    for argument in reason.arguments.values() if isinstance(reason, Message) else ():
        yield from _keys_in(argument)


def grouped(lacking: Mapping[str, Sequence[str]]) -> list[tuple[str, Sequence[str]]]:
    """Situations that lack the same share a line."""
    titles: dict[tuple[str, ...], list[str]] = {}
    for title, gaps in lacking.items():
        titles.setdefault(tuple(gaps), []).append(title)
    return [("; ".join(names), gaps) for gaps, names in titles.items()]
