"""The plate where it holds the moment of a key."""

from collections.abc import Iterator

from anchorcalc import AnchorContext, Check, Outcome, hookimpl

from ..en1993.code import EN1993
from .actions import in_both_axes, key_check, key_of, moments, on_key, with_torsion


def plate(c: AnchorContext) -> Outcome:
    """It yields along all four sides of the key, whatever stands on it."""
    key, t = key_of(c), c.value("t_fix")
    c.not_required(~on_key(c).any(axis=0), "there is no shear")
    if key.section.shape == "flat":
        c.unsure(t < min(key.size), "a flat key must be no thicker than the plate of {t_fix}")
    M = moments(c, with_torsion(c))
    u = c.given("u", 2 * sum(key.size), "mm", "length round the key")
    f_yd = EN1993.yield_strength(c)
    M_pl_Rd = c.let("M_pl_Rd", u * t**2 / 4 * f_yd, "kNm")
    return in_both_axes(c, "M", "kNm", M, (M_pl_Rd, M_pl_Rd))


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield key_check(
        plate,
        id="key.plate",
        title="The plate at the shear key",
        clause="anchorcalc's own rule",
        symbols="f_yd",
    )
