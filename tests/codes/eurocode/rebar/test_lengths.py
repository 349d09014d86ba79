"""Steel, anchorages and laps. Expected values are hand calculations unless a source is named."""

from math import pi

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.rebar.bar_designs import COVERED_LAP, MEMBER, bars, found, transverse, typed
from designs import EXAMPLES, example

LAP = {"type": "lap", "end_cover": 30, "lap_distance": 0}
STIRRUPS = {"area": 201.06, "position": "corner"}
CRACKED, DIRECT = {"transverse_tension": True}, {"direct_support": True}
#: The manual's chapter 4, Table 3, from C12/15 to C50/60.
TABLE_3 = {
    32: (1.65, 1.95, 2.25, 2.70, 3.00, 3.30, 3.75, 4.05, 4.35),
    34: (1.62, 1.91, 2.21, 2.65, 2.94, 3.23, 3.68, 3.97, 4.26),
    36: (1.58, 1.87, 2.16, 2.59, 2.88, 3.17, 3.60, 3.89, 4.18),
    40: (1.52, 1.79, 2.07, 2.48, 2.76, 3.04, 3.45, 3.73, 4.00),
}
STRONG_IN_GERMANY = {"annex": "DE", "concrete": {"class": "C50/60"}}


def confined(**changes):
    """Transverse bars, and a cover that earns nothing."""
    return {"bar": {"cover": 16}, "connection": {"transverse_bars": {**STIRRUPS, **changes}}}


def test_the_manuals_beam():
    """Würth Anchor Design Manual 06/21, the beam between two columns."""
    result = anchorcalc.check(EXAMPLES / "rebar.toml")
    values = result.loads[0].check("rebar.anchorage").values
    assert values["F_Ed"] == approx(159.75)
    assert values["f_bd"] == approx(2.7)
    assert [round(values[name]) for name in ("l_b_rqd", "l_b_min", "l_bd")] == [294, 193, 196]
    assert result.loads[0].check("rebar.steel").utilisation == approx(0.46, abs=0.005)
    assert result.verdict == "fail"
    assert result.summaries["lengths"] == "l_b_rqd = 294 mm, l_b_min = 193 mm, l_bd = 196 mm"


def test_the_same_beam_with_no_annex_stops_at_a_factor_of_0_7():
    check = anchorcalc.check(example("rebar", annex=None)).loads[0].check("rebar.anchorage")
    assert check.values["l_bd"] == approx(0.7 * 294.27, abs=0.05)


@pytest.mark.parametrize("diameter", TABLE_3)
def test_bond_strengths_of_the_manual(diameter):
    bar = {"mortar": "wuerth/wit-pe-1000", "diameter": diameter}
    ours = [
        found("rebar.anchorage", bar=bar, concrete={"class": f"C{f_ck}"}).values["f_bd"]
        for f_ck in (12, 16, 20, 25, 30, 35, 40, 45, 50)
    ]
    assert ours == approx(TABLE_3[diameter], abs=0.0051)


@pytest.mark.parametrize(
    ("changes", "f_bd"),
    [
        ({"bar": {"bond": None}}, 0.7 * 2.7),
        ({"annex": "DK"}, 2.25 * 1.8 / 1.7),
        ({"annex": "NO"}, 0.85 * 2.7),
        ({"loads": [{"N": 240, "situation": "accidental"}]}, 2.25 * 1.8 / 1.2),
        ({"bar": {"mortar": None, "values": {"k_b": 0.8}}}, 0.8 * 2.7),
        ({"concrete": {"class": None, "f_ck": 27.5}}, 1.5 * 1.9),
    ],
)
def test_bond_strength(changes, f_bd):
    assert found("rebar.anchorage", **changes).values["f_bd"] == approx(f_bd)


