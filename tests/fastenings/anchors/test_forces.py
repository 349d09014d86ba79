"""The shears on the anchors, the cases that a load gives, and how forces are told."""

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc import Bearing
from designs import design, first_load, grid
from fastenings.anchors.groups import forces, row


class TestShears:
    @pytest.mark.parametrize("size", [1, 1e-6, 1e3])
    @pytest.mark.parametrize(
        ("load", "oppose"),
        [
            ({"Vx": 2, "Mz": 0.1}, False),
            ({"Vx": 2, "Mz": 0.101}, True),
            ({"Vx": 1.2, "Vy": 1.6, "Mz": 0.099}, False),
            ({"Vx": 1.2, "Vy": 1.6, "Mz": 0.101}, True),
            ({"Vy": 2, "Mz": 0.1}, False),
            ({"Vy": 2, "Mz": 0.1001}, True),
        ],
    )
    def test_two_oppose_once_the_torsion_gives_each_more_than_the_shear(self, load, oppose, size):
        found = forces(design(layout=grid(2, 1, 100)), {k: size * F for k, F in load.items()})
        assert found.shears_oppose.tolist() == [oppose]

    def test_an_anchor_in_a_slot_leaves_all_to_the_other(self):
        found = forces(design(layout=grid(2, 1, 100), plate={"slots": {"x": [1]}}), {"Vx": 2})
        assert found.shears[0].ravel().tolist() == [0, 2000]

    def test_the_centre_of_one_anchor_that_takes_the_shear(self):
        fixing = design(layout=grid(2, 2, 100), plate={"slots": {"x": [1, 2, 3]}})
        assert forces(fixing, {"Vx": 2, "at": [0, 50, 0]}).torsion == [0]

    def test_anchors_a_hair_off_the_centre_have_their_arm(self):
        found = forces(row(-100, 0.75, 100), {"Mz": 1})
        assert found.shears[1, 1, 0] / found.shears[1, 2, 0] == approx(0.5 / 99.75)

    @pytest.mark.parametrize(
        ("plate", "loads", "words"),
        [
            ({"slots": {"x": [1, 2]}}, [{"N": 1}, {"Vx": 1e-3}], 'along x of load "b"'),
            ({"slots": {"y": [1, 2]}}, [{"N": 1}, {"Mz": 1e-6}], 'torsion of load "b"'),
            ({"size": None}, [{"N": 1}, {"N": 1, "My": 1}], 'under load "b"'),
        ],
    )
    def test_the_load_that_nothing_carries_is_named(self, plate, loads, words):
        loads = [{"name": name, **load} for name, load in zip("ab", loads, strict=True)]
        with pytest.raises(anchorcalc.InputError, match=words):
            anchorcalc.check(design(layout=grid(2, 1, 100), plate=plate, loads=loads))


class TestCases:
    def loads(self, *loads):
        return anchorcalc.prepare(design(layout=grid(2, 2, 100), loads=list(loads))).loads

    def test_a_reversible_load_is_followed_by_its_opposite(self):
        loads = self.loads(
            {"name": "a", "Vx": 1, "Vy": 2, "reversible": True}, {"name": "b", "Vx": 3}
        )
        assert list(loads["name"]) == ["a", "a (reversed)", "b"]
        assert (loads["Vx"].tolist(), loads["Vy"].tolist()) == ([1, -1, 3], [2, -2, 0])

    @pytest.mark.parametrize(("at", "is_warned"), [([0, 9.9, 0], True), ([0, 1, 10], False)])
    def test_an_offset_that_looks_like_metres(self, at, is_warned):
        loads = self.loads({"name": "a", "N": 1}, {"name": "b", "N": 1, "at": at})
        assert ['"b"' in text for text in loads.warnings] == [True] * is_warned
        assert not loads["at"].any()

    def test_a_moment_turns_and_heads_where_it_tips_the_plate(self):
        loads = self.loads({"Mx": 3, "My": 4, "Mz": 1, "any_direction": True})
        turned = loads.turned(np.array([90.0]))
        assert [turned[key][0] for key in ("Mx", "My", "Mz")] == approx([-4, 3, 1])
        assert loads.turning["heading"] == approx([4 - 3j])

    def test_whether_a_load_reverses_is_moot_only_if_all_turn(self):
        turning, fixed = {"Vx": 1, "any_direction": True}, {"Vx": 1}
        assert "reversible" not in self.loads(turning).defaulted
        assert "reversible" in self.loads(turning, fixed).defaulted


class TestDescribing:
    def test_the_pressure_is_told_only_where_there_is_some(self):
        assert "compression_at" not in first_load(design()).forces
        assert first_load(design(), N=-1e-4).forces["compression_at"] == approx([0, 0])

    def test_the_moment_that_a_key_resists(self):
        """It bears over 30 mm, so its arm is 15."""
        key = {"shape": "flat", "size": [80, 20], "depth": 30}
        fixing = design(layout=grid(2, 2, 200), plate={"shear_transfer": "key"}, shear_key=key)
        found = first_load(fixing, Vx=2, Vy=4).forces["shear_key"]
        assert (found["Mx"], found["My"]) == approx((0.06, -0.03))

    def test_a_model_that_knows_no_pressure(self):
        none = np.zeros((2, 2))
        bearing = Bearing(N=none, C=np.array([0, 0.5]), C_at=none, unsolved=none[0] > 0)
        assert bearing.pressure_within(0, 1, 0, 1) == approx([0, np.nan], nan_ok=True)
