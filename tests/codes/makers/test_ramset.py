"""Ramset's method against the WERCS AnkaScrew data sheet."""

from math import cos, radians, sin

import pytest
from pytest import approx

import anchorcalc
from codes.makers.sheets import (
    DOWN,
    HUNDREDTH,
    TENTH,
    departures,
    edges,
    made,
    ramset,
    row,
    table,
    wuerth,
)
from designs import EXAMPLES, first_load, grid

SIZES = 6, 8, 10, 12, 16
DEPTH = {6: 45, 8: 60, 10: 75, 12: 90, 16: 120}


def tension(size, h_ef=None, **changes):
    return first_load(ramset(size, h_ef or DEPTH[size], **changes), N=1).check("tension.cone")


def at_edge(size=16, e=100, angle=0, concrete=None, **changes):
    design = ramset(size, DEPTH[size], concrete=concrete or edges(bottom=e), **changes)
    shear = {"Vx": sin(radians(angle)), "Vy": -cos(radians(angle))}
    return first_load(design, **shear).check("shear.edge", edge="bottom")


def specified(**changes):
    return anchorcalc.check(ramset(12, 60, **changes))


def test_table_2a_with_the_lower_of_two_prints():
    found = departures(table("ramset", "2a"), lambda h, d: tension(d, h).resistance, 1e-9)
    assert found == {(120, 16): 41.5}


def test_between_tabulated_depths_the_line_is_straight():
    assert tension(12, 80).resistance == approx(18.3 + (23.9 - 18.3) / 3)


@pytest.mark.parametrize(
    ("f_c", "small", "large", "shear"),
    [(20, 0.85, 0.73, 0.79), (25, 0.92, 0.85, 0.88), (32, 1, 1, 1), (40, 1.08, 1.16, 1.12)],
)
def test_tables_2b_and_4b(f_c, small, large, shear):
    X_nc = [tension(size, concrete={"f_ck": f_c}).values["X_nc"] for size in SIZES]
    assert X_nc == approx([small] * 4 + [large], abs=HUNDREDTH)
    X_vc = at_edge(concrete={"f_ck": f_c, **edges(bottom=100)}).values["X_vc"]
    assert X_vc == approx(shear, abs=HUNDREDTH)


def test_table_2c():
    def X_ne(e, d):
        return tension(d, concrete=edges(left=e)).values["X_ne_left"]

    assert not departures(table("ramset", "2c"), X_ne, HUNDREDTH)


def test_table_2d_but_for_its_misprints():
    def X_nae(a, d):
        return tension(d, layout=row(2, a)).values["X_na_x"]

    # By hand, 0.5 + a / (12 d). The print is higher in each of these cells.
    lower = {(35, 12): 0.74, (40, 12): 0.78, (35, 6): 0.99, (45, 8): 0.97, (70, 12): 0.99}
    assert departures(table("ramset", "2d"), X_nae, HUNDREDTH) == lower


def test_table_2e_but_for_its_early_ones():
    def X_nai(a, d):
        return tension(d, layout=row(3, a)).values["X_na_x"]

    assert departures(table("ramset", "2e"), X_nai, HUNDREDTH) == {(35, 6): 0.97, (70, 12): 0.97}


def test_each_anchor_of_a_row_has_its_own_factors():
    # The end anchor at the edge: 23.9 · (0.3 + 0.7 · 40/120) · (0.5 + 60/144) = 11.68.
    # The inner one: 23.9 · (0.3 + 0.7 · 100/120) · 60/72 = 17.59.
    found = tension(12, layout=row(3, 60), concrete=edges(left=40))
    assert (found.anchor, found.resistance) == (0, approx(11.68, abs=0.01))


def test_a_corner_lowers_the_tension_once_for_each_edge():
    assert tension(12, concrete=edges(left=60, top=60)).resistance == approx(23.9 * 0.65**2)


