"""Würth's bonded anchors against the Würth Anchor Design Manual, edition 06/21."""

from itertools import product
from math import pi, sqrt

import pytest

import anchorcalc
import printed
from anchorcalc import State
from designs import merged
from printed import Deviation

REGISTRY = anchorcalc.load_registry(bundled_only=True)
LOADS = printed.grouped(printed.read("bonded-loads.csv"), "product")
STRENGTHS = printed.grouped(printed.read("bonded-strengths.csv"), "product")
FAMILIES = [family for (family,) in LOADS]
DEFAULT_USE = {"drilling": "hammer", "cleaning": "compressed-air", "hole": "dry", "life": 50}


def values(family, article, **use):
    """The catalog's values for an article, in its coolest temperature range unless told."""
    catalog = REGISTRY.catalog(family)
    use = {**DEFAULT_USE, "temperature": catalog.choices["temperature"][0], "cracked": True, **use}
    return anchorcalc.select_product(catalog, article, use, REGISTRY.properties)


def design(family, size, h_ef, cracked=True, **installation):
    """One anchor far from edges in C20/25, of steel 5.8 if it is a rod."""
    row = {"product": f"wuerth/{family}", "size": size, "h_ef": h_ef}
    row |= {"cracked": str(cracked).lower(), "steel": "5.8" if family.endswith("-rod") else ""}
    alone = printed.design_of(row, installation={"temperature": [24, 40], **installation})
    return {**alone, "loads": [{"N": 1, "Vx": 1, "sustained": 0}]}


def outcome(design, id):
    result = anchorcalc.check(design, registry=REGISTRY)
    return next(check for check in (*result.checks, *result.loads[0].checks) if check.id == id)


# The summary tables


def class_70_steel(row):
    return {"M20": {"N": 88, "V": 55}, "M24": {"N": 104, "V": 79}}[row["size"]][row["action"]]


def screw_on_the_standard_cone(row):
    f_ck = anchorcalc.cylinder_strength(row["concrete"])
    cone = 7.7 * sqrt(f_ck) * float(row["h_ef"]) ** 1.5 / 1.5 / 1000
    return min(float(row["value"]), cone if row["action"] == "N" else 2 * cone)


def bar_of_540(row):
    A_s = pi / 4 * float(row["size"]) ** 2
    return min(float(row["value"]), A_s * 540 / {"N": 1.4, "V": 3.0}[row["action"]] / 1000)


def shear_without_gamma_inst(row):
    """Pry-out rises by the 1.4 of WIT-PE 510, until the steel governs."""
    rods = dict(zip(ROD_SIZES, ROD_STEEL["5.8"]["shear.steel"], strict=True))
    steel = rods.get(row["size"]) or bar_of_540({**row, "value": "inf"})
    return min(float(row["value"]) * 1.4, steel)


