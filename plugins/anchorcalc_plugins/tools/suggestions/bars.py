"""Changes to a connection of post-installed bars."""

from collections.abc import Iterator
from typing import Any

from anchorcalc import Job, Message
from anchorcalc_plugins.codes.eurocode.rebar.bars import Bars
from anchorcalc_plugins.codes.eurocode.rebar.defaults import open_keys
from anchorcalc_plugins.codes.eurocode.rebar.model import Bar, Joint, RebarDesign

from .geometry import multiples
from .trying import Change, Ladder

#: In mm, and in inches.
_STEP = 5, 1 / 4
_SHALLOWEST, _DEEPEST, _MOST_ADDED, _MOST_ROOM = 100, 2000, 8, 150
_DIAMETERS = (8, 10, 12, 14, 16, 20, 25, 28, 32, 40)
#: From the smoothest, each with the work that it asks for (EN 1992-1-1, 6.2.5(2)).
_SURFACES = {
    "very-smooth": "",
    "smooth": "",
    "rough": "Roughen the old face to 3 mm or more, at about 40 mm centres",
    "indented": "Cut indentations into the old face, as in EN 1992-1-1, Figure 6.9",
}
_ROOM = "the member must have room for them at this spacing and cover"
_SECTION = "the new member must be designed for these bars"


def bar_ladders(job: Job, design: RebarDesign) -> Iterator[Ladder]:
    bar = design.bar
    step = job.units.step(*_STEP)
    yield from _depths(design, step)
    more = [
        Change(
            Message("Use {count} bars, not {now}", count=count, now=bar.count),
            {"bar.count": count},
            _ROOM,
        )
        for count in range(bar.count + 1, bar.count + _MOST_ADDED + 1)
    ]
    yield Ladder("more-bars", more)
    if design.joint:
        yield from _joint(design.joint)
    yield Ladder("bar-size", _diameters(bar))
    yield Ladder("mortar", _mortars(job))
    yield from _drilling(bar)
    if bar.spacing:
        text = "Space the bars {length:g mm} apart"
        yield _wider("bar-spacing", "bar.spacing", bar.spacing, text, _ROOM, step)
    text, moved = (
        "Give the bars {length:g mm} of cover",
        "the member must be designed for the bars there",
    )
    yield _wider("cover", "bar.cover", bar.cover, text, moved, step)
    if design.fire and design.fire.cover:
        text = "Keep the bars {length:g mm} from the heated face"
        yield _wider("fire-cover", "fire.cover", design.fire.cover, text, moved, step)


def presumed_keys(job: Job) -> dict[str, Any]:
    """The keys that a design of bars leaves out, at the values that it is worked with."""
    keys = open_keys(job.subject) if isinstance(job.subject, Bars) else ()
    return {one.key: one.usual for one in keys}


def _depths(design: RebarDesign, step: float) -> Iterator[Ladder]:
    now, most = design.bar.embedment, min(design.concrete.thickness or _DEEPEST, _DEEPEST)

    def at(depth: float) -> Change:
        text = Message("Set the bars {depth:g mm} deep", depth=depth) + (
            Message(", not {now:g (mm)}", now=now) if now else ""
        )
        return Change(text, {"bar.embedment": depth})

    depths = multiples(step, _SHALLOWEST - 1, most)
    if now:
        # The cover needed grows with the depth, so the depths that pass may be few.
        yield Ladder("depth", map(at, sorted(set(depths) - {now}, key=lambda d: (abs(d - now), d))))
    elif design.joint and design.joint.bars:
        # The depth that is found anchors the loads; a joint's bars clamp harder from deeper.
        yield Ladder("depth", map(at, depths[::2]))


def _joint(joint: Joint) -> Iterator[Ladder]:
    more = [
        Change(
            Message(
                "Set {count} further bars to clamp the joint, not {bars}",
                count=count,
                bars=joint.bars,
            ),
            {"joint.bars": count},
            _ROOM,
        )
        for count in range(joint.bars + 1, joint.bars + 2 * _MOST_ADDED + 1)
    ]
    yield Ladder("joint-bars", more)
    rougher = list(_SURFACES.items())[list(_SURFACES).index(joint.surface) + 1 :]
    yield Ladder(
        "joint-surface", [Change(work, {"joint.surface": s}) for s, work in rougher if work]
    )


def _diameters(bar: Bar) -> Iterator[Change]:
    """The nearest first: thinner bars need less depth and cover."""
    now = bar.diameter
    for diameter in sorted(set(_DIAMETERS) - {now}, key=lambda d: (abs(d - now), d)):
        yield Change(
            Message("Use Ø{diameter:g (mm)} bars, not Ø{now:g (mm)}", diameter=diameter, now=now),
            {"bar.diameter": diameter},
            _SECTION,
        )


def _mortars(job: Job) -> Iterator[Change]:
    own = job.subject.product.catalog
    for catalog in job.registry.catalogs(job.document.data).values():
        if isinstance(catalog, Exception):
            continue
        if catalog.kind == job.kind.id and not (own and own.id == catalog.id):
            yield Change(
                Message("Use {maker} {name}", maker=catalog.maker, name=catalog.name),
                {"bar.mortar": catalog.id},
            )


def _drilling(bar: Bar) -> Iterator[Ladder]:
    if bar.drilling != "hammer":
        change = Change("Drill with a hammer drill", {"bar.drilling": "hammer"})
        yield Ladder("drilling", [change])
    if not bar.drilling_aid:
        yield Ladder("drilling-aid", [Change("Drill with a guide", {"bar.drilling_aid": True})])


def _wider(id: str, key: str, now: float, text: str, condition: str, step: float) -> Ladder:
    changes = (
        Change(
            Message("{change}, not {now:g (mm)}", change=Message(text, length=length), now=now),
            {key: length},
            condition,
        )
        for length in multiples(step, now, now + _MOST_ROOM)
    )
    return Ladder(id, changes, is_fine=True)
