"""Bars that tie a key back from an edge, for all its shear."""

from collections.abc import Iterator
from functools import partial

from anchorcalc import (
    SIDES,
    AnchorContext,
    Check,
    Key,
    Message,
    Outcome,
    Side,
    Value,
    hookimpl,
    sqrt,
)
from anchorcalc_plugins.fastenings.anchors.reinforcement import EdgeBars

from ..en1992_4.formulas.reinforcement import (
    Legs,
    bar_resistance,
    legs,
    pull_from_shear,
    reinforcement,
    require_counted,
)
from .actions import key_check
from .breakout import (
    edge_action,
    edge_distance,
    edge_resistance,
    rule_on_neighbours,
    towards_and_along,
)


def bars(c: AnchorContext) -> Outcome:
    table = reinforcement(c).shear
    c.not_required(table is None, "there is no supplementary reinforcement for shear")
    assert table is not None
    return c.worst(*(partial(_at_edge, table=table, side=SIDES[name]) for name in table.edges))


def _at_edge(c: AnchorContext, table: EdgeBars, side: Side) -> Outcome:
    V_perp, V_par = towards_and_along(c, side)
    c_1 = edge_distance(c, side)
    found = legs(c, table, c_1)
    where = Message("{shear} at the {name} edge", name=side.name, shear=Key("reinforcement.shear"))
    require_counted(c, found, where, "Edge failure")
    c.leave_unchecked("The bars along the edge that tie the struts from the key to its legs.")
    if table.lapped:
        c.leave_unchecked("The lap of the supplementary bars with those of the member.")

    def at_their_ends(c: AnchorContext) -> Outcome:
        rule_on_neighbours(c, side)
        ends = c.let("c_1_re", c_1 + found.l_2, "mm", "to the ends of unlapped bars")
        return c.verify(edge_action(c, V_perp, V_par), edge_resistance(c, side, ends))

    in_the_legs = partial(_legs, found=found, V=sqrt(V_perp**2 + V_par**2), c_1=c_1)
    return in_the_legs(c) if table.lapped else c.worst(in_the_legs, at_their_ends)


def _legs(c: AnchorContext, found: Legs, V: Value, c_1: Value) -> Outcome:
    """The whole shear counts as acting towards the edge, and at the plate."""
    V_Ed = c.let("V_Ed", V, "kN")
    return c.verify(pull_from_shear(c, found, V_Ed, c_1), bar_resistance(c, found))


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield key_check(
        bars,
        id="key.bars",
        title="Supplementary reinforcement for the shear key",
        clause="Common practice; as EN 1992-4, 7.2.2.6",
        tags=("shear", "concrete"),
        symbols=("alpha_2", "N_Rd_re", "N_Rd_a", "V_Rd_c"),
    )