ROD_SIZES = ["M8", "M10", "M12", "M16", "M20", "M24", "M27", "M30"]
#: Tables 1 and 19 of WIT-UH 300. Four such tables of the other mortars have slipped a column.
ROD_STEEL = {
    "5.8": {
        "tension.steel": [12.2, 19.3, 28.1, 52.3, 81.7, 117.7, 153.0, 187.0],
        "shear.steel": [8.8, 13.9, 20.2, 37.7, 58.8, 84.7, 110.2, 134.6],
    },
    "8.8": {
        "tension.steel": [19.3, 30.7, 44.7, 83.3, 130.7, 188.0, 245.3, 299.3],
        # M8 is printed as 12.0, from 0.5 * 36.6 * 800 = 14.6 kN rounded up to 15.
        "shear.steel": [14.64 / 1.25, 18.4, 27.2, 50.4, 78.4, 112.8, 147.2, 179.2],
    },
    "A4": {
        "tension.steel": [13.9, 21.9, 31.6, 58.8, 91.4, 132.1, 80.4, 98.3],
        "shear.steel": [8.3, 12.8, 19.2, 35.3, 55.1, 79.5, 48.3, 58.8],
    },
}
CLASS_70 = Deviation(
    "the largest stainless W-VIZ repeat the zinc-plated steel, but are of class 70",
    lambda row: row["size"] in ("M20", "M24") and row["h_ef"] != "115",
    lambda row: min(float(row["value"]), class_70_steel(row)),
)
CONE_FACTOR = Deviation(
    "WIT-BS is printed with a cone factor of 9.1 from size 12",
    lambda row: row["size"] != "10",
    screw_on_the_standard_cone,
)
BAR_STEEL = Deviation("B500B is printed with 550 N/mm², not 540", lambda row: True, bar_of_540)
PRYOUT = Deviation(
    "the manual keeps gamma_inst in pry-out, where the standard has 1",
    lambda row: row["action"] == "V",
    shear_without_gamma_inst,
)
PRYOUT_OR_BAR_STEEL = PRYOUT._replace(cause=f"{PRYOUT.cause}; and {BAR_STEEL.cause}")
DEVIATIONS = {
    "wuerth/w-viz-a4": [CLASS_70],
    "wuerth/wit-bs": [CONE_FACTOR],
    "wuerth/wit-uh-300-rebar": [BAR_STEEL],
    "wuerth/wit-pe-1000-rebar": [BAR_STEEL],
    "wuerth/wit-pe-510-rod": [PRYOUT],
    "wuerth/wit-pe-510-rebar": [PRYOUT_OR_BAR_STEEL],
    "wuerth/wit-vm-250-rebar": [BAR_STEEL],
}


@pytest.mark.parametrize("family", FAMILIES)
def test_printed_design_loads(family):
    coolest = {"installation": {"temperature": [24, 40]}}
    figures = printed.design_loads(LOADS[family,], lambda row: coolest)
    assert not printed.disagreements(figures, printed.LOAD_TOLERANCE, DEVIATIONS.get(family, ()))


@pytest.mark.parametrize("steel", ROD_STEEL)
def test_printed_steel_resistances_of_rods(steel):
    for id, row in ROD_STEEL[steel].items():
        for size, expected in zip(ROD_SIZES, row, strict=True):
            rod = merged(design("wit-pe-1000-rod", size, 140), {"anchor": {"steel": steel}})
            assert outcome(rod, id).resistance == pytest.approx(expected, rel=0.02, abs=0.1), size


@pytest.mark.parametrize(
    ("anchor", "c_1", "V_Rd_c"),
    [
        (("w-viz-s", "M8", 40, False), 40, 3.0),
        (("w-viz-s", "M10", 75), 200, 21.3),
        (("w-viz-a4", "M12", 80), 50, 3.5),
        (("wit-bs", "12", 100), 50, 3.6),
        (("wit-bs", "14", 140), 60, 5.1),
    ],
)
def test_edge_resistances_of_table_17(anchor, c_1, V_Rd_c):
    near = merged(design(*anchor), {"concrete": {"edges": {"right": c_1}}})
    assert outcome(near, "shear.edge").resistance == pytest.approx(V_Rd_c, abs=0.06)


# The tables of bond strength


@pytest.mark.parametrize("family", [family for (family,) in STRENGTHS])
def test_printed_design_bond_strengths(family):
    sizes = list(dict.fromkeys(a["size"] for a in REGISTRY.catalog(family).articles))
    steel = "5.8" if family.endswith("-rod") else "B500B"
    for row in STRENGTHS[family,]:
        cracked = row["cracked"] == "true"
        use = {"life": int(row["life"]), "cracked": cracked}
        use |= {"cleaning": row["cleaning"], "temperature": row["temperature"]}
        cells = zip(sizes, map(float, row["values"].split()), strict=False)
        for (size, tau_Rd), drilling, hole in product(
            cells, row["drilling"].split(), row["hole"].split()
        ):
            ours = values(
                family, {"size": size, "steel": steel}, drilling=drilling, hole=hole, **use
            )
            tau_Rk = ours.get("tau_Rk_cr" if cracked else "tau_Rk_ucr")
            if cracked and row["cleaning"] == "hand-pump":
                # Printed, but ruled out by the installation instructions.
                assert tau_Rk is State.NOT_PERMITTED
                continue
            share = tau_Rk / 1.5 / ours.get("gamma_inst") / tau_Rd
            if (steel, drilling, *map(row.get, ("life", "temperature"))) == REPEATED:
                assert 0.87 < share < 0.92, (row, size)
            else:
                assert abs(share - 1) * tau_Rd <= 0.0501, (row, size, drilling, hole)


