"""A run over many design files: which they are, and what became of each."""

import glob
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from attrs import Factory, evolve, frozen

from anchorcalc import EXIT_STATUS, Document, Fault, InputError, Registry, Result, cylinder_strength
from anchorcalc_plugins.paper.models import models_of
from anchorcalc_plugins.paper.verdicts import verdict_of
from anchorcalc_plugins.paper.words import caveat_of, reason_of

#: EN 1992-1-1:2004, Table 3.1: each cylinder strength with its cube strength.
_CLASSES = {12: 15, 16: 20, 20: 25, 25: 30, 30: 37, 35: 45, 40: 50, 45: 55, 50: 60, 55: 67}
_CLASSES |= {60: 75, 70: 85, 80: 95, 90: 105}
#: In psi, between the strengths that are usually specified.
_US_STEP = 500


@frozen(eq=False, repr=False)
class Entry:
    """One file's result, or the error that it gave."""

    file: str
    outcome: Result | Exception

    @property
    def result(self) -> Result | None:
        return self.outcome if isinstance(self.outcome, Result) else None

    @property
    def verdict(self) -> str:
        """A key of `EXIT_STATUS`."""
        if isinstance(self.outcome, Result):
            return self.outcome.verdict
        return "refused" if isinstance(self.outcome, InputError) else "error"


@frozen(eq=False, repr=False)
class Row:
    """What the table shows of a file: little, so that the results need not all be kept."""

    file: str
    name: str
    verdict: str
    utilisation: float | None
    #: The governing check, or the error.
    reason: str
    #: The same without the changes of this run.
    before: "Row | None" = None
    #: What must be read with the verdict.
    caveat: str = ""
    #: What is doubtful about its loads.
    warnings: tuple[str, ...] = ()
    #: What the verdict presumes, and the utilisation under each force model.
    models: str = ""
    #: Whether the changes of this run made it better than its file says.
    is_strengthened: bool = False
    #: The verdict as people read it.
    shown_verdict: str = Factory(lambda row: row.verdict, takes_self=True)

    @property
    def newly_fails(self) -> bool:
        return self.verdict == "fail" and self.before is not None and self.before.verdict != "fail"

    @property
    def rank(self) -> tuple[int, float]:
        """Sorts the worst first."""
        return list(EXIT_STATUS).index(self.verdict), -(self.utilisation or 0.0)


def row_of(entry: Entry, before: Entry | None = None) -> Row:
    if result := entry.result:
        row = Row(
            entry.file,
            result.job.design.name,
            entry.verdict,
            result.utilisation,
            reason_of(result),
            caveat=caveat_of(result),
            warnings=result.job.loads.warnings if result.job.loads else (),
            models=models_of(result),
            shown_verdict=verdict_of(result),
        )
    else:
        row = Row(entry.file, "", entry.verdict, None, _in_brief(entry.outcome, entry.file))
    if before and before.result and entry.result:
        from anchorcalc_plugins.reports.content.changes import is_strengthened

        row = evolve(row, is_strengthened=is_strengthened(before.result, entry.result))
    return evolve(row, before=row_of(before) if before else None)


def _in_brief(error: object, file: str) -> str:
    """The first fault without its mend, and without the file that the row names."""
    if not (isinstance(error, InputError) and error.faults):
        return str(error).partition("\n")[0]
    fault = error.faults[0]
    return str(evolve(fault, mend="", file="" if fault.file == file else fault.file)).rstrip(". ")


def one_class_weaker(document: Document) -> dict[str, Any]:
    """The change to the class below the one that its concrete reaches; none without concrete."""
    concrete = document.data.get("concrete")
    given = concrete if isinstance(concrete, Mapping) else {}
    name = next((key for key in ("class", "f_ck", "f_c") if key in given), None)
    if name is None:
        return {}
    key, value = f"concrete.{name}", given[name]
    try:
        strength = cylinder_strength(value) if name == "class" else float(value)
    except (InputError, TypeError, ValueError):
        fault = Fault(key, "is no strength to weaken", "Mend it, or leave out --weaker.", value)
        raise document.refusal([fault]) from None
    if name != "class" and document.units_of(key) != document.units_of():
        fault = Fault(key, "is in other units than the design", "Use --set instead.", value)
        raise document.refusal([fault])
    if name != "class" and document.units_of() == "US":
        return {key: strength - _US_STEP}
    reached = [f_ck for f_ck in _CLASSES if f_ck <= strength]
    if len(reached) < 2:
        raise document.refusal([Fault(key, "has no weaker class", "Leave out --weaker.", value)])
    f_ck = reached[-2]
    return {key: f"C{f_ck}/{_CLASSES[f_ck]}" if name == "class" else f_ck}


def design_files(arguments: Iterable[str], registry: Registry) -> tuple[list[str], list[str]]:
    """The designs to check, each once, and the files that only hold what those share."""
    files = list({os.path.realpath(f): f for a in arguments for f in _expand(a)}.values())
    if len(files) == 1:
        return files, []
    shared = only_extended(files, registry)
    return [file for file in files if file not in shared], shared


def only_extended(
    files: Iterable[str], registry: Registry, read: Callable[[str], Document] = Document.of
) -> list[str]:
    """The files that have no loads, and that others among them extend."""
    sources = {key for kind in registry.kinds.values() for key in kind.loaded_by}
    sources |= {key for key, section in registry.sections.items() if section.loads}
    extended: set[str] = set()
    data: dict[str, Any] = {}
    for file in files:
        with suppress(InputError):  # the run will report it
            document = read(file)
            extended.update(map(os.path.realpath, document.named_files))
            data[file] = document.data
    return [
        file
        for file, keys in data.items()
        if os.path.realpath(file) in extended and sources.isdisjoint(keys)
    ]


def _expand(argument: str) -> Iterator[str]:
    """Windows' shells hand over `*.toml` as it is typed."""
    found = []
    if os.path.isdir(argument):  # noqa: PTH112 (Path.is_dir raises on a bad name)
        found = [str(f) for f in Path(argument).iterdir() if f.suffix.lower() == ".toml"]
    elif "*" in argument or "?" in argument:
        found = glob.glob(argument.replace("[", "[[]"), recursive=True)  # noqa: PTH207
    yield from sorted(found) or [argument]
