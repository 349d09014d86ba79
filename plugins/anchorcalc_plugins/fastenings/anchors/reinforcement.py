"""The table `[reinforcement]` of an anchor design: supplementary bars."""

from collections.abc import Iterator
from typing import Annotated, Literal

from attrs import frozen

from anchorcalc import (
    SIDES,
    AnchorDesign,
    Faults,
    Hint,
    Key,
    Message,
    Number,
    Reading,
    Section,
    hookimpl,
    prepare_fastening,
    setting,
)

Length = Annotated[float, Number("mm", 5, 20_000)]


@frozen(kw_only=True)
class Bars:
    """Ribbed bars beside the anchors, the same for each, that tie the breakout body back."""

    diameter: Annotated[float, Number("mm", 5, 16)] = setting("Of a bar, 16 mm at most.")
    legs: Annotated[int, Number(low=1, high=16, whole=True)] = setting(
        "How many legs each anchor has to itself; with a shear key, the key."
    )
    distance: Length = setting("From an anchor, or a key's side, to the farthest of its legs.")
    cover: Length = setting("From the concrete's surface to the bars and to their ends.")
    length: Length = setting("Of a leg, from its end in the breakout body.")
    ends: Literal["straight", "bent"] = setting(
        "In the breakout body; a hook or a loop is bent.", "straight", assumed="no hooks or loops"
    )
    f_yk: Annotated[float, Number("N/mm²", 200, 600)] = setting(
        "Their yield strength, 600 N/mm² at most.",
        500.0,
        assumed="bars of grade 500",
        hint=Hint(label="Yield f_yk"),
    )
    bond: Literal["good", "poor"] = setting(
        "The bond conditions.", "poor", assumed="poor bond conditions"
    )
    c_d: Length | None = setting(
        "The lesser of their side cover and half their clear gap.",
        None,
        hint=Hint(label="Side cover c_d"),
    )
    lapped: bool = setting(
        "Whether they are lapped with the member's bars.",
        False,
        assumed="the concrete must hold the far ends of the bars",
    )

    @property
    def is_bent(self) -> bool:
        return self.ends == "bent"


@frozen(kw_only=True)
class EdgeBars(Bars):
    edges: tuple[Literal["left", "right", "bottom", "top"], ...] = setting(
        "The edges that have such bars, at right angles to them."
    )
    form: Literal["surface", "loops"] = setting(
        "Bars under the surface, or loops and stirrups that touch the shank.",
        "surface",
        assumed="the bars do not enclose the anchors",
    )

    @property
    def is_bent(self) -> bool:
        return self.ends == "bent" or self.form == "loops"


@frozen(kw_only=True)
class Reinforcement:
    """Supplementary reinforcement (EN 1992-4, 7.2.1.2 and 7.2.2.2)."""

    tension: Bars | None = setting(
        "Legs parallel to the anchors.", None, hint=Hint(label="Against tension")
    )
    shear: EdgeBars | None = setting(
        "Legs that run back from an edge.", None, hint=Hint(label="Against shear")
    )


def _admit(reading: Reading[AnchorDesign], table: Reinforcement) -> None:
    design, faults = reading.design, reading.faults
    if not faults.sound("concrete", "plate"):
        return
    if table.tension:
        _refuse_overlong(faults, "tension", table.tension, design.concrete.thickness)
    if table.shear is None:
        return
    if design.plate.thickness is None:
        faults.add("plate.thickness", "is missing", "Add it: it is part of the bars' lever arm.")
    if design.concrete.diameter:
        mend = Message(
            "Remove it. For hoops, see whether {key} holds.",
            key=Key("concrete.edge_reinforcement", True),
        )
        faults.add("reinforcement.shear", "is for straight edges, and the member is round", mend)
        return
    key, named = "reinforcement.shear.edges", table.shear.edges
    if not named:
        faults.add(key, "is empty", 'Name the edges that have the bars, as in ["bottom"].')
    for edge in named:
        if getattr(design.concrete.edges or design.concrete.bounds, edge, None) is None:
            mend = Message(
                "Give that edge under {concrete}, or name another.", concrete=Key("[concrete]")
            )
            faults.add(
                key,
                Message("names the {edge} edge, which the member lacks", edge=edge),
                mend,
                named,
            )
    if not faults.found and (fastening := prepare_fastening(reading)):
        bound, axes = fastening.geometry.bound, {SIDES[edge].axis for edge in named}
        width = min(sum(s.sign * bound(s) for s in SIDES.values() if s.axis == a) for a in axes)
        _refuse_overlong(faults, "shear", table.shear, width)


def _refuse_overlong(faults: Faults, name: str, bars: Bars, room: float) -> None:
    if bars.cover + bars.length > room:
        mend = Message(
            "Give {most:g mm} at most: the member measures {room:g mm} that way.",
            most=room - bars.cover,
            room=room,
        )
        faults.add(f"reinforcement.{name}.length", "runs out of the member", mend, bars.length)


@hookimpl
def anchorcalc_sections() -> Iterator[Section]:
    yield Section(id="reinforcement", model=Reinforcement, kinds="anchors", admit=_admit)
