"""What holds for all situations: their names, mixing them, and cracking."""

import pytest

import anchorcalc
from codes.eurocode.en1992_4.situations.assessed import made
from designs import MECHANICAL, design, first_load, grid, registry_with

C2 = {"C2": {"N_Rk_s": 55, "V_Rk_s": 20, "N_Rk_p": 10}}
UNCRACKED = {"cracked": False}


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("R 90", "fire-R90"), ("r90", "fire-R90"), ("c2", "seismic-C2"), ("Accident", "accidental")],
)
def test_names_are_read_as_people_type_them(typed, meant):
    assert first_load(design(), N=1, situation=typed).situation == meant


def test_an_unknown_situation_is_refused_with_the_known_ones():
    with pytest.raises(anchorcalc.InputError, match=r"situation.*accidental.*fire-R30.*seismic-C2"):
        first_load(design(), N=1, situation="R45")


def test_the_result_names_the_situation_that_governs():
    loads = [
        {"N": 5},
        {"N": 6, "situation": "accidental"},
        {"N": 6, "situation": "C2"},
        {"N": 0.5, "situation": "R30"},
    ]
    result = anchorcalc.check(design(MECHANICAL | C2, loads=loads))
    expected = [5 * 1.5 / 20, 6 * 1.2 / 20, 6 * 1.5 / 10, 0.5 / 1.686]
    assert list(result.utilisations) == pytest.approx(expected)
    assert result.loads[result.to_dict()["governing"]["index"]].situation == "seismic-C2"


@pytest.mark.parametrize("situation", ["C2", "R30"])
class TestUncrackedConcrete:
    def test_is_taken_as_cracked(self, situation):
        cone = first_load(design(MECHANICAL | C2, concrete=UNCRACKED), N=1, situation=situation)
        assert cone.check("tension.cone").values["k_cr"] == 7.7

    def test_needs_an_anchor_for_cracked_concrete(self, situation):
        values = MECHANICAL | C2 | {"N_Rk_p_cr": "not-permitted"}
        fastening = design(values, concrete=UNCRACKED)
        assert first_load(fastening, Vx=1).verdict == "pass"
        approval = first_load(fastening, Vx=1, situation=situation).check("approval")
        assert (approval.status, approval.reason) == ("fail", "not assessed for cracked concrete")

    def test_needs_the_least_spacing_of_cracked_concrete(self, situation):
        # W-FAZ/A4 M20: s_min is 90 uncracked and 95 cracked.
        anchor = {"product": "wuerth/w-faz-a4", "size": "M20", "values": None}
        fastening = design(anchor=anchor, concrete=UNCRACKED, layout=grid(2, 1, 92))
        assert first_load(fastening, N=1).verdict == "pass"
        load = first_load(fastening, N=1, situation=situation)
        assert load.check("geometry.spacing").status == "fail"


@pytest.mark.parametrize(
    ("situation", "status"),
    [("accidental", "pass"), ("C2", "not-verified"), ("R30", "not-verified")],
)
def test_buckling_has_a_rule_for_accidents_only(situation, status):
    fastening = design(MECHANICAL | C2, plate={"gap": 20, "clamped": True})
    assert (
        first_load(fastening, N=-1, situation=situation).check("compression.steel").status == status
    )


@pytest.mark.parametrize(("name", "situation"), [("seismic", "C2"), ("fire", "R30")])
def test_without_its_plugin_a_situation_is_unknown(name, situation):
    registry = registry_with(without=[f"situations.{name}"])
    assert first_load(design(), registry, N=1, situation="accidental").verdict == "pass"
    with pytest.raises(anchorcalc.InputError, match="is not known"):
        first_load(design(), registry, N=1, situation=situation)


@pytest.mark.parametrize(("name", "table"), [("seismic", {"a_gS": 0.2}), ("fire", {"sides": 1})])
def test_a_table_with_no_load_of_its_situation_is_pointed_out(name, table):
    warnings = anchorcalc.check(design(**{name: table})).warnings
    assert any(f"has [{name}] but no" in warning for warning in warnings)


@pytest.mark.parametrize("situation", ["R30", "C1", "fatigue"])
def test_each_situation_asks_for_an_assessment(situation):
    assert "no assessment" in made("approval", situation, values={"assessed": False}).reason
