"""Shear keys and friction, against printed examples and hand calculations."""

import math

import pytest
from pytest import approx

import anchorcalc
from designs import example, first_load, grid, merged, plugin, registry_with

BASE = {
    "concrete": {"class": "C30/37", "thickness": 1200, "splitting_reinforcement": True},
    "anchor": {"product": "generic/bolt", "size": "M24", "steel": "8.8", "h_ef": 450},
    "layout": grid(2, 2, 350),
    "plate": {"size": [450, 450], "thickness": 30, "grout": 40, "shear_transfer": "key"},
}
FLAT = merged(BASE, {"shear_key": {"shape": "flat", "size": [300, 25], "depth": 50}})
#: 1100 square, so the flat's face is 537.5 from an edge and its ends 400.
PEDESTAL = merged(
    FLAT,
    {
        "concrete": {
            "class": "C25/30",
            "edges": dict.fromkeys(["left", "right", "bottom", "top"], 375),
        }
    },
)
BARS = {"diameter": 12, "legs": 4, "distance": 50, "cover": 30, "length": 1000, "lapped": True}
BARS |= {"edges": ["top"], "bond": "good"}


def keyed(base=FLAT, **key):
    return merged(base, {"shear_key": key})


def at_edge(load, edge="top"):
    return load.check("key.edge", edge=edge)


def test_an_heb_160_as_a_worked_example_of_sci_p398_has_it():
    """300 kN, f_cd = 20 and 30 of grout need 94 of depth: 18.4 kNm, and 125 kN in a flange."""
    key = {"section": "HEB 160", "depth": 94, "f_y": 355, "root_radius": 15}
    load = first_load(merged(BASE, {"plate": {"grout": 30}, "shear_key": key}), Vy=300)
    assert load.check("key.bearing").resistance == approx(160 * 94 * 20 / 1000)
    bending = load.check("key.bending")
    assert (bending.action, bending.values["F_f_Ed"]) == approx((18.4, 125), rel=2e-3)
    assert bending.resistance == approx(160 * 13 * 147 * 355 / 1e6)
    # Section tables print A_v = 17.59 cm².
    assert load.check("key.shear").resistance == approx(1759 * 355 / math.sqrt(3) / 1000, rel=1e-3)


def test_a_flat_as_aisc_design_guide_1_has_it():
    """Example 4.9: 36.8 kip give 101 kip·in, which takes 1.18 in of plate at 0.9 × 36 ksi."""
    key = {"size": [9 * 25.4, 1.18 * 25.4], "depth": 1.5 * 25.4, "f_y": 0.9 * 36 * 6.895}
    load = first_load(merged(keyed(**key), {"plate": {"grout": 50.8}}), Vy=36.8 * 4.448)
    assert load.check("key.bending").action / 0.11298 == approx(101, abs=0.5)
    assert load.check("key.bending").utilisation == approx(1, abs=0.01)


def test_a_flat_bears_over_twice_its_thickness_only():
    for depth in 50, 150:
        assert first_load(keyed(depth=depth), Vy=10).check("key.bearing").resistance == approx(300)
    weak = merged(FLAT, {"plate": {"grout_strength": 15}})
    assert first_load(weak, Vy=10).check("key.bearing").resistance == approx(150)


def test_anchors_in_tension_must_reach_well_below_the_key():
    short = merged(FLAT, {"anchor": {"h_ef": 120}})
    assert "2.5 times" in first_load(short, Vy=10).check("key.bearing").reason
    assert first_load(short, N=-200, Vy=10).verdict == "pass"
    assert first_load({**short, "accept": {"key-depth": "Hangers"}}, Vy=10).verdict == "pass"


def test_high_shear_weakens_a_key_in_bending():
    """100 × 40: V_pl = 542.7 kN. At 0.75 of that, ρ = 0.25."""
    V = 0.75 * 4000 * 235 / math.sqrt(3) / 1000
    bending = first_load(keyed(size=[100, 40], depth=80), Vy=V).check("key.bending")
    assert bending.resistance == approx(0.75 * 100 * 40**2 / 4 * 235 / 1e6)


def test_the_welds_of_a_flat_take_its_moment_as_a_couple():
    """80 kN at 65: f_n = 5.2e6 / (25 · 300) = 693.3 and f_t = 80000 / 600 = 133.3 N/mm."""
    f_n, f_t = 5.2e6 / 7500, 80000 / 600
    needed = math.sqrt((f_n - f_t) ** 2 / 2 + 1.5 * (f_n + f_t) ** 2) / 360
    assert first_load(keyed(weld=5), Vy=80).check("key.weld").utilisation == approx(needed / 5)
    result = anchorcalc.check({**FLAT, "loads": [{"Vy": 160}]})
    assert "round the key a ≥ 7 mm" in result.summaries["specification"]


