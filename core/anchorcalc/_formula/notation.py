"""Numbers and recorded expressions as plain text."""

import math

from .record import Expression, Operation, Step

_BINDING = {"or": 1, "and": 2, "<": 3, "<=": 3, ">": 3, ">=": 3, "+": 4, "-": 4}
_BINDING |= {"*": 5, "/": 5, "^": 7}
_NEGATION = 6


class Digits(str):
    """A number as text, perhaps with its unit. A translation gives it its own decimal mark."""


def format_number(number: float, unit: str = "") -> str:
    """Four significant digits, or the whole number if it has more.

    Less than an inch has three, unless it is a number of sixteenths.
    """
    if not math.isfinite(number):
        return "unknown" if math.isnan(number) else "∞" if number > 0 else "-∞"
    number = round(number, 9) + 0.0
    count = 3 if unit == "in" and abs(number) < 1 and 16 * number % 1 else 4
    digits = f"{number:.0f}" if abs(number) >= 1000 else f"{number:.{count}g}"
    return Digits(f"{digits} {unit}".strip())


def format_utilisation(utilisation: float | None, decimals: int = 3) -> str:
    """Rounded to the nearest, except that what exceeds 1 never reads as 1."""
    if utilisation is None or math.isnan(utilisation):
        return "-"
    if math.isinf(utilisation):
        return "∞"
    shown = max(utilisation, 1 + 10**-decimals) if utilisation > 1 else utilisation
    return Digits(f"{shown:.{decimals}f}")


def format_expression(expression: Expression, *, numbers: bool = False) -> str:
    """An expression of one case, with its symbols or with the numbers put in."""

    def write(node: Expression, binding: int) -> str:
        if isinstance(node, Operation) and node.operator == "scaled":
            return write(node.operands[0], binding)
        if isinstance(node, Operation):
            text, own = write_operation(node)
        elif isinstance(node, Step):
            text = format_number(node.shown, node.unit) if numbers else node.symbol
            own = _NEGATION if " " in text or text.startswith("-") else binding
        else:
            text, own = f"{node:g}", _NEGATION if node < 0 else binding
        return f"({text})" if own < binding else text

    def write_operation(node: Operation) -> tuple[str, int]:
        if node.operator in _BINDING:
            own = _BINDING[node.operator]
            left, right = node.operands
            gap = "" if node.operator == "^" else " "
            sides = write(left, own + (node.operator == "^")), write(right, own + 1)
            return f"{gap}{node.operator}{gap}".join(sides), own
        if node.operator == "neg":
            return "-" + write(node.operands[0], _NEGATION + 1), _NEGATION
        operands = [write(operand, 0) for operand in node.operands]
        if node.operator == "if":
            return "{1} if {0}, else {2}".format(*operands), 0
        return f"{node.operator}({', '.join(operands)})", max(_BINDING.values()) + 1

    return write(expression, 0)
