"""Tables as assessments lay them out. Every number here is made up."""

import io

import pytest
import xlsxwriter

import anchorcalc
from anchorcalc_plugins.tools.library.asking import Interview
from anchorcalc_plugins.tools.library.lines import read_lines
from anchorcalc_plugins.tools.library.table import read_table

SIZES = "Size M8 M10 M12\n"


class Read:
    def __init__(self, text, answers=None, *, single=False, more=(), name=""):
        properties = {**anchorcalc.load_registry().properties, **{p.id: p for p in more}}
        interview = Interview(answers or {}, single)
        self.lines = read_lines([(name, text)])
        self.table = read_table(self.lines, properties, interview)
        self.open = interview.open

    def __call__(self, name, grade="", **where):
        where = {c: o if isinstance(o, tuple) else (o,) for c, o in where.items()}
        found = (e for e in self.table.entries if e.name == name)
        return [e.cell for e in found if (e.grade, e.where) == (grade, where)]

    @property
    def names(self):
        return {entry.name for entry in self.table.entries}


@pytest.mark.parametrize(
    ("label", "name"),
    [
        *((f"{s} [kN]", "N_Rk_s") for s in ("NRk,s", "N Rk,s", "N_Rk,s", "$N_{Rk,s}$", "NRk, s")),
        *((f"{s} [kN]", "V_Rk_s") for s in ("V0Rk,s", "V⁰Rk,s", "V 0Rk,s", "V_{Rk,s}^0", "VRk,s")),
        *((f"{s} [N/mm²]", "tau_Rk_cr") for s in ("τRk,cr", "tau Rk,cr", "tRk,cr", "\uf074Rk,cr")),
        *((f"{s} [-]", "gamma_inst") for s in ("γinst", "ginst", "gamma_inst", "γ2", "γinst ¹⁾")),
        ("Bond strength τRk,ucr MPa", "tau_Rk_ucr"),
        ("Quertragfähigkeit VRk,s kN", "V_Rk_s"),
        ("<b>Steel</b> V<sup>0</sup><sub>Rk,s</sub> <sup>1)</sup> [kN]", "V_Rk_s"),
        ("N0Rk,sp [kN]", "N_Rk_sp"),
        ("M0Rk,s [Nm]", "M_Rk_s"),
        ("Partial factor in shear γMs [-]", "gamma_Ms_V"),
        ("γMs,N [-]", "gamma_Ms_N"),
        ("k 8 [-]", "k8"),
        ("NRk,p,cr (C20/25) [kN]", "N_Rk_p_cr"),
        ("im ungerissenen Beton NRk,p [kN]", "N_Rk_p_ucr"),
        ("béton fissuré NRk,p [kN]", "N_Rk_p_cr"),
        ("NRk,p,eq,C2 [kN]", "C2.N_Rk_p"),
        ("τRk,C1 [N/mm²]", "C1.tau_Rk"),
        ("With filling of the annular gap VRk,s,C1 [kN]", "C1.V_Rk_s_filled"),
        ("NRk,s,fi(90) [kN]", "R90.N_Rk_s"),
        ("R 120 VRk,s,fi [kN]", "R120.V_Rk_s"),
        ("δN,C2(DLS) [mm]", "C2.delta_N"),
        ("ΔNRk,s [kN]", "fatigue.N_Rk_s"),
        ("δV∞ [mm]", "service.delta_Vinf"),
        ("δV0 [mm/kN]", "service.factor_V0"),
        ("cracked δN0 [mm/(N/mm²)]", "service.factor_tau0_cr"),
        ("F0Rk [kN]", "redundant.F_Rk"),
    ],
)
def test_a_symbol_is_known_as_it_is_printed(label, name):
    for text in f"{SIZES}{label} 1,2 1,4 1,6", f"Size\tM8\tM10\tM12\n{label}\t1,2\t1.4\t1,6":
        read = Read(text)
        assert (read(name), read.names, read.open) == ([1.2, 1.4, 1.6], {name}, {})


def test_a_plugins_value_is_known_by_its_id_and_converted():
    N_sa = anchorcalc.Property("esr.N_sa", "steel strength", anchorcalc.Number("kN", 1, 500))
    text = 'Anchor size 3/8" 1/2" 5/8"\nSteel strength in tension Nsa [lb] 5000 10000 20000'
    read = Read(text, more=[N_sa])
    assert read("esr.N_sa") == pytest.approx([22.2411, 44.4822, 88.9644])  # 1 lb = 4.44822 N
    assert [column.size for column in read.table.columns] == ["3/8", "1/2", "5/8"]