def test_torsion_presses_the_halves_of_a_flat():
    """Each half carries 150 kN at most, and they are 150 apart: 22.5 kNm in bearing.

    In bending the whole takes 300 · 25² / 4 · 235 / 65 = 169.5 kN, and so 12.71 kNm.
    """
    assert first_load(FLAT, Mz=5).check("key.torsion").utilisation == approx(5 / 12.71, rel=1e-3)
    both = first_load(FLAT, Mz=5, Vy=-40).check("key.torsion")
    assert both.utilisation == approx(5 / 12.71 + 40 / 169.5, rel=1e-3)
    aside = keyed(at=[40, 0], size=[200, 25])
    assert first_load(aside, Vy=50).check("key.torsion").values["T_Ed"] == approx(2)
    assert first_load(aside, Vy=50, Mz=2).check("key.torsion").status == "not-required"


def test_the_plate_must_hold_the_keys_moment():
    assert first_load(FLAT, Vy=80).check("key.plate").resistance == approx(650 * 225 * 235 / 1e6)
    assert first_load(keyed(size=[300, 35]), Vy=1).check("key.plate").status == "not-verified"


@pytest.mark.parametrize(
    ("load", "x", "u"),
    [
        ("Vx", 0, 2 * 160 + 2 * 20),  # the plate's width, before the key and behind it
        ("Vy", 0, 2 * 20 + 2 * 160),  # no anchor holds the 10 mm beside it
        ("Vx", 385, 160 + 2 * 15 + 2 * 20),  # nor the 15 mm at the plate's end
        ("Vx", -385, 160 + 2 * 15 + 2 * 20),
    ],
)
def test_the_plate_yields_round_a_key_only_as_far_as_it_reaches(load, x, u):
    key = {"shape": "box", "size": [200, 160], "wall": 10, "depth": 100, "at": [x, 0]}
    plate = {"size": [1000, 180], "thickness": 12}
    fixing = merged(BASE, {"layout": grid(2, 1, 400), "plate": plate, "shear_key": key})
    check = first_load(fixing, **{load: 10}, at=[x, 0, 0]).check("key.plate")
    assert check.resistance == approx(u * 12**2 / 4 * 235 / 1e6)


def test_the_edge_in_front():
    """A_c,V = 1100 · 856.25 − 15000; V0 = 3.7 · 5 · 537.5^1.5; ψ_s = 0.849; φ = 0.65: 90.7 kN."""
    load = first_load(PEDESTAL, Vy=80)
    assert at_edge(load).resistance == approx(90.7, abs=0.05)
    assert at_edge(load, "bottom").status == "not-required"
    assert at_edge(load, "left").action == approx(40)


def test_the_edge_in_an_earthquake_a_fire_and_an_accident():
    def resistance(situation):
        return at_edge(first_load(PEDESTAL, Vy=10, situation=situation)).resistance / 90.67

    assert resistance("accidental") == approx(1, abs=1e-3)
    assert resistance("C1") == approx(0.85, abs=1e-3)
    assert resistance("R90") == approx(0.25 * math.sqrt(20 / 25), abs=1e-3)
    assert first_load(FLAT, Vy=10, situation="R30").check("key.bending").status == "not-verified"


def test_bars_take_all_the_shear_in_place_of_the_edge():
    """e_s = 36 + 40 + 15 and z = 0.85 · 900; Ø12 bond at 2.693 over 537.5 − 50/1.5 − 30."""
    load = first_load(merged(PEDESTAL, {"reinforcement": {"shear": BARS}}), Vy=150)
    assert at_edge(load).status == "not-required"
    assert load.check("key.bars").action == approx(150 * (91 / 765 + 1))
    assert load.check("key.bars").resistance == approx(4 * 474.2 * 37.7 * 2.693e-3, rel=1e-3)


def test_the_bars_earn_no_credit_for_cover_in_germany():
    bars = {"annex": "DE", "reinforcement": {"shear": BARS | {"c_d": 36}}}
    assert first_load(merged(PEDESTAL, bars), Vy=150).check("key.bars").values["alpha_2"] == 1


def test_the_edge_and_the_anchors_tension_interact():
    load = first_load(PEDESTAL, N=50, Vy=80)
    assert load.check("interaction.concrete").values["beta_V"] == approx(80 / 90.67, rel=1e-3)


def test_a_round_member_and_neighbours_leave_the_key_less():
    def edge(**changes):
        return at_edge(first_load(merged(FLAT, changes), Vy=80))

    square = edge(concrete={"edges": PEDESTAL["concrete"]["edges"]})
    round_ = edge(concrete={"diameter": 1100})
    c_1 = round_.values["c_1"]
    assert math.hypot(12.5 + c_1, 150 + 1.5 * c_1) == approx(550)
    assert round_.resistance < square.resistance
    row = edge(concrete={"edges": {"top": 375}}, layout={"repeat": [600, 0]})
    assert row.values["b"] == approx(600)
    behind = edge(concrete={"edges": {"top": 375}, "neighbours": {"bottom": 300}})
    assert behind.status != "pass"


