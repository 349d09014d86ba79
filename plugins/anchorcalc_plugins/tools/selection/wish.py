"""From what a design's `[anchor]` holds to the tables of all the anchors that fit it."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from fnmatch import fnmatchcase
from typing import Any

from attrs import asdict, frozen

from anchorcalc import (
    Anchor,
    Catalog,
    Document,
    Fault,
    Faults,
    InputError,
    Key,
    Message,
    Method,
    Registry,
    suggest,
)

_CHOICES = ("size", "h_ef", "steel", "variant", "edition")
#: Up to this many °C, a temperature is no question for an anchor without mortar.
_ORDINARY_HEAT = 80
_HOTTEST = Message(
    "No temperature is given, so each bonded product is taken at the hottest "
    "range that it is assessed for. Give {temperature}: a cooler one may need "
    "less depth.",
    temperature=Key("anchor.installation.temperature"),
)
_NO_NUT = "a bar has no nut or head to hold a plate; name it with --product to search it"
_BROKEN = "its file in the office's library is broken"
_CAST_IN = "it is cast in; name it with --product to search it"
_UNASSESSED = "it has no assessment; name it with --product to search it"


@frozen
class Wish:
    document: Document
    anchor: Anchor
    catalogs: Sequence[Catalog]
    #: The keys that narrow the search, as they were given.
    narrowed: Mapping[str, Any]
    #: The reason for each family that fits, but is offered only to those who ask for it.
    withheld: Mapping[str, str]
    #: What is wrong with the office's library, as far as it bears on this search.
    troubles: Sequence[str] = ()

    def tables(self, catalog: Catalog) -> Iterator[dict[str, Any]]:
        """An `[anchor]` table for each article that fits. A free depth is left out."""
        named = _named(self.anchor)
        rest: dict[str, Any] = {
            "installation": self._installation(catalog),
            "values": self.anchor.values,
        }
        if self.anchor.washer_plate:
            if not any(fact.name == "head" for fact in catalog.facts):
                return
            rest = {"washer_plate": list(map(plain, self.anchor.washer_plate)), **rest}
        product = self._name(catalog)
        seen = set()
        for article in catalog.articles_like(named):
            # An edition is nothing to buy: unnamed, the lowest value of all editions stands.
            chosen = {**named, **article, "edition": named.get("edition") and article["edition"]}
            table = {c: chosen[c] for c in _CHOICES if chosen.get(c)}
            if (key := tuple(table.items())) not in seen:
                seen.add(key)
                yield {"product": product, **table, **{k: v for k, v in rest.items() if v}}

    def warnings(self, searched: Collection[str]) -> Iterator[str]:
        yield from self.troubles
        if any(self._name(c) in searched and self._assumes_temperature(c) for c in self.catalogs):
            yield _HOTTEST
        for key, file in self.document.inherited.items():
            table, name, *_ = *key.split("."), ""
            is_kept = name == "installation" or getattr(self.anchor, name, None)
            if table == "anchor" and not is_kept and name not in ("product", "size", "h_ef"):
                yield Message(
                    "Before you paste an anchor, remove {key} from {file}.",
                    file=file,
                    key=Key(f"anchor.{name}"),
                )

    def _name(self, catalog: Catalog) -> str | None:
        return self.anchor.product if _is_file(self.anchor.product) else catalog.id

    def _assumes_temperature(self, catalog: Catalog) -> bool:
        return self.anchor.installation.temperature is None and "temperature" in catalog.choices

    def _installation(self, catalog: Catalog) -> dict[str, Any]:
        """All that the product's values rest on, and all that the design demands besides."""
        given = self.document.data.get("anchor", {}).get("installation") or {}
        wanted = asdict(self.anchor.installation)
        keys = {key for key in wanted if given.get(key) is not None}
        if all(fact.datum.content != "bonded" for fact in catalog.facts if fact.name == "type"):
            is_hot = max(wanted["temperature"] or [0]) > _ORDINARY_HEAT
            for key in "cleaning", *["temperature"] * (not is_hot):
                if f"anchor.installation.{key}" not in self.document.inherited:
                    keys.discard(key)
        if _is_cast_in(catalog):
            keys -= {"drilling", "cleaning", "hole"}
        if self._assumes_temperature(catalog):
            ranges = catalog.choices["temperature"]
            wanted["temperature"] = max(tuple(map(float, one.split("/"))) for one in ranges)
        if wanted["temperature"]:
            wanted["temperature"] = list(map(plain, wanted["temperature"]))
        return {key: wanted[key] for key in wanted if key in keys or key in catalog.choices}


def read_wish(
    document: Document, registry: Registry, products: Sequence[str], any_anchor: bool
) -> Wish:
    faults, table = Faults(), document.data.get("anchor", {})
    if str(kind := document.data.get("kind", "anchors")).lower() != "anchors":
        raise document.refusal([Fault("kind", "has no anchor to select", "Use check.", kind)])
    if isinstance(table, Mapping):
        own = [*_CHOICES, "product", "values", "washer_plate"]
        dropped = own if any_anchor else ["product"] * bool(products)
        table = {key: value for key, value in table.items() if key not in dropped}
    anchor = faults.read("anchor", table, Anchor)
    if not faults.found and anchor.values and not (anchor.product and anchor.size):
        mend = "Name its product and size, or search the catalogs without them by --any."
        faults.add("anchor.values", "hold for one anchor only", mend)
    asked, broken = (
        ([], {}) if faults.found else _catalogs(document, registry, anchor, products, faults)
    )
    if faults.found:
        raise document.refusal(faults.found)
    method = _method(document, registry)
    if method and not anchor.product:
        asked = _of_the_code(document, registry, method, asked, products)
    narrowed = {key: table[key] for key in ("product", *_CHOICES) if table.get(key) is not None}
    fitting = [[c for c in catalogs if c.articles_like(_named(anchor))] for catalogs in asked]
    by_id = {catalog.id: catalog for catalogs in fitting for catalog in catalogs}
    withheld = _withheld(document, registry, fitting)
    has_drilled = not (method and method.own_families and all(map(_is_cast_in, by_id.values())))
    if has_drilled and not (
        anchor.product or anchor.washer_plate or any(map(_names_some, products))
    ):
        withheld |= _cast_in(document, by_id.values())
    catalogs = [by_id[id] for id in sorted(by_id) if id not in withheld]
    if broken and not catalogs:
        raise InputError(*(fault for error in broken.values() for fault in error.faults))
    troubles: list[str] = [
        Message("{family} was left out: {fault}", family=id, fault=str(error.faults[0]))
        for id, error in broken.items()
    ]
    withheld |= dict.fromkeys(broken, _BROKEN)
    troubles += registry.library.warnings
    return Wish(document, anchor, catalogs, narrowed, withheld, troubles)


