"""A word that is neither understood nor known to be harmless may restrict a value: it is asked."""

import re
from collections.abc import Collection, Sequence

from anchorcalc import Message

from .asking import ALL, LEAVE_OUT, SKIP, Interview, Question, about
from .conditions import Conditions, not_understood
from .lines import Line
from .symbols import DEPTH, Symbol, Symbols
from .units import is_unit
from .vocabulary import is_plain

_REFERENCE = re.compile(
    r"\b(?:EN|ETA|ETAG|EAD|TR|ISO|DIN|ACI|ESR)[ -]?\d[\d:/.-]*|\b(?i:page|seite) \d+"
)
#: The parts of "HST3-R M12". Another letter with a number, as "F30", is no such name.
_PRODUCT = re.compile(r"[A-Z]{2,4}\d*|[A-Z]|M\d+")
_MOST_SHOWN = 8


class Wording:
    def __init__(self, symbols: Symbols, interview: Interview, family: Collection[str]) -> None:
        """`family`: its name and its maker's."""
        self.symbols, self.interview, self.family = symbols, interview, family
        #: The headings since the last row, and how many of them stand above the sizes.
        self._fresh: list[tuple[Line, str, Conditions]] = []
        self._above_sizes = 0
        #: The questions about this table's headings.
        self._doubts: list[Question] = []
        #: The same words are asked about once.
        self._asked: dict[object, Question] = {}

    def start_table(self) -> None:
        self._fresh, self._above_sizes, self._doubts = [], 0, []

    def note_heading(
        self, line: Line, text: str, own: Conditions, *, is_for_depths: bool = False
    ) -> None:
        """`is_for_depths`: it belongs to a row of depths, which tells what it means."""
        if is_for_depths:
            text = " ".join(self.unknown(text, own, Symbol(DEPTH, (DEPTH,))))
        self._fresh.append((line, text, own))

    def note_sizes(self) -> None:
        self._above_sizes = len(self._fresh)

    def note_row(self, symbol: Symbol) -> None:
        """The lines above a row may be its label, so they are judged beside its symbol."""
        found = [
            (line, words)
            for i, (line, text, own) in enumerate(self._fresh)
            if (words := self.unknown(text, own, symbol, may_name_products=i < self._above_sizes))
        ]
        self._fresh, self._above_sizes = [], 0
        if found:
            options = {
                ALL: "They restrict none of the rows below",
                SKIP: "Leave out the rows from here to the next title",
            }
            words = [word for _, own in found for word in own]
            self._doubts.append(self._question(found[0][0], "heading", words, options))

    def ask_about_headings(self) -> None:
        for question in self._doubts:
            self.interview.ask(question)

    def ask_about_label(self, line: Line, label: str, own: Conditions, symbol: Symbol) -> None:
        if words := self.unknown(label, own, symbol):
            options = {ALL: "They do not restrict the value"} | LEAVE_OUT
            self.interview.ask(self._question(line, "words", words, options))

    def unknown(
        self, text: str, own: Conditions, symbol: Symbol | None, *, may_name_products: bool = False
    ) -> list[str]:
        """`own` is what the text was understood to say, and `symbol` that of its row."""
        known = [self.symbols.properties[id] for id in (symbol.ids if symbol else ())]
        # A resistance's meaning has words such as "without", which must not pass.
        meanings = (str(k.meaning) for k in known if k.unit not in ("kN", "Nm", "N/mm²"))
        meaning = re.findall(r"[^\W\d]+", " ".join(meanings).casefold())
        is_length = any(k.unit == "mm" and "delta" not in k.id for k in known)
        is_depth = any(k.id == DEPTH for k in known)

        def is_harmless(word: str) -> bool:
            return (
                is_plain(word, is_length=is_length, is_depth=is_depth)
                or word.casefold() in meaning
                or bool(may_name_products and _PRODUCT.fullmatch(word))
            )

        text = _REFERENCE.sub(" ", text)
        text = re.sub(r"\[(.*?)\]", lambda t: " " if is_unit(t[1], is_cell=True) else t[0], text)
        for name in self.family:
            text = re.sub(rf"(?i)(?<!\S){re.escape(name)}(?![\w/-])", " ", text)
        rest = not_understood(self._without_symbols(text, symbol), own, self.symbols.blocks)
        words = [
            word.strip("(),;:.")
            for word in rest.split()
            if not all(map(is_harmless, re.findall(r"[^\W_]+", word)))
        ]
        return words or re.findall(r"\S+ ?[<>≥≤] ?[^\W\d]\S*", text)  # as "c ≥ ccr,N"

    def _without_symbols(self, text: str, own: Symbol | None) -> str:
        """A depth or a thickness beside another symbol says for which that one holds."""
        words = text.split()
        for found in self.symbols.within(words):
            if not found.ids[0].startswith("h_") or (own and own.ids[0].startswith("h_")):
                words[found.start : found.end] = [""] * (found.end - found.start)
        return " ".join(words)

    def _question(
        self, line: Line, topic: str, words: Sequence[str], options: dict[str, str]
    ) -> Question:
        words = list(dict.fromkeys(words))
        problem = Message(
            'These words are not understood, and may restrict a value: "{words}". If they do, '
            'reword them, or put a line such as "Variant: long" in their place.',
            words=" ".join(words[:_MOST_SHOWN] + ["…"] * (len(words) > _MOST_SHOWN)),
        )
        question = about(line, topic, problem=problem, options=options)
        return self._asked.setdefault((topic, *words), question)
