"""No value is read for more than it is printed for, unless the user says so. All are made up."""

import pytest

import anchorcalc
from anchorcalc_plugins.tools.library.asking import Interview
from anchorcalc_plugins.tools.library.codes import properties_for
from anchorcalc_plugins.tools.library.lines import read_lines
from anchorcalc_plugins.tools.library.table import read_table

ROW, OTHER = "NRk,p,cr [kN] 9 16 25", "NRk,s [kN] 20 30 40"
BOND = "τRk,cr [N/mm²] 9 16 25"
DEEP, SHALLOW = "hef [mm] 60 70 80", "hef [mm] 40 50 55"


def read(*rows, above=(), answers=None, family=(), method=None):
    """The M10's values, and the keys of the open questions. The sizes come after `above`."""
    lines = read_lines([("", "\n".join([*above, "Size M8 M10 M12", *rows]))])
    interview = Interview(answers or {})
    registry = anchorcalc.load_registry()
    properties = properties_for(registry.methods.get(method), registry)
    table = read_table(lines, properties, interview, family)
    values = [
        (e.name, *filter(None, [e.column.h_ef, e.grade, dict(e.where)]), e.cell)
        for e in table.entries
        if e.column.size == "M10"
    ]
    return values, list(interview.open)


@pytest.mark.parametrize(
    "strength",
    ["fck = 50 MPa", "f_ck = 50 N/mm²", "fc = 33 MPa", "f ck ≥ 50 MPa", "f'c = 4,000 psi"],
)
def test_a_strength_is_a_class(strength):
    assert read(f"{strength} {ROW}") == ([], ["2.class"])
    assert read(f"Concrete with {strength}", ROW) == ([], ["3.class"])


@pytest.mark.parametrize(
    ("rows", "values", "questions"),
    [
        ([f"fck = 20 N/mm² {ROW}"], [("N_Rk_p_cr", 16)], []),
        ([f"fck ≥ 20 MPa {ROW}"], [("N_Rk_p_cr", 16)], []),
        (["fck = 40 MPa ψc [-] 1,2 1,3 1,4"], [("psi_c", "C40/50", 1.3)], []),
        (["fck = 33 MPa ψc [-] 1,2 1,3 1,4"], [], ["2.class"]),
        (["Concrete\tfck = 50 MPa", ROW], [], ["3.class"]),
        (["Concrete [lightweight]", ROW], [], ["2.heading"]),
        (["Concrete C50/60", "cmin [mm] 40 50 60"], [], ["3.class"]),
    ],
)
def test_only_the_base_strength_needs_no_question(rows, values, questions):
    assert read(*rows) == (values, questions)


def test_a_reports_values_are_kept_for_2500_psi():
    row, method = "Np,cr [kN] 9 16 25", "aci318-19"
    assert read("Concrete, f'c = 2,500 psi", row, method=method) == ([("N_p_cr", 16)], [])
    assert read("Concrete, f'c = 4,000 psi", row, method=method) == ([], ["3.class"])


@pytest.mark.parametrize(
    "tail",
    [
        "(C50/60)\t\t",
        "C50/60",
        "in flooded holes",
        "40°C/24°C",
        "A4",
        "R30",
        "for c ≥ 100 mm",
        "oiled",
    ],
)
@pytest.mark.parametrize("rest", [[], [OTHER]])
def test_a_line_that_may_end_the_label_above_is_asked(tail, rest):
    values, questions = read(BOND, tail, *rest)
    assert (values, questions) == ([("N_Rk_s", 30)] * len(rest), ["3.wrapped"])


@pytest.mark.parametrize(
    "rows", [[f"Bond in {BOND}", "Flooded holes", OTHER], [BOND, "Flooded holes"]]
)
def test_so_is_a_heading_after_an_unfinished_label_or_above_nothing(rows):
    assert read(*rows)[1] == ["3.wrapped"]


def test_a_wrapped_condition_goes_to_its_row_and_no_other():
    rows = BOND, "resistance in", "flooded holes", "τRk,ucr [N/mm²] 10 18 28"
    flooded = {"hole": ("flooded",)}
    above, below = (read(*rows, answers={"3.wrapped": where}) for where in ("above", "below"))
    assert above == ([("tau_Rk_cr", flooded, 16), ("tau_Rk_ucr", 18)], [])
    assert below == ([("tau_Rk_cr", 16), ("tau_Rk_ucr", flooded, 18)], [])


@pytest.mark.parametrize(
    ("tail", "question"),
    [("(C50/60)", "2.class"), ("for c ≥ 100 mm", "2.condition"), ("oiled", "2.words")],
)
def test_a_wrapped_condition_is_judged_as_part_of_the_label(tail, question):
    assert read(ROW, tail, answers={"3.wrapped": "above"}) == ([], [question])