@pytest.mark.parametrize(
    ("cell", "meant"),
    [
        *((c, "not-decisive") for c in ("not decisive", "nicht maßgebend", "non déterminant")),
        ("Pull-out is not decisive", "not-decisive"),
        *((c, "unknown") for c in ("-", "–", "NPA", "No performance assessed", "- ²⁾", "-2)")),
        *((c, 7.5) for c in ("7,5", "7.5", "7,5 1)", "7,5¹⁾", "7,5*", "7.5E+00", "7,5²")),
    ],
)
def test_a_cell(cell, meant):
    assert Read(f"{SIZES}NRk,p,cr [kN] 5 {cell} 9")("N_Rk_p_cr") == [5, meant, 9]


@pytest.mark.parametrize(
    ("cell", "at_80"),
    [
        ("1,5 hef", 120),
        ("1,5∙hef", 120),
        ("2 x h ef", 160),
        ("hef + 30 mm ≥ 120 mm", 120),
        ("max (hef + 30; 100)", 110),
        ("max. {2 hef; 100}", 160),
        ("hef + 2d0", 104),
    ],
)
def test_a_formula(cell, at_80):
    first, formula, last = Read(f"{SIZES}hmin [mm] 100 {cell} 140")("h_min")
    given = {"h_ef": 80, "d_0": 12}
    number = anchorcalc.Formula.parse(formula)(lambda name: anchorcalc.Value.of(given[name])).number
    assert (first, number, last) == (100, at_80, 140)


@pytest.mark.parametrize(
    ("rows", "key"),
    [
        ("NRk,s [kN] 18 30", "2.cells"),
        ("γinst [-] 1,0", "2.cells"),
        ("NRk,s [kN] 18 30 44 50", "2.cells"),
        ("NRk,s [kN] 18 301) 44", "2.cell2"),
        ("M0Rk,s [Nm] 260 520 1.250", "2.cell3"),
        ("NRk,s 18 30 44", "unit.kN"),
        ("NRk,s [mm] 18 30 44", "2.unit"),
        ("NRk,s [kN] 18 30 44000", "2.cell3"),
        ("NRk,p [kN] 5 7 9", "2.concrete"),
        ("γMs [-] 1,5 1,5 1,5", "2.mode"),
        ("Tension\nVRk,s [kN] 5 7 9\nγMs [-] 1,25 1,25 1,25", "4.mode"),
        ("NRk,s,eq [kN] 5 7 9", "2.situation"),
        ("NRk,s,fi [kN] 5 7 9", "2.situation"),
        ("Something else [kN] 5 7 9", "2.symbol"),
        ("Increasing factor for NRk,p [-] 1,1 1,1 1,1", "2.symbol"),
        ("C50/60 NRk,p,cr [kN] 5 7 9", "2.class"),
        ("ψc [-] 1,1 1,1 1,1", "2.class"),
        ("for h/hef ≥ 2 ccr,sp [mm] 50 60 70", "2.condition"),
        ("with filling V0Rk,s [kN] 5 7 9", "2.filled"),
        ("Temperature range II τRk,cr [MPa] 5 5 5", "2.temperature"),
        ("NRk,s [kN] 18 30 44\nNRk,s [kN] 20 30 44", "3.twice"),
        ("Seismic, category C1\nγinst [-] 1,2 1,2 1,2", "3.static"),
        (f"Category C1\nNRk,s [kN] 5 7 9\n{SIZES}VRk,s [kN] 5 7 9", "4.block"),
        ("hef [mm] 40 50 60 70", "2.sizes"),
        ("Size M8 M1 0 M12", "2.sizes"),
    ],
)
def test_what_is_not_certain_is_asked(rows, key):
    read = Read(SIZES + rows)
    assert list(read.open) == [key]
    assert read.table.readings[read.lines[-1].key].status == "open"


def test_a_merged_cell_takes_the_answer_and_no_other():
    text = f"{SIZES}NRk,s [kN] 18 30"
    assert Read(text, single=True).names == set()
    assert Read(text, {"2.cells": "18 | 18 | 30"})("N_Rk_s") == [18, 18, 30]
    assert Read(text, {"2.cells": "- 18 30"})("N_Rk_s") == ["unknown", 18, 30]
    assert "give 3 cells" in Read(text, {"2.cells": "all"}).open["2.cells"].problem
    assert Read(text, {"2.cells": "skip"}).table.readings["2"].status == "left out"


