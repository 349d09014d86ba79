"""A PDF may leave the end of a row's label on the lines below, where it looks like a heading."""

import re
from collections.abc import Sequence

from .asking import Interview
from .columns import is_size, sizes_in
from .conditions import NAMED_ARTICLE, Conditions, title_of
from .headings import Headings, is_like_a_tail
from .printing import footnote
from .rows import Row
from .wording import Wording

#: A line that starts with no ordinary capitalised word, as "(C50/60)", "R30" or "in wet holes".
_FRAGMENT = re.compile(r"[(<>≥≤+\da-zà-öα-ω]|[A-Z]{1,3} ?\d|[IV]+\b|HCR")
_UNFINISHED = re.compile(r"\b(in|for|with|and|or|at|im|für|mit|bei|und|dans|pour|avec|en)$")
_LONGEST = 12


class Tails:
    def __init__(self, headings: Headings, wording: Wording, interview: Interview) -> None:
        self.headings, self.wording, self.interview = headings, wording, interview
        #: The keys of the lines that end a label, or may while that is asked.
        self.taken: set[str] = set()

    def of(self, row: Row, wrapped: Sequence[Row], below: Sequence[Row]) -> str:
        """The rest of the row's label, if it matters and the user says that it is one."""
        lines = self._candidates(row, wrapped, below)
        text = " ".join(line.text for line in lines)
        own = self.headings.conditions(text)
        if not (lines and self._matters(row, text, own)):
            return ""
        heads_a_row = any(other.cells for other in below[len(lines) : len(lines) + 2])
        if heads_a_row and self.headings.has_one_like(text, own):
            return ""
        keys = {line.line.key for line in lines}
        self.taken |= keys
        answer = self.interview.ask_about(
            lines[0].line,
            "wrapped",
            problem="Does this line end the label of the row above, or head the rows below?",
            options={"above": "It is of the row above", "below": "It is a heading"},
        )
        if answer == "above":
            return text
        self.taken -= keys
        return ""

    def _candidates(self, row: Row, wrapped: Sequence[Row], below: Sequence[Row]) -> list[Row]:
        label = row.label.split()
        found = self.wording.symbols.within(label)
        words = [
            *(other.text for other in wrapped[-1:]),
            *label[: found[-1].start if found else None],
        ]
        is_unfinished = _UNFINISHED.search(" ".join(words))
        lines: list[Row] = []
        for other in below:
            if not _is_words(other):
                break
            is_last = other is below[-1] or title_of(below[len(lines) + 1].text)
            heads_nothing = is_last and self.headings.conditions(other.text).keys() - {"mode"}
            if not (
                _FRAGMENT.match(other.text) or (not lines and (is_unfinished or heads_nothing))
            ):
                break
            lines.append(other)
        return lines

    def _matters(self, row: Row, text: str, own: Conditions) -> bool:
        symbol = next(reversed(self.wording.symbols.within(row.label.split())), None)
        said = self.headings.said | self.headings.conditions(row.label)
        usual = {"class": ("C20/25",), "block": "", "mode": own.get("mode")}
        is_news = any(value != (usual | said).get(key) for key, value in own.items())
        return is_news or bool(self.wording.unknown(text, own, symbol))


def _is_words(row: Row) -> bool:
    """Those of a condition may end in a number, as "for hef = 100 mm" does."""
    line = row.line
    if line.starts_sheet or NAMED_ARTICLE.match(row.text) or footnote(line.text):
        return False
    is_condition = len(row.cells) == 1 and re.search("[<>≥≤=]", row.text)
    is_row = row.unit is not None or (row.cells and not is_condition)
    is_head = title_of(row.text) or sizes_in(row.tokens) or is_size(row.text)
    is_text = re.match(r"\w{1,3}\. ", row.text) or len(row.text.split()) > _LONGEST
    return not (is_row or is_head or is_text or (line.is_grid and not is_like_a_tail(row.text)))
