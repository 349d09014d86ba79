"""Fillet welds and ribs, against hand calculations to EN 1993-1-8, 4.5.3."""

from math import cos, radians, sin, sqrt

import numpy as np
import pytest
from pytest import approx

import anchorcalc
from anchorcalc_plugins.codes.eurocode.en1993 import grades
from anchorcalc_plugins.codes.steelwork import weld_lines
from codes.eurocode.en1993.plates import BASE, SMALL_BOX, made, subject
from designs import design, first_load, grid, merged
from probes import bent as as_it_bends

#: A box with walls of 10 on centre lines of 90 × 90: 360 mm of weld.
BOX = design(
    layout=grid(2, 2, 200),
    plate={"size": [280, 280], "thickness": 20, "model": "rigid"},
    profile={"shape": "box", "size": [100, 100], "wall": 10, "weld": 4},
)
S235 = 360 / (0.8 * 1.25)


def weld(changes=None, **load):
    return first_load(merged(BOX, changes or {}), **load).check("weld")


def test_tension_is_shared_by_all_the_weld():
    check = weld(N=36)
    assert (check.action, check.resistance) == approx((sqrt(2) * 100 / 4, S235))


def test_compression_counts_as_well():
    assert weld(N=-36).action == approx(weld(N=36).action)


def test_a_moment_is_shared_elastically():
    assert weld(Mx=1.08).values["f_n"] == approx(1.08e6 / (4 / 3 * 90**2))


def test_shear_goes_to_the_welds_along_it():
    assert weld(Vx=18).action == approx(sqrt(3) * 100 / 4, rel=0.03)


def test_torsion_turns_the_welds_about_their_centroid():
    values = weld(Mz=0.972).values
    assert (values["f_l"], values["f_t"]) == approx([0.972e6 * 45 / (4 / 3 * 90**3)] * 2)


def test_shear_beside_the_profile_is_torsion_on_it():
    beside = weld({"profile": {"at": [20, 0]}}, Vy=10)
    assert beside.action == approx(weld(Vy=10, Mz=-0.2).action)


def test_a_flat_takes_its_weak_moment_between_its_two_fillets():
    flat = {"profile": {"shape": "flat", "size": [100, 10], "wall": None}}
    assert weld(flat, Mx=0.1).values["f_n"] == approx(0.1e6 / 10 / 100)
    assert weld(flat, Vy=2).values["f_t"] == approx(2000 / 200)


def test_no_fillet_runs_inside_a_wall():
    # Outside the flanges 100, inside them 100 - 8, and beside the web 100 - 2·10.
    section = {"profile": {"shape": "I", "web_wall": 8}}
    assert weld(section, N=54.4).values["f_n"] == approx(54_400 / (2 * (100 + 92 + 80)))
    # Outside each leg 100, and inside it 90. Their centroid is at (450 - 5000 - 3600)/380.
    angle = weld({"profile": {"shape": "angle"}}, N=38, at=[-21.447, -21.447, 0])
    assert angle.values["f_n"] == approx(38_000 / 380, rel=1e-3)


@pytest.mark.parametrize(("width", "status"), [(111, "not-verified"), (112, "pass")])
def test_a_fillet_needs_plate_under_its_leg(width, status):
    # A throat of 4 has a leg of 5.66.
    narrow = {"layout": grid(2, 1, 200), "plate": {"size": [280, width]}}
    assert weld(narrow, N=1).status == status


@pytest.mark.parametrize(
    ("plate", "profile", "f_w_Rd"),
    [
        ({"f_y": 355}, {}, S235),
        ({}, {"f_y": 355}, S235),
        ({"f_y": 355}, {"f_y": 355}, 470 / (0.9 * 1.25)),
        ({"f_y": 355, "f_u": 490}, {"f_y": 460}, 530 / 1.25),
    ],
)
def test_the_weaker_steel_counts(plate, profile, f_w_Rd):
    assert weld({"plate": plate, "profile": profile}, N=1).resistance == approx(f_w_Rd)


def test_a_throat_below_3_mm_fails():
    assert weld({"profile": {"weld": 2.5}}, N=1).status == "fail"


@pytest.mark.parametrize("tolerance", [0, 3])
def test_without_a_throat_the_most_that_any_load_needs_is_given(tolerance):
    loads = [{"N": 200}, {"N": -500}, {"N": 1}]
    layout = grid(2, 1, 200) | {"tolerance": tolerance}
    result = anchorcalc.check(
        merged(BOX, {"profile": {"weld": None}, "layout": layout, "loads": loads})
    )
    (check,) = (check for _, check in result.envelope if check.id == "weld")
    assert (check.status, check.utilisation) == ("not-required", None)
    assert check.values["a_req"] == approx(sqrt(2) * 500_000 / 360 / S235)
    assert "5.456 mm" in check.reason


def test_a_plate_that_bends_loads_the_corners_more():
    check = weld({"plate": {"model": None, "thickness": 10}}, N=36)
    assert check.model == "flexible"
    assert check.values["f_n"] > 1.5 * 100


