"""Cover, spacing and depth (the manual, chapter 4, Tables 8, 10 and 11); the depth to drill."""

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.rebar.bar_designs import bars, found, typed
from designs import EXAMPLES, registry_with

PE = "wuerth/wit-pe-1000"
CHECKS = (
    "steel anchorage lap large-bars joint fire-bond fire-steel cover spacing hole-depth approval"
)


@pytest.mark.parametrize(
    ("changes", "needed"),
    [
        ({}, 30 + 48),
        ({"drilling_aid": True}, 30 + 16),
        ({"diameter": 25}, 40 + 48),
        ({"drilling": "hollow-bit"}, 30 + 48),
        ({"drilling": "compressed-air"}, 50 + 64),
        ({"drilling": "compressed-air", "diameter": 25, "drilling_aid": True}, 60 + 16),
        ({"drilling": "diamond", "mortar": PE}, 30 + 16),
        ({"drilling": "diamond", "mortar": PE, "diameter": 40}, 80),
    ],
)
def test_cover_for_drilling_800_deep(changes, needed):
    assert found("rebar.cover", bar={**changes, "cover": needed}).status == "pass"
    assert found("rebar.cover", bar={**changes, "cover": needed - 1}).status == "fail"


@pytest.mark.parametrize(
    ("concrete", "c_nom"),
    [
        ({"exposure": "XC1"}, 16 + 10),
        ({"exposure": "XC4"}, 30 + 10),
        ({"exposure": "XS3", "structural_class": "S6"}, 55 + 10),
        ({"exposure": "XD2", "cover_allowance": 15}, 40 + 15),
    ],
)
def test_cover_for_durability(concrete, c_nom):
    check = found("rebar.cover", concrete=concrete, bar={"cover": 39, "embedment": 100})
    assert check.values["c_nom"] == c_nom
    assert check.status == ("pass" if c_nom <= 39 else "fail")


@pytest.mark.parametrize(
    ("structural_class", "row"),
    [
        ("S1", [10, 10, 10, 15, 20, 25, 30]),
        ("S2", [10, 10, 15, 20, 25, 30, 35]),
        ("S3", [10, 10, 20, 25, 30, 35, 40]),
        ("S4", [10, 15, 25, 30, 35, 40, 45]),
        ("S5", [15, 20, 30, 35, 40, 45, 50]),
        ("S6", [20, 25, 35, 40, 45, 50, 55]),
    ],
)
def test_table_8(structural_class, row):
    for exposure, printed in zip(
        ["X0", "XC1", "XC3", "XC4", "XS1", "XD2", "XD3"], row, strict=True
    ):
        concrete = {"exposure": exposure, "structural_class": structural_class}
        assert found("rebar.cover", concrete=concrete).values["c_min_dur"] == printed


@pytest.mark.parametrize(
    ("bar", "least"), [({}, 80), ({"diameter": 8}, 50), ({"values": {"s_min": 90}}, 90)]
)
def test_spacing(bar, least):
    assert found("rebar.spacing", bar={**bar, "spacing": least}).status == "pass"
    assert found("rebar.spacing", bar={**bar, "spacing": least - 1}).status == "fail"


@pytest.mark.parametrize(
    ("mortar", "diameter", "drilling", "deepest"),
    [
        ("wit-uh-300", 8, "hammer", 1000),
        ("wit-pe-1000", 8, "diamond", 800),
        ("wit-pe-1000", 20, "hollow-bit", 1000),
        ("wit-pe-510", 40, "hammer", 2000),
        ("wit-vm-250", 28, "hammer", 1000),
    ],
)
def test_greatest_depth(mortar, diameter, drilling, deepest):
    bar = {"mortar": f"wuerth/{mortar}", "diameter": diameter, "drilling": drilling}
    assert found("rebar.depth", bar={**bar, "embedment": deepest}).status == "pass"
    assert found("rebar.depth", bar={**bar, "embedment": deepest + 1}).status == "fail"


@pytest.mark.parametrize(("diameter", "least"), [(16, 840), (8, 830)])
def test_two_hole_diameters_and_30_mm_stay_behind_the_hole(diameter, least):
    bar = {"diameter": diameter}
    assert found("rebar.depth", bar=bar, concrete={"thickness": least}).status == "pass"
    assert found("rebar.depth", bar=bar, concrete={"thickness": least - 1}).status == "fail"


