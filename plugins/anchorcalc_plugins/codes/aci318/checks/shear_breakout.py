"""Concrete breakout in shear, at every edge and for any direction of the shear."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from anchorcalc import (
    SIDES,
    AnchorContext,
    Check,
    Group,
    Mask,
    Message,
    Outcome,
    Side,
    hookimpl,
    sqrt,
)
from anchorcalc_plugins.fastenings.anchors.areas import rule_on_neighbours_in_line
from anchorcalc_plugins.fastenings.anchors.bars import bars_at
from anchorcalc_plugins.fastenings.anchors.parts import along_edge
from anchorcalc_plugins.fastenings.anchors.rows import distinct, each_edge

from .. import METHOD
from ..formulas.bars import count_in_shear
from ..formulas.concrete import design_strength, require_shear
from ..formulas.edge import edge_phi, oblique_strength, row_strengths
from ..formulas.rows import Row, row_shears, rows_at


def breakout(c: AnchorContext) -> Outcome:
    c.not_required(not c.labels, "there is no edge")
    require_shear(c)
    side = SIDES[c.labels["edge"]]
    far = np.maximum(10 * c.value("h_ef").number, 60 * c.aside().value("d_a").number)
    if np.any(c.subject.geometry.distances(side).min() < far):
        rule_on_neighbours_in_line(c, side, far)
    return c.worst(
        *(
            partial(_row, side=side, row=row, active=active)
            for active in distinct(list(c.subject.takes_shear))
            for row in rows_at(c.subject, side, active)
        )
    )


def _row(c: AnchorContext, side: Side, row: Row, active: Mask) -> Outcome:
    towards, along = row_shears(c, side, row, active)
    reason = "the shear points away from it"
    if bars := bars_at(c, side.name):
        towards = towards * ~count_in_shear(c.aside(), bars, side)
        reason = "anchor reinforcement takes the shear towards it, or there is none"
    c.let("k_row", row.share, clause=Message("Fig. R17.7.2.1b, {case}", case=row.case))

    def verify(c: AnchorContext, part: Group) -> Outcome:
        own = part.members[row.anchors.members]
        p, q = towards[own], abs(along[own].sum(axis=0))
        V_perp = c.given("V_ua_perp", p.sum(axis=0), "kN", "the row's shear towards the edge")
        V_par = c.given("V_ua_par", q, "kN", "the row's shear along the edge")
        V_ua = c.let("V_ua_g", sqrt(V_perp**2 + V_par**2), "kN")
        c.not_required(V_ua.number <= 1e-9 * c.forces.V.max(axis=0), reason)
        arms = part.geometry.points[1 - side.axis, part.members] - part.centroid(1 - side.axis)
        offset = np.round(abs(arms @ p) / np.where(V_perp.number > 0, V_perp.number, 1), 9)
        e_V = c.given("e_V_prime", offset, "mm", "eccentricity in the row")
        V_cbg = oblique_strength(c, (V_perp, V_par), row_strengths(c, side, part, e_V))
        return c.verify(V_ua, design_strength(c, edge_phi(c), V_cbg, "V"))

    return along_edge(c, row.anchors, side, 3 * row.c_a1, verify)


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="shear.edge",
        method=METHOD,
        title="Concrete breakout in shear",
        clause="ACI 318-19, 17.7.2",
        run=breakout,
        repeat=each_edge,
        tags=("shear", "concrete"),
        symbols=("V_b", "phi_V_n"),
    )
