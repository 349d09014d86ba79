"""What a solver's rounding leaves is no difference, however large the forces are."""

import numpy as np
import pytest

from anchorcalc_plugins.codes.eurocode.en1992_4.situations.fatigue.ranges import _is_part_of
from anchorcalc_plugins.codes.makers.simplified.limits import _differ

SHARES = pytest.mark.parametrize(("share", "is_noise"), [(1e-7, True), (1e-5, False)])


@SHARES
def test_forces_within_a_millionth_are_even_for_a_maker_s_method(share, is_noise):
    assert _differ(np.array([[5e4], [5e4 * (1 + share)]])).tolist() == [not is_noise]


@SHARES
def test_a_shear_within_a_millionth_of_another_s_line_is_a_part_of_it(share, is_noise):
    """One anchor has 10 kN along x, and then half of it with a trace along y."""
    large, small = (np.reshape(V, (2, 1, 1)) for V in ([1e4, 0], [5e3, 1e4 * share]))
    assert _is_part_of(small, large).tolist() == [is_noise]
