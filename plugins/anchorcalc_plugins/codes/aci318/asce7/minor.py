"""Refuses the option `minor` of 17.10 where the actions show the earthquake's share to be more."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from anchorcalc import Fault, Floats, Forces, InputError, Key, Message, Reading
from anchorcalc_plugins.codes.actions.cases import Sense, as_loads, filled_in
from anchorcalc_plugins.codes.actions.model import Action
from anchorcalc_plugins.codes.actions.parts import under_each_model
from anchorcalc_plugins.codes.actions.patterns import Pattern, Term

from .. import SEISMIC
from ..formulas.lug import twisting_force
from ..section import Aci

_MINOR = 0.2


def refuse_false_minor(
    reading: Reading[Any], aci: Aci, found: Sequence[Pattern], senses: dict[Action, list[Sense]]
) -> None:
    claimed = [one for one in ("tension", "shear") if getattr(aci, f"seismic_{one}") == "minor"]
    shaken = [_with_calm_part(pattern) for pattern in found if pattern.situation == SEISMIC]
    if not (claimed and shaken) or aci.seismic_category in ("A", "B"):
        return
    situations, names, *parts = zip(*dict(filled_in(shaken, senses)).values(), strict=True)
    both = [as_loads(reading.kind.load_model, names, situations, rows) for rows in parts]
    solved = under_each_model(reading, *both)
    for action in claimed if solved else ():
        each = [_shares(action, *one).reshape(len(names), -1) for one in solved]
        shares = np.hstack(each).max(axis=1)
        if shares[worst := int(shares.argmax())] > _MINOR + 1e-9:
            problem = Message(
                'the earthquake gives {share:.0f} % of the {action} in "{name}", so {key} '
                'cannot be "minor"',
                share=100 * shares[worst],
                action=action,
                name=names[worst],
                key=Key(f"aci.seismic_{action}"),
            )
            raise InputError(Fault("", problem, 'Choose another option, such as "overstrength".'))


def _with_calm_part(pattern: Pattern) -> Pattern:
    """In place of what lasts, each term has what acts without the earthquake."""

    def calm(term: Term) -> Term:
        of_dead_load = 1.2 if term.factor >= 1.2 else 0.9
        factors = {"seismic": 0.0, "permanent": of_dead_load}
        return term._replace(lasting=factors.get(term.action.kind, term.factor))

    return pattern._replace(slots=[[t and calm(t) for t in slot] for slot in pattern.slots])


def _shares(action: str, whole: Forces, calm: Forces) -> Floats:
    if action == "tension":
        # A moment moves tension from one anchor to another, which the group's sum does not show.
        total = np.array([whole.tension.sum(axis=0), whole.tension.max(axis=0)])
        added = total - [calm.tension.sum(axis=0), calm.tension.max(axis=0)]
        return np.asarray(_ratio(added, total).max(axis=0))
    total, without = _shears(whole), _shears(calm)
    return _ratio(np.hypot(*(total - without)).sum(axis=0), np.hypot(*total).sum(axis=0))


def _shears(forces: Forces) -> Floats:
    """Along x and y, on each anchor, or on each half of a lug, which torsion presses apart."""
    if forces.on_key is None:
        return forces.shears
    halves = np.stack([forces.on_key[:2] / 2] * 2, axis=1)
    if lug := forces.fastening.key:
        halves[lug.twist_axis] += np.outer([1, -1], twisting_force(lug, forces.on_key))
    return halves


def _ratio(added: Floats, total: Floats) -> Floats:
    return np.asarray(np.minimum(added / np.where(total > 0, total, np.inf), 1))
