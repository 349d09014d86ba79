"""The plate where it holds the moment of a key."""

from collections.abc import Iterator

from anchorcalc import AnchorContext, Check, Outcome, hookimpl
from anchorcalc_plugins.codes.steelwork.key import hinge_lengths

from ..en1993.code import EN1993
from .actions import in_both_axes, key_check, key_of, moments, on_key, with_torsion


def plate(c: AnchorContext) -> Outcome:
    """It yields along the sides of the key, whatever stands on it."""
    key, t = key_of(c), c.value("t_fix")
    c.not_required(~on_key(c).any(axis=0), "there is no shear")
    if key.section.shape == "flat":
        c.unsure(t < min(key.size), "a flat key must be no thicker than the plate of {t_fix}")
    M = moments(c, with_torsion(c))
    m_pl_Rd = c.let("m_pl_Rd", t**2 / 4 * EN1993.yield_strength(c), "kN")
    u_x, u_y = hinge_lengths(c)
    M_pl_Rd = c.let("M_pl_Rd_x", u_x * m_pl_Rd, "kNm"), c.let("M_pl_Rd_y", u_y * m_pl_Rd, "kNm")
    return in_both_axes(c, "M", "kNm", M, M_pl_Rd)


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield key_check(
        plate,
        id="key.plate",
        title="The plate at the shear key",
        clause="anchorcalc's own rule",
        symbols="f_yd",
    )
