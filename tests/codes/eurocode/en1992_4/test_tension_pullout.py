"""Pull-out (7.2.1.5), by hand.

Unless changed: d = 12 and h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

from math import pi

import pytest
from pytest import approx

from designs import HEADED, MECHANICAL, design, first_load


class TestPullOut:
    @pytest.mark.parametrize(("cracked", "N_Rk_p"), [(True, 20), (False, 30)])
    def test_mechanical(self, cracked, N_Rk_p):
        values = {**MECHANICAL, "psi_c": 1.1, "gamma_inst": 1.2}
        load = first_load(design(values, concrete={"cracked": cracked}))
        assert load.check("tension.pullout").resistance == approx(1.1 * N_Rk_p / (1.5 * 1.2))

    def test_not_decisive(self):
        load = first_load(design({**MECHANICAL, "N_Rk_p_cr": "not-decisive"}))
        assert (load.check("tension.pullout").status, load.verdict) == ("not-required", "pass")

    @pytest.mark.parametrize(("cracked", "N_Rk_p"), [(True, 140.0), (False, 195.9)])
    def test_headed_as_peikko_prints_it(self, cracked, N_Rk_p):
        """Peikko HPM 16 L, Technical Manual 06/2024."""
        values = {**HEADED, "d": 16, "d_h": 38, "t_h": 10}
        load = first_load(design(values, concrete={"class": "C20/25", "cracked": cracked}))
        assert load.check("tension.pullout").values["N_Rk_p"] == approx(N_Rk_p, abs=0.05)

    def test_a_thin_head_counts_only_so_far(self):
        load = first_load(design({**HEADED, "d_h": 60, "t_h": 3}))
        assert load.check("tension.pullout").values["A_h"] == approx(pi / 4 * (30**2 - 12**2))

    def test_class_factor_of_the_class_reached(self):
        values = {**MECHANICAL, "psi_c": {"C30/37": 1.2, "C40/50": 1.4}}
        for f_ck, psi_c in (25, 1.0), (39, 1.2), (40, 1.4), (16, 0.8):
            load = first_load(design(values, concrete={"class": None, "f_ck": f_ck}))
            assert load.check("tension.pullout").values["psi_c"] == psi_c
