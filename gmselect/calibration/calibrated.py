"""The calibrated model. It never predicts a record from a fit that saw that record's earthquake."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from gmselect.calibration.earthquakes import Earthquakes, Stations
from gmselect.calibration.fit import Fit, Records, fit
from gmselect.calibration.settings import CalibrationSpec
from gmselect.core.errors import ModelError
from gmselect.core.notices import topics_of
from gmselect.models.base import Model, Prediction, Wrapper
from gmselect.models.by_period import interpolated, neighbours
from gmselect.models.generic import GenericModel
from gmselect.quantities import measures
from gmselect.quantities.scenarios import Array, column

VS30_LIMITS = (150.0, 1500.0)
"""The fitted site scaling stops at these, m/s."""


@dataclass(frozen=True)
class Predictors:
    """What the correction is a function of."""

    model: Model
    moment_magnitudes: Callable[[pd.DataFrame], pd.DataFrame]
    complete: Callable[[pd.DataFrame], pd.DataFrame]
    """Fills in Mw and every distance."""
    reference_vs30: float | None
    """For a model with no site term, the Vs30 that the constant refers to."""

    def design(self, completed: pd.DataFrame) -> Array:
        """A column for the constant, the anelastic term and, if it is fitted, the Vs30 slope."""
        columns = [np.ones(len(completed)), column(completed, self.model.metric)]
        if self.reference_vs30:
            vs30 = np.nan_to_num(column(completed, "vs30"), nan=self.reference_vs30)
            reference = np.clip(self.reference_vs30, *VS30_LIMITS)
            columns.append(np.log(np.clip(vs30, *VS30_LIMITS) / reference))
        return np.column_stack(columns)

    def evaluate(
        self, rows: pd.DataFrame, imts: Sequence[str]
    ) -> tuple[Prediction, pd.DataFrame, Array]:
        """The model's prediction, the completed rows, and the variances that converting the
        magnitude and the distance added, with shape (measures, rows, 2)."""
        as_given = self.model.predict(rows, imts)
        exact = self.moment_magnitudes(rows)
        variances = [as_given.sigma**2] * 3
        if (column(exact, "mag_std") > 0).any():
            exact = exact.assign(mag_std=0.0)
            variances[1:] = [self.model.predict(exact, imts).sigma ** 2] * 2
        completed = self.complete(exact)
        variances[2] = self.model.predict(completed, imts).sigma ** 2
        return as_given, completed, np.maximum(-np.diff(np.stack(variances, axis=-1)), 0)


def nearest_fitted(imt: str, fitted: Sequence[str]) -> str | None:
    """The measure whose correction `imt` takes: itself if it lies among the fitted ones, else the
    nearest fitted period."""
    if neighbours(imt, fitted):
        return imt
    periods = {name: period for name in fitted if (period := measures.period(name))}
    if not periods or not (wanted := measures.period(imt)):
        return None
    return min(periods, key=lambda name: abs(np.log(periods[name] / wanted)))


class CalibratedModel(Wrapper):
    """ln Y + stress term + constant + anelastic x distance (+ site terms), with fitted scatter.

    A row with an `event` is a record, and is predicted by a fit without that earthquake. Any other
    row is a scenario, and is predicted by the fit to all records.
    """

    def __init__(
        self,
        spec: CalibrationSpec,
        predictors: Predictors,
        records: Mapping[str, Records],
        earthquakes: Earthquakes,
        stations: Stations | None,
        generic: GenericModel | None,
        imts: Sequence[str],
    ) -> None:
        """`stations` is given if station terms are applied, and `generic` if stress is fitted."""
        super().__init__(predictors.model)
        self.name, self.spec, self.predictors = spec.candidate, spec, predictors
        self.records, self.earthquakes, self.stations = records, earthquakes, stations
        self.generic, self.imts = generic, tuple(imts)
        self._fits: dict[frozenset[str], Fit] = {}

    @property
    def superseded_topics(self) -> frozenset[str]:
        """The topics of the wrapped model's notices that calibration has made untrue."""
        if any(imt not in self.fit().measures for imt in self.imts if self.base.supports(imt)):
            return frozenset()
        codes = {
            "no_anelastic_attenuation": True,
            "no_site_term": self.predictors.reference_vs30 is not None,
            "assumed_sigma": self.spec.sigma == "fitted",
        }
        return topics_of(*(code for code, superseded in codes.items() if superseded))

    def fit(self, without: frozenset[str] = frozenset()) -> Fit:
        """The fit to all records but those of some earthquakes."""
        if without not in self._fits:
            kept = {imt: records.without(without) for imt, records in self.records.items()}
            start = self.generic.values["stress"] if self.generic else None
            try:
                self._fits[without] = fit(kept, self.spec, start)
            except np.linalg.LinAlgError as error:
                raise ModelError(f"its calibration failed: {error}") from error
            if self.spec.fitted and not without:
                self._fits[without] = self._as_given(self._fits[without])
        return self._fits[without]

    def _as_given(self, new: Fit) -> Fit:
        """The study's values, with the errors and the other stations of a new fit."""
        if lacking := [imt for imt in self.spec.fitted if imt not in new.measures]:
            raise ModelError(f"its records no longer have {lacking[0]}, at which it was fitted")
        found = {}
        for imt, given in self.spec.fitted.items():
            stations = new.measures[imt].stations.drop([self.spec.station], errors="ignore")
            if len(given.coefficients) != len(new.measures[imt].coefficients):
                raise ModelError(f"`fitted` has the wrong number of coefficients at {imt}")
            if given.station:
                stations = new.measures[imt].stations.copy()
                stations.loc[self.spec.station, ["term", "std_error"]] = given.station
            values: dict[str, Any] = dict(given) | {"coefficients": np.array(given.coefficients)}
            del values["station"]
            found[imt] = replace(new.measures[imt], stations=stations, **values)
        return replace(new, measures=found, stress=self.spec.fitted_stress or new.stress)

    def supports(self, imt: str) -> bool:
        known = imt in self.imts or nearest_fitted(imt, list(self.fit().measures)) is not None
        return known and self.base.supports(imt)

    def predict(self, scenarios: pd.DataFrame, imts: Sequence[str]) -> Prediction:
        if lacking := [imt for imt in imts if not self.supports(imt)]:
            self.check(scenarios, lacking)
        if len(scenarios) == 0:
            return self.base.predict(scenarios, imts)
        base, completed, conversion = self.predictors.evaluate(scenarios, imts)
        design, mag = self.predictors.design(completed), column(completed, "mag")
        stations = self._stations(scenarios)
        ln_median, sigma, tau, phi = (
            a.copy() for a in (base.ln_median, base.sigma, base.tau, base.phi)
        )
        for unseen, rows in self.earthquakes.left_out(completed).items():
            found = self.fit(unseen)
            at = partial(self._measure, found, design[rows], stations[rows])
            for m, imt in enumerate(imts):
                if (source := nearest_fitted(imt, list(found.measures))) is None:
                    continue
                shift, between, within = interpolated(source, found.measures, at)
                ln_median[m, rows] += shift + self._stress_term(found.stress, mag[rows], imt)
                if self.spec.sigma == "fitted" and source == imt:
                    tau[m, rows] = np.sqrt(between + conversion[m, rows, 0])
                    phi[m, rows] = np.sqrt(within + conversion[m, rows, 1])
                    sigma[m, rows] = np.hypot(tau[m, rows], phi[m, rows])
        return Prediction(tuple(imts), ln_median, sigma, tau, phi)

    def _stations(self, scenarios: pd.DataFrame) -> Array:
        """The station whose term each row takes. A scenario is at the target's site."""
        if self.stations is None:
            return np.full(len(scenarios), None)
        if self.spec.station and not {"event", "station"} & set(scenarios.columns):
            return np.full(len(scenarios), self.spec.station, dtype=object)
        return self.stations.of(scenarios).to_numpy()

    def _stress_term(self, stress: float | None, mag: Array, imt: str) -> Array:
        if self.generic is None or stress is None:
            return np.zeros(len(mag))
        return self.generic.stress_term(mag, imt, stress)

    @staticmethod
    def _within_reach(design: Array, reach: float) -> Array:
        """Beyond the farthest record the anelastic correction is held, lest it grow unchecked."""
        held = design.copy()
        held[:, 1] = np.minimum(held[:, 1], reach)
        return held

    def _measure(self, found: Fit, design: Array, stations: Array, imt: str) -> Array:
        """At a fitted measure: the correction other than for stress, tau squared, phi squared."""
        one = found.measures[imt]
        own = one.stations.reindex(stations)
        shift = self._within_reach(design, one.reach) @ one.coefficients
        site = np.nan_to_num(column(own, "std_error"), nan=one.phi_s2s)
        between = np.full(len(design), one.tau**2)
        return np.array(
            [shift + np.nan_to_num(column(own, "term")), between, one.phi_ss**2 + site**2]
        )

    def uncertainty(self, scenarios: pd.DataFrame, imts: Sequence[str]) -> Array:
        """The standard error of the correction to ln median, with shape (measures, scenarios).

        It is that of the fit to all records, without station terms; NaN where nothing was fitted.
        """
        completed = self.predictors.complete(scenarios)
        design, mag = self.predictors.design(completed), column(completed, "mag")
        found = self.fit()

        def error(imt: str) -> Array:
            one = found.measures[imt]
            x = self._within_reach(design, one.reach)
            slope = x @ one.stress_slopes
            if found.stress:
                high, low = (self._stress_term(found.stress * f, mag, imt) for f in (1.1, 1 / 1.1))
                slope += (high - low) / (2 * np.log(1.1))
            return np.sqrt(
                (x @ one.covariance * x).sum(axis=1) + (slope * found.ln_stress_std) ** 2
            )

        sources = (nearest_fitted(imt, list(found.measures)) for imt in imts)
        unknown = np.full(len(scenarios), np.nan)
        return np.array([interpolated(s, found.measures, error) if s else unknown for s in sources])
