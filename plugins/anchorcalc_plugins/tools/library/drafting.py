"""From the entries of a table to the text of a library file."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

import tomli_w
from attrs import evolve

from anchorcalc import Catalog, Fault, InputError, Message, Property, State
from anchorcalc_plugins.fastenings.anchors.properties import SUBTYPES

from ..catalog.overview import options
from .asking import ALL, SKIP, Interview, Open, Question, Skipped
from .columns import CLASS, Column
from .conditions import CHOICES, USUAL
from .entries import Entry
from .readings import Table
from .symbols import CONE_EDGE, block_of, folded

_HEAD = "# Written by `anchorcalc library add`. To change a value, add its row again.\n"
_TYPES = {"mechanical": "Mechanical", "bonded": "Bonded", "headed": "Headed, cast in"}
_ENVIRONMENTS = {"dry-indoor": "Dry, indoors", "outdoor": "Outdoors", "chloride": "Chlorides"}
#: What shows that an anchor is assessed. Steel is often printed for sizes that are not.
_FROM_TESTS = re.compile(r"N_Rk_p|tau_Rk|F_Rk")
#: For each choice, the values that mostly differ by it, and how a table names it.
_NARROW = {
    "h_ef": (r"N_Rk_p|\..*_Rk", "add a row hef below the sizes"),
    "steel": (r"_R[kd]_s\b", 'put a line such as "Steel: A4" above it'),
    "temperature": ("tau_Rk", 'put a line such as "Temperature range 24/40" above it'),
    "drilling": ("tau_Rk", 'put a line such as "Hammer drilling" above it'),
    "hole": ("tau_Rk", 'put a line such as "Dry and wet concrete" above it'),
    "life": ("tau_Rk", 'put a line such as "Working life 50 years" above it'),
}


def family_id(maker: str, name: str) -> str:
    return f"{_slug(maker, 'maker')}/{_slug(name, 'name')}"


def _slug(text: str, key: str) -> str:
    spelt = text.casefold().translate(str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ø": "o"}))
    spelt = unicodedata.normalize("NFKD", spelt.replace("+", " plus "))
    if slug := "-".join(re.findall("[a-z0-9]+", spelt.encode("ascii", "ignore").decode()))[:50]:
        return slug
    raise InputError(Fault(key, "has no Latin letter or digit for the id", "Add one.", text))


def articles_of(table: Table) -> list[Column]:
    """What a new family is sold as."""
    fixed = [column for column in table.columns if column.h_ef is not None]
    if fixed and any(entry.name in ("h_ef_min", "h_ef_max") for entry in table.entries):
        mend = "Keep either the rows of fixed depths, or the least and the greatest depth."
        raise InputError(Fault("hef", "is given as fixed depths, and as a range too", mend))
    for size in {c.size for c in table.columns} - {c.size for c in fixed} if fixed else ():
        raise InputError(Fault("hef", f"is missing for {size}", "Give it, as for the other sizes."))
    sizes = list(dict.fromkeys(column.size for column in table.columns))
    return sorted(fixed, key=lambda c: (sizes.index(c.size), c.h_ef)) or list(map(Column, sizes))


def of_whole_family(
    table: Table, details: Mapping[str, str], interview: Interview
) -> Iterator[Entry]:
    """What a new family needs, and assessments say in words."""
    given = {entry.name for entry in table.entries}
    if "type" not in given:
        kind = details.get("type") or ("bonded" if any("tau_Rk" in n for n in given) else "")
        types = _TYPES
        if "method" in details:  # an evaluation report goes by the finer types
            types = {name: name.capitalize() for name in SUBTYPES}
            kind = kind if kind in types else ""
        with suppress(Open):
            question = Question(key="type", problem="Which type of anchor is it?", options=types)
            yield Entry("type", kind or interview.ask(question), source="Description")
    yield from _environments(table, details.get("environment", ""), interview)
    yield from (entry for entry in concrete_range(details) if entry.name not in given)
    if "method" in details:
        yield from _of_a_report(given, interview)
    elif "d" not in given:
        with suppress(Open):
            yield from _diameters(list(dict.fromkeys(c.size for c in table.columns)), interview)


def concrete_range(details: Mapping[str, str]) -> Iterator[Entry]:
    if text := details.get("concrete"):
        if len(strengths := sorted(int(low) for low, _ in CLASS.findall(text.upper()))) != 2:
            mend = "Write the weakest and the strongest class, as C20/25 to C50/60."
            raise InputError(Fault("concrete", "is no range of classes", mend, text))
        for name, f_ck in zip(("f_ck_min", "f_ck_max"), strengths, strict=True):
            yield Entry(name, f_ck, source="Intended use")


def _of_a_report(given: set[str], interview: Interview) -> Iterator[Entry]:
    if "d_a" not in given:
        raise InputError(Fault("da", "is missing", "Add a row for the outside diameter, da [in]."))
    problem = "Does the report call the steel ductile?"
    choices = {"yes": "Ductile", "no": "Brittle"}
    with suppress(Open):
        answer = interview.ask(Question(key="ductile", problem=problem, options=choices))
        yield Entry("ductile", answer == "yes", source="Description")


def _environments(table: Table, stated: str, interview: Interview) -> Iterator[Entry]:
    """Of several steels, each has its own."""
    own = [entry for entry in table.entries if entry.name == "environment"]
    steels = choices_of(table.entries).get("steel", [])
    if len(steels) < 2:
        yield from [Entry("environment", stated, source="Intended use")] * bool(stated and not own)
        return
    for steel in steels:
        entry = Entry("environment", None, None, {"steel": (steel,)}, source="Intended use")
        problem = Message("Which is the harshest environment that {steel} suits?", steel=steel)
        question = Question(key=f"environment.{steel}", problem=problem, options=_ENVIRONMENTS)
        with suppress(Open):
            if not any(map(entry.overlaps, own)):
                yield evolve(entry, cell=interview.ask(question))


def _diameters(sizes: list[str], interview: Interview) -> Iterator[Entry]:
    numbers = [re.fullmatch(r"M?(\d+(?:\.\d)?)", size) for size in sizes]
    if not all(size.startswith("M") for size in sizes):
        problem = "No row gives d, the diameter of the bolt in mm. Add one, unless it is the size."
        choices = {"size": "d is the size, in mm"} if all(numbers) else {}
        interview.ask(Question(key="d", problem=problem, options=choices))
    for size, number in zip(sizes, numbers, strict=True):
        if number:
            yield Entry("d", float(number[1]), Column(size), source="Sizes", note="the size in mm")


def completed(entries: Sequence[Entry], properties: Mapping[str, Property]) -> list[Entry]:
    """With what follows from them: the cone's spacing, and the categories that have values."""
    done = [entry for entry in entries if entry.name != CONE_EDGE]
    for entry in entries:
        spacing = evolve(entry, name="s_cr_N", note="twice c_cr,N")
        if entry.name == CONE_EDGE and not any(map(spacing.overlaps, done)):
            cell = entry.cell
            twice = 2 * cell if not isinstance(cell, str) else f"2 * ({cell})"
            done.append(evolve(spacing, cell=cell if _is_state(cell) else twice))
    approved = {}
    for entry in entries:
        flag = f"{block_of(entry.name)}.approved"
        is_given = not _is_state(entry.cell) or entry.cell == State.NOT_DECISIVE.value
        is_shown = is_given and _FROM_TESTS.search(entry.name)
        if flag in properties and is_shown and all(e.name != flag for e in entries):
            note = "the table gives pull-out or bond for this category"
            where = dict(entry.where)
            own = Entry(flag, True, entry.column, where, source=entry.source, note=note)
            approved[flag, entry.column, str(where)] = own
    return [*done, *approved.values()]


