"""`anchorcalc serve FOLDER` keeps to its folder, and loses nothing in it."""

import io
import shutil
import zipfile

import pytest
import tomli_w

import anchorcalc
from designs import EXAMPLES, example

CANOPY = "fixings/canopy.toml"


def placed(project, name=CANOPY, **keys):
    return project.ask("read", file=name)["design"] | {"$file": name} | keys


def refusal(answer):
    return " ".join(fault["full"] for fault in answer["faults"])


@pytest.fixture
def outside(project):
    (file := project.folder.parent / "outside.toml").write_text('title = "Secret"\n')
    (project.folder / "link.toml").symlink_to(file)
    (project.folder / "door").symlink_to(file.parent)
    yield file
    assert file.read_text() == 'title = "Secret"\n'
    assert {path.name for path in file.parent.iterdir()} == {"project", file.name}


@pytest.mark.parametrize("name", ["../outside.toml", "link.toml", "door/outside.toml", "whole"])
def test_nothing_outside_the_folder_is_read_or_written(project, outside, name):
    name = str(outside) if name == "whole" else name
    (project.folder / "annex.toml").write_text(f'format = 1\ntitle = "A"\nextends = "{name}"')
    (project.folder / "family.toml").write_text(f'include = ["{name}"]\n[documents]')
    (project.folder / "parent.toml").write_text(f'extends = "{name}"')
    design = dict(anchorcalc.Document.of(project.folder / CANOPY).data)
    naming = [
        *({"extends": file} for file in (name, "parent.toml")),
        *({"annex": file} for file in (name, "annex.toml")),
        *({"anchor": {"product": file}} for file in (name, "family.toml")),
        {"load_tables": [{"file": name}]},
        {"project": {"logo": name}},
    ]
    for keys in naming:
        assert "outside the project" in refusal(project.ask("check", design=design | keys))
    answers = [
        project.ask("read", file=name),
        project.ask("table", file="", table=name),
        project.ask("write", design=design | {"$file": name}, file=name, overwrite=True),
        project.ask("copy", file=CANOPY, to=name.replace("outside", "new")),
        project.ask("copy", file=name, to="new.toml"),
        project.ask("rename", file=name, to="new.toml"),
    ]
    assert all(answer["faults"] and "Secret" not in str(answer) for answer in answers)
    assert project.ask("stamps", files=[name])["stamps"] == {name: None}
    assert name not in str(project.ask("fixings"))


@pytest.mark.parametrize(
    "name", ["a.csv", ".git/a.toml", "a?.toml", "project.toml", "a\0.toml", "x" * 300 + ".toml"]
)
def test_a_bad_name_is_refused_and_nothing_changes(project, name):
    before = {file: file.is_file() and file.read_bytes() for file in project.folder.rglob("*")}
    assert project.ask("rename", file=CANOPY, to=name)["faults"]
    assert {f: f.is_file() and f.read_bytes() for f in project.folder.rglob("*")} == before


def test_a_file_that_others_extend_is_not_renamed(project):
    answer = project.ask("rename", file="project.toml", to="shared.toml")
    assert f"is extended by {CANOPY}" in refusal(answer)


def test_a_copy_in_another_folder_names_the_same_files(project):
    shutil.copytree(EXAMPLES / "column-base", project.folder / "bases")
    shutil.copytree(EXAMPLES / "annexes", project.folder / "annexes")
    file = project.folder / "bases/base.toml"
    keys = 'extends = "../project.toml"\nannex = "../annexes/dk-relaxed.toml"\n'
    file.write_text(keys + file.read_text("utf-8"), "utf-8")
    project.ask("copy", file="bases/base.toml", to="new/deep/base.toml")
    copy = project.folder / "new/deep/base.toml"
    assert "# One base detail" in copy.read_text("utf-8")
    assert anchorcalc.check(copy).utilisation == anchorcalc.check(file).utilisation

    heir = {"extends": "bases/base.toml"}
    whole = project.ask("whole", design=heir)
    assert whole["design"]["load_tables"][0]["file"] == "bases/reactions.csv"
    assert whole["inherited"]["concrete.cracked"] == "project.toml"
    with zipfile.ZipFile(io.BytesIO(project.ask("pack", design=heir))) as archive:
        assert "files/bases/reactions.csv" in archive.namelist()


def test_a_save_never_undoes_a_change_on_disk(project):
    file, text = project.folder / CANOPY, project.ask("read", file=CANOPY)["text"]
    design = placed(project, name=CANOPY) | {"name": "Mine"}
    file.write_text(theirs := text + "# Theirs\n", "utf-8")
    assert project.ask("write", design=design, file=CANOPY, text=text)["changed"]
    assert file.read_text("utf-8") == theirs


