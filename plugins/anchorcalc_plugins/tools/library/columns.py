"""The columns of a printed table: its sizes, and their depths."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

_SIZE = re.compile(r"(?:[Mm] ?\d{1,2}|Ø ?\d{1,2}(?:[.,]\d)?|#\d{1,2})")
_BARE = re.compile(r'\d{1,2}(?:[.,]\d)?|(?:\d[ -])?\d/\d{1,2}"?')
_WORD = re.compile(
    r"(?i)\b(sizes?|\w*gr(?:ö|oe)(?:ß|ss)e|taille|dimension|nominal (anchor|rod) diameter)\b"
)
CLASS = re.compile(r"\bC ?(\d\d) ?/ ?(\d{2,3})\b")
#: The classes for which assessments give a factor.
HIGHER_CLASSES = ("C25/30", "C30/37", "C35/45", "C40/50", "C45/55", "C50/60")


class Column(NamedTuple):
    size: str
    h_ef: float | None = None

    def __str__(self) -> str:
        return self.size if self.h_ef is None else f"{self.size} × {self.h_ef:g}"

    def overlaps(self, other: "Column") -> bool:
        depths = self.h_ef, other.h_ef
        return self.size == other.size and (None in depths or depths[0] == depths[1])


def is_size(text: str) -> bool:
    return bool(_SIZE.fullmatch(text))


def size_name(text: str) -> str:
    """As a design names it: "M12" for a thread, "12" for a screw or a bar."""
    return re.sub(r'(?<=M) |Ø ?|"', "", text.upper()).replace(",", ".")


def sizes_in(tokens: Sequence[str]) -> list[str] | None:
    """The sizes at the end of a row, if it is the head of a table."""
    start = len(tokens)
    while start and (is_size(tokens[start - 1]) or _BARE.fullmatch(tokens[start - 1])):
        start -= 1
    label, sizes = " ".join(tokens[:start]), list(tokens[start:])
    is_range = re.search(r"(-|\bto|\bbis|,|\band)$", label)
    marked = [i for i, size in enumerate(sizes) if is_size(size)]
    if not sizes or is_range or not (_WORD.search(label) or len(marked) > 1):
        return None
    return sizes[marked[0] :] if len(marked) > 1 else sizes  # "Bolt 2 M8 M10" has two


def resemble_sizes(tokens: Sequence[str]) -> bool:
    """Whether two in a row name threads, as in "IG-M6 IG-M8" or "M8x90 M10x110"."""
    are = [bool(re.search(r"(?<![^\W\d])[MØ] ?\d\S*(?<![,;])$", token)) for token in tokens]
    return any(map(all, pairwise(are)))


def are_alike(sizes: Sequence[str]) -> bool:
    """A PDF may break "M12" into "M1 2"."""
    return len({is_size(size) for size in sizes}) == 1 or all(s[0] not in "Mm" for s in sizes)
