"""The simplified method against the Würth Anchor Design Manual, edition 06/21."""

from math import cos, radians, sin, sqrt

import pytest
from pytest import approx

import anchorcalc
from codes.makers.sheets import DOWN, HUNDREDTH, ROD, TENTH, edges, made, row, wuerth
from designs import EXAMPLES, example, first_load, grid, merged


def tension(mode, **changes):
    return first_load(wuerth(**changes), N=1).check(f"tension.{mode}")


def at_edge(c_1=100, angle=0, concrete=None, **changes):
    design = wuerth(concrete=merged(edges(bottom=c_1), concrete or {}), **changes)
    shear = {"Vx": sin(radians(angle)), "Vy": -cos(radians(angle))}
    return first_load(design, **shear).check("shear.edge", edge="bottom")


def test_mechanical_example_as_printed():
    result = anchorcalc.check(EXAMPLES / "method-wuerth.toml")
    load = result.loads[0]
    printed = {"tension.steel": 0.28, "tension.cone": 0.62, "shear.steel": 0.16}
    printed |= {"shear.pryout": 0.13, "interaction.steel": 0.10, "interaction.concrete": 0.98}
    assert {id: load.check(id).utilisation for id in printed} == approx(printed, abs=HUNDREDTH)
    assert load.check("shear.edge", edge="bottom").utilisation == approx(0.62, abs=HUNDREDTH)
    # The manual's 57 % is 7.5 / (10.7 · 1.22), where 10.7 is 16 / 1.5 rounded up.
    assert load.check("tension.pullout").utilisation == approx(7.5 / (16 / 1.5 * 1.22))
    assert load.check("tension.splitting").status == "not-required"
    assert result.verdict == "pass"


def test_bonded_example_without_its_slips():
    """The manual credits the thickness twice in splitting, and halves the load at the edge.

    The expected figures were worked again by its own formulas, apart from this program.
    """
    result = anchorcalc.check(example("bonded", method="wuerth"))
    load = result.loads[0]
    redone = {"tension.bond": 16.55, "tension.cone": 14.16}
    redone |= {"tension.splitting": 12.5, "shear.steel": 20.2, "shear.pryout": 28.3}
    assert {id: load.check(id).resistance for id in redone} == approx(redone, abs=TENTH)
    # The manual's 28.1 kN is for 84.3 mm². The catalog follows its table of sections, with 84.
    assert load.check("tension.steel").resistance == approx(84 * 500 / 1500)
    edge = load.check("shear.edge", edge="left")
    assert (edge.action, edge.resistance) == approx((10, 8.9), abs=TENTH)
    assert load.check("interaction.concrete").values["beta_curved"] == approx(1.44, abs=0.01)
    assert (result.verdict, result.summaries["full_standard"]["verdict"]) == ("fail", "pass")


def test_concrete_strength():
    printed = {20: 1.00, 25: 1.10, 30: 1.22, 35: 1.32, 40: 1.41, 45: 1.50, 50: 1.58}
    classes = {f_ck: {"class": f"C{f_ck}"} for f_ck in printed}
    f_b_N = {f_ck: tension("cone", concrete=c).values["f_b_N"] for f_ck, c in classes.items()}
    f_b_V = {f_ck: at_edge(concrete=c).values["f_b_V"] for f_ck, c in classes.items()}
    assert f_b_N == f_b_V == approx(printed)
    rod = tension("cone", anchor=ROD, concrete=classes[25])
    assert rod.values["f_b_N"] == approx(1.25**0.5)  # printed as 1.12


@pytest.mark.parametrize(
    ("n", "printed"),
    [
        (2, (0.55, 0.65, 0.75, 0.85, 0.95, 1, 1)),
        (3, (0.40, 0.53, 0.67, 0.80, 0.93, 1, 1)),
        (4, (0.33, 0.48, 0.63, 0.78, 0.93, 1, 1)),
        (5, (0.28, 0.44, 0.60, 0.76, 0.92, 1, 1)),
    ],
)
def test_spacing(n, printed):
    ratios = 0.1, 0.3, 0.5, 0.7, 0.9, 1, 2
    f_sx = [tension("cone", layout=row(n, 210 * ratio)).values["f_sx"] for ratio in ratios]
    assert f_sx == approx(printed, abs=HUNDREDTH)


