"""Concrete cone failure."""

from collections.abc import Iterator

import numpy as np

from anchorcalc import AnchorContext, Check, Group, Outcome, Value, choose, greatest, hookimpl

from ..formulas.concrete import CONCRETE_SYMBOLS, group_tension, neighbour_distance, tension_factor
from ..formulas.cone import CONE_SYMBOLS, cone_resistance, narrow_spacings
from ..formulas.parts import in_tension
from ..formulas.reinforcement import LEGS, counted_in_tension


def cone(c: AnchorContext) -> Outcome:
    c.not_required(~c.forces.has_tension, "no anchor is in tension")
    c.not_required(counted_in_tension(c), "supplementary bars take the tension")
    h_ef, s_cr = map(c.aside().value, ("h_ef", "s_cr_N"))
    return in_tension(c, s_cr.number, _group, narrow_spacings(c, c.forces.tensioned, h_ef, s_cr))


def _group(c: AnchorContext, group: Group) -> Outcome:
    N_Ed_g, e_N = group_tension(c, group)
    N_Rk_c = cone_resistance(c, group, e_N, _compression_factor(c, group, N_Ed_g))
    return c.verify(N_Ed_g, c.let("N_Rd_c", N_Rk_c / tension_factor(c), "kN"))


def _compression_factor(c: AnchorContext, group: Group, N_Ed_g: Value) -> Value:
    """ψ_M,N: the plate's pressure close to the cone holds it down."""
    bearing, geometry, h_ef = c.forces.bearing, c.subject.geometry, c.value("h_ef")
    if not bearing.is_plane:
        return c.let("psi_M_N", 1.0, clause="prying makes compression that is no lever arm")
    if group is not c.forces.tensioned:
        N_Ed_g = c.given("N_Ed_all", c.forces.tension.sum(axis=0), "kN", "on all the anchors")
    arm = geometry.points @ c.forces.tension / N_Ed_g.number - bearing.C_at
    C_Ed = c.given("C_Ed", bearing.C, "kN", "compression under the plate")
    z = c.given(
        "z", np.where(bearing.C > 0, np.linalg.norm(arm, axis=0), np.inf), "mm", "inner lever arm"
    )
    c_all = c.given(
        "c_all", geometry.least_edge_distance, "mm", "least edge distance of any anchor"
    )
    applies = (c_all >= 1.5 * h_ef) & (C_Ed / N_Ed_g >= 0.8)
    if geometry.neighbours:
        applies &= neighbour_distance(c) >= c.value("s_cr_N")
    psi_M_N = choose(applies, greatest(2 - z / (1.5 * h_ef), 1), 1)
    return c.let("psi_M_N", psi_M_N, clause="Formula (7.7)")


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="tension.cone",
        method="en1992-4",
        title="Concrete cone failure",
        clause="EN 1992-4, 7.2.1.4",
        run=cone,
        tags=("tension", "concrete"),
        symbols=(*CONCRETE_SYMBOLS, *CONE_SYMBOLS, "psi_M_N", "N_Rd_c", LEGS),
    )
