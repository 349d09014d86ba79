"""ASCE 7-22, 2.3.1 and 2.3.6, by hand. Loads are in kip."""

import pytest
from pytest import approx

import anchorcalc
from aci_designs import design
from codes.aci318.anchors import BOLT
from designs import merged

BASE = {
    "units": "US",
    "method": "aci318-19",
    "concrete": {"f_c": 4000, "thickness": 24},
    "anchor": {"product": "astm/f1554", "size": "1", "steel": "55", "h_ef": 12},
    "layout": {"grid": [2, 2], "spacing": [14, 14]},
    "plate": {"size": [18, 18], "thickness": 1.5},
}
LUG = {"plate": {"shear_transfer": "key"}}
LUG |= {"shear_key": {"shape": "flat", "size": [8, 1.5], "depth": 3}}
POST = {"profile": {"shape": "box", "size": [4, 4], "wall": 0.5}}
KINDS = {"D": "dead", "L": "live", "Lr": "roof-live", "S": "snow", "R": "rain", "W": "wind"}
KINDS |= {"E": "seismic"}


def combined(tables=None, key="N", **N):
    actions = [{"name": name, "kind": KINDS[name], "N": force} for name, force in N.items()]
    loads = anchorcalc.prepare(merged(BASE, {"actions": actions, **(tables or {})})).shown_loads
    return dict(zip(loads["name"], loads[key].tolist(), strict=True))


def test_dead_live_and_wind():
    assert combined(D=-10, L=-5, W=20) == approx(
        {
            "ASCE 1: 1.4·D": -14,
            "ASCE 2: 1.2·D": -12,
            "ASCE 2: 1.2·D + 1.6·L": -20,
            "ASCE 3: 1.2·D + 1·L": -17,
            "ASCE 3: 1.2·D + 0.5·W": -2,
            "ASCE 4: 1.2·D + 1·W": 8,
            "ASCE 4: 1.2·D + 1·L + 1·W": 3,
            "ASCE 5: 0.9·D": -9,
            "ASCE 5: 0.9·D + 1·W": 11,
        }
    )


@pytest.mark.parametrize(
    ("roof", "edition", "heaviest"),
    [
        ({"Lr": 10}, None, 12 + 16 + 5),
        ({"R": 10}, None, 12 + 16 + 5),
        ({"S": 10}, "7-22", 12 + 10 + 5),
        ({"S": 1}, "7-22", 12 + 8 + 0.3),
        ({"S": 10}, None, 12 + 16 + 5),
        ({"S": 1, "Lr": 1, "R": 1}, "7-16", 12 + 8 + 0.5),  # only one of them at a time
    ],
)
def test_roof_loads(roof, edition, heaviest):
    found = combined({"asce7": {"edition": edition}}, D=10, L=5, **roof)
    assert max(found.values()) == approx(heaviest)


@pytest.mark.parametrize(
    ("aci", "factor"),
    [
        ({}, 1.3),
        ({"rho": 1}, 1),
        ({"rho": 1, "seismic_shear": "overstrength", "Omega_0": 2.5}, 2.5),
    ],
)
def test_an_earthquake_acts_either_way(aci, factor):
    tables = {"aci": {"S_DS": 1.0, **aci}}
    situations = combined(tables, "situation", D=-10, L=-5, E=20)
    found = [
        N for name, N in combined(tables, D=-10, L=-5, E=20).items() if situations[name] != "static"
    ]
    assert (min(found), max(found)) == approx((-14 - 5 - 20 * factor, -7 + 20 * factor))
    assert set(situations.values()) == {"static", "seismic-aci"}


def test_wind_alone_is_not_sustained():
    assert combined(key="sustained", D=10, W=9)["ASCE 5: 0.9·D + 1·W"] == approx(0.5)
    assert combined(key="sustained", D=10, L=9)["ASCE 2: 1.2·D + 1.6·L"] == 1


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"actions": [{"name": "E", "kind": "seismic", "Vx": 1}]}, "aci.S_DS"),
        ({"actions": [{"name": "T", "kind": "temperature", "Vx": 1}]}, r"actions\[1\].kind"),
        (
            {
                "actions": [{"name": "E", "kind": "seismic", "N": 1}],
                "aci": {"S_DS": 1, "seismic_tension": "overstrength"},
            },
            "aci.Omega_0",
        ),
    ],
)
def test_what_cannot_be_combined_is_refused(changes, words):
    with pytest.raises(anchorcalc.InputError, match=words):
        anchorcalc.prepare(merged(BASE, changes))


