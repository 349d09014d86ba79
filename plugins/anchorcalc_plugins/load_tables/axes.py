"""Doubts about the axes of a table: which is up, and whether its columns agree in their signs."""

import re
from collections.abc import Mapping

import numpy as np

from anchorcalc import Message

from .cells import folded, holding
from .mapping import Column, ColumnMap
from .numbers import read_numbers
from .settings import named
from .table import Table
from .units import split_unit
from .words import SELF_WEIGHT

Found = Mapping[str, tuple[int, Column]]
#: Each force, and the moment about the same axis.
_PAIRS = {"Vx": "Mx", "Vy": "My", "N": "Mz"}
#: A frame's thrust may match its weight; an arch that doubles it is rare.
_MOST_THRUST = 2


def warn_of_other_vertical(
    table: Table, found: Found, columns: ColumnMap, mark: str | None
) -> None:
    """Under a mapping by hand the plate may be on a wall, where weight is shear."""
    if "N" in columns.by_hand or not found.keys() >= _PAIRS.keys():
        return
    mend = Message("check which axis is up, and the {format}", format=named("format"))
    for key in "Vx", "Vy":
        if re.match("verti[ck]al", table.captions.get(found[key][0], ""), re.IGNORECASE):
            doubt = "{place} is called vertical, but is read as {key}; {mend}"
            table.warn(Message(doubt, place=table.place(index=found[key][0]), key=key, mend=mend))
    rows = holding(table.labels["name"], SELF_WEIGHT)
    Vx, Vy, N = (read_numbers(table.cells[rows, found[key][0]].tolist(), mark) for key in _PAIRS)
    if np.hypot(Vx.sum(), Vy.sum()) > _MOST_THRUST * np.abs(N).sum():
        table.warn(Message("what looks like self-weight acts sideways; {mend}", mend=mend), rows)


def warn_of_unlike_moments(table: Table, found: Found) -> None:
    """In right-handed axes, a force and the moment about its axis map alike."""

    def axis(key: str, symbols: str) -> tuple[int, str] | None:
        if key not in found:
            return None
        index, column = found[key]
        header = re.fullmatch(
            rf"{symbols}([xyz123])\1?", folded(split_unit(table.header[index])[0])
        )
        return (column.sign, header[1]) if header else None

    for force, moment in _PAIRS.items():
        along, about = axis(force, "(?:[fpr]|force)"), axis(moment, "(?:m|mom|moment)")
        if along and about and along != about:
            doubt = "{force} and {moment} are mapped with unlike signs or axes; see {columns}"
            table.warn(Message(doubt, force=force, moment=moment, columns=named("columns")))


def warn_of_unlike_states(table: Table, found: Found) -> None:
    """With the other sign, the lower state of a load that alternates would shrink its range."""
    for inner, (_, column) in found.items():
        key = inner.rpartition(".")[2]
        if key in found and found[key][1].sign != column.sign:
            doubt = "{key} and {inner} are mapped with unlike signs; see {columns}"
            table.warn(Message(doubt, key=key, inner=inner, columns=named("columns")))
