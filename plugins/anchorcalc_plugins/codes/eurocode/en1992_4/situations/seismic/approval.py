"""Whether the product has the load's category, and that is the one required."""

from anchorcalc import AnchorContext, Key, Message, Outcome, Result, State

from ...checks.approval import rule_on_assessment
from ...formulas import cast_in
from ...formulas.stand_off import stands_off
from ..common import EXCLUDED, has_loads_in, rule_on_cracked_use
from .category import DEMANDS, NO_CATEGORY, NOT_COVERED, required_category
from .section import Seismic, seismic


def approval(c: AnchorContext, C: str) -> Outcome:
    rule_on_cracked_use(c, "in an earthquake")
    if cast_in.is_standard_part(c.product):
        what = Message(
            "EN 1992-4 asks for tests in category {C}, and gives no values without them: the "
            "static resistances of steel and head would stand in, times alpha_eq",
            C=C,
        )
        c.outside_standard(True, cast_in.UNTESTED, what)
    else:
        rule_on_assessment(c)
        _product(c, C)
    if stands_off(c):
        reason = "not assessed for an earthquake with the plate on nuts or on grout"
        c.fails(c.product.get("seismic_stand_off") is False, reason)
    _holes(c)
    _category(c, C)
    _displacements(c, C)
    return c.conclude()


def summary(c: AnchorContext, result: Result) -> dict[str, str | None] | None:
    """The category required, for a design that has the table `[seismic]`."""
    if (table := c.section("seismic", Seismic)) is None:
        return None
    required, reason, _ = required_category(table, c.national_entry)
    if (required != NO_CATEGORY or table.category) and not has_loads_in(result, "seismic-"):
        c.warn(
            Message(
                "The design has {seismic} but no seismic load, so no earthquake is verified.",
                seismic=Key("[seismic]"),
            )
        )
    return {
        "category": required,
        "reason": Message("for {reason}", reason=reason)
        if required
        else Message("needs {reason}", reason=reason),
    }


def category_in_words(c: AnchorContext, result: Result) -> str | None:
    found = result.summaries.get("seismic")
    return Message.joined(" ", filter(None, found.values())) if found else None


def _product(c: AnchorContext, C: str) -> None:
    approved = c.product.get(f"{C}.approved")
    if approved is False or approved in EXCLUDED:
        c.fails(True, Message("not assessed for category {C}", C=C))
    elif approved is True or _has_typed_values(c, C):
        return
    elif approved is State.UNKNOWN:
        c.value(f"{C}.approved")  # says what is unknown, and why
    elif c.product.catalog:
        c.fails(True, Message("the catalog lists no assessment for category {C}", C=C))
    else:
        c.unsure(
            True,
            Message(
                "give {key} to show that it is assessed for category {C}",
                C=C,
                key=Key(f"[anchor.values.{C}]"),
            ),
        )


def _has_typed_values(c: AnchorContext, C: str) -> bool:
    typed = (name for name, datum in c.product.data.items() if datum.source.origin == "user")
    return any(name.startswith(f"{C}.") and c.has(name) for name in typed)


def _holes(c: AnchorContext) -> None:
    """Without a diameter, the specification names the one assessed."""
    plate = c.subject.plate
    if plate.hole_diameter and plate.holes != "filled" and c.has("d_f_seismic"):
        d_0 = c.given("d_0", plate.hole_diameter, "mm", "diameter of the holes")
        too_wide = (d_0 > c.value("d_f_seismic")).number & c.forces.has_shear
        c.fails(too_wide, "in an earthquake, holes of {d_0} must be filled or within {d_f_seismic}")


def _category(c: AnchorContext, C: str) -> None:
    table = seismic(c)
    if table.category and table.category > C:
        c.fails(
            True,
            Message(
                "{key} is {category}, and this load is for {C}",
                category=table.category,
                C=C,
                key=Key("seismic.category"),
            ),
        )
    required, reason, by_element = required_category(table, c.national_entry)
    if required is None:
        c.leave_unchecked(
            Message(
                "Whether category {C} is the one required: that needs {reason}.", C=C, reason=reason
            )
        )
        return
    if table.structural is None and table.element is None and by_element:
        c.assume(
            Message(
                "{structural} (default): a structural element is fastened",
                structural=Key("seismic.structural", True),
            )
        )
    if required == NOT_COVERED:
        c.unsure(True, Message("no category covers {reason}", reason=reason))
    elif DEMANDS.index(required) > DEMANDS.index(C):
        c.fails(
            True,
            Message(
                "category {required} is required for {reason}, and this load is for {C}",
                required=required,
                reason=reason,
                C=C,
            ),
        )
    else:
        c.assume(
            Message(
                "the seismic category required is {required}, for {reason}",
                required=required,
                reason=reason,
            )
        )


def _displacements(c: AnchorContext, C: str) -> None:
    table = seismic(c)
    if table.delta_V_req and c.forces.on_key is not None:
        c.unsure(c.forces.on_key.any(axis=0), "how far a shear key moves is not known")
    for action, name in ("N", "tension"), ("V", "shear"):
        key = f"delta_{action}_req"
        if getattr(table, key) is None:
            c.leave_unchecked(
                Message(
                    "Seismic displacement in {name}: give {key} to limit it.",
                    name=name,
                    key=Key(f"seismic.{key}"),
                )
            )
        else:
            c.unsure(
                C != "C2",
                Message(
                    "{key} needs category C2: {C} assesses no displacement",
                    key=Key(f"seismic.{key}"),
                    C=C,
                ),
            )
