"""Breakout in tension (17.6.2), by hand.

Figures are in kip, in and psi.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from aci_designs import ADHESIVE, ROD, ROOT_4000, WEDGE, checked, design, made
from codes.aci318.anchors import BOLT, KIP, N_SB_AT_3, TABLE, UNCRACKED
from probes import pulled

N_B_8 = 24 * ROOT_4000 * 8**1.5 / 1000


def test_breakout_of_an_eccentric_group_in_a_corner():
    loads = {"N": 20, "Mx": 20 * 2 / 12}
    check = made("tension.cone", edges={"left": 6, "bottom": 9}, grid=[2, 2, 10, 10], loads=loads)
    area = (6 + 10 + 12) * (9 + 10 + 12)
    assert check.resistance == approx(0.7 * area / 576 / (1 + 2 / 12) * 0.85 * N_B_8)


def test_breakout_takes_the_tensioned_anchors_and_their_sum_and_not_the_net_load():
    load = checked(grid=[2, 2, 10, 10], plate={"size": [14, 14]}, loads={"N": -2, "Mx": 15}).loads[
        0
    ]
    tensions = [anchor["N"] for anchor in load.forces["anchors"] if anchor["N"] > 0]
    check = load.check("tension.cone")
    assert len(tensions) == 2 and check.action == approx(sum(tensions)) and check.action > 13
    assert check.values["A_Nc"] == approx(34 * 24)


@pytest.mark.parametrize(
    ("h_ef", "N_b"),
    [
        (10.9, 24 * 10.9**1.5),
        (11, 16 * 11 ** (5 / 3)),
        (25, 16 * 25 ** (5 / 3)),
        (26, 24 * 26**1.5),
    ],
)
def test_deep_headed_anchors(h_ef, N_b):
    assert made("tension.cone", h_ef=h_ef).values["N_b"] == approx(N_b * ROOT_4000 / 1000)


def test_a_distant_anchor_lends_no_concrete():
    check = made("tension.cone", edges={"left": 4, "bottom": 20}, grid=[2, 1, 60, 0])
    assert check.utilisation == approx(5 / (0.7 * 16 * 24 / 576 * 0.8 * N_B_8))


def test_a_plate_that_bends_lets_no_idle_anchor_lend_concrete():
    tables = {
        "plate": {"size": [36, 8], "thickness": 0.4},
        "profile": {"shape": "box", "size": [3, 3]},
    }
    tables["profile"]["at"] = [0, 3]
    tables["plate"]["size"] = [36, 12]
    result = checked(grid=[3, 1, 16, 0], loads={"N": 4}, **tables)
    middle = result.loads[0].forces["anchors"][1]["N_flexible"]
    assert middle > 3 and result.loads[0].check("tension.cone").utilisation >= 0.999 * middle / (
        0.7 * N_B_8
    )


@pytest.mark.parametrize(
    ("anchor", "more", "factor"),
    [
        (ROD, {"concrete": UNCRACKED}, 0.7 * 24 * 1.25),
        (ROD, {"aci": {"supplementary_tension": True}}, 0.75 * 24),
        (ROD, {"aci": {"concrete": "all-lightweight"}}, 0.7 * 24 * 0.75),
        (ROD, {"concrete": {"f_c": 12_000}}, 0.7 * 24 * sqrt(2.5)),
        (WEDGE, {"concrete": {"f_c": 12_000}}, 0.55 * 17 * sqrt(2)),
        (WEDGE, {"concrete": UNCRACKED}, 0.55 * 24),
        (WEDGE, {"aci": {"concrete": "sand-lightweight"}}, 0.55 * 17 * 0.8 * 0.85),
        (WEDGE | {"k_cr": 21, "category": 3}, {}, 0.45 * 21),
        (ADHESIVE, {"concrete": UNCRACKED}, 0.65 * 17 * 1.4),
    ],
)
def test_breakout_factors(anchor, more, factor):
    assert made("tension.cone", anchor, **more).resistance == approx(factor * N_B_8 / 24)


def test_splitting_factor_in_uncracked_concrete():
    check = made("tension.cone", WEDGE, 4, {"left": 8}, concrete=UNCRACKED)
    assert check.values["psi_cp_N"] == approx(8 / 16)


@pytest.mark.parametrize(("k_cr", "k_c"), [(21, 17), (15, 15)])
def test_the_gain_of_uncracked_concrete_goes_with_17(k_cr, k_c):
    values = {k: v for k, v in WEDGE.items() if k != "k_uncr"} | {"k_cr": k_cr}
    found = made("tension.cone", values, 4, concrete=UNCRACKED).values
    assert (found["k_c"], found["psi_c_N"]) == (k_c, 1.4)


@pytest.mark.parametrize(("anchor", "h_ef", "k"), [(ADHESIVE, 12, 17), (BOLT, 26, 24)])
def test_only_heads_from_11_to_25_take_the_other_power(anchor, h_ef, k):
    N_b = made("tension.cone", anchor, h_ef).values["N_b"]
    assert N_b == approx(k * ROOT_4000 * h_ef**1.5 / 1000)


@pytest.mark.parametrize(
    ("values", "h", "c_ac"),
    [
        (WEDGE | {"type": "undercut"}, 40, 2.5 * 8),
        (TABLE | {"tau_table": "indoor"}, 40, 2 * 8),
        (ADHESIVE, 40, 2 * 8),
        (ADHESIVE | {"tau_uncr": 3000}, 40, 8 * (3000 / 1160) ** 0.4 * (3.1 - 0.7 * 2.4)),
        (ADHESIVE | {"k_uncr": 30}, 12, 8 * (2200 / 1160) ** 0.4 * (3.1 - 0.7 * 1.5)),
        (
            ADHESIVE | {"k_uncr": 20},
            12,
            8 * (20 * 32_000**0.5 / pi / 0.625 / 1160) ** 0.4 * 2.05,
        ),
    ],
)
def test_the_critical_distance(values, h, c_ac):
    check = made("tension.cone", values, 8, {"left": 6}, concrete=UNCRACKED | {"thickness": h})
    found = check.values
    assert (found["c_ac"], found["psi_cp_N"]) == approx((c_ac, 12 / c_ac))
    assert found["N_cbg"] == approx(0.75 * 0.85 * found["psi_c_N"] * 12 / c_ac * found["N_b"])


class TestAPlateThatBends:
    def test_the_group_is_loaded_as_its_heaviest_anchor_is(self):
        load = pulled(design(BOLT, 8, None, [3, 1, 4, 0]), 2 * KIP, 3 * KIP, 2 * KIP)
        assert load.check("tension.cone").action == approx(3 * 3)

    def test_an_anchor_that_is_all_but_idle_lends_no_concrete(self):
        row = design(BOLT, 8, {"bottom": 3, "left": 4}, [2, 1, 10, 0])
        check = pulled(row, KIP, 0.2 * KIP).check("tension.blowout")
        assert (check.action, check.resistance) == approx((1, 0.7 * N_SB_AT_3 * (1 + 4 / 3) / 4))


def test_an_anchor_in_compression_is_none_of_the_row():
    more = {"plate": {"gap": 1, "thickness": 1}, "loads": {"My": 1}}
    check = made("tension.blowout", BOLT, 8, {"bottom": 3, "left": 4}, [2, 1, 12, 0], **more)
    assert (check.action, check.resistance) == approx((1, 0.7 * N_SB_AT_3 * (1 + 4 / 3) / 4))