def _is_state(cell: Any) -> bool:
    return cell in [state.value for state in State]


def fitted(entries: Sequence[Entry], base: Catalog, interview: Interview) -> list[Entry]:
    """With the sizes, depths and options as an existing family names them."""
    done = []
    for entry in entries:
        with suppress(Open, Skipped):
            column = entry.column and _column_of(base, entry.column, interview)
            where = {c: _options_of(base, c, among, interview) for c, among in entry.where.items()}
            done.append(evolve(entry, column=column, where={c: o for c, o in where.items() if o}))
    return done


def _column_of(base: Catalog, column: Column, interview: Interview) -> Column:
    named = {"size": column.size} | ({} if column.h_ef is None else {"h_ef": column.h_ef})
    found = base.articles_like(named)
    if not found:
        problem = Message("{family} has no {column}.", family=base.id, column=str(column))
        key = f"column.{str(column).replace(' × ', 'x')}"
        interview.ask(Question(key=key, problem=problem, options={SKIP: "Leave the column out"}))
    if found[0]["size"].startswith("M") and not column.size.startswith("M"):
        problem = Message("{family} has threads. Are the table's sizes those?", family=base.id)
        choices = {"threads": "Yes, 12 is M12", SKIP: "No, they are bars or screws"}
        interview.ask(Question(key="threads", problem=problem, options=choices))
    if column.h_ef is not None and "h_ef" not in found[0]:
        problem = Message("{family} is set at any depth; the table names one.", family=base.id)
        choices = {ALL: "Its values hold at every depth"}
        interview.ask(Question(key="depths", problem=problem, options=choices))
    return Column(found[0]["size"], column.h_ef and found[0].get("h_ef"))


