"""What is said of the plate, the profile and its ribs, whichever method and model verify them."""

from collections.abc import Iterator

from anchorcalc import AnchorContext, CrossSection, Fastening, Key, Loads, Message, Result

#: In mm: a centroid nearer to the origin than this is on it.
_CENTRED = 1.0


def forms(fastening: Fastening) -> list[str]:
    """What is no centred rectangle under a box, an I or a tube that `size` describes."""
    plate, given = fastening.plate, fastening.design.profile
    used: dict[str, object] = {"plate.diameter": plate.diameter, "plate.at": any(plate.at)}
    if given:
        used["profile.shape"] = given.shape not in ("box", "I", "tube")
        used["profile.turn"] = given.turn
    return [key for key, is_used in used.items() if is_used]


def remark(c: AnchorContext, result: Result) -> None:
    profile, given, named = c.subject.profile, c.subject.design.profile, c.subject.section
    if not (profile and given):
        return
    if named:
        c.assume(
            Message(
                '{section} = "{name}": {depth:g (mm)} × {width:g (mm)}, {walls} thick, '
                "from {source}",
                name=named.name,
                depth=named.depth,
                width=named.width,
                walls=Message.measures(
                    " and ", [t for t in (named.wall, named.web_wall) if t], "(mm)"
                ),
                source=named.source,
                section=Key("profile.section"),
            )
        )
    elif profile.wall_is_assumed:
        text = "{key} = {t:g (mm)} (default): a tenth of the least outer size"
        if given.wall:
            text = "{key} = {t:g (mm)} (default): a tenth of the least outer size, at most wall"
        key, t = ("web_wall", profile.web_wall) if given.wall else ("wall", profile.wall)
        c.assume(Message(text, key=Key(f"profile.{key}"), t=t))
    if _may_be_its_leg(c.subject, profile):
        text = (
            "The angle stands on its end, welded to the plate. If the plate is one of its legs, "
            "give {leg}: the side along which the other stands."
        )
        c.warn(Message(text, leg=Key("profile.leg")))
    if result.job.loads and _misses_the_profile(result.job.loads, profile):
        x, y = (round(coordinate, 1) for coordinate in profile.centroid)
        c.warn(
            Message(
                "The profile's centroid is at ({x:g (mm)}, {y:g (mm)}), "
                "but the loads act at the origin, "
                "with no moment to match. If they come through the profile, give each "
                "at = [{x:g (mm)}, {y:g (mm)}, 0].",
                x=x,
                y=y,
            )
        )


def _may_be_its_leg(fastening: Fastening, profile: CrossSection) -> bool:
    """Whether an angle stands on a plate that is as thick as it, or as wide as one of its legs."""
    plate = fastening.plate
    is_alike = plate.thickness == profile.wall or bool({*(plate.size or ())} & {*profile.size})
    return profile.shape == "angle" and is_alike


def _misses_the_profile(loads: Loads, profile: CrossSection) -> bool:
    """Whether forces at the centroid would have a moment that no load has, itself or by `at`."""
    off_x, off_y = (abs(coordinate) > _CENTRED for coordinate in profile.centroid)
    if not (off_x or off_y):
        return False
    N, V_x, V_y = (loads[key].any() for key in ("N", "Vx", "Vy"))
    needed = {"Mx": N and off_y, "My": N and off_x, "Mz": (V_x and off_y) or (V_y and off_x)}
    return any(is_needed and not loads[key].any() for key, is_needed in needed.items())


def to_specify(fastening: Fastening) -> Iterator[str]:
    """For the line on the drawing: what the design gives of the steelwork."""
    plate, given = fastening.plate, fastening.design.profile
    if plate.diameter:
        yield Message("round plate Ø{diameter:g mm}", diameter=plate.diameter)
    if any(plate.at):
        yield Message("plate centred at ({x:g (mm)}, {y:g (mm)})", x=plate.at[0], y=plate.at[1])
    if given is None:
        return
    if given.leg:
        name = fastening.section.name if fastening.section else "an angle"
        yield Message("the plate is a leg of {name}", name=name)
    elif fastening.section:
        yield fastening.section.name
    if given.turn:
        yield Message("profile turned by {turn:g}°", turn=given.turn)
    if given.weld:
        yield Message("fillet weld a = {throat:g mm} all round", throat=given.weld)
    if ribs := given.ribs:
        yield Message(
            "{count} ribs {thickness:g mm} thick and {height:g mm} high"
            if len(fastening.ribs) > 1
            else "a rib {thickness:g mm} thick and {height:g mm} high",
            count=len(fastening.ribs),
            thickness=ribs.thickness,
            height=ribs.height,
        ) + (Message(" with fillets a = {throat:g mm}", throat=ribs.weld) if ribs.weld else "")
