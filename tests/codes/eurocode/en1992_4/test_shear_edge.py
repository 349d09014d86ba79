"""Concrete edge failure (7.2.2.5), by hand.

Unless changed: d = 12 and h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

from math import hypot, sqrt

import pytest
from pytest import approx

from codes.eurocode.en1992_4.anchors import DOWN, V0_Rd_c, made, points
from designs import MECHANICAL, design, first_load, grid


class TestEdge:
    def edge(self, load, layout=None, values=MECHANICAL, h_ef=100, **concrete):
        concrete = {"edges": {"bottom": 100}, **concrete}
        found = first_load(design(values, h_ef, concrete=concrete, layout=layout), **load)
        return found.check("shear.edge", edge="bottom")

    def test_towards_along_and_away(self):
        assert self.edge({"Vy": -1}).resistance == approx(V0_Rd_c(100))
        along = self.edge({"Vx": 3, "Vy": 4})
        assert (along.action, along.resistance) == approx((3, 2 * V0_Rd_c(100)))
        assert self.edge({"Vy": 1}).status == "not-required"

    def test_front_row_takes_all_towards_the_edge_and_its_share_along_it(self):
        found = self.edge({"Vy": -6, "Vx": 4}, grid(2, 2, 100))
        assert found.action == approx(hypot(6, 2))
        assert found.values["psi_alpha_V"] == approx(1 / sqrt(36 / 40 + 0.25 * 4 / 40))

    def test_area_is_cut_by_the_thickness(self):
        found = self.edge({"Vy": -1}, thickness=120)
        assert found.resistance == approx(V0_Rd_c(100) * 120 / 150 * sqrt(150 / 120))

    def test_spacing_is_capped(self):
        assert self.edge({"Vy": -1}, grid(2, 1, 700)).resistance == approx(2 * V0_Rd_c(100))

    def test_corner(self):
        found = self.edge({"Vy": -1}, edges={"bottom": 100, "right": 60})
        assert found.resistance == approx(V0_Rd_c(100) * 210 / 300 * 0.82)

    def test_torsion_on_a_pair(self):
        found = self.edge({"Mz": 1}, grid(2, 1, 200))
        # One anchor pushes 5 kN at the edge, 100 from the row's centre; the other pulls away.
        assert found.action == approx(5)
        assert found.resistance == approx(V0_Rd_c(100) * 500 / 300 / (1 + 200 / 300) * 0.8)

    @pytest.mark.parametrize(("cracked", "factor"), [(True, 1.4), (False, 2.4 / 1.7)])
    def test_edge_reinforcement_counts_in_cracked_concrete_only(self, cracked, factor):
        found = self.edge({"Vy": -1}, edge_reinforcement=True, cracked=cracked)
        assert found.resistance == approx(factor * V0_Rd_c(100))

    @pytest.mark.parametrize(("d", "l_f"), [(12, 144), (30, 300), (40, 320)])
    def test_bearing_length_is_capped(self, d, l_f):
        found = self.edge({"Vy": -1}, values={**MECHANICAL, "d": d}, h_ef=350)
        assert found.resistance == approx(V0_Rd_c(100, d, l_f))

    def test_a_far_edge_needs_no_check(self):
        assert self.edge({"Vy": -1}, edges={"bottom": 999}).status == "pass"
        assert self.edge({"Vy": -1}, edges={"bottom": 1000}).status == "not-required"

    def test_an_anchor_a_little_out_of_line_gains_nothing(self):
        straight = self.edge({"Vx": 5}, {"points": [[-40, 0], [40, 0]]})
        skew = self.edge({"Vx": 5}, {"points": [[-40, 3], [40, 0]]})
        assert skew.utilisation >= straight.utilisation * 0.999

    def test_a_thin_member_limits_the_edge_distance_only_between_two_edges(self):
        more = {"concrete": {"thickness": 150}, "edges": {"bottom": 400, "left": 60}}
        assert "c_1_prime" not in made("shear.edge", DOWN, **more).values
        more["edges"]["right"] = 60
        assert made("shear.edge", DOWN, **more).values["c_1_prime"] == 100

    @pytest.mark.parametrize(("d", "l_f"), [(24, 288), (24.5, 300)])
    def test_the_longest_length_that_bears(self, d, l_f):
        check = made("shear.edge", DOWN, {"d": d, "A_s": 353}, 350, {"bottom": 200})
        assert check.values["l_f_eff"] == l_f

    @pytest.mark.parametrize(("s", "V"), [(299, 1), (301, 0.5)])
    def test_a_row_parts_at_three_edge_distances(self, s, V):
        check = made("shear.edge", DOWN, edges={"bottom": 100, "left": 50}, layout=grid(2, 1, s))
        assert check.action == approx(V)

    @pytest.mark.parametrize("size", [1, 1e-5])
    def test_torsion_adds_to_the_anchor_that_it_presses(self, size):
        """The shares are ∓1, so the anchor in the corner has 2 + 1."""
        load, more = {"Vy": -4 * size, "Mz": 0.4 * size}, {"layout": grid(2, 1, 400)}
        check = made("shear.edge", load, edges={"bottom": 100, "left": 50}, **more)
        assert check.action == approx(3 * size)

    def test_a_back_row_under_its_own_shear(self):
        """The front anchor has -2 and the back one 12 along the edge, and each 0.5 towards it."""
        load = {"Vx": 10, "Vy": -1, "at": [0, 35, 0]}
        check = made("shear.edge", load, edges={"bottom": 100}, layout=grid(1, 2, 50))
        assert [check.values[name] for name in ("c_1", "V_perp", "V_par")] == approx([150, 0.5, 12])

    def test_a_back_row_with_a_little_more_than_the_front(self):
        load = {"Vx": 10, "at": [0, 6.25, 0]}
        check = made("shear.edge", load, edges={"bottom": 900}, layout=grid(1, 2, 50))
        assert (check.values["c_1"], check.action) == approx((950, 6.25))

    def test_a_short_back_row_counts_with_less_than_the_front(self):
        """Each anchor in front has its own concrete, and the two behind share theirs."""
        layout = points((-1200, 0), (0, 0), (1200, 0), (-25, 50), (25, 50))
        load = {"Vx": 5, "at": [0, 20, 0]}
        more = {"layout": layout, "plate": {"size": None}}
        check = made("shear.edge", load, edges={"bottom": 300}, **more)
        assert (check.values["c_1"], check.action) == approx((350, 2))

    def test_two_anchors_oppose_though_one_has_a_slot(self):
        more = {"layout": grid(2, 1, 100), "plate": {"slots": {"x": [1]}}}
        check = made("shear.edge", {"Mz": 0.1}, edges={"bottom": 100}, **more)
        assert check.values["k_T"] == 0.8


def test_the_spacing_can_set_the_edge_distance_of_a_narrow_thin_member():
    concrete = {"thickness": 120, "edges": {"left": 50, "right": 50, "bottom": 200}}
    load = first_load(design(layout=grid(2, 1, 300), concrete=concrete), Vy=-5)
    assert load.check("shear.edge", edge="bottom").values["c_1_prime"] == approx(300 / 3)


def test_an_edge_is_near_within_60_diameters():
    for c, status in (719, "pass"), (720, "not-required"):
        load = first_load(design(h_ef=60, concrete={"edges": {"left": c}}), Vx=-5)
        assert load.check("shear.edge", edge="left").status == status


def test_shear_away_from_the_edge_relieves_the_front_row_by_its_share_only():
    group = design(layout=grid(2, 2, 200), concrete={"edges": {"bottom": 100}})
    # The torsion puts 2400·100/80000 = 3 towards the edge on one anchor, less 4/4.
    edge = first_load(group, Vy=4, Mz=2.4).check("shear.edge", edge="bottom")
    assert edge.values["V_perp"] == approx(2)


def test_edge_failure_is_not_covered_above_60_mm():
    thick = design({**MECHANICAL, "d_nom": 61}, concrete={"edges": {"left": 200}})
    assert "d_nom above 60" in first_load(thick, Vx=5).check("scope").reason
