"""Categories, product values, design options and limits in an earthquake."""

from math import pi
from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest
from pytest import approx

import anchorcalc
from anchorcalc_plugins.codes.eurocode.en1992_4.situations import common
from anchorcalc_plugins.codes.eurocode.en1992_4.situations.seismic import category
from anchorcalc_plugins.codes.eurocode.en1992_4.situations.seismic.approval import _product
from anchorcalc_plugins.codes.eurocode.en1992_4.situations.seismic.section import Seismic
from codes.eurocode.en1992_4.situations.assessed import assessed, made
from designs import BONDED, EXAMPLES, MECHANICAL, design, first_load, grid, merged

TYPED = {"N_Rk_s": 67.44, "V_Rk_s": 20, "N_Rk_p": 10, "tau_Rk": 4}
BOTH = MECHANICAL | {"C1": TYPED, "C2": TYPED}
DISPLACING = BOTH | {"C2": TYPED | {"delta_N": 4, "delta_V": 2}}
RIGID = {"delta_N_req": 3, "delta_V_req": 3}


def shaken(values=BOTH, C="C2", load=None, **changes):
    return first_load(design(values, **changes), situation=C, **(load or {"N": 1, "Vx": 1}))


def of_catalog(product, values=None, **anchor):
    return {"product": product, "size": "M12", "h_ef": None, "values": values, **anchor}


def site(a_gS, importance, structural):
    return {"a_gS": a_gS, "importance": importance, "structural": structural}


@pytest.mark.parametrize(
    ("annex", "table", "category"),
    [
        # EN 1992-4, Table C.1.
        ("recommended", site(0.05, "IV", True), "none"),
        ("recommended", site(0.1, "I", True), "C1"),
        ("recommended", site(0.1, "II", False), "C1"),
        ("recommended", site(0.1, 3, False), "C1"),
        ("recommended", site(0.051, "ii", True), "C2"),
        ("recommended", {"a_gS": 0.1, "importance": "II"}, "C2"),
        ("recommended", site(0.1, "IV", False), "C2"),
        ("recommended", site(0.3, "I", True), "C1"),
        ("recommended", site(0.101, "II", False), "C2"),
        ("IT", site(0.04, "I", True), "C2"),
        ("IT", site(0.1, "II", False), "C1"),
        ("DE", site(0.3, "IV", True) | {"crack_width": 0.3}, "none"),
        ("DE", {"crack_width": 0.5}, "C1"),
        ("DE", {"crack_width": 0.8}, "C2"),
    ],
)
def test_the_category_required(annex, table, category):
    loads = [{"N": 1, "situation": C} for C in ("C1", "C2")]
    result = anchorcalc.check(design(BOTH, annex=annex, seismic=table, loads=loads))
    assert result.to_dict()["seismic"]["category"] == category
    statuses = [load.check("approval").status for load in result.loads]
    assert statuses == ["fail" if category == "C2" else "pass", "pass"]


def test_wider_cracks_are_not_covered():
    assert shaken(annex="DE", seismic={"crack_width": 0.9}).verdict == "incomplete"


def test_a_category_asked_for_binds_the_loads():
    assert shaken(C="C1", seismic={"category": "c2"}).check("approval").status == "fail"


@pytest.mark.parametrize(("annex", "key"), [("recommended", "a_gS"), ("DE", "crack_width")])
def test_a_category_that_cannot_be_worked_out_is_listed_as_unchecked(annex, key):
    result = anchorcalc.check(design(BOTH, annex=annex, loads=[{"N": 1, "situation": "C1"}]))
    assert result.verdict == "pass"
    assert any(f"seismic.{key}" in line for line in result.not_checked)


@pytest.mark.parametrize(
    ("values", "status"),
    [
        ({"C2": TYPED}, "pass"),
        ({"C1": TYPED}, "not-verified"),
        ({"C2": {"approved": "unknown"}}, "not-verified"),
        ({"C2": TYPED | {"approved": False}}, "fail"),
    ],
)
def test_a_typed_anchor_is_assessed_if_it_has_the_table(values, status):
    assert shaken(MECHANICAL | values).check("approval").status == status


