"""The holes of a plate, by hand.

Unless changed, a plate of 300 × 300 × 20 lies on four M12 at (±100, ±100) in C25/30.
"""

import math
from math import sqrt
from types import SimpleNamespace

import pytest
from pytest import approx

import anchorcalc
from anchorcalc_plugins.codes.steelwork import holes
from codes.eurocode.en1993.plates import SMALL_BOX, made, plated, points, subject, values
from designs import BONDED, HEADED, design, first_load, grid, merged


class TestHoles:
    @pytest.mark.parametrize(
        ("d", "d_0"), [(12, 15), (13, 17), (22, 26), (23, 29), (24, 30), (25, 33)]
    )
    def test_oversize(self, d, d_0):
        check = made("plate.holes", plate={"holes": "oversize"}, **values(d=d, A_s=0.56 * d * d))
        assert check.values["d_0"] == d_0

    @pytest.mark.parametrize(
        ("changes", "words"),
        [
            ({"plate": {"hole_diameter": 12}}, ""),
            ({"plate": {"size": [214, 300]}}, "break out"),
            ({"plate": {"size": [215, 300]}}, "less than 16.8"),
            ({"plate": {"size": [242, 300], "slots": {"y": [1]}}}, ""),
            ({"plate": {"size": [241, 300], "slots": {"y": [1]}}}, "a slot"),
            ({"layout": grid(2, 1, 33.6)}, ""),
            ({"layout": grid(2, 1, 33.5)}, "two holes"),
        ],
    )
    def test_least_distances_of_a_hole_of_14(self, changes, words):
        check = made("plate.holes", **changes)
        assert (check.status, words in check.reason) == ("fail" if words else "pass", True)
        assert ("break out" in check.reason) + ("less than 16.8" in check.reason) < 2

    @pytest.mark.parametrize(("f_uk", "alpha_b"), [(500, 500 / 600), (None, 400 / 600)])
    def test_a_weak_bolt_in_a_strong_plate(self, f_uk, alpha_b):
        more = {"plate": {"f_u": 600}, **values(f_uk=f_uk, f_yk=None)}
        check = made("plate.holes", {"Vx": 3e-4, "Vy": 4e-4}, **more)
        assert (check.action, check.values["alpha_b_x"]) == approx((5e-4 / 4, alpha_b))
        assert "k_hole_x" not in check.values

    def test_a_small_shear_along_y_has_the_resistance_along_y(self):
        check = made("plate.holes", {"Vy": 1e-3}, plate={"size": [300, 256]})
        assert check.resistance == approx(2.5 * 28 / 42 * 360 * 12 * 20 / 1250)

    def test_when_they_take_no_shear(self):
        assert made("plate.holes", {"N": 1}).reason == "there is no shear"
        held = made("plate.holes", {"N": -9, "Vx": 1}, plate={"shear_transfer": "friction"})
        assert held.reason == "friction carries the shear"

    def test_a_hole_at_45_degrees_lies_along_both_axes(self):
        found = made(
            "plate.holes", layout=points((0, 0), (50, 50)), load={"Vx": 1, "at": [25, 25, 0]}
        )
        assert (found.values["p_x"], found.values["p_y"]) == approx((50 * sqrt(2),) * 2)

    @pytest.mark.parametrize(
        ("profile", "y", "e_w"),
        [
            (SMALL_BOX, 60, 10),
            (SMALL_BOX | {"wall": None, "weld": 4}, 70, 20 - 4 * sqrt(2)),
            (SMALL_BOX | {"ribs": {"where": "faces", "thickness": 10, "height": 50}}, 100, 25),
            (
                SMALL_BOX | {"ribs": {"where": "faces", "thickness": 10, "height": 50, "weld": 3}},
                100,
                25 - 3 * sqrt(2),
            ),
        ],
    )
    def test_they_keep_clear_of_walls_and_ribs(self, profile, y, e_w):
        check = made(
            "plate.holes",
            profile=merged({}, profile),
            layout=points((30, y), (-30, -120)),
            load={"N": 1},
        )
        assert (check.values["e_w"], check.status) == (approx(e_w), "not-required")

    @pytest.mark.parametrize(
        ("size", "status"), [([224, 300], "pass"), ([223, 300], "fail"), (None, "not-required")]
    )
    def test_a_stud_needs_its_diameter_of_plate(self, size, status):
        fixing = design(HEADED | {"welded": True}, layout=grid(2, 2, 200), plate={"size": size})
        assert first_load(fixing).check("plate.holes").status == status