@pytest.mark.parametrize(
    ("ratio", "f_1", "f_2"),
    [(0.1, 0.73, 0.55), (0.45, 0.84, 0.73), (0.75, 0.93, 0.88), (1, 1, 1), (2, 1, 1)],
)
def test_edge_distance(ratio, f_1, f_2):
    values = tension("cone", concrete=edges(left=105 * ratio, top=105 * ratio)).values
    found = [values[name] for name in ("f_cx_1", "f_cx_2", "f_cy")]
    assert found == approx([f_1, f_2, f_2], abs=HUNDREDTH)


def test_the_nearer_edge_has_both_factors_whichever_way_it_lies():
    by_hand = 19.2 * (0.7 + 0.3 * 75 / 105) * (1 + 75 / 105) / 2 * (1 + 90 / 105) / 2
    for corner in edges(left=75, top=90), edges(left=90, top=75):
        assert tension("cone", concrete=corner).resistance == approx(by_hand, abs=0.02)


def test_the_cone_follows_the_depth_and_dense_reinforcement():
    shallow = {**ROD, "h_ef": 70}
    assert tension("cone", anchor=shallow).resistance == approx(37.8 * (70 / 110) ** 1.5, abs=0.05)
    dense = tension("cone", concrete={"dense_reinforcement": True})
    assert dense.resistance == approx(19.2 * 0.85, abs=0.02)


def test_sustained_load():
    assert tension("bond", anchor=ROD).resistance == approx(44.2 * 0.9, abs=TENTH)


def test_thickness_in_splitting_with_both_caps():
    def f_h(ratio, c):
        concrete = {"thickness": 140 * ratio, **edges(left=c)}
        anchor = {"values": {"override": True, "c_cr_sp": 400, "h_min_sp": 140}}
        return tension("splitting", concrete=concrete, anchor=anchor).values["f_h"]

    found = [f_h(ratio, 390) for ratio in (1, 1.5, 2, 2.4, 2.9, 4)]
    assert found == approx([1.00, 1.31, 1.59, 1.79, 2, 2], abs=HUNDREDTH)
    assert f_h(3, 80) == approx(((70 + 120) / 140) ** (2 / 3))
    assert f_h(3, 40) == 1


def test_basic_edge_resistance():
    found = [at_edge(c_1).resistance for c_1 in (75, 100, 200, 400, 600)]
    assert found == approx([7.9, 11.6, 29.9, 78.4, 139.0], rel=0.005)


def test_factors_of_edge_failure_with_their_caps():
    f_s = [at_edge(layout=row(2, s)).values["f_s_V"] for s in (50, 100, 200, 280, 400)]
    assert f_s == approx([1.17, 1.33, 1.67, 1.93, 2], abs=HUNDREDTH)
    f_c2 = [at_edge(concrete=edges(left=c)).values["f_c2_V"] for c in (100, 120, 140, 150, 300)]
    assert f_c2 == approx([0.75, 0.85, 0.95, 1, 1], abs=HUNDREDTH)
    f_alpha = [at_edge(angle=angle).values["f_alpha"] for angle in range(0, 91, 10)]
    printed = [1.00, 1.01, 1.05, 1.11, 1.20, 1.34, 1.51, 1.72, 1.92, 2.00]
    assert f_alpha == approx(printed, abs=HUNDREDTH)
    f_h = [at_edge(400, concrete={"thickness": h}).values["f_h_V"] for h in (160, 400, 600, 900)]
    assert f_h == approx([0.52, 0.82, 1, 1], abs=HUNDREDTH)


def test_factors_of_rods_at_an_edge():
    def f_hef(depth):
        return at_edge(anchor={**ROD, "h_ef": 12 * depth}).values["f_hef_V"]

    printed = [0.87, 0.91, 0.94, 0.97, 1.00, 1.02, 1.05, 1.07, 1.08, 1.08]
    assert [f_hef(depth) for depth in (*range(4, 13), 20)] == approx(printed, abs=HUNDREDTH)
    printed = {4: 0.47, 8: 1.19, 12: 2.05, 20: 4.05, 40: 10.22, 60: 17.54, 150: 59.52}
    deep = {**ROD, "h_ef": 240}
    f_c1 = {ratio: at_edge(12 * ratio, anchor=deep).values["f_c1_V"] for ratio in printed}
    assert f_c1 == approx(printed, abs=HUNDREDTH)


def test_only_two_anchors_carry_the_shear_towards_an_edge():
    two, many = at_edge(layout=row(2, 150)), at_edge(layout=grid(3, 3, 150))
    assert (many.action, many.resistance) == approx((two.action, two.resistance))


