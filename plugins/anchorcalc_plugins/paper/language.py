"""Puts a paper into another language. Its text is English until the moment that it is written."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, partial
from pathlib import Path
from string import Formatter
from typing import Any, TypeVar

import attrs
from attrs import evolve, frozen

from anchorcalc import Digits, Input, Key, Language, Message, Registry

from .blocks import Math

T = TypeVar("T")
ENGLISH = "en"
#: A reference such as "Tables C1 to C4" needs no entry of its own, nor does "of 2 May 2023".
REFERENCE = re.compile(
    r"\b(Tables?|Formula|Figure|Annex(es)?|Part|Eq\.|Fig\.|pages?|section|clause|and|to)"
    r"(?= \(?([A-Z]{0,2}\d|[A-Z]\b))"
)
DATE = re.compile(r"\b(of )?(\d\d? [A-Z][a-z]+ \d{4})")
#: A text that has no entry is looked up piece by piece, as a citation or a list must be.
BETWEEN = re.compile(r"([,;:] |\{[^{}]*\}|^ +| +$)")
_FIELD = re.compile(r"\{[^{}]*\}")
#: The fields of a block that hold no words.
_NO_WORDS = {"style", "status", "svg", "level", "share", "value", "logo", "size"}
#: The core has no `Verbatim`, so its messages' fields that hold a user's own text are named here.
_USERS_OWN = {("{what}. Reason: {why}", "why")}


class Verbatim(str):
    """A user's own text, or one that is translated already. It is never looked up."""


@frozen(eq=False, repr=False)
class Translator:
    id: str = ENGLISH
    texts: Mapping[str, str] = attrs.Factory(dict)
    decimal: str = "."

    @classmethod
    def of(cls, id: str, registry: Registry) -> Translator:
        files = sorted(one.file for one in registry.records(Language) if one.id == id)
        return _read(id, tuple(files)) if files else cls()

    def say(self, text: str) -> str:
        if isinstance(text, Verbatim | Key):
            return text
        if isinstance(text, Digits):
            return Verbatim(self.number(text))
        if not isinstance(text, Message):
            return Verbatim(self.look_up(text))
        if text in self.texts and all(type(word) is str for word in text.arguments.values()):
            return Verbatim(self.texts[text])  # an entry for the whole, whose words must agree
        template = self.look_up(_filled(text.key))
        if self.decimal == ",":  # then a semicolon stands between numbers
            template = re.sub(r"(:[^{}]*\}), (?=\{\w+:)", r"\1; ", template)
        parts = Formatter().parse(template)
        return Verbatim("".join(words + self._field(text, *field) for words, *field in parts))

    def look_up(self, text: str) -> str:
        if (known := self.texts.get(text)) is not None:
            return known
        return "".join(map(self._piece, BETWEEN.split(text)))

    def _piece(self, text: str) -> str:
        if (known := self.texts.get(words := text.strip())) is not None:
            return text.replace(words, known)
        text = DATE.sub(self._spelt_date, text)
        return REFERENCE.sub(lambda word: self.texts.get(word[0], word[0]), text)

    def _spelt_date(self, found: re.Match[str]) -> str:
        from babel.dates import get_month_names

        day, month, year = found[2].split()
        months = {name: number for number, name in get_month_names(locale=ENGLISH).items()}
        try:
            date = self.date(datetime.date(int(year), months[month], int(day)))
        except (KeyError, ValueError):
            return found[0]
        return self.say(Message("of {date}", date=Verbatim(date))) if found[1] else date

    def number(self, digits: str) -> str:
        """With this language's decimal mark; a comma between thousands becomes a thin space."""
        if self.decimal == ".":
            return digits
        grouped = re.sub(r"(?<=\d),(?=\d{3})", "\u202f", digits)
        return re.sub(r"(?<=\d)\.(?=\d)", self.decimal, grouped)

    def date(self, day: datetime.date) -> str:
        if self.id == ENGLISH:
            return day.isoformat()
        from babel.dates import format_date

        return format_date(day, "medium", self.id)

    def _field(self, message: Message, name: str | None, form: str | None, _: str | None) -> str:
        if name is None:
            return ""
        if name.startswith("in "):  # a unit alone
            unit = message.written(f"{{{name}}}", {}).removeprefix("in ")
            return self.say(Message("in {unit}", unit=unit))
        argument = message.arguments.get(name, Verbatim(f"{{{name}}}"))
        if isinstance(argument, str):
            return argument if (message.key, name) in _USERS_OWN else self.say(argument)
        written = message.written(
            f"{{{name}:{form}}}" if form else f"{{{name}}}", message.arguments
        )
        return written if isinstance(argument, Path | Input) else self.number(written)


