"""What the words of a heading or of a row's label say of the values beside them."""

import re
from collections.abc import Collection, Iterator
from typing import Any, TypeAlias

from .columns import CLASS, HIGHER_CLASSES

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
_NOT_PERMITTED = r"\b(not (permitted|allowed|assessed)|nicht zul[äa]ssig)"
#: From a denial to the end of its clause; or a whole clause that ends in one.
_RULED_OUT = re.compile(
    rf"(?i){_NOT_FOR}(?!(clean|reinig|nettoy))[^,;:()]*"
    rf"|[^,;:()]*{_NOT_PERMITTED}"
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
#: The concrete for which values are kept: those of an assessment, and of an evaluation report.
BASE_CLASS, BASE_STRENGTH = "C20/25", "2500 psi"
_STRENGTH = re.compile(
    r"(?i)\bf[ _]?'?[ _]?ck?'? ?[=≥] ?(\d+(?:[.,]\d+)?) ?(MPa|N ?/ ?mm ?\^?2|psi)?(?![\w.,]*\d)"
)
#: A time in fire, as "F30" or "30 minutes".
FIRE_TIME = re.compile(r"\b(?:F|R|REI) ?-?(\d{2,3})\b|\b(\d{2,3}) ?(?i:min(?:ute[sn]?|s)?)\b")
#: The worse case; and the start of a "non-cracked" that the next line ends.
_NO_RESTRICTION = r"(?i)\b(without|ohne|sans) (clean|reinig|nettoy)|\b(un|non)-$"
#: By what a text says, the words that say it. Those of the uses and the blocks come on top.
_SAID_BY = {
    "cracked": [f"(?i){_DENIAL}?{_CRACKED}"],
    "class": [CLASS.pattern, _STRENGTH.pattern],
    "filled": [_NO_GAP + "([.,]0)?", f"(?i){_FILLING}", _UNFILLED],
    "steel": [f"(?i){_ZINC}|stainless|nichtrostend|inoxydable|hot[- ]dip", _STAINLESS, _GRADE],
    "temperature": [r"\b(I{1,3}|IV)\b|\d+ ?\^?°? ?\{?[CF]\b", r"\d+ ?°? ?C? ?/ ?\+?\d+"],
    "mode": [r"(?i)((without|ohne|sans) )?(lever arm|hebelarm)"],
    "block": [f"(?i){words}" for words in (*_BLOCKS.values(), STATIC, r"\bstati(c|sch|que)")],
}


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


def not_understood(text: str, own: Conditions, blocks: Collection[str]) -> str:
    """The text without the words that gave its conditions, `own`."""
    uses = [f"(?i){words}" for options in _USES.values() for words in options.values()]
    patterns = [
        _CITATION,
        _NO_RESTRICTION,
        *uses,
        *(words for key in own for words in _SAID_BY.get(key, ())),
    ]
    if "block" in own:
        named = "|".join(blocks).replace("R", "R ?")
        patterns.append(rf"(?i)\b({named})\b")
    spans = [t.span() for t in FIRE_TIME.finditer(text) if f"R{t[1] or t[2]}" == own.get("block")]
    if any("-" in steel for steel in own.get("steel", ())):
        patterns.append(r"(?i)(class|klasse|classe) [578]0\b")
    spans += [found.span() for words in patterns for found in re.finditer(words, text)]
    for clause in _RULED_OUT.finditer(text):
        if any(re.search(words, clause[0]) for words in uses):
            denials = re.compile(rf"(?i){_NOT_PERMITTED}|{_NOT_FOR}")
            spans += [found.span() for found in denials.finditer(text, *clause.span())]

    def unless_understood(word: re.Match[str]) -> str:
        is_understood = any(start < word.end() and word.start() < end for start, end in spans)
        return " " if is_understood else word[0]

    return re.sub(r"[^\W_]+", unless_understood, text)


def ties(label: str) -> bool:
    """Whether a row's label has a condition such as "c ≥ 100" or "hef = 80"."""
    label = _STRENGTH.sub("", CLASS.sub("", label))
    return bool(re.search(r"[<>≥≤] ?\d", label) or TIED.search(label))


def parts_uncracked(above: str, text: str) -> bool:
    """Whether a line ends within "non-cracked"."""
    return bool(re.search(f"{_DENIAL}$", above, re.I) and re.match(_CRACKED, text.lstrip(), re.I))


def _of_concrete(text: str) -> Iterator[tuple[str, Any]]:
    rest, uncracked = re.subn(_DENIAL + _CRACKED, "", text, flags=re.I)
    states = [False] * bool(uncracked)
    states += [True] * bool(re.search(_CRACKED, rest, re.I))
    if states:
        yield "cracked", tuple(states)
    classes = [_class_of(*found) for found in _STRENGTH.findall(text)]
    classes += [f"C{low}/{high}" for low, high in CLASS.findall(text)]
    if classes:
        yield "class", tuple(dict.fromkeys(classes))


def _class_of(strength: str, unit: str) -> str:
    """A strength that is no class's stands for itself."""
    if unit.lower() == "psi":
        return f"{strength.replace(',', '')} psi"
    start = f"C{float(strength.replace(',', '.')):g}/"
    named = (grade for grade in (BASE_CLASS, *HIGHER_CLASSES) if grade.startswith(start))
    return next(named, f"{strength} MPa")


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
