"""Breakout in shear (17.7.2), by hand.

Figures are in kip, in and psi.
"""

from math import hypot, sqrt

import pytest
from pytest import approx

from aci_designs import ROOT_4000, WEDGE, checked, made
from codes.aci318.anchors import (
    AWS_STUD,
    BOLT,
    DOWN,
    STUD,
    THICK_PLATE,
    UNCRACKED,
    V_b,
    bolt_edge,
    edge,
    points,
)


def edge_in_shear(edges, grid=None, loads=None, anchor=BOLT, h_ef=8, **more):
    return bolt_edge(anchor, h_ef, edges, grid, loads or {"Vy": -1}, **more)


def test_the_basic_strength_has_its_cap():
    assert edge(edges={"bottom": 6}).resistance == approx(0.7 * V_b(6))
    k = 7 * (3 / 0.5) ** 0.2 * sqrt(0.5)
    assert edge(WEDGE | {"l_e": 3}, 3, {"bottom": 6}).values["V_b"] == approx(V_b(6, k))


@pytest.mark.parametrize("category", [1, 2, 3])
def test_no_factor_in_shear_goes_by_the_category(category):
    load = checked(WEDGE | {"category": category}, 4, {"bottom": 6}, loads=DOWN).loads[0]
    assert load.check("shear.edge", edge="bottom").values["phi"] == 0.7
    assert load.check("shear.pryout").values["phi"] == 0.7


def test_a_corner_in_a_thin_member_with_edge_bars():
    aci = {"edge_bars": "bar-and-stirrups", "supplementary_shear": True}
    more = {"concrete": {"thickness": 12}, "aci": aci, "loads": DOWN}
    load = checked(edges={"bottom": 10, "left": 6}, **more).loads[0]
    towards = 21 * 12 / 450 * (0.7 + 0.3 * 6 / 15) * 1.4 * sqrt(15 / 12) * V_b(10)
    assert load.check("shear.edge", edge="bottom").resistance == approx(0.75 * towards)
    assert load.check("shear.edge", edge="left").resistance == approx(0.75 * 2 * 1.4 * V_b(6))


def test_oblique_shear_is_no_safer_than_either_component():
    check = edge(edges={"bottom": 6}, loads={"Vx": 4, "Vy": -3})
    assert check.utilisation == approx(hypot(3, 4 / 2) / (0.7 * V_b(6)))
    assert edge(edges={"bottom": 6}, loads={"Vy": 3}).status == "not-required"


def test_a_narrow_thin_member_limits_the_edge_distance():
    edges = {"bottom": 12, "left": 7, "right": 5}
    check = edge(h_ef=5, edges=edges, grid=[2, 1, 9, 0], concrete={"thickness": 8})
    c_a1 = 8 / 1.5
    V_cbg = 21 * 8 / (4.5 * c_a1**2) * (0.7 + 0.3 * 5 / 8) * V_b(c_a1)
    assert (check.values["c_a1_prime"], check.resistance) == approx((c_a1, 0.7 * V_cbg))


def test_torsion_makes_the_shear_of_a_row_eccentric():
    check = edge(edges={"bottom": 6}, grid=[2, 1, 8, 0], loads={"Vy": -10, "Mz": 10 * 2 / 12})
    assert check.resistance == approx(0.7 * 26 / 18 / (1 + 2 / 9) * V_b(6))


def test_rows_by_case():
    close = edge(edges={"bottom": 6}, grid=[1, 2, 0, 5])
    assert close.utilisation == approx(10 / (0.7 * V_b(6)))  # Case 3
    apart = checked(edges={"bottom": 6}, grid=[1, 2, 0, 6], loads=DOWN).loads[0]
    assert apart.check("shear.edge", edge="bottom").utilisation == approx(5 / (0.7 * V_b(6)))
    assert apart.check("shear.steel").action == approx(10)  # under Case 2, the back row's alone
    narrow = edge(
        edges={"bottom": 6, "left": 9, "right": 9},
        grid=[1, 2, 0, 6],
        concrete={"thickness": 9},
        h_ef=6,
    )
    assert narrow.utilisation == approx(10 / (0.7 * V_b(6)))  # Case 2, with c_a1 limited to 6


def test_oversize_holes_put_the_shear_on_the_front_row_and_on_two_anchors():
    more = {"edges": {"bottom": 6}, "plate": {"holes": "oversize"}}
    assert edge(grid=[1, 2, 0, 12], **more).utilisation == approx(10 / (0.7 * V_b(6)))
    assert made("shear.steel", grid=[2, 2, 12, 12], loads=DOWN, **more).action == approx(5)


def test_welded_studs_need_only_the_back_row():
    more = {"grid": [1, 2, 0, 4], "plate": {"size": [4, 8], "thickness": 0.5}, "loads": DOWN}
    load = checked(AWS_STUD, 4, {"bottom": 6}, **more).loads[0]
    k = 8 * 8**0.2 * sqrt(0.5)
    assert load.check("shear.edge", edge="bottom").resistance == approx(0.7 * V_b(10, k))
    assert load.check("shear.steel").action == approx(10)
    assert made("shear.steel", AWS_STUD, 4, {"bottom": 60}, **more).action == approx(5)


