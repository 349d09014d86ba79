"""The strengths that AISC 360 gives a plate, its ribs, its welds and the concrete under it."""

import numpy as np

from anchorcalc import (
    AnchorContext,
    Key,
    Message,
    Numbers,
    Outcome,
    Value,
    bare,
    greatest,
    least,
    sqrt,
    with_unit,
)
from anchorcalc_plugins.codes.steelwork.bearing import spreads
from anchorcalc_plugins.codes.steelwork.code import SteelCode
from anchorcalc_plugins.codes.steelwork.welds import at_worst_place

#: In mm, that of a fillet with legs of 1/8 in. This floor is our own.
_LEAST_THROAT = 25.4 / 8 / 2**0.5


def bearing_strength(c: AnchorContext) -> Value:
    """f_p,max. The frustum under the plate spreads by 2 in 1, on each side."""
    phi_c = c.let("phi_c", 0.65, clause="AISC 360, J8")
    k_A = c.let("k_A", least(2, *spreads(c, 4 * c.value("h"))), clause="√(A_2/A_1), AISC 360, J8")
    f_c = c.product_value("f_ck", "f_c_prime")
    f_p = phi_c * 0.85 * f_c * k_A
    if c.subject.plate.grout:
        f_p = least(f_p, phi_c * 0.85 * _grout_strength(c, f_c))
    return c.let("f_p_max", f_p, "N/mm²", "AISC 360, J8")


def _grout_strength(c: AnchorContext, f_c: Value) -> Value:
    if (given := c.subject.plate.grout_strength) is not None:
        return c.given("f_g", given, "N/mm²", "strength of the grout")
    text = "{key} is not given: the grout must be specified to twice the concrete's strength"
    c.assume(Message(text, key=Key("plate.grout_strength")))
    return 2 * f_c


def _yield_strength(c: AnchorContext) -> Value:
    return c.let("phi_F_y", c.let("phi_b", 0.9, clause="AISC 360, F1") * c.value("f_y"), "N/mm²")


def _strip(c: AnchorContext) -> Value:
    width = c.value("t_fix") * sqrt(_yield_strength(c) / (3 * bearing_strength(c)))
    return c.let("c", width, "mm", "the cantilever that stays elastic under that pressure")


def _rib_slenderness(c: AnchorContext) -> Value:
    E = c.let("E", with_unit(29e6, "psi"), "N/mm²")
    return c.let(
        "c_t_max", 0.45 * sqrt(E / c.value("f_y")), "", "AISC 360, Table B4.1a; unconfirmed"
    )


def _warn_of_prying(c: AnchorContext, m: Value, l_eff: Value) -> None:
    text = "A rigid plate is assumed, with no prying: leave {model} out to have that found."
    c.warn(Message(text, model=Key("plate.model")), c.forces.N > 0)


def _verify_fillets(
    c: AnchorContext,
    forces: tuple[Numbers, ...],
    throat: float | None,
    key: str,
    run: float,
    f_y: float,
) -> Outcome:
    """With no gain for the direction of the force."""
    c.assume("the welds are made with E70 electrodes")
    c.leave_unchecked("The least sizes of welds, and the base metal at them (AISC 360, J2 and J4).")
    f_n, f_t, f_l = at_worst_place(c, forces, lambda *parts: sum(part**2 for part in parts))
    r_u = c.let("r_u", sqrt(f_n**2 + f_t**2 + f_l**2), "N/mm")
    F_EXX = c.let("F_EXX", with_unit(70_000, "psi"), "N/mm²", "E70")
    phi_F_nw = c.let("phi_F_nw", 0.75 * 0.6 * F_EXX, "N/mm²", "AISC 360, J2.4")
    least_throat = c.given("a_min", _LEAST_THROAT, "mm", "throat of the smallest fillet")
    a_req = c.let("a_req", greatest(r_u / phi_F_nw, least_throat), "mm", "the throat needed")
    w_req = c.let("w_req", sqrt(2) * a_req, "mm", "its leg")
    if throat is None:
        sixteenths = np.ceil(np.round(16 * bare(w_req, "in").number, 6))
        D = c.given("D", sixteenths, "", "the leg needed in sixteenths of an inch, rounded up")
        c.let("a_D", with_unit(D / 16, "in") / sqrt(2), "mm")
        reason = "{key} is not given: it needs legs of {{D}}/16 in, which is a throat of {{a_D}}"
        return c.advise(a_req, Message(reason, key=Key(key)))
    a = c.given("a", throat, "mm", "throat of the fillets")
    c.assume(
        Message("{key} is the throat of the fillet, which is 0.707 times its leg", key=Key(key))
    )
    c.fails(a < 0.99 * least_throat, "a throat of {a} is less than {a_min}")
    c.fails(run < 4 * 2**0.5 * throat, "a run shorter than four legs is not counted on")
    return c.verify(c.let("f_u_w", r_u / a, "N/mm²"), phi_F_nw)


AISC = SteelCode(
    yield_strength=_yield_strength,
    strip=_strip,
    rib_strength=_yield_strength,
    rib_slenderness=_rib_slenderness,
    verify_fillets=_verify_fillets,
    least_throat=_LEAST_THROAT,
    warn_of_prying=_warn_of_prying,
)
