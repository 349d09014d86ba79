"""Least distances, the assessment's limits, and the scope of the standard."""

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.en1992_4.anchors import BOLT, DOWN, UNCRACKED, f_ck, made
from designs import BONDED, HEADED, MECHANICAL, design, example, first_load, grid, merged

STUD = HEADED | {"welded": True}
TOLERANCE = {"tolerance": 1}
NEAR = {"concrete": {"edges": {"top": 300}}}
RING = [[x, y] for x in (-100, 0, 100) for y in (-100, 0, 100)]


def failing(design):
    result = anchorcalc.check(design)
    return {check.id for check in result.checks if check.status == "fail"}


def installed(**installation):
    return {"anchor": {"installation": installation}}


@pytest.mark.parametrize(
    ("c", "s", "allowed"),
    [(60, 140, True), (100, 60, True), (59, 400, False), (400, 59, False), (80, 120, False)],
)
def test_paired_least_distances(c, s, allowed):
    """W-FAZ/A4 M12, cracked: s = 60 needs c = 100, and c = 60 needs s = 140."""
    changes = {"concrete": {"edges": {"left": c, "bottom": 400}}, "plate": {"size": [500, 500]}}
    found = failing(example("bracket", layout=grid(2, 1, s), **changes))
    assert bool(found) != allowed
    assert found <= {"geometry.edge", "geometry.spacing"}


@pytest.mark.parametrize(("s", "allowed"), [(100, True), (99, False)])
def test_interpolation_only_where_the_product_allows_it(s, allowed):
    pairs = {"c_min": 60, "s_for_c_min": 140, "s_min": 60, "c_for_s_min": 100}
    values = {**MECHANICAL, **pairs, "interpolate_distances": True}
    pair = design(values, concrete={"edges": {"left": 80}}, layout=grid(2, 1, s))
    assert bool(failing(pair)) != allowed


def test_half_a_pair_is_not_verified():
    pair = design({**MECHANICAL, "c_for_s_min": 100}, layout=grid(2, 1, 100))
    assert anchorcalc.check(pair).check("geometry.spacing").status == "not-verified"


def test_a_failed_condition_fails_every_load_and_stays_out_of_the_utilisation():
    result = anchorcalc.check(example("bracket", concrete={"thickness": 139}, loads=[{"N": 3}]))
    assert (result.verdict, list(result.verdicts)) == ("fail", ["fail"])
    assert result.utilisation < 0.2
    assert (
        result.check("geometry.thickness").reason == "the thickness of 139 mm is less than 140 mm"
    )


@pytest.mark.parametrize(("h_ef", "allowed"), [(69, False), (70, True), (240, True), (241, False)])
def test_depth_range(h_ef, allowed):
    found = failing(example("bonded", anchor={"h_ef": h_ef}, concrete={"thickness": 400}))
    assert found == (set() if allowed else {"geometry.embedment", "approval"})


def test_a_typed_bonded_anchor_is_at_most_20_diameters_deep():
    assert "geometry.embedment" in failing(design(BONDED, 241))


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"concrete": {"class": "C16/20"}}, "from f_ck = 20"),
        ({"concrete": {"class": "C55/67"}}, "up to f_ck = 50"),
        ({"environment": "outdoor"}, "dry-indoor use at most"),
        (installed(drilling="diamond"), "drilling diamond"),
        (installed(temperature=[101, 150]), "temperature 101/150"),
        (installed(temperature=[60, 80], life=100), "100 years"),
        (installed(cleaning="hand-pump", hole="flooded"), "flooded"),
        ({**installed(cleaning="hand-pump"), "concrete": {"cracked": True}}, "uncracked concrete"),
        (merged(installed(cleaning="hand-pump"), {"anchor": {"h_ef": 121}}), "10 diameters"),
    ],
)
def test_use_outside_the_assessment(changes, reason):
    approval = anchorcalc.check(example("bonded", **changes)).check("approval")
    assert approval.status == "fail"
    assert reason in approval.reason


def test_an_unnamed_steel_is_the_least_favourable():
    assert failing(example("bracket", environment="chloride")) == {"approval"}
    assert not failing(example("bracket", environment="chloride", anchor={"steel": "HCR"}))