def test_eurocodes_table_has_no_say():
    actions = [{"name": "D", "kind": "dead", "N": 1}]
    result = anchorcalc.check(merged(BASE, {"actions": actions, "combinations": {"fire": "R30"}}))
    assert result.check("inputs").status == "not-verified"


def test_a_minor_share_is_held_against_the_actions():
    """A hanger with D = 10 and S_DS = 0.5. 1.3·D + E is 20 % earthquake at E = 2."""
    aci = {"S_DS": 0.5, "rho": 1, "seismic_tension": "minor", "seismic_shear": "minor"}
    assert max(combined({"aci": aci}, D=10, E=2).values()) == approx(15)
    with pytest.raises(anchorcalc.InputError, match=r"gives 25 % of the tension in .ASCE 6"):
        combined({"aci": aci}, D=10, E=3)
    assert combined({"aci": aci | {"seismic_category": "B"}}, D=10, E=3)
    assert combined({"aci": aci}, D=-10, E=3)  # no anchor is in tension
    sway = {"name": "E", "kind": "seismic", "Vx": 1, "any_direction": True}
    with pytest.raises(anchorcalc.InputError, match="100 % of the shear"):
        anchorcalc.prepare(merged(BASE, {"aci": aci, "actions": [sway]}))


@pytest.mark.parametrize(("edition", "factor"), [("7-22", 0.15), ("7-16", 0.2)])
def test_snow_beside_an_earthquake(edition, factor):
    tables = {"asce7": {"edition": edition}, "aci": {"S_DS": 1, "rho": 1}}
    found = combined(tables, D=-10, S=-100, E=1000)
    assert approx(-14 - 100 * factor + 1000) in [N for name, N in found.items() if "ASCE 6" in name]
    assert approx(-7 + 1000) in [N for name, N in found.items() if "ASCE 7" in name]


@pytest.mark.parametrize(("more", "factor"), [({}, 1.1), ({"rho": 1.3}, 1.3)])
def test_overstrength_is_never_below_the_redundancy_factor(more, factor):
    aci = {"S_DS": 0, "Omega_0": 1.1, "seismic_shear": "overstrength", **more}
    assert max(combined({"aci": aci}, E=10).values()) == approx(10 * factor)


def test_what_lasts_of_each_action():
    actions = [
        {"name": "D", "kind": "dead", "N": 10},
        {"name": "L", "kind": "live", "N": 10, "sustained": 0.25, "exclusive": "one"},
        {"name": "E", "kind": "seismic", "N": 8, "exclusive": "one"},
    ]
    loads = anchorcalc.prepare(
        BASE | {"actions": actions, "aci": {"S_DS": 0, "rho": 1}}
    ).shown_loads
    shares = dict(zip(loads["N"].round(6).tolist(), loads["sustained"].tolist(), strict=True))
    assert (shares[28], shares[20]) == approx((16 / 28, 12 / 20))
    assert max(shares) == 28  # L and E exclude each other


