"""Site tests, by hand from the Würth Anchor Design Manual 06/21, chapter 3.

The example's five loads have a mean of 30.68 and s = 1.5515, so a fractile of 25.405 kN.
"""

import pytest
from pytest import approx

import anchorcalc
from designs import example

NO_ASSESSMENT = {"N_Rk_ETA": None, "gamma_M": None}
MASONRY = {"base": "masonry", "f_ck": None, "gamma_M": None}
FIFTEEN = [*range(34, 19, -1)]  # the five lowest have a mean of 22
PROOF = {"purpose": "proof", "failure_loads": None, "N_Ed": 10}
HELD = {"installed": 200, "tested": 15, "failed": 0}


def evaluated(**changes):
    return anchorcalc.check(example("site-test", **changes))


def pullout(**changes):
    return evaluated(**changes).check("site.pullout")


def proof(**changes):
    return evaluated(**{**PROOF, **changes}).check("site.proof")


@pytest.mark.parametrize(
    ("changes", "N_Rk", "gamma_M"),
    [
        ({}, 22.723, 1.5),
        ({"N_Rk_ETA": 20}, 20, 1.5),
        ({"f_ck": 12, "N_Rk_ETA": 40}, 25.405, 1.5),
        ({"f_ck": None}, 25, 1.875),
        (NO_ASSESSMENT, 22.723, 5),
        ({**MASONRY, "beta": 0.6}, 0.6 * 25.405, 2.5),
        ({**MASONRY, "beta": 0.6, "gamma_M": 1.5}, 0.6 * 25.405, 2.5),
        ({**MASONRY, "beta": 0.6, "gamma_M": 3}, 0.6 * 25.405, 3),
        ({"failure_loads": FIFTEEN}, 0.75 * 22, 1.5),
        ({"failure_loads": FIFTEEN, **MASONRY}, 0.5 * 22, 2.5),
        ({"failure_loads": FIFTEEN, **MASONRY, "N_Rk_ETA": None}, 0.5 * 22, 5),
        # 21 to 34 have a mean of 27.5 and s = 4.1833.
        ({"failure_loads": FIFTEEN[:14], "f_ck": 20}, 27.5 - 2.363 * 4.1833, 1.5),
    ],
)
def test_resistance_from_pull_out_tests(changes, N_Rk, gamma_M):
    check = pullout(**changes)
    assert check.status == "pass"
    assert check.values["N_Rk"] == approx(N_Rk, abs=0.001)
    assert check.values["N_Rd"] == approx(N_Rk / gamma_M, abs=0.001)


def test_the_factors_of_table_1():
    printed = [3.400, 3.092, 2.894, 2.754, 2.650, 2.568, 2.503, 2.448, 2.402, 2.363]
    assert [pullout(failure_loads=FIFTEEN[:n]).values["k"] for n in range(5, 15)] == printed


@pytest.mark.parametrize(("N_Ed", "verdict"), [(15.1, "pass"), (15.2, "fail")])
def test_a_design_load_is_compared(N_Ed, verdict):
    assert evaluated(N_Ed=N_Ed).verdict == verdict


@pytest.mark.parametrize("loads", [[5, 40, 12, 35, 20], [1] * 8 + [40] * 7])
def test_wide_scatter_fails_and_gives_no_resistance(loads):
    result = evaluated(failure_loads=loads)
    assert result.verdict == "fail"
    assert "scatter" in result.check("site.pullout").reason
    assert "N_Rd" not in result.check("site.pullout").values
    assert "resistance" not in result.summaries


@pytest.mark.parametrize(("lowest", "verdict"), [(14, "pass"), (13, "incomplete")])
def test_a_result_below_the_resistance_is_pointed_out(lowest, verdict):
    """N_Rd = 0.75 · (lowest + 120) / 5 / 1.5, or 13.4 and 13.3 kN."""
    result = evaluated(failure_loads=[lowest] + [30] * 14)
    assert result.verdict == verdict
    assert "held less" in result.warnings[0]


@pytest.mark.parametrize(
    ("changes", "wanted"),
    [
        ({"N_Rk_ETA": None}, "N_Rk_ETA"),
        ({"gamma_M": None}, "gamma_M"),
        (MASONRY, "beta"),
        ({**MASONRY, **NO_ASSESSMENT}, "15 tests"),
    ],
)
def test_a_missing_value_is_asked_for(changes, wanted):
    check = pullout(**changes)
    assert check.status == "not-verified"
    assert wanted in check.reason


@pytest.mark.parametrize(
    ("changes", "N_p"),
    [({}, 12), ({**MASONRY, "beta": 0.5}, 40), (NO_ASSESSMENT, 40), ({"gamma_M": 2.1}, 16.8)],
)
def test_the_proof_load_proves_the_design_load(changes, N_p):
    planned, held = proof(**changes), proof(**changes, **HELD)
    assert (planned.status, planned.values["N_p"]) == ("not-verified", approx(N_p))
    assert (held.status, held.values["N_Rd"]) == ("pass", approx(10))


