"""Blow-out of the side face beside a head near an edge."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from anchorcalc import (
    SIDES,
    AnchorContext,
    Check,
    Geometry,
    Group,
    Mask,
    Message,
    Outcome,
    Polygon,
    Side,
    Value,
    greatest,
    hookimpl,
    least,
    sqrt,
)
from anchorcalc_plugins.fastenings.anchors.pull import pull_on
from anchorcalc_plugins.fastenings.anchors.rows import rows_within

from ..formulas.concrete import (
    CONCRETE_SYMBOLS,
    cracking_constant,
    eccentricity_factor,
    edge_factor,
    tension_factor,
    with_unevenness,
)
from ..formulas.neighbours import length_along_edge, rule_on_neighbours_at_the_rim
from ..formulas.parts import Way, along_edge
from ..formulas.pullout import head_area
from ..formulas.rim import straightened, turned_back
from ..formulas.shear import distinct

_FAR = "no anchor in tension is within 0.5·h_ef of an edge"
_AHEAD = SIDES["right"]


def blowout(c: AnchorContext) -> Outcome:
    geometry = c.subject.geometry
    has_head = c.product.get("type") == "headed" or c.has("d_h")
    c.not_required(not has_head, "the anchor has no head")
    c.not_required(~c.forces.has_tension, "no anchor is in tension")
    reach = 0.5 * np.max(c.value("h_ef").number)
    rows: list[Way] = [
        partial(_row, side=side, row=row)
        for side in SIDES.values()
        for row in distinct(list(rows_within(geometry, side, reach)))
    ]
    if geometry.rim:  # those were the rows at the square round it
        rows = [*_rows_at_the_rim(geometry, reach), *rows]
    c.not_required(not rows, _FAR)
    return c.worst(*rows)


def _rows_at_the_rim(geometry: Geometry, reach: float) -> Iterator[Way]:
    for way, turned, row in straightened(geometry):
        if geometry.edge_distances[row].min() <= reach:
            distances = turned.distances(_AHEAD)
            c_1 = distances[row].min()
            staggered = turned.unshielded(_AHEAD, distances >= c_1) & (distances < 2 * c_1)
            for members in distinct([row, row | staggered]):
                yield partial(_row_at_the_rim, way=way, turned=turned, row=members)


def _row_at_the_rim(c: AnchorContext, way: complex, turned: Geometry, row: Mask) -> Outcome:
    geometry, members = c.subject.geometry, row[:, None] & (c.forces.tension > 0)
    group = Group(turned, members)
    c_rim = c.given("c", Group(geometry, members).least_distance, "mm", "from the row to the rim")
    c.not_required(c_rim > 0.5 * c.value("h_ef"), _FAR)
    rule_on_neighbours_at_the_rim(c)
    meaning = "to a straight edge that stands for the rim, as in shear (not the standard's)"
    c_1 = c.given("c_1", group.distance(_AHEAD), "mm", meaning)

    def verify(c: AnchorContext, part: Group) -> Outcome:
        def outline(anchor: int, case: int) -> tuple[Polygon, ...]:
            wedges = part.wedges(_AHEAD, 2 * c_1.number, anchor, case)
            return tuple(turned_back(geometry, way, wedge) for wedge in wedges)

        b = c.given("b", part.length(1, 4 * c_1.number), "mm", "length along that edge", outline)
        return _anchors(c, part, _AHEAD, c_1, b)

    return along_edge(c, group, _AHEAD, 4 * c_1.number, verify, is_tension=True)


def _row(c: AnchorContext, side: Side, row: Mask) -> Outcome:
    group = Group(c.subject.geometry, row[:, None] & (c.forces.tension > 0))
    c_1 = c.given(
        "c_1",
        group.distance(side),
        "mm",
        Message("from the row to the {name} edge", name=side.name),
    )
    c.not_required(c_1 > 0.5 * c.value("h_ef"), _FAR)

    def verify(c: AnchorContext, part: Group) -> Outcome:
        return _anchors(c, part, side, c_1, length_along_edge(c, side, part, 4 * c_1.number))

    return along_edge(c, group, side, 4 * c_1.number, verify, is_tension=True)


def _anchors(c: AnchorContext, group: Group, side: Side, c_1: Value, b: Value) -> Outcome:
    pull, along, h_ef = pull_on(group, c.forces), 1 - side.axis, c.value("h_ef")
    N_Ed_g = c.given("N_Ed_g", pull.total, "kN", "sum of the row's tensions")
    N_Ed_g = with_unevenness(c, N_Ed_g, pull)
    n = c.given("n", group.count, "", "number of its anchors in tension")
    widest = group.widest_gap(along)
    for gap in map(group.geometry.gap, side.neighbours) if group.geometry.neighbours else ():
        widest = np.maximum(widest, np.where(gap < 4 * c_1.number, gap, 0.0))  # as in one long row
    s_2 = c.given("s_2", widest, "mm", "their largest spacing")
    c_2 = c.given("c_2", np.minimum(*map(group.distance, side.neighbours)), "mm", "to the corner")
    e_N = c.given("e_N", pull.eccentricities[along], "mm", "eccentricity along the edge")

    k_5 = cracking_constant(c, "k_5", 8.7, 12.2, "7.2.1.8")
    N0_Rk_cb = c.let("N0_Rk_cb", k_5 * c_1 * sqrt(head_area(c)) * sqrt(c.value("f_ck")), "kN")
    A_c_Nb = c.let("A_c_Nb", b * (2 * c_1 + least(2 * c_1, c.value("h") - h_ef)), "mm²")
    A0_c_Nb = c.let("A0_c_Nb", (4 * c_1) ** 2, "mm²")
    psi_s = c.let("psi_s_Nb", edge_factor(c_2, 2 * c_1), "", "Formula (7.28)")
    psi_g = greatest(sqrt(n) + (1 - sqrt(n)) * s_2 / (4 * c_1), 1)
    psi_g = c.let("psi_g_Nb", psi_g, "", "Formula (7.29)")
    psi_ec = c.let("psi_ec_Nb", eccentricity_factor(e_N, 4 * c_1), "", "Formula (7.30)")
    N_Rk_cb = c.let("N_Rk_cb", N0_Rk_cb * (A_c_Nb / A0_c_Nb) * psi_s * psi_g * psi_ec, "kN")
    return c.verify(N_Ed_g, c.let("N_Rd_cb", N_Rk_cb / tension_factor(c), "kN"))


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="tension.blowout",
        method="en1992-4",
        title="Blow-out",
        clause="EN 1992-4, 7.2.1.8",
        run=blowout,
        tags=("tension", "concrete"),
        symbols=(*CONCRETE_SYMBOLS, "N_Rd_cb"),
    )
