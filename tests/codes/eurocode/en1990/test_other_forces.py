"""Force models whose answers are not an anchor's forces."""

from types import SimpleNamespace

from anchorcalc_plugins.codes.actions.sustained import highest_share
from codes.eurocode.en1990.actions import DEAD, job


def test_one_of_them_is_enough_for_all_of_the_load_to_last():
    """By the anchors' forces alone, a quarter of it lasts."""
    found = job(DEAD)
    whole, part = found.loads, found.loads.scaled(0.25, ["N"])
    models = {
        "anchors": SimpleNamespace(
            solve=lambda subject, loads: subject.solve(loads), estimate=None
        ),
        "other": SimpleNamespace(solve=lambda *_: "others", estimate=None),
    }

    def share(*names):
        kind = SimpleNamespace(
            prepare=lambda _: found.subject, models=lambda _: names, carried=None
        )
        reading = SimpleNamespace(kind=kind, registry=SimpleNamespace(force_models=models))
        return highest_share(reading, whole, part).tolist()

    assert share("anchors") == [0.25, 0.25]
    assert share("anchors", "other") == [1, 1]
