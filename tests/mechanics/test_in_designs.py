"""The flexible plate as a force model of a design."""

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc._engine import cases
from designs import BONDED, HEADED, design, first_load, grid, merged

BOX = {"shape": "box", "size": [80, 80], "wall": 5}
#: Four M12 at 180 × 180. An independent program gave the figures that the tests name.
SQUARE = design(layout=grid(2, 2, 180), plate={"size": [250, 250], "thickness": 12}, profile=BOX)
SIX = merged(SQUARE, {"layout": grid(3, 2, 150, 140), "plate": {"size": [380, 220]}})


def with_plate(base, **plate):
    return merged(base, {"plate": plate})


@pytest.mark.parametrize(
    ("load", "N", "stress"), [({"N": 30}, 11.91, 131), ({"Mx": 4}, 17.79, 261)]
)
def test_the_worse_forces_are_verified(load, N, stress):
    worked = first_load(with_plate(SQUARE, model="flexible"), **load)
    assert worked.check("tension.steel").action == approx(N, rel=0.03)
    assert max(anchor["N"] for anchor in worked.forces["anchors"]) == approx(N, rel=0.03)
    both = first_load(SQUARE, **load)
    assert (both.check("tension.steel").model, both.check("tension.steel").action) == (
        "flexible",
        approx(N, rel=0.03),
    )
    assert both.check("plate.bending").action >= 0.92 * stress
    assert worked.check("plate.bending").action == approx(both.check("plate.bending").action)


def test_both_forces_and_both_utilisations_are_given():
    result = anchorcalc.check(SIX | {"loads": [{"N": 60}]}).to_dict()
    middle = result["loads"][0]["anchors"][1]
    assert (middle["N"], middle["N_flexible"]) == approx((10, 26.9), rel=0.03)
    assert result["models"]["rigid"] < result["models"]["flexible"] == result["utilisation"]


def test_a_middle_anchor_is_held_against_its_share_of_the_cone():
    cone = first_load(SIX, N=60).check("tension.cone")
    assert cone.action == approx(6 * 26.9, rel=0.03)
    assert cone.values["psi_M_N"] == 1


def test_forces_in_a_plane_are_not_raised():
    group = anchorcalc.prepare(SIX).subject.all_anchors
    x, y = group.geometry.points
    assert group.unevenness((500 + x + 2 * y)[:, None]) == approx(1)


def test_a_measured_stiffness_lowers_the_prying():
    steel = first_load(with_plate(SQUARE, anchor_stiffness=60), N=30).check("tension.steel")
    assert steel.action == approx(9.4, rel=0.03)


def test_the_rigid_model_alone_is_as_without_a_profile():
    alone, bare = with_plate(SQUARE, model="rigid"), merged(SQUARE, {"profile": None})
    assert first_load(alone, Mx=4).forces == first_load(bare, Mx=4).forces
    assert any("stiffness" in text for text in anchorcalc.check(alone).not_checked)
    assert not any("stiffness" in text for text in anchorcalc.check(SQUARE).not_checked)


@pytest.mark.parametrize("model", ["both", "flexible"])
def test_bending_is_never_below_statics(model):
    # Two anchors at 7.5 kN, 50 beyond the face, on a width of 250.
    bending = first_load(with_plate(SQUARE, model=model), N=30).check("plate.bending")
    assert bending.action >= 6 * 15_000 * 50 / 250 / 12**2 * (1 - 1e-9)


def test_the_strips_beside_the_walls_carry_the_compression():
    bearing = first_load(SQUARE, N=-300).check("plate.bearing")
    # k_j = 1 + 400/250. The strip runs c inside and outside walls of 5, with round corners.
    f_jd = 2 / 3 * 2.6 * 25 / 1.5
    c = 12 * (235 / (3 * f_jd)) ** 0.5
    area = 80**2 + 4 * 80 * c + np.pi * c**2 - (70 - 2 * c) ** 2
    assert (bearing.resistance, bearing.values["c"]) == approx((f_jd, c))
    assert bearing.action == approx(300_000 / area, rel=0.03)


@pytest.mark.parametrize("plate", [{}, {"grout": 20}, {"gap": 30}])
@pytest.mark.parametrize("situation", ["accidental", "C2", "R30"])
def test_it_holds_in_every_situation_and_on_every_bed(plate, situation):
    base = with_plate(SIX, **plate) | {"fire": {"wet": False}}
    cone = first_load(base, N=6, situation=situation).check("tension.cone")
    assert (cone.model, cone.action > 12) == ("flexible", True)


def test_a_model_needs_a_profile():
    with pytest.raises(anchorcalc.InputError, match=r"plate\.model.*needs a profile"):
        anchorcalc.check(design(plate={"model": "flexible"}))


def test_a_case_that_does_not_settle_is_not_verified(monkeypatch):
    monkeypatch.setattr("anchorcalc_plugins.mechanics.flexible_plate.fem.springs._MOST_STEPS", 1)
    result = anchorcalc.check(with_plate(SQUARE, thickness=11.5) | {"loads": [{"Mx": 0.1}]})
    assert result.verdict == "incomplete"
    assert "no solution" in result.loads[0].check("tension.cone").reason


