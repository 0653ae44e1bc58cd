"""The default weights: first from the place's trees and models, and then moved by the data."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from gmselect.quantities.scenarios import Array
from gmselect.tree import weights
from gmselect.tree.branch import LEAST_WEIGHT
from gmselect.tree.evidence import Evidence
from gmselect.tree.merit import SelectionScores, trust

LOCAL_SHARE = 0.25


def without_data(chosen: Sequence[SelectionScores], groups: NDArray[np.int_]) -> Array:
    """Each keeps part of its national weight, and shares in the rest by its `fit`. The local
    models are then raised to a quarter together, times the largest of their claims.

    Models with one label in `groups` have one share, and two forms of a model one national weight.
    """
    fit, local = (np.array([getattr(one, name) for one in chosen]) for name in ("fit", "local"))
    equal = fit * weights.from_scores(np.zeros(len(chosen)), groups)
    if any(sharing := [not one.only_as_local for one in chosen]):
        equal *= sharing
    forms = [sum(one.pair == other.pair for other in chosen) if one.pair else 1 for one in chosen]
    national = np.array([one.home_weight for one in chosen]) / forms
    # The place's tree is used up to its largest earthquakes, so its weights fade late.
    kept = np.array([one.home_share for one in chosen]) * (1 - (1 - fit) ** 3)
    found = weights.with_national(equal / equal.sum(), national, kept)
    has, due = found[local > 0].sum(), LOCAL_SHARE * local.max()
    if has >= due:
        return found
    # In their order of merit, each claims what those before it have left.
    claims = np.diff(np.minimum(np.cumsum(local), local.max()), prepend=0) / local.max()
    return np.where(local > 0, found + (due - has) * claims, found * (1 - due) / (1 - has))


def moved(
    start: Array, evidence: Sequence[Evidence], names: Sequence[str], imt: str | None = None
) -> Array:
    """w_i in proportion to start_i 2^(-t LLH_i), with t = n / (n + 10) for n earthquakes.

    Earthquakes count by their size, in n and in the LLH. Each data set gives such weights, and
    they are averaged by the sets' shares.
    """
    each = []
    for one in (whole.by_size for whole in evidence):
        scores = trust(one) * one.scores(names, imt) if one.n_events else np.zeros(len(names))
        each.append(weights.from_scores(scores - np.log2(np.maximum(start, 1e-300))))
    return np.average(each, axis=0, weights=[one.weight for one in evidence]) if each else start


def floored(values: Array) -> Array:
    """Without the lightest, one by one, until each that is left has `LEAST_WEIGHT`.

    >>> floored(np.array([0.9, 0.075, 0.0199, 0.0051])).round(3).tolist()
    [0.905, 0.075, 0.02, 0.0]
    """
    values = values.copy()
    while (light := np.where(values > 0, values, 1)).min() < LEAST_WEIGHT:
        values[light.argmin()] = 0.0
        values /= values.sum()
    return values


def reason(
    name: str,
    own: SelectionScores,
    start: float,
    evidence: Sequence[Evidence],
    names: Sequence[str],
) -> str:
    """Why a model has its weight."""
    text = "It has an equal share of the weight that the place's own models do not keep."
    if own.only_as_local:
        text = "It is taken as a model that was made for the place."
    if own.home_weight:
        part = "2/3" if own.home_share == weights.NATIONAL_SHARE else "half"
        text = f"It keeps {part} of its national weight of {own.home_weight:.2f}"
        text += ", and shares in the rest."
    if own.local:
        text += (
            f" The local models, of which it is one, have at least {LOCAL_SHARE * own.local:.0%}."
        )
    if own.fit < 1:
        text += f" It is beyond a limit of the screening, and counts for {own.fit:.0%}."
    scores = [
        f"{one.by_size.scores(names)[names.index(name)]:.3f} on {one.dataset} (worth "
        f"{one.n_events:.1f} earthquakes of the size that matters)"
        for one in evidence
        if one.n_events
    ]
    if scores:
        text += f" That gives {start:.3f}, which is moved by its LLH of {', '.join(scores)}."
    return text
