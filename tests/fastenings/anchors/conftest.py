import numpy as np
import pytest


@pytest.fixture
def as_within_a_check():
    """A check lets the cases that it has dismissed hold any number."""
    with np.errstate(all="ignore"):
        yield
