"""Every bundled annex has 1 for steel in fire. A user's own may have more."""

import pytest
from pytest import approx

from codes.eurocode.rebar.bar_designs import found
from designs import MECHANICAL, design, first_load


def annex(folder, name, value):
    entry = f'values.fire.{name} = {{ value = {value}, source = "x" }}'
    (folder / "own.toml").write_text(f'format = 1\ntitle = "x"\nextends = "recommended"\n{entry}')
    return str(folder / "own.toml")


@pytest.mark.parametrize("name", ["gamma_Ms_V_min", "gamma_Ms_V_high"])
def test_an_anchor_in_shear_takes_the_higher_of_the_two(tmp_path, name):
    fixing = design(MECHANICAL | {"R60": {"V_Rk_s": 2.5}}, annex=annex(tmp_path, name, 1.25))
    check = first_load(fixing, Vx=1, situation="R60").check("shear.steel")
    assert check.resistance == approx(2.5 / 1.25)


def test_a_bar(tmp_path):
    """At 100 °C its steel has all of its 402.12 kN."""
    fire = {"orientation": "parallel", "sides": 1, "temperature": {"R90": 100}}
    loads, own = [{"N": 1, "situation": "R90"}], annex(tmp_path, "rebar_gamma_s", 1.25)
    check = found("rebar.fire-steel", fire=fire, loads=loads, annex=own)
    assert check.resistance == approx(4 * 201.06 * 0.5 / 1.25, abs=0.01)
