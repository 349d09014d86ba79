"""Solves a fastening's loads: exactly, or with a bound where there are too many for that."""

import threading
from collections.abc import Callable
from functools import cache, partial

import numpy as np
from attrs import asdict, evolve, fields_dict

from anchorcalc import Fastening, Floats, Mask, Numbers

from . import fem
from .bent import Bent
from .structure import Structure, structure_of

#: By how much a utilisation may exceed that of forces at their upper bounds. A group's resistance
#: drops by up to a third where an anchor turns idle, and by more where its members are in doubt.
_RESERVE, _IN_DOUBT = 1.35, 1.6
_own = threading.local()


def bend(
    fastening: Fastening, axial: Floats, exact: Mask, *, stiff_ribs: bool
) -> tuple[Bent, Numbers]:
    """Cases but the `exact` are bounded, with a factor by which utilisations may be higher."""
    # Found again at each use, so that a result which is kept does not keep its mesh.
    meshed = partial(structure_of, fastening, stiff_ribs=stiff_ribs)
    # A search gives each case an anchor of its own.
    d, A_s = np.broadcast_arrays(fastening.product.get("d"), fastening.A_s)
    sizes, size_of_case = np.unique(
        np.column_stack([d.ravel(), A_s.ravel()]), axis=0, return_inverse=True
    )

    @cache
    def solved(c: float) -> tuple[fem.Results, Mask]:
        structure = meshed()
        structure.strip = c
        if len(sizes) == 1:
            d, A_s = sizes[0].tolist()
            return _of_one_size(fastening, structure, d, A_s, axial, c, exact)
        cases = [np.flatnonzero(size_of_case == i) for i in range(len(sizes))]
        parts = [
            _of_one_size(fastening, structure, d, A_s, axial[:, own], c, exact[own])
            for (d, A_s), own in zip(sizes.tolist(), cases, strict=True)
        ]
        order = np.argsort(np.concatenate(cases))
        results = _each(lambda *all: np.concatenate(all, -1)[..., order], *(p[0] for p in parts))
        return results, np.concatenate([doubtful for _, doubtful in parts])[order]

    forces, doubtful = solved(meshed().strip)
    drawn = meshed().drawn
    bearing = Bent(
        N=forces.N,
        C=forces.C,
        C_at=forces.C_at,
        unsolved=forces.unsolved,
        results=lambda c: solved(c)[0],
        strip_area=cache(lambda c: meshed().drawn.strip_area(c)),
        averaging=drawn.plate.averaging,
        is_resolved=drawn.resolved,
    )
    return bearing, np.select([exact, doubtful], [1.0, _IN_DOUBT], _RESERVE)


def _of_one_size(
    fastening: Fastening,
    structure: Structure,
    d: float,
    A_s: float,
    loads: Floats,
    c: float,
    exact: Mask,
) -> tuple[fem.Results, Mask]:
    """With the cases in which it is in doubt which anchors are in tension."""
    geometry = fastening.geometry
    model = structure.with_anchors(fastening, geometry.points, d, A_s)
    distinct, places = np.unique(loads[:, exact], axis=1, return_inverse=True)
    solved = _each(lambda figures: figures[..., places.ravel()], model.exact(distinct, c))
    if exact.all():
        return solved, ~exact
    if geometry.drawn:
        drawn = structure.with_anchors(fastening, geometry.drawn.points, d, A_s)
        at = _drilled(drawn, loads, c, fastening.design.layout.tolerance)
        results, doubtful = _bounded(at((geometry.points - geometry.drawn.points).T))
    else:
        results, doubtful = _bounded(model.approximate(loads, c))
    for name, figures in asdict(solved).items():
        getattr(results, name)[..., exact] = figures
    return results, doubtful


def _drilled(
    drawn: fem.Model, loads: Floats, c: float, tolerance: float
) -> Callable[[Floats], fem.Estimate]:
    """The same for all the positions, so it is kept."""
    kept: dict[object, Callable[[Floats], fem.Estimate]] = vars(_own).setdefault("drilled", {})
    if (key := (drawn, c, tolerance, loads.tobytes())) not in kept:
        if len(kept) >= 4:
            del kept[next(iter(kept))]
        kept[key] = drawn.drilled(loads, c, tolerance)
    return kept[key]


def _bounded(estimate: fem.Estimate) -> tuple[fem.Results, Mask]:
    """Each figure at its upper bound. An anchor that may be in tension is taken to be."""
    value, error = estimate.value, estimate.error
    N = value.N + error.N * np.where(value.N < 0, -1, (value.N > 0) | estimate.doubtful)
    kept = {name: getattr(value, name).copy() for name in ("C", "C_at", "stress_at", "unsolved")}
    return evolve(_each(np.add, value, error), N=N, **kept), np.asarray(
        estimate.doubtful.any(axis=0)
    )


def _each(work: Callable[..., Numbers], *results: fem.Results) -> fem.Results:
    """`work` on each figure of these results."""
    names = fields_dict(fem.Results)
    return fem.Results(**{name: work(*(getattr(one, name) for one in results)) for name in names})
