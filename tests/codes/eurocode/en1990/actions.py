"""Actions to combine, on four bonded anchors."""

import anchorcalc
from designs import BONDED, design, grid, merged

DEAD = {"name": "G", "kind": "permanent", "N": 10}
WIND = {"name": "W", "kind": "wind", "N": 2}


def job(*actions, **changes):
    fixing = design(BONDED, loads=None, layout=grid(2, 2, 200), actions=list(actions))
    return anchorcalc.prepare(merged(fixing, changes))


def names(*actions, **changes):
    return list(job(*actions, **changes).loads["name"])
