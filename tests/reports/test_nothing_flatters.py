"""What a checker could misread in a report."""

import html
import json
import re

import pytest
from pypdf import PdfReader

import anchorcalc
from anchorcalc_plugins.codes.eurocode.rebar.drawing import bar_section
from designs import EXAMPLES, example

SITE_TEST = EXAMPLES / "site-test.toml"
FIVE = {"grid": [5, 1], "spacing": [50, 50]}


def words(page):
    return " ".join(html.unescape(re.sub(r"(?s)<style.*?</style>|<[^>]+>", " ", page)).split())


@pytest.fixture
def written(cli, tmp_path):
    """What the terminal and the HTML report say."""

    def write(*arguments):
        run = cli("check", *arguments, "--report", tmp_path / "a.html")
        return " ".join(run.out.split()), words((tmp_path / "a.html").read_text("utf-8"))

    return write


@pytest.mark.parametrize("ending", ["pdf", "xlsx", "csv"])
def test_no_report_passes_site_tests_without_a_load(report, ending):
    text = str(report(SITE_TEST, ending))
    assert re.search("no.load.checked", text)
    assert not re.search(r"(?i)\bpass\b|\bMet:", text)


def test_nor_does_the_terminal_but_json_and_the_status_stay(cli, written):
    for text in written(SITE_TEST):
        assert "NO LOAD CHECKED" in text
        assert not re.search(r"(?i)\bpass\b", text)
    run = cli("check", SITE_TEST, "--json")
    assert (run.status, json.loads(run.out)["verdict"]) == (0, "pass")
    assert all("PASS" in text for text in written(SITE_TEST, "--set", "N_Ed=8"))


def test_nor_does_a_comparison(cli, tmp_path):
    (other := tmp_path / "other.toml").write_bytes(SITE_TEST.read_bytes())
    page, sheet = tmp_path / "both.html", tmp_path / "both.csv"
    run = cli("compare", SITE_TEST, other, "--report", page, "--report", sheet)
    for text in run.out, words(page.read_text("utf-8")), sheet.read_text("utf-8"):
        assert "no load checked" in text.lower()
        assert not re.search(r"(?i)\bpass\b", text)


def test_a_summary_counts_them_apart(written):
    for text in written(SITE_TEST, EXAMPLES / "bracket.toml"):
        assert "1 pass, 1 no load checked" in text


@pytest.mark.parametrize("source", ["bracket.toml", "project/fixings"])
def test_loads_in_place_of_the_designs_own_are_stated(written, tmp_path, source):
    (table := tmp_path / "small.csv").write_text("name,N\nsmall,1\n")
    for text in written(EXAMPLES / source, "--loads", table):
        assert "own loads are not checked: those of small.csv" in text


def test_bars_that_weaker_concrete_sets_deeper_are_flagged(written):
    """In C16/20 the anchorage governs: ⅔ × 4 × 198.6 / (2.25 × 1.3 / 1.5) = 272 mm."""
    arguments = "--set", "concrete.class=C16/20", "--bind", "--short"
    _, text = written(EXAMPLES / "new-beam.toml", *arguments)
    assert re.search(r"Depth drilled ?: 230 → 280 .{,40} strengthened by the change", text)


def test_a_waived_scope_does_not_pass(report):
    text = words(report(example("bracket", accept={"layout": "agreed"}, layout=FIVE), "html"))
    assert re.findall(r"Scope of the standard.{,25}?(pass|Accepted)", text) == ["Accepted"]


def test_the_schedule_does_not_deny_the_waste_in_a_makers_figure(written):
    """Würth's filling quantities include 15 %."""
    _, text = written(EXAMPLES / "bonded.toml", "--bind", "--short")
    assert "with only such waste as the maker includes" in text


def test_each_cover_is_drawn_in_its_own_member(report):
    """600 − 550 − 16/2 leaves 42 in the new beam; the 60 is in the column."""
    result = anchorcalc.check(EXAMPLES / "rebar.toml")
    assert re.search("Cover below: 42 .{,40} The new member at", words(report(result, "html")))
    (x,) = re.findall(r"translate\(([-\d.]+),[^>]*>c 60<", bar_section(result))
    assert float(x) < 0  # the joint is at 0


def test_checks_and_inputs_go_by_their_names(written):
    _, text = written(EXAMPLES / "column-base" / "base.toml", "--cases", "ULS 54", "--node", "A4")
    assert "A4 ULS 54 Combined pull-out" in text
    assert "Loads, Reversible = no (default)" in text
    assert not re.search(r"tension\.bond|loads\.\w", text)


def test_the_edges_of_a_key_and_of_the_anchors_have_symbols_of_their_own():
    result = anchorcalc.check(example("portal-base", plate={"model": "rigid"}))
    symbols = [step.symbol for step in result.loads[0].check("interaction.concrete").steps]
    assert {"beta_V_edge_top", "beta_V_key_edge_top"} <= set(symbols)


def test_a_long_word_for_the_utilisation_stays_on_its_line(report, tmp_path):
    report(example("site-test", N_Ed=8, project={"language": "de"}), "pdf")
    pages = PdfReader(tmp_path / "report.pdf").pages
    assert re.search("Ausnutzung *=", "".join(page.extract_text() for page in pages))


def test_sentences_name_inputs_and_a_sheet_shows_a_waived_scope(cli, tmp_path):
    page, sheet = tmp_path / "a.html", tmp_path / "a.csv"
    cli("check", EXAMPLES / "pipe-support.toml", "--report", page)
    text = page.read_text("utf-8")
    assert "“Profile”" in text and "[profile]" not in text and "seismic.delta" not in text
    cli("check", EXAMPLES / "column-base/base.toml", "--report", sheet)
    assert "scope,Scope of the standard,accepted" in sheet.read_text("utf-8")
