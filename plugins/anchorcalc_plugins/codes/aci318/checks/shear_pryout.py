"""Concrete pryout."""

from collections.abc import Iterator

from anchorcalc import AnchorContext, Check, Group, Outcome, Value, hookimpl, least
from anchorcalc_plugins.fastenings.anchors.areas import Eccentricity
from anchorcalc_plugins.fastenings.anchors.pryout import Pryout

from .. import METHOD
from ..formulas.anchor import is_adhesive
from ..formulas.bond import bond_reach, bond_strength
from ..formulas.breakout import breakout_strength, narrow_spacings
from ..formulas.concrete import design_strength, require_shear


def pryout(c: AnchorContext) -> Outcome:
    require_shear(c)
    spacings = [3 * c.value("h_ef").number, *narrow_spacings(c, c.subject.all_anchors)]
    spacings += [2 * bond_reach(c.aside()).number] if is_adhesive(c) else []
    return Pryout(_strength, "V_ua_g", "V_ua").verify(c, spacings)


def _strength(c: AnchorContext, group: Group, e_V: Eccentricity) -> Value:
    N_cpg = breakout_strength(c, group, e_V)
    if is_adhesive(c):
        N_cpg = least(N_cpg, bond_strength(c, group, e_V))
    V_cpg = c.let("V_cpg", c.value("k_cp") * c.let("N_cpg", N_cpg, "kN"), "kN", "Eq. (17.7.3.1b)")
    return design_strength(c, c.let("phi", c.national("phi_cp")), V_cpg, "V")


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="shear.pryout",
        method=METHOD,
        title="Concrete pryout",
        clause="ACI 318-19, 17.7.3",
        run=pryout,
        tags=("shear", "concrete"),
        symbols=("N_b", "tau", "phi_V_n"),
    )
