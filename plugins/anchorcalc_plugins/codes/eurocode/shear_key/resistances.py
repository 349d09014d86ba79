"""A key against its shears: the concrete that it bears on, and its steel as a cantilever."""

from anchorcalc import AnchorContext, Message, Outcome, Value, choose, least, sqrt
from anchorcalc_plugins.codes.steelwork.key import dimensions, moduli, shear_areas

from .. import strengths
from ..en1993.grades import at_thickness
from .actions import Pair, in_both_axes, key_of, moments

#: SCI P398: the least depth of a section in mm, and the greatest slenderness of its flanges.
_LEAST_DEPTH, _MOST_SLENDER = 60, 20


def bearing(c: AnchorContext, V: Pair) -> Outcome:
    key, f_ck = key_of(c), c.value("f_ck")
    if (grout := c.subject.plate.grout_strength) is not None:
        f_ck = least(f_ck, c.given("f_g", grout, "N/mm²", "strength of the grout"))
    f_cd = strengths.compressive(
        c.national("alpha_cc", table="concrete"), f_ck, c.national("rebar_gamma_c")
    )
    f_cd = c.let("f_cd", f_cd, "N/mm²", "EN 1992-1-1, (3.15)")
    if key.section.shape == "I":
        reason = Message("a section must reach more than {least:g mm} deep", least=_LEAST_DEPTH)
        c.unsure(key.given.depth <= _LEAST_DEPTH, reason)
    limits = []
    for name, face in zip("xy", key.faces, strict=True):
        b = c.given(f"b_{name}", face.width, "mm", Message("width that bears along {x}", x=name))
        d = c.given(f"d_{name}", face.depth, "mm", Message("depth that bears along {x}", x=name))
        limits.append(c.let(f"V_Rd_{name}", b * d * f_cd, "kN"))
    return in_both_axes(c, "V", "kN", V, (limits[0], limits[1]))


def shear(c: AnchorContext, V: Pair) -> Outcome:
    return in_both_axes(c, "V", "kN", V, _plastic_shears(c))


def bending(c: AnchorContext, V: Pair) -> Outcome:
    """Steel that takes more than half its shear resistance has less left for bending."""
    key, M, f_yd = key_of(c), moments(c, V), _yield_strength(c)
    if key.section.shape != "flat":
        is_slender = max(_outstands(c)) > _MOST_SLENDER * key.section.wall
        c.unsure(
            is_slender, Message("a flange is over {n} times as wide as thick", n=_MOST_SLENDER)
        )
    shares = [force / limit for force, limit in zip(V, _plastic_shears(c), strict=True)]
    limits = []
    for axis, (name, W) in enumerate(zip("xy", moduli(c), strict=True)):
        in_flanges = {"I": shares[key.twist_axis], "box": shares[1 - axis]}
        beta = in_flanges.get(key.section.shape, shares[0] + shares[1])
        beta = c.let(f"beta_V{name}", beta, clause="shear in the steel that bends")
        rho = choose(beta > 0.5, (2 * beta - 1) ** 2, 0)
        rho = c.let(f"rho_{name}", least(rho, 0.99), clause="EN 1993-1-1, 6.2.8")
        limits.append(c.let(f"M_Rd_{name}", (1 - rho) * c.let(f"W_{name}", W, "mm³") * f_yd, "kNm"))
    if key.section.shape == "I":
        _, h, t_f, _ = dimensions(c)
        c.let("F_f_Ed", M[key.strong_axis] / (h - t_f), "kN", "force in a flange")
    return in_both_axes(c, "M", "kNm", M, (limits[0], limits[1]))


def _yield_strength(c: AnchorContext) -> Value:
    key = key_of(c)
    f_y = c.given("f_y_key", key.given.f_y, "N/mm²", "yield strength of the key")
    f_y = at_thickness(c, f_y, key.section.wall, "shear_key.f_y")
    return c.let("f_yd", f_y / c.national("gamma_M0"), "N/mm²")


def _outstands(c: AnchorContext) -> tuple[float, ...]:
    section = key_of(c).section
    return section.size[:1] if section.shape == "I" else section.size


def _plastic_shears(c: AnchorContext) -> Pair:
    x, y = (
        c.let(
            f"V_pl_Rd_{name}",
            c.let(f"A_v_{name}", area, "mm²") * _yield_strength(c) / sqrt(3),
            "kN",
            "EN 1993-1-1, (6.18)",
        )
        for name, area in zip("xy", shear_areas(c, key_of(c).given.root_radius), strict=True)
    )
    return x, y
