"""Reads a design for its method, which may refuse it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from attrs import evolve

from .._data.product import Product
from .._errors import suggest
from .._input.document import Document, value_at
from .._input.fields import read_choice, read_text
from .._input.reading import Faults, fields_by_key, mend_for_key
from .._message import Key, Message
from .._plugins.discovery import blamed_on
from .._plugins.records import Method, Section
from .._plugins.registry import Registry, names_file
from .design import Design
from .measures import in_SI
from .reading import Reading
from .setting import Subject


def prepared(document: Document, registry: Registry) -> tuple[Reading[Any], Subject | None]:
    """The design as read, and its subject if it has no faults."""
    document, method = in_SI(document, registry), None
    while True:
        reading = read_design(document, registry, method)
        with blamed_on(registry.provider(reading.kind), "failed to read the design"):
            subject = reading.kind.prepare(reading)
        # Only now is the product known, which may call for a method of another design code.
        own, read_for = _named_method(reading, subject, Faults()), reading.method
        if method or not (own and read_for) or _code(own) == _code(read_for):
            return reading, subject
        method = own


def _code(method: Method) -> tuple[str, float | None]:
    return method.annex, method.highest_f_ck


def admit(reading: Reading[Any], subject: Subject | None) -> Method | None:
    """Lets the method and the sections add their faults; gives the method."""
    faults, registry = reading.faults, reading.registry
    method = _method(reading, subject)
    for key, content in reading.sections.items():
        section = registry.sections[key]
        if section.admit and faults.sound(key):
            with blamed_on(registry.provider(section), f"failed to read [{key}]"), faults.at(key):
                section.admit(reading, content)
    return method


def read_design(
    document: Document, registry: Registry, method: Method | None = None
) -> Reading[Any]:
    data, faults = dict(document.data), Faults()
    kind = annex = None
    with faults.at("kind"):
        named = read_text(data.get("kind", fields_by_key(Design)["kind"].default))
        kind = registry.kinds[read_choice(named, registry.kinds)]
    if kind is None:
        raise document.refusal(faults.found)
    known = [s for s in registry.sections.values() if s.is_for(kind)]
    sections = {
        section.id: faults.read(section.id, content, section.model)
        for section in known
        if (content := value_at(data, section.id)) is not None
    }
    own = fields_by_key(kind.model)
    _refuse_unknown_tables(data, own, known, faults)
    design = faults.read("", {key: data[key] for key in data if key in own}, kind.model)
    reading = Reading(design, kind, faults, document, registry, sections, None)
    method = method or _named_method(reading, None, Faults())
    if method and method.annex and data.get("annex") is None:
        design = evolve(design, annex=method.annex)
    for key, (default, _) in method.defaults.items() if method else ():
        table, _, inner = key.partition(".")
        if default is None or value_at(data, key) is not None:
            continue
        if table in sections:
            sections[table] = _with_default(sections[table], inner, default)
        elif table in own:
            design = _with_default(design, key, default)
    if faults.sound("annex"):
        with faults.at("annex"):
            name = design.annex
            annex = registry.annex(document.path("annex", name) if names_file(name) else name)
    return evolve(reading, design=design, annex=annex, method=method)


def _with_default(model: Any, key: str, default: Any) -> Any:
    """A table that is absent, or has a fault, stays so."""
    if model is None:
        return None
    name, _, inner = key.partition(".")
    name = fields_by_key(type(model))[name].name
    value = _with_default(getattr(model, name), inner, default) if inner else default
    return evolve(model, **{name: value})


def _refuse_unknown_tables(
    data: Mapping[str, Any], own: Mapping[str, Any], sections: list[Section], faults: Faults
) -> None:
    ids = [section.id for section in sections]
    further = ["extends", *(key for key in ids if "." not in key)]
    for key in data:
        if key not in (*own, *further):
            value = None if isinstance(data[key], Mapping | list) else data[key]
            faults.add(str(key), "is not a known key", mend_for_key(str(key), own, *further), value)
    extensions = data.get("extensions")
    for name in extensions if isinstance(extensions, Mapping) else ():
        if f"extensions.{name}" not in ids:
            others = [key.partition(".")[2] for key in ids if "." in key]
            mend = Message(
                "Install the plugin that reads it, or mend the name. {choices}",
                choices=suggest(name, others),
            )
            faults.add(f"extensions.{name}", "is read by no installed plugin", mend)


def _methods(reading: Reading[Design]) -> dict[str, Method]:
    return {m.id: m for m in reading.registry.methods.values() if m.kind == reading.kind.id}


def _named_method(
    reading: Reading[Design], subject: Subject | None, faults: Faults
) -> Method | None:
    """The design's own choice, or else its product's, or else its kind's."""
    methods, catalog = _methods(reading), subject.product.catalog if subject else None
    if reading.faults.sound("method"):
        with faults.at("method"):
            name = reading.design.method or (catalog and catalog.method) or reading.kind.method
            return methods[read_choice(name, methods)]
    return None