def _own_product(document: Document) -> str:
    """The id that the design names, even where the search goes beyond it."""
    table = document.data.get("anchor")
    return str(table.get("product")).strip().lower() if isinstance(table, Mapping) else ""


def _method(document: Document, registry: Registry) -> Method | None:
    """The design's own, or else that of the product that it has."""
    name = document.data.get("method")
    with suppress(InputError):
        name = name or registry.catalog(_own_product(document), document.data).method
    spelt = re.sub(r"[\W_]", "", str(name or registry.kinds["anchors"].method)).lower()
    return next(
        (m for id, m in registry.methods.items() if re.sub(r"[\W_]", "", id) == spelt), None
    )


def _of_the_code(
    document: Document,
    registry: Registry,
    method: Method,
    asked: list[list[Catalog]],
    products: Sequence[str],
) -> list[list[Catalog]]:
    """The families whose values are for the design's code."""
    kept = [[one for one in catalogs if registry.takes(method, one)] for catalogs in asked]
    for pattern, catalogs, own in zip(products, asked, kept, strict=False):
        if catalogs and not own:
            problem = Message("has values for another design code than {title}", title=method.title)
            other = catalogs[0].method or registry.kinds["anchors"].method
            mend = Message('Name another, or set method = "{other}".', other=other)
            raise document.refusal([Fault("--product", problem, mend, pattern)])
    return kept


def _named(anchor: Anchor) -> dict[str, Any]:
    return {choice: getattr(anchor, choice) for choice in _CHOICES if getattr(anchor, choice)}


def _withheld(document: Document, registry: Registry, asked: list[list[Catalog]]) -> dict[str, str]:
    """A family with a drawback is asked for by a search that finds no other, or by the design."""
    own, method = _own_product(document), str(document.data.get("method")).lower()
    has_bars = False
    with suppress(InputError):
        has_bars = _denies(registry.catalog(own, document.data), "holds_plate")

    def drawback(catalog: Catalog) -> str:
        if catalog.id == own or catalog.method == method:
            return ""
        if any(fact.name == "made_to" for fact in catalog.facts):
            return ""  # it needs no assessment
        if _denies(catalog, "assessed") or not catalog.assessment.strip():
            return _UNASSESSED
        return _NO_NUT if _denies(catalog, "holds_plate") and not has_bars else ""

    each = [{catalog.id: drawback(catalog) for catalog in catalogs} for catalogs in asked]
    wanted = {id for found in each if all(found.values()) for id in found}
    return {id: why for found in each for id, why in found.items() if why and id not in wanted}


def _names_some(pattern: str) -> bool:
    return bool(pattern.strip(" */"))


def _cast_in(document: Document, catalogs: Iterable[Catalog]) -> dict[str, str]:
    """They cannot go into existing concrete, so only a design that has some is offered them."""
    own = _own_product(document)
    return {c.id: _CAST_IN for c in catalogs if c.id != own and _is_cast_in(c)}


def _is_cast_in(catalog: Catalog) -> bool:
    return any(fact.name == "type" and fact.datum.content == "headed" for fact in catalog.facts)


def _denies(catalog: Catalog, flag: str) -> bool:
    return any(fact.name == flag and fact.datum.content is False for fact in catalog.facts)


def _catalogs(
    document: Document, registry: Registry, anchor: Anchor, products: Sequence[str], faults: Faults
) -> tuple[list[list[Catalog]], dict[str, InputError]]:
    """Those of the design's product, or else of each pattern; and those that are broken."""
    asked, broken = [], dict[str, InputError]()
    if anchor.product:
        with faults.at("anchor.product"):
            name, is_file = anchor.product, _is_file(anchor.product)
            path = document.path("anchor.product", name) if is_file else name
            asked.append([registry.catalog(path, document.data)])
        return asked, broken
    ids = registry.library.ids(document.data)
    for pattern in products or ["*"]:
        spelt = pattern.strip().lower()
        forms = spelt, f"*/{spelt}", f"{spelt}/*"  # a maker or a product alone will do
        found = {i for i in ids if any(fnmatchcase(i.lower(), f) for f in forms)}
        if not found:
            faults.add("--product", "matches no product", suggest(pattern, ids), pattern)
        asked.append([])
        for id in sorted(found):
            try:
                if (catalog := registry.catalog(id, document.data)).kind == "anchors":
                    asked[-1].append(catalog)
            except InputError as error:
                broken[id] = error
    return asked, broken


def _is_file(product: str | None) -> bool:
    return (product or "").lower().endswith(".toml")


def plain(number: float) -> float:
    """A whole number without its decimal point, as people type it."""
    return int(number) if float(number).is_integer() else float(number)
