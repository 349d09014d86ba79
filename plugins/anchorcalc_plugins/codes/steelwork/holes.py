"""Where a plate's holes lie, and what they must keep clear of."""

from typing import TypeVar

import numpy as np

from anchorcalc import AnchorContext, Floats, Numbers, Outcome, Value

from .plate import in_plane, square_cuts

T = TypeVar("T", Floats, Value)


def end_distances(c: AnchorContext) -> Numbers:
    """From each hole to the plate's nearer side along x and along y, `(2, anchors)`."""
    assert c.subject.outline is not None
    return np.round(c.subject.outline.margins(c.subject.geometry.points), 9)


def pitches(c: AnchorContext) -> Numbers:
    """From each hole to the nearest that lies along x and along y from it, `(2, anchors)`."""
    geometry = c.subject.geometry
    apart = abs(geometry.points[:, :, None] - geometry.points[:, None])
    return np.where(apart >= apart[::-1], geometry.spacings, np.inf).min(axis=2)


def clear_of_the_steelwork(c: AnchorContext, d_0: Value) -> None:
    """Of the walls and ribs whose thickness is known, and of their fillets."""
    fastening, given = c.subject, c.subject.design.profile
    if not (given and fastening.profile):
        return
    gaps = [fastening.from_ribs - np.sqrt(2) * (given.ribs.weld or 0)] if given.ribs else []
    if given.weld or not fastening.profile.wall_is_assumed:
        gaps.append(np.hypot(*fastening.from_profile) - np.sqrt(2) * (given.weld or 0))
    if gaps:
        what = "from a hole's centre to a wall, a rib or a weld"
        e_w = c.given("e_w", round(np.min(gaps), 9), "mm", what)
        c.fails(e_w < d_0 / 2, "holes of {d_0} cut into a wall, a rib or a weld, {e_w} from them")


def net_section(c: AnchorContext, d_0: Value, f_ud: Value) -> Outcome:
    """A strap tears through its holes. What they leave of its width counts as one plastic bar."""
    fastening, t = c.subject, c.subject.plate.thickness or 0.0
    is_round = fastening.outline is None or bool(fastening.outline.diameter)
    c.not_required(fastening.profile is None or is_round, "no force bends the plate")
    lines = square_cuts(fastening)
    c.not_required(not len(lines.widths), "no anchor lies beyond a face of the profile")
    F_n, _, M_z = map(abs, in_plane(fastening, lines, c.forces.shears))
    # A hole that is staggered by less than its diameter counts in full.
    apart = abs(lines.normals.T @ fastening.geometry.points - lines.distances[:, None])
    holes = (apart[..., None] < d_0.number).sum(axis=1)
    widths = np.broadcast_to(lines.widths[:, None] - holes * d_0.number, F_n.shape).clip(min=1e-3)
    stresses = _plastic_stress(F_n, M_z, widths, t)
    worst = stresses.argmax(axis=0), np.arange(F_n.shape[1])
    b = c.given("b_net", widths[worst], "mm", "width of the plate along a line, less its holes")
    F = c.given("F_n", F_n[worst], "kN", "across that line, from the shears beyond it")
    M = c.given("M_z", M_z[worst], "kNm", "in the plate's plane, from the shears beyond it")
    return c.verify(c.let("sigma_net", _plastic_stress(F, M, b, c.value("t_fix")), "N/mm²"), f_ud)


def _plastic_stress(F: T, M: T, b: T, t: T | float) -> T:
    return F / (b * t) + 4 * M / (t * b**2)


def room_for_studs(c: AnchorContext) -> Outcome:
    c.cite("anchorcalc's own bound", "The plate at its studs")
    c.not_required(c.subject.outline is None, "the plate's size is not given, so it is not checked")
    e_min = c.given("e_min", end_distances(c).min(), "mm", "from a stud to the plate's edge")
    c.fails(e_min < c.value("d"), "a stud is {e_min} from the plate's edge: its weld needs {d}")
    return c.conclude()
