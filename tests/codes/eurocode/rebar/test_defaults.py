"""A key that is left out blocks a pass only where its worst value would."""

import re

import pytest
from pytest import approx

import anchorcalc
from anchorcalc_plugins.codes.eurocode.rebar.defaults import open_keys
from codes.eurocode.rebar.bar_designs import COVERED_LAP, MEMBER, bars, found, typed
from designs import example, merged

LAP = {"type": "lap", "end_cover": 30}
FIRE = {"orientation": "parallel", "sides": 1}
R90 = {"situation": "R90"}


def beam(V, **changes):
    """The manual's beam. Its joint carries 0.48 · 600 · 495 = 142.6 kN with no annex."""
    return example("rebar", annex=None, loads=[{"V": V}], **changes)


def slab(N, fire, **changes):
    return bars(**{"member": MEMBER, **changes}, fire={**FIRE, **fire}, loads=[{"N": N, **R90}])


def without(design, *keys):
    for key in keys:
        table, name = key.split(".")
        design = merged(design, {table: {name: None}})
    return design


def keys_asked_for(design):
    result = anchorcalc.check(design)
    checks = [*result.checks, *(check for _, check in result.envelope)]
    keys = {key for check in checks for key in re.findall(r"give (\w+\.\w+):", check.reason)}
    assert result.verdict == ("incomplete" if keys else "pass")
    return keys


#: By key: a design that passes only at the value that it states, and one that passes at any.
CASES = [
    # Half the adhesion leaves 71.3 kN.
    ("joint.dynamic", beam(72), beam(71)),
    # C12/15 leaves 142.6 · 1.1 / 1.8 = 87.1 kN.
    ("member.class", beam(88), beam(87)),
    # z = 0.75 · 550 leaves 118.8 kN.
    ("member.lever_arm", beam(119), beam(118)),
    # A thin member has z = 140 - 52 - 30, which stops at 70: 0.48 · 600 · 70 = 20.2 kN.
    (
        "member.lever_arm",
        *(
            beam(V, member={"depth": 200, "effective_depth": 140, "lever_arm": 126})
            for V in (21, 20)
        ),
    ),
    # Under DE, cracks need 1.5 · 442.1 = 663.2 mm.
    (
        "connection.transverse_tension",
        *(bars(annex="DE", bar={"embedment": n}) for n in (663, 664)),
    ),
    # Elsewhere they take the credit for pressure: α_2 = 0.85 alone needs 375.8 mm.
    (
        "connection.transverse_tension",
        *(
            bars(bar={"spacing": 80, "embedment": n}, loads=[{"N": 240, "p": 5}])
            for n in (375, 376)
        ),
    ),
    # One diameter of cover gives α_2 = 1 and a gap of 68: 1.5 · 442.1 + 4 + 30 = 697.2 mm.
    (
        "connection.existing_cover",
        *(
            bars(connection={**LAP, "existing_cover": 100}, bar={"embedment": n})
            for n in (697, 698)
        ),
    ),
    # S6 asks for 40 + 10 in XC4.
    (
        "concrete.structural_class",
        *(
            bars(
                concrete={"exposure": "XC4", "structural_class": "S4"},
                bar={"cover": cover, "embedment": 160},
                loads=[{"N": 10}],
            )
            for cover in (49, 50)
        ),
    ),
    # d = 522 leaves 70 mm, where Table 13 has 0.96 N/mm²: 154 kN.
    (
        "fire.cover",
        *(slab(N, {"cover": 100}, member={**MEMBER, "effective_depth": 522}) for N in (160, 150)),
    ),
    ("fire.sides", slab(10, {}), slab(10, {"temperature": {"R90": 150}})),
]


@pytest.mark.parametrize(("key", "tight", "ample"), CASES, ids=[case[0] for case in CASES])
def test_a_key_is_asked_for_only_where_it_decides(key, tight, ample):
    assert keys_asked_for(tight) == set()
    assert keys_asked_for(without(tight, key)) == {key}
    assert keys_asked_for(without(ample, key)) == set()


def test_keys_that_decide_only_together_are_all_named():
    """Either alone leaves more than 60 kN, and both 71.3 · 1.1 / 1.8 = 43.6 kN."""
    keys = {"joint.dynamic", "member.class"}
    assert keys_asked_for(without(beam(60), *keys, "connection.transverse_tension")) == keys


def test_a_design_that_fails_anyway_keeps_its_utilisation():
    result = anchorcalc.check(without(beam(150), "joint.dynamic"))
    assert (result.verdict, result.utilisation) == ("fail", approx(150 / 142.56))


def test_each_load_is_judged_by_itself():
    result = anchorcalc.check(without(beam(1), "joint.dynamic"), loads={"V": [71, 72, 150]})
    assert list(result.verdicts) == ["pass", "incomplete", "fail"]


def test_fire_data_needs_to_know_of_cracks():
    key = "connection.transverse_tension"
    assert keys_asked_for(without(slab(10, {}), key)) == {key}


