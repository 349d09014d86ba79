"""The steel's strength in shear."""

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
    Value,
    hookimpl,
    sqrt,
)
from anchorcalc_plugins.fastenings.anchors.bars import bars_at

from .. import METHOD
from ..formulas.anchor import MECHANICAL, as_stated, is_ductile, subtype, ultimate_force
from ..formulas.bars import count_in_shear
from ..formulas.concrete import design_strength, require_shear, steel_factor
from ..formulas.earthquake import shaken_steel
from ..formulas.edge import edge_phi, row_strengths
from ..formulas.lug import loaded_lug, lug_area, pressing
from ..formulas.rows import in_its_hole, rows_at


def steel(c: AnchorContext) -> Outcome:
    if c.subject.key and c.subject.is_welded:
        return _verify(c, _beside_a_lug(c))
    require_shear(c)
    ways = [partial(_back_row, side=SIDES[edge]) for edge in c.subject.geometry.edges]
    return c.worst(_all_anchors, *ways)


def _all_anchors(c: AnchorContext) -> Outcome:
    V_ua = c.given("V_ua", c.forces.V, "kN", "shear of the most loaded anchor")
    return _verify(c, in_its_hole(c, V_ua))


def _back_row(c: AnchorContext, side: Side) -> Outcome:
    """Under Case 2 the rows in front have broken out, and the last one takes all the shear."""
    active, reason = c.subject.takes_shear[side.axis], "all the anchors share the shear"
    c.not_required(side.sign * c.forces.shear[side.axis] <= 0, reason)
    back = [row for row in rows_at(c.subject, side, active) if row.is_last]
    c.not_required(not back, reason)
    if bars := bars_at(c, side.name):
        c.not_required(count_in_shear(c.aside(), bars, side), reason)
    if c.subject.is_welded:
        c.not_required(_front_holds(c.aside(), side), reason)
    members = active & (c.subject.geometry.distances(side) >= back[0].c_a1)
    shears = c.forces.shears[:, members]
    shears[side.axis] += c.forces.shear[side.axis] * (1 / members.sum() - 1 / active.sum())
    meaning = Message("on the back row alone, by Case 2 at the {name} edge", name=side.name)
    return _verify(c, c.given("V_ua", np.hypot(*shears).max(axis=0), "kN", meaning))


def _front_holds(c: AnchorContext, side: Side) -> Mask:
    """Whether the front row of welded anchors would not break out even under all the shear."""
    front = Group(c.subject.geometry, c.subject.geometry.rows(side)[0])
    holds = edge_phi(c) * row_strengths(c, side, front, 0.0)[0]
    return np.asarray(c.forces.V.sum(axis=0) <= holds.number)


def _beside_a_lug(c: AnchorContext) -> Value:
    lug, d_a = loaded_lug(c), c.value("d_a")
    n = c.given("n", c.subject.geometry.count, "", "number of anchors")
    shares = []
    for axis, name in enumerate("xy"):
        A_ef = c.given(f"A_ef_{name}", lug_area(lug, axis), "mm²", "bearing area of the lug")
        shares.append(pressing(c, lug, axis) * 2 * d_a**2 / (A_ef + 2 * n * d_a**2))
    V_ua = sqrt(shares[0] ** 2 + shares[1] ** 2)
    return c.let("V_ua", V_ua, "kN", "17.11.1.1.3, a welded anchor's share")


def _verify(c: AnchorContext, V_ua: Value) -> Outcome:
    V_sa = shaken_steel(c, _nominal)
    if c.subject.plate.grout:
        V_sa = c.let("k_grout", 0.8, clause="17.7.1.2.1, grout pad") * V_sa
    return c.verify(V_ua, design_strength(c, steel_factor(c, "V", is_ductile(c)), V_sa, "V"))


def _nominal(c: AnchorContext) -> Value:
    """A mechanical anchor's is that of its tests."""
    is_stud = subtype(c) == "headed-stud"
    if c.has("V_sa") or subtype(c) in MECHANICAL:
        return as_stated(c, "V_sa", 1.0 if is_stud else 0.6)
    if is_stud:
        return c.let("V_sa", ultimate_force(c), "kN", "Eq. (17.7.1.2a)")
    return c.let("V_sa", 0.6 * ultimate_force(c), "kN", "Eq. (17.7.1.2b)")


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="shear.steel",
        method=METHOD,
        title="Steel strength in shear",
        clause="ACI 318-19, 17.7.1",
        run=steel,
        tags=("shear", "steel"),
        symbols="phi_V_n",
    )
