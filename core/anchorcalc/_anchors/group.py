"""Measures of a set of anchors that may differ from case to case.

Each is worked out once for every distinct set, and then gathered for the cases.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from .._formula.record import Floats, Mask, Numbers, Polygon, pick
from .geometry import SIDES, Geometry, Side
from .outline import Patch

#: Up to this many anchors, it is quicker to count the cases of every set than to sort them.
_MOST_COUNTED = 12
#: For fewer, it does not pay to look for those that share a set and a width.
_FEW_CASES = 300
_SIDES_OF = [[side for side in SIDES.values() if side.axis == axis] for axis in (0, 1)]


class Group:
    """`members` is a mask of the anchors: `(anchors,)`, or `(anchors, cases)`."""

    def __init__(self, geometry: Geometry, members: Mask | None = None) -> None:
        self.geometry = geometry
        self.members = np.ones(geometry.count, bool) if members is None else members
        self._set_of_case: Any = 0
        self._sets = self.members[None]
        if self.members.ndim == 2:
            self._sets, self._set_of_case = _distinct(self.members)
        self._known_areas: dict[float, Floats] = {}

    @cached_property
    def count(self) -> Numbers:
        return self._counts[self._set_of_case]

    def distance(self, side: Side) -> Numbers:
        """From the nearest anchor to an edge; infinite if there is none."""
        return self._to_edges[side.name][self._set_of_case]

    @cached_property
    def least_distance(self) -> Numbers:
        return self._least(self.geometry.edge_distances)[self._set_of_case]

    def extent(self, axis: int) -> Numbers:
        """Between the outer anchors, along x (0) or y (1)."""
        return self._gaps[axis].sum(axis=1)[self._set_of_case]

    def widest_gap(self, axis: int) -> Numbers:
        """The largest spacing of neighbouring anchors along an axis."""
        return self._gaps[axis].max(axis=1)[self._set_of_case]

    @cached_property
    def mean_spacing(self) -> Numbers:
        """The mean of the spacings along x and y; at least the mean distance to a neighbour."""
        # An anchor a little out of line makes no further row.
        steps = (self._gaps > self.geometry.spacings.min() / 2).sum(axis=2)
        by_axis = self._gaps.sum(axis=2) / np.maximum(steps, 1) * (steps > 0)
        mean = by_axis.sum(axis=0) / np.maximum((steps > 0).sum(axis=0), 1)
        nearest = _to_nearest(self.geometry.spacings, self._sets, self._sets)
        to_neighbour = nearest.sum(axis=1, where=nearest < np.inf) / np.maximum(self._counts, 1)
        return np.maximum(mean, to_neighbour)[self._set_of_case]

    def centroid(self, axis: int) -> Numbers:
        count = np.maximum(self._counts, 1)
        return (self._sets @ self.geometry.points[axis] / count)[self._set_of_case]

    def eccentricity(self, forces: Floats, axis: int) -> Numbers:
        """From the centroid to the resultant of `forces`, which are 0 outside the group."""
        resultant = self.geometry.points[axis] @ forces / forces.sum(axis=0)
        return abs(resultant - self.centroid(axis)).round(9)

    def unevenness(self, forces: Floats) -> Numbers:
        """The largest of `forces` over the largest of the plane that fits them best; at least 1."""
        sets, factor = np.broadcast_to(self._set_of_case, forces.shape[1]), np.ones(forces.shape[1])
        for number in np.flatnonzero(self._counts > 2):
            members, cases = self._sets[number], np.flatnonzero(sets == number)
            points = (self.geometry.drawn or self.geometry).points[:, members].T
            own = forces[members][:, cases]
            fitted = _onto_plane(tuple(map(tuple, points.tolist()))) @ own
            factor[cases] = own.max(axis=0) / fitted.max(axis=0)
        return np.fmax(factor, 1.0)

    def length(self, axis: int, width: Numbers) -> Numbers:
        """Along an axis: a stretch of `width` about each anchor, merged and cut at the limits."""

        def measure(sets: Any, widths: Floats) -> Floats:
            low, high = (np.minimum(self._to_limit(s)[sets], widths / 2) for s in _SIDES_OF[axis])
            between = np.minimum(self._gaps[axis][sets], widths[:, None]).sum(axis=1)
            return np.asarray(low + high + between)

        return self._for_each_case(measure, width)

    def area(self, width: Numbers) -> Numbers:
        """A square of side `width` about each anchor, merged and cut at the limits and the rim."""
        if not isinstance(width, float):
            return self._for_each_case(self._areas, width)
        if width not in self._known_areas:
            self._known_areas[width] = self._for_each_set(self._areas, width)
        return self._known_areas[width][self._set_of_case]

    def places(self, anchor: int, case: int) -> Floats:
        """Of its members in one case, each a row of x and y."""
        members = self._sets[int(pick(self._set_of_case, anchor, case))]
        return np.asarray(self.geometry.points.T[members])

    def squares(self, width: Numbers, anchor: int, case: int) -> tuple[Polygon, ...]:
        """The squares of `area` in one case, each cut as that is, in the order of `places`."""
        limits = [self.geometry.limit(side) for side in SIDES.values()]
        half = pick(width, anchor, case) / 2
        return tuple(self._square(at, half, limits) for at in self.places(anchor, case))

    def wedges(self, side: Side, reach: Numbers, anchor: int, case: int) -> tuple[Polygon, ...]:
        """In plan, the body from each anchor to an edge, where it ends `reach` to either side."""
        geometry, half = self.geometry, pick(reach, anchor, case)
        face, limits = geometry.bound(side), [geometry.limit(other) for other in side.neighbours]
        wedges = []
        for depth, along in self.places(anchor, case)[:, [side.axis, 1 - side.axis]].tolist():
            low, high = np.clip([along - half, along + half], limits[0], limits[1]).tolist()
            met = [depth + (face - depth) * abs(end - along) / half for end in (low, high)]
            corners = [(depth, along), (met[0], low), (face, low), (face, high), (met[1], high)]
            wedges.append(tuple((b, a) if side.axis else (a, b) for a, b in corners))
        return tuple(wedges)

    def parts(
        self, width: Numbers, forces: Floats | None = None
    ) -> Iterator[tuple[Group, Numbers]]:
        """The subgroups that stand more than `width` from the rest, each with that distance.

        Distances are along x or y, whichever is longer, as between the squares of `area`. Only
        members link each other, and a part is empty in the cases that have no such part.
        Single anchors whose squares nothing cuts are left out, since none has more concrete.
        Given `forces`, the most loaded of them stands for them all.
        """
        geometry, least = self.geometry, np.fmin.reduce(width, axis=None)
        if not geometry.span > least or (self._sets.all() and geometry.longest_link <= least):
            return
        steps = np.array(sorted(set(geometry.steps.ravel().tolist())))
        # Widths that link the same anchors are worked together.
        levels = steps.searchsorted(np.maximum(width, 0.0), "right")  # each is linked to itself
        for level in np.flatnonzero(np.bincount(np.ravel(levels))[: len(steps)]):
            near, cases = geometry.steps < steps[level], levels == level
            is_uncut = geometry.whole_squares >= np.max(width, where=cases, initial=0.0)
            lone = self._sets & is_uncut & (self._sets @ (1.0 * near) == 1)
            for piece in _pieces(self._sets & ~lone, near):
                yield from self._part(piece, cases)
            if forces is not None and lone[self._counts > 1].any():
                yield from self._heaviest(lone, cases, forces)

    def _part(self, piece: Mask, cases: Mask) -> Iterator[tuple[Group, Numbers]]:
        """`piece` has some anchors of each set. One that has them all is no part."""
        rest = self._sets & ~piece
        piece = piece & rest.any(axis=1, keepdims=True)
        if piece.any() and (members := piece[self._set_of_case] & cases[..., None]).any():
            gaps = _to_nearest(self.geometry.steps, piece, rest).min(axis=1)
            yield Group(self.geometry, members.T), gaps[self._set_of_case]

    def _heaviest(self, lone: Mask, cases: Mask, forces: Floats) -> Iterator[tuple[Group, Numbers]]:
        lone = lone & (self._counts > 1)[:, None]
        forces = forces.T * lone[self._set_of_case] * cases[..., None]
        if forces.any():
            heaviest = forces.argmax(axis=1)
            members = (np.arange(self.geometry.count) == heaviest[:, None]) & (forces > 0)
            gaps = _to_nearest(self.geometry.steps, lone, self._sets)
            yield Group(self.geometry, members.T), gaps[self._set_of_case, heaviest]

    def _least(self, of_anchors: Floats) -> Floats:
        return np.asarray(np.where(self._sets, of_anchors, np.inf).min(axis=-1))

    @cached_property
    def _counts(self) -> Numbers:
        return self._sets.sum(axis=1)

    @cached_property
    def _to_edges(self) -> dict[str, Floats]:
        distances = np.array([self.geometry.distances(side) for side in SIDES.values()])
        return dict(zip(SIDES, self._least(distances[:, None]), strict=True))

    def _to_limit(self, side: Side) -> Floats:
        if side.name in self.geometry.neighbours:
            return self._least(self.geometry.room(side))
        return self._to_edges[side.name]

    @cached_property
    def _gaps(self) -> Floats:
        """For each axis, set and anchor, the step from the member before it."""
        points = self.geometry.points
        present = self._sets[:, points.argsort(axis=1)].swapaxes(0, 1)
        reached = np.fmax.accumulate(np.where(present, np.sort(points)[:, None], np.nan), axis=2)
        gaps = np.zeros(reached.shape)
        np.fmax(reached[..., 1:] - reached[..., :-1], 0.0, out=gaps[..., 1:])
        return gaps

    def _for_each_set(self, measure: Callable[[Any, Floats], Floats], width: Numbers) -> Floats:
        return measure(np.arange(len(self._sets)), np.full(len(self._sets), width))

    def _for_each_case(self, measure: Callable[[Any, Floats], Floats], width: Numbers) -> Numbers:
        sets = self._set_of_case
        if np.ndim(width) == 0:
            return self._for_each_set(measure, width)[sets]
        sets = np.broadcast_to(sets, np.shape(width))
        by_set = np.zeros(len(self._sets))
        by_set[sets] = width
        if (by_set[sets] == width).all():
            return self._for_each_set(measure, by_set)[sets]
        if len(width) < _FEW_CASES:
            return measure(sets, width)
        widths, width_of_case = np.unique(width, return_inverse=True)
        pairs, pair_of_case = np.unique(sets * len(widths) + width_of_case, return_inverse=True)
        return measure(pairs // len(widths), widths[pairs % len(widths)])[pair_of_case]

    def _areas(self, numbers: Any, widths: Floats) -> Floats:
        """Cuts the plan into slabs at the squares' sides, and sums the height covered in each."""
        left, right, bottom, top = (self.geometry.limit(side) for side in SIDES.values())
        (x, y), rim = self.geometry.points, self.geometry.rim
        sets, half = self._sets[numbers], widths[:, None] / 2
        columns = np.array(sorted(set(x.tolist())))
        cuts = np.concatenate([columns - half, columns + half], axis=1)
        cuts.sort(axis=1)
        cuts = np.minimum(np.maximum(cuts, left), right)
        slabs = cuts[:, :-1], cuts[:, 1:]
        middles = (slabs[0] + slabs[1]) / 2
        covered, reached = np.zeros(middles.shape), np.full(middles.shape, bottom)
        # As bits: the columns whose squares reach each slab, and those that a row has anchors in.
        bits = np.uint64(1) << np.arange(len(columns), dtype=np.uint64)
        below = np.zeros(len(columns) + 1, np.uint64)
        bits.cumsum(out=below[1:])
        first, last = (columns.searchsorted(middles + side * half) for side in (-1, 1))
        near, own = below[last] - below[first], bits[columns.searchsorted(x)]
        for level in sorted(set(y.tolist())):
            row = y == level
            present = near & (sets[:, row] @ own[row])[:, None] != 0
            lower, upper = np.maximum(level - half, reached), np.minimum(level + half, top)
            gain = (
                rim.area_within(cuts[:, :-1], cuts[:, 1:], lower, upper) if rim else upper - lower
            )
            covered += np.where(present, gain, 0.0)
            reached = np.where(present, upper, reached)
        return np.asarray((covered if rim else covered * (slabs[1] - slabs[0])).sum(axis=1))

    def _square(self, centre: Floats, half: float, limits: list[float]) -> Polygon:
        x0, x1 = np.clip([centre[0] - half, centre[0] + half], limits[0], limits[1]).tolist()
        y0, y1 = np.clip([centre[1] - half, centre[1] + half], limits[2], limits[3]).tolist()
        corners, rim = ((x0, y0), (x1, y0), (x1, y1), (x0, y1)), self.geometry.rim
        return Patch(corners, rim.centre, rim.radius).polygon() if rim else corners


