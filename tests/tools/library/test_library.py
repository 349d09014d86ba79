"""An office's library, as its engineers use it. The tables' numbers are made up."""

import hashlib
import importlib.util
import io
import json
import shutil
import zipfile

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

import anchorcalc
from anchorcalc.testing import assert_conforms
from designs import EXAMPLES

TABLE, SEISMIC, HANGER = (
    EXAMPLES / "library" / name for name in ("bolt.txt", "w-faz-seismic.txt", "hanger.toml")
)
ANSWERS = "--single-for-all", "--answer", "32.cells=1,2 1 1 1 1 1"
BOLT, BOLT_FILE = "example-fixings/bolt-eb", "example-fixings_bolt-eb.toml"
FAZ, FAZ_FILE = "wuerth/w-faz-s", "wuerth_w-faz-s.toml"
PIPE, WITH_FAZ = EXAMPLES / "pipe-support.toml", ("--set", f"anchor.product={FAZ}")
STORED = EXAMPLES.parent / "tests" / "compatibility" / "library-1" / "library"
CITED = "--assessment", "Letter", "--issued", "2026"


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def stocked(library):
    """As `library add` stored the two example tables."""
    return shutil.copytree(STORED, library)


@pytest.fixture
def extend(cli, tmp_path):
    def extend(family, rows, *more):
        (tmp_path / "rows.txt").write_text(rows, "utf-8")
        return cli("library", "add", "rows.txt", "--extend", family, *CITED, *more)

    return extend


def result_of(cli, *arguments):
    return json.loads(cli("check", *arguments, "--json").out)


def resistance(design, check, **anchor):
    result = anchorcalc.check(design, changes={f"anchor.{k}": v for k, v in anchor.items()})
    return result.loads[0].check(check).resistance


def test_job_11_in_the_terminal(cli, library, tmp_path, monkeypatch):
    drive = tmp_path / "drive"
    assert cli("library", "use", drive).status == 0
    asked = cli("library", "add", TABLE, "--single-for-all")
    assert (asked.status, "32.cells" in asked.out, list(drive.iterdir())) == (2, True, [])

    added = " ".join(cli("library", "add", TABLE, *ANSWERS).out.split())
    assert "The audit finds no slip" in added and "Fire, R90 R90.V_Rk_s" in added
    assert "Persistent and transient; Accidental nothing" in added
    # M8: pull-out 10.5/(1.5 · 1.2) = 5.8 uncracked; steel in shear 12/1.25 = 9.6
    assert "M8 45 5.8 9.6" in added
    assert "dcut" in added.partition("Left out")[2]

    # A colleague, with the same drive
    monkeypatch.setenv("ANCHORCALC_HOME", str(tmp_path / "colleague"))
    assert cli("check", HANGER).status == 2
    monkeypatch.setenv("ANCHORCALC_LIBRARY", str(drive))
    assert resistance(HANGER, "tension.pullout") == pytest.approx(16.5 * 1.2 / 1.5)
    assert f"{BOLT} (office)" in cli("products").out
    found = json.loads(cli("select", HANGER, "--any", "--json").out)["candidates"]
    assert {"product": BOLT, "size": "M12", "h_ef": 70} in [one["anchor"] for one in found]
    assert not library.exists()


def test_a_terminal_is_asked(cli, library, monkeypatch):
    typed = io.StringIO("1,2 1\n1,2 1 1 1 1 1\n")
    typed.isatty = lambda: True
    monkeypatch.setattr("sys.stdin", typed)
    run = cli("library", "add", TABLE, "--single-for-all")
    assert "give 6 cells" in " ".join(run.out.split()) and (library / BOLT_FILE).exists()


