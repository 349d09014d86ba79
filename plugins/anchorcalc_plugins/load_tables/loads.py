"""From a table to load cases, with an account of how it was read.

Every title, row and column is used, known to be harmless, or warned of. One that could change a
force, a unit or a situation is refused.
"""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from attrs import evolve

from anchorcalc import Fault, InputError, Load, Loads, Message, Reader, Registry, Units, suggest

from .axes import Found, warn_of_other_vertical, warn_of_unlike_moments, warn_of_unlike_states
from .cells import counted, folded, line_of, refusal, some_of
from .columns import find_columns
from .conversion import find_sources
from .encoding import WESTERN
from .finding import choose_sheet, no_table
from .labels import LABELS, matching, read_labels
from .likeness import Sample, warn_of_other_format, with_likely_format
from .mapping import ColumnMap
from .numbers import decimal_mark
from .reactions import warn_of_envelopes, warn_of_lifted_weight, warn_of_uplift
from .rows import read_table
from .settings import TableSettings, named
from .sheets import Sheet, read_sheets
from .situations import assign_situations, refuse_unfinished, warn_of_suspects
from .spare import SpareColumns
from .table import Table
from .titles import judge_titles, name_by_titles
from .values import read_values
from .words import LOAD, UNIT

#: Fewer letters than this leave an encoding in doubt.
_TELLING_LETTERS = 30
#: On another sheet, the units of such a line are not those of the loads.
_OF_MASSES = rf"^(?!.*\b({LOAD}|{UNIT})\b).*\b(mass|masse|weights?|gewicht|poids)\b"


def loads_of_table(
    content: bytes | str, file: str, settings: TableSettings, kind: str, registry: Registry
) -> Loads:
    """`file` is the table's name in messages and in the result."""
    model = _named(kind, registry.kinds, "kind").load_model
    if model is None:
        raise refusal("kind", "takes no loads", "Leave the table out.", kind)
    try:
        return _read(content, file, settings, model, registry)
    except InputError as error:
        raise InputError(*(evolve(fault, file=file) for fault in error.faults)) from None


def _named(name: str, records: Mapping[str, Any], place: str) -> Any:
    for id_, record in records.items():
        if folded(id_) == folded(name):
            return record
    raise refusal(place, "is not known", suggest(name, records), name)