def test_a_doubtful_number_offers_its_readings():
    question = Read(f"{SIZES}M0Rk,s [Nm] 260 520 1.250").open["2.cell3"]
    assert list(question.options.values())[:2] == ["1.250", "1250"]
    read = Read(f"{SIZES}kucr,N [-] 11,02)", {"2.cell1": "11,0"}, single=True)
    assert (read("k_ucr"), read.table.entries[0].marks) == ([11, 11, 11], ("2",))
    # No partial factor is a thousand and more.
    assert Read(f"{SIZES}γMs,V [-] 1.250", single=True)("gamma_Ms_V") == [1.25] * 3


def test_several_depths_for_a_size():
    text = "Screw size Ø 6 Ø 8\nhnom [mm] 40 55 65\nhef [mm] 31 44 52\nNRk,s [kN] 14 27"
    read = Read(text, {"3.sizes": "6 6 8", "4.cells": "by-size"})
    assert list(map(str, read.table.columns)) == ["6 × 31", "6 × 44", "8 × 52"]
    assert (read("h_nom"), read("N_Rk_s")) == ([40, 55, 65], [14, 14, 27])


@pytest.mark.parametrize(
    "rows",
    [
        "hef [mm] 60-160 60 - 200 70 to 240",
        "hef,min [mm] 60 60 70\nhef,max [mm] 160 200 240",
        "Minimum depth hef [mm] 60 60 70\nMaximum depth hef [mm] 160 200 240",
    ],
)
def test_a_free_depth(rows):
    read = Read(SIZES + rows)
    assert (read("h_ef_min"), read("h_ef_max")) == ([60, 60, 70], [160, 200, 240])
    assert [column.h_ef for column in read.table.columns] == [None] * 3


def test_the_headings_of_a_bonded_anchor():
    read = Read(
        f"""{SIZES}Steel failure
        Steel, property class 5.8 NRk,s [kN] 18 29 42
        Steel, property class 8.8 29 46 67
        Stainless steel A4, class 70 26 41 59
        Characteristic bond resistance in non-cracked concrete C20/25
        Temperature range I: 40°C/24°C dry and wet concrete τRk,ucr [N/mm²] 12 12 11
        Temperature range II: 80°C/50°C τRk,ucr [N/mm²] 9 9 8
        Temperature range I flooded hole τRk,ucr [N/mm²] 8 8 7
        Characteristic bond resistance in cracked concrete C20/25
        Temperature range II dry and wet concrete τRk [N/mm²] 4 4,5 5
        Concrete C30/37 C40/50 C50/60
        Increasing factor ψc [-] 1,04 1,08 1,10"""
    )
    assert not read.open
    assert [read("N_Rk_s", steel=s)[0] for s in ("5.8", "8.8", "A4-70")] == [18, 29, 26]
    assert read("tau_Rk_ucr", temperature="24/40", hole=("dry", "wet")) == [12, 12, 11]
    assert read("tau_Rk_ucr", temperature="50/80", hole=("dry", "wet")) == [9, 9, 8]
    assert read("tau_Rk_ucr", temperature="24/40", hole="flooded") == [8, 8, 7]
    assert read("tau_Rk_cr", temperature="50/80", hole=("dry", "wet")) == [4, 4.5, 5]
    assert read("psi_c", "C40/50", cracked=True) == [1.08]


def test_a_multiple_of_an_earlier_row_follows_each_steel():
    rows = (
        "Steel 5.8 V0Rk,s [kN] 10 20 -\nSteel 8.8 V0Rk,s [kN] 15 30 40\nVRk,s,C1 [kN] 0,70 · V0Rk,s"
    )
    read = Read(SIZES + rows, single=True)
    assert read("C1.V_Rk_s", steel="5.8") == [7, 14]
    assert read("C1.V_Rk_s", steel="8.8") == [10.5, 21, 28]
    assert list(Read(f"{SIZES}VRk,s,C1 [kN] 0,70 · V0Rk,s", single=True).open) == ["2.cell1"]


def test_table_c1_is_no_category_and_a_new_table_ends_a_block():
    read = Read(
        f"""Table C2: Seismic category C1\n{SIZES}NRk,s [kN] 1 2 3
        Table C1: Tension\n{SIZES}NRk,s [kN] 4 5 6"""
    )
    assert (read("C1.N_Rk_s"), read("N_Rk_s")) == ([1, 2, 3], [4, 5, 6])


