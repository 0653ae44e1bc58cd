"""Each branch's hazard curve at one site, and which choices in the tree move the result."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from gmselect import moved
from gmselect.core.display import Shown
from gmselect.core.errors import ModelError
from gmselect.core.notices import Notice
from gmselect.core.parallel import mapped
from gmselect.core.wording import counted
from gmselect.export.coverage import Coverage, Setting
from gmselect.export.forms import Form
from gmselect.export.nrml import Export, export_tree
from gmselect.hazard import disaggregation, tables
from gmselect.hazard.disaggregation import BinnedRates, Recorded
from gmselect.hazard.integral import Seismicity, as_exported, exceedances
from gmselect.hazard.monte_carlo import MonteCarlo, simulate
from gmselect.hazard.settings import HazardSettings
from gmselect.hazard.sources import SourceModel
from gmselect.hazard.spacing import refine
from gmselect.models.base import Model, all_notices, published
from gmselect.models.patches import ALLEN_DEPTHS, ALLEN_HELD
from gmselect.models.prediction_cache import cached_together
from gmselect.quantities.scenarios import Array
from gmselect.scoring.shares import MEANS, Shares
from gmselect.target import Target
from gmselect.tree.branch import Branch

if TYPE_CHECKING:
    from gmselect.compatibility.chain import Compatibility

__getattr__ = moved.names(__name__)


@dataclass(frozen=True, repr=False)
class Hazard(Shown):
    """Motions are in g, or cm/s for PGV. `probability` is that in the investigation time."""

    curves: pd.DataFrame
    """branch, model, imt, weight, level, annual_rate, probability."""
    statistics: pd.DataFrame
    """statistic (`mean`, or a fractile such as `0.16`), imt, level, annual_rate, probability."""
    spectra: pd.DataFrame
    """kind (mean, fractile or branch), name, return_period, imt, period, motion."""
    tornado: pd.DataFrame
    """imt, return_period, level, choice, weight, motion, ratio (to the mean's), swing."""
    fixed_inputs: pd.DataFrame
    """branch, imt, return_period, motion, motion_free, ratio: the cost of what an export fixes."""
    source: str
    """The source, in words."""
    notices: tuple[Notice, ...]
    inputs: tuple[Path, ...]
    """The files that were read."""
    disaggregation: pd.DataFrame = field(default_factory=pd.DataFrame)
    """The `cells` of `Shares`, and the `n_records` in each bin."""
    controlling: pd.DataFrame = field(default_factory=pd.DataFrame)
    """imt, return_period, motion, the mean scenario (mag, rrup, rjb), the modal bin's (modal_mag,
    modal_rrup, modal_share), and share_without_records."""
    monte_carlo: MonteCarlo | None = None
    summary: tables.Summary | None = None
    """The rates behind the tables. With `binned` and `recorded`, it lets regions be combined."""
    binned: BinnedRates | None = None
    recorded: Recorded | None = None
    synthetic: bool = False
    """Whether the tree rests on synthetic data."""
    spacing: pd.DataFrame = field(default_factory=pd.DataFrame)
    """The `table` of `Spacing`: the meshes and bins, and what finer ones would change."""

    def tables(self) -> dict[str, pd.DataFrame]:
        """Its part of the folder `details`, by file name."""
        names = ("curves", "statistics", "spectra", "tornado", "fixed_inputs", "spacing")
        found = {name: getattr(self, name) for name in (*names, "disaggregation", "controlling")}
        if self.monte_carlo:
            found["monte_carlo"] = self.monte_carlo.curves
            found["monte_carlo_spectra"] = self.monte_carlo.spectra
        return {f"hazard_{name}": table for name, table in found.items()}

    def _shown(self) -> tuple[str, pd.DataFrame]:
        return f"{counted(self.curves['branch'].nunique(), 'branch')} at one site", self.controlling


def hazard_sensitivity(
    branches: Sequence[Branch],
    settings: HazardSettings,
    target: Target,
    compatibility: "Compatibility",
    folder: Path,
    regions: Sequence[str],
    export: Export | None = None,
    recorded: Recorded | None = None,
    simulated: Model | None = None,
    seed: int = 1,
) -> Hazard:
    """Each branch's curve, their statistics, the tornado and the disaggregation.

    Ruptures and distances come from hazardlib, and the motion from each `Branch.model`.

    Parameters
    ----------
    branches, settings, target, compatibility
        The tree, the study's `hazard` section, and what the models were prepared for.
    folder, regions
        Where the source model lies, and the tectonic region types that take the tree.
    export
        Only its ranges and fixed inputs are used, never its values, so a run of the engine checks
        the export. Without one, the branches are exported to find those.
    recorded
        Where the study's records lie, to find how much of the hazard has none.
    simulated, seed
        The generic model of `settings.monte_carlo`, and the seed of its catalogue.
    """
    setting = Setting(target, compatibility)
    export = export or export_tree(branches, regions, target, compatibility, 0)
    spacing = refine(branches, settings, setting, folder, regions, export)
    seismicity = spacing.seismicity
    summary, free, binned = _integrate(branches, seismicity, settings, export.closest.forms)
    spectra, statistics = summary.spectra(), summary.statistics()
    fixed_inputs = summary.against(free)
    shares = disaggregation.disaggregate([binned], target.imts, settings, spectra)
    cells, controlling = disaggregation.with_records(shares, recorded)
    monte_carlo = simulate(simulated, seismicity, settings, spectra, seed) if simulated else None
    model, depth = seismicity.model, seismicity.counted["depth"]
    depths = float(depth.min()), float(depth.max())
    notices = (
        Notice.of("source_of_the_hazard_curves", model.description, severity="info"),
        *model.notices,
        *spacing.notices(),
        *_range_notices(model, seismicity.near, seismicity.counted, export.forms, setting.needed()),
        *_engine_notices(branches, depths),
        *tables.notices(spectra, fixed_inputs),
        *tables.too_few_levels(spectra, statistics),
        *disaggregation.notices(controlling),
        *(monte_carlo.notices if monte_carlo else ()),
    )
    return Hazard(
        summary.curves(),
        statistics,
        spectra,
        summary.tornado(),
        fixed_inputs,
        model.description,
        notices,
        model.inputs,
        cells,
        controlling,
        monte_carlo,
        summary,
        binned,
        recorded,
        spacing=spacing.table,
    )


def hazard_shares(
    branches: Sequence[Branch],
    settings: HazardSettings,
    target: Target,
    compatibility: "Compatibility",
    folder: Path,
    regions: Sequence[str],
) -> Shares:
    """The disaggregation alone, of a tree that is not yet exported."""
    setting = Setting(target, compatibility)
    seismicity = refine(branches, settings, setting, folder, regions).seismicity
    summary, _, binned = _integrate(branches, seismicity, settings, {})
    return disaggregation.disaggregate([binned], target.imts, settings, summary.spectra())


def _integrate(
    branches: Sequence[Branch],
    seismicity: Seismicity,
    settings: HazardSettings,
    forms: Mapping[str, Form],
) -> tuple[tables.Summary, Array, BinnedRates]:
    """The rates as exported, the rates with each rupture's own inputs, and the mean's by bin."""
    setting, imts = seismicity.setting, seismicity.setting.target.imts
    bins = disaggregation.Bins.of(seismicity.counted, settings)
    shape = (len(imts), 1 + len(disaggregation.MOMENTS), len(bins.edges), len(settings.levels))

    def summed(branch: Branch, rows: pd.DataFrame, part: slice) -> Array:
        found, summing = np.full(shape, np.nan), bins.summing[:, part]
        for index, chance in exceedances(branch, rows, imts, settings):
            found[index] = (summing @ chance).reshape(shape[1:])
        return found

    def both(rows: pd.DataFrame, part: slice, branch: Branch) -> tuple[Array, Array]:
        fixed = as_exported(rows, branch, forms.get(branch.id), setting)
        found = summed(branch, fixed, part)
        try:
            free = found if fixed is rows else summed(branch, rows, part)
        except ModelError:
            free = np.full(shape, np.nan)
        return found, free[:, 0].sum(axis=1)

    exported, free = np.zeros((2, len(branches), len(imts), len(settings.levels)))
    mean = np.zeros(shape)
    models = cached_together([branch.model for branch in branches])
    shared = [replace(b, model=model) for b, model in zip(branches, models, strict=True)]
    for part, rows in seismicity.blocks(frozenset().union(*(b.model.inputs for b in branches))):
        for index, (found, own) in enumerate(mapped(partial(both, rows, part), shared)):
            exported[index] += found[:, 0].sum(axis=1)
            free[index] += own
            weights = np.array([branches[index].weight_for(imt) for imt in imts])
            mean += weights[:, None, None, None] * np.nan_to_num(found)
    return tables.Summary(branches, imts, settings, exported), free, BinnedRates(bins.edges, mean)


def _range_notices(
    model: SourceModel,
    near: pd.DataFrame,
    inside: pd.DataFrame,
    forms: Mapping[str, Form],
    needed: Coverage,
) -> Iterator[Notice]:
    def span(rows: pd.DataFrame) -> str:
        return f"Mw {rows['mag'].min():g} to {rows['mag'].max():g}"

    if len(inside) < len(near):
        yield Notice.of(
            "ruptures_left_out_of_the_hazard",
            f"The sources have {span(near)}, and the export covers less. The curves and the job "
            f"count only {span(inside)}. Widen `target.magnitudes` to count them all.",
        )
    if not inside["mag"].between(*needed.magnitudes).all():
        yield Notice.of(
            "hazard_beyond_the_targets_range",
            f"The curves count {span(inside)}, but the models were chosen for Mw "
            f"{needed.magnitudes[0]:g} to {needed.magnitudes[1]:g}.",
        )
    for name, form in forms.items():
        if form.table and inside[form.metric].max() > form.table.coverage.distance:
            yield Notice.of(
                "ruptures_beyond_a_table",
                f"{model.origin} has ruptures at {form.metric} {inside[form.metric].max():.0f} km, "
                f"past the end of the table of {name}. They count here, but not in the engine.",
            )


def _engine_notices(branches: Sequence[Branch], depths: tuple[float, float]) -> Iterator[Notice]:
    held = {b.name for b in branches if any(n.code == "depth_held" for n in all_notices(b.model))}
    for name in sorted(held) if depths[0] < ALLEN_DEPTHS[0] or depths[1] > ALLEN_DEPTHS[1] else ():
        text = f"The sources lie at {depths[0]:g} to {depths[1]:g} km. {ALLEN_HELD}"
        yield Notice.of("the_engine_holds_no_depth", text, name, "act")
    for branch in branches:
        gsim = getattr(published(branch.model), "gsim", None)
        if any(hasattr(gsim, name) for name in ("mixture_model", "weights_signs", "weights")):
            yield Notice.of(
                "hazard_of_a_mixture",
                f"The engine can take {branch.id} as a mixture of distributions. The curves here "
                "take one lognormal, so the two may differ.",
                branch.name,
            )


def typical_scenario(hazard: Hazard | None, target: Target) -> tuple[float, float] | None:
    """The median of the controlling magnitudes and distances, where the disaggregation has the
    target's scale and metric."""
    metric = target.distance_metric
    if hazard is None or target.magnitude_scale != "Mw" or metric not in MEANS:
        return None
    if hazard.controlling.empty:
        return None
    magnitude, distance = hazard.controlling[["mag", metric]].median()
    return round(magnitude, 1), float(round(distance))
