"""Supplementary reinforcement, against hand calculations."""

import math
from math import hypot, pi, sqrt

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.en1992_4.anchors import DEEP, DEEP_AT_AN_EDGE, DOWN, points
from designs import HEADED, MECHANICAL, design, first_load, grid, merged

LONG_BARS = {"diameter": 10, "legs": 2, "distance": 30, "cover": 30, "length": 500, "lapped": True}
EDGE_BARS = {**LONG_BARS, "edges": ["bottom"]}
TENSION = {"diameter": 10, "legs": 2, "distance": 60, "cover": 30, "length": 500, "lapped": True}
SHEAR = {**TENSION, "edges": ["bottom"], "distance": 30}
#: One headed anchor, 200 deep and 200 from an edge, in cracked C25/30 that is 600 thick.
PLAIN = design(HEADED | {"h_min": 240}, 200, concrete={"thickness": 600, "edges": {"bottom": 200}})
#: Poor bond: 2.25 · 0.7 · (0.7 · 0.3 · 25^(2/3))/1.5.
F_BD = 1.8853
#: Of two legs, for each mm of their length, and of their steel, in kN.
BOND, STEEL = 2 * math.pi * 10 * F_BD / 1000, 2 * 78.54 * 0.5 / 1.15


def reinforced(tension=None, shear=None, **changes):
    bars = {"tension": tension is not None and TENSION | tension}
    bars |= {"shear": shear is not None and SHEAR | shear}
    return merged(PLAIN, {"reinforcement": {k: v for k, v in bars.items() if v}, **changes})


def betas(check):
    return check.values["beta_N"], check.values["beta_V"]


@pytest.mark.parametrize(
    ("bars", "N_Rd"),
    [
        ({}, 130 * BOND),  # l_1 = 200 - 60/1.5 - 30
        ({"bond": "good"}, 130 * BOND / 0.7),
        ({"ends": "bent"}, 130 * BOND),
        ({"ends": "bent", "c_d": 40}, 130 * BOND / 0.7 / 0.85),
        ({"c_d": 20}, 130 * BOND / 0.85),
        ({"length": 280}, 110 * BOND),  # beyond the anchor's depth
        ({"diameter": 6, "f_yk": 250, "bond": "good"}, STEEL * 0.36 / 2),
    ],
)
def test_bars_in_tension(bars, N_Rd):
    load = first_load(reinforced(bars), N=10)
    assert load.check("reinforcement.tension").resistance == approx(N_Rd, rel=1e-4)
    assert load.check("tension.cone").status == "not-required"
    assert load.check("tension.pullout").status == "pass"


def test_bars_carry_the_whole_load_though_the_cone_could():
    assert first_load(PLAIN, N=20).verdict == "pass"
    assert first_load(reinforced({}), N=20).verdict == "fail"


def test_unlapped_bars_need_a_cone_at_their_ends():
    bars = {"lapped": False, "legs": 16, "length": 370, "bond": "good"}
    check = first_load(reinforced(bars), N=10).check("reinforcement.tension")
    # 400 deep: the area is 1200 × (600 + 200), and psi_s = 0.7 + 0.3 · 200/600.
    assert check.resistance == approx(7.7 * 5 * 400**1.5 * (800 / 1200) * 0.8 / 1.5 / 1000)


@pytest.mark.parametrize(
    ("bars", "changes", "why"),
    [
        ({"distance": 151, "ends": "bent"}, {}, "farther than 0.75·h_ef"),
        ({"distance": 140, "ends": "bent"}, {"layout": {"tolerance": 8}}, "farther than 0.75"),
        ({"diameter": 14}, {}, "less than 10 diameters of them are in"),
        ({"length": 260}, {}, "beyond it"),
    ],
)
def test_bars_that_do_not_qualify_are_not_counted(bars, changes, why):
    loads = [{"N": 10, "Vy": -5}]
    result = anchorcalc.check(reinforced(bars, loads=loads, **changes))
    plain = anchorcalc.check(merged(PLAIN, {"loads": loads, **changes}))
    assert why in result.loads[0].check("reinforcement.tension").reason
    assert any("not counted" in warning and why in warning for warning in result.warnings)
    assert [c.utilisation for c in result.loads[0].checks] == [
        c.utilisation for c in plain.loads[0].checks
    ]


@pytest.mark.parametrize(
    ("bars", "changes", "e_s", "N_Rd"),
    [
        ({}, {}, 45, 150 * BOND),  # e_s = 30 + 10/2 + 20/2, and l_1 = 200 - 30/1.5 - 30
        ({}, {"plate": {"grout": 30}}, 75, 150 * BOND),
        ({"form": "loops", "bond": "good"}, {}, 45, 0.5 * STEEL),
        ({"form": "loops", "length": 300}, {}, 45, 130 * BOND),
    ],
)
def test_bars_in_shear(bars, changes, e_s, N_Rd):
    load = first_load(reinforced(shear=bars, **changes), Vx=6, Vy=-8)
    check = load.check("reinforcement.shear")
    assert (check.action, check.resistance) == approx((10 * (e_s / 340 + 1), N_Rd), rel=1e-4)
    assert load.check("shear.edge", edge="bottom").status == "not-required"