def random_design(rng):
    columns, s_x, s_y = int(rng.integers(2, 4)), *rng.integers(130, 200, 2).tolist()
    size = [s_x * (columns - 1) + 80, s_y + 80]
    edges = {side: int(rng.integers(70, 200)) for side in ("left", "bottom") if rng.random() < 0.7}
    return design(
        BONDED,
        concrete={"edges": edges},
        layout=grid(columns, 2, s_x, s_y),
        plate={"size": size, "thickness": int(rng.integers(12, 25)), "holes": "filled"},
        profile={"shape": str(rng.choice(["box", "I"])), "size": [80, 80], "weld": 4},
    )


def random_loads(rng, count):
    scales = {"N": 15, "Vx": 4, "Vy": 4, "Mx": 1.4, "My": 1.4}
    return {key: scale * rng.normal(size=count) for key, scale in scales.items()}


@pytest.mark.parametrize("seed", range(3))
def test_estimates_turn_no_fail_into_a_pass(seed, monkeypatch):
    rng = np.random.default_rng(seed)
    base, loads = random_design(rng), random_loads(rng, 1500)
    exact = anchorcalc.check(base, loads=loads)
    monkeypatch.setattr(cases, "MOST_SOLVED", 100)
    quick = anchorcalc.check(base, loads=loads)
    assert 0.05 < (exact.verdicts == "fail").mean() < 0.95
    assert quick.loads.estimated.mean() > 0.5
    assert not ((exact.verdicts != "pass") & (quick.verdicts == "pass")).any()
    assert quick.utilisation == approx(exact.utilisation, rel=1e-6)
    shown = quick.loads[int(quick.loads.estimated.argmax())]
    assert shown.utilisation == approx(exact.utilisations[shown.index], rel=1e-6)


def test_an_upper_bound_does_not_wake_an_idle_anchor(monkeypatch):
    """The third has 24.5 % of the largest force, and its bound 25.5 %, at which it lends its cone.

    Without it the two at the edge have (150 + 300)·(45 + 150) of 300², ψ_s = 0.79, and 44.5 kN.
    """
    fixing = design(
        HEADED,
        layout=grid(2, 2, 150),
        plate={"size": [210, 210], "thickness": 40},
        profile={"shape": "box", "size": [50, 50], "wall": 5},
        concrete={"edges": {"bottom": 45}},
    )
    load = {"N": 6.878, "Mx": -0.905, "My": 0.5835}
    fixing["loads"] = [{key: k * F for key, F in load.items()} for k in (2.3, 9)]
    monkeypatch.setattr(cases, "MOST_SOLVED", 1)
    result = anchorcalc.check(fixing)
    a, b = (anchor["N_flexible"] for anchor in result.loads[0].forces["anchors"][:2])
    psi_ec = 1 / (1 + 2 * 75 * (a - b) / (a + b) / 300)
    assert result.utilisations[0] == approx((a + b) / (44.5 * 0.975 * 0.79 * psi_ec / 1.5))
    assert result.verdicts[0] == "fail"


def test_estimates_fail_no_design_that_passes(monkeypatch):
    rng = np.random.default_rng(5)
    base, loads = random_design(rng), random_loads(rng, 1500)
    loads |= {"Vx": 0.0, "Vy": 0.0}
    exact = anchorcalc.check(base, loads=loads).utilisations
    monkeypatch.setattr(cases, "MOST_SOLVED", 100)
    at_the_limit = {key: 0.999 * column / exact for key, column in loads.items()}
    assert anchorcalc.check(base, loads=at_the_limit).verdict == "pass"


@pytest.mark.parametrize("scale", [0.3, 1.003])
def test_bounds_under_a_tolerance_change_no_verdict_that_matters(scale, monkeypatch):
    layout = {"points": [[-100, -70], [100, -70], [0, 90]], "tolerance": 5}
    base = design(BONDED, plate={"size": [280, 260], "thickness": 14}, profile=BOX)
    base, loads = base | {"layout": layout}, random_loads(np.random.default_rng(7), 40)
    loads |= {"Vx": 0.0, "Vy": 0.0}
    with monkeypatch.context() as patch:
        patch.setattr(cases, "MOST_SOLVED_IN_VARIANTS", 40)
        exact = anchorcalc.check(base, loads=loads).utilisations
    # Without shear, utilisations grow with the load. Every other case is put at `scale`.
    wanted = np.resize([scale, 0.2], 40)
    bounded = anchorcalc.check(base, loads={k: v * wanted / exact for k, v in loads.items()})
    assert ((bounded.verdicts == "fail") == (wanted > 1)).all()
    assert bounded.utilisation == approx(scale, rel=1e-4)
    assert any("estimates" in text for text in bounded.assumptions)


@pytest.mark.parametrize(("thickness", "f_y"), [(40, 235), (45, 215)])
def test_a_thick_plate_of_the_default_steel_yields_sooner(thickness, f_y):
    # EN 1993-1-1, Table 3.1.
    bending = first_load(with_plate(SQUARE, thickness=thickness), N=30).check("plate.bending")
    assert bending.resistance == f_y