@pytest.mark.parametrize(
    ("size", "N_us", "V_us"),
    [
        (6, 14.6, (6.8, 7.7, 8.6, 9.1)),
        (8, 27.1, (12.6, 14.3, 16.0, 16.8)),
        (10, 44.4, (20.7, 23.4, 26.2, 27.5)),
        (12, 53.8, (25.0, 28.4, 31.7, 33.4)),
        (16, 119.2, (55.4, 62.8, 70.2, 73.9)),
    ],
)
def test_tables_3a_and_5a(size, N_us, V_us):
    def steel(depth, mode):
        return first_load(ramset(size, depth * size), N=1, Vx=1).check(f"{mode}.steel").resistance

    assert steel(7, "tension") == approx(N_us)
    assert [steel(depth, "shear") for depth in (5, 6, 7, 7.5)] == approx(V_us, abs=TENTH)
    assert steel(5.9, "shear") == approx(V_us[0], abs=TENTH)


def test_table_4a():
    assert not departures(table("ramset", "4a"), lambda e, d: at_edge(d, e).resistance, TENTH)


def test_table_4c():
    printed = [1.00, 1.04, 1.16, 1.32, 1.50, 1.66, 1.80, 1.91, 1.98, 2, 2, 2]
    X_vd = [at_edge(angle=angle).values["X_vd"] for angle in (*range(0, 91, 10), 135, 180)]
    assert X_vd == approx(printed, abs=HUNDREDTH)


def test_table_4d():
    def X_va(a, e):
        return at_edge(e=e, layout=row(2, a)).values["X_va"]

    assert not departures(table("ramset", "4d"), X_va, HUNDREDTH)


def test_table_4e():
    def X_vn(n, ratio):
        return at_edge(e=250, layout=row(n, 250 * ratio)).values["X_vn"]

    assert not departures(table("ramset", "4e"), X_vn, HUNDREDTH)


def test_table_4f():
    def X_vs(e_1, e_2):
        values = {"override": True, "ramset": {"e_max": 900}}  # no size's Table 4a reaches so far
        return at_edge(concrete=edges(bottom=e_2, left=e_1), anchor={"values": values}).values[
            "X_vs"
        ]

    assert not departures(table("ramset", "4f"), X_vs, HUNDREDTH)


@pytest.mark.parametrize(
    ("size", "h_ef", "V", "N"),
    [
        (6, 30, 6.8, (3.7, 4.0, 4.3)),
        (6, 37, 7.5, (4.7, 5.0, 5.5)),
        (6, 45, 7.5, (5.8, 6.3, 6.9)),
        (8, 40, 12.6, (5.5, 5.9, 6.4)),
        (8, 50, 13.3, (7.3, 7.9, 8.6)),
        (8, 60, 13.3, (9.3, 10.0, 10.9)),
        (10, 50, 20.7, (7.9, 8.5, 9.3)),
        (10, 62, 20.7, (10.6, 11.5, 12.5)),
        (10, 75, 20.7, (13.9, 15.0, 16.3)),
        (12, 60, 25.0, (11.2, 12.1, 13.2)),
        (12, 75, 28.4, (15.5, 16.8, 18.3)),
        (12, 90, 29.8, (20.3, 21.9, 23.9)),
        (16, 90, 53.0, (20.7, 24.1, 28.4)),
        (16, 105, 53.0, (25.4, 29.5, 34.8)),
        (16, 120, 53.0, (30.3, 35.2, 41.5)),
    ],
)
def test_summary_table(size, h_ef, V, N):
    """It rounds twice, through Table 2a, so its last digit may be one off."""
    found = [tension(size, h_ef, concrete={"f_ck": f_c}).resistance for f_c in (20, 25, 32)]
    assert found == approx(N, abs=0.1)
    away = first_load(ramset(size, h_ef, concrete={"f_ck": 20, **edges(bottom=10 * size)}), Vy=1)
    shears = away.check("shear.steel"), away.check("shear.edge", edge="bottom")
    assert min(check.resistance for check in shears) == approx(V, abs=0.1)


def test_the_example_by_hand():
    load = anchorcalc.check(EXAMPLES / "method-ramset.toml").loads[0]
    N_urc = 18.3 * (0.3 + 0.7 * 100 / 120) * 65 / 72
    V_urc = 14.34 * (2 * 0.63 + 65 / 250) / 3
    cone, edge = load.check("tension.cone"), load.check("shear.edge", edge="bottom")
    assert (cone.resistance, edge.resistance) == approx((N_urc, V_urc), abs=0.01)
    interaction = load.check("interaction.concrete").utilisation
    assert interaction == approx((7 / N_urc + 4 / V_urc) / 1.2, abs=0.001)
    working = [cone.values["N_ac"], load.check("tension.steel").values["N_as"]]
    working += [edge.values["V_ac"], load.check("shear.steel").values["V_as"]]
    assert working == approx([0.55 * N_urc, 0.56 * 53.8, 0.55 * V_urc, 0.5 * 28.4], abs=0.03)