@pytest.mark.parametrize(("annex", "alpha_2"), [("recommended", 0.7), ("DE", 1)])
def test_germany_gives_no_credit_for_cover(annex, alpha_2):
    """DIN EN 1992-1-1/NA, 8.4.4. The legs reach 130 into the cone, and 150 into the wedge."""
    load = first_load(reinforced({"c_d": 30}, {"c_d": 30}, annex=annex), N=10, Vy=-5)
    found = [load.check(f"reinforcement.{action}").resistance for action in ("tension", "shear")]
    assert found == approx([130 * BOND / alpha_2, 150 * BOND / alpha_2], rel=1e-4)


def test_bars_at_one_edge_leave_the_others_to_the_concrete():
    load = first_load(reinforced(shear={}, concrete={"edges": {"left": 100}}), Vx=-30)
    assert load.check("shear.edge", edge="left").status == "fail"


def test_shear_bars_too_far_from_the_anchor_are_not_counted():
    load = first_load(reinforced(shear={"distance": 151, "ends": "bent"}), Vy=-5)
    assert "farther than 0.75·c_1" in load.check("reinforcement.shear").reason
    assert load.check("shear.edge", edge="bottom").status == "pass"


def test_unlapped_shear_bars_need_an_edge_check_from_their_ends():
    bars = {"lapped": False, "legs": 16, "length": 370}
    check = first_load(reinforced(shear=bars), Vy=-10).check("reinforcement.shear")
    V0 = 1.7 * 12 ** (0.1 * (144 / 400) ** 0.5) * 144 ** (0.1 * (12 / 400) ** 0.2) * 5 * 400**1.5
    assert check.resistance == approx(V0 / 1.5 / 1000)


@pytest.mark.parametrize("bars", [{"tension": {}}, {"shear": {}}])
def test_bars_reduce_pryout(bars):
    # k8 = 2; the area is 600 × 500, and psi_s = 0.9.
    V_Rd_cp = 0.75 * 2 * 8.9 * 5 * 200**1.5 * (500 / 600) * 0.9 / 1.5 / 1000
    assert first_load(reinforced(**bars), Vy=-5).check("shear.pryout").resistance == approx(V_Rd_cp)


@pytest.mark.parametrize(
    ("bars", "k11"),
    [
        ({"tension": {}}, 2 / 3),
        ({"shear": {}}, 2 / 3),
        ({"tension": {}, "shear": {}, "concrete": {"edges": {"left": 300}}}, 2 / 3),
        ({"tension": {}, "anchor": {"values": {"k11": 1}}}, 1),
        ({"tension": {}, "shear": {}}, 1.5),
    ],
)
def test_the_interaction_with_bars(bars, k11):
    check = first_load(reinforced(**bars), N=4, Vy=-4).check("interaction.concrete")
    beta_N, beta_V = betas(check)
    assert check.utilisation == approx(beta_N**k11 + beta_V**k11)
    if "tension" in bars:
        assert beta_N == approx(4 / (130 * BOND), rel=1e-4)


def test_bars_in_an_earthquake():
    values = {"k11": 1, "C1": {"N_Rk_s": 60, "V_Rk_s": 30, "N_Rk_p": 60}}
    shaken = reinforced({}, anchor={"values": values})
    load = first_load(shaken, N=4, Vy=-4, situation="C1")
    assert load.check("reinforcement.tension").resistance == approx(0.85 * 130 * BOND, rel=1e-4)
    check = load.check("interaction.concrete")
    assert check.utilisation == approx(sum(beta ** (2 / 3) for beta in betas(check)))
    sheared = first_load(reinforced(shear={}), Vy=-4, situation="C1").check("reinforcement.shear")
    assert sheared.resistance == approx(0.5 * 0.85 * 150 * BOND, rel=1e-4)


def test_bars_in_an_accident():
    check = first_load(reinforced({}), N=4, situation="accidental").check("reinforcement.tension")
    assert (check.values["N_Rd_re"], check.resistance) == approx(
        (STEEL * 1.15, 130 * BOND * 1.5 / 1.2), rel=1e-4
    )


