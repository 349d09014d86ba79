"""A document in no format. Every string in it is plain text, never markup."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Literal, TypeAlias

from attrs import frozen


@frozen
class Math:
    """A node of a formula.

    `variable`, `number`, `operator`, `word` and `unit` hold one string. The others hold nodes:
    `row`, `fraction`, `root`, `scripts` (base, below, above), `brackets`, `bars`, and `cases`
    (a value and its condition, in turn).
    """

    tag: str
    parts: tuple[Math | str | None, ...]


@frozen
class Styled:
    """`style` is `bold`, `muted`, `code`, or a status or verdict, which gives it a colour."""

    text: str
    style: str


@frozen
class Utilisation:
    """Its number, in the colour of `status`; with `bar`, drawn as well."""

    value: float | None
    status: str
    bar: bool = False


#: A number is rounded on a page, and kept whole in a spreadsheet.
Inline: TypeAlias = str | float | Math | Styled | Utilisation | None
Text: TypeAlias = "Inline | tuple[Text, ...]"


@frozen
class Heading:
    """In a workbook, each heading of level 1 starts a sheet."""

    text: Text
    level: Literal[1, 2, 3] = 1
    #: Set against the right margin.
    aside: Text = None


@frozen
class Paragraph:
    text: Text
    #: Whether it stays on one page with what follows.
    leads: bool = False


@frozen
class Bullets:
    items: Sequence[Text]


@frozen
class Column:
    title: Text = None
    #: Its share of the spare width. With 0 it is as wide as its content, which must be short.
    share: float = 0
    right: bool = False


@frozen
class Table:
    columns: Sequence[Column]
    #: Read once, so a long table can be a generator.
    rows: Iterable[Sequence[Text]]


@frozen
class Equation:
    """`symbol`, then each of `sides`. A line may break between the pieces of a side."""

    symbol: Math
    sides: Sequence[Sequence[Math]]
    note: Text = None


@frozen
class Working:
    equations: Sequence[Equation]


@frozen
class Figure:
    """`svg` has its size in points."""

    svg: str
    caption: Text = None


@frozen
class Beside:
    """Columns of blocks. One that starts with a figure is as wide as that."""

    columns: Sequence[Sequence[Block]]


@frozen
class Panel:
    """Framed in the colour of `status`; `large` is for the verdict."""

    title: str
    lines: Sequence[Text]
    status: str = ""
    large: bool = False


@frozen
class Boxes:
    """A row of a title block: labels with their entries, and room to sign if `tall`."""

    entries: Sequence[tuple[str, str]]
    tall: bool = False


@frozen
class EndOfPageOne:
    """What went before is fitted to one page if it can be, and what follows starts another."""


@frozen
class Contents:
    """The titles of the paper's `parts`, with their pages."""


Block: TypeAlias = (
    Heading
    | Paragraph
    | Bullets
    | Table
    | Working
    | Figure
    | Beside
    | Panel
    | Boxes
    | EndOfPageOne
    | Contents
)


@frozen
class Letterhead:
    #: As the `svg` of a figure; empty if there is none.
    logo: str
    lines: Sequence[str]


@frozen
class Paper:
    title: str
    blocks: Sequence[Block]
    subtitle: str = ""
    #: On every page, beside its number.
    footer: str = ""
    letterhead: Letterhead | None = None
    #: With `{page}` and `{pages}` in it.
    numbering: str = "Page {page} of {pages}"
    #: Papers that are bound in after it, each from a new page. Spreadsheets leave them out.
    parts: Sequence[Paper] = ()
    size: Literal["A4", "letter"] = "A4"