@pytest.mark.parametrize("loads", [{"Mz": 7}, {"Vx": 14}, {"Mz": 7, "Vy": -0.001}])
def test_the_back_row_of_studs_cannot_take_the_front_row_s_part_of_a_couple(loads):
    """Two studs, 12 in apart, take 7 kip each along the edge."""
    plate = {"size": [4, 15], "thickness": 0.75}
    check = edge(
        AWS_STUD | {"size": "3/4"}, 6, {"bottom": 2.5}, [1, 2, 0, 12], loads=loads, plate=plate
    )
    assert check.utilisation == approx(7 / (0.7 * 2 * V_b(2.5)))


def test_slots_in_the_front_row_leave_the_shear_to_the_back_row():
    check = edge(edges={"bottom": 6}, grid=[2, 2, 8, 4], plate={"slots": {"y": [1, 2]}})
    assert check.utilisation == approx(10 / (0.7 * 38 / 30 * V_b(10)))


def test_neighbours_take_their_concrete():
    layout = {"layout": {"repeat": [12, 0]}}
    assert edge(edges={"bottom": 6}, **layout).resistance == approx(0.7 * 12 / 18 * V_b(6))
    assert made("tension.cone", **layout).values["A_Nc"] == approx(12 * 24)
    behind = {"neighbours": {"top": 10}}
    assert edge(edges={"bottom": 6}, concrete=behind, loads={"Vy": -1}).status == "not-verified"


class TestBreakoutInShear:
    def test_uncracked_concrete(self):
        assert bolt_edge(BOLT, 8, {"bottom": 6}, concrete=UNCRACKED).values["psi_c_V"] == 1.4

    @pytest.mark.parametrize(
        ("edges", "grid", "c_a1"),
        [
            ({"left": 3, "right": 12}, None, 8),
            ({"left": 3, "right": 3}, [2, 1, 27, 0], 9),
            ({"left": 3}, None, 20),
        ],
    )
    def test_a_narrow_and_thin_member(self, edges, grid, c_a1):
        check = bolt_edge(BOLT, 4, {"bottom": 20} | edges, grid, concrete={"thickness": 9})
        assert check.values["A_Vco"] == approx(4.5 * c_a1**2)
        assert ("c_a1_prime" in check.values) == (len(edges) == 2)

    @pytest.mark.parametrize(
        ("d_a", "t", "s", "c_a2", "bars", "k"),
        [
            (0.5, 0.375, 2.5, 4.6, False, 8),
            (0.5, 0.37, 2.5, 4.6, False, 7),
            (0.5, 0.375, 2.49, 4.6, False, 7),
            (0.5, 0.375, 2.5, 4.4, False, 7),
            (0.5, 0.375, 2.5, 4.4, True, 8),
            (1, 0.5, 4, 4.6, False, 8),
            (1, 0.49, 4, 4.6, False, 7),
        ],
    )
    def test_welded_anchors(self, d_a, t, s, c_a2, bars, k):
        more = {"plate": {"thickness": t}, "aci": {"supplementary_shear": bars}}
        check = bolt_edge(STUD | {"d_a": d_a}, 3, {"bottom": 6, "left": c_a2}, [2, 1, s, 0], **more)
        assert check.values["k_V"] == k

    def test_a_bolt_through_a_thick_plate_keeps_7(self):
        check = bolt_edge(BOLT, 3, {"bottom": 6}, plate={"thickness": 1})
        assert check.values["V_b"] == approx(V_b(6, 7 * 4**0.2 * sqrt(0.75)))

    @pytest.mark.parametrize("size", [1, 1e-5])
    @pytest.mark.parametrize(("s", "V", "c_a1"), [(5.99, 10, 6), (6, 5, 6)])
    def test_rows_share_from_a_spacing_of_c_a1(self, s, V, c_a1, size):
        check = bolt_edge(BOLT, 8, {"bottom": 6}, [1, 2, 0, s], {"Vy": -10 * size})
        assert (check.action, check.values["c_a1"]) == approx((V * size, c_a1))
        assert check.values["k_row"] == V / 10

    @pytest.mark.parametrize("size", [1, 1e-5])
    def test_a_row_off_the_origin_under_torsion(self, size):
        """Anchors at 10 and 18 take 6.5 and 3.5, so the resultant is 1.2 from their middle."""
        loads = {"Vy": -10 * size, "at": [12.8, 0, 0]}
        check = bolt_edge(BOLT, 8, {"bottom": 6}, None, loads, layout=points((10, 0), (18, 0)))
        assert check.values["e_V_prime"] == approx(1.2)

    def test_shear_along_the_edge_and_away_from_it(self):
        """Under Case 3 the front row takes all the shear along the edge."""
        for V_y in (0, 3):
            check = bolt_edge(BOLT, 8, {"bottom": 6}, [1, 2, 0, 4], {"Vx": -8, "Vy": V_y})
            assert (check.action, check.values["V_ua_perp"]) == approx((8, 0))

    def test_shear_away_from_the_edge_is_not_gathered_in_front(self):
        """Torsion presses a front anchor at the edge by 3·12·2/32 = 2.25, less a quarter of 4."""
        check = bolt_edge(BOLT, 8, {"bottom": 6}, [2, 2, 4, 4], {"Vy": 4, "Mz": 3})
        assert (check.values["V_ua_perp"], check.values["V_ua_par"]) == approx((1.25, 4.5))

    def test_welded_anchors_hand_their_shear_to_the_back_row(self):
        def found(**loads):
            check = bolt_edge(STUD, 8, {"bottom": 3}, [2, 2, 8, 8], loads, plate={"thickness": 1})
            return [check.values[name] for name in ("c_a1", "V_ua_perp", "V_ua_par")]

        assert found(Vy=-10) == approx([11, 10, 0])
        assert found(Vx=10) == approx([3, 0, 5])
        assert found(Vy=4e-5, Mz=8e-5) == approx([3, 2e-5, 6e-5])  # 8·12·4/128 = 3, less 1

    @pytest.mark.parametrize("size", [1, 1e-5])
    def test_the_back_row_takes_the_steel_shear(self, size):
        def action(V_y, **more):
            loads = {"Vy": V_y * size, "Mz": size}
            return made("shear.steel", BOLT, 8, {"bottom": 3}, [2, 2, 6, 6], loads, **more).action

        assert action(-8) == approx(hypot(4.5, 0.5) * size)  # torsion gives 12·3/72 each way
        assert action(8) == approx(hypot(2.5, 0.5) * size)
        bars = {"diameter": 0.5, "legs": 2, "distance": 1, "cover": 1, "length": 40}
        more = {"reinforcement": {"shear": bars | {"edges": ["bottom"], "form": "loops"}}}
        assert action(-8, plate={"thickness": 1}, **more) == approx(hypot(2.5, 0.5) * size)

    @pytest.mark.parametrize(("count", "V"), [(2, 5), (3, 5), (1, 10)])
    def test_two_anchors_bear_in_oversize_holes(self, count, V):
        plate = {"holes": "oversize"}
        assert made(
            "shear.steel", BOLT, 8, None, [count, 1, 6, 0], DOWN, plate=plate
        ).action == approx(V)

    @pytest.mark.parametrize(("anchor", "h_ef", "far"), [(BOLT, 8, 80), (BOLT, 4, 45)])
    def test_a_neighbour_behind_counts_near_an_edge(self, anchor, h_ef, far):
        def status(c):
            member = {"neighbours": {"top": 10}}
            return bolt_edge(
                anchor, h_ef, {"bottom": c}, [1, 2, 0, 3], {"Vy": -0.1}, concrete=member
            ).status

        assert (status(far - 13.1), status(far - 12.9)) == ("not-verified", "pass")


