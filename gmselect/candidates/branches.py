"""What the tree takes from the candidates: their selection scores, suites and alternatives."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, partial

from gmselect.candidates.candidate_set import CandidateSet
from gmselect.candidates.prepare import Prepared
from gmselect.candidates.resolve import Candidate, backbone_alternatives
from gmselect.compatibility.chain import Compatibility
from gmselect.core.errors import InputError, ModelError, at_key
from gmselect.models.alternatives import Form, nodes_of
from gmselect.models.base import Model
from gmselect.scoring.assessment import Assessment
from gmselect.target import grids
from gmselect.target_site.nodes import Node
from gmselect.tree.eligible import EligibleModel
from gmselect.tree.from_scores import fitted_deviations
from gmselect.tree.growth import Setting
from gmselect.tree.merit import SelectionScores
from gmselect.tree.selection_scores import selection_scores
from gmselect.tree.settings import TreeSettings
from gmselect.tree.sigma import Fitted


def scores_of(prepared: Prepared, compatibility: Compatibility) -> SelectionScores:
    own = prepared.candidate
    members = [member.candidate.entry for member in own.members]
    return selection_scores(own.entry, prepared.model, own.named, compatibility, members, own.pair)


def setting_of(
    found: CandidateSet,
    prepared: Mapping[str, Prepared],
    members: Mapping[str, EligibleModel],
    assessments: Sequence[Assessment],
    settings: TreeSettings,
) -> Setting:
    target = found.study.target
    return Setting(
        members,
        settings,
        " and ".join(target.regime),
        grids.comparison(target),
        found.compatibility.magnitudes.filled,
        _fitted(assessments, prepared, settings),
        _alternatives(found, prepared),
        {
            name: one.candidate.imported.id
            for name, one in prepared.items()
            if one.candidate.imported and not one.adjusted
        },
        {
            name: cache(partial(_suite, one, found))
            for name, one in prepared.items()
            if one.candidate.members
        },
        found.tree is not None,
    )


def _fitted(
    assessments: Sequence[Assessment], prepared: Mapping[str, Prepared], settings: TreeSettings
) -> Mapping[str, Fitted]:
    if settings.fitted_sigma or not settings.sigma:
        return {
            name: {str(k): v for k, v in own.items()} for name, own in settings.fitted_sigma.items()
        }
    return fitted_deviations(assessments, prepared)


def _prepared(candidate: Candidate, like: Prepared, found: CandidateSet, place: str) -> Prepared:
    try:
        return found.prepared(candidate, None, like.borrows_from)
    except ModelError as error:
        raise InputError(at_key(place, str(error))) from error


def _alternatives(found: CandidateSet, prepared: Mapping[str, Prepared]) -> list[Model]:
    """The backbone's central model with each set of alternative parameters."""
    others = backbone_alternatives(found.study, found.candidates)
    return [
        _prepared(other, prepared[other.name], found, f"tree.backbone.alternatives[{number}]").model
        for number, other in enumerate(others, 1)
    ]


def _suite(central: Prepared, found: CandidateSet) -> list[Form]:
    """Each member of a suite in each of its forms, with the suite's own weights."""
    suite, forms = central.candidate, []
    for member in suite.members:
        own = member.candidate
        if (own.entry.name, own.params) == (suite.entry.name, suite.params):
            ready = central
        else:
            place = f"the branch {member.label} of {suite.name}"
            ready = _prepared(replace(own, name=suite.name), central, found, place)
        whose = "study" if suite.spec and suite.spec.branches else "published suite"
        node = Node("suite", member.label, member.weight, f"its weight in the {whose}")
        for form in ready.forms:
            below = nodes_of(form, ready.forms)
            label = ", ".join(one.label for one in (node, *below))
            forms.append(Form(label, member.weight * form.weight, form.model, (node, *below)))
    return forms
