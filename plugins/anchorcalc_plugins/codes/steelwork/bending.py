"""The plate in bending. It must stay elastic for the forces on the anchors to hold."""

from functools import partial
from typing import TypeVar

import numpy as np

from anchorcalc import AnchorContext, Floats, Key, Message, Numbers, Outcome, Value, sqrt
from anchorcalc_plugins.mechanics.flexible_plate import FLEXIBLE
from anchorcalc_plugins.mechanics.flexible_plate.bent import Bent

from .bent import bent, is_beside_flexible
from .code import SteelCode
from .plate import (
    Cuts,
    cantilevers,
    cuts,
    hinges,
    in_plane,
    ribbed_cuts,
    ribbed_moduli,
    square_cuts,
    stands_beyond,
)

T = TypeVar("T", Floats, Value)


def bending(c: AnchorContext, code: SteelCode) -> Outcome:
    profile = c.subject.profile
    if FLEXIBLE[0] not in c.models:
        c.leave_unchecked("The plate's stiffness: it is taken as rigid, with no prying.")
    if profile is None:
        c.leave_unchecked(
            Message(
                "The plate's bending: give {profile} to have its thickness checked.",
                profile=Key("[profile]"),
            )
        )
        c.not_required(True, "no profile is given, so the plate's thickness is not checked")
    _rule_on_key(c)
    # Prying relieves a plate, and softer anchors pry less: so statics hold beside the model.
    if is_beside_flexible(c):
        return _by_statics(c, code, c.forces.N)
    if isinstance(plate := c.forces.bearing, Bent):
        ways = [partial(_as_it_bends, code=code, plate=plate)]
        if "rigid" not in c.models:
            ways += [partial(_by_statics, code=code, N=c.subject.solve(c.loads).N)]
        return c.worst(*ways)
    c.assume("the plate is rigid: plate.bending shows its strength, not its stiffness")
    if c.subject.ribs:
        c.assume("the ribs are not counted in the bending of the rigid plate")
        c.leave_unchecked("The ribs and their welds, under the rigid plate.")
    across = partial(_across_the_plate, N=c.forces.N)
    within = partial(_in_its_plane, N=c.forces.N, counts_ribs=False)
    statics = _at_anchors, across, _under_pressure, within
    return c.worst(*(partial(way, code=code) for way in statics))


def _rule_on_key(c: AnchorContext) -> None:
    """A key's moment enters through the profile. Beyond that, it bends the overhang as well."""
    key, profile, on_key = c.subject.key, c.subject.profile, c.forces.on_key
    if key and profile and on_key is not None and stands_beyond(profile, key.section.at):
        reason = "the shear key stands beyond the profile, where its moment bends the plate too"
        c.unsure(on_key.any(axis=0), reason)


def _as_it_bends(c: AnchorContext, code: SteelCode, plate: Bent) -> Outcome:
    found = bent(c, code)
    assert found is not None
    c.assume(
        "the plate bends on springs for its anchors and the concrete, by finite elements: "
        "that model is this program's own, and not the standard's"
    )
    if c.subject.plate.anchor_stiffness:
        c.warn("The anchors' stiffness is the user's: a higher one would raise their forces.")
    c.unsure(not plate.is_resolved, "the plate is too large for its thickness to be meshed")
    c.given("l_av", plate.averaging, "mm", "side of the square over which moments are averaged")
    for name, place in zip("xy", found.stress_at, strict=True):
        c.given(name, place, "mm", "where the stress peaks")
    moment = found.stress * c.value("t_fix").number ** 2 / 6
    return _stays_elastic(c, code, c.given("m_v", moment, "kN", "von Mises moment of the model"))


def _by_statics(c: AnchorContext, code: SteelCode, N: Numbers) -> Outcome:
    across = _with_ribs if c.subject.ribs else _across_the_plate
    return c.worst(*(partial(way, code=code, N=N) for way in (across, _in_its_plane)))


def _with_ribs(c: AnchorContext, code: SteelCode, N: Numbers) -> Outcome:
    """Plain statics, on the section of the plate with the ribs that each line cuts."""
    lines = ribbed_cuts(c.subject)
    moduli = ribbed_moduli(c.subject, lines)
    M_Ed, worst = _moment(c, lines, N, moduli)
    W = c.given("W_el", moduli[worst], "mm³", "of the plate and the ribs along that line")
    return c.verify(c.let("sigma_Ed", M_Ed / W, "N/mm²"), code.yield_strength(c))


