"""The German national values, and their rule for supplementary bars."""

from collections.abc import Iterator
from pathlib import Path

from anchorcalc import Annex, Rule, hookimpl


@hookimpl
def anchorcalc_annexes() -> Iterator[Annex]:
    yield Annex(id="DE", file=Path(__file__).with_suffix(".toml"), aliases="Germany")


@hookimpl
def anchorcalc_rules() -> Iterator[Rule]:
    yield Rule(
        method="en1992-4",
        check=("reinforcement.tension", "reinforcement.shear", "key.bars"),
        annex="DE",
        clause="DIN EN 1992-1-1/NA, 8.4.4",
        replace={"alpha_2": lambda c: 1},
    )
