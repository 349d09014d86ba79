"""Adds a printed table to the library: as a new family, or to one that exists."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from attrs import evolve, frozen

from anchorcalc import (
    Catalog,
    Fault,
    InputError,
    Message,
    Registry,
    parse_toml,
    store_in_library,
)

from . import drafting
from .asking import SKIP, Interview, Open, Question, Skipped
from .codes import method_of, properties_for
from .columns import Column
from .entries import Entry
from .lines import Line
from .readings import Reading, Table
from .review import Review, review, slips_of
from .table import read_table

_ASKED = {
    "maker": "Who makes it?",
    "name": "What is the family called?",
    "assessment": "Which document are the values from? For an assessment, give its number.",
    "issued": "What is that document's date, or its edition?",
}
_OFFICE = "table"


@frozen(kw_only=True)
class Draft:
    """With no open question, it has the text of its file and a review."""

    readings: Sequence[Reading]
    questions: Sequence[Question]
    answered: Sequence[tuple[Question, str]]
    remarks: Sequence[str] = ()
    family: str = ""
    text: str = ""
    review: Review | None = None

    def store(self, registry: Registry) -> Path:
        if self.questions:
            raise InputError(Fault("", "questions are open", "Answer them first."))
        return store_in_library(registry.library, self.family, self.text)


def draft(
    lines: Sequence[Line], details: Mapping[str, str], interview: Interview, registry: Registry
) -> Draft:
    """`details` come before those that the lines state. Raises `InputError`."""
    given = {key: text.strip() for key, text in details.items() if text.strip()}
    stated = read_table(lines, registry.properties, Interview({})).details
    method = method_of(stated | given, registry)
    names = [text for key, text in (stated | given).items() if key in ("name", "maker")]
    table = read_table(lines, properties_for(method, registry), interview, names)
    details = table.details | given | ({"method": method.id} if method else {})
    if not (table.entries or interview.open):
        mend = "Give a row of sizes, as M8 M10 M12, and below it a row for each symbol."
        raise InputError(Fault("", "no value was found in the table", mend))
    needed = ["assessment", "issued"] if details.get("extends") else list(_ASKED)
    for key in (key for key in needed if key not in details):
        with suppress(Open):
            details[key] = interview.ask(Question(key=key, problem=_ASKED[key], typed="the answer"))
    family, text, found = "", "", None
    with suppress(Open):
        _wait_for(interview)
        build = _addition if details.get("extends") else _new_family
        family, data = build(table, details, interview, registry)
        text = _with_slips_seen(family, data, interview, registry)
    if text:
        found = review(_read(family, text, registry), _carrying(family, text), registry)
    return Draft(
        readings=list(table.readings.values()),
        questions=list(interview.open.values()),
        answered=list(interview.answered.values()),
        remarks=list(_remarks(table)),
        family=family,
        text=text,
        review=found,
    )


def _wait_for(interview: Interview) -> None:
    if interview.open:
        raise Open


def _carrying(family: str, text: str) -> dict[str, Any]:
    """The keys by which a design uses a family that is not stored yet."""
    return {"library": [{"family": family, "file": "the new table", "text": text}]}


def _read(family: str, text: str, registry: Registry) -> Catalog:
    return registry.catalog(family, _carrying(family, text))


def _document(details: Mapping[str, str]) -> dict[str, str]:
    return {"title": details["assessment"], "edition": details["issued"]}


def _new_family(
    table: Table, details: Mapping[str, str], interview: Interview, registry: Registry
) -> tuple[str, dict[str, Any]]:
    family = drafting.family_id(details["maker"], details["name"])
    if family in registry.families:
        mend = "Give it another name, or extend the installed one."
        raise InputError(Fault("name", f"is that of the installed {family}", mend, details["name"]))
    if registry.library.files(family):
        problem = Message(
            "The library has {family} already. To keep it and add these rows, extend it instead.",
            family=family,
        )
        with suppress(Open):
            options = {"replace": "Replace all of it by this table"}
            interview.ask(Question(key="exists", problem=problem, options=options))
    if not (columns := drafting.articles_of(table)):
        raise InputError(Fault("", "the table has no sizes", "Add a row such as: Size M8 M10."))
    entries = [*drafting.of_whole_family(table, details, interview), *table.entries]
    entries = drafting.completed(entries, registry.properties)
    choices = drafting.choices_of(entries)
    articles = [c._asdict() | {"steel": s} for c in columns for s in choices.get("steel", [None])]
    drafting.confirm_breadth(entries, articles, choices, interview)
    _wait_for(interview)
    sold: dict[str, list[Any]] = {"size": [column.size for column in columns]}
    sold |= {} if columns[0].h_ef is None else {"h_ef": [column.h_ef for column in columns]}
    return family, {
        "format": 1,
        "id": family,
        "name": details["name"],
        "maker": details["maker"],
        "assessment": f"{details['assessment']} of {details['issued']}",
        **({"method": details["method"]} if "method" in details else {}),
        "documents": {"document-1": _document(details)},
        "range": sold,
        **({"choices": choices} if choices else {}),
        "tables": drafting.as_tables(entries, "document-1", table.footnotes),
    }


def _addition(
    table: Table, details: Mapping[str, str], interview: Interview, registry: Registry
) -> tuple[str, dict[str, Any]]:
    try:
        base = registry.catalog(details["extends"])
    except InputError as error:
        faults = (f if f.file else evolve(f, key="extends") for f in error.faults)
        raise InputError(*faults) from None
    data: dict[str, Any] = {"format": 1, "extends": base.id, "documents": {}, "tables": []}
    if base.library:
        data = {"tables": []} | parse_toml(base.library.text.encode(), base.library.name)
    if cautions := data.get("cautions"):  # the audit's own is written anew, if it still holds
        outdated = _caution(slips_of(base, registry))
        data["cautions"] = [caution for caution in cautions if caution != outdated]
    stated = list(drafting.concrete_range(details))
    if "environment" in details:
        stated.append(Entry("environment", details["environment"], source="Intended use"))
    entries = drafting.completed([*stated, *table.entries], registry.properties)
    entries = drafting.fitted(entries, base, interview)
    drafting.confirm_breadth(entries, base.articles, base.choices, interview)
    _wait_for(interview)
    documents, document = data["documents"], _document(details)
    keys = (f"document-{i}" for i in count(1))
    key = next(key for key in keys if documents.get(key, document) == document)
    documents[key] = document
    earlier = data["tables"]

    def with_entries(entries: list[Entry]) -> Catalog:
        kept = [part for old in earlier for part in _without(old, entries, data)]
        data["tables"] = [*kept, *drafting.as_tables(entries, key, table.footnotes)]
        return _read(base.id, drafting.as_text(data), registry)

    # Without what was allowed before, each difference from the installed family shows again.
    allowed = data.pop("replaces", [])
    differing = _differing(base, with_entries(entries), entries)
    for name, problem in differing.items():
        options = {_OFFICE: "Take the table's; results will say so", SKIP: "Keep what is there"}
        try:
            interview.ask(Question(key=f"replace.{name}", problem=problem, options=options))
            allowed += [name] * (name not in allowed)
        except Skipped:
            entries = [entry for entry in entries if entry.name != name]
        except Open:
            continue
    _wait_for(interview)
    data |= {"replaces": allowed} if allowed and "extends" in data else {}
    if not entries:
        raise InputError(Fault("", "nothing is left to add", "Give rows that the family lacks."))
    with_entries(entries)
    return base.id, data


def _differing(before: Catalog, after: Catalog, entries: Sequence[Entry]) -> dict[str, str]:
    """A question for each value that the family has already, and differently."""
    names, found = {entry.name for entry in entries}, dict[str, str]()
    own = [fact for fact in after.facts if fact.datum.source.library and fact.name in names]
    for fact in own:
        was = fact.datum.source.replaces
        for old in before.facts if not was else ():
            is_held = old.datum.source.library and old.name == fact.name and _meet(old, fact)
            was_given = getattr(old.datum.content, "value", "") != "unknown"
            if is_held and was_given and old.datum.content != fact.datum.content:
                content = old.datum.content
                was = f"{old.name} = {getattr(content, 'text', getattr(content, 'value', content))}"
        if was and fact.name not in found:
            found[fact.name] = Message(
                "{family} has {was} for {size}, and the table differs. Which holds?",
                family=before.id,
                was=was,
                size=", ".join(sorted(fact.where.get("size", ["all sizes"]))),
            )
    return found


def _meet(first: Any, second: Any) -> bool:
    return all(among & second.where.get(c, among) for c, among in first.where.items())


def _without(
    table: dict[str, Any], entries: Sequence[Entry], file: Mapping[str, Any]
) -> Iterator[dict[str, Any]]:
    """An earlier table of the office's, without the cells that are given anew."""
    where = {
        c: tuple(o) if isinstance(o, list) else (o,) for c, o in table.get("where", {}).items()
    }
    heads = table.get("columns", file.get("range", {}))
    sizes = heads.get("size", [])
    columns = [
        Column(str(s), h)
        for s, h in zip(sizes, heads.get("h_ef", [None] * len(sizes)), strict=True)
    ]
    untouched = {}
    for name, row in table["values"].items():
        own = [entry for entry in entries if entry.name == name]
        keep = [
            i
            for i, column in enumerate(columns)
            if not any(Entry(name, None, column, where).overlaps(entry) for entry in own)
        ]
        if not any(Entry(name, None, None, where).overlaps(e) for e in own) or (
            columns and len(keep) == len(columns)
        ):
            untouched[name] = row
        elif keep:
            cells = [row[i] if isinstance(row, list) else row for i in keep]
            kept = {choice: [options[i] for i in keep] for choice, options in heads.items()}
            yield table | {"columns": kept, "values": {name: cells}}
    if untouched:
        yield table | {"values": untouched}


