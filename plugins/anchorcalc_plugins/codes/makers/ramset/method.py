"""Registers the method, its checks and its limits."""

from collections.abc import Iterator

from anchorcalc import SIDES, AnchorContext, Borrowed, Method, Outcome, Summary, hookimpl
from anchorcalc_plugins.codes.eurocode.en1992_4.checks import approval
from anchorcalc_plugins.fastenings.anchors.conditions import is_assessed

from ..simplified import parts
from ..simplified.limits import limit_fastening, limit_typed_values
from . import length, shear, tension

ID = "ramset"
_OF_THE_STANDARD = (
    *("N_Rk_s", "N_Rd_s", "gamma_Ms_N", "V_Rk_s", "V_Rd_s", "gamma_Ms_V", "k7", "k8"),
    *("N_Rk_p_cr", "N_Rk_p_ucr", "psi_c", "k_cr", "k_ucr", "s_cr_N", "gamma_inst"),
    *("N_Rk_sp", "c_cr_sp", "s_cr_sp", "h_min_sp"),
)


def scope(c: AnchorContext) -> Outcome:
    limit_fastening(c)
    fewest_rows = min(len(c.subject.geometry.rows(side)) for side in SIDES.values())
    what = "the sheet covers one row of anchors; its spacing effect was applied in both directions"
    c.outside_standard(fewest_rows > 1, "layout", what)
    if c.design.annex != "recommended":
        c.warn("Ramset's capacities hold their own reduction factors: the annex changes none.")
    limit_typed_values(c, *_OF_THE_STANDARD)
    return c.conclude()


def conditions_of_use(c: AnchorContext) -> Outcome:
    """The method rests on the maker's own sheet, so it asks for no assessment, and shows none."""
    approval.rule_on_use(c)
    if not is_assessed(c.product):
        c.warn(
            "This product has no assessment: its capacities are the maker's own. "
            "Use it only where the rules for the job ask for none."
        )
        c.not_required(True, "the product has no assessment, and its maker's method asks for none")
    return c.conclude()


def _checks() -> Iterator[Borrowed]:
    conditions = "geometry.edge", "geometry.spacing", "geometry.thickness"
    yield from parts.borrowed(*conditions, clause="Ramset, step 1")
    yield parts.remade("approval", conditions_of_use, "Ramset, step 1")
    yield parts.remade("geometry.embedment", length.embedment, "Ramset, step 1")
    title = "Concrete failure in tension"
    yield parts.remade("tension.cone", tension.concrete, "Ramset, step 2", title=title)
    yield parts.remade("tension.steel", tension.steel, "Ramset, step 3")
    yield parts.remade("shear.edge", shear.concrete, "Ramset, step 4")
    yield parts.remade("shear.steel", shear.steel, "Ramset, step 5")
    yield parts.linear_interaction("Ramset, step 6")
    yield from parts.borrowed(*parts.PLATE)
    yield from parts.scope(scope, "Ramset, steps 1 to 6")


@hookimpl
def anchorcalc_methods() -> Iterator[Method]:
    yield Method(
        id=ID,
        kind="anchors",
        title="Ramset strength limit state method",
        requires=(
            "tension.cone",
            "tension.steel",
            "shear.edge",
            "shear.steel",
            "interaction.concrete",
            *parts.PLATE,
            "scope",
        ),
        heeds=parts.HEEDS,
        requires_once=parts.ONCE,
        borrows=tuple(_checks()),
        not_checked=(
            "Pull-out, splitting and pry-out as modes of their own: the method has no such checks.",
            *parts.NOT_CHECKED,
        ),
        admit=parts.only_products_by("Ramset"),
    )


@hookimpl
def anchorcalc_summaries() -> Iterator[Summary]:
    yield Summary(id="specify", kinds="anchors", compute=length.specify)
