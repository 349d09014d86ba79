"""Anchor reinforcement (17.5.2.1), and whether it is developed on both sides of the breakout."""

from anchorcalc import (
    PI,
    AnchorContext,
    Mask,
    Message,
    Side,
    Value,
    bare,
    choose,
    greatest,
    least,
    sqrt,
    with_unit,
)
from anchorcalc_plugins.fastenings.anchors.bars import farthest_leg
from anchorcalc_plugins.fastenings.anchors.reinforcement import Bars, EdgeBars

from ..section import aci
from .anchor import inches, psi, reaches
from .concrete import LAMBDA, strength

_UNCOUNTED = Message(
    "the bars do not count, so the concrete is verified without them: they must lie within "
    "{{a_max}} and do within {{a}}; they need {{l_req}} in the breakout body and have {{l_1}}; "
    "they need {{l_d}} beyond it and have {{l_2}}"
)


def count_in_tension(c: AnchorContext, bars: Bars) -> Mask:
    h_ef = c.value("h_ef")
    return _count(c, bars, h_ef, c.let("a_max", 0.5 * h_ef, "mm", "R17.5.2.1"))


def count_in_shear(c: AnchorContext, bars: EdgeBars, side: Side) -> Mask:
    """For the lug if there is one, or else for the nearest row."""
    geometry, lug = c.subject.geometry, c.subject.key
    to_edge, *beside = (
        lug.distance(geometry, one) if lug else geometry.distances(one).min()
        for one in (side, *side.neighbours)
    )
    c_a1 = c.given("c_a1", to_edge, "mm", "edge distance")
    c_a2 = c.given("c_a2", min(beside), "mm", "distance to the nearer side edge")
    a_max = c.let("a_max", least(0.5 * c_a1, 0.3 * c_a2), "mm", "R17.5.2.1")
    return _count(c, bars, c_a1, a_max)


def leave_uncounted(c: AnchorContext, counts: Mask) -> None:
    """Ends the check where the bars do not count."""
    c.warn("Some anchor reinforcement is too far off or too short, and is not counted.", ~counts)
    c.not_required(~counts, _UNCOUNTED)
    c.leave_unchecked("How the force of the anchor reinforcement passes on into the member.")


def bars_strength(c: AnchorContext, bars: Bars) -> Value:
    """φ·A_s·f_y of the legs of one anchor, or of a lug."""
    n = c.given("n_legs", bars.legs, "", "number of legs")
    A_s = c.let("A_s_re", n * PI * _diameter(c, bars) ** 2 / 4, "mm²")
    phi = c.let("phi", c.national("phi_re"))
    return c.let("phi_R_n", phi * A_s * _yield_strength(c, bars), "kN", "17.5.2.1")


def _diameter(c: AnchorContext, bars: Bars) -> Value:
    return c.given("d_b", bars.diameter, "mm", "diameter of a bar")


def _yield_strength(c: AnchorContext, bars: Bars) -> Value:
    return c.given("f_y_re", bars.f_yk, "N/mm²", "yield strength of the bars")


def _count(c: AnchorContext, bars: Bars, depth: Value, a_max: Value) -> Mask:
    a = farthest_leg(c, bars)
    cover = c.given("c_c", bars.cover, "mm", "cover of the bars")
    length = c.given("l", bars.length, "mm", "length of a leg")
    l_1 = c.let("l_1", least(depth - cover - a / 1.5, length), "mm", "within the breakout body")
    l_2 = c.let("l_2", length - l_1, "mm", "beyond it")
    l_d = _straight_length(c, bars)
    l_req = c.let("l_req", _hooked_length(c, bars) if bars.is_bent else l_d, "mm")
    is_developed = reaches(l_2, l_d)
    if not (isinstance(bars, EdgeBars) and bars.form == "loops"):  # which bear on the anchor
        is_developed &= reaches(l_1, l_req)
    return (is_developed & reaches(a_max, a)).number  # type: ignore[no-any-return]


def _stress_ratio(c: AnchorContext, bars: Bars) -> Value:
    """f_y / (λ·√f'c), where λ is 0.75 for any lightweight concrete."""
    c.assume("the bars of the anchor reinforcement are not coated with epoxy")
    light = 1.0 if aci(c).concrete == "normalweight" else min(LAMBDA.values())
    return bare(_yield_strength(c, bars), "psi") / (light * sqrt(bare(strength(c), "psi")))


def _straight_length(c: AnchorContext, bars: Bars) -> Value:
    is_clear = min(bars.cover, bars.c_d or 0) >= bars.diameter
    psi_t = c.let("psi_t", 1.3 if bars.bond == "poor" else 1.0, clause="25.4.2.5")
    f_y = _yield_strength(c, bars)
    psi_g = choose(reaches(psi(60_000), f_y), 1, choose(reaches(psi(80_000), f_y), 1.15, 1.3))
    l_d = _stress_ratio(c, bars) * psi_t * c.let("psi_g", psi_g) * _diameter(c, bars)
    l_d = l_d / 25 if is_clear else 3 * l_d / 50
    return c.let("l_d", greatest(l_d, inches(12)), "mm", "Table 25.4.2.3")


def _hooked_length(c: AnchorContext, bars: Bars) -> Value:
    d_b, room = _diameter(c, bars), (bars.c_d or 0) / bars.diameter
    psi_r = c.let("psi_r", 1.0 if room >= 2.5 else 1.6, clause="25.4.3.2")
    psi_o = c.let("psi_o", 1.0 if room >= 6 else 1.25, clause="25.4.3.2")
    psi_c = c.let("psi_c", least(bare(strength(c), "psi") / 15_000 + 0.6, 1), clause="25.4.3.2")
    l_dh = _stress_ratio(c, bars) * psi_r * psi_o * psi_c * bare(d_b, "in") ** 1.5 / 55
    return c.let("l_dh", greatest(with_unit(l_dh, "in"), 8 * d_b, inches(6)), "mm", "25.4.3.1")
