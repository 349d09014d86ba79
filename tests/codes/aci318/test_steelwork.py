"""Fillets, holes and bearing to AISC 360, each limit by hand.

Figures are in kip, in and psi.
"""

from math import hypot, sqrt

import numpy as np
import pytest
from pytest import approx

from aci_designs import WEDGE, checked, design, made
from anchorcalc_plugins.codes.aci318.aisc.code import AISC
from codes.aci318.anchors import BOLT, DOWN, FLAT, KIP, PLATE, E, lug
from probes import probed


def test_idle_anchors_on_nuts_do_not_buckle():
    assert made("scope", BOLT, loads={"N": 0}, plate={"thickness": 1, "gap": 1}).status == "pass"


@pytest.mark.parametrize(("spacing", "status"), [(6.88, "not-required"), (6.87, "fail")])
def test_holes_keep_clear_of_the_profile(spacing, status):
    more = {"plate": {"size": [12, 12], "thickness": 1}}
    more["profile"] = {"shape": "box", "size": [6, 6], "wall": 0.25}
    assert made("plate.holes", BOLT, 8, None, [2, 1, spacing, 0], **more).status == status


def test_a_weld_is_worst_where_the_resultant_is_greatest():
    places = np.array([[400, 400, 0], [300, 300, 300], [550, 0, 0]]).T[..., None]
    check = probed(design(WEDGE, 4), lambda c: AISC.verify_fillets(c, places, 5, "weld", 99, 250))
    assert check.values["r_u"] == approx(400 * 2**0.5 * 25.4 / KIP)


class TestFillets:
    """A flat's two fillets are 8 long and 1.5 apart. The shear acts 1.5 below them."""

    def weld(self, loads=DOWN, **more):
        return lug("key.weld", loads, FLAT | more)

    def test_the_throat_that_is_needed(self):
        found = self.weld({"Vy": -80}).values
        r_u = hypot(80 * 1.5 / 1.5 / 8, 80 / 16)
        assert (found["a_req"], found["w_req"]) == approx((r_u / 31.5, sqrt(2) * r_u / 31.5))

    def test_shear_along_them(self):
        """The arm is 1.5 again, and the section modulus 2·8²/6."""
        check = self.weld({"Vx": 16}, weld=0.25)
        assert check.action == approx(1000 * hypot(24 / (64 / 3), 1) / 0.25)

    def test_torsion_bends_each_half_its_own_way(self):
        """12 kip·in press as a shear of 6 does, which is raised by half at the welds' ends."""
        assert self.weld({"Mz": 1}).values["f_n"] == approx(1.5 * 6000 * 1.5 / 1.5 / 8)

    @pytest.mark.parametrize(
        ("throat", "status"), [(0.0876, "pass"), (0.0874, "fail"), (1.41, "pass"), (1.42, "fail")]
    )
    def test_a_leg_is_from_an_eighth_to_a_quarter_of_the_run(self, throat, status):
        check = self.weld({"Vy": -1}, weld=throat)
        assert (check.status, check.values["a_min"]) == (status, approx(1 / 8 / sqrt(2)))


class TestPlate:
    def holes(self, loads=DOWN, layout=None, **plate):
        layout = layout or {"grid": [2, 2], "spacing": [12, 12]}
        plate = {"size": [16, 18], "thickness": 1, "f_u": 60_000} | plate
        return checked(BOLT, loads=loads, layout=layout, plate=plate).loads[0].check("plate.holes")

    @pytest.mark.parametrize(
        ("plate", "status"),
        [
            ({"size": [12.88, 18]}, "not-required"),
            ({"size": [12.87, 18]}, "fail"),
            ({"hole_diameter": 0.75}, "not-required"),
            ({"hole_diameter": 0.74}, "fail"),
            ({"holes": "oversize"}, "not-verified"),
            ({"size": [12.87, 18], "at": [0.2, 0]}, "fail"),
        ],
    )
    def test_holes_must_fit(self, plate, status):
        assert self.holes({"N": 1}, **plate).status == status

    def test_holes_near_each_other(self):
        row = {"points": [[-2, 0], [0, 0], [2, 0]]}
        assert self.holes(layout=row).resistance == approx(0.75 * 1.2 * (2 - 0.875) * 60)
        assert self.holes({"N": 1}, row, hole_diameter=2).status == "fail"

    def test_a_slot_bears_less_across_it(self):
        assert self.holes(slots={"x": [1]}, size=[20, 20]).resistance == approx(
            0.75 * 2 * 0.75 * 60
        )
        check = self.holes(slots={"y": [1, 4]}, size=[20, 20])
        assert (check.action, check.resistance) == approx((5, 0.75 * 2.4 * 0.75 * 60))

    def test_the_frustum_spreads_by_two_in_one(self):
        more = {"plate": {"size": [60, 60], "thickness": 1}, "concrete": {"thickness": 12}}
        result = checked(BOLT, loads={"N": -10}, **more)
        assert result.loads[0].check("plate.bearing").resistance == approx(0.65 * 0.85 * 4000 * 1.8)

    def test_the_spread_is_presumed_only_where_it_is_needed(self):
        """Without it, 16 by 18 bear 0.65·0.85·4·288 = 636.5 kip."""
        for N in 636, 637:
            presumed = checked(BOLT, loads={"N": -N}, plate=PLATE).presumed
            assert bool(presumed.get("clear_left")) == (N == 637)

    def test_the_strip_that_bears_and_the_slenderness_of_ribs(self):
        ribs = {"where": "faces", "thickness": 0.5, "height": 4}
        profile = {"shape": "box", "size": [6, 6], "wall": 0.25, "ribs": ribs}
        more = {"plate": {"size": [12, 12], "thickness": 1.5}, "profile": profile}
        load = checked(BOLT, 8, None, [2, 2, 9, 9], {"N": -20}, **more).loads[0]
        assert load.check("plate.bearing").values["c"] == approx(
            1.5 * sqrt(0.9 * 36_000 / 3 / 4420)
        )
        assert load.check("plate.ribs").values["c_t_max"] == approx(0.45 * sqrt(E / 36_000))


def test_a_strap_tears_through_its_first_hole():
    """2.5 × 0.5, less a hole of 0.75 + 1/8 that counts 1/16 wider."""
    plate = {"size": [20, 2.5], "at": [8, 0], "thickness": 0.5, "f_u": 58_000, "model": "rigid"}
    tables = {"plate": plate, "profile": {"shape": "box", "size": [2, 2], "wall": 0.25}}
    check = made(
        "plate.holes", BOLT, loads={"Vx": 30}, layout={"points": [[8, 0], [14, 0]]}, **tables
    )
    assert check.utilisation == approx(30 / (0.75 * 58 * 0.5 * (2.5 - 15 / 16)))
