"""Friction under the plate, each limit from both sides.

Unless changed: d = 12 and h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

from math import hypot

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.en1992_4.anchors import made
from designs import design, first_load, grid, merged


class TestFriction:
    def made(self, id="shear.friction", load=None, edges=None, **changes):
        changes = merged({"plate": {"size": [400, 200], "shear_transfer": "friction"}}, changes)
        load = {"N": -100, "Vx": 10} | (load or {})
        return made(id, load, edges=edges, layout=grid(2, 2, 100), **changes)

    def test_it_spares_the_steel(self):
        for id in "shear.steel", "interaction.steel":
            assert self.made(id, {"Vx": 1, "My": 25}).reason == "friction carries the shear"

    def test_it_may_be_used_up_and_an_edge_may_be_just_far(self):
        assert self.made(load={"Vx": 20}, edges={"top": 1000}).utilisation == 1

    def test_uplift_gives_none(self):
        assert self.made(load={"N": 1}).values["F_f_Rd"] == 0

    @pytest.mark.parametrize("size", [1, 1e-6])
    def test_a_shear_that_passes_the_pressure_by(self, size):
        """The pressure is at (20, 10), and the shear heads for (4, 3): 20·0.6 - 10·0.8 = 4."""
        load = {"N": -100, "Vx": 4, "Vy": 3, "My": 2, "Mx": -1}
        check = self.made(load={key: size * value for key, value in load.items()})
        assert check.resistance == approx(size * 20 / hypot(1, 4 / 50))

    def test_loads_do_not_mix(self):
        fixing = design(
            layout=grid(2, 2, 100), plate={"size": [400, 200], "shear_transfer": "friction"}
        )
        loads = [{"N": -100, "Vx": 1, "Mx": 2.5}, {"N": -100, "Vx": 1}, {"N": 1, "Vx": 1}]
        found = anchorcalc.check(fixing | {"loads": loads}).loads
        assert found[0].check("shear.friction").resistance == approx(20 / hypot(1, 25 / 50))
        assert found[2].check("shear.friction").values["e_f"] == 0

    def test_it_is_listed_only_if_asked_for(self):
        assert "shear.friction" not in {check.id for check in first_load(design()).checks}
