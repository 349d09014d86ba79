"""Which rows break an edge out, and under how much of the shear (Fig. R17.7.2.1b)."""

from typing import NamedTuple

import numpy as np

from anchorcalc import AnchorContext, Fastening, Group, Mask, Numbers, Side, Value


class Row(NamedTuple):
    anchors: Group
    c_a1: float
    #: Of the group's shear, what the body that breaks out from this row takes.
    share: float
    case: str
    #: Whether the plate hands its shear towards the edge on to the back row.
    is_relieved: bool = False
    #: Whether it takes all the shear once the rows in front have broken out, as under Case 2.
    is_last: bool = False


def rows_at(fastening: Fastening, side: Side, active: Mask) -> list[Row]:
    """Those of the `active` anchors that are to be verified, the nearest first.

    A row less than c_a1 behind the one before it stands in that one's body, and adds its share.
    Under Case 3 that is all the shear.
    """
    geometry, drawn = fastening.geometry, fastening.geometry.drawn or fastening.geometry
    rows = [row & active for row in geometry.rows(side) if (row & active).any()]
    depths = [drawn.distances(side)[row].min() for row in rows]
    counts = np.cumsum([0, *(row.sum() for row in rows)])

    def row(index: int, share: float, case: str, **roles: bool) -> Row:
        anchors = Group(geometry, rows[index])
        return Row(anchors, float(anchors.distance(side)), share, case, **roles)

    last = len(rows) - 1
    if last and fastening.is_welded:
        # The back row cannot stand in for the others against torsion, nor along the edge.
        front = (row(i, 0.0, "Case 1", is_relieved=True) for i in range(last))
        return [*front, row(last, 1.0, "Case 2, welded anchors", is_last=True)]
    leaders = [0, *(i + 1 for i in np.flatnonzero(np.diff(depths) >= depths[0] - 1e-6).tolist())]
    if fastening.plate.holes == "oversize":
        leaders = [0]
    found = []
    for i in range(last + 1):
        if i not in leaders:  # torsion, or a corner, may still bear hardest on it
            found.append(row(i, rows[i].sum() / counts[-1], "a row behind, with its own share"))
        elif len(leaders) == 1:
            found.append(row(i, 1.0, "Case 3" if last else "one row"))
        elif i == leaders[-1]:
            found.append(row(i, 1.0, "Case 2", is_last=True))
        else:
            found.append(row(i, counts[leaders[leaders.index(i) + 1]] / counts[-1], "Case 1"))
    return found


def row_shears(c: AnchorContext, side: Side, row: Row, active: Mask) -> tuple[Numbers, Numbers]:
    """Each of its anchors' shear towards the edge, and along it."""
    forces, members, takes = c.forces, row.anchors.members, c.subject.takes_shear

    def on_each(axis: int) -> Numbers:
        own = forces.shears[axis, members]
        if not np.array_equal(takes[axis], active):  # slots leave this component to other rows
            return own
        more = row.share / members.sum() - 1 / active.sum()
        extra = more * forces.shear[axis]
        if row.is_relieved:
            return own + extra * (axis == side.axis and side.sign * extra < 0)
        return own + (extra * (side.sign * extra > 0) if axis == side.axis else extra)

    return np.maximum(side.sign * on_each(side.axis), 0.0), on_each(1 - side.axis)


def in_its_hole(c: AnchorContext, V: Value) -> Value:
    """An anchor's shear. In oversize holes, two anchors may have to take that of all."""
    if c.subject.plate.holes != "oversize" or (count := c.subject.geometry.count) <= 2:
        return V
    n = c.given("n", count, "", "number of anchors")
    return c.let("V_ua_2", V * n / 2, "kN", "two bear in oversize holes; not the code's")
