"""The pressure under the plate and its bending, against hand calculations."""

import math
from types import SimpleNamespace
from unittest.mock import MagicMock

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc_plugins.codes.steelwork import bearing, bending, bent, welds
from anchorcalc_plugins.mechanics.flexible_plate.bent import Bent
from codes.eurocode.en1993.plates import SMALL_BOX, made, subject
from designs import BONDED, design, example, first_load, grid, merged

#: Four anchors at (±100, ±100) under 300 × 300 × 20, with a box of 100 × 100, in C25/30.
BASE = design(
    layout=grid(2, 2, 200),
    plate={"size": [300, 300], "model": "rigid"},
    profile={"shape": "box", "size": [100, 100]},
)
F_CD = 25 / 1.5
#: Two M12 rods 120 = 10·d apart along x, on 30 of grout, in uncracked concrete.
BEDDED = design(BONDED, layout=grid(2, 1, 120), plate={"grout": 30}, concrete={"cracked": False})


def checked(id, changes, **load):
    return first_load(merged(BASE, changes), **load).check(id)


@pytest.mark.parametrize(
    ("changes", "f_jd"),
    [
        ({}, 2 / 3 * (1 + 400 / 300) * F_CD),
        ({"concrete": {"thickness": 900}}, 2 / 3 * 3 * F_CD),
        ({"concrete": {"edges": {"left": 80}}}, 2 / 3 * (1 + 2 * 30 / 300) * F_CD),
        ({"annex": "DE"}, 2 / 3 * (1 + 400 / 300) * 0.85 * F_CD),
        ({"plate": {"grout": 50, "grout_strength": 5}}, 2 / 3 * (1 + 400 / 300) * F_CD),
        # The grout itself: below 0.2·f_ck, below f_ck over 50 mm, or thicker than 0.2 × 300.
        ({"plate": {"grout": 30, "grout_strength": 4}}, 2 / 3 * 4 / 1.5),
        ({"plate": {"grout": 55, "grout_strength": 20}}, 2 / 3 * 20 / 1.5),
        ({"plate": {"grout": 70}}, 2 / 3 * 30 / 1.5),
    ],
)
def test_bearing_under_a_centric_force(changes, f_jd):
    check = checked("plate.bearing", changes, N=-900)
    assert (check.action, check.resistance) == approx((900e3 / 300**2, f_jd))


def test_bearing_takes_the_peak_of_the_pressure():
    # In the kern: N/A + M/W.
    check = checked("plate.bearing", {}, N=-900, Mx=18, My=9)
    assert check.action == approx(10 + 27e6 / (300**3 / 6))


def test_a_plate_over_the_edge_bears_on_what_is_under_it():
    # 290 of 300 lie on the concrete, so the force is 5 off their middle, and nothing spreads.
    check = checked("plate.bearing", {"concrete": {"edges": {"left": 40}}}, N=-870)
    assert (check.action, check.resistance) == approx((10 * (1 + 6 * 5 / 290), 2 / 3 * F_CD))


def test_bearing_fails_and_is_not_required_without_pressure():
    assert checked("plate.bearing", {}, N=-2400).status == "fail"
    assert checked("plate.bearing", {}, N=10).status == "not-required"
    assert checked("plate.bearing", {"plate": {"gap": 20}}, N=-10).status == "not-required"


def test_without_a_profile_the_bending_is_listed_as_unchecked():
    bare, with_profile = (anchorcalc.check(d) for d in (merged(BASE, {"profile": None}), BASE))
    assert bare.loads[0].check("plate.bending").status == "not-required"
    assert any("plate's bending" in text for text in bare.not_checked)
    assert not any("bending" in text or "pressure" in text for text in with_profile.not_checked)
    assert any("rigid" in text for text in with_profile.assumptions)


@pytest.mark.parametrize(
    ("profile", "overhang"),
    [
        ({}, 100),
        ({"size": [100, 60]}, 120),
        ({"at": [20, 0]}, 120),
        ({"shape": "tube"}, 150 - 50 / math.sqrt(2)),
        ({"size": [170, 170]}, 85),  # half of the inside is more than the overhang of 65
        ({"shape": "I", "size": [170, 260]}, 130),  # halfway between the flanges
        ({"shape": "I", "size": [260, 170], "web": "x"}, 130),
    ],
)
def test_the_thickness_needed_under_pressure(profile, overhang):
    check = checked("plate.bending", {"profile": profile}, N=-180)
    t_req = overhang * math.sqrt(3 * 2 / 235)
    assert (check.values["t_req"], check.utilisation) == approx((t_req, (t_req / 20) ** 2))


