"""Score models on records or felt intensities."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import pandas as pd

from gmselect.candidates.admission import Terms
from gmselect.candidates.notices import in_order
from gmselect.candidates.prepare import Prepared
from gmselect.compatibility.notes import joined
from gmselect.core.display import Shown
from gmselect.core.errors import InputError, at_key, require
from gmselect.core.formats import DEFAULTS
from gmselect.core.notices import Notice
from gmselect.core.progress import Progress, silent
from gmselect.core.wording import counted, listed
from gmselect.data.dataset import NOTE_COLUMNS, Dataset
from gmselect.data.plausibility import check_against_models
from gmselect.data.settings import DataSpec
from gmselect.models.base import published
from gmselect.scoring.assess import as_observed, assess
from gmselect.scoring.assessment import RESIDUAL_COLUMNS, SCORE_COLUMNS, Assessment
from gmselect.scoring.common_rows import on_common_rows
from gmselect.scoring.shares import Shares
from gmselect.stages.keywords import configured
from gmselect.stages.models import Models, require_read_for
from gmselect.tree.identity import Identities, identify


@dataclass(frozen=True, repr=False)
class Scores(Shown):
    """How well each model predicts each data set."""

    models: Models
    """Less any that could not be scored."""
    datasets: tuple[Dataset, ...]
    assessments: tuple[Assessment, ...]
    """For each data set: bootstrap, trends, event and station terms, and more."""
    own_notices: tuple[Notice, ...]
    shares: Shares | None = None
    """Where the hazard comes from, if that is known."""

    @property
    def synthetic(self) -> bool:
        return any(dataset.synthetic for dataset in self.datasets)

    @property
    def weighted(self) -> bool:
        """Whether the records count by their share of the hazard."""
        return any(one.weights is not None for one in self.assessments)

    @cached_property
    def identities(self) -> Identities:
        """Which earthquakes and stations of the data sets are one and the same."""
        return identify(self.datasets, self.assessments)

    @cached_property
    def table(self) -> pd.DataFrame:
        """As `scores.csv`."""
        return self._labelled([one.scores for one in self.assessments], SCORE_COLUMNS)

    @cached_property
    def residuals(self) -> pd.DataFrame:
        """As `residuals.csv`, for every model."""
        return self._labelled([self.residuals_of(list(self.models))], RESIDUAL_COLUMNS)

    @property
    def ranking(self) -> pd.DataFrame:
        """The models by their LLH over all measures, with its interval, the best first."""
        overall = [one.ranking[one.ranking["imt"] == one.overall] for one in self.assessments]
        return self._labelled(overall, overall[0].columns)

    @cached_property
    def data_notes(self) -> pd.DataFrame:
        """As `data_notes.csv`: the readers' notes, then each input that was filled in."""
        compatibility, parts = self.models.compatibility, []
        by_geometry: dict[int, list[Prepared]] = {}
        for one in self.models.admitted.prepared.values():
            geometry = compatibility.geometry_for(one.candidate.entry)
            by_geometry.setdefault(id(geometry), []).append(one)
        for dataset, assessment in zip(self.datasets, self.assessments, strict=True):
            parts += [dataset.notes, assessment.notes]
            for group in by_geometry.values():
                models, entry = [published(one.model) for one in group], group[0].candidate.entry
                needed = {compatibility.target.distance_metric}.union(*(m.inputs for m in models))
                scales = {model.magnitude_scale for model in models}
                filled = compatibility.input_notes(dataset.rows, needed, scales, entry)
                parts.append(filled.assign(dataset=dataset.name))
        notes = joined((part.astype({"row": "Int64"}) for part in parts), NOTE_COLUMNS)
        return notes[NOTE_COLUMNS].drop_duplicates(ignore_index=True)

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        """Of the data and of the scores, the gravest first."""
        of_data = (notice for dataset in self.datasets for notice in dataset.notices)
        return in_order([*of_data, *self.own_notices], self.models.study, {})

    def residuals_of(self, names: Sequence[str]) -> pd.DataFrame:
        """Of these models, each in its final form."""
        keys = [(name, self.models.admitted.prepared[name].adjusted) for name in names]
        parts = (
            one.residuals([k for k in keys if k in one.predictions]) for one in self.assessments
        )
        return joined(parts, RESIDUAL_COLUMNS)

    def _labelled(self, parts: list[pd.DataFrame], columns: Sequence[str]) -> pd.DataFrame:
        return with_synthetic(joined(parts, columns), self.datasets)

    def _shown(self) -> tuple[str, pd.DataFrame]:
        sets = listed(f"{one.name}{' (SYNTHETIC)' * one.synthetic}" for one in self.datasets)
        columns = ["dataset", "rank", "model", "llh", "llh_low", "llh_high", "chance_best"]
        return f"{counted(len(self.models), 'model')} on {sets}", self.ranking[columns]


