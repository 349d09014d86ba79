"""Displacements. The values are round numbers that belong to no product, unless one is named."""

from math import hypot, pi

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.en1992_4.situations.assessed import assessed, made
from designs import BONDED, MECHANICAL, design, grid, merged

AT_A_LOAD = {"N_cr": 10, "delta_N0_cr": 0.5, "delta_Ninf_cr": 1.2}
AT_A_LOAD |= {"V": 20, "delta_V0": 2, "delta_Vinf": 3}


def in_service(load, table=None, values=MECHANICAL, moves=AT_A_LOAD, **changes):
    loads = [{"situation": "service", **load}, load]
    fixing = design({**values, "service": moves}, loads=loads, service=table)
    return anchorcalc.check(merged(fixing, changes))


def displacement(*arguments, **changes):
    return in_service(*arguments, **changes).loads[0].check("displacement")


@pytest.mark.parametrize(
    ("load", "plate", "short", "long"),
    [
        ({"N": 5}, {}, 0.25, 0.6),
        ({"Vx": 3, "Vy": 4}, {"holes": "filled"}, 0.5, 0.75),
        ({"Vx": 5}, {}, 2.5, 2.75),  # a hole of 14 for 12
        ({"Vx": 5}, {"hole_diameter": 13}, 1.5, 1.75),
        ({"N": 5, "Vx": 5}, {}, hypot(0.25, 2.5), hypot(0.6, 2.75)),
    ],
)
def test_by_hand(load, plate, short, long):
    check = displacement(load, {"limit": 2}, plate=plate)
    assert (check.values["delta_0"], check.action, check.resistance) == approx((short, long, 2))
    assert check.status == ("pass" if long <= 2 else "fail")


def test_the_short_term_has_a_limit_of_its_own():
    assert displacement({"N": 5}, {"limit": 1, "short_term_limit": 0.2}).utilisation == approx(1.25)


def test_a_bonded_anchor_moves_with_its_bond_stress():
    moves = {"factor_tau0_cr": 0.09, "factor_tauinf_cr": 0.25}
    check = displacement({"N": 10}, {"limit": 1}, BONDED, moves)
    assert check.action == approx(0.25 * 10_000 / (pi * 12 * 100))


def test_fischer_faz_ii_plus():
    """ETA-19/0520, Tables C9.1 and C9.2: M24 moves 0.07 mm/kN in tension and 0.11 in shear."""
    anchor = {"product": "fischer/faz-ii-plus", "size": "M24", "steel": "zinc", "h_ef": 125}
    changes = {"anchor": {**anchor, "values": None}, "plate": {"holes": "filled"}}
    assert displacement({"N": 10, "Vx": 20}, {"limit": 3}, **changes).action == approx(
        hypot(0.7, 2.2)
    )


def test_without_a_limit_it_gives_the_values_of_the_anchor_that_moves_most():
    """On nuts 200 apart, 8 kN and 0.4 kNm give 2 and 6 kN."""
    result = in_service({"N": 8, "Mx": 0.4}, layout=grid(1, 2, 0, 200), plate={"gap": 30})
    check = result.loads[0].check("displacement")
    assert (check.status, check.utilisation, result.verdict) == ("not-required", None, "pass")
    assert (check.values["delta_0"], check.values["delta_inf"]) == approx((0.3, 0.72))
    assert "0.72 mm" in check.reason and "Displacements in service." not in result.not_checked


@pytest.mark.parametrize("table", [None, {"limit": 5}])
@pytest.mark.parametrize(
    ("load", "changes", "words"),
    [
        ({"N": 5}, {"concrete": {"cracked": False}}, "delta_N0_ucr"),
        ({"Vx": 5}, {"moves": merged(AT_A_LOAD, {"delta_Vinf": None})}, "delta_Vinf"),
        ({"Vx": 5}, {"plate": {"grout": 30}}, "lever arm"),
        ({"Vx": 5}, {"plate": {"holes": "oversize"}}, "hole_diameter"),
    ],
)
def test_what_is_not_verified(load, changes, words, table):
    check = displacement(load, table, **changes)
    assert check.status == "not-verified" and words in check.reason