def test_the_template_filled_in(cli, library, tmp_path):
    assert cli("library", "template", "empty.xlsx", "--sizes", "M10, M12").status == 0
    assert "no value was found" in cli("library", "add", "empty.xlsx").err
    rows = (
        CalamineWorkbook.from_path("empty.xlsx")
        .get_sheet_by_name("Values", load_merged_cells=False)
        .to_python()
    )
    details = {"Maker": "Müller", "Name": "Mortar 1+", "Assessment": "ETA", "Issued": 2026}
    details |= {"Concrete": "C20/25 to C50/60"}
    cells = {"h_ef_min": ["", 60, 70], "h_ef_max": ["", 200, 240], "tau_Rk_cr": ["", "5,5", 6]}
    cells |= {"tau_Rk_ucr": [10], "gamma_inst": [1.2, 1], "psi_c C30/37": [1.04]}
    cells |= {"c_cr_sp": ["2 hef"], "h_min": ["hef + 30"], "c_min": [50], "s_min": [50]}
    cells |= {"N_Rk_s": ["", 29, 42], "gamma_Ms_N": [1.5], "psi0_sus": [1], "R30.N_Rk_s": [1]}
    with xlsxwriter.Workbook("filled.xlsx") as book:
        sheet = book.add_worksheet()
        for i, row in enumerate(rows):
            sheet.write_row(i, 0, row)
            sheet.write_row(i, 3, cells.get(row[1], []))
            sheet.write_row(i, 1, [details[row[0]]] if row[0] in details else [])
    run = cli("library", "add", "filled.xlsx")
    assert (run.status, "Left out" in run.out) == (0, False), run.out
    product = "mueller/mortar-1-plus"
    bond = resistance(HANGER, "tension.bond", product=product, h_ef=100)
    assert bond == pytest.approx(3.14159 * 12 * 100 * 6 * 1.04 / 1000 / (1.5 * 1.2), rel=1e-4)


def test_every_row_of_the_template_is_read_as_itself():
    from anchorcalc_plugins.tools.library.asking import Interview
    from anchorcalc_plugins.tools.library.lines import read_lines
    from anchorcalc_plugins.tools.library.table import read_table
    from anchorcalc_plugins.tools.library.template import template

    registry = anchorcalc.load_registry()
    book = CalamineWorkbook.from_filelike(io.BytesIO(template(registry, ["M8", "M10"])))
    rows, wanted = book.get_sheet_by_name("Values", load_merged_cells=False).to_python(), set()
    for row in rows:
        if known := registry.properties.get(name := row[1].partition(" ")[0]):
            row[3] = f"{min(known.holds.high, 1000):.4f}"
            wanted.add(name)
    lines, interview = read_lines([("", "\n".join(map("\t".join, rows)))]), Interview({})
    table = read_table(lines, registry.properties, interview)
    assert [question.text for question in interview.open.values()] == []
    assert {entry.name for entry in table.entries} == wanted
    assert {"fatigue.N_Rk_s", "service.delta_V0", "redundant.F_Rk"} <= wanted


def test_a_result_names_the_file_and_its_fingerprint(cli, stocked, tmp_path):
    fingerprint = hashlib.sha256((stocked / BOLT_FILE).read_bytes()).hexdigest()
    result = result_of(cli, HANGER)
    assert result["library"] == {"file": BOLT_FILE, "fingerprint": fingerprint}
    assert (
        f"{BOLT_FILE}, SHA-256 {fingerprint[:16]}" in cli("check", HANGER, "--report", "r.html").out
    )
    assert fingerprint in (tmp_path / "r.html").read_text("utf-8")
    assert "library" not in result_of(cli, PIPE)


def test_seismic_values_are_typed_once_and_marked(cli, library):
    assert cli("check", PIPE, *WITH_FAZ).status == 3
    assert cli("library", "add", SEISMIC).status == 0
    result = result_of(cli, PIPE, *WITH_FAZ)
    marks = {source["value"]: source.get("library") for source in result["sources"]}
    assert (marks["C2.N_Rk_p"], marks["N_Rk_p_cr"]) == (FAZ_FILE, None)
    assert any("office's library" in w and "C2.N_Rk_s" in w for w in result["warnings"])
    seismic = [c for load in result["loads"] if "C2" in load["situation"] for c in load["checks"]]
    assert "not-verified" not in {check["status"] for check in seismic}
    assert "library" not in json.loads(
        cli("--bundled-only", "check", PIPE, *WITH_FAZ, "--json").out
    )