def test_a_list_of_products_is_no_heading_for_the_last_ones_steel():
    read = Read("Bolt EB, Bolt EB R, Bolt EB HCR\nSize EB, EB HCR M8 M10 M12\nNRk,s [kN] 4 5 6")
    assert read("N_Rk_s") == [4, 5, 6]


def test_a_label_that_the_pdf_has_wrapped():
    read = Read(
        f"""{SIZES}Characteristic resistance in\ncracked concrete NRk,p\n(C20/25) [kN]\n5 7 9
        uncracked concrete 8 10 12
        Minimum spacing smin [mm] 40 50 60\nfor c ≥ [mm] 70 80 90"""
    )
    assert (read("N_Rk_p_cr"), read("N_Rk_p_ucr")) == ([5, 7, 9], [8, 10, 12])
    assert read("c_for_s_min") == [70, 80, 90]


def test_no_line_with_a_number_or_a_symbol_vanishes():
    read = Read(
        f"{SIZES}Page 3 of the assessment\nNRk,s [kN]\nhmin [mm] 90 90 90\ndcut [mm] 8 10 12"
    )
    statuses = [reading.status for reading in read.table.readings.values()]
    assert statuses == ["read", "left out", "left out", "read", "left out"]


def test_a_workbook_tells_which_cells_are_merged():
    with xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Size", "", "M8"])
        sheet.merge_range(0, 3, 0, 4, "M10")
        sheet.write_row(1, 0, ["hef", "mm", 40, 40, 60])
        sheet.write_row(2, 0, ["M0Rk,s", "Nm", 1.125])
        sheet.merge_range(2, 3, 2, 4, 52)
        sheet.write_row(3, 0, ["NRk,s", "kN", 18, 30])
    read = Read(content.getvalue(), name="table.xlsx")
    assert list(map(str, read.table.columns)) == ["M8 × 40", "M10 × 40", "M10 × 60"]
    assert (read("M_Rk_s"), list(read.open)) == ([1.125, 52, 52], ["4.cells"])


def test_csv_as_a_german_spreadsheet_saves_it():
    text = "Größe;;m8;m10\r\nNRk,s;[kN];18,5;30\r\nk8;-;2;2,4\r\n"
    read = Read(text.encode("cp1252"), name="table.csv")
    assert (read("N_Rk_s"), read("k8")) == ([18.5, 30], [2, 2.4])


@pytest.mark.parametrize("content", [b"%PDF-1.7 ...", b"PK\x03\x04broken", b"x" * 2000])
def test_what_is_no_table_is_refused_by_name(content):
    with pytest.raises(anchorcalc.InputError, match=r"eta\.bin"):
        read_lines([("eta.bin", content)])


@pytest.mark.parametrize(
    "label",
    [
        *(f"Resistance in {word} concrete" for word in ("un-cracked", "non- cracked")),
        "Resistance in non-\ncracked concrete",
        "Resistance in un-\ncracked concrete C20/25\n",
        "Tragfähigkeit im un-\ngerissenen Beton",
        "nicht gerissener Beton",
    ],
)
def test_uncracked_however_it_is_broken(label):
    read = Read(f"{SIZES}{label} NRk,p [kN] 9 16 25")
    assert (read.names, read("N_Rk_p_ucr"), read.open) == ({"N_Rk_p_ucr"}, [9, 16, 25], {})


@pytest.mark.parametrize(
    ("above", "label", "name"),
    [
        ("Tab. C1: Tension", "NRk,s", "N_Rk_s"),
        ("Tabella C2: Trazione", "NRk,s", "N_Rk_s"),
        ("Table C5: Category C2\nCategory C 1", "NRk,p", "C1.N_Rk_p"),
        ("With the Seismic Set", "VRk,s,C1", "C1.V_Rk_s_filled"),
        ("Without the Seismic Set", "VRk,s,C1", "C1.V_Rk_s"),
        ("Steel", "no hole clearance VRk,s,C1", "C1.V_Rk_s_filled"),
        ("Steel", "αgap = 1,0 VRk,s,C1", "C1.V_Rk_s_filled"),
        ("Steel", "without gap filling VRk,s,C1", "C1.V_Rk_s"),
    ],
)
def test_the_situation_and_the_holes(above, label, name):
    read = Read(f"{above}\n{SIZES}{label} [kN] 9 16 25")
    assert (read.names, read.open) == ({name}, {})


