"""Concrete cone failure (7.2.1.4). Pry-out and splitting build on it."""

import numpy as np

from anchorcalc import SIDES, AnchorContext, Group, Numbers, Value, choose, greatest, least, sqrt
from anchorcalc_plugins.fastenings.anchors.parts import narrow_depths
from anchorcalc_plugins.fastenings.anchors.surroundings import keep_clear

from .concrete import (
    Eccentricity,
    biaxial_factor,
    edge_distance,
    edge_factor,
    for_cracking,
    projected_area,
    spalling_factor,
)

CONE_SYMBOLS = ("h_ef", "s_cr_N", "N0_Rk_c")


def single_cone(k_1: Value, strength: Value, h_ef: Value) -> Value:
    """Formula (7.2), for any factor and strength."""
    return k_1 * sqrt(strength) * h_ef**1.5


def basic_cone(c: AnchorContext, h_ef: Value) -> Value:
    """N0_Rk,c: one anchor, far from edges."""
    k_1 = c.value(for_cracking(c, "k"))
    return c.let("N0_Rk_c", single_cone(k_1, c.value("f_ck"), h_ef), "kN", "Formula (7.2)")


def cone_resistance(
    c: AnchorContext, group: Group, e_N: Eccentricity, psi_M_N: Value | None = None
) -> Value:
    """N_Rk,c of a group."""
    return cone_of_depth(c, group, e_N, c.value("h_ef"), c.value("s_cr_N"), psi_M_N)


def cone_of_depth(
    c: AnchorContext, group: Group, e_N: Eccentricity, h_ef: Value, s_cr: Value, psi: Value | None
) -> Value:
    """N_Rk,c of cones that start at any depth, with a further factor if there is one."""
    c_cr = c.let("c_cr_N", s_cr / 2, "mm")
    if len(c.subject.geometry.edges) >= 3:
        keep_clear(c, s_cr.number)
        reduced = _depth_in_narrow_member(c, group, h_ef, s_cr, c_cr)
        s_cr = c.let("s_cr_N_prime", s_cr * reduced / h_ef, "mm")
        h_ef, c_cr = reduced, c.let("c_cr_N_prime", s_cr / 2, "mm")
    N_Rk_c = basic_cone(c, h_ef) * reductions(c, group, e_N, s_cr, c_cr)
    return c.let("N_Rk_c", N_Rk_c if psi is None else N_Rk_c * psi, "kN", "Formula (7.1)")


def narrow_spacings(c: AnchorContext, group: Group, h_ef: Value, s_cr: Value) -> list[Numbers]:
    """s'_cr,N of a group and of each of its lone parts. Cones farther apart share no area."""

    def depth_of(one: Group) -> Value:
        return _depth_in_narrow_member(c.aside(), one, h_ef, s_cr, s_cr / 2)

    depths = narrow_depths(group, s_cr.number, h_ef, depth_of)
    return [np.round((s_cr * depth / h_ef).number, 9) for depth in depths]


def reductions(
    c: AnchorContext, group: Group, e_N: Eccentricity, s_cr: Value, c_cr: Value
) -> Value:
    """The area ratio and the factors that Formulas (7.1) and (7.23) share."""
    A_c_N = projected_area(c, "A_c_N", group, s_cr)
    A0_c_N = c.let("A0_c_N", s_cr**2, "mm²", "Formula (7.3)")
    psi_s_N = c.let("psi_s_N", edge_factor(edge_distance(c, group), c_cr), "", "Formula (7.4)")
    psi_re_N = spalling_factor(c)
    psi_ec_N = c.let("psi_ec_N", biaxial_factor(e_N, s_cr), "", "Formula (7.6)")
    return A_c_N / A0_c_N * psi_s_N * psi_re_N * psi_ec_N


def _depth_in_narrow_member(
    c: AnchorContext, group: Group, h_ef: Value, s_cr: Value, c_cr: Value
) -> Value:
    """h'_ef, where three or more edges are nearer than c_cr,N."""
    *distances, limit = np.broadcast_arrays(*map(group.distance, SIDES.values()), c_cr.number)
    left, right, bottom, top = near = np.array(distances) < limit
    across = np.maximum((left & right) * group.extent(0), (bottom & top) * group.extent(1))
    edges = c.given("n_edges", near.sum(axis=0), "", "number of edges nearer than c_cr,N")
    c_max = c.given("c_max", np.where(near, distances, 0).max(axis=0), "mm", "farthest of those")
    s_max = c.given("s_max", across, "mm", "outer spacing across the narrow width")
    reduced = least(greatest(c_max / c_cr, s_max / s_cr), 1) * h_ef
    return c.let("h_ef_prime", choose(edges >= 3, reduced, h_ef), "mm", "7.2.1.4, narrow member")