def test_a_product_without_the_category_fails():
    load = shaken(anchor=of_catalog("wuerth/w-faz-a4", size="M24"))
    assert load.check("approval").status == "fail"


@pytest.mark.parametrize(
    ("anchor", "tension_key"),
    [
        (of_catalog("wuerth/w-faz-a4"), "N_Rk_p"),
        (
            of_catalog("wuerth/wit-uh-300-rod", steel="8.8", h_ef=110)
            | {"installation": {"temperature": [24, 40]}},
            "tau_Rk",
        ),
    ],
)
def test_wuerth_names_the_keys_to_copy_and_verifies_with_them(anchor, tension_key):
    keys = ["N_Rk_s", "V_Rk_s", tension_key]
    load = shaken(None, anchor=anchor)
    reasons = " ".join(check.reason for check in load.checks)
    assert load.verdict == "incomplete"
    assert load.check("tension.cone").status == load.check("approval").status == "pass"
    assert [key for key in TYPED if f"anchor.values.C2.{key} " in reasons] == keys
    typed = anchor | {"values": {"C2": {key: TYPED[key] / 2 for key in keys}}}
    assert shaken(None, anchor=typed).verdict == "pass"


def test_hst3_takes_its_own_values():
    load = shaken(None, anchor=of_catalog("hilti/hst3"))
    assert load.verdict == "pass"
    assert load.check("tension.steel").resistance == pytest.approx(45.1 / 1.4)
    assert load.check("tension.pullout").resistance == pytest.approx(17.9 / 1.5)
    assert load.check("shear.steel").resistance == pytest.approx(0.5 * 26.1 / 1.25)


@pytest.mark.parametrize(
    ("variant", "holes", "V_Rk"),
    [(None, "filled", 26.1), ("filling-set", "filled", 28.6), ("filling-set", "clearance", 13.05)],
)
def test_the_values_for_a_filling_set_need_it_and_filled_holes(variant, holes, V_Rk):
    load = shaken(None, anchor=of_catalog("hilti/hst3", variant=variant), plate={"holes": holes})
    assert load.check("shear.steel").resistance == pytest.approx(V_Rk / 1.25)


def test_the_example_of_a_brace():
    # Four M16, 250 apart: s_cr,Np = 7.3·16·√18 = 495.5; τ_Rk,c = 11.87; the edge is beyond c_cr.
    s_cr = 7.3 * 16 * 18**0.5
    psi0 = 2 - (3.9 / (7.7 * (200 * 30) ** 0.5 / (pi * 16))) ** 1.5
    psi_g = psi0 - (250 / s_cr) ** 0.5 * (psi0 - 1)
    N_Rk_p = 3.9 * pi * 16 * 0.2 * (1 + 250 / s_cr) ** 2 * psi_g
    result = anchorcalc.check(EXAMPLES / "seismic.toml")
    expected = 30 / (0.85 * N_Rk_p / 1.5) + 35 / (3 / 3.2 * 0.75 * 2 * N_Rk_p / 1.5)
    assert (result.verdict, result.utilisation) == ("pass", pytest.approx(expected))


def test_the_class_factor_is_the_category_s_own():
    static = BOTH | {"psi_c": 1.2}
    assert shaken(static).check("tension.pullout").resistance == pytest.approx(10 / 1.5)
    own = static | {"C2": TYPED | {"psi_c": 1.1}}
    assert shaken(own).check("tension.pullout").resistance == pytest.approx(11 / 1.5)


def test_pullout_is_skipped_only_if_the_category_says_so():
    static = MECHANICAL | {"N_Rk_p_cr": "not-decisive", "C2": {"N_Rk_s": 60}}
    assert shaken(static).check("tension.pullout").status == "not-verified"
    seismic = MECHANICAL | {"C2": {"N_Rk_p": "not-decisive"}}
    assert shaken(seismic).check("tension.pullout").resistance == pytest.approx(20 / 1.5)
    never = seismic | dict.fromkeys(["N_Rk_p_cr", "N_Rk_p_ucr"], "not-decisive")
    assert shaken(never).check("tension.pullout").status == "not-required"


