"""Straps, short ribs, solid bars, thick plates and angles, by hand. The steel is S235."""

from math import sqrt

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc_plugins.codes.steelwork import plate
from anchorcalc_plugins.mechanics.flexible_plate.structure import walls_of
from designs import HEADED, design, first_load, grid, merged
from probes import bent

POST = {"shape": "box", "size": [40, 40], "wall": 4}


def strap(along=(1, 0), aside=0, **more):
    """60 × 8, with anchors 200 and 350 from the post. Its middle may lie `aside` of them."""
    (x, y), size = along, [420, 60] if along[0] else [60, 420]
    at = [180 * x + aside * abs(y), 180 * y + aside * abs(x)]
    layout = {"points": [[r * x, r * y] for r in (200, 350)]}
    return design(
        HEADED, layout=layout, plate={"size": size, "at": at, "thickness": 8, **more}, profile=POST
    )


def subject(fixing):
    return anchorcalc.prepare(fixing).subject


class TestInItsPlane:
    @pytest.mark.parametrize("model", ["rigid", "flexible", "both"])
    def test_a_strap_bends_edgewise_at_its_first_anchor(self, model):
        """9 kN on 200 mm, over 8·60²/6. The shear is 9 kN over 480 mm²."""
        check = first_load(strap(model=model), Vy=9).check("plate.bending")
        assert check.utilisation == approx(sqrt(375**2 + 3 * 18.75**2) / 235)
        assert [check.values[name] for name in ("b", "sigma_m", "tau")] == approx([60, 375, 18.75])

    @pytest.mark.parametrize("along", [(1, 0), (-1, 0), (0, 1), (0, -1)])
    @pytest.mark.parametrize("sign", [1, -1])
    def test_a_pull_along_it_and_off_its_middle(self, along, sign):
        """24 kN over 480 mm², and on 5 mm over 4,800 mm³."""
        load = {"Vx": sign * 24 * along[0], "Vy": sign * 24 * along[1]}
        check = first_load(strap(along, aside=5, model="rigid"), **load).check("plate.bending")
        assert check.action == approx(50 + 25)

    def test_bending_adds_with_the_plastic_section(self):
        """Each arm of a strap on nuts takes half: 24 kN of shear, and 0.5 kN on 80 mm."""
        tables = {"size": [260, 60], "thickness": 8, "gap": 10, "model": "rigid"}
        fixing = design(HEADED, layout=grid(2, 1, 200), plate=tables, profile=POST)
        check = first_load(fixing, N=1, Vx=48).check("plate.bending")
        assert check.action == approx(50 + 40e3 / (60 * 8**2 / 4))

    @pytest.mark.parametrize(("model", "arm"), [("rigid", 180), ("flexible", 168)])
    def test_ribs_count_up_to_their_tips_and_not_under_a_rigid_plate(self, model, arm):
        """Each anchor has 5.5 kN on 10·60²/6, and 0.9 kN on 60·10²/4. The ribs are 12 long."""
        ribs = {"where": "faces", "sides": ["left", "right"], "thickness": 8, "length": 12}
        profile = POST | {"ribs": ribs | {"height": 60, "tip_height": 60}}
        tables = {"size": [460, 60], "thickness": 10, "model": model}
        fixing = design(HEADED, layout=grid(2, 1, 400), plate=tables, profile=profile)
        check = first_load(fixing, N=1.8, Vy=11).check("plate.bending")
        sigma = arm * (5500 / 6000 + 900 / 1500)
        assert check.action == approx(sqrt(sigma**2 + 3 * (5500 / 600) ** 2))

    def test_a_round_plate_is_never_narrow(self):
        tables = {"size": None, "diameter": 300, "model": "rigid"}
        fixing = design(HEADED, layout=grid(2, 1, 200), plate=tables, profile=POST)
        assert first_load(fixing, Vx=5).check("plate.bending").status == "not-required"


class TestItsNetSection:
    """A hole of 14 leaves 46 × 8 of the strap, at 0.9·360/1.25."""

    @pytest.mark.parametrize("along", [(1, 0), (0, -1)])
    @pytest.mark.parametrize("sign", [1, -1])
    def test_the_first_hole_has_the_force_of_both(self, along, sign):
        load = {"Vx": sign * 100 * along[0], "Vy": sign * 100 * along[1]}
        check = first_load(strap(along, model="rigid"), **load).check("plate.holes")
        assert (check.action, check.resistance) == approx((100e3 / (46 * 8), 259.2))
        assert check.status == "fail"

    def test_a_moment_has_the_plastic_section(self):
        """24 kN, 5 mm off the middle."""
        check = first_load(strap(aside=5, model="rigid"), Vx=24).check("plate.holes")
        assert check.action == approx(24e3 / (46 * 8) + 120e3 / (8 * 46**2 / 4))

    @pytest.mark.parametrize(("stagger", "b"), [(0, 52), (13.9, 52), (14, 66)])
    def test_holes_side_by_side_count_together(self, stagger, b):
        points = [[200, -20], [200 + stagger, 20], [350, -20], [350, 20]]
        fixing = merged(strap(model="rigid", size=[420, 80]), {"layout": {"points": points}})
        check = first_load(fixing, Vx=100).check("plate.holes")
        assert check.values["b_net"] == approx(b)

    def test_without_a_profile_the_way_of_the_force_is_unknown(self):
        check = first_load(merged(strap(), {"profile": None}), Vx=100).check("plate.holes")
        assert check.action == approx(50)


