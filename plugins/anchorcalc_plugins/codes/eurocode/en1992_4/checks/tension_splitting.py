"""Splitting of the member under load."""

from collections.abc import Iterator

from anchorcalc import (
    AnchorContext,
    Check,
    Group,
    Message,
    Outcome,
    Value,
    choose,
    greatest,
    hookimpl,
    least,
)
from anchorcalc_plugins.fastenings.anchors.surroundings import keep_clear

from ..formulas import cast_in
from ..formulas.bond import basic_bond, is_bonded
from ..formulas.concrete import (
    CONCRETE_SYMBOLS,
    edge_distance,
    group_tension,
    neighbour_distance,
    tension_factor,
)
from ..formulas.cone import basic_cone, reductions
from ..formulas.parts import in_tension
from ..formulas.pullout import PULLOUT_SYMBOLS, is_decisive, pullout_resistance


def splitting(c: AnchorContext) -> Outcome:
    waive_splitting(c, c.value("h"))
    return in_tension(c, c.aside().value("s_cr_sp").number, _group)


def _group(c: AnchorContext, group: Group) -> Outcome:
    h, h_min, c_cr = c.value("h"), c.value("h_min_sp"), c.value("c_cr_sp")
    N_Ed_g, e_N = group_tension(c, group)
    N0_Rk_sp = c.let("N0_Rk_sp", basic_splitting(c), "kN", "7.2.1.7")
    reduced = reductions(c, group, e_N, c.value("s_cr_sp"), c_cr)
    psi_h_sp = c.let("psi_h_sp", thickness_gain(c, group, h, h_min), "", "Formula (7.24)")
    N_Rk_sp = c.let("N_Rk_sp", N0_Rk_sp * reduced * psi_h_sp, "kN", "Formula (7.23)")
    return c.verify(N_Ed_g, c.let("N_Rd_sp", N_Rk_sp / tension_factor(c), "kN"))


def thickness_gain(c: AnchorContext, group: Group, h: Value, h_min: Value) -> Value:
    """ψ_h,sp."""
    c_1 = edge_distance(c, group)
    by_edge = greatest(1, ((c.value("h_ef") + 1.5 * c_1) / h_min) ** (2 / 3))
    return least((h / h_min) ** (2 / 3), by_edge, 2)


def waive_splitting(c: AnchorContext, h: Value) -> None:
    """Ends the check where a member of thickness `h` needs none."""
    concrete, geometry = c.subject.concrete, c.subject.geometry
    c.not_required(~c.forces.has_tension, "no anchor is in tension")
    if concrete.cracked and concrete.splitting_reinforcement:
        c.leave_unchecked("The bars that take the splitting force, to Formula (7.22).")
        c.not_required(True, "the concrete is taken as cracked, and bars take the splitting force")

    if geometry.edges:
        cast_in.waive_splitting(c)
    h_min = c.value("h_min_sp")
    if not geometry.edges:
        reason = "there is no edge, and h = {h:g mm} is at least {{h_min_sp}}"
        c.not_required(h >= h_min, Message(reason, h=concrete.thickness))
    c_cr = c.value("c_cr_sp")
    c_all = c.given(
        "c_all", geometry.least_edge_distance, "mm", "least edge distance of any anchor"
    )
    free = 1.2 * c_cr if geometry.count > 1 else c_cr
    if geometry.count == 1:  # a neighbour makes a group of it
        keep_clear(c, 2 * c_cr.number, condition=c_all < 1.2 * c_cr)
        if geometry.neighbours:
            free = choose(neighbour_distance(c) < 2 * c_cr, 1.2 * c_cr, c_cr)
    c_free = c.let("c_free", free, "mm", "7.2.1.7")
    reason = "c = {{c_all}} is at least {{c_free}}, and h = {h:g mm} is at least {{h_min_sp}}"
    c.not_required((c_all >= c_free) & (h >= h_min), Message(reason, h=concrete.thickness))
    c.unsure(h < h_min, "the splitting data hold from a thickness of {h_min_sp}")


def basic_splitting(c: AnchorContext) -> Value:
    limits = []
    if "N_Rk_sp" in c.product.data:
        limits.append(c.value("psi_c_sp") * c.product_value("N_Rk_sp", "N_Rk_sp_maker"))
    # The assessed value is one for uncracked concrete, so in cracked concrete it is capped.
    if not limits or c.subject.concrete.cracked:
        limits.append(basic_cone(c, c.value("h_ef")))
        if is_bonded(c):
            limits.append(basic_bond(c))
        elif is_decisive(c):
            limits.append(pullout_resistance(c))
    return least(*limits)


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="tension.splitting",
        method="en1992-4",
        title="Splitting",
        clause="EN 1992-4, 7.2.1.7",
        run=splitting,
        tags=("tension", "concrete"),
        symbols=(*CONCRETE_SYMBOLS, *PULLOUT_SYMBOLS, "psi_sus", "tau_Rk", "N_Rd_sp"),
    )
