"""17.10, by hand."""

import pytest
from pytest import approx

import anchorcalc
from aci_designs import ADHESIVE, ROD, WEDGE, checked, design, made
from codes.aci318.anchors import DOWN, FLAT, INCH_BOLT, PLATE

OPTIONS = {"seismic_tension": "overstrength", "seismic_shear": "overstrength"}
LOADS = {"N": 2, "Vy": -1}


def shaken(anchor=ROD, h_ef=12, edges=None, aci=OPTIONS, **more):
    return checked(anchor, h_ef, edges, loads=LOADS | {"situation": "seismic-aci"}, aci=aci, **more)


def ratios(anchor, aci=OPTIONS, **more):
    """Each strength over its static one in cracked concrete."""
    static = checked(anchor, 12, {"bottom": 4}, loads=LOADS).loads[0].checks
    seismic = {c.id: c for c in shaken(anchor, 12, {"bottom": 4}, aci, **more).loads[0].checks}
    return {c.id: seismic[c.id].resistance / c.resistance for c in static if c.resistance}


def test_only_the_concrete_in_tension_loses_a_quarter_and_is_cracked():
    reduced = dict.fromkeys(["tension.cone", "tension.pullout", "tension.blowout"], 0.75)
    whole = dict.fromkeys(["tension.steel", "shear.steel", "shear.edge", "shear.pryout"], 1)
    assert ratios(ROD, concrete={"cracked": False}) == approx(reduced | whole)


@pytest.mark.parametrize("aci", [{"seismic_category": "B"}, {"seismic_tension": "minor"}])
def test_a_low_category_or_a_minor_share_reduces_nothing(aci):
    assert list(ratios(ROD, aci).values()) == approx([1] * 7)


def test_no_seismic_load_passes_without_an_option():
    assert shaken().verdict == "pass"
    for aci in {}, {"seismic_tension": "overstrength"}, {"seismic_shear": "minor"}:
        assert shaken(aci=aci).verdict == "incomplete"


def test_post_installed_anchors_need_their_seismic_values():
    assert shaken(ADHESIVE, 8).verdict == shaken(WEDGE, 4).verdict == "incomplete"
    found = ratios(ADHESIVE | {"alpha_N_seis": 0.9, "alpha_V_seis": 0.7})
    names = "tension.bond", "tension.sustained", "shear.steel", "shear.pryout"
    assert [found[name] for name in names] == approx([0.75 * 0.9, 1, 0.7, 0.9])
    found = ratios(WEDGE | {"N_p_eq": 3, "V_sa_eq": 4})
    assert [found["tension.pullout"], found["shear.steel"]] == approx([0.75 * 0.75, 0.8])


@pytest.mark.parametrize(
    ("h_ef", "length", "status"),
    [(9, 8, "pass"), (8.5, 8, "fail"), (9, 7.9, "fail"), (9, None, "not-verified")],
)
def test_ductile_steel_must_govern(h_ef, length, status):
    """1.2 · 0.606 · 58 = 42.2 kip. In 4,500 psi, N_b is 43.5 kip at 9 in and 39.9 at 8.5 in."""
    aci = OPTIONS | {"seismic_tension": "ductile"} | ({"stretch_length": length} if length else {})
    result = shaken(ROD | {"steel": "36"}, h_ef, aci=aci, concrete={"f_c": 4500})
    assert result.loads[0].check("seismic.tension").status == status


@pytest.mark.parametrize(
    "situation", ["accidental", "seismic-C1", "seismic-C2", "fire-R60", "service"]
)
def test_the_situations_of_other_codes_do_not_pass(situation):
    assert checked(loads={"N": 1, "situation": situation}).verdict == "incomplete"


def test_anchors_that_only_count_as_thinner_yield_at_their_whole_strength():
    """Two rods yield at 84.4 kip, or 47.5 as 3/4 in ones. N_cbg is 30/27 · 43.5 = 48.3 kip."""
    aci = OPTIONS | {"seismic_tension": "ductile", "stretch_length": 8, "reduced_diameter": True}
    result = shaken(ROD | {"steel": "36"}, 9, aci=aci, concrete={"f_c": 4500}, grid=[2, 1, 3, 0])
    assert result.loads[0].check("seismic.tension").status == "fail"


def test_options_without_a_seismic_load_are_remarked_on():
    assert any("17.10 is not applied" in text for text in checked(aci=OPTIONS).warnings)
    assert not any("17.10 is not applied" in text for text in shaken().warnings)