@pytest.mark.parametrize(
    ("text", "question"),
    [
        (f"{SIZES}Cracked concrete C50/60\nNRk,p [kN] 9 16 25", "3.class"),
        (
            f"{SIZES}Cracked concrete\nResistance in\nNRk,p [kN] 9 16 25\nuncracked concrete",
            "5.wrapped",
        ),
        (f"{SIZES}uncracked concrete τRk,cr [N/mm²] 9 16 25", "2.concrete"),
        (
            f"{SIZES}I: 40/24 °C τRk,cr [N/mm²] 7 7 7\nUncracked\nII: 80/50 °C [N/mm²] 9 16 25",
            "4.symbol",
        ),
        (f"Table C1: Static action and category C1\n{SIZES}NRk,s [kN] 9 16 25", "3.situation"),
        (f"C2 Characteristic values\n{SIZES}NRk,s [kN] 9 16 25", "3.situation"),
        (f"{SIZES}for hef = 100 mm NRk,p,cr [kN] 9 16 25", "2.condition"),
        (f"{SIZES}Member thickness h ≥ 2 hef\nccr,sp [mm] 90 160 250", "3.condition"),
        (f"{SIZES}Size M16 M20 M24 A4\nVRk,s [kN] 9 16 25", "2.sizes"),
        (f"{SIZES}Sleeve IG-M6 IG-M8 IG-M10\nVRk,s [kN] 9 16 25", "2.sizes"),
        (f"{SIZES}Table C2: Shear\nM16\nM20\nM24\nVRk,s [kN] 9 16 25", "3.sizes"),
        ("Size\t\tM8\tM10\tM12\nNRk,s\t[kN]\t\t16\t25\t1)", "2.cells"),
        ("Size\t\t\tM8\tM10\tM12\nNRk,s\t[kN]\t8.8\t16\t25\t", "2.cells"),
    ],
)
def test_what_would_land_in_the_wrong_place_is_asked(text, question):
    read = Read(text)
    assert list(read.open) == [question]
    assert not {16, 160} & {entry.cell for entry in read.table.entries}


@pytest.mark.parametrize(("answer", "first"), [("M16 M20 M24", "M16"), ("skip", "M8")])
def test_sizes_one_to_a_line(answer, first):
    read = Read(f"{SIZES}M16\nM20\nM24\nVRk,s [kN] 9 16 25", {"2.sizes": answer})
    assert (read.table.entries[0].column.size, read.open) == (first, {})


def test_headings_in_lower_case_are_no_ends_of_labels():
    read = Read(f"{SIZES}uncracked\nNRk,p [kN] 9 16 25\ncracked\nNRk,p [kN] 5 9 12")
    assert (read("N_Rk_p_ucr"), read("N_Rk_p_cr")) == ([9, 16, 25], [5, 9, 12])


def test_a_range_for_uncracked_concrete_is_kept_to_it():
    read = Read(f"{SIZES}Uncracked concrete\nΔNRk,p [kN] 9 16 25")
    assert read("fatigue.N_Rk_p", cracked=False) == [9, 16, 25]


def test_an_endurance_limit_is_known_as_one():
    read = Read(f"{SIZES}ΔNRk,s,0,∞ [kN] 9 16 25")
    assert (read("fatigue.N_Rk_s"), read("fatigue.endurance")) == ([9, 16, 25], [True])
    assert not Read(f"{SIZES}n = 10000 ΔNRk,s,0,n [kN] 9 16 25").names


@pytest.mark.parametrize(
    "head", ["Size M8¹⁾ M10 M12", f"{SIZES}hef [mm] 35 1) 50 60", f"{SIZES}Steel 1)"]
)
def test_a_mark_above_the_rows_is_kept_with_them(head):
    assert Read(f"{head}\nNRk,s [kN] 9 16 25").table.entries[0].marks == ("1",)


UNCRACKED, A4 = {"cracked": False}, {"steel": "A4"}
BOND = "τRk,cr [N/mm²] 9 16 25"
PULL_OUT = "Pull-out failure\nNRk,p,cr [kN] 9 16 25"
STEEL = "Steel failure\nNRk,s [kN] 5 6 7"


