"""Side-face blowout (17.6.4), by hand.

Figures are in kip, in and psi.
"""

from math import sqrt

import pytest
from pytest import approx

from aci_designs import ROOT_4000, checked, made
from codes.aci318.anchors import BOLT, LOOPS, N_SB_AT_3, points

N_SB = 160 * 4 * sqrt(1.501) * ROOT_4000 / 1000


def test_blowout_of_one_anchor_in_a_corner():
    check = made("tension.blowout", h_ef=12, edges={"left": 4, "bottom": 8})
    assert check.resistance == approx(0.7 * 0.75 * N_SB)
    assert made("tension.blowout", h_ef=10, edges={"left": 4}).status == "not-required"


def test_blowout_of_a_row_has_the_group_factor_its_own_load_and_no_corner_factor():
    check = made("tension.blowout", h_ef=12, edges={"left": 4, "bottom": 8}, grid=[2, 2, 10, 12])
    assert (check.action, check.resistance) == approx((5, 0.7 * 1.5 * N_SB))


def test_blowout_of_a_row_that_is_far_apart_or_unevenly_loaded():
    apart = made("tension.blowout", h_ef=12, edges={"left": 4, "bottom": 8}, grid=[1, 2, 0, 24])
    assert apart.utilisation == approx(5 / (0.7 * 0.75 * N_SB))
    loads = {"N": 10, "Mx": 10 * 8 / 12}  # 9 kip on one anchor, and 1 on the other
    uneven = made("tension.blowout", h_ef=12, edges={"left": 4}, grid=[1, 2, 0, 20], loads=loads)
    assert uneven.utilisation == approx(9 / (0.7 * N_SB))


class TestBlowout:
    N_SB = 160 * 3 * 1.2 * ROOT_4000 / 1000

    def blowout(self, grid=None, edges=None, loads=None, **more):
        return made("tension.blowout", BOLT, 12, {"bottom": 3} | (edges or {}), grid, loads, **more)

    @pytest.mark.parametrize(("c_a2", "factor"), [(4.9, (1 + 4.9 / 3) / 4), (12, 1)])
    def test_a_corner(self, c_a2, factor):
        assert self.blowout(edges={"left": c_a2}).resistance == approx(0.7 * factor * self.N_SB)

    @pytest.mark.parametrize(
        ("xs", "N", "factor"),
        [((-9, 9), 5, 1), ((-8.99, 8.99), 10, 1 + 17.98 / 18), ((-30, 12, 18), 20 / 3, 1 + 6 / 18)],
    )
    def test_a_row_parts_at_six_edge_distances(self, xs, N, factor):
        check = self.blowout(layout=points(*((x, 0) for x in xs)))
        assert (check.action, check.resistance) == approx((N, 0.7 * factor * self.N_SB))

    def test_a_row_of_which_only_one_anchor_pulls(self):
        more = {"plate": {"size": [14, 4], "gap": 1, "thickness": 1}, "loads": {"My": 0.0001}}
        check = self.blowout([2, 1, 12, 0], **more)
        assert (check.action, check.resistance) == approx((0.0001, 0.7 * self.N_SB))

    def test_the_most_loaded_of_the_row_alone(self):
        check = self.blowout([2, 2, 12, 12], loads={"N": 12, "My": 5}, plate={"size": [14, 14]})
        assert (check.action, check.resistance) == approx((3 + 2.5, 0.7 * self.N_SB))

    def test_neighbours_take_their_share_of_the_length(self):
        check = self.blowout([2, 1, 6, 0], concrete={"neighbours": {"left": 10, "right": 30}})
        assert check.resistance == approx(0.7 * (1 + 6 / 18) * (1 - 4 / 24) * self.N_SB)

    def test_the_room_that_is_presumed(self):
        presumed = checked(BOLT, 6, {"bottom": 2.3}, loads={"N": 1}).presumed
        assert presumed["clear_left"] == approx(18 * 25.4)
        narrow = checked(BOLT, 6, dict.fromkeys(("left", "right", "bottom"), 3), loads={"N": 1})
        assert narrow.presumed["clear_top"] == approx(18 * 25.4)


def test_blowout_presumes_six_edge_distances_where_bars_take_the_breakout():
    more = {"reinforcement": {"tension": LOOPS | {"ends": "bent", "c_d": 4, "length": 38}}}
    assert checked(BOLT, 12, {"bottom": 3}, **more).presumed["clear_left"] == approx(18 * 25.4)


def test_a_staggered_row_parts_at_six_times_its_least_edge_distance():
    layout = {"points": [[0, 0], [19, 1]]}
    check = made(
        "tension.blowout",
        BOLT,
        12,
        {"bottom": 3},
        layout=layout,
        loads={"N": 2, "at": [9.5, 0.5, 0]},
    )
    assert (check.action, check.resistance) == approx((1, 0.7 * N_SB_AT_3))
