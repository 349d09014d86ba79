"""The forces on the anchors of a group (EN 1992-4, 6.2), in N and mm."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from attrs import evolve, frozen

from .._engine.loads import Loads
from .._errors import Fault, InputError
from .._formula.record import Floats, Mask
from .._formula.units import unit_size
from .._message import Key, Message
from .bearing import Bearing
from .geometry import ROW_TOLERANCE
from .group import Group

if TYPE_CHECKING:
    from .fastening import Fastening

_KN, _KNM = unit_size("kN"), unit_size("kNm")
#: A point of load no farther out than this was probably typed in metres.
_SUSPECT_OFFSET = 10


@frozen(slots=False, eq=False, repr=False)
class Forces:
    """Arrays are `(cases,)`, or `(anchors, cases)` where they are said to be of each anchor."""

    fastening: Fastening
    bearing: Bearing
    #: The shear on the group along x and y, `(2, cases)`.
    shear: Floats
    #: The torsion about the centroid of the anchors that take shear.
    torsion: Floats
    unsolved: Mask
    #: V_x, V_y and the torsion about the origin that a shear key takes in their place.
    on_key: Floats | None = None

    @staticmethod
    def axial(loads: Loads) -> Floats:
        """What a force model must carry: N and its moments N·x and N·y, `(3, cases)`."""
        return np.array([loads["N"] * _KN, -loads["My"] * _KNM, loads["Mx"] * _KNM])

    @staticmethod
    def of(fastening: Fastening, loads: Loads, bearing: Bearing) -> Forces:
        """A model's bearing, with the shear shared by a plate that is stiff in its own plane.

        Refuses loads that the fastening has no means to carry.
        """
        return _with_shear(fastening, loads, bearing)

    @property
    def N(self) -> Floats:
        """Of each anchor; tension is positive."""
        return self.bearing.N

    @cached_property
    def tension(self) -> Floats:
        """Of each anchor; 0 for one in compression."""
        return np.maximum(self.N, 0.0)

    @cached_property
    def tensioned(self) -> Group:
        return Group(self.fastening.geometry, self.N > 0)

    @cached_property
    def has_tension(self) -> Mask:
        return np.asarray(self.tensioned.count > 0)

    @cached_property
    def has_shear(self) -> Mask:
        return np.asarray(self.shear.any(axis=0) | (self.torsion != 0))

    @cached_property
    def torsion_shares(self) -> Floats:
        """The shear on each anchor from torsion alone, `(2, anchors, cases)`."""
        arms = _torsion_arms(self.fastening)
        I_p = (arms**2).sum() or 1.0
        return np.asarray(arms[:, :, None] / I_p * self.torsion)

    @cached_property
    def shears(self) -> Floats:
        """The shear on each anchor along x and y, `(2, anchors, cases)`."""
        if self.fastening.takes_shear.all():
            return self.shear[:, None, :] / self.fastening.geometry.count + self.torsion_shares
        shares = self.fastening.shear_shares
        return np.asarray(shares[:, :, None] * self.shear[:, None, :] + self.torsion_shares)

    @cached_property
    def V(self) -> Floats:
        """The resultant shear of each anchor."""
        V_x, V_y = self.shears
        return np.asarray(np.sqrt(V_x * V_x + V_y * V_y))

    @cached_property
    def V_max(self) -> Floats:
        """The highest shear of any anchor."""
        return np.asarray(self.V.max(axis=0))

    @cached_property
    def shears_oppose(self) -> Mask:
        """Whether the shears of some two anchors are more than 90° apart."""
        (V_x, V_y), (mean_x, mean_y) = self.shears, self.shear
        along, across = V_x * mean_x + V_y * mean_y, V_y * mean_x - V_x * mean_y
        loaded = self.V > 1e-9 * self.V_max
        slope = across / np.where(loaded & (along > 0), along, np.inf)
        spread = slope.max(axis=0) * slope.min(axis=0) < -1 - 1e-9
        return np.asarray((loaded & (along <= 0)).any(axis=0) | spread)

    @cached_property
    def peak_pressure(self) -> Floats:
        """The highest stress between the plate and what it lies on, in N/mm²."""
        if (bed := self.fastening.bed) is None:
            return np.zeros_like(self.torsion)
        return self.bearing.pressure_under(bed)

    def pressure_within(self, left: float, right: float, bottom: float, top: float) -> Floats:
        """The highest such stress under a rectangle, which must lie in the area of contact."""
        return self.bearing.pressure_within(left, right, bottom, top)

    def describe(self, case: int) -> dict[str, Any]:
        def in_kN(force: float) -> float | None:
            return None if self.unsolved[case] else force / _KN + 0.0

        columns = [*self.fastening.geometry.points, self.N[:, case], *self.shears[:, :, case]]
        anchors = [
            {"x": x, "y": y, "N": in_kN(N), "Vx": V_x / _KN + 0.0, "Vy": V_y / _KN + 0.0}
            for x, y, N, V_x, V_y in zip(*(column.tolist() for column in columns), strict=True)
        ]
        entry: dict[str, Any] = {"compression": in_kN(float(self.bearing.C[case]))}
        if self.fastening.contact and self.bearing.C[case] > 0 and not self.unsolved[case]:
            zone = self.bearing.compressed_zone(case)
            entry["compression_at"] = self.bearing.C_at[:, case].tolist()
            entry["compressed_zone"] = [list(corner) for corner in zone]
        if self.on_key is not None:
            on_key = (self.on_key[:, case] / [_KN, _KN, _KNM]).tolist()
            entry["shear_key"] = dict(zip(("Vx", "Vy", "Mz"), on_key, strict=True))
            if key := self.fastening.key:  # as a reaction about the origin, it opposes the anchors'
                M_x, M_y = (M * _KN / _KNM for M in key.moments(*on_key[:2]))
                entry["shear_key"] |= {"Mx": 0.0 - M_x, "My": 0.0 - M_y}
        return entry | {"anchors": anchors}

    @staticmethod
    def describe_beside(first: dict[str, Any], own: dict[str, Any], model: str) -> dict[str, Any]:
        """The first model's entry, with this one's force beside each anchor's."""
        pairs = zip(first.get("anchors", ()), own["anchors"], strict=False)
        key = f"N_{model.replace('-', '_')}"
        return first | {"anchors": [anchor | {key: other["N"]} for anchor, other in pairs]}


