"""Names, lists and marks that several parts of a report share."""

import datetime
import hashlib
import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib.metadata import version
from typing import Any, TypeVar

from anchorcalc import CheckResult, LoadResult, Message, Result, Source
from anchorcalc_plugins.paper import words
from anchorcalc_plugins.paper.blocks import Block, Bullets, Column, Styled, Table, Text, Utilisation
from anchorcalc_plugins.paper.language import Verbatim, current, say

T = TypeVar("T")
MOST_LISTED = 500


def title(result: Result) -> str:
    return Verbatim(result.name) or result.job.kind.title


def subtitle(result: Result) -> str:
    job = result.job
    annex = [Message("Annex: {title}", title=job.annex.title)] * ("annex" not in job.subject.unused)
    return Message.joined("  ·  ", [job.kind.title, job.method.title, *annex])


def footer(results: Sequence[Result]) -> str:
    made = f"anchorcalc {version('anchorcalc')}  ·  {current().date(datetime.date.today())}"
    return Verbatim(f"{made}  ·  {say('input')} {input_hash(results)[:12]}")


def input_hash(results: Iterable[Result]) -> str:
    """Of what was read, not of how it was typed: inputs, product and national values, loads."""
    digest = hashlib.sha256()
    for job in (result.job for result in results):
        tables = job.subject.product.data, job.annex.data
        read = [
            [(entry.key, entry.value) for entry in job.inputs],
            *({name: datum.content for name, datum in table.items()} for table in tables),
        ]
        digest.update(json.dumps(read, sort_keys=True, default=_spelt).encode())
        for _, column in sorted(job.loads.columns.items()) if job.loads else ():
            is_text = column.dtype == object
            digest.update(json.dumps(column.tolist()).encode() if is_text else column.tobytes())
    return digest.hexdigest()


def _spelt(content: Any) -> str:
    return getattr(content, "text", None) or repr(content)


def warnings_of(result: Result) -> list[str]:
    """But for those about where a value comes from, which the sources tell."""
    return [text for text in result.warnings if text not in result.to_confirm]


def listed_loads(result: Result) -> list[LoadResult]:
    """All the cases, or of very many the worst and those that govern a check."""
    cases = result.loads
    if len(cases) <= MOST_LISTED:
        return list(cases)
    return list(cases.take(dict.fromkeys([*cases.worst(MOST_LISTED), *sorted(cases.governing)])))


def check_title(check: CheckResult) -> str:
    """As in "Edge failure, left edge". A `part` names itself."""
    labels = (text if key == "part" else _label(key, text) for key, text in check.labels.items())
    return Message.joined(", ", [check.title, *labels])


def _label(key: str, text: str) -> str:
    return Message("{which} {part}", which=text, part=key)


def load_name(load: LoadResult | None) -> str:
    return "" if load is None else words.load_name(load)


def the_load(load: LoadResult) -> str:
    """A load with no name is called "Load 3" already."""
    name = load_name(load)
    return name if name.lower().startswith("load") else Message("Load {name}", name=name)


def status(name: str) -> Styled:
    return Styled(name.replace("-", " "), name)


def heading_of(key: str) -> str:
    if isinstance(key, Message) or re.match(r"[a-zA-Z]_", key):  # a symbol, whose case matters
        return key
    words = key.replace("_", " ").replace("-", " ")
    return words[0].upper() + words[1:] if words.islower() and len(key) > 3 else key


def halves(items: Sequence[T]) -> list[Sequence[T]]:
    """For two columns."""
    middle = (len(items) + 1) // 2
    return [items[:middle], items[middle:]] if len(items) > 2 else [items]


def sentence(text: str) -> str:
    return text if text.endswith(".") else Message("{text}.", text=text)


def capitalised(text: str) -> str:
    said = say(text)
    return Verbatim(said[:1].upper() + said[1:])


class Sources:
    """Numbers the references of a result, so that a step can cite one briefly."""

    def __init__(self, result: Result) -> None:
        references = sorted({s.reference for _, s in result.sources} - {""}, key=_table_order)
        self.numbers = {reference: i for i, reference in enumerate(references, 1)}

    def cite(self, source: Source) -> str:
        number = self.numbers.get(source.reference)
        return f"[{number}]" if number else source.reference


def _table_order(reference: str) -> str:
    """Table 2 comes before Table 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(6), reference)


def as_text(value: Any, key: str = "") -> Text:
    """One value of plain data, in a cell."""
    if key == "utilisation" and isinstance(value, float):
        return Utilisation(value, "fail" if value > 1 else "pass")
    if key in ("verdict", "status") and isinstance(value, str):
        return status(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Mapping):
        return joined(((key, " ", as_text(part, key)) for key, part in value.items()), "; ")
    if isinstance(value, list | tuple):
        nested = any(isinstance(part, list | tuple | Mapping) for part in value)
        inner, outer = ("; ", " | ") if current().decimal == "," else (", ", "; ")
        return joined(map(as_text, value), outer if nested else inner)
    return value if value is None or isinstance(value, int | float | str) else str(value)


def joined(texts: Iterable[Text], separator: str) -> Text:
    return tuple(part for text in texts for part in (separator, text))[1:]


def as_blocks(content: Any, most: int | None = MOST_LISTED) -> Iterator[Block]:
    """Plain data of any shape, as a plugin gives it."""
    if isinstance(content, Mapping):
        rows = [
            (heading_of(key if isinstance(key, str) else str(key)), as_text(value, key))
            for key, value in content.items()
        ]
        yield Table([Column(share=1), Column(share=3)], rows)
        return
    items = list(content) if isinstance(content, list | tuple) else [content]
    shown = items[:most]
    if shown and all(isinstance(item, Mapping) for item in shown):
        keys = list(dict.fromkeys(key for item in shown for key in item))
        columns = [_column(str(key), [item.get(key) for item in shown]) for key in keys]
        yield Table(columns, [[as_text(item.get(key), key) for key in keys] for item in shown])
    else:
        yield Bullets([as_text(item) for item in shown])
    if len(items) > len(shown):
        yield Bullets(
            [Message("These are the first {n} of {all:,}.", n=len(shown), all=len(items))]
        )


def _column(key: str, values: Sequence[Any]) -> Column:
    if all(value is None or type(value) in (int, float) for value in values):
        return Column(heading_of(key), right=True)
    return Column(heading_of(key), share=min(max(len(str(value)) for value in values), 60) + 6)
