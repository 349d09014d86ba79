"""The load cases of a non-structural element, on the example of a pipe support."""

from math import cos, radians, sin, sqrt

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.en1992_4.situations.assessed import VALUES
from designs import EXAMPLES, design, example, grid, merged


def support(seismic=None, element=None, **changes):
    seismic = (seismic or {}) | {"element": element or {}}
    return anchorcalc.check(example("pipe-support", seismic=seismic, **changes))


def forces(result):
    return result.to_dict()["seismic_element"][0]


def case(result, name):
    return next(load for load in result.loads if load.name == name)


def test_the_pipe_support_from_start_to_end(cli):
    result = support()
    # S_a = 0.2·((1 + 5/6)·3 − 0.5) = 1; F_a = 1.5·1·4; F_va = 1.5·0.18·3·4.
    assert forces(result)["category"] == "C2"
    assert (forces(result)["F_a"], forces(result)["F_va"]) == pytest.approx((6.0, 3.24))
    assert {load.situation for load in result.loads} == {"static", "seismic-C2", "fire-R90"}
    assert case(result, "Earthquake +x, down").components == pytest.approx(
        {"N": 7.24, "Vx": 6, "Vy": 0, "Mx": 0, "My": 1.8, "Mz": 0, "sustained": 1}
    )
    # In fire each of four HST3 M12 takes 1 kN, and has 1.3.
    in_fire = case(result, "G in fire")
    assert (result.verdict, in_fire.utilisation) == ("pass", pytest.approx(1 / 1.3))
    assert cli("check", EXAMPLES / "pipe-support.toml").status == 0


@pytest.mark.parametrize(
    ("anchor", "verdict"),
    [
        ({"size": "M10"}, "fail"),
        ({"size": "M16"}, "pass"),
        ({"product": "wuerth/w-faz-a4"}, "incomplete"),
    ],
)
def test_other_anchors_for_the_pipe_support(anchor, verdict):
    assert support(anchor=anchor).verdict == verdict


@pytest.mark.parametrize(
    ("seismic", "element", "F_a", "F_va"),
    [
        ({}, {"gamma_a": 1.5}, 9.0, 4.86),
        ({}, {"A_a": None}, 6.0, 3.24),
        ({}, {"A_a": 1.5}, 1.5 * 0.45 * 4, 1.62),
        ({}, {"q_a": 2}, 6.0, 3.24),
        ({"option": "b"}, {"q_a": 2}, 2.0, 1.08),
        ({"a_vg": 0.1}, {}, 6.0, 1.8),
        # A_a = 3/(1 + 0.5²) = 2.4.
        ({}, {"A_a": None, "T_a": 0.25, "T_1": 0.5}, 1.5 * 0.78 * 4, 1.5 * 0.18 * 2.4 * 4),
        # A_a = 3/(1 + 3²) = 0.3, so S_a is at its least, a_g·S.
        ({}, {"A_a": None, "T_a": 2, "T_1": 0.5}, 1.5 * 0.2 * 4, 1.5 * 0.18 * 4),
        ({}, {"mounting": "floor"}, 6.0, 0),
        ({"a_vg": 0.26}, {"mounting": "floor"}, 6.0, 1.5 * 0.26 * 3 * 4),
    ],
)
def test_forces(seismic, element, F_a, F_va):
    found = forces(support(seismic, element))
    assert (found["F_a"], found["F_va"]) == pytest.approx((F_a, F_va))


@pytest.mark.parametrize(
    ("mounting", "name", "N", "Vx", "Vy"),
    [
        ("ceiling", "-y, up", 0.76, 0, -6),
        ("ceiling", "-x +y, down", 7.24, -6 / sqrt(2), 6 / sqrt(2)),
        ("floor", "-x", -4, -6, 0),
        ("wall", "+z, down", 6, 0, -7.24),
        ("wall", "-x, up", 0, -6, -0.76),
    ],
)
def test_directions(mounting, name, N, Vx, Vy):
    found = case(support(element={"mounting": mounting}), f"Earthquake {name}").components
    assert (found["N"], found["Vx"], found["Vy"]) == pytest.approx((N, Vx, Vy))
    assert (found["Mx"], found["My"]) == pytest.approx((-0.3 * Vy, 0.3 * Vx))