@pytest.mark.parametrize("tail", ["concrete C20/25", "resistance", "under tension load"])
def test_a_wrapped_line_that_says_nothing_new_is_not_asked(tail):
    assert read(ROW, tail, OTHER) == ([("N_Rk_p_cr", 16), ("N_Rk_s", 30)], [])


def test_rows_before_their_own_depths():
    rows = "Standard depth", ROW, DEEP, "Reduced depth", OTHER, SHALLOW
    assert read("d0 [mm] 8 10 12", *rows) == (
        [("d_0", 10), ("N_Rk_p_cr", 70, 16), ("N_Rk_s", 50, 30)],
        [],
    )


def test_a_heading_between_two_rows_of_depths_is_asked():
    rows = DEEP, ROW, "Reduced depth", OTHER, SHALLOW
    assert read(*rows) == ([("N_Rk_p_cr", 70, 16)], ["4.depths"])
    for answer, h_ef in ("below", 50), ("above", 70):
        assert read(*rows, answers={"4.depths": answer})[0][-1] == ("N_Rk_s", h_ef, 30)


def test_a_heading_for_a_depth_that_is_not_given_is_asked():
    assert read(DEEP, ROW, "Reduced depth", OTHER)[1] == ["4.heading"]
    assert read(DEEP, "Reduced depth", OTHER) == ([], ["3.heading"])
    assert read("Standard depth", ROW, f"Reduced {SHALLOW}", OTHER) == ([], ["2.heading"])
    assert read("Reduced anchorage depth", SHALLOW, ROW) == ([("N_Rk_p_cr", 50, 16)], [])


@pytest.mark.parametrize("heading", ["F30", "F 30", "R 30", "30 minutes", "Fire, 30 min"])
def test_a_time_in_fire_however_it_is_printed(heading):
    rows = "R120", "NRk,s,fi [kN] 1 2 3", heading, "VRk,s,fi [kN] 4 5 6"
    assert read(*rows) == ([("R120.N_Rk_s", 2), ("R30.V_Rk_s", 5)], [])


@pytest.mark.parametrize("heading", ["F45", "R180", "20 minutes", "Half an hour"])
def test_a_time_that_is_not_kept_takes_no_others_place(heading):
    rows = "R120", "NRk,s,fi [kN] 1 2 3", heading, "VRk,s,fi [kN] 4 5 6"
    assert read(*rows, answers={"4.wrapped": "below"}) == ([("R120.N_Rk_s", 2)], ["4.heading"])


@pytest.mark.parametrize(
    "words",
    [
        *("Lightweight concrete", "Hohlkammerdecken", "Overhead", "After 48 h", "F30"),
        *("Maximum embedment depth", "Not for seismic action", "Except stainless steel"),
        *("Cube strength 60 MPa", "Crack width 0,3 mm"),
    ],
)
def test_words_that_are_not_understood_are_asked_wherever_they_stand(words):
    assert read(f"{words} {ROW}") == ([], ["2.words"])
    assert read(words, "Pull-out failure", ROW, OTHER) == ([], ["2.heading"])
    assert read(ROW, above=[f"Table C1: {words}"]) == ([], ["1.heading"])


@pytest.mark.parametrize("label", ["hef,max", "c ≥ ccr,N", "FAZ R"])
def test_a_symbol_or_a_name_in_a_label_may_restrict_it(label):
    assert read(f"{label} {ROW}") == ([], ["2.words"])


def test_the_answers_about_words():
    rows = OTHER, "Overhead", ROW, "Table C2: Shear", "VRk,s [kN] 4 5 6"
    assert dict(read(*rows, answers={"3.heading": "skip"})[0]) == {"N_Rk_s": 30, "V_Rk_s": 5}
    assert dict(read(*rows, answers={"3.heading": "all"})[0])["N_Rk_p_cr"] == 16
    twice = f"Sleeve {ROW}", f"Sleeve {OTHER}"
    assert read(*twice) == ([], ["2.words"])
    assert len(read(*twice, answers={"2.words": "all"})[0]) == 2


def test_a_heading_that_was_taken_for_a_row_is_not_lost():
    assert read("Zone 2", ROW, answers={"2.symbol": "skip"}) == ([], ["2.heading"])


@pytest.mark.parametrize(
    "title",
    [
        "Table C1: Characteristic values of the Superbolt 2 under static and quasi-static action",
        "Table C1: Essential characteristics for EB3 according to EN 1992-4:2018",
        "Tabelle C1: Charakteristische Werte der Zugtragfähigkeit im gerissenen Beton",
        "Tableau C1 : Résistances caractéristiques en traction dans le béton fissuré",
    ],
)
def test_words_that_only_name_the_values_are_not_asked(title):
    assert read(ROW, above=[title], family=["Superbolt 2"]) == ([("N_Rk_p_cr", 16)], [])