def _with_shear(fastening: Fastening, loads: Loads, bearing: Bearing) -> Forces:
    geometry = fastening.geometry
    if not fastening.contact:
        _refuse_unsupported(fastening, bearing, loads)
    shear = np.array([loads["Vx"], loads["Vy"]]) * _KN
    if fastening.plate.shear_transfer == "key":
        on_key, none = np.vstack([shear, loads["Mz"] * _KNM]), np.zeros_like(shear)
        return Forces(fastening, bearing, none, none[0], bearing.unsolved, on_key)
    x, y = _shear_centre(fastening)
    torsion = loads["Mz"] * _KNM - x * shear[1] + y * shear[0]
    torsion *= abs(torsion) > 1e-6 * abs(shear).sum(axis=0)  # rounding noise is no torsion
    if geometry.count == 1:
        mend = "Use at least two anchors, or apply the shear at the anchor."
        problem = "one anchor cannot take the torsion of"
        _refuse(fastening, loads, torsion != 0, "layout", problem, mend)
    if fastening.plate.has_slots:
        _refuse_sliding(fastening, shear, torsion, loads)
    return Forces(fastening, bearing, shear, torsion, bearing.unsolved)


def _shear_centre(fastening: Fastening) -> Floats:
    """x of the anchors that take shear along y, and y of those that take it along x."""
    if not fastening.plate.has_slots:
        return fastening.geometry.centroid
    takes = fastening.takes_shear[::-1]
    total = (takes * fastening.geometry.points).sum(axis=1)
    return np.asarray(total / np.maximum(takes.sum(axis=1), 1))


def _torsion_arms(fastening: Fastening) -> Floats:
    """The lever arm of each anchor's shear along x and y, `(2, anchors)`; none along a slot."""
    x, y = fastening.geometry.points - _shear_centre(fastening)[:, None]
    arms = np.array([-y, x])
    return np.where(fastening.takes_shear & (abs(arms) > 1e-9), arms, 0.0)


def _refuse_sliding(fastening: Fastening, shear: Floats, torsion: Floats, loads: Loads) -> None:
    mend = Message(
        'Leave more anchors in round holes, or set {shear_transfer} = "key".',
        shear_transfer=Key("plate.shear_transfer"),
    )
    for axis, takes, force in zip("xy", fastening.takes_shear, shear, strict=True):
        problem = Message("leave no anchor to take the shear along {axis} of", axis=axis)
        _refuse(fastening, loads, (force != 0) & ~takes.any(), "plate.slots", problem, mend)
    turns = (torsion != 0) & (abs(_torsion_arms(fastening)).max() <= ROW_TOLERANCE)
    _refuse(fastening, loads, turns, "plate.slots", "leave no anchors to take the torsion of", mend)


