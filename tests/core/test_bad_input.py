import codecs

import numpy as np
import pytest

import anchorcalc
from anchorcalc import InputError
from designs import EXAMPLES, MECHANICAL, design, example, grid

TEXT = (EXAMPLES / "bracket.toml").read_text("utf-8")


def faults(design, **options):
    with pytest.raises(InputError) as refusal:
        anchorcalc.check(design, **options)
    return {fault.key: str(fault) for fault in refusal.value.faults}


def points(*points):
    return {"layout": {"grid": None, "spacing": None, "points": list(points)}}


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"concrete": {"thikness": 1}}, "concrete.thikness", 'Did you mean "thickness"'),
        ({"layuot": {}}, "layuot", 'Did you mean "layout"'),
        ({"loads": [{"vx": 1}]}, "loads[1].vx", 'Did you mean "Vx"'),
        ({"loads": [{"Fz": 1}]}, "loads[1].Fz", 'Did you mean "N"?'),
        ({"loads": [{"V": 1}]}, "loads[1].V", 'Did you mean "Vx" or "Vy"?'),
        ({"anchor": {"depth": 70}}, "anchor.depth", 'Did you mean "h_ef"?'),
        ({"plate": {"steel": "S355"}}, "plate.steel", 'Did you mean "f_y"?'),
        ({"edges": {"left": 90}}, "edges", 'Did you mean "concrete.edges"?'),
        ({"anchor": {"life": 50}}, "anchor.life", 'Did you mean "installation.life"?'),
        ({"anchor": {"values": {"N_Rk_p": 9}}}, "anchor.values.N_Rk_p", '_cr" or "N_Rk_p_ucr"'),
        ({"anchor": {"product": "wuerth/wit-uh-300"}}, "anchor.product", '"wuerth/wit-uh-300-rod"'),
        ({"concrete": {"edges": 175}}, "concrete.edges", "left, right, bottom, top"),
        ({"layout": {"spacing": 150}}, "layout.spacing", "2 entries, in [ ]. Between columns"),
        ({"anchor": {"washer_plate": [90, 90, 20]}}, "anchor.washer_plate", "side and the thick"),
        ({"concrete": {"thickness": "300"}}, "concrete.thickness", "no quotes"),
        ({"concrete": {"thickness": True}}, "concrete.thickness", "not a number"),
        ({"concrete": {"cracked": "false"}}, "concrete.cracked", "true or false"),
        ({"concrete": {"thickness": -300}}, "concrete.thickness", "negative"),
        ({"concrete": {"thickness": 0.3}}, "concrete.thickness", "0.3 m is 300"),
        ({"concrete": {"thickness": 10**400}}, "concrete.thickness", "finite"),
        ({"concrete": {"edges": {"left": 0.2}}}, "concrete.edges.left", "0.2 m is 200"),
        ({"concrete": {"class": "C30/35"}}, "concrete.class", '"C30/37"'),
        ({"concrete": {"class": None}}, "concrete.class", "missing"),
        ({"concrete": {"f_ck": 30}}, "concrete.f_ck", "only one"),
        ({"concrete": {"bounds": {"top": 300}}}, "concrete.bounds", "only one"),
        ({"concrete": {"edges": None, "bounds": {"left": 200}}}, "concrete.bounds.left", "outside"),
        ({"concrete": None}, "concrete", "missing"),
        ({"concrete": 5}, "concrete", "not a table"),
        ({"loads": [{"N": float("nan")}]}, "loads[1].N", "finite"),
        ({"loads": [{"N": 1}, {"Vx": float("inf")}]}, "loads[2].Vx", "finite"),
        ({"loads": [{"sustained": 70}]}, "loads[1].sustained", "0 to 1"),
        ({"loads": [{"Vx": 1, "at": [0, 0, 1.1]}]}, "loads[1].at", "metres"),
        ({"loads": [{"situation": "windy"}]}, "loads[1].situation", "static"),
        ({"loads": {"N": 1}}, "loads", "[[...]]"),
        ({"loads": []}, "loads", "no loads"),
        ({"loads": None}, "loads", "no loads"),
        ({"format": 2}, "format", "Upgrade"),
        ({"kind": "bolts"}, "kind", "anchors"),
        ({"method": "aci"}, "method", "en1992-4"),
        ({"annex": "XX"}, "annex", "recommended"),
        ({"accept": {"leverarm": "x"}}, "accept.leverarm", '"lever-arm"'),
        ({"accept": {"layout": " "}}, "accept.layout", "no reason"),
        ({"extensions": {"acme": {}}}, "extensions.acme", "no installed plugin"),
        ({"layout": {"spacing": [0.15, 0.15]}}, "layout.spacing", "metres"),
        ({"layout": {"spacing": [150]}}, "layout.spacing", "exactly 2"),
        ({"layout": {"spacing": None}}, "layout.spacing", "missing"),
        ({"layout": {"grid": [2.5, 2]}}, "layout.grid[1]", "whole"),
        ({"layout": grid(9, 8, 20)}, "layout.grid", "64"),
        (points([0, 0], [50, 0], [0, 0]), "layout.points", "1 and 3 coincide"),
        (points(), "layout.points", "0 anchors"),
        (points([0, 0], [125, 0]), "plate.size", "(125, 0) is outside the plate"),
        ({"plate": {"grout": 30, "gap": 30}}, "plate.gap", "only one"),
        ({"plate": {"gap": 30, "thickness": None}}, "plate.thickness", "lever arm"),
        ({"plate": {"size": None}, "loads": [{"Mx": 1}]}, "plate.size", "presses on the concrete"),
        ({"layout": None, "loads": [{"Mz": 1}]}, "layout", "torsion"),
        ({"layout": grid(2, 1, 99), "plate": {"gap": 9}, "loads": [{"Mx": 1}]}, "plate.gap", "row"),
        ({"anchor": {"product": "wurth/w-faz-a4"}}, "anchor.product", '"wuerth/w-faz-a4"'),
        ({"anchor": {"product": None}}, "anchor.product", "missing"),
        ({"anchor": {"size": "M14"}}, "anchor.size", "M8, M10, M12"),
        ({"anchor": {"size": None}}, "anchor.size", "missing"),
        ({"anchor": {"h_ef": 80}}, "anchor.h_ef", "Choose from: 70"),
        ({"anchor": {"variant": "SK"}}, "anchor.variant", "Remove"),
        ({"anchor": {"values": {"k8": 3}}}, "anchor.values.k8", "override = true"),
        ({"anchor": {"values": {"N_Rk_s": 90}}}, "anchor.values.N_Rk_s", "already has N_Rd_s"),
        ({"anchor": {"values": {"k_7": 1}}}, "anchor.values.k_7", '"k7"'),
        ({"anchor": {"values": {"k7": 8}}}, "anchor.values.k7", "too large"),
        ({"anchor": {"values": {"k7": "not-decisive"}}}, "anchor.values.k7", "always needed"),
        ({"anchor": {"values": {"k7": "k7 / 2"}}}, "anchor.values.k7", "itself"),
        ({"anchor": {"values": {"k7": "open('x')"}}}, "anchor.values.k7", "not a number"),
    ],
)
def test_is_refused_with_key_and_mend(changes, key, words):
    found = faults(example("bracket", **changes))
    assert list(found) == [key]
    assert words in found[key]


