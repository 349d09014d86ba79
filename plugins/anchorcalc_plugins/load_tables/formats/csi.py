"""What the tables of ETABS and SAP2000 have in common."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any

import numpy as np

from ..cells import holding, line_of
from ..numbers import readings
from .reactions import NO_COMBINATIONS

if TYPE_CHECKING:
    from ..table import Table

_REACTIONS = "(joint|support)( design)? reactions"
_SAME_HEADERS = "base reactions|joint (loads|forces)|element|spring|link"
CASE = ("Output Case", "Load Case/Combo", "Load Case", "Load")
IGNORE = ("Story", "Unique Name", "Case Type", "Step Type", "Step Number", "Step Num", "Step Label")


def joint_reactions(rows: list[Any]) -> list[Any]:
    """Other tables have the same headers: base reactions, joint loads, element forces."""
    wanted, is_known, header = True, True, None
    kept: list[Any] = []
    untold: dict[int, Any] = {}  # the title, until the next row tells what it heads
    for row in rows:
        first = row if isinstance(row, str) else next((cell for cell in row if cell != ""), "")
        if title := re.match(r"\W*table(?: \d+)?\s*:(.*)", str(first), re.IGNORECASE):
            wanted = bool(re.search(_REACTIONS, title[1], re.IGNORECASE))
            is_known = bool(re.search(_SAME_HEADERS, title[1], re.IGNORECASE))
            untold = {} if wanted or is_known else {len(kept): row}
        elif wanted and header is None and re.search(r"\bF[3Z]\b", line_of(row)):
            header = row
        elif header and not is_known and (row == header or (untold and _is_load(row))):
            wanted = True  # more reactions, under a title of the user's
            for index, own in untold.items():
                kept[index] = own
            untold = {}
        elif line_of(row).strip(",; "):
            untold = {}
        kept.append(row if wanted else row[:0])
    return kept


def _is_load(row: Any) -> bool:
    """Any other table of these programs starts with a header, or with fields such as `Joint=1`."""
    words = re.split(r"[\s,;|]+", line := line_of(row))
    return "=" not in line and sum(bool(readings(word)) for word in words) > 2


def review(table: Table) -> None:
    table.leave_out(holding(table.column("Case Type"), "mod(al|eigen|ritz)|buckl"), "mode shapes")
    types, nodes = table.column("Case Type"), table.labels["node"]
    combined = holding(types, "comb")
    # A node with nothing but bare cases keeps them, or it would drop out of the result.
    served = set(nodes[combined])
    bare = ~combined & (types != "") & np.array([node in served for node in nodes], bool)
    table.warn(
        "nonlinear cases are left out; check them with --cases", bare & holding(types, "^non")
    )
    table.leave_out(bare, "load cases, not combinations")
    types, steps = table.column("Case Type"), table.column("Step Type")
    table.warn(NO_COMBINATIONS, ~holding(types, "comb"))
    names, enveloped = table.labels["name"], holding(steps, "^(max|min)")
    step = np.where(enveloped, steps, table.column("Step Number") + table.column("Step Num"))
    table.labels["name"] = np.where(step == "", names, names + " (" + step + ")")
