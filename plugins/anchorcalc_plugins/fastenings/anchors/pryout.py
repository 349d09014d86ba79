"""Which anchors pry concrete out together, under any design code.

The group is verified until torsion makes two anchors' shears oppose, and each anchor alone once a
component changes sign. Neither check ends there at a step: each goes on under as much of the load
as it still applies to, since more torsion or more shear makes no concrete stronger.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from anchorcalc import (
    AnchorContext,
    Fastening,
    Floats,
    Forces,
    Group,
    Mask,
    Numbers,
    Outcome,
    Value,
)

from .areas import Eccentricity
from .parts import Way, lone_parts
from .rows import distinct


class Pryout(NamedTuple):
    """A code's design resistance, and its symbols for the shear of a group and of one anchor."""

    resistance: Callable[[AnchorContext, Group, Eccentricity], Value]
    of_group: str
    of_anchor: str

    def verify(self, c: AnchorContext, spacings: Sequence[Numbers]) -> Outcome:
        """The group, its parts beyond these spacings and, under torsion, each anchor alone."""
        takes, groups = c.subject.takes_shear, [c.subject.all_anchors]
        share = _torsion_until_shears_oppose(c.forces)
        loaded_anchors = partial(self._loaded_anchors, share=share)
        whole: list[Way] = [partial(self._whole_group, share=share)]
        if not takes.all():
            # Slots may put nearly all the shear on some of the anchors, so each such set counts.
            sets = distinct([*takes, takes.any(axis=0)])
            groups = [Group(c.subject.geometry, members) for members in sets]
            whole = [partial(loaded_anchors, among=group) for group in groups]
        parts = (
            way
            for group in groups
            for spacing in spacings
            for way in lone_parts(group, spacing, loaded_anchors, forces=c.forces.V)
        )
        return c.worst(*whole, self._each_anchor, *parts)

    def _whole_group(self, c: AnchorContext, share: Floats) -> Outcome:
        c.not_required(~c.forces.shear.any(axis=0), "the anchors' shears oppose each other")
        T = share * c.forces.torsion
        return self._group(c, c.subject.all_anchors, c.forces.shear, T, share)

    def _loaded_anchors(self, c: AnchorContext, among: Group, share: Floats) -> Outcome:
        forces, points = c.forces, c.subject.geometry.points
        shears, noise = forces.shears - (1 - share) * forces.torsion_shares, _noise(forces)
        loaded = among.members.reshape(len(forces.V), -1) & (forces.V > noise)
        group, (V_x, V_y) = Group(c.subject.geometry, loaded), shears * loaded
        shear = V_x.sum(axis=0), V_y.sum(axis=0)
        c.not_required(_resultant(*shear) <= noise, "these anchors take no shear")
        x, y = (points[axis, :, None] - group.centroid(axis) for axis in (0, 1))
        return self._group(c, group, shear, (x * V_y - y * V_x).sum(axis=0), share)

    def _group(
        self, c: AnchorContext, group: Group, shear: Numbers, T: Numbers, share: Floats
    ) -> Outcome:
        if (share < 1).any():
            meaning = "share of the torsion taken here, up to which no two anchors' shears oppose"
            c.given("share_T", share, "", meaning)
        V_x, V_y = shear
        V = c.given(self.of_group, _resultant(V_x, V_y), "kN", "shear on the group")
        per_shear = abs(T) / V.number**2
        e_V = Eccentricity(
            c.given("e_V_x", per_shear * abs(V_y), "mm", "eccentricity of the shear in x"),
            c.given("e_V_y", per_shear * abs(V_x), "mm", "eccentricity of the shear in y"),
        )
        return c.verify(V, self.resistance(c, group, e_V))

    def _each_anchor(self, c: AnchorContext) -> Outcome:
        forces = c.forces
        c.not_required(forces.torsion == 0, "all anchors shear the same way")
        share, V = _shear_while_a_sign_changes(forces), forces.V
        c.not_required(share == 0, "all anchors shear the same way")
        if (share < 1).any():
            meaning = "share of the shear taken here, up to which a component changes sign"
            c.given("share_V", share, "", meaning)
            direct = c.subject.shear_shares[:, :, None] * (share * forces.shear)[:, None]
            V = _resultant(*(direct + forces.torsion_shares))
        V_Ed = c.given(self.of_anchor, V, "kN", "shear of the governing anchor, taken alone")
        return c.verify(V_Ed, self.resistance(c, c.subject.each_alone, Eccentricity()))


def _resultant(V_x: Floats, V_y: Floats) -> Floats:
    return np.sqrt(V_x**2 + V_y**2)  # ten times as quick as hypot


def _noise(forces: Forces) -> Floats:
    return 1e-9 * forces.V_max


def _torsion_until_shears_oppose(forces: Forces) -> Floats:
    """The share t of the torsion at which the product of some two shears s·V + r·t·T first is 0.

    With all of it, the eccentricity would grow without bound as the group's shear vanishes.
    """
    share, cases = np.ones_like(forces.torsion), forces.shears_oppose.nonzero()[0]
    if not len(cases):
        return share
    V, T = forces.shear.take(cases, axis=1), forces.torsion.take(cases)
    outer = _outer_anchors(forces.fastening)
    s = forces.fastening.shear_shares.T[outer]
    r = (forces.torsion_shares[:, :, cases[0]] / T[0]).T[outer]
    VT, VV, TT, inverse = V * T, V * V, T * T, np.ones(len(cases))
    for i in range(1, len(r)):
        A = np.outer(r[:i] @ r[i], TT)
        B = (s[:i] * r[i] + r[:i] * s[i]) @ VT
        # A slot can make the product 0 from the start. It must still fall below that.
        C = (s[:i] * s[i] + 1e-12) @ VV
        q = -(B + np.copysign(np.sqrt(B**2 - 4 * A * C), B)) / 2  # the roots are q/A and C/q
        inverse = np.fmax(inverse, np.fmax.reduce(np.fmax(A / q, q / C)))
    share[cases] = V.any(axis=0) / inverse
    return share


def _outer_anchors(fastening: Fastening) -> Mask:
    """The shear of an anchor between two like ones of its row lies between theirs."""
    points, takes = fastening.geometry.points, fastening.takes_shear
    alike, offsets = (
        (takes[:, None] == takes[:, :, None]).all(0),
        points[:, None] - points[:, :, None],
    )
    in_row = offsets * (alike & (offsets[::-1] == 0))
    return np.asarray(~((in_row.min(axis=2) < 0) & (in_row.max(axis=2) > 0)).any(axis=0))


def _shear_while_a_sign_changes(forces: Forces) -> Floats:
    """The greatest share of the group's shear with which the torsion reverses some component."""
    of_each = forces.fastening.shear_shares.max(axis=1, keepdims=True)
    against = (forces.torsion_shares * np.copysign(1.0, -forces.shear)[:, None]).max(axis=1)
    shares = (against > _noise(forces)) * against / (of_each * abs(forces.shear))
    return np.asarray(np.fmax(np.fmax(*shares), forces.shears_oppose).clip(0, 1))
