"""Concrete edge failure, at every edge and for any direction of the shear."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from anchorcalc import (
    SIDES,
    AnchorContext,
    Check,
    Group,
    Mask,
    Numbers,
    Outcome,
    Side,
    Value,
    choose,
    cos,
    greatest,
    hookimpl,
    least,
    sin,
    sqrt,
)
from anchorcalc_plugins.fastenings.anchors.rows import back_rows, each_edge

from ..formulas.concrete import (
    CONCRETE_SYMBOLS,
    cracking_constant,
    eccentricity_factor,
    edge_factor,
    far_edge_distance,
    shear_factor,
)
from ..formulas.neighbours import (
    length_along_edge,
    rule_on_neighbours_at_the_rim,
    rule_on_neighbours_in_line,
)
from ..formulas.parts import along_edge
from ..formulas.reinforcement import LEGS, bars_at, legs
from ..formulas.rim import Wedge, directions, front_wedge, own_wedges
from ..formulas.shear import (
    RowAction,
    distinct,
    front_rows,
    near_edge_distance,
    own_action,
    require_shear,
    resultant,
    row_action,
)
from ..formulas.stand_off import edge_reduction, stands_off


def edge(c: AnchorContext) -> Outcome:
    c.not_required(not c.labels, "there is no edge")
    require_shear(c)
    if c.subject.geometry.rim:
        return _rim(c)
    side = SIDES[c.labels["edge"]]
    front, back = front_rows(c.subject, side), back_rows(c.subject, side)
    return c.worst(
        *(partial(_front_row, side=side, row=row) for row in front),
        *(partial(_back_row, side=side, row=row, front=front[0]) for row in back),
        *(partial(_behind_bars, side=side, row=row) for row in back if bars_at(c, side.name)),
    )


def _rim(c: AnchorContext) -> Outcome:
    """A straight edge across each telling direction, and the square round the member."""
    geometry, takes = c.subject.geometry, c.subject.takes_shear
    c_all = c.given("c_all", geometry.least_edge_distance, "mm", "least distance to the rim")
    c.not_required(c_all >= far_edge_distance(c), "c = {c_all} is at least {c_far}")
    rule_on_neighbours_at_the_rim(c)

    def verify(c: AnchorContext, wedge: Wedge) -> Outcome:
        return c.verify(wedge.action.V_Ed, _resistance(c, wedge.c_1, wedge.b, None, wedge.action))

    def across(c: AnchorContext, way: Numbers, among: Mask) -> Outcome:
        return verify(c, front_wedge(c, way, among))

    of_shear = np.exp(1j * np.arctan2(c.forces.shear[1], c.forces.shear[0]))
    return c.worst(
        *(
            partial(across, way=way, among=among)
            for way in (of_shear, *directions(geometry))
            for among in distinct([takes.any(axis=0), *takes])
        ),
        lambda c: verify(c, own_wedges(c)),
        *(
            partial(_front_row, side=side, row=row)
            for side in SIDES.values()
            for row in front_rows(c.subject, side)
        ),
    )


def _front_row(c: AnchorContext, side: Side, row: Group) -> Outcome:
    c_1 = near_edge_distance(c, side, row)
    _leave_to_bars(c, side, c_1)
    return row_at_edge(c, side, row, c_1)


def _leave_to_bars(c: AnchorContext, side: Side, c_1: Value) -> None:
    if bars := bars_at(c, side.name):
        c.not_required(legs(c.aside(), bars, c_1).counted, "supplementary bars take the shear")


def row_at_edge(c: AnchorContext, side: Side, row: Group, c_1: Value) -> Outcome:
    """A front row and each of its lone parts, for bodies that break out from `c_1`."""

    def verify(c: AnchorContext, part: Group) -> Outcome:
        action = row_action(c, side, row, part)
        return c.verify(action.V_Ed, edge_resistance(c, side, part, c_1, action))

    return along_edge(c, row, side, 3 * c_1.number, verify)


def _back_row(c: AnchorContext, side: Side, row: Group, front: Group) -> Outcome:
    """Torsion can put the shear on a row behind, and an idle anchor strengthens no concrete."""
    along = 1 - side.axis
    places = (c.subject.geometry.drawn or c.subject.geometry).points[along]
    if row.distance(side) > front.distance(side) and np.array_equal(
        np.sort(places[row.members]), np.sort(places[front.members])
    ):
        own, ahead = (abs(c.forces.shears[along, r.members].sum(axis=0)) for r in (row, front))
        c.not_required(own <= ahead * (1 + 1e-9), "the row before it takes as much")
        if bars_at(c, side.name):  # `_behind_bars` verifies what they leave to this row
            _leave_to_bars(c, side, near_edge_distance(c.aside(), side, front))
    c_1 = near_edge_distance(c, side, row)

    def verify(c: AnchorContext, part: Group) -> Outcome:
        action = own_action(c, side, part)
        return c.verify(action.V_Ed, edge_resistance(c, side, part, c_1, action))

    return along_edge(c, row, side, 3 * c_1.number, verify)


def _behind_bars(c: AnchorContext, side: Side, row: Group) -> Outcome:
    """Bars take all the shear towards the edge, but only the front row's along it."""
    c_1 = near_edge_distance(c, side, row)

    def verify(c: AnchorContext, part: Group) -> Outcome:
        along = abs(c.forces.shears[1 - side.axis, part.members].sum(axis=0))
        c.not_required(along == 0, "supplementary bars take the shear")
        action = resultant(c, np.zeros_like(along)[None], along, 0.0)
        return c.verify(action.V_Ed, edge_resistance(c, side, part, c_1, action))

    return along_edge(c, row, side, 3 * c_1.number, verify)


