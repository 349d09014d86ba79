"""Which anchors are linked to each other, and which of them shear together."""

import pytest
from pytest import approx

from anchorcalc import Group
from anchorcalc_plugins.fastenings.anchors import pryout
from designs import design, grid
from fastenings.anchors.groups import forces, geometry


def test_the_longest_link_is_the_widest_gap_that_no_way_goes_round():
    assert geometry((400, 0), (0, 0), (700, 0), (200, 0)).longest_link == 300
    # By way of the third, the first two are 250 and 250 apart, not 500.
    assert geometry((0, 0), (500, 0), (250, 100)).longest_link == 250


@pytest.mark.parametrize("scale", [1, 1e-3])
def test_parts_are_the_same_at_any_scale(scale):
    """With squares of 300, the edge cuts only the first. The second is 500 from it, and whole."""
    anchors = geometry((0, 0), (500 * scale, 0), edges={"left": -100 * scale})
    ((part, gap),) = Group(anchors).parts(300.0 * scale)
    assert (part.members.tolist(), gap) == ([True, False], approx(500 * scale))


@pytest.mark.parametrize("scale", [1, 1e-3])
def test_whole_squares_near_an_edge_are_no_parts(scale):
    """The edge is 200 off, so squares up to 400 are whole."""
    anchors = geometry((0, 0), (500 * scale, 0), edges={"bottom": -200 * scale})
    assert [len(list(Group(anchors).parts(width * scale))) for width in (400.0, 401.0)] == [0, 2]


@pytest.mark.usefixtures("as_within_a_check")
def test_an_anchor_in_a_slot_has_no_sign_to_change():
    """The outer two have 1 ± 0.1/0.2 along y, so one turns round at half the shear."""
    fixing = design(layout=grid(3, 1, 100), plate={"slots": {"y": [2]}})
    found = forces(fixing, {"Vy": 2, "Mz": 0.1})
    assert pryout._shear_while_a_sign_changes(found) == approx([0.5])
