"""Where a plate bends around its profile: at the anchors, and under the pressure."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from anchorcalc import SIDES, CrossSection, Fastening, Floats, Numbers, Patch

#: Where the section of plate and ribs is tried, on the way from the profile to the last anchor.
_STATIONS = np.arange(1, 16)[:, None] / 16


class Hinges(NamedTuple):
    """For each anchor, the line at the profile about which it bends the plate."""

    m: Numbers
    l_eff: Numbers
    #: Which other anchors stand before or behind it, and so bend the same line.
    shared: Numbers


class Cuts(NamedTuple):
    """Straight lines across the whole plate, each with the profile behind it."""

    #: How far each anchor lies beyond each line, `(lines, anchors)`; 0 on the profile's side.
    arms: Numbers
    widths: Numbers
    #: The unit normal of each line, `(2, lines)`, and its distance from the origin.
    normals: Floats
    distances: Floats


class Panel(NamedTuple):
    """A part of the plate that the pressure bends as a cantilever."""

    length: float
    #: Left, right, bottom and top.
    bounds: tuple[float, ...]


def hinges(fastening: Fastening) -> Hinges:
    """The force spreads at 45°, as far as the plate's edges and halfway to its neighbours."""
    points, steps = fastening.geometry.points, fastening.from_profile
    m = np.hypot(*steps)
    feet, normal = points - steps, steps / m
    tangent = np.array([-normal[1], normal[0]])

    def seen(direction: Numbers, others: Numbers) -> Numbers:
        """Of each of `others`, in columns, from the foot of each anchor, in rows."""
        return direction.T @ others - (direction * feet).sum(axis=0)[:, None]

    depth, aside = seen(normal, points), seen(tangent, points)
    beyond = (depth > 1e-6) & (seen(normal, feet) < 1e-6) & ~np.eye(len(m), dtype=bool)
    beside = beyond & (abs(aside) >= abs(depth - m[:, None]) - 1e-6)
    assert fastening.outline is not None
    l_eff = np.zeros_like(m)
    for sign in 1, -1:
        to_edge = fastening.outline.to_edge(feet, sign * tangent)
        halfway = np.where(beside & (sign * aside > 0), abs(aside) / 2, np.inf).min(axis=1)
        spread = _spread(fastening, m, feet, sign * tangent)
        l_eff += np.min([spread, to_edge, halfway], axis=0)
    for pair, length in _outside_flanges(fastening, m):
        l_eff[pair] = length
    return Hinges(m, l_eff, beyond & ~beside)


def _spread(fastening: Fastening, m: Floats, feet: Floats, aside: Floats) -> Floats:
    """A wall's free end gathers the moment, so beyond it the force spreads only half as far."""
    profile = fastening.profile
    if profile is None or profile.is_hollow or profile.shape == "I":
        return m
    to_its_end: Floats = profile.reach(aside) - (aside * feet).sum(axis=0)
    return to_its_end.clip(m / 2, m)


def _outside_flanges(fastening: Fastening, m: Numbers) -> Iterator[tuple[Numbers, Numbers]]:
    """Each pair of anchors that forms a T-stub, with l_eff to EN 1993-1-8, Table 6.6."""
    profile, outline = fastening.profile, fastening.outline
    if not (profile and outline) or profile.shape != "I" or profile.turn % 90 or outline.diameter:
        return
    web, (width, depth), size = int(abs(profile.axes[1, 1])), profile.size, outline.size
    offsets, flange = fastening.geometry.points - np.array(profile.at)[:, None], 1 - web
    points = fastening.geometry.points - np.array(outline.centre)[:, None]
    for side in (side for side in SIDES.values() if side.axis == web):
        pair = side.sign * offsets[web] > depth / 2
        across = offsets[flange, pair]
        if pair.sum() != 2 or (pair != fastening.geometry.rows(side)[0]).any():
            continue
        if across.prod() < 0 and abs(across).max() <= width / 2:
            m_x, p = m[pair], np.ptp(across)
            e = size[flange] / 2 - np.sign(across) * points[flange, pair]
            e_x = size[web] / 2 - side.sign * points[web, pair]
            circular = np.pi * m_x + np.minimum(np.pi * m_x, np.minimum(p, 2 * e))
            straight = 2 * m_x + 0.625 * e_x + np.minimum(e, p / 2)
            yield pair, np.min([circular, 4 * m_x + 1.25 * e_x, straight, e + p / 2], axis=0)