def _read(
    content: bytes | str, file: str, settings: TableSettings, model: type[Load], registry: Registry
) -> Loads:
    readers = registry.by_id(Reader)
    reader: Reader = _named(settings.format, readers, named("format"))
    columns = ColumnMap.of(model, reader, settings.columns)
    sheets = read_sheets(content, settings.encoding, reader.extract or list, columns.score)
    sample = Sample.of(sheets)
    others = [other for other in readers.values() if other is not reader and not settings.columns]
    try:
        sheet = choose_sheet(sheets, settings.sheet, columns)
        if sheet is None:
            raise no_table(columns)
        table = read_table(sheet, columns, settings.ignore)
        if settings.system == "US":
            table.usual_units, table.usual_length = ("kip", "kip·ft"), "in"
        found = find_columns(table, columns)
        indices = {key: index for key, (index, _) in found.items()}
        spare = SpareColumns.of(table, columns, indices, (*reader.ignore, *settings.ignore))
    except InputError as error:
        raise with_likely_format(error, sample, reader, others) from None
    warn_of_other_format(table, sample, reader, others)
    other_sheets = [other for other in sheets if other is not sheet]
    notes = [*sheet.passed_over, *spare.notes, *_account_for_sheets(table, other_sheets, settings)]
    encoding, hides_formats = sheet.guessed_encoding, sheet.hides_formats
    usual_mark = "." if sheet.separator == "," else None
    del sheets, sheet  # which hold the text of the whole file

    # From all the rows, so that a filter cannot change how a number is read.
    forces = (table.cells[:, indices[key]].tolist() for key in columns.forces if key in indices)
    mark = settings.decimal or decimal_mark(forces, usual_mark)
    read_labels(table, indices, node_once=reader.node_once or bool(columns.by_hand))
    name_by_titles(table)
    assign_situations(table, indices.get("situation"), spare.situations, settings, registry)

    cases = set(table.labels["name"])
    _choose_rows(table, reader, columns, settings, found, mark)

    refuse_unfinished(table, spare.situations, registry)
    sources = find_sources(table, found, spare.units, notes, columns, settings)
    values = read_values(table, sources, columns, mark)
    if columns.holds_reactions:
        warn_of_uplift(table, values["N"])
    warn_of_unlike_moments(table, found)
    warn_of_unlike_states(table, found)
    is_settled = "situation" in settings.every_row
    remarks = judge_titles(table, cases, columns, is_settled) + spare.judge(table, is_settled)
    if not is_settled:
        warn_of_suspects(table, remarks, settings)
    if hides_formats and any(sources[key].is_assumed for key in columns.forces if key in sources):
        table.warn(
            Message(
                "a unit in a cell's format is not seen in such a file; see {named}",
                named=named("units"),
            )
        )
    _warn_of_guess(table, encoding)

    loads = _as_loads(table, values, indices, settings, model)
    loads = _turned(loads, settings.turn, has_points="at" in values)
    account = {
        "file": file,
        **({"sheet": table.sheet} if table.sheet else {}),
        **({"encoding": encoding} if encoding else {}),
        "format": reader.id,
        "conversion": {key: sources[key].conversion for key in columns.types if key in sources},
        "turn": settings.turn,
        "rows_used": len(table),
        "rows_left_out": sum(entry["count"] for entry in table.left_out),
        "left_out": table.left_out,
        "columns_not_read": spare.not_read,
        "sheets_not_read": [other.name for other in other_sheets],
    }
    name = re.split(r"[/\\]", file)[-1]
    return evolve(
        loads,
        assumptions=tuple(
            Message("{name}: {line}.", name=name, line=line)
            for line in _in_words(account, reader, columns)
        ),
        warnings=tuple(
            Message("{name}: {warning}", name=name, warning=warning) for warning in table.warnings
        ),
        details={"load_tables": (account,)},
        assumed_units=(settings.system or "SI") * any(s.is_assumed for s in sources.values()),
    )


def _account_for_sheets(table: Table, others: list[Sheet], settings: TableSettings) -> list[str]:
    """Warns of the sheets that nobody has ruled out, and gives their text: it may name a unit."""
    unread = [sheet for sheet in others if sheet.head and settings.sheet is None]
    if unread:
        names = some_of(sheet.name for sheet in unread)
        table.warn(
            Message(
                "other sheets are not read: {names}; confirm that with {named}",
                names=names,
                named=named("sheet"),
            )
        )
    lines = (line_of(row) for sheet in unread for row in sheet.head.values())
    return [line for line in lines if not re.search(_OF_MASSES, line, re.IGNORECASE)]


def _choose(table: Table, key: str, label: str, patterns: tuple[str, ...]) -> None:
    if patterns:
        table.leave_out(
            ~matching(table.labels[label], patterns, key), Message("other {key}", key=key), label
        )


def _choose_rows(
    table: Table,
    reader: Reader,
    columns: ColumnMap,
    settings: TableSettings,
    found: Found,
    mark: str | None,
) -> None:
    _choose(table, "nodes", "node", settings.nodes)
    # Before the cases are chosen, which may leave self-weight out.
    if "N" in found and columns.holds_reactions:
        warn_of_lifted_weight(table, *found["N"], mark)
        warn_of_other_vertical(table, found, columns, mark)
    _choose(table, "cases", "name", settings.cases)
    if reader.review:
        reader.review(table)
    if not len(table):
        reasons = ", ".join(entry["reason"] for entry in table.left_out)
        raise refusal(
            "",
            Message("has no loads left without {reasons}", reasons=reasons),
            "Choose or export others.",
        )
    if not columns.is_plain:
        warn_of_envelopes(table)


def _warn_of_guess(table: Table, encoding: str) -> None:
    if encoding not in ("", WESTERN):
        texts = {*table.header, *table.labels["name"], *table.labels["node"]}
        foreign = sorted(text for text in texts if not text.isascii())
        if foreign and sum(map(len, foreign)) < _TELLING_LETTERS:
            doubt = Message(
                "its encoding, {encoding}, is guessed from few words ({some_of})",
                encoding=encoding,
                some_of=some_of(foreign),
            )
            table.warn(Message("{doubt}; see {named}", doubt=doubt, named=named("encoding")))


