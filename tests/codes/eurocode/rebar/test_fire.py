"""Bars in fire. The tables are model-transcribed from the Würth manual 06/21, chapter 4."""

import csv
from math import pi
from pathlib import Path

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.rebar.bar_designs import A_S, COVERED_LAP, MEMBER, bars, found, typed

CURVE = {"a": 200, "b": 1, "c": 0, "f_max": 3, "theta_max": 300, "t_max": 240}
AWAY = {"orientation": "perpendicular", "sides": 1, "cover": 60}
PARALLEL = {"orientation": "parallel", "sides": 1}
PERPENDICULAR = {"orientation": "perpendicular", "sides": 1, "cover": 60}
R90 = [{"N": 100, "situation": "fire-R90"}]
SLAB = {"fire": PARALLEL, "loads": R90, "member": MEMBER}


def against(table, mortar, fire, key):
    """For each cell: its row's heading, its duration, the print and our check."""
    with Path(__file__).with_name(table).open(encoding="utf-8") as file:
        (_, *header), *rows = csv.reader(file)
    columns = {name.split()[1]: i for i, name in enumerate(header, 1) if name.startswith(mortar)}
    for row in rows:
        design = bars(
            concrete={"class": "C20/25", "thickness": 2000},
            bar={"mortar": f"wuerth/{mortar}", "count": 1, key: int(row[0])},
            fire=fire,
            loads=[{"N": 1, "situation": R} for R in columns],
        )
        for load, (R, i) in zip(anchorcalc.check(design).loads, columns.items(), strict=True):
            yield int(row[0]), R, float(row[i] or 0), load.check("rebar.fire-bond")


def heated(temperature, N=8, **fire):
    """One bar 400 deep. At its 100 mm, Table 12 has 34, 77, 118 and 161 °C for R30 to R120."""
    changes = {
        **SLAB,
        "bar": {"mortar": "wuerth/wit-pe-1000", "count": 1, "embedment": 400},
        "concrete": {"thickness": 500},
        "fire": {**PARALLEL, "temperature": temperature, **fire},
        "loads": [{"N": N, "situation": "R90"}],
    }
    return anchorcalc.check(bars(**changes))


@pytest.mark.parametrize("mortar", ["wit-pe-1000", "wit-uh-300"])
def test_table_13_for_bars_parallel_to_the_fire(mortar):
    """The print rounds f_bd up from 2.25 to 2.3, and its temperatures to whole degrees."""
    for _, _, printed, check in against("table_13.csv", mortar, PARALLEL, "cover"):
        assert 0.97 * printed - 0.005 <= check.values["f_bd_fi"] <= printed + 0.005
        assert printed or check.status == "fail"


@pytest.mark.parametrize("mortar", ["wit-pe-1000", "wit-uh-300"])
def test_table_14_for_bars_running_away_from_the_fire(mortar):
    """The print starts 20 mm inside the concrete, and we take each 10 mm at its hotter end:
    30 mm of cold bond at most, or 5.2 kN, besides the 3 % of Table 13.
    """
    for depth, R, printed, check in against("table_14.csv", mortar, PERPENDICULAR, "embedment"):
        assert check.resistance <= printed
        # Past the end of the temperatures, we keep R240's 63 °C: 2.14 N/mm² in place of 3.45.
        beyond = max(depth - 250, 0) * (3.45 - 2.14) * 0.05027 if R == "R240" else 0
        assert check.resistance >= 0.97 * printed - 5.2 - beyond


@pytest.mark.parametrize(
    ("changes", "f_bd_fi"),
    [
        ({}, 2.89),  # Table 13 at 100 mm
        ({"concrete": {"class": "C50/60"}}, 2.89),
        ({"concrete": {"class": "C12/15"}}, 2.89 * 1.1 / 1.5),
        ({"concrete": {"class": "C20/25"}, "fire": {**PARALLEL, "cover": 250}}, 2.25 * 1.5),
        ({"bar": {"bond": "poor"}}, 0.7 * 2.89),
        ({"bar": {"values": {"k_b": 0.9, "override": True}}}, 0.9 * 2.89),
        ({"fire": {**PARALLEL, "cover": 70}}, 0.96),
        ({"fire": {**PERPENDICULAR, "temperature": {"R90": 218}}}, 0.96),
    ],
)
def test_heated_bond(changes, f_bd_fi):
    check = found("rebar.fire-bond", **{**SLAB, **changes})
    assert check.resistance == approx(4 * 50.265 * 0.8 * f_bd_fi, rel=0.005)


@pytest.mark.parametrize(
    ("annex", "gap", "alpha_6", "lost"), [(None, 0, 1.5, 50), ("DE", 84, 2.0, 70)]
)
def test_a_lap_in_fire_keeps_its_factor_and_loses_its_ends(annex, gap, alpha_6, lost):
    lap = {"type": "lap", "end_cover": 50, "lap_distance": gap, "existing_cover": 100}
    check = found("rebar.fire-bond", **SLAB, connection=lap, annex=annex)
    needed = alpha_6 * 100_000 / (201.06 * 2.89)
    assert check.values["l_v_req"] == approx(needed + lost, rel=0.005)
    assert check.utilisation == approx(needed / (800 - lost), rel=0.005)


