"""Which case governs each check, as the chunks of cases go by."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from .._formula.record import Floats
from .batch import Batch
from .outcome import Status, is_unrated


class Ranking:
    def __init__(self) -> None:
        #: For each situation and check, the rank and index of its gravest and its highest case.
        self._gravest: dict[tuple[str, int], tuple[tuple[int, float], int]] = {}
        self._highest: dict[tuple[str, int], tuple[float, int]] = {}

    def __iter__(self) -> Iterator[tuple[int, int]]:
        """The position of each check among its situation's, with each case that governs it."""
        for key, (_, gravest) in self._gravest.items():
            for case in dict.fromkeys([gravest, self._highest.get(key, (0, gravest))[1]]):
                yield key[1], case

    def add(
        self, situation: str, indices: NDArray[np.intp], batch: Batch, utilisations: Floats
    ) -> None:
        # Where a check gives no utilisation, the case that is worst overall stands for it.
        overall = -1.0 - 1 / (1 + np.fmax(utilisations, 0.0))
        for position, (_, _, outcome) in enumerate(batch.made):
            key, is_blank = (situation, position), is_unrated(outcome) and outcome.need is None
            ranked = overall if is_blank else np.fmax(outcome.rank, overall)
            status = int(outcome.status.max())
            if status == Status.NOT_VERIFIED and np.ndim(outcome.ratios) == 1:
                # A utilisation that is withheld still tells which of those cases is the hardest.
                withheld = (outcome.status == status) & (outcome.ratios >= 0)
                ranked = np.where(withheld, -1.0 - 1 / (1 + np.fmax(outcome.ratios, 0.0)), ranked)
            gravest = highest = int(ranked.argmax())
            if outcome.status[highest] != status:
                gravest = int(np.where(outcome.status == status, ranked, -3.0).argmax())
            rank = status, float(ranked[gravest])
            if key not in self._gravest or rank > self._gravest[key][0]:
                self._gravest[key] = rank, int(indices[gravest])
            if ranked[highest] > self._highest.get(key, (-1.0, 0))[0]:
                self._highest[key] = float(ranked[highest]), int(indices[highest])
