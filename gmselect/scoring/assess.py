"""Score models on one data set, and say how far the scores can be trusted."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from gmselect import moved
from gmselect.compatibility.chain import Compatibility
from gmselect.core.errors import InputError
from gmselect.data.dataset import NOTE_COLUMNS, Dataset
from gmselect.intensity.felt import as_intensity
from gmselect.intensity.settings import IntensityConversion
from gmselect.models.base import Model
from gmselect.scoring import cautions, felt_tables
from gmselect.scoring.assessment import Assessment
from gmselect.scoring.bins import BinScores, bin_edges
from gmselect.scoring.bootstrap import Bootstrap
from gmselect.scoring.coverage import Placement, choose_subset, coverage_table
from gmselect.scoring.evaluate import Evaluation, Progress, evaluate
from gmselect.scoring.observations import POOLED, Observations
from gmselect.scoring.ranking import final_forms, pairs, ranking
from gmselect.scoring.scored_model import ScoredModel
from gmselect.scoring.scores import Scores
from gmselect.scoring.settings import ScoringSettings
from gmselect.scoring.shares import Shares
from gmselect.scoring.table import Table
from gmselect.scoring.trends import Trends
from gmselect.scoring.weighting import HAZARD, by_hazard
from gmselect.target import Target


def assess(
    dataset: Dataset,
    contenders: Sequence[ScoredModel],
    target: Target,
    compatibility: Compatibility,
    settings: ScoringSettings | None = None,
    seed: int = 1,
    conversion: IntensityConversion | None = None,
    progress: Progress | None = None,
    shares: Shares | None = None,
) -> Assessment:
    """Score every contender on the same observations.

    Parameters
    ----------
    dataset
        Records or felt intensities, in the target's component.
    contenders
        The models, already made compatible with the target.
    target, compatibility
        The study's target and its conversions.
    settings
        The study's `scoring` section.
    seed
        Of the bootstrap.
    conversion
        From motion to intensity, for felt intensities.
    progress
        Called with the phase, and the steps of it that are done and that there are.
    shares
        The disaggregation of the hazard. It weights the records if `settings` asks for that.
    """
    settings = settings or ScoringSettings()
    _check(dataset, contenders)
    placement = Placement(dataset.rows, target, compatibility)
    imts = tuple(dataset.observed.dropna(axis=1, how="all").columns)
    prepare = as_observed(dataset, conversion, compatibility)
    found = evaluate(contenders, dataset.rows, imts, prepare, progress)
    scored = [contender for contender in contenders if contender.key in found.predictions]
    shares = shares if settings.weighting == HAZARD else None
    result = _score(dataset, imts, scored, found, placement, settings, seed, progress, shares)
    if dataset.kind == "intensities":
        result = felt_tables.with_intensities(result, dataset, scored, compatibility, conversion)
    notices = [
        *cautions.about_the_models(result),
        *cautions.absent_measures(result, list(dataset.observed.columns)),
        *cautions.fitted_to_the_data(dataset.origin, scored),
        *cautions.about_the_data(result, placement.target_mw, settings),
        *result.notices,
    ]
    named = (
        replace(n, text=f"{dataset.name}: {n.text}", fields={**n.fields, "dataset": dataset.name})
        for n in dict.fromkeys(notices)
    )
    return replace(result, notices=tuple(named))


def further_sums(
    known: Assessment,
    dataset: Dataset,
    contenders: Sequence[ScoredModel],
    compatibility: Compatibility,
    conversion: IntensityConversion | None,
) -> pd.DataFrame:
    """The `event_sums` alone of further models, on the observations of an assessment."""
    prepare = as_observed(dataset, conversion, compatibility)
    found = evaluate(contenders, dataset.rows, known.imts, prepare, None).predictions
    observations = Observations(known.records, known.observed, known.weights)
    sums = Bootstrap(dataset.name, list(found), observations, ScoringSettings(resamples=0), 1)
    for imt in known.imts:
        for batch in observations.batches(imt, found):
            sums.add(
                batch if known.records["weighted"].all() else batch.within(observations.in_target)
            )
    return sums.event_sums.frame()


def as_observed(
    dataset: Dataset, conversion: IntensityConversion | None, compatibility: Compatibility
) -> Callable[[Model], Model] | None:
    """For felt reports, what turns a model of motion into one of intensity."""
    if dataset.kind != "intensities":
        return None
    chosen = conversion or IntensityConversion()
    return partial(as_intensity, conversion=chosen, compatibility=compatibility)


def _check(dataset: Dataset, contenders: Sequence[ScoredModel]) -> None:
    times = Counter(contender.key for contender in contenders)
    problems = [
        f"{name} is entered {n} times. Give each contender a name of its own"
        for (name, _), n in times.items()
        if n > 1
    ]
    values = dataset.observed.to_numpy(dtype=float, na_value=np.nan)
    if not dataset.observed.index.equals(dataset.rows.index):
        problems.append(f"{dataset.name}: `rows` and `observed` must have the same index")
    if np.isnan(values).all():
        problems.append(f"{dataset.name}: no usable observation is left. See the data notes")
    if (bad := np.isinf(values) | (values <= 0)).any():
        row, measure = np.argwhere(bad)[0]
        problems.append(
            f"{dataset.name}, row {dataset.observed.index[row]}: "
            f"{dataset.observed.columns[measure]} is {values[row, measure]:g}. "
            "An observation is a positive number, or NaN where there is none"
        )
    if problems:
        raise InputError(problems)


def _score(
    dataset: Dataset,
    imts: tuple[str, ...],
    contenders: Sequence[ScoredModel],
    found: Evaluation,
    placement: Placement,
    settings: ScoringSettings,
    seed: int,
    progress: Progress | None,
    shares: Shares | None,
) -> Assessment:
    """All that records and intensities have in common."""
    name, observed = dataset.name, dataset.observed[list(imts)]
    records, scored = placement.records(), observed.notna().any(axis=1).to_numpy()
    subset, subset_reason = choose_subset(records, scored, settings)
    records["weighted"] = records["in_target"] | (subset == "all")
    weights, notices = None, []
    if shares is not None:
        weighting = by_hazard(records, observed, placement.distance("rrup"), shares, settings)
        weights, notices = weighting.weights, [weighting.notice]
        subset_reason += f" {weighting.notice.text}"
    observations, keys = Observations(records, observed, weights), list(found.predictions)

    outside = {c.key: placement.outside(c) for c in contenders}
    outside_any = {key: np.any(list(m.values()), axis=0) for key, m in outside.items() if m}
    edges = bin_edges(records, settings)
    scores = Scores(observations, outside_any, settings)
    bootstrap = Bootstrap(name, keys, observations, settings, seed)
    bin_scores, trends = BinScores(name, keys, records, edges), Trends(name, keys, edges, settings)
    pooled = (POOLED,) if dataset.kind == "records" else ()
    for done, imt in enumerate(imts + pooled, 1):
        for batch in observations.batches(imt, found.predictions):
            inside = batch.within(observations.in_target)
            scores.add(batch, inside)
            bootstrap.add(inside if subset == "in_target" else batch)
            bin_scores.add(batch)
            if imt != POOLED:
                trends.add(batch, batch.split)
        if progress:
            progress("scoring", done, len(imts + pooled))

    overall, finalists = (imts + pooled)[-1], final_forms([*keys, *found.failures])
    failures = Table(name, list(found.failures), ["reason"])
    failures.add(list(found.failures), reason=list(found.failures.values()))
    return Assessment(
        dataset=name,
        kind=dataset.kind,
        imts=imts,
        overall=overall,
        confidence=settings.confidence,
        records=records,
        observed=observed,
        subset=subset if weights is None else HAZARD,
        subset_reason=subset_reason,
        models=found.models,
        predictions=found.predictions,
        failures=failures.frame(),
        scores=scores.frame(name, found.predictions, (*dataset.observed.columns, *pooled)),
        event_sums=bootstrap.event_sums.frame(),
        intervals=bootstrap.intervals.frame(),
        llh_draws=bootstrap.llh,
        ranking=ranking(name, finalists, bootstrap),
        pairs=pairs(name, finalists, bootstrap, overall),
        slopes=trends.slopes.frame().astype({"significant": "boolean"}),
        trend_bins=trends.bins.frame(),
        bin_scores=bin_scores.table.frame(),
        event_terms=trends.event_terms.frame(),
        station_terms=trends.station_terms.frame(),
        coverage=coverage_table(name, outside, observations.in_target, scored),
        by_intensity=Table(name, [], felt_tables.BY_INTENSITY).frame(),
        relations=Table(name, [], felt_tables.RELATIONS).frame(),
        notes=pd.DataFrame(columns=NOTE_COLUMNS),
        notices=tuple(notices),
        weights=weights,
    )


__getattr__ = moved.names(__name__)
