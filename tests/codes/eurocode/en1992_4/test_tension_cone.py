"""The concrete cone (7.2.1.4), by hand.

Unless changed: d = 12 and h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

from math import sqrt

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.en1992_4.anchors import edges, made
from designs import BONDED, HEADED, MECHANICAL, design, first_load, grid
from probes import pulled

N0_RD_C = 38.5 / 1.5


def cone(changes=None, **load):
    return first_load(design(**changes or {}), **load or {"N": 1}).check("tension.cone")


class TestCone:
    @pytest.mark.parametrize(
        ("values", "cracked", "k_1"),
        [(MECHANICAL, True, 7.7), (BONDED, False, 11), (HEADED, True, 8.9), (HEADED, False, 12.7)],
    )
    def test_takes_the_cylinder_strength_not_the_cube(self, values, cracked, k_1):
        found = cone({"values": values, "concrete": {"cracked": cracked}})
        assert found.resistance == approx(k_1 * sqrt(25) / 1.5)

    def test_strength_is_capped_at_60(self):
        assert cone({"concrete": {"class": "C90/105"}}).resistance == approx(7.7 * sqrt(60) / 1.5)

    def test_dense_reinforcement_is_the_default(self):
        found = cone({"h_ef": 60, "concrete": {"dense_reinforcement": None}})
        assert found.values["psi_re_N"] == approx(0.8)

    def test_corner(self):
        found = cone({"concrete": edges(left=60, top=100)})
        assert found.resistance == approx(N0_RD_C * 210 * 250 / 300**2 * (0.7 + 0.3 * 60 / 150))

    def test_spacing_is_capped_at_the_critical_one(self):
        assert cone({"layout": grid(2, 1, 800)}).resistance == approx(2 * N0_RD_C)

    def test_staggered_anchors_overlap_in_part(self):
        found = cone({"layout": {"points": [[-50, -100], [50, 100]]}})
        assert found.values["A_c_N"] == approx(2 * 300**2 - 200 * 100)

    def test_anchors_in_compression_have_no_area(self):
        found = cone({"layout": grid(2, 2, 200), "plate": {"size": [240, 240]}}, Mx=2)
        assert found.values["A_c_N"] == approx(500 * 300)

    def test_eccentricity_is_from_the_tensioned_anchors_not_the_plate(self):
        found = cone({"layout": grid(2, 2, 200), "plate": {"size": [240, 240]}}, Mx=2)
        assert (found.values["e_N_y"], found.values["psi_ec_N"]) == (0, 1)

    def test_eccentricity_in_both_directions(self):
        found = cone({"layout": grid(2, 2, 200), "plate": {"size": None}}, N=50, Mx=1.5, My=0.75)
        assert found.values["psi_ec_N"] == approx(1 / (1 + 60 / 300) / (1 + 30 / 300))

    def test_no_credit_for_compression_if_any_anchor_is_near_an_edge(self):
        changes = {"layout": grid(2, 2, 100), "plate": {"size": [140, 140]}}
        free = cone(changes, Mx=1)
        assert free.values["psi_M_N"] == approx(2 - 1000 / free.action / 150)
        assert cone({**changes, "concrete": edges(bottom=149)}, Mx=1).values["psi_M_N"] == 1

    def test_no_credit_for_little_compression(self):
        found = cone({"layout": grid(2, 2, 100), "plate": {"size": [140, 140]}}, N=10, Mx=1)
        assert 0 < found.values["C_Ed"] < 0.8 * found.action
        assert found.values["psi_M_N"] == 1

    def test_three_edges(self):
        found = cone({"concrete": edges(left=60, right=90, top=75)})
        # h'_ef = 90/1.5 = 60, so c'_cr = 90; the area is 150 × (75 + 90).
        expected = 7.7 * 5 * 60**1.5 / 1000 * 150 * 165 / 180**2 * (0.7 + 0.3 * 60 / 90) / 1.5
        assert (found.values["h_ef_prime"], found.resistance) == approx((60, expected))

    def test_four_edges_with_the_spacing_governing(self):
        concrete = edges(left=60, right=60, top=60, bottom=60)
        assert cone({"concrete": concrete, "layout": grid(2, 2, 240, 90)}).values[
            "h_ef_prime"
        ] == approx(80)

    def test_a_far_third_edge_changes_nothing(self):
        near = cone({"concrete": edges(left=60, right=90, top=150)})
        assert near.resistance == approx(N0_RD_C * 0.5 * 0.82)

    @pytest.mark.parametrize(("c", "applies"), [(150, True), (149, False)])
    @pytest.mark.parametrize("Mx", [1, 1e-5])
    def test_pressure_holds_it_down_from_1_5_depths_off_an_edge(self, c, applies, Mx):
        found = made(
            "tension.cone", {"Mx": Mx}, edges={"left": c}, plate={"size": [200, 200]}
        ).values
        z = 1000 * Mx / found["N_Ed_g"]
        assert found["psi_M_N"] == approx(2 - z / 150 if applies else 1)

    def test_a_lone_part_takes_the_lever_arm_of_all(self):
        more = {"layout": grid(2, 1, 400), "plate": {"size": [500, 200]}, "edges": {"left": 50}}
        found = made("tension.cone", {"Mx": 1}, **more).values
        assert found["z"] == approx(1000 / found["N_Ed_all"])

    def test_an_uneven_group_is_loaded_as_its_heaviest_anchor(self):
        cone = pulled(design(layout=grid(3, 1, 50)), 2, 3, 2).check("tension.cone")
        assert (cone.action, cone.resistance) == approx((9, 38.5 * 400 / 300 / 1.5))

    @pytest.mark.parametrize(
        ("edges", "layout", "h_ef"),
        [
            ({"left": 30, "right": 30, "bottom": 60, "top": 150}, None, 40),
            ({"left": 30, "right": 30, "bottom": 60}, grid(1, 2, 240), 40),
            ({"top": 30, "left": 30, "bottom": 60}, grid(2, 1, 240), 40),
        ],
    )
    def test_only_the_narrow_width_counts(self, edges, layout, h_ef):
        found = made("tension.cone", edges=edges, layout=layout).values
        assert found["h_ef_prime"] == approx(h_ef)

    def test_a_narrow_member_presumes_the_whole_spacing(self):
        edges = {"left": 50, "right": 50, "bottom": 50}
        fixing = design(concrete={"edges": edges, "splitting_reinforcement": True})
        assert anchorcalc.check(fixing).presumed["clear_top"] == 300

    def test_a_constant_names_the_state_of_the_concrete(self):
        for cracked, words in (True, ", cracked"), (False, ", uncracked"):
            check = made(
                "tension.pullout",
                values=HEADED | dict.fromkeys(["N_Rk_p_cr", "N_Rk_p_ucr"]),
                concrete={"cracked": cracked},
            )
            assert words in next(step.clause for step in check.steps if step.symbol == "k_2")


def test_too_little_compression_does_not_hold_the_cone_down():
    cone = first_load(design(plate={"size": [200, 200]}), N=5, Mx=1).check("tension.cone")
    # The arm is about 90, so C = 11 and C/N_Ed,g = 11/16.
    assert cone.values["C_Ed"] / cone.action == approx(0.69, abs=0.01)
    assert cone.values["psi_M_N"] == 1


def test_a_narrow_member_never_deepens_the_cone():
    edges = {"left": 50, "right": 50, "bottom": 50}
    load = first_load(design(layout=grid(2, 1, 400), concrete={"edges": edges}))
    assert load.check("tension.cone").resistance == approx(38.5 * 400 * 200 / 300**2 * 0.8 / 1.5)
