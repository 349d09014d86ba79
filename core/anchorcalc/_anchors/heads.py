"""The heads of cast-in anchors: washer plates, and what heads and welded studs need room for."""

import math

import numpy as np
from attrs import evolve

from .._data.product import Product
from .._data.properties import Datum
from .._formula.record import Source
from .._input.reading import Faults
from .._message import Message
from .geometry import Geometry
from .model import AnchorDesign

_KEY = "anchor.washer_plate"


def with_washer_plate(product: Product, size: tuple[float, float], faults: Faults) -> Product:
    """The product with a square plate in place of its nut."""
    (side, thickness), nut = size, product.get("d_h")
    if product.get("head") != "hexagon" or not isinstance(nut, float):
        faults.add(
            _KEY, "is for a cast-in bolt", "Remove it: this anchor has no nut as its head.", size
        )
    elif side < nut or side < thickness:
        mend = Message("Write [side, thickness], with a side of {nut:g mm} or more.", nut=nut)
        faults.add(_KEY, "is smaller than the nut, or thicker than wide", mend, size)
    head = {"head": "square", "d_h": side, "t_h": thickness}
    data = {name: Datum(content, Source(_KEY, "input")) for name, content in head.items()}
    return evolve(product, data={**product.data, **data})


def head_reach(product: Product) -> float:
    """From an anchor's axis to the farthest point of its head; 0 if it has none."""
    d_h = product.get("d_h")
    corner = {"square": math.sqrt(2), "hexagon": 2 / math.sqrt(3)}.get(product.get("head"), 1)
    return corner * d_h / 2 if isinstance(d_h, float) else 0.0


def refuse_unfit_heads(
    design: AnchorDesign, product: Product, h_ef: float, geometry: Geometry, faults: Faults
) -> None:
    if not faults.sound(_KEY, "layout", "plate", "concrete"):
        return
    if (size := design.anchor.washer_plate) and (misfit := _crowding(design, size[0], geometry)):
        mend = Message(
            "Make it smaller than {room:g mm}, or leave it more room.", room=round(misfit[1], 1)
        )
        faults.add(_KEY, misfit[0], mend, size)
    if product.get("welded") is True:
        _refuse_loose_plate(design, h_ef, faults)


def _crowding(design: AnchorDesign, side: float, geometry: Geometry) -> tuple[str, float] | None:
    """What washer plates meet, and the side at which they touch it. They lie along x and y."""
    astray, apart = design.layout.tolerance, geometry.steps[~np.eye(geometry.count, dtype=bool)]
    to_edge = geometry.least_edge_distance - astray
    rooms = {
        "meets that of the next anchor": apart.min(initial=np.inf) - 2 * astray,
        "meets the concrete's edge": to_edge * (math.sqrt(2) if geometry.rim else 2),
        "meets that of the next fastening": geometry.least_gap - 2 * astray,
    }
    return next(((what, float(room)) for what, room in rooms.items() if side >= room), None)


def _refuse_loose_plate(design: AnchorDesign, h_ef: float, faults: Faults) -> None:
    """Studs are welded to a plate that lies flush in the concrete."""
    plate = design.plate
    used = {
        "grout": plate.grout,
        "gap": plate.gap,
        "slots": plate.has_slots,
        "hole_diameter": plate.hole_diameter,
        "holes": plate.holes == "oversize",
    }
    for key in (key for key, is_used in used.items() if is_used):
        mend = "Remove it: the plate is cast in with its studs, and has no holes."
        faults.add(f"plate.{key}", "does not go with welded studs", mend)
    if (plate.thickness or 0) >= h_ef:
        mend = "Measure it from the concrete's surface, with the plate's thickness."
        faults.add("anchor.h_ef", "ends within the plate", mend, h_ef)
