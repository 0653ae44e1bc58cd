"""Move the tree's centre to the records, as far as they speak for the earthquakes that matter."""

from collections.abc import Callable, Collection, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from itertools import pairwise, product

import numpy as np
import pandas as pd
from scipy.sparse.csgraph import connected_components

from gmselect.calibration.correction import STEP, Likelihood, Points, Terms, likelihood, posterior
from gmselect.calibration.fit import FEWEST_EVENTS
from gmselect.core.errors import ModelError
from gmselect.core.wording import listed
from gmselect.models.base import Model, Prediction, Step, Wrapper
from gmselect.quantities.scenarios import Array
from gmselect.tree.branch import Branch
from gmselect.tree.composite import moments
from gmselect.tree.observations import Observations, relevance
from gmselect.tree.periods import blend
from gmselect.tree.settings import EVENTS_TO_SHIFT

SMOOTHING = 0.0
"""Over periods there is none, so that one measure's shift does not depend on the others."""
NO_DIFFERENCE = 0.5
"""The prior probability that the region does not differ from the tree, where a shift is applied."""
ENOUGH_OF_THE_SIZE = 5
"""Earthquakes that are worth fewer of the size that matters give only that part of the shift."""
Locate = Callable[[pd.DataFrame], Points]


@dataclass(frozen=True)
class Reference:
    """The earthquakes that matter: those at which the shift is taken."""

    terms: Terms
    usual: Array
    """The mean row of the design over them."""
    by_measure: Mapping[str, Array]
    """In its place, for the measures whose hazard has been disaggregated."""
    where: str
    """In words."""
    smallest: float
    """The Mw from which an earthquake is of their size."""

    def row(self, imt: str) -> Array:
        return self.by_measure.get(imt, self.usual)


@dataclass(frozen=True)
class MeasureCorrection:
    """The fit at one measure."""

    coefficients: Array
    covariance: Array
    plain_mean: float
    """Of the residuals, in which every record counts alike."""
    n_records: int
    magnitudes: Array
    """Of the earthquakes."""
    record_magnitudes: Array = field(default_factory=lambda: np.empty(0))


@dataclass(frozen=True)
class Correction:
    """What the records add to the ln median of the tree's centre."""

    reference: Reference
    measures: Mapping[str, MeasureCorrection]
    """Those with enough earthquakes. Any other is a blend of these and of `further`."""
    locate: Locate
    further: Mapping[str, MeasureCorrection] = field(default_factory=dict)
    """Those of the records' measures that the target does not list."""
    given: bool = False
    """Whether the study states it."""

    @property
    def every(self) -> dict[str, MeasureCorrection]:
        return {**self.further, **self.measures}

    def shift(self, imt: str) -> float:
        """Its mean over the earthquakes that matter."""
        return sum(
            weight * float(self.reference.row(name) @ self.every[name].coefficients)
            for name, weight in blend(imt, self.every).items()
        )

    def coefficients(self, imt: str) -> Array:
        parts = blend(imt, self.every).items()
        return np.sum([weight * self.every[name].coefficients for name, weight in parts], axis=0)

    def at(self, scenarios: pd.DataFrame, imts: Sequence[str]) -> Array:
        """Its value at each scenario, with shape (measures, scenarios)."""
        return (
            np.array(list(map(self.coefficients, imts)))
            @ self.reference.terms.design(self.locate(scenarios)).T
        )


class Shifted(Wrapper):
    """The median times exp(correction): a factor by period or, with `full`, by scenario too."""

    def __init__(self, base: Model, correction: Correction, full: bool) -> None:
        super().__init__(base)
        self.correction, self.full = correction, full
        method = (
            "the records' correction by period, magnitude, distance and Vs30"
            if full
            else f"a factor by period from the records, taken at {correction.reference.where}"
        )
        shifts = {imt: round(correction.shift(imt), 4) for imt in correction.measures}
        source = "a mixed-effects fit, with gmselect's own priors"
        if correction.given:
            method = "a shift by period" + ", magnitude, distance and Vs30" * full
            source = "the study"
        self.step = Step("centring", method, source, {"ln_shift": shifts})

    def supports(self, imt: str) -> bool:
        return imt != "MMI" and self.base.supports(imt)

    def predict(self, scenarios: pd.DataFrame, imts: Sequence[str]) -> Prediction:
        own = self.base.predict(scenarios, imts)
        if self.full and len(scenarios):
            return own.scaled(self.correction.at(scenarios, imts))
        return own.scaled(np.array([[self.correction.shift(imt)] for imt in imts]))


def centred(branches: Sequence[Branch], correction: Correction, full: bool) -> list[Branch]:
    """Every branch moved alike, so that the spread stays as it is."""
    return [replace(b, model=Shifted(b.model, correction, full), imported=False) for b in branches]


