"""Designs and reports, to and from the browser. Nothing here touches the disk."""

from base64 import b64decode
from collections.abc import Mapping
from typing import Annotated, Any, TypeAlias

from attrs import frozen

import anchorcalc
from anchorcalc import Fault, InputError, Registry, decode_text, parse_toml, suggest
from anchorcalc_plugins.reports.content import Wishes
from anchorcalc_plugins.reports.writing import render

from .designs import PageDesign, for_page, prepare
from .lanes import Checkpoint
from .rewriting import rewritten


@frozen
class _Base64:
    def read(self, value: Any) -> bytes:
        return b64decode(str(value), validate=True)


Upload: TypeAlias = Annotated[bytes, _Base64()]


@frozen
class Open:
    name: str
    content: Upload

    def answer(self, registry: Registry, checkpoint: Checkpoint) -> dict[str, Any]:
        return opened(self.content, self.name)


def opened(content: bytes, name: str) -> dict[str, Any]:
    return {"design": for_page(parse_toml(content, name)), "text": decode_text(content)}


@frozen
class Save:
    """Whatever its faults, so that unfinished work can be kept."""

    design: PageDesign
    #: Of the file that it was opened from.
    text: str = ""

    def answer(self, registry: Registry, checkpoint: Checkpoint) -> bytes:
        return rewritten(self.text, self.design.data).encode(errors="replace")


@frozen
class Change:
    """Sets dotted keys, as `--set` does."""

    design: PageDesign
    changes: Mapping[str, Any]

    def answer(self, registry: Registry, checkpoint: Checkpoint) -> dict[str, Any]:
        return {"design": for_page(self.design.with_changes(self.changes).data)}


@frozen
class Report:
    design: PageDesign
    format: str = "pdf"
    #: Two pages, without the formulas.
    short: bool = False

    def answer(self, registry: Registry, checkpoint: Checkpoint) -> bytes:
        refuse_unknown(self.format, registry)
        result = anchorcalc.run(prepare(self.design, registry), progress=checkpoint)
        return render(self.format, [result], {}, Wishes(short=self.short))


def refuse_unknown(format: str, registry: Registry) -> None:
    if format not in registry.reports:
        raise InputError(Fault("format", "is not known", suggest(format, registry.reports), format))