#: These rows repeat those for 50 years, so we take off the 9 % that rods lose, and round down.
REPEATED = "B500B", "diamond", "100", "50/72"


@pytest.mark.parametrize(
    ("family", "size", "installation", "tau_Rd"),
    [
        ("wit-uh-300-rod", "M12", {"hole": "flooded"}, 7.6),
        ("wit-uh-300-rod", "M12", {"cleaning": "hand-pump"}, 8.9),
        ("wit-uh-300-rebar", "12", {"drilling": "hollow-bit"}, 7.8),
        ("wit-pe-1000-rod", "M16", {"drilling": "diamond", "hole": "flooded"}, 6.2),
        ("wit-pe-1000-rebar", "28", {"temperature": [50, 72]}, 7.3),
        ("wit-vm-250-rod", "M30", {"temperature": [72, 120]}, 2.8),
        ("wit-pm-200-rod", "M12", {"temperature": [50, 80]}, 3.3),
    ],
)
def test_bond_follows_the_strengths_where_the_reduction_factors_flatter(
    family, size, installation, tau_Rd
):
    bond = outcome(design(family, size, 120, cracked=False, **installation), "tension.bond")
    area = pi * float(size.lstrip("M")) * 120
    assert bond.resistance * 1000 / area == pytest.approx(tau_Rd, abs=0.05)


def test_the_cone_takes_the_depth_the_class_and_the_larger_installation_factor():
    flooded = design("wit-uh-300-rod", "M12", 70, hole="flooded")
    cone = outcome(merged(flooded, {"concrete": {"class": "C30/37"}}), "tension.cone")
    assert cone.resistance == pytest.approx(7.7 * sqrt(30) * 70**1.5 / 1.5 / 1.4 / 1000)


# Limits of use


@pytest.mark.parametrize(
    ("anchor", "installation", "reason"),
    [
        (("wit-pe-1000-rod", "M12", 110), {"life": 100, "temperature": [50, 80]}, "50/72"),
        (("wit-uh-300-rebar", "12", 110), {"life": 100, "temperature": [72, 120]}, "50/80"),
        (("wit-uh-300-rod", "M12", 110), {"cleaning": "hand-pump"}, "uncracked concrete only"),
        (("wit-uh-300-rebar", "12", 110), {"cleaning": "hand-pump"}, "uncracked concrete only"),
        (("wit-pe-510-rebar", "20", 170, False), {"cleaning": "hand-pump"}, "20 mm wide"),
        (("wit-vm-250-rod", "M12", 121, False), {"cleaning": "hand-pump"}, "10 diameters"),
        (("wit-pm-200-rod", "M16", 151, False), {"cleaning": "hand-pump"}, "150 mm deep"),
        (("wit-pe-1000-rod", "M12", 110, False), {"cleaning": "hand-pump"}, "hand-pump"),
        (("wit-pe-510-rebar", "12", 110, False), {"drilling": "diamond"}, "diamond"),
        (("wit-pe-1000-rebar", "12", 110), {"drilling": "diamond"}, "uncracked concrete only"),
        (("w-viz-s", "M12", 80), {"drilling": "diamond"}, "uncracked concrete only"),
        (("wit-vm-250-rod", "M20", 170), {"hole": "flooded"}, "up to size 16"),
        (("wit-vm-250-rebar", "12", 110), {"life": 100}, "life 100"),
        (("wit-pm-200-rod", "M12", 110), {}, "uncracked concrete only"),
        (("wit-bs", "12", 100), {"temperature": [72, 120]}, "50/80"),
    ],
)
def test_a_use_outside_the_assessment_fails(anchor, installation, reason):
    approval = outcome(design(*anchor, **installation), "approval")
    assert approval.status == "fail"
    assert reason in approval.reason