def test_an_edge_beyond_table_4a_counts_as_its_last():
    assert at_edge(6, 1000).resistance == approx(28.7, abs=TENTH)


def test_a_row_closer_than_table_4e_takes_the_edge_as_nearer():
    assert at_edge(e=400, layout=row(3, 50)).values["e"] == 250


def test_the_front_anchor_takes_all_shear_towards_the_edge():
    assert at_edge(layout=grid(1, 2, 100)).action == approx(1)


@pytest.mark.parametrize(
    ("changes", "check", "reason"),
    [
        ({"concrete": {"cracked": True}}, "tension.cone", "cracked concrete"),
        ({"concrete": {"f_ck": 45}}, "tension.cone", "end at 40 MPa"),
        ({"h_ef": 91}, "tension.cone", "60 to 90 mm"),
        ({"h_ef": 59}, "tension.cone", "60 to 90 mm"),
        ({"size": 16, "h_ef": 75}, "shear.steel", "5 diameters"),
        ({"concrete": edges(left=90, right=90, top=90)}, "tension.cone", "three or more"),
        ({"layout": grid(2, 2, 100)}, "scope", "one row"),
    ],
)
def test_what_the_sheet_does_not_cover(changes, check, reason):
    load = first_load(ramset(**changes), N=1, Vx=1)
    assert load.verdict != "pass"
    assert load.check(check).status == "not-verified"
    assert reason in load.check(check).reason
    assert "en1992-4" not in load.check(check).reason


def test_the_sheets_example_may_fix_34_mm_not_40():
    zinc = {"variant": "zinc"}
    line = specified(anchor=zinc, plate={"thickness": 34}).to_dict()["specify"]
    assert line.endswith("12 mm (AS12100W50). Maximum fixed thickness to be 34 mm.")
    assert "AS12150W20" in specified(anchor=zinc, plate={"thickness": 40}).summaries["specify"]


def test_with_no_coating_named_both_parts_are():
    assert "AS12075W50 zinc or AS12075WGM50 galvanised" in specified().summaries["specify"]


@pytest.mark.parametrize("stand_off", ["grout", "gap"])
def test_no_anchor_is_long_enough(stand_off):
    result = specified(plate={"thickness": 60, stand_off: 25})
    assert "goes 59 mm deep" in result.check("geometry.embedment").reason
    assert (result.verdict, "specify" in result.summaries) == ("fail", False)


@pytest.mark.parametrize(("thickness", "status"), [(119, "fail"), (120, "pass")])
def test_the_member_must_suit_the_depth_that_the_part_reaches(thickness, status):
    # Through 10 mm, L_e = 69 is too short and 94 goes 84 deep: b_m = 84 + 3 · 12.
    result = specified(plate={"thickness": 10}, concrete={"thickness": thickness})
    assert result.check("geometry.thickness").status == status


@pytest.mark.parametrize(("thickness", "status"), [(104, "fail"), (105, "pass")])
def test_with_no_plate_given_the_anchor_may_go_its_full_length(thickness, status):
    # L_e = 69, so b_m = 69 + 3 · 12.
    result = specified(concrete={"thickness": thickness})
    assert result.check("geometry.thickness").status == status


def test_a_far_edge_does_not_raise_the_tension():
    assert tension(12, concrete=edges(left=300)).resistance == approx(23.9)


def test_the_nearer_neighbour_counts_in_an_uneven_row():
    uneven = {"points": [[-60, 0], [-20, 0], [80, 0]]}
    assert tension(12, layout=uneven).resistance == approx(23.9 * 40 / 72)
    assert at_edge(layout=uneven).values["X_va"] == approx(0.58)  # Table 4d: a = 40, e = 100


