"""The project's list of fixings, their verdicts before and after a change, and its report."""

import time
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from attrs import Factory, evolve, frozen

import anchorcalc
from anchorcalc import Document, Fault, InputError, Result, show_error
from anchorcalc_plugins.paper.words import reason_of
from anchorcalc_plugins.reports.content import Wishes
from anchorcalc_plugins.reports.content.common import check_title
from anchorcalc_plugins.reports.writing import render
from anchorcalc_plugins.tools.projects import Entry, Row, one_class_weaker, only_extended, row_of

from ..checking import shown
from ..files import refuse_unknown
from ..lanes import Checkpoint
from .folder import Folder

#: In seconds. The page asks again for the rest, and so shows the list as it grows.
_BATCH = 0.5


def role_of(folder: Folder, name: str) -> str:
    """What cannot be read counts as a design, so that its fault is listed."""
    keys: Mapping[str, Any] = {}
    with suppress(InputError):
        keys = folder.data(name)
    if "documents" in keys and not {"concrete", "loads"} & keys.keys():
        return "catalogs"
    return "annexes" if folder.registry.is_annex(keys) else "designs"


def _toml_files(folder: Folder) -> list[str]:
    return [name for name in folder.names() if name.lower().endswith(".toml")]


@frozen
class Stamps:
    """The page asks for these now and then, and so notices a file that changes on disk."""

    files: tuple[str, ...] = ()
    #: Whether to look for new designs too.
    listing: bool = False

    def answer(self, folder: Folder, checkpoint: Checkpoint) -> dict[str, Any]:
        return {
            "folder": folder.title,
            "stamps": {name: folder.stamp(name) for name in self.files},
            "listed": {name: folder.stamp(name) for name in _toml_files(folder)}
            if self.listing
            else None,
        }


@frozen
class Fixings:
    """The designs to check, the files that only hold what those share, and the data files."""

    def answer(self, folder: Folder, checkpoint: Checkpoint) -> dict[str, list[str]]:
        roles = {name: role_of(folder, name) for name in _toml_files(folder)}
        paths = {str(folder.root / name): name for name in roles if roles[name] == "designs"}
        extended = only_extended(
            paths, folder.registry, lambda path: Document.of(folder.document(paths[path]))
        )
        return {
            "fixings": [name for path, name in paths.items() if path not in extended],
            "shared": [paths[path] for path in extended],
            "data": [name for name in roles if roles[name] != "designs"],
        }


@frozen
class _Supposing:
    #: As `--set` and `--weaker` make them, to every file.
    changes: Mapping[str, Any] = Factory(dict)
    weaker: bool = False

    def _entries(
        self, folder: Folder, name: str, checkpoint: Checkpoint, read: dict[str, str | None]
    ) -> tuple[Entry, Entry | None]:
        """After the changes, and before if there are any. `read` gets the stamp of each file."""

        def entry(changes: Mapping[str, Any], weaker: bool) -> Entry:
            try:
                document = Document.of(folder.noting(read).document(name)).with_changes(changes)
                if weaker:
                    document = document.with_changes(one_class_weaker(document))
                job = anchorcalc.prepare(document, registry=folder.registry)
                return Entry(str(folder.root / name), anchorcalc.run(job, progress=checkpoint))
            except Exception as error:  # one bad file does not stop the rest
                if not isinstance(error, InputError):
                    show_error(error)
                return Entry(str(folder.root / name), error)

        before = entry({}, False) if self.changes or self.weaker else None
        return entry(self.changes, self.weaker), before


@frozen
class Verdicts(_Supposing):
    """Of as many of the files as take a moment."""

    files: tuple[str, ...] = ()

    def answer(self, folder: Folder, checkpoint: Checkpoint) -> dict[str, Any]:
        rows, end = {}, time.monotonic() + _BATCH
        for name in self.files:
            read: dict[str, str | None] = {}
            after, before = self._entries(folder, name, checkpoint, read)
            row, result = row_of(after, before), after.result
            if result:
                row = evolve(row, reason=reason_of(result, check_title))
            rows[name] = _shown(row) | {"read": read}
            if time.monotonic() > end:
                break
        return {"rows": rows}


def _shown(row: Row) -> dict[str, Any]:
    return {
        "name": row.name,
        "verdict": row.shown_verdict,
        "utilisation": shown(row.utilisation),
        "rank": [row.rank[0], max(row.rank[1], -1e9)],
        "reason": row.reason,
        "cautions": [*[f"But {row.caveat}"] * bool(row.caveat), *row.warnings],
        "models": row.models,
        "before": row.before and _shown(row.before),
        "newlyFails": row.newly_fails,
        "isStrengthened": row.is_strengthened,
    }


@frozen
class Bind(_Supposing):
    """The report of all fixings: bound with each one's calculation, or the summary alone."""

    format: str = "pdf"
    bound: bool = True

    def answer(self, folder: Folder, checkpoint: Checkpoint) -> bytes:
        refuse_unknown(self.format, folder.registry)
        results, refused, earlier = [], {}, dict[Result, Result]()
        for name in Fixings().answer(folder, checkpoint)["fixings"]:
            after, before = self._entries(folder, name, checkpoint, {})
            if after.result:
                results.append(after.result)
                earlier |= {after.result: before.result} if before and before.result else {}
            else:
                refused[after.file] = str(after.outcome)
        if not results:
            raise InputError(Fault("", "No fixing has a result", "Mend one first."))
        return render(self.format, results, refused, Wishes(bound=self.bound, before=earlier))