class EachAlone(Group):
    """Every anchor as a group of its own, with its area cut halfway to its neighbours.

    Measures have the anchors on their first axis.
    """

    def __init__(self, geometry: Geometry) -> None:
        super().__init__(geometry)
        self._sets = np.eye(geometry.count, dtype=bool)
        self._set_of_case = np.arange(geometry.count)[:, None]
        offsets = geometry.points[:, None, :] - geometry.points[:, :, None]
        self._room = []
        for side in SIDES.values():
            ahead = side.sign * offsets[side.axis]
            # Each neighbour cuts the side that it lies most towards, so no two areas overlap.
            cuts = (ahead > 0) & (ahead >= abs(offsets[1 - side.axis]) - 1e-6)
            halfway = np.where(cuts, ahead / 2, np.inf).min(axis=1)
            self._room.append(np.minimum(halfway, geometry.room(side))[:, None])

    def area(self, width: Numbers) -> Numbers:
        left, right, bottom, top = (np.minimum(room, width / 2) for room in self._room)
        if rim := self.geometry.rim:
            x, y = self.geometry.points[:, :, None]
            return rim.area_within(x - left, x + right, y - bottom, y + top)
        return (left + right) * (bottom + top)

    def squares(self, width: Numbers, anchor: int, case: int) -> tuple[Polygon, ...]:
        point, rooms = self.geometry.points[:, anchor], zip(SIDES.values(), self._room, strict=True)
        limits = [point[side.axis] + side.sign * room[anchor, 0] for side, room in rooms]
        return (self._square(point, pick(width, anchor, case) / 2, limits),)


