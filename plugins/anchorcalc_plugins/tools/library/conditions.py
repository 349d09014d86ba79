"""What the words of a heading or of a row's label say of the values beside them."""

import re
from collections.abc import Collection, Iterator
from typing import Any, TypeAlias

from .columns import CLASS

#: By `cracked`, `mode`, `block`, `class`, `filled`, and the choices of a catalog.
Conditions: TypeAlias = dict[str, Any]
#: The choices of a catalog that a table can name. Each holds a tuple of options.
CHOICES = ("steel", "variant", "temperature", "drilling", "hole", "life")
#: Those of a design that names none. A family that is silent on a choice allows only these.
USUAL = {"drilling": "hammer", "hole": "dry", "life": 50}
#: A range that is named by its numeral alone, and so is not known yet.
UNTOLD = "?"

#: A line of the user's, such as "Steel: A4".
NAMED_ARTICLE = re.compile(r"(?i)(steel|stahl|acier|variante?) ?: ?(.+)")

_NOT_FOR = (
    r"\b(?:not?|except|excluding|without|nicht|keine?|außer|ohne|sauf|sans|hors)"
    r"(?: (?:to|be|used?|permitted|allowed|valid|suitable|for|in|with|für|im|bei|mit))* "
)
_DENIAL = rf"(?:\b(?:un|non|not|nicht)[- ]*|{_NOT_FOR})"
#: From a denial to the end of its clause; or a whole clause that ends in one.
_RULED_OUT = re.compile(
    rf"(?i){_NOT_FOR}(?!(clean|reinig|nettoy))[^,;:()]*"
    r"|[^,;:()]*\b(not (permitted|allowed|assessed)|nicht zul[äa]ssig)"
)
_CRACKED = r"(?:cracked|gerissen|fissur)"
_NO_GAP = (
    r"(?i)\b(no|without|ohne|sans) (\w+ )?(clearance|gap|ringspalt|lochspiel|jeu)\b(?! fill)"
    r"|αgap ?= ?1"
)
_FILLING = r"(?<!water[- ])\b(un)?fill(ed|ing)|verfüll|remplissage|(seis|dyna)mi[ck][- ]?set"
#: The denial must be the filling's own, and not that of a lever arm.
_UNFILLED = (
    r"(?i)unfilled|unverfüllt|\b(without|not?|ohne|nicht|sans) "
    r"((?!with\b|mit\b|avec\b|lever|hebel|bras)[\w-]+ ){0,3}"
    r"\w*(fill|verfüll|remplis|(seis|dyna)mi[ck][- ]?set)"
)
#: A depth or a thickness to which a value is tied, as in "h ≥ 2 hef".
TIED = re.compile(r"\bh[\w/,]*(?: ef)? ?[<>≥≤=] ?\d")
_MODES = {"N": r"tensi(on|le)|\bzug|traction", "V": r"shear|\bquer|cisaillement|lever arm|hebelarm"}
_USES: dict[str, dict[Any, str]] = {
    "drilling": {
        "hammer": r"hammer[- ]?(drill|bohr|,|and|or)|percussion|\bHD\b",
        "compressed-air": r"compressed[- ]air[- ]drill|(press|druck)luftbohr|\bCD\b",
        "hollow-bit": r"hollow[- ](drill|bit)|(hohl|saug)bohr|\bHDB\b",
        "diamond": r"diam[oa]n[dt]|\bDD\b",
    },
    "hole": {
        "dry": r"\bdry\b|trocken|\bsec\b",
        "wet": r"\bwet\b|feucht|humide",
        "flooded": r"flooded|water[- ]filled|wassergefüllt|inond",
    },
    "life": {life: rf"\b{life} (years|jahre|ans)" for life in (50, 100)},
}
_ZINC = r"\bzinc|galvani[sz]|verzinkt|zingu"
_STAINLESS = r"\b(?:A[245]|HCR)(?:-[578]0)?\b"
_GRADE = r"(?<![\d.,])(?:4\.[68]|5\.[68]|[68]\.8|10\.9|12\.9)(?![\d.])"
_BLOCKS = {
    "fire": r"\bfire\b|\bbrand|\bfeu\b|incendie",
    "seismic": r"s[ei]i?smi|erdbeben",
    "fatigue": r"ermüdung",
    "service": r"displacement|verschiebung|déplacement",
    "redundant": r"multiple use|mehrfachbefestigung",
}
_CITATION = (
    r"(?i)\b(?:tab(?:\.|[elu]\w*)|annexe?s?|anhang|allegato|anexo) ?[A-Z]?[ .-]?\d+(?:\.\d+)*[a-z]?"
)
STATIC = r"(?<!quasi-)\bstati(c|sch|que)|\bnon[- ]?s[ei]i?smi"
_LONGEST_HEADING = 14


def title_of(text: str) -> str | None:
    """Such as "Table C1", if the line starts a table."""
    found = re.match(_CITATION, text)
    return found[0] if found and found[0][0] in "Tt" else None


def conditions_in(text: str, blocks: Collection[str]) -> Conditions:
    """`blocks` are the prefixes of the properties' ids, which a heading may name."""
    text = re.sub(_CITATION, " ", text)
    found: Conditions = dict(_of_concrete(text))
    modes = [mode for mode, words in _MODES.items() if re.search(words, text, re.I)]
    found |= {"mode": tuple(modes)} if modes else {}
    found |= dict(_of_use(text)) | _of_holes(text)
    found |= _of_article(text) | _of_temperature(text)
    if (block := _block(text, blocks)) is not None:
        found["block"] = block
    return found


