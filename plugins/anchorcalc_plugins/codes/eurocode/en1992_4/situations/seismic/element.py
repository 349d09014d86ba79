"""The load cases of a non-structural element (EN 1992-4, C.4.4; EN 1998-1, 4.3.5)."""

from collections.abc import Iterator, Sequence
from math import hypot
from typing import Any

import numpy as np
from attrs import evolve

from anchorcalc import (
    AnchorContext,
    AnchorDesign,
    AnchorLoad,
    Fault,
    Floats,
    InputError,
    Key,
    Loads,
    Message,
    Numbers,
    Reading,
    Result,
)

from .category import DEMANDS, NO_CATEGORY, NOT_COVERED, required_category
from .section import Element, Seismic

#: 2.5 m/s², in g.
_NEGLIGIBLE_A_VG = 2.5 / 9.81
#: The way down and the two level axes, in the plate's coordinates.
_AXES = {"ceiling": ("+z", "x", "y"), "floor": ("-z", "x", "y"), "wall": ("-y", "x", "z")}
#: Along each level axis and each diagonal, which loads a corner anchor more.
_DIRECTIONS = ((1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, -1), (1, -1), (-1, 1))


def element_loads(reading: Reading[AnchorDesign], table: Seismic) -> Loads | None:
    if (element := table.element) is None:
        return None
    category, grounds = _category(reading, table)
    forces = _forces(table, element)
    situation = "static" if category == NO_CATEGORY else f"seismic-{category}"
    names, whole, turning = zip(*_cases(element, forces["F_a"], forces["F_va"]), strict=True)
    turns = np.any(turning, axis=1)
    columns = {"name": names, "situation": situation, **_by_component(whole)}
    columns |= {"at": element.at, "reversible": False, "any_direction": turns}
    loads = Loads.read(columns, AnchorLoad)
    alone = not reading.design.loads and "actions" not in reading.sections
    return evolve(
        loads,
        turning={**_by_component(turning), "heading": turns + 0j} if turns.any() else {},
        assumptions=(
            Message(
                "the element is verified as {situation}, for {grounds}",
                situation=situation,
                grounds=grounds,
            ),
            *_notes(table, forces),
        ),
        warnings=("Only the earthquake is verified: add the static loads too.",) * alone,
        details={"seismic_element": ({"category": category, **forces},)},
    )


def forces_in_words(c: AnchorContext, result: Result) -> str | None:
    """Those on the element, horizontal and vertical."""
    found = result.summaries.get("seismic_element")
    return Message("F_a = {F_a:.3g kN}, F_va = {F_va:.3g kN}", **found[0]) if found else None


def _category(reading: Reading[AnchorDesign], table: Seismic) -> tuple[str, str]:
    assert reading.annex
    required, reason, _ = required_category(table, reading.annex.data.get)
    if table.category and DEMANDS.index(table.category) > DEMANDS.index(required or NO_CATEGORY):
        return table.category, Key("seismic.category")
    if required is None:
        mend: str = Message('Give {reason}, or name it as category = "C2".', reason=reason)
        raise InputError(Fault("category", "cannot be worked out", mend))
    uncracked = reading.faults.sound("concrete") and not reading.design.concrete.cracked
    if required == NO_CATEGORY and uncracked:
        mend = Message(
            'Set {cracked}, or name one as category = "C1".', cracked=Key("concrete.cracked", True)
        )
        raise InputError(Fault("category", "is not required, but only in cracked concrete", mend))
    return "C2" if required == NOT_COVERED else required, reason


def _forces(table: Seismic, element: Element) -> dict[str, float]:
    """Accelerations are in g and forces in kN."""
    assert table.a_gS is not None
    A_a = element.A_a or 3.0
    if element.T_a and element.T_1:
        A_a = 3 / (1 + (1 - element.T_a / element.T_1) ** 2)
    S_a = table.a_gS * max((1 + element.z / element.H) * A_a - 0.5, 1)
    # EN 1998-1, Table 3.4 has at most 0.9·a_g, and S is at least 1.
    a_vg = 0.9 * table.a_gS if table.a_vg is None else table.a_vg
    # Horizontal periods cannot show that the element moves less than the ground, up and down.
    is_negligible = element.mounting == "floor" and a_vg < _NEGLIGIBLE_A_VG
    S_va = 0.0 if is_negligible else a_vg * max(A_a, 1)
    q_a, k = (1.0, 1.5) if table.option == "a2" else (element.q_a, 1.0)
    F_a, F_va = (k * S * element.weight * element.gamma_a / q_a for S in (S_a, S_va))
    steps = {"A_a": A_a, "S_a": S_a, "a_vg": a_vg, "S_va": S_va, "q_a": q_a, "amplification": k}
    return {**steps, "F_a": F_a, "F_va": F_va}


