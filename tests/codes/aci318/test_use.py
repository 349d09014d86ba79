"""Limits, refusals, defaults and the tools, as a user meets them."""

import io
import json
import tomllib
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from python_calamine import CalamineWorkbook

import anchorcalc
from aci_designs import ADHESIVE, ROD, WEDGE, checked, design, made
from anchorcalc_plugins.tools.library.adding import draft
from anchorcalc_plugins.tools.library.asking import Interview
from anchorcalc_plugins.tools.library.lines import read_lines
from anchorcalc_plugins.tools.library.template import template
from anchorcalc_plugins.tools.suggestions import advise

EXAMPLES = Path(__file__).parents[3] / "examples"
BASE = EXAMPLES / "us-column-base.toml"
REPORT = """\
Maker: Example Fixings
Name: Wedge EW
Assessment: ESR-0000 (made up)
Issued: 1 May 2026
Type: torque-controlled

Table 4: Design information
Anchor size 3/8 1/2 5/8
Effective embedment hef [in] 2 3.25 4
Outside diameter da [in] 0.375 0.5 0.625
Steel strength in tension Nsa [lb] 6,000 11,000 17,000
Steel strength in shear Vsa [lb] 3300 6800 10000
Effectiveness factor kcr [-] 17 17 21
Effectiveness factor kuncr [-] 24 24 24
Pullout strength Np,cr [lb] 2,200 4,500 7000
Pullout strength Np,uncr [lb] 3000 6000 9000
Anchor category [-] 1 2 1
"""


def refusal(data, **changes):
    with pytest.raises(anchorcalc.InputError) as error:
        anchorcalc.check(data, changes=changes)
    return str(error.value)


@pytest.mark.parametrize(
    ("size", "A_se"),
    [
        ("3/4", 0.334),
        (0.75, 0.334),
        ('3/4"', 0.334),
        (1, 0.606),
        ("1 1/4", 0.969),
        ("1-1/4 in", 0.969),
    ],
)
def test_sizes_read_as_typed(size, A_se):
    assert made("tension.steel", ROD | {"size": size, "steel": 55}).values["A_se"] == approx(A_se)


def test_eleven_eighths_are_not_one_and_an_eighth():
    assert "is not offered" in refusal(design(ROD | {"size": "11/8"}))


@pytest.mark.parametrize(
    ("anchor", "aci", "s_min", "c_min"),
    [
        (ROD, {}, 4, 1.5 + 1.625 / 2),
        (ROD, {"torqued": True}, 6, 6),
        (ADHESIVE, {}, 3.75, 3.75),
        (WEDGE, {}, 3, 4),
        (WEDGE | {"type": "displacement-controlled"}, {}, 3, 5),
        (WEDGE | {"type": "screw", "h_ef_min": 2}, {}, 4.8, 3),
        (WEDGE | {"s_min": 2.5, "c_min": 2}, {"aggregate": 1.5}, 2.5, 3),
    ],
)
def test_least_distances(anchor, aci, s_min, c_min):
    for less, status in (0, "pass"), (0.05, "fail"):
        result = checked(anchor, 8, {"left": c_min - less}, [2, 1, s_min - less, 0], aci=aci)
        assert [result.check(f"geometry.{id}").status for id in ("edge", "spacing")] == [status] * 2


def test_rods_too_close_may_be_taken_as_thinner_ones():
    result = checked(grid=[2, 1, 3, 0], aci={"reduced_diameter": True})
    assert result.check("geometry.spacing").status == "pass"
    assert result.loads[0].check("tension.steel").resistance == approx(0.75**3 * 0.606 * 75)


@pytest.mark.parametrize(
    ("anchor", "h_ef", "thickness", "id", "status"),
    [
        (ADHESIVE, 12.5, 40, "embedment", "pass"),
        (ADHESIVE, 12.6, 40, "embedment", "fail"),
        (ADHESIVE, 2.4, 40, "embedment", "fail"),
        (WEDGE | {"type": "screw"}, 5.1, 40, "embedment", "fail"),
        (WEDGE, 4, 6, "thickness", "pass"),
        (WEDGE, 4.1, 6, "thickness", "fail"),
        (ADHESIVE, 4.1, 6, "thickness", "not-verified"),
        (ROD, 8, 10, "thickness", "fail"),
    ],
)
def test_depths(anchor, h_ef, thickness, id, status):
    result = checked(anchor, h_ef, concrete={"thickness": thickness})
    assert result.check(f"geometry.{id}").status == status


