"""A plate's cuts, holes, fillets and strips, by hand, in mm."""

from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc import Outline, Rim, Wall
from anchorcalc_plugins.codes.steelwork import plate
from anchorcalc_plugins.codes.steelwork.bearing import _enlargement
from anchorcalc_plugins.codes.steelwork.holes import net_section
from anchorcalc_plugins.codes.steelwork.key import hinge_lengths
from anchorcalc_plugins.codes.steelwork.strips import pressed_half
from anchorcalc_plugins.codes.steelwork.weld_lines import lines_of
from designs import HEADED, design, first_load
from probes import probed

POST = {"shape": "box", "size": [40, 40], "wall": 4}
STRAP = {"size": [420, 60], "at": [180, 0], "thickness": 8, "model": "rigid"}
WIDE = {"size": [500, 500], "thickness": 8, "model": "rigid"}


def fixing(points=([200, 0], [350, 0]), plate=STRAP, profile=POST, **more):
    return design(HEADED, layout={"points": list(points)}, plate=plate, profile=profile, **more)


def subject(*arguments, **more):
    return anchorcalc.prepare(fixing(*arguments, **more)).subject


class TestSquareCuts:
    def test_at_the_face_and_at_each_anchor(self):
        assert plate.square_cuts(subject()).distances == approx([20, 200, 350])

    def test_an_anchor_level_with_a_face_is_not_beyond_it(self):
        assert plate.square_cuts(subject([[200, 20]], WIDE)).normals.T.tolist() == [[1, 0]] * 2

    def test_with_ribs_at_each_sixteenth_and_at_the_tip(self):
        """The anchor is 160 from the face. The rib on the other side adds no line."""
        ribs = {"where": "faces", "sides": ["left", "right"], "thickness": 8, "length": 45}
        fastening = subject([[180, 0]], WIDE, POST | {"ribs": ribs | {"height": 60}})
        assert plate.square_cuts(fastening).distances == approx(sorted([*range(20, 181, 10), 65]))


class TestForcesOnACut:
    def test_their_signs(self):
        """(3, 5) at (100, 70), about the middles (20, 0), (100, 0), (0, 20) and (0, 70)."""
        fastening = subject([[100, 70]], WIDE)
        found = plate.in_plane(fastening, plate.square_cuts(fastening), np.array([[[3]], [[5]]]))
        across, along, about = (one.ravel() for one in found)
        assert (across, along) == (approx([3, 3, 5, 5]), approx([5, 5, -3, -3]))
        assert about == approx([80 * 5 - 70 * 3, -70 * 3, 100 * 5 - 50 * 3, 100 * 5])

    def test_an_anchor_just_behind_it_adds_nothing(self):
        fastening = subject([[200, -20], [200.5, 20]], WIDE)
        shears = np.array([[[3], [4]], [[0], [0]]])
        across, _, _ = plate.in_plane(fastening, plate.square_cuts(fastening), shears)
        assert across.ravel() == approx([7, 7, 4])


class TestNetSection:
    def torn(self, fixing, d_0=14):
        def tear(c):
            return net_section(c, c.given("d_0", d_0, "mm", ""), c.given("f_ud", 250, "N/mm²", ""))

        return probed(fixing | {"loads": [{"Vx": 1}]}, tear)

    @pytest.mark.parametrize(("Vy", "b", "sigma"), [(0.6, 46, 24e3 / 368), (0.62, 60, 65.5)])
    def test_the_worse_of_a_hole_and_the_face(self, Vy, b, sigma):
        """24 kN give 65.2 on 46 × 8 at the first hole, and 50 on 60 × 8 at the face.

        A shear across, at that hole, adds 180/(8·60²/4) at the face: 25 for each kN.
        """
        check = first_load(fixing(), Vx=24, Vy=Vy, at=[200, 0, 0]).check("plate.holes")
        assert (check.values["b_net"], check.action) == approx((b, sigma))

    def test_a_sliver_is_no_wider_than_it_is(self):
        assert self.torn(fixing(), d_0=59.5).action == approx(1000 / (0.5 * 8))

    def test_a_round_plate_is_no_strap(self):
        disc = {"size": None, "diameter": 300, "thickness": 8, "model": "rigid"}
        assert self.torn(fixing([[-100, 0], [100, 0]], disc)).status == "not-required"

    def test_anchors_between_the_flanges_tear_no_line(self):
        column = {"shape": "I", "size": [300, 300], "wall": 15, "web_wall": 10}
        assert self.torn(fixing([[-80, 0], [80, 0]], WIDE, column)).status == "not-required"


