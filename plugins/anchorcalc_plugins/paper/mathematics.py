"""Recorded expressions as mathematics: with their symbols, or with the numbers put in."""

import math
import re
from collections.abc import Iterator
from fractions import Fraction

from anchorcalc import Expression, Operation, Step, evaluate, format_number, format_utilisation

from .blocks import Equation, Math, Text

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυϕχψω", strict=True))
_LETTERS = _GREEK | {name.title(): letter.upper() for name, letter in _GREEK.items()}
_SUBSCRIPTS = _LETTERS | {"perp": "⊥", "par": "∥"}
_SIGNS = {"+": "+", "-": "−", "*": "⋅", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_BINDING = {"or": 1, "and": 2, **dict.fromkeys(_OPPOSITE, 3), "+": 4, "-": 4, "*": 5}
_SIGNED, _COMPOUND, _ATOM = 4, 7, 8
#: Formulas run in these, so the numbers put in can do without them.
_BASE_UNITS = {"N", "mm", "mm²", "mm³", "mm⁴", "N/mm²", "lb", "in", "in²", "in³", "in⁴", "psi"}


def _node(tag: str, *parts: Math | str | None) -> Math:
    return Math(tag, parts)


def symbol(name: str) -> Math:
    """`N0_Rk_c` is N with 0 above and Rk,c below; `h_ef_prime` has a prime; `k7` is k₇."""
    head, *below = name.split("_")
    above = None
    if len(head) > 3 and head not in _LETTERS and below and below[0] in _LETTERS:
        head, below = below[0], [*below[1:], head]  # rebar_gamma_s is a γ
    if re.match("phi_[A-Z]_n($|_)", name):  # a design strength: φ times the nominal one
        return _node("row", symbol("phi"), symbol("_".join(below)))
    if head == "Delta" and below and len(below[0]) == 1:
        return _node("row", _node("word", "Δ"), symbol("_".join(below)))
    if match := re.fullmatch(r"([A-Za-z]+)(\d+)", head):
        head = match[1]
        if match[2] == "0" and below:
            above = _node("number", "0")
        else:
            below.insert(0, match[2])
    head = _LETTERS.get(head, head)
    base = _node("variable" if len(head) == 1 else "word", head)
    if "prime" in below:
        below.remove("prime")
        base = _node("row", base, _node("word", "′"))
    words = ",".join(_SUBSCRIPTS.get(part, part) for part in below)
    words = words.replace("for,", "for ")
    return _node("scripts", base, _node("word", words), above) if below else base


def quantity(number: float, unit: str = "", *, bare: bool = False) -> Math:
    """If `bare`, without its unit."""
    # Any ratio may be a utilisation, and must not be rounded down to its limit.
    just_over = not unit and 1 + 1e-9 < number < 1.001
    digits = format_utilisation(number) if just_over else format_number(number, unit).split()[0]
    value = _node("number", digits.replace("-", "−"))
    if bare or not unit or not digits[-1].isdigit():
        return value
    return _node("row", value, _node("word" if unit == "°" else "unit", unit))


def equality(left: Math, right: Math) -> Math:
    return _node("row", left, _node("operator", "="), right)


def statement(step: Step) -> Math:
    """`h_ef = 70 mm`."""
    return equality(symbol(step.symbol), quantity(step.shown, step.unit))


def equation(
    step: Step, note: Text = None, *, symbols: bool = True, put_in: Step | None = None
) -> Equation:
    """The formula in `symbols`, the numbers put in, the result, and why a branch was taken.

    `put_in` is the step in the units in which later formulas take it, if those are others.
    """
    result = quantity(step.shown, step.unit)
    if step.symbol == "utilisation":
        result = _node("number", format_utilisation(step.shown))
    forms, reasons = [result], []
    if isinstance(step.expression, Step):
        forms.insert(0, symbol(step.expression.symbol))
    elif isinstance(step.expression, Operation):
        taken = _taken(step.expression)
        numbers = [_write(taken, True)] if isinstance(taken, Operation) else []
        forms = [*([_write(step.expression, False)] if symbols else []), *numbers, result]
        reasons = [_write(reason, True) for reason in _reasons(step.expression)]
    if put_in:
        forms.insert(-1, quantity(put_in.shown, put_in.unit))
    sides = [_pieces(_node("operator", "="), form) for form in dict.fromkeys(forms)]
    for i, reason in enumerate(dict.fromkeys(reasons)):
        sides.append([_node("row", _node("word", " and " if i else "\u2003since "), reason)])
    return Equation(symbol(step.symbol), tuple(map(tuple, sides)), note)


def _pieces(sign: Math, form: Math) -> list[Math]:
    """Cut before each operator that is inside no bracket or fraction."""
    pieces: list[list[Math]] = [[sign]]
    for part in _flat(form):
        if part.tag == "operator" and pieces[-1][-1].tag != "operator":
            pieces.append([])
        pieces[-1].append(part)
    return [_node("row", *piece) for piece in pieces]


def _flat(form: Math) -> Iterator[Math]:
    if form.tag != "row":
        yield form
        return
    for part in form.parts:
        if isinstance(part, Math):
            yield from _flat(part)


def _taken(expression: Expression) -> Expression:
    """With each choice replaced by the branch that holds."""
    if not isinstance(expression, Operation):
        return expression
    if expression.operator == "if":
        condition, then, otherwise = expression.operands
        return _taken(then if evaluate(condition) else otherwise)
    return Operation(expression.operator, tuple(map(_taken, expression.operands)))


def _reasons(expression: Expression) -> Iterator[Expression]:
    """The true statements that decide its choices."""
    if not isinstance(expression, Operation):
        return
    operands = expression.operands
    if expression.operator == "if":
        yield from _deciding(operands[0])
        operands = (operands[1 if evaluate(operands[0]) else 2],)
    for operand in operands:
        yield from _reasons(operand)


def _deciding(condition: Expression) -> Iterator[Expression]:
    holds = bool(evaluate(condition))
    if not isinstance(condition, Operation):
        return
    if condition.operator in _OPPOSITE:
        operator = condition.operator if holds else _OPPOSITE[condition.operator]
        yield _taken(Operation(operator, condition.operands))
        return
    for operand in condition.operands:
        if condition.operator == "not" or bool(evaluate(operand)) == holds:
            yield from _deciding(operand)


def _write(expression: Expression, numbers: bool, binding: int = 0) -> Math:
    """In brackets if it binds less tightly than its place needs."""
    if isinstance(expression, Operation) and expression.operator == "scaled":
        return _write(expression.operands[0], numbers, binding)
    if isinstance(expression, Operation):
        form, own = _operation(expression, numbers)
    elif isinstance(expression, Step) and (not numbers or expression.symbol == "pi"):
        form, own = symbol(expression.symbol), _ATOM
    elif isinstance(expression, Step):
        bare = not expression.unit or expression.unit in _BASE_UNITS
        form = quantity(expression.shown, expression.unit, bare=bare)
        own = _SIGNED if expression.shown < 0 else _ATOM if bare else _COMPOUND
    else:
        form = _constant(expression)
        own = _SIGNED if expression < 0 else _COMPOUND if form.tag == "fraction" else _ATOM
    return _node("brackets", form) if own < binding else form


def _constant(number: float) -> Math:
    """As a fraction if it is a simple one that no short decimal gives, such as 2/3."""
    digits = f"{number:.10g}"
    if len(digits) > 9 and math.isfinite(number):
        ratio = Fraction(number).limit_denominator(99)
        if ratio.denominator > 1 and math.isclose(ratio, number, rel_tol=1e-12):
            return _node("fraction", _constant(ratio.numerator), _constant(ratio.denominator))
    return _node("number", digits.replace("-", "−"))


def _operation(operation: Operation, numbers: bool) -> tuple[Math, int]:
    name, operands = operation.operator, operation.operands
    if name in _BINDING:
        own = _BINDING[name]
        sign = _node("operator", _SIGNS[name]) if name in _SIGNS else _node("word", f" {name} ")
        left = _write(operands[0], numbers, own)
        return _node("row", left, sign, _write(operands[1], numbers, own + (name != "*"))), own
    if name == "neg":
        return _node(
            "row", _node("number", "−"), _write(operands[0], numbers, _SIGNED + 1)
        ), _SIGNED
    if name == "^":
        base, power = _write(operands[0], numbers, _ATOM), _write(operands[1], numbers)
        if base.tag != "scripts":
            return _node("scripts", base, None, power), _COMPOUND
        if base.parts[2] is None:
            return _node("scripts", *base.parts[:2], power), _COMPOUND
        return _node("scripts", _node("brackets", base), None, power), _COMPOUND
    forms = [_write(operand, numbers) for operand in operands]
    if name == "if":
        condition = _node("row", _node("word", "if "), forms[0])
        cases = _node("cases", forms[1], condition, forms[2], _node("word", "otherwise"))
        return cases, 0
    if tag := {"/": "fraction", "sqrt": "root", "abs": "bars"}.get(name):
        return _node(tag, *forms), _ATOM if name == "abs" else _COMPOUND
    listed = [part for form in forms for part in (_node("word", "; "), form)][1:]
    return _node("row", _node("word", name), _node("brackets", _node("row", *listed))), _ATOM
