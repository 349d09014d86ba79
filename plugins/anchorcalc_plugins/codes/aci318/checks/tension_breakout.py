"""Concrete breakout in tension."""

from collections.abc import Iterator

from anchorcalc import AnchorContext, Check, Group, Outcome, hookimpl
from anchorcalc_plugins.fastenings.anchors.bars import reinforcement
from anchorcalc_plugins.fastenings.anchors.parts import in_tension

from .. import METHOD
from ..formulas.bars import count_in_tension
from ..formulas.breakout import breakout_strength, narrow_spacings
from ..formulas.concrete import design_strength, group_tension, require_tension, tension_factor


def breakout(c: AnchorContext) -> Outcome:
    require_tension(c)
    if bars := reinforcement(c).tension:
        c.not_required(count_in_tension(c.aside(), bars), "anchor reinforcement takes the tension")
    return in_tension(c, 3 * c.value("h_ef").number, _group, narrow_spacings(c, c.forces.tensioned))


def _group(c: AnchorContext, group: Group) -> Outcome:
    N_ua_g, e_N = group_tension(c, group)
    N_cbg = breakout_strength(c, group, e_N)
    return c.verify(N_ua_g, design_strength(c, tension_factor(c), N_cbg, "N"))


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="tension.cone",
        method=METHOD,
        title="Concrete breakout in tension",
        clause="ACI 318-19, 17.6.2",
        run=breakout,
        tags=("tension", "concrete"),
        symbols=("N_b", "phi_N_n"),
    )
