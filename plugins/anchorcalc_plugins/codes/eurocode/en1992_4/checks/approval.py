"""Whether the product is assessed for this use."""

from collections.abc import Iterator
from typing import Any

from anchorcalc import (
    AnchorContext,
    Check,
    Context,
    Key,
    Message,
    Outcome,
    State,
    hookimpl,
)
from anchorcalc_plugins.fastenings.anchors.conditions import (
    is_assessed,
    rule_on_environment,
    rule_on_fixture,
    rule_on_limits,
)

from ... import concrete_class
from ..formulas import cast_in
from ..formulas.bond import is_bonded
from ..formulas.concrete import for_cracking
from ..formulas.distances import rule_on_depth


def approval(c: AnchorContext) -> Outcome:
    if cast_in.is_standard_part(c.product):
        cast_in.declare(c)
    else:
        rule_on_assessment(c)
    rule_on_use(c)
    return c.conclude()


def rule_on_assessment(c: Context[Any, Any], values: str = "anchor.values") -> None:
    mend = Message(
        "if you hold one, give its source, assessed = true and override = true under {key}",
        key=Key(f"[{values}]"),
    )
    c.unsure(
        not is_assessed(c.product), Message("the product has no assessment; {mend}", mend=mend)
    )


def rule_on_use(c: AnchorContext) -> None:
    _concrete_class(c)
    rule_on_cracking(c)
    rule_on_environment(c)
    rule_on_fixture(c)
    unlisted = bool(c.subject.plate.gap) and c.product.get("stand_off") is False
    c.unsure(unlisted, "its maker does not list it for stand-off installation, as on nuts")
    rule_on_depth(c)
    rule_on_limits(c)


def _ask_for(limit: str) -> str:
    return Message(
        "give {key} if the assessment covers f_ck = {{f_ck}}; most cover 20 to 50",
        key=Key(f"anchor.values.{limit}"),
    )


def _concrete_class(c: AnchorContext) -> None:
    f_ck = concrete_class.stated_strength(c)
    if c.has("f_ck_min"):
        concrete_class.rule_on_weak_concrete(c, f_ck, c.value("f_ck_min"))
    elif "old-concrete" in c.design.accept:
        concrete_class.rule_on_weak_concrete(c, f_ck, concrete_class.usual_limit(c, "f_ck_min"))
    else:
        c.unsure(f_ck < 20, _ask_for("f_ck_min"))
    if c.has("f_ck_max"):
        concrete_class.rule_on_strong_concrete(c, f_ck, c.value("f_ck_max"))
    elif "strong-concrete" in c.design.accept:
        concrete_class.rule_on_strong_concrete(c, f_ck, concrete_class.usual_limit(c, "f_ck_max"))
    else:
        c.unsure(f_ck > 50, _ask_for("f_ck_max"))


def rule_on_cracking(c: AnchorContext) -> None:
    # Shear checks may never ask for this value, but its absence is all that shows the limit.
    name = for_cracking(c, "tau_Rk" if is_bonded(c) else "N_Rk_p")
    state = "cracked" if c.subject.concrete.cracked else "uncracked"
    content = c.product.get(name)
    c.fails(
        content is State.NOT_PERMITTED, Message("not assessed for {state} concrete", state=state)
    )
    # One resistance for a redundant system holds whether or not the concrete is cracked.
    is_shown = c.product.get("type") == "headed" or c.has("redundant.F_Rk")
    if content is None and c.product.catalog is None and not is_shown:
        c.unsure(
            True,
            Message(
                "give {key} to show that it is assessed for {state} concrete",
                state=state,
                key=Key(f"anchor.values.{name}"),
            ),
        )


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="approval",
        method="en1992-4",
        title="Conditions of the assessment",
        clause="Assessment",
        run=approval,
        per_load=False,
        accepts=concrete_class.ACCEPTS,
    )
