"""Which keys and choices bear on a design: by its method, and by what its checks ask for."""

from collections.abc import Iterable, Iterator
from typing import Any

from attrs import fields_dict

from anchorcalc import CheckResult, Key, Kind, Message, Method, Registry, Result


def of_method(method: Method, kind: Kind, registry: Registry) -> dict[str, Any]:
    """The keys that have no bearing on it, and the options that it takes for some others."""
    annexes = [id_ for id_ in registry.annexes if method.annex in registry.annex(id_).lineage]
    return {
        "idle": sorted(set(_idle(method, kind, registry))),
        "options": {"annex": annexes, "loads.situation": _situations(method, registry)},
    }


def _idle(method: Method, kind: Kind, registry: Registry) -> Iterator[str]:
    others = [one for one in registry.methods.values() if one.kind == kind.id and one is not method]
    yield from ["method"] * (not others)
    yield from (key for other in others for key in other.heeds if key not in method.heeds)
    yield from (key for key, (_, meaning) in method.defaults.items() if not meaning)
    for section in registry.sections.values():
        if section.is_for(kind) and not registry.heeds(method, section):
            yield section.id
            added = fields_dict(section.load_keys) if section.load_keys else {}
            yield from (f"loads.{key}" for key in added)
    for known in registry.properties.values():
        if known.annex not in ("", method.annex):
            yield f"{kind.values_key}.{known.id}"


def _situations(method: Method, registry: Registry) -> list[str]:
    """In any other, nothing would be verified."""
    known = {name for c in registry.checks if method.id in c.method for name in c.situations}
    known |= {name for r in registry.rules if r.method == method.id for name in r.situation}
    return [id_ for id_, one in registry.situations.items() if one.basic or id_ in known]


def needs_of(result: Result, checks: Iterable[CheckResult]) -> dict[str, list[str]]:
    """The keys that an open check waits for, and those that the result uses or speaks of."""
    waiting = (check.reason for check in checks if check.status == "not-verified" or check.need)
    used = [f"{result.job.kind.values_key}.{name}" for name, _ in result.sources]
    remarks = (*result.warnings, *result.assumptions, *result.not_checked)
    return {
        "wanted": [*keys_in(waiting), *(f"accept.{key}" for key in result.to_accept)],
        "used": [*used, *keys_in(remarks)],
    }


def keys_in(messages: Iterable[Any]) -> Iterator[str]:
    for message in messages:
        if isinstance(message, Key):
            yield message.dotted
        elif isinstance(message, Message):
            yield from keys_in(message.arguments.values())
