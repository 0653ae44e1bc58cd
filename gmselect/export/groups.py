"""Measures that some models lack: a tree for each group of measures that share their branches."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from gmselect.core.notices import Notice
from gmselect.export import paths
from gmselect.export.branch_set import TREE_FILE, BranchSet, TreeBranch
from gmselect.export.model_text import model_text
from gmselect.export.stand_in import NO_WEIGHT
from gmselect.models import openquake
from gmselect.models.nesting import BY_MEASURE, MODIFIABLE

RECORD = "measures.json"
"""Gives the measures of each group's tree."""
CODE = "trees_by_group_of_measures"
Group = tuple[str, ...]


def named(file: str, *labels: str) -> str:
    """
    >>> named("job.ini", "SA(5.0)", "", "3.23")
    'job_SA(5.0)_3.23.ini'
    """
    stem, _, ending = file.rpartition(".")
    return f"{'_'.join(filter(None, [stem, *labels]))}.{ending}"


def groups_of(
    sets: Sequence[BranchSet], imts: Sequence[str], for_risk: bool = False
) -> tuple[Group, ...]:
    """The measures by the models that have weight at them; nothing if all have at every one.

    Sampling and risk ignore weights by measure, so for those a group shares its weights too.
    """
    plain = for_risk or paths.count(sets) > paths.MOST_ENUMERATED
    branches = [branch for one in sets for branch in one.branches]

    def models(imt: str) -> tuple[str, ...]:
        return tuple(
            repr((_at(b.model, b.params, imt), plain and weight)) if weight > NO_WEIGHT else ""
            for b in branches
            for weight in [b.weight_for(imt)]
        )

    groups: dict[tuple[str, ...], list[str]] = {}
    for imt in imts:
        groups.setdefault(models(imt), []).append(imt)
    return () if set(groups) <= {models("")} else tuple(map(tuple, groups.values()))


def for_group(whole: BranchSet, group: Group) -> BranchSet:
    """The branches that have weight at these measures, with weights by measure only if they differ.

    Other periods then take the tree's default weights, if those are of the same branches.
    """
    kept = [branch for branch in whole.branches if branch.weight_for(group[0]) > NO_WEIGHT]
    weights = {imt: [branch.weight_for(imt) for branch in kept] for imt in (*group, "")}
    varied = any(weights[imt] != weights[group[0]] for imt in group)
    usual = "" if varied and kept == [b for b in whole.branches if b.weight] else group[0]
    own = [imt for imt in group if weights[imt] != weights[usual]]
    alike: dict[str, list[TreeBranch]] = {}
    for branch in kept:
        name, params = _at(branch.model, branch.params, group[0])
        key = model_text(*openquake.resolve(name, params))
        alike.setdefault(key, []).append(replace(branch, model=name, params=params))
    branches = tuple(
        replace(
            same[0],
            weight=sum(branch.weight_for(usual) for branch in same),
            weight_by_imt={imt: sum(branch.weight_for(imt) for branch in same) for imt in own},
        )
        for same in alike.values()
    )
    return replace(whole, branches=branches, note=f"{whole.note} For {', '.join(group)}.".strip())


def _at(name: str, params: Mapping[str, Any], imt: str) -> tuple[str, Mapping[str, Any]]:
    """With a MultiGMPE replaced by its model for the measure."""
    if name == BY_MEASURE and imt in params:
        [(name, params)] = params[imt].items()
    elif name == MODIFIABLE:
        [(inner, arguments)] = params["gmpe"].items()
        params = {**params, "gmpe": dict([_at(inner, arguments, imt)])}
    return name, params


def record(groups: Sequence[Group]) -> dict[str, bytes]:
    """The file `RECORD`, if there are groups."""
    trees = {named(TREE_FILE, group[0]): group for group in groups}
    return {RECORD: (json.dumps(trees, indent=1) + "\n").encode()} if groups else {}


def in_words(groups: Sequence[Group]) -> str:
    """Each group's job, with its measures."""
    return "; ".join(f"{named('job.ini', group[0])} for {', '.join(group)}" for group in groups)


def group_notices(groups: Sequence[Group]) -> list[Notice]:
    text = (
        "The models or their weights differ by measure. Each group of measures has a job whose "
        f"tree holds only its own models, in their closest forms: {in_words(groups)}. Prefer these "
        "to job.ini, which keeps every measure."
    )
    return [Notice.of(CODE, text, severity="review")] if groups else []