def _pieces(sets: Mask, near: Mask) -> Iterator[Mask]:
    """Of each set: the anchors that are linked to its first, then to the first that is left."""
    while sets.any():
        piece = sets & (sets.cumsum(axis=1) == 1)
        while ((grown := sets & (piece @ (1.0 * near) > 0)) != piece).any():
            piece = grown
        yield piece
        sets = sets & ~piece


def _to_nearest(distances: Floats, own: Mask, others: Mask) -> Floats:
    """For each set, from each of its `own` anchors to the nearest other one; else infinite."""
    nearest, anchors = np.full(own.shape, np.inf), np.arange(len(distances))
    alone = own & (others.sum(axis=1, keepdims=True) > others)
    for next_nearest in distances.argsort(axis=1).T:
        if not alone.any():
            break
        met = alone & others[:, next_nearest] & (next_nearest != anchors)
        np.copyto(nearest, distances[anchors, next_nearest], where=met)
        alone = alone & ~met
    return nearest


def _distinct(members: Mask) -> tuple[Mask, Numbers]:
    """The different sets among the cases, `(sets, anchors)`, and the number of each case's."""
    bits = np.zeros(members.shape[1], np.min_scalar_type(2 ** len(members) - 1))
    for row in members:
        bits = bits + bits + row
    if len(members) > _MOST_COUNTED:
        _, first, numbers = np.unique(bits, return_index=True, return_inverse=True)
        return members[:, first].T, numbers
    codes = bits.astype(np.intp)
    occurs = np.bincount(codes) > 0
    sets = occurs.nonzero()[0][:, None] >> np.arange(len(members))[::-1] & 1
    return sets.astype(bool), (occurs.cumsum() - 1).take(codes)


@lru_cache(256)
def _onto_plane(points: tuple[tuple[float, ...], ...]) -> Floats:
    """The matrix that takes forces at these points to the plane that fits them best."""
    arms = np.array(points)
    plane = np.column_stack([np.full(len(arms), np.ptp(arms)), arms - arms.mean(axis=0)])
    # Anchors that are all but in a row give a line, not a steep plane across it.
    return np.asarray(plane @ np.linalg.pinv(plane, rcond=0.01))
