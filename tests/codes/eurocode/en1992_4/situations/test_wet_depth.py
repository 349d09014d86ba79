"""Wet concrete in fire has two depths, and the calculation names both."""

import pytest

from designs import MECHANICAL, design, first_load


@pytest.mark.parametrize(("wet", "depths"), [(True, (70, 100)), (False, (100, None))])
def test_the_critical_spacing_is_four_times_the_depth_as_set(wet, depths):
    fixing = design(MECHANICAL | {"h_ef_min": 60}, 100, fire={"wet": wet})
    values = first_load(fixing, N=1, situation="R60").check("tension.cone").values
    assert (values["h_ef"], values.get("h_ef_set")) == depths
    assert values["s_cr_N"] == 400
