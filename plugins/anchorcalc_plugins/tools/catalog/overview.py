"""A family in brief and in full, as plain data."""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

import attrs

from anchorcalc import Catalog, Document, Formula, Message, Registry, State, Units, in_units

from .samples import fits


def overview(catalog: Catalog) -> dict[str, Any]:
    """Each list of sizes holds those of which at least one article qualifies."""
    cracked = _sizes_with(
        catalog, ("N_Rk_p_cr", "tau_Rk_cr", "N_p_cr", "tau_cr"), {"cracked": True}
    )
    if _contents(catalog, "subtype") and _contents(catalog, "type") == ["headed"]:
        cracked = options(catalog, "size")  # ACI 318 has formulas for cast-in anchors
    return {
        "id": catalog.id,
        "maker": catalog.maker,
        "name": catalog.name,
        "assessment": catalog.assessment,
        "kind": catalog.kind,
        "type": next(iter(_contents(catalog, "type")), None),
        "sizes": options(catalog, "size"),
        "steels": options(catalog, "steel"),
        "variants": options(catalog, "variant"),
        "editions": options(catalog, "edition"),
        "environments": _contents(catalog, "environment"),
        "cracked": cracked,
        "C1": _sizes_with(catalog, ["C1.approved"], {}),
        "C2": _sizes_with(catalog, ["C2.approved"], {}),
        "fire": _sizes_with(catalog, ["R30.N_Rk_s"], {}),
        **({"library": catalog.library.name} if catalog.library else {}),
    }


def details(catalog: Catalog, registry: Registry, units: Units | None = None) -> dict[str, Any]:
    shown = Shown(catalog, registry, units or Units())
    return {
        "values": [
            {
                "name": fact.name,
                "where": {
                    choice: shown.options(choice, among) for choice, among in fact.where.items()
                },
                "value": shown.value(fact.name, fact.datum.content),
                "unit": shown.unit(fact.name),
                "source": attrs.asdict(fact.datum.source),
            }
            for fact in facts_in_range(catalog)
        ],
        "limits": [
            {"state": limit.state.value, "reason": limit.reason, "source": limit.source.reference}
            for limit in catalog.limits
        ],
        "listings": [
            {key: getattr(listing, key) for key in ("title", "source", "note", "header", "rows")}
            for listing in catalog.listings
        ],
    }


@attrs.frozen
class Shown:
    """A catalog's numbers, as a design in these units would hold them."""

    catalog: Catalog
    registry: Registry
    units: Units

    def unit(self, name: str) -> str:
        return self.units.unit(self.registry.properties[name].unit)

    def options(self, choice: str, among: Iterable[Any]) -> list[Any]:
        return [self.option(choice, option) for option in sorted(among)]

    def option(self, choice: str, option: Any) -> Any:
        return self._at("anchor.h_ef", option) if choice == "h_ef" else option

    def value(self, name: str, content: Any) -> Any:
        key = f"{self.registry.kinds[self.catalog.kind].values_key}.{name}"
        if hasattr(content, "steps"):
            strength = partial(self.units.shown, unit="N/mm²")
            return {f"f_ck {strength(f):g}": self._at(key, value) for f, value in content.steps}
        return self._at(key, plain(content))

    def _at(self, key: str, value: Any) -> Any:
        if self.units.name == "SI":
            return value
        document = Document({"kind": self.catalog.kind, key: value})
        return in_units(document, self.registry, self.units)[key]


def facts_in_range(catalog: Catalog) -> list[Any]:
    """Without those of a shared file for sizes that this family lacks."""
    return [f for f in catalog.facts if any(fits(f.where, a) for a in catalog.articles)]


def options(catalog: Catalog, choice: str) -> list[Any]:
    return list(dict.fromkeys(a[choice] for a in catalog.articles if choice in a))


def plain(content: Any) -> Any:
    if isinstance(content, State):
        return content.value
    if isinstance(content, Formula):
        return content.text
    if hasattr(content, "steps"):
        return {f"f_ck {f_ck:g}": value for f_ck, value in content.steps}
    return content


def span(sizes: list[str], of: list[str]) -> str:
    """Such as "all", "M10 to M24" or "-"."""
    if not sizes or (sizes == of and len(of) > 1):
        return "all" if sizes else "-"
    start = of.index(sizes[0])
    unbroken = len(sizes) > 2 and sizes == of[start : start + len(sizes)]
    return (
        Message("{first} to {last}", first=sizes[0], last=sizes[-1])
        if unbroken
        else ", ".join(sizes)
    )


def _contents(catalog: Catalog, name: str) -> list[str]:
    found = (fact.datum.content for fact in catalog.facts if fact.name == name)
    return list(dict.fromkeys(content for content in found if isinstance(content, str)))


def _sizes_with(catalog: Catalog, names: Iterable[str], use: Mapping[str, Any]) -> list[str]:
    absent = (False, State.UNKNOWN, State.NOT_PERMITTED, State.NOT_OFFERED)
    given = [f.where for f in catalog.facts if f.name in names and f.datum.content not in absent]
    sizes = (a["size"] for a in catalog.articles if any(fits(w, {**a, **use}) for w in given))
    return list(dict.fromkeys(sizes))
