"""Build the logic tree: choose, weight, centre and widen."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from gmselect.candidates import branches
from gmselect.candidates.admission import Terms
from gmselect.candidates.resolve import misnamed
from gmselect.core.errors import InputError, ModelError, at_key, require
from gmselect.core.formats import DEFAULTS
from gmselect.core.progress import Progress, silent
from gmselect.hazard.curves import hazard_shares
from gmselect.hazard.sources import NoRuptures
from gmselect.scoring.shares import Shares
from gmselect.stages.keywords import configured
from gmselect.stages.models import Models
from gmselect.stages.scores import Scores, assessed
from gmselect.stages.tree import Tree
from gmselect.study import problems
from gmselect.tree import fitted_sigma, from_scores, given
from gmselect.tree.branch import Branch
from gmselect.tree.identity import Identities
from gmselect.tree.logic_tree import LogicTree
from gmselect.tree.reference import mattering
from gmselect.tree.settings import usual_floor
from gmselect.tree.weighting import weigh

_KEYS = (
    "tree.*",
    "weights.*",
    "hazard",
    "accept",
    "scoring.weighting",
    "scoring.compare_with_own_tree",
)


def build_tree(
    models: Models | None = None,
    /,
    scores: Scores | None = None,
    *,
    progress: Progress = silent,
    **keys: Any,
) -> Tree:
    """The tree that `run` gives for the same settings: chosen, weighted, centred and widened.

    Where a key has a say in which models are admitted (`missing_measures`, or weights of your own),
    they are admitted and scored anew. The result's `models` and `scores` are those that were used.

    Parameters
    ----------
    models
        From `load_models`.
    scores
        From `score`, for the same models. Without them no data has a say.
    progress
        Called with the stage's name, the items done and the number of items.
    **keys
        The sections `tree` and `weights`, or their keys, such as `max_models`. With a `hazard`
        section, the tree is centred for the earthquakes that control the hazard, and
        `weighting="hazard"` weights the scores likewise. Also `accept` and
        `compare_with_own_tree`.
    """
    models = keys.pop("models", None) if models is None else models  # `weights` has that key too
    require(models, Models, "models", "the result of load_models")
    assert models is not None
    require(scores, Scores | None, "scores", "the result of score")
    scored, study = scores.models if scores else models, models.study
    if scored.candidate_set.candidates is not models.candidate_set.candidates:
        raise InputError(at_key("scores", "they are of other models. Score these models"))
    of_scores = {"data": scored.study.data if scores else (), "scoring": scored.study.scoring}
    if any(getattr(study, key) != value for key, value in of_scores.items()):
        study = study.model_copy(update=of_scores)
    study = configured(study, keys, *_KEYS)
    checks = (problems.of_measures, problems.of_data, problems.of_regimes)
    found = misnamed(study, models.candidate_set.candidates)
    if found := found + [problem for check in checks for problem in check(study)]:
        raise InputError(found)
    models = scored.under(study, progress)
    if scores and (Terms.of(study) != Terms.of(scored.study) or scores.weighted):
        scores = assessed(models, scores.datasets, None, progress)
        models = scores.models

    progress("Weighting", 0, 0)
    by_hazard, shares = study.scoring.weighting == "hazard", scores.shares if scores else None
    if scores and study.hazard:
        first = weighted(models, scores, shares, tested=False)
        if by_hazard or first.shift is not None:
            # What controls the hazard depends little on the tree, so that of this first one serves.
            progress("Finding what controls the hazard", 0, 0)
            shares = shares_of(models, first.branches)
        if by_hazard:
            scores = assessed(models, scores.datasets, shares, progress)
    return Tree(models, scores, weighted(models, scores, shares))


def weighted(
    models: Models, scores: Scores | None, shares: Shares | None, tested: bool = True
) -> LogicTree:
    """One pass from the admitted models to the end branches."""
    study, compatibility, admitted = models.study, models.compatibility, models.admitted
    found, prepared, eligible = models.candidate_set, admitted.prepared, admitted.eligible
    datasets, assessments = (scores.datasets, scores.assessments) if scores else ((), ())
    _require_named(models)
    same = scores.identities if scores else Identities((), ())
    observations = from_scores.observations(datasets, assessments, prepared, compatibility, same)
    events = {event for one in observations if "MMI" not in one.imts for event in one.events}
    theirs = bool(found.tree or study.weights.models)
    settings = study.tree.in_force(study.format, study.target.regime, len(events), theirs)
    if found.tree and not study.tree.chooses:
        settings = settings.model_copy(update={"max_models": len(eligible)})
    method, choice, least = study.weight_method, None, study.tree.min_spread
    if method == "analyst":
        choice = given.analysts_choice(study.weights.models, eligible)
    elif found.tree and method == "imported":
        kept = {c.name: c.imported for c in found.candidates if c.imported and c.name in eligible}
        choice = given.imported_choice(found.tree, kept)
    on_merit = settings.selection == "merit" and not choice
    usual = on_merit and DEFAULTS[study.format].national_weights and not study.weights.method
    method = "national" if usual and not scores else method
    judged = eligible if on_merit or method == "national" else ()
    score_used = "mvllh" if method == "mvllh" else "llh"
    tree = weigh(
        branches.setting_of(found, prepared, eligible, assessments, settings),
        method,
        study.weights,
        compatibility,
        given=choice,
        merits={name: branches.scores_of(prepared[name], compatibility) for name in judged},
        evidence=from_scores.evidence(
            datasets, assessments, prepared, score_used, same, mattering(compatibility)[0]
        ),
        observations=observations,
        shares=shares,
        floor=usual_floor(study.target.regime) if least is None else least,
        min_events=study.scoring.min_events,
        seed=study.seed if tested else None,
        gradual=usual and bool(scores),
    )
    chosen = {name: prepared[name] for name in tree.choice.weights}
    refitted = () if settings.fitted_sigma else settings.sigma
    on_sigma = fitted_sigma.notices(refitted, assessments, chosen, study.target.imts)
    return replace(tree, notices=(*same.notices, *tree.notices, *on_sigma))


def shares_of(models: Models, branches: Sequence[Branch]) -> Shares | None:
    """Where the hazard of a provisional tree comes from. None if the site feels none of the
    region's sources, which the hazard stage reports."""
    study = models.study
    assert study.hazard is not None
    where = (study.target, models.compatibility, study.folder, models.candidate_set.regions)
    try:
        return hazard_shares(branches, study.hazard, *where)
    except NoRuptures:
        return None
    except ModelError as error:
        raise InputError(at_key("hazard", str(error))) from error


def _require_named(models: Models) -> None:
    study, design = models.study, models.study.tree.backbone
    needed = [one.model for one in study.weights.models if one.weight or one.by_measure]
    needed += [design.centre] if design and design.centre != "mean" else []
    if absent := [name for name in needed if name not in models.admitted.eligible]:
        left_out = models.admitted.left_out(models.screened.screening)
        raise InputError(
            f"the study puts {name} in the tree, but it is {left_out[name].rstrip('.')}. Take it "
            "out, or mend that (a rejection can be overridden under `screening.overrides`)"
            for name in absent
        )
