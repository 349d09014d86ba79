"""What stands beside the verdict: the outcome of each special situation."""

from collections.abc import Iterator

from anchorcalc import CheckResult, Result
from anchorcalc_plugins.paper.findings import gravity
from anchorcalc_plugins.paper.language import in_terms


def situations_of(result: Result) -> Iterator[tuple[str, str, float | None]]:
    """The title, status and utilisation of each, unless all loads are of the ordinary one."""
    known = result.job.registry.situations
    checks: dict[str, list[CheckResult]] = {}
    for load, check in result.envelope:
        checks.setdefault(load.situation, []).append(check)
    if all(known[id_].basic for id_ in checks):
        return
    # A situation is no better than the checks of the design itself.
    common = [check for check in result.checks if check.status != "not-required"]
    for id_, own in checks.items():
        rated = [check.utilisation for check in own if check.utilisation is not None]
        title = in_terms(known[id_].title, result.job.method.terms)
        yield title, max([*own, *common], key=gravity).status, max(rated, default=None)
