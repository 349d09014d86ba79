"""The units that assessments and evaluation reports print."""

import re

from anchorcalc import unit_size

_POUND, _INCH = unit_size("lb"), unit_size("in")
_KINDS: list[dict[str, float]] = [
    {"N": 1, "kN": 1e3, "daN": 10, "lb": _POUND, "lbf": _POUND, "kip": 1e3 * _POUND},
    {"mm": 1, "cm": 10, "m": 1e3, "in": _INCH, "inch": _INCH},
    {"mm2": 1, "cm2": 100, "in2": _INCH**2},
    {"N/mm2": 1, "MPa": 1, "psi": _POUND / _INCH**2, "ksi": 1e3 * _POUND / _INCH**2},
    {"Nm": 1, "kNm": 1e3, "Nmm": 1e-3, "ftlb": _POUND * 0.3048, "inlb": _POUND * 0.0254},
    {"mm/kN": 1},
    {"mm/MPa": 1, "mm/N/mm2": 1},
    {"": 1, "1": 1},
]
#: These are words, or symbols, as often as units.
_DOUBTFUL = {"N", "m", "in", "", "1"}


def _spelt(unit: str) -> str:
    name = re.sub(r"[\s()*.^\-{}]", "", unit).replace("²", "2").replace("lbf", "lb")
    return {"KN": "kN", "kn": "kN", "Mpa": "MPa", "kips": "kip", "lbs": "lb"}.get(name, name)


def factor(printed: str, wanted: str) -> float | None:
    """From one unit to the other; `None` if they measure different things."""
    first, second = _spelt(printed), _spelt(wanted)
    if first == second:
        return 1.0
    return next((k[first] / k[second] for k in _KINDS if first in k and second in k), None)


def without_thousands(text: str, unit: str) -> str:
    """No table gives pounds or psi to three decimals, so a comma there parts thousands."""
    is_grouped = re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", text)
    return text.replace(",", "") if is_grouped and re.search("lb$|^psi", _spelt(unit)) else text


def is_unit(text: str, *, is_cell: bool) -> bool:
    """Without brackets. A cell of its own leaves less doubt than a word among others."""
    name = _spelt(text)
    return any(name in kind for kind in _KINDS) and (
        name not in _DOUBTFUL or (is_cell and name not in ("", "1"))
    )
