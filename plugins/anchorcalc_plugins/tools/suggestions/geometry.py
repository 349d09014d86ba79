"""Changes to where the anchors are. No member grows unless the suggestion says so."""

from collections.abc import Iterator
from itertools import product, takewhile
from typing import Any

import numpy as np

from anchorcalc import SIDES, Fastening, Floats, Job, Message, Side, Units

from ..selection.wish import plain
from .plate import with_room
from .trying import Change, Ladder, bends

#: In mm, and in inches.
_STEP = 5, 1 / 2
_FARTHEST, _SI = 600, Units()
#: The spacings at which a single anchor, or a single row, gets a neighbour.
_NEW_SPACINGS = (100, 4), (150, 6), (200, 8), (300, 12)
_AXES = "xy"


def geometry_ladders(fastening: Fastening, units: Units = _SI) -> Iterator[Ladder]:
    edges = [] if fastening.geometry.rim else [SIDES[name] for name in fastening.geometry.edges]
    for side in edges:
        yield Ladder("edge-distance", _moves(fastening, units, side), is_fine=True, along=side.name)
    if len(edges) > 1:
        yield Ladder("member-size", _wider_members(fastening, units, edges), is_fine=True)
    thickness = fastening.concrete.thickness
    thicker = [
        Change(
            Message(
                "Make the member {h:g mm} thick, not {thickness:g (mm)}", h=h, thickness=thickness
            ),
            {"concrete.thickness": h},
        )
        for h in above(thickness, units)
    ]
    yield Ladder("member-thickness", thicker, is_fine=True)
    if fastening.design.layout.points is None and not fastening.design.layout.circle:
        spread = [axis for axis in (0, 1) if _grid(fastening)[0][axis] > 1]
        for axes in [[axis] for axis in spread] + [spread] * (len(spread) > 1):
            along = "".join(_AXES[axis] for axis in axes)
            yield Ladder(
                "spacing",
                _spacings(fastening, units, axes),
                is_fine=True,
                along=along,
                reshapes=True,
            )
        if not fastening.plate.has_slots:  # which go by the anchors' numbers
            yield Ladder("more-anchors", _more_anchors(fastening, units), reshapes=True)
    if size := fastening.plate.size:
        for axes in [0], [1], [0, 1]:
            along = "".join(_AXES[axis] for axis in axes)
            yield Ladder(
                "plate-size",
                _plates(fastening, units, size, axes),
                is_fine=True,
                along=along,
                reshapes=True,
            )
    elif diameter := fastening.plate.diameter:
        yield Ladder(
            "plate-size",
            _round_plates(fastening, units, diameter),
            is_fine=True,
            along=_AXES,
            reshapes=True,
        )


def nearer_ladders(job: Job, fastening: Fastening) -> Iterator[Ladder]:
    """Anchors nearer the profile bend the plate less."""
    if not bends(job) or fastening.design.layout.circle:
        return
    if fastening.design.layout.points is None:
        ways = {axis: _closer_grids(fastening, job.units, axis) for axis in ("x", "y", "xy")}
    else:  # slots go by the anchors' numbers, which may change
        ways = {} if fastening.plate.has_slots else {"": _closer_points(fastening, job.units)}
    for along, changes in ways.items():
        built = takewhile(lambda change: with_room(job, change.changes), changes)
        yield Ladder("nearer-anchors", built, is_fine=True, along=along, reshapes=True)


def _closer_grids(fastening: Fastening, units: Units, along: str) -> Iterator[Change]:
    grid, now = _grid(fastening)
    axes = [_AXES.index(name) for name in along]
    if any(grid[axis] == 1 for axis in axes):
        return
    for less in multiples(2 * units.step(*_STEP), 0, int(min(now[axis] for axis in axes)) - 1):
        spacing = [_length(now[axis] - less * (axis in axes)) for axis in (0, 1)]
        apart = Message.measures(" × ", (spacing[i] for i in (0, 1) if grid[i] > 1), "mm")
        text = Message("Set the anchors nearer the profile, {apart} apart", apart=apart)
        points = fastening.geometry.points * [
            [s / (n or 1)] for s, n in zip(spacing, now, strict=True)
        ]
        yield Change(text, {"layout.spacing": spacing, **same_edges(fastening, points)})


def _closer_points(fastening: Fastening, units: Units) -> Iterator[Change]:
    gaps = np.hypot(*fastening.from_profile)
    for less in multiples(units.step(*_STEP), 0, int(gaps.min()) - 1):
        fine = units.step(1, 1 / 16)
        moves = fine * (less * fastening.from_profile / gaps / fine).round()
        points = fastening.geometry.points - moves
        text = Message("Set each anchor {less:g mm} nearer the profile", less=less)
        placed = [[*map(_length, point)] for point in points.T.tolist()]
        yield Change(text, {"layout.points": placed, **same_edges(fastening, points)})


