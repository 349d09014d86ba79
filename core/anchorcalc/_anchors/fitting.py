"""Finds where slots, a profile, ribs or a tolerance do not fit the anchors and the plate."""

from itertools import combinations, permutations

import numpy as np

from .._errors import as_typed
from .._formula.record import Floats, Mask
from .._input.reading import Faults
from .._message import Key, Message
from .._plugins.records import SteelSection
from .geometry import Geometry
from .model import LEAST_DISTANCE, AnchorDesign, Profile
from .outline import TOUCH, Outline, Point
from .placing import anchor_at
from .profile import CrossSection
from .ribs import Rib, as_columns, from_ribs, place_ribs
from .surroundings import overhang
from .tolerance import misplaced


def refuse_misfits(
    design: AnchorDesign, named: SteelSection | None, geometry: Geometry, d_0: float, faults: Faults
) -> None:
    """`d_0` is the diameter of the holes, as far as it is known."""
    member = (f"concrete.{key}" for key in ("edges", "bounds", "diameter", "neighbours"))
    if not faults.sound("layout", "plate", "profile", *member):
        return
    _slots(design, geometry, faults)
    outline, section, ribs = Outline.of(design.plate), None, list[Rib]()
    if design.profile and outline:
        section = CrossSection.of(design.profile, design.plate, named)
        clear = max(LEAST_DISTANCE, 0 if section.wall_is_assumed else d_0 / 2)
        _profile(design.profile, section, outline, geometry, clear, faults)
        if design.profile.ribs and faults.sound("profile"):
            placed = list(place_ribs(design.profile.ribs, section, outline, geometry.points))
            ribs = list(filter(None, placed))
            _ribs(placed, section, outline, geometry, max(LEAST_DISTANCE, d_0 / 2), faults)
    if tolerance := design.layout.tolerance:
        places = misplaced(geometry, tolerance, bears=design.plate.bears)
        harms = (_harm(outline, section, ribs, moved) for moved in places)
        if (harm := next(filter(None, harms), None)) and faults.sound("profile"):
            mend = "Give a smaller tolerance, or leave more room."
            faults.add(
                "layout.tolerance",
                Message("lets an anchor come {harm}", harm=harm),
                mend,
                tolerance,
            )


def _slots(design: AnchorDesign, geometry: Geometry, faults: Faults) -> None:
    in_order, as_listed = geometry.points.T.tolist(), design.layout.points
    for axis in "xy":
        key, numbers = f"plate.slots.{axis}", getattr(design.plate.slots, axis)
        if max(numbers, default=0) > geometry.count:
            mend = Message(
                "The anchors are numbered 1 to {count}, by rows from the bottom left.",
                count=geometry.count,
            )
            faults.add(
                key,
                Message("names anchor {numbers}, which is not there", numbers=max(numbers)),
                mend,
                numbers,
            )
        elif as_listed and {as_listed[n - 1] for n in numbers} != {
            tuple(in_order[n - 1]) for n in numbers
        }:
            problem = Message(
                "could mean the order of {points} or that of the result, which differ",
                points=Key("layout.points"),
            )
            mend = Message(
                "List the points row by row from the bottom left: {in_order}.",
                in_order=as_typed(in_order),
            )
            faults.add(key, problem, mend, numbers)


def _profile(
    profile: Profile,
    section: CrossSection,
    outline: Outline,
    geometry: Geometry,
    clear: float,
    faults: Faults,
) -> None:
    keys = "leg", "at", "size", "section"
    key = next(key for key in keys if getattr(profile, key) not in (None, (0, 0)))
    key, value = f"profile.{key}", getattr(profile, key)
    if section.shape == "tube":
        margins = outline.margins(np.array([section.at]).T) - section.size[0] / 2
    else:
        margins = outline.margins(np.concatenate(section.footprints).T)
    or_a_leg: str = ""
    if section.shape == "angle":
        text = " The angle stands on its end: if the plate is one of its legs, give {leg}."
        or_a_leg = Message(text, leg=Key("profile.leg"))
    if margins.min() < -TOUCH:
        x, y = np.ceil(np.round(outline.size - 2 * margins.min(axis=1), 6) * 10) / 10
        mend = Message("Move it, or make the plate at least [{x:g (mm)}, {y:g (mm)}].", x=x, y=y)
        if outline.diameter:
            mend = Message("Move it, or give the plate a diameter of {x:g (mm)} or more.", x=x)
        faults.add(key, "puts the profile off the plate", mend + or_a_leg, value)
    elif (covered := _is_near(section.steps_to(geometry.points), clear)).any():
        mend = Message(
            "Keep the anchors outside it, and {least_distance:g mm} or more from its walls.",
            least_distance=clear,
        )
        anchor = anchor_at(geometry.points, covered.argmax())
        problem = Message("puts the profile over {anchor}", anchor=anchor)
        faults.add(key, problem, mend + or_a_leg, value)


