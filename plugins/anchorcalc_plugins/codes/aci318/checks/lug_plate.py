"""The plate where it holds the moment of a shear lug."""

from collections.abc import Iterator

from anchorcalc import AnchorContext, Check, Outcome, hookimpl
from anchorcalc_plugins.codes.steelwork.key import hinge_lengths

from .. import METHOD
from ..aisc.code import AISC
from ..formulas.anchor import falls_short
from ..formulas.lug import loaded_lug, lug_moments


def plate(c: AnchorContext) -> Outcome:
    """It yields along the sides of the lug, whatever stands on it."""
    lug, t = loaded_lug(c), c.value("t_fix")
    if lug.section.shape == "flat":
        t_sl = c.given("t_sl", min(lug.size), "mm", "thickness of its walls")
        c.unsure(falls_short(t, t_sl), "a flat key must be no thicker than the plate of {t_fix}")
    M_x, M_y = lug_moments(c, lug)
    (u_x, u_y), M_u = hinge_lengths(c), c.let("M_u", M_x + M_y, "kNm")
    u = c.let("u", M_u / (M_x / u_x + M_y / u_y), "mm", "in the direction of the action")
    phi_M_n = c.let("phi_M_n", u * t**2 / 4 * AISC.yield_strength(c), "kNm")
    return c.verify(M_u, phi_M_n)


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="key.plate",
        method=METHOD,
        title="The plate at the shear lug",
        clause="anchorcalc's own rule",
        run=plate,
    )