@pytest.mark.parametrize(
    ("seismic", "situation"),
    [
        ({"a_gS": 0.1}, "seismic-C1"),
        ({"a_gS": 0.1, "category": "C2"}, "seismic-C2"),
        ({"category": "C1"}, "seismic-C2"),
        ({"a_gS": 0.05}, "static"),
    ],
)
def test_the_cases_are_in_the_category_required(seismic, situation):
    assert case(support(seismic), "Earthquake +x, down").situation == situation


def test_the_force_is_tried_between_the_axes_and_the_diagonals():
    """On nuts, F_a = 6 kN at 0.3 m pull a corner with 1.8·(cos θ/0.1 + sin θ/0.2)/2.

    That is 9.55 kN on the diagonal, and 10.06 kN at 26.6°.
    """
    layout, plate = {"grid": [2, 2], "spacing": [100, 200]}, {"gap": 20}
    loads = support(layout=layout, plate=plate, loads=None).loads
    most = max(anchor["N"] for load in loads for anchor in load.forces["anchors"])
    assert most - 7.24 / 4 == pytest.approx(10.06, rel=0.001)


def test_the_cone_is_found_at_its_worst_just_off_an_axis():
    """There a third anchor is barely in tension, and the resultant stands far off the centroid.

    The same force as a load of its own, tried every 0.1°, shows the peak that 15° steps miss.
    """
    result, turns = support(element={"weight": 4.6}), np.radians(np.arange(0, 45, 0.1))
    by_hand = {"N": 1.15 * 7.24, "Vx": 6.9 * np.cos(turns), "Vy": 6.9 * np.sin(turns)}
    by_hand |= {"at": [0, 0, 300], "situation": "seismic-C2"}
    swept = anchorcalc.check(example("pipe-support"), loads=by_hand).utilisations
    assert swept[::150].max() < 1 < swept.max()
    assert (result.verdict, result.utilisation) == ("fail", pytest.approx(swept.max(), abs=0.002))


def test_on_a_wall_the_force_turns_from_x_to_z_about_the_centre_of_mass():
    result = support(element={"mounting": "wall", "at": [80, -50, 200]})
    turned = [load for load in result.loads if load.name == "Earthquake, down"]
    assert any(load.angle % 45 for load in turned)
    for load in turned:
        Vx, Vy, N = 6 * cos(radians(load.angle)), -7.24, 6 * sin(radians(load.angle))
        moments = {"Mx": -0.05 * N - 0.2 * Vy, "My": 0.2 * Vx - 0.08 * N}
        moments["Mz"] = 0.08 * Vy + 0.05 * Vx
        expected = {"N": N, "Vx": Vx, "Vy": Vy, **moments, "sustained": 1}
        assert load.components == pytest.approx(expected, abs=1e-4)
    assert any("from x to z" in text for text in result.assumptions)
    assert not any("from x to z" in text for text in support().assumptions)


def test_an_element_alone_is_warned_of():
    assert any("add the static loads" in warning for warning in support(loads=None).warnings)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"seismic": {"a_gS": None}}, "seismic.a_gS: is missing"),
        ({"seismic": {"a_gS": 1.96}}, "seismic.a_gS = 1.96: is too large. Give 0 to 1.5 g"),
        ({"seismic": {"agS": 0.2}}, 'Did you mean "a_gS"'),
        ({"seismic": {"importance": "V"}}, "I, II, III, IV"),
        ({"seismic": {"importance": None}}, "Give seismic.importance"),
        ({"seismic": {"option": "c"}}, "a1, a2, b"),
        ({"seismic": {"option": "a1"}}, "seismic.option"),
        ({"seismic": {"structural": True}}, "seismic.structural"),
        ({"seismic": {"shear_share": 0.1}}, "seismic.shear_share"),
        ({"annex": "DE"}, "Give seismic.crack_width"),
        ({"seismic": {"a_gS": 0.05}, "concrete": {"cracked": False}}, "only in cracked concrete"),
        ({"element": {"gamma_a": None}}, "seismic.element.gamma_a: is missing"),
        ({"element": {"z": 19000}}, "above the building's height"),
        ({"element": {"z": 15}}, "looks like metres"),
        ({"element": {"H": 18}}, "18 m is 18000"),
        ({"element": {"at": [0, 0, 0.3]}}, "looks like metres"),
        ({"element": {"T_a": 0.2}}, "seismic.element.T_1: is missing"),
        ({"element": {"T_a": 0.2, "T_1": 1}}, "stands beside the periods"),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(anchorcalc.InputError) as error:
        support(**changes)
    assert message in str(error.value)