@pytest.mark.parametrize(
    ("installed", "tested", "failed", "needed", "status"),
    [
        (200, 14, 0, 15, "not-verified"),
        (8, 8, 0, 8, "pass"),
        (1000, 15, 0, 25, "not-verified"),
        (200, 15, 1, 30, "not-verified"),
        (200, 30, 1, 30, "pass"),
        (1000, 30, 1, 50, "not-verified"),
        (200, 200, 2, 200, "fail"),
        (30, 30, 1, 30, "pass"),
        (29, 29, 1, 29, "fail"),
        (20, 15, 1, 20, "fail"),
        (2, 2, 1, 2, "fail"),
        (1, 1, 0, 1, "pass"),
    ],
)
def test_the_number_to_test(installed, tested, failed, needed, status):
    check = proof(installed=installed, tested=tested, failed=failed)
    assert (check.values["n_req"], check.status) == (needed, status)


@pytest.mark.parametrize(
    ("changes", "N_Rd", "status"),
    [
        ({"applied_load": 11}, 11 / 1.2, "not-verified"),
        ({"applied_load": 30}, 25 / 1.5, "pass"),
        ({**MASONRY, "beta": 0.5, "N_Ed": 8, "applied_load": 36}, 36 * 0.5 / 0.8 / 2.5, "pass"),
        ({"N_Ed": 17}, 25 / 1.5, "fail"),
        ({"f_ck": None}, 8, "not-verified"),
        ({"f_ck": None, "applied_load": 15}, 10, "pass"),
    ],
)
def test_the_resistance_proved(changes, N_Rd, status):
    check = proof(**HELD, **changes)
    assert (check.values["N_Rd"], check.status) == (approx(N_Rd), status)


def test_the_only_anchor_failing_proves_no_resistance():
    result = evaluated(**PROOF, installed=1, tested=1, failed=1)
    assert result.verdict == "fail"
    assert "N_Rd" not in result.check("site.proof").values


def test_the_instruction_for_unknown_concrete_names_the_load_that_is_enough():
    result = evaluated(**PROOF, f_ck=None)
    assert result.summaries["specification"].startswith("Proof test 15 anchors to 15 kN")
    assert "resistance" not in result.summaries


@pytest.mark.parametrize(
    ("changes", "key", "mend"),
    [
        ({"failure_loads": [30, 31, 32, 33]}, "failure_loads", "at least 5"),
        ({"failure_loads": [30, 31, 0, 32, 33]}, "failure_loads[3]", "new series"),
        ({"failure_loads": [30, 31, -5, 32, 33]}, "failure_loads[3]", "tension in kN"),
        ({"failure_loads": [30, 31, "32,5", 32, 33]}, "failure_loads[3]", "decimal point"),
        ({"failure_loads": 30}, "failure_loads", "[ ]"),
        ({"gamma_M": 1.2}, "gamma_M", "γ_inst"),
        ({"beta": 0.5}, "beta", "Remove"),
        ({**PROOF, "N_Ed": None}, "N_Ed", "design tension"),
        ({**PROOF, **HELD, "failed": None}, "failed", "Results need"),
        ({**PROOF, **HELD, "tested": 300}, "tested", "Count again"),
    ],
)
def test_refusals_say_what_to_do(changes, key, mend):
    with pytest.raises(anchorcalc.InputError) as refusal:
        evaluated(**changes)
    (fault,) = refusal.value.faults
    assert fault.key == key
    assert mend in fault.mend


def test_the_template_passes(cli, tmp_path):
    file = tmp_path / "tests.toml"
    assert cli("new", file, "--kind", "site-test").status == 0
    run = cli("check", file)
    assert run.status == 0
    assert "N_Rd = " in run.out


def test_the_counts_are_shown():
    found = proof(**HELD | {"installed": 601, "tested": 16}).values
    assert [found[name] for name in ("n_req", "n", "n_failed")] == [16, 16, 0]
    assert pullout().values["n"] == 5
    assert pullout(failure_loads=FIFTEEN).values["N_u_1"] == 20


def test_masonry_needs_the_assessments_factor():
    assert "give beta" in proof(**MASONRY).reason


def test_the_least_partial_factor_is_admitted():
    assert pullout(gamma_M=1.4).values["gamma_M"] == 1.4


def test_a_load_that_was_applied_needs_its_counts():
    with pytest.raises(anchorcalc.InputError, match="Results need"):
        proof(applied_load=20)


def test_a_resistance_is_stated_with_no_load_to_compare():
    assert "N_Rk = " in evaluated(N_Ed=None).summaries["resistance"]


def test_fifteen_site_tests_take_the_last_factor_of_the_table():
    result = anchorcalc.check(example("site-test", failure_loads=list(range(20, 35))))
    assert result.check("site.pullout").values["k"] == 2.329
