"""Tables whose misreading would flatter a design."""

import pytest
from pytest import approx

from anchorcalc import InputError
from anchorcalc_plugins.load_tables import parse_load_table
from tables import KEYS, warns, workbook

PLAIN = "name;N;Vx\na;10;2\n"
FORCES = "FX [kN];FY [kN];FZ [kN];MX [kNm];MY [kNm];MZ [kNm]"
REACTIONS = f"Node;Case;{FORCES}\n1;A;1;2;30;4;5;6\n"
Z_UP = {"format": "reactions-z-up"}


@pytest.mark.parametrize(
    ("text", "z"),
    [
        ("Vx\tat [m]\n1\t0; 0; 1.1", 1100),
        ("Vx\tat\nkN\tcm\n1\t0; 0; 110", 1100),
        ("Vx\tat (ft)\n1\t0; 0; 2", 609.6),
        ("Vx\tat (x, y, z)\n1\t0; 0; 1100", 1100),
    ],
)
def test_the_unit_of_a_point(text, z):
    loads = parse_load_table(text)
    assert loads["at"][0].tolist() == approx([0, 0, z]) and not loads.warnings


def test_a_point_whose_unit_is_in_doubt():
    assert warns(parse_load_table("Vx\tat\n1\t0; 0; 1.1"), "looks like metres")
    with pytest.raises(InputError, match="no known unit of length"):
        parse_load_table("Vx\tat [yd]\n1\t0; 0; 1.1")


def test_a_point_turns_with_its_force():
    """A force along X through a point on X has no torque, however the plate lies."""
    loads = parse_load_table("Vx\tat\n10\t100; 0; 50", turn=90)
    assert (loads["Vx"][0], loads["Vy"][0], loads["at"][0].tolist()) == (0, -10, [0, -100, 50])


def test_a_share_under_a_header_in_percent():
    assert warns(parse_load_table(workbook(A=[["N", "sustained [%]"], [1, 0.6]])), "shares of 1")
    assert not parse_load_table(workbook(A=[["N", "sustained [%]"], [1, 60]])).warnings


def test_rows_under_a_title_of_the_users_are_kept_with_it():
    header = f"Label;Output Case;Case Type;{FORCES}\n"
    start, row = f"{header}1;A;Combination;1;2;3;4;5;6\n", "1;B;Combination;1;2;-300;4;5;6\n"
    loads = parse_load_table(f"{start}Table 2: wind\n{row}", format="etabs")
    assert loads["N"].tolist() == [-3, 300]
    with pytest.raises(InputError, match="two units"):
        parse_load_table(f"{start}Table 2: forces in kip\n{header}{row}", format="etabs")
    other = f"{start}Table 2: Drifts\nLabel;X;Y;Z\n1;2;3;4\n"
    assert len(parse_load_table(other, format="etabs")) == 1


def test_a_named_node_after_a_summation():
    sums = "SUMMATION OF REACTION FORCES\n;Load;FX;FY;FZ\n;A;1;2;30\n"
    loads = parse_load_table(f"{REACTIONS}{sums}N2;A;1;2;-300;4;5;6", format="midas")
    assert loads["N"].tolist() == [-30, 300]


def test_a_case_that_starts_with_a_sigma_is_no_sum():
    text = f"Case;{FORCES}\nΣG+W;1;2;-30;4;5;6\nΣ Loads;1;2;3;4;5;6"
    assert parse_load_table(text, **Z_UP)["name"].tolist() == ["ΣG+W"]


def test_a_first_load_with_units_in_its_cells_is_no_header():
    with pytest.raises(InputError, match=r"cell C1.*not a number"):
        parse_load_table("A;10 kN;50 kN\nB;1;2", columns={"name": 1, "Vx": -2, "N": -3})


