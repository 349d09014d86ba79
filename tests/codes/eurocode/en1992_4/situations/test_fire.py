"""Product values, simplified rules and conditions of use in fire."""

from itertools import pairwise
from math import pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import anchorcalc
from codes.eurocode.en1992_4.anchors import LEGS
from codes.eurocode.en1992_4.situations.assessed import assessed, made
from designs import BONDED, EXAMPLES, HEADED, MECHANICAL, design, first_load, grid, merged

DURATIONS = ("R30", "R60", "R90", "R120")
W_FAZ = {"product": "wuerth/w-faz-a4", "size": "M12", "h_ef": None, "values": None}
_NAMES = ("N_Rk_s", "V_Rk_s", "M_Rk_s", "N_Rk_p", "N_Rk_lowest", "tau_Rk")
_TABLE = st.dictionaries(st.sampled_from(_NAMES), st.floats(0.2, 10))


def heated(values=MECHANICAL, R="R60", **changes):
    base = merged({"fire": {"wet": False}}, design(values, **changes))
    return first_load(base, situation=R, N=0.1, Vy=-0.1)


def resistance(check, *arguments, **changes):
    return heated(*arguments, **changes).check(check).resistance


def edge_at(distance):
    return {"edges": {"left": distance}}


def test_w_faz_a4_m12_at_r30():
    # The maker's fire load is the steel's; 0.25·16; 70/200·7.7·√20·70^1.5.
    load = heated(None, "R30", anchor=W_FAZ)
    found = [load.check(f"tension.{mode}").resistance for mode in ("steel", "pullout", "cone")]
    assert found == pytest.approx([12.7, 4.0, 7.06], abs=0.005)
    assert load.check("shear.steel").resistance == pytest.approx(0.0843 * 30)


def test_the_example_of_a_hanger():
    # 3 kN on a pull-out resistance of 0.25·16.
    result = anchorcalc.check(EXAMPLES / "fire.toml")
    assert (result.verdict, result.utilisation) == ("pass", pytest.approx(0.75))


def test_the_product_s_values_come_first():
    values = MECHANICAL | {"R60": {"N_Rk_s": 3, "V_Rk_s": 2.5, "M_Rk_s": 4, "N_Rk_p": 2}}
    load = heated(values, plate={"gap": 20})
    modes = "tension.steel", "shear.steel", "tension.pullout", "shear.bending"
    expected = [3, 2.5, 2, 4 * (1 - 0.1 / 3) / 36]
    assert [load.check(mode).resistance for mode in modes] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("d", "stainless", "sigma"),
    [(6, True, 9), (8, False, 9), (8, True, 16), (10, False, 13), (11, True, 20), (20, True, 25)],
)
def test_the_simplified_strength_of_steel(d, stainless, sigma):
    values = MECHANICAL | {"d": d, "A_s": 100, "stainless": stainless}
    assert resistance("tension.steel", values) == pytest.approx(sigma / 10)


def test_steel_tested_weak_in_tension_is_no_stronger_in_shear():
    assert resistance("shear.steel", MECHANICAL | {"R60": {"N_Rk_s": 0.5}}) == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("values", "N_Rk_p"),
    [
        (MECHANICAL | {"N_Rk_p_cr": "not-decisive"}, 0.25 * 7.7 * sqrt(20)),
        (MECHANICAL | {"R60": {"N_Rk_lowest": 1.5}}, 1.5),
        (HEADED, 0.25 * 7.5 * pi / 4 * (24**2 - 12**2) * 20 / 1000),
    ],
)
def test_pullout(values, N_Rk_p):
    assert resistance("tension.pullout", values) == pytest.approx(N_Rk_p)


@pytest.mark.parametrize(("R", "k"), [("R90", 1.0), ("R120", 0.88)])
def test_a_deep_cone_is_never_above_the_cold_one(R, k):
    expected = k * 7.7 * sqrt(20) * 220**1.5 / 1000
    assert resistance("tension.cone", MECHANICAL, R, h_ef=220) == pytest.approx(expected)


def test_a_narrow_member_heats_the_shallower_cone():
    # Four edges at 100, c_cr,N = 200: h'_ef = 50, and the area and ψ_s are then whole.
    edges = dict.fromkeys(["left", "right", "bottom", "top"], 100)
    expected = 50 / 200 * 7.7 * sqrt(20) * 50**1.5 / 1000
    assert resistance("tension.cone", concrete={"edges": edges}) == pytest.approx(expected)


def test_bond_has_no_default():
    load = heated(BONDED | {"R30": {"tau_Rk": 2}})
    for mode in "tension.bond", "shear.pryout":
        assert load.check(mode).status == "not-verified"
        assert "anchor.values.R60.tau_Rk is missing" in load.check(mode).reason