def test_one_anchor_in_tension_counts_as_single():
    load = shaken(layout=grid(2, 1, 400), load={"My": 1, "Vx": 1}, plate={"size": [440, 100]})
    assert load.check("tension.cone").values["alpha_eq"] == 0.85
    assert load.check("shear.pryout").values["alpha_eq"] == 0.75


@pytest.mark.parametrize(("annex", "gamma_c"), [("recommended", 1.5), ("FR", 1.3), ("DK", 1.0)])
def test_the_annex_gives_the_partial_factor(annex, gamma_c):
    assert shaken(annex=annex).check("tension.pullout").resistance == pytest.approx(10 / gamma_c)


class TestDisplacementLimit:
    def test_reduces_each_direction_apart(self):
        load = shaken(DISPLACING, seismic=RIGID)
        assert load.check("tension.pullout").resistance == pytest.approx(0.75 * 10 / 1.5)
        assert load.check("tension.cone").resistance == pytest.approx(0.75 * 0.85 * 38.5 / 1.5)
        assert load.check("shear.steel").resistance == pytest.approx(0.5 * 20 / 1.25)

    def test_needs_the_assessed_displacement(self):
        assert "anchor.values.C2.delta_N" in shaken(seismic=RIGID).check("tension.cone").reason

    def test_needs_c2(self):
        assert shaken(DISPLACING, "C1", seismic=RIGID).verdict == "incomplete"


@pytest.mark.parametrize(
    ("plate", "verdict"),
    [
        ({"grout": 5}, "pass"),
        ({"grout": 6}, "incomplete"),
        ({"grout": 5, "grout_strength": 20}, "incomplete"),
        ({"gap": 5}, "incomplete"),
    ],
)
def test_a_stand_off_is_not_covered(plate, verdict):
    assert shaken(plate=plate, load={"N": 1}).verdict == verdict


class TestOptionB:
    """A bonded M12 8.8, 240 deep: its steel has 67.44 kN and its cone 0.85·143.1 = 121.7 kN."""

    def ductility(self, values=None, table=None, C="C2", load=None, **changes):
        typed = TYPED | {"tau_Rk": 14}
        values = BONDED | {"A_5": 12, "tau_Rk_cr": 14, "C1": typed, "C2": typed} | (values or {})
        table = {"option": "b", "stretch_length": 96} | (table or {})
        worked = shaken(values, C, load or {"N": 10}, h_ef=240, seismic=table, **changes)
        return worked.check("seismic.ductility")

    @pytest.mark.parametrize(("gamma_inst", "status"), [(1.0, "pass"), (1.4, "fail")])
    def test_one_anchor(self, gamma_inst, status):
        check = self.ductility({"gamma_inst": gamma_inst})
        ratio = 67.44 / (0.85 * 38.5 * 2.4**1.5 / gamma_inst)
        assert (check.status, check.values["ratio"]) == (status, pytest.approx(ratio))

    def test_a_group(self):
        check = self.ductility(layout=grid(2, 1, 360))
        ratio = (67.44 / 5) / (0.75 * 1.5 * 38.5 * 2.4**1.5 / 10)
        assert (check.status, check.values["ratio"]) == ("fail", pytest.approx(ratio))

    @pytest.mark.parametrize(
        ("change", "status", "reason"),
        [
            ({"C": "C1"}, "fail", "needs category C2"),
            ({"table": {"stretch_length": 95}}, "fail", "less than 8·d"),
            ({"table": {"stretch_length": None}}, "not-verified", "seismic.stretch_length"),
            ({"values": {"A_5": 8}}, "fail", "below 12 %"),
            ({"values": {"A_5": "unknown"}}, "not-verified", "anchor.values.A_5"),
            ({"values": {"f_yk": 720}}, "fail", "above 0.8"),
            ({"values": {"f_uk": 900}}, "fail", "above 800"),
            ({"values": {"C2": {"N_Rk_s": 50, "tau_Rk": 14}}}, "not-verified", "reduced section"),
            ({"values": {"C2": {"tau_Rk": 14}}}, "not-verified", "C2.N_Rk_s"),
            ({"values": {"C2": {"N_Rk_s": 67.44}}}, "not-verified", "tension.bond"),
            ({"load": {"N": 10, "Vx": 1}}, "not-verified", "tension only"),
        ],
    )
    def test_conditions(self, change, status, reason):
        check = self.ductility(**change)
        assert check.status == status
        assert reason in check.reason

    @pytest.mark.parametrize(
        ("table", "status"),
        [
            ({"tension_share": 0.2, "shear_share": 0.2}, "not-required"),
            ({"tension_share": 0.21, "shear_share": 0.2}, "fail"),
            ({"tension_share": 0.2}, "not-verified"),
        ],
    )
    def test_a_small_share_waives_the_option_for_its_direction(self, table, status):
        assert self.ductility({"A_5": 8}, table, load={"N": 10, "Vx": 1}).status == status


