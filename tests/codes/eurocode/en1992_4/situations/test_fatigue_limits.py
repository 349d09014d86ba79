"""Each limit of fatigue from both sides."""

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc_plugins.codes.eurocode.en1992_4.situations.fatigue import ranges
from codes.eurocode.en1992_4.situations.assessed import assessed
from designs import BONDED, grid, merged

BOLT = {"values": None, "product": "generic/bolt", "size": "M16", "steel": "8.8"}


class TestFatigue:
    def load(self, upper, lower=None, *more, **changes):
        cyclic = {"situation": "fatigue", **upper, **({"lower": lower} if lower else {})}
        changes = merged({"plate": {"holes": "filled"}}, changes)
        return assessed(cyclic, *more, **changes)

    def made(self, id, *arguments, **changes):
        return self.load(*arguments, **changes).loads[0].check(id)

    def test_a_bolt_with_no_assessment(self):
        assert "gives no values" in self.made("approval", {"N": 1}, anchor=BOLT).reason

    @pytest.mark.parametrize(
        ("id", "load", "values", "reason"),
        [
            (
                "tension.pullout",
                {"N": 1},
                BONDED | dict.fromkeys(["C1", "C2", "N_Rk_p_cr", "N_Rk_p_ucr"]),
                "a bonded",
            ),
            (
                "tension.pullout",
                {"N": 1},
                {"fatigue": {"N_Rk_p": "not-decisive"}}
                | dict.fromkeys(["N_Rk_p_cr", "N_Rk_p_ucr"], "not-decisive"),
                "the assessment",
            ),
            ("tension.cone", {"Vx": 1}, {}, "no anchor's tension varies"),
        ],
    )
    def test_what_is_not_required(self, id, load, values, reason):
        assert reason in self.made(id, load, values=values).reason

    @pytest.mark.parametrize("size", [1, 1e-5])
    def test_one_anchor_of_two_has_a_range(self, size):
        """The steady one is left a trace of rounding, which lends it no cone."""
        upper, lower = {"N": 0.7 * size, "My": -0.01 * size}, {"N": 0.6 * size}
        more = {"layout": grid(2, 1, 200), "plate": {"size": None}}
        cone = self.made("tension.cone", upper, lower, **more)
        assert (cone.action, cone.resistance) == approx((0.1 * size, 0.5 * 38.5 / 1.5))

    def test_the_steel_of_one_anchor_of_two_has_a_range(self):
        more = {"layout": grid(2, 1, 200), "plate": {"size": None}}
        assert self.made("tension.steel", {"N": 7, "My": -0.1}, {"N": 6}, **more).action == approx(
            1
        )

    def test_the_range_of_torsion(self):
        check = self.made("shear.steel", {"Mz": 0.5}, {"Mz": 0.2}, layout=grid(2, 1, 200))
        assert check.action == approx(0.3 / 0.2)

    def test_torsion_turns_the_range_towards_the_edge(self):
        """The anchor in the corner has 2 + 1."""
        more = {"layout": grid(2, 1, 400), "concrete": {"edges": {"bottom": 100, "left": 50}}}
        load = self.load({"Vy": -4, "Mz": 0.4}, **more).loads[0]
        assert load.check("shear.edge", edge="bottom").action == approx(3)

    @pytest.mark.parametrize("size", [1, 1e-4])
    @pytest.mark.parametrize(
        ("small", "is_part"),
        [
            ((3, 4), True),
            ((0, 0), True),
            ((6.1, 8.1), False),
            ((9, 12), False),
            ((3, 4.001), False),
        ],
    )
    def test_a_shear_that_only_swells(self, small, is_part, size):
        small, large = (size * np.array(V, float)[:, None, None] for V in (small, (6, 8)))
        assert ranges._is_part_of(small, large) == [is_part]
        assert ranges._is_part_of(small + 1e-8 * size, large) == [is_part]
        assert ranges._is_part_of(0 * small, 0 * large) == [True]

    def test_a_difference_within_the_noise_of_the_largest_force_is_none(self):
        upper, lower = np.array([[1000, 5e-4, 7, 2e-3]]).T, np.array([[0, 0, 7, 0]]).T
        assert ranges._difference(upper, lower).ravel().tolist() == [1000, 0, 0, 2e-3]

    @pytest.mark.parametrize(("lower", "cycles"), [(-0.51, "1,000,000"), (-0.49, "2,000,000")])
    def test_a_plate_that_rocks_counts_twice_from_half_the_range(self, lower, cycles):
        result = self.load({"Mx": 1}, {"Mx": lower}, plate={"size": [200, 200]})
        warned = [text for text in result.warnings if "no more than" in text]
        assert [text.split()[-2] for text in warned] == [cycles]

    def test_an_anchor_is_slack_as_the_plate_passes_through_no_load(self):
        more = {"plate": {"size": [200, 200]}}
        alone = self.made("tension.steel", {"Mx": 1e-4}, **more).action
        assert self.made("tension.steel", {"Mx": 1e-4}, {"Mx": -1e-4}, **more).action == approx(
            alone
        )
        assert self.made("tension.steel", {"N": 3e-4}, {"N": 1e-4}, **more).action == approx(2e-4)

    def test_what_is_said(self):
        def said(*arguments, **changes):
            result = self.load(*arguments, **changes)
            return str([result.assumptions, result.warnings])

        assert "returns to zero" in said({"N": 2})
        assert "returns to zero" not in said({"N": 2}, {"N": 1})
        assert "no more than" not in said({"N": 2}, fatigue={"cycles": 1000})
        assert "no load in fatigue" not in said({"N": 2}, fatigue={"cycles": 1000})
        assert "no load in fatigue" in str(assessed({"N": 1}, fatigue={"cycles": 9}).warnings)
        assert "no load in fatigue" not in str(assessed({"N": 1}).warnings)

    @pytest.mark.parametrize(
        ("load", "plate", "status"),
        [
            ({"N": 1}, {"grout": 20}, "pass"),
            ({"Vx": 1}, {"grout": 2}, "pass"),
            ({"N": 1}, {"shear_transfer": "friction"}, "pass"),
            ({"N": -9, "Vx": 1}, {"shear_transfer": "friction"}, "not-verified"),
        ],
    )
    def test_scope(self, load, plate, status):
        assert self.made("scope", load, plate=plate).status == status

    def test_the_faulty_load_is_named(self):
        with pytest.raises(anchorcalc.InputError, match='"b" has a lower state'):
            assessed({"name": "a", "N": 1}, {"name": "b", "N": 1, "lower": {"N": 0.5}})

    def test_no_pressure_holds_a_cone_down_and_a_group_counts_as_uneven(self):
        found = self.made("tension.cone", {"N": 3}, layout=grid(3, 1, 99)).values
        assert (found["psi_M_N"], found["kappa"]) == approx((1, 1))
