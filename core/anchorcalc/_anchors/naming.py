"""Finds what a `[profile]` describes: a section by its name, a shape, or the leg of an angle."""

from .._engine.reading import Reading
from .._input.reading import Faults
from .._message import Key, Message
from .._plugins.discovery import blamed_on
from .._plugins.records import SteelSection, SteelTable
from .._plugins.registry import Registry
from .geometry import SIDES
from .model import LEAST_DISTANCE, AnchorDesign, Plate, Profile, Ribs

_MOST_NAMES = 4
#: For each way of placing ribs, the keys that only it takes. It needs the first.
_KEYS_OF_RIBS = {"radial": ("count", "start"), "beside-anchors": ("offset",), "faces": ("sides",)}


def read_profile(reading: Reading[AnchorDesign]) -> SteelSection | None:
    """Adds the faults between its keys, and gives the section that it names, if any."""
    profile, plate, faults = reading.design.profile, reading.design.plate, reading.faults
    if profile is None or not faults.sound("profile"):
        return None
    named = None
    if profile.section is not None:
        named = find_section("profile.section", profile.section, reading.registry, faults)
    if not faults.sound("plate"):
        return None
    for key, given in ("size", plate.size or plate.diameter), ("thickness", plate.thickness):
        if given is None:
            faults.add(f"plate.{key}", "is missing", "Add it: the plate's bending depends on it.")
    if profile.leg or profile.section is not None:
        _leaves_out(profile, "leg" if profile.leg else "section", faults)
    else:
        _has_a_shape(profile, faults)
    if profile.leg:
        _leg(profile.leg, plate, named, faults)
    if profile.ribs:
        _ribs(profile.ribs, faults)
    return named


def find_section(key: str, name: str, registry: Registry, faults: Faults) -> SteelSection | None:
    found, nearest = [], []
    for table in registry.by_id(SteelTable).values():
        with blamed_on(registry.provider(table), "failed to look up a section"):
            if section := table.find(name):
                found.append((table.id, section))
    if len({(s.shape, s.width, s.depth, s.wall, s.web_wall) for _, s in found}) > 1:
        tables = ", ".join(table for table, _ in found)
        problem = Message("has different dimensions in the tables {tables}", tables=tables)
        faults.add(key, problem, "Give shape, size and wall in its place.", name)
    elif not found:
        for table in registry.by_id(SteelTable).values():
            with blamed_on(registry.provider(table), "failed to look up a section"):
                nearest += list(table.nearest(name) if table.nearest else ())[:_MOST_NAMES]
        mend: str = "Give shape, size and wall in its place."
        if nearest:
            mend = Message(
                "The nearest are {names}. Or give shape, size and wall in its place.",
                names=", ".join(nearest),
            )
        faults.add(key, "is not known", mend, name)
    return found[0][1] if found else None


def _leaves_out(profile: Profile, other: str, faults: Faults) -> None:
    keys = ["shape", "size", "wall", "web_wall"] + ["at", "turn", "weld"] * (other == "leg")
    for key in keys:
        if (value := getattr(profile, key)) not in (None, 0, (0, 0)):
            problem = Message("stands beside {other}", other=other)
            faults.add(f"profile.{key}", problem, "Give only one.", value)


def _has_a_shape(profile: Profile, faults: Faults) -> None:
    shape, size = profile.shape, profile.size
    if shape is None:
        mend = 'Add section = "HEB 200", or a shape such as "box" with its size.'
        faults.add("profile.shape", "is missing", mend)
    if size is None:
        faults.add("profile.size", "is missing", "Add it. Its outer size along x and y.")
    if shape is None or size is None:
        return
    if (max(size) if shape == "flat" else min(size)) < LEAST_DISTANCE:
        mend = Message("Give {least:g mm} or more.", least=LEAST_DISTANCE)
        faults.add("profile.size", "is too small", mend, size)
    if shape == "tube" and size[0] != size[1]:
        mend = 'A tube is round: give its diameter twice, or set shape = "box".'
        faults.add("profile.size", "is not the same along x and y", mend, size)
    if profile.web_wall and shape not in ("I", "T", "channel"):
        faults.add("profile.web_wall", "is for a web", "Remove it.", profile.web_wall)
    if shape == "flat" and profile.wall not in (None, min(size)):
        mend = "Remove it: a flat is as thick as its lesser size."
        faults.add("profile.wall", "differs from the size", mend, profile.wall)
    for key in ("wall", "web_wall") if shape != "flat" else ():
        if 2 * (thickness := getattr(profile, key) or 0) >= min(size):
            mend = 'Give less than half the lesser size. A solid bar is a "flat".'
            faults.add(f"profile.{key}", "fills the profile", mend, thickness)


def _leg(edge: str, plate: Plate, named: SteelSection | None, faults: Faults) -> None:
    if plate.diameter:
        faults.add(
            "profile.leg",
            "needs a straight side",
            Message("Give {size}.", size=Key("plate.size")),
            edge,
        )
    elif not (named and plate.size and plate.thickness):
        return
    elif named.shape != "angle":
        mend = 'Name one such as "L 100x10", or remove leg.'
        faults.add("profile.section", "is no angle", mend, named.name)
    else:
        axis, legs = SIDES[edge].axis, sorted({named.width, named.depth})
        if plate.size[axis] not in legs:
            mend = Message(
                "Make it {legs} along {axis}, as a leg of {name}.",
                legs=Message.measures(" or ", legs, "(mm)"),
                axis="xy"[axis],
                name=named.name,
            )
            faults.add("plate.size", "is no leg of the angle", mend, plate.size)
        if plate.thickness != named.wall:
            mend = Message("Give {t:g (mm)}, as {name} has.", t=named.wall, name=named.name)
            faults.add("plate.thickness", "is not that of the angle", mend, plate.thickness)


def _ribs(ribs: Ribs, faults: Faults) -> None:
    mend: str
    if not (ribs.where or ribs.lines):
        given = (where for where, keys in _KEYS_OF_RIBS.items() if getattr(ribs, keys[0]))
        mend = Message('Add where = "{where}", or give lines.', where=next(given, "faces"))
        faults.add("profile.ribs.where", "is missing", mend)
        return
    for where, keys in _KEYS_OF_RIBS.items():
        if ribs.where == where and getattr(ribs, keys[0]) is None:
            mend = Message('Add it to go with where = "{where}".', where=where)
            faults.add(f"profile.ribs.{keys[0]}", "is missing", mend)
        for key in keys if ribs.where != where else ():
            if value := getattr(ribs, key):
                problem = Message('is only for where = "{where}"', where=where)
                faults.add(f"profile.ribs.{key}", problem, "Remove it.", value)
    if ribs.length and not ribs.where:
        mend = "Remove it: each of the lines has its own tip."
        faults.add("profile.ribs.length", "stands beside lines", mend, ribs.length)
    if ribs.tip_height > ribs.height:
        mend = "Give the height at the profile as height."
        faults.add("profile.ribs.tip_height", "is above height", mend, ribs.tip_height)
