"""The magnitudes, distances and measures that an export covers, and scenarios within them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from gmselect.compatibility.mechanisms import RAKE_FILLED
from gmselect.core.errors import InputError, ModelError, at_key
from gmselect.models.base import Model, Prediction, checked, layers
from gmselect.quantities import measures
from gmselect.quantities.scenarios import Array
from gmselect.target import Target

if TYPE_CHECKING:
    from gmselect.compatibility.chain import Compatibility
    from gmselect.compatibility.geometry import Geometry

ENGINE_METRICS = ("rrup", "rjb", "rhypo", "repi")
"""The engine does not compute rseis."""
FURTHER_PERIODS = (
    *(0.01, 0.02, 0.03, 0.04, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75),
    *(1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.5, 10.0),
)
USUAL_MEASURES = ("PGA", "PGV", *map(measures.spectral, FURTHER_PERIODS))


@dataclass(frozen=True)
class Coverage:
    """A range of Mw, and distances from zero."""

    magnitudes: tuple[float, float]
    distance: float

    def within(self, other: "Coverage") -> "Coverage":
        """What both cover."""
        lows, highs = zip(self.magnitudes, other.magnitudes, strict=True)
        return Coverage((max(lows), min(highs)), min(self.distance, other.distance))


@dataclass(frozen=True)
class Setting:
    """The target as the engine sees it: in Mw, with every distance measured."""

    target: Target
    compatibility: "Compatibility"
    geometry: "Geometry | None" = None
    """By default that of the target's first regime."""
    engine: str | None = None
    """The one release that must run the tree, such as "3.23". By default all should."""
    calculation: str = "classical"

    @property
    def for_risk(self) -> bool:
        """Whether the engine draws from tau and phi, and not from the total sigma."""
        return self.calculation != "classical"

    def of(self, model: Model) -> "Setting":
        """With the model's own ruptures, which differ where a target mixes crust and subduction."""
        own = (getattr(layer, "geometry", None) for layer in layers(model))
        return replace(self, geometry=next(filter(None, own), None))

    @property
    def ruptures_geometry(self) -> "Geometry":
        """`geometry`, or its default."""
        return self.geometry or self.compatibility.geometry

    def with_own_mechanism(self, rows: pd.DataFrame) -> pd.DataFrame:
        """The rows with the target's mechanism and rake, even if that is unspecified."""
        typical = self.scenarios(np.array([6.0]), "repi", np.array([50.0])).iloc[0]
        return rows.assign(**{n: typical.get(n, False) for n in ("mechanism", "rake", RAKE_FILLED)})

    def needed(self) -> Coverage:
        """The target's own ranges, in Mw, widened to whole tenths."""
        return self._needed

    @cached_property
    def _needed(self) -> Coverage:
        rows = self.target.scenarios(self.target.magnitudes, self.target.distances[1:])
        ends = self.compatibility.moment_magnitudes(rows)[0]["mag"].to_numpy(float)
        if not np.isfinite(ends).all():
            raise InputError(
                at_key(
                    "target.magnitudes",
                    f"{self.target.magnitude_scale} {list(self.target.magnitudes)} "
                    "cannot be converted to Mw, which the engine needs. Narrow the range, or give "
                    "Mw",
                )
            )
        low, high = math.floor(ends.min() * 10 + 1e-6), math.ceil(ends.max() * 10 - 1e-6)
        return Coverage((low / 10, max(high, low + 1) / 10), self.target.distances[1])

    def wanted(self) -> Coverage:
        """With margins. The one in distance leaves room for the far end of a long rupture."""
        needed = self.needed()
        low, high = needed.magnitudes
        magnitudes = (max(round(low - 0.5, 1), 0.0), min(round(high + 1.0, 1), max(high, 9.5)))
        return Coverage(magnitudes, max(500.0, math.ceil(1.5 * needed.distance + 200)))

    def scenarios(self, mag: Array, metric: str, distance: Array, **other: Any) -> pd.DataFrame:
        """Completed rows, on the target's site and with its mechanism unless `other` differs."""
        given = {**self.target.inputs, "vs30": self.target.vs30, "mechanism": self.target.mechanism}
        for key, follows in (("mechanism", ("rake", "dip")), ("vs30", ("z1pt0", "z2pt5"))):
            for name in follows if key in other else ():
                given.pop(name, None)
        rows = pd.DataFrame({**given, **other, "mag": mag, metric: distance})
        return self.ruptures_geometry.complete(rows)

    def imts(self, model: Model) -> list[str]:
        """The target's measures that the model has, and the usual others that it can give."""
        own = [imt for imt in self.target.imts if model.supports(imt)]
        further = [imt for imt in USUAL_MEASURES if imt not in own and model.supports(imt)]
        needed = self.needed()
        mag, distance = np.meshgrid(needed.magnitudes, [min(10, needed.distance), needed.distance])
        rows = self.scenarios(mag.ravel(), engine_metric(model), distance.ravel())
        if further and not _runs(model, rows, further):
            further = [imt for imt in further if _runs(model, rows, [imt])]
        return sorted([*own, *further], key=lambda imt: (measures.period(imt) or 0, imt))


def engine_metric(model: Model) -> str:
    """The model's own distance, where the engine has it."""
    return model.metric if model.metric in ENGINE_METRICS else "rrup"


def random_points(coverage: Coverage, count: int, rng: np.random.Generator) -> tuple[Array, Array]:
    """Magnitudes in hundredths, as the engine rounds them, and distances from 1 km."""
    mag = rng.uniform(*coverage.magnitudes, count).round(2)
    nearest = min(1.0, coverage.distance / 10)
    return mag, np.exp(rng.uniform(np.log(nearest), np.log(coverage.distance), count))


def errors(exported: Prediction, ours: Prediction) -> tuple[float, float]:
    """The largest relative differences in median and in sigma. NaN counts as infinite."""
    median = np.abs(np.expm1(exported.ln_median - ours.ln_median))
    sigma = np.abs(exported.sigma / ours.sigma - 1)
    worst = [float(np.where(np.isnan(e), np.inf, e).max(initial=0)) for e in (median, sigma)]
    return worst[0], worst[1]


def _runs(model: Model, rows: pd.DataFrame, imts: Sequence[str]) -> bool:
    try:
        checked(model.predict(rows, imts), rows)
    except ModelError:
        return False
    return True
