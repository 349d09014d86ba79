"""Partial factors, and the values that stand in where a product gives none.

Unless changed: d = 12 and h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.en1992_4.anchors import BOLT, DOWN, f_ck, made
from designs import MECHANICAL, design, first_load, merged

ANNEX = 'format = 1\ntitle = "Own"\nextends = "recommended"\n[values.persistent]\n'


class TestPartialFactors:
    """Under an annex of its own. A plain rod has 1.5 in tension and 1.25 in shear."""

    STRONG = {"f_uk": 800.5, "f_yk": 600}  # noqa: RUF012
    BARE = {"f_yk": None}  # noqa: RUF012

    @pytest.mark.parametrize(
        ("values", "factors", "N_Rd", "V_Rd"),
        [
            ({"N_Rd_s": 14, "V_Rd_s": 12}, {}, 14, 12),
            (
                {"N_Rd_s": 14, "V_Rd_s": 12},
                {"gamma_Ms_N_min": 1.6, "gamma_Ms_V_min": 1.5},
                12.25,
                10,
            ),
            ({"N_Rd_s": 14, "V_Rd_s": 12}, {"gamma_Ms_N_min": 1.2, "gamma_Ms_V_high": 1.8}, 14, 12),
            ({"N_Rd_s": 14, "V_Rd_s": 12} | STRONG, {"gamma_Ms_V_high": 1.8}, 14, 10),
            ({"N_Rd_s": 14, "V_Rd_s": 12} | BARE, {"gamma_Ms_V_high": 1.8}, 14, 10),
            (
                {"gamma_Ms_N": 2, "gamma_Ms_V": 2},
                {"k_Ms_N": 1.12, "gamma_Ms_V_min": 1.5},
                30 / 2 * 1.5 / 1.4,
                15,
            ),
            (
                {"gamma_Ms_N": 1.5, "gamma_Ms_V": 1.25},
                {"k_Ms_N": 1.6, "gamma_Ms_V_min": 1.5},
                15,
                20,
            ),
            (
                {"gamma_Ms_N": 1.5, "gamma_Ms_V": 1.5} | BARE,
                {"gamma_Ms_N_min": 1.6, "gamma_Ms_V_high": 2},
                30 / 1.6,
                15,
            ),
            (
                {"gamma_Ms_N": 2, "gamma_Ms_V": 1.25} | BARE,
                {"gamma_Ms_N_min": 1.6, "gamma_Ms_V_high": 2},
                15,
                24,
            ),
        ],
    )
    def test_an_annex_never_lowers_an_assessments_factor_unless_the_steel_is_known(
        self, values, factors, N_Rd, V_Rd, tmp_path
    ):
        lines = "".join(
            f'{name} = {{value = {number}, source = "x"}}\n' for name, number in factors.items()
        )
        file = tmp_path / "own.toml"
        file.write_text(ANNEX + lines)
        values = values if "N_Rd_s" in values else {"N_Rk_s": 30, "V_Rk_s": 30} | values
        load = first_load(design(merged(MECHANICAL, values), annex=str(file)), N=1, Vx=1)
        found = [load.check(f"{way}.steel").resistance for way in ("tension", "shear")]
        assert found == approx([N_Rd, V_Rd])


class TestDefaults:
    @pytest.mark.parametrize(("strength", "psi_c"), [(20, 1), (20.5, 1), (16, 0.8)])
    def test_the_factor_for_the_class(self, strength, psi_c):
        assert made("tension.pullout", concrete=f_ck(strength)).values["psi_c"] == psi_c

    @pytest.mark.parametrize(
        ("h_ef", "anchor", "k8"), [(60, BOLT, 2), (59, BOLT, 1), (99, {"values": {"k8": None}}, 1)]
    )
    def test_the_factor_of_pryout(self, h_ef, anchor, k8):
        anchor = anchor | {"size": "M12"} if "size" in anchor else anchor
        assert made("shear.pryout", DOWN, h_ef=h_ef, anchor=anchor).values["k8"] == k8

    def test_steel_just_above_500(self):
        assert made("shear.steel", DOWN, {"f_uk": 500.5, "f_yk": 400}).values["k6"] == 0.5

    def test_without_a_strength_the_resistance_is_asked_for(self):
        assert "N_Rk_s" in made("tension.steel", values={"f_uk": None, "f_yk": None}).reason


def test_steel_that_yields_late_takes_the_higher_factor_in_shear():
    steel = first_load(design({**MECHANICAL, "f_yk": 720}), Vx=5).check("shear.steel")
    assert steel.resistance == approx(0.5 * 84.3 * 0.8 / 1.5)


def test_what_the_concrete_is_credited_with_is_listed():
    concrete = {"edges": {"left": 100}, "edge_reinforcement": True}
    cracked, uncracked = (
        anchorcalc.check(design(concrete={**concrete, "cracked": state}, loads=[{"Vx": -1}]))
        for state in (True, False)
    )
    assert any("2.5 times their cover" in text for text in cracked.assumptions)
    assert any("stays uncracked" in text for text in uncracked.not_checked)
    assert not any("stays uncracked" in text for text in cracked.not_checked)
