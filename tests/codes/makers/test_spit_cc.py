"""The CC method against both editions of the TAPCON XTREM data sheet."""

from math import cos, radians, sin

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from codes.makers.sheets import DOWN, HUNDREDTH, TENTH, departures, edges, made, row, spit, table
from designs import first_load, grid

SIZES = 8, 10, 12, 14
H_EF = {"shallow": (35, 43, 50, 58), "deep": (52, 68, 80, 92)}
C_MIN = {"shallow": (40, 50, 50, 50), "deep": (50, 50, 70, 70)}
#: Pull-out (None for a dash), cone, edge and pry-out, as in edition B.
STATIC = {
    ("shallow", False): [
        (5.0, 8.0, 10.7, None),
        (7.0, 9.5, 11.9, 14.9),
        (3.2, 4.6, 4.9, 5.1),
        (7.0, 9.5, 11.9, 14.9),
    ],
    ("deep", False): [
        (10.7, 16.7, None, None),
        (12.6, 18.9, 24.1, 29.7),
        (4.6, 5.0, 8.3, 8.8),
        (12.6, 37.8, 48.2, 59.4),
    ],
    ("shallow", True): [
        (3.3, 6.0, 8.0, None),
        (5.0, 6.8, 8.5, 10.6),
        (2.3, 3.3, 3.4, 3.6),
        (5.0, 6.8, 8.5, 10.6),
    ],
    ("deep", True): [
        (8.0, None, None, None),
        (9.0, 13.5, 17.2, 21.2),
        (3.3, 3.6, 5.9, 6.2),
        (9.0, 26.9, 34.3, 42.4),
    ],
}
FILLED = {"holes": "filled"}


def resistances(check, depth="deep", situation="static", **changes):
    """Of each size; the edge check is made at c_min."""
    found = []
    for size, h_ef, c_min in zip(SIZES, H_EF[depth], C_MIN[depth], strict=True):
        design, labels = spit(size, h_ef, **changes), {}
        if check == "shear.edge":
            design["concrete"] |= edges(bottom=c_min)
            labels = {"edge": "bottom"}
        load = first_load(design, N=0.1, Vy=-0.1, situation=situation)
        found.append(load.check(check, **labels).resistance)
    return found


def at_edge(c=100, angle=0, concrete=None, **changes):
    design = spit(concrete=concrete or edges(bottom=c), **changes)
    shear = {"Vx": sin(radians(angle)), "Vy": -cos(radians(angle))}
    return first_load(design, **shear).check("shear.edge", edge="bottom")


@pytest.mark.parametrize(("depth", "cracked"), STATIC)
def test_basic_resistances(depth, cracked):
    checks = "tension.pullout", "tension.cone", "shear.edge", "shear.pryout"
    for check, printed in zip(checks, STATIC[depth, cracked], strict=True):
        found = resistances(check, depth, concrete={"cracked": cracked}, anchor={"edition": "B"})
        assert found == approx(printed, abs=TENTH), check


@pytest.mark.parametrize(
    ("edition", "N_Rd_s", "V_Rd_s", "pullout_of_size_10"),
    [
        # Edition A prints 73.6 for size 14, which is more than its steel's strength gives.
        ("A", (17.9, 30.0, 45.7, 67.1), (12.0, 22.7, 28.0, 42.7), (6.0, 3.3)),
        ("B", (19.3, 32.1, 47.9, 67.1), (11.3, 22.7, 26.7, 37.3), (8.0, 6.0)),
        (None, (17.9, 30.0, 45.7, 67.1), (11.3, 22.7, 26.7, 37.3), (6.0, 3.3)),
    ],
)
def test_editions_and_the_lower_of_both(edition, N_Rd_s, V_Rd_s, pullout_of_size_10):
    anchor = {"edition": edition}
    assert resistances("tension.steel", anchor=anchor) == approx(N_Rd_s, abs=TENTH)
    assert resistances("shear.steel", anchor=anchor) == approx(V_Rd_s, abs=TENTH)
    pullout = [
        resistances("tension.pullout", "shallow", anchor=anchor, concrete={"cracked": cracked})[1]
        for cracked in (False, True)
    ]
    assert pullout == approx(pullout_of_size_10, abs=TENTH)


