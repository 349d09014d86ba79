"""How each check is made in an earthquake (EN 1992-4, C.5)."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from anchorcalc import AnchorContext, Message, Rule, State, Value, choose, greatest, least

from .... import shear_key
from ...formulas import cast_in
from ...formulas.concrete import neighbour_distance
from ...formulas.pullout import assessed_pullout
from ...formulas.stand_off import has_lever_arm, stands_off
from ...formulas.steel import Action, assessed_factor
from ..common import METHOD
from .section import seismic

#: Table C.3: α_eq for one anchor, and for a group.
_UNREDUCED, _USUAL, _CONE = (1.0, 1.0), (1.0, 0.85), (0.85, 0.75)
#: By check: its design resistance, the direction in which that acts, and α_eq.
_MODES: dict[str, tuple[str, Action, tuple[float, float]]] = {
    "tension.steel": ("N_Rd_s", "N", _UNREDUCED),
    "tension.pullout": ("N_Rd_p", "N", _USUAL),
    "tension.bond": ("N_Rd_p", "N", _USUAL),
    "tension.cone": ("N_Rd_c", "N", _CONE),
    "tension.splitting": ("N_Rd_sp", "N", _USUAL),
    "tension.blowout": ("N_Rd_cb", "N", _USUAL),
    "shear.steel": ("V_Rd_s", "V", _USUAL),
    "shear.pryout": ("V_Rd_cp", "V", _CONE),
    "shear.edge": ("V_Rd_c", "V", _USUAL),
}
#: The same for supplementary bars: their steel, their anchorage and the concrete at their ends.
_BARS: dict[str, tuple[Action, dict[str, tuple[float, float]]]] = {
    "reinforcement.tension": ("N", {"N_Rd_re": _UNREDUCED, "N_Rd_a": _CONE, "N_Rd_c": _CONE}),
    "reinforcement.shear": ("V", {"N_Rd_re": _UNREDUCED, "N_Rd_a": _CONE, "V_Rd_c": _USUAL}),
}
#: A key has no gap. Its concrete takes the α_eq of a group of anchors, by our own rule.
_KEY = {"key.edge": {"V_Rd_c": _USUAL[1]}, "key.bars": {"V_Rd_c": _USUAL[1], "N_Rd_a": _CONE[1]}}
_STAND_OFF = "EN 1992-4 does not cover a plate on nuts or on grout from 0.5·d in an earthquake"


def rules(C: str) -> Iterator[Rule]:
    rule = partial(Rule, method=METHOD, situation=f"seismic-{C}", clause="C.5")

    def of_category(function: Callable[..., Any], **more: Any) -> Callable[[AnchorContext], Any]:
        return partial(function, C=C, **more)

    for check, (symbol, action, alpha_eq) in _MODES.items():
        reduced = partial(_reduce_for_anchor, C=C, action=action, alpha_eq=alpha_eq)
        yield rule(check=check, adjust={symbol: reduced})
    for check, (action, factors) in _BARS.items():
        each = {s: partial(reduce, C=C, action=action, alpha_eq=f) for s, f in factors.items()}
        yield rule(check=check, adjust=each)
    yield rule(check="interaction.concrete", adjust={"k11": lambda c, k11: least(k11, 2 / 3)})
    yield rule(check=("plate.bearing", "plate.bending", "plate.holes", "plate.ribs", "weld"))
    yield rule(check="tension.steel", replace={"N_Rk_s": lambda c: c.value(f"{C}.N_Rk_s")})
    yield rule(
        check=("tension.steel", "seismic.ductility"),
        replace={"gamma_Ms_N": of_category(_steel_factor, action="N")},
    )
    yield rule(
        check="shear.steel",
        replace={
            "V_Rk_s": lambda c: c.value(_for_holes(c, f"{C}.V_Rk_s")),
            "gamma_Ms_V": of_category(_steel_factor, action="V"),
        },
    )
    yield rule(
        check="tension.pullout",
        before=of_category(_pullout_may_not_decide),
        replace={"N_Rk_p": of_category(_for_class, name="N_Rk_p")},
    )
    yield rule(
        check=("tension.bond", "shear.pryout"),
        replace={"tau_Rk": of_category(_for_class, name="tau_Rk")},
    )
    yield rule(
        check=("interaction.steel", "interaction.concrete"),
        clause="Formula (C.9)",
        replace={"beta_NV": _linear},
    )
    yield rule(check="scope", before=_scope)
    yield rule(check=("shear.friction", "key.bearing", *shear_key.STEEL_CHECKS))
    for check, alphas in _KEY.items():
        of_key = {symbol: partial(_reduce_for_key, alpha_eq=f) for symbol, f in alphas.items()}
        yield rule(check=check, clause="as C.5 for a group", adjust=of_key)
    yield rule(
        check="shear.bending",
        before=lambda c: c.not_verified(c.forces.has_shear & has_lever_arm(c).number, _STAND_OFF),
    )
    yield rule(
        check="compression.steel", before=lambda c: c.not_verified(c.forces.N < 0, _STAND_OFF)
    )


def _reduce_for_anchor(
    c: AnchorContext, R_d: Value, *, C: str, action: Action, alpha_eq: tuple[float, float]
) -> Value:
    has_head = alpha_eq == _CONE and c.product.get("type") == "headed"
    return reduce(c, R_d, C=C, action=action, alpha_eq=_USUAL if has_head else alpha_eq)


def reduce(
    c: AnchorContext, R_d: Value, *, C: str, action: Action, alpha_eq: tuple[float, float]
) -> Value:
    """R_d,eq = α_gap·α_eq·R_d, and less if the displacement is limited."""
    group = c.forces.tensioned if action == "N" else c.subject.all_anchors
    n = c.given("n_eq", group.count, "", "number of anchors that carry this load")
    is_group = n > 1
    if c.subject.geometry.neighbours:  # with which it shares its concrete, as in a group
        is_group |= neighbour_distance(c) < _shared_within(c)
    factor = c.let("alpha_eq", choose(is_group, alpha_eq[1], alpha_eq[0]), clause="Table C.3")
    if action == "V":
        alpha_gap = 0.5 if c.subject.plate.has_play else 1.0
        factor = c.let("alpha_gap", alpha_gap, clause="C.5") * factor
    if C == "C2" and (limit := getattr(seismic(c), f"delta_{action}_req")):
        allowed = c.given(f"delta_{action}_req", limit, "mm", "displacement allowed")
        assessed = c.value(_for_holes(c, f"{C}.delta_{action}"))
        factor *= c.let("k_delta", least(allowed / assessed, 1), clause="C.6")
    return factor * R_d


def _shared_within(c: AnchorContext) -> Value:
    """Edge failure and splitting may reach farther than the cone."""
    reach = c.value("s_cr_N")
    if (c_1 := c.recorded("c_1")) is not None:
        reach = greatest(reach, 3 * c_1)
    if (s_cr_sp := c.recorded("s_cr_sp")) is not None:
        reach = greatest(reach, s_cr_sp)
    return reach


def _reduce_for_key(c: AnchorContext, R_d: Value, *, alpha_eq: float) -> Value:
    return c.let("alpha_eq", alpha_eq, clause="anchorcalc's own rule for a key") * R_d


def _for_holes(c: AnchorContext, name: str) -> str:
    """A maker may have assessed better values with the gap filled."""
    filled = f"{name}_filled"
    return name if c.subject.plate.has_play or not c.has(filled) else filled


def _steel_factor(c: AnchorContext, C: str, action: Action) -> Value:
    static = f"gamma_Ms_{action}"
    return assessed_factor(c, action, f"{C}.{static}" if c.has(f"{C}.{static}") else static)


def _for_class(c: AnchorContext, C: str, name: str) -> Value:
    if cast_in.takes_static_values(c) and f"{C}.{name}" not in c.product.data:
        return assessed_pullout(c)
    return c.value(f"{C}.psi_c") * c.value(f"{C}.{name}")


def _pullout_may_not_decide(c: AnchorContext, C: str) -> None:
    reason = Message("the assessment gives pull-out as not decisive in category {C}", C=C)
    c.not_required(c.product.get(f"{C}.N_Rk_p") is State.NOT_DECISIVE, reason)


def _linear(c: AnchorContext) -> Value:
    beta_N, beta_V = c.recorded("beta_N"), c.recorded("beta_V")
    assert beta_N is not None
    assert beta_V is not None
    return beta_N + beta_V


def _scope(c: AnchorContext) -> None:
    if stands_off(c):
        c.unsure(has_lever_arm(c) | (c.value("t_grout") >= 0.5 * c.value("d")), _STAND_OFF)
    c.assume("the anchors are outside plastic hinges, and their nuts are secured against loosening")
    oversize = c.forces.has_shear & (c.subject.plate.holes == "oversize")
    c.unsure(oversize, "no factor alpha_gap is known for oversize holes: fill them")
    if c.subject.plate.has_play:
        critical = "a structural element" if seismic(c).is_structural else "any critical use"
        c.warn(
            Message(
                "Seismic shear acts through clearance holes: fill them for {critical}.",
                critical=critical,
            ),
            c.forces.has_shear,
        )
