"""The steel in tension (7.2.1.3), by hand.

Unless changed: d = 12 and h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

from pytest import approx

from designs import MECHANICAL, design, first_load, grid


class TestSteel:
    def test_takes_the_stressed_area_not_the_shank(self):
        assert first_load(design()).check("tension.steel").resistance == approx(84.3 * 0.8 / 1.5)

    def test_partial_factor_has_a_floor(self):
        steel = first_load(design({**MECHANICAL, "f_yk": 720})).check("tension.steel")
        assert steel.values["gamma_Ms_N"] == 1.4  # 1.2·800/720 is only 1.33

    def test_assessed_values_replace_the_formulas(self):
        values = {**MECHANICAL, "N_Rk_s": 40, "gamma_Ms_N": 1.4}
        assert first_load(design(values)).check("tension.steel").resistance == approx(40 / 1.4)

    def test_takes_the_largest_force_not_the_mean(self):
        steel = first_load(design(layout=grid(2, 1, 200)), N=20, My=-0.2).check("tension.steel")
        assert (steel.action, steel.anchor) == (approx(10 + 0.2 / 0.2), 1)
