"""Ribs, welds and bending, from made-up results of the finite elements.

Unless changed, a plate of 300 × 300 × 20 lies on four M12 at (±100, ±100) in C25/30.
"""

from math import sqrt

import pytest
from pytest import approx

from codes.eurocode.en1993.plates import BASE, SMALL_BOX
from designs import merged
from probes import bent


class TestAsItBends:
    """A box with four ribs of 10 × 75 that run out to nothing over 100."""

    RIBS = {"where": "faces", "thickness": 10, "height": 75, "tip_height": 0, "weld": 4}  # noqa: RUF012

    def load(self, load=None, ribs=None, is_resolved=True, annex=None, f_y=235, **results):
        names = "rib_stress rib_shear rib_foot_normal rib_foot_along rib_root_normal rib_root_along"
        usual = dict.fromkeys(
            [*names.split(), "wall_tension", "wall_compression", "wall_moment"], [0] * 4
        )
        usual |= {"stress": 1, "stress_at": (3, 4), "near_pressure": 0, "far_pressure": 0}
        profile = SMALL_BOX | {"weld": 4, "ribs": self.RIBS | (ribs or {})}
        fixing = merged(BASE, {"profile": profile, "annex": annex, "plate": {"f_y": f_y}})
        return bent(fixing, load or {"N": 0}, is_resolved, **usual | results)

    @pytest.mark.parametrize(("sigma", "expected"), [(1, sqrt(3) * 1.5 * 7500 / 750), (99, 99)])
    def test_a_rib_in_shear_or_in_bending(self, sigma, expected, annex):
        load = self.load(annex=annex, rib_shear=[1, 7500, 1, 1], rib_stress=[0, 0, sigma, 0])
        check = load.check("plate.ribs")
        assert (check.action, check.resistance) == approx((expected, 235 / 1.1))
        assert (check.values["c_t"], check.values["c_t_max"]) == approx((75 * 100 / 125 / 10, 14))

    @pytest.mark.parametrize(("t", "status"), [(5, "pass"), (4.9, "not-verified")])
    def test_a_rib_may_be_14_times_as_high_as_thick(self, t, status):
        load = self.load(ribs={"thickness": t, "height": 70, "tip_height": 70})
        assert load.check("plate.ribs").status == status

    def test_a_stronger_rib_buckles_sooner(self):
        check = self.load(f_y=355).check("plate.ribs")
        assert check.values["c_t_max"] == approx(14 * sqrt(235 / 355))

    @pytest.mark.parametrize("where", ["foot", "root"])
    def test_each_fillet_of_a_rib_takes_half(self, where):
        load = self.load(
            **{f"rib_{where}_normal": [0, 60, 0, 0], f"rib_{where}_along": [0, 80, 0, 0]}
        )
        found = load.check("weld", part="ribs").values
        assert (found["f_n"], found["f_t"], found["f_l"]) == (30, 0, 40)

    @pytest.mark.parametrize(
        ("height", "throat", "status"),
        [(30, 3, "pass"), (29.9, 3, "fail"), (36, 6, "pass"), (35.9, 6, "fail")],
    )
    def test_the_shortest_run(self, height, throat, status):
        load = self.load(ribs={"height": height, "weld": throat})
        assert load.check("weld", part="ribs").status == status

    def test_the_walls_forces_go_to_their_fillets(self):
        forces = {"wall_tension": [9, 1, 1, 1], "wall_compression": [40, 1, 1, 1]}
        load = self.load(wall_moment=[100, 0, 0, 0], **forces)
        (weld,) = (check for check in load.checks if check.id == "weld" and not check.labels)
        assert weld.values["f_n"] == 40 + 100 / 5

    def test_the_stress_and_where_it_peaks(self):
        check = self.load(stress=100).check("plate.bending")
        assert [check.values[name] for name in ("sigma_Ed", "x", "y", "l_av")] == approx(
            [100, 3, 4, 7]
        )
        assert "meshed" in self.load(is_resolved=False).check("plate.bending").reason

    @pytest.mark.parametrize(("N", "N_c"), [(-50, 50), (50, 0)])
    def test_the_strips_alone_carry_the_compression(self, N, N_c, annex):
        found = self.load({"N": N}, annex=annex).check("plate.bearing").values
        assert found["N_c"] == N_c
        assert found["c"] == approx(20 * sqrt(235 / (3 * 2 / 3 * 7 / 3 * 25 / 1.5 * 1.1)))