def edge_resistance(
    c: AnchorContext, side: Side, row: Group, c_1: Value, action: RowAction
) -> Value:
    """V_Rd,c of a row, for a body that breaks out from `c_1`."""
    rule_on_neighbours_in_line(c, side)
    h, along = c.value("h"), 1 - side.axis
    beside = [row.distance(neighbour) for neighbour in side.neighbours]
    c_2 = c.given("c_2", min(beside), "mm", "distance to the nearer side edge")
    if np.isfinite(beside).all():
        c_2_max = c.given("c_2_max", max(beside), "mm", "distance to the farther side edge")
        s_2_max = c.given("s_2_max", row.widest_gap(along), "mm", "largest spacing in the row")
        narrow_and_thin = least(greatest(c_2_max / 1.5, h / 1.5, s_2_max / 3), c_1)
        c_1 = c.let("c_1_prime", narrow_and_thin, "mm", "7.2.2.5, narrow and thin member")
    return _resistance(c, c_1, length_along_edge(c, side, row, 3 * c_1.number), c_2, action)


def _resistance(
    c: AnchorContext, c_1: Value, b: Value, c_2: Value | None, action: RowAction
) -> Value:
    """`c_2` is `None` at a rim, which has no corner."""
    h, alpha_V, e_V = c.value("h"), action.alpha_V, action.e_V
    V0_Rk_c = basic_edge(c, c_1, c.value("f_ck"))
    A_c_V = c.let("A_c_V", b * least(h, 1.5 * c_1), "mm²")
    A0_c_V = c.let("A0_c_V", 4.5 * c_1**2, "mm²", "Formula (7.44)")
    psi_s = c.let(
        "psi_s_V", 1.0 if c_2 is None else edge_factor(c_2, 1.5 * c_1), "", "Formula (7.45)"
    )
    psi_h = c.let("psi_h_V", greatest(sqrt(1.5 * c_1 / h), 1), "", "Formula (7.46)")
    psi_ec = c.let("psi_ec_V", eccentricity_factor(e_V, 3 * c_1), "", "Formula (7.47)")
    psi_alpha = 1 / sqrt(cos(alpha_V) ** 2 + (0.5 * sin(alpha_V)) ** 2)
    psi_alpha = c.let("psi_alpha_V", psi_alpha, "", "Formula (7.48)")
    psi_re = _reinforcement_factor(c)
    V_Rk_c = V0_Rk_c * (A_c_V / A0_c_V) * psi_s * psi_h * psi_ec * psi_alpha * psi_re
    if c.subject.takes_shear.any(axis=0).sum() == 2:
        factor = np.where(c.forces.shears_oppose, 0.8, 1.0)
        V_Rk_c *= c.given("k_T", factor, "", "0.8 if the two anchors' shears oppose each other")
    if stands_off(c):
        V_Rk_c *= edge_reduction(c)
    V_Rk_c = c.let("V_Rk_c", V_Rk_c, "kN", "Formula (7.40)")
    return c.let("V_Rd_c", V_Rk_c / shear_factor(c), "kN")


def _reinforcement_factor(c: AnchorContext) -> Value:
    """ψ_re,V."""
    if not c.subject.concrete.edge_reinforcement:
        return c.let("psi_re_V", 1.0, clause="7.2.2.5, no edge reinforcement")
    if not c.subject.concrete.cracked:
        return c.let("psi_re_V", 1.0, clause="7.2.2.5, uncracked concrete")
    c.assume("the anchors reach behind the edge bars: h_ef is at least 2.5 times their cover")
    return c.let("psi_re_V", 1.4, clause="7.2.2.5, edge bars with stirrups in cracked concrete")


def basic_edge(c: AnchorContext, c_1: Value, f_ck: Value) -> Value:
    """V0_Rk,c: one anchor in a thick member, loaded straight at the edge."""
    d_nom = c.value("d_nom")
    longest = choose(d_nom <= 24, 12 * d_nom, greatest(8 * d_nom, 300))
    l_f = c.let("l_f_eff", least(c.value("l_f"), longest), "mm", "7.2.2.5")
    alpha = c.let("alpha", 0.1 * (l_f / c_1) ** 0.5, "", "Formula (7.42)")
    beta = c.let("beta", 0.1 * (d_nom / c_1) ** 0.2, "", "Formula (7.43)")
    k_9 = cracking_constant(c, "k_9", 1.7, 2.4, "7.2.2.5")
    V0_Rk_c = k_9 * d_nom**alpha * l_f**beta * sqrt(f_ck) * c_1**1.5
    return c.let("V0_Rk_c", V0_Rk_c, "kN", "Formula (7.41)")


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="shear.edge",
        method="en1992-4",
        title="Concrete edge failure",
        clause="EN 1992-4, 7.2.2.5",
        run=edge,
        repeat=each_edge,
        tags=("shear", "concrete"),
        symbols=(*CONCRETE_SYMBOLS, "V0_Rk_c", "psi_re_V", "V_Rd_c", LEGS),
    )
