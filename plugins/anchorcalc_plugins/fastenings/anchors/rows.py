"""The rows of a group, as an edge sees them."""

from collections.abc import Iterator

import numpy as np

from anchorcalc import Fastening, Geometry, Group, Mask, Numbers, Side


def front_rows(fastening: Fastening, side: Side) -> list[Group]:
    """The rows that may break an edge out.

    These are the nearest that takes shear towards it, the nearest that takes shear along it
    and, if the layout is staggered, all that no other anchor shields.
    """
    geometry, takes = fastening.geometry, fastening.takes_shear
    found = []
    for active in distinct([takes[side.axis], takes[1 - side.axis], takes.any(axis=0)]):
        nearest = next(row & active for row in geometry.rows(side) if (row & active).any())
        found += [nearest, nearest | geometry.unshielded(side, active)]
    return [Group(geometry, row) for row in distinct(found)]


def back_rows(fastening: Fastening, side: Side) -> list[Group]:
    """The rows parallel to an edge behind the nearest one."""
    return [Group(fastening.geometry, row) for row in fastening.geometry.rows(side)[1:]]


def rows_within(geometry: Geometry, side: Side, reach: float) -> Iterator[Mask]:
    """Each row within reach, alone and with the anchors that are staggered behind it.

    A row behind the first counts too: the first may be in compression.
    """
    distances, left = geometry.distances(side), np.ones(geometry.count, bool)
    for row in geometry.rows(side):
        if (c_1 := distances[row].min()) <= reach:
            yield from (row, row | geometry.unshielded(side, left) & (distances < 2 * c_1))
        left = left & ~row


def distinct(sets: list[Numbers]) -> list[Mask]:
    """Each set of anchors once, but for an empty one."""
    return list({members.tobytes(): members for members in sets if members.any()}.values())


def each_edge(fastening: Fastening) -> list[dict[str, str]]:
    """The labels of a check that is made at each edge. With no edge it is made once."""
    if fastening.geometry.rim:
        return [{"edge": "rim"}]
    return [{"edge": name} for name in fastening.geometry.edges] or [{}]
