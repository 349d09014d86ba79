"""Finds a row's symbol, which a wrapped or a merged label leaves to the lines above."""

import re
from collections.abc import Callable

from attrs import evolve, frozen

from anchorcalc import Message

from .asking import LEAVE_OUT, Interview, Skipped, about
from .conditions import CHOICES, Conditions
from .printing import plain
from .rows import Row
from .symbols import NOT_NEEDED, Symbol, Symbols, folded


@frozen
class _Above:
    """The last row with values, whose symbol may be printed once for several."""

    symbol: Symbol
    unit: str | None
    own: Conditions


class Labels:
    def __init__(self, symbols: Symbols, interview: Interview) -> None:
        self.symbols, self.interview = symbols, interview
        self._above: _Above | None = None

    def forget(self) -> None:
        self._above = None

    def forget_state(self) -> None:
        """A symbol for cracked or for uncracked concrete does not outlast a heading for either."""
        if self._above and len(ids := self._above.symbol.ids) == 1 and ids[0].endswith("cr"):
            self.forget()

    def read(
        self, row: Row, wrapped: list[Row], tail: str, conditions: Callable[[str], Conditions]
    ) -> tuple[Symbol, str | None, Conditions]:
        """With its unit and its own conditions.

        `wrapped` are the lines of words just above, and `tail` the end of its label from below.
        """
        above, self._above = self._above, None
        found = self._symbol(row, above, wrapped, tail, conditions)
        self._above = _Above(*found)
        return found

    def _symbol(
        self,
        row: Row,
        above: _Above | None,
        wrapped: list[Row],
        tail: str,
        conditions: Callable[[str], Conditions],
    ) -> tuple[Symbol, str | None, Conditions]:
        words, unit, own = row.label.split(), row.unit, conditions(f"{row.label} {tail}")
        for start in range(len(words)):
            if why := NOT_NEEDED.get(folded("".join(words[start:]))):
                raise Skipped(why)
        found = self.symbols.within(words)
        if not found and (
            carried := [s for r in wrapped for s in self.symbols.within(r.label.split())]
        ):
            by_class = [s for s in carried if self.symbols.properties[s.ids[0]].by_class]
            found = by_class if "class" in own and by_class else carried[-1:]
            unit = next((r.unit for r in (row, *wrapped[::-1]) if r.unit is not None), None)
            if self._is_only_conditions(row, own):
                last = max(i for i, r in enumerate(wrapped) if self.symbols.within(r.label.split()))
                label = " ".join(other.text for other in wrapped[last:])
                return found[-1], unit, conditions(label) | own
            return self._named(row, found[-1]), unit, own
        if by_class := [s for s in found if self.symbols.properties[s.ids[0]].by_class]:
            symbol = by_class[0]
        elif found and self._ends_label(found[-1], words):
            symbol = found[-1]
        elif not found and above and own.keys() & above.own.keys() and self._fits(above, unit):
            symbol = evolve(above.symbol, block=own.get("block") or above.symbol.block)
        else:
            symbol = self._named(row, found[-1] if found else above.symbol if above else None)
        if above and above.symbol.ids == symbol.ids and (above.symbol.block or not symbol.block):
            # One may be printed once for several rows. Too many lose a value, but never lend one.
            own = {key: above.own[key] for key in CHOICES if key in above.own} | own
        if above and unit is None and not found and above.symbol.ids == symbol.ids:
            unit = above.unit
        return symbol, unit, own

    def _is_only_conditions(self, row: Row, own: Conditions) -> bool:
        return not row.label or (bool(own) and row.unit is None)

    def _ends_label(self, symbol: Symbol, words: list[str]) -> bool:
        """In "factor for NRk,p", the symbol is not the row's own."""
        before, after = " ".join(words[: symbol.start]), " ".join(words[symbol.end :])
        is_object = re.search(r"(?i)(factor|faktor|facteur) (for|on|für|pour)$", before)
        has_subscript = re.match(r"[,_]|[a-z]{1,2},\w", after)
        is_multiplied = re.search(r"\b[cs]\S* ?= ?[\d.,]+ ?[*x]?$", before)  # "ccr = 0,5 scr"
        return not (is_object or has_subscript or is_multiplied)

    def _fits(self, above: _Above, unit: str | None) -> bool:
        return bool(self.symbols.in_unit(above.symbol.ids, unit))

    def _named(self, row: Row, likely: Symbol | None) -> Symbol:
        options = {likely.printed: f"It is {likely.printed}"} if likely else {}
        question = about(
            row.line,
            "symbol",
            problem="This row has no symbol that is certain. Which value is it?",
            options=LEAVE_OUT | options,
            typed="its symbol, as NRk,s",
        )
        answer = self.interview.ask(question)
        if symbol := self.symbols.named(plain(answer)[0]):
            return symbol
        raise self.interview.again(question, Message("{answer} is not known", answer=answer))
