"""From an anchor design to its `Fastening`, with the faults between its keys."""

from __future__ import annotations

import numpy as np

from .._engine.reading import Reading
from .._input.document import value_at
from .._input.reading import Faults, fields_by_key
from .._message import Key, Message
from .fastening import Fastening
from .fitting import refuse_misfits
from .heads import refuse_unfit_heads
from .key_fitting import read_key
from .model import AnchorDesign, Plate
from .naming import read_profile
from .placing import place_anchors
from .selecting import select_anchor

_MOST_INCHES = {"concrete.thickness": 144, "plate.thickness": 7.5, "plate.size": 96}


def prepare_fastening(reading: Reading[AnchorDesign]) -> Fastening | None:
    """Adds the faults between the keys of an anchor design; gives its subject if it has none."""
    design, faults = reading.design, reading.faults
    plate = design.plate
    _refuse_strengths(reading)
    _refuse_millimetres(reading)
    if faults.sound("plate.grout", "plate.gap", "plate.thickness"):
        if plate.grout and plate.gap:
            faults.add("plate.gap", "stands beside grout", "Give only one.", plate.gap)
        elif (plate.grout or plate.gap) and plate.thickness is None:
            faults.add("plate.thickness", "is missing", "Add it: it is part of the lever arm.")
    if faults.sound("plate.f_y", "plate.f_u") and _f_u_is_of_a_stronger_steel(reading):
        mend = "Give it again with f_y, or remove it to take that of the grade."
        faults.add("plate.f_u", "was given for a higher f_y", mend, plate.f_u)
    if (
        faults.sound("plate.model", "profile")
        and plate.model not in (None, "rigid")
        and not design.profile
    ):
        mend = Message(
            "Add {profile}, which is where the load enters the plate, or remove this key.",
            profile=Key("[profile]"),
        )
        faults.add("plate.model", "needs a profile", mend, plate.model)
    for i, load in enumerate(design.loads or (), 1):
        if faults.sound(f"loads[{i}].at") and 0 < max(map(abs, load.at)) < 3:
            faults.add(f"loads[{i}].at", "looks like metres", Message("Give it {in mm}."), load.at)
    geometry, anchor = place_anchors(design, faults), select_anchor(reading)
    section = read_profile(reading)
    if geometry is not None:
        sizes = [plate and plate.hole_diameter, *(anchor[0].get(n) for n in ("d_f", "d") if anchor)]
        d_0 = next((size for size in sizes if isinstance(size, float)), 0.0)
        refuse_misfits(design, section, geometry, d_0, faults)
    if geometry is not None and anchor is not None:
        refuse_unfit_heads(design, *anchor, geometry, faults)
    key_section = read_key(reading, geometry, anchor)
    if faults.found or geometry is None or anchor is None:
        return None
    cap = reading.method.highest_f_ck if reading.method else None
    return Fastening(design, geometry, *anchor, cap, section, key_section)


def _refuse_strengths(reading: Reading[AnchorDesign]) -> None:
    concrete, faults = reading.design.concrete, reading.faults
    if not faults.sound("concrete.class", "concrete.f_ck", "concrete.f_c"):
        return
    ways = {"class": concrete.strength_class, "f_ck": concrete.f_ck, "f_c": concrete.f_c}
    if not (given := [key for key in ways if ways[key]]):
        mend = 'Add class = "C30/37" or f_ck = 30.'
        is_customary = reading.document.units_of() == "US"
        faults.add("concrete.class", "is missing", "Add f_c = 4000." if is_customary else mend)
    for key in given[1:]:
        problem = Message("stands beside {first}", first=given[0])
        faults.add(f"concrete.{key}", problem, "Give only one.", ways[key])


def _refuse_millimetres(reading: Reading[AnchorDesign]) -> None:
    """Sizes that are usual in mm, and absurd in inches, show the file's units to be mistaken."""
    for key, most in _MOST_INCHES.items():
        value = value_at(reading.document.data, key)
        is_in_inches = reading.document.units_of(key) == "US" and reading.faults.sound(key)
        if is_in_inches and value and np.max(value) > 25.4 * most + 1e-6:
            mend = Message('With units = "US" it is in inches, and {most} at most.', most=most)
            reading.faults.add(key, "looks like mm", mend, value)


def _f_u_is_of_a_stronger_steel(reading: Reading[AnchorDesign]) -> bool:
    """Whether f_y was lowered by `extends` or a change, and left the earlier f_u standing."""
    plate = reading.design.plate
    if plate.f_u is None:
        return False
    given = (value_at(version, "plate.f_y") for version in reading.document.since("plate.f_u"))
    annotation = fields_by_key(Plate)["f_y"].type or float
    earlier = (Faults().read("plate.f_y", f_y, annotation) for f_y in given if f_y is not None)
    return any(f_y is not None and f_y > plate.f_y for f_y in earlier)
