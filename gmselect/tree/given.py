"""Weights that are not gmselect's to choose: the analyst's, and those of an imported tree."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from gmselect.core.errors import InputError, at_key
from gmselect.tree.selection import Choice
from gmselect.tree.settings import GivenWeight

if TYPE_CHECKING:
    from gmselect.export.branch_set import BranchSet, TreeBranch

ANALYSTS = "The analyst's weight: "


def _normalised(values: Mapping[str, float]) -> dict[str, float]:
    total = sum(values.values())
    total = 1.0 if abs(total - 1) < 1e-12 else total  # so that pinned weights stay as they are
    return {name: value / total for name, value in values.items()}


def analysts_choice(weights: Sequence[GivenWeight], eligible: Iterable[str]) -> Choice:
    reasons = dict.fromkeys(eligible, "Not chosen: the analyst gives it no weight.")
    reasons |= {g.model: f"{ANALYSTS}{g.reason.rstrip('.')}." for g in weights}
    given = [g for g in weights if g.weight or any(g.by_measure.values())]
    imts = dict.fromkeys(imt for g in given for imt in g.by_measure)
    by_imt = {i: _normalised({g.model: g.by_measure.get(i, g.weight) for g in given}) for i in imts}
    return Choice(_normalised({g.model: g.weight for g in given}), reasons, by_imt)


def imported_choice(tree: "BranchSet", kept: Mapping[str, "TreeBranch"]) -> Choice:
    """The tree's own weights; scaled up only if the analyst has rejected a branch."""
    whole = len(kept) == len(tree.branches)

    def at(imt: str) -> dict[str, float]:
        own = {name: branch.weight_for(imt) for name, branch in kept.items()}
        return own if whole or not sum(own.values()) else _normalised(own)

    if not sum(at("").values()):
        raise InputError(
            at_key("screening.overrides", "no branch with any weight is left in the imported tree")
        )
    reason = "The imported tree's weight" + (
        "." if whole else ", scaled up for the rejected branches."
    )
    return Choice(at(""), dict.fromkeys(kept, reason), {imt: at(imt) for imt in tree.imts})