@pytest.mark.parametrize("h_ef", [3, 4, 5.3])
def test_welded_anchors_at_just_1_5_depths_from_a_corner_need_bars(h_ef):
    check = edge_in_shear(
        {"bottom": 6, "left": round(1.5 * h_ef, 2)}, anchor=STUD, h_ef=h_ef, **THICK_PLATE
    )
    assert check.values["k_V"] == 7


@pytest.mark.parametrize("top", [12, 15])
def test_a_fourth_edge_from_1_5_depths_on_does_not_count(top):
    check = made("tension.cone", BOLT, 8, {"left": 3, "right": 3, "bottom": 6, "top": top})
    assert check.values["h_ef_prime"] == approx(6 / 1.5)


def test_a_row_behind_takes_its_own_shear():
    """10 along the edge, 4 behind the middle of two anchors 4 apart: -5 and 15."""
    check = edge_in_shear({"bottom": 6}, [1, 2, 0, 4], {"Vx": 10, "at": [0, 4, 0]})
    assert (check.action, check.values["c_a1"], check.values["k_row"]) == approx((15, 10, 0.5))


def test_a_row_out_of_line_goes_by_its_nearest_anchor():
    layout = {"points": [[-2, 0], [2, 0.03], [-2, 6], [2, 6]]}
    assert edge_in_shear({"bottom": 6}, layout=layout).values["k_row"] == 0.5


def test_a_neighbour_in_front_counts_while_the_front_row_is_near():
    check = edge_in_shear({"bottom": 79}, [1, 2, 0, 3], concrete={"neighbours": {"bottom": 10}})
    assert check.status == "not-verified"


@pytest.mark.parametrize(("share", "action"), [(0.999, 0.5), (1.001, 1)])
def test_welded_anchors_share_the_shear_while_the_front_row_holds(share, action):
    V = share * 0.7 * 8 * 8**0.2 * 0.5**0.5 * ROOT_4000 * 3**1.5 / 1000
    check = made("shear.steel", STUD, 8, {"bottom": 3}, [1, 2, 0, 8], {"Vy": -V}, **THICK_PLATE)
    assert check.action == approx(action * V)


@pytest.mark.parametrize("V_x", [8, -8])
def test_the_front_row_takes_all_the_shear_along_the_edge_either_way(V_x):
    assert edge_in_shear({"bottom": 6}, [1, 2, 0, 4], {"Vx": V_x}).action == approx(8)