@pytest.mark.parametrize(
    ("edition", "depth", "cracked", "N_Rk", "N_Rd", "N_rec"),
    [
        ("A", "shallow", False, (7.5, 9, 16, 22.3), (5, 6, 10.7, 14.9), (3.6, 4.3, 7.6, 10.6)),
        ("B", "shallow", False, (7.5, 12, 16, 22.3), (5, 8, 10.7, 14.9), (3.6, 5.7, 7.6, 10.6)),
        ("A", "shallow", True, (5, 5, 12, 15.9), (3.3, 3.3, 8, 10.6), (2.4, 2.4, 5.7, 7.6)),
        ("B", "shallow", True, (5, 9, 12, 15.9), (3.3, 6, 8, 10.6), (2.4, 4.3, 5.7, 7.6)),
        (
            None,
            "deep",
            False,
            (16, 25, 36.1, 44.6),
            (10.7, 16.7, 24.1, 29.7),
            (7.6, 11.9, 17.2, 21.2),
        ),
        (None, "deep", True, (12, 20.2, 25.8, 31.8), (8, 13.5, 17.2, 21.2), (5.7, 9.6, 12.3, 15.1)),
    ],
)
def test_summary_of_tension(edition, depth, cracked, N_Rk, N_Rd, N_rec):
    changes = {"anchor": {"edition": edition}, "concrete": {"cracked": cracked}}
    modes = [resistances(f"tension.{m}", depth, **changes) for m in ("steel", "pullout", "cone")]
    least = [min(filter(None, size)) for size in zip(*modes, strict=True)]
    for factor, printed in (1.5, N_Rk), (1, N_Rd), (1 / 1.4, N_rec):
        assert [factor * N for N in least] == approx(printed, abs=TENTH)


@pytest.mark.parametrize(
    ("edition", "V_Rk", "V_rec"),
    [
        ("A", (18, 34, 42, 64), (8.6, 16.2, 20, 30.5)),
        ("B", (17, 34, 40, 56), (8.1, 16.2, 19, 26.7)),
    ],
)
def test_summary_of_shear_is_that_of_the_steel_alone(edition, V_Rk, V_rec):
    steel = resistances("shear.steel", anchor={"edition": edition})
    assert [1.5 * V for V in steel] == approx(V_Rk)
    assert [V / 1.4 for V in steel] == approx(V_rec, abs=TENTH)


def test_influence_of_concrete():
    printed = {"C25/30": 1.1, "C30/37": 1.22, "C35/45": 1.34}
    printed |= {"C40/50": 1.41, "C45/55": 1.48, "C50/60": 1.55}
    for name, f_b in printed.items():
        load = first_load(spit(8, 52, concrete={"class": name}))
        assert load.check("tension.cone").resistance == approx(12.62 * f_b, abs=0.01)
        assert load.check("tension.pullout").resistance == approx(16 / 1.5 * f_b)


def test_influence_of_direction():
    printed = {0: 1, 55: 1, 60: 1.1, 70: 1.2, 80: 1.5, 90: 2, 180: 2}
    assert {angle: at_edge(angle=angle).values["f_beta_V"] for angle in printed} == approx(printed)


@pytest.mark.parametrize("depth", H_EF)
def test_influence_of_spacing_and_of_an_edge(depth):
    def cone(size, **changes):
        h_ef = H_EF[depth][SIZES.index(size)]
        return first_load(spit(size, h_ef, **changes)).check("tension.cone").values

    def psi_s(s, size):
        return cone(size, layout=row(2, s))["psi_s_x1"]

    def psi_c(c, size):
        return cone(size, concrete=edges(left=c))["psi_c_N_left"]

    # By hand, 0.5 + 200 / 408 = 0.99 and 0.27 + 0.48 · 100 / 68 = 0.98; the print has 1.00.
    early = ({(200, 10): 0.99}, {(100, 10): 0.98}) if depth == "deep" else ({}, {})
    assert departures(table("spit", f"psi_s-{depth}"), psi_s, HUNDREDTH) == early[0]
    assert departures(table("spit", f"psi_c-{depth}"), psi_c, HUNDREDTH) == early[1]