@pytest.mark.parametrize(
    ("changes", "l_bd"),
    [
        ({}, 0.7 * 442.10),
        ({"bar": {"cover": 32}}, 0.85 * 442.10),
        ({"bar": {"spacing": 80}}, 0.85 * 442.10),  # c_d = 64 / 2
        ({"bar": {"cover": 16}}, 442.10),
        ({"bar": {"cover": 16}, "loads": [{"N": 240, "p": 5}]}, 0.8 * 442.10),
        ({"bar": {"cover": 32}, "loads": [{"N": 240, "p": 5}]}, 0.7 * 442.10),  # not 0.68
        (confined(), 0.925 * 442.10),
        (confined(slab=True), 0.9 * 442.10),
        ({"loads": [{"N": -240, "p": 5}], "connection": {"transverse_bars": STIRRUPS}}, 442.10),
        (confined(position="inside"), 0.9625 * 442.10),
        (confined(position="outside"), 442.10),
        ({"bar": {"cover": 10}}, 442.10),
        ({"bar": {"cover": 16}, "loads": [{"N": 240, "p": 5}], "connection": CRACKED}, 442.10),
        ({"loads": [{"N": 10}]}, 160),
        ({"loads": [{"N": 1}], "bar": {"diameter": 8}}, 100),
        (
            {"loads": [{"N": 10}], "bar": {"mortar": "wuerth/wit-pe-510", "drilling": "diamond"}},
            240,
        ),
        ({"loads": [{"N": 10}], "bar": {"mortar": None, "values": {"k_b": 1}}}, 240),
        # Germany, where the length at yield is 644.12.
        ({"annex": "DE"}, 442.10),
        ({"annex": "DE", "connection": {"direct_support": True}}, 442.10 * 2 / 3),
        ({"annex": "DE", "connection": {"direct_support": True}, "loads": [{"N": -240}]}, 442.10),
        ({"annex": "DE", "connection": CRACKED}, 1.5 * 442.10),
        ({"annex": "DE", "connection": {**DIRECT, "transverse_bars": STIRRUPS}}, 442.10 * 2 / 3),
        ({"annex": "DE", "loads": [{"N": 10}]}, 0.3 * 644.12),
        ({"annex": "DE", "loads": [{"N": -10}]}, 0.6 * 644.12),
    ],
)
def test_anchorage(changes, l_bd):
    check = found("rebar.anchorage", **changes)
    assert check.values["l_bd"] == approx(l_bd, abs=0.02)
    assert check.utilisation == approx(l_bd / 800, abs=1e-4)


@pytest.mark.parametrize(
    ("connection", "changes", "l_0"),
    [
        ({}, {}, 0.7 * 1.5 * 442.10),
        ({"lapped_share": 0.5}, {}, 0.7 * 2**0.5 * 442.10),
        ({"lapped_share": 0.2}, {}, 0.7 * 442.10),
        ({}, {"loads": [{"N": -240}]}, 1.5 * 442.10),
        ({}, {"loads": [{"N": 10}]}, 240),
        ({"lap_distance": 100}, {"bar": {"spacing": 300}}, 0.7 * 1.5 * 442.10 + 36),
        ({"lap_distance": 54}, {}, 0.85 * 1.5 * 442.10),  # c_d = (150 - 32 - 54) / 2
        ({"existing_cover": 32}, {}, 0.85 * 1.5 * 442.10),
        ({"existing_cover": 60}, {"annex": "DE", "bar": {"spacing": 160}}, 2.0 * 442.10),
        # λ = 1 - 298.42 / 434.78
        ({"transverse_bars": STIRRUPS}, {"bar": {"cover": 16}}, 0.96864 * 1.5 * 442.10),
        (confined(slab=True)["connection"], {"bar": {"cover": 16}}, 0.96864 * 1.5 * 442.10),
        (DIRECT, {"annex": "DE"}, 2.0 * 442.10),
        ({"lapped_share": 0.33}, {"annex": "DE", "bar": {"diameter": 12, "cover": 40}}, 707.35),
        ({"lapped_share": 0.33}, {"annex": "DE"}, 1.4 * 442.10),
        ({}, {"annex": "DE", "bar": {"spacing": 160}}, 1.4 * 442.10),
        ({}, {"annex": "DE", "bar": {"spacing": 160, "cover": 60}}, 2.0 * 442.10),
        ({}, {"annex": "DE", "bar": {"diameter": 12, "spacing": 100}}, 1.4 * 589.46),
        ({}, {"annex": "DE", "loads": [{"N": -240}]}, 442.10),
        ({}, {"annex": "DE", "loads": [{"N": 10}]}, 0.3 * 2.0 * 644.12),
    ],
)
def test_lap(connection, changes, l_0):
    check = found("rebar.lap", connection={**LAP, **connection}, **changes)
    assert check.values["l_0"] == approx(l_0, abs=0.02)
    assert check.action == approx(l_0 + 30, abs=0.02)


@pytest.mark.parametrize(
    ("N", "changes", "l_b_min", "l_0_min"),
    [
        (340, {}, 0.3 * 626.31, 0.3 * 1.5 * 626.31),
        (-340, {}, 0.6 * 626.31, 0.3 * 1.5 * 626.31),
        (1, {"bar": {"diameter": 8}}, 100, 200),
        (1, {"bar": {"mortar": "wuerth/wit-pe-510", "drilling": "diamond"}}, 240, 360),
        # The length at yield is 399.8 for grade 500, and 319.8 for grade 400.
        (1, STRONG_IN_GERMANY, 160, 240),
        (1, {**STRONG_IN_GERMANY, "bar": {"f_yk": 400}, "connection": DIRECT}, 6.7 * 16, 240),
    ],
)
def test_least_lengths(N, changes, l_b_min, l_0_min):
    changes = {**changes, "loads": [{"N": N}]}
    assert found("rebar.anchorage", **changes).values["l_b_min"] == approx(l_b_min, abs=0.02)
    lap = found("rebar.lap", **{**changes, "connection": LAP})
    assert lap.values["l_0_min"] == approx(l_0_min, abs=0.02)