def test_values_do_not_cross_between_the_codes():
    assert "another design code" in refusal(EXAMPLES / "bracket.toml", method="aci318-19")
    assert "another design code" in refusal(BASE, method="en1992-4")
    assert "another design code" in refusal(design(ADHESIVE), method="en1992-4")
    assert "value of an ETA" in refusal(design(ADHESIVE | {"tau_Rk_cr": 1200}))
    assert "names an ETA" in refusal(design(ADHESIVE | {"source": "ETA-11/0493"}))
    assert "for cast-in anchors" in refusal(design(ADHESIVE | {"welded": True}))
    assert "for N and mm" in refusal(design(WEDGE | {"k_cr": 7.7}))
    assert "k_cr" in refusal(EXAMPLES / "any-anchor.toml", **{"anchor.values.k_cr": 17})
    assert "anchor.values.d_a" in refusal(design({"type": "screw"}))


def test_what_the_code_does_not_cover():
    assert "concrete.diameter" in refusal(design(concrete={"diameter": 30}))
    assert "friction" in refusal(design(plate={"size": [6, 6], "shear_transfer": "friction"}))
    on_nuts = {"plate": {"thickness": 1, "gap": 2}, "loads": {"Vx": 1}}
    assert checked(**on_nuts).verdict == checked(concrete={"f_c": 2000}).verdict == "incomplete"
    assert checked(**on_nuts, accept={"lever-arm": "verified apart"}).verdict == "pass"


@pytest.mark.parametrize(
    ("row", "installation", "status"),
    [
        ("indoor", {"temperature": [24, 40]}, "pass"),
        ("indoor", {"temperature": [50, 72]}, "not-verified"),
        ("outdoor", {"temperature": [50, 72], "hole": "wet"}, "pass"),
        ("indoor", {"hole": "wet"}, "not-verified"),
        ("outdoor", {"hole": "flooded"}, "not-verified"),
        ("outdoor", {"drilling": "diamond"}, "not-verified"),
    ],
)
def test_the_least_bond_stresses_hold_within_their_conditions(row, installation, status):
    data = design({k: v for k, v in ADHESIVE.items() if "tau" not in k} | {"tau_table": row})
    data["anchor"]["installation"] = installation
    assert anchorcalc.check(data).check("approval").status == status


@pytest.mark.parametrize(
    ("name", "is_doubted"),
    [("0.6D + 0.6W", True), ("D+0.6W", True), ("ASD 5", True), ("0.9D + W", False)],
)
def test_combinations_for_allowable_stress_are_remarked_on(name, is_doubted):
    warnings = checked(loads={"N": 1, "name": name}).warnings
    assert any("look unfactored" in text for text in warnings) == is_doubted


def test_the_same_design_in_si_units_and_with_a_class():
    rod = ROD | {"h_ef": 203.2}
    si = {
        "concrete": {"class": "C30/37", "thickness": 1016},
        "anchor": rod,
        "loads": [{"N": 44.482216}],
    }
    result = anchorcalc.check(si)
    assert result.utilisation == approx(checked(concrete={"f_c": 4351.132}).utilisation)
    assert any("C30/37" in text for text in result.assumptions)


def test_the_column_base_passes_in_the_words_of_its_own_code():
    result = anchorcalc.check(BASE, changes={"plate.f_y": None})
    assert result.verdict == "pass"
    assert result.loads[2].check("shear.steel").resistance == approx(0.65 * 0.8 * 0.6 * 0.606 * 75)
    assert (
        "4 × ASTM F1554 headed rod 1 in, grade 55, h_ef = 16 in"
        in result.summaries["specification"]
    )
    assert "plate.f_y = 36000 (default): steel ASTM A36" in result.assumptions
    text = json.dumps(result.to_dict())
    assert not [
        word for word in ("EN 199", "S235", "gamma", "national annex", "ETA") if word in text
    ]


def test_arrays_tolerance_and_any_direction():
    edges, rng = {"left": 4, "bottom": 6, "top": 9}, np.random.default_rng(1)
    data = design(h_ef=12, edges=edges, grid=[2, 2, 8, 8], plate={"size": [12, 12]})
    loads = {key: rng.normal(0, 4, 6) for key in ("N", "Vx", "Vy", "Mx", "My", "Mz")}
    each = [
        anchorcalc.check(data, loads={k: v[i : i + 1] for k, v in loads.items()}) for i in range(6)
    ]
    assert anchorcalc.check(data, loads=loads).utilisations == approx([r.utilisation for r in each])
    moved = checked(edges={"bottom": 6.5}, layout={"tolerance": 0.5}, loads={"Vy": -3})
    turned = checked(edges={"bottom": 6}, loads={"Vx": 3, "any_direction": True})
    exact = checked(edges={"bottom": 6}, loads={"Vy": -3})
    assert [moved.utilisation, turned.utilisation] == approx([exact.utilisation] * 2, rel=1e-4)


