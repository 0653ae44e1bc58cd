"""Load models: screen them, make them compatible, and adjust or calibrate them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from os import PathLike
from typing import Any

import pandas as pd

from gmselect.calibration.calibrate import Calibration
from gmselect.candidates import notices, summary
from gmselect.candidates.admission import Admitted, Terms, admit
from gmselect.candidates.candidate_set import CandidateSet, read_candidates
from gmselect.candidates.screen import Screened, screen_candidates
from gmselect.compatibility.chain import Compatibility
from gmselect.core.display import Shown
from gmselect.core.errors import InputError, Problem, at_key, require
from gmselect.core.formats import LATEST
from gmselect.core.notices import Notice
from gmselect.core.progress import Progress, silent
from gmselect.core.wording import suggestion
from gmselect.data.dataset import Dataset
from gmselect.models.base import Model
from gmselect.stages.keywords import configured, laid_over, plain
from gmselect.study.problems import Problems
from gmselect.study.settings import Study
from gmselect.target import Target

_KEYS = (
    *("screening.*", "compatibility.*", "host_to_target", "registry", "scenarios"),
    *("tree.missing_measures", "output.calculation", "title", "seed", "format"),
)
_READING = ("magnitudes", "component_relation", "ruptures")
"""The keys of `compatibility` that decide what is read from a data file."""


@dataclass(frozen=True, repr=False)
class Models(Shown):
    """The admitted models. `models[name]` is one in its final form; iterating gives names."""

    candidate_set: CandidateSet
    screened: Screened
    admitted: Admitted

    @property
    def study(self) -> Study:
        """All the settings that the stages so far were given. Later stages keep them."""
        return self.candidate_set.study

    @property
    def compatibility(self) -> Compatibility:
        return self.candidate_set.compatibility

    @property
    def table(self) -> pd.DataFrame:
        """model, publication, status, reason: every candidate, the admitted ones first."""
        table = summary.candidate_table(self._summaries, None).iloc[:, :4]
        return table.replace({"status": {"not chosen": "admitted"}})

    @property
    def screening(self) -> pd.DataFrame:
        """As `screening.csv`: the outcome of each criterion for each candidate."""
        return self.screened.with_evaluation(self.admitted.set_aside)

    @property
    def calibrations(self) -> dict[str, Calibration]:
        """The fit of each calibrated model, by its name."""
        return {n: one.calibration for n, one in self.admitted.prepared.items() if one.calibration}

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        """Of the screening, the conversions and each admitted model, the gravest first."""
        screening, everyone = self.screened.screening, self._summaries
        found = [*notices.about_the_screening(screening, everyone, self.study.target)]
        for name, one in self.admitted.prepared.items():
            method = self.candidate_set.method_of(one)
            found += notices.about_a_model(everyone[name], self.compatibility, screening, method)
            found += one.notices
        found += [*self.candidate_set.notices, *self.compatibility.notices]
        return notices.in_order(found, self.study, {})

    @cached_property
    def _summaries(self) -> dict[str, summary.ModelSummary]:
        outcome = (self.screened, self.admitted.set_aside, self.admitted.prepared)
        return summary.summaries(self.candidate_set.candidates, *outcome, None)

    def __iter__(self) -> Iterator[str]:
        return iter(self.admitted.prepared)

    def __len__(self) -> int:
        return len(self.admitted.prepared)

    def __getitem__(self, name: str) -> Model:
        if name not in self.admitted.prepared:
            cause = f"{name!r} is not among the admitted models.{suggestion(str(name), self)}"
            raise InputError(Problem(cause, code="unknown_model"))
        return self.admitted.prepared[name].model

    def _shown(self) -> tuple[str, pd.DataFrame]:
        return f"{len(self)} of {len(self.candidate_set.candidates)} admitted", self.table

    def under(self, study: Study, progress: Progress = silent) -> "Models":
        """With a later stage's settings. They are admitted anew if those have a say in that."""
        found = replace(self.candidate_set, study=study)
        if Terms.of(study) != Terms.of(self.study):
            return load_models(found, progress=progress)
        return self if study is self.study else replace(self, candidate_set=found)