def _as_loads(
    table: Table,
    values: dict[str, Any],
    indices: Mapping[str, int],
    settings: TableSettings,
    model: type[Load],
) -> Loads:
    labels = {key: texts for key in LABELS if any(texts := table.labels[key])}
    for key in settings.every_row.keys() & {*values, *labels}:
        raise refusal(f"every_row.{key}", "is given by the table too", "Remove one of them.")
    defaulted = set()
    if "situation" in labels and not all(situations := labels["situation"]):
        labels["situation"], defaulted = (
            np.where(situations == "", "static", situations),
            {"situation"},
        )
    try:
        loads = Loads.read({**settings.every_row, **labels, **values}, model)
    except InputError as error:
        raise InputError(*(_addressed(fault, table, indices) for fault in error.faults)) from None
    if settings.system == "US":  # the table's own columns have been converted
        typed = loads.converted(Units("US").in_SI, model).columns
        own = {key: typed[key] for key in typed if key.partition(".")[0] in settings.every_row}
        loads = loads.with_columns(**own)
    return evolve(loads, defaulted=loads.defaulted | defaulted)


def _addressed(fault: Fault, table: Table, indices: Mapping[str, int]) -> Fault:
    entry = re.match(r"([\w.]+)\[(\d+)\]", fault.key)
    if entry and entry[1] in indices:
        return table.fault(int(entry[2]) - 1, indices[entry[1]], fault.problem, fault.mend)
    return fault


def _turned(loads: Loads, degrees: float, *, has_points: bool) -> Loads:
    """The same loads, in the axes of a plate that is turned anticlockwise."""
    if not degrees:
        return loads
    if not loads.columns.keys() >= {"Vx", "Vy", "Mx", "My"}:
        raise refusal(named("turn"), "has no meaning for this kind of load", "Remove it.")
    # Rounded, so that a right angle leaves no trace of a shear that is not there.
    cos, sin = (round(f(math.radians(degrees)), 15) for f in (math.cos, math.sin))
    turned: dict[str, Any] = {}
    vectors = (key[:-1] for key in loads.columns if key.endswith(("Vx", "Vy", "Mx", "My")))
    for vector in dict.fromkeys(vectors):
        x, y = (loads.columns.get(vector + axis, 0.0) for axis in "xy")
        turned |= {vector + "x": cos * x + sin * y + 0.0, vector + "y": cos * y - sin * x + 0.0}
    if has_points:
        turned["at"] = loads["at"] @ np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]]) + 0.0
    return loads.with_columns(**turned)


def _in_words(account: Mapping[str, Any], reader: Reader, columns: ColumnMap) -> Iterator[str]:
    conversion = account["conversion"]
    forces = ", ".join(f"{key} = {conversion[key]}" for key in columns.forces if key in conversion)
    turn = (
        Message("; then turned for a plate at {turn:g}°", turn=account["turn"])
        if account["turn"]
        else ""
    )
    how = "mapped by hand" if columns.by_hand.intersection(columns.forces) else reader.title
    yield Message(
        "{counted} read as design loads ({how}): {forces}{turn}",
        counted=counted(account["rows_used"], "row"),
        how=how,
        forces=forces,
        turn=turn,
    )
    for entry in account["left_out"]:
        names = some_of(
            entry["names"]
            or (Message("row {number}", number=number) for number in entry["rows"][:6])
        )
        yield Message(
            "{counted} left out ({reason}): {names}",
            counted=counted(entry["count"], "row"),
            reason=entry["reason"],
            names=names,
        )
    if "encoding" in account:
        yield Message(
            "its text is taken to be in {encoding}; see {named}",
            encoding=account["encoding"],
            named=named("encoding"),
        )
    for what in "columns", "sheets":
        if names := some_of(account[f"{what}_not_read"]):
            yield Message("{what} not read: {names}", what=what, names=names)