def directions(*turns: float, step: int = 15) -> Floats:
    """Unit vectors `(2, n)` all round, at every `step` degrees from each of these angles."""
    angles = np.radians(sorted({(at + turn) % 360 for at in range(0, 360, step) for turn in turns}))
    return np.array([np.cos(angles), np.sin(angles)]).round(12)


def cuts(fastening: Fastening) -> Cuts:
    """Along each face of the profile, and round its corners."""
    profile, outline = fastening.profile, fastening.outline
    assert profile is not None
    assert outline is not None
    if outline.diameter:  # which has no sides to set lines by, so the anchors do
        steps = fastening.from_profile
        return _touching(fastening, np.hstack([directions(profile.turn), steps / np.hypot(*steps)]))
    return _touching(fastening, directions(0, profile.turn))


def square_cuts(fastening: Fastening) -> Cuts:
    """Along x and y, where a rectangle is narrowest: at the profile, the anchors and the ribs."""
    first = _touching(fastening, directions(0, step=90))
    places = np.hstack([first.arms, _along_ribs(fastening, first).T])
    steps = sorted({(line, arm) for line, arms in enumerate(places) for arm in (0.0, *arms)})
    lines = [line for line, _ in steps]
    return _along(
        fastening, first.normals[:, lines], first.distances[lines] + [s for _, s in steps]
    )


def ribbed_cuts(fastening: Fastening) -> Cuts:
    """Ribs taper and end, so each of the `cuts` is made again where the section is weakest."""
    first = cuts(fastening)
    tried = first.distances + _along_ribs(fastening, first)
    lines = _along(fastening, np.tile(first.normals, len(tried)), tried.ravel())
    stresses = lines.arms.sum(axis=1) / ribbed_moduli(fastening, lines)  # under equal forces
    weakest = tried[stresses.reshape(tried.shape).argmax(axis=0), np.arange(tried.shape[1])]
    return _along(fastening, np.tile(first.normals, 2), np.append(first.distances, weakest))


def _along_ribs(fastening: Fastening, lines: Cuts) -> Floats:
    """How far beyond each line the section is tried again, `(stations, lines)`."""
    if not fastening.ribs:
        return np.zeros((0, len(lines.widths)))
    last_anchor = lines.arms.max(axis=1)
    tips = np.array([rib.tip for rib in fastening.ribs]) @ lines.normals - lines.distances
    return np.vstack([_STATIONS * last_anchor, tips.clip(0, last_anchor)])


def _touching(fastening: Fastening, normals: Floats) -> Cuts:
    """The lines that touch the profile from outside, and have an anchor beyond them."""
    assert fastening.profile is not None
    reach = fastening.profile.reach(normals)
    loaded = (normals.T @ fastening.geometry.points).max(axis=1) > reach
    return _along(fastening, normals[:, loaded], reach[loaded])


def _along(fastening: Fastening, normals: Floats, distances: Floats) -> Cuts:
    assert fastening.outline is not None
    arms = np.maximum(normals.T @ fastening.geometry.points - distances[:, None], 0.0)
    return Cuts(arms, np.round(fastening.outline.widths(normals, distances), 6), normals, distances)


def stands_beyond(profile: CrossSection, place: tuple[float, float]) -> bool:
    """Whether a line that touches the profile from outside cuts this place off."""
    normals = directions(profile.turn)
    return bool((np.array(place) @ normals > profile.reach(normals) + 1e-6).any())


def in_plane(fastening: Fastening, lines: Cuts, shears: Floats) -> tuple[Floats, Floats, Floats]:
    """Across each of the `square_cuts`, along it and about its middle, `(lines, cases)`.

    They are those of the `shears` of the anchors on it and beyond it.
    """
    assert fastening.outline is not None
    points, centre = fastening.geometry.points, np.array(fastening.outline.centre)[:, None]
    beyond = lines.normals.T @ points > lines.distances[:, None] - 1e-6
    middles = centre + (lines.distances - centre.T @ lines.normals) * lines.normals
    x, y = beyond * (points[:, None] - middles[:, :, None])
    (V_x, V_y), (n_x, n_y) = (1.0 * beyond) @ shears, lines.normals[:, :, None]
    return n_x * V_x + n_y * V_y, n_x * V_y - n_y * V_x, x @ shears[1] - y @ shears[0]