def _ribs(
    placed: list[Rib | None],
    section: CrossSection,
    outline: Outline,
    geometry: Geometry,
    clear: float,
    faults: Faults,
) -> None:
    key, ribs = "profile.ribs", list(filter(None, placed))
    if not placed:
        faults.add(key, "has no room between the profile and the plate's edge", "Remove it.")
    if None in placed:
        problem = Message("rib {number} starts off the profile", number=placed.index(None) + 1)
        faults.add(key, problem, "Give lines, each from a point on a wall to its tip.")
    for rib in ribs:
        if misfit := _misfit(rib, section, outline, geometry, clear):
            problem = Message("{rib} {misfit}", rib=_rib(rib), misfit=misfit[0])
            faults.add(key, problem, misfit[1])
            return
    for first, second in combinations(ribs, 2):
        gaps = (from_ribs([a], np.array([b.tip]).T)[0] for a, b in permutations((first, second)))
        if min(gaps) <= 0 or _cross(first.face, first.tip, second.face, second.tip):
            problem = Message("{rib} runs into {other}", rib=_rib(first), other=_rib(second))
            faults.add(key, problem, "Move, shorten or remove one.")
            return


def _misfit(
    rib: Rib, section: CrossSection, outline: Outline, geometry: Geometry, clear: float
) -> tuple[str, str] | None:
    if outline.margins(np.array([rib.tip]).T).min() < -TOUCH:
        return "ends off the plate", "Shorten it, or make the plate larger."
    if rib.length < LEAST_DISTANCE:
        problem = Message("is less than {least:g mm} long", least=LEAST_DISTANCE)
        return problem, "Remove it, or leave it more room."
    middle = as_columns([(complex(*rib.face) + complex(*rib.tip)) / 2])
    is_inside = not section.steps_to(middle).any()
    if is_inside or any(_cross(rib.face, rib.tip, w.start, w.end) for w in section.walls):
        return "runs through the profile", "Let it start on the face that it leaves."
    if (covered := from_ribs([rib], geometry.points) < clear).any():
        problem = Message(
            "stands over {anchor}", anchor=anchor_at(geometry.points, covered.argmax())
        )
        mend = Message(
            "Keep its faces {clear:g mm} or more from each anchor: change {where}, "
            "or turn radial ribs with {start}.",
            clear=clear,
            where=Key("profile.ribs.where"),
            start=Key("profile.ribs.start"),
        )
        return problem, mend
    return None


def _cross(*ends: Point) -> bool:
    """Whether the segment of the first two passes through that of the last two."""
    a, b, c, d = (complex(*end) for end in ends)

    def parts(start: complex, end: complex, first: complex, second: complex) -> bool:
        way = (end - start) / abs(end - start)
        low, high = sorted(((place - start) / way).imag for place in (first, second))
        return low < -0.01 and high > 0.01

    return parts(a, b, c, d) and parts(c, d, a, b)


def _is_near(steps: Floats, margin: float) -> Mask:
    return np.asarray(np.hypot(*steps) < margin - 1e-9)


def _rib(rib: Rib) -> str:
    x, y = (round(coordinate, 1) + 0.0 for coordinate in rib.tip)
    return Message("the rib to ({x:g (mm)}, {y:g (mm)})", x=x, y=y)


def _harm(
    outline: Outline | None, section: CrossSection | None, ribs: list[Rib], moved: Geometry
) -> str | None:
    if moved.least_edge_distance < LEAST_DISTANCE:
        return Message(
            "within {least_distance:g mm} of the concrete's edge", least_distance=LEAST_DISTANCE
        )
    if min(moved.least_spacing, moved.least_gap) < LEAST_DISTANCE:
        return Message("within {least_distance:g mm} of another", least_distance=LEAST_DISTANCE)
    if outline and outline.margins(moved.points).min() <= 0:
        return "outside the plate"
    if outline and moved.rim and overhang(outline, moved.rim) > TOUCH:
        return "so far out that its plate leaves the round member"
    if section and _is_near(section.steps_to(moved.points), LEAST_DISTANCE).any():
        return Message("within {least_distance:g mm} of the profile", least_distance=LEAST_DISTANCE)
    if ribs and from_ribs(ribs, moved.points).min() < LEAST_DISTANCE:
        return Message("within {least_distance:g mm} of a rib", least_distance=LEAST_DISTANCE)
    return None