class TestElement:
    def result(self, element=None, table=None, **changes):
        usual = {"weight": 1, "mounting": "floor", "at": [0, 0, 0], "z": 0, "H": 9000, "gamma_a": 1}
        table = {"a_gS": 0.2, "importance": 2, "element": usual | (element or {}), **(table or {})}
        fixing = design(VALUES, layout=grid(2, 2, 200), loads=None, seismic=table)
        return anchorcalc.check(merged(fixing, changes))

    @pytest.mark.parametrize(("a_vg", "F_va"), [(0.25, 0), (2.5 / 9.81, 1.5 * 3 * 2.5 / 9.81)])
    def test_the_vertical_force_on_a_floor_counts_from_2_5(self, a_vg, F_va):
        result = self.result(table={"a_vg": a_vg})
        assert result.ask("seismic_forces") == f"F_a = 0.75 kN, F_va = {F_va:.3g} kN"
        assert ("no vertical seismic force" in str(result.assumptions)) == (not F_va)
        assert "0.9·a_g·S" not in str(result.assumptions)

    def test_the_force_goes_all_round(self):
        loads = self.result().job.loads
        found = np.round(np.angle(loads["Vx"] + 1j * loads["Vy"], deg=True) % 360, 6)
        assert sorted(found[~loads.turns]) == approx(list(range(0, 360, 45)))
        assert loads["name"][loads.turns].tolist() == ["Earthquake"]
        assert np.hypot(loads["Vx"], loads["Vy"]) == approx(1.5 * 0.2 * 2.5)

    @pytest.mark.parametrize(
        ("element", "is_assumed"), [({}, True), ({"A_a": 2}, False), ({"T_a": 1, "T_1": 2}, False)]
    )
    def test_resonance_is_assumed_if_nothing_is_known(self, element, is_assumed):
        assumptions = str(self.result(element).assumptions)
        assert ("resonates" in assumptions, "0.9·a_g·S" in assumptions) == (is_assumed, True)

    def test_static_loads_are_asked_for_if_there_are_none(self):
        for loads, is_asked in (None, True), ([{"N": 1}], False):
            assert ("add the static loads" in str(self.result(loads=loads).warnings)) == is_asked

    def test_the_grounds_of_a_category_that_is_named_and_required(self):
        assert "seismic-C2, for a_g·S" in str(self.result(table={"category": "C2"}).assumptions)

    @pytest.mark.parametrize(
        ("admitted", "refused", "words"),
        [
            ({"z": 9000}, {"z": 9001}, "above"),
            ({"z": 100}, {"z": 0.5}, "metres"),
            ({"at": [0, 3, 0]}, {"at": [0, 0.5, 0]}, "metres"),
            ({}, {"T_1": 1}, "T_a: is missing"),
        ],
    )
    def test_refusals(self, admitted, refused, words):
        assert self.result(admitted).verdict == "pass"
        with pytest.raises(anchorcalc.InputError, match=words):
            self.result(refused)


def test_an_answer_for_the_page_is_no_part_of_a_result():
    element = {"weight": 1, "mounting": "floor", "at": [0, 0, 0], "z": 0, "H": 9000, "gamma_a": 1}
    result = anchorcalc.check(design(seismic={"a_gS": 0.2, "importance": 2, "element": element}))
    assert "seismic_element" in result.summaries and "seismic_forces" not in result.summaries


def test_with_no_horizontal_force_nothing_turns():
    """4 kN, and 1.5 · 4 · 0.3 · 3 / 1 more from the vertical force, 100 mm off the middle."""
    seismic = {"a_gS": 0, "a_vg": 0.3, "category": "C1", "element": {"at": [100, 0, 300]}}
    loads = anchorcalc.prepare(example("pipe-support", seismic=seismic)).loads
    assert not loads.turns.any()
    assert (loads["N"].max(), loads["My"].min()) == approx((9.4, -0.94))
