"""Support reactions from any program. The load on the plate is their opposite."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from anchorcalc import Reader, hookimpl

from ..cells import holding
from ..words import NAME, NODE, labels

if TYPE_CHECKING:
    from ..table import Table

NO_COMBINATIONS = "these are not marked as combinations, and may be unfactored"
_NAME = ("Load Case", "Case", "Combination", "Load Combination", "Combo", "Output Case")
LABELS = {"name": labels(_NAME, ("LC", "LC ID", "Load", "Name"), NAME), "node": labels(NODE)}


def warn_of_bare_cases(pattern: str) -> Callable[[Table], None]:
    """A `review` for a program whose load cases have names of this pattern."""

    def review(table: Table) -> None:
        table.warn(NO_COMBINATIONS, holding(table.labels["name"], pattern))

    return review


def _force(sign: str, axis: str) -> tuple[str, ...]:
    return tuple(sign + name for name in (f"F{axis}", f"Force {axis}", f"{axis} Force"))


def _moment(sign: str, axis: str) -> tuple[str, ...]:
    names = f"M{axis}", f"Moment {axis}", f"Mom {axis}", f"{axis} Moment", f"M{axis}{axis}"
    return tuple(sign + name for name in names)


def reactions(x: str, y: str, z: str) -> dict[str, tuple[str, ...]]:
    """The columns for a plate whose x, y and z lie along these axes of the model, such as "-Z"."""
    columns = {}
    for force, moment, axis in ("Vx", "Mx", x), ("Vy", "My", y), ("N", "Mz", z):
        opposite = "" if axis.startswith("-") else "-"
        columns[force] = _force(opposite, axis[-1])
        columns[moment] = _moment(opposite, axis[-1])
    return columns


Z_UP = LABELS | reactions("X", "Y", "Z")
Y_UP = LABELS | reactions("X", "-Z", "Y")


@hookimpl
def anchorcalc_readers() -> Iterator[Reader]:
    yield Reader(id="reactions-z-up", title="reactions, Z up", columns=Z_UP)
    yield Reader(id="reactions-y-up", title="reactions, Y up", columns=Y_UP)
