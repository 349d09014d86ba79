"""Each limit of 17.3 and 17.9 from both sides, and which checks a load calls for.

Figures are in kip, in and psi.
"""

import pytest
from pytest import approx

import anchorcalc
from aci_designs import ADHESIVE, ROD, ROOT_4000, WEDGE, checked, design, made
from codes.aci318.anchors import BOLT, INCH_BOLT, TABLE

HOOK = {key: value for key, value in INCH_BOLT.items() if key != "A_brg"} | {"type": "hooked-bolt"}
SCREW = WEDGE | {"type": "screw"}
INDOOR_TABLE = TABLE | {"tau_table": "indoor"}
PLATE = {"size": [16, 16], "thickness": 1}
TOLERANCE = {"spacing": [8, 8], "tolerance": 0.1}
SHEAR = {"Vx": 0.0001}


def without(values, *names):
    return {name: value for name, value in values.items() if name not in names}


def once(id, *arguments, **more):
    return checked(*arguments, **more).check(id)


def test_why_a_check_is_not_required():
    assert made("tension.blowout", BOLT, loads={"Vx": 1}).reason == "no anchor is in tension"
    assert made("shear.steel", BOLT).reason == "there is no shear"
    assert made("shear.pryout", BOLT).reason == "there is no shear"


@pytest.mark.parametrize(("f_c", "status"), [(8000, "pass"), (8000.5, "not-verified")])
def test_a_report_must_show_concrete_above_8000(f_c, status):
    assert checked(WEDGE, 4, concrete={"f_c": f_c}).check("approval").status == status


@pytest.mark.parametrize(
    ("values", "words"),
    [
        (WEDGE | {"k_cr": 12.9}, "one for N and mm"),
        (WEDGE | {"N_Rk_s": 10}, "Give N_sa"),
        (WEDGE | {"psi_c": 1}, "Remove it"),
        (WEDGE | {"type": "mechanical"}, "tells apart"),
        (without(WEDGE, "d_a") | {"d": 0.5}, "in place of d"),
    ],
)
def test_values_that_are_refused(values, words):
    with pytest.raises(anchorcalc.InputError, match=words):
        checked(values, 4)


def test_the_least_factor_of_a_report_is_admitted():
    assert made("tension.cone", WEDGE | {"k_cr": 13}, 4).values["k_c"] == 13


class TestWhatIsRequired:
    def verified(self, anchor, **loads):
        result = checked(anchor, 8, {"bottom": 3}, loads=loads, plate=PLATE)
        assert {check.id for check in result.checks if check.status == "not-required"} >= {
            "geometry.spacing"
        }
        return {check.id for check in result.loads[0].checks if check.status != "not-required"}

    def test_each_load_calls_for_its_own_checks(self):
        tension = {"scope", "tension.steel", "tension.cone"}
        shear = {"scope", "shear.steel", "shear.edge", "shear.pryout", "plate.holes"}
        assert self.verified(INCH_BOLT, N=1) == tension | {"tension.pullout", "tension.blowout"}
        assert self.verified(HOOK, N=1) == tension | {"tension.pullout"}
        assert self.verified(ADHESIVE, N=1, sustained=0) == tension | {"tension.bond"}
        assert self.verified(INCH_BOLT, Vy=-1) == self.verified(ADHESIVE, Vy=-1) == shear

    def test_the_conditions_are_checked_once(self):
        found = {check.id: check.status for check in checked(INCH_BOLT).checks}
        assert found == dict.fromkeys(["approval", "geometry.thickness"], "pass") | dict.fromkeys(
            ["geometry.edge", "geometry.spacing", "geometry.embedment"], "not-required"
        )

    @pytest.mark.parametrize(
        ("loads", "aci", "wanted"),
        [
            ({"N": 1}, {}, ["not-verified", "not-required"]),
            ({"Vx": 1}, {}, ["not-required", "not-verified"]),
            ({"N": 1, "Vx": 1}, {"seismic_category": "A"}, ["not-required"] * 2),
        ],
    )
    def test_17_10_asks_for_an_option_of_each_action(self, loads, aci, wanted):
        load = checked(loads=loads | {"situation": "seismic-aci"}, aci=aci).loads[0]
        assert [load.check(f"seismic.{one}").status for one in ("tension", "shear")] == wanted

    def test_a_round_member_is_refused(self):
        with pytest.raises(anchorcalc.InputError, match="not taken into account"):
            checked(concrete={"diameter": 40})


