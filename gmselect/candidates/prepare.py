"""Make each surviving candidate compatible, and adjust or calibrate it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import pandas as pd

from gmselect.adjustment.adjust import Adjustment, adjust
from gmselect.calibration.calibrate import Calibration, calibrate
from gmselect.candidates.resolve import Candidate
from gmselect.compatibility.chain import Compatibility
from gmselect.compatibility.distance import DistanceConversion
from gmselect.compatibility.site_term import BorrowedSiteTerm, Rock
from gmselect.core.errors import ModelError
from gmselect.core.notices import Notice, topics_of
from gmselect.data.dataset import Dataset
from gmselect.models.alternatives import Form, central
from gmselect.models.base import Model, all_notices, layers, why_lacking
from gmselect.models.scaled import Scaled
from gmselect.scoring.scored_model import ScoredModel
from gmselect.target import Target, grids
from gmselect.target_site.settings import HostToTarget
from gmselect.tree.eligible import EligibleModel, padded, predict_padded
from gmselect.tree.sigma_settings import SigmaBranch
from gmselect.tree.varied import Varied


@dataclass(frozen=True)
class Prepared:
    """One candidate in each of its forms."""

    candidate: Candidate
    compatible: Model
    forms: tuple[Form, ...]
    """The final ones: several if the target has alternatives."""
    adjustment: Adjustment | None = None
    calibration: Calibration | None = None
    scorable: bool = True
    own_notices: tuple[Notice, ...] = ()
    superseded_topics: frozenset[str] = frozenset()
    """Those of its notices that the study's tree makes untrue."""

    @property
    def name(self) -> str:
        return self.candidate.name

    @property
    def model(self) -> Model:
        """The final form that is scored and drawn: the central one."""
        return central(self.forms).model

    @property
    def adjusted(self) -> bool:
        return self.model is not self.compatible

    @property
    def borrows_from(self) -> Rock | None:
        """Its rock, if it borrows a site term."""
        found = (one for one in layers(self.compatible) if isinstance(one, BorrowedSiteTerm))
        return next((one.rock for one in found), None)

    @property
    def contenders(self) -> list[ScoredModel]:
        """Before adjustment and, if there is one, after it."""
        models = [self.compatible, *([self.model] * self.adjusted)] * self.scorable
        return [
            ScoredModel(self.name, m, self.candidate.entry, m is not self.compatible)
            for m in models
        ]

    @property
    def notices(self) -> list[Notice]:
        found = [notice for form in self.forms for notice in all_notices(form.model)]
        found += [*(self.adjustment.notices if self.adjustment else ()), *self.own_notices]
        found = [notice for notice in found if notice.topic not in self.superseded_topics]
        return list(dict.fromkeys(replace(n, model=n.model and self.name) for n in found))


def under_sigma(prepared: Prepared, options: Sequence[SigmaBranch], scored: bool) -> Prepared:
    """A sigma that was assumed for the model is not in the tree if every branch replaces it."""
    if not (options and all(option.replaces_all for option in options)):
        return prepared
    start = "The tree has the study's sigma, but the scores do not."
    in_the_scores = [
        Notice.of("sigma_in_the_scores", f"{start} {notice.text}", notice.model, "info")
        for notice in prepared.notices
        if notice.code == "assumed_sigma" and scored
    ]
    notices = (*prepared.own_notices, *in_the_scores)
    return replace(prepared, own_notices=notices, superseded_topics=topics_of("assumed_sigma"))


def prepare(
    candidate: Candidate,
    published: Model,
    compatibility: Compatibility,
    datasets: Sequence[Dataset],
    host_to_target: HostToTarget,
    seed: int,
    study_format: int,
) -> Prepared:
    """Raises `ModelError` with the reason for which the candidate must be set aside."""
    entry, target = candidate.entry, compatibility.target
    model = compatibility.wrap(published, entry)
    if (spec := candidate.spec) and (spec.median_factor, spec.sigma_factor) != (1, 1):
        model = Scaled(model, spec.median_factor, spec.sigma_factor)
    if fit := candidate.calibration:
        sets = [d for d in datasets if d.kind == "records" and fit.data in (None, d.name)]
        result = calibrate(fit, model, entry, sets[0], target, compatibility, seed)
        text = "It is calibrated to the region's records, which takes the place of host-to-target."
        notices = (Notice.of("not_adjusted", text, candidate.name),) * bool(host_to_target.methods)
        return Prepared(
            candidate, model, (Form("", 1.0, result.model),), None, result, True, notices
        )
    as_it_is = (Form("", 1.0, model),)
    if not host_to_target.methods or not any(map(model.supports, target.imts)):
        return Prepared(candidate, model, as_it_is)
    adjustment = adjust(model, entry, target, host_to_target, compatibility, seed, study_format)
    return Prepared(candidate, model, adjustment.alternatives or as_it_is, adjustment)


def unconverted(
    candidate: Candidate, published: Model, compatibility: Compatibility, reason: str
) -> Prepared:
    """A branch of an imported tree that cannot be made compatible. It stays, and is not scored."""
    geometry = compatibility.geometry_for(candidate.entry)
    model = DistanceConversion(published, geometry, compatibility.target)
    text = f"It stays in the imported tree as it is, but is not made compatible or scored: {reason}"
    notices = (Notice.of("branch_not_scored", f"{text.rstrip('.')}.", candidate.name),)
    return Prepared(candidate, model, (Form("", 1.0, model),), None, None, False, notices)


def as_eligible(
    prepared: Prepared,
    target: Target,
    audited: pd.DataFrame,
    partial: bool,
    fits: Mapping[str, float] | None = None,
    varied: Varied | None = None,
) -> EligibleModel:
    """The candidate over the target's scenarios, or a `ModelError` if any form fails there or
    at the `audited` ones.

    With `partial`, it may lack some of the target's measures. `fits` are those of the screening.
    """
    compared, fits = grids.comparison(target), fits or {}
    scenarios = pd.concat([compared, audited], ignore_index=True)
    predictions = {}
    for form in prepared.forms:
        given = [imt for imt in target.imts if form.model.supports(imt) and fits.get(imt, 1)]
        if not given or (len(given) < len(target.imts) and not partial):
            raise ModelError(why_lacking(form.model, [i for i in target.imts if i not in given]))
        predictions[id(form.model)] = padded(
            predict_padded(form.model, scenarios, given), target.imts
        )
    prediction = predictions[id(prepared.model)].rows(slice(len(compared)))
    datasets = tuple(prepared.candidate.entry.value("datasets", ()))
    return EligibleModel(prepared.name, prepared.forms, prediction, datasets, fits, varied)
