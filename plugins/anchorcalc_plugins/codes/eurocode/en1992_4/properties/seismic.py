"""The values of an anchor in each seismic performance category."""

from collections.abc import Callable, Iterator
from functools import partial

from anchorcalc import AnchorContext, Message, Number, Operand, Property, hookimpl, least
from anchorcalc_plugins.fastenings.anchors.properties import (
    BOND,
    FORCE,
    PARTIAL_FACTOR,
    higher,
    lower,
)

from ..formulas.cast_in import takes_static_values
from ..formulas.steel import plain_shear, plain_tension
from .static import below_static, class_factor_if_unknown

CATEGORIES = ("C1", "C2")
DISPLACEMENT = Number("mm", 0.01, 50)


def _class_factor(c: AnchorContext) -> Operand:
    """No gain from the class, and no more than a static factor that the design gives."""
    factor = class_factor_if_unknown(c)
    return least(factor, c.value("psi_c")) if c.product.is_typed("psi_c") else factor


def _untested(static: Callable[[AnchorContext], Operand]) -> Callable[..., Operand | None]:
    return lambda c: static(c) if takes_static_values(c) else None


@hookimpl
def anchorcalc_properties() -> Iterator[Property]:
    yield lower("A_5", "elongation of the steel at fracture", Number("%", 1, 60))
    yield lower("seismic_stand_off", "assessed for an earthquake on nuts or on grout", bool)
    steel = partial(below_static, holds=FORCE, follows={"A_s": 1, "f_uk": 1})
    for C in CATEGORIES:
        yield lower(f"{C}.approved", Message("assessed for category {C}", C=C), bool)
        yield steel(
            f"{C}.N_Rk_s",
            Message("steel resistance in tension, {C}", C=C),
            default=_untested(plain_tension),
        )
        yield steel(
            f"{C}.V_Rk_s",
            Message("steel resistance in shear, {C}, before alpha_gap", C=C),
            default=_untested(plain_shear),
        )
        meaning = Message("steel resistance in shear, {C}, filled holes", C=C)
        yield steel(f"{C}.V_Rk_s_filled", meaning, name="V_Rk_s")
        yield below_static(
            f"{C}.N_Rk_p", Message("pull-out resistance, {C}", C=C), FORCE, may_not_decide=True
        )
        yield below_static(f"{C}.tau_Rk", Message("bond strength, {C}", C=C), BOND)
        yield lower(
            f"{C}.psi_c",
            Message("factor on pull-out and bond for the concrete class, {C}", C=C),
            Number("", 0.3, 4.5),
            default=_class_factor,
            at_most=("psi_c", "1"),
            by_class=True,
        )
        for gamma, what in ("gamma_Ms_N", "tension"), ("gamma_Ms_V", "shear"):
            meaning = Message("partial factor for steel in {what}, {C}", what=what, C=C)
            yield higher(f"{C}.{gamma}", meaning, PARTIAL_FACTOR, follows={gamma: 1})
    yield higher("C2.delta_N", "displacement in tension at the damage limit", DISPLACEMENT)
    yield higher("C2.delta_V", "displacement in shear at the damage limit", DISPLACEMENT)
    yield higher("C2.delta_V_filled", "the same with filled holes", DISPLACEMENT)