@pytest.mark.parametrize("family", FAMILIES)
def test_each_family_passes_in_plain_use_but_not_in_weak_concrete(family):
    row = LOADS[family,][0]
    plain = design(family.removeprefix("wuerth/"), row["size"], row["h_ef"], cracked=False)
    verdict = "incomplete" if family == "wuerth/wit-bs" else "pass"  # its approval is pending
    assert anchorcalc.check(plain, registry=REGISTRY).verdict == verdict
    assert outcome(merged(plain, {"concrete": {"class": "C16/20"}}), "approval").status == "fail"


@pytest.mark.parametrize(
    ("anchor", "changes", "missing"),
    [
        (("w-viz-s", "M12", 80), {"anchor": {"installation": {"hole": "flooded"}}}, "gamma_inst"),
        (
            ("w-viz-s", "M12", 80),
            {"anchor": {"installation": {"temperature": [72, 120]}}},
            "N_Rk_p",
        ),
        (("w-viz-s", "M12", 80), {"concrete": {"thickness": 110}}, "160"),
        (("w-viz-s", "M16", 160), {"plate": {"gap": 20}}, "M_Rk_s"),
        (("w-viz-a4", "M12", 80), {"plate": {"gap": 20}}, "M_Rk_s"),
        (
            ("wit-bs", "12", 100, False),
            {"anchor": {"installation": {"drilling": "diamond"}}},
            "gamma_inst",
        ),
    ],
)
def test_what_the_manual_lacks_is_not_verified(anchor, changes, missing):
    result = anchorcalc.check(merged(design(*anchor), changes), registry=REGISTRY)
    assert result.verdict == "incomplete"
    assert any(missing in c.reason for c in result.loads[0].checks if c.status == "not-verified")


@pytest.mark.parametrize(
    ("c", "s", "status"), [(55, 80, "pass"), (80, 55, "pass"), (79, 79, "fail")]
)
def test_paired_distances_of_w_viz(c, s, status):
    pair = {"concrete": {"edges": {"left": c}}, "layout": {"grid": [1, 2], "spacing": [s, s]}}
    pair = merged(design("w-viz-s", "M12", 110, cracked=False), pair)
    assert outcome(pair, "geometry.spacing").status == status


# Misprints


@pytest.mark.parametrize(
    ("family", "article", "name", "ours", "was"),
    [
        ("w-viz-a4", {"size": "M24", "h_ef": 225}, "N_Rd_s", 104, "148"),
        ("w-viz-s", {"size": "M12", "h_ef": 125}, "s_cr_sp", 375, "270"),
        ("w-viz-s", {"size": "M12", "h_ef": 125}, "c_cr_sp", 187.5, "135"),
        ("w-viz-s", {"size": "M8", "h_ef": 50}, "d_0", 10, "50"),
        ("w-viz-s", {"size": "M8", "h_ef": 50}, "h_min", 80, "-"),
        ("w-viz-s", {"size": "M20", "h_ef": 115}, "f_uk", 700, "800"),
        ("wit-bs", {"size": "12", "h_ef": 100}, "k_cr", 7.7, "9.1"),
        ("wit-bs", {"size": "16", "h_ef": 100}, "M_Rk_s", 305, "347"),
        ("wit-vm-250-rod", {"size": "M20", "steel": "5.8"}, "d_0", 24, "22"),
        ("wit-pe-1000-rebar", {"size": "20"}, "s_min", 95, "85"),
        ("wit-pe-510-rebar", {"size": "20"}, "s_min", 95, "85"),
        ("wit-uh-300-rebar", {"size": "20", "steel": "B500B"}, "f_uk", 540, "550"),
    ],
)
def test_a_correction_keeps_the_print(family, article, name, ours, was):
    datum = values(f"wuerth/{family}", article).data[name]
    assert (datum.content, datum.source.origin, datum.source.printed) == (ours, "corrected", was)


