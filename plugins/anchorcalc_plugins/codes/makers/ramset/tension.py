"""Steps 2 and 3: the capacities in tension, for each anchor."""

from collections.abc import Iterator
from math import prod

import numpy as np

from anchorcalc import SIDES, AnchorContext, Message, Outcome, Value, choose, least
from anchorcalc_plugins.fastenings.anchors.surroundings import keep_clear

from ..simplified.formulas import anchor_tension, gaps, interpolate
from ..simplified.limits import limit_edges, limit_layout

#: The numbers of a size's tabulated depths, from the least.
DEPTHS = range(1, 6)
WORKING_LOAD = "working load limit"


def concrete(c: AnchorContext) -> Outcome:
    N_Ed = anchor_tension(c)
    c.heed_limits()
    limit_layout(c)
    phi_N_uc = c.let("phi_N_uc", _by_depth(c), "kN", "Table 2a")
    keep_clear(c, c.aside().product_value("ramset.a_c", "a_c").number)
    X_nc = c.product_value("ramset.X_nc", "X_nc")
    phi_N_urc = prod([*_edge_effects(c), *_spacing_effects(c)], start=phi_N_uc * X_nc)
    phi_N_urc = c.let("phi_N_urc", phi_N_urc, "kN", "Checkpoint 2")
    c.let("N_ac", 0.55 * phi_N_urc, "kN", WORKING_LOAD)
    return c.verify(N_Ed, phi_N_urc)


def steel(c: AnchorContext) -> Outcome:
    N_Ed, printed = anchor_tension(c), c.product_value("ramset.phi_N_us", "phi_N_us_table")
    phi_N_us = least(0.8 * c.value("A_s") * c.value("f_uk"), printed)
    phi_N_us = c.let("phi_N_us", phi_N_us, "kN", "Table 3a")
    c.let("N_as", 0.56 * phi_N_us, "kN", WORKING_LOAD)
    return c.verify(N_Ed, phi_N_us)


def _by_depth(c: AnchorContext) -> Value:
    h_ef, aside = c.value("h_ef"), c.aside()
    points = [i for i in DEPTHS if c.has(f"ramset.depth_{i}") and c.has(f"ramset.phi_N_uc_{i}")]
    c.not_verified(len(points) < 2, "the product has no table of capacities by depth")
    depths = [c.product.get(f"ramset.depth_{i}") for i in points]
    reason = Message(
        "Table 2a holds for depths of {least:g (mm)} to {most:g mm}",
        least=depths[0],
        most=depths[-1],
    )
    c.not_verified(h_ef < depths[0], reason)
    c.not_verified(
        h_ef > depths[-1],
        Message("{reason}; give the greatest for an anchor that is deeper", reason=reason),
    )
    capacities = [float(aside.value(f"ramset.phi_N_uc_{i}").number) for i in points]
    return interpolate(c, h_ef, depths, capacities, ("mm", "kN"))


def _edge_effects(c: AnchorContext) -> Iterator[Value]:
    """X_ne of each anchor, once for each edge."""
    geometry = c.subject.geometry
    for name in geometry.edges:
        e_c, X_0 = c.product_value("ramset.e_c", "e_c"), c.product_value("ramset.X_ne_0", "X_ne_0")
        limit_edges(c, e_c)
        e = c.given(f"e_{name}", geometry.distances(SIDES[name])[:, None], "mm", "edge distance")
        yield c.let(f"X_ne_{name}", least(X_0 + (1 - X_0) * e / e_c, 1), "", "Table 2c")


def _spacing_effects(c: AnchorContext) -> Iterator[Value]:
    """X_nae or X_nai of each anchor, once for each direction in which it has neighbours."""
    geometry = c.subject.geometry
    for axis, name in enumerate("xy"):
        if not len(spacings := gaps(geometry, axis)):
            continue
        place = np.argmax(geometry.rows(SIDES["bottom" if axis else "left"]), axis=0)
        around = np.pad(spacings, 1, constant_values=np.inf)[[place, place + 1], None]
        a = c.given(f"a_{name}", around.min(axis=0), "mm", "spacing to the nearer neighbour")
        count = np.isfinite(around).sum(axis=0)
        neighbours = c.given(f"n_{name}", count, "", "1 at the end of a row, 2 inside it")
        a_c = c.product_value("ramset.a_c", "a_c")
        X_na = least(choose(neighbours < 2, 0.5 + a / (2 * a_c), a / a_c), 1)
        yield c.let(f"X_na_{name}", X_na, "", "Tables 2d and 2e")