def _cases(element: Element, F_a: float, F_va: float) -> Iterator[tuple[str, Floats, Numbers]]:
    """The weight, with the horizontal and the vertical force at their full size together.

    Each has its name, its force and what turns of that. The last may act in any level direction.
    """
    down, *level = _AXES[element.mounting]
    first, second = (F_a * _unit_vector(f"+{axis}") for axis in level)
    shaken = {", down": F_va, ", up": -F_va} if F_va else {"": 0.0}
    verticals = {label: (element.weight + F) * _unit_vector(down) for label, F in shaken.items()}
    for direction in _DIRECTIONS:
        signed = zip(direction, level, strict=True)
        axes = " ".join(("+" if sign > 0 else "-") + axis for sign, axis in signed if sign)
        horizontal = (direction[0] * first + direction[1] * second) / hypot(*direction)
        for label, vertical in verticals.items():
            name = Message("Earthquake {axes}{label}", axes=axes, label=label)
            yield name, horizontal + vertical, np.zeros(3)
    for label, vertical in verticals.items():
        yield Message("Earthquake{label}", label=label), first + vertical, first - 1j * second


def _by_component(vectors: Sequence[Numbers]) -> dict[str, Any]:
    return dict(zip(("Vx", "Vy", "N"), np.transpose(vectors), strict=True))


def _unit_vector(axis: str) -> Floats:
    return np.array([float(f"{axis[0]}1") if name == axis[1] else 0.0 for name in "xyz"])


def _notes(table: Seismic, forces: dict[str, float]) -> Iterator[str]:
    assert table.element
    element, f = table.element, {name: f"{number:.4g}" for name, number in forces.items()}
    if element.A_a is None and element.T_a is None:
        yield Message(
            "{A_a} = 3 (default): the element resonates with the building",
            A_a=Key("seismic.element.A_a"),
        )
    if table.a_vg is None:
        yield Message(
            "{key} = {a_vg} g (default): 0.9·a_g·S", a_vg=f["a_vg"], key=Key("seismic.a_vg")
        )
    yield Message(
        "S_a = a_g·S·max((1 + z/H)·A_a − 0.5, 1) = {a_gS:g}·max((1 + {z:g (mm)}/{H:g (mm)})·{A_a} "
        "− 0.5, 1) = {S_a}",
        a_gS=table.a_gS,
        z=element.z,
        H=element.H,
        A_a=f["A_a"],
        S_a=f["S_a"],
    )
    text = "{W_a:g (kN)}·{gamma_a:g}/{q_a}"
    rest = Message(text, W_a=element.weight, gamma_a=element.gamma_a, q_a=f["q_a"])
    k, option = f["amplification"], Message("option {option}", option=table.option)
    yield Message(
        "horizontal, {option}: F_a = {k}·S_a·W_a·γ_a/q_a = {k}·{S_a}·{rest} = {F_a:.4g kN}",
        option=option,
        k=k,
        S_a=f["S_a"],
        rest=rest,
        F_a=forces["F_a"],
    )
    if forces["S_va"]:
        yield (
            Message(
                "vertical, {option}: F_va = {k}·a_vg·max(A_a, 1)·W_a·γ_a/q_a = "
                "{k}·{a_vg}·max({A_a}, 1)·{rest} = {F_va:.4g kN}",
                option=option,
                k=k,
                a_vg=f["a_vg"],
                A_a=f["A_a"],
                rest=rest,
                F_va=forces["F_va"],
            )
        )
    else:
        yield "no vertical seismic force: a_vg is 0, or below 2.5 m/s² for an element on a floor"
    if element.mounting == "wall":
        yield "on a wall, the earthquake's angle runs from x to z: at 90° it pulls the element off"
    yield "the element's load cases hold its weight and the earthquake, and no other action"