def test_a_typed_anchor_outside_the_usual_classes_is_not_verified():
    assert anchorcalc.check(design(concrete={"class": "C55/67"})).verdict == "incomplete"
    covered = design({**MECHANICAL, "f_ck_max": 90}, concrete={"class": "C55/67"})
    assert anchorcalc.check(covered).verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "load", "key"),
    [
        ({"layout": grid(3, 3, 100)}, {"Vx": 1}, None),
        ({"layout": {"points": RING[:4] + RING[5:]}}, {"N": 1}, None),
        ({"layout": {"points": RING[1:]}}, {"N": 1}, "layout"),
        ({"layout": grid(2, 4, 100)}, {"N": 1}, "layout"),
        ({"layout": {"points": [[-50, -50], [50, 50]]}}, {"N": 1}, "layout"),
        ({"layout": grid(3, 1, 100), **NEAR}, {"N": 1}, None),
        ({"layout": grid(3, 1, 100), **NEAR}, {"Vx": 1}, "layout"),
        ({"layout": grid(3, 1, 100), "plate": {"holes": "filled"}, **NEAR}, {"Vx": 1}, None),
        ({"plate": {"grout": 30}}, {"Vx": 1}, None),
        ({"plate": {"grout": 30}, **NEAR}, {"Vx": 1}, "lever-arm"),
        ({"layout": grid(2, 1, 47), **NEAR}, {"Vx": 1}, "spacing"),
        ({"h_ef": 39}, {"N": 1}, "shallow"),
        ({"values": {**MECHANICAL, "f_uk": 1200}}, {"N": 1}, "size"),
    ],
)
def test_scope(changes, load, key):
    scope = first_load(design(**changes), **load).check("scope")
    assert scope.status == ("not-verified" if key else "pass")
    if key:
        assert f'{key} = "why"' in scope.reason
        accepted = anchorcalc.check(design(**changes, loads=[load], accept={key: "Agreed"}))
        assert accepted.verdict == "pass"
        assert any(warning.endswith("Reason: Agreed") for warning in accepted.warnings)


@pytest.mark.parametrize(
    ("missing", "check"),
    [
        ("gamma_inst", "tension.cone"),
        ("N_Rk_p_cr", "tension.pullout"),
        ("c_cr_sp", "tension.splitting"),
        ("c_min", "geometry.edge"),
        ("s_min", "geometry.spacing"),
        ("h_min", "geometry.thickness"),
    ],
)
def test_a_missing_value_is_named(missing, check):
    values = {key: value for key, value in MECHANICAL.items() if key != missing}
    result = anchorcalc.check(design(values, layout=grid(2, 1, 200), **NEAR))
    found = next(c for c in (*result.checks, *result.loads[0].checks) if c.id == check)
    assert (result.verdict, found.status) == ("incomplete", "not-verified")
    assert f"anchor.values.{missing} is missing" in found.reason


def test_interpolation_between_pairs_that_share_a_distance():
    pairs = {"c_min": 180, "s_for_c_min": 80, "s_min": 80, "c_for_s_min": 180}
    values = {**MECHANICAL, **pairs, "interpolate_distances": True}
    pair = design(values, concrete={"edges": {"left": 170}}, layout=grid(2, 1, 75))
    assert failing(pair) == {"geometry.edge", "geometry.spacing"}


@pytest.mark.parametrize(
    ("plate", "allowed"),
    [({"thickness": 10}, True), ({"thickness": 9}, False), ({"thickness": 20, "grout": 11}, False)],
)
def test_thickness_of_the_fixture(plate, allowed):
    found = failing(design({**MECHANICAL, "t_fix_min": 10, "t_fix_max": 30}, plate=plate))
    assert found == (set() if allowed else {"approval"})


