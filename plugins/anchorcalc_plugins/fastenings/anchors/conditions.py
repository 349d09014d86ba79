"""The conditions of use that read alike under any design code."""

from anchorcalc import AnchorContext, Key, Message, Product, State, Value, choose, greatest, least

from .properties import ENVIRONMENTS


def least_distance(
    c: AnchorContext, own: str, other: str, bound: Value | None = None
) -> tuple[Value, Value]:
    """The edge distance "c" or the spacing "s" as it is, and as it must be beside the other.

    A `bound` stands in for the product's own.
    """
    # These checks have no utilisation to find the worst position by, so it is looked up here.
    places = [fastening.geometry for fastening in c.subject.misplacements or [c.subject]]
    within = ", within the tolerance" if len(places) > 1 else ""
    measured = {
        "c": (
            min(g.least_edge_distance for g in places),
            "mm",
            Message("least edge distance{within}", within=within),
        ),
        "s": (
            min(places[0].least_spacing, *(g.least_gap for g in places)),
            "mm",
            Message("least spacing{within}", within=within),
        ),
    }
    given = c.given(own, *measured[own])
    if bound is not None:
        return given, c.let(f"{own}_req", bound, "mm")
    needed = c.value(f"{own}_min")
    if {"s_for_c_min", "c_for_s_min"} & c.product.data.keys():
        # The two minima do not hold together: each needs more of the other distance.
        beside = c.given(other, *measured[other])
        enough, wide = c.value(f"{other}_for_{own}_min"), c.value(f"{own}_for_{other}_min")
        if c.product.get("interpolate_distances") is True:
            other_min = c.value(f"{other}_min")
            slope = (wide - needed) / greatest(enough - other_min, 1)
            wide = least(wide, wide - slope * (beside - other_min))
        needed = choose(beside >= enough, needed, greatest(wide, needed))
    return given, c.let(f"{own}_req", needed, "mm")


def rule_on_fixture(c: AnchorContext) -> None:
    if not (c.has("t_fix_min") or c.has("t_fix_max")):
        return
    if c.subject.plate.thickness is None:
        c.leave_unchecked(
            Message(
                "The fixture's thickness, which this anchor limits: give {thickness}.",
                thickness=Key("plate.thickness"),
            )
        )
        return
    t_fix = c.value("t_fix")
    if c.has("t_fix_min"):
        c.fails(t_fix < c.value("t_fix_min"), "the plate of {t_fix} is thinner than {t_fix_min}")
    if c.has("t_fix_max"):
        grip = c.let("t_grip", t_fix + c.value("t_grout") + c.value("t_gap"), "mm")
        c.fails(grip > c.value("t_fix_max"), "the anchor holds {t_fix_max} at most, not {t_grip}")


def rule_on_environment(c: AnchorContext) -> None:
    wanted = c.subject.design.environment
    if wanted is None:
        c.leave_unchecked(
            Message(
                "Corrosion: give {environment} to have the steel checked against it.",
                environment=Key("`environment`"),
            )
        )
        return
    suits = c.product.get("environment", "outdoor" if c.product.get("stainless") is True else None)
    if isinstance(suits, State):
        reason = Message(
            "which environments the steel suits is not known: give {key}",
            key=Key("anchor.values.environment"),
        )
        c.unsure(wanted != ENVIRONMENTS[0], reason)
    else:
        suits = suits or ENVIRONMENTS[0]
        too_harsh = ENVIRONMENTS.index(wanted) > ENVIRONMENTS.index(suits)
        c.fails(
            too_harsh,
            Message(
                "the steel suits {suits} use at most, not {wanted}", suits=suits, wanted=wanted
            ),
        )


def rule_on_tolerance(c: AnchorContext) -> None:
    if not (tolerance := c.subject.design.layout.tolerance):
        return
    c.assume(
        Message(
            "each check is made with the anchors off their places by ±{tolerance:g mm}, in "
            "the way that is worst for it; the forces listed for a load are for the anchors "
            "as drawn",
            tolerance=tolerance,
        )
    )
    what = (
        "with more than four anchors the tolerance is tried only for the group shifted, spread, "
        "closed up and skewed, and single anchors astray can be worse"
    )
    c.outside_standard(c.subject.geometry.count > 4, "tolerance", what)


def is_assessed(product: Product) -> bool:
    """A catalog that names an assessment need not say so again, nor need typed values."""
    is_named = product.catalog is None or bool(product.catalog.assessment.strip())
    return product.get("assessed", is_named) is True


def rule_on_limits(c: AnchorContext) -> None:
    """Those that the product's data state, and its maker's caution."""
    c.heed_limits()
    if isinstance(caution := c.product.get("caution"), str):
        c.warn(caution)
