"""Supplementary reinforcement: when its bars count, and what they carry (7.2.1.9, 7.2.2.6)."""

from typing import NamedTuple

import numpy as np

from anchorcalc import PI, SIDES, AnchorContext, Message, Numbers, Value, choose, greatest, least
from anchorcalc_plugins.fastenings.anchors.bars import bars_at as bars_at
from anchorcalc_plugins.fastenings.anchors.bars import farthest_leg
from anchorcalc_plugins.fastenings.anchors.bars import reinforcement as reinforcement
from anchorcalc_plugins.fastenings.anchors.reinforcement import Bars, EdgeBars

from ... import strengths
from .concrete import far_edge_distance
from .shear import front_rows

#: A rule that puts 0 for this has the concrete verified as if there were no bars.
LEGS = "n_legs"


class Legs(NamedTuple):
    """The legs of one anchor."""

    bars: Bars
    n: Value
    phi: Value
    #: Their lengths inside the breakout body, and beyond it.
    l_1: Value
    l_2: Value
    #: By its description, where a condition for counting them is not met.
    faults: dict[str, Value]

    @property
    def counted(self) -> Numbers:
        faults = np.broadcast_arrays(*(fault.number for fault in self.faults.values()))
        return ~np.any(faults, axis=0) & (self.n.number > 0)


def legs(c: AnchorContext, bars: Bars, reach: Value) -> Legs:
    """`reach` is how far the breakout body goes in from the surface: h_ef, or c_1 of an edge."""
    for_shear = isinstance(bars, EdgeBars)
    n = c.let(LEGS, float(bars.legs), clause="for each anchor")
    phi = c.given("phi", bars.diameter, "mm", "diameter of the bars")
    a = farthest_leg(c, bars)
    cover = c.given("c_re", bars.cover, "mm", "cover of the bars")
    length = c.given("l_re", bars.length, "mm", "length of a leg")
    l_1 = c.let("l_1", reach - a / 1.5 - cover, "mm", "inside the breakout body")
    l_2 = c.let("l_2", cover + length - reach, "mm", "beyond it")
    name, diameters = "c_1" if for_shear else "h_ef", 4 if bars.is_bent else 10
    faults = {
        Message("they are farther than 0.75·{name} from the anchors", name=name): a > 0.75 * reach,
        Message(
            "less than {diameters} diameters of them are in the breakout body", diameters=diameters
        ): l_1 < diameters * phi,
        "less than 10 diameters or 100 mm of them are beyond it": l_2 < greatest(10 * phi, 100),
    }
    return Legs(bars, n, phi, l_1, l_2, faults)


def require_counted(c: AnchorContext, found: Legs, key: str, instead: str) -> None:
    """Ends the check where the bars do not count, and says why."""
    for fault, holds in found.faults.items():
        c.warn(
            Message(
                "The bars of {key} are not counted: {fault}. {instead} is verified.",
                key=key,
                fault=fault,
                instead=instead,
            ),
            holds,
        )
        c.not_required(holds, Message("the bars are not counted: {fault}", fault=fault))


def counted_in_tension(c: AnchorContext) -> Numbers:
    if (bars := reinforcement(c).tension) is None:
        return np.False_
    aside = c.aside()
    return legs(aside, bars, aside.value("h_ef")).counted


def counted_in_shear(c: AnchorContext) -> tuple[Numbers, Numbers]:
    """Whether bars stand in for the concrete at some near edge, and at every one."""
    if reinforcement(c).shear is None:
        return np.False_, np.False_
    aside, some, every = c.aside(), np.False_, np.True_
    if key := c.subject.key:  # which verifies every edge, however far
        each = []
        for edge in c.subject.geometry.edges:
            c_1 = aside.given(
                "c_1", key.reach(c.subject.geometry, SIDES[edge]), "mm", "to the edge"
            )
            each.append(bool((bars := bars_at(c, edge)) and legs(aside, bars, c_1).counted))
        return np.bool_(any(each)), np.bool_(all(each))
    for edge in c.subject.geometry.edges:
        for row in front_rows(c.subject, SIDES[edge]):
            c_1 = aside.given("c_1", row.distance(SIDES[edge]), "mm", "edge distance")
            near, bars = (c_1 < far_edge_distance(aside)).number, bars_at(c, edge)
            counted = legs(aside, bars, c_1).counted if bars else np.False_
            some, every = some | near & counted, every & (counted | ~near)
    return some, some & every


