"""The two readings of the spacing in a narrow member: the weaker holds.

Figures are in kip, in and psi.
"""

import pytest
from pytest import approx

from aci_designs import ROD, ROOT_4000, made
from codes.aci318.anchors import BOLT


def N_b(h_ef):
    return 24 * ROOT_4000 * h_ef**1.5 / 1000


def test_three_near_edges_reduce_the_depth():
    edges = {"left": 6, "right": 4, "bottom": 5}
    check = made("tension.cone", h_ef=12, edges=edges, grid=[2, 1, 9, 0])
    # h_ef becomes max(6/1.5, 9/3) = 4, which also selects the formula with k_c = 24.
    N_cbg = 19 * 11 / 144 * (0.7 + 0.3 * 4 / 6) * 24 * ROOT_4000 * 8 / 1000
    assert check.resistance == approx(0.7 * N_cbg)


@pytest.mark.parametrize(
    ("top", "grid", "h_ef"),
    [(11.99, None, 11.99 / 1.5), (12, None, 8), (6, [2, 1, 15, 0], 5), (6, [1, 2, 0, 18], 6)],
)
def test_three_edges(top, grid, h_ef):
    check = made("tension.cone", BOLT, 8, {"left": 4, "right": 5, "top": top}, grid)
    assert check.values["h_ef_prime"] == approx(h_ef)


class TestSpacingInANarrowMember:
    def test_a_pier_is_weaker_by_its_outer_anchors(self):
        """Between neighbours h'_ef = 8/3, which gives 9·N_b = 59.5 kip. These are 35.8."""
        edges = dict.fromkeys(("left", "right", "bottom", "top"), 4)
        check = made("tension.cone", ROD, 24, edges, [3, 3, 8, 8])
        N_cbg = 24**2 / 16**2 * (0.7 + 0.3 * 4 / 8) * N_b(16 / 3)
        assert (check.values["s_max"], check.resistance) == approx((16, 0.7 * N_cbg))

    def test_a_row_across_the_end_of_a_wall_is_weaker_by_neighbours(self):
        """By the outer anchors h'_ef = 10: 36·18/900 · 0.76 · N_b = 26.3 kip. These are 23.4."""
        check = made("tension.cone", ROD, 10, {"left": 3, "right": 3, "bottom": 3}, [4, 1, 10, 0])
        by_neighbours = 36 * 8 / 100 * (0.7 + 0.3 * 3 / 5) * N_b(10 / 3)
        assert (check.values["s_max"], check.resistance) == approx((10, 0.7 * by_neighbours))

    @pytest.mark.parametrize(("e_V", "s", "c_a1"), [(0, 24, 8), (6, 8, 8 / 1.5)])
    def test_in_shear_it_goes_by_the_eccentricity(self, e_V, s, c_a1):
        """ψ_ed·ψ_ec is 0.80 or 0.85 without one, and 0.53 or 0.49 with it."""
        edges, loads = {"left": 4, "right": 4, "bottom": 24}, {"Vy": -8, "at": [e_V, 0, 0]}
        more = {"edge": "bottom", "concrete": {"thickness": 8}}
        check = made("shear.edge", ROD, 5, edges, [4, 1, 8, 0], loads, **more)
        reach = 1.5 * c_a1
        V_b = 9 * ROOT_4000 * c_a1**1.5 / 1000
        factors = (0.7 + 0.3 * 4 / reach) / (1 + e_V / reach) * (reach / 8) ** 0.5
        V_cbg = 32 * 8 / (4.5 * c_a1**2) * factors * V_b
        assert (check.values["s_max"], check.resistance) == approx((s, 0.7 * V_cbg))


@pytest.mark.parametrize(("id", "load", "k"), [("tension.cone", "N", 1), ("shear.pryout", "Vx", 2)])
def test_staggered_anchors_part_at_the_reduced_depth(id, load, k):
    """All five have h'_ef = 4.2/1.5, and the second stands 9 from the rest: more than 3·h'_ef.

    The other four have h'_ef = 7.2/1.5, with 15.6 × 9.6 + 9.6 × 6 of 14.4², and ψ_ed = 0.8.
    """
    points = [[-4.8, -3.6], [-4.8, 5.4], [1.2, -3.6], [4.2, -0.6], [4.2, 2.4]]
    concrete = {"bounds": {"left": -9, "right": 6.6, "bottom": -6, "top": 9.6}}
    check = made(id, BOLT, 9, loads={load: 10}, concrete=concrete, layout={"points": points})
    assert (check.action, check.resistance) == approx((8, 0.7 * k * 0.8 * N_b(4.8)))