@pytest.mark.parametrize(("y", "u_y"), [(10, 2 * 20 + 2 * 40), (10.5, 2 * 20 + 40 + 100)])
def test_only_an_anchor_beyond_a_keys_side_holds_the_whole_of_it(y, u_y):
    """The key is 100 × 20. Beyond each long side, the plate has two ends of 20."""
    tables = {"plate": {"size": [400, 60], "shear_transfer": "key"}, "loads": [{"Vy": 5}]}
    tables["shear_key"] = {"shape": "flat", "size": [100, 20], "depth": 30}
    keyed = design(HEADED, layout={"points": [[-150, y], [150, y]]}, **tables)
    found = probed(keyed, lambda c: c.verify(*hinge_lengths(c))).values
    assert (found["u_x"], found["u_y"]) == approx((2 * 20 + 2 * 40, u_y))


def test_a_rib_counts_right_up_to_its_tip():
    """Plate and rib are each 60 × 8, with centres 34 apart. The centroid is 47 below the top."""
    ribs = {"where": "faces", "sides": ["right"], "thickness": 8, "length": 45}
    fastening = subject(profile=POST | {"ribs": ribs | {"height": 60, "tip_height": 60}})
    lines = plate.Cuts(None, np.full(2, 60.0), np.array([[1, 1], [0, 0]]), np.array([64.5, 65]))
    second_moment = 60 * 8**3 / 12 + 8 * 60**3 / 12 + 2 * 480 * 17**2
    assert plate.ribbed_moduli(fastening, lines) == approx([second_moment / 47, 60 * 8**2 / 6])


@pytest.mark.parametrize(("weld", "status"), [({}, "not-required"), ({"weld": 3}, "fail")])
def test_a_hole_may_touch_a_wall_but_not_cut_its_weld(weld, status):
    """Its radius is 12, and the wall's face is at 20."""
    holes = {"hole_diameter": 24, "holes": "filled"}
    holed = fixing([[-32, 0], [32, 0]], WIDE | holes, POST | weld)
    assert first_load(holed, N=1).check("plate.holes").status == status


def test_a_fillet_between_flanges_that_touch_has_no_length():
    """The web is 10 long between the centre lines of two flanges of 10."""
    walls = [Wall((0, 0), (0, 10), 4, 2), *(Wall((0, y), (50, y), 10, 0) for y in (0, 10))]
    assert lines_of(walls).lengths == approx([20, 20, 0, 0], abs=0.01)


def test_a_plate_spreads_to_the_rim_from_where_it_stands():
    """It is 50 from the centre, so its radius of 100 may grow to 400 - 50."""
    disc = Outline((33, 44), (200, 200), 200)
    assert _enlargement(disc, Rim(400, (3, 4))) == approx(3.5)


def test_anchors_on_the_pressed_side_leave_the_arm_from_the_centroid(monkeypatch):
    """One strip lies 40 ahead and one 40 behind, with the only anchor 100 ahead: 1400/40."""
    way = np.array([0.8, 0.6])
    pieces = np.c_[40 * way, -40 * way], np.full((2, 2), 1e-3), np.ones(2)
    drawn = SimpleNamespace(drawn=SimpleNamespace(strips=lambda c: pieces))
    name = "anchorcalc_plugins.mechanics.flexible_plate.structure.structure_of"
    monkeypatch.setattr(name, lambda _: drawn)
    found = pressed_half(subject([[80, 60]], WIDE), 10, np.array([[0, *(-1400 * way)]]).T)
    assert np.ravel(found) == approx([35, 1])