def parts_uncracked(above: str, text: str) -> bool:
    """Whether a line ends within "non-cracked"."""
    return bool(re.search(f"{_DENIAL}$", above, re.I) and re.match(_CRACKED, text.lstrip(), re.I))


def _of_concrete(text: str) -> Iterator[tuple[str, Any]]:
    rest, uncracked = re.subn(_DENIAL + _CRACKED, "", text, flags=re.I)
    states = [False] * bool(uncracked)
    states += [True] * bool(re.search(_CRACKED, rest, re.I))
    if states:
        yield "cracked", tuple(states)
    if classes := [f"C{low}/{high}" for low, high in CLASS.findall(text)]:
        yield "class", tuple(classes)


def _of_use(text: str) -> Iterator[tuple[str, Any]]:
    """Words that only rule a use out leave the usual one."""
    allowed = _RULED_OUT.sub("", text)
    for choice, options in _USES.items():
        named = [option for option, words in options.items() if re.search(words, text, re.I)]
        if kept := tuple(o for o in named if re.search(options[o], allowed, re.I)):
            yield choice, kept
        elif named and USUAL[choice] not in named:
            yield choice, (USUAL[choice],)
        elif named:
            yield choice, tuple(named)


def _of_holes(text: str) -> Conditions:
    if re.search(_NO_GAP, text):
        return {"filled": True}
    return {"filled": not re.search(_UNFILLED, text)} if re.search(_FILLING, text, re.I) else {}


def _of_article(text: str) -> Conditions:
    if named := NAMED_ARTICLE.match(text):
        choice = "variant" if named[1].lower().startswith("v") else "steel"
        options = tuple(filter(None, map(str.strip, re.split("[,;]| and ", named[2]))))
        return {choice: () if named[2].lower() == "all" else options}
    steels = ["zinc"] * bool(re.search(_ZINC, text, re.I))
    grades = re.findall(_GRADE, text)
    stainless = re.findall(_STAINLESS, text)
    if strength := re.search(r"(?i)(?:class|klasse|classe) ([578]0)\b", text):
        stainless = [f"{name.partition('-')[0]}-{strength[1]}" for name in stainless]
    if not stainless and re.search(r"(?i)stainless|nichtrostend|inoxydable", text):
        stainless = ["stainless"]
    steels = [*(grades or steels), *stainless]
    return {"steel": tuple(dict.fromkeys(steels))} if steels else {}


def _of_temperature(text: str) -> Conditions:
    degrees = r"\+?(\d{2,3}) ?\^?°? ?\{?C?\}?"
    numeral = re.search(r"(?i:temp\w*\.? ?(?:range|bereich)|temp[ée]rature) (I{1,3}|IV)\b", text)
    numeral = numeral or re.search(r"(?<!\S)(I{1,3}|IV) ?:", text)
    pair = re.search(rf"(?<![C\d/]){degrees} ?/ ?{degrees}", CLASS.sub("", text))
    found: Conditions = {"numeral": numeral[1]} if numeral else {}
    is_fahrenheit = re.search(r"\d ?°? ?F\b", text)
    if is_fahrenheit and not (pair and "C" in pair[0]):
        return found | {"temperature": (UNTOLD,)}
    if pair and (numeral or "°" in pair[0] or re.search("(?i)temp", text)):
        return found | {"temperature": ("{}/{}".format(*sorted(map(int, pair.groups()))),)}
    if numeral or re.search(r"(?i)temp\w* ?(range|bereich)|\d ?° ?C", text):
        return found | {"temperature": (UNTOLD,)}
    return {}


def _block(text: str, blocks: Collection[str]) -> str | None:
    """Empty for static values; `None` if the text does not say."""
    is_static = re.search(STATIC, text, re.I)
    text = re.sub(r"(?i)\bnon[- ]?s[ei]i?smi", "", text)
    words = set(re.findall(r"\w+", re.sub(r"\bR (?=\d)", "R", CLASS.sub("", text))))
    lowered = {word.lower() for word in words if len(word) > 2}
    named = sorted(b for b in blocks if b != "fire" and (b in words or b.lower() in lowered))
    named = [block for block in named if block != "service" or "life" not in lowered]
    if {"C1", "C2"} & set(named) and is_static:
        return UNTOLD
    if len(named) == 1:
        return named[0]
    if named == ["C1", "C2"]:
        return "seismic"
    if named:
        return "fire" if all(re.fullmatch(r"R\d+", block) for block in named) else UNTOLD
    general = [block for block, words in _BLOCKS.items() if re.search(words, text, re.I)]
    if general and is_static and general[0] != "service":
        return UNTOLD
    return general[0] if general else "" if is_static else None


def of_heading(said: Conditions, text: str) -> Conditions:
    """A sentence is no heading, and a list of product names is none for one steel."""
    if re.search(r"[a-z)]\. [A-Z]", text) and len(text.split()) > _LONGEST_HEADING:
        return {}
    if re.match(r"C[12]\b\W+\w+ \w", text) and not re.search(r"(?i)s[ei]i?smi|[ck]at[eé]g", text):
        said = said | {"block": UNTOLD}  # it may be the number of a table
    is_of_steel = re.search(rf"(?i)steel|stahl|acier|class|klasse|{_ZINC}|stainless", text)
    if len(text.split()) > 2 and not is_of_steel:
        return {key: value for key, value in said.items() if key != "steel"}
    return said
