"""A proof load that is just the one asked for."""

import pytest

import anchorcalc
from designs import example


@pytest.mark.parametrize(("applied", "status"), [(12, "pass"), (11.999, "not-verified")])
def test_it_is_enough(applied, status):
    """N_p = 0.8 · 10 · 1.5."""
    tests = {"purpose": "proof", "failure_loads": None, "installed": 200, "tested": 15, "failed": 0}
    result = anchorcalc.check(example("site-test", N_Ed=10, applied_load=applied, **tests))
    assert result.check("site.proof").status == status
