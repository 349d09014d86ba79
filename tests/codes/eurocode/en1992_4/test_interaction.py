"""Tension with shear (7.2.3), by hand.

Unless changed: d = 12 and h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

import pytest
from pytest import approx

from codes.eurocode.en1992_4.anchors import N_RD_S, V_RD_S, made
from designs import BONDED, MECHANICAL, design, first_load, grid


class TestInteraction:
    def test_concrete_fails_though_each_mode_passes(self):
        # Pull-out 20/1.5 and pry-out with k8 = 0.5, 38.5/3, are each used to 70 %.
        load = first_load(design({**MECHANICAL, "k8": 0.5}), N=0.7 * 20 / 1.5, Vx=0.7 * 38.5 / 3)
        assert [check.id for check in load.checks if check.status == "fail"] == [
            "interaction.concrete"
        ]
        assert load.utilisation == approx(1.4 / 1.2)

    def test_either_form_is_enough(self):
        load = first_load(design({**MECHANICAL, "k8": 0.5}), N=0.98 * 20 / 1.5, Vx=0.2 * 38.5 / 3)
        assert 0.98**1.5 + 0.2**1.5 > 1
        assert load.check("interaction.concrete").utilisation == approx(1.18 / 1.2)

    def test_steel_goes_anchor_by_anchor(self):
        changes = {"layout": grid(2, 1, 200), "plate": {"size": None}}
        load = first_load(design(**changes), N=20, My=1, Vy=10, Mz=0.8)
        # The left anchor has N = 15 and V = 1, the right one N = 5 and V = 9.
        expected = max(
            (15 / N_RD_S) ** 2 + (1 / V_RD_S) ** 2, (5 / N_RD_S) ** 2 + (9 / V_RD_S) ** 2
        )
        assert load.check("interaction.steel").utilisation == approx(expected)

    def test_bending_stands_in_for_it_with_a_lever_arm(self):
        load = first_load(design(BONDED, plate={"gap": 30}), N=10, Vx=1)
        assert load.check("interaction.steel").status == "not-required"

    def test_needs_both(self):
        assert first_load(design(), N=1).check("interaction.concrete").status == "not-required"

    def test_inherits_what_is_not_verified(self):
        values = {key: value for key, value in MECHANICAL.items() if key != "gamma_inst"}
        found = first_load(design(values), N=1, Vx=1).check("interaction.concrete")
        assert (found.status, found.utilisation) == ("not-verified", None)
        assert "tension.cone" in found.reason

    @pytest.mark.parametrize(
        ("load", "status"),
        [
            ({"N": 10, "Vx": 1}, "pass"),
            ({"N": 10.1, "Vx": 1}, "fail"),
            ({"N": 1, "Vx": 38.5}, "pass"),
        ],
    )
    def test_each_alone_may_reach_its_resistance(self, load, status):
        values = {"N_Rk_p_cr": 15, "k8": 1.5}
        assert made("interaction.concrete", load, values).status == status

    @pytest.mark.parametrize(
        "changes",
        [{"shear_key": {"shape": "flat", "size": [80, 20], "depth": 30}}, {"edges": {"top": 600}}],
    )
    def test_a_key_shares_concrete_only_at_an_edge_and_if_it_is_given(self, changes):
        more = {"layout": grid(2, 2, 200), "plate": {"shear_transfer": "key"}, **changes}
        assert made("interaction.concrete", {"N": 9, "Vx": 1}, **more).status == "not-required"

    def test_an_idle_anchor_does_not_waive_the_steel(self):
        """800 Nm over 21 mm is more than the 33.7 kN in shear."""
        more = {"layout": grid(2, 1, 99), "plate": {"gap": 5, "slots": {"x": [1]}}}
        check = made("interaction.steel", {"N": 2, "Vx": 5}, {"M_Rk_s": 800}, **more)
        assert check.utilisation == approx((1.5 / 67.44) ** 2 + (5 * 1.25 / 33.72) ** 2)
