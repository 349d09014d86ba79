"""The bars of a connection for the page to turn. They run along x, with the joint at 0."""

import math
from collections.abc import Iterator
from typing import cast

from anchorcalc import CheckResult, Job, LoadResult, format_number
from anchorcalc_plugins.paper.canvas import rectangle
from anchorcalc_plugins.paper.scene import Arrow, Member, Scene
from anchorcalc_plugins.paper.solids import Paint, Prism

from .bars import Bars
from .cross_section import joint_places, lapped_places, main_places

_OLD = Paint("#e4e7ea", "#d6dadf", "#c8cdd3")
_NEW = Paint("#f6f4ef", "#eeebe3", "#e3dfd4")
_BAR = Paint("#7d8896", "#3b4654", "ink", "ink")
_LAPPED = Paint("#c2c8cf", "#aab2bb", "#9aa3ae", "#8b95a1")
_MORTAR = Paint("face", "face", "face", "area-edge")


def scene(job: Job, load: LoadResult | None, _: CheckResult | None) -> Scene:
    """A bar is drawn square. Where no depth is known yet, it is twenty diameters deep."""
    bars = cast(Bars, job.subject)
    bar, member, thickness = bars.bar, bars.design.member, bars.design.concrete.thickness
    main = main_places(bars)
    places = main + joint_places(bars, main)
    lapped = lapped_places(bars, main)
    margin = bar.cover + bar.diameter / 2
    half = member.width / 2 if member else max(p.real for p in places) + margin
    height = member.depth if member else max(p.imag for p in places + lapped) + margin
    is_known = (load or bar.embedment) and not math.isnan(bars.l_v)
    l_v = bars.l_v if is_known else 20 * bar.diameter
    is_whole = thickness is not None and thickness <= 2.5 * l_v
    back = thickness if thickness and is_whole else 1.25 * l_v
    ahead, beyond = max(back, 1.3 * height), 0.3 * height * bool(member)

    def rod(place: complex, start: float, end: float, width: float, paint: Paint) -> Prism:
        y, z, radius = place.real, place.imag, width / 2
        outline = rectangle(complex(start, y - radius), complex(end, y + radius))
        return Prism(outline, z - radius, z + radius, paint)

    old = Prism(rectangle(-back - half * 1j, half * 1j), -beyond, height + beyond, _OLD)
    new = Prism(rectangle(-half * 1j, ahead + half * 1j), 0.0, height, _NEW)
    rods = [rod(p, -l_v, 0, 1.25 * bar.diameter, _MORTAR) for p in places]
    rods += [rod(p, 0, ahead, bar.diameter, _BAR) for p in places]
    rods += [rod(p, -back, -bars.end_cover, bar.diameter, _LAPPED) for p in lapped]
    return Scene(
        members=[
            Member(old, [False, True, False, is_whole], not member, ends_above=False),
            Member(new, [bool(member), False, bool(member), True], ends_above=bool(member)),
        ],
        embedded=rods,
        layers={},
        arrows=list(_arrows(load, job.units.unit("kN"))) if load else [],
        load_point=(0.1 * ahead, 0.0, height),
        has_axes=False,
    )


def _arrows(load: LoadResult, unit: str) -> Iterator[Arrow]:
    if N := load.components["N"]:
        tail, tip = ((0.0, 0.0, 0.0), (1.0, 0.0, 0.0))[:: 1 if N > 0 else -1]
        yield Arrow("N", tail, tip, f"N {format_number(N, unit)}")
    if V := load.components["V"]:
        yield Arrow("V", (0.0, 0.0, 1.0), (0.0, 0.0, 0.0), f"V {format_number(abs(V), unit)}")
