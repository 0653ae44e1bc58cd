"""What one data set says of each model, earthquake by earthquake."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pandas as pd

from gmselect.models.base import Model
from gmselect.quantities.scenarios import Array, Mask
from gmselect.scoring.groups import Groups
from gmselect.scoring.statistics import information, joint_information
from gmselect.tree.observations import Observations


@dataclass(frozen=True)
class Evidence:
    """Sums of -log2 density, from which the score on any set of earthquakes follows."""

    dataset: str
    weight: float
    """The data set's share. The shares of all data sets sum to one."""
    imts: tuple[str, ...]
    events: tuple[str, ...]
    count: Array
    """Observations: (measures, earthquakes)."""
    loss: Mapping[str, Array]
    """By model: (measures, earthquakes), NaN at a measure that it lacks."""
    score: str = "llh"
    """Or `mvllh`, where the density is that of an earthquake's records together."""
    relevance: Mapping[str, float] = field(default_factory=dict)
    """By earthquake, how far it is of the size that matters, from 0 to 1. By default 1."""
    weighted: bool = False
    """Whether the sums count each record by its share of the hazard already."""

    @property
    def _sizes(self) -> Array:
        return np.array([self.relevance.get(event, 1.0) for event in self.events])

    @cached_property
    def n_events(self) -> float:
        """The earthquakes that have an observation, each counted by its relevance."""
        return float(self._sizes @ (self.count.sum(axis=0) > 0))

    @cached_property
    def by_size(self) -> "Evidence":
        """With each earthquake's observations counted by its relevance."""
        if self.weighted:
            return self
        sizes = self._sizes
        loss = {name: loss * sizes for name, loss in self.loss.items()}
        return replace(self, count=self.count * sizes, loss=loss, weighted=True)

    @classmethod
    def from_sums(cls, dataset: str, weight: float, sums: pd.DataFrame, score: str) -> "Evidence":
        """From a table with `model`, `imt`, `event`, `n` and the column `score`."""
        imt, imts = pd.factorize(sums["imt"])
        event, events = pd.factorize(sums["event"], sort=True)
        model, names = pd.factorize(sums["model"])
        count = np.zeros((len(imts), len(events)))
        count[imt, event] = sums["n"]
        loss = np.full((len(names), *count.shape), np.nan)
        loss[model, imt] = 0.0
        loss[model, imt, event] = sums[score]
        by_name = dict(zip(names, loss, strict=True))
        return cls(dataset, weight, tuple(imts), tuple(events), count, by_name, score)

    def without(self, events: Collection[str]) -> "Evidence":
        """The same with some earthquakes left out."""
        keep = np.array([event not in events for event in self.events], dtype=bool)
        return replace(
            self,
            events=tuple(event for event in self.events if event not in events),
            count=self.count[:, keep],
            loss={name: loss[:, keep] for name, loss in self.loss.items()},
        )

    def on(self, data: Observations, kept: Mask, models: Mapping[str, Model]) -> "Evidence":
        """The same for these models, summed again over only some of its set's records."""
        if kept.all():
            return self
        events, everything = pd.Index(self.events).get_indexer(data.events), np.arange(len(kept))
        counts_for = np.broadcast_to(data.counts_for, data.values.shape)
        predictions = {name: data.predict(model, everything) for name, model in models.items()}
        count = np.zeros_like(self.count)
        loss = {name: 0 * self.loss[name] for name in models}
        for row, m in enumerate(map(data.imts.index, self.imts)):
            use = kept & np.isfinite(data.values[m])
            groups, weights = Groups(events[use]), counts_for[m, use]
            count[row, groups.levels] = groups.sum(weights)
            for name, own in predictions.items():
                residual = data.values[m, use] - own.ln_median[m, use]
                loss[name][row, groups.levels] = (
                    joint_information(residual, own.tau[m, use], own.phi[m, use], groups)
                    if self.score == "mvllh"
                    else groups.sum(weights * information(residual, own.sigma[m, use]))
                )
        empty = {e for e, n in zip(self.events, count.sum(axis=0), strict=True) if not n}
        return replace(self, count=count, loss=loss).without(empty)

    def scores(self, names: Sequence[str], imt: str | None = None) -> Array:
        """Bits per observation at `imt`; pooled if that is None, or a measure with no data.

        A model that lacks a measure is not spared it: its distance from the best model, over the
        measures that it gives, stands for all of them. With no observation at any of those, as
        in one fold or bin, its score is infinite.
        """
        n = self.count.sum(axis=1)
        used = n > 0
        totals = np.array([self.loss[name].sum(axis=1) for name in names])
        used &= np.isfinite(totals).any(axis=0)
        if not used.any():
            return np.zeros(len(names))
        each, n = totals[:, used] / n[used], n[used]
        best = np.nanmin(each, axis=0)
        own = np.isfinite(each) @ n
        excess = np.where(own, np.nansum((each - best) * n, axis=1) / np.where(own, own, 1), np.inf)
        pooled = excess + best @ n / n.sum()
        measured = [name for name, has_data in zip(self.imts, used, strict=True) if has_data]
        if imt not in measured:
            return pooled
        at = measured.index(imt)
        return np.where(np.isfinite(each[:, at]), each[:, at], best[at] + excess)
