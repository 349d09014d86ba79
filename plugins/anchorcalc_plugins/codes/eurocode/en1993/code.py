"""The strengths that EN 1993 gives a plate and its ribs."""

from anchorcalc import AnchorContext, Key, Message, Value, sqrt
from anchorcalc_plugins.codes.steelwork.code import SteelCode

from .fillets import LEAST_THROAT, verify_fillets
from .grades import plate_yield
from .joint import strip


def _yield_strength(c: AnchorContext, thickness: float | None = None) -> Value:
    return c.let("f_yd", plate_yield(c, thickness) / c.national("gamma_M0"), "N/mm²")


def _rib_strength(c: AnchorContext) -> Value:
    return _yield_strength(c, c.subject.ribs[0].thickness)


def _rib_slenderness(c: AnchorContext) -> Value:
    return c.let("c_t_max", 14 * sqrt(235 / c.value("f_y")), "", "EN 1993-1-1, Table 5.2")


def _warn_of_prying(c: AnchorContext, m: Value, l_eff: Value) -> None:
    t, clause = c.value("t_fix"), "EN 1993-1-8, Table 6.2"
    A_s = c.given("A_s", c.subject.A_s, "mm²", "cross-section of the anchor")
    L_b = c.let("L_b", 8 * c.value("d") + c.value("t_grout") + t, "mm", "EN 1993-1-8, 6.2.6.12")
    L_b_min = c.let(
        "L_b_min",
        8.8 * m**3 * A_s / (l_eff * t**3),
        "mm",
        Message("no prying, {clause}", clause=clause),
    )
    c.warn(
        Message(
            "The plate is thin enough for prying, which the forces on the anchors leave "
            "out: thicken it, or leave {model} out to have them found.",
            model=Key("plate.model"),
        ),
        (L_b <= L_b_min).number & (c.forces.N > 0),
    )


EN1993 = SteelCode(
    yield_strength=_yield_strength,
    strip=strip,
    rib_strength=_rib_strength,
    rib_slenderness=_rib_slenderness,
    verify_fillets=verify_fillets,
    least_throat=LEAST_THROAT,
    warn_of_prying=_warn_of_prying,
)
