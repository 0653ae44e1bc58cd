"""The records on which a tree is centred and tested."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gmselect.models.base import Model, Prediction
from gmselect.quantities.scenarios import Array, Mask

Rows = NDArray[np.int_]


SPEAKS_FROM = 2.0
"""An earthquake that is so many magnitude units smaller than those that matter says nothing."""


def relevance(mag: Array, least: float) -> Array:
    """How far earthquakes speak for those from Mw `least` up.

    >>> relevance(np.array([7.0, 6.0, 5.0, 4.0]), 6.0).tolist()
    [1.0, 1.0, 0.25, 0.0]
    """
    return np.clip(1 - (least - np.nan_to_num(mag, nan=least)) / SPEAKS_FROM, 0, 1) ** 2


@dataclass(frozen=True)
class Observations:
    """The records of one data set that the weights use."""

    dataset: str
    weight: float
    imts: tuple[str, ...]
    events: NDArray[np.str_]
    """Like `stations`, labels that mean the same in every data set: see `identity`."""
    mag: Array
    distance: Array
    values: Array
    """ln motion, or intensity: (measures, records), NaN where there is none."""
    predict: Callable[[Model, Rows], Prediction]
    """A model at some of the records, for all `imts`, with NaN at those that it lacks."""
    vs30: Array = field(default_factory=lambda: np.empty(0))
    stations: Array = field(default_factory=lambda: np.empty(0))
    """NaN where there is none. Only centring needs these two."""
    counts_for: Array | float = 1.0
    """The weight of each value in a score: (measures, records), where they differ."""
    further: "Callable[[], Observations] | None" = None
    """The same records at the measures that their file has beyond the target's."""

    @cached_property
    def sites(self) -> pd.Series:
        """`stations`, also where none were given."""
        return pd.Series(self.stations, dtype=object).reindex(range(len(self.events)))

    def at(self, stations: Collection[str]) -> Mask:
        """Which records are from these stations."""
        return self.sites.isin(stations).to_numpy()
