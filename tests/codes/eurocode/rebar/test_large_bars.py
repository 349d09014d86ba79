"""EN 1992-1-1, 8.8, by hand for two Ø40: A_s = 1256.6 mm², and 0.8 · f_yd = 347.83 N/mm²."""

from math import pi

import pytest
from pytest import approx

from codes.eurocode.rebar.bar_designs import found, transverse, typed
from designs import merged

LARGE = {
    "bar": {"mortar": "wuerth/wit-pe-1000", "diameter": 40, "count": 2, "spacing": 300},
    "member": {"width": 540, "depth": 600, "effective_depth": 480},
    "loads": [{"N": 1080}],
}


def large(**changes):
    return found("rebar.large-bars", **merged(LARGE, changes))


def links(area=1300, position="corner", **connection):
    return {"transverse_bars": {"area": area, "position": position}, **connection}


def test_a_lap_is_held_to_four_fifths_of_the_strength():
    """1080 kN is 429.72 N/mm²."""
    check = large(connection={"type": "lap"})
    assert (check.status, check.utilisation) == ("fail", approx(1.2354, abs=1e-4))


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"loads": [{"N": 874}]}, "pass"),
        ({"loads": [{"N": 875}]}, "fail"),
        ({"loads": [{"N": -875}]}, "fail"),
        ({"member": {"width": 1000, "depth": 1000}}, "pass"),
        ({"member": {"width": 3000, "depth": 999}}, "fail"),
        ({"member": None}, "not-verified"),
        ({"member": None, "loads": [{"N": 874}]}, "pass"),
        ({"bar": {"diameter": 34}}, "fail"),
        ({"bar": {"diameter": 32}}, "not-required"),
    ],
)
def test_where_large_bars_may_be_lapped(changes, status):
    assert large(connection=links(type="lap"), **changes).status == status


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "not-verified"),
        ({"connection": {"direct_support": True}}, "not-verified"),
        ({"connection": links(position="outside")}, "not-verified"),
        ({"accept": {"large-bars-without-links": "Set in mass concrete"}}, "pass"),
        # 0.25 · A_s · 2 = 628.3 mm², for two bars in a row and for two rows alike.
        ({"connection": links(629)}, "pass"),
        ({"connection": links(628)}, "fail"),
        ({"connection": links(628), "bar": {"rows": 2}}, "fail"),
        ({"connection": links(629), "bar": {"count": 4, "rows": 2}}, "pass"),
        ({"connection": links(1256), "bar": {"count": 4}}, "fail"),
        ({"connection": links(100, direct_support=True)}, "pass"),
        ({"connection": links(0, direct_support=True)}, "fail"),
        ({"connection": links(100), "loads": [{"N": 500, "p": 2}]}, "pass"),
        ({"connection": links(100, direct_support=True, transverse_tension=True)}, "fail"),
    ],
)
def test_an_anchorage_needs_links(changes, status):
    assert large(**changes).status == status


@pytest.mark.parametrize(
    ("area", "p", "connection", "needed", "status"),
    [
        (0.5, 0, {}, 0.5, "pass"),
        (0.49, 0, {}, 0.5, "fail"),
        (0.001, 0.5, {}, 0, "pass"),
        (0.001, 0, {"direct_support": True}, 0, "pass"),
        (0, 0.5, {}, 0, "fail"),
    ],
)
def test_links_of_large_bars(area, p, connection, needed, status):
    """Three Ø33 in two rows need 0.25·A_s for each of two."""
    A_s, bar = pi * 33**2 / 4, typed(diameter=33, count=3, rows=2, spacing=200)
    more = {"connection": connection | transverse(area * A_s), "loads": [{"N": 10, "p": p}]}
    check = found("rebar.large-bars", bar=bar, **more)
    assert (check.values["A_sv"], check.values["A_st_req"]) == approx((A_s / 2, needed * A_s))
    assert check.status == status
