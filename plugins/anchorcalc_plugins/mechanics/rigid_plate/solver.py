"""Tension and compression under a rigid plate (EN 1992-4, 6.2.1), for all cases at once.

The strain is a plane. Anchors take tension only and concrete compression only, so the
stiffness depends on the plane, and Newton's method finds the one in equilibrium. Inside,
the contact area is mapped to the square from -1 to 1, or a round plate to the unit circle,
which keeps the matrices well scaled.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache, partial
from typing import NamedTuple, TypeAlias

import numpy as np

from anchorcalc import E_S, Floats, Mask, Numbers, Patch

from .disc import disc_stiffness
from .plane import E_C, Plane

_TOLERANCE = 1e-10
#: Without it, a single row of anchors clear of the concrete has a singular matrix.
_RIDGE = 1e-9
_FULL_STEPS = 30
_MOST_STEPS = 300
_WHOLE_SQUARE = np.array([[4.0], [0], [0], [4 / 3], [0], [4 / 3]])
#: From this many cases on, a table of starts pays. It has this many cells from 0 to 1.
_MANY, _CELLS = 10_000, 24
Contact: TypeAlias = Callable[[Floats], Floats]


class _Solution(NamedTuple):
    #: Of anchor force.
    plane: Floats
    #: The concrete's reaction and its two moments.
    pressure: Floats
    unsolved: Mask


def bear_on_concrete(points: Floats, bed: Patch, A_s: Numbers, loads: Floats) -> Plane:
    """`loads` are N and its moments N·x and N·y."""
    contact: Contact
    if bed.radius:
        centre, half = np.array(bed.centre)[:, None], np.full((2, 1), bed.radius)
        contact = partial(disc_stiffness, bed)
        full_contact = contact(np.array([[-1.0], [0], [0]]))
    else:
        left, right, bottom, top = bed.bounds
        centre = np.array([[left + right], [bottom + top]]) / 2
        half = np.array([[right - left], [top - bottom]]) / 2
        contact, full_contact = _contact_stiffness, _WHOLE_SQUARE
    shape = np.vstack([np.ones(points.shape[1]), (points - centre) / half])
    target = np.vstack([loads[0], (loads[1:] - centre * loads[0]) / half])
    size = abs(target).max(axis=0)
    target = target / (size + (size == 0))
    ratio = E_C * half.prod() / (E_S * A_s)
    ratio = np.broadcast_to(ratio, size.shape) if np.ndim(ratio) else ratio

    found = None
    if len(size) >= _MANY and np.isfinite(size).all() and not (bed.radius or np.ndim(ratio)):
        found = _from_nearby(shape, float(ratio), target)
    if found is None or found.unsolved.any():
        start = _of_anchors(shape).sum(axis=1, keepdims=True) + ratio * full_contact
        found = _newton(shape, ratio, target, contact, start)
    plane, pressure, unsolved = found
    presses = pressure[0] > 1e-9
    plane, pressure = plane * size, pressure * (size * presses) + 0.0
    C_at = centre + half * pressure[1:] / (pressure[0] + ~presses)
    N = shape.T @ plane
    N *= N > 1e-7 * size  # a trace of tension would add a whole anchor to the tensioned group
    slopes = plane[1:] / half
    strain = np.vstack([plane[0] - (slopes * centre).sum(axis=0), slopes]) / (E_S * A_s)
    return Plane(N=N, C=pressure[0], C_at=C_at, unsolved=unsolved, strain=strain, bed=bed)


def bear_on_anchors(points: Floats, A_s: Numbers, loads: Floats) -> Plane:
    """With no concrete under the plate. A moment that the layout cannot take is `unsolved`."""
    centroid = points.mean(axis=1, keepdims=True)
    arms, moments = points - centroid, loads[1:] - centroid * loads[0]
    slopes = np.linalg.pinv(arms @ arms.T, rcond=1e-9, hermitian=True) @ moments
    N = loads[0] / points.shape[1] + arms.T @ slopes
    size = abs(loads[0]) + abs(loads[1:]).sum(axis=0) / max(abs(points).max(), 1.0)
    N *= abs(N) > 1e-9 * size
    unsolved = abs(arms @ N - moments).max(axis=0) > 1e-4 * size
    at_origin = loads[0] / points.shape[1] - (slopes * centroid).sum(axis=0)
    strain = np.vstack([at_origin, slopes]) / (E_S * A_s)
    C, C_at = np.zeros_like(size), np.zeros_like(moments)
    return Plane(N=N, C=C, C_at=C_at, unsolved=unsolved, strain=strain)


def _newton(
    shape: Floats, ratio: Numbers, target: Floats, contact: Contact, start: Floats
) -> _Solution:
    """Begins with the stiffness `start`. `ratio` is the concrete's stiffness over an anchor's."""
    of_anchor, plane, count = _of_anchors(shape), _solve(start, target), target.shape[1]
    solved, cases = np.zeros((6, count)), np.arange(count)
    last, last_energy = plane, np.full(count, np.inf)
    for step in range(_MOST_STEPS):
        forces, stiffness = shape.T @ plane, ratio * contact(plane)
        pressed = _times(stiffness, plane)
        residual = target - pressed - shape @ forces.clip(0, np.inf)
        stiffness += of_anchor @ (forces > 0).astype(float)
        # Rounding grows with the forces that cancel, as when the plate levers on one corner.
        noise = 1e-14 * stiffness[0] * abs(plane).max(axis=0)
        is_done = abs(residual).max(axis=0) <= _TOLERANCE + noise.clip(0, 1e-6)
        if len(done := is_done.nonzero()[0]):
            places, keep = cases[done], (~is_done).nonzero()[0]
            for row, found in zip(solved, (*plane, *pressed), strict=True):
                row[places] = found.take(done)
            cases, ratio = cases[keep], ratio[keep] if np.ndim(ratio) else ratio
            if not len(cases):
                break
            plane, target, residual, stiffness = (
                rows.take(keep, axis=1) for rows in (plane, target, residual, stiffness)
            )
            if step > _FULL_STEPS:
                last, last_energy = last[:, keep], last_energy[keep]
        following = plane + _solve(stiffness, residual)
        if step == _FULL_STEPS:
            last, last_energy = plane, np.full(len(cases), np.inf)
        if step >= _FULL_STEPS:
            # The energy is convex, so halving a step that raised it must lead down again.
            energy = -((target + residual) * plane).sum(axis=0) / 2
            rose = energy > last_energy + 1e-12 * abs(last_energy)
            following = np.where(rose, (last + plane) / 2, following)
            last, last_energy = np.where(rose, last, plane), np.where(rose, last_energy, energy)
        plane = following
    unsolved = np.zeros(count, bool)
    unsolved[cases] = True
    return _Solution(solved[:3], -solved[3:], unsolved)


def _from_nearby(shape: Floats, ratio: float, target: Floats) -> _Solution:
    """In blocks, whose arrays stay in the processor's cache."""
    blocks = map(np.ascontiguousarray, np.array_split(target, target.shape[1] // _MANY, axis=1))
    solved = (
        _newton(shape, ratio, block, _contact_stiffness, _start_nearby(shape, ratio, block))
        for block in blocks
    )
    return _Solution._make(np.concatenate(parts, axis=-1) for parts in zip(*solved, strict=True))


def _start_nearby(shape: Floats, ratio: float, target: Floats) -> Floats:
    """A stiffness for each case, from that under a like load. It spares half of the steps."""
    row_of_cell, table = _table(tuple(map(tuple, shape.tolist())), ratio)
    x, y, z = (_CELLS * target + (_CELLS + 0.5)).astype(np.intp)
    plane = _solve(table.take(row_of_cell[x, y, z], axis=1), target)
    return _stiffness(shape, ratio, plane)


@lru_cache(4)
def _table(rows: tuple[tuple[float, ...], ...], ratio: float) -> tuple[Numbers, Floats]:
    """The stiffness in equilibrium for each cell on the faces of the cube of scaled loads."""
    shape, cells = np.array(rows), np.indices([2 * _CELLS + 1] * 3, np.int8) - _CELLS
    on_face = abs(cells).max(axis=0) == _CELLS
    start = _of_anchors(shape).sum(axis=1, keepdims=True) + ratio * _WHOLE_SQUARE
    plane, _, _ = _newton(shape, ratio, cells[:, on_face] / _CELLS, _contact_stiffness, start)
    row_of_cell = on_face.cumsum(dtype=np.int32).reshape(on_face.shape) - 1
    return row_of_cell, _stiffness(shape, ratio, plane)


def _stiffness(shape: Floats, ratio: float, plane: Floats) -> Floats:
    in_tension = (shape.T @ plane > 0).astype(float)
    return np.asarray(_of_anchors(shape) @ in_tension + ratio * _contact_stiffness(plane))


def _of_anchors(shape: Floats) -> Floats:
    """The stiffness of each."""
    _, x, y = shape
    return np.array([*shape, x * x, x * y, y * y])


def _contact_stiffness(plane: Floats) -> Floats:
    """The integrals of 1, x, y, x², xy and y² over the part of the square in compression.

    Mirrored so that the strain rises along u and v, both from 0 to 1, that part is a
    rectangle up to u1 and a trapezium from there to u2.
    """
    a, b = 2 * abs(plane[1]) + 1e-150, 2 * abs(plane[2]) + 1e-150
    depth = abs(plane[1]) + abs(plane[2]) - plane[0]
    u1, u2 = ((depth - b) / a).clip(0, 1), (depth / a).clip(0, 1)
    v1, v2 = (depth / b).clip(0, 1), ((depth - a) / b).clip(0, 1)
    # Simpson's rule is exact across the trapezium, where each integrand is a cubic at most.
    um, vm, sixth = (u1 + u2) / 2, (v1 + v2) / 2, (u2 - u1) / 6
    w1, wm, w2 = sixth * v1, 4 * sixth * vm, sixth * v2
    w1u, wmu, w2u = w1 * u1, wm * um, w2 * u2
    square = u1 * u1
    area = u1 + w1 + wm + w2
    u = square / 2 + w1u + wmu + w2u
    v = (u1 + w1 * v1 + wm * vm + w2 * v2) / 2
    uu = square * u1 / 3 + w1u * u1 + wmu * um + w2u * u2
    uv = square / 4 + (w1u * v1 + wmu * vm + w2u * v2) / 2
    vv = (u1 + w1 * v1 * v1 + wm * vm * vm + w2 * v2 * v2) / 3
    sx, sy = np.copysign(1.0, plane[1]), np.copysign(1.0, plane[2])
    x, y, xy = sx * (2 * u - area), sy * (2 * v - area), sx * sy * (4 * uv - 2 * (u + v) + area)
    return np.asarray(4 * np.array([area, x, y, 4 * (uu - u) + area, xy, 4 * (vv - v) + area]))


def _times(matrix: Floats, vector: Floats) -> Floats:
    """Symmetric 3 × 3 matrices, stored as their six upper entries, times vectors."""
    (a, b, c, d, e, f), (x, y, z) = matrix, vector
    return np.array([a * x + b * y + c * z, b * x + d * y + e * z, c * x + e * y + f * z])


def _solve(matrix: Floats, vector: Floats) -> Floats:
    (a, b, c, d, e, f), (x, y, z) = matrix, vector
    ridge = _RIDGE * a + 1e-30
    a, d, f = a + ridge, d + ridge, f + ridge
    p, q = b / a, c / a
    d, e, y = d - p * b, e - p * c, y - p * x
    r = e / d
    z = (z - q * x - r * y) / (f - q * c - r * e)
    y = y / d - r * z
    return np.array([x / a - p * y - q * z, y, z])