def test_a_bonded_rod_needs_its_steel_depth_and_temperature():
    assert set(faults(example("bonded", anchor={"steel": None, "installation": None}))) == {
        "anchor.steel",
        "anchor.installation.temperature",
    }
    assert set(faults(example("bonded", anchor={"h_ef": None}))) == {"anchor.h_ef"}


def test_a_typed_anchor_needs_its_type_and_diameter():
    assert set(faults(design({"k8": 2}))) == {"anchor.values.type", "anchor.values.d"}


def test_a_class_factor_does_not_follow_a_changed_class():
    changes = {"concrete.class": "C20/25"}
    assert set(faults(design({**MECHANICAL, "psi_c": 1.1}), changes=changes)) == {
        "anchor.values.psi_c"
    }


def test_a_fault_of_the_plate_does_not_hide_an_unknown_section():
    found = faults(design(plate={"thickness": "15mm"}, profile={"section": "HEB 205"}))
    assert list(found) == ["plate.thickness", "profile.section"]


def test_all_faults_are_listed_at_once(tmp_path, cli):
    file = tmp_path / "bad.toml"
    slips = {"= 300": "= 0.3", '"M12"': '"M13"', "[250, 250]": "[100, 100]", "Vy =": "Vz ="}
    text = TEXT
    for right, wrong in slips.items():
        text = text.replace(right, wrong)
    file.write_text(text, "utf-8")
    run = cli("check", file)
    assert (run.status, run.out) == (2, "")
    for part in (
        "concrete.thickness = 0.3",
        'anchor.size = "M13"',
        "plate.size",
        "loads[1].Vz = -15",
    ):
        assert f"{file}: {part}" in run.err


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (TEXT.replace("N = 30", "N = 30,5").encode(), "decimal point"),
        (TEXT.replace("N = 30", "N = 30 kN").encode(), "without its unit"),
        (TEXT.replace("-15", "\u221215").encode(), "minus sign"),
        (TEXT.replace('"M12"', "\u201cM12\u201d").encode(), "straight quotes"),
        (TEXT.replace('"M12"', "M12").encode(), "double quotes"),
        (TEXT.replace("true", "True").encode(), "lower case"),
        ((TEXT + "N = 3\n").encode(), "once"),
        (b"PK\x03\x04\x00\x00", "not a text file"),
        (b"#" * 1_000_001, "1 MB"),
        (b"a = " + b"[" * 5000, "nested"),
        (b"", "missing"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read(tmp_path, cli, content, words):
    (tmp_path / "a.toml").write_bytes(content)
    run = cli("check", tmp_path / "a.toml")
    assert run.status == 2
    assert words in run.err


def test_a_missing_file_or_a_folder(tmp_path, cli):
    assert cli("check", tmp_path / "none.toml").status == cli("check", tmp_path).status == 2


@pytest.mark.parametrize(
    "content",
    [
        codecs.BOM_UTF8 + TEXT.encode(),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.encode("utf-16"),
        TEXT.encode("cp1252"),
        TEXT.replace(" = ", "\u00a0= ").encode(),
        TEXT.replace("C30/37", "c30/37").encode(),
        TEXT.replace('"M12"', '"m12"').encode(),
        TEXT.replace('"M12"', "12").encode(),
        TEXT.replace("h_ef = 70", "").encode(),
    ],
    ids=range(9),
)
def test_is_simply_read(tmp_path, content):
    (tmp_path / "a.toml").write_bytes(content)
    expected = anchorcalc.check(EXAMPLES / "bracket.toml").to_dict()
    assert anchorcalc.check(tmp_path / "a.toml").to_dict() == expected


@pytest.mark.parametrize(
    ("loads", "words"),
    [
        ({"N": [1, np.nan]}, "loads.N[2]"),
        ({"N": [1, None]}, "loads.N[2]"),
        ({"N": ["1", "2"]}, "not a number"),
        ({"N": [True, False]}, "not a number"),
        ({"N": [1, 2], "Vx": [1, 2, 3]}, "differ in length"),
        ({"N": [[1, 2], [3, 4]]}, "shape"),
        ({"N": np.ma.array([1, 2], mask=[0, 1])}, "masked"),
        ({"Fz": [1]}, "not a known key"),
        ({"N": []}, "no loads"),
        ({}, "no loads"),
        ({"N": np.ones(1_000_001)}, "1,000,000"),
        ([1, 2], "not a mapping"),
    ],
)
def test_bad_arrays(loads, words):
    assert words in " ".join(faults(example("bracket"), loads=loads).values())
