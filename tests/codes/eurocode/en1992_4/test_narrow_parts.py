"""In a narrow beam the cones shrink, so the anchor at its end stands alone sooner.

Two anchors are 400 apart, 100 from both sides and 80 from the end. So c'_cr is 100 and
s'_cr is 200, at any depth, and h'_ef is 200/3. The one at the end has 180 of 200.
"""

from pytest import approx

import anchorcalc
from codes.eurocode.en1992_4.anchors import DEEP
from designs import design, first_load, grid

#: N_Rd,c of that anchor over k_1, in kN, with ψ_s = 0.7 + 0.3 · 80/100.
AT_THE_END = 5 * (200 / 3) ** 1.5 * 0.9 * 0.94 / 1500


def beam(**changes):
    edges = {"left": 80, "right": 650, "bottom": 100, "top": 100}
    member = {"thickness": 600, "edges": edges}
    return design(DEEP, 200, layout=grid(2, 1, 400), concrete=member, **changes)


def test_beside_a_case_that_lifts_only_the_far_anchor():
    """That anchor has only two edges near it, and keeps its whole depth."""
    tipped = [{"N": 2}, {"N": -20, "at": [-150, 0, 0]}]
    even, far = anchorcalc.check(beam(loads=tipped, plate={"size": [500, 100]})).loads
    assert far.check("tension.cone").values["h_ef_prime"] == 200
    assert even.check("tension.cone").utilisation == approx(1 / (8.9 * AT_THE_END))


def test_at_the_ends_of_bars_that_are_not_lapped():
    """They end 360 deep. The far end, at 650, is beyond 1.5 · 360 and does not count."""
    bars = {"diameter": 16, "legs": 12, "distance": 40, "cover": 30, "length": 330}
    bars |= {"lapped": False, "ends": "bent"}
    fixing = beam(reinforcement={"tension": bars}, plate={"size": [500, 100]})
    check = first_load(fixing, N=2).check("reinforcement.tension")
    assert check.utilisation == approx(1 / (7.7 * AT_THE_END))
