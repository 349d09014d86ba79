"""The template of `anchorcalc new`, which is all the manual that a wheel brings."""

import re

import pytest

import anchorcalc
from designs import EXAMPLES, MECHANICAL, ROOT


@pytest.fixture
def template(cli, tmp_path):
    cli("new", tmp_path / "new.toml")
    return (tmp_path / "new.toml").read_text("utf-8")


def uncommented(text, opening):
    """The block that starts with these words, without its first line and its marks."""
    block = next(block for block in text.split("\n\n") if block.startswith(f"# {opening}"))
    return "\n" + re.sub(r"(?m)^# ", "", block.partition("\n")[2]) + "\n"


def checked(text, folder):
    (file := folder / "mine.toml").write_text(text, "utf-8")
    return anchorcalc.check(file)


@pytest.mark.parametrize(
    ("opening", "cases"),
    [
        ("Loads from", 721),
        ("An earthquake", 1 + 2 * (8 + 1)),  # up and down, in eight directions and the worst
        ("For loads in fire", 1),
        ("Where", 1),
        ("The title", 1),
    ],
)
def test_each_option_works_once_uncommented(template, tmp_path, opening, cases):
    (tmp_path / "reactions.csv").write_bytes((EXAMPLES / "column-base/reactions.csv").read_bytes())
    (tmp_path / "logo.png").write_bytes((ROOT / "docs/images/report.png").read_bytes())
    assert len(checked(template + uncommented(template, opening), tmp_path).verdicts) == cases


def test_its_actions_are_combined(template, tmp_path):
    result = checked(template + uncommented(template, "Characteristic"), tmp_path)
    assert pytest.approx(1.35 * 5) in list(result.job.loads["N"])


def test_the_values_that_it_asks_for_are_enough(template, tmp_path):
    numbers = {"N_Rk_s": 40, "gamma_Ms_N": 1.5, "V_Rk_s": 30, "gamma_Ms_V": 1.25, **MECHANICAL}
    typed = uncommented(template, "Any other maker")
    typed = re.sub(r"(\w+) = \?", lambda key: f"{key[1]} = {numbers[key[1]]!r}", typed)
    rest = re.sub(r"(?ms)^\[anchor\].*?\n\n", "", template, count=1)
    assert checked(rest + typed, tmp_path).verdict == "pass"


def test_it_passes_with_both_models(template, tmp_path):
    result = checked(template, tmp_path)
    assert (result.verdict, [*result.by_model]) == ("pass", ["rigid", "flexible"])


@pytest.mark.parametrize("key", ["weld", "turn", "ribs", "model"])
def test_each_option_of_the_steelwork_passes(template, tmp_path, key):
    changed, count = re.subn(rf"(?m)^# ({key} =)", r"\1", template)
    assert (count, checked(changed, tmp_path).verdict) == (1, "pass")


def test_a_profile_by_its_shape(template, tmp_path):
    rest = re.sub(r"(?ms)^\[profile\].*?\n\n", "", template, count=1)
    assert checked(rest + uncommented(template, "Any other profile"), tmp_path).verdict == "pass"


def test_an_angle_as_the_plate(template, tmp_path):
    angle = {"plate.size": [250, 100], "plate.thickness": 10, "profile.section": "L 100x100x10"}
    (file := tmp_path / "mine.toml").write_text(template.replace("# leg =", "leg ="), "utf-8")
    job = anchorcalc.prepare(file, changes=angle | {"layout.grid": [2, 1]})
    assert job.subject.design.profile.leg == "top"


def test_its_bars_take_the_shear_from_the_edge(template, tmp_path):
    result = checked(template + uncommented(template, "Cast-in bars"), tmp_path)
    statuses = {check.id: check.status for _, check in result.envelope}
    assert statuses["reinforcement.shear"] == "pass"


def test_the_values_that_it_asks_for_are_enough_in_fatigue(template, tmp_path):
    numbers = {"cycles": 5e6, "N_Rk_s": 8, "N_Rk_p": 12, "psi_F_N": 0.7, "eta_N": 0.4}  # made up
    typed = uncommented(template, "For loads in fatigue")
    typed = re.sub(r"(\w+) = \?", lambda key: f"{key[1]} = {numbers[key[1]]}", typed)
    loads = '[[loads]]\nN = 6\n[[loads]]\nN = 4\nlower = { N = 2 }\nsituation = "fatigue"\n'
    assert checked(template + loads + typed, tmp_path).verdict == "pass"
