"""Which anchors pry together, and under which share of the load. A cone is 38.5 kN."""

from math import hypot

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc import Group
from anchorcalc_plugins.fastenings.anchors import pryout
from designs import design, grid
from fastenings.anchors.groups import forces, row
from probes import probed


@pytest.mark.usefixtures("as_within_a_check")
class TestPryout:
    @pytest.mark.parametrize("size", [1, 1e-5, 1e3])
    @pytest.mark.parametrize(
        ("layout", "load", "torsion", "shear"),
        [
            # Each has 1 ± 4 along y.
            (grid(2, 1, 100), {"Vy": 2, "Mz": 0.4}, 1 / 4, 1),
            # Each has 1 along x and ±4 along y: they are square to each other at ±1.
            (grid(2, 1, 100), {"Vx": 2, "Mz": 0.4}, 1 / 4, 1),
            # Each has 8 along x, and 1 ± 0.5 along y.
            (grid(2, 1, 100), {"Vx": 16, "Vy": 2, "Mz": 0.05}, 1, 0.5),
            (grid(2, 1, 100), {"Vx": 16, "Vy": -2, "Mz": 0.2}, 1, 1),
        ],
    )
    def test_the_shares_up_to_which_each_check_goes_on(self, layout, load, torsion, shear, size):
        found = forces(design(layout=layout), {key: size * F for key, F in load.items()})
        assert pryout._torsion_until_shears_oppose(found) == approx([torsion])
        assert pryout._shear_while_a_sign_changes(found) == approx([shear])

    @pytest.mark.parametrize(("V", "torsion"), [(3, 1 / 4), (-3, 1 / 5)])
    def test_an_uneven_row(self, V, torsion):
        """Each has 1, and the torsion gives -4, -1 and 5 for 4.2 kNm."""
        found = forces(row(-400, -100, 500), {"Vy": V, "Mz": 4.2})
        assert pryout._torsion_until_shears_oppose(found) == approx([torsion])

    @pytest.mark.parametrize(("V", "share"), [(30, 0.4), (-30, 0.5), (3e-4, 0.4)])
    def test_the_anchor_that_the_torsion_relieves_most_changes_sign(self, V, share):
        found = forces(row(-400, -100, 500), {"Vy": V, "Mz": 0.14 * abs(V)})
        assert pryout._shear_while_a_sign_changes(found) == approx([share])

    def test_a_group_under_its_share_of_the_torsion(self):
        """A quarter of 0.4 kNm leaves 2 on one anchor, 50 off the centre."""
        for plate in {}, {"slots": {"x": [1]}}:
            fixing = design(layout=grid(2, 1, 100), loads=[{"Vy": 2, "Mz": 0.4}], plate=plate)
            way = pryout.Pryout(
                lambda c, group, e: c.given("R", 1e9 * np.ones(1), "kN", ""), "V", "v"
            )
            share = np.array([0.25])
            found = probed(fixing, lambda c: way._loaded_anchors(c, c.subject.all_anchors, share))  # noqa: B023
            assert [found.values[name] for name in ("V", "e_V_x", "share_T")] == approx(
                [2, 50, 0.25]
            )

    def test_three_anchors_oppose_by_their_first_pair(self):
        """With 1 along y each, the outer ones of a column have ±4 along x."""
        places = [[0, -50], [0, 0], [0, 50]]
        found = forces(design(layout={"points": places}), {"Vy": 3, "Mz": 0.4})
        assert pryout._torsion_until_shears_oppose(found) == approx([1 / 4])

    @pytest.mark.parametrize("size", [1, 1e-5])
    def test_a_pair_under_an_oblique_shear_with_a_slot(self, size):
        """The shears are (0, 1 + 4t) and (2, 1 - 4t)."""
        fixing = design(layout=grid(2, 1, 100), plate={"slots": {"x": [2]}})
        found = forces(fixing, {"Vx": 2 * size, "Vy": 2 * size, "Mz": 0.4 * size})
        assert pryout._torsion_until_shears_oppose(found) == approx([1 / 4])

    def test_the_eccentricity_of_a_part_in_both_directions(self):
        layout = {"points": [[x, y] for x in (0, 100) for y in (0, 100)]}
        fixing = design(layout=layout, loads=[{"Vx": 6, "Vy": 8, "Mz": 0.1, "at": [50, 50, 0]}])
        way = pryout.Pryout(lambda c, group, e: c.given("R", np.ones(1), "kN", ""), "V", "v")
        found = probed(fixing, lambda c: way._loaded_anchors(c, c.subject.all_anchors, np.ones(1)))
        assert [found.values[name] for name in ("e_V_x", "e_V_y")] == approx([8, 6])
        assert "share_T" not in found.values

    @pytest.mark.parametrize(
        ("load", "V", "share"),
        [
            ({"Vx": 16, "Vy": 2, "Mz": 0.05}, hypot(4, 1), 0.5),
            ({"Vy": 2, "Mz": 0.4}, 5, None),
            ({"Vy": 2}, None, None),
        ],
    )
    def test_each_anchor_under_its_share_of_the_shear(self, load, V, share):
        way = pryout.Pryout(lambda c, group, e: c.given("R", 1e9, "kN", ""), "V", "v")
        found = probed(design(layout=grid(2, 1, 100), loads=[load]), way._each_anchor)
        assert (found.action, found.values.get("share_V")) == approx((V, share))