def with_synthetic(table: pd.DataFrame, datasets: Sequence[Dataset]) -> pd.DataFrame:
    """Where some data is synthetic, a table of data sets says which they are."""
    names = [one.name for one in datasets if one.synthetic]
    labelled = names and "dataset" in table.columns
    if labelled and "station_groups" in table:  # the held-out table's later columns follow it
        first, later = table.loc[:, :"folds"], table.loc[:, "station_groups":]
        return pd.concat([with_synthetic(first, datasets), later], axis=1)
    return table.assign(synthetic=table["dataset"].isin(names)) if labelled else table


def score(
    models: Models,
    data: Dataset | Sequence[Dataset],
    *,
    progress: Progress = silent,
    **keys: Any,
) -> Scores:
    """Score every model on the same observations, and say how far the scores can be trusted.

    Parameters
    ----------
    models
        From `load_models`.
    data
        From `read_records` or `read_intensities`, or a list of such sets.
    progress
        Called with the stage's name, the items done and the number of items.
    **keys
        Those of a study's `scoring`, such as `resamples`.
    """
    require(models, Models, "models", "the result of load_models")
    datasets = tuple(data) if isinstance(data, list | tuple) and data else (data,)
    for dataset in datasets:
        require_read_for(dataset, models, "data")
    if len({one.name for one in datasets}) < len(datasets):
        raise InputError(
            at_key("data", "two sets have one name. Read each with a `name` of its own")
        )
    study = configured(models.study, keys, "scoring.*")
    if keys and study.scoring.weighting == "hazard" and not study.hazard:
        cause = 'it needs a tree. Give `weighting="hazard"` and `hazard` to build_tree instead'
        raise InputError(at_key("weighting", cause))
    specs = tuple(d.spec or DataSpec(**{"name": d.name, d.kind: d.name}) for d in datasets)
    if specs != study.data:
        study = study.model_copy(update={"data": specs})
    return assessed(models.under(study, progress), datasets, None, progress)


def assessed(
    models: Models, datasets: tuple[Dataset, ...], shares: Shares | None, progress: Progress
) -> Scores:
    """`score`, once the models' study has these data sets; with the hazard's `shares` if known."""
    study, assessments, notices, failed = models.study, [], list[Notice](), {}
    sets = list(datasets)
    for number, (spec, dataset) in enumerate(zip(study.data, datasets, strict=True)):
        forms = [
            form
            for one in models.admitted.prepared.values()
            if dataset.kind == "intensities" or any(map(one.model.supports, study.target.imts))
            for form in one.contenders
        ]
        tell = partial(_told, progress, f"Scoring on {dataset.name}")
        settings = (models.compatibility, study.scoring, study.seed, spec.conversion)
        found = assess(dataset, forms, study.target, *settings, tell, shares)
        failing = [form for form in forms if form.key not in found.predictions]
        if failing and DEFAULTS[study.format].common_rows:
            prepare = as_observed(dataset, spec.conversion, models.compatibility)
            sets[number] = on_common_rows(dataset, failing, found.mask, prepare)
        if sets[number] is not dataset:
            dataset = sets[number]
            found = assess(dataset, forms, study.target, *settings, tell, shares)
        notices += [*check_against_models(dataset, found.predictions.values()), *found.notices]
        assessments.append(found)
        for row in found.failures.itertuples():
            failed[row.model] = f"it cannot be scored on {dataset.name}: {row.reason}"
    terms = Terms.of(study)  # a weight that does not come from the data needs no score
    for name in [name for name in failed if terms.whole_tree or name in terms.weighted]:
        text = f"It keeps its weight, but {failed.pop(name)}."
        notices.append(Notice.of("branch_not_scored", text, name))
    if failed:
        left = models.admitted.without(failed, models.screened.screening)
        models = replace(models, admitted=left)
    return Scores(models, tuple(sets), tuple(assessments), tuple(notices), shares)


def _told(progress: Progress, stage: str, phase: str, done: int, total: int) -> None:
    progress(stage, done, total)
