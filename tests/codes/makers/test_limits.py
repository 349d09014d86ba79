"""What the three makers' methods have in common: their limits, and the standard beside them."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import anchorcalc
from codes.makers.sheets import DOWN, ROD, edges, made, ramset, row, spit, wuerth
from designs import EXAMPLES, design, example, first_load, grid, merged

METHODS = [ramset, spit, wuerth]
NO_GRID = {"points": [[-100, -50], [100, -50], [0, 100]]}
ON_NUTS = {"gap": 20, "thickness": 10}
each_method = pytest.mark.parametrize("maker", [wuerth, spit, ramset])
PLATE = {"size": [400, 400], "thickness": 15}


@each_method
@pytest.mark.parametrize(
    ("changes", "load", "reason"),
    [
        ({"layout": {"points": [[-100, -50], [100, -50], [0, 100]]}}, {"N": 1}, "rectangular grid"),
        ({"layout": row(2, 200)}, {"Vx": 1, "Mz": 0.1}, "torsion"),
        ({"plate": {"gap": 5, "thickness": 5}}, {"Vx": 1}, "lever arm"),
        ({"plate": {"gap": 5, "thickness": 5}}, {"N": -1}, "compression"),
        ({}, {"N": 1, "situation": "fire-R30"}, "design situation"),
        ({}, {"N": 1, "situation": "seismic-C2"}, "design situation"),
        ({}, {"N": 1, "situation": "accidental"}, "design situation"),
    ],
)
def test_what_no_method_covers(maker, changes, load, reason):
    found = first_load(maker(**changes), **load)
    assert found.verdict == "incomplete"
    assert reason in found.check("scope").reason
    assert ("en1992-4" in found.check("scope").reason) == (maker is not ramset)


@each_method
def test_the_plate_is_verified_as_under_the_standard(maker):
    def plate(design, **load):
        found = first_load(design, **load)
        return found.verdict, found.check("plate.bearing"), found.check("plate.bending")

    # Each anchor is 60 from the profile and bends 120 of the plate: 6 · 5000 · 60 / (120 · 5²).
    box = {"shape": "box", "size": [80, 80]}
    thin = maker(layout=row(2, 200), plate={**PLATE, "thickness": 5}, profile=box)
    assert plate(thin, N=10)[0] == "fail"
    thin["plate"]["model"] = "rigid"
    verdict, _, bending = plate(thin, N=10)
    assert (verdict, bending.action) == ("fail", approx(600))
    verdict, bearing, _ = plate(maker(plate={"size": [100, 100], "thickness": 10}), N=-500)
    assert (verdict, bearing.action) == ("fail", approx(50))


@pytest.mark.parametrize(("maker", "V_Rd_s"), [(wuerth, 24), (spit, 34 / 1.5)])
def test_k7_counts_for_a_group_if_the_design_gives_it(maker, V_Rd_s):
    def steel(**changes):
        return first_load(maker(**changes), Vx=1).check("shear.steel").resistance

    pair, k7 = {"layout": row(2, 300)}, {"anchor": {"values": {"k7": 0.8}}}
    assert [steel(**pair), steel(**k7), steel(**pair, **k7)] == approx(
        [V_Rd_s, V_Rd_s, 0.8 * V_Rd_s]
    )


@pytest.mark.parametrize(("maker", "name", "value"), [(spit, "k_ucr", 9), (ramset, "V_Rk_s", 5)])
def test_a_value_that_the_method_passes_over_gives_no_pass(maker, name, value):
    result = anchorcalc.check(maker(anchor={"values": {"override": True, name: value}}))
    scope = result.loads[0].check("scope")
    assert (scope.status, f"the design's own {name}" in scope.reason) == ("not-verified", True)
    assert anchorcalc.check(maker()).loads[0].check("scope").status == "pass"


@pytest.mark.parametrize("maker", [spit, ramset])
def test_the_sum_does_not_pass_where_tension_alone_fails(maker):
    # 19 kN is 1.14 of SPIT's pull-out and 1.04 of Ramset's capacity.
    interaction = first_load(maker(), N=19, Vx=0.1).check("interaction.concrete")
    assert (interaction.status, interaction.utilisation < 1) == ("fail", True)


@pytest.mark.parametrize("maker", [wuerth, spit])
def test_pryout_is_not_covered_under_torsion(maker):
    pryout = first_load(maker(layout=row(2, 200)), Vx=1, Mz=0.1).check("shear.pryout")
    assert (pryout.status, "torsion" in pryout.reason) == ("not-verified", True)


@pytest.mark.parametrize("maker", [wuerth, spit])
def test_an_eccentric_tension_is_not_covered(maker):
    load = first_load(maker(layout=grid(2, 2, 200), plate=PLATE), N=10, Mx=0.1)
    assert load.verdict == "incomplete"
    assert "eccentric" in load.check("tension.cone").reason


def test_ramset_checks_each_anchor_for_its_own_tension():
    load = first_load(ramset(layout=row(2, 200), plate=PLATE), N=20, My=0.2)
    assert (load.verdict, load.utilisation) == ("pass", approx(11 / 18.3))


@pytest.mark.parametrize(
    ("design", "method", "mend"),
    [
        (spit(), "wuerth", "en1992-4"),
        (design(), "wuerth", "en1992-4"),
        (ramset(), "spit-cc", "ramset"),
        (wuerth(), "ramset", "en1992-4"),
    ],
)
def test_a_method_is_refused_for_another_makers_product(design, method, mend):
    with pytest.raises(anchorcalc.InputError, match=f'is for products by .* method = "{mend}"'):
        anchorcalc.check({**design, "method": method})


def test_the_standard_names_what_ramsets_anchor_lacks():
    with pytest.raises(anchorcalc.InputError, match=r"pull-out.*cone factor.*k8.*splitting"):
        anchorcalc.check(ramset(method="en1992-4"))


@each_method
@settings(max_examples=10)
@given(st.integers(80, 400), st.integers(80, 300), st.integers(-9, 9), st.integers(-9, 9))
def test_a_design_turned_by_a_right_angle_has_the_same_result(maker, c, s, V_x, V_y):
    one = maker(concrete=edges(bottom=c, left=2 * c), layout=grid(2, 1, s))
    turned = maker(concrete=edges(right=c, bottom=2 * c), layout=grid(1, 2, s))
    first, second = first_load(one, N=5, Vx=V_x, Vy=V_y), first_load(turned, N=5, Vx=-V_y, Vy=V_x)
    assert (first.verdict, first.utilisation) == (second.verdict, approx(second.utilisation))


@each_method
def test_many_loads_give_what_each_gives_alone(maker):
    one = maker(concrete=edges(bottom=130), layout=row(2, 70))
    loads = {"N": [5, 0, 9, 0], "Vx": [0, 3, 2, 0], "Vy": [0, -4, 6, 0]}
    cases = (dict(zip(loads, case, strict=True)) for case in zip(*loads.values(), strict=True))
    alone = [first_load(one, **case).utilisation for case in cases]
    assert anchorcalc.check(one, loads=loads).utilisations.tolist() == approx(alone)


def test_the_result_gives_the_standards_utilisation(cli):
    result = json.loads(cli("check", EXAMPLES / "bracket.toml", "--method", "wuerth", "--json").out)
    assert result["full_standard"]["utilisation"] == approx(0.946, abs=0.0005)
    assert not [warning for warning in result["warnings"] if "less safe" in warning]
    assert "utilisation 0.946" in cli("check", EXAMPLES / "method-wuerth.toml").out


def test_a_warning_where_the_makers_method_is_the_less_safe():
    # Steel governs. The manual takes 24 kN for each anchor, and the standard 0.8 of that.
    heavy = wuerth(layout=row(2, 300))
    result = anchorcalc.check({**heavy, "loads": [{"Vx": 44}]})
    entry = result.summaries["full_standard"]
    assert (result.verdict, entry["verdict"], entry["less_safe"]) == ("pass", "fail", True)
    assert entry["utilisation"] == approx(22 / 19.2)
    assert sum("less safe" in warning for warning in result.warnings) == 1


def test_the_warning_is_given_for_a_load_that_does_not_govern():
    # The tension fails both methods alike, by more. The shear fails only the standard.
    result = anchorcalc.check(wuerth(layout=row(2, 300), loads=[{"Vx": 44}, {"N": 100}]))
    entry = result.summaries["full_standard"]
    assert (entry["utilisation"], entry["less_safe"]) == (approx(result.utilisation), True)


@pytest.mark.parametrize("design", [ramset(), example("bracket")])
def test_no_comparison_where_there_is_none_to_make(design):
    assert not {"full_standard", "cross_check"} & anchorcalc.check(design).to_dict().keys()


@pytest.mark.parametrize("method", METHODS)
class TestEachMethod:
    def test_what_a_load_does_not_call_for(self, method):
        fixing = method(concrete=edges(bottom=200))
        assert made("tension.cone", fixing, DOWN).reason == "no anchor is in tension"
        assert {made(id, fixing).reason for id in ("shear.steel", "shear.edge")} == {
            "there is no shear"
        }
        assert made("interaction.concrete", fixing).status == "not-required"

    @pytest.mark.parametrize(
        ("id", "changes", "load", "words"),
        [
            ("tension.cone", {"layout": NO_GRID}, {"N": 1}, "full rectangular grid"),
            ("shear.edge", {"layout": NO_GRID}, DOWN, "full rectangular grid"),
            ("shear.steel", {"plate": ON_NUTS}, DOWN, "lever arm"),
            ("scope", {"layout": row(2, 200)}, {"Vy": 2e-4, "Mz": 1e-8}, "torsion"),
            ("scope", {"layout": row(2, 200), "plate": ON_NUTS}, {"My": 1}, "in compression"),
        ],
    )
    def test_what_it_does_not_cover(self, method, id, changes, load, words):
        assert words in made(id, method(concrete=edges(bottom=200), **changes), load).reason

    def test_the_room_that_shear_presumes(self, method):
        found = anchorcalc.check(method(concrete=edges(bottom=300), loads=[DOWN])).presumed
        assert found["clear_left"] == 900
        assert found["clear_top"] >= 680 - 300

    @pytest.mark.parametrize("V", [1, 1e-4])
    def test_any_shear_at_the_edge_is_verified(self, method, V):
        assert made("shear.edge", method(concrete=edges(bottom=200)), {"Vy": -V}).action == approx(
            V
        )


@pytest.mark.parametrize(
    ("fixing", "id"),
    [
        (spit(), "scope"),
        (wuerth(), "scope"),
        (wuerth(anchor=ROD), "tension.bond"),
        (wuerth(concrete=edges(left=80)), "tension.splitting"),
    ],
)
def test_an_eccentric_tension(fixing, id):
    assert "eccentric" in made(id, fixing | {"layout": row(2, 200)}, {"N": 4, "My": 0.1}).reason


@pytest.mark.parametrize(("fixing", "clear"), [(spit(), 3 * 68), (wuerth(), 3 * 70)])
def test_the_room_that_a_cone_presumes(fixing, clear):
    fixing = merged(fixing, {"concrete": {"cracked": True, "splitting_reinforcement": True}})
    assert anchorcalc.check(fixing).presumed["clear_left"] == clear


def test_a_row_takes_its_share_of_a_shear_that_points_away():
    check = made("shear.edge", spit(concrete=edges(bottom=200), layout=grid(1, 2, 200)), {"Vy": 4})
    assert check.action == approx(2)


def test_a_shear_that_alone_is_too_much_fails_the_sum():
    R = made("shear.pryout", spit(), DOWN).resistance
    R = min(R, made("shear.steel", spit(), DOWN).resistance)
    check = made("interaction.concrete", spit(), {"N": 0.01, "Vx": 1.1 * R})
    assert (check.status, check.utilisation < 1) == ("fail", True)


def test_another_makers_product_is_named():
    with pytest.raises(anchorcalc.InputError, match="not for wuerth/w-faz-a4"):
        anchorcalc.check(wuerth(method="ramset"))