_IN_ENGLISH = Translator()
_current = ContextVar("translator", default=_IN_ENGLISH)


@contextmanager
def speaking(translator: Translator) -> Iterator[None]:
    """Within it, `say` and the drawings' labels use this language."""
    token = _current.set(translator)
    try:
        yield
    finally:
        _current.reset(token)


def current() -> Translator:
    return _current.get()


def is_chosen() -> bool:
    """Whether a language has been set by `speaking`."""
    return _current.get() is not _IN_ENGLISH


def say(text: str) -> str:
    """For a text that is to be cut, joined or measured before it is written."""
    translator = _current.get()
    return translator.say(text) if translator.texts else text


def translated(content: T) -> T:
    """A paper, or any part of one."""
    said: T = reworded(content, say) if _current.get().texts else content
    return said


def reworded(content: Any, change: Callable[[str], str]) -> Any:
    """With each of its texts changed. Long tables are still read row by row."""
    again = partial(reworded, change=change)
    if isinstance(content, str):
        return change(content)
    if isinstance(content, Math):
        is_number = content.tag == "number"
        parts = (Digits(p) if is_number and isinstance(p, str) else p for p in content.parts)
        return Math(content.tag, tuple(_in_formula(part, change) for part in parts))
    if attrs.has(type(content)):
        names = (field.name for field in attrs.fields(type(content)) if field.name not in _NO_WORDS)
        return evolve(content, **{name: again(getattr(content, name)) for name in names})
    if isinstance(content, tuple | list):
        return (tuple if isinstance(content, tuple) else list)(map(again, content))
    return map(again, content) if isinstance(content, Iterable) else content


def in_terms(text: str, terms: Mapping[str, str]) -> str:
    """In a design code's own words, before it is translated."""
    if not isinstance(text, Message):
        return terms.get(text, text) if type(text) is str else text
    text = text.mapped(partial(in_terms, terms=terms))
    return Message(terms[text.key], **text.arguments) if text.key in terms else text


def _in_formula(part: Math | str | None, change: Callable[[str], str]) -> Any:
    """Symbols stay as the standard has them; only the words that join them are looked up."""
    if isinstance(part, str) and not isinstance(part, Digits):
        word = part.strip()
        return part.replace(word, change(word)) if word in _JOINING else part
    return reworded(part, change)


_JOINING = ("if", "otherwise", "since", "and", "or", "utilisation")


def _filled(template: str) -> str:
    """A reason's {{symbol}} is a field like any other once it has been filled in."""
    return re.sub(r"\{(\{\w+\})\}", r"\1", template)


@cache
def _read(id: str, files: tuple[Path, ...]) -> Translator:
    from babel.messages.pofile import read_po
    from babel.numbers import get_decimal_symbol

    texts: dict[str, str] = {}
    for file in files:
        with file.open("rb") as opened:
            for entry in read_po(opened, abort_invalid=True):
                pair = entry.id, entry.string
                if all(isinstance(text, str) and text for text in pair) and not entry.fuzzy:
                    key, text = _filled(str(entry.id)), _filled(str(entry.string))
                    if set(_FIELD.findall(key)) == set(_FIELD.findall(text)):  # no value is lost
                        texts[key] = text
    return Translator(id, texts, get_decimal_symbol(id))