def test_a_title_with_another_axis_up():
    with pytest.raises(InputError, match="another axis up"):
        parse_load_table(f"Y axis up\n{REACTIONS}", **Z_UP)
    assert parse_load_table(f"Z axis up\n{REACTIONS}", **Z_UP)["N"][0] == -30
    output = (
        "     1. STAAD SPACE\n     2. SET Z UP\n   SUPPORT REACTIONS -UNIT KN   METE\n"
        " JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z\n"
        "      1  101      3.40      1.90    -21.70      1.25      0.12     -2.60\n"
    )
    with pytest.raises(InputError, match=r"row 2.*another axis up"):
        parse_load_table(output, format="staad")


@pytest.mark.parametrize(
    ("text", "settings", "warning"),
    [
        (f"{REACTIONS}1;Dead;0;100;0;0;0;0", Z_UP, "acts sideways"),
        (f"{REACTIONS}1;Dead;0;0;100;0;0;0", {"format": "staad"}, "acts sideways"),
        (f";;Horizontal;Vertical;Horizontal;;;\n{REACTIONS}", Z_UP, "called vertical"),
        (REACTIONS, Z_UP | {"columns": {"Vx": "-FY", "Vy": "-FX"}}, "Vx and Mx are mapped"),
        (REACTIONS, Z_UP | {"columns": {"My": "MY"}}, "Vy and My are mapped"),
        *(
            (f"{REACTIONS}1;{name};0;0;-9;0;0;0", Z_UP, "self-weight pulls")
            for name in ("Dead Load 1", "DL1", "G2", "Self-weight of structure")
        ),
        *(
            (f"{title}\n{REACTIONS}", Z_UP, title)
            for title in ("Forces on the support", "Loads on the base plate", "Nodal loads")
        ),
        *(
            (f"{title}\n{PLAIN}", {}, title)
            for title in ("Support forces", "Design loads (C2)", "Loads F90", "Loads / 2")
        ),
        ("name;N;compression positive\na;1;", {}, "compression positive"),
        ("name;N;Seismic C2\na;1;", {}, "Seismic C2"),
        ("name;N;Note\na;1;compression positive", {}, "speaks of"),
        ("name;N;Note\na;1;in MN", {}, "speaks of"),
        ("name;N;Note\na;1;R90", {}, "like fire"),
        (workbook(SLS=[["N"], [1]]), {}, "taken as design loads"),
        *(
            (f"name;N\n{name};1", {}, "look seismic")
            for name in ("SLV 1", "Jordskjelv", "Deprem X", "Zemětřesení", "ACC:SEI/3", "7 (CQC)")
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_warned_of(text, settings, warning):
    assert warns(parse_load_table(text, **settings), warning)


def test_a_lower_state_with_the_other_sign():
    """From -10 to 9 in the table, the range of 19 would shrink to 1."""
    text, columns = "situation;upper [kN];least [kN]\nfatigue;-10;9", {"N": "-upper"}
    doubt = "N and lower.N are mapped with unlike signs"
    assert warns(parse_load_table(text, columns=columns | {"lower.N": "least"}), doubt)
    assert not warns(parse_load_table(text, columns=columns | {"lower.N": "-least"}), doubt)


def test_weight_on_a_wall_is_shear():
    columns = dict(zip(KEYS, ["-FX", "-FY", "-FZ", "-MY", "-MZ", "-MX"], strict=True))
    loads = parse_load_table(f"Case;{FORCES}\nDead;0;0;10;0;-2;0", columns=columns)
    assert (loads["Vy"][0], loads["Mx"][0], loads.warnings) == (-10, 2, ())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name;N;kip\na;1;", "there is kip"),
        ("Case (loads in kip);N\na;1", "there is kip"),
        (f"Rev A: N + = compression\n{PLAIN}", "may reverse"),
        (f"N > 0 compression\n{PLAIN}", "may reverse"),
        (f"Compression (+)\n{PLAIN}", "may reverse"),
    ],
)
def test_notes_that_are_refused(text, message):
    with pytest.raises(InputError, match=message):
        parse_load_table(text)


@pytest.mark.parametrize("title", ["Compression positive", "Uplift is negative"])
def test_reactions_may_state_their_own_signs(title):
    assert parse_load_table(f"{title}\n{REACTIONS}", **Z_UP)["N"][0] == -30
