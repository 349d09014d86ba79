"""Annex A. Four anchors, 200 deep in a member of 400, hold any of these loads themselves."""

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.en1992_4.anchors import DEEP
from designs import HEADED, design, grid, merged

TRANSFER = "The transfer of the load within the concrete member."


def result(N, table, **changes):
    fixing = design(
        {**HEADED, "h_min": 240}, 200, layout=grid(2, 2, 300), loads=[{"N": N}], member=table
    )
    return anchorcalc.check(merged(fixing, changes))


def member(*arguments, **changes):
    return result(*arguments, **changes).loads[0].check("member")


@pytest.mark.parametrize(
    ("N", "table", "status"),
    [
        (50, {"V_Ed": 80, "V_Rd": 100}, "pass"),
        (50, {"V_Ed": 81, "V_Rd": 100}, "not-verified"),
        (50, {"V_Ed": 81, "V_Rd": 100, "V_Ed_a": 40}, "pass"),
        (50, {"V_Ed": 81, "V_Rd": 100, "V_Ed_a": 41}, "fail"),
        (50, {"V_Ed": 101, "V_Rd": 100, "V_Ed_a": 10}, "fail"),
        (25, {"distance": 1001}, "pass"),  # 200·√25 = 1000
        (25, {"distance": 1000}, "not-verified"),
        (30, {"distance": 5000}, "not-verified"),
        (40, {"distance": 5000, "load_factor": 1.35}, "pass"),  # 29.6 kN
        (59, {"V_Ed": 60, "V_Rd": 100}, "pass"),
        (60, {"V_Ed": 60, "V_Rd": 100}, "fail"),
        (60, {}, "fail"),
        (-60, {}, "not-required"),
    ],
)
def test_whether_the_load_may_enter(N, table, status):
    assert member(N, table).status == status


def test_a_depth_of_four_fifths_needs_nothing_more():
    assert [member(90, {}, concrete={"thickness": h}).status for h in (250, 251)] == [
        "pass",
        "fail",
    ]


def test_a_neighbour_in_the_design_counts_if_it_is_nearer():
    check = member(25, {"distance": 2000}, concrete={"neighbours": {"left": 900}})
    assert (check.status, check.values["a"]) == ("not-verified", 900)


def test_an_accidental_load_has_no_factor_to_take_off():
    table = {"V_Ed": 60, "V_Rd": 100, "load_factor": 1.5}
    assert member(70, table).status == "pass"
    assert member(70, table, loads=[{"N": 70, "situation": "accidental"}]).status == "fail"


@pytest.mark.parametrize(
    ("kinds", "changes", "most"),
    [
        (["permanent", "wind", "accidental"], {}, 1.35),
        (["permanent"], {"combinations": {"expression": "6.10ab"}}, 1.1475),  # 0.85 · 1.35
        (["wind"], {"combinations": {"consequence_class": "CC1"}}, 1.35),  # 0.9 · 1.5
        (
            ["permanent"],
            {"annex": "DK", "combinations": {"consequence_class": "CC1"}},
            0.9,
        ),  # 0.9 · 1
    ],
)
def test_the_load_factor_cannot_exceed_those_of_the_combinations(kinds, changes, most):
    changes = changes | {"actions": [{"name": kind, "kind": kind, "N": 10} for kind in kinds]}
    assert member(1, {"load_factor": most}, **changes)
    with pytest.raises(anchorcalc.InputError, match=f"member.load_factor.*at most {most}\\.$"):
        member(1, {"load_factor": most + 0.001}, **changes)


def test_hangers_are_sized_for_the_heaviest_load():
    """80 000 N / (500/1.15) = 184 mm²."""
    found = result(0, {}, loads=[{"N": 70}, {"N": 80}, {"N": 65, "Vx": 60}])
    assert "184 mm²" in found.summaries["member"]
    assert "184 mm²" in found.loads[1].check("member").reason


def test_hangers_that_are_given_are_verified():
    check = member(80, {"hangers": 226, "f_yk": 400})
    assert (check.status, check.resistance) == ("fail", approx(226 * 400 / 1.15 / 1000))
    assert result(80, {"hangers": 226}).verdict == "pass"


@pytest.mark.parametrize(("N", "limits"), [(29, []), (30, [30]), (59, [30]), (60, [60])])
def test_without_the_table_it_warns_at_the_thresholds(N, limits):
    found = result(N, None)
    assert [x for x in (30, 60) if any(f"reaches {x} kN" in w for w in found.warnings)] == limits
    assert found.verdict == "pass" and TRANSFER in found.not_checked


def test_with_it_the_transfer_is_not_listed_as_unchecked():
    found = result(20, {"V_Ed": 30, "V_Rd": 100})
    assert TRANSFER not in found.not_checked and "without hanger bars" in found.summaries["member"]


def test_a_resistance_without_a_shear_is_refused():
    with pytest.raises(anchorcalc.InputError, match=r"member\.V_Ed"):
        result(20, {"V_Rd": 100})


@pytest.mark.parametrize(("V_Ed", "is_doubted"), [(24, True), (25, False)])
def test_one_of_two_supports_takes_at_least_half(V_Ed, is_doubted):
    warnings = result(50, {"V_Ed": V_Ed, "V_Rd": 100}).warnings
    assert any("below half" in warning for warning in warnings) is is_doubted


def test_it_is_not_checked_in_fire():
    loads = [{"N": 9}, {"N": 5, "situation": "fire-R30"}]
    listed = result(9, {"V_Ed": 20, "V_Rd": 100}, loads=loads).not_checked
    assert TRANSFER not in listed and f"{TRANSFER[:-1]}, in fire." in listed


class TestMember:
    def result(self, table, *N):
        loads = [{"N": one} for one in N]
        return anchorcalc.check(
            design(DEEP, 200, layout=grid(2, 2, 300), loads=loads, member=table)
        )

    @pytest.mark.parametrize("V_Ed", [0, 100])
    def test_its_shear_may_reach_its_resistance(self, V_Ed):
        table = {"V_Ed": V_Ed, "V_Ed_a": 0, "V_Rd": 100}
        check = self.result(table, 10).loads[0].check("member")
        assert (check.status, check.values["V_Ed"], check.values["V_Rd"]) == ("pass", V_Ed, 100)

    def test_nothing_is_said_without_the_table(self):
        assert "member" not in self.result(None, 10).summaries

    def test_one_key_is_asked_for_at_a_time(self):
        assert self.result({}, 10).loads[0].check("member").reason.count("give ") == 1

    def test_a_member_that_fails_in_shear_is_not_said_to_take_the_load(self):
        table = {"V_Ed": 101, "V_Ed_a": 0, "V_Rd": 100}
        assert "member" not in self.result(table, 10, -10).summaries


def test_a_member_that_fails_in_one_situation_is_not_said_to_take_the_load():
    loads = [{"N": 10}, {"N": -10, "situation": "accidental"}]
    fixing = design(loads=loads, member={"V_Ed": 101, "V_Ed_a": 0, "V_Rd": 100})
    assert "member" not in anchorcalc.check(fixing).summaries
