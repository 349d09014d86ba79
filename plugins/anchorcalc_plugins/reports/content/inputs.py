"""A design's inputs, by their names and symbols."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from anchorcalc import Digits, Input, Result
from anchorcalc_plugins.paper.blocks import Column, Styled, Table, Text
from anchorcalc_plugins.paper.language import Verbatim
from anchorcalc_plugins.paper.mathematics import symbol

from .common import as_text
from .names import group_of, name_of

#: Shown elsewhere, or of no interest to a reader.
_UNLISTED = {"format", "kind", "name", "project", "imported"}
#: Keys that hold a user's own words.
_OWN_WORDS = re.compile(r"^(accept|project)\.|\b(name|source|exclusive|file|sheet|nodes|cases)$")


def inputs(result: Result) -> Iterator[Input]:
    """With each entry of a free table as an input of its own."""

    def flat(entry: Input) -> Iterator[Input]:
        if not isinstance(entry.value, Mapping):
            yield entry
            return
        for key, value in entry.value.items():
            known = result.job.registry.properties.get(str(key))
            unit, meaning = (
                (result.job.units.unit(known.unit), known.meaning) if known else ("", "")
            )
            yield from flat(Input(f"{entry.key}.{key}", value, unit, meaning, False))

    for entry in result.job.inputs:
        yield from flat(entry)


def input_table(result: Result) -> Table:
    rows, above = [], None
    for entry in listed_inputs(result):
        group = group_of(entry.key)
        mark = (Styled("default", "incomplete"), "  ") if entry.is_default else None
        remark = mark, Styled(entry.assumed, "muted")
        heading = Styled(group, "bold") if group != above else None
        rows.append([heading, *named(entry), value_of(entry), remark])
        above = group
    columns = [Column(), Column("Input", 4.6), Column(), Column("Value", 3.6), Column(share=6)]
    return Table(columns, rows)


def listed_inputs(result: Result) -> list[Input]:
    return [entry for entry in inputs(result) if entry.key.partition(".")[0] not in _UNLISTED]


def named(entry: Input) -> tuple[Text, Text]:
    """Its name and its symbol. A typed product value has the meaning that its plugin gives it."""
    _, is_typed, path = entry.key.partition(".values.")
    if not is_typed or path in ("source", "type"):
        return name_of(entry.key)
    *tables, own = path.split(".")
    if "/" in own:  # a value for one class of concrete
        *tables, own = *tables[:-1], own, tables[-1]
    return (entry.meaning, *((", " * bool(entry.meaning), t) for t in tables)), symbol(own)


def value_of(entry: Input) -> Text:
    return own_words(entry) or (exactly(entry.value), *(" ", entry.unit) * bool(entry.unit))


def own_words(entry: Input) -> Verbatim | None:
    is_own = isinstance(entry.value, str) and _OWN_WORDS.search(entry.key)
    return Verbatim(entry.value) if is_own else None


def exactly(value: Any) -> Text:
    """Inputs are not rounded."""

    def spelt(part: Any) -> Any:
        if isinstance(part, list | tuple):
            return [spelt(inner) for inner in part]
        return Digits(f"{part:.10g}".replace("-", "−")) if isinstance(part, float) else part

    return as_text(spelt(value))