def test_influence_of_spacing_and_edge_distance_in_shear():
    printed = [1.00, 1.31, 1.66, 2.02, 2.41, 2.83, 3.26, 3.72, 4.19, 4.69, 5.20, 5.72]
    single = [at_edge(c).values["psi_s_c_V"] for c in range(50, 161, 10)]
    assert single == approx(printed, abs=HUNDREDTH)

    def pair(s, c):
        return at_edge(50 * c, layout=row(2, 50 * s)).values["psi_s_c_V"]

    # The print repeats the end of the next row here.
    by_formula = {(5.5, 2.6): 3.57, (5.5, 2.8): 3.88, (5.5, 3.0): 4.19, (5.5, 3.2): 4.50}
    by_formula[2.0, 2.2] = 2.13  # 8.6 / 6 · √2.2 = 2.126, which the print rounds down
    assert departures(table("spit", "psi_s_c"), pair, HUNDREDTH) == by_formula


def test_three_anchors_at_an_edge_count_no_spacing_above_3_c():
    found = at_edge(layout={"points": [[-250, 0], [-150, 0], [400, 0]]})
    assert found.values["psi_s_c_V"] == approx((300 + 100 + 300) / (3 * 3 * 50) * 2**0.5)
    assert found.action == approx(1 / 3)


def test_every_spacing_and_edge_of_a_group_lowers_the_cone_and_pryout():
    design = spit(layout=grid(3, 2, 102, 153), concrete=edges(left=68, top=85))
    by_hand = 18.88 * 0.75**2 * 0.875 * (0.27 + 0.48) * (0.27 + 0.48 * 1.25)
    load = first_load(design, N=1, Vx=1)
    assert load.check("tension.cone").resistance == approx(by_hand, abs=0.01)
    assert load.check("shear.pryout").resistance == approx(2 * by_hand, abs=0.02)


def test_a_thin_member_lowers_the_edge_resistance():
    thin = at_edge(concrete={"thickness": 150, **edges(bottom=400)})
    assert thin.resistance == approx(at_edge(400).resistance * (150 / 600) ** 0.5)


def test_a_corner_is_not_covered_in_shear():
    found = at_edge(concrete=edges(bottom=100, left=149))
    assert (found.status, "en1992-4" in found.reason) == ("not-verified", True)
    assert at_edge(concrete=edges(bottom=100, left=150)).status == "pass"


def test_the_interaction_takes_steel_and_concrete_together():
    # Pull-out governs tension at 16.67, and steel governs shear at 22.67.
    load = first_load(spit(), N=10, Vx=14)
    assert load.utilisation == approx((10 / 16.667 + 14 / 22.667) / 1.2, abs=1e-4)
    assert load.verdict == "fail"


@pytest.mark.parametrize(
    ("check", "edition", "single", "group"),
    [
        ("tension.pullout", None, (8.0, None, None, None), (6.8, None, None, None)),
        ("tension.cone", None, (7.6, 11.4, 14.6, 18.0), (6.7, 10.1, 12.9, 15.9)),
        ("tension.steel", "A", (17.9, 30.0, 45.7, 67.1), (17.9, 30.0, 45.7, 67.1)),
        ("tension.steel", "B", (19.3, 32.1, 47.9, 67.1), (19.3, 32.1, 47.9, 67.1)),
        ("shear.edge", None, (2.3, 3.2, 3.3, 3.3), (1.9, 2.7, 2.8, 2.8)),
        # For size 8 the print has 15.3 and 13.5, above its static 9.0: it takes k8 as 2, not 1.
        ("shear.pryout", None, (7.6, 22.9, 29.2, 36.0), (6.7, 20.2, 25.8, 31.8)),
        ("shear.steel", "A", (6.0, 10.2, 14.0, 17.1), (5.1, 8.7, 11.9, 14.5)),
        ("shear.steel", "B", (5.7, 10.2, 14.0, 14.9), (4.8, 8.7, 11.9, 12.7)),
    ],
)
def test_category_c1(check, edition, single, group):
    C1 = {"situation": "seismic-C1", "anchor": {"edition": edition}}
    assert resistances(check, plate=FILLED, **C1) == approx(single, abs=TENTH)
    assert resistances(check, plate=FILLED, layout=row(2, 400), **C1) == approx(group, abs=TENTH)
    if check.startswith("shear"):
        assert resistances(check, **C1) == approx([V / 2 for V in single], abs=TENTH)


