"""What the title and the headings above a row say of it, and for how long."""

import re
from collections.abc import Collection, Iterable
from typing import Any

from .conditions import FIRE_TIME, NAMED_ARTICLE, STATIC, TIED, UNTOLD, Conditions, conditions_in

_NEW_TOPIC = r"(?i)fail|versagen|rupture|splitting|spalten|installation|montage|distance|abstand"


def is_new_topic(text: str) -> bool:
    return bool(re.search(_NEW_TOPIC, text))


class Headings:
    """A new topic, such as a failure mode, ends what was said of the last one's concrete and steel.

    What was said above the topics outlasts them: in the title, beside the sizes, in a line such as
    "Steel: A4", or in a heading that a topic follows at once.
    """

    def __init__(self, blocks: Collection[str]) -> None:
        self._blocks = blocks
        self.title = ""
        self.said: Conditions = {}
        self.has_rows_in_block = False
        #: Whether the rows are tied to a depth or a thickness.
        self.are_tied = False
        self._is_title_tied = False
        self._above_topics: Conditions = {}
        #: The lines since the last row of values, with what they say.
        self._fresh: list[tuple[str, Conditions]] = []
        #: All of this table's, but for its title.
        self._earlier: list[tuple[str, Conditions]] = []
        #: The temperatures of each range that has a numeral.
        self._ranges: dict[str, Any] = {}

    def conditions(self, text: str) -> Conditions:
        """Those of any text, in which a numeral may stand for a range that was given earlier."""
        own = conditions_in(text, self._blocks)
        if re.fullmatch(r"fire|R\d+", own.get("block") or self.said.get("block", "")):
            timed, count = FIRE_TIME.subn(r"R\1\2", text)
            if count:  # a time for which no values are kept still ends the last one
                own = {"block": "fire"} | conditions_in(timed, self._blocks)
        if numeral := own.pop("numeral", None):
            if own["temperature"] == (UNTOLD,):
                own["temperature"] = self._ranges.get(numeral, (UNTOLD,))
            self._ranges[numeral] = own["temperature"]
        return own

    def start_table(self, title: str, line: str) -> None:
        """A steel or a variant that the user has named just above it is meant for it."""
        named = [own for text, own in self._fresh if NAMED_ARTICLE.match(text)]
        self.title, self._fresh, self._earlier = title, [], []
        self.said = {choice: options for own in named for choice, options in own.items()}
        self._above_topics = dict(self.said)
        self.are_tied = self._is_title_tied = bool(title and TIED.search(line))

    def take(self, text: str, own: Conditions, *, is_title: bool = False) -> None:
        # A spacing ends nothing, but stands side by side with the edge distance.
        if is_new_topic(text) or re.search("(?i)spacing", text):
            self._raise_fresh()
        if is_new_topic(text):
            is_of_steel = re.search(r"(?i)steel|stahl|acier", text)
            self.forget(["cracked", "class", "filled", "temperature"])
            self.forget([] if is_of_steel else ["steel"])
        before = self.said.get("block")
        if own.get("block", before) != before:
            self.forget(["cracked"])
        is_same_block = not re.search(rf"C1|{STATIC}", text, re.I)
        if own.get("block") in ("seismic", "service") and before in ("C1", "C2") and is_same_block:
            own = own | {"block": before}
        self.add(own, above_topics=is_title or bool(NAMED_ARTICLE.match(text)))
        is_still_tied = self._is_title_tied or (self.are_tied and bool(self._fresh))
        self.are_tied = is_still_tied or bool(TIED.search(text))
        self._fresh.append((text, own))
        self._earlier += [(text, own)] * (not is_title)

    def has_one_like(self, text: str, own: Conditions) -> bool:
        """Whether an earlier heading names the same kind of condition, in the same manner."""
        return bool(own) and any(
            own.keys() <= said.keys()
            and ("block" not in own or said["block"] not in ("", "fire", "seismic"))
            and (is_like_a_tail(earlier) or not is_like_a_tail(text))
            for earlier, said in self._earlier
        )

    def add(self, own: Conditions, *, above_topics: bool) -> None:
        if own.get("cracked", (False,)) != (False,):
            self._above_topics.pop("cracked", None)
        if "block" in own:
            self.has_rows_in_block = False
        self.said |= own
        if above_topics:
            self._above_topics |= _restrictions(own)

    def forget(self, keys: Iterable[str]) -> None:
        """Only what was said above the topics then holds of these."""
        for key in keys:
            self.said.pop(key, None)
            if key in self._above_topics:
                self.said[key] = self._above_topics[key]

    def note_row(self) -> None:
        self.has_rows_in_block, self._fresh = True, []

    def _raise_fresh(self) -> None:
        for line, own in self._fresh:
            if not line[:1].islower():  # which ends the label of the row above
                self._above_topics |= _restrictions(own)


def is_like_a_tail(text: str) -> bool:
    return text[:1].islower() or text.startswith("(")


def _restrictions(own: Conditions) -> Conditions:
    """Kept too long, these lose a value. "Cracked" could lend one, so it is never kept."""
    kept = {key: own[key] for key in ("class", "filled", "temperature", "steel") if key in own}
    return kept | ({"cracked": (False,)} if own.get("cracked") == (False,) else {})