class TestApproval:
    @pytest.mark.parametrize(
        ("strength", "accept", "status"),
        [
            (19.9, None, "not-verified"),
            (20, None, "pass"),
            (50, None, "pass"),
            (50.1, None, "not-verified"),
            (16, {"old-concrete": "Cored"}, "fail"),
        ],
    )
    def test_most_assessments_cover_20_to_50(self, strength, accept, status):
        assert made("approval", concrete=f_ck(strength), accept=accept).status == status

    def test_strong_concrete_is_taken_as_50(self):
        check = made("approval", concrete=f_ck(60), accept={"strong-concrete": "Cored"})
        assert (check.status, check.values["f_ck_max"]) == ("pass", 50)

    @pytest.mark.parametrize(
        ("values", "concrete", "status", "reason"),
        [
            ({"N_Rk_p_cr": "not-permitted"}, {}, "fail", "for cracked"),
            ({"N_Rk_p_ucr": None}, UNCRACKED, "not-verified", "for uncracked"),
        ],
    )
    def test_the_state_of_the_concrete(self, values, concrete, status, reason):
        check = made("approval", values=values, concrete=concrete)
        assert (check.status, reason in check.reason) == (status, True)

    @pytest.mark.parametrize(
        ("values", "environment", "status"),
        [
            ({"stainless": True}, "outdoor", "pass"),
            ({"stainless": False}, "outdoor", "fail"),
            ({}, "dry-indoor", "pass"),
            ({}, "outdoor", "fail"),
            ({"environment": "unknown"}, "dry-indoor", "pass"),
            ({"environment": "unknown"}, "outdoor", "not-verified"),
        ],
    )
    def test_the_environment(self, values, environment, status):
        assert made("approval", values=values, environment=environment).status == status

    @pytest.mark.parametrize(("gap", "status"), [(10, "pass"), (11, "fail")])
    def test_the_grip(self, gap, status):
        assert made("approval", values={"t_fix_max": 30}, plate={"gap": gap}).status == status

    @pytest.mark.parametrize(
        ("values", "words"),
        [({"k_cr": 15.1, "k_ucr": None}, "too large"), ({"type": "hooked-bolt"}, "not covered")],
    )
    def test_what_is_for_aci_is_refused(self, values, words):
        with pytest.raises(anchorcalc.InputError, match=words):
            made("approval", values=values)

    def test_the_highest_cone_factor_is_admitted(self):
        check = made("tension.cone", values={"k_cr": 15, "k_ucr": 15})
        assert check.resistance == approx(15 * 5 / 1.5)

    def test_a_makers_own_product_needs_the_standards_values(self):
        anchor = {"product": "ramset/ankascrew", "size": "10", "h_ef": 60}
        with pytest.raises(anchorcalc.InputError, match="whose data lacks: N_Rk_p_cr"):
            made("approval", anchor=anchor, method="en1992-4")


@pytest.mark.parametrize(
    ("load", "changes", "ids"),
    [
        ({"Vx": 1}, {}, ["tension.steel", "tension.pullout", "interaction.steel"]),
        ({"Vx": 1}, {"values": HEADED}, ["tension.blowout"]),
        ({"N": 1}, {}, ["interaction.steel", "geometry.spacing"]),
        ({"N": 1}, {"plate": {"shear_transfer": "friction"}}, ["shear.friction"]),
    ],
)
def test_a_check_that_the_load_does_not_call_for_says_so(load, changes, ids):
    for id in ids:
        check = made(id, load, **changes)
        assert check.status == "not-required"
        assert check.reason.startswith(("no anchor is", "tension and shear", "there is"))


def test_an_anchor_as_deep_as_its_member():
    check = made("geometry.thickness", values={"h_min": 100}, concrete={"thickness": 100})
    assert check.status == "fail"


@pytest.mark.parametrize(
    ("inside", "outside"),
    [
        ({"h_ef": 40}, {"h_ef": 39.9}),
        ({"values": {"d": 6, "A_s": 20}}, {"values": {"d": 5, "A_s": 14}}),
        ({"values": {"f_uk": 1100, "screw": True}}, {"values": {"f_uk": 1000.5, "screw": False}}),
        ({"layout": grid(2, 1, 48)}, {"layout": grid(2, 1, 47.9)}),
        ({"layout": grid(2, 1, 40), "edges": {"bottom": 1000}}, {"layout": grid(2, 1, 40)}),
        ({"values": {"d_nom": 60}}, {"values": {"d_nom": 61}}),
        (
            {"values": STUD, "plate": {"thickness": 25}},
            {"values": STUD, "plate": {"thickness": None}},
        ),
        ({"layout": grid(2, 2, 99) | TOLERANCE}, {"layout": grid(5, 1, 99) | TOLERANCE}),
        (
            {"anchor": BOLT | {"values": {"f_yk": 640, "override": True}}},
            {"anchor": BOLT | {"values": {"f_yk": 640.5, "override": True}}},
        ),
    ],
)
def test_each_limit_of_the_scope(inside, outside):
    usual = {"edges": {"bottom": 200}, "accept": {"layout": "In a row"}}
    statuses = [made("scope", DOWN, **usual | one).status for one in (inside, outside)]
    assert statuses[0] == "pass" != statuses[1]
