"""What holds for a design whatever its loads."""

import pytest

import anchorcalc
from aci_designs import checked
from codes.eurocode.rebar.bar_designs import bars


@pytest.mark.parametrize("result", [checked, lambda: anchorcalc.check(bars())])
def test_the_conditions_are_verified_once_and_with_no_load(result):
    found = result()
    assert {check.status for check in found.checks} <= {"pass", "not-required"}
    assert not {check.id for check in found.checks} & {check.id for check in found.loads[0].checks}
