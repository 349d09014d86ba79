"""Supplementary reinforcement in tension, in place of the concrete cone."""

from collections.abc import Iterator
from functools import partial

from anchorcalc import AnchorContext, Check, Group, Key, Outcome, hookimpl, least

from ..formulas.concrete import by_cracking, for_cracking, group_tension
from ..formulas.cone import cone_of_depth, narrow_spacings
from ..formulas.parts import in_tension
from ..formulas.reinforcement import Legs, bar_resistance, legs, reinforcement, require_counted


def tension(c: AnchorContext) -> Outcome:
    bars = reinforcement(c).tension
    c.not_required(bars is None, "there is no supplementary reinforcement for tension")
    assert bars is not None
    found = legs(c, bars, c.value("h_ef"))
    require_counted(c, found, Key("reinforcement.tension"), "The concrete cone")
    c.not_required(~c.forces.has_tension, "no anchor is in tension")
    c.leave_unchecked("The surface bars that tie the struts between the anchors and their legs.")
    if bars.lapped:
        c.leave_unchecked("The lap of the supplementary bars with those of the member.")
        return _bars(c, found)
    depth = c.aside().value("h_ef") + found.l_2
    s_cr, lesser = 3 * depth.number, narrow_spacings(c, c.forces.tensioned, depth, 3 * depth)
    cone = partial(_cone_at_their_ends, found=found)
    return c.worst(partial(_bars, found=found), lambda c: in_tension(c, s_cr, cone, lesser))


def _bars(c: AnchorContext, found: Legs) -> Outcome:
    N_Ed = c.given("N_Ed", c.forces.tension, "kN", "tension of the most loaded anchor")
    return c.verify(N_Ed, bar_resistance(c, found))


def _cone_at_their_ends(c: AnchorContext, group: Group, found: Legs) -> Outcome:
    N_Ed_g, e_N = group_tension(c, group)
    depth = c.let("h_re", c.value("h_ef") + found.l_2, "mm", "7.2.1.2, the ends of unlapped bars")
    s_cr = c.let("s_cr_N", 3 * depth, "mm")
    k_re = least(by_cracking(c, 7.7, 11.0) / c.value(for_cracking(c, "k")), 1)
    k_re = c.let("k_re", k_re, clause="the bars have no heads")
    N_Rk_c = cone_of_depth(c, group, e_N, depth, s_cr, k_re)
    return c.verify(N_Ed_g, c.let("N_Rd_c", N_Rk_c / c.national("gamma_c"), "kN"))


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="reinforcement.tension",
        method="en1992-4",
        title="Supplementary reinforcement in tension",
        clause="EN 1992-4, 7.2.1.9",
        run=tension,
        tags=("tension", "concrete"),
        symbols=("alpha_2", "N_Rd_re", "N_Rd_a", "N_Rd_c"),
    )
