"""Sizes of fillets, defaults, rows and narrow members, by hand, in kip, in and psi."""

from math import sqrt

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from aci_designs import WEDGE, checked, design
from anchorcalc import SIDES, Group
from anchorcalc_plugins.codes.aci318.formulas.breakout import narrow_spacings
from anchorcalc_plugins.codes.aci318.formulas.rows import rows_at
from codes.aci318.anchors import BOLT, FLAT, V_b, bolt_edge, lug, points
from probes import probed


@pytest.mark.parametrize(("V", "sixteenths"), [(78, 8), (80, 9), (1, 2)])
def test_a_leg_is_rounded_up_to_sixteenths_and_is_an_eighth_at_least(V, sixteenths):
    """The fillets take V·√(1/8² + 1/16²) on 31.5 ksi: legs of 7.83, 8.03 and 0.1 sixteenths."""
    found = lug("key.weld", {"Vy": -V}).values
    assert (found["D"], found["a_D"]) == approx((sixteenths, sixteenths / 16 / sqrt(2)))
    assert found["a_min"] == approx(1 / 8 / sqrt(2))


def test_a_lug_is_of_A36_and_its_web_has_no_root_radius():
    section = FLAT | {"shape": "I", "size": [4, 6], "wall": 0.5, "web_wall": 0.375}
    check = lug("key.shear", {"Vy": -10}, section)
    assert check.utilisation == approx(10 / (0.9 * 0.6 * 36 * 5.5 * 0.375))


def test_no_supplementary_bars_are_counted_on_in_shear():
    """One bolt with its whole body has V_b, and Condition B has φ = 0.70."""
    assert bolt_edge(edges={"bottom": 6}).resistance == approx(0.7 * V_b(6))


def test_a_makers_caution_is_passed_on():
    assert "Keep it dry." in str(checked(WEDGE | {"caution": "Keep it dry."}, 4).warnings)


def test_a_minor_share_waits_for_a_design_that_can_take_its_loads():
    actions = [{"name": "D", "kind": "dead", "N": -10}, {"name": "E", "kind": "seismic", "N": 1}]
    fixing = design(BOLT, actions=actions, aci={"S_DS": 0, "seismic_tension": "minor"})
    del fixing["loads"]
    with pytest.raises(anchorcalc.InputError, match=r"plate\.size: is missing"):
        anchorcalc.check(fixing)


def test_of_three_rows_far_apart_only_the_last_takes_all_the_shear():
    """They are 6 apart, and the first is 4 from the edge."""
    fastening = anchorcalc.prepare(design(BOLT, 8, {"bottom": 4}, [1, 3, 0, 6])).subject
    rows = rows_at(fastening, SIDES["bottom"], np.ones(3, bool))
    assert [row.share for row in rows] == approx([1 / 3, 2 / 3, 1])
    assert [row.is_last for row in rows] == [False, False, True]


class TestWhereAnchorsPartAtTheEndOfAWall:
    """Two stand 2 and 5 from its end, and a third 14 beyond: more than 3·h_ef = 12.

    The faces are 3 away. The pair has h'_ef = 3/1.5. All three keep h_ef, as 14/3 is more.
    """

    def spacings(self, members):
        layout, found = points((0, 0), (3, 0), (17, 0)), []

        def note(c):
            found.extend(narrow_spacings(c, Group(c.subject.geometry, np.array(members, bool))))
            return c.conclude()

        edges = {"left": 2, "top": 3, "bottom": 3}
        probed(design(BOLT, 4, edges, loads={"N": 0}, layout=layout), note)
        return [np.ravel(spacing) / 25.4 for spacing in found]

    def test_a_lone_part_has_a_depth_of_its_own(self):
        assert self.spacings([[1], [1], [1]]) == [approx([6])]

    def test_one_load_with_a_lesser_depth_is_enough(self):
        """The first pulls on the pair, and the second on the third anchor."""
        assert self.spacings([[1, 0], [1, 0], [0, 1]]) == [approx([6, 12])]
