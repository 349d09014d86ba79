"""What a calculation rests on: inputs, product and national values, assumptions and versions."""

from collections.abc import Iterator
from importlib.metadata import version
from itertools import accumulate
from pathlib import Path

from anchorcalc import Input, Key, Message, Result, Source, Step
from anchorcalc_plugins.paper.blocks import (
    Block,
    Bullets,
    Column,
    Heading,
    Paragraph,
    Styled,
    Table,
    Text,
)
from anchorcalc_plugins.paper.findings import entries
from anchorcalc_plugins.paper.language import Verbatim
from anchorcalc_plugins.paper.mathematics import statement, symbol
from anchorcalc_plugins.paper.words import product_name

from .common import Sources, capitalised, input_hash, joined, sentence, warnings_of
from .inputs import input_table
from .names import with_names


def basis(result: Result, sources: Sources) -> Iterator[Block]:
    yield input_table(result)
    if catalog := result.job.subject.product.catalog:
        yield Heading("Product and national values", 2)
        product = Styled(product_name(catalog), "bold")
        assessment = Message("Assessment: {name}.", name=catalog.assessment or "none")
        yield Paragraph((product, ". ", assessment), leads=True)
    elif result.sources:
        yield Heading("Product and national values", 2)
    if result.sources:
        yield _values(result, sources)


def used_values(result: Result) -> Iterator[tuple[str, Step | None, Source]]:
    """Each value with a source, and its step if a worked check has one."""
    steps = [step for _, check in entries(result) for step in check.steps if step.source]
    for name, source in result.sources:
        known, own = result.job.registry.properties.get(name), name.rpartition(".")[2]
        # A check may lengthen the symbol, to tell the value from one that it works out.
        found = (
            step
            for step in steps
            if step.source == source
            and step.symbol.startswith(own)
            and (step.meaning == known.meaning if known else step.symbol == own)
        )
        yield name, next(found, None), source


def _values(result: Result, sources: Sources) -> Table:
    groups: dict[Source, list[Text]] = {}
    for name, step, source in sorted(used_values(result), key=lambda used: not used[1]):
        values = groups.setdefault(source, [])
        if step or name in result.job.registry.properties or not values:
            values.append(statement(step) if step else _unworked(result, name))
    rows, above = [], ""
    for source in sorted(groups, key=lambda s: sources.numbers.get(s.reference, 0)):
        where = source.reference and (sentence(_after(above, source.reference)), " ")
        rows.append(
            (
                sources.cite(source),
                joined(groups[source], ";  "),
                (where, Styled(remarks(source), "muted")),
            )
        )
        above = source.reference
    return Table([Column(), Column("Values", 1), Column("Source", 1)], rows)


def _unworked(result: Result, name: str) -> Text:
    """A value that no formula takes, such as a limit or a choice."""
    known = result.job.registry.properties.get(name)
    own = name.removeprefix("rebar_")  # which only tells EN 1992-1-1's factors from EN 1992-4's
    if not known and own.startswith(("alpha_", "gamma_")):
        return symbol(own)
    return Styled(known.meaning if known else Key(name), "muted")


def _after(above: str, reference: str) -> str:
    """Without the document's title, if the line above has given it."""
    titles = accumulate(reference.split(", ")[:-1], lambda start, part: f"{start}, {part}")
    shared = max((title for title in titles if above.startswith(f"{title}, ")), key=len, default="")
    return Message("Ibid.") + reference.removeprefix(shared) if len(shared) > 30 else reference


def remarks(source: Source) -> str:
    origins = {"user": "Given by the user", "printed": ""}
    parts = [
        origins.get(source.origin, capitalised(source.origin)),
        "To confirm in the current assessment" * (source.origin in ("derived", "corrected")),
        source.library and "From the office's library",
        source.replaces and Message("In place of the installed {was}", was=source.replaces),
        source.printed and Message("Printed: {printed}", printed=source.printed),
        source.note and capitalised(source.note),
        source.footnotes and f"Footnote {source.footnotes}",
        "To be confirmed" if source.unconfirmed else "",
    ]
    return Message.joined(" ", (sentence(part) for part in parts if part))


def _is_of_an_input(assumption: str) -> bool:
    """Such a default stands in the table of inputs."""
    arguments = assumption.arguments.values() if isinstance(assumption, Message) else ()
    return any(isinstance(argument, Input) for argument in arguments)


def notes(result: Result, *, assumed: bool = True) -> Iterator[Block]:
    others = [text for text in result.assumptions if assumed and not _is_of_an_input(text)]
    others = [with_names(text, quoted=False) for text in others]
    lists = {"Warnings": warnings_of(result), "Assumed, besides the defaults": others}
    for title, items in lists.items():
        if items:
            yield Heading(title, 3)
            yield Bullets(items)
    yield Heading("This calculation", 3)
    yield Table([Column(), Column(share=1)], list(provenance(result)))


def provenance(result: Result) -> Iterator[tuple[str, str]]:
    if file := result.job.document.file:
        yield "Design file", Verbatim(Path(file).name)
    if changed := result.job.document.changed:
        yield "Set for this run", Verbatim(", ".join(sorted(changed)))
    yield "Input hash, SHA-256", input_hash([result])
    if library := result.library:
        yield "Library file", library.name
        yield "Its fingerprint, SHA-256", library.fingerprint
    program = f"anchorcalc {version('anchorcalc')}"
    yield "Program", Message("{program}, with its bundled plugins", program=program)
    packages: dict[str, list[str]] = {}
    for plugin in result.plugins:
        packages.setdefault(f"{plugin.distribution} {plugin.version}", []).append(plugin.name)
    for package, names in packages.items():
        if package != program:
            owner = package.strip() or "Of no package"
            yield "Plugins", Message.joined(": ", [owner, Verbatim(", ".join(names))])