def test_a_tested_seismic_strength_goes_before_a_factor():
    values = WEDGE | {"V_sa_eq": 4, "alpha_V_seis": 0.5, "N_p_eq": "not-decisive"}
    values |= {"N_p_cr": "not-decisive"}
    load = checked(values, 4, loads={"N": 1, "situation": "seismic-aci", **DOWN}).loads[0]
    assert load.check("shear.steel").resistance == approx(0.65 * 4)
    assert load.check("tension.pullout").status == "not-required"


class TestDuctileAnchors:
    def verdict(self, anchor, h_ef=12, aci=None, **more):
        aci = {"seismic_tension": "ductile", "stretch_length": 8} | (aci or {})
        loads = {"N": 6, "situation": "seismic-aci"}
        return made("seismic.tension", anchor, h_ef, loads=loads, aci=aci, **more)

    def test_brittle_steel_fails(self):
        assert self.verdict(INCH_BOLT).status == "pass"
        assert self.verdict(INCH_BOLT | {"ductile": False}).status == "fail"

    def test_pullout_has_its_own_factor(self):
        check = self.verdict(INCH_BOLT, aci={"supplementary_tension": True})
        assert (check.values["r_s"], check.values["r_c"]) == approx(
            (6 / 36 / 1.2, 6 / (8 * 1.5 * 4))
        )

    def test_bond_takes_the_higher_factor(self):
        values = ADHESIVE | {"alpha_N_seis": 1, "category": 2, "category_bond": 1}
        check = self.verdict(values)
        assert check.values["r_c"] == approx(6 / (3.14159265 * 0.625 * 12))

    def test_a_thinner_anchor_yields_at_its_whole_area(self):
        check = self.verdict(INCH_BOLT, aci={"reduced_diameter": True}, grid=[2, 1, 3, 0])
        assert check.values["r_s"] == approx(3 / 36 / 1.2)

    def test_bars_in_place_of_the_breakout(self):
        bars = {"diameter": 0.5, "legs": 2, "distance": 1, "cover": 1.5, "length": 35, "c_d": 4}
        check = self.verdict(INCH_BOLT, 12, reinforcement={"tension": bars | {"ends": "bent"}})
        assert check.values["r_c"] == approx(6 / (2 * 3.14159265 / 16 * 60))


def test_an_earthquake_does_not_lift_the_static_limit_on_pullout():
    anchor, loads = WEDGE | {"N_p_eq": "not-decisive"}, {"N": 1, "situation": "seismic-aci"}
    check = made("tension.pullout", anchor, 4, loads=loads, aci={"seismic_tension": "overstrength"})
    assert check.resistance == approx(0.75 * 0.55 * 4)


@pytest.mark.parametrize(
    ("anchor", "f_c", "verdict"),
    [
        (WEDGE, 8000, "pass"),
        (WEDGE, 8500, "incomplete"),
        (WEDGE | {"f_ck_max": 8500}, 8500, "pass"),
        (ROD, 10_000, "pass"),
    ],
)
def test_a_post_installed_anchor_needs_tests_in_strong_concrete(anchor, f_c, verdict):
    assert checked(anchor, 4, loads={"N": 1}, concrete={"f_c": f_c}).verdict == verdict


@pytest.mark.parametrize(
    ("dead", "earthquake", "tables", "share"),
    [
        # The lug's arm lifts the plate, and nothing else does.
        (-1, {"Vy": 25}, {"plate": PLATE | {"shear_transfer": "key"}, "shear_key": FLAT}, 100),
        # An anchor takes 1.3 · 40/4 + 60/24 = 15.5 kip against 12. The group gains only 8 %.
        (40, {"Mx": 5}, {"plate": PLATE}, round(100 * 3.5 / 15.5)),
    ],
)
def test_the_tension_of_a_seismic_moment_is_not_minor(dead, earthquake, tables, share):
    actions = [{"name": "D", "kind": "dead", "N": dead}]
    actions += [{"name": "E", "kind": "seismic", **earthquake}]
    aci = {"seismic_tension": "minor", "S_DS": 0.5, "rho": 1}
    data = design(ROD, 16, None, [2, 2, 12, 12], aci=aci, actions=actions, **tables)
    with pytest.raises(anchorcalc.InputError, match=f"gives {share} % of the tension"):
        anchorcalc.prepare(data)
