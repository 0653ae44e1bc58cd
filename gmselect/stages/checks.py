"""The last stage: check the finished tree, and find the unverified facts that decide it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

import pandas as pd

from gmselect.candidates import facts
from gmselect.candidates.notices import about_the_tree
from gmselect.candidates.prepare import Prepared
from gmselect.checks import at_the_site
from gmselect.checks.controlling import Controlling
from gmselect.checks.engine import engine
from gmselect.checks.evidence import evidence
from gmselect.checks.national import TOKEN, national
from gmselect.checks.physical import physical
from gmselect.checks.result import Check, Checks
from gmselect.export.nrml import Export
from gmselect.registry import load_registry
from gmselect.scoring.assess import further_sums
from gmselect.scoring.scored_model import ScoredModel
from gmselect.tree import from_scores
from gmselect.tree.evidence import Evidence
from gmselect.tree.reference import mattering

if TYPE_CHECKING:
    from gmselect.stages.tree import Tree


def of_the_medians(tree: "Tree") -> tuple[Check, Check, Check]:
    """`physical`, `evidence` and `national`, which need neither the hazard nor the export."""
    study, found, compatibility = tree.study, tree.models.candidate_set, tree.models.compatibility
    records = any(one.kind == "records" for one in (tree.scores.datasets if tree.scores else ()))
    ours = [
        tree.prepared[name].candidate
        for name in tree.chosen
        if (tree.summaries[name].weight or 0) >= TOKEN
    ]
    entries = [c.entry for one in ours for c in (one, *(m.candidate for m in one.members))]
    left_out = {
        one.candidate.entry.card_id: one.reason
        if one.status == "not chosen"
        else f"It is {one.status} ({one.reason.rstrip('.')})"
        for one in reversed(tree.summaries.values())
        if one.status != "in tree"
    } | {
        tree.prepared[name].candidate.entry.card_id: f"It has under {TOKEN} of the weight here"
        for name in tree.chosen
    }
    registry = load_registry(study.folder / name for name in study.registry)
    return (
        physical(tree.branches, compatibility, found.criteria.settings),
        evidence(tree.branches, compatibility, records),
        national(
            tree.branches,
            entries,
            left_out,
            registry,
            compatibility,
            bool(tree.logic_tree.correction),
        ),
    )


def checks_of(tree: "Tree", at: Controlling, export: Export | None) -> Checks:
    """All the checks."""
    compatibility, choice, imts = (
        tree.models.compatibility,
        tree.logic_tree.choice,
        tree.study.target.imts,
    )
    models = {}
    for name in tree.chosen:
        one, own = tree.prepared[name], [b for b in tree.branches if b.name == name]
        weights = {  # a model with no branch of its own is part of a backbone's mean
            imt: sum(b.weight_for(imt) for b in own)
            if own
            else choice.by_imt.get(imt, choice.weights)[name]
            for imt in imts
        }
        models[name] = ScoredModel(name, one.model, one.candidate.entry, one.adjusted), weights
    cards = {name: tree.prepared[name].candidate.entry.card_id for name in tree.chosen}
    regions = tree.models.candidate_set.regions
    of_the_tree = [
        *tree.logic_tree.notices,
        *about_the_tree(tree.logic_tree, tree.summaries, tree.study, regions),
    ]
    first, second, against_national = tree.checks_of_the_medians
    made = (
        first,
        second,
        at_the_site.extrapolation(models, at, compatibility),
        at_the_site.dominance(tree.branches, cards, at),
        against_national,
        at_the_site.spread(tree.logic_tree, at, compatibility, of_the_tree),
        engine(tree.branches, export, at.hazard.notices if at.hazard else ()),
    )
    return Checks.of(made, tree.study.accept)


def facts_to_confirm(tree: "Tree") -> pd.DataFrame:
    models, scores, study = tree.models, tree.scores, tree.study
    score = "mvllh" if tree.logic_tree.method == "mvllh" else "llh"

    def evidence_with(further: Mapping[str, Prepared]) -> list[Evidence]:
        if not scores:
            return []
        forms, sets = [one.contenders[-1] for one in further.values()], list(scores.assessments)
        for number, (data, spec) in enumerate(zip(scores.datasets, study.data, strict=True)):
            if forms:
                more = further_sums(
                    sets[number], data, forms, models.compatibility, spec.conversion
                )
                sums = pd.concat([sets[number].event_sums, more], ignore_index=True)
                sets[number] = replace(sets[number], event_sums=sums)
        everyone, least = {**tree.prepared, **further}, mattering(models.compatibility)[0]
        return from_scores.evidence(
            scores.datasets, sets, everyone, score, scores.identities, least
        )

    known = (models.candidate_set, models.screened, models.admitted, tree.logic_tree)
    return facts.facts_to_confirm(*known, evidence_with)