def test_new_select_and_suggest(tmp_path, capsys):
    def run(*arguments):
        status = anchorcalc.main([*map(str, arguments)])
        return status, capsys.readouterr().out

    file = tmp_path / "base.toml"
    assert run("new", file, "--method", "aci318-19")[0] == run("check", file)[0] == 0
    found = json.loads(run("select", file, "--any", "--json")[1])["candidates"]
    assert {one["anchor"]["product"] for one in found} <= {
        "astm/f1554",
        "astm/f1554-hooked",
        "aws/stud",
    }
    for one in found[:3]:
        assert (2 * one["anchor"]["h_ef"]) % 1 == 0
        data = tomllib.loads(file.read_text("utf-8")) | {"anchor": one["anchor"]}
        assert anchorcalc.check(data).utilisation == approx(one["utilisation"])
    assert run("select", file, "--any", "--product", "hilti/hst3")[0] == 2
    status, out = run("check", file, "--set", "anchor.h_ef=2", "--suggest")
    assert status == 1 and "Set the anchors" in out


def test_suggestions_are_those_of_the_code():
    edge = {"edges": {"bottom": 6}, "loads": {"Vy": -6.2}}  # 0.7 · 9 · √4000 · 6^1.5 is 5.86 kip
    found = str([one.changes for one in advise(design(**edge)).suggestions])
    assert "aci.edge_bars" in found and "aci.supplementary_shear" in found
    assert "concrete.edge_reinforcement" not in found


def test_an_evaluation_report_goes_into_the_library():
    registry = anchorcalc.load_registry()
    made = draft(read_lines([("report.txt", REPORT)]), {}, Interview({"ductile": "yes"}), registry)
    assert not made.questions
    carried = {"library": [{"family": made.family, "file": "new", "text": made.text}]}
    anchor = {"product": made.family, "size": 0.5}
    load = checked(anchor, 3.25, loads={"N": 1}, **carried).loads[0]
    found = [load.check(f"tension.{mode}").resistance for mode in ("steel", "pullout")]
    assert found == approx([0.75 * 11, 0.55 * 4.5], rel=1e-4)


def test_every_row_of_the_workbook_for_a_report_is_read_as_itself():
    registry = anchorcalc.load_registry()
    book = CalamineWorkbook.from_filelike(
        io.BytesIO(template(registry, ["1/2"], None, "aci318-19"))
    )
    rows = book.get_sheet_by_name("Values", load_merged_cells=False).to_python()
    details = {"Maker": "A", "Name": "B", "Assessment": "ESR-0", "Issued": "2026", "Type": "screw"}
    cells = {"d_a": 0.5, "h_ef_min": 2.75, "h_ef_max": 5, "d_0": 0.5, "d_f": 0.625, "T_inst": 40}
    cells |= {"h_min": 8, "c_ac": 9, "s_min": 3, "c_for_s_min": 4, "c_min": 2, "s_for_c_min": 6}
    cells |= {"f_ck_min": 2500, "f_ck_max": 8500, "category": 1, "category_bond": 2, "A_se": 0.14}
    cells |= {"f_uta": 90_000, "f_ya": 70_000, "N_sa": 12_000, "k_cr": 17, "k_uncr": 24, "k_cp": 2}
    cells |= {"N_p_cr": 3000, "N_p_uncr": 4000, "N_p_eq": 2500, "N_p_exponent": 0.5, "l_e": 2}
    cells |= {"tau_cr": 1000, "tau_uncr": 2000, "tau_exponent": 0.1, "alpha_N_seis": 0.9}
    cells |= {"V_sa": 6000, "V_sa_eq": 5000, "alpha_V_seis": 0.7}
    for row in rows:
        row[4] = f"{cells[row[1]]:,}" if row[1] in cells else row[4]
        row[1] = details.get(row[0], row[1])
    lines = read_lines([("", "\n".join(map("\t".join, rows)))])
    made = draft(lines, {}, Interview({"ductile": "yes"}), registry)
    assert [question.text for question in made.questions] == []
    carried = {"library": [{"family": made.family, "file": "new", "text": made.text}]}
    data = design({"product": made.family, "size": "1/2"}, 4, **carried)
    job = anchorcalc.prepare(data)
    for name, typed in cells.items():
        unit = registry.properties[name].unit
        shown = job.units.shown(job.subject.product.get(name), unit)
        assert shown == approx(typed / 1000 if unit == "kN" else typed, rel=1e-4), name


def test_products_gives_the_strengths_of_the_code(capsys):
    assert anchorcalc.main(["products", "astm/f1554", "--size", "1", "--json"]) == 0
    family = json.loads(capsys.readouterr().out)[0]
    assert family["cracked"] == family["sizes"]
    assert family["loads"][0]["N_Rd_cracked"] == approx(0.7 * 24 * 50 * 4**1.5 / 1000)
    anchorcalc.main(["products", "astm/f1554", "--size", "1", "--set", "concrete.f_c=4900"])
    out = capsys.readouterr().out
    assert f"{0.7 * 24 * 70 * 8 / 1000:.1f}" in out and "C20/25" not in out and "N_rec" not in out


def test_a_design_to_aci_318_is_not_set_beside_the_eurocode():
    assert anchorcalc.load_registry().methods["aci318-19"].own_families
    assert "full_standard" not in checked(WEDGE, 4).summaries