@pytest.mark.parametrize(
    ("dead", "quake", "S_DS", "more", "share"),
    [
        ({"N": 10}, {"N": 3}, 0, {}, "25"),
        ({"N": 10}, {"N": 2.25}, 0, {}, None),
        ({"N": 1e-5}, {"N": 3e-6}, 0, {}, "25"),
        ({"N": -10}, {"N": 30}, 0, {}, "100"),
        ({"Vx": 10}, {"Vx": -30}, 0, {}, "100"),
        ({"Vx": 10}, {"Vx": 2.25 * 0.6}, 0, {}, None),
        ({"Vx": 10, "Mz": 50}, {"Vx": 1, "Mz": 50}, 0, {"plate": {"shear_transfer": "key"}}, None),
        ({"Vx": 10, "Mz": 50}, {"Vy": 9}, 0, {"plate": {"shear_transfer": "key"}}, "71"),
        ({"Vx": 10}, {"Vy": 1.6, "any_direction": True}, 0, {}, "22"),
        # 6 kip·in over the 4 in between its halves is 1.5 kip on each, of 9 in all.
        ({"Vy": 10}, {"Mz": 0.5}, 0, LUG, "33"),
        ({"Vy": 10}, {"Mz": 0.29}, 0, LUG, None),
        # Beside a steady 27 kip·in, the halves take 4.5 ± (6.75 − 1.5) kip at the least.
        ({"Vy": 10, "Mz": 2.5}, {"Mz": 0.5}, 0, LUG, "29"),
        # Within the kern of 3 in a rigid plate stays down, but one that bends under a post lifts.
        ({"N": -40}, {"My": 8.9}, 0, POST | {"plate": {"model": "rigid"}}, None),
        ({"N": -40}, {"My": 8.9}, 0, POST | {"plate": {"thickness": 0.75}}, r"\d+"),
    ],
)
def test_the_share_that_is_minor(dead, quake, S_DS, more, share):
    """Beside 0.9·D. A shear of 1.6 from any direction is 22 % of 9 - 1.6."""
    actions = [{"name": "D", "kind": "dead", **dead}, {"name": "E", "kind": "seismic", **quake}]
    aci = {"S_DS": S_DS, "rho": 1, "seismic_tension" if "N" in dead else "seismic_shear": "minor"}
    fixing = merged(BASE, {"actions": actions, "aci": aci, **more})
    if share:
        with pytest.raises(anchorcalc.InputError, match=f"gives {share} %"):
            anchorcalc.prepare(fixing)
    else:
        assert anchorcalc.prepare(fixing).loads is not None


class TestActions:
    def prepared(self, *actions, anchor=BOLT, **tables):
        actions = [{"name": f"A{i}", **action} for i, action in enumerate(actions)]
        fixing = design(anchor, grid=[2, 2, 8, 8], actions=actions, **tables)
        return anchorcalc.check({key: fixing[key] for key in fixing if key != "loads"})

    @pytest.mark.parametrize(
        ("kind", "edition", "notes"),
        [
            ("wind", "7-16", (True, False)),
            ("snow", "7-16", (False, True)),
            ("snow", "7-22", (False, False)),
        ],
    )
    def test_what_is_said_of_wind_and_snow(self, kind, edition, notes):
        actions = {"kind": "dead", "N": 1}, {"kind": kind, "N": 1}
        result = self.prepared(*actions, asce7={"edition": edition})
        assert ("wind loads" in str(result.assumptions), "on snow" in str(result.warnings)) == notes

    def test_a_share_is_sought_in_the_worst_direction(self):
        """4.39665 of 9 - 4.39665 is 95.51 %, and a degree aside it is below 95.5 %."""
        quake = {"kind": "seismic", "Vy": 4.39665, "any_direction": True}
        aci = {"S_DS": 0, "rho": 1, "seismic_shear": "minor"}
        with pytest.raises(anchorcalc.InputError, match="gives 96 %"):
            self.prepared({"kind": "dead", "Vx": 10}, quake, aci=aci)

    def test_the_share_of_the_most_loaded_anchor(self):
        """0.9·(2.5 + 0.75) is 2.925, and the earthquake adds 0.75."""
        actions = {"kind": "dead", "N": 10, "Mx": 1}, {"kind": "seismic", "Mx": 1}
        with pytest.raises(anchorcalc.InputError, match='gives 20 % of the tension in "ASCE 7'):
            self.prepared(*actions, aci={"S_DS": 0, "rho": 1, "seismic_tension": "minor"})

    def test_a_minor_share_with_no_earthquake_or_with_a_faulty_anchor(self):
        aci, dead = {"S_DS": 0, "seismic_tension": "minor"}, {"kind": "dead", "N": 1}
        assert self.prepared(dead, aci=aci).verdict == "pass"
        with pytest.raises(anchorcalc.InputError, match="no/such"):
            self.prepared(dead, {"kind": "seismic", "N": 1}, anchor={"product": "no/such"}, aci=aci)