def test_no_bar_counts_in_fire():
    hot = [{"N": 1, "Vy": -1, "situation": "R30"}]
    result, plain = (anchorcalc.check({**d, "loads": hot}) for d in (reinforced({}, {}), PLAIN))
    assert [c.utilisation for c in result.loads[0].checks] == [
        c.utilisation for c in plain.loads[0].checks
    ]
    assert any("not counted in fire" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (reinforced({"diameter": 20}), "reinforcement.tension.diameter"),
        (reinforced({"f_yk": 670}), "reinforcement.tension.f_yk"),
        (reinforced({"length": 600}), "runs out of the member"),
        (reinforced(shear={"edges": ["top"]}), "the member lacks"),
        (reinforced(shear={"edges": []}), "is empty"),
        (reinforced(shear={}, concrete={"edges": {"top": 100}}), "runs out of the member"),
        (reinforced(shear={}, plate={"thickness": None}), "plate.thickness"),
    ],
)
def test_bad_bars_are_refused(given, message):
    with pytest.raises(anchorcalc.InputError, match=message):
        anchorcalc.check(given)


def test_at_the_ends_of_the_bars_a_distant_anchor_lends_a_corner_no_concrete():
    """The bars end 330 mm from the edge, and the anchors are over 3 · 330 apart."""
    bars = {"lapped": False, "length": 300, "legs": 8}
    pair = reinforced(shear=bars, layout=grid(2, 1, 2000), plate={"size": [2100, 100]})
    corner = merged(pair, {"concrete": {"edges": {"left": 60}}})
    V0 = 1.7 * 12 ** (0.1 * (144 / 330) ** 0.5) * 144 ** (0.1 * (12 / 330) ** 0.2) * 5 * 330**1.5
    V_Rd = V0 * (60 + 495) / 990 * (0.7 + 0.3 * 60 / 495) / 1500
    check = first_load(corner, Vy=-40).check("reinforcement.shear")
    assert (check.action, check.resistance) == approx((20, V_Rd))


class TestBars:
    BARS = {"diameter": 10, "legs": 2, "distance": 60, "cover": 30, "length": 500, "lapped": True}  # noqa: RUF012

    def made(self, way, bars=None, load=None, id=None, edges=None, values=DEEP, **changes):
        bars = self.BARS | ({"edges": ["bottom"]} if way == "shear" else {}) | (bars or {})
        member = {"thickness": 600, "edges": edges or {"bottom": 200}}
        fixing = merged(design(values, 200, concrete=member, reinforcement={way: bars}), changes)
        load = load or ({"N": 1} if way == "tension" else DOWN)
        return first_load(fixing, **load).check(id or f"reinforcement.{way}")

    @pytest.mark.parametrize(
        ("counted", "uncounted"),
        [
            ({"distance": 150, "ends": "bent"}, {"distance": 150.1, "ends": "bent"}),
            ({"distance": 105}, {"distance": 105.1}),
            ({"diameter": 6, "length": 270, "legs": 1}, {"diameter": 6, "length": 269.9}),
            ({"diameter": 12, "length": 290}, {"diameter": 12, "length": 289.9}),
        ],
    )
    def test_which_count(self, counted, uncounted):
        cones = (self.made("tension", bars, id="tension.cone") for bars in (counted, uncounted))
        assert [cone.status for cone in cones] == ["not-required", "pass"]

    def test_a_tolerance_takes_the_anchor_away_from_its_legs(self):
        more = {"layout": {"grid": [1, 1], "tolerance": 5}}
        assert self.made("tension", **more).values["a"] == approx(60 + 5 * sqrt(2))
        more = {"layout": grid(2, 1, 99) | {"tolerance": 5}}
        assert self.made("shear", **more).values["a"] == 65

    @pytest.mark.parametrize(
        ("bars", "l_b"),
        [
            ({"ends": "bent", "c_d": 30}, 130),
            ({"ends": "bent", "c_d": 20}, 130),
            ({"c_d": 15}, 130 / 0.925),
        ],
    )
    def test_the_shape_factors(self, bars, l_b):
        assert self.made("tension", bars).values["l_b"] == approx(l_b)

    def test_idle_bars(self):
        assert self.made("tension", load=DOWN).reason == "no anchor is in tension"
        assert self.made("shear", load={"N": 1}).reason == "there is no shear"

    @pytest.mark.parametrize(
        ("values", "cracked", "k_re"),
        [(DEEP, False, 11 / 12.7), (MECHANICAL | {"k_cr": 7}, True, 1)],
    )
    @pytest.mark.parametrize(("s", "N"), [(1070, 2), (1090, 1)])
    def test_the_cone_at_their_ends(self, values, cracked, k_re, s, N):
        """They end 360 deep, so anchors are alone from 1080 on."""
        bars = {"diameter": 16, "legs": 12, "length": 330, "lapped": False, "ends": "bent"}
        more = {"layout": grid(2, 1, s), "plate": {"size": None}, "concrete": {"cracked": cracked}}
        edges = {"bottom": 100, "left": 100}
        check = self.made("tension", bars, {"N": 2}, edges=edges, values=values, **more)
        assert (check.action, check.values["k_re"]) == approx((N, k_re))

    def test_the_force_in_legs_at_an_edge(self):
        more = {"layout": grid(2, 1, 99), "plate": {"gap": 10, "slots": {"x": [1]}}}
        check = self.made("shear", {"distance": 15}, {"Vx": 3}, edges={"bottom": 150}, **more)
        assert check.action == approx(3 * ((35 + 10 + 10) / (0.85 * 300) + 1))
        assert check.values["N_Rk_re"] == approx(2 * pi * 25 * 0.5)

    def test_the_most_loaded_of_a_staggered_row(self):
        """The one behind has 1 + 0.2 along the edge, and 0.4 towards it."""
        load = {"Vx": 2, "at": [50, 50, 0]}
        check = self.made("shear", load=load, layout=points((0, 0), (100, 50)))
        assert check.values["V_Ed_h"] == approx(hypot(1.2, 0.4))

    @pytest.mark.parametrize(("top", "k11"), [(2000, False), (1999, True)])
    def test_both_ways_are_reinforced_once_the_other_edge_is_far(self, top, k11):
        more = {"reinforcement": {"tension": self.BARS}, "edges": {"bottom": 200, "top": top}}
        check = self.made("shear", load={"N": 1, "Vy": -1}, id="interaction.concrete", **more)
        assert ("beta_re" in check.values) == k11

    def test_bars_at_one_of_two_edges_lower_pryout(self):
        check = self.made("shear", id="shear.pryout", edges={"bottom": 200, "top": 900})
        assert check.values["k_re"] == 0.75

    @pytest.mark.parametrize("tension", [False, True])
    def test_a_key_with_bars_at_one_of_two_edges(self, tension):
        more = {"plate": {"shear_transfer": "key"}, "layout": grid(2, 2, 150)}
        more["shear_key"] = {"shape": "flat", "size": [80, 20], "depth": 30}
        more["reinforcement"] = {"tension": self.BARS} if tension else {}
        load, edges = {"N": 9, "Vy": -1}, {"bottom": 200, "top": 900}
        assert (
            "beta_re"
            in self.made("shear", None, load, "interaction.concrete", edges, **more).values
        )