def _refuse_other_codes(reading: Reading[Design], method: Method) -> None:
    """Neither another code's national values nor the loads that it makes can serve this one."""
    registry, faults, annex = reading.registry, reading.faults, reading.annex
    codes = {other.annex for other in registry.methods.values()}
    if method.annex and annex and annex.lineage[-1] in codes and method.annex not in annex.lineage:
        mend = Message('Leave it out, or name an annex that extends "{annex}".', annex=method.annex)
        problem = Message("is not for the method {method}", method=method.id)
        faults.add("annex", problem, mend, reading.design.annex)
    for section in (registry.sections[key] for key in reading.sections):
        if section.loads and not registry.heeds(method, section):
            problem = Message("is not taken into account by the method {method}", method=method.id)
            faults.add(
                section.id,
                problem,
                Message("Leave it out, and give its loads as {loads}.", loads=Key("[[loads]]")),
            )


def _refuse_other_values(reading: Reading[Design], method: Method, product: Product) -> None:
    """A product's values come from tests to one design code, and go with its factors."""
    registry, catalog = reading.registry, product.catalog
    known = (registry.properties.get(name) for name in product.data)
    foreign = [one for one in known if one and one.annex not in ("", method.annex)]
    if catalog and not registry.takes(method, catalog):
        what: str = Message("the values of {catalog}", catalog=catalog.id)
        others = [catalog.method or reading.kind.method]
    elif foreign:
        what = Message("the values {names}", names=", ".join(one.id for one in foreign))
        others = [m.id for m in _methods(reading).values() if m.annex == foreign[0].annex]
    else:
        return
    problem = Message(
        "cannot take {what}: they are for another design code, with other tests and factors",
        what=what,
    )
    mend = Message(
        "Set method = {others}, or give the anchor's values for {title}.",
        others=" or ".join(f'"{id}"' for id in others),
        title=method.title,
    )
    reading.faults.add("method", problem, mend, method.id)


def _method(reading: Reading[Design], subject: Subject | None) -> Method | None:
    registry, design, faults = reading.registry, reading.design, reading.faults
    methods, method = _methods(reading), _named_method(reading, subject, faults)
    if method and subject:
        _refuse_other_codes(reading, method)
        _refuse_other_values(reading, method, subject.product)
    if method and subject and reading.kind.features:
        for key in reading.kind.features(reading):
            if key not in method.heeds:
                able = " or ".join(f'"{m.id}"' for m in methods.values() if key in m.heeds)
                mend = (
                    Message("Leave it out, or set method = {able}.", able=able)
                    if able
                    else "Leave it out."
                )
                faults.add(
                    key,
                    Message("is not taken into account by the method {method}", method=method.id),
                    mend,
                )
    if method and subject and method.admit:
        with blamed_on(registry.provider(method), "failed to read the design"):
            method.admit(reading, subject)
    if design.accept and faults.sound("accept"):
        checks = [check for check in registry.checks if methods.keys() & check.method]
        accepts = sorted({key for check in checks for key in check.accepts})
        for key, reason in design.accept.items():
            if key not in accepts:
                faults.add(f"accept.{key}", "is not a known key", suggest(key, accepts), reason)
            elif not reason.strip():
                faults.add(f"accept.{key}", "gives no reason", "Say why this is safe.", reason)
    return method