class TestWays:
    WAY = pryout.Pryout(lambda c, group, e: c.given("R", 1e9, "kN", ""), "V", "v")

    @pytest.mark.parametrize(
        ("layout", "slots", "outer"),
        [
            (grid(3, 3, 100), {}, [0, 2, 6, 8]),
            (grid(3, 1, 50), {"x": [2]}, [0, 1, 2]),
            ({"points": [[0, 0], [50, 1], [100, 0]]}, {}, [0, 1, 2]),
        ],
    )
    def test_an_anchor_between_two_like_ones_is_no_outer_one(self, layout, slots, outer):
        subject = anchorcalc.prepare(design(layout=layout, plate={"slots": slots})).subject
        assert np.flatnonzero(pryout._outer_anchors(subject)).tolist() == outer

    def test_a_part_keeps_its_share_of_the_torsion_beside_a_load_with_all_of_it(self):
        fixing = design(layout=grid(2, 1, 100), loads=[{"Vy": 2, "Mz": 0.4}, {"Vy": 2}])

        def run(c):
            right = Group(c.subject.geometry, np.array([False, True]))
            return self.WAY._loaded_anchors(c, right, np.array([0.25, 1]))

        found = probed(fixing, run).values
        assert (found["V"], found["share_T"]) == approx((1 + 1, 0.25))

    def test_a_group_under_torsion_alone_takes_none_of_it(self):
        job = anchorcalc.prepare(design(layout=grid(2, 1, 100), loads=[{"Mz": 1}]))
        with np.errstate(all="ignore"):
            assert pryout._torsion_until_shears_oppose(job.subject.solve(job.loads)) == [0]

    def test_a_part_with_no_shear(self):
        fixing = design(layout=grid(2, 1, 100), loads=[{"Vx": 2}], plate={"slots": {"x": [1]}})

        def run(c):
            left = Group(c.subject.geometry, np.array([True, False]))
            return self.WAY._loaded_anchors(c, left, np.ones(1))

        assert probed(fixing, run).reason == "these anchors take no shear"

    def test_anchors_with_slots_either_way_pry_together_too(self):
        counts = set()

        def resistance(c, group, e):
            counts.update(np.ravel(group.count).tolist())
            return c.given("R", 1e9, "kN", "")

        load = {"Vx": 1, "Vy": 1, "at": [-50, 0, 0]}
        fixing = design(layout=grid(2, 1, 100), loads=[load], plate={"slots": {"x": [1], "y": [2]}})
        probed(fixing, lambda c: pryout.Pryout(resistance, "V", "v").verify(c, []))
        assert counts == {1, 2}
