"""What users type, rightly and wrongly."""

import json

import pytest

import anchorcalc
from codes.eurocode.rebar.bar_designs import MEMBER, bars
from designs import EXAMPLES


@pytest.mark.parametrize(
    ("changes", "key", "mend"),
    [
        ({"bar": {"diameter": 40}}, "bar.diameter", "28, 32, or take another mortar"),
        ({"bar": {"drilling": "diamond"}}, "bar.drilling", "Choose from hammer"),
        ({"loads": [{"N": 10, "Vx": 5}]}, "loads[1].Vx", "design them as anchors"),
        ({"loads": [{"N": 10, "V": 5}]}, "loads.V", "design them as anchors"),
        ({"bar": {"mortar": "wuerth/wit-uh-300-rod"}}, "bar.mortar", 'mean "wuerth/wit-uh-300"'),
        ({"bar": {"mortar": "wuerth/w-faz-a4"}}, "bar.mortar", "Choose another"),
        ({"bar": {"mortar": None}}, "bar.mortar", "[bar.values]"),
        ({"bar": {"spacing": None}}, "bar.spacing", "between centres"),
        ({"bar": {"embedment": 0.25}}, "bar.embedment", "in mm"),
        ({"bar": {"values": {"f_yk": 400}}}, "bar.values.f_yk", "bar.f_yk"),
        ({"bar": {"rows": 5}}, "bar.rows", "joint.bars"),
        ({"bar": 16}, "bar", "[table]"),
        ({"concrete": {"class": None}}, "concrete.class", "C25/30"),
        ({"connection": None}, "connection", "anchorage"),
        ({"connection": {"lapped_share": 0.5}}, "connection.lapped_share", '"lap"'),
        ({"connection": {"type": "lap", "lapped_share": 50}}, "connection.lapped_share", "to 1"),
        ({"joint": {"surface": "rough"}}, "member", "effective_depth"),
        ({"member": {**MEMBER, "lever_arm": 600}}, "member.lever_arm", "0.9 d"),
        ({"member": MEMBER, "end_support": {}}, "end_support", "cot_theta"),
        ({"member": MEMBER, "end_support": {"cot_theta": 0.6}}, "end_support.cot_theta", "1 to 3"),
        ({"connection": {"existing_cover": 30}}, "connection.existing_cover", '"lap"'),
        ({"fire": {"orientation": "perpendicular"}}, "fire.cover", "new member"),
        (
            {"fire": {"orientation": "parallel", "temperature": {"R91": 100}}},
            "fire.temperature.R91",
            "R90",
        ),
    ],
)
def test_refusals_say_what_to_do(changes, key, mend):
    with pytest.raises(anchorcalc.InputError) as refusal:
        anchorcalc.check(bars(**changes))
    (fault,) = refusal.value.faults
    assert fault.key == key
    assert mend in fault.mend


def test_a_typed_bond_factor_does_not_follow_a_change_of_class():
    design = bars(bar={"mortar": None, "values": {"k_b": 1}})
    with pytest.raises(anchorcalc.InputError, match="concrete class only"):
        anchorcalc.check(design, changes={"concrete.class": "C50/60"})


def test_an_inherited_bond_factor_does_not_follow_another_class(tmp_path):
    (tmp_path / "common.toml").write_text(
        'format = 1\nkind = "rebar"\nconcrete.class = "C20/25"\nconnection.type = "anchorage"\n'
        "bar = { diameter = 16, count = 1, cover = 80, values = { k_b = 1.0, l_v_max = 1000 } }"
    )
    file, own = tmp_path / "bars.toml", 'format = 1\nextends = "common.toml"\nloads = [{ N = 9 }]\n'
    file.write_text(own)
    assert anchorcalc.check(file).verdict == "pass"
    file.write_text(own + 'concrete.class = "C50/60"\n')
    with pytest.raises(anchorcalc.InputError, match="concrete class only"):
        anchorcalc.check(file)
    file.write_text(own + 'concrete.class = "C50/60"\nbar.values.k_b = 0.6\n')
    assert anchorcalc.check(file).verdict == "pass"


def test_the_template_passes_and_gives_the_depth(cli, tmp_path):
    file = tmp_path / "bars.toml"
    assert cli("new", file, "--kind", "rebar").status == 0
    run = cli("check", file)
    assert run.status == 0
    assert "Depth to drill" in run.out


def test_a_failing_design_exits_with_1_and_prints_json(cli):
    run = cli("check", EXAMPLES / "rebar.toml", "--json")
    assert run.status == 1
    assert json.loads(run.out)["governing"]["check"] == "rebar.joint"


def test_every_printed_formula_gives_its_number():
    result = anchorcalc.check(EXAMPLES / "new-beam.toml")
    checks = [*result.checks, *(check for load in result.loads for check in load.checks)]
    steps = [step for check in checks for step in check.steps if step.expression is not None]
    assert len(steps) > 100
    for step in steps:
        assert anchorcalc.evaluate(step.expression) == pytest.approx(step.number)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"bar": {"count": 2, "spacing": None}}, "bar.spacing"),
        ({"member": MEMBER | {"effective_depth": 600}}, "not less than depth"),
        ({"member": MEMBER | {"lever_arm": 492}}, "not less than effective_depth"),
        ({"loads": [{"N": 1}, {"V": 1}]}, "no joint"),
        ({"bar": {"diameter": 17}}, "Choose from 8, 10"),
    ],
)
def test_refusals(changes, words):
    with pytest.raises(anchorcalc.InputError, match=words):
        anchorcalc.check(bars(**changes))


def test_diameters_are_offered_in_the_designs_units():
    design = bars(units="US", bar={"diameter": 0.67, "spacing": 6, "cover": 4, "embedment": 30})
    with pytest.raises(anchorcalc.InputError, match=r"Choose from 0\.31"):
        anchorcalc.check(design)
