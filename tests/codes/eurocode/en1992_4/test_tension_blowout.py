"""Blow-out (7.2.1.8), by hand.

Unless changed: d = 12 and h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from anchorcalc import Rim
from anchorcalc_plugins.codes.eurocode.en1992_4.checks import tension_blowout
from anchorcalc_plugins.fastenings.anchors.rows import rows_within
from codes.eurocode.en1992_4.anchors import BOTTOM, DEEP, edges, made, points
from designs import HEADED, design, first_load, grid, merged
from fastenings.anchors.groups import geometry
from probes import probed, pulled

#: N0_Rk,cb for each mm of edge distance, in kN.
BLOWOUT_PER_MM = 8.7 * sqrt(pi / 4 * (24**2 - 12**2)) * 5 / 1000


class TestBlowout:
    N0_RK_CB = 8.7 * 50 * sqrt(pi / 4 * (24**2 - 12**2)) * 5 / 1000

    def blowout(self, load=None, **changes):
        return first_load(design(HEADED, 200, **changes), **load or {"N": 8}).check(
            "tension.blowout"
        )

    def row(self, *spacings, **concrete):
        xs = [sum(spacings[:i]) for i in range(len(spacings) + 1)]
        concrete["edges"] = {"bottom": 50} | concrete.get("edges", {})
        return design(
            DEEP, 200, layout=points(*((x, 0) for x in xs)), concrete=concrete, plate={"size": None}
        )

    def test_only_within_half_the_depth(self):
        assert self.blowout(concrete=edges(left=101)).status == "not-required"
        assert self.blowout(concrete=edges(left=100)).status == "pass"

    def test_heeds_a_corner_and_a_thin_member(self):
        found = self.blowout(concrete={**edges(left=50, top=80), "thickness": 240})
        left = self.N0_RK_CB * 180 * 140 / 200**2 * (0.7 + 0.3 * 80 / 100)
        top = self.N0_RK_CB * 80 / 50 * 210 * 200 / 320**2 * (0.7 + 0.3 * 50 / 160)
        assert found.resistance == approx(min(left, top) / 1.5)

    def test_takes_the_load_of_the_row_not_of_the_group(self):
        found = self.blowout(concrete=edges(left=50), layout=grid(2, 2, 200, 100))
        psi_g = sqrt(2) + (1 - sqrt(2)) * 100 / 200
        assert (found.action, found.resistance) == approx((4, self.N0_RK_CB * 1.5 * psi_g / 1.5))

    def test_second_row_when_the_first_is_in_compression(self):
        changes = {"layout": grid(2, 1, 50), "plate": {"gap": 20}}
        found = self.blowout({"My": -0.1}, concrete=edges(left=45), **changes)
        assert (found.values["c_1"], found.action) == approx((95, 2))

    def test_an_undercut_with_a_head_has_it_too(self):
        check = made("tension.blowout", {"N": 1e-4}, {"d_h": 24, "t_h": 8}, edges={"bottom": 50})
        assert check.resistance == approx(50 * BLOWOUT_PER_MM / 1.5)

    def test_only_the_anchors_in_tension_must_be_near(self):
        layout = points((0, 0), (200, 30))
        fixing = design(DEEP, 120, layout=layout, concrete={"edges": {"bottom": 50}})
        assert pulled(fixing, 0, 1).check("tension.blowout").status == "not-required"

    @pytest.mark.parametrize(("s", "N"), [(199, 2), (201, 1)])
    def test_a_row_parts_at_four_edge_distances(self, s, N):
        load = first_load(
            merged(self.row(s, edges={"left": 70}), {"anchor": {"h_ef": 120}}),
            N=2,
            at=[s / 2, 0, 0],
        )
        assert load.check("tension.blowout").action == approx(N)

    def test_an_anchor_that_is_all_but_idle_lends_no_concrete(self):
        check = pulled(self.row(100, edges={"left": 50}), 5, 1).check("tension.blowout")
        assert (check.action, check.resistance) == approx(
            (5, 50 * BLOWOUT_PER_MM * 0.75 * 0.85 / 1.5)
        )

    @pytest.mark.parametrize(("gap", "s_2"), [(199, 199), (200, 0)])
    def test_a_neighbour_is_one_of_the_row(self, gap, s_2):
        check = first_load(self.row(neighbours={"left": gap})).check("tension.blowout")
        assert check.values["s_2"] == s_2

    @pytest.mark.parametrize(("y", "n"), [(49, 2), (50, 1)])
    def test_a_staggered_anchor_joins_within_twice_the_edge_distance(self, y, n):
        fixing = design(
            DEEP, 200, layout=points((0, 0), (60, y)), concrete={"edges": {"bottom": 50}}
        )
        check = first_load(fixing, N=2, at=[30, y / 2, 0]).check("tension.blowout")
        assert check.values["n"] == n

    def test_a_row_behind_takes_its_own_staggered_anchors(self):
        layout = points((0, 0), (0, 40), (60, 70))
        fixing = design(DEEP, 200, layout=layout, concrete={"edges": {"bottom": 50}})
        found = pulled(fixing, 0, 1, 1).check("tension.blowout").values
        assert (found["n"], found["c_1"]) == (2, 90)


def test_blowout_of_an_eccentric_pair_in_uncracked_concrete():
    changes = {"concrete": {"cracked": False, "edges": {"bottom": 50}}, "plate": {"size": None}}
    pair = design({**HEADED, "gamma_inst": 1.2}, 200, layout=grid(2, 1, 200), **changes)
    N_Rk_cb = 12.2 * 50 * sqrt(pi / 4 * (24**2 - 12**2)) * 5 / 1000 * 2 / (1 + 2 * 30 / 200)
    assert first_load(pair, N=10, My=0.3).check("tension.blowout").resistance == approx(
        N_Rk_cb / 1.8
    )


def test_a_row_is_within_reach_by_its_nearest_anchor():
    assert len(list(rows_within(geometry((0, 0), (50, 1), edges={"bottom": -50}), BOTTOM, 50))) == 2


def test_in_blowout_an_anchor_that_is_all_but_idle_lends_no_concrete():
    fixing = design(
        HEADED, 120, layout=grid(2, 1, 100), concrete={"edges": {"bottom": 50, "left": 61}}
    )
    assert pulled(fixing, 5, 0.01).check("tension.blowout").values["n"] == 1


class TestBlowoutAtARim:
    def rows(self, *places):
        ways = tension_blowout._rows_at_the_rim(geometry(*places, rim=Rim(450)), 200)
        return [way.keywords["row"].sum() for way in ways if way.keywords["way"] == 1]

    def test_a_staggered_anchor_behind_the_row_does_not_join(self):
        assert self.rows((380, 0), (370, 5)) == [1]

    @pytest.mark.parametrize(("s", "N"), [(190, [2]), (210, [2, 1.5, 0.5])])
    def test_a_row_parts_at_four_edge_distances(self, s, N, monkeypatch):
        actions, anchors = [], tension_blowout._anchors

        def noted(c, group, *more):
            actions.append(float((c.forces.tension * group.members).sum()) / 1000)
            return anchors(c, group, *more)

        def run(c):
            with monkeypatch.context() as patched:
                patched.setattr(tension_blowout, "_anchors", noted)
                return tension_blowout._row_at_the_rim(c, 1, turned, np.ones(2, bool))

        turned = geometry((0, -s / 2), (0, s / 2), edges={"right": 50})
        fixing = design(HEADED, 720, layout=grid(1, 2, s), loads=[{"N": 2, "at": [0, -s / 4, 0]}])
        fixing = merged(
            fixing, {"concrete": {"diameter": 900, "thickness": 900}, "plate": {"size": None}}
        )
        probed(fixing, run)
        assert sorted(set(np.round(actions, 9)), reverse=True) == N
