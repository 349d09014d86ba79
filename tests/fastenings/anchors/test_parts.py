"""Which parts of a group are verified alone. A cone is 38.5 kN, with a square of 300."""

from contextlib import suppress

import numpy as np
import pytest
from pytest import approx

from anchorcalc import SIDES, Group
from anchorcalc_plugins.fastenings.anchors.parts import along_edge, heavy_parts, lone_parts
from designs import MECHANICAL, design, first_load, grid
from fastenings.anchors.groups import geometry, row
from probes import pulled


class Verified:
    """Stands for a check's context, and notes the anchors of each part that is not waived."""

    class Waived(Exception):
        pass

    def __init__(self, tensions=None):
        self.steps, self.parts = set(), []
        if tensions is not None:
            self.forces = self
            self.tension, self.bearing = np.array(tensions, float).reshape(len(tensions), -1), self

    is_plane, tensioned = False, None

    def not_required(self, cases, _):
        if np.all(cases):
            raise self.Waived

    def given(self, symbol, *_):
        self.steps.add(symbol)

    def check(self, _, part):
        self.parts.append(
            np.flatnonzero(part.members.reshape(len(part.members), -1)[:, 0]).tolist()
        )

    def of(self, ways):
        for way in ways:
            with suppress(self.Waived):
                way(self)
        return sorted(self.parts)


@pytest.mark.parametrize(
    ("xs", "edges", "loads", "parts"),
    [
        ((0, 400), {}, (1, 1), []),
        ((0, 400), {}, (1e-4, 2e-4), [[1]]),
        ((0, 300), {}, (1, 2), []),
        ((0, 300, 700), {}, (1, 3, 2), [[0, 1], [2]]),
        ((0, 400), {"left": -150}, (2, 1), [[0]]),
        ((0, 400), {"left": -149}, (1, 1), [[0]]),
        ((0, 400), {"left": -149}, (2, 1), [[0], [1]]),
        ((0, 400), {"left": -149}, None, [[0]]),
        ((0, 100, 500, 600), {}, (1, 1, 1, 1), []),
        ((0, 100, 500, 600), {}, (1, 1, 0, 0), []),
        ((0, 100, 500, 600), {}, (2, 1, 0, 0), []),
        ((0, 100, 500, 600), {}, (2, 1, 1, 0), [[0, 1], [2]]),
        ((0, 400, 1000), {}, (3, 2, 1), [[0]]),
        ((0, 100, 500), {}, (1, 1, 1), [[0, 1]]),
    ],
)
@pytest.mark.parametrize("is_turned", [False, True])
def test_which_lone_parts_are_verified(xs, edges, loads, parts, is_turned):
    places = [(x, 0)[:: -1 if is_turned else 1] for x in xs]
    anchors = geometry(*places, edges={"bottom": edges["left"]} if is_turned and edges else edges)
    N = None if loads is None else np.array(loads, float)[:, None]
    group, c = Group(anchors, None if N is None else N > 0), Verified()
    assert c.of(lone_parts(group, 300.0, c.check, forces=N)) == parts


@pytest.mark.parametrize(
    ("xs", "tensions", "parts"),
    [
        ((0, 100), (4, 1), [[0]]),
        ((0, 100), (4, 1.1), []),
        ((0, 50, 300, 350), (2, 2, 2, 2), []),
        ((0, 250, 300, 550), (2e-4, 3e-4, 3e-4, 2e-4), [[1, 2]]),
        ((0, 250, 300, 550), (2, 2.03, 2.03, 2), []),
        ((0, 280, 300, 580), (2, 4, 3, 1.5), [[0, 1, 2], [1, 2]]),
        ((0, 280, 300, 580, 900), (2, 4, 3, 1.5, 0), [[0, 1, 2], [1, 2]]),
        ((0, 400, 800), (2, 3, 2), []),
    ],
)
def test_which_heavy_parts_are_verified(xs, tensions, parts):
    """Those above a quarter of the heaviest; and of uneven ones, the heaviest with less area."""
    c = Verified(tensions)
    group = Group(geometry(*((x, 0) for x in xs)), c.tension > 0)
    assert c.of(heavy_parts(c, group, 300.0, c.check)) == parts
    assert c.steps == ({"n_heavy"} if parts else set())


@pytest.mark.usefixtures("as_within_a_check")
def test_the_heaviest_alone_at_an_edge_beside_a_load_that_is_even():
    c = Verified([[3, 1], [2, 1], [2.5, 1]])
    group = Group(geometry((0, 0), (400, 0), (1500, 0), edges={"left": -50}), c.tension > 0)
    assert [0] in c.of(heavy_parts(c, group, 300.0, c.check))


def test_a_plane_has_no_heavy_parts():
    cone = first_load(row(0, 100, concrete={"edges": {"left": 40}}), N=5, at=[10, 0, 0])
    assert cone.check("tension.cone").action == approx(5)


@pytest.mark.parametrize(
    ("is_tension", "xs", "parts"),
    [
        (True, (0, 100), [[0], [0, 1]]),
        (False, (0, 100), [[0, 1]]),
        (True, (0, 400), [[0], [0], [0, 1], [1]]),
        (False, (0, 400), [[0, 1]]),
    ],
)
def test_along_an_edge_tension_goes_by_its_own_forces(is_tension, xs, parts):
    c = Verified([5, 1])
    c.V, c.worst = np.ones((2, 1)), lambda *ways: c.of(ways)
    anchors = Group(geometry(*((x, 0) for x in xs), edges={"bottom": -50}), c.tension > 0)
    assert along_edge(c, anchors, SIDES["bottom"], 300.0, c.check, is_tension=is_tension) == parts


def test_shear_has_no_heavy_parts():
    fixing = row(-50, 50, concrete={"edges": {"left": 40, "bottom": 100}})
    assert pulled(fixing, 5, 0.1, Vy=-2).check("shear.edge", edge="bottom").action == approx(2)


def test_a_spacing_that_works_out_below_zero_is_not_verified():
    values = MECHANICAL | {"s_cr_sp": "h_ef - h"}
    pair = design(values, layout=grid(2, 1, 120), concrete={"edges": {"left": 160}})
    assert first_load(pair).verdict == "incomplete"
