"""Whether the anchor is qualified for this concrete and this use."""

from collections.abc import Iterator

from anchorcalc import AnchorContext, Check, Key, Message, Outcome, State, hookimpl
from anchorcalc_plugins.fastenings.anchors.conditions import (
    is_assessed,
    rule_on_environment,
    rule_on_fixture,
    rule_on_limits,
)

from .. import METHOD
from ..formulas.anchor import falls_short, is_adhesive, is_cast_in, psi
from ..formulas.bond import is_from_table
from ..formulas.concrete import stated_strength
from ..section import aci

#: In °C: the 110 °F and 175 °F of Table 17.6.5.2.5.
_HOTTEST_INDOORS, _HOTTEST_OUTDOORS = 43.4, 79.5


def approval(c: AnchorContext) -> Outcome:
    f_c = stated_strength(c)
    if c.has("f_ck_min"):
        reason = "qualified from {f_ck_min}, not for {f_c_spec}"
        c.fails(falls_short(f_c, c.value("f_ck_min")), reason)
    if c.has("f_ck_max"):
        reason = "qualified up to {f_ck_max}, not for {f_c_spec}"
        c.fails(falls_short(c.value("f_ck_max"), f_c), reason)
    elif not is_cast_in(c):
        text = "give {key} to show that it is qualified above 8,000 psi"
        c.unsure(falls_short(psi(8000), f_c), Message(text, key=Key("anchor.values.f_ck_max")))
    if not is_cast_in(c):
        _qualification(c)
    rule_on_environment(c)
    rule_on_fixture(c)
    rule_on_limits(c)
    return c.conclude()


def _qualification(c: AnchorContext) -> None:
    """Shear may never ask for these values, but their absence is all that shows the limit."""
    c.unsure(not is_assessed(c.product), "it has no evaluation report")
    ending, state = ("cr", "cracked") if c.subject.concrete.cracked else ("uncr", "uncracked")
    name = f"{'tau' if is_adhesive(c) else 'N_p'}_{ending}"
    reason = Message("not qualified for {state} concrete", state=state)
    c.fails(c.product.get(name) is State.NOT_PERMITTED, reason)
    is_shown = c.has("tau_table" if is_adhesive(c) else f"k_{ending}")
    text = "give {key} to show that it is qualified for {state} concrete"
    reason = Message(text, key=Key(f"anchor.values.{name}"), state=state)
    c.unsure(c.product.get(name) is None and not is_shown, reason)
    if is_adhesive(c) and is_from_table(c):
        text = "Table 17.6.5.2.5 does not hold for this hole, temperature or environment"
        c.unsure(not _is_within_table(c), text)
    if c.product.catalog is None:
        c.assume("the values given are the report's for this depth, hole and temperature")
    if aci(c).concrete != "normalweight":
        c.assume("the anchor's report covers lightweight concrete")


def _is_within_table(c: AnchorContext) -> bool:
    design, is_indoor = c.subject.design, c.product.get("tau_table") == "indoor"
    given = design.anchor.installation
    is_dry = given.hole == "dry" and design.environment in (None, "dry-indoor")
    return (
        given.drilling != "diamond"
        and (is_dry if is_indoor else given.hole != "flooded")
        and max(given.temperature or [0]) <= (_HOTTEST_INDOORS if is_indoor else _HOTTEST_OUTDOORS)
    )


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="approval",
        method=METHOD,
        title="Qualification and conditions of use",
        clause="ACI 318-19, 17.1.2",
        run=approval,
        per_load=False,
    )