class TestRibs:
    """An anchor at the end of each of four ribs would be in their way, so they stand between."""

    RIBS = {"where": "faces", "thickness": 10, "height": 90, "weld": 4}  # noqa: RUF012
    BASE = merged(BOX, {"plate": {"model": None, "thickness": 12}, "profile": {"ribs": RIBS}})

    def test_they_relieve_the_plate_and_are_verified_with_their_welds(self):
        plain = first_load(merged(self.BASE, {"profile": {"ribs": None}}), N=40)
        ribbed = first_load(self.BASE, N=40)
        assert ribbed.check("plate.bending").action < plain.check("plate.bending").action
        assert ribbed.check("plate.ribs").status == "pass"
        assert ribbed.check("weld", part="ribs").status == "pass"
        heavy = first_load(self.BASE, N=4000)
        assert heavy.check("plate.ribs").status == heavy.check("weld", part="ribs").status == "fail"

    def test_statics_count_them_as_a_tee(self):
        from anchorcalc_plugins.codes.steelwork.plate import cuts, ribbed_moduli

        fastening = anchorcalc.prepare(self.BASE).subject
        lines = cuts(fastening)
        # 280 × 12 under 10 × 90.
        centroid = (3360 * 6 + 900 * 57) / 4260
        second = (
            280 * 12**3 / 12
            + 3360 * (centroid - 6) ** 2
            + 10 * 90**3 / 12
            + 900 * (57 - centroid) ** 2
        )
        assert ribbed_moduli(fastening, lines)[0] == approx(second / (102 - centroid))

    @pytest.mark.parametrize(("t", "f_y"), [(40, 235), (41, 215)])  # EN 1993-1-1, Table 3.1
    def test_a_thick_rib_yields_sooner(self, t, f_y):
        thick = merged(self.BASE, {"profile": {"ribs": {"thickness": t}}})
        assert first_load(thick, N=1).check("plate.ribs").resistance == approx(f_y)

    def test_a_slender_rib_is_not_verified(self):
        # 90·90/√(2·90²) = 63.6 from the corner to the free edge, against 14·t.
        thin = [merged(self.BASE, {"profile": {"ribs": {"thickness": t}}}) for t in (4.5, 4.6)]
        assert [first_load(d, N=1).check("plate.ribs").status for d in thin] == [
            "not-verified",
            "pass",
        ]


@pytest.mark.parametrize(
    ("f_y", "f_u", "beta_w"),
    [(275, 410, 0.85), (275.5, 410, 0.9), (420, 500, 1), (419, 470, 1), (500, 530, 1)],
)
def test_grades(f_y, f_u, beta_w):
    assert (grades.tensile_strength(f_y), grades.weld_factor(f_y)) == (f_u, beta_w)


def test_the_room_for_a_fillet_beside_a_slanted_wall():
    """From the middle of a flat at 30°, the nearer edge is (150 - 100)/cos 30° away."""
    for sign in 1, -1:
        flat = {"shape": "flat", "size": [60, 8], "turn": 30, "at": [0, 100 * sign]}
        room = weld_lines.room_for_fillets(subject(profile=flat))
        assert room == approx(50 / cos(radians(30)) - 4)


def test_the_welds_of_a_turned_profile_off_the_origin_are_in_equilibrium():
    profile = {"shape": "I", "size": [60, 80], "wall": 8, "turn": 30, "at": [20, -10]}
    lines = weld_lines.weld_lines(subject(profile=profile))
    f_l, f_t = weld_lines.shear_forces(lines, np.array([[30.0], [40.0]]), np.array([0.0]))
    left = np.array([-lines.along[1], lines.along[0]])
    force = lines.along * f_l.T + left * f_t.T
    assert force @ lines.lengths / 2 == approx([30, 40])
    (start, end), (f_start, f_end) = (
        (ends[:, ::2], ends[:, 1::2]) for ends in (lines.places, force)
    )
    at = [
        (start * (1 - t) + end * t, f_start * (1 - t) + f_end * t)
        for t in 0.5 + np.array([-1, 1]) / sqrt(12)
    ]
    moment = sum((p[0] * f[1] - p[1] * f[0]) @ lines.lengths[::2] / 2 for p, f in at)
    assert moment == approx(0, abs=1e-8)


def test_the_fillets_of_a_slanted_flat_lie_on_its_faces():
    lines = weld_lines.weld_lines(subject(profile={"shape": "flat", "size": [60, 8], "turn": 30}))
    across = np.array([-sin(radians(30)), cos(radians(30))]) @ lines.places
    assert sorted(across) == approx([-4, -4, 4, 4])


def test_a_wall_at_the_plates_edge_has_no_room():
    assert (
        weld_lines.room_for_fillets(
            subject(profile=SMALL_BOX | {"at": [100, 0]}, layout=grid(1, 2, 200))
        )
        == 0
    )


@pytest.mark.parametrize(("size", "status"), [(35, "pass"), (34.9, "fail")])
def test_a_run_is_half_the_way_round_a_box(size, status):
    profile = {"shape": "box", "size": [size - 15, size - 15], "wall": 5, "weld": 3}
    assert made("weld", {"N": 1}, profile=profile).status == status


def test_a_flats_force_goes_to_its_two_fillets():
    results = {"wall_tension": [80], "wall_compression": [0], "wall_moment": [0], "stress": 1}
    results |= {"stress_at": (0, 0), "near_pressure": 0, "far_pressure": 0}
    fixing = merged(BASE, {"profile": {"shape": "flat", "size": [100, 10], "weld": 4}})
    assert as_it_bends(fixing, {"N": 0}, **results).check("weld").values["f_n"] == 40


def test_the_room_for_a_fillet_is_measured_square_to_a_slanted_wall_on_both_sides():
    for sign in 1, -1:
        flat = {"shape": "flat", "size": [60, 8], "turn": 30, "at": [110 * sign, -80 * sign]}
        fixing = subject(profile=flat, layout=grid(1, 1, 0))
        assert weld_lines.room_for_fillets(fixing) == approx(
            min(40 / 0.5, 70 / cos(radians(30))) - 4
        )
