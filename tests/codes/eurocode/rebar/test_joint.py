"""The joint of the manual's beam, 600 × 600 with d = 550, by hand from EN 1992-1-1, 6.2.5."""

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.rebar.bar_designs import MEMBER, found
from designs import example


def joint(load=None, **changes):
    design = example("rebar", **changes, loads=[{"V": 143.775, **(load or {})}])
    return anchorcalc.check(design).loads[0].check("rebar.joint")


def test_the_manuals_joint_fails_with_the_true_lever_arm():
    check = joint()
    assert check.action == approx(143_775 / (495 * 600))
    assert check.resistance == approx(0.407, abs=0.0015)  # as the manual prints it
    assert check.values["v_Rdi_max"] == approx(3.54, abs=0.005)  # likewise
    assert (check.status, round(check.utilisation, 2)) == ("fail", 1.19)


@pytest.mark.parametrize(
    ("surface", "recommended", "german"),
    [
        ("very-smooth", 0.025 * 1.2 + 0.5, 0),
        ("smooth", 0.2 * 1.2 + 0.6, 0.2 * 1.02 + 0.6),
        ("rough", 0.4 * 1.2 + 0.7, 0.4 * 1.02 + 0.7),
        ("indented", 0.5 * 1.2 + 0.9, 0.5 * 1.02 + 0.9),
    ],
)
def test_surfaces_under_a_pressure_of_1(surface, recommended, german):
    load, table = {"sigma_n": 1}, {"surface": surface}
    assert joint(load, joint=table, annex=None).resistance == approx(recommended)
    assert joint(load, joint=table).resistance == approx(german)


@pytest.mark.parametrize(
    ("load", "changes", "v_Rdi"),
    [
        ({"sigma_n": 50}, {}, 0.5 * 0.54 * 25 / 1.5),
        ({"sigma_n": -0.01}, {}, 0),
        ({"N": 10}, {}, 0),
        ({"N": 10}, {"joint": {"bending": True}}, 0.48),
        ({"N": -500}, {}, 0.48),
        ({}, {"joint": {"dynamic": True}}, 0.24),
        ({}, {"member": {"class": "C20/25"}}, 0.4),
        ({}, {"member": {"class": "C40/50"}}, 0.48),
        # ρ = 0.002234; 250 mm anchors 168.75 N/mm², and 700 mm more than the yield strength.
        ({}, {"joint": {"bars": 4}}, 0.48 + 0.002234 * 168.75 * 0.7),
        ({}, {"joint": {"bars": 4}, "bar": {"embedment": 700}}, 0.48 + 0.002234 * 434.78 * 0.7),
        ({"N": 36}, {"joint": {"bars": 4}}, (0.002234 * 168.75 - 0.1) * 0.7),
    ],
)
def test_resistance(load, changes, v_Rdi):
    assert joint(load, annex=None, **changes).resistance == approx(v_Rdi, abs=1e-4)


def test_a_given_lever_arm_is_used():
    assert joint(member={"lever_arm": 400}).action == approx(143_775 / (400 * 600))


@pytest.mark.parametrize(("surface", "nu"), [("smooth", 0.2), ("rough", 0.5), ("indented", 0.7)])
def test_german_limits_under_great_pressure(surface, nu):
    check, f_cd = joint({"sigma_n": 50}, joint={"surface": surface}), 0.85 * 25 / 1.5
    assert check.values["sigma_n"] == approx(0.6 * f_cd)
    assert check.resistance == approx(0.5 * nu * f_cd)


def test_germany_allows_no_adhesion_under_dynamic_loads():
    assert joint(joint={"dynamic": True}).resistance == 0


def test_german_cracks_along_the_joints_bars_lower_their_stress():
    check = joint(joint={"bars": 4}, connection={"transverse_tension": True})
    assert check.values["sigma_s"] == approx(168.75 / 1.5)


@pytest.mark.parametrize(("embedment", "is_warned"), [(640, True), (650, False)])
def test_bars_that_cannot_yield_are_warned_of(embedment, is_warned):
    """Yield needs 644 mm."""
    result = anchorcalc.check(example("rebar", joint={"bars": 4}, bar={"embedment": embedment}))
    assert any("before they yield" in text for text in result.warnings) == is_warned


@pytest.mark.parametrize(("annex", "is_known"), [("DK", False), ("UK", False), ("DE", True)])
def test_a_countrys_unknown_coefficients_are_named(annex, is_known):
    warnings = anchorcalc.check(example("rebar", annex=annex)).warnings
    assert any("Not known" in text and "mu" in text for text in warnings) != is_known


def test_a_joint_in_fire_must_be_accepted_and_counts_no_bars():
    load, table = {"situation": "fire-R30"}, {"bars": 4}
    assert joint(load, joint=table).status == "not-verified"
    accepted = joint(load, joint=table, accept={"joint-in-fire": "It is shielded"})
    assert (accepted.status, accepted.resistance) == ("pass", approx(0.4 * 0.85 * 1.8))


@pytest.mark.parametrize(
    ("sigma_n", "surface", "opens"),
    [(-0.5, "rough", True), (0, "very-smooth", False), (0.5, "very-smooth", False)],
)
def test_only_tension_opens_a_joint(sigma_n, surface, opens):
    """Under DE, a very smooth joint carries nothing."""
    more = {"annex": "DE", "member": MEMBER, "loads": [{"V": 1, "sigma_n": sigma_n}]}
    check = found("rebar.joint", joint={"surface": surface}, **more)
    assert (check.status, "tension opens" in check.reason) == ("fail", opens)


def test_bars_hold_a_joint_shut():
    more = {"member": MEMBER, "loads": [{"V": 1, "sigma_n": -0.1}]}
    assert found("rebar.joint", joint={"bars": 4}, **more).status == "pass"