def test_every_factor_of_checkpoint_4_counts():
    # Tables 4a to 4f: 46.8 kN at e = 200, 25 MPa, 40°, a = 200, n = 3, and a corner at 125.
    concrete = {"f_ck": 25, **edges(bottom=200, left=125)}
    found = at_edge(angle=40, concrete=concrete, layout=row(3, 200))
    assert found.resistance == approx(46.8 * 0.88 * 1.50 * 0.70 * 0.86 * 0.65, rel=0.01)


def test_a_thin_member_lowers_the_edge_capacity():
    thin = at_edge(concrete={"thickness": 200, **edges(bottom=300)})
    assert thin.resistance == approx(86.1 * (200 / 450) ** 0.5, abs=TENTH)


def test_what_the_edge_tables_do_not_cover():
    assert "opposite sides" in at_edge(concrete=edges(bottom=100, left=124, right=124)).reason
    assert "more than 20" in at_edge(layout=row(21, 100)).reason


def test_weaker_steel_of_the_design_counts_in_tension():
    load = first_load(ramset(anchor={"values": {"override": True, "f_uk": 700}}))
    assert load.check("tension.steel").resistance == approx(0.8 * 84.1 * 0.7)


class TestRamset:
    def test_the_part_may_be_just_long_enough(self):
        L_e = made("geometry.embedment", ramset(plate={"thickness": 400})).values["L_e"]
        assert made("geometry.embedment", ramset(plate={"thickness": L_e - 75})).status == "pass"

    def test_it_has_no_assessment_but_its_conditions_hold(self):
        assert made("approval", ramset()).status == "not-required"
        assert made("approval", ramset(environment="chloride")).status == "not-verified"
        low = ramset(anchor={"values": {"h_ef_min": 80, "override": True}})
        assert made("geometry.embedment", low).status == "fail"

    @pytest.mark.parametrize(("h_ef", "is_covered"), [(42, True), (41.9, False)])
    def test_shear_needs_3_5_diameters_of_depth(self, h_ef, is_covered):
        check = made("shear.edge", ramset(12, h_ef, concrete=edges(bottom=100)), DOWN)
        assert ("3.5 diameters" not in check.reason) == is_covered

    @pytest.mark.parametrize(("n", "a", "e"), [(2, 25, 150), (3, 25, 125), (20, 500, 150)])
    def test_a_row_of_three_or_more_counts_five_spacings_of_edge(self, n, a, e):
        found = made(
            "shear.edge", ramset(concrete=edges(bottom=150), layout=row(n, a)), DOWN
        ).values
        assert found["e"] == e
        X_va = min(0.5 + a / (5 * e), 1)
        assert (found["X_va"], found["X_vn"]) == approx(
            (X_va, min((2 * X_va + (n - 2) * a / (2.5 * e)) / (n * X_va), 1))
        )

    def test_the_side_edges_may_be_1_25_edge_distances_off(self):
        fixing = ramset(concrete=edges(bottom=100, left=125, right=125))
        assert made("shear.edge", fixing, DOWN).status == "pass"

    def test_a_column_has_the_effect_of_a_row(self):
        both = [
            made("tension.cone", ramset(layout=layout)) for layout in (row(2, 40), grid(1, 2, 40))
        ]
        assert both[1].values["X_na_y"] == approx(0.5 + 40 / (2 * both[0].values["a_c"]))

    def test_tension_presumes_the_critical_spacing(self):
        a_c = made("tension.cone", ramset(layout=row(2, 40))).values["a_c"]
        assert anchorcalc.check(ramset()).presumed["clear_left"] == a_c

    def test_spacings_along_y_go_to_their_own_anchors(self):
        layout = {"points": [[0, 0], [0, 40], [0, 340]]}
        check = made("tension.cone", ramset(layout=layout), {"N": 3, "at": [0, 380 / 3, 0]})
        assert (check.values["a_y"], check.values["n_y"]) == (40, 2)

    def test_cracked_concrete_is_not_verified_in_shear(self):
        fixing = ramset(concrete=edges(bottom=100) | {"cracked": True})
        assert "no values for cracked" in made("shear.edge", fixing, DOWN).reason

    def test_another_method_specifies_no_length(self):
        assert "specify" not in anchorcalc.check(wuerth()).summaries