class TestRibsThatEnd:
    def ribbed(self, **ribs):
        ribs = {"where": "faces", "sides": ["left", "right"], "thickness": 10, "height": 60} | ribs
        profile = {"shape": "box", "size": [100, 100], "wall": 10, "ribs": ribs}
        tables = {"size": [400, 120], "thickness": 15}
        return design(HEADED, layout=grid(2, 1, 300), plate=tables, profile=profile)

    def test_beyond_their_tips_the_plate_is_alone(self):
        """12.5 kN on 150 - 50 - 12 mm, over 120·15²/6."""
        check = first_load(self.ribbed(length=12, tip_height=60), N=25).check("plate.bending")
        assert check.action == approx(12_500 * 88 / 4500)

    def test_a_triangle_is_weakest_before_its_tip(self):
        """At 43.75 of 80 mm it is 27.2 high. The T has I = 155,600 mm⁴, and 31.92 to its top.

        One station nearer, the arm is 62.5 on 5,844 mm³; one farther, 50 on the plate's 4,500.
        """
        fastening = subject(self.ribbed(length=80))
        lines = plate.ribbed_cuts(fastening)
        right = lines.normals[0] == 1
        assert lines.arms[right, 1] == approx([100, 56.25])
        assert plate.ribbed_moduli(fastening, lines)[right][1] == approx(155_600 / 31.92, rel=1e-3)


class TestASolidBar:
    def bar(self, size, **profile):
        tables = {"size": [250, 250], "thickness": 10}
        profile = {"shape": "flat", "size": size, **profile}
        return design(HEADED, layout=grid(2, 2, 180), plate=tables, profile=profile)

    def test_a_square_one_bends_the_plate_alike_both_ways(self):
        about_x, about_y = (
            first_load(self.bar([80, 80]), **{M: 3}).check("plate.bending") for M in ("Mx", "My")
        )
        assert about_y.utilisation == approx(about_x.utilisation, rel=1e-6)
        assert about_y.values["l_av"] == 2 * 10 + 10

    @pytest.mark.parametrize(("thickness", "walls"), [(20, [20]), (21, [10] * 4)])
    def test_it_is_a_box_from_twice_the_thickness_of_the_plate(self, thickness, walls):
        assert [wall.thickness for wall in walls_of(subject(self.bar([80, thickness])))] == walls

    def test_each_fillet_takes_the_most_that_its_rim_does(self):
        results = {"wall_tension": [5, 0, 70, 0], "wall_compression": [0, 90, 0, 0]}
        results |= {"stress": 0, "stress_at": (0, 0), "near_pressure": 0, "far_pressure": 0}
        load = bent(self.bar([80, 80], weld=4), {"N": 0}, **results)
        assert load.check("weld").values["f_n"] == 90


@pytest.mark.parametrize(("thickness", "is_warned"), [(80, False), (81, True)])
def test_the_default_steel_is_known_up_to_80_mm(thickness, is_warned):
    fixing = merged(strap(model="rigid"), {"plate": {"thickness": thickness}})
    warnings = anchorcalc.check(fixing).warnings
    assert any("must hold at that thickness" in text for text in warnings) == is_warned


@pytest.mark.parametrize(("thickness", "is_warned"), [(40, False), (41, True)])
def test_a_thick_key_must_have_its_own_strength(thickness, is_warned):
    key = {"shape": "flat", "size": [80, thickness], "depth": 30, "f_y": 355}
    tables = {"layout": grid(2, 2, 200), "plate": {"shear_transfer": "key"}, "loads": [{"Vy": 5}]}
    warnings = anchorcalc.check(design(shear_key=key, **tables)).warnings
    assert any("shear_key.f_y must hold" in text for text in warnings) == is_warned


class TestAnAngleWithoutALeg:
    def angle(self, size=(300, 200), t=12, spacing=200, **profile):
        tables = {"size": list(size), "thickness": t, "model": "rigid"}
        profile = {"section": "L100x10", **profile}
        return design(HEADED, layout=grid(2, 1, spacing), plate=tables, profile=profile)

    @pytest.mark.parametrize(
        ("changes", "is_warned"),
        [
            ({}, False),
            ({"t": 10}, True),
            ({"size": (300, 100)}, True),
            ({"size": (300, 100), "t": 10, "leg": "top"}, False),
            ({"t": 10, "section": "SHS 100x10"}, False),
        ],
    )
    def test_a_plate_that_could_be_its_leg(self, changes, is_warned):
        warnings = anchorcalc.check(self.angle(**changes)).warnings
        assert any("stands on its end" in text for text in warnings) == is_warned

    @pytest.mark.parametrize("changes", [{"size": (300, 90)}, {"spacing": 100}])
    @pytest.mark.parametrize("section", ["L100x10", "SHS 100x10"])
    def test_a_refusal_names_the_key(self, changes, section):
        with pytest.raises(anchorcalc.InputError) as refusal:
            anchorcalc.check(self.angle(**changes, section=section))
        assert ("give profile.leg" in str(refusal.value)) == (section == "L100x10")


def test_directions_are_counted_once():
    assert plate.directions(0, 375).shape == (2, 24)
    assert plate.directions(30, step=180).T == approx(np.outer([1, -1], [sqrt(3) / 2, 0.5]))
