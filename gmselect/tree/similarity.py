"""How far apart models are: distances, clusters and Sammon's map."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.cluster import hierarchy
from scipy.optimize import minimize
from scipy.spatial.distance import pdist, squareform

from gmselect.quantities.scenarios import Array
from gmselect.tree.eligible import EligibleModel


def distances(members: Sequence[EligibleModel]) -> Array:
    """The rms difference of ln medians over the target's scenarios, for every pair.

    A pair is compared on the measures that both give. With none in common, it is as far apart
    as the farthest pair.
    """
    medians = np.array([member.prediction.ln_median.ravel() for member in members])
    matrix = np.empty((len(members), len(members)))
    for i, own in enumerate(medians):
        squares = (medians - own) ** 2
        count = np.isfinite(squares).sum(axis=1)
        matrix[i] = np.sqrt(np.nansum(squares, axis=1) / np.where(count, count, np.nan))
    return np.nan_to_num(matrix, nan=max(np.nanmax(matrix), 1.0))


def in_every_input(members: Sequence[EligibleModel]) -> Array:
    """For every pair, the largest rms difference in ln median or in sigma, whichever input is
    changed. The target's own scenarios decide for a pair that cannot be compared so."""
    on_target = distances(members)
    if not all(member.varied for member in members):
        return on_target
    values = np.array([member.varied(member.model) for member in members if member.varied])
    matrix = np.empty_like(on_target)
    for i, own in enumerate(values):
        squares = (values - own) ** 2
        count = np.isfinite(squares).sum(axis=-1)
        worst = np.sqrt(np.nansum(squares, axis=-1) / np.maximum(count, 1)).max(axis=(1, 2))
        matrix[i] = np.where(count.any(axis=(1, 2)), worst, on_target[i])
    return matrix


def linkage(matrix: Array, method: str = "ward") -> Array:
    """The dendrogram, in SciPy's form."""
    return hierarchy.linkage(squareform(matrix, checks=False), method)


def clusters(matrix: Array, count: int) -> NDArray[np.int_]:
    """A label for each model: `count` clusters, or one each if there are no more models."""
    if len(matrix) <= count:
        return np.arange(len(matrix))
    return hierarchy.cut_tree(linkage(matrix), n_clusters=count).ravel()


def representatives(matrix: Array, count: int) -> list[int]:
    """The `count` models that, at equal weights, stand best for the distribution of all.

    They minimise the energy distance: twice their mean distance to all models, less their mean
    distance to each other. The first term keeps an odd model from taking a whole share, and the
    second spreads them out. They are found one by one, then swapped until no swap gains.
    """
    if len(matrix) <= count:
        return list(range(len(matrix)))
    to_all = matrix.mean(axis=1)

    def costs(others: list[int]) -> Array:
        """Of each model as the one that joins `others`."""
        cost = to_all - matrix[:, others].sum(axis=1) / (len(others) + 1)
        cost[others] = np.inf
        return cost.round(9)

    chosen: list[int] = []
    for _ in range(count):
        chosen.append(int(costs(chosen).argmin()))
    swapped = True
    while swapped:
        swapped = False
        for place, own in enumerate(chosen):
            cost = costs([other for other in chosen if other != own])
            if cost.min() < cost[own] - 1e-8:
                chosen[place], swapped = int(cost.argmin()), True
    return sorted(chosen)


def alike_groups(matrix: Array, within: float) -> NDArray[np.int_]:
    """A label for each model, such that every pair with one label is `within` of each other."""
    if len(matrix) < 2:
        return np.zeros(len(matrix), dtype=int)
    return hierarchy.fcluster(linkage(matrix, "complete"), within, "distance")


def sammon(matrix: Array) -> tuple[Array, float]:
    """Points in a plane whose distances are closest to the given ones, and the stress left.

    Sammon's stress is sum((D - d)^2 / D) / sum(D), for given distances D and mapped ones d. It is
    minimised from the classical scaling, so the map needs no seed.
    """
    n = len(matrix)
    given = squareform(matrix, checks=False)
    if n < 2 or given.max() == 0:
        return np.zeros((n, 2)), 0.0
    centring = np.eye(n) - 1 / n
    values, vectors = np.linalg.eigh(-0.5 * centring @ matrix**2 @ centring)
    start = vectors[:, :-3:-1] * np.sqrt(np.maximum(values[:-3:-1], 0))
    start *= np.where(start[np.abs(start).argmax(axis=0), [0, 1]] < 0, -1, 1)
    weight = 1 / (np.maximum(given, 1e-3) * given.sum())

    def stress(flat: Array) -> tuple[float, Array]:
        points = flat.reshape(n, 2)
        mapped = np.maximum(pdist(points), 1e-12)
        pull = squareform(2 * weight * (mapped - given) / mapped)
        gradient = pull.sum(axis=1)[:, None] * points - pull @ points
        return float(weight @ (mapped - given) ** 2), gradient.ravel()

    fit = minimize(stress, start.ravel(), jac=True, method="L-BFGS-B", options={"ftol": 1e-12})
    return fit.x.reshape(n, 2), float(fit.fun)


@dataclass(frozen=True)
class Likeness:
    """How the models that could enter the tree lie to each other."""

    pairs: pd.DataFrame
    """model, other, distance (ln units), shared_datasets."""
    map: pd.DataFrame
    """model, x, y: Sammon's map."""
    stress: float
    linkage: Array
    """Ward's dendrogram of the models in the order of `map`; empty for one model."""


def likeness(members: Sequence[EligibleModel], matrix: Array) -> Likeness:
    pairs = [
        (a.name, b.name, matrix[i, j], ", ".join(name for name in a.datasets if name in b.datasets))
        for (i, a), (j, b) in combinations(enumerate(members), 2)
    ]
    points, stress = sammon(matrix)
    return Likeness(
        pd.DataFrame(pairs, columns=["model", "other", "distance", "shared_datasets"]),
        pd.DataFrame({"model": [m.name for m in members], "x": points[:, 0], "y": points[:, 1]}),
        stress,
        linkage(matrix) if len(members) > 1 else np.empty((0, 4)),
    )
