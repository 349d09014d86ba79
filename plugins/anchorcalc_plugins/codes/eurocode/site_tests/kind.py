"""A series of site tests, and the method that evaluates it."""

from collections.abc import Iterator
from pathlib import Path

from anchorcalc import Fault, Kind, Message, Method, Reading, hookimpl

from .model import METHOD, SOURCE, Series, SiteTest

_FEWEST_TESTS = 5
#: No anchor has less. An assessment's γ_inst often has, and is easily typed in its place.
_LEAST_GAMMA_M = 1.4
#: The keys that only one purpose or one base has.
_ONLY_FOR = {
    ("purpose", "pull-out"): ("failure_loads",),
    ("purpose", "proof"): ("installed", "tested", "failed", "applied_load"),
    ("base", "concrete"): ("f_ck",),
    ("base", "masonry"): ("beta",),
}


def prepare_series(reading: Reading[SiteTest]) -> Series | None:
    test, faults = reading.design, reading.faults
    if not faults.sound("purpose", "base"):
        return None
    between_keys = [*_misplaced(test), *(_proof if test.purpose == "proof" else _pull_out)(test)]
    if test.gamma_M and test.gamma_M < _LEAST_GAMMA_M:
        mend = "If this is γ_inst, multiply it by γ_c, which is 1.5 in most countries."
        between_keys.append(Fault("gamma_M", "is too low for a partial factor", mend, test.gamma_M))
    # A key with a fault of its own reads as absent, and needs no second message.
    faults.found += [fault for fault in between_keys if faults.sound(fault.key)]
    return None if faults.found else Series(test)


def _misplaced(test: SiteTest) -> Iterator[Fault]:
    for (choice, option), keys in _ONLY_FOR.items():
        for key in keys:
            if getattr(test, choice) != option and getattr(test, key) not in (None, ()):
                yield Fault(
                    key,
                    Message('is for {choice} = "{option}"', choice=choice, option=option),
                    Message("Remove it, or mend {choice}.", choice=choice),
                )


def _pull_out(test: SiteTest) -> Iterator[Fault]:
    loads = test.failure_loads or ()
    if len(loads) < _FEWEST_TESTS:
        mend: str = Message(
            "Give the ultimate loads of at least {fewest_tests} tests {in kN}: test more anchors.",
            fewest_tests=_FEWEST_TESTS,
        )
        yield Fault("failure_loads", Message("has {count} results", count=len(loads)), mend)
    for i, load in enumerate(loads, 1):
        if load is not None and load <= 0:
            mend = Message(
                "Give the ultimate tension {in kN}. If the anchor held nothing, do not drop it: "
                "find the cause, and test a new series."
            )
            yield Fault(f"failure_loads[{i}]", "is not positive", mend, load)


def _proof(test: SiteTest) -> Iterator[Fault]:
    if test.N_Ed is None:
        yield Fault("N_Ed", "is missing", Message("Add the design tension on one anchor {in kN}."))
    counts = {"installed": test.installed, "tested": test.tested, "failed": test.failed}
    if test.tested or test.failed is not None or test.applied_load:
        for key in (key for key, count in counts.items() if count is None):
            yield Fault(key, "is missing", "Results need installed, tested and failed.")
    for part, whole in ("tested", "installed"), ("failed", "tested"):
        if counts[whole] and (counts[part] or 0) > (counts[whole] or 0):
            yield Fault(
                part, Message("is more than {whole}", whole=whole), "Count again.", counts[part]
            )


@hookimpl
def anchorcalc_kinds() -> Iterator[Kind]:
    yield Kind(
        id="site-test",
        title="Site tests",
        model=SiteTest,
        load_model=None,
        loaded_by=("N_Ed",),
        method=METHOD,
        prepare=prepare_series,
        template=Path(__file__).with_name("template.toml"),
    )


@hookimpl
def anchorcalc_methods() -> Iterator[Method]:
    yield Method(
        id=METHOD,
        kind="site-test",
        title=Message("Site tests to the {source}, chapter 3", source=SOURCE),
        requires_once=("site.pullout", "site.proof"),
        defaults={"annex": (None, "")},
        not_checked=(
            "How the tests were made, and whether they stand for the whole area.",
            "Shear, and edges, spacing and cracks other than those of the anchors tested.",
            "The design of the fastening, which site tests do not replace.",
        ),
    )
