"""An idle anchor between two that pull does not make one group of them."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

import aci_designs
from anchorcalc import Geometry, Group
from designs import HEADED, design, first_load, grid
from probes import pulled

KIP = 4.4482216152605
#: 8.9·√25·100^1.5/1.5 for a headed anchor, with a square of 300.
CONE = 44.5 / 1.5


@pytest.mark.parametrize(("middle", "spacing"), [(0, 9), (0, 12), (0.1, 12)])
@pytest.mark.parametrize("corners", [{"left": 6}, {"left": 6, "right": 6}])
def test_aci_blowout_keeps_its_corner_factor(middle, spacing, corners):
    """17.6.4.1.1 with c_a1 = 3 and c_a2 = 6 in: 3/4 of N_sb = 160·3·√1.501·√4000 lb; φ = 0.7."""
    fixing = aci_designs.design(h_ef=12, edges={"bottom": 3, **corners}, grid=[3, 1, spacing, 0])
    check = pulled(fixing, 15 * KIP, middle * KIP, 15 * KIP).check("tension.blowout")
    assert check.utilisation == approx(15 / (0.7 * 0.75 * 0.48 * sqrt(1.501 * 4000)), rel=1e-3)


@pytest.mark.parametrize("middle", [0, 0.1])
def test_a_cone_at_an_edge_gets_none_of_the_far_one(middle):
    """At 50 from the edge it has 200 of 300, and ψ_s = 0.8. The far one is the heavier."""
    fixing = design(HEADED, layout=grid(3, 1, 250), concrete={"edges": {"left": 50}})
    check = pulled(fixing, 17, middle, 17.1).check("tension.cone")
    assert check.utilisation == approx(17 / (CONE * 2 / 3 * 0.8))
    assert check.values["s_apart"] == 500


def test_nor_under_a_rigid_plate():
    """The plate tips about the anchor at the bottom, and the two at the top pull alike."""
    layout = {"points": [[0, -100], [-250, 100], [250, 100]]}
    plate, concrete = {"size": [560, 210]}, {"edges": {"left": 50}}
    load = first_load(design(HEADED, layout=layout, plate=plate, concrete=concrete), Mx=6)
    idle, N, _ = (anchor["N"] for anchor in load.forces["anchors"])
    assert idle == 0
    assert load.check("tension.cone").utilisation == approx(N / (CONE * 2 / 3 * 0.8))


def test_blowout_in_a_corner_gets_none_of_the_far_one():
    """With c_1 = 40 and c_2 = 60: 140 of 160 along the edge, and ψ_s = 0.925."""
    edges = {"left": 60, "bottom": 40}
    fixing = design(HEADED, layout=grid(3, 1, 150), concrete={"edges": edges})
    N0 = 8.7 * 40 * sqrt(pi / 4 * (24**2 - 12**2)) * 5 / 1000
    check = pulled(fixing, 10, 0, 10).check("tension.blowout")
    assert check.utilisation == approx(10 / (N0 * 0.875 * 0.925 / 1.5))


def parts(members, width, forces=None, **edges):
    """Of anchors at 0, 200, 400 and 700: for each case, its parts with their distances."""
    anchors = Geometry(np.array([[0.0, 200, 400, 700], [0, 0, 0, 0]]), edges)
    found = list(Group(anchors, np.array(members, bool).T).parts(width, forces))
    return [
        [(np.flatnonzero(p.members[:, i]).tolist(), gap[i]) for p, gap in found if p.count[i]]
        for i in range(len(members))
    ]


def test_each_case_is_parted_by_its_own_members():
    members = [[1, 1, 1, 1], [1, 0, 1, 1], [1, 1, 0, 1], [0, 1, 0, 0]]
    assert parts(members, 300.0, bottom=-50) == [
        [],
        [([0], 400), ([2, 3], 400)],
        [([0, 1], 500), ([3], 500)],
        [],
    ]


def test_and_by_its_own_width():
    assert parts([[1, 1, 1, 1]] * 4, np.array([199, 200, 700, np.inf]), bottom=-50) == [
        [([0], 200), ([1], 200), ([2], 200), ([3], 300)],
        [([0, 1, 2], 300), ([3], 300)],
        [],
        [],
    ]


def test_the_heaviest_stands_for_single_anchors_that_nothing_cuts():
    forces = np.array([[1, 0, 3, 2], [3, 0, 1, 2], [0, 0, 0, 2], [1, 9, 1, 2]], float)
    assert parts(forces > 0, np.array([250.0, 250, 250, 300]), forces.T) == [
        [([2], 300)],
        [([0], 400)],
        [],
        [],
    ]