def _with_slips_seen(
    family: str, data: dict[str, Any], interview: Interview, registry: Registry
) -> str:
    """What the audit doubts is stored only on the user's word, and then warns in each result."""
    cautions = data.pop("cautions", [])
    if slips := slips_of(_read(family, drafting.as_text(data), registry), registry):
        problem = Message(
            "The audit doubts: {slips}. Compare with the print, and mend the table.",
            slips="; ".join(slips),
        )
        options = {"as-printed": "It is so printed; every result will warn of it"}
        interview.ask(Question(key="audit", problem=problem, options=options))
        cautions.append(_caution(slips))
    return drafting.as_text(data | ({"cautions": cautions} if cautions else {}))


def _caution(slips: Sequence[str]) -> str:
    return f"The audit of the office's table doubts that {'; '.join(slips)}."


def _remarks(table: Table) -> Iterator[str]:
    firsts = {(e.source, mark): e.place for e in reversed(table.entries) for mark in e.marks}
    for (source, mark), place in reversed(firsts.items()):
        yield Message(
            "{place} has the footnote {mark}: {words}. Results repeat it, but no check heeds it, "
            "so remove any value that it restricts.",
            place=place,
            mark=mark,
            words=table.footnotes.get((source, mark), "it is not in the table").rstrip("."),
        )
