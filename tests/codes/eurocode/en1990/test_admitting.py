"""What is refused or doubted among actions."""

from unittest.mock import MagicMock

import pytest

from anchorcalc import InputError
from anchorcalc_plugins.codes.actions import section
from anchorcalc_plugins.codes.actions.cases import within_limit
from anchorcalc_plugins.codes.actions.patterns import Pattern, Term
from codes.eurocode.en1990.actions import DEAD, WIND, job, names


def several(count, kind, **more):
    return [{"name": f"A{i}", "kind": kind, "N": 1 + i, **more} for i in range(count)]


@pytest.mark.parametrize(
    ("actions", "words"),
    [
        ([DEAD, WIND | {"kind": "rain"}], r"actions\[2\].kind.*no factors"),
        (several(14, "permanent"), "limit of 10,000"),  # 2¹⁴ = 16,384
        (several(11, "wind"), "limit of 10,000"),  # 11·2¹⁰ = 11,264
        (several(201, "wind", exclusive="a"), "limit is 200"),
        (
            [DEAD | {"Vx": 1, "any_direction": True}, WIND | {"Mx": 1, "any_direction": True}],
            "Only one",
        ),
    ],
)
def test_refusals(actions, words):
    with pytest.raises(InputError, match=words):
        job(*actions)


def test_200_actions_are_admitted():
    assert len(names(*several(200, "accidental"))) == 200


@pytest.mark.parametrize(
    ("actions", "words", "is_doubted"),
    [
        ([WIND | {"Vx": 1, "Mx": 1, "reversible": True}], "Only the shear", True),
        ([WIND | {"Vx": 1, "Mx": 1}], "Only the shear", False),
        ([DEAD, WIND], "one at a time", False),
        ([DEAD, DEAD | {"name": "H"}], "independent", False),
        ([WIND, WIND | {"name": "S", "kind": "snow"}], "independent", False),
        ([WIND | {"exclusive": "a"}, WIND | {"name": "X", "exclusive": "a"}], "independent", False),
    ],
)
def test_doubts(actions, words, is_doubted):
    assert (words in str(job(*actions).loads.warnings)) == is_doubted


def test_a_moment_alone_may_turn():
    assert job(WIND | {"Mx": 1, "any_direction": True}).loads["any_direction"].all()
    assert not job(WIND | {"Vx": 1}).loads["any_direction"].any()


def test_10_000_combinations_are_admitted_and_no_more():
    """Each of four actions is absent or has one of nine senses."""
    pattern = Pattern("static", "", [[None, Term("a", 1, 1)]] * 4)
    senses = {"a": range(9)}
    assert within_limit([pattern], senses) == [pattern]
    with pytest.raises(InputError, match="limit"):
        within_limit([pattern, Pattern("static", "", [])], senses)


def test_a_method_that_no_rules_combine_for():
    reading = MagicMock()
    reading.faults.found, reading.registry.sections = [], {}
    assert section._loads(reading, ()) is None
    with pytest.raises(InputError, match="not taken into account"):
        section._loads(reading, ("G",))