@pytest.mark.parametrize(
    ("values", "more", "status"),
    [
        (WEDGE | {"f_ck_min": 4100}, {}, "fail"),
        (WEDGE | {"f_ck_max": 3900}, {}, "fail"),
        (WEDGE | {"assessed": False}, {}, "not-verified"),
        (WEDGE | {"N_p_cr": "not-permitted"}, {}, "fail"),
        (WEDGE | {"N_p_cr": "not-permitted"}, {"concrete": {"cracked": False}}, "pass"),
        (without(WEDGE, "N_p_cr"), {}, "pass"),
        (without(WEDGE, "N_p_cr", "k_cr"), {}, "not-verified"),
        (WEDGE, {"environment": "chloride"}, "fail"),
        (WEDGE | {"t_fix_max": 0.5}, {"plate": PLATE}, "fail"),
    ],
)
def test_qualification(values, more, status):
    assert once("approval", values, 4, **more).status == status


@pytest.mark.parametrize(
    ("values", "hottest", "status"),
    [
        (INDOOR_TABLE, 110, "pass"),
        (INDOOR_TABLE, 111, "not-verified"),
        (INDOOR_TABLE | {"tau_table": "outdoor"}, 175, "pass"),
        (INDOOR_TABLE | {"tau_table": "outdoor"}, 176, "not-verified"),
        (ADHESIVE, 176, "pass"),
        (without(ADHESIVE, "tau_uncr") | {"tau_table": "indoor"}, 176, "pass"),
    ],
)
def test_the_table_of_bond_holds_up_to_110_and_175_degrees(values, hottest, status):
    fixing = design(values)
    fixing["anchor"]["installation"] = {"temperature": [20, (hottest - 32) / 1.8]}
    assert anchorcalc.check(fixing).check("approval").status == status


@pytest.mark.parametrize(
    ("values", "least", "most"),
    [
        (ADHESIVE, 2.5, 12.5),
        (ADHESIVE | {"h_ef_min": 3, "h_ef_max": 11}, 3, 11),
        (SCREW, 2.5, 5),
        (SCREW | {"d_a": 0.25}, 1.5, 2.5),
        (WEDGE | {"h_ef_min": 3}, 3, None),
        (WEDGE, None, None),
    ],
)
def test_depths(values, least, most):
    check = once("geometry.embedment", values, least or 3)
    assert [check.values.get(f"h_ef_{end}") for end in ("least", "most")] == approx([least, most])
    assert check.status == ("pass" if least else "not-required")


@pytest.mark.parametrize(
    ("values", "h_ef", "aci", "spacing", "edge"),
    [
        (HOOK, 8, {}, 4, 1.5 + 0.5),
        (HOOK, 8, {"reduced_diameter": True}, 2.5, 2),
        (HOOK | {"d_a": 0.75}, 8, {"reduced_diameter": True}, 2.5 * 0.75, 1.875),
        (SCREW, 3, {}, 3, 3),
        (SCREW | {"d_a": 0.25}, 3, {"cover": 0.5, "aggregate": 1}, 0.6 * 3, 2 * 1),
    ],
)
def test_least_distances(values, h_ef, aci, spacing, edge):
    result = checked(values, h_ef, {"left": 9}, [2, 1, 9, 0], aci=aci)
    assert result.check("geometry.spacing").values["s_req"] == approx(spacing)
    assert result.check("geometry.edge").values["c_a_min"] == approx(edge)


