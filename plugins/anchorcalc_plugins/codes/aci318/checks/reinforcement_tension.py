"""Anchor reinforcement in place of breakout in tension."""

from collections.abc import Iterator

from anchorcalc import AnchorContext, Check, Outcome, hookimpl
from anchorcalc_plugins.fastenings.anchors.bars import reinforcement

from .. import METHOD
from ..formulas.bars import bars_strength, count_in_tension, leave_uncounted
from ..formulas.concrete import require_tension, worst_tension


def bars_in_tension(c: AnchorContext) -> Outcome:
    bars = reinforcement(c).tension
    c.not_required(bars is None, "there is no anchor reinforcement for tension")
    assert bars is not None
    require_tension(c)
    leave_uncounted(c, count_in_tension(c, bars))
    return c.verify(worst_tension(c), bars_strength(c, bars))


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="reinforcement.tension",
        method=METHOD,
        title="Anchor reinforcement in tension",
        clause="ACI 318-19, 17.5.2.1",
        run=bars_in_tension,
        tags=("tension", "bars"),
    )