def test_a_direct_support_says_that_the_bars_are_pressed():
    design = bars(annex="DE", bar={"embedment": 300}, connection={"direct_support": True})
    assert keys_asked_for(without(design, "connection.transverse_tension")) == set()


def test_a_lapped_bar_may_lie_nearer_to_the_fire():
    assert keys_asked_for(slab(10, {}, connection={**LAP, "existing_cover": 100})) == set()
    assert keys_asked_for(slab(10, {}, connection={**LAP, "existing_cover": 30})) == {"fire.cover"}
    assert "fire.cover" in keys_asked_for(slab(10, {}, connection=LAP))


def test_a_close_lap_bounds_the_existing_cover():
    """A bar that touches has 84 mm at least, so that α_2 stays 0.7: 464.2 + 30 mm."""
    design = bars(connection={**LAP, "lap_distance": 0}, bar={"embedment": 495})
    assert keys_asked_for(design) == set()


def test_the_worst_values_leave_no_trace_in_the_result():
    result = anchorcalc.check(without(bars(annex="DE"), "connection.transverse_tension"))
    assert not [text for text in result.warnings if "alpha_5" in text]
    assert result.loads[0].check("rebar.anchorage").values["alpha_5"] == 1
    assert any("connection.transverse_tension" in text for text in result.assumptions)


def test_the_depth_serves_the_longest_load_while_none_is_verified():
    """Compression needs 442.1 mm; the greater tension needs only 0.7 · 478.9."""
    changes = {"member": MEMBER, "joint": {"surface": "rough"}, "end_support": {"a_l": 10}}
    loads = {"N": [259, -241], "V": [2, 2]}
    result = anchorcalc.check(bars(bar={"embedment": None}, **changes), loads=loads)
    assert result.summaries["drilling"]["depth_needed"] == approx(442.10, abs=0.01)


class TestDefaults:
    def keys(self, **changes):
        subject = anchorcalc.prepare(bars(**changes)).subject
        return {key.key: (key.usual, key.worst) for key in open_keys(subject)}

    def test_the_usual_and_the_worst(self):
        more = {"member": MEMBER, "joint": {}, "fire": {"orientation": "parallel"}}
        lap = {"type": "lap", "lap_distance": 20, "transverse_tension": None}
        assert self.keys(connection=lap, concrete={"class": "B25"}, **more) == {
            "connection.transverse_tension": (False, True),
            "connection.existing_cover": (100, 100 - 20 - 16),
            "member.lever_arm": (approx(0.9 * 492), 492 - 100 - 30),
            "member.class": ("B25", "C12/15"),
            "joint.dynamic": (False, True),
            "fire.sides": (1, 2),
            "fire.cover": (100, 64),
        }

    def test_the_lever_arm_goes_by_the_lesser_cover(self):
        member = {"width": 700, "depth": 300, "effective_depth": 252}
        assert self.keys(member=member)["member.lever_arm"][1] == 252 - 40 - 30

    @pytest.mark.parametrize(
        "f_ck", [12, 16, 20, 25, 28, 30, 32, 35, 40, 45, 50, 55, 60, 70, 80, 90]
    )
    def test_a_strength_stands_for_the_class_that_has_it(self, f_ck):
        keys = self.keys(concrete={"class": None, "f_ck": f_ck}, member=MEMBER)
        assert keys["member.class"][0] == f"C{f_ck}"

    @pytest.mark.parametrize(
        ("surface", "V", "words"),
        [("smooth", 30, "its margin is smaller"), ("rough", 90, "would not pass")],
    )
    def test_how_much_a_key_matters(self, surface, V, words):
        """The joint carries 0.2·1.2·700·400 = 67 kN smooth and twice that rough. Dynamic loads
        leave a half of it, and C12/15 leaves 1.1/1.8."""
        more = {"member": MEMBER | {"lever_arm": 400}, "loads": [{"V": V}]}
        reason = found("rebar.joint", joint={"surface": surface}, **more).reason
        assert reason.count("give ") == reason.count(words) == 2

    def test_what_a_design_leaves_out(self):
        lap = {"type": "lap", "transverse_bars": {"area": 0, "position": "corner"}}
        design = bars(bar={"cover": 60, "mortar": None, "values": {"k_b": 1}}, connection=lap)
        check = anchorcalc.check(design).loads[0].check("rebar.lap")
        assert (check.values["c_1"], check.values["alpha_lb"]) == (75, 1.5)

    def test_keys_that_do_not_bear_are_not_listed(self):
        def unused(**changes):
            return anchorcalc.prepare(bars(**changes)).subject.unused

        assert unused() == {"connection.lapped_share"}
        assert unused(connection=COVERED_LAP, bar=typed(drilling="diamond")) == {
            "connection.direct_support",
            "bar.drilling_aid",
        }


def test_the_lever_arm_that_is_not_given():
    more = {"member": MEMBER, "joint": {}, "loads": [{"V": 1}]}
    assert found("rebar.joint", **more).values["z"] == approx(0.9 * 492)
