"""The anchors' forces under whole combinations, beside those under a part of each."""

from typing import Any, NamedTuple

import numpy as np

from anchorcalc import ForceModel, Forces, InputError, Loads, Reading

#: In degrees: the turns that are tried of a combination in any direction.
_TURNS = range(0, 360, 5)

#: Beyond this many cases, a force model may estimate the forces.
_MOST_SOLVED = 4000


class Solved(NamedTuple):
    """The cases run through the turns of the first combination, then those of the next."""

    whole: Forces
    part: Forces


def under_each_model(reading: Reading[Any], whole: Loads, part: Loads) -> list[Solved]:
    """None at all, if the forces cannot be found."""
    subject, models = reading.kind.prepare(reading), reading.registry.force_models
    names = reading.kind.models(subject) if subject and reading.kind.models else ()
    if not set(names) <= set(models):
        return []
    turns = np.array(_TURNS if whole.turning else [0])
    source, by = np.repeat(np.arange(len(whole)), len(turns)), np.tile(turns, len(whole))

    def forces(model: ForceModel, loads: Loads) -> Any:
        loads = loads.take(source).turned(by)
        if reading.kind.carried:
            loads = reading.kind.carried(subject, loads)
        if model.estimate and len(loads) > _MOST_SOLVED:
            return model.estimate(subject, loads, np.zeros(len(loads), bool))[0]
        return model.solve(subject, loads)

    try:
        found = [Solved(forces(models[name], whole), forces(models[name], part)) for name in names]
    except InputError:  # a load that the design cannot take is refused when it is checked
        return []
    return found if all(isinstance(one.whole, Forces) for one in found) else []
