"""Which product value a row gives, from its symbol, its unit and the words around it."""

import re
from collections.abc import Callable, Sequence
from functools import partial

from anchorcalc import Message

from .asking import LEAVE_OUT
from .conditions import UNTOLD, Conditions
from .symbols import Symbol, Symbols, block_of

#: Asks about the row: from a topic and the other fields of a `Question`.
Ask = Callable[..., str]
_BOTH = "both"
#: A bare c or s is most often the distance at which the other's least value holds.
_PARTNERS = {"c": "c_for_s_min", "s": "s_for_c_min"}


def ids_meant(
    symbol: Symbol, unit: str | None, said: Conditions, symbols: Symbols, ask: Ask
) -> list[str]:
    """Several, if the row holds for cracked and uncracked concrete, or for tension and shear."""
    ids = symbols.in_unit(symbol.ids, unit)
    if not ids:
        wanted = symbols.properties[symbol.ids[0]].unit or "no unit"
        problem = Message(
            "{symbol} is printed in [{unit}], and takes {wanted}.",
            symbol=symbol.printed,
            unit=unit,
            wanted=wanted,
        )
        ask("unit", problem=problem, options=LEAVE_OUT)
    one_of = partial(_one_of, symbols, ask)
    block = _block(symbol.block, said.get("block", ""))
    if not block and (partner := _PARTNERS.get(symbol.printed)):
        return one_of("which", symbol, [partner, *ids])
    blocks = _of_block(ids, block, symbol, one_of, ask)
    each = (
        [id for id in blocks if block_of(id) == b] for b in dict.fromkeys(map(block_of, blocks))
    )
    return [
        id for own in each for id in _told(_of_holes(own, said, symbol, ask), symbol, said, one_of)
    ]


def _told(
    ids: list[str], symbol: Symbol, said: Conditions, one_of: Callable[..., list[str]]
) -> list[str]:
    states = ["_cr" if cracked else "_ucr" for cracked in said.get("cracked", ())]
    for topic, endings in ("concrete", states), ("mode", [f"_{m}" for m in said.get("mode", ())]):
        is_told_apart = "_u?cr$" if topic == "concrete" else "gamma.*_[NV]$"
        if len(ids) > 1 and all(re.search(is_told_apart, id) for id in ids):
            named = [id for id in ids if id.endswith(tuple(endings))]
            # "Tension and shear" heads whole tables, whose rows are for one of them.
            is_certain = len(named) == 1 or (named and topic == "concrete")
            return named if is_certain else one_of(topic, symbol, ids, may_be_all=True)
    return ids if len(ids) == 1 else one_of("which", symbol, ids)


def _block(own: str, of_heading: str) -> str:
    """`fi` and `eq` leave it to the heading to say which fire and which category."""
    return of_heading if not own or _is_within(of_heading, own) else own


def _is_within(block: str, general: str) -> bool:
    patterns = {"fire": r"R\d+|fire", "seismic": "C[12]", UNTOLD: ".*"}
    return bool(re.fullmatch(patterns.get(general, re.escape(general)), block))


def _of_block(
    ids: list[str], block: str, symbol: Symbol, one_of: Callable[..., list[str]], ask: Ask
) -> list[str]:
    own = [id for id in ids if _is_within(block_of(id), block)]
    blocks = list(dict.fromkeys(map(block_of, own or ids)))
    if own and len(blocks) > 1:
        problem = Message("Which situation is {symbol} for?", symbol=symbol.printed)
        options = {name or "static": name or "Static" for name in blocks}
        if block == "seismic":
            options[_BOTH] = "C1 and C2"
        answer = ask("situation", problem=problem, options=options | LEAVE_OUT)
        if answer == _BOTH:
            return own
        return [id for id in own if (block_of(id) or "static") == answer]
    if own:
        return own
    static = [id for id in ids if not block_of(id)]
    if static or (not block and len(blocks) == 1):
        return static or ids
    return one_of("which", symbol, ids)


def _of_holes(ids: list[str], said: Conditions, symbol: Symbol, ask: Ask) -> list[str]:
    filled = [id for id in ids if id.endswith("_filled")]
    if not said.get("filled"):
        return [id for id in ids if id not in filled] or filled
    if not filled and re.search("V_R[kd]_s", ids[0]):
        problem = Message(
            "{symbol} is for filled holes here, and only one value for any hole is kept.",
            symbol=symbol.printed,
        )
        ask("filled", problem=problem, options={"any": "It holds for any hole"} | LEAVE_OUT)
    return filled or ids


def _one_of(
    symbols: Symbols,
    ask: Ask,
    topic: str,
    symbol: Symbol,
    ids: Sequence[str],
    may_be_all: bool = False,
) -> list[str]:
    options = {id: symbols.properties[id].meaning or id for id in ids}
    options |= {_BOTH: "Each of these"} if may_be_all else {}
    problem = Message("Which value is {symbol}?", symbol=symbol.printed)
    answer = ask(topic, problem=problem, options=options | LEAVE_OUT)
    return list(ids) if answer == _BOTH else [answer]
