"""Anchors too far from the others to share concrete with them, as groups of their own.

A group's formula averages its area and its load over all its anchors. That would credit an
anchor in a corner, or a heavily loaded one, with the concrete of a distant one that cannot help it.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeAlias

import numpy as np

from anchorcalc import AnchorContext, Floats, Group, Numbers, Outcome, Side, Value

from .pull import pull_on

Way: TypeAlias = Callable[[AnchorContext], Outcome]
#: The unevenness up to which forces count as lying in a plane.
_EVEN = 1.01
#: An anchor is all but idle up to this share of the largest force.
_IDLE = 0.25


def lone_parts(
    group: Group,
    spacing: Numbers,
    check: Callable[[AnchorContext, Group], Outcome],
    measure: Callable[[Group, Numbers], Numbers] = Group.area,
    *,
    forces: Floats | None = None,
) -> list[Way]:
    """`check` for each part beyond `spacing` from the rest.

    Unless the anchors' `forces` differ, only a part with less concrete each counts.
    """
    # Along an edge, an anchor with a whole square stands too far back to break out alone.
    if not (parts := list(group.parts(spacing, forces if measure is Group.area else None))):
        return []
    members = group.members.reshape(group.geometry.count, -1)
    loads = members * (1.0 if forces is None else forces)
    differ = (members & (loads < (1 - 1e-9) * loads.max(axis=0))).any(axis=0)

    def alone(c: AnchorContext, part: Group, gap: Numbers) -> Outcome:
        own, mean = (measure(anchors, spacing) / anchors.count for anchors in (part, group))
        counts = (part.count > 0) & (differ | (own < (1 - 1e-9) * mean))
        c.not_required(~counts, "the whole group stands for these anchors")
        c.given("s_apart", gap, "mm", "from the anchors verified here to the rest of the group")
        return check(c, part)

    return [partial(alone, part=part, gap=gap) for part, gap in parts]


def narrow_depths(
    group: Group, spacing: Numbers, h_ef: Value, depth_of: Callable[[Group], Value]
) -> list[Value]:
    """h'_ef of a group and of each part beyond `spacing`, where three edges bring it below h_ef."""
    if len(group.geometry.edges) < 3:
        return []
    groups = group, *(part for part, _ in group.parts(spacing))
    return [depth for depth in map(depth_of, groups) if (depth < h_ef).number.any()]


def heavy_parts(
    c: AnchorContext,
    group: Group,
    spacing: Numbers,
    check: Callable[[AnchorContext, Group], Outcome],
    measure: Callable[[Group, Numbers], Numbers] = Group.area,
) -> list[Way]:
    """`check` for the most loaded anchors without the rest.

    A plate that bends can leave anchors all but idle, and their concrete with them. Uneven
    forces also single out the one, two or more heaviest, if these have less concrete each.
    """
    if c.forces.bearing.is_plane:
        return []
    pull, ways = pull_on(group, c.forces), list[Way]()
    forces = pull.each

    def alone(c: AnchorContext, part: Group, counts: Numbers) -> Outcome:
        c.not_required(~counts, "the whole group stands for these anchors")
        c.given("n_heavy", part.count, "", "the most loaded anchors, verified without the rest")
        return check(c, part)

    busy = Group(group.geometry, forces > _IDLE * forces.max(axis=0))
    if (counts := busy.count < group.count).any():
        ways.append(partial(alone, part=busy, counts=counts))
        busy = Group(group.geometry, busy.members & counts)  # nor does an idle anchor link others
        ways += lone_parts(busy, spacing, check, measure, forces=forces)
    if not (is_uneven := pull.unevenness > _EVEN).any():
        return ways
    mean, before = measure(group, spacing) / group.count, np.zeros_like(group.count)
    for level in np.sort(forces, axis=0)[:0:-1]:
        part = Group(group.geometry, is_uneven & (forces > (1 - 1e-6) * level) & (forces > 0))
        own = measure(part, spacing) / part.count
        if (counts := (part.count > before) & (own < (1 - 1e-9) * mean)).any():
            ways.append(partial(alone, part=part, counts=counts))
        before = part.count
    return ways


def along_edge(
    c: AnchorContext,
    row: Group,
    side: Side,
    spacing: Numbers,
    check: Callable[[AnchorContext, Group], Outcome],
    *,
    is_tension: bool = False,
) -> Outcome:
    """The worst of `check` for a row at an edge, its lone parts and, in tension, its heavy ones."""

    def length(group: Group, width: Numbers) -> Numbers:
        return group.length(1 - side.axis, width)

    forces = c.forces.tension if is_tension else c.forces.V
    parts = lone_parts(row, spacing, check, length, forces=forces)
    parts += heavy_parts(c, row, spacing, check, length) if is_tension else []
    return c.worst(lambda c: check(c, row), *parts)


def in_tension(
    c: AnchorContext,
    spacing: Numbers,
    check: Callable[[AnchorContext, Group], Outcome],
    lesser: Sequence[Numbers] = (),
) -> Outcome:
    """The worst of `check` for all the anchors in tension, and for their lone and heavy parts.

    They part at each `lesser` spacing too.
    """
    group, parts = c.forces.tensioned, list[Way]()
    for width in spacing, *lesser:
        parts += lone_parts(group, width, check, forces=c.forces.tension)
        parts += heavy_parts(c, group, width, check)
    return c.worst(lambda c: check(c, group), *parts)
