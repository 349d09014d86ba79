"""Anchor reinforcement in place of breakout in shear."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from anchorcalc import (
    SIDES,
    AnchorContext,
    Check,
    Message,
    Outcome,
    Side,
    Value,
    greatest,
    hookimpl,
    least,
)
from anchorcalc_plugins.fastenings.anchors.bars import reinforcement
from anchorcalc_plugins.fastenings.anchors.reinforcement import EdgeBars

from .. import METHOD
from ..formulas.bars import bars_strength, count_in_shear, leave_uncounted
from ..formulas.concrete import require_shear
from ..formulas.lug import loaded_lug, lug_shears

_AWAY = "no shear points towards the bars' edges"


def bars_in_shear(c: AnchorContext) -> Outcome:
    bars = reinforcement(c).shear
    c.not_required(bars is None, "there is no anchor reinforcement for shear")
    assert bars is not None
    return c.worst(*(partial(_edge, bars=bars, side=SIDES[edge]) for edge in bars.edges))


def _edge(c: AnchorContext, bars: EdgeBars, side: Side) -> Outcome:
    V_ua = _on_the_lug(c, side) if c.subject.key else _on_the_front_row(c, side)
    c.not_required(V_ua <= 0, _AWAY)
    leave_uncounted(c, count_in_shear(c, bars, side))
    if c.subject.key:  # it presses below the surface, and the anchors take the moment of its arm
        return c.verify(V_ua, bars_strength(c, bars))
    # The shear acts above the bars, so they pull against a strut below them.
    c_a1 = c.given("c_a1", c.subject.geometry.distances(side).min(), "mm", "edge distance")
    inside = c.given("c_s", bars.cover + bars.diameter / 2, "mm", "depth of the bars' axis")
    above = c.value("t_fix") / 2 + c.value("t_grout") + c.value("t_gap")
    e_s = c.let("e_s", inside - above if c.subject.is_welded else inside + above, "mm")
    z = c.let("z", 0.85 * least(c.value("h") - inside, 2 * c.value("h_ef"), 2 * c_a1), "mm")
    N_re = c.let("N_ua_re", V_ua * (1 + greatest(e_s, 0) / z), "kN", "statics; not the code's")
    return c.verify(N_re, bars_strength(c, bars))


def _on_the_front_row(c: AnchorContext, side: Side) -> Value:
    """Its bars take all the shear towards the edge, as under Case 3."""
    require_shear(c)
    forces, takes = c.forces, c.subject.takes_shear[side.axis]
    c.not_required(not takes.any(), _AWAY)
    front = next(row & takes for row in c.subject.geometry.rows(side) if (row & takes).any())
    each = side.sign * forces.shears[side.axis]
    more = np.maximum(side.sign * forces.shear[side.axis], 0) * (1 / front.sum() - 1 / takes.sum())
    towards = np.maximum(each + more * front[:, None], 0).max(axis=0)
    meaning = Message("of one anchor towards the {name} edge, by Case 3", name=side.name)
    return c.given("V_ua", towards, "kN", meaning)


def _on_the_lug(c: AnchorContext, side: Side) -> Value:
    shear, of_torsion = lug_shears(c, loaded_lug(c))
    # Torsion presses half of the lug, which has half of the bars.
    towards = np.maximum(side.sign * shear[side.axis], 0) + 2 * of_torsion[side.axis]
    meaning = Message("of the lug towards the {name} edge", name=side.name)
    return c.given("V_ua", towards, "kN", meaning)


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="reinforcement.shear",
        method=METHOD,
        title="Anchor reinforcement in shear",
        clause="ACI 318-19, 17.5.2.1",
        run=bars_in_shear,
        tags=("shear", "bars"),
    )
