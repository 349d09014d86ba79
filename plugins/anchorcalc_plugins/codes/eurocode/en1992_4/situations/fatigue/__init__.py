"""Fatigue (EN 1992-4, 8): ranges between an upper and a lower state."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from anchorcalc import Check, Hint, Message, Rule, Section, Situation, Summary, hookimpl
from anchorcalc_plugins.fastenings.anchors.rows import each_edge

from ...checks.shear_edge import edge
from ...checks.shear_pryout import pryout
from ...checks.tension_blowout import blowout
from ...checks.tension_bond import bond
from ...checks.tension_cone import cone
from ...checks.tension_splitting import splitting
from ...formulas.reinforcement import LEGS
from ...formulas.steel import Action
from ..common import METHOD
from . import conditions, modes
from .ranges import Cycle
from .section import FATIGUE, Fatigue, LoadKeys, review

#: The modes that are verified as for static loads: their titles, checks and directions.
_AS_STATIC: dict[str, tuple[str, modes.StaticCheck, Action]] = {
    "tension.bond": ("Combined pull-out and concrete failure", bond, "N"),
    "tension.cone": ("Concrete cone failure", cone, "N"),
    "tension.splitting": ("Splitting", splitting, "N"),
    "tension.blowout": ("Blow-out", blowout, "N"),
    "shear.pryout": ("Concrete pry-out", pryout, "V"),
    "shear.edge": ("Concrete edge failure", edge, "V"),
}
#: The design resistances of which fatigue leaves a share.
_REDUCED = {
    "tension.cone": "N_Rd_c",
    "tension.splitting": "N_Rd_sp",
    "tension.blowout": "N_Rd_cb",
    "shear.pryout": "V_Rd_cp",
    "shear.edge": "V_Rd_c",
}
_SYMBOLS = (*_REDUCED.values(), "gamma_Mc", "tau_Rk", "psi_g_Np", "psi_M_N", LEGS)


def _check(id: str, title: str, run: Any, clause: str = "8.3", **more: Any) -> Check:
    return Check(
        id=id,
        method=METHOD,
        situations=FATIGUE,
        title=Message("{title}, fatigue", title=title),
        clause=f"EN 1992-4, {clause}",
        run=run,
        **more,
    )


def _modes(way: str, action: Action) -> Iterator[Check]:
    steel, tags = partial(modes.steel, action=action), (way, "concrete")
    yield _check(
        f"{way}.steel", Message("Steel failure in {way}", way=way), steel, tags=(way, "steel")
    )
    if action == "N":
        yield _check("tension.pullout", "Pull-out", modes.pullout, tags=tags, symbols="gamma_Mc")
    for id, (title, static, direction) in _AS_STATIC.items():
        if direction == action:
            run = partial(modes.as_static, check=static, action=action)
            repeat = each_edge if static is edge else None
            yield _check(id, title, run, tags=tags, repeat=repeat, symbols=_SYMBOLS)


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield from _modes("tension", "N")
    yield from _modes("shear", "V")
    for material in "steel", "concrete":
        title = Message("Tension with shear, {material}", material=material)
        run = partial(modes.interaction, material=material)
        yield _check(f"interaction.{material}", title, run, "8.3.3", combines=True)
    yield _check("approval", "Conditions of the assessment", conditions.approval, "8.1")
    yield _check("scope", "Scope of the standard", conditions.scope, "8.1")
    yield _check("fatigue.static", "Static loads cover both states", conditions.static_cover, "8.1")


@hookimpl
def anchorcalc_situations() -> Iterator[Situation]:
    yield Situation(
        id=FATIGUE,
        title="Fatigue",
        factors="persistent",
        exclusive=True,
        requires={METHOD: tuple(check.id for check in anchorcalc_checks())},
        effects=Cycle.solved,
    )


@hookimpl
def anchorcalc_rules() -> Iterator[Rule]:
    rule = partial(Rule, method=METHOD, situation=FATIGUE, clause="8.3")
    yield rule(check=("tension.pullout", *_AS_STATIC), adjust={"gamma_Mc": modes.concrete_factor})
    for id, symbol in _REDUCED.items():
        yield rule(check=id, adjust={symbol: partial(modes.reduced, action=_AS_STATIC[id][2])})
    # The group factor rises as the bond gets weaker, so fatigue would earn it.
    yield rule(
        check="tension.bond", replace={"tau_Rk": modes.bond_strength, "psi_g_Np": lambda c: 1.0}
    )
    yield rule(check="tension.cone", replace={"psi_M_N": lambda c: 1.0})
    yield rule(check=("tension.cone", "shear.edge", "shear.pryout"), replace={LEGS: lambda c: 0.0})


@hookimpl
def anchorcalc_sections() -> Iterator[Section]:
    yield Section(
        id="fatigue",
        model=Fatigue,
        kinds="anchors",
        methods=METHOD,
        load_keys=LoadKeys,
        review=review,
        hint=Hint(order=105),
    )


@hookimpl
def anchorcalc_summaries() -> Iterator[Summary]:
    yield Summary(id="fatigue", kinds="anchors", compute=conditions.warn_if_unloaded)
