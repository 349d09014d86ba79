"""The expressions of EN 1990, 6.4 and 6.5, as patterns."""

from collections.abc import Callable, Iterator, Sequence

from anchorcalc import Key, Message
from anchorcalc_plugins.codes.actions.model import Action
from anchorcalc_plugins.codes.actions.patterns import Pattern, Slot, Term

from .factors import Factors

_FUNDAMENTAL = {"6.10": ["6.10"], "6.10ab": ["6.10a", "6.10b"]}
#: The expression of each combination, with the ψ of its leading action and of the others.
_IN_SERVICE = {
    "characteristic": ("6.14b", "", "psi_0"),
    "frequent": ("6.15b", "psi_1", "psi_2"),
    "quasi-permanent": ("6.16b", "psi_2", "psi_2"),
}


def patterns(actions: Sequence[Action], factors: Factors) -> Iterator[Pattern]:
    permanent = [action for action in actions if action.kind == "permanent"]
    variable = [action for action in actions if action.is_variable]
    if permanent or variable:
        for formula in _FUNDAMENTAL[factors.expression()]:
            yield from _fundamental(formula, permanent, variable, factors)

    def unfactored(
        situation: str, formula: str, cause: Action | None, psi_leading: str, psi: str = "psi_2"
    ) -> Iterator[Pattern]:
        """Every partial factor is 1. Without a `psi_leading`, the leading action is whole."""
        fixed: list[Slot] = [[Term(G, 1.0, 1.0)] for G in permanent]
        fixed += [[Term(cause, 1.0, 0.0)]] if cause else []
        others = [Q for Q in variable if not cause or Q.group != cause.group]

        def term(Q: Action, leading: Action | None) -> Term:
            name = psi_leading if Q is leading else psi
            return _variable(Q, 1, factors.psi(name, Q, leading) if name else 1, factors)

        for slots in _arrangements(others, term, has_leading=psi_leading != "psi_2"):
            yield Pattern(situation, formula, [*fixed, *slots])

    options = factors.options
    for A in actions:
        if A.kind == "accidental":
            psi = factors.national("combination.accidental_leading")
            yield from unfactored("accidental", "6.11b", A, psi)
        elif A.kind == "seismic":
            yield from unfactored(factors.seismic_situation(), "6.12b", A, "psi_2")
    if (combination := factors.service_combination()) and (permanent or variable):
        formula, *psis = _IN_SERVICE[combination]
        yield from unfactored("service", formula, None, *psis)
    if options.fire:
        psi = factors.national("combination.fire_leading")
        yield from unfactored(f"fire-{options.fire}", f"6.11b, {options.fire}", None, psi)
    else:
        factors.assumptions[
            Message(
                "{fire} is not given: no fire combinations are made", fire=Key("combinations.fire")
            )
        ] = None


def equilibrium(actions: Sequence[Action], factors: Factors) -> Iterator[Pattern]:
    """Table A1.2(A), in which a weight that holds the fixing down counts for less."""
    permanent = [action for action in actions if action.kind == "permanent"]
    return _fundamental("EQU", permanent, [a for a in actions if a.is_variable], factors)


def least_factor(actions: Sequence[Action], factors: Factors) -> float | None:
    """The lowest on an action that is unfavourable and, if it is variable, leads."""
    lasting = [action for action in actions if action.kind == "permanent" or action.is_variable]
    found = (_unfavourable(_FUNDAMENTAL[factors.expression()][-1], a, factors) for a in lasting)
    return min(found, default=None)


def _fundamental(
    formula: str, permanent: Sequence[Action], variable: Sequence[Action], factors: Factors
) -> Iterator[Pattern]:
    weights: list[Slot] = []
    for G in permanent:
        sup, inf = _unfavourable(formula, G, factors), factors.gamma_G(_table(formula), "inf", G)
        weights.append([Term(G, gamma, gamma) for gamma in dict.fromkeys([sup, inf])])

    def term(Q: Action, leading: Action | None) -> Term:
        psi = 1 if Q is leading else factors.psi("psi_0", Q, leading)
        return _variable(Q, _unfavourable(formula, Q, factors), psi, factors)

    for slots in _arrangements(variable, term, has_leading=formula != "6.10a"):
        yield Pattern("static", formula, [*weights, *slots])


def _unfavourable(formula: str, action: Action, factors: Factors) -> float:
    table, K_FI = _table(formula), factors.K_FI()
    if action.is_variable:
        return K_FI * float(factors.national(f"{table}.gamma_Q"))
    xi = float(factors.national(f"{table}.xi")) if formula == "6.10b" else 1
    return K_FI * xi * factors.gamma_G(table, "sup", action)


def _table(formula: str) -> str:
    return f"eq_{formula.replace('.', '_')}"


def _variable(Q: Action, gamma: float, psi: float, factors: Factors) -> Term:
    lasting = factors.psi("psi_2", Q) if Q.sustained is None else Q.sustained
    return Term(Q, gamma * psi, gamma * min(psi, lasting))


def _arrangements(
    variable: Sequence[Action], term: Callable[[Action, Action | None], Term], *, has_leading: bool
) -> Iterator[list[Slot]]:
    """Each action leading in turn, with each of the others accompanying it or absent."""

    def accompanying(leading: Action | None) -> list[Slot]:
        groups: dict[object, list[Term | None]] = {}
        for Q in variable:
            if not (leading and Q.group == leading.group) and (found := term(Q, leading)).factor:
                groups.setdefault(Q.group, [None]).append(found)
        return list(groups.values())

    yield [] if has_leading else accompanying(None)
    for Q in variable if has_leading else ():
        yield [[term(Q, Q)], *accompanying(Q)]
