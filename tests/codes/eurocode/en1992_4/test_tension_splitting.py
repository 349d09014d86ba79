"""Splitting (7.2.1.7), by hand.

Unless changed: d = 12 and h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc_plugins.codes.eurocode.en1992_4.formulas import splitting_area
from codes.eurocode.en1992_4.anchors import BOLT, BOND, BOTTOM, made
from designs import BONDED, MECHANICAL, design, first_load, grid
from fastenings.anchors.groups import geometry


class TestSplitting:
    def splitting(self, values=MECHANICAL, layout=None, **concrete):
        return first_load(design(values, layout=layout, concrete=concrete)).check(
            "tension.splitting"
        )

    def test_a_group_needs_a_fifth_more_room(self):
        assert self.splitting(edges={"top": 150}).status == "not-required"
        assert self.splitting(edges={"top": 179}, layout=grid(2, 1, 99)).status == "pass"
        assert self.splitting(edges={"top": 180}, layout=grid(2, 1, 99)).status == "not-required"

    @pytest.mark.parametrize(("cracked", "status"), [(True, "not-required"), (False, "pass")])
    def test_reinforcement_waives_it_in_cracked_concrete_only(self, cracked, status):
        found = self.splitting(edges={"top": 60}, splitting_reinforcement=True, cracked=cracked)
        assert found.status == status

    def test_starts_from_the_lower_of_pull_out_and_cone(self):
        psi_h = ((100 + 1.5 * 60) / 120) ** (2 / 3)
        expected = 20 * 210 / 300 * 0.82 * psi_h / 1.5
        assert self.splitting(edges={"top": 60}).resistance == approx(expected)

    def test_an_assessed_value_is_capped_in_cracked_concrete(self):
        found = self.splitting({**MECHANICAL, "N_Rk_sp": 30}, edges={"top": 60})
        assert found.values["N0_Rk_sp"] == 20

    def test_thickness_factor_is_at_most_2(self):
        found = self.splitting({**MECHANICAL, "c_cr_sp": 400}, edges={"top": 300})
        assert found.values["psi_h_sp"] == 2

    def test_a_member_thinner_than_the_data_is_not_verified(self):
        assert self.splitting({**MECHANICAL, "h_min_sp": 500}).status == "not-verified"

    @pytest.mark.parametrize("edges", [None, {"left": 200}])
    def test_the_least_thickness_is_enough(self, edges):
        check = made("tension.splitting", edges=edges, concrete={"thickness": 120})
        assert check.status == "not-required"
        assert check.reason.startswith("c = " if edges else "there is no edge")

    @pytest.mark.parametrize(("gap", "c_free"), [(299, 180), (300, 150)])
    def test_a_neighbour_makes_a_group(self, gap, c_free):
        more = {"edges": {"left": 400}, "concrete": {"neighbours": {"top": gap}}}
        more["plate"] = {"size": None}
        assert made("tension.splitting", **more).values["c_free"] == c_free

    @pytest.mark.parametrize(("c", "clear"), [(239, 400), (240, 300)])
    def test_so_none_may_be_near_where_that_would_decide(self, c, clear):
        fixing = design(MECHANICAL | {"c_cr_sp": 200}, concrete={"edges": {"left": c}})
        assert anchorcalc.check(fixing).presumed["clear_top"] == clear

    def test_a_bolt_with_no_assessment(self):
        def check(c):
            more = {"anchor": BOLT | {"values": {"h_min": 400, "override": True}}}
            return made("tension.splitting", edges={"left": c}, **more)

        assert check(360).status == "not-required"
        assert "an edge is within" in check(359).reason


def test_splitting_of_a_bonded_anchor_starts_from_its_bond():
    load = first_load(design(BONDED, concrete={"edges": {"left": 100}}))
    N_Rk_sp = BOND * 250 / 300 * 0.9 * (250 / 120) ** (2 / 3)
    assert load.check("tension.splitting").resistance == approx(N_Rk_sp / 1.5)


def test_the_splitting_area_of_a_row_at_a_straight_edge():
    anchors = geometry((0, 0), (100, 0), edges={"bottom": -80, "left": -60})
    (found,) = splitting_area._groups(anchors, BOTTOM, np.ones(2, bool))
    assert (found.c_1, found.share) == (80, (60 + 100 + 120) / 2)