def test_an_installed_value_is_replaced_only_on_the_users_word(cli, extend, library):
    rows, faz = "Size M10 M12\nNRk,p,cr [kN] 9 12", {"product": FAZ}
    asked = extend(FAZ, rows)
    assert "N_Rk_p_cr = 16 for M12" in asked.out and not library.exists()
    assert extend(FAZ, rows, "--answer", "replace.N_Rk_p_cr=table").status == 0
    # Würth's psi_c = 1.22; M16 keeps its 25 kN
    assert resistance(HANGER, "tension.pullout", **faz) == pytest.approx(12 * 1.22 / 1.5)
    assert resistance(HANGER, "tension.pullout", **faz, size="M16") == pytest.approx(
        25 * 1.22 / 1.5
    )
    assert "replaces the installed N_Rk_p_cr = 16" in " ".join(
        result_of(cli, HANGER, *WITH_FAZ)["warnings"]
    )

    # As when a later release brings a value of its own
    file = library / FAZ_FILE
    file.write_text(file.read_text("utf-8").replace('replaces = ["N_Rk_p_cr"]', ""), "utf-8")
    run = cli("check", HANGER, *WITH_FAZ)
    assert run.status == 3 and "disagree" in run.out


def test_a_second_table_adds_and_corrects(extend, stocked):
    assert extend(FAZ, "Size M10 M12\nVRk,s,fi(90) [kN] 1 2").status == 0
    names = {
        f.name for f in anchorcalc.load_registry().catalog(FAZ).facts if f.datum.source.library
    }
    assert {"R90.V_Rk_s", "C2.N_Rk_s"} <= names

    rows = "Size M12\nNRk,p,cr [kN] 15"
    assert "N_Rk_p_cr = 16.5" in extend(BOLT, rows).out
    assert extend(BOLT, rows, "--answer", "replace.N_Rk_p_cr=table").status == 0
    assert resistance(HANGER, "tension.pullout") == pytest.approx(15 * 1.2 / 1.5)
    assert resistance(HANGER, "tension.pullout", size="M16") == pytest.approx(24 * 1.2 / 1.5)


@pytest.mark.parametrize(
    ("family", "rows", "key"),
    [
        (FAZ, "Size M6 M8\nNRk,s,C1 [kN] 5 9", "column.M6"),
        (FAZ, "Size M8 M10\nA4 NRk,s,C1 [kN] 5 9", "steel.a4"),
        ("wuerth/w-bs", "Size 8 10\nNRk,p,C1 [kN] 3 5", "every.h_ef"),
        ("wuerth/wit-uh-300-rod", "Size M12 M16\nVRk,s,C1 [kN] 10 20", "every.steel"),
        (FAZ, "Size M8 M10\nNRk,p,C1 [kN] 50 9", "audit"),
        ("wuerth/wit-uh-300-rod", "Size M12 M16\nτRk,C2 [N/mm²] 2 2", "every.temperature"),
        ("wuerth/wit-uh-300-rod", "Size M12 M16\nτRk,C2 [N/mm²] 2 2", "every.hole"),
        (FAZ, "Concrete: C20/25 to C30/37\nSize M8 M10\nNRk,s,C1 [kN] 5 9", "replace.f_ck_max"),
    ],
)
def test_what_does_not_fit_the_family_is_asked(extend, library, family, rows, key):
    run = extend(family, rows)
    assert (run.status, f"\n{key}: " in run.out, library.exists()) == (2, True, False)


def test_what_the_audit_doubts_warns_in_every_result(cli, extend):
    assert extend(FAZ, "Size M8\nNRk,p,C1 [kN] 50", "--answer", "audit=as-printed").status == 0
    assert "doubts that C1.N_Rk_p" in " ".join(result_of(cli, HANGER, *WITH_FAZ)["warnings"])
    assert cli("catalog", "check", FAZ).status == 1


def test_a_mended_slip_warns_no_more_and_the_offices_own_caution_stays(extend, library):
    extend(FAZ, "Size M8\nNRk,p,C1 [kN] 50", "--answer", "audit=as-printed")
    file = library / FAZ_FILE
    text = file.read_text("utf-8").replace("cautions = [", 'cautions = ["Ask Ann.", ')
    file.write_text(text, "utf-8")
    assert (
        extend(FAZ, "Size M8\nNRk,p,C1 [kN] 4", "--answer", "replace.C1.N_Rk_p=table").status == 0
    )
    assert 'cautions = ["Ask Ann."]' in file.read_text("utf-8")


