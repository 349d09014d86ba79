"""From a fastening to its finite elements. Each thread keeps the last few models."""

import threading

from attrs import define, evolve

from anchorcalc import E_S, Fastening, Floats, Wall

from ..rigid_plate.plane import E_C
from . import fem

#: In diameters: the length over which an anchor stretches, and the concrete gives. With the same
#: in both, a very thick plate has the forces of the rigid one.
_STRETCH = 8
#: In the meshes that are kept. A node costs up to 35 kB.
_MOST_NODES = 5000
_own = threading.local()


@define
class Structure:
    """A meshed plate, for any size of anchor and any small move of them."""

    drawn: fem.Model
    #: The width of the bearing strip that the checks last asked for, and so will ask for again.
    strip: float
    _sized: dict[tuple[fem.Anchors, float], fem.Model]

    def with_anchors(self, fastening: Fastening, points: Floats, d: float, A_s: float) -> fem.Model:
        key = anchors(fastening, points, d, A_s), E_C / (_STRETCH * d)
        if fastening.geometry.drawn and points is fastening.geometry.points:
            return self.drawn.with_anchors(*key)  # one of hundreds of positions
        if key not in self._sized:
            self._sized[key] = self.drawn.with_anchors(*key)
        return self._sized[key]


def structure_of(fastening: Fastening, *, stiff_ribs: bool = False) -> Structure:
    kept: dict[fem.Plate, Structure] = vars(_own).setdefault("meshed", {})
    plate = _plate(fastening, stiff_ribs)
    if not (structure := kept.pop(plate, None)):
        # The last one stays, since ribs need two.
        while len(kept) > 1 and sum(one.drawn.nodes for one in kept.values()) > _MOST_NODES:
            del kept[next(iter(kept))]
        structure = Structure(fem.Model(plate), plate.thickness, {})
    kept[plate] = structure
    return structure


def model_of(fastening: Fastening, *, stiff_ribs: bool) -> fem.Model:
    """With the fastening's own anchors."""
    d, points = float(fastening.product.get("d")), fastening.geometry.points
    structure = structure_of(fastening, stiff_ribs=stiff_ribs)
    return structure.with_anchors(fastening, points, d, float(fastening.A_s))


def anchors(fastening: Fastening, points: Floats, d: float, A_s: float) -> fem.Anchors:
    measured = fastening.plate.anchor_stiffness
    k_a = 1000 * measured if measured else E_S * A_s / (_STRETCH * d)
    return fem.Anchors(tuple((x, y) for x, y in points.T.tolist()), d, k_a)


def walls_of(fastening: Fastening) -> tuple[Wall, ...]:
    """A stout bar holds the plate along its rim, as a box does.

    As one wall, its thickness would widen the averaging square until that hid the moments.
    """
    profile, t = fastening.profile, fastening.plate.thickness
    assert profile
    assert t
    if profile.shape == "flat" and profile.wall > 2 * t:
        profile = evolve(profile, shape="box", wall=t, web_wall=t)
    return profile.walls


def _plate(fastening: Fastening, stiff_ribs: bool) -> fem.Plate:
    """The mesh does not depend on the anchors' size, so any stands here."""
    outline, profile, t = fastening.outline, fastening.profile, fastening.plate.thickness
    assert outline
    assert profile
    assert t
    (x, y), (b, h) = outline.centre, outline.size
    shape = fem.Rectangle(x - b / 2, x + b / 2, y - h / 2, y + h / 2)
    walls = tuple(fem.Wall(wall.start, wall.end, wall.thickness) for wall in walls_of(fastening))
    t_w = 0.0 if profile.wall_is_assumed else min(wall.thickness for wall in walls)
    points = (fastening.geometry.drawn or fastening.geometry).points
    return fem.Plate(
        outline=fem.Circle(outline.centre, outline.diameter) if outline.diameter else shape,
        thickness=t,
        concrete=fem.Rectangle(*fastening.contact) if fastening.contact else None,
        k_c=1.0,
        anchors=evolve(anchors(fastening, points, 10.0, 1.0), k_a=1.0),
        profile=fem.Profile(walls, profile.greater_size, t_w),
        ribs=tuple(
            fem.Rib(r.root, r.tip, r.thickness, r.height, r.tip_height) for r in fastening.ribs
        ),
        ribs_as_walls=stiff_ribs,
    )