def pull_from_shear(c: AnchorContext, found: Legs, V_Ed: Value, c_1: Value) -> Value:
    """N_Ed,re. The shear acts above the bars, so they pull against a strut below them."""
    d_1 = c.let("d_1", c.given("c_re", found.bars.cover, "mm", "cover") + found.phi / 2, "mm")
    stand_off = c.value("t_gap" if c.subject.plate.gap else "t_grout")
    e_s = c.let("e_s", d_1 + stand_off + c.value("t_fix") / 2, "mm", "from the bars to the shear")
    z = c.let("z", 0.85 * least(c.value("h") - d_1, 2 * c.value("h_ef"), 2 * c_1), "mm")
    return c.let("N_Ed_re", V_Ed * (e_s / z + 1), "kN", "Formula (6.6)")


def bar_resistance(c: AnchorContext, found: Legs) -> Value:
    """The lesser of the steel and the anchorage of one anchor's legs."""
    bars, n, phi = found.bars, found.n, found.phi
    f_yk = c.given("f_yk_re", bars.f_yk, "N/mm²", "yield strength of the bars")
    N_Rk_re = n * PI * phi**2 / 4 * f_yk
    encloses = isinstance(bars, EdgeBars) and bars.form == "loops"
    if isinstance(bars, EdgeBars):
        N_Rk_re = c.let("k_10", 0.5 if encloses else 1.0, clause="7.2.2.6") * N_Rk_re
    N_Rk_re = c.let("N_Rk_re", N_Rk_re, "kN", "Formula (7.31)")
    N_Rd_re = c.let("N_Rd_re", N_Rk_re / c.national("gamma_Ms_re"), "kN")
    # Beyond the breakout body a leg counts as straight, and must take the same force.
    l_b = found.l_2 if encloses else least(found.l_1 / _shape_factors(c, found), found.l_2)
    N_Rd_a = n * c.let("l_b", l_b, "mm") * PI * phi * _bond_strength(c, bars)
    return c.let("N_Rd", least(N_Rd_re, c.let("N_Rd_a", N_Rd_a, "kN", "Formula (7.33)")), "kN")


def _shape_factors(c: AnchorContext, found: Legs) -> Value:
    """α_1·α_2. Both depend on the cover, and are 1 while it is not known."""
    bars, phi, clause = found.bars, found.phi, "EN 1992-1-1, Table 8.2"
    if bars.c_d is None:
        return c.let("alpha_1", 1.0, clause=clause) * c.let("alpha_2", 1.0, clause="c_d not given")
    c_d, bent = c.given("c_d", bars.c_d, "mm", "side cover or half the clear gap"), bars.is_bent
    alpha_1 = c.let("alpha_1", choose(c_d > 3 * phi, 0.7, 1) if bent else 1.0, clause=clause)
    alpha_2 = 1 - 0.15 * (c_d - (3 * phi if bent else phi)) / phi
    return alpha_1 * c.let("alpha_2", least(greatest(alpha_2, 0.7), 1), clause=clause)


def _bond_strength(c: AnchorContext, bars: Bars) -> Value:
    f_ctk = 0.7 * (0.3 * least(c.value("f_ck"), 50) ** (Value.of(2) / 3))
    f_ctk = c.let("f_ctk", f_ctk, "N/mm²", "EN 1992-1-1, Table 3.1")
    alpha_ct = c.national("alpha_ct_bond", table="concrete")
    f_ctd = strengths.tensile(alpha_ct, f_ctk, c.national("rebar_gamma_ct"))
    eta_1 = c.given(
        "eta_1", 1.0 if bars.bond == "good" else 0.7, "", Message("{bond} bond", bond=bars.bond)
    )
    f_bd = strengths.bond(eta_1, 1.0, c.let("f_ctd", f_ctd, "N/mm²", "EN 1992-1-1, (3.16)"))
    return c.let("f_bd", f_bd, "N/mm²", "EN 1992-1-1, (8.2)")
