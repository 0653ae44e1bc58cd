"""What can be measured of a model's form by evaluating it over the target's range.

The model is taken as published, in its own magnitude scale and distance metric. Magnitude is
varied with the rupture held fixed, so that what shows is the equation, not the size scaling.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from gmselect.core.errors import ModelError
from gmselect.core.parallel import mapped
from gmselect.models.base import Model, Prediction, checked, why_lacking
from gmselect.quantities import measures
from gmselect.quantities.scenarios import Array, grid
from gmselect.target import Target

PERIODS: tuple[float, ...] = (0.01, 0.02, 0.03, 0.04, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.5, 0.75)
PERIODS += (1, 1.5, 2, 2.5, 3, 4, 5, 7.5, 8, 10, 15, 20)
"""The periods at which a model's real range is tried."""

_MAGNITUDE_STEP = 0.05
_N_DISTANCES = 97
_COARSE = 5
_WIDE = {"magnitudes": (4.5, 7.5), "distances": (0.0, 200.0)}
_SITES = (200.0, 270.0, 330.0, 420.0, 520.0, 650.0, 720.0, 900.0, 1100.0)


@dataclass(frozen=True)
class Finding:
    """A measured value, with the scenario that gave it in words."""

    value: float | bool | str
    text: str


class ProbeGrids:
    """The scenarios of the probes, shared by all models that use one distance metric."""

    def __init__(self, target: Target, complete: Callable[[pd.DataFrame], pd.DataFrame]) -> None:
        self.target = target
        self._complete = complete
        self._tables: dict[str, pd.DataFrame] = {}
        self._distances: dict[str, Array] = {}
        low, high = target.magnitudes
        low = min(low, high - 1)  # a form cannot be judged on less than a unit
        self.magnitudes = np.round(np.linspace(low, high, self._count(high - low)), 2)
        self.few_magnitudes = np.linspace(0, len(self.magnitudes) - 1, _COARSE).round().astype(int)
        self.few_distances = np.linspace(0, _N_DISTANCES - 1, _COARSE).round().astype(int)

    @cached_property
    def widened(self) -> "ProbeGrids":
        """Over a range that is wide enough to show every term of an equation."""
        ranges = {
            key: (min(own[0], least[0]), max(own[1], least[1]))
            for key, least in _WIDE.items()
            for own in [getattr(self.target, key)]
        }
        wide = self.target.model_copy(update=ranges)
        return self if wide == self.target else ProbeGrids(wide, self._complete)

    def distances(self, metric: str) -> Array:
        """The target's distances in a model's metric: no site is 1 km from a slab earthquake."""
        if metric not in self._distances:
            target = self.target
            ends = {"mag": self.magnitudes[[0, -1]], target.distance_metric: target.distances}
            own = self._completed(**ends)[metric]
            near, far = float(own.min()), float(own.max())
            near = max(min(near, far / 2), min(1.0, far / 10))
            self._distances[metric] = np.geomspace(near, far, _N_DISTANCES)
        return self._distances[metric]

    @staticmethod
    def _count(span: float) -> int:
        return int(round(span / _MAGNITUDE_STEP)) + 1

    def _completed(self, **axes: Any) -> pd.DataFrame:
        target = self.target
        usual = {"mag": self.magnitudes.mean(), "vs30": target.vs30, "mechanism": target.mechanism}
        return self._complete(grid(**{**target.inputs, **usual, **axes}))

    def table(self, metric: str) -> pd.DataFrame:
        """Every magnitude at a few distances, then every distance at a few magnitudes."""
        if metric not in self._tables:
            sites = self._completed(**{metric: self.distances(metric)})
            rows = np.concatenate(
                [
                    np.repeat(self.few_distances, len(self.magnitudes)),
                    np.tile(np.arange(_N_DISTANCES), _COARSE),
                ]
            )
            magnitudes = np.concatenate(
                [
                    np.tile(self.magnitudes, _COARSE),
                    np.repeat(self.magnitudes[self.few_magnitudes], _N_DISTANCES),
                ]
            )
            self._tables[metric] = sites.iloc[rows].reset_index(drop=True).assign(mag=magnitudes)
        return self._tables[metric]

    def sites(self, metric: str) -> pd.DataFrame:
        """One earthquake at the farthest distance, on sites from soft soil to rock."""
        key = f"sites {metric}"
        if key not in self._tables:
            self._tables[key] = self._completed(
                **{metric: self.distances(metric)[-1], "vs30": _SITES}
            )
        return self._tables[key]


