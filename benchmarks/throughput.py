"""A million load cases. The peer is optional: `pip install --no-deps civilpy==0.6.1`."""

import tracemalloc

import numpy as np

import anchorcalc
from _measure import EXAMPLES, in_turns, random_loads, seconds, show

MILLION = 1_000_000
design = anchorcalc.Document.of(EXAMPLES / "bonded.toml")


def per_case(count, changes=None):
    loads = random_loads(count)
    return seconds(lambda: anchorcalc.check(design, loads=loads, changes=changes), 3) / count


def over_peer():
    """The same group to ACI 318, in inches and pounds. It has no plate, so it takes no moments."""
    from civilpy.structural.concrete import AnchorBolts

    group = {"n_x": 2, "n_y": 2, "s_x": 5.9, "s_y": 5.9, "c_a1": 3.9, "c_a2": 9.8}
    rod = {"d_a": 0.5, "h_ef": 4.3, "f_ya": 58_000, "f_uta": 72_500, "anchor_type": "adhesive"}
    concrete = {"f_c": 2900, "h_a": 9.8, "is_cracked": False, "tau_uncr": 2320, "tau_cr": 1160}
    loads = (225 * abs(column) for column in random_loads(5000).values())
    cases = list(zip(next(loads).tolist(), next(loads).tolist(), strict=True))

    def run():
        for N, V in cases:
            AnchorBolts(**group, **rod, **concrete, N_ua=N, V_ua=V).check_all()

    million = random_loads(MILLION)
    theirs, own = in_turns(run, lambda: anchorcalc.check(design, loads=million), repeats=5)
    return theirs / len(cases) / (own / MILLION)


ours = per_case(MILLION)
show("Speed to EN 1992-4", round(1 / ours, -3), "cases a second")
try:
    show("The same, over civilpy's `AnchorBolts.check_all`", over_peer(), at_least=30)
except ImportError:
    print("civilpy is not installed, so that comparison is left out")

matrices = np.random.default_rng(0).normal(size=(MILLION, 3, 3))
solve = seconds(lambda: np.linalg.solve(matrices, np.ones((MILLION, 3, 1))), 3) / MILLION
show("Time, over `numpy.linalg.solve` on a million 3 × 3 systems", ours / solve)
show("Time, over that for 100,000 cases", 10 * ours / per_case(MILLION // 10), at_most=11)

wide = {"layout.grid": [8, 8], "plate.size": [1150, 1150]}
ratio = per_case(MILLION // 5, wide) / ours
show("Time for a case with 64 anchors, over one with 4", ratio, at_most=5)

loads = random_loads(MILLION)
tracemalloc.start()
anchorcalc.check(design, loads=loads)
show("Memory beyond the input", tracemalloc.get_traced_memory()[1] / 1e6, "MB", at_most=300)
