"""All the bars of a connection, seen along them. The origin is the middle of the lower face."""

import math
from typing import cast

from anchorcalc import Digits, Message, Result
from anchorcalc_plugins.paper.canvas import DASHED, Canvas, rectangle
from anchorcalc_plugins.paper.marks import Stretch, dimension, length, spacings

from .bars import Bars

_SIZE = 140, 95


def cross_section(result: Result) -> str:
    """In the new member, with its compressed face on top; with none, over the nearest face."""
    bars, units = cast(Bars, result.job.subject), result.job.units
    bar, member = bars.bar, bars.design.member
    main = main_places(bars)
    further = joint_places(bars, main)
    lapped = lapped_places(bars, main)
    xs, ys = [p.real for p in main + further], [p.imag for p in main + further]
    margin = bar.cover + bar.diameter / 2
    highest = max(p.imag for p in main + further + lapped)
    half, depth = (
        (member.width / 2, member.depth) if member else (max(xs) + margin, highest + margin)
    )
    scale = min(_SIZE[0] / 2 / max(half, *xs), _SIZE[1] / (max(depth, highest) - min(0, *ys)))
    canvas = Canvas("Section at the joint", scale=scale)

    corners = rectangle(-half * scale, complex(half, depth) * scale)
    canvas.shape(corners, "concrete", "ink" if member else "", 1.1)
    if not member:
        canvas.line(*corners[1:], corners[0], colour="rule", dash=DASHED)
        canvas.line(*corners[:2], width=1.1)
    radius = min(max(bar.diameter / 2 * scale, 1.5), 0.4 * (bar.spacing or math.inf) * scale)
    kinds = {"lapped": (lapped, "#9aa3ae", ""), "joint": (further, "white", "ink")}
    for kind, (places, fill, line) in {**kinds, "main": (main, "ink", "")}.items():
        for place in places:
            with canvas.part(bar=kind):
                canvas.circle(place * scale, radius, fill, line)

    def stretch(start: float, end: float, symbol: str = "") -> Stretch:
        text = Digits(f"{symbol} {length(end - start, units)}".strip())
        return Stretch(start * scale, end * scale, text)

    across, level = spacings(xs, scale, units), min(0, *ys) * scale - 14
    if member:
        across = [stretch(-half, min(xs)), *across, stretch(max(xs), half)]
    rows = [place.imag for place in main]
    upwards = [stretch(0, min(rows)), *spacings(rows, scale, units)]
    dimension(canvas, 1, min(-half, *xs) * scale - 8, upwards)
    dimension(canvas, 0, level, across)
    cover = length(min(ys) - bar.diameter / 2, units)
    notes = [Message("Cover below: {cover}", cover=cover)]
    if member:
        level -= 16
        dimension(canvas, 0, level, [stretch(-half, half, "b")])
        right = max(half, *xs) * scale + 15
        dimension(canvas, 1, right, [stretch(depth - member.effective_depth, depth, "d")])
        dimension(canvas, 1, right + 15, [stretch(0, depth, "h")])
        cover = length(half - max(xs) - bar.diameter / 2, units)
        notes.append(Message("Cover at the sides: {cover}", cover=cover))
    if further:
        notes.append(Message("White: for the joint, placed freely"))
    if lapped:
        notes.append(Message("Grey: the existing bars"))
    canvas.note(1j * (level - 5), notes)
    return canvas.svg()


def main_places(bars: Bars) -> list[complex]:
    """In the rows that the design gives. A chord has their middle at the effective depth."""
    bar, member, spacing = bars.bar, bars.design.member, bars.bar.spacing or 0.0
    lowest = member.depth - member.effective_depth if member else bar.cover + bar.diameter / 2
    if member and bars.is_chord:
        lowest -= (bars.rows - 1) * spacing / 2
    columns = _columns(math.ceil(bar.count / bars.rows), spacing)
    places = []
    for row in range(bars.rows):
        count = len(range(row, bar.count, bars.rows))
        outermost = sorted(columns, key=lambda x: -abs(x))[:count]
        places += [complex(x, lowest + row * spacing) for x in outermost]
    return places


def lapped_places(bars: Bars, main: list[complex]) -> list[complex]:
    """The existing bars. No design says on which side they lie, so they are drawn above."""
    return [place + 1j * (bars.lap_distance + bars.bar.diameter) for place in main if bars.is_lap]


def joint_places(bars: Bars, main: list[complex]) -> list[complex]:
    """No design places them. They are drawn in rows over the others, from mid-depth if they fit."""
    bar, member = bars.bar, bars.design.member
    if not (member and (count := bars.holes - bar.count)):
        return []
    spacing, margin = bar.spacing or 0.0, bar.cover + bar.diameter / 2
    room = math.floor((member.width - 2 * margin) / spacing + 1e-9) + 1 if spacing else 1
    columns = _columns(max(min(count, room), 1), spacing)
    stack = (math.ceil(count / len(columns)) - 1) * spacing
    lowest = max((member.depth - stack) / 2, max(place.imag for place in main) + spacing)
    grid = (divmod(i, len(columns)) for i in range(count))
    return [complex(columns[column], lowest + row * spacing) for row, column in grid]


def _columns(count: int, spacing: float) -> list[float]:
    return [(i - (count - 1) / 2) * spacing for i in range(count)]