class Probe:
    """One model's findings, each measured when first asked for. They may raise `ModelError`."""

    def __init__(self, model: Model, grids: ProbeGrids) -> None:
        self.model = model
        self.grids = grids
        self._findings: dict[str, Finding] = {}
        self._wanted, self._parts = grids.target.imts, dict[tuple[str, ...], "Probe"]()

    def at(self, imts: Sequence[str]) -> "Probe":
        """For some of the target's measures alone. What has been evaluated is not so again."""
        if (key := tuple(imts)) not in self._parts:
            part = self._parts[key] = Probe(self.model, self.grids)
            part._wanted = key
            with suppress(ModelError):
                whole, rows = self._prediction, [self.imts.index(imt) for imt in part.imts]
                arrays = (whole.ln_median, whole.sigma, whole.tau, whole.phi)
                part._outcome = Prediction(tuple(part.imts), *(one[rows] for one in arrays))
                part._findings["site_scaling"] = self.finding("site_scaling")
        return self._parts[key]

    def finding(self, name: str) -> Finding:
        """What the method of this name finds, measured once."""
        if name not in self._findings:
            self._findings[name] = getattr(self, name)()
        return self._findings[name]

    @cached_property
    def imts(self) -> list[str]:
        """The target's measures that the model gives."""
        imts = [imt for imt in self._wanted if self.model.supports(imt)]
        if not imts:
            raise ModelError(why_lacking(self.model, self._wanted))
        return imts

    @cached_property
    def _outcome(self) -> Prediction | ModelError:
        try:
            table = self.grids.table(self.model.metric)
            return checked(self.model.predict(table, self.imts), table)
        except ModelError as error:
            return error

    @property
    def failure(self) -> str:
        """Why it cannot be evaluated over the target; empty if it can."""
        return str(self._outcome) if isinstance(self._outcome, ModelError) else ""

    @property
    def _prediction(self) -> Prediction:
        if isinstance(self._outcome, ModelError):
            raise self._outcome
        return self._outcome

    @property
    def _by_magnitude(self) -> Array:
        """ln medians: (measure, a few distances, every magnitude)."""
        count = _COARSE * len(self.grids.magnitudes)
        return self._prediction.ln_median[:, :count].reshape(len(self.imts), _COARSE, -1)

    @property
    def _by_distance(self) -> Array:
        """ln medians: (measure, a few magnitudes, every distance)."""
        count = _COARSE * len(self.grids.magnitudes)
        return self._prediction.ln_median[:, count:].reshape(len(self.imts), _COARSE, -1)

    @property
    def _distances(self) -> Array:
        return self.grids.distances(self.model.metric)

    @cached_property
    def _widened(self) -> "Probe":
        return self if self.grids.widened is self.grids else Probe(self.model, self.grids.widened)

    def _term(self, measure: Callable[["Probe"], Finding]) -> Finding:
        """A term belongs to the equation, even if it acts outside a narrow target."""
        findings = [measure(self)]
        with suppress(ModelError):
            findings.append(measure(self._widened))
        return max(findings, key=lambda finding: float(finding.value))

    def _at_distance(self, few: int) -> str:
        return f"{self.model.metric} {self._distances[self.grids.few_distances[few]]:.3g} km"

    def _at_magnitude(self, few: int) -> str:
        return f"M {self.grids.magnitudes[self.grids.few_magnitudes[few]]:g}"

    def magnitude_reversal(self) -> Finding:
        """The most that the ln median falls as magnitude grows."""
        fall, (m, few, start, end) = _largest_fall(self._by_magnitude)
        if fall < 0.005:
            return Finding(0.0, "motion never falls with magnitude")
        span = f"from M {self.grids.magnitudes[start]:g} to {self.grids.magnitudes[end]:g}"
        where = self._at_distance(few)
        return Finding(fall, f"{self.imts[m]} falls by {fall:.2f} ln units {span} at {where}")

    def distance_reversal(self) -> Finding:
        """The most that the ln median grows with distance."""
        rise, (m, few, start, end) = _largest_fall(-self._by_distance)
        if rise < 0.005:
            return Finding(0.0, "motion never grows with distance")
        span = f"from {self._distances[start]:.3g} to {self._distances[end]:.3g} km"
        where = self._at_magnitude(few)
        return Finding(rise, f"{self.imts[m]} grows by {rise:.2f} ln units {span} at {where}")

    def jump(self) -> Finding:
        """The largest discontinuity of the ln median, in magnitude or in distance."""
        in_m, (m, few, at) = _largest_jump(self._by_magnitude)
        ends = self.grids.magnitudes[at : at + 2]
        where = f"between M {ends[0]:g} and {ends[1]:g} at {self._at_distance(few)}"
        in_r, (m_r, few, at) = _largest_jump(self._by_distance)
        if in_r > in_m:
            m, ends = m_r, self._distances[at : at + 2]
            where = f"between {ends[0]:.3g} and {ends[1]:.3g} km at {self._at_magnitude(few)}"
        size = max(in_m, in_r)
        if size < 0.02:
            return Finding(0.0, "the median has no jump")
        return Finding(size, f"{self.imts[m]} jumps by {size:.2f} ln units {where}")

    def magnitude_saturation(self) -> Finding:
        """How much flatter the magnitude scaling is in the top third than in the bottom third."""
        return self._term(Probe._saturation)

    def _saturation(self) -> Finding:
        values, magnitudes = self._by_magnitude, self.grids.magnitudes
        third = len(magnitudes) // 3
        low = (values[..., third] - values[..., 0]) / (magnitudes[third] - magnitudes[0])
        high = (values[..., -1] - values[..., -1 - third]) / (
            magnitudes[-1] - magnitudes[-1 - third]
        )
        m, few = np.unravel_index(np.argmax(low - high), low.shape)
        drop = max(float(low[m, few] - high[m, few]), 0.0)
        return Finding(
            drop,
            f"its magnitude scaling flattens by at most {drop:.2f} (the slope of ln {self.imts[m]} "
            f"is {low[m, few]:.2f} above M {magnitudes[0]:g} and {high[m, few]:.2f} below "
            f"M {magnitudes[-1]:g}, at {self._at_distance(int(few))})",
        )

    def magnitude_dependent_decay(self) -> Finding:
        """How much the decay with distance differs between the smallest and largest magnitude."""
        return self._term(Probe._decay_change)

    def _decay_change(self) -> Finding:
        gain = self._by_distance[:, -1] - self._by_distance[:, 0]
        change = np.ptp(gain, axis=1)
        m = int(np.argmax(change))
        return Finding(
            float(change[m]),
            f"the decay of {self.imts[m]} from {self._distances[0]:.3g} to "
            f"{self._distances[-1]:.3g} km differs by up to {change[m]:.2f} ln units between "
            f"{self._at_magnitude(0)} and {self._at_magnitude(-1)}",
        )

    def split_sigma(self) -> Finding:
        """Whether it gives tau and phi."""
        split = bool(np.isfinite(self._prediction.tau).all())
        return Finding(split, "it gives tau and phi" if split else "it gives only a total sigma")

    def site_scaling(self) -> Finding:
        """`none`, `classes` or `continuous`, from the number of values that nine sites give."""
        distinct = 1
        if "vs30" in self.model.inputs:
            table = self.grids.sites(self.model.metric)
            ln_median = self.model.predict(table, self.imts[:1]).ln_median
            distinct = len(np.unique(ln_median.round(6)))
        kind = "none" if distinct == 1 else "classes" if distinct <= 5 else "continuous"
        span = f"Vs30 from {_SITES[0]:g} to {_SITES[-1]:g} m/s"
        if kind == "none":
            return Finding(kind, f"the median is the same for {span}")
        return Finding(kind, f"{len(_SITES)} values of {span} give {distinct} medians ({kind})")

    def shortest_period(self) -> Finding:
        """The shortest of `PERIODS` that it gives; 0 if it gives PGA."""
        if self.model.supports("PGA"):
            return Finding(0.0, "it gives PGA")
        return self._first_period(PERIODS, "shortest", np.inf)

    def longest_period(self) -> Finding:
        """The longest of `PERIODS` that it gives."""
        return self._first_period(PERIODS[::-1], "longest", 0.0)

    def _first_period(self, periods: tuple[float, ...], which: str, without: float) -> Finding:
        for period in periods:
            if self.model.supports(measures.spectral(period)):
                return Finding(float(period), f"the {which} period that it gives is {period:g} s")
        return Finding(without, "it gives no spectral acceleration")


