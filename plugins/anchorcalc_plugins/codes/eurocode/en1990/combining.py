"""Combines actions to EN 1990, with the choices of `[combinations]`."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any

from anchorcalc import Fault, Hint, InputError, Key, Loads, Message, Reading, Section, hookimpl
from anchorcalc_plugins.codes.actions.cases import as_cases, filled_in, senses_of, within_limit
from anchorcalc_plugins.codes.actions.model import Action

from ..en1992_4.situations.seismic.section import Seismic
from .equilibrium import for_equilibrium
from .expressions import least_factor, patterns
from .factors import Factors
from .options import Options


def combine(reading: Reading[Any], actions: Sequence[Action]) -> Loads | None:
    if reading.annex is None:
        return None
    for i, action in enumerate(actions, 1):
        if action.kind == "rain":
            mend = "Give it as imposed, with its category."
            raise InputError(Fault(f"[{i}].kind", "has no factors in EN 1990", mend, action.kind))
    table = reading.sections.get
    options, seismic = table("combinations") or Options(), table("seismic") or Seismic()
    factors = Factors(reading.annex, options, seismic, table("service"))
    senses = senses_of(actions, factors)
    factors.warnings += _doubts(actions)
    found = dict(filled_in(within_limit(patterns(actions, factors), senses), senses))
    plate = getattr(reading.design, "plate", None)
    against_shear = getattr(plate, "shear_transfer", None) in ("friction", "key")
    for key, combination in for_equilibrium(actions, factors, senses, against_shear):
        found.setdefault(key, combination)
    if member := table("member"):
        _admit_load_factor(reading, member.load_factor, least_factor(actions, factors))
    return as_cases(reading, found, factors)


def _admit_load_factor(reading: Reading[Any], given: float, least: float | None) -> None:
    """Too high a factor would understate the characteristic tension in the member's check."""
    if least and given > (most := round(least, 6)):
        problem = "is above the least factor that the combinations put on an action"
        mend = Message("Give at most {most:g}.", most=most)
        reading.faults.add("member.load_factor", problem, mend, given)


def _doubts(actions: Sequence[Action]) -> Iterator[str]:
    for a, b in combinations(actions, 2):
        if a.is_variable and (a.kind, a.category) == (b.kind, b.category) and a.group != b.group:
            yield Message(
                "The actions of kind {what} are taken as independent, so only one leads "
                "at a time. If they have one cause, add them up as one action.",
                what=" ".join(filter(None, [a.kind, a.category])),
            )


def _admit_options(reading: Reading[Any], options: Options) -> None:
    annex, chosen = reading.annex, options.expression
    allowed = annex.data.get("combination.expression") if annex else None
    if annex and allowed and chosen and allowed.content not in (chosen, "either"):
        problem = Message("is not that of annex {annex}", annex=annex.id)
        mend: str = Message('Write "{expression}".', expression=allowed.content)
        reading.faults.add("combinations.expression", problem, mend, chosen)
    if reading.faults.sound("actions") and not reading.sections.get("actions"):
        mend = Message(
            "Add {actions}, or remove this table: {loads} are never combined.",
            actions=Key("[[actions]]"),
            loads=Key("[[loads]]"),
        )
        reading.faults.add("combinations", "has no actions to combine", mend)


@hookimpl
def anchorcalc_sections() -> Iterator[Section]:
    yield Section(
        id="combinations",
        model=Options,
        admit=_admit_options,
        combines=combine,
        annex="recommended",
        hint=Hint(order=110, offered={"actions": True}),
    )