def test_category_c1_is_for_the_deep_setting():
    load = first_load(spit(10, 43), N=1, situation="seismic-C1")
    assert (load.verdict, load.check("approval").status) == ("fail", "fail")


def test_category_c1_keeps_the_sheets_interaction_and_warns_of_it():
    # 6.3 / 11.44 + 5.6 / 10.2 = 1.1.
    loads = [{"N": 6.3, "Vx": 5.6, "situation": "seismic-C1"}]
    result = anchorcalc.check(spit(plate=FILLED, loads=loads))
    assert (result.verdict, result.utilisation) == ("pass", approx(1.1 / 1.2, abs=0.001))
    assert any("sum to 1.2" in warning for warning in result.warnings)


def test_the_result_says_that_splitting_is_left_out():
    result = anchorcalc.check(spit(concrete=edges(left=60)))
    assert any("no check of splitting" in warning for warning in result.warnings)
    assert result.to_dict()["full_standard"]["not_verified"] == ["tension.splitting"]


def test_every_factor_of_edge_failure_counts():
    # Printed: V0_Rd,c = 5.0, f_b = 1.22, f_β = 1.5, and Ψ = 2.12 for c = 2·c_min, s = 3·c_min.
    found = at_edge(angle=80, concrete={"class": "C30/37", **edges(bottom=100)}, layout=row(2, 150))
    assert found.resistance == approx(5.0 * 1.22 * 1.5 * 2.12, rel=0.01)


def test_a_smaller_c_min_does_not_raise_the_edge_resistance():
    found = at_edge(anchor={"values": {"override": True, "c_min": 30}})
    assert (found.status, "c_min" in found.reason) == ("not-verified", True)


def test_three_near_edges_are_not_covered():
    cone = first_load(spit(concrete=edges(left=100, right=100, top=100))).check("tension.cone")
    assert (cone.status, "three or more" in cone.reason) == ("not-verified", True)


def test_a_depth_below_40_mm_must_be_accepted():
    assert "h_ef is below 40 mm" in first_load(spit(8, 35)).check("scope").reason
    assert first_load(spit(8, 35, accept={"shallow": "a redundant hanger"})).verdict == "pass"


def test_the_ductile_option_is_not_covered():
    load = first_load(spit(seismic={"option": "b"}), N=1, situation="seismic-C1")
    assert (load.verdict, "option b" in load.check("scope").reason) == ("incomplete", True)


class TestSpit:
    @pytest.mark.parametrize(("angle", "f_beta"), [(0.5, 1), (57.5, 1.05), (135, 2)])
    def test_the_direction_between_the_printed_ones(self, angle, f_beta):
        load = {"Vx": np.sin(np.radians(angle)), "Vy": -np.cos(np.radians(angle))}
        check = made("shear.edge", spit(concrete=edges(bottom=100)), load)
        assert check.values["f_beta_V"] == approx(f_beta)

    def test_a_far_edge(self):
        assert made("shear.edge", spit(concrete=edges(bottom=680)), DOWN).status == "not-required"

    def test_a_third_edge_at_1_5_depths(self):
        assert (
            made("tension.cone", spit(concrete=edges(bottom=90, left=90, top=102))).status == "pass"
        )
