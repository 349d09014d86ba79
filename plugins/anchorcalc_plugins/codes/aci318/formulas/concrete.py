"""The concrete's strength, and the factors that its modes of failure share."""

import numpy as np

from anchorcalc import (
    AnchorContext,
    Group,
    Message,
    Operand,
    Value,
    bare,
    choose,
    least,
    sqrt,
)
from anchorcalc_plugins.fastenings.anchors.areas import Eccentricity
from anchorcalc_plugins.fastenings.anchors.pull import Pull, pull_on

from ..section import aci
from .anchor import is_cast_in, psi, subtype

LAMBDA = {"sand-lightweight": 0.85, "all-lightweight": 0.75}


def stated_strength(c: AnchorContext) -> Value:
    return c.given("f_c_spec", c.subject.concrete.strength, "N/mm²", "specified strength")


def strength(c: AnchorContext) -> Value:
    """f'c, as formulas take it."""
    highest = psi(10_000 if is_cast_in(c) else 8000)
    if c.has("f_ck_max"):
        highest = least(highest, c.value("f_ck_max"))
    return c.let("f_c_prime", least(stated_strength(c), highest), "N/mm²", "17.3.1")


def lightweight_factor(c: AnchorContext, *, of_bond: bool = False) -> Value:
    """λ_a."""
    kind = aci(c).concrete
    clause = Message("Table 17.2.4.1, {kind} concrete", kind=kind)
    if kind == "normalweight":
        return c.let("lambda_a", 1.0, clause=clause)
    share = 0.6 if of_bond else 1.0 if is_cast_in(c) or subtype(c) == "undercut" else 0.8
    return c.let("lambda_a", share * c.let("lambda", LAMBDA[kind]), clause=clause)


def root(c: AnchorContext) -> Value:
    """λ_a·√f'c, in psi."""
    return lightweight_factor(c) * sqrt(bare(strength(c), "psi"))


def gain(c: AnchorContext, exponent: str) -> Value:
    """On a value that was tested in 2,500 psi. Weaker concrete loses in proportion."""
    f_c = strength(c)
    return (f_c / psi(2500)) ** choose(f_c < psi(2500), 1, c.value(exponent))


def steel_factor(c: AnchorContext, action: str, is_ductile: bool) -> Value:
    return c.let("phi", c.national(f"phi_{action}_{'ductile' if is_ductile else 'brittle'}"))


def tension_factor(c: AnchorContext, *, bars_count: bool = True, of_bond: bool = False) -> Value:
    """φ for the concrete in tension."""
    name = "category_bond" if of_bond and c.has("category_bond") else "category"
    row = "cast_in"
    if not is_cast_in(c):
        category = c.value(name).number
        c.not_verified(~np.isin(category, (1, 2, 3)), "φ goes by the anchor's category")
        row = str(int(category))  # a search takes anchors of several categories apart
    bars = "_bars" * (bars_count and aci(c).supplementary_tension)
    return c.let("phi", c.national(f"phi_N_{row}{bars}"))


def design_strength(c: AnchorContext, phi: Value, nominal: Value, action: str) -> Value:
    """φ·N_n or φ·V_n."""
    return c.let(f"phi_{action}_n", phi * nominal, "kN")


def edge_factor(distance: Value, reach: Value) -> Value:
    """ψ_ed."""
    return least(0.7 + 0.3 * distance / reach, 1)


def eccentricity_factor(e: Operand, reach: Value) -> Value:
    """ψ_ec, for one axis."""
    return 1 / (1 + e / reach)


def biaxial_factor(e: Eccentricity, reach: Value) -> Value:
    return eccentricity_factor(e.x, reach) * eccentricity_factor(e.y, reach)


def require_tension(c: AnchorContext) -> None:
    c.not_required(~c.forces.has_tension, "no anchor is in tension")


def require_shear(c: AnchorContext) -> None:
    by_lug = c.subject.plate.shear_transfer == "key"
    c.not_required(~c.forces.has_shear, "a lug takes the shear" if by_lug else "there is no shear")


def worst_tension(c: AnchorContext) -> Value:
    return c.given("N_ua", c.forces.tension, "kN", "tension of the most loaded anchor")


def total_tension(c: AnchorContext, pull: Pull) -> Value:
    """N_ua,g. The formulas presume forces in a plane, which a plate that bends does not give."""
    N_ua_g = c.given("N_ua_g", pull.total, "kN", "sum of the anchors' tensions")
    if c.forces.bearing.is_plane:
        return N_ua_g
    meaning = "the largest force over the largest of the plane that fits them; not the code's"
    return c.let("N_ua_eff", c.given("kappa", pull.unevenness, "", meaning) * N_ua_g, "kN")


def group_tension(c: AnchorContext, group: Group) -> tuple[Value, Eccentricity]:
    pull = pull_on(group, c.forces)
    e_N = (
        c.given(f"e_N_{name}_prime", e, "mm", Message("eccentricity in {name}", name=name))
        for name, e in zip("xy", pull.eccentricities, strict=True)
    )
    return total_tension(c, pull), Eccentricity(*e_N)
