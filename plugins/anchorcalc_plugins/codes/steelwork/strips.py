"""Plain statics of the strips that bear beside the walls, in the manner of EN 1993-1-8, 6.2.8.

A mean pressure over all the strips does not see that a moment loads those on one side. So they
are halved at their centroid, in each direction, and each half is taken as one T-stub.
"""

import numpy as np

from anchorcalc import Fastening, Floats, Numbers

from .plate import directions


def pressed_half(fastening: Fastening, c: float, axial: Floats) -> tuple[Numbers, Numbers]:
    """The force on the half that is pressed hardest, and its area. `axial` is N, N·x and N·y."""
    from anchorcalc_plugins.mechanics.flexible_plate.structure import structure_of

    assert fastening.profile is not None
    middles, sides, areas = structure_of(fastening).drawn.strips(c)
    if not len(areas):  # the profile stands beyond the concrete
        return np.maximum(-axial[0], 0.0), np.ones(axial.shape[1])
    ways = directions(0, fastening.profile.turn).T
    centroid = middles @ areas / areas.sum()
    z = ways @ (middles - centroid[:, None])
    ahead = areas * (0.5 + z / (abs(ways) @ sides)).clip(0, 1)
    A, Q = ahead.sum(axis=1), (ahead * z).sum(axis=1)
    z_C, z_behind = Q / A, Q / (areas.sum() - A)
    z_T = -(ways @ (fastening.geometry.points - centroid[:, None])).min(axis=1).clip(max=0)

    def pressures(arm: Floats) -> Floats:
        """From the moment about a line that lies this far behind the centroid."""
        about = np.column_stack([ways @ centroid - arm, -ways])
        return np.asarray(about / (A * (z_C + arm))[:, None] @ axial)

    # The other half presses too, or it lifts and the farthest anchors pull.
    both_press, one_lifts = pressures(z_behind), pressures(z_T)
    sigma = np.where(both_press * A[:, None] <= -axial[0], both_press, one_lifts)
    A_C = A[sigma.argmax(axis=0)]
    return sigma.max(axis=0).clip(0) * A_C, A_C