def _at_anchors(c: AnchorContext, code: SteelCode) -> Outcome:
    forces, lines = abs(c.forces.N), hinges(c.subject)
    c.not_required(~forces.any(axis=0), "no force bends the plate")
    N_Ed = c.given("N_Ed", forces, "kN", "axial force of the governing anchor")
    m = c.given("m", lines.m[:, None], "mm", "from the anchor to the profile")
    l_eff = c.given("l_eff", lines.l_eff[:, None], "mm", "width of plate that it bends")
    m_Ed = N_Ed * m / l_eff
    if lines.shared.any():
        others = lines.shared @ m_Ed.number
        m_Ed += c.given("m_others", others, "kN", "the same from anchors before and behind it")
    if not c.subject.plate.gap:
        code.warn_of_prying(c, m, l_eff)
    return _stays_elastic(c, code, m_Ed)


def _across_the_plate(c: AnchorContext, code: SteelCode, N: Numbers) -> Outcome:
    """Plain statics. The anchors' widths may overlap, but none lies outside the plate."""
    lines = cuts(c.subject)
    M_Ed, worst = _moment(c, lines, N, lines.widths)
    b = c.given("b", lines.widths[worst], "mm", "width of the plate along that line")
    return _stays_elastic(c, code, M_Ed / b)


def _in_its_plane(
    c: AnchorContext, code: SteelCode, N: Numbers, counts_ribs: bool = True
) -> Outcome:
    """The anchors' shears stretch and bend a narrow plate edgewise. A round one is never narrow."""
    assert c.subject.outline is not None
    lines, t = square_cuts(c.subject), c.subject.plate.thickness or 0.0
    is_narrow = len(lines.widths) and not c.subject.outline.diameter
    c.not_required(~c.forces.has_shear | (not is_narrow), "no force bends the plate")
    F_n, F_t, M_z = map(abs, in_plane(c.subject, lines, c.forces.shears))
    b = lines.widths[:, None]
    W = ribbed_moduli(c.subject, lines)[:, None] if counts_ribs else b * t**2 / 6
    stresses = F_n / (b * t) + 6 * M_z / (t * b**2), abs(lines.arms @ N) / W, F_t / (b * t)
    worst = _squared_stress(*stresses).argmax(axis=0), np.arange(N.shape[1])
    c.given("b", lines.widths[worst[0]], "mm", "width of the plate along that line")
    sigma_m, sigma_b, tau = (stress[worst] for stress in stresses)
    found = (
        c.given("sigma_m", sigma_m, "N/mm²", "in the plate's plane, from the shears beyond it"),
        c.given("sigma_b", sigma_b, "N/mm²", "of bending, from the axial forces beyond it"),
        c.given("tau", tau, "N/mm²", "mean shear stress in the plate's plane"),
    )
    f_yd = code.yield_strength(c)
    return c.verify(c.let("sigma_Ed", sqrt(_squared_stress(*found)), "N/mm²"), f_yd)


def _squared_stress(sigma_m: T, sigma_b: T, tau: T) -> T:
    """Bending alone must stay elastic. Beside the others it has the plastic section."""
    return (sigma_m + sigma_b / 1.5) ** 2 + 3 * tau**2


def _moment(c: AnchorContext, lines: Cuts, N: Numbers, sections: Numbers) -> tuple[Value, Numbers]:
    """At the line where it is greatest for the section there, and the number of that line."""
    c.not_required(not len(lines.widths), "no anchor lies beyond a face of the profile")
    c.not_required(~N.any(axis=0), "no force bends the plate")
    moments = abs(lines.arms @ N)
    worst = (moments / sections[:, None]).argmax(axis=0)
    meaning = "of the anchors beyond a line across the plate"
    return c.given("M_Ed", moments[worst, np.arange(len(worst))], "kNm", meaning), worst


def _under_pressure(c: AnchorContext, code: SteelCode) -> Outcome:
    c.not_required(~(c.forces.bearing.C > 0), "no force bends the plate")
    parts = list(cantilevers(c.subject))
    lengths = np.array([length for length, _ in parts])
    pressures = np.array([c.forces.bearing.pressure_under(patch) for _, patch in parts])
    worst = (pressures * lengths[:, None] ** 2).argmax(axis=0)
    length = c.given("l", lengths[worst], "mm", "overhang, or half the way between two walls")
    sigma_c = c.given("sigma_c", worst.choose(pressures), "N/mm²", "peak pressure on that part")
    return _stays_elastic(c, code, sigma_c * length**2 / 2)


def _stays_elastic(c: AnchorContext, code: SteelCode, moment: Value) -> Outcome:
    m_Ed = c.let("m_Ed", moment, "kN", "moment for each unit of width")
    f_yd = code.yield_strength(c)
    c.let("t_req", sqrt(6 * m_Ed / f_yd), "mm", "the thickness needed")
    return c.verify(c.let("sigma_Ed", 6 * m_Ed / c.value("t_fix") ** 2, "N/mm²"), f_yd)