@pytest.mark.parametrize(
    ("changes", "d"), [({"anchor": {"h_ef": 150}}, 300), ({"concrete": {"thickness": 300}}, 265)]
)
def test_the_inner_arm_of_shear_bars(changes, d):
    load = first_load(
        merged(DEEP_AT_AN_EDGE, {"reinforcement": {"shear": EDGE_BARS}, **changes}), Vy=-10
    )
    assert load.check("reinforcement.shear").action == approx(10 * (45 / (0.85 * d) + 1))


def test_the_bond_of_bars_gains_nothing_above_c50_or_from_a_very_wide_cover():
    changes = {
        "reinforcement": {"tension": {**LONG_BARS, "c_d": 100}},
        "concrete": {"class": "C60/75"},
    }
    check = first_load(merged(DEEP_AT_AN_EDGE, changes), N=10).check("reinforcement.tension")
    f_bd = 2.25 * 0.7 * 0.7 * 0.3 * 50 ** (2 / 3) / 1.5
    assert check.resistance == approx(2 * 150 / 0.7 * pi * 10 * f_bd / 1000)


@pytest.mark.parametrize(
    ("kind", "bars", "factor"), [("tension", LONG_BARS, 0.85), ("shear", EDGE_BARS, 0.5)]
)
def test_the_concrete_at_the_ends_of_bars_in_an_earthquake(kind, bars, factor):
    bars = {**bars, "lapped": False, "legs": 16, "length": 370, "bond": "good"}
    given = merged(DEEP_AT_AN_EDGE, {"reinforcement": {kind: bars}})
    static, shaken = (
        first_load(given, N=5, Vy=-5, situation=situation).check(f"reinforcement.{kind}")
        for situation in ("static", "C1")
    )
    assert shaken.resistance == approx(factor * static.resistance)


def test_an_edge_from_the_ends_of_bars_is_reduced_for_a_group_in_an_earthquake():
    bars = {**EDGE_BARS, "lapped": False, "legs": 16, "length": 370, "bond": "good"}
    layout = {"grid": [2, 1], "spacing": [100, 0]}
    given = merged(DEEP_AT_AN_EDGE, {"reinforcement": {"shear": bars}, "layout": layout})
    check = first_load(given, Vy=-5, situation="C1").check("reinforcement.shear")
    V0 = 1.7 * 12 ** (0.1 * (144 / 400) ** 0.5) * 144 ** (0.1 * (12 / 400) ** 0.2) * 5 * 400**1.5
    assert check.resistance == approx(0.5 * 0.85 * V0 * 1300 / 1200 / 1.5 / 1000)
