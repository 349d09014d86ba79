import gc
import json
import math

import numpy as np
import pytest
import tomli
import tomli_w
from pytest import approx

import anchorcalc
from anchorcalc import Document, Family, InputError
from anchorcalc_plugins.tools.selection import select
from designs import BONDED, EXAMPLES, ROOT, example, plugin, registry_with

ROD = "wuerth/wit-uh-300-rod"
BONDED_FILE = EXAMPLES / "bonded.toml"


def wanting(**anchor):
    return {**example("bonded"), "anchor": anchor}


def test_the_anchor_table_narrows_the_search_however_it_is_spelt():
    found = select(wanting(size="m12", steel=8.8, h_ef=100)).candidates
    assert len({one.anchor["product"] for one in found}) > 3
    assert {(a["size"], a["steel"], a["h_ef"]) for a in (c.anchor for c in found)} == {
        ("M12", "8.8", 100)
    }


def test_the_volume_is_that_of_the_hole():
    (one,) = select(BONDED_FILE).candidates
    assert one.volume == approx(math.pi / 4 * 14**2 * 110 / 1000)  # M12 has a hole of 14 mm


def test_changes_apply_to_a_document_that_may_name_no_file():
    document = Document({k: v for k, v in example("bonded").items() if k != "anchor"}, folder=None)
    one = select(document, products=["hst3"]).candidates[0]
    assert anchorcalc.check(document, changes=one.changes).utilisation == one.utilisation
    with pytest.raises(InputError, match="not allowed here"):
        select(document, changes={"anchor.product": "other.toml"})


def test_without_a_temperature_the_hottest_range_is_taken_and_named():
    selection = select(wanting(product=ROD, size="M10", steel="5.8"))
    assert selection.candidates[0].anchor["installation"]["temperature"] == [100, 160]
    assert "hottest range" in selection.warnings[0]


@pytest.mark.parametrize(
    ("installation", "passes"),
    [
        ({"temperature": [24, 40]}, True),
        ({"temperature": [72, 120]}, False),
        ({"life": 100}, False),
    ],
)
def test_an_installation_binds_mechanical_anchors_unless_it_is_ordinary(installation, passes):
    selection = select(wanting(product="hilti/hst3", installation=installation))
    assert (bool(selection.candidates), bool(selection.incomplete)) == (passes, not passes)


def test_corrosion_is_checked_or_said_to_be_unchecked():
    design = wanting(product="wuerth/w-bs")
    assert any("Corrosion" in line for line in select(design).not_checked)
    selection = select({**design, "environment": "chloride"})
    assert {one.anchor["steel"] for one in selection.candidates} == {"HCR"}
    assert not any("Corrosion" in line for line in selection.not_checked)


def test_a_makers_method_skips_the_other_makers():
    design = {**wanting(), "method": "wuerth"}
    selection = select(design, products=["hilti/hst3", "w-faz-*"])
    assert {one.method for one in selection.candidates} == {"wuerth"}
    assert "is for products by Würth" in selection.skipped["hilti/hst3"]


def test_a_third_partys_family_is_searched(tmp_path):
    source = ROOT / "catalogs" / "anchorcalc_catalogs" / "hilti" / "hst3.toml"
    file = tmp_path / "own.toml"
    file.write_text(source.read_text("utf-8").replace('"hilti/hst3"', '"acme/bolt"'), "utf-8")
    registry = registry_with(plugin(families=[Family(id="acme/bolt", file=file)]))
    found = select(wanting(size="M12", h_ef=70), registry=registry).candidates
    assert "acme/bolt" in {one.anchor["product"] for one in found}
    by_path = select(wanting(product=str(file))).candidates[0]
    assert anchorcalc.check(wanting(), changes=by_path.changes).verdict == "pass"


@pytest.mark.parametrize("sort", ["depth", "diameter", "utilisation"])
def test_sorting(sort):
    found = select(wanting(), products=["w-bs", "hst3"], sort=sort, best=4).candidates
    assert len(found) > 4
    assert [getattr(one, sort) for one in found] == sorted(getattr(one, sort) for one in found)


def test_progress_can_end_the_search():
    def stop():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        select(BONDED_FILE, progress=stop)


