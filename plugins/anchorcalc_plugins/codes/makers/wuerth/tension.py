"""The concrete resistances in tension, each for one anchor of the group."""

from anchorcalc import AnchorContext, Outcome, Value
from anchorcalc_plugins.codes.eurocode.en1992_4.checks.tension_splitting import (
    basic_splitting,
    thickness_gain,
    waive_splitting,
)
from anchorcalc_plugins.codes.eurocode.en1992_4.formulas.bond import (
    basic_bond,
    bond_spacing,
    is_bonded,
)
from anchorcalc_plugins.codes.eurocode.en1992_4.formulas.concrete import (
    for_cracking,
    tension_factor,
)
from anchorcalc_plugins.codes.eurocode.en1992_4.formulas.cone import single_cone

from ..simplified.formulas import anchor_tension
from ..simplified.limits import limit_to_even_tension
from .factors import group_factors, reference_strength, strength_factor


def bond(c: AnchorContext) -> Outcome:
    c.not_required(not is_bonded(c), "the anchor is not bonded")
    N_Ed = anchor_tension(c)
    limit_to_even_tension(c)
    return c.verify(N_Ed, bond_resistance(c))


def cone(c: AnchorContext) -> Outcome:
    N_Ed = anchor_tension(c)
    limit_to_even_tension(c)
    return c.verify(N_Ed, cone_resistance(c))


def splitting(c: AnchorContext) -> Outcome:
    h = c.given("h_member", c.subject.concrete.thickness, "mm", "member thickness")
    waive_splitting(c, h)
    N_Ed, h_min = anchor_tension(c), c.value("h_min_sp")
    limit_to_even_tension(c)
    N0_Rd_sp = c.let("N0_Rd_sp", basic_splitting(c) / tension_factor(c), "kN")
    factors = group_factors(c, c.value("s_cr_sp"), c.value("c_cr_sp"), "_sp")
    f_h = c.let("f_h", thickness_gain(c, c.subject.all_anchors, h, h_min))
    return c.verify(N_Ed, c.let("N_Rd_sp", N0_Rd_sp * factors * f_h, "kN"))


def bond_resistance(c: AnchorContext) -> Value:
    """Worked from the bond strength, N0_Rd,p already holds f_b,N, f_hef and f_sus."""
    N0_Rd_p = c.let("N0_Rd_p", basic_bond(c) / tension_factor(c), "kN")
    s_cr = bond_spacing(c)
    factors = group_factors(c, s_cr, c.let("c_cr_Np", s_cr / 2, "mm"), "_p")
    return c.let("N_Rd_p", N0_Rd_p * factors, "kN")


def cone_resistance(c: AnchorContext) -> Value:
    """Worked at the real depth, N0_Rd,c already holds f_hef."""
    N0_Rk_c = single_cone(c.value(for_cracking(c, "k")), reference_strength(c), c.value("h_ef"))
    N0_Rd_c = c.let("N0_Rd_c", N0_Rk_c / tension_factor(c), "kN")
    f_b, s_cr = strength_factor(c, "f_b_N"), c.value("s_cr_N")
    factors = group_factors(c, s_cr, c.let("c_cr_N", s_cr / 2, "mm"))
    return c.let("N_Rd_c", N0_Rd_c * f_b * factors, "kN")