def test_with_no_thickness_the_specification_names_the_one_needed():
    result = anchorcalc.check(bars())
    assert "in at least 840 mm of concrete" in result.summaries["specification"]
    assert any("concrete.thickness" in line for line in result.to_dict()["not_checked"])


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"concrete": {"class": "C55/67"}}, "fail"),
        ({"concrete": {"class": "C55/67"}, "bar": {"mortar": None, "values": {"k_b": 1}}}, "fail"),
        ({"bar": {"mortar": None, "values": {"k_b": 1, "f_ck_min": 30}}}, "fail"),
        ({"bar": {"mortar": PE, "diameter": 36, "drilling": "hollow-bit"}}, "fail"),
        ({"bar": {"mortar": "wuerth/wit-vm-250", "drilling": "hollow-bit"}}, "not-verified"),
    ],
)
def test_uses_outside_the_assessment(changes, status):
    assert found("approval", **changes).status == status


def test_the_depth_to_drill_serves_the_worst_load():
    """Compression needs 442.1 mm and tension 309.5; the manual fills 1.66 ml for each 10 mm."""
    result = anchorcalc.check(bars(bar={"embedment": None}), loads={"N": [240, -240, 10]})
    assert result.verdict == "pass"
    assert result.to_dict()["drilling"] == {
        "holes": 4,
        "diameter": 20,
        "depth": 450,
        "depth_needed": approx(442.10, abs=0.01),
        "mortar_ml": approx(4 * 45 * 1.66),
    }
    assert "Ø20, 450 mm deep" in result.summaries["specification"]


def test_the_cover_is_checked_at_the_depth_found():
    design = bars(bar={"embedment": None, "cover": 55}, loads=[{"N": -240}])
    result = anchorcalc.check(design)
    assert result.check("rebar.cover").values["c_min_inst"] == approx(30 + 0.06 * 450)
    assert result.verdict == "fail"
    assert result.summaries["depth_to_drill"].startswith("450 mm")
    assert "rebar.cover" in result.summaries["depth_to_drill"]


def test_no_depth_is_given_if_no_length_is_known():
    result = anchorcalc.check(bars(bar={"embedment": None, "mortar": None, "values": {"d_0": 20}}))
    assert result.verdict == "incomplete"
    assert result.summaries["drilling"]["depth"] is None
    assert "bar.values.k_b" in result.loads[0].check("rebar.anchorage").reason
    assert result.check("rebar.cover").status == "not-verified"


def test_a_new_beam_between_old_columns():
    """Fire asks for 100 kN / (4 · π · 16) = 497 N/mm of bond. The manual's Table 13 for R90 sums
    to 84 N/mm from 50 to 110 mm and gives 3.45 N/mm² beyond, so 110 + 413 / 3.45 = 230 mm.
    """
    result = anchorcalc.check(EXAMPLES / "new-beam.toml")
    assert result.verdict == "pass"
    assert result.summaries["drilling"]["depth_needed"] == approx(230, abs=0.5)
    assert result.summaries["drilling"]["mortar_ml"] == approx(8 * 23 * 1.66)
    assert result.check("rebar.cover").values["c_req"] == approx(30 + 0.06 * 230)
    # 0.408 + 1.2 · 0.7 · (804.2 / 360000) · (4 · 230 · 2.7 / 16)
    assert result.loads[0].check("rebar.joint").resistance == approx(0.6993, abs=1e-4)


@pytest.mark.parametrize("name", CHECKS.split())
def test_a_lost_check_is_no_pass(name):
    registry = registry_with(without=[f"rebar.checks.{name}"])
    assert anchorcalc.check(bars(), registry=registry).verdict == "incomplete"


@pytest.mark.parametrize(
    ("values", "f_ck", "status"),
    [({"assessed": False}, 25, "not-verified"), ({"f_ck_max": 30}, 35, "fail"), ({}, 35, "pass")],
)
def test_the_assessment(values, f_ck, status):
    concrete = {"class": None, "f_ck": f_ck}
    assert found("approval", bar=typed(values), concrete=concrete).status == status


def test_a_strength_that_is_capped_says_so():
    for f_ck, is_capped in (50, False), (60, True):
        more = {"concrete": {"class": None, "f_ck": f_ck}, "accept": {"strong-concrete": "Tested"}}
        step = anchorcalc.prepare(bars(**more)).subject.inputs["f_ck"]
        assert ("at most" in step.meaning) == is_capped


def test_a_thin_bar_needs_10_mm_of_cover():
    assert found("rebar.cover", bar={"diameter": 8}).values["c_min"] == 10


def test_holes_as_deep_as_the_member_fail_whatever_their_diameter():
    assert found("rebar.depth", bar=typed(), concrete={"thickness": 800}).status == "fail"


def test_a_hole_whose_diameter_is_not_known():
    result = anchorcalc.check(bars(bar=typed({"d_0": "unknown"})))
    assert result.summaries["drilling"]["diameter"] is None
