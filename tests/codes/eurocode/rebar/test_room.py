"""Whether the bars fit in the new member. Four Ø16 at 150 with 60 of cover need 586 mm."""

import pytest

import anchorcalc
from codes.eurocode.rebar.bar_designs import MEMBER, bars, found

CHORD = {"joint": {"bending": True}}


def beam(width, d=532, bar=None, **changes):
    member = {"width": width, "depth": 600, "effective_depth": d}
    return {"bar": {"cover": 60, "embedment": 450, **(bar or {})}, "member": member, **changes}


@pytest.mark.parametrize(
    ("changes", "status", "reason"),
    [
        (beam(586, **CHORD), "pass", ""),
        (beam(585, **CHORD), "fail", "a width of 586 mm"),
        (beam(300, **CHORD), "fail", "a width of 586 mm"),
        (beam(300, end_support={"cot_theta": 1}), "fail", "a width of 586 mm"),
        # Two rows of two need 286 mm, and have their centre 60 + 8 + 75 above the soffit.
        (beam(300, 457, **CHORD), "not-verified", "bar.rows"),
        (beam(286, 457, {"rows": 2}, **CHORD), "pass", ""),
        (beam(285, 457, {"rows": 2}, **CHORD), "fail", "a width of 286 mm"),
        (beam(286, 458, {"rows": 2}, **CHORD), "fail", "effective depth"),
        # Bars that are no chord, as in a column, may lie anywhere.
        (beam(300), "not-verified", "bar.rows"),
        (beam(300, bar={"rows": 2}), "pass", ""),
        (beam(300, bar={"rows": 1}), "fail", "a width of 586 mm"),
        (beam(900, bar={"rows": 5, "count": 5}), "fail", "5 rows"),
        # 600 × 600 has 4 × 4 places.
        (beam(600, joint={"bars": 12}), "pass", ""),
        (beam(600, joint={"bars": 13}), "fail", "16 of the 17"),
        (beam(136, bar={"count": 1, "spacing": None}), "pass", ""),
        (beam(135, bar={"count": 1, "spacing": None}), "fail", "0 of the 1"),
    ],
)
def test_room(changes, status, reason):
    check = found("rebar.spacing", **changes)
    assert check.status == status
    assert reason in check.reason


def test_the_specification_names_the_rows():
    result = anchorcalc.check(bars(**beam(300, bar={"rows": 2})))
    assert "in 2 rows" in result.summaries["specification"]


@pytest.mark.parametrize(
    ("d", "status", "is_warned"), [(532, "pass", False), (566, "pass", True), (567, "fail", True)]
)
def test_the_effective_depth_must_leave_a_cover(d, status, is_warned):
    """It leaves 600 - d - 8, and bond needs 16 + 10."""
    result = anchorcalc.check(bars(**beam(600, d)))
    assert result.check("rebar.cover").status == status
    assert any("member.effective_depth" in text for text in result.warnings) == is_warned


@pytest.mark.parametrize(
    ("bar", "status", "reason"),
    [
        ({"count": 2}, "not-verified", "a row of 2 bars needs a width of 366 mm"),
        ({"count": 3, "rows": 2}, "fail", "a row of 2 bars"),
        ({"count": 3, "rows": 3}, "pass", ""),
    ],
)
def test_a_member_one_bar_wide(bar, status, reason):
    check = found("rebar.spacing", bar=bar, member=MEMBER | {"width": 300})
    assert (check.status, reason in check.reason) == (status, True)


def test_rows_that_are_given_and_too_deep_are_not_called_narrow():
    check = found("rebar.spacing", bar={"rows": 4}, member=MEMBER)
    assert check.reason.startswith("4 rows do not fit")


def test_only_a_chord_has_its_centre_at_the_effective_depth():
    assert found("rebar.cover", bar={"rows": 2}, member=MEMBER).values["c_new"] == 600 - 492 - 8
