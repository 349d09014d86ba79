"""Steel resistances and their partial factors (4.4, 7.2.1.3 and 7.2.2.3)."""

from collections.abc import Callable
from typing import Literal, TypeAlias

from anchorcalc import PI, AnchorContext, Value, choose, greatest, least, sqrt

Action: TypeAlias = Literal["N", "V"]
_Factors: TypeAlias = Callable[[str], Value]

TENSION_SYMBOLS = ("N_Rk_s", "gamma_Ms_N", "N_Rd_s")


def plain_tension(c: AnchorContext) -> Value:
    return c.value("A_s") * c.value("f_uk")


def plain_shear(c: AnchorContext) -> Value:
    """Formula (7.34)."""
    return c.value("k6") * c.value("A_s") * c.value("f_uk")


def plain_bending(c: AnchorContext) -> Value:
    return 1.2 * section_modulus(c) * c.value("f_uk")


def stressed_diameter(c: AnchorContext) -> Value:
    return c.let("d_s", sqrt(4 * c.value("A_s") / PI), "mm")


def section_modulus(c: AnchorContext) -> Value:
    return c.let("W_el", PI * stressed_diameter(c) ** 3 / 32, "mm³")


def tension_resistance(c: AnchorContext) -> Value:
    """N_Rd,s of one anchor."""
    return c.let("N_Rd_s", design_value(c, "N_Rk_s", "N"), "kN", "7.2.1.3")


def design_value(c: AnchorContext, characteristic: str, action: Action) -> Value:
    """A steel resistance over its partial factor, or else the maker's own design value."""
    printed = characteristic.replace("_Rk_", "_Rd_")
    if c.has(characteristic) or not c.has(printed):
        return c.value(characteristic) / partial_factor(c, action)
    R_d = c.product_value(printed, f"{printed}_maker")
    if _as_assessed(c, action):
        return R_d
    # The maker's value holds the recommended factor. An annex may lower it, never raise it.
    floor = f"gamma_Ms_{action}_min"
    ratios = [_recommended(c)(floor) / c.national(floor)]
    if action == "N":
        ratios += [_recommended(c)("k_Ms_N") / c.national("k_Ms_N")]
    else:
        high = _recommended(c)("gamma_Ms_V_high") / c.national("gamma_Ms_V_high")
        ratios += [choose(_is_mild(c), 1, high) if _has_strengths(c) else high]
    return R_d * least(1, *ratios)


def partial_factor(c: AnchorContext, action: Action) -> Value:
    """γ_Ms in tension or in shear, for the annex and the situation."""
    symbol = f"gamma_Ms_{action}"
    return c.let(symbol, lambda: assessed_factor(c, action, symbol), clause="Table 4.1")


def assessed_factor(c: AnchorContext, action: Action, name: str) -> Value:
    """γ_Ms from the product's value `name`, or else from the steel's strengths."""
    if name not in c.product.data and _has_strengths(c):
        return _by_strength(c, action, c.national)
    assessed = c.product_value(name, f"gamma_Ms_{action}_maker")
    if _as_assessed(c, action):
        return assessed
    return greatest(_for_steel(c, action, assessed), _as_implied(c, action, assessed))


def _for_steel(c: AnchorContext, action: Action, assessed: Value) -> Value:
    """Only the strengths can show that an annex or a situation allows less than is assessed."""
    if not _has_strengths(c):
        return greatest(assessed, c.national(f"gamma_Ms_{action}_min"))
    own, recommended = (_by_strength(c, action, f) for f in (c.national, _recommended(c)))
    return greatest(own, assessed * least(own / recommended, 1))


def _as_implied(c: AnchorContext, action: Action, assessed: Value) -> Value:
    """For the steel that an assessed factor implies, which may be a sleeve's and not the bolt's."""
    if action == "N":
        return assessed * c.national("k_Ms_N") / _recommended(c)("k_Ms_N")
    high = _recommended(c)("gamma_Ms_V_high")
    is_high = assessed >= high
    if _has_strengths(c):  # a mild steel with a low yield reaches that factor too
        is_high = is_high & (_by_strength(c, action, _recommended(c)) < high)
    return choose(is_high, c.national("gamma_Ms_V_high"), 1)


def _by_strength(c: AnchorContext, action: Action, factor: _Factors) -> Value:
    f_uk, f_yk = c.value("f_uk"), c.value("f_yk")
    if action == "N":
        return greatest(factor("k_Ms_N") * f_uk / f_yk, factor("gamma_Ms_N_min"))
    mild = greatest(f_uk / f_yk, factor("gamma_Ms_V_min"))
    return choose(_is_mild(c), mild, factor("gamma_Ms_V_high"))


def _is_mild(c: AnchorContext) -> Value:
    f_uk, f_yk = c.value("f_uk"), c.value("f_yk")
    return (f_uk <= 800) & (f_yk / f_uk <= 0.8)


def _has_strengths(c: AnchorContext) -> bool:
    return c.has("f_uk") and c.has("f_yk")


def _recommended(c: AnchorContext) -> _Factors:
    """The factors that an assessment's own partial factors are based on."""
    return lambda name: c.national(name, annex="recommended", table="persistent")


def _as_assessed(c: AnchorContext, action: Action) -> bool:
    names = {"N": ("k_Ms_N", "gamma_Ms_N_min"), "V": ("gamma_Ms_V_min", "gamma_Ms_V_high")}
    aside = c.aside()
    return all(aside.national(n).number == _recommended(aside)(n).number for n in names[action])