def test_what_is_inherited_in_other_units_is_shown_in_the_designs(project):
    (project.folder / "si.toml").write_text('units = "SI"\n[concrete]\nthickness = 254')
    design = {"extends": "si.toml", "units": "US", "anchor": {"h_ef": "2-3/4"}}
    whole = project.ask("whole", design=design)["design"]
    assert (whole["concrete"], whole["anchor"]) == ({"thickness": 10}, {"h_ef": "2-3/4"})


def test_a_table_that_names_no_units_keeps_its_loads_in_other_units(project):
    (project.folder / "loads.csv").write_text("name,N\nA,5\n")
    bare = {key: part for key, part in example("bracket").items() if key != "loads"}
    in_kN, in_kips = (anchorcalc.check(bare | {"loads": [{"N": N}]}) for N in (5, 5 * 4.448222))

    def gives(design, result):
        shown = project.ask("check", design=design)["utilisation"]
        return shown == anchorcalc.format_utilisation(result.utilisation)

    tables = {"load_tables": [{"file": "loads.csv"}]}
    in_US = project.ask("convert", design=bare | tables, units="US")["design"]
    assert gives(in_US, in_kN)
    assert project.ask("convert", design=in_US, units="SI")["design"] == bare | tables
    assert gives(project.ask("convert", design=in_US | tables, units="SI")["design"], in_kips)

    (project.folder / "us.toml").write_text(tomli_w.dumps(in_US | tables))
    heir = {"extends": "us.toml", "units": "SI"}
    assert gives(project.ask("whole", design=heir)["design"], in_kips)
    with zipfile.ZipFile(io.BytesIO(project.ask("pack", design=heir))) as archive:
        assert b'system = "US"' in archive.read(archive.namelist()[0])


def test_a_pin_is_converted_from_the_designs_units_whatever_it_inherits(project):
    (project.folder / "si.toml").write_text('units = "SI"\n[anchor]\nh_ef = 70')
    design, rival = {"extends": "si.toml", "units": "US"}, {"anchor": {"h_ef": 5}}
    converted = project.ask("convert", design=design, rival=rival, units="SI")
    assert converted["rival"] == {"anchor": {"h_ef": 127}}


def test_each_file_is_listed_as_what_it_is(project):
    (project.folder / "titled.toml").write_text(f'extends = "{CANOPY}"\ntitle = "B2"\n[layout]')
    tests = (EXAMPLES / "site-test.toml").read_text("utf-8")
    (project.folder / "tests.toml").write_text(tests + "N_Ed = 50\n", "utf-8")
    (project.folder / "lighter.toml").write_text('extends = "tests.toml"\nN_Ed = 5')
    mortar = project.folder / "mortar.toml"
    shutil.copy(
        EXAMPLES.parent / "catalogs/anchorcalc_catalogs/wuerth/wit_pe_510_mortar.toml", mortar
    )
    files = project.ask("fixings")
    assert {"titled.toml", "tests.toml", "lighter.toml"} < set(files["fixings"])
    assert (files["shared"], files["data"]) == (["project.toml"], ["mortar.toml"])


def test_a_change_in_the_library_outdates_every_result(start_server, library, tmp_path):
    server = start_server(folder=shutil.copytree(EXAMPLES / "project", tmp_path / "served"))
    listed = server.ask("verdicts", files=[CANOPY])["rows"][CANOPY]["read"]
    shown = server.ask("check", design=placed(server))["read"]

    def hold():
        return [server.ask("stamps", files=[*read])["stamps"] == read for read in (listed, shown)]

    assert hold() == [True, True]
    library.mkdir(parents=True, exist_ok=True)
    (library / "own.toml").write_text('extends = "wuerth/w-faz-a4"')
    assert hold() == [False, False]


def test_a_broken_file_is_listed_with_its_fault(project):
    (project.folder / "broken.toml").write_text("N = ")
    shutil.copy(EXAMPLES / "site-test.toml", project.folder)
    shutil.copy(EXAMPLES / "annexes/dk-relaxed.toml", project.folder)
    files = project.ask("fixings")
    assert (files["shared"], files["data"]) == (["project.toml"], ["dk-relaxed.toml"])
    assert {"broken.toml", "site-test.toml"} < set(files["fixings"])
    for name, verdict in ("broken.toml", "refused"), ("site-test.toml", "no-load-checked"):
        assert project.ask("verdicts", files=[name])["rows"][name]["verdict"] == verdict


def test_without_a_folder_no_file_is_within_reach(server):
    assert server.request("POST", "/api/read", '{"file": "pyproject.toml"}').status == 404
