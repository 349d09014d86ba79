"""The share of a combination that lasts."""

from types import SimpleNamespace

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

from anchorcalc_plugins.codes.actions import sustained
from anchorcalc_plugins.codes.actions.parts import under_each_model
from codes.eurocode.en1990.actions import DEAD, WIND, job


def reading(subject, model, names=("a",)):
    kind = SimpleNamespace(prepare=lambda _: subject, models=lambda _: names, carried=None)
    return SimpleNamespace(kind=kind, registry=SimpleNamespace(force_models={"a": model}))


class TestSustained:
    def test_a_case_with_no_tension_has_no_share_and_unknown_forces_have_1(self):
        found = job(DEAD)
        total = found.subject.solve(found.loads.with_columns(N=np.array([-1.0, 4.0])))
        part = found.subject.solve(found.loads.with_columns(N=np.array([-1.0, 1.0])))
        assert sustained._share(total, part) == approx([np.nan, 0.25], nan_ok=True)
        lost = evolve(total, unsolved=np.ones(2, bool))
        assert sustained._share(lost, part).tolist() == [1, 1]

    def test_every_5_degrees_is_tried(self):
        found = job(WIND | {"Vx": 1, "any_direction": True})
        model = SimpleNamespace(solve=lambda subject, loads: subject.solve(loads), estimate=None)
        ((whole, _),) = under_each_model(reading(found.subject, model), found.loads, found.loads)
        angles = np.angle(whole.shear[0] + 1j * whole.shear[1], deg=True) % 360
        assert angles == approx(range(0, 360, 5), abs=1e-6)

    @pytest.mark.parametrize(
        ("subject", "names"), [(None, ["a"]), ("x", []), ("x", ["a", "b"]), ("x", ["a"])]
    )
    def test_with_no_anchor_forces_to_ask_for_all_of_it_lasts(self, subject, names):
        loads, model = job(DEAD).loads, SimpleNamespace(solve=lambda *_: "others", estimate=None)
        found = sustained.highest_share(reading(subject, model, names), loads, loads)
        assert found.tolist() == [1, 1]

    @pytest.mark.parametrize(("count", "share"), [(4000, 0.25), (4001, 0.5)])
    def test_many_cases_are_estimated(self, count, share):
        """This estimate is 2 kN too high: 3 of 6, in place of 1 of 4."""
        found = job(DEAD)
        many = found.loads.take(np.zeros(count, int))
        whole, part = (many.with_columns(N=np.full(count, N)) for N in (4.0, 1.0))
        model = SimpleNamespace(
            solve=lambda subject, loads: subject.solve(loads),
            estimate=lambda s, loads, _: (s.solve(loads.with_columns(N=loads["N"] + 2)), None),
        )
        assert sustained.highest_share(reading(found.subject, model), whole, part) == approx(share)
