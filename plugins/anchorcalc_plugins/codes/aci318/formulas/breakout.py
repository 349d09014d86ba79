"""Concrete breakout in tension (17.6.2). Pryout builds on it."""

import numpy as np

from anchorcalc import (
    PI,
    SIDES,
    AnchorContext,
    Group,
    Numbers,
    Value,
    bare,
    choose,
    greatest,
    least,
    with_unit,
)
from anchorcalc_plugins.fastenings.anchors.areas import Eccentricity, projected_area
from anchorcalc_plugins.fastenings.anchors.parts import narrow_depths
from anchorcalc_plugins.fastenings.anchors.surroundings import keep_clear

from .anchor import has_head, inches, is_adhesive, is_cast_in, reaches, subtype
from .concrete import biaxial_factor, edge_factor, root, strength
from .narrow import WEAKER_SPACING, weaker_spacing


def breakout_strength(c: AnchorContext, group: Group, e_N: Eccentricity) -> Value:
    """N_cbg, which is N_cb for one anchor."""
    h_ef = c.value("h_ef")
    c_a_min = c.given("c_a_min", group.least_distance, "mm", "least edge distance of these anchors")
    psi_cp = splitting_factor(c, "psi_cp_N", c_a_min, 1.5 * h_ef, "17.6.2.6")
    if len(c.subject.geometry.edges) < 3:
        return _at_depth(c, group, e_N, h_ef, c_a_min, psi_cp)

    def with_spacing(c: AnchorContext, s: Numbers) -> Value:
        return _at_depth(c, group, e_N, _depth_in_narrow_member(c, group, s), c_a_min, psi_cp)

    keep_clear(c, 3 * h_ef.number)
    outer = np.maximum(group.extent(0), group.extent(1))
    return with_spacing(c, weaker_spacing(c, _widest_gap(group), outer, with_spacing))


def narrow_spacings(c: AnchorContext, group: Group) -> list[Numbers]:
    """3·h'_ef of a group and of each of its lone parts. Staggered anchors can be farther apart."""

    def depth_of(one: Group) -> Value:
        return _depth_in_narrow_member(c.aside(), one, _widest_gap(one))

    h_ef = c.aside().value("h_ef")
    depths = narrow_depths(group, 3 * h_ef.number, h_ef, depth_of)
    return [np.round(3 * depth.number, 9) for depth in depths]


def _widest_gap(group: Group) -> Numbers:
    return np.maximum(group.widest_gap(0), group.widest_gap(1))


def _at_depth(
    c: AnchorContext, group: Group, e_N: Eccentricity, h_ef: Value, c_a_min: Value, psi_cp: Value
) -> Value:
    N_b, psi_c = _basic_strength(c, h_ef)
    A_Nc = projected_area(c, "A_Nc", group, 3 * h_ef)
    A_Nco = c.let("A_Nco", 9 * h_ef**2, "mm²", "Eq. (17.6.2.1.4)")
    psi_ec = c.let("psi_ec_N", biaxial_factor(e_N, 1.5 * h_ef), "", "Eq. (17.6.2.3.1)")
    psi_ed = c.let("psi_ed_N", edge_factor(c_a_min, 1.5 * h_ef), "", "17.6.2.4")
    N_cbg = A_Nc / A_Nco * psi_ec * psi_ed * psi_c * psi_cp * N_b
    return c.let("N_cbg", N_cbg, "kN", "Eq. (17.6.2.1b)")


def splitting_factor(
    c: AnchorContext, symbol: str, c_a_min: Value, reach: Value, clause: str
) -> Value:
    """ψ_cp."""
    concrete = c.subject.concrete
    if is_cast_in(c) or concrete.cracked or concrete.splitting_reinforcement:
        return c.let(symbol, 1.0, clause=clause)
    return c.let(symbol, least(greatest(c_a_min, reach) / _critical_distance(c), 1), "", clause)


def _critical_distance(c: AnchorContext) -> Value:
    if c.has("c_ac"):
        return c.value("c_ac")
    h_ef = c.value("h_ef")
    c_ac = {"adhesive": 2.0, "undercut": 2.5}.get(subtype(c), 4.0) * h_ef
    if not (is_adhesive(c) and c.has("tau_uncr")):
        return c.let("c_ac", c_ac, "mm", "Table 17.9.5")
    tau = bare(c.value("tau_uncr"), "psi")
    if c.has("k_uncr"):
        cone = c.value("k_uncr") * (bare(h_ef, "in") * bare(strength(c), "psi")) ** 0.5
        tau = least(tau, cone / (PI * bare(c.value("d_a"), "in")))
    reported = h_ef * (tau / 1160) ** 0.4 * (3.1 - 0.7 * least(c.value("h") / h_ef, 2.4))
    clause = "the greater of Table 17.9.5 and the formula of evaluation reports"
    return c.let("c_ac", greatest(c_ac, reported), "mm", clause)


def _basic_strength(c: AnchorContext, h_ef: Value) -> tuple[Value, Value]:
    """N_b and ψ_c,N."""
    k_c, uncracked = _effectiveness(c)
    depth = bare(h_ef, "in")
    N_b, clause = k_c * root(c) * depth**1.5, "Eq. (17.6.2.2.1)"
    is_deep = reaches(h_ef, inches(11)) & reaches(inches(25), h_ef)
    if has_head(c) and np.any(is_deep.number):
        N_b, clause = choose(is_deep, 16 * root(c) * depth ** (5 / 3), N_b), "17.6.2.2"
    psi_c = c.let("psi_c_N", 1.0 if c.subject.concrete.cracked else uncracked, clause="17.6.2.5")
    return c.let("N_b", with_unit(N_b, "lb"), "kN", clause), psi_c


def _effectiveness(c: AnchorContext) -> tuple[Value, float]:
    """k_c, and the ψ_c,N that goes with it in uncracked concrete."""
    if is_cast_in(c):
        return c.let("k_c", 24.0, clause="17.6.2.2.1, cast in"), 1.25
    is_cracked = c.subject.concrete.cracked
    if c.has(reported := "k_cr" if is_cracked else "k_uncr"):
        return c.let("k_c", c.value(reported)), 1.0
    # The gain of 1.4 goes with 17, and not with a higher factor from tests.
    k_c = least(c.value("k_cr"), 17) if c.has("k_cr") else 17.0
    return c.let("k_c", k_c, clause="17.6.2.2.1, post-installed"), 1.4


def _depth_in_narrow_member(c: AnchorContext, group: Group, spacing: Numbers) -> Value:
    h_ef = c.value("h_ef")
    *distances, reach = np.broadcast_arrays(*map(group.distance, SIDES.values()), 1.5 * h_ef.number)
    near = np.array(distances) < reach - 1e-6
    edges = c.given("n_edges", near.sum(axis=0), "", "number of edges nearer than 1.5·h_ef")
    c_a_max = c.given(
        "c_a_max", np.where(near, distances, 0).max(axis=0), "mm", "farthest of those"
    )
    s = c.given("s_max", spacing, "mm", WEAKER_SPACING)
    reduced = least(greatest(c_a_max / 1.5, s / 3), h_ef)
    return c.let("h_ef_prime", choose(edges >= 3, reduced, h_ef), "mm", "17.6.2.1.2")
