"""Equilibrium and service, by hand from EN 1990, Tables A1.1, A1.2(A) and A1.4."""

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.en1990.actions import DEAD, WIND, names
from designs import design, grid

G = {"name": "G", "kind": "permanent"}
Q = {"name": "Q", "kind": "imposed", "category": "B"}
W = {"name": "W", "kind": "wind"}
#: A flat that bears over 60 mm under 30 mm of grout, so its shear has an arm of 60 mm.
KEYED = {
    "layout": grid(2, 2, 200),
    "plate": {"size": [300, 300], "grout": 30, "shear_transfer": "key"},
    "shear_key": {"shape": "flat", "size": [30, 120], "depth": 60},
}


def combined(*actions, starting, key="N", **changes):
    loads = anchorcalc.prepare(design(loads=None, actions=list(actions), **changes)).loads
    found = zip(loads["name"], loads[key].tolist(), strict=True)
    return {name: number for name, number in found if name.startswith(starting)}


def test_a_weight_that_holds_down_counts_for_nine_tenths():
    found = combined({**G, "N": -10}, {**W, "N": 8}, starting="EQU")
    assert found == {"EQU: 0.9·G + 1.5·W": approx(3)}


def test_also_against_a_moment():
    assert combined({**G, "N": -10}, {**W, "My": 2}, starting="EQU") == {"EQU: 0.9·G + 1.5·W": -9}
    found = combined({**G, "My": -1}, {**W, "My": 2}, starting="EQU", key="My")
    assert found == {"EQU: 0.9·G + 1.5·W": approx(2.1)}


def test_a_counterweight_against_another_weight():
    found = combined({**G, "N": -10}, {**G, "name": "H", "N": 9}, starting="EQU")
    assert found == {"EQU: 0.9·G + 1.1·H": approx(0.9)}


def test_italy_keeps_its_lower_factor_for_finishes():
    found = combined({**G, "N": -10}, {**W, "N": 8}, starting="", annex="IT")
    assert max(found.values()) == approx(4) and not any("0.9·G" in name for name in found)


@pytest.mark.parametrize(
    "actions", [({"N": 10}, {"N": 8}), ({"N": -10}, {"N": 2}), ({"N": -10}, {"Vx": 5})]
)
def test_none_where_nothing_is_lifted_against_a_weight(actions):
    assert not combined({**G, **actions[0]}, {**W, **actions[1]}, starting="EQU")


@pytest.mark.parametrize(
    ("combination", "heaviest"),
    [
        (None, 10 + 5 + 0.6 * 2),
        ("frequent", 10 + 0.5 * 5),
        ("quasi-permanent", 10 + 0.3 * 5),
    ],
)
def test_service(combination, heaviest):
    actions = {**G, "N": 10}, {**Q, "N": 5}, {**W, "N": 2}
    formulas = "6.14b", "6.15b", "6.16b"
    found = combined(*actions, starting=formulas, service={"combination": combination})
    assert max(found.values()) == approx(heaviest)
    assert not combined(*actions, starting=formulas)


@pytest.mark.parametrize("turns", [False, True])
def test_and_against_sliding_where_friction_takes_the_shear(turns):
    """0.2 · 0.9 · 100 = 18 kN do not hold 1.5 · 13 = 19.5, though 0.2 · 100 would."""
    actions = {**G, "N": -100}, {**W, "Vx": 13, "any_direction": turns}
    found = combined(*actions, starting="EQU", plate={"shear_transfer": "friction"})
    assert found == {"EQU: 0.9·G + 1.5·W": -90} and not combined(*actions, starting="EQU")


def test_and_against_the_moment_of_a_shear_key():
    """The key tips the plate by 1.5 · 60 · 0.06 = 5.4 kNm, and 0.9 · 30 kN hold 4.05 at most."""
    found = combined({**G, "N": -30}, {**W, "Vx": 60}, starting="EQU", **KEYED)
    assert found == {"EQU: 0.9·G + 1.5·W": -27}


def test_the_moment_of_a_lasting_shear_on_a_key_is_sustained():
    """All the tension is from V·e, and 1.35 · 40 of 1.35 · 40 + 1.5 · 4 = 60 kN last."""
    actions = {**G, "Vx": 40}, {**W, "Vx": 4}
    found = combined(*actions, starting="6.10: 1.35·G + 1.5·W", key="sustained", **KEYED)
    assert list(found.values()) == approx([0.9])


def test_a_gust_of_uplift_does_not_hide_that_moment():
    """54 kN · 60 mm on a lever below 250 mm pull with over 12.96 kN; the gust adds under 1.5."""
    actions = {**G, "Vx": 40}, {**W, "N": 1}
    found = combined(*actions, starting="6.10: 1.35·G + 1.5·W", key="sustained", **KEYED)
    assert 12.96 / (12.96 + 1.5) < found["6.10: 1.35·G + 1.5·W"] < 1


@pytest.mark.parametrize(
    ("weight", "other", "is_held_down"),
    [
        ({"N": -0.5}, {"N": 2}, True),
        ({"N": 0.5}, {"N": 2}, False),
        ({"N": 0, "Vx": 1}, {"N": 2}, False),
        ({"N": -5}, {"N": 0, "Vx": 1}, False),
        ({"N": 0, "Mx": 1}, {"N": 0, "Mx": 3, "any_direction": True}, True),
        ({"N": 0, "Mx": 1}, {"N": 0, "Mx": 3}, False),
        ({"N": -5}, {"N": 0, "Vy": 1, "at": [50, 0, 0]}, False),
    ],
)
def test_equilibrium_is_combined_where_a_weight_holds_the_plate_down(weight, other, is_held_down):
    found = [name for name in names(DEAD | weight, WIND | other) if name.startswith("EQU")]
    assert found == ["EQU: 0.9·G + 1.5·W"] * is_held_down


def test_service_is_combined_for_one_kind_of_action():
    assert "6.14b: 1·G" in names(DEAD, service={"limit": 3})
