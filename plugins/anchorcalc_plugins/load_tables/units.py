"""The units in which tables give forces and moments."""

import re
from functools import lru_cache

from anchorcalc import unit_size

_KGF, _LBF = 9.80665e-3, unit_size("lb/kN")
#: In kN, with STAAD's spellings. A "t" is metric; a "ton" may be long or short, and is left out.
_FORCES = {
    spelling: size
    for size, spellings in {
        1e-3: "n newt newton newtons н",
        1e-2: "dan dns",
        1.0: "kn kns кн",
        1e3: "mn mns",
        _KGF: "kg kgf кгс",
        1e3 * _KGF: "t tf tonf tonne tonnes mton т тс",
        _LBF: "lb lbs lbf poun pound pounds",
        1e3 * _LBF: "k kip kips",
    }.items()
    for spelling in spellings.split()
}
LENGTHS = {"m": 1.0, "cm": 1e-2, "mm": 1e-3, "ft": 0.3048, "in": 0.0254, "м": 1.0}
LENGTHS |= {"mete": 1.0, "mms": 1e-3, "feet": 0.3048, "inch": 0.0254}
_MOMENTS = {
    spelling: force * length
    for f, force in _FORCES.items()
    for arm, length in LENGTHS.items()
    for spelling in (f + arm, *[arm + f] * (arm in ("ft", "in") and f.startswith(("kip", "lb"))))
    if spelling not in ("km", "kmm", "tin", "kin", "nin")
}
#: By the unit of a design file, the size of each unit that a table may give in its place.
_SIZES = {"kN": _FORCES, "kNm": _MOMENTS, "": {"": 1.0, "%": 1e-2}}
_BRACKETS = str.maketrans("（）［］【】", "()[][]")
LOAD_UNITS = ("kN", "kNm")
EXAMPLES = {
    "kN": "N, daN, kN, MN, kgf, t, lbf or kip",
    "kNm": "Nmm, Nm, kNcm, kNm, MNm, kgf-m, tm, lbf-in or kip-ft",
}


def size_of(unit: str, own: str) -> float | None:
    """How many of `own` one `unit` is; `None` if it is unknown or measures something else."""
    spelling = re.sub(r"^k(?=[-*·. ]in)", "kip", unit.casefold())
    spelling = re.sub(r"[\s\-.*·⋅∙•_()\[\]]", "", spelling)
    return _SIZES.get(own, {own.casefold(): 1.0}).get(spelling)


@lru_cache(maxsize=1024)
def is_load_unit(text: str) -> bool:
    return any(size_of(text, own) for own in LOAD_UNITS)


def split_unit(header: str) -> tuple[str, str]:
    """`N [kN]`, `Mx (Nm)`, `Fx kN`, `N in kN` or `N/kN` as the name and the unit."""
    header = header.translate(_BRACKETS)
    if bracketed := re.fullmatch(r"(.+?)\s*[\[(]([^\[(]*)[\])]", header, re.DOTALL):
        return bracketed[1], bracketed[2].strip()
    for gap in re.finditer(r"\s+in\s+|[\s_/,]+", header):
        unit = header[gap.end() :]
        is_index = unit.casefold() in ("k", "t")  # as in N_k
        if gap.start() and is_load_unit(unit) and not is_index:
            return header[: gap.start()], unit
    return header, ""
