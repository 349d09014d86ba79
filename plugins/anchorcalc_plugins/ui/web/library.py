"""The office's library, from the page. Only `Keep` writes to it."""

from collections.abc import Mapping
from typing import Any

from attrs import Factory, asdict, frozen

from anchorcalc import InputError, Registry, parse_toml
from anchorcalc_plugins.tools.library.adding import Draft, draft
from anchorcalc_plugins.tools.library.asking import Interview
from anchorcalc_plugins.tools.library.lines import read_lines
from anchorcalc_plugins.tools.library.packing import as_toml, pack, packed
from anchorcalc_plugins.tools.library.review import Review, grouped
from anchorcalc_plugins.tools.library.template import template

from .designs import PageDesign, prepare
from .files import Open
from .lanes import Checkpoint


def state_of(registry: Registry) -> dict[str, Any]:
    """The page asks for this now and then, and so learns of a colleague's change."""
    library, faults = registry.library, list(registry.library.warnings)
    for id in filter(library.files, library.ids()):
        try:
            registry.catalog(id)
        except InputError as error:
            faults.append(f"{id} is left out: {error.faults[0]}")
    try:
        folder = str(library.folder or "none in this run")
    except InputError:  # it is among the warnings
        folder = "unknown"
    files = [[file.name, file.fingerprint[:16]] for file in library.files()]
    return {"folder": folder, "files": files, "faults": faults}


@frozen
class Try:
    """Reads a table, and stores nothing."""

    text: str = ""
    file: Open | None = None
    details: Mapping[str, str] = Factory(dict)
    answers: Mapping[str, str] = Factory(dict)

    def drafted(self, registry: Registry) -> Draft:
        table = (self.file.name, self.file.content) if self.file else ("", self.text)
        return draft(read_lines([table]), self.details, Interview(self.answers), registry)

    def answer(self, registry: Registry, checkpoint: Checkpoint) -> dict[str, Any]:
        found = self.drafted(registry)
        asked = [*((question, None) for question in found.questions), *found.answered]
        return {
            "family": found.family,
            "lines": [
                {"key": r.line.key, "text": r.line.text, "status": r.status, "said": r.said}
                for r in found.readings
            ],
            "questions": [
                asdict(question)
                | {"options": list(question.options.items()), "answer": answer}
                | {"isSingle": question.is_single_cell}
                for question, answer in asked
            ],
            "remarks": found.remarks,
            "review": found.review and _review(found.review),
        }


@frozen
class Keep(Try):
    def answer(self, registry: Registry, checkpoint: Checkpoint) -> dict[str, Any]:
        found = self.drafted(registry)
        return {"family": found.family, "file": found.store(registry).name}


def _review(review: Review) -> dict[str, Any]:
    keys = [f"{a}_Rd_{state}" for state in ("uncracked", "cracked") for a in "NV"]
    loads = [
        [row["size"], f"{row['h_ef']:g}", row.get("steel", "")]
        + ["–" if row[key] is None else f"{row[key]:.1f}" for key in keys]
        for row in review.loads
    ]
    return {
        "slips": review.slips,
        "lacking": [[titles, ", ".join(gaps)] for titles, gaps in grouped(review.lacking)],
        "loads": loads,
        "conditions": review.conditions,
        "unit": review.unit,
    }


@frozen
class Template:
    extends: str = ""
    method: str = ""

    def answer(self, registry: Registry, checkpoint: Checkpoint) -> bytes:
        base = registry.library.catalog(self.extends) if self.extends else None
        return template(registry, (), base, self.method)


@frozen
class Pack:
    design: PageDesign

    def answer(self, registry: Registry, checkpoint: Checkpoint) -> bytes:
        if self.design.folder:
            return pack(self.design, registry, as_zip=None)
        content = as_toml(packed(prepare(self.design, registry)))
        parse_toml(content, "The design")  # refuses what could not be opened again
        return content