def test_splitting_and_blowout_are_not_required():
    load = heated(HEADED, concrete={"edges": {"left": 45}})
    assert {load.check(f"tension.{m}").status for m in ("splitting", "blowout")} == {"not-required"}


@pytest.mark.parametrize(
    ("values", "changes", "verdict"),
    [
        ({}, {"fire": {"sides": 1}, "concrete": edge_at(100)}, "pass"),
        ({}, {"fire": {"sides": 2}, "concrete": edge_at(300)}, "pass"),
        ({}, {"fire": {"sides": 2}, "concrete": edge_at(299)}, "incomplete"),
        ({}, {"fire": {"sides": 3}, "concrete": edge_at(310), "h_ef": 160}, "incomplete"),
        ({"f_ck_max": 90}, {"concrete": {"class": "C55/67"}}, "incomplete"),
        ({"f_ck_min": 12}, {"concrete": {"class": "C16/20"}}, "incomplete"),
        ({}, {"h_ef": 49}, "incomplete"),
        ({"h_ef_min_fire": 100}, {}, "pass"),
        ({"h_ef_min_fire": 101}, {}, "incomplete"),
        ({"h_ef_min": 70}, {"fire": {"wet": True}}, "pass"),
        ({"h_ef_min": 71}, {"fire": {"wet": True}}, "incomplete"),
        ({}, {"fire": {"wet": True}}, "incomplete"),
        ({"R30": {"N_Rk_s": "not-permitted"}}, {}, "fail"),
        ({"R90": {"N_Rk_s": "not-permitted"}}, {}, "pass"),
        ({"R60": {"V_Rk_s": "unknown"}}, {}, "incomplete"),
    ],
)
def test_conditions_of_use(values, changes, verdict):
    assert heated(MECHANICAL | values, **changes).verdict == verdict


def test_wet_concrete_loses_30_mm():
    expected = 70 / 200 * 7.7 * sqrt(20) * 70**1.5 / 1000
    found = resistance("tension.cone", MECHANICAL | {"h_ef_min": 60}, fire={"wet": True})
    assert found == pytest.approx(expected)


def test_a_near_edge_asks_how_many_faces_burn():
    fastening = design(concrete=edge_at(100), loads=[{"N": 1, "situation": "R30"}])
    scope = anchorcalc.check(fastening).loads[0].check("scope")
    assert (scope.status, "give fire.sides" in scope.reason) == ("not-verified", True)


@pytest.mark.parametrize("table", [{"sides": 0}, {"sides": 1.5}, {"wet": "no"}, {"moist": True}])
def test_bad_input(table):
    with pytest.raises(anchorcalc.InputError, match=f"fire.{next(iter(table))}"):
        heated(fire=table)


@given(
    values=st.sampled_from([MECHANICAL, BONDED, HEADED]),
    tables=st.dictionaries(st.sampled_from(DURATIONS), _TABLE),
    d=st.sampled_from([6, 8, 10, 12]),
    stainless=st.booleans(),
    h_ef=st.integers(50, 300),
    edges=st.dictionaries(st.sampled_from(["left", "right", "bottom"]), st.integers(50, 500)),
    n=st.integers(1, 2),
    gap=st.sampled_from([0, 20]),
)
def test_resistance_never_rises_with_time(values, tables, d, stainless, h_ef, edges, n, gap):
    """Whichever values the product gives for whichever durations."""
    fastening = design(
        values | tables | {"d": d, "stainless": stainless},
        h_ef,
        concrete={"edges": edges},
        layout=grid(n, n, 120),
        plate={"gap": gap},
        fire={"wet": False},
        accept={"lever-arm": "to compare resistances"},
        loads=[{"N": 0.1, "Vy": -0.1, "situation": R} for R in DURATIONS],
    )
    by_check = zip(*(load.checks for load in anchorcalc.check(fastening).loads), strict=True)
    series = [[c.resistance for c in checks if c.resistance is not None] for checks in by_check]
    assert sum(len(found) == 4 for found in series) >= 3
    assert all(later <= earlier for found in series for earlier, later in pairwise(found))


