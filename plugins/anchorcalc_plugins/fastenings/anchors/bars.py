"""Supplementary bars as a check finds them, under any design code."""

from anchorcalc import AnchorContext, Value

from .reinforcement import Bars, EdgeBars, Reinforcement


def reinforcement(c: AnchorContext) -> Reinforcement:
    return c.section("reinforcement", Reinforcement) or Reinforcement()


def bars_at(c: AnchorContext, edge: str | None) -> EdgeBars | None:
    bars = reinforcement(c).shear
    return bars if bars and edge in bars.edges else None


def farthest_leg(c: AnchorContext, bars: Bars) -> Value:
    """An anchor may be off its place along an edge; beside bars in tension, along a diagonal."""
    astray = c.subject.design.layout.tolerance * (1 if isinstance(bars, EdgeBars) else 2**0.5)
    return c.given("a", bars.distance + astray, "mm", "to the farthest leg, with any tolerance")
