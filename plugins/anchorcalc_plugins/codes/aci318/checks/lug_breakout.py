"""Concrete breakout in front of a shear lug."""

from collections.abc import Iterator

import numpy as np

from anchorcalc import (
    SIDES,
    AnchorContext,
    Check,
    Fastening,
    Lug,
    Outcome,
    Side,
    Value,
    hookimpl,
    least,
    sqrt,
)
from anchorcalc_plugins.fastenings.anchors.bars import bars_at
from anchorcalc_plugins.fastenings.anchors.surroundings import keep_clear

from .. import METHOD
from ..formulas.bars import count_in_shear
from ..formulas.concrete import design_strength, edge_factor
from ..formulas.edge import basic_shear, body_strength, in_narrow_member, oblique_strength
from ..formulas.lug import loaded_lug, lug_shears


def breakout(c: AnchorContext) -> Outcome:
    lug = loaded_lug(c)
    c.not_required(not c.labels, "there is no edge")
    side, (shear, of_torsion) = SIDES[c.labels["edge"]], lug_shears(c, lug)
    # Torsion presses half of the lug at the edge: 1/ψ_ec,V, but no more than twice its force.
    e_V, c_a1 = lug.faces[side.axis].couple / 2, lug.distance(c.subject.geometry, side)
    twisting = of_torsion[side.axis] * min(1 + e_V / (1.5 * c_a1), 2)
    towards = np.maximum(side.sign * shear[side.axis], 0) + twisting
    reason = "the shear points away from it"
    if bars := bars_at(c, side.name):
        towards = towards * ~count_in_shear(c.aside(), bars, side)
        reason = "anchor reinforcement takes the shear towards it, or there is none"
    along = abs(shear[1 - side.axis]) + of_torsion[1 - side.axis]
    V_perp = c.given("V_u_perp", towards, "kN", "shear towards the edge")
    V_par = c.given("V_u_par", along, "kN", "shear along the edge")
    V_u = c.let("V_u", sqrt(V_perp**2 + V_par**2), "kN")
    c.not_required(V_u <= 0, reason)
    reason = "a neighbour's lug may load the same edge, and 17.11 has no rule for that"
    c.unsure(bool(c.subject.geometry.neighbours), reason)
    strengths = _body(c, lug, side, is_parallel=False), _body(c, lug, side, is_parallel=True)
    V_cb = oblique_strength(c, (V_perp, V_par), strengths)
    return c.verify(V_u, design_strength(c, c.let("phi", c.national("phi_sl")), V_cb, "V"))


def _body(c: AnchorContext, lug: Lug, side: Side, *, is_parallel: bool) -> Value:
    geometry, face, mark = c.subject.geometry, lug.faces[side.axis], "_par" * is_parallel
    distance = lug.distance(geometry, side) + is_parallel * lug.size[side.axis] / 2
    meaning = "from the lug's centre" if is_parallel else "from the lug's face"
    beside = [lug.distance(geometry, other) for other in side.neighbours]
    c_a1 = in_narrow_member(c, c.given(f"c_a1{mark}", distance, "mm", meaning), beside, 0.0, mark)
    keep_clear(c, 3 * c_a1.number, side.neighbours)
    c_a2 = c.given("c_a2", min(beside), "mm", "from the lug's side to the nearer side edge")
    c_a3 = c.given("c_a3", max(beside), "mm", "to the farther one")
    b_sl = c.given("b_sl", face.breadth, "mm", "width of the lug")
    h_ef_sl = c.given("h_ef_sl", face.depth, "mm", "depth over which it bears")
    width = least(c_a2, 1.5 * c_a1) + b_sl + least(c_a3, 1.5 * c_a1)
    A_Vc = width * least(h_ef_sl + 1.5 * c_a1, c.value("h")) - b_sl * h_ef_sl
    A_Vc = c.let(f"A_Vc{mark}", A_Vc, "mm²", "17.11.3.1.1")
    V_b = c.let(f"V_b{mark}", basic_shear(c, 9, c_a1), "kN", "Eq. (17.7.2.2.1b)")
    straight = body_strength(c, c_a1, A_Vc, V_b, mark)
    if is_parallel:
        return c.let("V_cb_par", 2 * straight, "kN", "17.11.3.2")
    psi_ed = c.let("psi_ed_V", edge_factor(c_a2, 1.5 * c_a1), "", "17.7.2.4")
    return c.let("V_cb_perp", straight * psi_ed, "kN", "17.11.3.1")


def edges(fastening: Fastening) -> list[dict[str, str]]:
    return [{"edge": name} for name in fastening.geometry.edges if fastening.key] or [{}]


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="key.edge",
        method=METHOD,
        title="Concrete breakout of the shear lug",
        clause="ACI 318-19, 17.11.3",
        run=breakout,
        repeat=edges,
    )