class TestFire:
    @pytest.mark.parametrize(
        ("d", "depth", "carbon", "stainless"),
        [
            (6, 30, [10, 9, 7, 5], [10, 9, 7, 5]),
            (8, 30, [10, 9, 7, 5], [20, 16, 12, 10]),
            (10, 40, [15, 13, 10, 8], [25, 20, 16, 14]),
            (12, 50, [20, 15, 13, 10], [30, 25, 20, 16]),
        ],
    )
    def test_tables_d_1_and_d_2(self, d, depth, carbon, stainless):
        loads = [{"N": 0.01, "situation": R} for R in DURATIONS]
        for is_stainless, strengths in (False, carbon), (True, stainless):
            values = {"d": d, "A_s": 20, "stainless": is_stainless}
            values |= dict.fromkeys(["C1", "C2", "fatigue"])
            result = assessed(*loads, values=values, h_ef=depth)
            steel = [load.check("tension.steel") for load in result.loads]
            assert [check.resistance / 0.02 for check in steel] == approx(strengths)
            assert {check.status for check in steel} == {"pass"}

    @pytest.mark.parametrize(
        ("values", "words"),
        [({"d": 5, "A_s": 14}, "from d = 6 mm"), ({"A_s": None, "N_Rk_s": 70}, "R60.N_Rk_s")],
    )
    def test_where_they_do_not_hold(self, values, words):
        values |= dict.fromkeys(["C1", "C2", "fatigue"])
        assert words in made("tension.steel", "R60", values=values).reason

    def test_a_typed_cold_resistance_caps_them(self):
        values = {"N_Rk_s": 1} | dict.fromkeys(["C1", "C2", "fatigue"])
        assert made("tension.steel", "R30", values=values).resistance == approx(1)

    @pytest.mark.parametrize(("R", "N_Rk_s"), [("R60", 3), ("R120", 84.3 * 0.01)])
    def test_a_value_for_the_next_duration_is_a_floor(self, R, N_Rk_s):
        values = {"R90": {"N_Rk_s": 3}}
        assert made("tension.steel", R, values=values).resistance == approx(N_Rk_s)

    def test_a_value_for_the_next_duration_is_no_cap(self):
        values = {"R60": {"N_Rk_lowest": 1}}
        assert made("tension.pullout", "R30", values=values).resistance == approx(0.25 * 20)

    @pytest.mark.parametrize(("f_ck", "status"), [(50, "pass"), (50.5, "not-verified")])
    def test_the_strongest_concrete(self, f_ck, status):
        assert made("scope", "R30", concrete={"class": None, "f_ck": f_ck}).status == status

    def test_a_second_face_needs_twice_the_depth(self):
        check = made("scope", "R30", h_ef=200, concrete={"edges": {"left": 500}})
        assert check.values["c_fi"] == 400

    def test_wet_concrete(self):
        wet = {"fire": {"wet": True}}
        assert made("tension.cone", "R30", h_ef=30, **wet).resistance in (0, None)
        both = {"h_ef_min": 60, "h_ef_min_fire": 80}
        assert "80 mm" in made("approval", "R30", values=both, **wet).reason
        assert "h_ef_min_fire" in made("approval", "R30", **wet).reason
        assert made("approval", "R30", values={"h_ef_min": 70}, **wet).status == "pass"
        assert made("approval", "R30", values={"h_ef_min_fire": 101}).status == "not-verified"


@pytest.mark.parametrize(
    ("values", "id"), [(BONDED, "tension.bond"), (MECHANICAL, "tension.pullout")]
)
def test_the_lowest_resistance_of_all_modes_binds_every_anchor(values, id):
    values = {**values, "R30": {"tau_Rk": 3, "N_Rk_p": 4, "N_Rk_lowest": 1}}
    assert first_load(design(values), N=3, situation="R30").check(id).resistance == approx(1)


def test_wet_concrete_does_not_shrink_the_area_that_an_anchor_needs():
    edges = dict.fromkeys(("left", "right", "bottom", "top"), 100)
    plinth = design({**BONDED, "R30": {"tau_Rk": 2}}, concrete={"edges": edges}, fire={"wet": True})
    bond = first_load(plinth, N=1, situation="R30").check("tension.bond")
    assert bond.resistance == approx(2 * pi * 12 * 70 / 1000 * (200 / 400) ** 2 * 0.85)
    cone = first_load(plinth, N=1, situation="R30").check("tension.cone")
    assert cone.values["s_cr_N"] == 400


def test_in_fire_bars_do_not_stand_in_for_the_edge_of_a_key():
    more = {"layout": grid(2, 2, 150), "plate": {"shear_transfer": "key", "size": [200, 200]}}
    more["shear_key"] = {"shape": "flat", "size": [80, 20], "depth": 30}
    more["reinforcement"] = {"shear": LEGS | {"edges": ["bottom"], "length": 500}}
    fixing = design(concrete={"edges": {"bottom": 150}}, **more)
    assert first_load(fixing, Vy=-1, situation="R30").check("key.edge", edge="bottom").action == 1