def test_a_small_share_waives_no_resistance_and_no_category():
    small = {"tension_share": 0.1, "shear_share": 0.1}
    assert shaken(seismic=small).utilisation == shaken().utilisation
    assert shaken(MECHANICAL, seismic=small).check("approval").status == "not-verified"


@pytest.mark.parametrize(
    ("plate", "load", "status"),
    [
        ({"hole_diameter": 14}, {"Vx": 1}, "fail"),
        ({"hole_diameter": 13}, {"Vx": 1}, "pass"),
        ({"hole_diameter": 14, "holes": "filled"}, {"Vx": 1}, "pass"),
        ({"hole_diameter": 14}, {"N": 1}, "pass"),
    ],
)
def test_open_holes_are_no_wider_than_assessed_for_an_earthquake(plate, load, status):
    """As for WIT-UH 300, whose M12 has 14 mm under static loads and d + 1 in an earthquake."""
    values = BOTH | {"d_f": 14, "d_f_seismic": 13}
    assert shaken(values, load=load, plate=plate).check("approval").status == status


@pytest.mark.parametrize(("load", "status"), [({"Vx": 1}, "not-verified"), ({"N": 1}, "pass")])
def test_a_displacement_limit_is_not_met_by_leaving_the_shear_to_a_key(load, status):
    keyed = shaken(load=load, plate={"shear_transfer": "key"}, seismic={"delta_V_req": 3})
    assert keyed.check("approval").status == status


