"""The measures of a set of anchors, by hand."""

from math import hypot, sqrt
from types import SimpleNamespace
from unittest.mock import MagicMock

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc import SIDES, Geometry, Group, Rim
from anchorcalc_plugins.fastenings.anchors import parts
from anchorcalc_plugins.fastenings.anchors.rows import front_rows
from codes.eurocode.en1992_4.anchors import BOTTOM
from designs import design, first_load, grid, merged
from fastenings.anchors.groups import geometry, row


class TestMeasures:
    def test_a_row_is_1_mm_deep(self):
        rows = geometry((0, 0), (50, 1), (99, 1.5)).rows(SIDES["bottom"])
        assert [row.tolist() for row in rows] == [[True, True, False], [False, False, True]]

    def test_an_anchor_shields_those_within_45_degrees_behind_it(self):
        anchors = geometry((0, 0), (50, 50), (-50, 50.5))
        assert anchors.unshielded(SIDES["bottom"], np.ones(3, bool)).tolist() == [True, True, False]

    def test_the_room_ends_halfway_to_a_neighbour(self):
        anchors = geometry((10, 0), (50, 0), neighbours={"right": 250})
        assert anchors.room(SIDES["right"]).tolist() == [140, 100]
        assert anchors.whole_squares.tolist() == [280, 200]

    def test_the_largest_square_within_a_rim(self):
        assert geometry((0, 0), rim=Rim(100)).whole_squares == approx([100 * sqrt(2)])

    @pytest.mark.parametrize("count", [8, 9, 17, 40])
    def test_sets_that_differ_in_their_first_anchor_only(self, count):
        members = np.ones((count, 2), bool)
        members[0, 1] = False
        group = Group(geometry(*((10 * i, 0) for i in range(count))), members)
        assert group.count.tolist() == [count, count - 1]

    @pytest.mark.parametrize(
        ("places", "members", "spacing"),
        [
            ([(0, 0), (30, 40)], [1, 1], 50),
            ([(0, 0), (100, 0), (300, 0)], [1, 1, 1], 150),
            ([(0, 0), (100, 40), (200, 0)], [1, 1, 1], hypot(100, 40)),
            ([(0, 0), (10, 0), (30, 40)], [1, 0, 1], 50),
            ([(0, 0), (200, 45), (0, 100), (200, 145)], [1, 1, 1, 1], (200 + 145) / 2),
            ([(0, 0), (100, 0)], [1, 0], 0),
        ],
    )
    def test_the_mean_spacing(self, places, members, spacing):
        assert Group(geometry(*places), np.array(members, bool)).mean_spacing == approx(spacing)

    def test_many_cases_with_widths_of_their_own(self):
        members = np.array([[True] * 400, [False, True] * 200])
        widths = np.repeat([100.0, 200, 300, 400], 100)
        areas = Group(geometry((0, 0), (50, 0)), members).area(widths)
        assert areas == approx(widths * (widths + 50 * members[1]))

    def test_a_part_is_as_far_from_the_rest_as_its_nearest_link(self):
        found = Group(geometry((0, 0), (100, 0), (500, 0), (1100, 0), edges={"left": -50})).parts(
            300.0
        )
        assert sorted((part.count, gap) for part, gap in found) == [(2, 400)]

    def test_unevenness(self):
        """The plane through 1, 4, 4 is 1.5, 3, 4.5, and that through 1, 4, 3 ends at 11/3."""
        N = np.array([[1, 4, 4], [1, 4, 3]], float).T
        group = Group(geometry((1000, 500), (1100, 500), (1200, 500)), N > 0)
        assert group.unevenness(N) == approx([1, 12 / 11])

    def test_a_wedge_is_cut_by_a_corner(self):
        group = Group(geometry((20, 30), edges={"bottom": -70, "left": -40}))
        (wedge,) = group.wedges(SIDES["bottom"], 150.0, 0, 0)
        assert wedge == ((20, 30), (-40, -10), (-40, -70), (170, -70), (170, -70))

    def test_each_anchor_alone_is_cut_halfway_to_those_within_45_degrees(self):
        layout = {"points": [[10, 0], [110, 100], [-90, 100.5]]}
        alone = anchorcalc.prepare(design(layout=layout)).subject.each_alone
        (square,) = alone.squares(300.0, 0, 0)
        assert square == ((-140, -150), (60, -150), (60, 50), (-140, 50))

    def test_the_nearest_row_that_takes_the_shear(self):
        fixing = design(layout=grid(2, 2, 100), plate={"slots": {"y": [1, 2]}})
        rows = front_rows(anchorcalc.prepare(fixing).subject, SIDES["bottom"])
        assert sorted(np.flatnonzero(row.members).tolist() for row in rows) == [[0, 1], [2, 3]]

    def test_a_length_ends_halfway_to_a_neighbour(self):
        assert Group(geometry((0, 0), neighbours={"left": -100})).length(0, 300.0) == 50 + 150

    def test_two_anchors_close_up_by_the_greatest_move(self):
        drawn = geometry((0, 0), (100, 0))
        moves = np.array([[5.0, 5], [0, 0]])
        assert Geometry(drawn.points + moves, {}, drawn, moves).least_spacing == 90

    def test_a_set_is_linked_only_by_its_own_anchors(self):
        anchors = geometry((0, 0), (200, 0), (400, 0), edges={"left": -50})
        found = Group(anchors, np.array([True, False, True])).parts(300.0)
        assert [(part.count, gap) for part, gap in found] == [(1, 400)]

    def test_a_part_counts_in_the_cases_whose_spacing_it_exceeds(self):
        anchors = geometry((0, 0), (400, 0), edges={"left": -50})
        waived = []
        c = SimpleNamespace(
            not_required=lambda cases, _: waived.append(cases.tolist()), given=MagicMock()
        )
        for way in parts.lone_parts(Group(anchors), np.array([300.0, 400]), lambda *_: None):
            with np.errstate(invalid="ignore"):  # as within a check
                way(c)
        assert waived[0] == [False, True]


@pytest.mark.parametrize(
    ("concrete", "id", "symbol", "words"),
    [
        ({}, "tension.cone", "A_c_N", "overlaps and edges"),
        ({"diameter": 900}, "tension.cone", "A_c_N", "by the rim"),
        ({"neighbours": {"left": 200}}, "tension.cone", "A_c_N", "halfway"),
        ({"edges": {"top": 99}, "neighbours": {"left": 200}}, "shear.edge", "b", "halfway"),
        ({"edges": {"top": 99}, "neighbours": {"bottom": 2000}}, "shear.edge", "b", "the edge."),
    ],
)
def test_an_area_says_what_cuts_it(concrete, id, symbol, words):
    load = first_load(merged(row(0), {"concrete": concrete}), N=1, Vy=1)
    check = next(check for check in load.checks if check.id == id)
    assert words in next(f"{step.meaning}." for step in check.steps if step.symbol == symbol)


def test_the_nearest_row_is_one_that_has_an_anchor_in_a_round_hole():
    fixing = design(layout=grid(1, 3, 100), plate={"slots": {"y": [1, 2]}})
    rows = front_rows(anchorcalc.prepare(fixing).subject, BOTTOM)
    assert sorted(np.flatnonzero(one.members).tolist() for one in rows) == [[0], [2]]
    fixing["layout"] = {"points": [[0, 0], [300, 50], [0, 100]]}
    fixing["plate"]["slots"] = {"y": [1]}
    rows = front_rows(anchorcalc.prepare(fixing).subject, BOTTOM)
    assert [1] in [np.flatnonzero(one.members).tolist() for one in rows]
