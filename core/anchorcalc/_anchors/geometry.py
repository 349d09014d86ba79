"""Where the anchors, the edges and the neighbouring fastenings are, in plan."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cached_property

import numpy as np
from attrs import Factory, frozen

from .._formula.record import Floats, Mask
from .rim import Rim

#: Anchors whose coordinates differ by no more than this stand in one row.
ROW_TOLERANCE = 1.0


@frozen
class Side:
    """An edge of the member: the axis of its normal, and which way that points out."""

    name: str
    axis: int
    sign: int

    @property
    def neighbours(self) -> tuple[Side, Side]:
        """The two sides that meet it, the one at the lower coordinate first."""
        return (SIDES["left"], SIDES["right"]) if self.axis else (SIDES["bottom"], SIDES["top"])

    @property
    def opposite(self) -> Side:
        return next(s for s in SIDES.values() if s.axis == self.axis and s.sign != self.sign)


SIDES: Mapping[str, Side] = {
    side.name: side
    for side in (Side("left", 0, -1), Side("right", 0, 1), Side("bottom", 1, -1), Side("top", 1, 1))
}


@frozen(slots=False, eq=False, repr=False)
class Geometry:
    #: x and y of the anchors, `(2, anchors)`, row by row from the bottom left.
    points: Floats
    #: The coordinate of each edge that the member has, by the name of its side. A round
    #: member has those of the square round it.
    edges: Mapping[str, float]
    #: For anchors that are off their places within a tolerance: the places, and each one's move.
    drawn: Geometry | None = None
    moves: Floats | None = None
    #: The outline of a round member.
    rim: Rim | None = None
    #: The coordinate of the nearest anchor of another fastening, by the name of its side.
    neighbours: Mapping[str, float] = Factory(dict)

    @classmethod
    def of(cls, points: Floats, edges: Mapping[str, float]) -> Geometry:
        return cls(points[:, np.lexsort(points)], edges)

    @property
    def count(self) -> int:
        return int(self.points.shape[1])

    @cached_property
    def centroid(self) -> Floats:
        return np.asarray(self.points.mean(axis=1))

    def bound(self, side: Side) -> float:
        """The coordinate of an edge, infinite if it is far away."""
        return self.edges.get(side.name, side.sign * math.inf)

    def distances(self, side: Side) -> Floats:
        """From each anchor to an edge, free of rounding noise so that it can meet a limit."""
        return self._distances[side.name].copy()

    @cached_property
    def _distances(self) -> Mapping[str, Floats]:
        exact = [side.sign * (self.bound(side) - self.points[side.axis]) for side in SIDES.values()]
        return dict(zip(SIDES, np.round(exact, 9), strict=True))

    @cached_property
    def edge_distances(self) -> Floats:
        """From each anchor to the nearest point of the member's outline."""
        if self.rim:
            return self.rim.distances(self.points)
        return np.asarray(np.min(list(self._distances.values()), axis=0))

    @cached_property
    def least_edge_distance(self) -> float:
        return float(self.edge_distances.min())

    def outermost(self, side: Side) -> float:
        """The coordinate of the anchor that is farthest towards a side."""
        return side.sign * float((side.sign * self.points[side.axis]).max())

    def gap(self, side: Side) -> float:
        """From the outermost anchor to a neighbour's nearest; infinite if there is none."""
        if side.name not in self.neighbours:
            return math.inf
        return round(side.sign * (self.neighbours[side.name] - self.outermost(side)), 9)

    @cached_property
    def least_gap(self) -> float:
        return min(map(self.gap, SIDES.values()))

    def limit(self, side: Side) -> float:
        """Where this fastening's concrete ends: halfway to a neighbour, or else at the edge."""
        if side.name not in self.neighbours:
            return self.bound(side)
        halfway = (self.neighbours[side.name] + self.outermost(side)) / 2
        return side.sign * min(side.sign * halfway, side.sign * self.bound(side))

    def room(self, side: Side) -> Floats:
        """From each anchor to that limit."""
        if side.name not in self.neighbours:
            return self.distances(side)
        return np.asarray(np.round(side.sign * (self.limit(side) - self.points[side.axis]), 9))

    @cached_property
    def whole_squares(self) -> Floats:
        """The side of the largest square about each anchor that nothing cuts."""
        halves = [self.room(side) for side in SIDES.values()]
        if self.rim:
            x, y = abs(self.rim.offsets(self.points))
            halves.append(self.rim.reach(x, y, 1.0, 1.0))
        return np.asarray(2 * np.min(halves, axis=0))

    @cached_property
    def spacings(self) -> Floats:
        """Between every two anchors; infinite from an anchor to itself."""
        x, y = self.points
        spacings: Floats = np.round(np.hypot(x[:, None] - x, y[:, None] - y), 9)
        np.fill_diagonal(spacings, np.inf)
        return spacings

    @cached_property
    def least_spacing(self) -> float:
        if self.drawn is None or self.moves is None:
            return float(self.spacings.min())
        # Any two may come together, whether or not these moves bring them so.
        apart = abs(self.drawn.points[:, :, None] - self.drawn.points[:, None])
        closest = np.round(np.hypot(*np.maximum(apart - 2 * abs(self.moves).max(), 0)), 9)
        return float(closest[~np.eye(self.count, dtype=bool)].min(initial=np.inf))

    def unshielded(self, side: Side, among: Mask) -> Mask:
        """Those with none of the others before them, within 45° of the way to a side, as drawn."""
        points = (self.drawn or self).points
        depth, along = -side.sign * points[side.axis], points[1 - side.axis]
        shields = depth[:, None] - depth > abs(along[:, None] - along) + 1e-6
        return np.asarray(among & ~(shields & among).any(axis=1))

    @cached_property
    def span(self) -> float:
        """Between the outer anchors, along x or y, whichever is longer."""
        return float(np.ptp(self.points, axis=1).max().round(9))

    @cached_property
    def steps(self) -> Floats:
        """Between every two anchors, along x or y, whichever is longer."""
        return np.asarray(abs(self.points[:, :, None] - self.points[:, None]).max(axis=0).round(9))

    @cached_property
    def longest_link(self) -> float:
        """The longest of the `steps` that it takes from one anchor to any by way of the rest."""
        steps = self.steps
        for by in range(self.count):
            steps = np.minimum(steps, np.maximum(steps[:, by, None], steps[by]))
        return float(steps.max())

    def rows(self, side: Side) -> list[Mask]:
        """The anchors of each row parallel to a side, as drawn, the nearest row first."""
        return [row.copy() for row in (self.drawn or self)._rows[side.name]]

    @cached_property
    def _rows(self) -> Mapping[str, list[Mask]]:
        found: dict[str, list[Mask]] = {name: [] for name in SIDES}
        for side, rows in zip(SIDES.values(), found.values(), strict=True):
            depth, left = -side.sign * self.points[side.axis], np.ones(self.count, bool)
            while left.any():
                rows.append(left & (depth <= depth[left].min() + ROW_TOLERANCE))
                left = left & ~rows[-1]
        return found