def test_shear_away_from_an_edge_is_left_out():
    assert at_edge(angle=150).action == approx(0.5)
    away = first_load(wuerth(concrete=edges(bottom=100)), Vy=5)
    assert away.check("shear.edge", edge="bottom").status == "not-required"


def test_a_narrow_member_is_not_covered():
    cone = tension("cone", concrete=edges(left=104, right=104))
    for check in cone, at_edge(concrete=edges(left=149, right=149)):
        assert (check.status, "opposite sides" in check.reason) == ("not-verified", True)


def test_the_least_spacing_of_a_row_counts():
    uneven = {"points": [[-150, 0], [-50, 0], [200, 0]]}
    assert tension("cone", layout=uneven).values["f_sx"] == approx((1 + 2 * 100 / 210) / 3)
    assert at_edge(layout=uneven).values["f_s_V"] == approx(1 + 100 / 300)


def test_every_factor_of_edge_failure_counts():
    # Printed: V0_Rd,c = 29.9 at 200, f_b = 1.22, f_s = 1.33, f_c2 = 0.75, f_α = 1.51, f_h = 0.82.
    concrete = {"class": "C30/37", "thickness": 200, **edges(left=200)}
    found = at_edge(200, 60, concrete, layout=row(2, 200))
    assert found.resistance == approx(29.9 * 1.22 * 1.33 * 0.75 * 1.51 * 0.82, rel=0.01)


def test_a_rod_at_an_edge_in_cracked_concrete():
    # Printed: 3.2 kN, with f_hef,V = 1 at 8·d and f_c1,V = 1.19 at 8·d.
    found = at_edge(96, concrete={"cracked": True}, anchor={**ROD, "h_ef": 96})
    assert found.resistance == approx(3.2 * 1.19, rel=0.005)


def test_the_bond_may_govern_pryout():
    # Printed for cracked concrete: a cone of 26.5 kN, which is more than the bond gives.
    load = first_load(wuerth(concrete={"cracked": True}, anchor=ROD), N=1, Vx=1)
    bond = load.check("tension.bond").resistance
    assert bond < 26
    assert load.check("shear.pryout").resistance == approx(2 * bond)


@pytest.mark.parametrize("anchor", [{}, ROD])
def test_the_annex_has_its_factor_in_every_concrete_resistance(anchor):
    """Denmark's γ_c is 1.45."""

    def concrete(**changes):
        design = wuerth(concrete=edges(bottom=100), anchor=anchor, **changes)
        checks = first_load(design, N=1, Vy=-1).checks
        return [k.resistance for k in checks if k.resistance and "steel" not in k.id]

    recommended = concrete()
    assert len(recommended) == 5
    assert concrete(annex="DK") == approx([R * 1.5 / 1.45 for R in recommended])


def test_an_edge_counts_up_to_60_diameters():
    assert [at_edge(c_1).status for c_1 in (719, 720)] == ["pass", "not-required"]


def test_the_scope_of_the_standard_holds():
    scope = first_load(wuerth(layout=row(4, 200))).check("scope")
    assert (scope.status, "layout" in scope.reason) == ("not-verified", True)


class TestWuerth:
    @pytest.mark.parametrize(
        ("f_ck", "anchor", "f_b"),
        [
            (12, ROD, 0.77),
            (15, ROD, 0.77),
            (16, ROD, 0.89),
            (20, {}, 1),
            (24, {}, 1),
            (28, ROD, 1.12),
            (49, {}, 1.5),
        ],
    )
    def test_a_class_between_two_takes_the_lower_printed_factor(self, f_ck, anchor, f_b):
        fixing = wuerth(concrete={"class": None, "f_ck": f_ck}, anchor=anchor)
        assert made("tension.cone", fixing).values["f_b_N"] == approx(min(f_b, sqrt(f_ck / 20)))

    def test_the_side_edges_may_be_1_5_edge_distances_off(self):
        fixing = wuerth(concrete=edges(bottom=100, left=150, right=150))
        assert made("shear.edge", fixing, DOWN).status == "pass"

    def test_the_printed_edge_resistance_knows_no_other_length(self):
        anchor = ROD | {"values": {"l_f": 50, "override": True}}
        fixing = wuerth(concrete=edges(bottom=100), anchor=anchor)
        assert "own l_f" in made("shear.edge", fixing, DOWN).reason
