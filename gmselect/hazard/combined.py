"""The hazard of several regions together, whose branches the engine combines independently."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from gmselect.core.notices import Notice
from gmselect.hazard import disaggregation, tables
from gmselect.hazard.curves import Hazard
from gmselect.hazard.summaries import fractile_rate
from gmselect.hazard.tables import Summary
from gmselect.quantities.scenarios import Array

MOST_COMBINATIONS = 20_000
"""With more combinations of branches, the fractiles come from this many random ones."""


@dataclass(frozen=True)
class CombinedHazard:
    """The tables are as those of `Hazard`."""

    curves: pd.DataFrame
    """region, imt, level, annual_rate, probability: the mean of each region alone."""
    statistics: pd.DataFrame
    spectra: pd.DataFrame
    tornado: pd.DataFrame
    """With a `region`: how one region's choice moves the motion of all together."""
    regions: pd.DataFrame
    """region, imt, return_period, share: of the rate at the combined mean's motion."""
    disaggregation: pd.DataFrame
    controlling: pd.DataFrame
    source: str
    notices: tuple[Notice, ...]
    spacing: pd.DataFrame = field(default_factory=pd.DataFrame)
    """That of each `region`."""

    def tables(self) -> dict[str, pd.DataFrame]:
        """The tables that each region has too, by their file names under `details`."""
        names = ("statistics", "spectra", "disaggregation", "controlling")
        return {f"hazard_{name}": getattr(self, name) for name in names}


def combine(parts: Mapping[str, Hazard], seed: int) -> CombinedHazard:
    """Join the hazard of regions that share a site, levels and return periods.

    The regions' sources are independent, so their rates add. That holds for the means too, as the
    engine takes them: 1 - P = product over the regions of (1 - P_region).
    """
    summaries = {name: part.summary for name, part in parts.items() if part.summary}
    binned = {name: part.binned for name, part in parts.items() if part.binned}
    first = next(iter(summaries.values()))
    imts, settings = first.imts, first.settings
    means = {name: summary.means() for name, summary in summaries.items()}
    total = {imt: np.sum([own[imt] for own in means.values()], axis=0) for imt in imts}

    curves = []
    for imt in imts:
        rates, weights = _combinations(list(summaries.values()), imt, np.random.default_rng(seed))
        curves.append(("mean", imt, total[imt]))
        curves += [(f"{q:g}", imt, fractile_rate(rates, weights, q)) for q in settings.fractiles]
    spectra = tables.spectra(settings, tables.of_kinds(curves))
    tornado = pd.concat(
        summary.tornado({imt: total[imt] - means[name][imt] for imt in imts}).assign(region=name)
        for name, summary in summaries.items()
    )
    tornado = tornado.assign(order=tornado["imt"].map(imts.index)).sort_values(
        ["order", "return_period", "swing"], ascending=[True, True, False], kind="stable"
    )
    shares = disaggregation.disaggregate(list(binned.values()), imts, settings, spectra)
    cells, controlling = disaggregation.with_records(shares, _recorded(parts))
    rows = []
    for imt, years, motion in disaggregation.mean_motions(spectra):
        at = (imts.index(imt), settings.levels_of(imt), motion)
        rate = {name: own.at(*at)[0].sum() for name, own in binned.items()}
        rows += [(name, imt, years, rate[name] / sum(rate.values())) for name in rate]
    by_region = (
        tables.curve(settings, imt, rate, region=name, imt=imt)
        for name, own in means.items()
        for imt, rate in own.items()
    )
    statistics = tables.statistics(settings, curves)
    return CombinedHazard(
        pd.concat(by_region, ignore_index=True),
        statistics,
        spectra,
        tornado[["region", *tornado.columns.drop(["region", "order"])]].reset_index(drop=True),
        tables.typed(rows, ["region", "imt", "return_period", "share"], texts=("region", "imt")),
        cells,
        controlling,
        " ".join(f"{name}: {part.source}" for name, part in parts.items()),
        (
            *tables.unreached(spectra),
            *tables.too_few_levels(spectra, statistics),
            *_sampled(list(summaries.values())),
        ),
        pd.concat({n: p.spacing for n, p in parts.items()}, names=["region"]).reset_index(level=0),
    )


def _combinations(
    summaries: Sequence[Summary], imt: str, rng: np.random.Generator
) -> tuple[Array, Array]:
    """The summed rates of one branch from each region, and the weight of each combination."""
    rates, weights = zip(*(summary.weighted(imt) for summary in summaries), strict=True)
    sizes = [len(own) for own in weights]
    if np.prod(sizes, dtype=float) <= MOST_COMBINATIONS:
        picks = list(np.indices(sizes).reshape(len(sizes), -1))
        weight = np.prod([own[pick] for own, pick in zip(weights, picks, strict=True)], axis=0)
    else:
        picks = [rng.choice(len(own), MOST_COMBINATIONS, p=own / own.sum()) for own in weights]
        weight = np.ones(MOST_COMBINATIONS)
    return np.sum([own[pick] for own, pick in zip(rates, picks, strict=True)], axis=0), weight


def _sampled(summaries: Sequence[Summary]) -> Iterator[Notice]:
    count = np.prod([len(summary.branches) for summary in summaries], dtype=float)
    if count > MOST_COMBINATIONS:
        yield Notice.of(
            "sampled_fractiles",
            f"The regions' branches make {count:,.0f} combinations. The combined fractiles come "
            f"from {MOST_COMBINATIONS:,} random ones; the mean is exact.",
            severity="info",
        )


def _recorded(parts: Mapping[str, Hazard]) -> disaggregation.Recorded | None:
    """The records of all regions. A bin's count does not say of which region they are."""
    known = [part.recorded for part in parts.values() if part.recorded is not None]
    imts = dict.fromkeys(imt for own in known for imt in own)
    joined = {imt: np.hstack([own[imt] for own in known if imt in own]) for imt in imts}
    return {imt: (both[0], both[1]) for imt, both in joined.items()} if known else None
