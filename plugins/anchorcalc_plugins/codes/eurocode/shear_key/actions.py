"""What acts on a key, and when it has nothing to verify."""

from collections.abc import Callable
from typing import Any

import numpy as np

from anchorcalc import AnchorContext, Check, Fastening, Message, Numbers, Outcome, Value, sqrt
from anchorcalc_plugins.codes.steelwork.key import Pair as Pair
from anchorcalc_plugins.codes.steelwork.key import key_of as key_of


def key_check(run: Callable[[AnchorContext], Outcome], **fields: Any) -> Check:
    """One that only a design with a `[shear_key]` has."""
    fields = {"repeat": _if_keyed, **fields}
    return Check(method="en1992-4", run=run, **fields)


def _if_keyed(fastening: Fastening) -> list[dict[str, str]]:
    return [{}] if fastening.key else []


def on_key(c: AnchorContext) -> Numbers:
    """V_x, V_y and the torsion about the key's centre."""
    assert c.forces.on_key is not None
    (V_x, V_y, M_z), (x, y) = c.forces.on_key, key_of(c).section.at
    T = M_z - x * V_y + y * V_x
    return np.array([V_x, V_y, T * (abs(T) > 1e-6 * (abs(V_x) + abs(V_y)))])


def shears(c: AnchorContext) -> Pair:
    V_x, V_y = abs(on_key(c)[:2])
    return c.given("V_x", V_x, "kN", "shear along x"), c.given("V_y", V_y, "kN", "shear along y")


def require_shear(c: AnchorContext) -> Pair:
    c.not_required(~on_key(c)[:2].any(axis=0), "there is no shear")
    return shears(c)


def twisting_shear(c: AnchorContext) -> Value:
    """Torsion presses the halves of the key in opposite ways. This shear presses each as hard."""
    key = key_of(c)
    T_Ed = c.given("T_Ed", abs(on_key(c)[2]), "kNm", "torsion about the key")
    e_T = c.given("e_T", key.faces[key.twist_axis].couple, "mm", "between the halves that bear")
    return c.let("V_T", 2 * T_Ed / e_T, "kN", "anchorcalc's own rule")


def with_torsion(c: AnchorContext) -> Pair:
    both = list(shears(c))
    if on_key(c)[2].any():
        axis = key_of(c).twist_axis
        both[axis] = c.let(f"V_{'xy'[axis]}_T", both[axis] + twisting_shear(c), "kN")
    return both[0], both[1]


def moments(c: AnchorContext, V: Pair) -> Pair:
    """At the plate's underside, from the shear along x and from that along y."""
    found = []
    for name, shear, face in zip("xy", V, key_of(c).faces, strict=True):
        what = Message("from the plate to the resultant of the pressure along {name}", name=name)
        found.append(c.let(f"M_V{name}", shear * c.given(f"e_{name}", face.arm, "mm", what), "kNm"))
    return found[0], found[1]


def in_both_axes(c: AnchorContext, symbol: str, unit: str, action: Pair, limit: Pair) -> Outcome:
    """The shares of both axes add up. The resistance is that in the direction of the action."""
    E_d = c.let(f"{symbol}_Ed", sqrt(action[0] ** 2 + action[1] ** 2), unit)
    R_d = E_d / (action[0] / limit[0] + action[1] / limit[1])
    return c.verify(E_d, c.let(f"{symbol}_Rd", R_d, unit, "in the direction of the action"))
