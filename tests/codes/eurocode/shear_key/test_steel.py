"""A key's sections, its welds and its limits, by hand.

Unless changed, the key is a flat of 200 × 25 × 50.
"""

from math import sqrt

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.shear_key.keys import FLAT, annex, bounds, fixing, made
from designs import first_load

I = {"shape": "I", "size": [100, 160], "wall": 10, "web_wall": 6, "depth": 90}  # noqa: E741
BOX = {"shape": "box", "size": [100, 160], "wall": 10, "depth": 90}


@pytest.mark.parametrize(
    ("key", "W", "A_v"),
    [
        (FLAT, (25 * 200**2 / 4, 200 * 25**2 / 4), (5000, 5000)),
        (I, (2 * 10 * 100**2 / 4, 100 * 10 * 150), (2000, 150 * 6)),
        (
            I | {"web": "x", "size": [160, 100]},
            (100 * 10 * 150, 2 * 10 * 100**2 / 4),
            (150 * 6, 2000),
        ),
        (BOX, (140 * 10 * 90, 80 * 10 * 150), (2 * 80 * 10, 2 * 140 * 10)),
    ],
)
def test_sections_in_both_directions(key, W, A_v):
    load = {"Vx": 3, "Vy": 4}
    bending, shear = (made(id, load, key) for id in ("bending", "shear"))
    M = bending.values["M_Vx"], bending.values["M_Vy"]
    assert bending.utilisation == approx(1e6 * (M[0] / W[0] + M[1] / W[1]) / 235)
    assert shear.action == approx(5)
    assert shear.utilisation == approx((3000 / A_v[0] + 4000 / A_v[1]) / (235 / sqrt(3)))


def test_bearing_in_both_directions():
    check = made("bearing", {"Vx": 3, "Vy": 4})
    assert check.utilisation == approx((3000 / (25 * 50) + 4000 / (200 * 50)) / (25 / 1.5))


@pytest.mark.parametrize(("share", "rho"), [(0.8, 0.36), (1.5, 0.99)])
def test_shear_leaves_less_for_bending(share, rho):
    assert made("bending", {"Vy": share * 5 * 235 / sqrt(3)}).values["rho_y"] == approx(rho)


@pytest.mark.parametrize(("t", "f_y", "f_yd"), [(40.5, 235, 215), (40, 235, 235), (50, 275, 275)])
def test_a_thick_key_of_s235_yields_sooner(t, f_y, f_yd, tmp_path):
    own = annex(tmp_path, "gamma_M0", 1.1)
    key = FLAT | {"size": [200, t], "f_y": f_y}
    assert made("shear", None, key, annex=own).values["f_yd"] == approx(f_yd / 1.1)
    assert made("plate", None, key, annex=own).values["f_yd"] == approx(235 / 1.1)


@pytest.mark.parametrize(
    ("id", "inside", "outside"),
    [
        ("bearing", I | {"depth": 60.5}, I | {"depth": 60}),
        ("bending", I | {"wall": 5, "web_wall": 5}, I | {"wall": 4.9}),
        ("bending", BOX | {"wall": 8}, BOX | {"wall": 7.9}),
        ("plate", FLAT | {"size": [200, 30]}, FLAT | {"size": [200, 30.5]}),
    ],
)
def test_limits(id, inside, outside):
    assert [made(id, None, key).status for key in (inside, outside)] == ["pass", "not-verified"]


@pytest.mark.parametrize(
    ("welded", "depth", "status"),
    [(False, 100, "pass"), (True, 88, "pass"), (True, 88.1, "not-verified")],
)
def test_anchors_in_tension_reach_below_it(welded, depth, status):
    more = {"anchor": {"values": {"welded": welded}}}
    assert made("bearing", {"N": 9, "Vy": 1}, FLAT | {"depth": depth}, **more).status == status


def test_what_needs_shear():
    found = first_load(fixing(concrete=bounds()), N=1).checks
    assert {
        k.reason for k in found if k.id in ("key.plate", "key.weld", "key.edge", "key.shear")
    } == {"there is no shear"}
    assert made("shear", {"Mz": 1}).status == "not-required"


@pytest.mark.parametrize(
    ("Mz", "T"), [(0, 0.02 * 4 - 0.01 * 3), (0.0501, 0.1001), (-0.049999, 1e-6)]
)
def test_torsion_about_a_key_off_the_origin(Mz, T):
    check = made("torsion", {"Vx": 4, "Vy": 3, "Mz": Mz}, FLAT | {"at": [10, 20]})
    assert check.values["T_Ed"] == approx(T)


class TestWeld:
    def test_its_run_is_the_long_side(self):
        assert made("weld", None, FLAT | {"weld": 5}).status == "pass"

    def test_torsion_bends_a_flat_beside_a_load_without_any(self):
        """1 kNm presses as 20 kN do, 25 below the plate, on fillets 25 apart, raised by half."""
        result = anchorcalc.check(fixing(FLAT | {"weld": 5}, loads=[{"Mz": 1}, {"Vy": 1}]))
        found = [load.check("key.weld").values["f_n"] for load in result.loads]
        assert found == approx([1.5 * 20_000 / 200, 1000 / 200])


def test_the_torsion_of_a_box_adds_to_its_shear_in_the_welds():
    """Its halves bear 130 apart and 45 deep, on fillets of 90 × 150."""
    found = made("weld", {"Vx": 5, "Mz": 0.65}, BOX | {"weld": 5}).values
    assert found["f_n"] == approx(15_000 * 45 / (90**2 / 3 + 90 * 150))


def test_torsion_counts_beside_a_load_that_has_none():
    result = anchorcalc.check(fixing(loads=[{"Mz": 1}, {"Vy": 1}]))
    assert result.loads[0].check("key.plate").action == approx(20 * 0.025)
