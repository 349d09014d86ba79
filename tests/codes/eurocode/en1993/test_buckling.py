"""Anchors in compression under a plate on nuts, by hand.

Unless changed, a plate of 300 × 300 × 20 lies on four M12 at (±100, ±100) in C25/30.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from codes.eurocode.en1993.plates import made, values
from designs import BONDED, MECHANICAL, design, first_load


class TestBuckling:
    @pytest.mark.parametrize("size", [1, 1e-5])
    @pytest.mark.parametrize(
        ("gap", "f_yk", "squash"), [(84, 640, 84.3 * 640 / 1.25), (84, 780, 84.3 * 800 / 1.4)]
    )
    def test_curve_c_with_bending(self, gap, f_yk, squash, size):
        """Two anchors are pressed with 5 kN, and each has 0.1 kN over a lever arm of 100."""
        d_s = sqrt(4 * 84.3 / pi)
        slenderness = 2 * 100 / (d_s / 4) / (pi * sqrt(210_000 / f_yk))
        Phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
        chi = 1 / (Phi + sqrt(Phi**2 - slenderness**2))
        expected = 5000 / (chi * squash) + 100 * 100 / 2 / (d_s**3 / 6 * f_yk / 1.25)
        more = {"plate": {"gap": gap, "restrained": True}, **values(f_yk=f_yk)}
        check = made("compression.steel", {"Mx": 2 * size, "Vx": 0.4 * size}, **more)
        assert check.utilisation == approx(expected * size)

    def test_a_stub_does_not_buckle(self):
        more = {"plate": {"gap": 1, "thickness": 6, "clamped": True}}
        assert made("compression.steel", {"N": -4}, **more).values["chi"] == 1

    def test_an_anchor_in_tension_is_not_verified_here_however_it_bends(self):
        more = {"plate": {"gap": 84, "slots": {"x": [1, 2]}}}
        check = made("compression.steel", {"Mx": 0.01, "Vx": 1, "at": [0, 100, 0]}, **more)
        assert check.values["V_Ed"] == 0

    @pytest.mark.parametrize(
        ("type", "clamped", "status"),
        [(MECHANICAL, False, "not-verified"), (MECHANICAL, True, "pass"), (BONDED, False, "pass")],
    )
    def test_a_mechanical_anchor_needs_a_nut_on_the_concrete(self, type, clamped, status):
        fixing = design(type, plate={"gap": 20, "clamped": clamped})
        assert first_load(fixing, N=-1).check("compression.steel").status == status
