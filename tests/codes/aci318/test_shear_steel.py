"""The steel in shear (17.7.1), by hand.

Figures are in kip, in and psi.
"""

import pytest
from pytest import approx

from aci_designs import ROD, WEDGE, checked, made
from codes.aci318.anchors import AWS_STUD, DOWN, V_SA


def test_steel_of_a_rod_on_grout_of_a_stud_and_as_tested():
    assert made("shear.steel", loads=DOWN).resistance == approx(V_SA)
    grouted = made("shear.steel", loads=DOWN, plate={"size": [6, 6], "thickness": 1, "grout": 1})
    assert grouted.resistance == approx(0.8 * V_SA)
    assert made("shear.steel", AWS_STUD, loads=DOWN).resistance == approx(0.65 * 0.196 * 65)
    assert made("shear.steel", WEDGE | {"ductile": False}, loads=DOWN).resistance == approx(3)


def test_only_a_stud_has_its_whole_tensile_strength_in_shear():
    more = {"loads": DOWN, "plate": {"size": [6, 6], "thickness": 1}}
    for values in {"welded": True}, {"V_sa": 45}:
        assert made("shear.steel", ROD | {"values": values}, **more).resistance == approx(V_SA)
    stated = made("tension.steel", ROD | {"values": {"N_sa": 60}})
    assert stated.resistance == approx(0.75 * 0.606 * 75)


@pytest.mark.parametrize(
    ("plate", "verdict"),
    [
        ({"hole_diameter": 1.125}, "pass"),
        ({"hole_diameter": 1.875}, "incomplete"),
        ({"hole_diameter": 1.875, "holes": "filled"}, "pass"),
        ({"hole_diameter": 1.875, "holes": "oversize"}, "fail"),
        ({"grout": 3}, "pass"),
        ({"grout": 3.5}, "incomplete"),
    ],
)
def test_wide_holes_and_thick_grout_give_no_bare_pass(plate, verdict):
    """The front row holds 0.7 · 30/18 · 8.37 = 9.8 kip: half of the shear, but not all."""
    plate = {"size": [18, 18], "thickness": 1} | plate
    result = checked(edges={"bottom": 6}, grid=[2, 2, 12, 12], loads={"Vy": -12}, plate=plate)
    assert result.verdict == verdict
    assert ("welded washers" in result.summaries["specification"]) == ("filled" in plate.values())


def test_two_oversize_holes_bear_all_the_shear():
    plate = {"size": [18, 18], "thickness": 1, "holes": "oversize", "hole_diameter": 1.875}
    assert made("plate.holes", grid=[2, 2, 12, 12], loads=DOWN, plate=plate).action == approx(5)