@pytest.mark.parametrize("model", ["rigid", "flexible"])
@pytest.mark.parametrize(("shear", "arm"), [({"Vy": 80}, 65), ({"Vx": -30}, 40 + 50 / 2)])
def test_its_moment_is_that_of_a_shear_so_much_higher(model, shear, arm):
    steelwork = {"plate": {"model": model}, "profile": {"section": "SHS 200x10"}}
    base = merged(FLAT, steelwork)
    own = first_load(base, N=20, **shear)
    by_hand = first_load(merged(base, {"shear_key": None}), N=20, at=[0, 0, arm], **shear)
    forces = [[anchor["N"] for anchor in load.forces["anchors"]] for load in (own, by_hand)]
    assert forces[0] == approx(forces[1])
    assert max(forces[0]) > 7


def test_a_third_partys_model_gets_the_moment_once_and_its_check_is_not_verified():
    model = anchorcalc.ForceModel(
        id="same",
        kind="anchors",
        title="",
        solve=lambda f, loads: f.solve(loads),
        applies=lambda *_: True,
    )
    check = anchorcalc.Check(
        id="x", method="en1992-4", title="", clause="", run=lambda c: c.conclude()
    )
    load = first_load(FLAT, registry_with(plugin(force_models=[model], checks=[check])), Vy=80)
    assert all(a["N_same"] == approx(a["N"]) for a in load.forces["anchors"])
    assert "shear_key" in load.check("x").reason


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"shear_key": {"size": [340, 25], "at": [0, 160]}}, r"meets the anchor at \(-175, 175\)"),
        ({"shear_key": {"size": [450, 25]}}, "off the plate"),
        ({"shear_key": {"depth": 1200}}, "passes through the member"),
        ({"shear_key": {"shape": "I", "size": [100, 100]}}, "shear_key.wall.*missing"),
        ({"shear_key": {"section": "HEB 100"}}, "stands beside section"),
        ({"shear_key": {"section": "L 100x10", "shape": None, "size": None}}, "no model as a key"),
        ({"plate": {"shear_transfer": None}}, 'Set it to "key"'),
        ({"plate": {"size": None}}, "plate.size.*missing"),
        ({"method": "wuerth"}, "not taken into account"),
    ],
)
def test_a_key_that_cannot_be_is_refused(changes, message):
    with pytest.raises(anchorcalc.InputError, match=message):
        first_load(merged(FLAT, changes), Vy=1)


def test_a_named_section_displaces_an_earlier_shape():
    changes = {"shear_key.section": "HEB 100"}
    job = anchorcalc.prepare(FLAT | {"loads": [{"Vy": 1}]}, changes=changes)
    assert (job.subject.key.section.shape, job.subject.key.size) == ("I", (100, 100))


SLIDING = merged(BASE, {"plate": {"shear_transfer": "friction", "holes": "oversize"}})


def test_friction_spares_the_steel_but_not_the_concrete():
    load = first_load(SLIDING, N=-400, Vy=60)
    assert (load.verdict, load.check("shear.friction").utilisation) == ("pass", approx(0.75))
    assert load.check("shear.bending").reason == "friction carries the shear"
    assert load.check("shear.pryout").action == approx(60)


@pytest.mark.parametrize(
    ("changes", "load", "reason"),
    [
        ({}, {"N": -299}, "all the shear"),
        ({}, {"N": 10, "Mx": 100}, "all the shear"),
        ({}, {"Mz": 1}, "torsion"),
        ({}, {"situation": "C1"}, "neither static"),
        ({"concrete": {"edges": {"left": 4000}}}, {}, "an edge"),
        ({"plate": {"grout": None, "gap": 40}}, {}, "does not lie"),
    ],
)
def test_friction_counts_for_all_or_nothing(changes, load, reason):
    found = first_load(merged(SLIDING, changes), **{"N": -400, "Vy": 60, **load})
    assert reason in found.check("shear.friction").reason
    assert found.check("shear.steel").status != "not-required"


def test_the_portal_base_needs_its_key_and_is_told_so():
    from anchorcalc_plugins.tools.suggestions import advise

    assert anchorcalc.check(example("portal-base")).verdict == "pass"
    plain = example("portal-base", shear_key=None, profile=None, plate={"shear_transfer": None})
    assert anchorcalc.check(plain).verdict == "fail"
    suggested = {one.id: one for one in advise(plain).suggestions}
    assert anchorcalc.check(plain, changes=suggested["shear-key"].changes).verdict == "pass"
    assert not any("anchor" in id for id in suggested.keys() - {"more-anchors"})