def evaluated(probes: Sequence[Probe]) -> Iterator[Probe]:
    """Evaluate them on all cores, ahead of the criteria, and yield each when it is done."""
    for probe in probes:
        with suppress(ModelError):
            probe.grids.table(probe.model.metric)  # shared, so made before the work is divided
    for probe, outcome in zip(probes, mapped(lambda one: one._outcome, probes), strict=True):
        probe._outcome = outcome
        yield probe


def _largest_fall(values: Array) -> tuple[float, tuple[int, int, int, int]]:
    """The largest drop below an earlier value along the last axis, and where it starts and ends."""
    fall = np.maximum.accumulate(values, axis=-1) - values
    m, few, end = (int(i) for i in np.unravel_index(np.argmax(fall), fall.shape))
    return float(fall[m, few, end]), (m, few, int(np.argmax(values[m, few, : end + 1])), end)


def _largest_jump(values: Array) -> tuple[float, tuple[int, int, int]]:
    """The step that most exceeds the median of itself and its neighbours. A kink gives nothing."""
    steps = np.diff(values, axis=-1)
    padded = np.pad(steps, ((0, 0), (0, 0), (1, 1)), mode="reflect")
    usual = np.median([padded[..., :-2], steps, padded[..., 2:]], axis=0)
    excess = np.abs(steps - usual)
    m, few, at = (int(i) for i in np.unravel_index(np.argmax(excess), excess.shape))
    return float(excess[m, few, at]), (m, few, at)
