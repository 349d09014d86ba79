"""Supplementary reinforcement at an edge, in place of concrete edge failure."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from anchorcalc import (
    SIDES,
    AnchorContext,
    Check,
    Group,
    Key,
    Message,
    Outcome,
    Side,
    Value,
    hookimpl,
)
from anchorcalc_plugins.fastenings.anchors.reinforcement import EdgeBars

from ..formulas.reinforcement import (
    Legs,
    bar_resistance,
    legs,
    pull_from_shear,
    reinforcement,
    require_counted,
)
from ..formulas.shear import RowAction, front_rows, near_edge_distance, require_shear, row_action
from .shear_edge import row_at_edge


def shear(c: AnchorContext) -> Outcome:
    bars = reinforcement(c).shear
    c.not_required(bars is None, "there is no supplementary reinforcement for shear")
    assert bars is not None
    require_shear(c)
    sides = [side for side in SIDES.values() if side.name in bars.edges]
    rows = [(side, row) for side in sides for row in front_rows(c.subject, side)]
    return c.worst(*(partial(_row, bars=bars, side=side, row=row) for side, row in rows))


def _row(c: AnchorContext, bars: EdgeBars, side: Side, row: Group) -> Outcome:
    c_1 = near_edge_distance(c, side, row)
    found = legs(c, bars, c_1)
    require_counted(
        c,
        found,
        Message("{shear} at the {name} edge", name=side.name, shear=Key("reinforcement.shear")),
        "Edge failure",
    )
    action = row_action(c, side, row)
    c.leave_unchecked("The bars along the edge that tie the struts from the anchors to their legs.")
    ways = [partial(_bars, found=found, side=side, row=row, c_1=c_1, action=action)]
    if bars.lapped:
        c.leave_unchecked("The lap of the supplementary bars with those of the member.")
    else:
        ends = c_1 + found.l_2
        ways += [partial(_edge_at_their_ends, side=side, row=row, ends=ends)]
    return c.worst(*ways)


def _bars(
    c: AnchorContext, found: Legs, side: Side, row: Group, c_1: Value, action: RowAction
) -> Outcome:
    """An anchor's whole shear counts as acting towards the edge."""
    own = abs(c.forces.shears[1 - side.axis, row.members])
    V = np.hypot(action.towards, np.maximum(own, action.along / row.count)).max(axis=0)
    V_Ed_h = c.given(
        "V_Ed_h", V, "kN", Message("on the most loaded anchor at the {name} edge", name=side.name)
    )
    return c.verify(pull_from_shear(c, found, V_Ed_h, c_1), bar_resistance(c, found))


def _edge_at_their_ends(c: AnchorContext, side: Side, row: Group, ends: Value) -> Outcome:
    c_1 = c.let(
        "c_1_re",
        ends,
        "mm",
        Message("7.2.2.2, from the {name} edge to unlapped bars' ends", name=side.name),
    )
    return row_at_edge(c, side, row, c_1)


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="reinforcement.shear",
        method="en1992-4",
        title="Supplementary reinforcement in shear",
        clause="EN 1992-4, 7.2.2.6",
        run=shear,
        tags=("shear", "concrete"),
        symbols=("alpha_2", "N_Rd_re", "N_Rd_a", "V_Rd_c"),
    )