def _refuse_unsupported(fastening: Fastening, bearing: Bearing, loads: Loads) -> None:
    if fastening.plate.gap:
        problem = "one anchor or one row on nuts cannot take the moment of"
        mend = "Add a second row, or use grout."
        _refuse(fastening, loads, bearing.unsolved, "plate.gap", problem, mend)
    else:
        presses = bearing.unsolved | (bearing.N < 0).any(axis=0)
        problem = "is missing, and the plate presses on the concrete under"
        _refuse(
            fastening,
            loads,
            presses,
            "plate.size",
            problem,
            Message("Add size = [x, y] under {plate}.", plate=Key("[plate]")),
        )


def _refuse(
    fastening: Fastening, loads: Loads, cases: Mask, key: str, problem: str, mend: str
) -> None:
    if cases.any():
        problem += Message(' load "{name}"', name=loads.name(int(cases.argmax())))
        moved = (
            Message(", with the anchors off by {tolerance}", tolerance=Key("layout.tolerance"))
            if fastening.geometry.drawn
            else ""
        )
        raise InputError(Fault(key, problem + moved, mend))


def cases_at_origin(loads: Loads) -> Loads:
    """Each reversible load followed by its opposite, and all moved to the origin."""
    if (reversible := loads["reversible"]).any():
        source = np.repeat(np.arange(len(loads)), 1 + reversible)
        reverse = np.diff(source, prepend=-1) == 0
        names = np.array([loads.name(case) for case in range(len(loads))], object)[source]
        names[reverse] += " (reversed)"
        loads, sign = loads.take(source), np.where(reverse, -1.0, 1.0)
        loads = loads.with_columns(name=names, Vx=sign * loads["Vx"] + 0, Vy=sign * loads["Vy"] + 0)
    if loads["any_direction"].any():
        loads = _free_to_turn(loads)
    if not (at := loads["at"]).any():
        return loads
    if (suspect := (at.any(axis=1)) & (abs(at).max(axis=1) < _SUSPECT_OFFSET)).any():
        name = loads.name(int(suspect.argmax()))
        warning = Message(
            'Load "{name}" acts within {suspect_offset:g mm} of the origin: "at" is {in mm}.',
            name=name,
            suspect_offset=_SUSPECT_OFFSET,
        )
        loads = evolve(loads, warnings=(*loads.warnings, warning))
    (x, y, z), N, V_x, V_y = at.T * _KN / _KNM, loads["N"], loads["Vx"], loads["Vy"]
    if turning := dict(loads.turning):  # the point stays put
        turning["Mx"] = turning["Mx"] + y * turning.get("N", 0) - z * turning["Vy"]
        turning["My"] = turning["My"] + z * turning["Vx"] - x * turning.get("N", 0)
        turning["Mz"] = turning["Mz"] + x * turning["Vy"] - y * turning["Vx"]
    return evolve(loads, turning=turning).with_columns(
        Mx=loads["Mx"] + y * N - z * V_y,
        My=loads["My"] + z * V_x - x * N,
        Mz=loads["Mz"] + x * V_y - y * V_x,
        at=np.broadcast_to(0.0, at.shape),
    )


def _free_to_turn(loads: Loads) -> Loads:
    """A load heads the way that its shear points or, without one, that its moment tips the plate.

    A case that has a heading keeps it: of a combination, only one action turns.
    """
    is_new = loads["any_direction"] & (loads.turning.get("heading", 0) == 0)
    V, M = loads["Vx"] + 1j * loads["Vy"], loads["Mx"] + 1j * loads["My"]
    parts = {"Vx": V, "Vy": -1j * V, "Mx": M, "My": -1j * M, "Mz": 0 * M}
    parts["heading"] = np.where(V != 0, V, -1j * M)
    for inner in (key for key in loads.turning if key.endswith(".heading")):
        parts["heading"] = np.where(parts["heading"] != 0, parts["heading"], loads.turning[inner])
    turning = {k: np.where(is_new, part, loads.turning.get(k, 0)) for k, part in parts.items()}
    moot = {"reversible"} if loads["any_direction"].all() else set()
    return evolve(loads, turning={**loads.turning, **turning}, defaulted=loads.defaulted - moot)
