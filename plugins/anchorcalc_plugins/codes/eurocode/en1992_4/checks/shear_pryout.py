"""Concrete pry-out, of the group and, under torsion, of each anchor alone."""

from collections.abc import Iterator

import numpy as np

from anchorcalc import AnchorContext, Check, Group, Outcome, Value, hookimpl, least
from anchorcalc_plugins.fastenings.anchors.pryout import Pryout

from ..formulas.bond import BOND_SYMBOLS, bond_resistance, bond_spacing, is_bonded
from ..formulas.concrete import CONCRETE_SYMBOLS, Eccentricity, shear_factor
from ..formulas.cone import CONE_SYMBOLS, cone_resistance, narrow_spacings
from ..formulas.reinforcement import LEGS, counted_in_shear, counted_in_tension
from ..formulas.shear import require_shear


def pryout(c: AnchorContext) -> Outcome:
    require_shear(c)
    aside = c.aside()
    h_ef, s_cr = aside.value("h_ef"), aside.value("s_cr_N")
    spacings = [s_cr.number, *narrow_spacings(c, c.subject.all_anchors, h_ef, s_cr)]
    spacings += [bond_spacing(aside).number] if is_bonded(c) else []
    return Pryout(_resistance, "V_Ed_g", "V_Ed").verify(c, spacings)


def _resistance(c: AnchorContext, group: Group, e_V: Eccentricity) -> Value:
    N_Rk = cone_resistance(c, group, e_V)
    if is_bonded(c):
        N_Rk = least(N_Rk, bond_resistance(c, group, e_V))
    V_Rk_cp = c.value("k8") * N_Rk
    if (has_bars := counted_in_tension(c) | counted_in_shear(c)[0]).any():
        factor = np.where(has_bars, 0.75, 1.0)
        V_Rk_cp *= c.given("k_re", factor, "", "0.75 with supplementary reinforcement")
    V_Rk_cp = c.let("V_Rk_cp", V_Rk_cp, "kN", "Formula (7.39)")
    return c.let("V_Rd_cp", V_Rk_cp / shear_factor(c), "kN")


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="shear.pryout",
        method="en1992-4",
        title="Concrete pry-out",
        clause="EN 1992-4, 7.2.2.4",
        run=pryout,
        tags=("shear", "concrete"),
        symbols=(*CONCRETE_SYMBOLS, *CONE_SYMBOLS, *BOND_SYMBOLS, "V_Rd_cp", LEGS),
    )