def test_compression_loads_the_heated_bond_too():
    assert found("rebar.fire-bond", **{**SLAB, "loads": [{**R90[0], "N": -100}]}).action == 100


@pytest.mark.parametrize("id", ["rebar.fire-bond", "rebar.fire-steel"])
def test_a_german_end_support_takes_half_the_shear_in_fire(id):
    changes = {**SLAB, "loads": [{**R90[0], "N": -20, "V": 100}], "joint": {"surface": "rough"}}
    assert found(id, **changes, annex="DE", end_support={"cot_theta": 1}).action == approx(50)


@pytest.mark.parametrize("N", [0.5, 8, 20, 100])
def test_the_length_needed_is_the_one_that_just_holds(N):
    loads = [{"N": N, "situation": "R120"}]
    changes = {"fire": PERPENDICULAR, "concrete": {"thickness": 900}, "loads": loads}
    needed = found("rebar.fire-bond", **changes).values["l_v_req"]
    assert found("rebar.fire-bond", **changes, bar={"embedment": needed}).utilisation == approx(1)


@pytest.mark.parametrize(
    ("theta", "tension", "compression"),
    [(100, 1, 1), (350, 0.97, 0.75), (550, 0.535, 0.4525), (650, 0.26, 0.2175), (850, 0.085, 0.07)],
)
def test_the_steels_curves(theta, tension, compression):
    """By hand from EN 1992-1-2, Table 3.2a and 4.2.4.3, as the library pycivil gives them."""
    fire = {**PARALLEL, "temperature": {"R90": theta}}
    for N, k_y in (1, tension), (-1, compression):
        check = found("rebar.fire-steel", fire=fire, loads=[{"N": N, "situation": "R90"}])
        assert check.values["k_y"] == approx(k_y)


@pytest.mark.parametrize(("N", "k_y"), [(100, 0.6808), (-100, 0.5752)])
def test_steel_at_496_degrees(N, k_y):
    """Table 12 at 30 mm; k_y between 400 and 500 °C in EN 1992-1-2."""
    fire, loads = {**PERPENDICULAR, "cover": 30}, [{"N": N, "situation": "R90"}]
    check = found("rebar.fire-steel", fire=fire, loads=loads)
    assert check.resistance == approx(k_y * 402.12, abs=0.01)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"bar": {"mortar": "wuerth/wit-pe-510"}}, "no fire data"),
        ({"bar": {"mortar": "wuerth/wit-vm-250"}}, "no fire data"),
        ({"bar": {"mortar": "wuerth/wit-pe-1000", "drilling": "diamond"}}, "no fire data"),
        ({"bar": {"mortar": "wuerth/wit-pe-1000", "diameter": 34}}, "no fire data"),
        ({"loads": [{"N": 1, "situation": "R180"}]}, "ends at 120 min"),
        ({"fire": None}, "add [fire]"),
        ({"fire": {**PARALLEL, "cover": 15}}, "from 20 mm"),
        ({"fire": PERPENDICULAR}, "give concrete.thickness"),
        ({"fire": PERPENDICULAR, "concrete": {"thickness": 290}}, "300 mm and more"),
        ({"member": {"width": 900, "depth": 220, "effective_depth": 110}}, "300 mm and more"),
        ({"member": {**MEMBER, "width": 290}}, "300 mm and more"),
        ({"member": None}, "give [member]"),
        ({"connection": {"transverse_tension": True}}, "cracks"),
        ({"fire": {**PARALLEL, "sides": 3}}, "one heated face"),
        ({"fire": {**PARALLEL, "cover": 690}}, "has room for"),
    ],
)
def test_what_the_data_does_not_cover(changes, reason):
    check = found("rebar.fire-bond", **{**SLAB, **changes})
    assert check.status == "not-verified"
    assert reason in check.reason


def test_a_longer_fire_is_no_cooler_than_the_designs_own_shorter_one():
    """At 200 °C, Table 13 has less than the 0.40 N/mm² that 8 kN needs over π · 16 · 400."""
    check = heated({"R60": 200}).loads[0].check("rebar.fire-bond")
    assert (check.values["theta"], check.status) == (200, "fail")


@pytest.mark.parametrize("fire", [{}, {**PERPENDICULAR, "cover": 100}])
@pytest.mark.parametrize(
    ("temperature", "theta", "status"),
    [
        ({"R60": 200}, 200, "not-verified"),
        ({"R60": 100}, 118, "not-verified"),
        ({"R120": 200}, 118, "not-verified"),
        ({"R30": 150, "R90": 130}, 150, "not-verified"),
        ({"R60": 77, "R120": 161}, 118, "pass"),
        ({"R60": 100, "R90": 130, "R120": 400}, 130, "pass"),
    ],
)
def test_own_temperatures_bear_on_the_other_durations(temperature, theta, status, fire):
    (load,) = heated(temperature, N=1, **fire).loads
    assert load.check("rebar.fire-steel").values["theta"] == theta
    for check in load.check("rebar.fire-bond"), load.check("rebar.fire-steel"):
        assert check.status == status
        assert ("fire.temperature.R90" in check.reason) == (status != "pass")


