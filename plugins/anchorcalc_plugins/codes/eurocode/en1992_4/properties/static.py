"""The resistances and factors of an anchor under static loads."""

from collections.abc import Callable, Iterator
from typing import Any

from anchorcalc import AnchorContext, Message, Number, Operand, Property, choose, hookimpl
from anchorcalc_plugins.fastenings.anchors.properties import (
    BOND,
    FORCE,
    LENGTH,
    MOMENT,
    PARTIAL_FACTOR,
    asked,
    higher,
    lower,
)

from ..formulas import cast_in, steel

#: By a value in an earthquake or a fire, the ways to the static one in cracked concrete.
STATIC = {
    "N_Rk_s": ("N_Rk_s", "gamma_Ms_N * N_Rd_s", "1.4 * N_Rd_s", "A_s * f_uk"),
    "V_Rk_s": (
        "V_Rk_s",
        "gamma_Ms_V * V_Rd_s",
        "1.25 * V_Rd_s",
        "k6 * A_s * f_uk",
        "0.5 * A_s * f_uk",
    ),
    "M_Rk_s": ("M_Rk_s", "gamma_Ms_V * M_Rd_s", "1.25 * M_Rd_s"),
    "N_Rk_p": ("N_Rk_p_cr", "N_Rk_p_ucr"),
    "tau_Rk": ("tau_Rk_cr", "tau_Rk_ucr"),
}


def below_static(id: str, meaning: str, holds: Any, name: str = "", **more: Any) -> Property:
    """A resistance in an earthquake or a fire, with the `name` of its static counterpart."""
    name = name or id.partition(".")[2]
    return lower(id, meaning, holds, at_most=STATIC[name], **more)


def _by_type(headed: float, others: float | None) -> Callable[[AnchorContext], float | None]:
    return lambda c: headed if c.product.get("type") == "headed" else others


def _from_strength(formula: Callable[[AnchorContext], Operand]) -> Any:
    """Without a strength, it is the resistance itself that the user should be asked for."""
    return lambda c: formula(c) if c.has("f_uk") and c.has("A_s") else None


def class_factor_if_unknown(c: AnchorContext) -> Operand:
    # Below C20/25 a factor of 1 would flatter, so the steepest law of any product stands.
    return 1.0 if c.subject.concrete.strength >= 20 else c.value("f_ck") / 20


def _pryout_factor(c: AnchorContext) -> Operand:
    return choose(c.value("h_ef") >= 60, 2, 1) if cast_in.is_standard_part(c.product) else 1.0


def _steel() -> Iterator[Property]:
    for id, what, holds, formula, gamma in (
        ("N", "tension", FORCE, steel.plain_tension, "gamma_Ms_N"),
        ("V", "shear, before k7", FORCE, steel.plain_shear, "gamma_Ms_V"),
        ("M", "bending", MOMENT, steel.plain_bending, "gamma_Ms_V"),
    ):
        follows = {"A_s": 1.5 if id == "M" else 1, "f_uk": 1, **({"k6": 1} if id == "V" else {})}
        yield lower(
            f"{id}_Rk_s",
            Message("steel resistance in {what}", what=what),
            holds,
            default=_from_strength(formula),
            clause="EN 1992-4, 7.2.1.3 and 7.2.2.3",
            replaces=(f"{id}_Rd_s",),
            follows=follows,
            hint={"N": asked(13), "V": asked(15)}.get(id),
        )
        yield lower(
            f"{id}_Rd_s",
            Message("design steel resistance in {what}", what=what),
            holds,
            replaces=(f"{id}_Rk_s",),
            follows={**follows, gamma: -1},
        )
    for id, what, order in ("N", "tension", 14), ("V", "shear", 16):
        meaning = Message("partial factor for steel in {what}", what=what)
        follows = {"f_uk": 1, "f_yk": -1}
        yield higher(f"gamma_Ms_{id}", meaning, PARTIAL_FACTOR, follows=follows, hint=asked(order))
    yield lower(
        "k6",
        "shear strength as a share of the tensile strength",
        Number("", 0.1, 0.6),
        default=lambda c: choose(c.value("f_uk") <= 500, 0.6, 0.5),
        clause="EN 1992-4, 7.2.2.3",
    )
    yield lower(
        "k7",
        "ductility factor for a group in shear",
        Number("", 0.5, 1),
        default=0.8,
        hint=asked(17),
    )