def ribbed_moduli(fastening: Fastening, lines: Cuts) -> Floats:
    """The elastic section modulus along each line, with the ribs that it cuts."""
    t, b = fastening.plate.thickness or 0.0, lines.widths
    # The area, and its first and second moment about the plate's underside.
    A, S, second, top = b * t, b * t**2 / 2, b * t**3 / 3, np.full(len(b), t)
    for rib in fastening.ribs:
        face, tip = (np.array(end) @ lines.normals - lines.distances for end in (rib.face, rib.tip))
        is_cut = (face <= 1e-6) & (tip > 1e-6)
        run = np.where(is_cut, tip - face, np.inf)
        h = is_cut * (rib.height - (rib.tip_height - rib.height) * face / run)
        # An oblique rib carries its moment along itself.
        width = is_cut * rib.thickness * (tip - face) / rib.length
        A, S = A + width * h, S + width * h * (t + h / 2)
        second, top = second + width * ((t + h) ** 3 - t**3) / 3, np.maximum(top, t + h)
    # A low rib's edge yields first, but takes nothing from the plate.
    W = (second - S**2 / A) / np.maximum(top - S / A, S / A)
    return np.asarray(np.maximum(W, b * t**2 / 6))


def panels(fastening: Fastening) -> Iterator[Panel]:
    """The `cantilevers`, each with the rectangle round it."""
    return (Panel(length, patch.bounds) for length, patch in cantilevers(fastening))


def cantilevers(fastening: Fastening) -> Iterator[tuple[float, Patch]]:
    """The overhang on each side of the profile, and the parts between its walls, with lengths."""
    assert fastening.profile is not None
    assert fastening.bed is not None
    return iter(_cantilevers(fastening.profile, fastening.bed))


@lru_cache(8)
def _cantilevers(profile: CrossSection, bed: Patch) -> list[tuple[float, Patch]]:
    half, axes = np.array(profile.size) / 2, profile.axes
    if profile.shape == "tube":  # counts as the square inside it
        half, axes = half / math.sqrt(2), axes if bed.radius else np.eye(2)
    parts, inside = [], bed
    for axis in (1, 0) if profile.is_swapped and profile.shape != "tube" else (0, 1):
        for normal in -axes[:, axis], axes[:, axis]:
            face = float(profile.at @ normal + half[axis])
            parts.append((_reach(bed, normal) - face, bed.beyond(normal, face)))
            inside = inside.beyond(-normal, -face)
    if profile.is_hollow:
        parts.append((min(profile.size) / 2, inside))
    elif profile.shape != "flat":
        parts.append(_between_open_walls(profile, bed))
    return [(max(length, 0.0), patch) for length, patch in parts if patch.sides or patch.arcs]


def _between_open_walls(profile: CrossSection, bed: Patch) -> tuple[float, Patch]:
    """The plate spans between two flanges, or reaches out from the web or a flange: the least."""
    (u, v), (width, depth) = profile.axes.T, profile.size
    at_u, at_v = float(profile.at @ u), float(profile.at @ v)
    if profile.shape in ("I", "T"):
        from_web = max(_reach(bed, u) - at_u, _reach(bed, -u) + at_u)
    else:
        bed = bed.beyond(u, at_u - width / 2)
        from_web = _reach(bed, u) - at_u + width / 2
    flanges = {"T": [1], "angle": [-1]}.get(profile.shape, [-1, 1])
    for sign in flanges:
        bed = bed.beyond(-sign * v, -sign * at_v - depth / 2)
    from_flange = depth / 2
    if len(flanges) == 1:
        from_flange += _reach(bed, -flanges[0] * v) + flanges[0] * at_v
    return min(from_flange, from_web), bed


def _reach(patch: Patch, direction: Floats) -> float:
    return float(patch.reach(direction[:, None])[0])
