"""A user's own annex file."""

import pytest
from pytest import approx

import anchorcalc
from anchorcalc import InputError
from designs import EXAMPLES, MECHANICAL, design, first_load

HEAD = 'format = 1\ntitle = "Mine"\nextends = "DK"\n'


def entry(table, key, value):
    return f'[values.{table}]\n{key} = {{ value = {value}, source = "Office rule" }}\n'


@pytest.fixture
def write(tmp_path):
    def write(text, name="mine.toml"):
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return write


def test_the_example():
    result = anchorcalc.check(EXAMPLES / "annex.toml")
    load = result.loads[0]
    # The manual's example has 61.0 kN with γ_c = 1.5.
    assert load.check("tension.cone").resistance == approx(61.0 * 1.5 / 1.595, abs=0.05)
    assert load.check("shear.steel").values["gamma_Ms_V"] == 1.35
    assert result.job.annex.lineage == ("dk-relaxed.toml", "DK", "recommended")
    assert any("by the user" in text and "gamma_c" in text for text in result.warnings)


def test_the_example_holds_in_an_earthquake_too():
    data = anchorcalc.prepare(EXAMPLES / "annex.toml").annex.data
    found = [data[f"seismic.rebar_gamma_{part}"].content for part in ("c", "ct", "s")]
    assert found == approx([1.1 * 1.45, 1.1 * 1.7, 1.1 * 1.2])


@pytest.mark.parametrize(
    "steel",
    [
        {"N_Rd_s": 20, "N_Rk_s": "unknown"},
        {"N_Rk_s": 36, "gamma_Ms_N": 1.8, "f_uk": "unknown"},
        {"N_Rk_s": 36, "gamma_Ms_N": 1.8, "f_uk": 800, "f_yk": 640},
    ],
)
def test_a_higher_factor_on_steel_in_tension_reaches_what_is_assessed(write, steel):
    """Each resists 20 kN with the recommended 1.2 · f_uk/f_yk."""
    annex = write(HEAD + entry("persistent", "k_Ms_N", 1.32))
    load = first_load(design(MECHANICAL | steel, annex=str(annex)), N=1)
    assert load.check("tension.steel").resistance == approx(20 / 1.1)


@pytest.mark.parametrize(
    ("text", "key", "message"),
    [
        (entry("persistent", "gama_c", 1.6), "values.persistent.gama_c", 'mean "gamma_c"'),
        (entry("persistant", "gamma_c", 1.6), "values.persistant.gamma_c", 'mean "persistent"'),
        (entry("persistent", "gamma_c", '"1.6"'), "values.persistent.gamma_c.value", "no quotes"),
        (entry("persistent", "gamma_c", "nan"), "values.persistent.gamma_c.value", "finite"),
        (entry("persistent", "gamma_c", "true"), "values.persistent.gamma_c.value", "a number"),
        (entry("persistent", "gamma_c", 15), "values.persistent.gamma_c.value", "Give 1 to 2.5"),
        (entry("persistent", "gamma_c", 0.67), "values.persistent.gamma_c.value", "too small"),
        (entry("psi.wind", "psi_0", 6), "values.psi.wind.psi_0.value", "Give 0 to 1"),
        (entry("seismic_category", "rule", 3), "values.seismic_category.rule.value", "not text"),
        (entry("combination", "expression", '"x"'), "values.combination.expression.value", "6.10"),
        (entry("psi", "wind", 0.6), "values.psi.wind", "psi_0, psi_1"),
        ("[values.persistent]\ngamma_c = 1.6", "values.persistent.gamma_c", "value = ..."),
        ("[values.persistent]\ngamma_c = {}", "values.persistent.gamma_c.source", "missing"),
        ("[values.fire]\ngamma_c.value = 1.6", "values.fire.gamma_c.source", "missing"),
        ('[values.seismic]\nvalue = "fire"\nsource = "x"', "values.seismic.value", "accidental"),
        (entry("fire", "gamma_c", 1).replace("values", "value"), "value", 'mean "values"'),
        ('[[keeps]]\nnames = ["fier.*"]\nsource = "x"', "keeps[1].names", 'mean "fire"'),
        ("[[declares]]\nkeys.k = [1]", "declares[1].keys.k", "[low, high]"),
        ('[[declares]]\nkeys."fire.gamma_c" = [0, 9]', "declares[1].keys.fire.gamma_c", "already"),
        (
            '[values]\n"fire.gamma_c" = { value = 1, source = "x" }\n'
            + entry("fire", "gamma_c", 2),
            "values.fire.gamma_c",
            "twice",
        ),
    ],
)
def test_a_fault_is_refused_with_file_key_and_mend(write, text, key, message):
    path = write(HEAD + text)
    with pytest.raises(InputError) as refusal:
        anchorcalc.check(design(annex=str(path)))
    fault = refusal.value.faults[0]
    assert (fault.file, fault.key) == (str(path), key)
    assert message in str(fault)


@pytest.mark.parametrize(
    ("extends", "message"),
    [
        ("", r"mine.toml: extends: is missing"),
        ('extends = "XX"', r"mine.toml: extends.*is not known.*DK"),
        ('extends = "gone.toml"', r"gone.toml: cannot be read"),
        ('extends = "mine.toml"', r"mine.toml: extends.*circle"),
        ('extends = "other.toml"', r"other.toml: extends.*circle"),
    ],
)
def test_it_must_extend_an_annex(write, extends, message):
    write(HEAD.replace("DK", "mine.toml"), "other.toml")
    path = write(f'format = 1\ntitle = "Mine"\n{extends}')
    with pytest.raises(InputError, match=message):
        anchorcalc.check(design(annex=str(path)))


def test_the_command_refuses_it_as_input(write, cli):
    path = write(HEAD + entry("persistent", "gama_c", 1.6))
    done = cli("check", EXAMPLES / "bracket.toml", "--annex", path)
    assert done.status == 2
    assert "gama_c" in done.err


def test_the_nearest_file_wins(write):
    write(HEAD + entry("persistent", "gamma_c", 1.6) + entry("fire", "gamma_c", 1.1), "office.toml")
    path = write(HEAD.replace("DK", "office.toml") + entry("persistent", "gamma_c", 1.7))
    data = anchorcalc.load_registry().annex(path).data
    names = ["persistent.gamma_c", "fire.gamma_c", "accidental.gamma_c"]
    assert [data[name].content for name in names] == [1.7, 1.1, 1.0]


def test_a_table_that_follows_another_drops_its_inherited_entries(write):
    follows = '[values.seismic]\nvalue = "persistent"\nsource = "Office rule"'
    path = write(HEAD.replace("DK", "FR") + follows)
    assert "seismic.gamma_c" not in anchorcalc.load_registry().annex(path).data


def test_what_is_unknown_stays_so_in_a_file_that_extends_it(write):
    warnings = anchorcalc.check(design(annex=str(write(HEAD.replace("DK", "IT"))))).warnings
    assert any(text.startswith("Not known for annex IT") for text in warnings)