def _options_of(
    base: Catalog, choice: str, named: tuple[Any, ...], interview: Interview
) -> tuple[Any, ...]:
    """Empty for all."""
    if choice == "cracked":
        return named
    offered = list(base.choices.get(choice) or options(base, choice))
    if own := tuple(o for o in offered if folded(str(o)) in map(folded, map(str, named))):
        return own
    if not offered and USUAL.get(choice) in named:
        return ()
    words = " or ".join(map(str, named))
    question = Question(
        key=f"{choice}.{folded(words)}",
        problem=Message(
            "{family} has no {choice} {words}. Which are these values for?",
            family=base.id,
            choice=choice,
            words=words,
        ),
        options={str(o): str(o) for o in offered} | {ALL: "All", SKIP: "Leave them out"},
    )
    answer = interview.ask(question)
    return tuple(option for option in offered if str(option) == answer)


def confirm_breadth(
    entries: Sequence[Entry],
    articles: Sequence[Mapping[str, Any]],
    uses: Mapping[str, Sequence[Any]],
    interview: Interview,
) -> None:
    """A resistance is seldom the same at two depths, in two steels, or in two uses of a mortar."""
    for choice, (kinds, mend) in _NARROW.items():
        for entry in entries:
            if not (entry.column and re.search(kinds, entry.name)) or _is_state(entry.cell):
                continue
            own = [a[choice] for a in articles if a["size"] == entry.column.size and choice in a]
            sold = dict.fromkeys(own or uses.get(choice, ()))
            is_named = entry.column.h_ef if choice == "h_ef" else choice in entry.where
            if len(sold) > 1 and not is_named:
                problem = Message(
                    "{size} comes with {choice} {sold}, and {name} names none. Unless it holds "
                    "for all, {mend}.",
                    size=entry.column.size,
                    choice=choice,
                    sold=", ".join(f"{o:g}" if isinstance(o, float) else str(o) for o in sold),
                    name=entry.name,
                    mend=mend,
                )
                choices = {ALL: "Such rows hold for all"}
                key = f"every.{choice}"
                with suppress(Open):
                    interview.ask(
                        Question(key=key, place=entry.place, problem=problem, options=choices)
                    )
                break


def choices_of(entries: Sequence[Entry]) -> dict[str, list[Any]]:
    choices = {
        choice: list(dict.fromkeys(o for entry in entries for o in entry.where.get(choice, ())))
        for choice in CHOICES
    }
    choices["temperature"].sort(key=lambda pair: [int(part) for part in pair.split("/")][::-1])
    choices["life"].sort()
    return {choice: among for choice, among in choices.items() if among}


def as_tables(
    entries: Sequence[Entry], document: str, footnotes: Mapping[tuple[str, str], str]
) -> list[dict[str, Any]]:
    """Rows with one source, and the same conditions and columns, share a table."""
    rows: dict[tuple[Any, ...], dict[Column | None, Any]] = {}
    for entry in entries:
        words = [footnotes.get((entry.source, mark), "not typed") for mark in entry.marks]
        notes = "; ".join(f"{mark}) {text}" for mark, text in zip(entry.marks, words, strict=True))
        has_depth = entry.column and entry.column.h_ef is not None
        alike = entry.source, entry.note, notes, tuple(entry.where.items()), has_depth
        cells = rows.setdefault((*alike, entry.name), {})
        if not entry.grade:
            cells[entry.column] = entry.cell
        elif not isinstance(entry.cell, str):  # a class without a factor takes the one below
            cells.setdefault(entry.column, {})[entry.grade] = entry.cell
    tables: dict[tuple[Any, ...], dict[str, Any]] = {}
    for (*key, name), cells in rows.items():
        source, note, notes, where, has_depth = key
        columns = [column for column in cells if column]
        if not cells:
            continue
        table: dict[str, Any] = {"document": document, "source": source}
        table |= {"origin": "derived", "note": note} if note else {}
        table |= {"footnotes": notes} if notes else {}
        table |= {"where": {choice: list(among) for choice, among in where}} if where else {}
        if columns:
            table["columns"] = {"size": [column.size for column in columns]}
            table["columns"] |= {"h_ef": [column.h_ef for column in columns]} if has_depth else {}
        values = tables.setdefault((*key, *columns), table | {"values": {}})["values"]
        values[name] = [cells[column] for column in columns] if columns else cells[None]
    return list(tables.values())


def as_text(data: Mapping[str, Any]) -> str:
    """TOML with each row of numbers on one line, as in the print."""
    flat = r"(?m)^([^\n\[]+ = )\[\n((?: {4}[^\n{\[]+,\n)+)\]$"

    def on_one_line(row: re.Match[str]) -> str:
        return f"{row[1]}[{' '.join(cell.strip() for cell in row[2].split(chr(10))).strip(' ,')}]"

    return _HEAD + re.sub(flat, on_one_line, tomli_w.dumps(data))
