"""What the concrete and the product's report do to every mode, by hand.

Figures are in kip, in and psi.
"""

from math import sqrt

import pytest
from pytest import approx

import anchorcalc
from aci_designs import ADHESIVE, WEDGE, checked, design, made
from codes.aci318.anchors import BOLT, bolt_edge


@pytest.mark.parametrize("name", ["category", "tau_cr", "tau_uncr", "f_ya", "A_se"])
def test_a_missing_value_gives_no_number_that_passes(name):
    values = {key: value for key, value in ADHESIVE.items() if key != name}
    result = checked(values, loads={"N": 1})
    assert result.verdict == "incomplete"
    assert any(name in (check.reason or "") for check in result.loads[0].checks)


class TestConcrete:
    @pytest.mark.parametrize(("kind", "factor"), [("sand", 0.85), ("all", 0.75)])
    def test_lightweight(self, kind, factor):
        load = checked(ADHESIVE, aci={"concrete": f"{kind}-lightweight"}).loads[0]
        assert load.check("tension.cone").values["lambda_a"] == approx(0.8 * factor)
        assert load.check("tension.bond").values["lambda_a"] == approx(0.6 * factor)

    def test_a_report_caps_the_strength(self):
        assert made("tension.cone", WEDGE | {"f_ck_max": 3000}, 4).values["f_c_prime"] == approx(
            3000
        )

    @pytest.mark.parametrize(
        ("f_c", "more", "gain"),
        [
            (2000, {"N_p_exponent": 0.5}, 0.8),
            (2500.5, {"N_p_exponent": 0.1}, 1.0002**0.1),
            (4000, {}, 1),
        ],
    )
    def test_a_tested_value_in_other_concrete(self, f_c, more, gain):
        check = made("tension.pullout", WEDGE | more, 4, concrete={"f_c": f_c})
        assert check.values["N_pn"] == approx(4 * gain)


class TestAnchorsApart:
    """One anchor of two stands at an edge. Beyond the critical spacing it is verified alone."""

    REACH = 2 * 6.25 * sqrt(2)

    @pytest.mark.parametrize(
        ("id", "anchor", "spacing"),
        [
            ("tension.cone", BOLT, 24),
            ("tension.bond", ADHESIVE, REACH),
            ("shear.pryout", BOLT, 24),
            ("shear.pryout", ADHESIVE, REACH),
        ],
    )
    def test_in_plan(self, id, anchor, spacing):
        def action(s):
            loads = {"N": 10, "Vx": 10}
            return made(id, anchor, 8, {"left": 4}, [2, 1, s, 0], loads).action

        assert (action(spacing - 0.1), action(spacing + 0.1)) == approx((10, 5))

    def test_along_an_edge(self):
        found = [bolt_edge(BOLT, 8, {"left": 2, "bottom": 4}, [2, 1, s, 0]) for s in (11.9, 12.1)]
        assert [check.action for check in found] == approx([10, 5])


def test_cases_of_one_design_do_not_mix():
    fixing = design(
        BOLT, 12, {"bottom": 3}, [2, 2, 6, 6], plate={"size": [10, 10], "gap": 1, "thickness": 1}
    )
    loads = [{"N": 4}, {"Vy": -2, "Mz": 0.5}, {"N": 3, "Mx": -2}, {"N": 1, "Vy": 2}]
    together = anchorcalc.check(fixing | {"loads": loads})
    for index, load in enumerate(loads):
        alone = anchorcalc.check(fixing | {"loads": [load]})
        assert together.loads.utilisations[index] == approx(alone.utilisation)
        assert together.loads[index].verdict == alone.loads[0].verdict
