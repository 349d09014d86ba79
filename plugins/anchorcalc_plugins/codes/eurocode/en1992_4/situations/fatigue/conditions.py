"""The conditions under which clause 8 holds."""

import numpy as np

from anchorcalc import AnchorContext, Key, Message, Outcome, Result

from ... import unchecked
from ...checks.approval import rule_on_assessment
from ...formulas.cast_in import is_standard_part
from ...formulas.stand_off import has_lever_arm, stands_off
from ...properties.fatigue import USUAL_CYCLES
from ..common import has_loads_in
from .cover import is_covered
from .modes import CycleContext, as_for_static, varies
from .section import COMPONENTS, FATIGUE, fatigue, lower_state

_FROM_MEMORY = (
    "Unconfirmed: it is from memory that the concrete keeps half its static resistance in fatigue, "
    "that bond needs an assessed value, and that steel and concrete interact apart."
)
_APART = (
    "The range from one load in fatigue to another, and the sum of their damage: each is verified "
    "alone, between its own two states."
)


def approval(c: CycleContext) -> Outcome:
    c.mark_checked(unchecked.FATIGUE)
    if is_standard_part(c.product):
        c.cite("EN 1992-4, 8.1", "Conditions of use, fatigue")
        c.not_verified(True, "EN 1992-4 gives no values for fatigue where there is no assessment")
    rule_on_assessment(c)
    reason: str = Message(
        "the anchor has no values for fatigue: give those of its assessment under {values}",
        values=Key("[anchor.values.fatigue]"),
    )
    c.not_verified(not (c.has("fatigue.N_Rk_s") or c.has("fatigue.V_Rk_s")), reason)
    if c.product.get("fatigue.endurance") is True:
        c.assume("the fatigue values are endurance limits, so the whole load counts as cyclic")
    _rule_on_cycles(c)
    return c.conclude()


def _rule_on_cycles(c: CycleContext) -> None:
    twice = c.forces.peaks_twice
    c.assume("a plate that rocks pulls an anchor twice in each cycle, and both count", twice)
    if (cycles := fatigue(c).cycles) is None:
        text = "{cycles} is not given: fatigue is verified for no more than {most:,} cycles"
        for cases, most in (~twice, USUAL_CYCLES), (twice, USUAL_CYCLES // 2):
            c.warn(Message(text, cycles=Key("fatigue.cycles"), most=most), cases)
    n = c.given("n", cycles * (1 + twice) if cycles else USUAL_CYCLES, "cycles", "number of cycles")
    if c.product.get("fatigue.endurance") is not True:
        reason: str = "the fatigue values hold for {cycles_fatigue}, not for {n}"
        c.unsure(n > c.value("fatigue.cycles"), reason)
    if not c.has("fatigue.eta_N"):
        eta = Key("anchor.values.fatigue.eta_N")
        reason = Message("for {{n}} the concrete needs {eta}", eta=eta)
        c.unsure(twice & (n > USUAL_CYCLES).number, reason)


def scope(c: CycleContext) -> Outcome:
    plate, upper, lower = c.subject.plate, c.forces.upper, c.forces.lower
    c.assume("in fatigue, the action of each check is the range between the two states")
    c.assume("in fatigue, the nuts are secured against loosening and the prestress lasts")
    c.leave_unchecked("Fatigue of the plate, its welds, the attached part and any bars.")
    c.warn(_FROM_MEMORY)
    if c.all_loads and np.count_nonzero(c.all_loads["situation"] == FATIGUE) > 1:
        c.leave_unchecked(_APART)
    is_idle = ~np.any([lower_state(c.loads)[key] != 0 for key in COMPONENTS], axis=0)
    text = "{lower} is not given: the load returns to zero, and does not reverse"
    c.assume(Message(text, lower=Key("loads.lower")), is_idle)
    has_shear = upper.has_shear | lower.has_shear
    reason: str = Message(
        'shear in fatigue allows no gap round the anchors: set {holes} = "filled", with no slots',
        holes=Key("plate.holes"),
    )
    c.fails(varies(c, "V") & plate.has_play, reason)
    if stands_off(as_for_static(c)):
        has_arm = has_lever_arm(as_for_static(c)).number
        c.unsure(has_shear & has_arm, "EN 1992-4 does not cover shear with a lever arm in fatigue")
    states = c.loads, lower_state(c.loads)
    is_sheared = np.any([state[key] != 0 for state in states for key in ("Vx", "Vy", "Mz")], axis=0)
    reason = "only the anchors are verified for fatigue, and no shear key or friction"
    c.unsure(is_sheared & (plate.shear_transfer != "anchors"), reason)
    return c.conclude()


def static_cover(c: CycleContext) -> Outcome:
    centre = c.subject.geometry.centroid
    for name, state in ("upper", c.loads), ("lower", lower_state(c.loads)):
        reason = Message(
            "no static load covers its {name} state: add one that is at least as large in each "
            "component, with its partial factor",
            name=name,
        )
        c.unsure(~is_covered(state, c.all_loads, centre), reason)
    return c.conclude()


def warn_if_unloaded(c: AnchorContext, result: Result) -> None:
    if fatigue(c).cycles and not has_loads_in(result, FATIGUE):
        text = "The design has {fatigue} but no load in fatigue, so no fatigue is verified."
        c.warn(Message(text, fatigue=Key("[fatigue]")))