def load_models(
    candidates: str | PathLike[str] | Sequence[Any] | Mapping[str, Any] | CandidateSet = "all",
    target: Target | None = None,
    *,
    progress: Progress = silent,
    **keys: Any,
) -> Models:
    """Screen the candidates, and make those that pass compatible with the target.

    Parameters
    ----------
    candidates
        As in a study: `all`, a name, a list of names or of `{"model": ..., "params": ...}`, or a
        tree to import as `{"tree": FILE, "region": NAME}`. The path of an XML file is such a tree.
    target
        The region, site and earthquakes for which they are chosen.
    progress
        Called with the stage's name, the items done and the number of items.
    **keys
        The sections `screening` and `compatibility`, or their keys, such as `criteria`; and
        `host_to_target`, `registry`, `scenarios`, `missing_measures`, `calculation`, `title`,
        `seed` and `format`.
    """
    require(
        progress, Callable, "progress", "a function of the stage, the items done and their number"
    )
    if not isinstance(candidates, CandidateSet):
        require(target, Target, "target", "a gmselect.Target")
        given = plain(candidates)
        if isinstance(given, str) and given.lower().endswith(".xml"):
            given = {"tree": given} | ({"region": keys.pop("region")} if "region" in keys else {})
        content = {"format": LATEST, "target": plain(target), "candidates": given}
        candidates = candidate_set_of(laid_over(content, keys, *_KEYS), ())
    screened = screen_candidates(candidates, progress)
    return Models(candidates, screened, admit(candidates, screened, progress))


def adjust(models: Models, method: str, **keys: Any) -> Models:
    """The models, adjusted from their hosts to the target's rock or region.

    They are screened again, since a model that is adjusted need not fit the site as published.

    Parameters
    ----------
    models
        From `load_models`.
    method
        `vs30`, `vs_kappa`, `hybrid_empirical` or `adaptable_backbone`.
    **keys
        The other keys of a study's `host_to_target`.
    """
    require(models, Models, "models", "the result of load_models")
    section = {"host_to_target": {"method": method, **keys}}
    study = configured(models.study, section, "host_to_target")
    return load_models(candidate_set_of(study, models.candidate_set.datasets))


def calibrate(models: Models, records: Dataset, model: str, **keys: Any) -> Models:
    """The models and one more, which is fitted to the records. `calibrations` has the fit.

    Parameters
    ----------
    models, records
        From `load_models` and `read_records`.
    model
        The name in the registry of the model to fit.
    **keys
        The other keys of one item of a study's `calibration`.
    """
    require(models, Models, "models", "the result of load_models")
    require_read_for(records, models, "records")
    sets = {one.name: one for one in models.candidate_set.datasets}
    if records.kind != "records" or keys.get("data", records.name) != records.name:
        raise InputError(at_key("records", "expected the recorded motions to fit, and no `data`"))
    if sets.setdefault(records.name, records) is not records:
        raise InputError(at_key("records", "another calibration has records of this `name`"))
    fits = [*models.study.calibration, {**keys, "model": model, "data": records.name}]
    study = configured(models.study, {"calibration": fits}, "calibration")
    return load_models(candidate_set_of(study, tuple(sets.values())))


def require_read_for(dataset: Dataset, models: Models, argument: str) -> None:
    """Records are converted as they are read, so they hold for one target and its relations."""
    require(dataset, Dataset, argument, "the result of read_records or read_intensities")
    theirs, ours = dataset.compatibility or models.compatibility, models.compatibility
    keys = [f"target.{key}" for key, value in ours.target if getattr(theirs.target, key) != value]
    settings = theirs.settings, ours.settings
    keys += [
        f"compatibility.{k}" for k in _READING if len({repr(getattr(s, k)) for s in settings}) > 1
    ]
    if keys:
        cause = f"{dataset.name} was read with another `{keys[0]}` than the models have."
        raise InputError(at_key(argument, f"{cause} Read it again with theirs"))


def candidate_set_of(study: Study, datasets: tuple[Dataset, ...]) -> CandidateSet:
    """The study's candidates, or an `InputError` with all of their problems."""
    problems = Problems()
    found, _ = read_candidates(study, problems)
    problems.stop()
    return replace(found, datasets=datasets)