def test_a_case_without_shear_needs_no_value_for_it():
    loads = [{"situation": "SLS", "N": 5}, {"situation": "service", "Vx": 1}, {"N": 8}]
    result = in_service({}, {"limit": 1}, moves=merged(AT_A_LOAD, {"V": None}), loads=loads)
    assert result.verdicts.tolist() == ["pass", "incomplete", "pass"]


def test_service_loads_alone_verify_no_strength():
    assert (
        in_service({}, {"limit": 1}, loads=[{"situation": "service", "N": 5}]).verdict
        == "incomplete"
    )


def test_warnings():
    def warns(words, result):
        return any(words in warning for warning in result.warnings)

    assert warns("extrapolated", in_service({"N": 11})) and not warns(
        "extrap", in_service({"N": 9})
    )
    assert warns("no load in service", anchorcalc.check(design(service={"limit": 1})))


def test_a_service_load_above_every_static_one_does_not_pass():
    """25 kN moves the anchor 3 mm, and would pull it out at 20/1.5."""
    loads = [{"situation": "service", "N": 25}, {"N": 1}]
    result = in_service({"N": 25}, {"limit": 5}, loads=loads)
    assert result.verdict == "incomplete" and "heavier" in result.loads[0].check("scope").reason


def test_a_limit_is_not_met_by_leaving_the_shear_to_a_key():
    check = displacement({"Vx": 50}, {"limit": 0.1}, plate={"shear_transfer": "key"})
    assert check.status == "not-verified"


def test_without_a_limit_that_is_listed_as_not_checked():
    for table, is_listed in (None, True), ({"limit": 2}, False):
        listed = in_service({"N": 5}, table).not_checked
        assert ("The displacements against a limit." in listed) is is_listed


@pytest.mark.parametrize(("Mx", "status"), [(-1.6, "pass"), (-1.7, "not-verified")])
def test_a_service_moment_is_held_against_the_greatest_of_a_load_that_turns(Mx, status):
    """10 kN at 100 mm and 2 kN at 250 mm give 1 + 0.5 kNm at most, which is 0.9 · 1.67."""
    static = {"N": 10, "Vx": 2, "at": [100, 0, 250], "any_direction": True}
    result = in_service(
        {}, layout=grid(2, 2, 200), loads=[{"situation": "service", "Mx": Mx}, static]
    )
    assert result.loads[0].check("scope").status == status


class TestService:
    def scope(self, service, *static, **changes):
        loads = {"situation": "service", **service}, *static
        return assessed(*loads, layout=grid(2, 2, 200), **changes).loads[0].check("scope")

    @pytest.mark.parametrize("key", ["N", "Vx", "Vy", "Mx", "My", "Mz"])
    @pytest.mark.parametrize("sign", [1, -1])
    def test_the_static_loads_must_reach_0_9_of_it(self, key, sign):
        found = [self.scope({key: sign}, {key: sign * F}).status for F in (0.9, 0.89)]
        assert found == ["pass", "not-verified"]

    def test_with_no_static_load(self):
        assert (
            self.scope({"N": 1}).reason
            == "the design has no static load, so no strength is verified"
        )

    @pytest.mark.parametrize(("Mx", "status"), [(0.9, "pass"), (0.89, "not-verified")])
    def test_a_static_load_that_turns_counts_at_its_greatest(self, Mx, status):
        assert self.scope({"My": 1}, {"Mx": Mx, "any_direction": True}).status == status

    def test_a_hole_as_wide_as_the_anchor_adds_nothing(self):
        moves = {"service": {"factor_V0": 0.1, "factor_Vinf": 0.2}}
        check = made(
            "displacement", "service", {"Vx": 1}, values=moves, plate={"hole_diameter": 12}
        )
        assert check.values["delta"] == approx(0.2)

    def test_a_plate_that_only_presses_does_not_move(self):
        assert made("displacement", "service", {"N": -1}).reason == "no anchor is loaded"

    def test_a_table_with_no_load_is_pointed_out(self):
        for table, situation, is_warned in (
            ({}, "static", 1),
            ({}, "service", 0),
            (None, "static", 0),
        ):
            result = assessed({"N": 1, "situation": situation}, service=table)
            assert ("no load in service" in str(result.warnings)) == is_warned
