"""`anchorcalc select`: from a design to the anchors that pass it."""

import json
import re
from collections.abc import Iterator

import click

from anchorcalc import Command, Document, Registry, hookimpl, in_SI, run, show_message

from .load_options import LoadOptions, load_options
from .options import change_options, read_changes

#: The control characters that TOML lets stand in a text.
_UNESCAPED = re.compile(r"[\x80-\x9f\u2028-\u202e\u2066-\u2069]")


@click.command()
@click.argument("file")
@click.option(
    "--product",
    "products",
    multiple=True,
    metavar="GLOB",
    help='Search these products in place of the file\'s, as in hilti or "wuerth/wit-*".',
)
@click.option("--any", "any_anchor", is_flag=True, help="Of [anchor], heed only the installation.")
@click.option(
    "--sort",
    type=click.Choice(["volume", "depth", "diameter", "utilisation"]),
    default="volume",
    show_default=True,
    help="What to list by, the least first.",
)
@click.option(
    "--best",
    type=click.IntRange(1),
    default=2,
    show_default=True,
    metavar="N",
    help="How many sizes to list of each family.",
)
@click.option("--all", "everything", is_flag=True, help="List every size, steel and variant.")
@click.option(
    "--paste", type=click.IntRange(1), metavar="N", help="Print only entry N, as an [anchor] table."
)
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
@change_options
@load_options
@click.pass_obj
def select(
    registry: Registry,
    file: str,
    products: tuple[str, ...],
    any_anchor: bool,
    sort: str,
    best: int,
    everything: bool,
    paste: int | None,
    as_json: bool,
    method: str | None,
    annex: str | None,
    settings: tuple[str, ...],
    loads: LoadOptions,
) -> int:
    """List the anchors that pass, of any maker.

    Each is given at the least depth that passes. Whatever [anchor] holds narrows the search;
    the table may be absent. The exit status is 1 if nothing passes.
    """
    from anchorcalc_plugins.tools.selection.listing import find

    as_typed = Document.of(file).with_changes(read_changes(settings, method, annex))
    document = in_SI(as_typed, registry)
    selection = find(
        document,
        registry,
        lambda changes: loads.prepare(document, changes, registry),
        products,
        any_anchor,
        sort,
        None if everything else best,
    )
    if as_json:
        click.echo(json.dumps(selection.to_dict(), allow_nan=False))
    elif paste:
        if paste > (count := len(selection.candidates)):
            show_message(f"There is no entry {paste}: the list has {count}.")
            return 2 if count else 1
        table = selection.candidates[paste - 1].to_toml()
        click.echo(_UNESCAPED.sub(lambda found: f"\\u{ord(found[0]):04x}", table), nl=False)
    else:
        from ..terminal.selection import show_selection

        listed = [*selection.candidates, *selection.incomplete, *selection.nearest]
        first = run(loads.prepare(as_typed, listed[0].changes, registry)) if listed else None
        show_selection(selection, first)
    return 0 if selection.candidates else 1


@hookimpl
def anchorcalc_commands() -> Iterator[Command]:
    yield Command(id="select", command=select)