def test_each_overhang_takes_its_own_pressure():
    # The profile stands 30 towards +y. The pressure runs from 3 at +y to 1 at -y, so it is
    # 2 - 20/150 at the root of the overhang of 130, and 3 on those of 100 at the sides.
    check = checked("plate.bending", {"profile": {"at": [0, 30]}}, N=-180, Mx=-4.5)
    assert check.values["m_Ed"] * 1e3 == approx(max((2 - 20 / 150) * 130**2, 3 * 100**2) / 2)


@pytest.mark.parametrize(
    ("changes", "m", "l_eff"),
    [
        ({}, 50 * math.sqrt(2), 100 * math.sqrt(2)),
        ({"profile": {"shape": "tube"}}, 100 * math.sqrt(2) - 50, 200 * math.sqrt(2) - 100),
        # Cut halfway to the neighbour, at 30, and by the plate's edge, 40 from the anchor.
        ({"layout": grid(2, 2, 60, 200), "plate": {"size": [140, 300]}}, 50, 70),
        # Between the flanges of an I, 40 from its web.
        ({"layout": grid(2, 2, 80, 100), "profile": {"shape": "I", "size": [120, 240]}}, 40, 80),
        # T-stubs: half the plate's width, and then 2·m + 0.625·e_x + p/2 on a wide plate.
        ({"profile": {"shape": "I", "size": [220, 100]}}, 50, 150),
        (
            {
                "layout": grid(2, 2, 100, 200),
                "plate": {"size": [600, 300]},
                "profile": {"shape": "I", "size": [220, 100]},
            },
            50,
            100 + 0.625 * 50 + 50,
        ),
    ],
)
def test_the_thickness_needed_at_the_anchors(changes, m, l_eff):
    values = checked("plate.bending", changes, N=80).values
    assert (values["m"], values["l_eff"]) == approx((m, l_eff))
    assert values["t_req"] == approx(math.sqrt(6 * 20e3 * m / (l_eff * 235)))


def test_anchors_behind_each_other_bend_the_same_line():
    # At 40 and 90 from the face, each with l_eff = 2·m: twice N/2.
    layout = {"grid": None, "spacing": None, "points": [[-140, 0], [-90, 0], [90, 0], [140, 0]]}
    assert checked("plate.bending", {"layout": layout}, N=40).values["m_Ed"] == approx(10)


def test_anchors_in_compression_bend_a_plate_on_nuts():
    check = checked("plate.bending", {"plate": {"gap": 30, "f_y": 355}}, N=-80)
    assert (check.action, check.resistance) == approx((6 * 10e3 / 20**2, 355))


def test_a_thin_plate_fails_the_design():
    # t_req = √(3 · 2500/235) = 5.65
    verdicts = [anchorcalc.check(merged(BASE, {"plate": {"thickness": t}})) for t in (5.6, 5.7)]
    assert [result.verdict for result in verdicts] == ["fail", "pass"]


@pytest.mark.parametrize(("t", "warned"), [(24, True), (26, False)])
def test_prying(t, warned):
    # 8.8 · 70.7³ · 84.3/(141.4·t³) is 134 and 106, against 96 + t.
    result = anchorcalc.check(merged(BASE, {"plate": {"thickness": t}}))
    assert any("prying" in warning for warning in result.warnings) == warned


def test_the_plate_in_other_situations():
    assert checked("plate.bearing", {}, N=-9, situation="accidental").resistance == approx(
        2 / 3 * (1 + 400 / 300) * 25 / 1.2
    )
    for situation in "accidental", "C1":
        check = checked("plate.bending", {}, N=80, situation=situation)
        assert check.utilisation == approx(6 * 10e3 / 20**2 / 235)


def test_in_fire_the_plate_passes_only_by_the_engineers_word():
    hot = merged(BASE, {"fire": {"wet": False}, "loads": [{"N": -9, "situation": "R30"}]})
    result = anchorcalc.check(hot)
    assert result.verdict == "incomplete"
    assert "not verified for fire" in result.loads[0].check("plate.bending").reason
    assert any("cold strength" in warning for warning in result.warnings)
    accepted = anchorcalc.check({**hot, "accept": {"plate-in-fire": "Boxed in"}})
    assert accepted.verdict == "pass"
    assert any("not verified for fire" in w and "Boxed in" in w for w in accepted.warnings)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"profile": {"size": [320, 100]}}, "off the plate"),
        ({"profile": {"at": [110, 0]}}, "off the plate"),
        ({"profile": {"size": [220, 220]}}, r"over the anchor at \(-100, -100\)"),
        ({"profile": {"at": [45, 45]}}, r"over the anchor at \(100, 100\)"),
        ({"profile": {"shape": "tube", "size": [290, 290]}}, "over the anchor"),
        ({"profile": {"shape": "I", "size": [220, 205]}}, "over the anchor"),
        ({"profile": {"shape": "tube", "size": [100, 80]}}, "A tube is round"),
        ({"profile": {"shape": None}}, "profile.shape"),
        ({"plate": {"thickness": None}}, "plate.thickness"),
        ({"plate": {"size": None}}, "plate.size"),
    ],
)
def test_a_profile_that_does_not_fit_is_refused(changes, message):
    with pytest.raises(anchorcalc.InputError, match=message):
        anchorcalc.check(merged(BASE, changes))