def test_nothing_is_overwritten_unasked(cli, stocked):
    before = (stocked / BOLT_FILE).read_bytes()
    assert "\nexists: " in cli("library", "add", TABLE, *ANSWERS, "--issued", "2027").out
    as_hst3 = cli("library", "add", TABLE, *ANSWERS, "--maker", "Hilti", "--name", "HST3")
    assert "installed hilti/hst3" in as_hst3.err
    assert [(stocked / BOLT_FILE).read_bytes(), len(list(stocked.iterdir()))] == [before, 2]


def test_a_failed_write_leaves_the_file_as_it_was(extend, stocked, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    before = {file: file.read_bytes() for file in stocked.iterdir()}
    monkeypatch.setattr("os.fsync", full)
    assert "No space left" in extend(FAZ, "Size M10 M12\nVRk,s,fi(90) [kN] 1 2").err
    assert {file: file.read_bytes() for file in stocked.iterdir()} == before


@pytest.mark.parametrize(
    "spoil",
    [
        lambda text: "",
        lambda text: text[:150] + '"',
        lambda text: text.replace("format = 1", "format = 2"),
        lambda text: text.replace("C2.N_Rk_s", "C9.N_Rk_s"),
    ],
)
def test_a_broken_file_stops_only_its_own_designs(cli, stocked, spoil):
    (stocked / FAZ_FILE).write_text(spoil((stocked / FAZ_FILE).read_text("utf-8")), "utf-8")
    stopped = cli("check", HANGER, *WITH_FAZ)
    assert (stopped.status, FAZ_FILE in stopped.err) == (2, True)
    assert (cli("check", HANGER).status, cli("schema").status) == (0, 0)
    found = json.loads(cli("select", HANGER, "--product", "*/w-faz-*", "--json").out)
    assert FAZ in found["skipped"] and FAZ_FILE in found["warnings"][0] and found["candidates"]
    assert FAZ_FILE in cli("products", "wuerth/w-faz*").err
    assert "BROKEN" in cli("library").out


def test_two_files_for_one_family_are_both_named(cli, stocked):
    shutil.copy(stocked / BOLT_FILE, stocked / "conflicted copy.toml")
    run = cli("check", HANGER)
    assert run.status == 2 and BOLT_FILE in run.err and "conflicted copy" in run.err


def test_a_library_that_cannot_be_known_is_told_of(cli, stocked, tmp_path, monkeypatch):
    (stocked / "Scrap.toml").write_text("= =")
    assert "Scrap.toml" in " ".join(result_of(cli, HANGER)["warnings"])
    monkeypatch.setenv("ANCHORCALC_LIBRARY", str(away := tmp_path / "away"))
    assert str(away) in " ".join(result_of(cli, HANGER, *WITH_FAZ)["warnings"])
    assert "is not there" in cli("library", "add", SEISMIC).err and not away.exists()


def test_a_packed_design_needs_no_library(cli, stocked, extend):
    ours = result_of(cli, HANGER)
    assert cli("library", "pack", HANGER, "sent.toml").status == 0
    assert (
        extend(BOLT, "Size M12\nNRk,p,cr [kN] 9", "--answer", "replace.N_Rk_p_cr=table").status == 0
    )
    beside_another = result_of(cli, "sent.toml")
    assert beside_another["utilisation"] == ours["utilisation"]
    assert "library differs" in beside_another["warnings"][0]
    shutil.rmtree(stocked)
    assert result_of(cli, "sent.toml") == ours
    assert BOLT in cli("select", "sent.toml", "--set", "anchor.size=M16").out


def test_the_checkers_library_adds_nothing_to_a_packed_design(cli, library, tmp_path):
    (tmp_path / "faz.toml").write_text(PIPE.read_text("utf-8").replace("hilti/hst3", FAZ), "utf-8")
    cli("library", "pack", "faz.toml", "sent.toml")
    shutil.copytree(STORED, library)
    assert result_of(cli, "faz.toml")["library"] and "library" not in result_of(cli, "sent.toml")


def test_a_design_is_packed_with_all_its_files(cli, stocked, tmp_path):
    (job := tmp_path / "job" / "fixings").mkdir(parents=True)
    shutil.copy(HANGER, job.parent / "base.toml")
    (job.parent / "loads.csv").write_text("name,N\nCrane,12\n")
    (job / "a.toml").write_text(
        'extends = "../base.toml"\n[[load_tables]]\nfile = "../loads.csv"\n'
    )
    assert ".zip" in cli("library", "pack", job / "a.toml", "sent.toml").err
    assert cli("library", "pack", job / "a.toml", "sent.zip").status == 0
    for folder in stocked, job.parent:
        shutil.rmtree(folder)
    with zipfile.ZipFile("sent.zip") as archive:
        archive.extractall("checker")
    assert result_of(cli, "checker/design.toml")["utilisation"] == pytest.approx(12 / 13.2)


def test_a_family_is_exported_as_a_plugin(cli, stocked, tmp_path):
    assert cli("library", "export", FAZ, "office-faz").status == 2
    assert cli("library", "export", BOLT, "office-bolt").status == 0
    source = tmp_path / "office-bolt" / "src" / "office_bolt" / "__init__.py"
    spec = importlib.util.spec_from_file_location("office_bolt", source)
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    plugins = [*anchorcalc.load_registry().plugins, anchorcalc.Plugin("office-bolt", module)]
    alone = anchorcalc.Registry(plugins)
    assert_conforms("office-bolt", registry=alone)
    result = anchorcalc.check(HANGER, registry=alone)
    assert (result.utilisation, result.library) == (pytest.approx(10 / 13.2), None)
    beside = anchorcalc.check(HANGER, registry=anchorcalc.Registry(plugins, lambda: stocked))
    assert "in place of the installed family" in beside.warnings[0]


def test_installed_values_follow_a_replaced_one(extend):
    """The HST3 M12 has 45.1 kN in C2 as it has statically, and 25 kN for splitting and pull-out."""
    rows = "Size M12\nhef [mm] 70\nNRk,s [kN] 21\nNRk,p,ucr [kN] 20"
    answers = "--answer", "replace.N_Rk_s=table", "--answer", "replace.N_Rk_p_ucr=table"
    assert extend("hilti/hst3", rows, *answers, "--answer", "audit=as-printed").status == 0
    shaken = next(x for x in anchorcalc.check(PIPE).loads if x.situation == "seismic-C2")
    assert shaken.check("tension.steel").resistance == pytest.approx(21 / 1.4)
    at_edge = {"concrete.edges": {"left": 80}, "concrete.cracked": False, "plate.size": [220, 220]}
    result = anchorcalc.check(PIPE, changes=at_edge)
    assert result.loads[0].check("tension.splitting").values["N_Rk_sp_maker"] == pytest.approx(20)


def test_a_result_repeats_the_footnotes_of_the_values_that_it_uses(cli, extend):
    rows = "Size M12\nNRk,p,C2 [kN] 9 1)\n1) Only with the filling disc"
    assert extend(FAZ, rows).status == 0
    for design, is_used in (PIPE, True), (HANGER, False):
        warnings = " ".join(result_of(cli, design, *WITH_FAZ)["warnings"])
        assert ("Only with the filling disc”: C2.N_Rk_p" in warnings) is is_used


def test_steel_alone_shows_no_seismic_assessment(extend):
    rows = "Size M10 M12\nhef [mm] 70 80\nVRk,s,C2 [kN] 12 20\nNRk,p,C2 [kN] - 9"
    assert extend("hilti/hsl-3-g", rows).status == 0
    loads = [{"situation": "seismic-C2", "Vx": 1}]
    for size, h_ef, verdict in ("M10", 70, "incomplete"), ("M12", 80, "pass"):
        changes = {"anchor.product": "hilti/hsl-3-g", "anchor.size": size, "anchor.h_ef": h_ef}
        changes |= {"loads": loads}
        changes |= {"seismic": {"option": "a2", "category": "C2"}}
        assert anchorcalc.check(HANGER, changes=changes).verdict == verdict


def test_the_values_of_bars_are_not_taken_for_those_of_threads(extend, library):
    run = extend("hilti/hit-hy-170-rod", "Rebar Ø10 Ø12\nτRk,C1 [N/mm²] 4 4")
    assert (run.status, "threads" in run.out, library.exists()) == (2, True, False)