@pytest.mark.parametrize(("cover", "end_cover"), [(100, 100), (70, 75)])
def test_a_laps_defaults_are_cautious_and_stated(cover, end_cover):
    """A gap of 64 mm leaves c_d = (150 - 32 - 64) / 2 = 27, so that α_2 = 0.896875."""
    result = anchorcalc.check(bars(connection={"type": "lap"}, bar={"cover": cover}))
    l_v_req = result.loads[0].check("rebar.lap").action
    assert l_v_req == approx(0.896875 * 1.5 * 442.10 + end_cover, abs=0.02)
    lapped = f"within 64 mm of the bars lapped, which end within {end_cover} mm of the joint"
    assert lapped in result.summaries["specification"]
    for key in "end_cover", "lap_distance", "existing_cover":
        assert any(key in line for line in result.assumptions)


@pytest.mark.parametrize(("connection", "rule"), [(LAP, "alpha_6"), (CRACKED, "alpha_5")])
def test_unconfirmed_german_rules_are_named(connection, rule):
    warnings = anchorcalc.check(bars(annex="DE", connection=connection)).warnings
    assert any("unconfirmed" in text and rule in text for text in warnings)


@pytest.mark.parametrize(("N", "status"), [(349, "pass"), (350, "fail"), (-350, "fail")])
def test_steel_yields_at_349_7_kN(N, status):
    assert found("rebar.steel", loads=[{"N": N}]).status == status


@pytest.mark.parametrize(
    ("annex", "support", "load", "F_Ed"),
    [
        ("recommended", {"cot_theta": 2.5}, {"V": -100, "N": 20}, 145),
        ("recommended", {"cot_theta": 1}, {"V": 100, "N": -20}, 30),
        ("DE", {"cot_theta": 1}, {"V": 100, "N": -20}, 50),
        ("DE", {"cot_theta": 1}, {"V": 100, "N": -250}, -200),
        ("DE", {"cot_theta": 1}, {"N": -250}, -250),
    ],
)
def test_force_at_an_end_support(annex, support, load, F_Ed):
    design = example("rebar", annex=annex, end_support={"a_l": None, **support}, loads=[load])
    assert anchorcalc.check(design).loads[0].check("rebar.steel").values["F_Ed"] == approx(F_Ed)


@pytest.mark.parametrize(
    ("a_l", "lever_arm", "F_Ed", "status"),
    [
        (100, 495, 50, "not-verified"),
        (246, 495, 50, "not-verified"),
        (247.5, 495, 50, "pass"),
        (220, 400, 55, "pass"),
    ],
)
def test_the_shift_is_at_least_half_the_lever_arm(a_l, lever_arm, F_Ed, status):
    """(9.2) with cot θ = 1, so that the bars take at least half of V = 100 kN."""
    changes = {"end_support": {"a_l": a_l}, "member": {"lever_arm": lever_arm}}
    result = anchorcalc.check(example("rebar", **changes, loads=[{"V": 100}]))
    check = result.loads[0].check("rebar.anchorage")
    assert (check.values["F_Ed"], check.status) == (approx(F_Ed), status)
    assert ("end_support.a_l" in check.reason) == (status != "pass")


@pytest.mark.parametrize("gap", [None, 20])
def test_lapped_bars_lie_as_far_apart_as_their_covers_differ(gap):
    """150 - 30 - 16 = 104 mm, or 40 beyond 4 Ø; α_2 = 1 - 0.15 · 14 / 16."""
    lap = {**LAP, "lap_distance": gap, "existing_cover": 30}
    result = anchorcalc.check(bars(bar={"cover": 150, "spacing": 300}, connection=lap))
    l_0 = result.loads[0].check("rebar.lap").values["l_0"]
    assert l_0 == approx(0.86875 * 1.5 * 442.10 + 40, abs=0.02)
    assert any("104 mm apart" in text for text in result.warnings)


