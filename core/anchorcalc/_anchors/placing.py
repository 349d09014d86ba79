"""Turns a layout and its edges into geometry, and finds where they cannot be."""

import attrs
import numpy as np

from .._formula.record import Floats
from .._input.reading import Faults
from .._message import Key, Message
from .geometry import SIDES, Geometry
from .model import LEAST_DISTANCE, MOST_ANCHORS, AnchorDesign, Concrete, Layout, Plate
from .outline import Outline
from .surroundings import surround


def place_anchors(design: AnchorDesign, faults: Faults) -> Geometry | None:
    points = _points(design.layout, faults) if faults.sound("layout") else None
    if points is None:
        return None
    _refuse_crowding(Geometry(points, {}), design.layout, faults)
    if faults.sound("plate.size", "plate.diameter", "plate.at"):
        _refuse_off_the_plate(design.plate, points, faults)
    keys = "edges", "bounds", "diameter", "neighbours"
    if not faults.sound(*(f"concrete.{key}" for key in keys)):
        return None
    return surround(Geometry.of(points, _edges(design.concrete, points, faults)), design, faults)


def _refuse_off_the_plate(plate: Plate, points: Floats, faults: Faults) -> None:
    if plate.size and plate.diameter:
        faults.add("plate.diameter", "stands beside size", "Give only one.", plate.diameter)
    elif (outline := Outline.of(plate)) is None:
        if any(plate.at):
            faults.add("plate.size", "is missing", "Add it, or a diameter, to go with at.")
    elif (outside := (outline.margins(points) <= 0).any(axis=0)).any():
        problem = Message(
            "{anchor} is outside the plate", anchor=anchor_at(points, outside.argmax())
        )
        x, y = np.array(outline.size) - 2 * outline.margins(points).min(axis=1)
        if plate.diameter:
            mend = Message("Make it larger than {diameter:g (mm)}.", diameter=x)
            faults.add("plate.diameter", problem, mend, plate.diameter)
            return
        mend = Message(
            "Change {at}, or make the plate larger than [{x:g (mm)}, {y:g (mm)}]."
            if any(plate.at)
            else "The plate is centred on the origin: make it larger than "
            "[{x:g (mm)}, {y:g (mm)}].",
            at=Key("plate.at"),
            x=x,
            y=y,
        )
        faults.add("plate.size", problem, mend, plate.size)


def _points(layout: Layout, faults: Faults) -> Floats | None:
    if circle := layout.circle:
        if layout.grid or layout.spacing or layout.points is not None:
            problem = "stands beside grid, spacing or points"
            faults.add("layout.circle", problem, "Give only one layout.")
            return None
        angles = np.radians(circle.start + 360 * np.arange(circle.count) / circle.count)
        places: Floats = circle.diameter / 2 * np.array([np.cos(angles), np.sin(angles)])
        return places.round(9) + 0.0
    if layout.points is not None:
        if layout.grid or layout.spacing:
            faults.add("layout.points", "stands beside grid or spacing", "Give only one layout.")
        elif _count_fits("layout.points", len(layout.points), faults):
            return np.array(layout.points).T
        return None
    if layout.grid is None and layout.spacing:
        faults.add("layout.grid", "is missing", "Add grid = [columns, rows] to go with spacing.")
        return None
    columns, rows = layout.grid or (1, 1)
    if not _count_fits("layout.grid", columns * rows, faults):
        return None
    if columns * rows > 1 and layout.spacing is None:
        faults.add("layout.spacing", "is missing", "Add spacing = [along x, along y].")
        return None
    s_x, s_y = layout.spacing or (0, 0)
    x, y = np.meshgrid(np.arange(columns) - (columns - 1) / 2, np.arange(rows) - (rows - 1) / 2)
    return np.array([x.ravel() * s_x, y.ravel() * s_y])


def _count_fits(key: str, count: int, faults: Faults) -> bool:
    if not 1 <= count <= MOST_ANCHORS:
        faults.add(
            key,
            Message("has {count} anchors", count=count),
            Message("A group has from 1 to {most_anchors}.", most_anchors=MOST_ANCHORS),
        )
    return 1 <= count <= MOST_ANCHORS


def _refuse_crowding(geometry: Geometry, layout: Layout, faults: Faults) -> None:
    if geometry.least_spacing >= LEAST_DISTANCE:
        return
    first, second = np.unravel_index(geometry.spacings.argmin(), geometry.spacings.shape)
    pair = Message("anchors {first} and {second}", first=first + 1, second=second + 1)
    key, value = ("points", layout.points) if layout.points else ("spacing", layout.spacing)
    if layout.circle:
        problem = Message("puts the anchors only {s:.3g mm} apart", s=geometry.least_spacing)
        mend = Message("Give fewer anchors, or a larger diameter {in mm}.")
        faults.add("layout.circle.diameter", problem, mend, layout.circle.diameter)
    elif geometry.least_spacing == 0:
        faults.add(
            f"layout.{key}",
            Message("{pair} coincide", pair=pair),
            "Give each its own place.",
            value,
        )
    else:
        problem = Message(
            "{pair} are only {least_spacing:g mm} apart",
            pair=pair,
            least_spacing=geometry.least_spacing,
        )
        faults.add(f"layout.{key}", problem, Message("Lengths are {in mm}, not in metres."), value)


def _edges(concrete: Concrete, points: Floats, faults: Faults) -> dict[str, float]:
    if concrete.edges and concrete.bounds:
        faults.add("concrete.bounds", "stands beside edges", "Give only one.")
        return {}
    given = concrete.edges or concrete.bounds
    edges = {}
    for name, number in (attrs.asdict(given) if given else {}).items():
        if number is None:
            continue
        side = SIDES[name]
        reach = side.sign * points[side.axis]
        edges[name] = side.sign * (reach.max() + number) if concrete.edges else number
        if (distance := side.sign * edges[name] - reach.max()) < LEAST_DISTANCE - 1e-6:
            where = (
                "outside the concrete"
                if distance <= 0
                else Message("only {distance:g mm} from it", distance=distance)
            )
            mend = Message(
                "Bounds are coordinates {in mm}; for distances from the anchors, use edges."
            )
            problem = Message(
                "{anchor} is {where}", anchor=anchor_at(points, reach.argmax()), where=where
            )
            faults.add(f"concrete.bounds.{name}", problem, mend, number)
    return {name: float(coordinate) for name, coordinate in edges.items()}


def anchor_at(points: Floats, index: np.intp) -> str:
    return Message("the anchor at ({x:g (mm)}, {y:g (mm)})", x=points[0, index], y=points[1, index])
