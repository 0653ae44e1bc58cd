"""An end branch of the logic tree: what is weighted, plotted and exported."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from gmselect.models.base import Model
from gmselect.quantities.scenarios import Array

MAX_BRANCHES = 183
"""The most that the engine takes for one region."""
LEAST_WEIGHT = 0.02
"""A model that would have less of a default tree has none."""
NODE_LEVELS = ("stress", "q0", "q_exponent", "kappa0", "profile")
"""The levels of `host_to_target.nodes`."""
LEVELS = ("regime", "model", "suite", "host_to_target", *NODE_LEVELS, "median", "sigma")


@dataclass(frozen=True)
class Branch:
    """One path from the root to a leaf."""

    id: str
    """Unique in its tree, and valid as an NRML branch ID."""
    name: str
    """The candidate's name, as in every table."""
    model: Model
    """With every conversion, adjustment, median shift and sigma of this path."""
    weight: float
    reason: str = ""
    weight_by_imt: Mapping[str, float] = field(default_factory=dict)
    """Only where weights vary by measure. Zero for a measure that the model lacks."""
    choices: Mapping[str, str] = field(default_factory=dict)
    """The choice made at each of the `LEVELS` that the tree has."""
    imported: bool = False
    """From a tree that was read in. It goes out again with the model and parameters it had."""

    choice_reasons: Mapping[str, str] = field(default_factory=dict)
    """Why, for each level below the model. `reason` has them too, as one text."""

    def weight_for(self, imt: str) -> float:
        return self.weight_by_imt.get(imt, self.weight)


def split(
    branch: Branch, level: str, label: str, share: float, model: Model, reason: str = ""
) -> Branch:
    """One child of a branch, with a share of its weight."""
    return replace(
        branch,
        model=model,
        weight=branch.weight * share,
        weight_by_imt={imt: weight * share for imt, weight in branch.weight_by_imt.items()},
        choices={**branch.choices, level: label},
        choice_reasons={**branch.choice_reasons, level: reason},
        reason=f"{branch.reason} Branch {label} has {share:.4g} of it"
        + (f": {reason.rstrip('.')}." if reason else "."),
    )


def weights_at(level: str, branches: Iterable[Branch]) -> dict[str, float]:
    """Each choice at one of the `LEVELS`, with the weight of all its end branches.

    If one has weight only at some measures, they are means over the different sets of weights, and
    at least `LEAST_WEIGHT`.
    """
    branches = list(branches)
    imts = dict.fromkeys(["", *(imt for branch in branches for imt in branch.weight_by_imt)])
    totals: dict[str, Array] = {}
    for branch in branches:
        choice = branch.choices[level]
        totals[choice] = totals.get(choice, 0.0) + np.array([branch.weight_for(i) for i in imts])
    table = np.array(list(totals.values())).reshape(-1, len(imts))
    weights, used = table[:, 0], table.any(axis=1)
    if not weights[used].all():
        over = np.maximum(np.unique(table, axis=1).mean(axis=1) - LEAST_WEIGHT, 0)
        weights = used * LEAST_WEIGHT + over * (1 - LEAST_WEIGHT * used.sum()) / over.sum()
    return dict(zip(totals, weights.tolist(), strict=True))
