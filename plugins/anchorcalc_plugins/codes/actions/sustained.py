"""The share of a combination's tension that lasts."""

from typing import Any

import numpy as np

from anchorcalc import Floats, Forces, Loads, Reading

from .parts import under_each_model


def highest_share(reading: Reading[Any], whole: Loads, lasting: Loads) -> Floats:
    """α_sus, from the anchors' own tension, since moments and compression both bear on it.

    It is the largest of the shares for the group and for the most loaded anchor, under each
    force model and in each direction. It is 1 wherever it cannot be found or has no meaning.
    """
    if not (solved := under_each_model(reading, whole, lasting)):
        return np.ones(len(whole))
    shares = np.hstack([_share(*one).reshape(len(whole), -1) for one in solved])
    return np.asarray(np.nan_to_num(np.fmax.reduce(shares, axis=1), nan=1.0))


def _share(total: Forces, part: Forces) -> Floats:
    """NaN where there is no tension."""
    share = np.where(total.has_tension | total.unsolved, 1.0, np.nan)
    known = total.has_tension & ~total.unsolved & ~part.unsolved
    N, N_sus = total.tension[:, known], part.tension[:, known]
    ratios = np.maximum(N_sus.sum(axis=0) / N.sum(axis=0), N_sus.max(axis=0) / N.max(axis=0))
    share[known] = np.minimum(np.round(ratios, 10), 1)
    return share