class TestTables:
    """EN 1993-1-8, Tables 3.3 and 3.4, for M16 in holes of 18 mm."""

    def holes(self, size=(260, 260), layout=None, load=None, **plate):
        base = plated(list(size), 4, layout or grid(2, 2, 200), **plate)
        return first_load(base, **(load or {"Vx": 120})).check("plate.holes")

    def test_tear_out_at_the_end(self):
        check = self.holes()
        # 2.5 × 30/54 × 360 × 16 × 4 / 1.25
        assert (check.action, check.resistance) == pytest.approx((30, 25.6))
        assert check.status == "fail"

    @pytest.mark.parametrize(
        ("plate", "f_u"),
        [
            ({"f_y": 355}, 470),
            ({"f_y": 345}, 410),
            ({"f_y": 215}, 360 * 215 / 235),
            ({"f_u": 510}, 510),
        ],
    )
    def test_the_strength_is_that_of_the_grade_reached(self, plate, f_u):
        assert self.holes(**plate).resistance == pytest.approx(25.6 * f_u / 360)

    @pytest.mark.parametrize("lower", [235, None])
    def test_the_strength_of_one_steel_is_not_kept_for_a_weaker(self, lower):
        """With f_u = 510 the holes take 36.3 kN, and in S235 only 25.6 of the 30."""
        base = plated([260, 260], 4, grid(2, 2, 200), f_y=355, f_u=510) | {"loads": [{"Vx": 120}]}
        with pytest.raises(anchorcalc.InputError, match="was given for a higher f_y"):
            anchorcalc.check(base, changes={"plate.f_y": lower})
        both = anchorcalc.check(base, changes={"plate.f_y": lower, "plate.f_u": 360})
        assert both.loads[0].check("plate.holes").resistance == pytest.approx(25.6)

    def test_a_near_side_lowers_k_1(self):
        k_1 = 2.8 * 24 / 18 - 1.7
        assert self.holes((400, 248)).resistance == pytest.approx(k_1 * 360 * 16 * 4 / 1250)

    def test_a_near_hole_lowers_alpha_b_and_k_1(self):
        alpha_b, k_1 = 48 / 54 - 0.25, 1.4 * 45 / 18 - 1.7
        check = self.holes(layout=grid(2, 2, 48, 45))
        assert check.resistance == pytest.approx(k_1 * alpha_b * 360 * 16 * 4 / 1250)

    def test_inclined_shear_combines_both_directions(self):
        # Along x 25.6 kN as above; along y alpha_b = 1, which gives 46.08 kN.
        check = self.holes((260, 400), load={"Vx": 40, "Vy": 80})
        assert check.utilisation == pytest.approx(math.hypot(10 / 25.6, 20 / 46.08))

    def test_oversize_holes_and_slots_bear_less(self):
        # Oversize for M16 is 20 mm.
        assert self.holes(holes="oversize").resistance == pytest.approx(0.8 * 25.6 * 18 / 20)
        assert self.holes(slots={"y": [1, 2]}).resistance == pytest.approx(0.6 * 25.6)

    @pytest.mark.parametrize(
        ("change", "reason"),
        [
            ({"size": (204, 204)}, "break out"),
            ({"size": (260, 242)}, "less than 21.6 mm"),
            ({"size": (250, 250), "slots": {"x": [1]}}, "a slot is 25 mm"),
            ({"layout": grid(2, 1, 42)}, "42 mm apart"),
            ({"hole_diameter": 14}, "too small"),
        ],
    )
    def test_the_least_distances_hold_without_shear(self, change, reason):
        check = self.holes(**change, load={"N": 1})
        assert check.status == "fail"
        assert reason in check.reason

    def test_the_least_end_distance_itself_will_do(self):
        assert self.holes((243.2, 243.2), load={"Vx": 1}).status == "pass"

    def test_wide_holes_are_not_taken_for_clearance_holes(self):
        assert self.holes(hole_diameter=22, load={"Vx": 1}).status == "not-verified"
        assert self.holes(hole_diameter=22, holes="filled", load={"Vx": 1}).status == "pass"

    def test_nor_in_a_plate_without_a_size(self):
        """Table 6.1 of EN 1992-4 allows 14 mm round an M12."""
        plates = ({"size": None, "hole_diameter": d_0} for d_0 in (11, 14, 15))
        results = (anchorcalc.check(design(plate=plate, loads=[{"Vx": 5}])) for plate in plates)
        assert [result.verdict for result in results] == ["fail", "pass", "incomplete"]

    @pytest.mark.parametrize(
        ("holes", "verdict"), [("clearance", "incomplete"), ("filled", "pass")]
    )
    def test_nor_those_for_setting_a_rod_through_the_plate(self, holes, verdict):
        """The Würth manual allows 16 mm for an M12 set so, and has the gap filled with mortar."""
        plate = {"holes": holes, "hole_diameter": 16}
        rod = design(BONDED | {"d_f": 14, "d_f_through": 16}, plate=plate, loads=[{"Vx": 5}])
        assert anchorcalc.check(rod).verdict == verdict

    @pytest.mark.parametrize("plate", [None, {"thickness": None}, {"size": None}])
    def test_without_size_and_thickness_nothing_is_blocked(self, plate):
        result = anchorcalc.check(design(plate=plate, loads=[{"Vx": 5}]))
        assert result.verdict == "pass"
        assert any("at its holes" in text for text in result.not_checked)


def test_the_pitch_along_each_axis():
    c = SimpleNamespace(subject=subject(layout=grid(2, 2, 120, 200)))
    assert holes.pitches(c)[:, 0].tolist() == [120, 200]


def test_a_slot_leaves_the_other_holes_their_strength():
    """The slotted anchor stands in the middle, so the torsion gives it nothing."""
    more = {"layout": grid(1, 3, 100), "plate": {"slots": {"y": [2]}}}
    assert made("plate.holes", {"Mz": 1}, **more).resistance == approx(2.5 * 360 * 12 * 20 / 1250)
