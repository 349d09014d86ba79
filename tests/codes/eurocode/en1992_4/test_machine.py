"""The machine's foot and the duct's hanger, through the tools and the reports."""

import pytest
from pytest import approx

import anchorcalc
from anchorcalc_plugins.tools.selection import select
from anchorcalc_plugins.tools.suggestions import advise
from designs import EXAMPLES, example


def test_the_machine_by_hand():
    """A range of 12/4 kN against 0.7·8/1.35; 3.5 kN at the assessment's 0.19 mm/kN."""
    result = anchorcalc.check(example("machine"))
    assert (result.verdict, result.utilisation) == ("pass", approx(3 / (0.7 * 8 / 1.35)))
    assert result.loads[2].check("displacement").action == approx(3.5 * 0.19)
    assert not {"Fatigue.", "Displacements in service."} & set(result.not_checked)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("machine", ["range between this state", "Displacement", "Annex A", "Unconfirmed"]),
        ("suspended-duct", ["Load on one fixing point", "Unconfirmed"]),
    ],
)
def test_reports(name, words, tmp_path):
    result = anchorcalc.check(example(name))
    for ending in "pdf", "xlsx", "csv", "html":
        result.report(file := tmp_path / f"report.{ending}")
    assert [word for word in words if word not in file.read_text("utf-8")] == []


def test_the_load_factor_scales_both_states_and_the_loads_that_cover_them():
    """From 2 to 24 kN the steel is at 5.5/4.148, so 0.754 times the loads pass."""
    fixing = example("machine", service=None, member=None)
    fixing["loads"] = [{"N": 36}, {"situation": "fatigue", "N": 24, "lower": {"N": 2}}]
    assert advise(fixing).load_factor == approx(4.148 / 5.5, abs=0.002)


def test_select_finds_short_anchors_only_for_a_redundant_system():
    def least_depth(**changes):
        found = select(example("suspended-duct", anchor=None, **changes)).candidates
        return min(one.anchor["h_ef"] for one in found)

    assert least_depth() < 40 <= least_depth(redundant=None)


@pytest.mark.parametrize(("command", "count"), [("check", 1), ("compare", 2)])
def test_in_fatigue_alone_each_approval_stands_under_its_heading(cli, tmp_path, command, count):
    head, _, running, _ = (EXAMPLES / "machine.toml").read_text("utf-8").split("[[loads]]")
    files = [tmp_path / f"{i}.toml" for i in range(count)]
    for file in files:
        file.write_text(f"{head}[[loads]]{running}", "utf-8")
    lines = cli(command, *files).out.splitlines()
    rows = [line.split("  ")[0].strip() for line in lines]
    found = [row for row in rows if row in ("fatigue", "any load", "approval")]
    assert found == ["fatigue", "approval", "any load", "approval"]
