"""A maker's design value for steel, under other partial factors than those that it holds."""

import pytest
from pytest import approx

from designs import MECHANICAL, design, first_load

PRINTED = {"N_Rd_s": 20, "N_Rk_s": "unknown", "V_Rd_s": 15, "V_Rk_s": "unknown"}


@pytest.mark.parametrize("situation", ["static", "accidental"])
def test_lower_factors_do_not_raise_it(situation):
    """An accident has 1.05 and 1.25 in tension, for 1.2 and 1.4."""
    load = first_load(design(MECHANICAL | PRINTED), N=1, Vx=1, situation=situation)
    assert load.check("tension.steel").resistance == approx(20)
    assert load.check("shear.steel").resistance == approx(15)
