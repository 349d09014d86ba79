"""Anchors far apart, or a little out of line, against hand calculations.

Unless changed: h_ef = 100 in cracked C25/30, so N0_Rk,c = 38.5 kN and s_cr,N = 300.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from designs import BONDED, HEADED, MECHANICAL, design, first_load, grid

#: The area ratio and ψ_s of one anchor, 50 from two edges.
IN_A_CORNER = (200 / 300) ** 2 * 0.8
#: N0_Rk,cb at 50 from an edge, in kN.
BLOWOUT = 8.7 * 50 * sqrt(pi / 4 * (24**2 - 12**2)) * 5 / 1000


def in_a_corner(values, layout, h_ef=100):
    return design(values, h_ef, layout=layout, concrete={"edges": {"left": 50, "bottom": 50}})


@pytest.mark.parametrize(
    ("values", "id", "R_k"),
    [
        (MECHANICAL, "tension.cone", 38.5),
        (MECHANICAL, "tension.splitting", 20 * (175 / 120) ** (2 / 3)),
        (MECHANICAL, "shear.pryout", 2 * 38.5),
        (BONDED, "tension.bond", 8 * pi * 1.2),
        (BONDED, "shear.pryout", 2 * 8 * pi * 1.2),
    ],
)
def test_an_anchor_in_a_corner_gains_nothing_from_distant_ones(values, id, R_k):
    check = first_load(in_a_corner(values, grid(2, 2, 400)), N=20, Vx=20).check(id)
    assert (check.action, check.resistance) == approx((5, R_k * IN_A_CORNER / 1.5))
    assert check.values["s_apart"] == 400


def test_a_pair_is_a_part_too():
    cone = first_load(in_a_corner(MECHANICAL, grid(2, 2, 400, 100)), N=20).check("tension.cone")
    assert (cone.action, cone.resistance) == approx((10, 38.5 * 200 / 300 * 0.8 / 1.5))


def test_cones_that_touch_are_one_group():
    cone = first_load(in_a_corner(MECHANICAL, grid(2, 2, 300)), N=20).check("tension.cone")
    assert (cone.action, cone.resistance) == approx((20, 38.5 * (500 / 300) ** 2 * 0.8 / 1.5))


def test_parts_that_are_all_alike_are_shown_as_the_group():
    along_an_edge = design(layout=grid(2, 1, 400), concrete={"edges": {"bottom": 50}})
    assert first_load(along_an_edge, N=20).check("tension.cone").action == approx(20)


def test_edge_failure_of_the_corner_anchor():
    load = first_load(in_a_corner(MECHANICAL, grid(2, 1, 400)), Vy=-4)
    V0 = 1.7 * 12 ** (0.1 * sqrt(2)) * 100 ** (0.1 * 0.24**0.2) * 5 * 50**1.5 / 1000
    edge = load.check("shear.edge", edge="bottom")
    assert (edge.action, edge.resistance) == approx((2, V0 * 125 / 150 * 0.9 / 1.5))


def test_blowout_of_the_corner_anchor():
    check = first_load(in_a_corner(HEADED, grid(2, 1, 400), 200), N=20).check("tension.blowout")
    assert (check.action, check.resistance) == approx((10, BLOWOUT * 150 / 200 * 0.85 / 1.5))


def test_blowout_of_a_row_that_is_out_of_line():
    layout, concrete = {"points": [[-40, -1], [40, 1]]}, {"edges": {"bottom": 50}}
    load = first_load(design(HEADED, 200, layout=layout, concrete=concrete), N=20)
    check, psi_g = load.check("tension.blowout"), sqrt(2) + (1 - sqrt(2)) * 80 / 200
    assert check.resistance == approx(BLOWOUT * 280 / 200 * psi_g / 1.5)
    outline = next(step.outline for step in check.steps if step.outline)
    assert [(wedge[0], wedge[2], wedge[3]) for wedge in outline] == [
        ((-40, -1), (-140, -51), (60, -51)),
        ((40, 1), (-60, -51), (140, -51)),
    ]


def test_anchors_out_of_line_keep_the_mean_spacing_of_their_grid():
    layout = {"points": [[-51, -140], [49, -140], [-49, 140], [51, 140]]}
    bond = first_load(design(BONDED, layout=layout)).check("tension.bond")
    assert bond.values["s"] == approx((102 + 280) / 2)


def test_an_anchor_that_shares_no_concrete_carries_its_own_tension():
    """27, 13.5 and 13.5 kN. As a group, 54·(1 + 2·25.83/300)² / (3·38.5/1.5) = 0.964 would pass."""
    corner = design(layout={"points": [[0, 0], [310, 0], [0, 310]]}, plate=None)
    cone = first_load(corner, N=54, at=[77.5, 77.5, 0]).check("tension.cone")
    assert (cone.status, cone.action, cone.resistance) == ("fail", approx(27), approx(38.5 / 1.5))


class TestInANarrowMember:
    """200 deep in a beam 200 wide, from 50 off its end: h'_ef = 200·100/300 and s'_cr,N = 200."""

    #: The anchor at the end has 150 × 200 of its 200², and ψ_s = 0.7 + 0.3·50/100.
    N_RD_C = 38.5 * (2 / 3) ** 1.5 * 0.75 * 0.85 / 1.5

    def check(self, id, xs, end=None, **changes):
        bounds = {"left": -50, "bottom": -100, "top": 100, **({"right": end} if end else {})}
        layout, plate = {"points": [[x, 0] for x in xs]}, {"size": None}
        fixing = design(
            h_ef=200, layout=layout, plate=plate, concrete={"bounds": bounds}, **changes
        )
        each = {"N": 10, "Vx": 10} if id == "shear.pryout" else {"N": 10}
        load = {key: force * len(xs) for key, force in each.items()}
        return first_load(fixing, **load, at=[sum(xs) / len(xs), 0, 0]).check(id)

    @pytest.mark.parametrize("gap", [201, 599])
    @pytest.mark.parametrize(("id", "k"), [("tension.cone", 1), ("shear.pryout", 2)])
    def test_anchors_part_at_the_reduced_spacing(self, gap, id, k):
        check = self.check(id, [0, gap])
        assert (check.action, check.resistance) == approx((10, k * self.N_RD_C))

    def test_reduced_cones_that_touch_are_one_group(self):
        check = self.check("tension.cone", [0, 200])
        assert (check.action, check.resistance) == approx((20, self.N_RD_C * 350 / 150))

    def test_a_lone_part_has_a_reduced_spacing_of_its_own(self):
        """With the other end 250 beyond the last anchor, that of the whole group is 500."""
        check = self.check("tension.cone", [0, 300, 2000], end=2250)
        assert (check.action, check.resistance) == approx((10, self.N_RD_C))

    def test_so_do_the_cones_at_the_ends_of_bars(self):
        """From 350 deep they have the same h'_ef, and the factor for the concrete is 1.5 too."""
        bars = {"diameter": 10, "legs": 2, "distance": 30, "cover": 30, "length": 320}
        check = self.check("reinforcement.tension", [0, 300], reinforcement={"tension": bars})
        assert (check.action, check.resistance) == approx((10, self.N_RD_C))