@pytest.mark.parametrize(
    ("text", "name", "where"),
    [
        (
            f"{SIZES}Uncracked concrete\nMinimum spacing\nsmin [mm] 40 50 60\n"
            "Minimum edge distance\ncmin [mm] 9 16 25",
            "c_min",
            UNCRACKED,
        ),
        (
            f"Table C3: Category C2, filled annular gap\n{SIZES}Steel failure\nVRk,s [kN] 9 16 25",
            "C2.V_Rk_s_filled",
            {},
        ),
        (
            f"{SIZES}Temperature range 24/40\nCombined pull-out and concrete failure\n{BOND}",
            "tau_Rk_cr",
            {"temperature": "24/40"},
        ),
        (f"Table C1: Stainless steel A4\n{SIZES}{STEEL}\n{PULL_OUT}", "N_Rk_p_cr", A4),
        (f"{SIZES}Steel: A4\n{STEEL}\n{PULL_OUT}", "N_Rk_p_cr", A4),
        (f"Steel: A4\nTable C1: Tension\n{SIZES}{PULL_OUT}", "N_Rk_p_cr", A4),
        (f"{SIZES}Steel: A4\n{STEEL}\nSteel: all\n{PULL_OUT}", "N_Rk_p_cr", {}),
        (f"{SIZES}Steel failure\nSteel A4\nNRk,s [kN] 5 6 7\n{PULL_OUT}", "N_Rk_p_cr", {}),
        (f"Size, stainless steel A4 M8 M10 M12\n{PULL_OUT}", "N_Rk_p_cr", A4),
        (f"Size, diamond drilling M8 M10 M12\n{BOND}", "tau_Rk_cr", {"drilling": "diamond"}),
    ],
)
def test_a_condition_above_the_failure_modes_outlasts_them(text, name, where):
    read = Read(text)
    assert (read(name, **where), read.open) == ([9, 16, 25], {})


@pytest.mark.parametrize(
    ("heading", "row", "name", "where"),
    [
        ("Dry or wet concrete (no flooded holes)", BOND, "tau_Rk_cr", {"hole": ("dry", "wet")}),
        ("Not in flooded holes", BOND, "tau_Rk_cr", {"hole": "dry"}),
        (
            "Hammer drilling; diamond drilling is not permitted",
            BOND,
            "tau_Rk_cr",
            {"drilling": "hammer"},
        ),
        ("Without cleaning in flooded holes", BOND, "tau_Rk_cr", {"hole": "flooded"}),
        ("Not to be used in cracked concrete", "NRk,p [kN] 9 16 25", "N_Rk_p_ucr", {}),
        ("Category C2\nNon-seismic loads", "NRk,s [kN] 9 16 25", "N_Rk_s", {}),
        ("Without lever arm, filled gap", "VRk,s,C1 [kN] 9 16 25", "C1.V_Rk_s_filled", {}),
        ("Avec remplissage", "VRk,s,C1 [kN] 9 16 25", "C1.V_Rk_s_filled", {}),
        ("Sans remplissage", "VRk,s,C1 [kN] 9 16 25", "C1.V_Rk_s", {}),
    ],
)
def test_a_denial_rules_out_what_it_names_and_no_more(heading, row, name, where):
    read = Read(f"{SIZES}{heading}\n{row}")
    assert (read(name, **where), read.open) == ([9, 16, 25], {})


@pytest.mark.parametrize(
    ("text", "question"),
    [
        (f"Table C1: Concrete C50/60\n{SIZES}{PULL_OUT}", "4.class"),
        (f"Table C1: hef = 100 mm\n{SIZES}{PULL_OUT}", "4.condition"),
        (f"{SIZES}Thickness h ≥ 2 hef\nSplitting\nccr,sp [mm] 90 160 250", "4.condition"),
        (f"{SIZES}Temperature range 110/176 °F\n{BOND}", "3.temperature"),
        (f"{SIZES}smin [mm] 40 50 60\nc ≥ [mm] 80 90 100", "3.which"),
        (f"{SIZES}ccr,sp = 0,5 scr,sp [mm] 90 160 250", "2.symbol"),
        (f"{SIZES}R30 NRk,s,fi [kN] 1 2 3\nPull-out failure\nR90 [kN] 9 16 25", "4.symbol"),
        (f"{SIZES}Standard hef [mm] 60 70 80\nReduced hef [mm] 40 50 60", "3.depths"),
        ("\t\tUncracked\tCracked\nSize\t\tM8\tM10\tM12", "1.columns"),
    ],
)
def test_what_would_hold_more_widely_than_it_is_printed_is_asked(text, question):
    assert list(Read(text).open) == [question]


def test_a_heading_in_several_cells_is_one_heading():
    read = Read(f"{SIZES}\tTemperature range I\t40°C/24°C\n{BOND}")
    assert (read("tau_Rk_cr", temperature="24/40"), read.open) == ([9, 16, 25], {})
