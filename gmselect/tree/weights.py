"""Weights from scores, shared among models that are alike."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from gmselect.quantities.scenarios import Array
from gmselect.tree.evidence import Evidence

NATIONAL_SHARE, LESSER_SHARE = 2 / 3, 1 / 2
"""What a model keeps of its weight in the verified tree of the place's agency, and in any other."""


def from_scores(scores: Array, groups: NDArray[np.int_] | None = None) -> Array:
    """w_i = 2^-LLH_i / sum of 2^-LLH_j (Scherbaum, Delavaud and Riggelsen 2009).

    Parameters
    ----------
    scores
        The LLH of each model, in bits.
    groups
        A label for each. A group counts once, as its best member, and divides that weight.

    >>> from_scores(np.array([1.0, 2.0, 2.0])).tolist()
    [0.5, 0.25, 0.25]
    >>> from_scores(np.array([1.0, 1.0, 1.0]), groups=np.array([0, 1, 1])).tolist()
    [0.5, 0.25, 0.25]
    """
    raw = np.maximum(np.exp2(scores.min() - scores), 1e-300)
    if groups is not None:
        for group in np.unique(groups):
            inside = groups == group
            raw[inside] *= raw[inside].max() / raw[inside].sum()
    return raw / raw.sum()


def with_national(equal: Array, national: Array, share: Array | float = NATIONAL_SHARE) -> Array:
    """Two thirds of each model's weight in the place's national trees, and a share of the rest.

    >>> with_national(np.full(4, 0.25), np.array([0.6, 0.3, 0, 0])).round(3).tolist()
    [0.5, 0.3, 0.1, 0.1]
    """
    kept = share * national / max(national.sum(), 1)
    return kept + (1 - kept.sum()) * equal


def from_evidence(
    evidence: Sequence[Evidence],
    names: Sequence[str],
    groups: NDArray[np.int_] | None = None,
    imt: str | None = None,
) -> Array:
    """The data sets' weights, averaged by their shares; equal weights if there is no data set.

    Scores on records and on intensities are in different units, so they are never pooled.
    """
    if not evidence:
        return from_scores(np.zeros(len(names)), groups)
    each = [from_scores(one.scores(names, imt), groups) for one in evidence]
    return np.average(each, axis=0, weights=[one.weight for one in evidence])
