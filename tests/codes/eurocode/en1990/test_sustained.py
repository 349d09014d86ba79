"""The share of a combination that lasts."""

from types import SimpleNamespace

import numpy as np
import pytest
from attrs import evolve
from pytest import approx

from anchorcalc_plugins.codes.actions import sustained
from codes.eurocode.en1990.actions import DEAD, WIND, job


class TestSustained:
    def test_a_case_with_no_tension_has_no_share_and_unknown_forces_have_1(self):
        found = job(DEAD)
        total = found.subject.solve(found.loads.with_columns(N=np.array([-1.0, 4.0])))
        part = found.subject.solve(found.loads.with_columns(N=np.array([-1.0, 1.0])))
        assert sustained._share(total, part, 2) == approx([np.nan, 0.25], nan_ok=True)
        assert sustained._share(total, None, 2).tolist() == [1, 1]
        lost = evolve(total, unsolved=np.ones(2, bool))
        assert sustained._share(lost, part, 2).tolist() == [1, 1]

    def test_every_5_degrees_is_tried(self, monkeypatch):
        def share(reading, whole, lasting):
            return 1 - abs(np.angle(whole["Vx"] + 1j * whole["Vy"], deg=True) - 35) / 360

        loads = job(WIND | {"Vx": 1, "any_direction": True}).loads
        monkeypatch.setattr(sustained, "_sustained_share", share)
        assert sustained.highest_share(None, loads, loads) == approx(1)

    @pytest.mark.parametrize(("subject", "names"), [(None, ["a"]), ("x", []), ("x", ["a", "b"])])
    def test_with_no_model_to_ask_all_of_it_lasts(self, subject, names):
        kind = SimpleNamespace(prepare=lambda _: subject, models=lambda s: s.upper() and names)
        reading = SimpleNamespace(kind=kind, registry=SimpleNamespace(force_models={"a": None}))
        assert sustained._sustained_share(reading, [0, 0], [0, 0]).tolist() == [1, 1]

    @pytest.mark.parametrize(("count", "share"), [(4000, 0.5), (4001, 0.25)])
    def test_many_cases_are_estimated(self, count, share):
        found = job(DEAD)
        forces = {
            N: found.subject.solve(
                found.loads.take(np.zeros(count, int)).with_columns(N=np.full(count, N))
            )
            for N in (1.0, 2.0, 4.0)
        }
        model = SimpleNamespace(
            solve=lambda _, loads: forces[min(loads[0], 2)],
            estimate=lambda _, loads, exact: (forces[loads[0]], None),
        )
        kind = SimpleNamespace(prepare=lambda _: "x", models=lambda _: ["a"])
        kind.carried = lambda _, loads: loads
        reading = SimpleNamespace(kind=kind, registry=SimpleNamespace(force_models={"a": model}))
        assert sustained._sustained_share(reading, [4] * count, [1] * count) == approx(share)
