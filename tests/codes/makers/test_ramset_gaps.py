"""Table 2a of an M6 with some capacities struck out. It has 4.3 kN at a depth of 30."""

import pytest
from pytest import approx

from codes.makers.sheets import ramset
from designs import first_load, merged


def cone(h_ef, *unknown):
    values = {"ramset": {f"phi_N_uc_{i}": "unknown" for i in unknown}}
    fixing = merged(ramset(6, h_ef), {"anchor": {"values": values | {"override": True}}})
    return first_load(fixing, N=1).check("tension.cone")


def test_two_depths_are_enough():
    assert cone(30, 3, 4, 5).resistance == approx(4.3)


@pytest.mark.parametrize("unknown", [(2, 3, 4, 5), (1, 2, 3, 4, 5)])
def test_fewer_are_no_table(unknown):
    check = cone(30, *unknown)
    assert (check.status, "no table of capacities" in check.reason) == ("not-verified", True)