@pytest.mark.parametrize(
    ("anchor", "h_min"),
    [
        (("wit-vm-250-rod", "M16", 125), 161),
        (("wit-vm-250-rod", "M20", 170), 218),
        (("wit-uh-300-rebar", "12", 110), 142),
        (("wit-pe-1000-rebar", "12", 110), 142),
        (("w-viz-a4", "M24", 170), 230),
    ],
)
def test_least_thickness_where_the_print_is_at_odds(anchor, h_min):
    for h, status in (h_min, "pass"), (h_min - 1, "fail"):
        member = merged(design(*anchor), {"concrete": {"thickness": h}})
        assert outcome(member, "geometry.thickness").status == status


def test_stainless_rods_have_the_strengths_of_their_class():
    for steel, strengths in ("A4-50", (500, 210)), ("A4-70", (700, 450)), ("4.6", (400, 240)):
        rod = values("wuerth/wit-pe-1000-rod", {"size": "M12", "steel": steel})
        assert (rod.get("f_uk"), rod.get("f_yk")) == strengths


def test_curing_times_leave_out_the_copied_rows():
    def rows(family, title):
        return next(one.rows for one in REGISTRY.catalog(family).listings if one.title == title)

    assert ("20 to 24", "30 min", "12 h") in rows("wuerth/wit-pe-1000-rebar", "Curing")
    assert rows("wuerth/w-viz-s", "Curing of WIT-EXPRESS")[-1] == ("30", "1 min", "10 min")


def test_only_rods_count_as_ductile_in_shear():
    for family in FAMILIES:
        k7 = values(family, REGISTRY.catalog(family).articles[0]).get("k7")
        assert k7 == (1.0 if family.endswith("-rod") else None), family


# Earthquake and fire


@pytest.mark.parametrize("family", FAMILIES)
def test_seismic_categories(family):
    for article in REGISTRY.catalog(family).articles:
        size, ours = article["size"], values(family, article)
        if "w-viz" in family:
            C1 = C2 = size != "M8"
        else:
            C1 = any(mortar in family for mortar in ("uh-300", "pe-1000", "vm-250"))
            C2 = C1 and "vm-250" not in family and size in ("M12", "M16", "M20", "M24")
            # Note 3 to the materials: an elongation of 8 % will do only where C2 is not required.
            C2 = C2 and article["steel"] not in ("4.6", "4.8", "5.6", "5.8")
        assert (ours.get("C1.approved"), ours.get("C2.approved")) == (C1, C2), article


@pytest.mark.parametrize(
    ("anchor", "duration", "steel"),
    [
        (("wit-uh-300-rod", "M12", 110), "R60", 2.28),
        (("wit-pe-1000-rod", "M16", 125), "R120", 1.54),
        (("w-viz-a4", "M16", 125), "R90", 4.01),
        (("wit-bs", "12", 110), "R30", 7.30),
        (("wit-pe-1000-rod", "M8", 80), "R120", None),
        (("wit-vm-250-rod", "M12", 110), "R120", None),
        (("w-viz-s", "M8", 50), "R90", None),
        (("w-viz-s", "M16", 145), "R90", None),
    ],
)
def test_fire_loads_are_for_the_steel_alone_and_only_as_printed(anchor, duration, steel):
    fire = {**design(*anchor), "loads": [{"N": 0.1, "situation": f"fire-{duration}"}]}
    assert outcome(fire, "tension.steel").resistance == (steel and pytest.approx(steel))
    assert anchorcalc.check(fire, registry=REGISTRY).verdict != "pass"


def test_fire_loads_hold_from_their_depth():
    for h_ef, status in (110, "pass"), (109, "not-verified"):
        fire = {**design("wit-uh-300-rod", "M12", h_ef), "loads": [{"N": 1, "situation": "R60"}]}
        checks = (
            anchorcalc.check(fire | {"fire": {"wet": False}}, registry=REGISTRY).loads[0].checks
        )
        assert next(check.status for check in checks if check.id == "approval") == status
