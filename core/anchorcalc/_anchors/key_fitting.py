"""Finds what a `[shear_key]` describes, and where it does not fit the fastening."""

import math

import numpy as np

from .._data.product import Product
from .._engine.reading import Reading
from .._input.reading import Faults
from .._message import Key, Message
from .._plugins.records import SteelSection
from .geometry import SIDES, Geometry
from .heads import head_reach
from .lug import Lug
from .model import LEAST_DISTANCE, AnchorDesign, ShearKey
from .naming import find_section
from .outline import TOUCH, Outline
from .placing import anchor_at

#: The keys that each shape needs beside its size.
_WALLS = {"flat": (), "box": ("wall",), "I": ("wall", "web_wall")}
_LEAST_THROAT = 3


def read_key(
    reading: Reading[AnchorDesign], geometry: Geometry | None, anchor: tuple[Product, float] | None
) -> SteelSection | None:
    """Adds its faults, and gives the section that it names, if any."""
    design, faults = reading.design, reading.faults
    if design.shear_key is None or not faults.sound("shear_key", "plate"):
        return None
    key, plate, named = design.shear_key, design.plate, None
    if plate.shear_transfer != "key":
        problem = Message("leaves {table} unused", table=Key("[shear_key]"))
        mend = 'Set it to "key", or remove that table.'
        faults.add("plate.shear_transfer", problem, mend, plate.shear_transfer)
    for name, given in ("size", plate.size or plate.diameter), ("thickness", plate.thickness):
        if given is None and faults.sound(f"plate.{name}"):
            faults.add(f"plate.{name}", "is missing", "Add it: the key is welded to the plate.")
    if key.section is None:
        _has_a_shape(key, faults)
    else:
        named = _named(key, key.section, reading)
    if geometry and anchor and faults.sound("shear_key", "plate", "concrete"):
        lug, sunk = Lug.of(key, plate, named), anchor[0].get("welded") is True
        misfit = _off_its_base(design, lug, geometry, sunk)
        if misfit := misfit or _meets(design, lug, geometry, *anchor):
            faults.add("shear_key", *misfit)
        if key.root_radius and lug.section.shape == "I":
            _refuse_foreign_radius(reading, lug)
    return named


def _refuse_foreign_radius(reading: Reading[AnchorDesign], lug: Lug) -> None:
    """The fillets of a larger section would more than double a small one's shear area."""
    name, radius, section = "shear_key.root_radius", lug.given.root_radius, lug.section
    mend = "Give that of this section, or remove it to count the web alone."
    if any(reading.document.predates(name, f"shear_key.{key}") for key in ("section", "size")):
        reading.faults.add(name, "was given for another section", mend, radius)
    elif 2 * radius > min(section.size[0] - section.web_wall, section.size[1] - 2 * section.wall):
        reading.faults.add(name, "does not fit between the flanges", mend, radius)


def _named(key: ShearKey, name: str, reading: Reading[AnchorDesign]) -> SteelSection | None:
    faults = reading.faults
    for other in "shape", "size", "wall", "web_wall":
        if value := getattr(key, other):
            faults.add(f"shear_key.{other}", "stands beside section", "Give only one.", value)
    named = find_section("shear_key.section", name, reading.registry, faults)
    if named and named.shape not in _WALLS:
        mend = "Use an I or H section, a square or rectangular hollow one, or a flat."
        faults.add("shear_key.section", "has no model as a key", mend, name)
    return named


def _has_a_shape(key: ShearKey, faults: Faults) -> None:
    if key.shape is None:
        mend = 'Add section = "HEB 100", or a shape such as "flat" with its size.'
        faults.add("shear_key.shape", "is missing", mend)
    elif key.size is None:
        faults.add("shear_key.size", "is missing", "Add it. Its outer size along x and y.")
    else:
        for name in "wall", "web_wall":
            place, thickness = f"shear_key.{name}", getattr(key, name)
            if name not in _WALLS[key.shape]:
                if thickness:
                    faults.add(place, "is not for this shape", "Remove it.", thickness)
            elif thickness is None:
                faults.add(place, "is missing", "Add it: the key's strength depends on it.")
            elif 2 * thickness >= min(key.size):
                mend = 'Give less than half the lesser size. A solid bar is a "flat".'
                faults.add(place, "fills the key", mend, thickness)


def _corners(lug: Lug, margin: float = 0.0) -> np.ndarray:
    half = np.array(lug.size)[:, None] / 2 + margin
    return np.asarray(np.array(lug.section.at)[:, None] + half * [[-1, 1, 1, -1], [-1, -1, 1, 1]])


def _fillet(lug: Lug) -> float:
    return math.sqrt(2) * (lug.given.weld or _LEAST_THROAT)


def _off_its_base(
    design: AnchorDesign, lug: Lug, geometry: Geometry, is_embedded: bool
) -> tuple[str, str] | None:
    outline = Outline.of(design.plate)
    h = design.concrete.thickness - is_embedded * (design.plate.thickness or 0)
    assert outline is not None
    if outline.margins(_corners(lug, _fillet(lug))).min() < -TOUCH:
        return "reaches off the plate with its weld", "Make it smaller, or the plate larger."
    if lug.given.depth >= h:
        return "passes through the member", Message("Give a depth of less than {h:g mm}.", h=h)
    room = min(lug.distance(geometry, side) for side in SIDES.values())
    if geometry.rim:
        room = float(geometry.rim.distances(_corners(lug)).min())
    if room < LEAST_DISTANCE + design.layout.tolerance:
        return "meets the concrete's edge", "Move it, or make it smaller."
    return None


def _meets(
    design: AnchorDesign, lug: Lug, geometry: Geometry, product: Product, h_ef: float
) -> tuple[str, str] | None:
    """The concrete between its flanges is part of it. A head counts if the key reaches as deep."""
    sizes = [design.plate.hole_diameter, *map(product.get, ("d", "d_0", "d_f"))]
    clear = max((size for size in sizes if isinstance(size, float)), default=0) / 2 + _fillet(lug)
    if lug.given.depth >= h_ef:
        clear = max(clear, head_reach(product))
    low, high = _corners(lug, design.layout.tolerance)[:, [0, 2]].T[:, :, None]
    gaps = np.hypot(*(geometry.points - geometry.points.clip(low, high)))
    if gaps.min() >= clear:
        return None
    mend = Message(
        "Keep it {clear:g mm} or more from each anchor's centre, for the hole and the weld.",
        clear=math.ceil(clear + design.layout.tolerance),
    )
    return Message("meets {anchor}", anchor=anchor_at(geometry.points, gaps.argmin())), mend
