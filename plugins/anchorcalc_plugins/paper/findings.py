"""The checks of a result, in the orders and groups that the terminal, reports and page share."""

from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

from anchorcalc import CheckResult, LoadResult, Result

#: A check with the load that it was made for, unless it depends on none.
Entry: TypeAlias = tuple[LoadResult | None, CheckResult]

GRAVITY = {"not-required": 0, "pass": 1, "not-verified": 2, "incomplete": 2, "fail": 3}


def entries(result: Result) -> list[Entry]:
    """Each check under the load that governs it, and then those that depend on none."""
    return [*result.envelope, *((None, check) for check in result.checks)]


def all_checks(result: Result) -> list[CheckResult]:
    """Those that depend on no load come first."""
    return [*result.checks, *(check for _, check in result.envelope)]


def gravity(check: CheckResult) -> tuple[int, float]:
    return GRAVITY[check.status], check.utilisation or 0.0


def is_worked(check: CheckResult) -> bool:
    """One that only says what is needed has a working too."""
    return check.status != "not-required" or bool(check.need)


def by_reason(checks: Iterable[CheckResult]) -> dict[str, list[CheckResult]]:
    """Of those that give one, each name once."""
    found: dict[str, dict[str, CheckResult]] = {}
    for check in checks:
        if check.reason:
            found.setdefault(check.reason, {})[check.name] = check
    return {reason: list(named.values()) for reason, named in found.items()}


def leading_load(result: Result) -> LoadResult | None:
    return result.governing[0] if result.governing else next(iter(result.loads[:1]), None)


def worst_nodes(result: Result) -> list[Mapping[str, Any]]:
    """All of them, the worst first."""
    nodes = result.summaries.get("nodes", ())
    return sorted(nodes, key=lambda node: (-GRAVITY[node["verdict"]], -(node["utilisation"] or 0)))
