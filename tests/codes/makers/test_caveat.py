"""Where the standard fails what a maker's method passes, every verdict says so."""

import json
from types import SimpleNamespace

import numpy as np
import pytest
import tomli_w

import anchorcalc
from anchorcalc_plugins.codes.makers.simplified import comparison
from designs import EXAMPLES, example, grid

#: Steel governs. The manual takes 24 kN for each anchor, and the standard 0.8 of that: 22 / 19.2.
SAID = "EN 1992-4 fails this design, at utilisation 1.146: shear.steel."


def pair(Vx):
    concrete, loads = {"edges": None}, [{"Vx": Vx}]
    changes = {"layout": grid(2, 1, 300), "plate": {"size": [400, 100]}, "profile": None}
    return example("bracket", method="wuerth", concrete=concrete, loads=loads, **changes)


@pytest.fixture
def file(tmp_path):
    (file := tmp_path / "pair.toml").write_text(tomli_w.dumps(pair(44)), "utf-8")
    return file


def words(text):
    return " ".join(text.split())


def test_json(cli, file):
    shown = cli("check", file, "--json")
    result = json.loads(shown.out)
    assert (shown.status, result["verdict"], result["caveat"]) == (0, "pass", SAID)
    assert result["full_standard"]["fails"] == ["shear.steel"]


@pytest.mark.parametrize("Vx", [30, 60])
def test_none_where_the_verdicts_agree(Vx):
    assert "caveat" not in anchorcalc.check(pair(Vx)).to_dict()


def test_under_each_verdict_in_the_terminal(cli, file):
    lines = cli("check", file).out.splitlines()
    below = [lines[i + 1] for i, line in enumerate(lines) if line.startswith(" PASS ")]
    assert [words(line) for line in below] == [f"But {SAID}"] * 2


def test_among_several_files(cli, file, tmp_path):
    out = cli("check", file, EXAMPLES / "bracket.toml", "--report", tmp_path / "all.html").out
    assert "though not by their method: " in words(out)
    assert out.count("pass !") == 1
    page = words((tmp_path / "all.html").read_text("utf-8"))
    assert "though not by their method: 1," in page
    assert SAID in page


def test_in_the_verdicts_panel_on_page_one():
    from anchorcalc_plugins.reports.content.front import verdict

    assert SAID in str(verdict(anchorcalc.check(pair(44))).lines[0])


def test_beside_each_anchor_that_select_lists(cli, file):
    entry = json.loads(cli("select", file, "--json").out)["candidates"][0]
    assert entry["caveat"] == SAID
    assert "But EN 1992-4 fails" in words(cli("select", file).out)


class TestComparison:
    def result(self, verdicts, utilisations, status="pass"):
        check = SimpleNamespace(id="x", status=status)
        return SimpleNamespace(
            envelope=[(None, check), (None, SimpleNamespace(id="y", status="pass"))],
            checks=[],
            verdicts=np.array(verdicts),
            utilisations=np.array(utilisations, float),
            utilisation=max(utilisations),
            verdict=verdicts[0],
            governing=(SimpleNamespace(name="a"), check),
            job=SimpleNamespace(method=SimpleNamespace(id="en1992-4")),
        )

    @pytest.mark.parametrize(
        ("own", "full", "less_safe"),
        [
            ((["pass"], [0.5]), (["pass"], [0.506]), True),
            ((["pass"], [0.5]), (["pass"], [0.504]), False),
            ((["fail"], [1.1]), (["fail"], [1.2]), True),
            ((["fail"], [1.1], "not-verified"), (["fail"], [1.2]), False),
            ((["pass"], [0.5], "not-verified"), (["pass"], [0.6]), True),
            ((["incomplete"], [0.5]), (["pass"], [0.6]), False),
            ((["pass"], [0.5]), (["fail"], [0.4]), True),
        ],
    )
    def test_only_loads_that_the_method_has_finished_are_compared(self, own, full, less_safe):
        assert comparison._compare(self.result(*own), self.result(*full))["less_safe"] == less_safe

    def test_in_words(self):
        full = self.result(["fail"], [np.inf], "not-verified")
        entry = comparison._compare(full, full)
        assert (entry["utilisation"], entry["governing"]) == (None, {"load": "a", "check": "x"})
        assert comparison._in_words(entry).endswith("not verified: x.")
