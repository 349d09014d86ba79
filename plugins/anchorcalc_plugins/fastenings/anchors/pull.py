"""The tension on a group of anchors, under any design code."""

from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from anchorcalc import Floats, Forces, Group, Numbers


class Pull:
    def __init__(self, forces: Forces, group: Group) -> None:
        self._group = group
        #: Of each anchor; 0 outside the group.
        self.each: Floats = forces.tension * group.members

    @cached_property
    def total(self) -> Floats:
        return np.asarray(self.each.sum(axis=0))

    @cached_property
    def eccentricities(self) -> list[Numbers]:
        """Along x and y."""
        return [self._group.eccentricity(self.each, axis) for axis in (0, 1)]

    @cached_property
    def unevenness(self) -> Numbers:
        return self._group.unevenness(self.each)


_ON_ALL = WeakKeyDictionary[Forces, Pull]()


def pull_on(group: Group, forces: Forces) -> Pull:
    """That on all the tensioned anchors is kept, since several checks ask for it."""
    if group is not forces.tensioned:
        return Pull(forces, group)
    if forces not in _ON_ALL:
        _ON_ALL[forces] = Pull(forces, group)
    return _ON_ALL[forces]
