"""Pullout (17.6.3), by hand.

Figures are in kip, in and psi.
"""

from math import pi

from pytest import approx

from aci_designs import ROD, WEDGE, made
from codes.aci318.anchors import BOLT, UNCRACKED


def test_pullout_gains_nothing_from_supplementary_reinforcement():
    check = made("tension.pullout", aci={"supplementary_tension": True}, concrete=UNCRACKED)
    assert check.resistance == approx(0.7 * 1.4 * 8 * 1.501 * 4)


def test_pullout_of_an_unnamed_head_a_washer_plate_and_a_hook():
    plain = {key: ROD[key] for key in ("product", "size", "steel")}
    assert made("tension.pullout", plain).resistance == approx(0.7 * 8 * 1.163 * 4)
    washer = made("tension.pullout", ROD | {"washer_plate": [4, 0.5]})
    assert washer.resistance == approx(0.7 * 8 * pi / 4 * (2.625**2 - 1) * 4, rel=1e-3)
    hook = plain | {"product": "astm/f1554-hooked"}
    assert made("tension.pullout", hook).resistance == approx(0.7 * 0.9 * 4 * 3)
    long, short = (made("tension.pullout", hook | {"values": {"e_h": e_h}}) for e_h in (6, 2.5))
    assert long.resistance == approx(0.7 * 0.9 * 4 * 4.5) and "hook" in short.reason


def test_pullout_as_tested():
    check = made("tension.pullout", WEDGE | {"N_p_exponent": 0.3}, 4)
    assert check.resistance == approx(0.55 * 4 * 1.6**0.3)
    assert made("tension.pullout", WEDGE, 4, concrete=UNCRACKED).status == "not-required"


def test_a_head_with_its_sizes_is_no_washer_plate():
    for more in {"d_h": 3, "t_h": 1}, {"head": "square", "d_h": 3}:
        assert made("tension.pullout", BOLT | more).values["N_p"] == approx(8 * 1.44 * 4)
