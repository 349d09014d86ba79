"""The steel in tension (17.6.1), by hand.

Figures are in kip, in and psi.
"""

from math import sqrt

import pytest
from pytest import approx

from aci_designs import ADHESIVE, checked, made
from codes.aci318.anchors import BOLT, DOWN, STUD, V_b

CLOSE = {"grid": [2, 1, 2.4, 0], "aci": {"reduced_diameter": True}}  # 0.8 of four diameters


def test_steel_takes_the_threaded_area_and_not_the_shank():
    assert made("tension.steel").resistance == approx(0.75 * 0.606 * 75)


@pytest.mark.parametrize(("f_uta", "f_ya", "taken"), [(150e3, 130e3, 125), (90e3, 30e3, 57)])
def test_tensile_strength_is_capped(f_uta, f_ya, taken):
    values = ADHESIVE | {"f_uta": f_uta, "f_ya": f_ya, "ductile": False}
    assert made("tension.steel", values).resistance == approx(0.65 * 0.226 * taken)


def test_a_thinner_anchor():
    load = checked(BOLT | {"N_sa": 10}, 8, {"bottom": 9}, loads={"N": 1, **DOWN}, **CLOSE).loads[0]
    assert load.check("tension.steel").resistance == approx(0.75 * 10 * 0.64)
    assert load.check("tension.pullout").resistance == approx(0.7 * 8 * 1.44 * 4 * 0.64)
    k = 7 * 8**0.2 * sqrt(0.6)
    assert load.check("shear.edge", edge="bottom").values["V_b"] == approx(V_b(9, k))
    hook = {k: v for k, v in BOLT.items() if k != "A_brg"} | {"type": "hooked-bolt", "e_h": 2.5}
    assert made("tension.pullout", hook, **CLOSE).values["N_p"] == approx(0.9 * 4 * 2.5 * 0.6)


def test_no_anchor_counts_as_thicker():
    apart = CLOSE | {"grid": [2, 1, 5, 0]}
    assert made("tension.steel", BOLT, **apart).resistance == approx(0.75 * 18)


@pytest.mark.parametrize(
    ("values", "V_sa"),
    [
        (BOLT | {"V_sa": 5}, 5),
        (BOLT | {"V_sa": 15}, 0.6 * 18),
        (STUD | {"V_sa": 20}, 18),
        ({k: v for k, v in BOLT.items() if k != "f_ya"} | {"V_sa": 15}, 15),
        (ADHESIVE | {"V_sa": 20}, 20),
    ],
)
def test_a_stated_strength_of_a_cast_in_anchor_is_capped(values, V_sa):
    check = made("shear.steel", values, loads=DOWN, plate={"thickness": 0.5})
    assert check.resistance == approx(0.65 * V_sa)