@pytest.mark.parametrize(("theta", "is_warned"), [(117, True), (118, False)])
def test_an_own_temperature_below_the_tables_is_pointed_out(theta, is_warned):
    assert any("118 °C" in text for text in heated({"R90": theta}).warnings) == is_warned


def test_a_mortar_given_by_its_values():
    curve = {"a": 200, "b": 1, "c": 0, "f_max": 3, "theta_max": 300, "t_max": 240}
    bar = {"mortar": None, "values": {"k_b": 1, "alpha_lb": 1, "l_v_max": 1000, "fire": curve}}
    result = anchorcalc.check(bars(bar=bar, **SLAB))
    assert result.verdict == "pass"
    assert result.loads[0].check("rebar.fire-bond").values["f_bd_fi"] == approx(200 / 118)


class TestFire:
    def check(self, id, fire, R="R90", N=1, curve=None, **changes):
        changes["bar"] = typed({"fire": CURVE | (curve or {})}, **changes.get("bar", {}))
        more = {"member": MEMBER, "concrete": {"thickness": 900}, **changes}
        return found(f"rebar.fire-{id}", fire=fire, loads=[{"N": N, "situation": R}], **more)

    @pytest.mark.parametrize("start", range(0, 24, 4))
    def test_table_12(self, start):
        """Model-transcribed from the Würth manual 06/21, chapter 4."""
        with Path(__file__).with_name("table_12.csv").open(encoding="utf-8") as file:
            (_, *durations), *rows = csv.reader(file)
        for cover, *printed in rows[start : start + 4]:
            loads = [{"N": 1, "situation": R} for R in durations]
            result = anchorcalc.check(bars(fire=PARALLEL | {"cover": int(cover)}, loads=loads))
            found = [load.check("rebar.fire-steel").values["theta"] for load in result.loads]
            assert found == list(map(int, printed))

    @pytest.mark.parametrize(("theta", "f_bd_fi"), [(300, 200 / 300), (301, 0)])
    def test_the_end_of_the_curve(self, theta, f_bd_fi):
        check = self.check("bond", PARALLEL | {"temperature": {"R90": theta}})
        assert check.values["f_bd_fi"] == approx(f_bd_fi)
        assert ("no bond left" in check.reason) == (not f_bd_fi)

    def test_a_lap_with_no_length_left(self):
        check = self.check("bond", PARALLEL, connection=COVERED_LAP, bar={"embedment": 90})
        assert check.values["l_b"] == 0

    @pytest.mark.parametrize(
        ("l_v", "integral"),
        [(15, 0), (25, 5 * 200 / 348), (45, 10 * 200 / 348 + 10 * 200 / 242 + 5 * 200 / 167)],
    )
    def test_slices_of_a_short_bar(self, l_v, integral):
        check = self.check("bond", AWAY, "R30", curve={"theta_max": 400}, bar={"embedment": l_v})
        assert check.resistance == approx(4 * pi * 16 * integral / 1000)

    @pytest.mark.parametrize(("integral", "length"), [(0, 0), (0.5, 20 + 0.5 * 348 / 200)])
    def test_the_length_that_a_small_force_needs(self, integral, length):
        check = self.check("bond", AWAY, "R30", 4 * pi * 0.016 * integral, {"theta_max": 400})
        assert check.values["l_b_rqd_fi"] == approx(length)

    def test_the_slices_end_where_the_curve_has_reached_its_top(self):
        """200/53 and 200/42 are both above 3."""
        values = self.check("bond", AWAY, "R30").values
        assert ("theta_90" in values, "theta_100" in values) == (True, False)

    @pytest.mark.parametrize(("N", "theta", "k_y"), [(0, 500, 0.67), (1, 1050, 0.03)])
    def test_the_steel(self, N, theta, k_y):
        check = self.check("steel", PARALLEL | {"temperature": {"R90": theta}}, N=N)
        assert check.resistance == approx(k_y * 0.5 * 4 * A_S)

    @pytest.mark.parametrize(
        ("fire", "changes", "reason"),
        [
            (AWAY | {"cover": None, "temperature": {"R120": 90}}, {}, "give fire.cover or"),
            (PARALLEL | {"temperature": {"R60": 130, "R90": 130}}, {}, ""),
            (PARALLEL | {"cover": 684}, {}, ""),
            (PARALLEL | {"cover": 685}, {}, "has room for"),
        ],
    )
    def test_where_a_temperature_is_known(self, fire, changes, reason):
        fire = {key: value for key, value in fire.items() if value}
        check = self.check("steel", fire, **changes)
        assert check.status == ("not-verified" if reason else "pass")
        assert reason in check.reason

    def test_a_member_as_thick_as_the_tables(self):
        more = {"concrete": {"thickness": 300}, "bar": {"embedment": 250}}
        assert self.check("bond", AWAY, **more).status == "pass"
