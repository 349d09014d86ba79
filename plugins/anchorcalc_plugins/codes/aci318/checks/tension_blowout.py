"""Side-face blowout beside a deep head near an edge."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from anchorcalc import (
    SIDES,
    AnchorContext,
    Check,
    Fastening,
    Group,
    Mask,
    Message,
    Outcome,
    Side,
    Value,
    bare,
    choose,
    greatest,
    hookimpl,
    least,
    sqrt,
    with_unit,
)
from anchorcalc_plugins.fastenings.anchors.parts import Way, along_edge
from anchorcalc_plugins.fastenings.anchors.pull import pull_on
from anchorcalc_plugins.fastenings.anchors.rows import distinct, rows_within
from anchorcalc_plugins.fastenings.anchors.surroundings import keep_clear

from .. import METHOD
from ..formulas.anchor import bearing_area, has_head, reaches
from ..formulas.concrete import (
    design_strength,
    require_tension,
    root,
    tension_factor,
    total_tension,
)

_FAR = "no anchor in tension is deeper than 2.5 times its edge distance"
#: In mm. A spacing of just 6·c_a1 parts a row.
_NOISE = 1e-6


def blowout(c: AnchorContext) -> Outcome:
    c.not_required(not has_head(c), "the anchor has no head")
    require_tension(c)
    geometry, reach = c.subject.geometry, np.max(c.value("h_ef").number) / 2.5
    ways: list[Way] = [
        partial(_cluster, side=side, among=cluster)
        for side in SIDES.values()
        for row in distinct(list(rows_within(geometry, side, reach)))
        for cluster in _clusters(c.subject, side, row)
    ]
    c.not_required(not ways, _FAR)
    return c.worst(*ways)


def _clusters(fastening: Fastening, side: Side, row: Mask) -> Iterator[Mask]:
    """The row, parted wherever a spacing reaches 6·c_a1."""
    places = fastening.geometry.points[1 - side.axis]
    ordered, apart = np.sort(places[row]), 6 * fastening.geometry.distances(side)[row].min()
    for run in np.split(ordered, np.flatnonzero(np.diff(ordered) >= apart - _NOISE) + 1):
        yield row & (places >= run[0]) & (places <= run[-1])


def _cluster(c: AnchorContext, side: Side, among: Mask) -> Outcome:
    group = Group(c.subject.geometry, among[:, None] & (c.forces.tension > 0))
    meaning = Message("from the row to the {name} edge", name=side.name)
    c_a1 = c.given("c_a1", group.distance(side), "mm", meaning)
    c.not_required(reaches(2.5 * c_a1, c.value("h_ef")), _FAR)
    keep_clear(c, 6 * c_a1.number, side.neighbours)
    N_sb = 160 * bare(c_a1, "in") * sqrt(bare(bearing_area(c), "in²")) * root(c)
    N_sb = c.let("N_sb", with_unit(N_sb, "lb"), "kN", "Eq. (17.6.4.1)")

    def together(c: AnchorContext, part: Group) -> Outcome:
        c.not_required(part.count == 0, "the whole group stands for these anchors")
        N_ua_g = total_tension(c, pull_on(part, c.forces))
        N_sbg = c.let("N_sbg", _group_factor(c, side, part, c_a1) * N_sb, "kN", "17.6.4")
        return c.verify(N_ua_g, design_strength(c, tension_factor(c), N_sbg, "N"))

    def in_rows(c: AnchorContext, anchors: Group) -> Outcome:
        """An idle anchor joins none into a row, so those beside it may each stand in a corner."""
        rows = [anchors, *(part for part, _ in anchors.parts(6 * c_a1.number - _NOISE))]
        return c.worst(*(partial(together, part=row) for row in rows))

    def heaviest(c: AnchorContext) -> Outcome:
        """The group's formula has no factor for eccentricity, and a neighbour adds no strength."""
        c.not_required(group.count < 2, "the row is one anchor")
        forces = c.forces.tension * group.members
        N_ua = c.given("N_ua", forces.max(axis=0), "kN", "the row's most loaded anchor, alone")
        return c.verify(N_ua, design_strength(c, tension_factor(c), N_sb, "N"))

    return c.worst(
        lambda c: along_edge(c, group, side, 6 * c_a1.number, in_rows, is_tension=True), heaviest
    )


def _group_factor(c: AnchorContext, side: Side, group: Group, c_a1: Value) -> Value:
    """For a single anchor, that of a corner."""
    n = c.given("n", group.count, "", "number of the row's anchors in tension")
    s = c.given("s", group.extent(1 - side.axis), "mm", "between the outer ones")
    c_a2 = c.given("c_a2", np.minimum(*map(group.distance, side.neighbours)), "mm", "to the corner")
    corner = (1 + least(greatest(c_a2 / c_a1, 1), 3)) / 4
    factor = choose(n > 1, least(1 + s / (6 * c_a1), n), corner)
    gaps = [gap for gap in map(group.geometry.gap, side.neighbours) if np.isfinite(gap)]
    if not gaps:
        return factor
    lost = np.sum([np.maximum(3 * c_a1.number - gap / 2, 0.0) for gap in gaps], axis=0)
    b_next = c.given("b_next", lost, "mm", "length that neighbours take (not the code's)")
    return factor * (1 - b_next / (s + 6 * c_a1))


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="tension.blowout",
        method=METHOD,
        title="Side-face blowout",
        clause="ACI 318-19, 17.6.4",
        run=blowout,
        tags=("tension", "concrete"),
        symbols="phi_N_n",
    )
