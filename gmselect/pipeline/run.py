"""The stages for one region, in their order."""

from dataclasses import replace

from gmselect import moved
from gmselect.adjustment.host_tables import host_tables
from gmselect.checks.controlling import Controlling
from gmselect.compatibility.notes import joined
from gmselect.core.notices import Notice
from gmselect.core.progress import Progress, silent
from gmselect.data.dataset import NOTE_COLUMNS
from gmselect.export.spot_checks import spot_checks
from gmselect.files import manifest
from gmselect.hazard.combined import CombinedHazard
from gmselect.hazard.curves import Hazard, typical_scenario
from gmselect.hazard.sources import LEFT_OUT, NoRuptures
from gmselect.models.base import published
from gmselect.models.ledger import step_summary
from gmselect.pipeline.check import Inputs
from gmselect.pipeline.results import Results
from gmselect.scoring.assessment import RESIDUAL_COLUMNS, SCORE_COLUMNS
from gmselect.stages.audit import audit
from gmselect.stages.build import build_tree
from gmselect.stages.checks import checks_of
from gmselect.stages.hazard import compute_hazard
from gmselect.stages.models import load_models
from gmselect.stages.scores import score
from gmselect.stages.tree import Tree

__getattr__ = moved.names(__name__)


def tree_of(inputs: Inputs, progress: Progress = silent) -> Tree:
    """The stages that lead up to the tree."""
    models, data = load_models(inputs.candidate_set, progress=progress), inputs.datasets
    scores = replace(score(models, data, progress=progress), shares=inputs.shares) if data else None
    return build_tree(models, scores, progress=progress)


def run_inputs(inputs: Inputs, progress: Progress = silent) -> Results:
    """Every stage, on inputs that were found sound."""
    study, target = inputs.study, inputs.study.target
    digests = manifest.input_digests(inputs.files, study.folder)
    tree = tree_of(inputs, progress)
    models, scores, conclusion = tree.models, tree.scores, None
    if scores and tree.logic_tree.method == "imported":
        progress("Auditing the imported tree", 0, 0)
        conclusion = audit(tree)
    export = tree.export(progress=progress)
    hazard, of_hazard = _hazard(tree, inputs.one_of_several, progress)

    progress("Tracing every step", 0, 0)
    assessments = scores.assessments if scores else ()
    wanted = list(models) if study.output.residuals == "all" else tree.chosen
    adjustments = [one.adjustment for one in tree.prepared.values() if one.adjustment]
    # The table of a rejected model is an input too: its verdicts rest on it.
    built = [subject.probe.model for subject in models.screened.subjects.values() if subject.probe]
    read = [file for model in built for file in published(model).files]
    later = (*(conclusion.notices if conclusion else ()), *export.notices, *of_hazard)
    drawn = tree.curves(hazard.controlling if hazard else None)
    results = Results(
        study=study,
        candidates=tree.candidates,
        screening=models.screening,
        adjustments=tree.adjustments,
        scores=joined((one.scores for one in assessments), SCORE_COLUMNS),
        residuals=scores.residuals_of(wanted) if scores else joined((), RESIDUAL_COLUMNS),
        data_notes=scores.data_notes if scores else joined((), NOTE_COLUMNS),
        weights=tree.weights,
        tree=tree.graph,
        branches=tree.branches,
        notices=(),
        openquake=export.files if inputs.one_of_several else tree.engine_files(export),
        export=export.table,
        regions=inputs.regions,
        criteria=inputs.criteria,
        datasets=scores.datasets if scores else (),
        assessments=assessments,
        logic_tree=tree.logic_tree,
        summaries=tree.summaries,
        steps=step_summary(tree.adjustments),
        hosts=host_tables(adjustments, target, typical_scenario(hazard, target)),
        curves=replace(drawn, checks=spot_checks(tree.branches, models.compatibility)),
        hazard=hazard,
        inputs=digests | manifest.input_digests(read, study.folder),
        versions=manifest.versions(),
        exported=export,
        centre=tree.centre,
        audit=conclusion,
        built=tree,
    )
    progress("Checking the answer", 0, 0)
    results = replace(
        results, facts_to_confirm=tree.facts_to_confirm, notices=tree.notices_with(*later)
    )
    return results if inputs.one_of_several else checked(results)


def checked(results: Results, whole: CombinedHazard | None = None, region: str = "") -> Results:
    """With the checks. One `region` of several needs the `whole` hazard."""
    assert results.built is not None
    at = Controlling.of(results.hazard, results.built.models.compatibility, whole, region)
    found = checks_of(results.built, at, results.exported)
    return replace(results, checks=found, notices=tuple(found.among(results.notices)))


def _hazard(tree: Tree, several: bool, progress: Progress) -> tuple[Hazard | None, list[Notice]]:
    """Among `several` regions, one may have no source, and those that it leaves are another's."""
    if tree.study.hazard is None:
        return None, []
    progress("Computing hazard curves", 0, 0)
    try:
        hazard = compute_hazard(tree)
    except NoRuptures as error:
        if not several:
            raise
        text = f"This region adds nothing to the hazard at the site. {error}."
        return None, [Notice.of("region_without_hazard", text, severity="review")]
    return hazard, [notice for notice in hazard.notices if notice.code != LEFT_OUT or not several]