def same_edges(fastening: Fastening, points: Floats) -> dict[str, Any]:
    """The distances that leave the edges where they are, with the anchors at these points."""
    geometry, changes = fastening.geometry, dict[str, Any]()
    for side in map(SIDES.__getitem__, geometry.edges if fastening.concrete.edges else ()):
        distance = (side.sign * (geometry.bound(side) - points[side.axis])).min()
        if more := round(float(distance) - _distance(fastening, side), 6):
            changes |= _shifted(fastening, side, more)
    for side in SIDES.values():
        farthest = (side.sign * points[side.axis]).max()
        changes |= _towards(fastening, side, farthest - side.sign * geometry.outermost(side))
    return changes


def _towards(fastening: Fastening, side: Side, step: float) -> dict[str, Any]:
    """A neighbour stays where it is, so anchors that step towards it leave it less room."""
    gap = getattr(fastening.concrete.neighbours, side.name, None)
    return (
        {f"concrete.neighbours.{side.name}": _length(float(gap - step))}
        if gap and step > 1e-6
        else {}
    )


def multiples(step: float, above: float, most: float) -> list[float]:
    first, last = (int(round(end / step, 9) // 1) for end in (above, most))
    return [_length(step * count) for count in range(first + 1, last + 1)]


def above(length: float, units: Units) -> list[float]:
    return multiples(units.step(*_STEP), length, length + _FARTHEST)


def _opposite(side: Side) -> Side:
    return next(other for other in SIDES.values() if other.axis == side.axis and other != side)


def _distance(fastening: Fastening, side: Side) -> float:
    return float(fastening.geometry.distances(side).min())


def _shifted(fastening: Fastening, side: Side, more: float) -> dict[str, Any]:
    """The change that puts an edge so much farther from the anchors."""
    if fastening.concrete.edges:
        return {f"concrete.edges.{side.name}": _length(_distance(fastening, side) + more)}
    bound = fastening.geometry.bound(side) + side.sign * more
    return {f"concrete.bounds.{side.name}": _length(bound)}


def _length(number: float) -> float:
    return plain(round(number, 6))


def _moves(fastening: Fastening, units: Units, side: Side) -> Iterator[Change]:
    """Away from one edge is towards the one opposite."""
    opposite, now = _opposite(side), _distance(fastening, side)
    for distance in above(now, units):
        changes = _shifted(fastening, side, distance - now)
        changes |= _towards(fastening, opposite, distance - now)
        if opposite.name in fastening.geometry.edges:
            if distance - now >= _distance(fastening, opposite):
                return
            changes |= _shifted(fastening, opposite, now - distance)
        text = Message(
            "Move the fixing to {distance:g mm} from the {name} edge, not {now:g (mm)}",
            distance=distance,
            name=side.name,
            now=now,
        )
        yield Change(text, changes, "the loads must be the same there")


def _wider_members(fastening: Fastening, units: Units, edges: list[Side]) -> Iterator[Change]:
    for least in above(fastening.geometry.least_edge_distance, units):
        changes: dict[str, Any] = {}
        for side in edges:
            if (lack := least - _distance(fastening, side)) > 0:
                changes |= _shifted(fastening, side, lack)
        yield Change(
            Message("Have at least {least:g mm} of concrete to every edge", least=least), changes
        )


def _grid(fastening: Fastening) -> tuple[tuple[int, ...], tuple[float, ...]]:
    layout = fastening.design.layout
    return layout.grid or (1, 1), layout.spacing or (0, 0)


def _spacings(fastening: Fastening, units: Units, axes: list[int]) -> Iterator[Change]:
    grid, now = _grid(fastening)
    for least in above(min(now[axis] for axis in axes), units):
        spacing = [max(least, now[axis]) if axis in axes else now[axis] for axis in (0, 1)]
        along = Message.joined(
            " and ",
            [
                Message("{spacing:g mm} along {axes}", spacing=spacing[axis], axes=_AXES[axis])
                for axis in axes
            ],
        )
        yield _laid_out(
            fastening, units, Message("Space the anchors {along}", along=along), grid, spacing
        )


def _more_anchors(fastening: Fastening, units: Units) -> Iterator[Change]:
    """The fewest first, and of those the closest."""
    grid, now = _grid(fastening)
    layouts: set[tuple[int, float, tuple[int, ...], tuple[float, ...]]] = set()
    usual = [units.step(*spacing) for spacing in _NEW_SPACINGS]
    for counts in product(*(range(count, count + 3) for count in grid)):
        for new in (*usual, max(now) or usual[0]):
            kept = tuple(now[i] if grid[i] > 1 or counts[i] == 1 else new for i in (0, 1))
            # The added anchors go beyond the others, or else between them.
            between = tuple(
                now[i] * (grid[i] - 1) / (counts[i] - 1) if grid[i] > 1 else kept[i] for i in (0, 1)
            )
            for spacing in kept, between:
                extent = float(np.dot(np.subtract(counts, 1), spacing))
                layouts.add((counts[0] * counts[1], extent, counts, spacing))
    for count, _, counts, spacing in sorted(layouts):
        if counts != grid:
            apart = Message.measures(
                " × ",
                (
                    float(f"{spacing[i]:.4g}") if units == _SI else spacing[i]
                    for i in (0, 1)
                    if counts[i] > 1
                ),
                "mm",
            )
            text = Message(
                "Use {count} anchors, {columns} × {rows} at {apart}",
                count=count,
                columns=counts[0],
                rows=counts[1],
                apart=apart,
            )
            yield _laid_out(fastening, units, text, counts, spacing)


def _plates(
    fastening: Fastening, units: Units, size: tuple[float, float], axes: list[int]
) -> Iterator[Change]:
    """For a longer lever arm, or more steel round the holes. The plate stays on the concrete."""
    for more in _growths(fastening, units, size, axes):
        x, y = (_length(size[axis] + more * (axis in axes)) for axis in (0, 1))
        text = Message(
            "Make the plate {x:g (mm)} × {y:g (mm)}, not {x_now:g (mm)} × {y_now:g (mm)}",
            x=x,
            y=y,
            x_now=size[0],
            y_now=size[1],
        )
        yield Change(text, {"plate.size": [x, y]}, enlarges_plate=True)


def _round_plates(fastening: Fastening, units: Units, now: float) -> Iterator[Change]:
    for more in _growths(fastening, units, (now, now), [0, 1]):
        text = Message(
            "Make the plate Ø{diameter:g (mm)}, not Ø{now:g (mm)}", diameter=now + more, now=now
        )
        yield Change(text, {"plate.diameter": _length(now + more)}, enlarges_plate=True)


def _growths(
    fastening: Fastening, units: Units, size: tuple[float, float], axes: list[int]
) -> list[float]:
    geometry, centre = fastening.geometry, fastening.plate.at
    room = [
        2 * side.sign * (geometry.bound(side) - centre[side.axis]) - size[side.axis]
        for side in SIDES.values()
        if side.axis in axes
    ]
    return multiples(2 * units.step(*_STEP), 0, min(_FARTHEST, *room))


def _laid_out(fastening: Fastening, units: Units, text: str, grid: Any, spacing: Any) -> Change:
    """The plate keeps its margins, and a member between two edges its width."""
    geometry, size = fastening.geometry, fastening.plate.size
    growth = (np.subtract(grid, 1) * spacing - np.ptp(geometry.points, axis=1)).round(6).tolist()
    changes: dict[str, Any] = {"layout.spacing": [*map(_length, spacing)]}
    if tuple(grid) != _grid(fastening)[0]:
        changes = {"layout.grid": [*grid], **changes}
    conditions = []
    if size and any(growth):
        x, y = changes["plate.size"] = [_length(size[axis] + growth[axis]) for axis in (0, 1)]
        text += Message(", on a plate of {x:g (mm)} × {y:g (mm)}", x=x, y=y)
    elif (now := fastening.plate.diameter) and any(growth):
        corners = np.ptp(geometry.points, axis=1) + 2 * np.abs(fastening.plate.at)
        more = units.rounded_up(np.hypot(*(corners + growth)) - np.hypot(*corners), 1, 1 / 8)
        diameter = changes["plate.diameter"] = _length(now + float(more))
        text += Message(", on a plate of Ø{diameter:g (mm)}", diameter=diameter)
    for side in map(SIDES.__getitem__, geometry.edges if fastening.concrete.edges else ()):
        if (half := growth[side.axis] / 2) and _opposite(side).name in geometry.edges:
            changes |= _shifted(fastening, side, -half)
        elif half:
            conditions.append(
                Message(
                    "the fixing's centre moves {half:g mm} away from the {name} edge",
                    half=half,
                    name=side.name,
                )
            )
    for side in SIDES.values():
        held = {side.name, _opposite(side).name} & geometry.edges.keys()
        is_pushed = bool(fastening.concrete.edges) and held == {_opposite(side).name}
        changes |= _towards(fastening, side, growth[side.axis] / (1 if is_pushed else 2))
    return Change(
        text,
        changes,
        Message.joined("; ", conditions),
        enlarges_plate=max(growth) > 0 and bool(fastening.outline),
    )
