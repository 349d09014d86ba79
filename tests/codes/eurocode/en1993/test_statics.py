"""The plate against plain statics, and at its holes."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from codes.eurocode.en1993.plates import plated
from designs import first_load, grid


def test_anchors_beyond_the_flange_tips_share_the_plates_width():
    base = plated([440, 180], 20, grid(2, 2, 360, 100), {"shape": "I", "size": [120, 120]})
    # 37.5 kN × 120 mm over a width of 180: 6 × 25,000 / 20² = 375 N/mm².
    assert first_load(base, N=75).check("plate.bending").utilisation == pytest.approx(375 / 235)


def test_a_corner_is_cut_off_along_its_diagonal():
    base = plated([300, 300], 20, grid(2, 2, 240), {"shape": "tube", "size": [200, 200]})
    arm, width = 120 * math.sqrt(2) - 100, 2 * (150 * math.sqrt(2) - 100)
    least = 6 * 10_000 * arm / width / 20**2 / 235
    assert first_load(base, N=40).check("plate.bending").utilisation >= least * (1 - 1e-9)


@given(
    st.sampled_from(["box", "I", "tube"]),
    st.tuples(st.integers(2, 3), st.just(2)),
    st.tuples(st.integers(60, 200), st.integers(60, 200)),
    st.tuples(st.integers(20, 150), st.integers(20, 150)),
    st.integers(25, 80),
    st.tuples(st.floats(0, 80), st.floats(-8, 8), st.floats(-8, 8)),
)
def test_bending_is_never_below_statics_at_a_face(shape, counts, profile, arms, margin, load):
    profile = [profile[0]] * 2 if shape == "tube" else profile
    outer = [side + 2 * arm for side, arm in zip(profile, arms, strict=True)]
    size = [span + 2 * margin for span in outer]
    layout = grid(*counts, outer[0] / (counts[0] - 1), outer[1])
    base = plated(size, 20, layout, {"shape": shape, "size": list(profile)})
    result = first_load(base, N=load[0] + 1, Mx=load[1], My=load[2])
    for axis, name in enumerate("xy"):
        for sign in 1, -1:
            beyond = [
                (a["N"], sign * a[name] - profile[axis] / 2) for a in result.forces["anchors"]
            ]
            moment = sum(1000 * N * arm for N, arm in beyond if arm > 0)
            statics = 6 * moment / size[1 - axis] / 20**2 / 235
            assert result.check("plate.bending").utilisation >= statics * (1 - 1e-9)
