"""Page two of the short form."""

from collections.abc import Iterator, Sequence

from anchorcalc import Input, Result
from anchorcalc_plugins.paper.blocks import (
    Beside,
    Block,
    Column,
    Heading,
    Paragraph,
    Styled,
    Table,
    Text,
)
from anchorcalc_plugins.paper.findings import leading_load

from .basis import notes
from .common import halves, the_load
from .forces import reactions_of
from .inputs import listed_inputs, named, value_of
from .names import group_of

#: More would not leave the short form short.
_MOST_ANCHORS = 12


def page_two(result: Result) -> Iterator[Block]:
    yield Heading("Inputs", 2, Styled("* is a default", "muted"))
    # Page one has the loads, and the full report what they are combined from.
    found = [entry for entry in listed_inputs(result) if not entry.key.startswith("actions")]
    yield Beside([[_inputs(half)] for half in halves(found)])
    load = leading_load(result)
    if load and 0 < len(load.forces.get("anchors", ())) <= _MOST_ANCHORS:
        yield Heading("Forces", 2, the_load(load))
        yield from reactions_of(result, load)
    yield from notes(result, assumed=False)
    yield Paragraph("This is the short form. The full report has every load, formula and source.")


def _inputs(entries: Sequence[Input]) -> Table:
    rows: list[Sequence[Text]] = []
    for above, entry in zip([None, *entries], entries, strict=False):
        group = group_of(entry.key)
        heading = None if above and group_of(above.key) == group else Styled(group, "bold")
        mark = Styled(" *" * entry.is_default, "incomplete")
        rows.append((heading, named(entry)[0] or named(entry)[1], (value_of(entry), mark)))
    return Table([Column(share=2), Column(share=4), Column(share=3)], rows)