@pytest.mark.parametrize(
    ("values", "h_ef", "least"),
    [
        (INCH_BOLT, 8, 8 + 1 + 1.5),
        (INCH_BOLT | {"t_h": 0.5}, 8, 8 + 0.5 + 1.5),
        (WEDGE | {"h_min": 5}, 4, 5),
        (WEDGE, 4, 6),
        (WEDGE, 10, 14),
    ],
)
def test_least_thickness(values, h_ef, least):
    for thickness, status in (least, "pass"), (least - 0.01, "fail"):
        member = {"thickness": thickness}
        assert once("geometry.thickness", values, h_ef, concrete=member).status == status


def test_an_anchor_as_deep_as_its_member_fails():
    member = {"thickness": 5}
    assert once("geometry.thickness", ADHESIVE, 5, concrete=member).status == "fail"


@pytest.mark.parametrize(
    ("values", "inside", "outside"),
    [
        (INCH_BOLT, {"anchor": INCH_BOLT | {"d_a": 4}}, {"anchor": INCH_BOLT | {"d_a": 4.01}}),
        (INCH_BOLT, {"concrete": {"f_c": 2500}}, {"concrete": {"f_c": 2499}}),
        (
            INCH_BOLT,
            {"layout": TOLERANCE | {"grid": [1, 1]}},
            {"layout": TOLERANCE | {"grid": [5, 1]}},
        ),
        (
            INCH_BOLT,
            {"plate": PLATE | {"gap": 1}, "grid": [2, 2, 8, 8], "loads": {"N": 0.0001}},
            {"plate": PLATE | {"gap": 1}, "grid": [2, 2, 8, 8], "loads": {"Mx": 0.00001}},
        ),
        (INCH_BOLT, {"plate": PLATE | {"grout": 3}}, {"plate": PLATE | {"grout": 3.01}}),
        (
            INCH_BOLT | {"d_a": 2},
            {"plate": PLATE | {"grout": 4}},
            {"plate": PLATE | {"grout": 4.01}},
        ),
        (
            INCH_BOLT,
            {"plate": {"shear_transfer": "key"}, "loads": {"N": 1}},
            {"plate": {"shear_transfer": "key"}},
        ),
        (INCH_BOLT, {"plate": {"hole_diameter": 1.125}}, {"plate": {"hole_diameter": 1.13}}),
        (
            INCH_BOLT | {"d_f": 1.2},
            {"plate": {"hole_diameter": 1.2}},
            {"plate": {"hole_diameter": 1.21}},
        ),
    ],
)
def test_scope(values, inside, outside):
    found = [
        made("scope", **{"anchor": values, "loads": SHEAR} | more) for more in (inside, outside)
    ]
    assert [check.status for check in found] == ["pass", "not-verified"]


def test_four_anchors_may_have_a_tolerance():
    assert made("scope", INCH_BOLT, layout=TOLERANCE | {"grid": [2, 2]}).status == "pass"


def test_a_hook_is_three_diameters_at_least():
    found = [made("tension.pullout", HOOK | {"e_h": e_h}, loads={"N": 1}) for e_h in (3, 2.99)]
    assert [check.status for check in found] == ["pass", "fail"]


def test_the_ends_of_a_standard_part_are_no_limit():
    assert once("geometry.embedment", ROD, 8).status == "not-required"


@pytest.mark.parametrize(("type", "l_e"), [("torque-controlled", 1), ("undercut", 4)])
def test_an_expansion_anchor_may_have_a_distance_sleeve(type, l_e):
    anchor, loads = WEDGE | {"type": type}, {"Vy": -1}
    check = made("shear.edge", anchor, 4, {"bottom": 4}, None, loads, edge="bottom")
    assert check.values["V_b"] == approx(7 * (l_e / 0.5) ** 0.2 * 0.5**0.5 * ROOT_4000 * 8 / 1000)