class Centring:
    """Fits the correction to the centre of any set of branches, on any of the earthquakes."""

    def __init__(
        self,
        records: Sequence[Observations],
        reference: Reference,
        locate: Locate,
        cautious: bool = False,
    ) -> None:
        """A `cautious` fit is one to apply: weak evidence then gives a shift near zero."""
        self.records, self.reference, self.locate = records, reference, locate
        self.cautious = cautious
        self._designs = [
            reference.terms.design(Points(one.mag, one.distance, one.vs30)) for one in records
        ]
        self._pools = _pools(records)
        self._starts: dict[tuple[tuple[int, ...], str], Array] = {}
        self._left_out: Collection[str] = ()

    def without_stations(self, stations: Collection[str]) -> "Centring":
        """The same, with no help from these stations."""
        other = copy(self)
        other._left_out = stations
        return other

    def at_every_measure(self, found: Correction, branches: Sequence[Branch]) -> Correction:
        """With the records' further measures, which a job may ask for. Each takes the weights of
        the nearest of the target's, less the models that lack it."""
        more = [one.further() if one.further else one for one in self.records]
        if not (
            imts := list(
                dict.fromkeys(i for one in more for i in one.imts if i not in found.measures)
            )
        ):
            return found
        listed = {*found.measures, *(imt for b in branches for imt in b.weight_by_imt)}
        like = {imt: max(blend(imt, listed).items(), key=lambda part: part[1])[0] for imt in imts}
        weighted = [
            replace(b, weight_by_imt={i: b.weight_for(like[i]) * b.model.supports(i) for i in imts})
            for b in branches
        ]
        with np.errstate(invalid="ignore"):
            further = Centring(more, self.reference, self.locate, self.cautious).fit(weighted)
        return replace(found, further=further.measures) if further else found

    def fit(self, branches: Sequence[Branch], without: Collection[str] = ()) -> Correction | None:
        """The correction from all earthquakes but some; None if no measure has enough of them."""
        usable: dict[str, dict[int, pd.DataFrame]] = {}
        for k, (data, design) in enumerate(zip(self.records, self._designs, strict=True)):
            rows = np.arange(len(data.events))
            centre, _ = moments(branches, [data.predict(b.model, rows) for b in branches])
            kept = ~np.isin(data.events, list(without)) & ~data.at(self._left_out)
            kept &= np.isfinite(design).all(axis=1)
            table = pd.DataFrame({"event": data.events, "station": data.stations, "mag": data.mag})
            for imt, residuals in zip(data.imts, data.values - centre, strict=True):
                own = table.assign(residual=residuals, set=k)[kept & np.isfinite(residuals)]
                usable.setdefault(imt, {})[k] = own
        sets: dict[str, list[tuple[float, Likelihood]]] = {}
        seen: dict[str, list[pd.DataFrame]] = {}
        for (pool, power), (imt, tables) in product(self._pools.items(), usable.items()):
            if not (members := [k for k in pool if k in tables]):
                continue
            used = _once([tables[k] for k in members])
            if used["event"].nunique() < FEWEST_EVENTS:
                continue
            design = np.vstack([self._designs[k][used.index[used["set"] == k]] for k in members])
            y, events, stations = (
                used[name].to_numpy() for name in ("residual", "event", "station")
            )
            try:
                found = likelihood(design, y, events, stations, self._starts.get((pool, imt)))
            except np.linalg.LinAlgError as error:
                names = listed(self.records[k].dataset for k in members)
                raise ModelError(f"the fit to {names} failed: {error}") from error
            self._starts.setdefault((pool, imt), found.deviations)
            sets.setdefault(imt, []).append((power, found))
            if not any(used["set"].isin(one["set"]).any() for one in seen.setdefault(imt, [])):
                seen[imt].append(used)
        fits = {}
        for imt, parts in sets.items():
            table = pd.concat(seen[imt])
            magnitudes = table.drop_duplicates("event")["mag"].to_numpy()
            mean, covariance = posterior(self.reference.terms, parts, NO_DIFFERENCE * self.cautious)
            worth = relevance(magnitudes, self.reference.smallest + STEP).sum()
            taken = np.interp(len(magnitudes), [FEWEST_EVENTS - 1, EVENTS_TO_SHIFT], [0, 1])
            withheld = mean * (1 - taken * min(worth / ENOUGH_OF_THE_SIZE, 1)) * self.cautious
            fits[imt] = MeasureCorrection(
                mean - withheld,
                covariance + np.outer(withheld, withheld),
                float(table["residual"].mean()),
                len(table),
                magnitudes,
                table["mag"].to_numpy(),
            )
        return Correction(self.reference, fits, self.locate) if fits else None


def _pools(records: Sequence[Observations]) -> dict[tuple[int, ...], float]:
    """The sets that are fitted together, the heaviest first, and the power of their likelihood.

    Sets that share an earthquake or a station share its term, and their variances. A set's powers
    add up to its weight over the largest: what it has above a lighter set, it has without that one.
    """
    order = sorted(range(len(records)), key=lambda k: -records[k].weight)
    names = [(set(one.events), set(one.stations[pd.notna(one.stations)])) for one in records]
    linked = np.array([[bool(a[0] & b[0] or a[1] & b[1]) for b in names] for a in names])
    levels = sorted({0.0, *(one.weight for one in records)})
    pools: dict[tuple[int, ...], float] = {}
    for below, level in pairwise(levels):
        members = np.array([k for k in order if records[k].weight >= level])
        count, labels = connected_components(linked[np.ix_(members, members)])
        for pool in (tuple(members[labels == n].tolist()) for n in range(count)):
            pools[pool] = pools.get(pool, 0.0) + (level - below) / levels[-1]
    return pools


def _once(tables: Sequence[pd.DataFrame]) -> pd.DataFrame:
    """Together, less the records that an earlier set has too: one earthquake at one station."""
    if len(tables) == 1:
        return tables[0]
    table = pd.concat(tables)
    first = table.groupby(["event", "station"])["set"].transform("first")
    return table[(first.isna() | (first == table["set"])).to_numpy()]