def test_formula_7_36_replaces_the_lever_arm():
    load = first_load(BEDDED, N=-5, Vx=10)
    assert load.check("shear.bending").status == "not-required"
    assert load.check("shear.steel").resistance == approx(0.7 * 0.5 * 84.3 * 0.8 / 1.25)


@pytest.mark.parametrize(
    ("changes", "load"),
    [
        ({"concrete": {"cracked": True}}, {}),
        ({"layout": grid(2, 1, 119)}, {}),
        ({"plate": {"grout": 41}}, {}),
        ({"plate": {"grout_strength": 29}}, {}),
        ({"plate": {"grout_strength": 35}, "concrete": {"class": "C40/50"}}, {}),
        ({"plate": {"grout": 0, "gap": 30}}, {}),
        ({"plate": {"grout": 35}, "anchor": {"values": {"d": 6}}}, {}),
        ({"plate": {"slots": {"x": [1]}}}, {}),
        ({}, {"Vx": 0, "Vy": 10}),
        ({}, {"N": 1}),
        ({}, {"N": -50, "My": 0.1}),
        ({}, {"Mz": 0.1}),
        ({}, {"situation": "R30"}),
    ],
)
def test_formula_7_36_needs_every_condition(changes, load):
    worked = first_load(merged(BEDDED, changes), **{"Vx": 10, **load})
    assert worked.check("shear.bending").status in ("pass", "fail")
    assert "k_grout" not in worked.check("shear.steel").values


@pytest.mark.parametrize(
    ("name", "plate", "status"),
    [
        ("bracket", {"gap": 10, "grout": 0}, "not-verified"),
        ("bracket", {"grout": 10}, "pass"),
        ("bonded", {"gap": 10, "grout": 0}, "pass"),
    ],
)
def test_a_plate_on_nuts_needs_an_anchor_listed_for_it(name, plate, status):
    check = anchorcalc.check(example(name, plate=plate, loads=[{"N": 1}])).check("approval")
    assert (check.status, "stand-off" in check.reason) == (status, status != "pass")


def test_gamma_M0_and_a_thick_plate(annex):
    more = {"plate": {"thickness": 40.5}, "profile": SMALL_BOX, "annex": annex}
    assert made("plate.bending", {"N": 1}, **more).resistance == approx(215 / 1.1)


def test_the_length_that_rules_out_prying():
    found = made(
        "plate.bending", {"N": 9}, profile=SMALL_BOX, plate={"grout": 5}, layout=grid(2, 1, 200)
    )
    assert found.values["L_b"] == 96 + 5 + 20
    assert found.values["L_b_min"] == approx(8.8 * 50**3 * 84.3 / (100 * 20**3))


def test_a_load_that_bends_nothing():
    assert made("plate.bending", {"N": 0}, profile=SMALL_BOX).reason == "no force bends the plate"
    assert made("plate.bending", {"N": -1e-4}, profile=SMALL_BOX).status == "pass"


@pytest.mark.parametrize("check", [bearing.pressure, bent.bent_ribs, welds._of_profile])
def test_the_rigid_forces_leave_the_steelwork_to_the_flexible_ones(check):
    def not_required(cases, reason):
        if np.all(cases):
            raise LookupError(reason)

    c = MagicMock(model="rigid", models=("rigid", "flexible"), not_required=not_required)
    c.forces.bearing.C, c.subject = np.ones(1), subject(profile=SMALL_BOX)
    with pytest.raises(LookupError, match="the flexible plate gives"):
        check(c, None)


@pytest.mark.parametrize(("models", "ways"), [(("flexible",), 2), (("rigid", "flexible"), 1)])
def test_statics_are_made_once_beside_the_finite_elements(models, ways):
    c = MagicMock(model="flexible", models=models, worst=lambda *found: len(found))
    c.subject.key, c.forces.bearing = None, MagicMock(spec=Bent)
    assert bending.bending(c, None) == ways


def test_an_angle_that_is_its_own_plate_has_no_weld():
    c = MagicMock(model="rigid", models=("rigid",))
    c.not_required.side_effect = lambda cases, reason: cases and pytest.fail(reason)
    c.subject.walls = [SimpleNamespace(welds=0)] * 2
    with pytest.raises(pytest.fail.Exception, match="a leg of the angle"):
        welds._of_profile(c, None)
