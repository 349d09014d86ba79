"""An anchor design made ready: its geometry and its product's values."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from typing import cast

import numpy as np
from attrs import evolve, frozen

from .._data.product import Product
from .._engine.context import input_step
from .._engine.loads import Loads
from .._engine.strength import accepted_strength
from .._formula.record import Floats, Mask, Numbers, Step
from .._message import Message
from .._plugins.records import SteelSection
from .._plugins.registry import load_registry
from .forces import Forces
from .geometry import Geometry
from .group import EachAlone, Group
from .lug import Lug
from .model import AnchorDesign, Concrete, Plate
from .outline import Outline, Patch
from .profile import CrossSection, Wall
from .ribs import Rib, from_ribs, place_ribs
from .tolerance import misplaced


@frozen(slots=False, eq=False, repr=False)
class Fastening:
    """The subject of an anchor check."""

    design: AnchorDesign
    geometry: Geometry
    product: Product
    h_ef: Numbers
    #: The method's cap on the strength in its formulas, if it has one.
    highest_f_ck: float | None = None
    #: What `profile.section` names.
    section: SteelSection | None = None
    #: What `shear_key.section` names.
    key_section: SteelSection | None = None

    @property
    def concrete(self) -> Concrete:
        return self.design.concrete

    @property
    def f_ck(self) -> float:
        """The strength that formulas take."""
        assessed = accepted_strength(self.design, self.product)
        return min(self.concrete.strength, self.highest_f_ck or np.inf, assessed)

    @property
    def is_welded(self) -> bool:
        """Whether the anchors are studs on a plate that is cast in."""
        return self.product.get("welded") is True

    @cached_property
    def plate(self) -> Plate:
        """Welded studs have no play, as in filled holes."""
        return evolve(self.design.plate, holes="filled") if self.is_welded else self.design.plate

    @cached_property
    def key(self) -> Lug | None:
        """The shear key, if the design gives its dimensions."""
        given = self.design.shear_key
        return Lug.of(given, self.design.plate, self.key_section) if given else None

    @property
    def chunks(self) -> int:
        """Longer arrays are quicker, while a few anchors keep them small."""
        return 1 if self.design.layout.tolerance else max(1, min(8, 32 // self.geometry.count))

    @cached_property
    def all_anchors(self) -> Group:
        return Group(self.geometry)

    @cached_property
    def each_alone(self) -> Group:
        return EachAlone(self.geometry)

    @cached_property
    def takes_shear(self) -> Mask:
        """Whether each anchor's hole lets it take shear along x and along y, `(2, anchors)`."""
        takes, slots = np.ones((2, self.geometry.count), bool), self.plate.slots
        for axis, numbers in enumerate((slots.x, slots.y)):
            takes[axis, [number - 1 for number in numbers]] = False
        return takes

    @cached_property
    def shear_shares(self) -> Floats:
        """Each anchor's share of the group's shear along x and along y, `(2, anchors)`."""
        takes = self.takes_shear
        return np.asarray(takes / np.maximum(takes.sum(axis=1, keepdims=True), 1))

    @cached_property
    def outline(self) -> Outline | None:
        """The plate in plan, if it has a size or a diameter."""
        return Outline.of(self.plate)

    @cached_property
    def profile(self) -> CrossSection | None:
        given = self.design.profile
        return CrossSection.of(given, self.plate, self.section) if given else None

    @property
    def walls(self) -> tuple[Wall, ...]:
        return self.profile.walls if self.profile else ()

    @cached_property
    def ribs(self) -> tuple[Rib, ...]:
        """They keep their places where the anchors are off theirs."""
        given = self.design.profile and self.design.profile.ribs
        if not (given and self.profile and self.outline):
            return ()
        anchors = (self.geometry.drawn or self.geometry).points
        return tuple(filter(None, place_ribs(given, self.profile, self.outline, anchors)))

    @cached_property
    def from_profile(self) -> Floats:
        """The step from the nearest point of the profile to each anchor, `(2, anchors)`."""
        assert self.profile is not None
        return self.profile.steps_to(self.geometry.points)

    @cached_property
    def from_ribs(self) -> Floats:
        """From each anchor to the face of the nearest rib; infinite if there are none."""
        points = self.geometry.points
        return from_ribs(self.ribs, points) if self.ribs else np.full(points.shape[1], np.inf)

    @cached_property
    def misplacements(self) -> tuple[Fastening, ...]:
        """This fastening with its anchors off their places, in each way that is verified."""
        if self.geometry.drawn or not (tolerance := self.design.layout.tolerance):
            return ()
        places = misplaced(self.geometry, tolerance, self.plate.bears)
        return tuple(evolve(self, geometry=geometry) for geometry in places)

    @cached_property
    def bed(self) -> Patch | None:
        """Where the plate lies on concrete or grout."""
        if self.plate.gap or self.outline is None:
            return None
        return self.outline.on_concrete(self.geometry)

    @property
    def contact(self) -> tuple[float, float, float, float] | None:
        """Left, right, bottom and top of the `bed`, which a round plate does not fill."""
        return self.bed.bounds if self.bed else None

    @property
    def A_s(self) -> Numbers:
        """The area that gives an anchor its stiffness: the stressed one, else the gross one.

        The gross area is the stiffer, which shortens the lever arm and raises the forces.
        """
        A_s, d = self.product.get("A_s"), self.product.get("d")
        return A_s if isinstance(A_s, float | np.ndarray) else np.pi * d**2 / 4

    @cached_property
    def inputs(self) -> Mapping[str, Step]:
        concrete, plate = self.concrete, self.plate
        f_ck = self.f_ck
        cap = f_ck if f_ck < concrete.strength else self.highest_f_ck
        meaning = (
            Message("cylinder strength, at most {cap:g (N/mm²)}", cap=cap)
            if cap
            else "cylinder strength"
        )
        steps = [
            input_step("f_ck", f_ck, "N/mm²", "concrete.class", meaning),
            input_step("h", concrete.thickness, "mm", "concrete.thickness", "member thickness"),
            input_step("h_ef", self.h_ef, "mm", "anchor.h_ef", "effective depth"),
            input_step("t_grout", plate.grout, "mm", "plate.grout", "thickness of the grout"),
            input_step("t_gap", plate.gap, "mm", "plate.gap", "free height under the plate"),
        ]
        if plate.thickness:
            steps += [input_step("t_fix", plate.thickness, "mm", "plate.thickness", "of the plate")]
            steps += [input_step("f_y", plate.f_y, "N/mm²", "plate.f_y", "of the plate's steel")]
        for number, moves in enumerate(() if (m := self.geometry.moves) is None else m.T, 1):
            steps += [_move(number, axis, move) for axis, move in zip("xy", moves, strict=True)]
        return {step.symbol: step for step in steps}

    @cached_property
    def unused(self) -> frozenset[str]:
        return frozenset(self._unused())

    def solve(self, loads: Loads) -> Forces:
        """The forces under a rigid plate, from the installed plugin for that."""
        return cast(Forces, load_registry().force_models["rigid"].solve(self, self.carried(loads)))

    def carried(self, loads: Loads) -> Loads:
        """The loads on anchors and concrete: with the moment of a shear key, added once only."""
        return self.key.with_moment(loads) if self.key else loads

    def _unused(self) -> Iterator[str]:
        if not self.geometry.edges:
            yield "concrete.edge_reinforcement"
        if not (self.plate.grout or self.plate.gap):
            yield from ("plate.restrained", "plate.clamped")
        if not (self.outline and self.plate.thickness):
            yield "plate.f_y"
        yield from ("layout.repeat", "plate.at", "profile.turn", "profile.ribs.start")
        yield "shear_key.at"
        yield from ["plate.hole"] * self.is_welded  # every key that starts so
        yield from ["plate.friction"] * (self.plate.shear_transfer != "friction")
        if self.key and self.key.section.shape != "I":
            yield "shear_key.root_radius"
            yield from ["shear_key.web"] * (self.key_section is None)
        if (profile := self.profile) and profile.is_leg:
            yield "profile.at"
        if profile and profile.shape not in ("I", "T", "channel"):
            is_oblong = self.section and not profile.is_leg and len(set(profile.size)) > 1
            yield from ["profile.web"] * (not is_oblong)
        if self.product.get("type") != "bonded":
            yield "loads.sustained"
        for choice in ("drilling", "cleaning", "hole", "life"):
            if choice not in self.product.selection:
                yield f"anchor.installation.{choice}"


@lru_cache(256)  # hundreds of positions share a few moves
def _move(number: int, axis: str, move: float) -> Step:
    what = Message("anchor {number} is this far off along {axis}", number=number, axis=axis)
    return input_step(f"d{axis}_{number}", move, "mm", "layout.tolerance", what)
