"""The factors that the concrete failure modes have in common."""

from anchorcalc import AnchorContext, Group, Message, Operand, Value, greatest, least
from anchorcalc_plugins.fastenings.anchors.areas import Eccentricity as Eccentricity
from anchorcalc_plugins.fastenings.anchors.areas import projected_area as projected_area
from anchorcalc_plugins.fastenings.anchors.pull import Pull, pull_on

CONCRETE_SYMBOLS = ("f_ck", "gamma_Mc")


def by_cracking(c: AnchorContext, cracked: float, uncracked: float) -> float:
    return cracked if c.subject.concrete.cracked else uncracked


def cracking_constant(
    c: AnchorContext, symbol: str, cracked: float, uncracked: float, clause: str
) -> Value:
    """A constant of the standard, recorded with the state of the concrete that selects it."""
    state = "cracked" if c.subject.concrete.cracked else "uncracked"
    return c.let(
        symbol,
        by_cracking(c, cracked, uncracked),
        clause=Message("{clause}, {state} concrete", clause=clause, state=state),
    )


def for_cracking(c: AnchorContext, name: str) -> str:
    """The name of a product value for this design's concrete, such as `k_cr` for `k`."""
    return f"{name}_cr" if c.subject.concrete.cracked else f"{name}_ucr"


def tension_factor(c: AnchorContext) -> Value:
    """γ_Mc in tension, which is also γ_Mp and γ_Msp."""
    return c.let("gamma_Mc", lambda: c.national("gamma_c") * c.value("gamma_inst"), "", "Table 4.1")


def shear_factor(c: AnchorContext) -> Value:
    """γ_Mc in shear, where γ_inst is 1."""
    return c.let("gamma_Mc", lambda: c.national("gamma_c"), "", "Table 4.1")


def edge_factor(distance: Value, critical: Value) -> Value:
    """ψ_s of Formulas (7.4), (7.20), (7.28) and (7.45)."""
    return least(0.7 + 0.3 * distance / critical, 1)


def eccentricity_factor(e: Operand, critical: Value) -> Value:
    """ψ_ec of Formulas (7.6), (7.21), (7.30) and (7.47), for one direction."""
    return 1 / (1 + 2 * e / critical)


def biaxial_factor(e: Eccentricity, critical: Value) -> Value:
    return eccentricity_factor(e.x, critical) * eccentricity_factor(e.y, critical)


def spalling_factor(c: AnchorContext) -> Value:
    if not c.subject.concrete.dense_reinforcement:
        return c.let("psi_re_N", 1.0, clause="7.2.1.4, widely spaced bars")
    return c.let("psi_re_N", least(0.5 + c.value("h_ef") / 200, 1), clause="Formula (7.5)")


def edge_distance(c: AnchorContext, group: Group) -> Value:
    return c.given("c", group.least_distance, "mm", "least edge distance of these anchors")


def neighbour_distance(c: AnchorContext) -> Value:
    meaning = "to the nearest anchor of another fastening"
    return c.given("s_next", c.subject.geometry.least_gap, "mm", meaning)


def group_tension(c: AnchorContext, group: Group) -> tuple[Value, Eccentricity]:
    """N_Ed,g and e_N of a group of tensioned anchors."""
    pull = pull_on(group, c.forces)
    N_Ed_g = c.given("N_Ed_g", pull.total, "kN", "sum of the anchors' tensions")
    N_Ed_g = with_unevenness(c, N_Ed_g, pull)
    e_N = (
        c.given(f"e_N_{name}", e, "mm", Message("eccentricity in {name}", name=name))
        for name, e in zip("xy", pull.eccentricities, strict=True)
    )
    return N_Ed_g, Eccentricity(*e_N)


def with_unevenness(c: AnchorContext, N_Ed_g: Value, pull: Pull) -> Value:
    """The formulas presume forces in a plane, and see no middle anchor that takes the most."""
    if c.forces.bearing.is_plane:
        return N_Ed_g
    meaning = "the largest force over the largest of the plane that fits them; not the standard's"
    return c.let("N_Ed_eff", c.given("kappa", pull.unevenness, "", meaning) * N_Ed_g, "kN")


def far_edge_distance(c: AnchorContext) -> Value:
    """The distance from which an edge no longer counts as near."""
    return c.let("c_far", greatest(10 * c.value("h_ef"), 60 * c.value("d_nom")), "mm", "7.2.2.5")
