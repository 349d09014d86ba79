"""Rounding leaves no trace: a length that meets a limit on paper does so here, and no 0 is -0."""

from math import copysign

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

import anchorcalc
from anchorcalc import SIDES, Geometry, Group
from anchorcalc_plugins.codes.makers.simplified.formulas import gaps
from designs import design, first_load, grid

NOISE = 3e-10
POINTS = np.array([[0, 400 + NOISE], [0, 0]])


@pytest.fixture
def pair():
    return Geometry(POINTS, {"left": -50 - NOISE})


def test_the_distances_of_a_layout(pair):
    assert pair.distances(SIDES["left"])[0] == 50
    assert Geometry(POINTS, {}, neighbours={"right": 600}).gap(SIDES["right"]) == 200
    assert Geometry(POINTS, {}, neighbours={"left": -200 - 2 * NOISE}).room(SIDES["left"])[0] == 100
    assert pair.least_spacing == pair.longest_link == pair.span == 400
    assert Geometry(POINTS, {}, pair, np.full((2, 2), 5)).least_spacing == 390
    assert gaps(pair, 0) == [400]
    assert next(Group(pair).parts(100, np.array([[1], [2]])))[1] == [400]


def test_the_eccentricity_of_even_forces(pair):
    assert Group(pair).eccentricity(np.array([[1], [1 + 3e-12]]), 0) == [0]


def test_the_distances_of_holes():
    profile = {"shape": "box", "size": [100, 100], "wall": 5}
    layout = grid(2, 1, 200 + 2 * NOISE)
    found = first_load(
        design(layout=layout, plate={"size": [300, 300], "model": "rigid"}, profile=profile)
    )
    assert [found.check("plate.holes").values[name] for name in ("e_min", "e_w")] == [50, 50]


def test_a_shear_through_the_middle_of_a_row():
    fixing = design(layout=grid(2, 1, 100), concrete={"edges": {"bottom": 100}})
    check = first_load(fixing, Vy=-1e-3, Mz=3e-16).check("shear.edge", edge="bottom")
    assert check.values["e_V"] == 0


def test_a_combination_that_cancels():
    actions = [{"name": "G", "kind": "permanent", "N": 1, "Vx": 3e-11}]
    assert not anchorcalc.prepare(design(loads=None, actions=actions)).loads["Vx"].any()


def is_plain_zero(numbers):
    return all(copysign(1, number) == 1 for number in np.ravel(numbers) if number == 0)


def test_no_zero_of_a_load_or_a_force_is_negative():
    loads = [{"Vx": 1, "reversible": True}, {"Vy": 1, "reversible": True}]
    job = anchorcalc.prepare(design(layout=grid(2, 1, 100), loads=loads))
    assert is_plain_zero([job.loads["Vx"], job.loads["Vy"]])
    forces = job.subject.solve(job.loads)
    none = -np.zeros((2, 4))
    forces = evolve(forces, bearing=evolve(forces.bearing, N=none), shear=none)
    forces.__dict__["shears"] = np.array([none, none])
    assert is_plain_zero(
        [[one[key] for key in ("N", "Vx", "Vy")] for one in forces.describe(0)["anchors"]]
    )

    actions = [{"name": "W", "kind": "wind", "N": 1, "Vx": -1e-12}]
    assert is_plain_zero(anchorcalc.prepare(design(loads=None, actions=actions)).loads["Vx"])


def test_a_case_that_is_unsolved_has_no_axial_forces_to_tell():
    job = anchorcalc.prepare(design(layout=grid(2, 1, 100), loads=[{"Vy": 2, "Mz": 0.1}]))
    forces = job.subject.solve(job.loads)
    assert forces.V_max == approx([2000])
    assert evolve(forces, unsolved=np.ones(1, bool)).describe(0)["anchors"][0]["N"] is None
