"""The German rules for bars, each limit from both sides.

`bar_designs` has the figures to start from.
"""

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.rebar.bar_designs import (
    A_S,
    COVERED_LAP,
    MEMBER,
    bars,
    found,
    transverse,
    typed,
)


class TestGermany:
    """In C50/60, f_bd = 2.25·2.9/1.5 = 4.35, and a bar yields over 434.78/4/4.35 = 25 diameters."""

    @pytest.mark.parametrize(
        ("phi", "N", "connection", "name", "least"),
        [
            (8, 1, {}, "l_b_min", 100),
            (8, 1, {"direct_support": True}, "l_b_min", 67),
            (6, -1, {}, "l_b_min", 100),
            (8, 0, {}, "l_b_min", 100),
            (8, 1, COVERED_LAP, "l_0_min", 200),
        ],
    )
    def test_floors(self, phi, N, connection, name, least):
        more = {"concrete": {"class": "C50/60"}, "connection": connection, "loads": [{"N": N}]}
        id = "rebar.lap" if connection is COVERED_LAP else "rebar.anchorage"
        check = found(id, annex="DE", bar=typed(diameter=phi), **more)
        assert check.values[name] == approx(least)

    def test_transverse_bars_count(self):
        check = found("rebar.anchorage", annex="DE", connection=transverse(2.25 * A_S))
        assert check.values["alpha_235"] == approx(1 - 0.1 * (2.25 - 0.25))

    @pytest.mark.parametrize(
        ("phi", "share", "cover", "spacing", "alpha_6"),
        [
            (16, 0.333, 63, 400, 1.4),
            (16, 0.334, 63, 400, 2.0),
            (16, 0.333, 64, 400, 1.0),
            (16, 1, 64, None, 1.4),
            (14, 1, 56, 400, 1.0),
        ],
    )
    def test_table_8_3DE(self, phi, share, cover, spacing, alpha_6):
        bar = {"diameter": phi, "cover": cover, "spacing": spacing, "count": 1}
        lap = {"type": "lap", "lapped_share": share, "existing_cover": cover}
        check = found("rebar.lap", annex="DE", bar=bar, connection=lap, loads=[{"N": 10}])
        assert check.values["alpha_6"] == alpha_6

    def test_a_compression_of_just_half_the_shear_is_replaced_by_tension(self):
        more = {"member": MEMBER, "joint": {}, "end_support": {"cot_theta": 1}}
        check = found("rebar.steel", annex="DE", loads=[{"N": -100, "V": 100}], **more)
        assert check.values["F_Ed"] == approx(50)

    def test_no_adhesion_is_unconfirmed(self):
        more = {"member": MEMBER, "joint": {"dynamic": True}, "loads": [{"V": 1}]}
        assert "no adhesion" in str(anchorcalc.check(bars(annex="DE", **more)).warnings)


def test_under_de_an_idle_bar_is_in_tension():
    idle = found("rebar.lap", annex="DE", connection=COVERED_LAP, loads=[{"N": 0}])
    assert idle.values["alpha_6"] == 2


def test_under_de_ten_diameters_bound_compression_in_fire():
    """0.6·3·400/(2.25·2.9) is 110."""
    more = {"concrete": {"class": "C50/60"}, "loads": [{"N": -1, "situation": "R30"}]}
    check = found("rebar.anchorage", annex="DE", bar=typed(diameter=12, f_yk=400), **more)
    assert check.values["l_b_min"] == 120