def _concrete() -> Iterator[Property]:
    for state, concrete, headed, others in (
        ("cr", "cracked", 8.9, 7.7),
        ("ucr", "uncracked", 12.7, 11),
    ):
        meaning: str = Message("in {concrete} C20/25", concrete=concrete)
        N_p, tau, k = ((f"{name}_ucr",) * (state == "cr") for name in ("N_Rk_p", "tau_Rk", "k"))
        yield lower(
            f"N_Rk_p_{state}",
            Message("pull-out resistance {meaning}", meaning=meaning),
            FORCE,
            may_not_decide=True,
            at_most=N_p,
            hint=asked(30, "mechanical"),
        )
        yield lower(
            f"tau_Rk_{state}",
            Message("bond strength {meaning}", meaning=meaning),
            BOND,
            at_most=tau,
            hint=asked(33, "bonded"),
        )
        yield lower(
            f"k_{state}",
            Message("cone factor in {concrete} concrete", concrete=concrete),
            Number("", 3, 24 if state == "cr" else 15),  # inch-pound reports have a k_cr too
            default=_by_type(headed, others),
            at_most=k,
            hint=asked(
                51, "adhesive", "torque-controlled", "displacement-controlled", "undercut", "screw"
            )
            if state == "cr"
            else None,
            clause="EN 1992-4, 7.2.1.4",
        )
    class_factor = Number("", 0.3, 4.5)
    meaning = "factor on pull-out and bond for the concrete class"
    yield lower(
        "psi_c",
        meaning,
        class_factor,
        default=class_factor_if_unknown,
        by_class=True,
        hint=asked(32, "mechanical", "bonded"),
    )
    meaning = "factor on splitting for the concrete class"
    yield lower(
        "psi_c_sp", meaning, class_factor, default="psi_c", by_class=True, follows={"psi_c": 1}
    )
    meaning = "share of the bond strength that may be sustained"
    yield lower(
        "psi0_sus",
        meaning,
        Number("", 0.1, 1),
        default=0.6,
        clause="EN 1992-4, 7.2.1.6",
        hint=asked(34, "bonded"),
    )
    meaning = "installation safety factor"
    yield higher(
        "gamma_inst", meaning, Number("", 1, 2), default=_by_type(1.0, None), hint=asked(50)
    )
    yield lower("k8", "pry-out factor", Number("", 0.5, 5), default=_pryout_factor, hint=asked(51))
    meaning = "exponent of the interaction, with bars for only one of tension and shear"
    yield lower("k11", meaning, Number("", 0.5, 2), default=2 / 3, clause="EN 1992-4, 7.2.3.2")
    meaning = "spacing from which cones do not overlap"
    yield higher("s_cr_N", meaning, LENGTH, default="3 * h_ef", clause="EN 1992-4, 7.2.1.4")
    yield lower("l_f", "length that bears in shear", LENGTH, default="h_ef")
    yield lower(
        "N_Rk_sp",
        "splitting resistance in uncracked C20/25",
        FORCE,
        follows=dict.fromkeys(("k_ucr", "tau_Rk_ucr", "N_Rk_p_ucr"), 1),
    )
    meaning = "edge distance from which there is no splitting"
    yield higher("c_cr_sp", meaning, LENGTH, replaces=("s_cr_sp", "h_min_sp"), hint=asked(52))
    yield higher("s_cr_sp", "characteristic spacing for splitting", LENGTH, default="2 * c_cr_sp")
    yield higher("h_min_sp", "thickness for which c_cr_sp holds", LENGTH, default="h_min")


@hookimpl
def anchorcalc_properties() -> Iterator[Property]:
    yield from _steel()
    yield from _concrete()