class TestEarthquake:
    @pytest.mark.parametrize(
        ("f_ck", "values", "psi_c"),
        [(20, {}, 1), (20.5, {}, 1), (16, {}, 0.8), (25, {"psi_c": 0.9}, 0.9)],
    )
    def test_the_factor_for_the_class(self, f_ck, values, psi_c):
        check = made("tension.pullout", "C1", values=values, concrete={"class": None, "f_ck": f_ck})
        assert check.resistance == approx(psi_c * 10 / 1.5)

    def test_a_category_may_have_its_own_partial_factor(self):
        check = made("tension.steel", "C1", values={"C1": {"gamma_Ms_N": 2}})
        assert check.resistance == approx(67.44 / 2)

    @pytest.mark.parametrize(
        ("id", "gap", "alpha_eq"),
        [
            ("tension.pullout", 300, 1),
            ("tension.splitting", 399, 0.85),
            ("shear.edge", 449, 0.85),
            ("shear.edge", 450, 1),
        ],
    )
    def test_a_neighbour_that_shares_the_concrete_makes_a_group(self, id, gap, alpha_eq):
        more = {"concrete": {"edges": {"bottom": 150}, "neighbours": {"left": gap}}}
        more |= {"plate": {"size": None}, "values": {"c_cr_sp": 200}}
        assert made(id, "C1", {"N": 1, "Vy": -1}, **more).values["alpha_eq"] == alpha_eq

    @pytest.mark.parametrize("holes", ["clearance", "filled"])
    def test_play_is_pointed_out(self, holes):
        result = assessed({"situation": "C1", "Vx": 1}, plate={"holes": holes})
        assert ("fill them" in str(result.warnings)) == (holes == "clearance")

    def test_the_category_that_is_named_is_enough(self):
        assert made("approval", "C2", seismic={"category": "C2"}).status == "pass"

    def test_a_catalog_with_no_word_of_a_category(self):
        anchor = {"values": None, "product": "ramset/ankascrew", "size": "10", "h_ef": 60}
        values = {"N_Rk_p_cr": 5, "N_Rk_p_ucr": 5, "k_cr": 7.7, "k_ucr": 11, "gamma_inst": 1}
        values |= {"k8": 1, "l_f": 50, "c_cr_sp": 99, "override": True}
        fixing = design(method="en1992-4") | {"anchor": anchor | {"values": values}}
        check = first_load(fixing, N=1, situation="C1").check("approval")
        assert check.status == "fail"
        assert "category C1" in check.reason

    @pytest.mark.parametrize(
        ("table", "words", "is_assumed"),
        [
            (
                {"a_gS": 0.08, "importance": 2},
                "C2 for a_g·S = 0.08 g, importance class II and a str",
                1,
            ),
            ({"a_gS": 0.08, "importance": "1", "structural": False}, "class I and a non-str", 0),
            ({"a_gS": 0.01}, "none for", 0),
        ],
    )
    def test_the_category_in_words(self, table, words, is_assumed):
        result = assessed({"situation": "C2", "N": 1}, seismic=table)
        assert words in result.ask("seismic_category")
        assert ("a structural element is fastened" in str(result.assumptions)) == is_assumed
        assert not {"seismic_category", "seismic_forces"} & set(result.summaries)

    def test_a_design_with_no_table_has_no_answers(self):
        result = assessed({"N": 1})
        assert result.ask("seismic_category") is result.ask("seismic_forces") is None

    @pytest.mark.parametrize(
        ("load", "values", "changes", "words"),
        [
            ({"N": -1}, {}, {}, "no anchor is in tension"),
            ({"N": 1}, {"f_uk": 800.5, "f_yk": 600}, {}, "above 800"),
            ({"N": 1}, {"f_yk": 400, "C2": {"N_Rk_s": 43}}, {}, "a reduced section"),
            ({"N": 1}, {"f_yk": 400, "C2": {"N_Rk_s": 44}}, {}, ""),
            (
                {"N": 1},
                {},
                {
                    "reinforcement": {
                        "tension": {
                            "diameter": 16,
                            "lapped": True,
                            "legs": 12,
                            "distance": 30,
                            "cover": 20,
                            "length": 380,
                        }
                    }
                },
                "supplementary bars",
            ),
        ],
    )
    def test_option_b(self, load, values, changes, words):
        """The full section yields at 84.3·400, and 1.3 times that is 43.8 kN."""
        values = merged(
            {"A_5": 12, "C2": {"N_Rk_p": "not-decisive"}, "N_Rk_p_cr": 200, "N_Rk_p_ucr": 200},
            values,
        )
        table = {"option": "b", "stretch_length": 100}
        check = made(
            "seismic.ductility", "C2", load, values=values, h_ef=220, seismic=table, **changes
        )
        assert words in check.reason
        assert (check.status == "pass") == (not words)


class TestCatalogsAndAnnexes:
    def test_the_limits_of_a_catalog_are_heeded_for_cracked_concrete(self):
        c = MagicMock()
        common.rule_on_cracked_use(c, "in fire")
        c.heed_limits.assert_called_once()

    def test_a_catalog_that_says_nothing_of_a_category(self):
        c = MagicMock()
        c.product.get.return_value, c.product.data = None, {}
        _product(c, "C1")
        c.fails.assert_called_once_with(True, "the catalog lists no assessment for category C1")

    def test_an_annex_that_goes_by_the_element_or_lacks_its_rule(self):
        rule = {"seismic_category.rule": SimpleNamespace(content="structural-C2")}
        assert category.required_category(Seismic(), rule.get) == (
            "C2",
            "a structural element",
            True,
        )
        assert category.required_category(Seismic(), {}.get)[:2] == (
            None,
            "the annex's seismic_category.rule",
        )

    def test_an_element_in_cracks_that_no_category_covers_is_verified_for_c2(self):
        element = {
            "weight": 1,
            "mounting": "floor",
            "at": [0, 0, 0],
            "z": 0,
            "H": 9000,
            "gamma_a": 1,
        }
        table = {"a_gS": 0.2, "crack_width": 2, "element": element}
        loads = anchorcalc.prepare(design(loads=None, annex="DE", seismic=table)).loads
        assert set(loads["situation"]) == {"seismic-C2"}
