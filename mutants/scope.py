"""What is mutated, and which tests may kill."""

from pathlib import Path

import libcst as cst

ROOT = Path(__file__).parent.parent
_SHARED_BY_CODES = ("areas", "bars", "conditions", "parts", "pryout", "pull", "rows")
SOURCES = (
    "plugins/anchorcalc_plugins/codes/**/*.py",
    "plugins/anchorcalc_plugins/mechanics/**/*.py",
    *(f"plugins/anchorcalc_plugins/fastenings/anchors/{name}.py" for name in _SHARED_BY_CODES),
    *(f"core/anchorcalc/_anchors/{name}.py" for name in ("bearing", "forces", "geometry", "group")),
)
#: These expect hand calculations, printed figures and laws of mechanics; never a stored output.
KILLERS = (
    "tests/codes/**/test_*.py",
    "tests/mechanics/test_*.py",
    "tests/fastenings/**/test_*.py",
    *(f"tests/catalogs/test_{name}.py" for name in ("assessment", "cast_in", "fischer", "hilti")),
    *(f"tests/core/test_{name}.py" for name in ("bad_input", "properties", "typed_values")),
)

_DRAWINGS = ("drawing.py", "drawings.py", "cross_section.py", "specification.py")
_WORDS = ("Message", "Fault", "Hint", "Key")
_NOTES = ("assume", "warn", "cite", "leave_unchecked", "mark_checked")


def files(patterns: tuple[str, ...]) -> list[Path]:
    found = (path for pattern in patterns for path in sorted(ROOT.glob(pattern)))
    return [path.relative_to(ROOT) for path in found if path.name not in _DRAWINGS]


def is_left_alone(node: cst.CSTNode) -> bool:
    """Declarations, words and notes: no number and no status hangs on them."""
    match node:
        case cst.Annotation() | cst.Decorator() | cst.MatchPattern() | cst.Assert():
            return True
        case cst.Subscript(value=cst.Name("Literal")) | cst.Call(func=cst.Name("Number")):
            return True
        case (
            cst.Arg(keyword=cst.Name("strict" | "validator"))
            | cst.If(test=cst.Name("TYPE_CHECKING"))
        ):
            return True
        case cst.FunctionDef(name=cst.Name("specification")):
            return True
        case cst.IfExp(body=one, orelse=other):
            return _is_prose(one) and _is_prose(other)
    return _is_prose(node) or _is_note(node)


def _is_prose(node: cst.CSTNode) -> bool:
    match node:
        case cst.SimpleString():
            return " " in node.value or not node.raw_value
        case cst.Call(func=cst.Name(name) | cst.Attribute(value=cst.Name(name))):
            return name in _WORDS
    return isinstance(node, cst.FormattedString | cst.ConcatenatedString)


def _is_note(node: cst.CSTNode) -> bool:
    match node:
        case cst.Expr(value=cst.Call(func=cst.Attribute(attr=cst.Name(name)))):
            return name in _NOTES
        case cst.SimpleStatementLine() | cst.IndentedBlock():
            return all(map(_is_note, node.body))
        case cst.Else():
            return _is_note(node.body)
        case cst.If():
            return _is_note(node.body) and (node.orelse is None or _is_note(node.orelse))
    return False
