"""The forces on the fillet welds of the profile and of its ribs."""

from collections.abc import Callable

import numpy as np

from anchorcalc import AnchorContext, Fastening, Forces, Key, Message, Numbers, Outcome, Value

from .bent import bent, bent_ribs, leave_to_flexible
from .code import SteelCode
from .weld_lines import normal_forces, room_for_fillets, shear_forces, weld_lines


def weld(c: AnchorContext, code: SteelCode) -> Outcome:
    if c.subject.design.profile is None:
        c.leave_unchecked(
            Message("Welds: give {profile} to have them checked.", profile=Key("[profile]"))
        )
        c.not_required(True, "no profile is given, so its welds are not checked")
    return _of_ribs(c, code) if c.labels else _of_profile(c, code)


def _of_profile(c: AnchorContext, code: SteelCode) -> Outcome:
    walls, profile, loads = c.subject.walls, c.subject.design.profile, c.loads
    assert profile is not None
    c.not_required(not any(wall.welds for wall in walls), "the plate is a leg of the angle")
    leave_to_flexible(c)
    _require_room(c, code, profile.weld)
    lines = weld_lines(c.subject)
    f_l, f_t = shear_forces(lines, 1e3 * np.array([loads["Vx"], loads["Vy"]]), 1e6 * loads["Mz"])
    f_n = abs(normal_forces(lines, Forces.axial(loads)))
    if found := bent(c, code):  # ribs may seem to unload the walls, so statics stay the least
        peaks = np.maximum(found.wall_tension, found.wall_compression)
        if len(peaks) > len(walls):  # round the rim of a stout bar
            f_n = np.maximum(f_n, peaks.max(axis=0))
        else:
            welds, t = np.array([(wall.welds, wall.thickness) for wall in walls]).T[..., None]
            f_n = np.maximum(f_n, (peaks / welds + found.wall_moment / t)[lines.walls])
    return code.verify_fillets(
        c, (f_n, f_t, f_l), profile.weld, "profile.weld", lines.lengths.sum() / 4, profile.f_y
    )


def _require_room(c: AnchorContext, code: SteelCode, throat: float | None) -> None:
    """Every fillet is counted on, so each needs plate under its leg."""
    if room_for_fillets(c.subject) >= 2**0.5 * (throat or code.least_throat):
        return
    if throat is None:
        c.warn("A wall is too near the plate's edge for the fillet that its weld counts on.")
    else:
        c.unsure(True, "a wall is too near the plate's edge for its fillet: widen the plate")


def _of_ribs(c: AnchorContext, code: SteelCode) -> Outcome:
    """Each has a fillet on both sides, along its foot and up its root."""
    found, ribs = bent_ribs(c, code), c.subject.ribs
    f_n = np.vstack([found.rib_foot_normal, found.rib_root_normal]) / 2
    f_l = np.vstack([found.rib_foot_along, found.rib_root_along]) / 2
    shortest = min(min(rib.length, rib.height) for rib in ribs)
    profile, forces = c.subject.design.profile, (f_n, np.zeros_like(f_n), f_l)
    assert profile is not None
    return code.verify_fillets(c, forces, ribs[0].weld, "profile.ribs.weld", shortest, profile.f_y)


def at_worst_place(
    c: AnchorContext, forces: tuple[Numbers, ...], severity: Callable[..., Numbers]
) -> list[Value]:
    """`forces` are normal to the plate, across the weld and along it, at each place."""
    forces = tuple(map(abs, forces))
    place = severity(*forces).argmax(axis=0), np.arange(forces[0].shape[1])
    meanings = "normal to the plate, at the worst place", "across the weld", "along the weld"
    return [
        c.given(symbol, force[place], "N/mm", meaning)
        for symbol, force, meaning in zip(("f_n", "f_t", "f_l"), forces, meanings, strict=True)
    ]


def parts(fastening: Fastening) -> list[dict[str, str]]:
    return [{}, {"part": "ribs"}] if fastening.ribs else [{}]