@pytest.mark.parametrize(
    ("design", "options", "message"),
    [
        (wanting(size="M99", product=ROD), {}, "no anchor that was searched has"),
        (wanting(sise="M12"), {}, 'Did you mean "size"'),
        (wanting(product="wuerth/w-fazz"), {}, "anchor.product"),
        (wanting(), {"products": ["nobody*"]}, "matches no product"),
        (wanting(product=ROD), {"sort": "price"}, "sort"),
        (wanting(h_ef=100, values=BONDED), {}, "hold for one anchor only"),
        (wanting(product=ROD, installation={"temperature": [40, 24]}), {}, "higher one first"),
        ({**wanting(product=ROD), "loads": []}, {}, "there are no loads"),
        ({**wanting(product=ROD), "method": "ramset"}, {}, "is for products by Ramset"),
        ({**wanting(product=ROD), "plate": {}, "loads": [{"Mx": 9}]}, {}, "plate.size"),
        ({**wanting(), "anchor": "M12"}, {}, "is not a table"),
        (example("rebar"), {}, "has no anchor to select"),
    ],
)
def test_bad_input(design, options, message):
    with pytest.raises(InputError, match=message):
        select(design, **options)


def test_the_command_lists_and_pastes(cli, tmp_path):
    flags = "--any", "--product", "hilti"
    shown = cli("select", BONDED_FILE, *flags)
    assert shown.status == 0
    assert all(words in shown.out for words in ("hilti/hst3", "interaction", "Corrosion"))
    second = json.loads(cli("select", BONDED_FILE, *flags, "--json").out)["candidates"][1]
    file = tmp_path / "pasted.toml"
    pasted = cli("select", BONDED_FILE, *flags, "--paste", 2).out
    file.write_text(tomli_w.dumps(example("bonded", anchor=None)) + pasted, "utf-8")
    assert tomli.loads(pasted)["anchor"] == second["anchor"]
    assert json.loads(cli("check", file, "--json").out)["utilisation"] == second["utilisation"]
    assert cli("select", BONDED_FILE, "--paste", 9).status == 2


def test_if_nothing_passes_the_command_says_why(cli):
    shown = cli("select", EXAMPLES / "balustrade.toml")
    assert shown.status == 1
    assert "tension.cone" in shown.out.partition("Nearest misses")[2]


def test_the_load_flags_and_a_table_that_the_design_names(cli):
    arguments = EXAMPLES / "column-base" / "base.toml", "--node", "C3", "--json"
    (one,) = json.loads(cli("select", *arguments, "--set", "anchor.h_ef=").out)["candidates"]
    at = [
        cli("check", *arguments, "--set", f"anchor.h_ef={one['anchor']['h_ef'] - less}")
        for less in (0, 5)
    ]
    assert one["governing"]["node"] == "C3"
    assert json.loads(at[0].out)["utilisation"] == one["utilisation"]
    assert at[1].status != 0


def test_actions_are_combined():
    design = example("actions")
    one = select(design, any_anchor=True, products=["hst3"]).candidates[0]
    assert anchorcalc.check(design, changes=one.changes).utilisation == one.utilisation


def test_an_inherited_key_that_pasting_would_leave_is_pointed_out(tmp_path):
    (tmp_path / "child.toml").write_text(f'extends = "{BONDED_FILE.as_posix()}"', "utf-8")
    selection = select(tmp_path / "child.toml", any_anchor=True, products=["hst3"])
    assert any("remove anchor.steel from" in line for line in selection.warnings)


def test_with_nothing_passing_the_answer_is_last_and_unburied(cli):
    run = cli("select", EXAMPLES / "balustrade.toml")
    assert "No anchor passes" in run.out.split("\n\n")[-1]
    assert "Warnings" not in run.out and "Not checked" not in run.out
    assert all(line == line.rstrip() for line in run.out.splitlines())


def test_no_arrays_wait_for_the_garbage_collector():
    """It counts objects and not bytes, so those of a large table would pile up."""
    gc.collect()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        assert select(example("bonded")).candidates
        gc.collect()
        held = [one for one in gc.get_referents(*gc.garbage) if isinstance(one, np.ndarray)]
    finally:
        gc.set_debug(0)
        gc.garbage.clear()
    assert not held


def test_many_cases_are_tried_in_slices_with_the_same_answer(monkeypatch):
    loads = {"N": [5, 40, 8, 3, 12, 1, 9], "Vx": [1, 0, 2, 3, 4, 0, 25]}
    at_once = select(example("bonded"), loads=loads, any_anchor=True, products=["hilti"])
    monkeypatch.setattr("anchorcalc_plugins.tools.selection.search._MOST_ROWS", 3)
    assert at_once.candidates
    assert select(example("bonded"), loads=loads, any_anchor=True, products=["hilti"]) == at_once


def test_the_terminal_says_which_seismic_forces_it_took(cli):
    file = EXAMPLES / "pipe-support.toml"
    (line,) = (one for one in cli("check", file).out.splitlines() if "Seismic forces: F_a" in one)
    assert line in cli("select", file).out
