"""The hazard integral: the rate at which the ruptures near a site exceed each level."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.special import ndtr

from gmselect.compatibility.faulting import FaultingAdjustment
from gmselect.compatibility.mechanisms import RAKE_FILLED
from gmselect.core.errors import ModelError
from gmselect.export.coverage import Coverage, Setting
from gmselect.export.forms import Form
from gmselect.hazard.area import area_has_mechanism
from gmselect.hazard.ruptures import ruptures
from gmselect.hazard.settings import HazardSettings, Site
from gmselect.hazard.sources import NoRuptures, SourceModel, source_model, window
from gmselect.models.base import checked, layers, published
from gmselect.quantities.scenarios import Array
from gmselect.tree.branch import Branch

_BLOCK = 50_000


@dataclass(frozen=True)
class Seismicity:
    """The ruptures that the site feels, each with its `annual_rate`."""

    model: SourceModel
    setting: Setting
    near: pd.DataFrame
    """All within the largest distance."""
    counted: pd.DataFrame
    """Those of them whose magnitudes the export covers."""

    @classmethod
    def of(
        cls,
        settings: HazardSettings,
        setting: Setting,
        folder: Path,
        regions: Sequence[str],
        coverage: Coverage,
    ) -> "Seismicity":
        """At the spacings of `settings`. `gmselect.hazard.spacing` chooses those."""
        model = source_model(settings, setting, folder, regions)
        limits = window(settings, coverage, setting)
        return cls.among(
            ruptures(model, settings, limits.distance), model, settings, setting, limits
        )

    @classmethod
    def among(
        cls,
        near: pd.DataFrame,
        model: SourceModel,
        settings: HazardSettings,
        setting: Setting,
        limits: Coverage,
    ) -> "Seismicity":
        inside = near[near["mag"].between(*limits.magnitudes)]
        if inside.empty:
            raise NoRuptures(
                f"{model.origin}: no rupture of Mw {limits.magnitudes[0]:g} to "
                f"{limits.magnitudes[1]:g} lies within {limits.distance:g} km of the site at lon "
                f"{model.site.lon:g}, lat {model.site.lat:g}. Check the site and the magnitudes"
            )
        if settings.area and not area_has_mechanism(settings.area, setting.target):
            inside = inside.assign(**{RAKE_FILLED: True})  # NRML needs a rake; the study gave none
        return cls(model, setting, near, inside.reset_index(drop=True))

    def blocks(self, inputs: Iterable[str]) -> Iterator[tuple[slice, pd.DataFrame]]:
        """The counted ruptures a block at a time, as scenarios that hold these inputs."""
        needed = frozenset({"mechanism", *inputs})
        for start in range(0, len(self.counted), _BLOCK):
            part = slice(start, start + _BLOCK)
            block = self.counted.iloc[part].drop(columns="annual_rate").reset_index(drop=True)
            yield part, at_site(block, self.model.site, self.setting, needed)


def at_site(
    rows: pd.DataFrame, site: Site, setting: Setting, inputs: Iterable[str] | None = None
) -> pd.DataFrame:
    """Ruptures as scenarios on the target's site, with the `inputs` or with all."""
    given = {**setting.target.inputs, "vs30": setting.target.vs30, "lon": site.lon, "lat": site.lat}
    added = {name: value for name, value in given.items() if name not in rows}
    return setting.compatibility.geometry.complete(rows.assign(**added), inputs)


def as_exported(
    rows: pd.DataFrame, branch: Branch, form: Form | None, setting: Setting
) -> pd.DataFrame:
    """The rows with the inputs that the exported form fixes, as the engine will have them."""
    if form is None:
        return rows
    setting = setting.of(branch.model)
    if form.table:
        distance = np.maximum(rows[form.metric].to_numpy(), form.table.distances[0])
        return setting.scenarios(rows["mag"].to_numpy(), form.metric, distance)
    # Some classes ask for a rake and do not use it. Only those have a faulting step as well.
    adjusted = any(isinstance(layer, FaultingAdjustment) for layer in layers(branch.model))
    if form.mechanism and (adjusted or "rake" not in published(branch.model).inputs):
        return setting.with_own_mechanism(rows)
    return rows


def exceedance(ln_median: Array, sigma: Array, levels: Sequence[float], truncation: float) -> Array:
    """P(Y > level) by rupture and level, with ln Y a normal that is cut off at t deviations.

        P = [Phi(t) - Phi(z)] / [Phi(t) - Phi(-t)],  z = (ln level - ln median) / sigma

    with z held between -t and t. The levels are in the unit of the median.

    >>> exceedance(np.log([0.1]), np.array([0.5]), [0.01, 0.1, 1.0], 3).round(3)
    array([[1. , 0.5, 0. ]])
    """
    below = ln_median[:, None] - np.log(levels)
    below /= sigma[:, None]
    chance = (below >= truncation).astype(float)
    partly = np.abs(below) < truncation
    tail = ndtr(-truncation)
    chance[partly] = (ndtr(below[partly]) - tail) / (1 - 2 * tail)
    return chance


def exceedance_rates(
    ln_median: Array, sigma: Array, rate: Array, levels: Sequence[float], truncation: float
) -> Array:
    """The hazard curve (Cornell 1968): the sum over ruptures of `rate` times `exceedance`."""
    return np.einsum("r,rl->l", rate, exceedance(ln_median, sigma, levels, truncation))


def exceedances(
    branch: Branch, rows: pd.DataFrame, imts: Sequence[str], settings: HazardSettings
) -> Iterator[tuple[int, Array]]:
    """For each measure that the branch gives, its place in `imts` and its `exceedance`."""
    for imt, ln_median, sigma in motions(branch, rows, imts):
        levels = settings.levels_of(imt)
        yield imts.index(imt), exceedance(ln_median, sigma, levels, settings.truncation)


def motions(
    branch: Branch, rows: pd.DataFrame, imts: Sequence[str]
) -> Iterator[tuple[str, Array, Array]]:
    """Each measure that the branch gives, with its ln medians and sigmas."""
    given = [imt for imt in imts if branch.model.supports(imt)]
    try:
        if weighted := [imt for imt in imts if imt not in given and branch.weight_for(imt) > 0]:
            raise ModelError(f"it does not give {', '.join(weighted)}, yet it has weight there")
        if not given:
            return
        found = checked(branch.model.predict(rows, given), rows)
    except ModelError as error:
        raise ModelError(f"no hazard curve for branch {branch.id}: {error}") from error
    yield from zip(given, found.ln_median, found.sigma, strict=True)