@pytest.mark.parametrize(
    ("diameter", "share", "area", "status"),
    [(20, 1, 314, "fail"), (20, 1, 315, "pass"), (20, 0.2, 100, "pass"), (16, 1, 100, "pass")],
)
def test_a_lap_from_20_mm_needs_transverse_bars_of_one_bars_area(diameter, share, area, status):
    lap = {**LAP, "lapped_share": share, "transverse_bars": {**STIRRUPS, "area": area}}
    assert found("rebar.lap", bar={"diameter": diameter}, connection=lap).status == status


@pytest.mark.parametrize(
    ("share", "N", "status"), [(1, 100, "fail"), (0.5, 100, "pass"), (1, -100, "pass")]
)
def test_only_half_of_a_chord_in_two_rows_may_be_lapped_in_tension(share, N, status):
    changes = {"bar": {"rows": 2}, "member": MEMBER, "joint": {"bending": True}}
    lap = {**LAP, "lapped_share": share}
    assert found("rebar.lap", **changes, connection=lap, loads=[{"N": N}]).status == status


def test_shear_that_loads_no_bar_is_pointed_out():
    warnings = anchorcalc.check(example("rebar", end_support=None)).warnings
    assert any("[end_support]" in warning for warning in warnings)


def test_anchors_are_not_verified_for_the_longest_fires():
    loads = [{"N": 1, "situation": "fire-R180"}]
    assert anchorcalc.check(example("bracket", loads=loads)).verdict == "incomplete"


def test_earthquakes_are_not_verified():
    result = anchorcalc.check(bars(loads=[{"N": 10, "situation": "seismic-C1"}]))
    assert result.verdict == "incomplete"
    assert {check.status for check in result.loads[0].checks} == {"not-verified"}


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "not-verified"),
        ({"loads": [{"N": -240}]}, "pass"),
        ({"joint": {"bending": False}}, "pass"),
        ({"accept": {"moment-without-lap": "By strut and tie"}}, "pass"),
    ],
)
def test_a_moment_needs_a_lap(changes, status):
    """Bond needs 442 of the 800 mm at most, but nothing takes the chord's tension over."""
    tables = {"member": MEMBER, "joint": {"bending": True}} | changes
    assert found("rebar.anchorage", **tables).status == status


def test_what_a_lap_and_a_lone_bar_leave_out():
    assert found("rebar.anchorage", connection=COVERED_LAP).status == "not-required"
    assert found("rebar.spacing", bar={"count": 1, "spacing": None}).status == "not-required"
    once = {check.id for check in anchorcalc.check(bars()).checks}
    assert once == {"approval", "rebar.cover", "rebar.depth", "rebar.spacing"}


def test_an_idle_bar_counts_as_in_tension():
    assert found("rebar.anchorage", loads=[{"N": 0}]).values["alpha_2"] == 0.7


def test_the_tensile_strength_between_two_classes():
    more = {"concrete": {"class": None, "f_ck": 14}, "bar": typed()}
    assert found("rebar.anchorage", **more).values["f_ctk"] == approx((1.1 + 1.3) / 2)


@pytest.mark.parametrize(
    ("share", "area", "status"),
    [(0.25, 314, "fail"), (0.25, 100 * pi, "pass"), (0.24, 0, "pass")],
)
def test_transverse_bars_of_a_lap(share, area, status):
    lap = COVERED_LAP | transverse(area) | {"lapped_share": share}
    assert found("rebar.lap", bar={"diameter": 20}, connection=lap).status == status


@pytest.mark.parametrize(
    ("rows", "is_chord", "N", "status"),
    [(2, True, 0.0005, "fail"), (2, True, 0, "pass"), (1, True, 1, "pass"), (2, False, 1, "pass")],
)
def test_a_chord_in_rows_is_lapped_by_halves(rows, is_chord, N, status):
    more = {"member": MEMBER, "joint": {"bending": is_chord}, "loads": [{"N": N}]}
    assert found("rebar.lap", bar={"rows": rows}, connection=COVERED_LAP, **more).status == status


@pytest.mark.parametrize(
    ("a_l", "V", "status", "shift"),
    [(199.5, 1, "pass", 199.5), (199, 0.0005, "not-verified", 200), (199, 0, "pass", 200)],
)
def test_the_least_shift_is_half_the_lever_arm(a_l, V, status, shift):
    more = {"member": MEMBER | {"lever_arm": 400}, "joint": {}, "loads": [{"N": 1, "V": V}]}
    check = found("rebar.steel", end_support={"a_l": a_l}, **more)
    assert (check.status, check.values["a_l"]) == (status, shift)


@pytest.mark.parametrize(("N", "status"), [(0.5, "not-verified"), (0, "pass")])
def test_a_moment_that_is_anchored_with_no_lap(N, status):
    more = {"member": MEMBER, "joint": {"bending": True}, "loads": [{"N": N}]}
    assert found("rebar.anchorage", **more).status == status
