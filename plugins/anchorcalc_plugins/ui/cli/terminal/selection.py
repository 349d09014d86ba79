"""A selection in a terminal."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from rich.console import RenderableType
from rich.text import Text

from anchorcalc import Message, Result, format_utilisation
from anchorcalc_plugins.paper.words import answers_of, check_of
from anchorcalc_plugins.tools.selection import Candidate, Selection

from .console import STYLES, bullets, heading, plain_table, show, text
from .result import statements

_MOST_NAMED = 2


def show_selection(selection: Selection, first: Result | None) -> None:
    """The list comes last, where a terminal leaves it in view. `first` is of its first anchor."""
    skipped: dict[str, list[str]] = {}
    for family, reason in selection.skipped.items():
        skipped.setdefault(reason.replace(family, "this product"), []).append(family)
    incomplete = [*_others("Could not be fully verified", selection.incomplete, "At least")]
    remarks = [
        *bullets("Not searched", (f"{', '.join(ids)}: {why}" for why, ids in skipped.items())),
        *bullets("Warnings", selection.warnings, "yellow"),
        *bullets("With the first anchor listed", statements(answers_of(first)) if first else ()),
    ]
    if candidates := selection.candidates:
        show(
            *incomplete,
            *remarks,
            *bullets("Not checked", selection.not_checked),
            *_title(selection),
            *_passing(candidates),
            heading("Entry 1, in place of the file's [anchor]; --paste N prints another"),
            *map(text, candidates[0].to_toml().splitlines()),
        )
    else:
        nearest = _others("Nearest misses", selection.nearest, "Utilisation")
        show(*remarks, *incomplete, *nearest, *_title(selection))


def _title(selection: Selection) -> Iterator[RenderableType]:
    searched = f"{selection.searched:,} article{'s' * (selection.searched > 1)} searched"
    yield Text("")
    if selection.candidates:
        yield text(f"These anchors pass ({searched})", f"bold {STYLES['pass']}")
    else:
        yield text(f"No anchor passes ({searched})", f"bold {STYLES['fail']}")
    if narrowed := ", ".join(f"{key} = {value}" for key, value in selection.narrowed.items()):
        yield text(f"[anchor] narrows the search to {narrowed}; --any searches all.", "dim")
    if not selection.candidates:
        yield text("`anchorcalc check --suggest` also tries other layouts and members.", "dim")


def _passing(candidates: Sequence[Candidate]) -> Iterator[RenderableType]:
    rows = [
        (
            number,
            *_article(one),
            f"{one.volume:.1f}",
            format_utilisation(one.utilisation),
            _governing(one),
        )
        for number, one in enumerate(candidates, 1)
    ]
    volume = "Shank, ml" if all(one.type == "headed" for one in candidates) else "Hole, ml"
    header = ["", "Product", "Article", "h_ef", volume, "Utilisation", "Governing"]
    yield plain_table(header, rows, right=[0, 3, 4, 5])


def _governing(candidate: Candidate) -> Text:
    method = f" ({candidate.method})" * (candidate.method != "en1992-4")
    line = text(governing_text(candidate.governing) + method)
    if candidate.caveat:
        line.append("\n").append(text(f"But {candidate.caveat}", STYLES["fail"]))
    return line


def _others(title: str, candidates: Sequence[Candidate], rating: str) -> Iterator[RenderableType]:
    reasons = [*map(_why, candidates)]
    rows = [
        (*_article(one), format_utilisation(one.utilisation), "as above" if why == above else why)
        for one, why, above in zip(candidates, reasons, ["", *reasons], strict=False)
    ]
    if rows:
        yield heading(title)
        header = ["Product", "Article", "h_ef", rating, "Why"]
        yield plain_table(header, rows, right=[2, 3])


def _article(candidate: Candidate) -> tuple[str, str, str]:
    anchor = candidate.anchor
    choices = " ".join(anchor[key] for key in ("size", "steel", "variant") if key in anchor)
    return anchor["product"], choices, f"{candidate.depth:g}"


def _why(candidate: Candidate) -> str:
    first, *others = candidate.reasons
    also = dict.fromkeys(name for name in map(_check_in, others) if name != _check_in(first))
    rest = ", ".join(also) if len(also) <= _MOST_NAMED else f"{len(also)} more checks"
    return first + f". Also {rest}" * bool(also)


def _check_in(reason: str) -> str:
    return str(reason.arguments["name"]) if isinstance(reason, Message) else reason


def governing_text(governing: Mapping[str, Any] | None) -> str:
    if governing is None:
        return ""
    node = f" at node {governing['node']}" if "node" in governing else ""
    situation = governing.get("situation", "static")
    special = f" ({situation})" * (situation != "static")
    return f"{check_of(governing)}, {governing['load']}{node}{special}"
