"""Which models enter the tree."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from gmselect.quantities.scenarios import Array
from gmselect.tree import merit, similarity, weights
from gmselect.tree.choice import Choice as Choice
from gmselect.tree.choice import joined
from gmselect.tree.choice import reweighted as reweighted
from gmselect.tree.chosen_weights import Rule, with_weights
from gmselect.tree.eligible import EligibleModel
from gmselect.tree.evidence import Evidence
from gmselect.tree.merit import Picks, SelectionScores
from gmselect.tree.settings import TreeSettings


def choose(
    members: Sequence[EligibleModel],
    matrix: Array,
    evidence: Sequence[Evidence],
    settings: TreeSettings,
    method: str,
    by_measure: bool = False,
    credentials: Mapping[str, SelectionScores] | None = None,
    gradual: bool = False,
) -> Choice:
    """Choose and weight. On merit, the choice at each measure is among the models that give it.

    Parameters
    ----------
    members
        The candidates that may enter the tree.
    matrix
        Their distances from each other, in ln units.
    evidence
        Their scores on each data set; empty without data.
    settings
        The study's `tree`.
    method
        Of the weights: llh, mvllh, equal or national.
    by_measure
        Whether each measure gets weights of its own.
    credentials
        Of each member. A choice on merit needs them, and so do `national` weights.
    gradual
        Whether the scores only move the `national` weights.
    """
    rule, imts = Rule(evidence, settings, method, by_measure, gradual), members[0].prediction.imts
    if settings.selection != "merit":
        return _among(members, matrix, imts, credentials or {}, rule)
    alike: dict[tuple[float, ...], list[str]] = {}
    for imt in imts:
        if any(fits := tuple(member.fit(imt) for member in members)):
            alike.setdefault(fits, []).append(imt)
    parts = {}
    for fits, at in alike.items():
        some = np.flatnonzero(fits).tolist()
        own = {
            members[i].name: (credentials or {})[members[i].name].with_fit(fits[i]) for i in some
        }
        parts[tuple(at)] = _among(
            [members[i] for i in some], matrix[np.ix_(some, some)], at, own, rule
        )
    return joined(parts, members) if len(parts) > 1 else parts[tuple(at)]


def _among(
    members: Sequence[EligibleModel],
    matrix: Array,
    imts: Sequence[str],
    credentials: Mapping[str, SelectionScores],
    rule: Rule,
) -> Choice:
    """For some measures. Exact copies are taken out first, so that adding one changes nothing."""
    evidence, settings = rule.evidence, rule.settings
    keep, points, overlap = list(range(len(members))), {}, {}
    if on_merit := settings.selection == "merit":
        everyone = [member.name for member in members]
        earned = merit.record_points(evidence, everyone) + [credentials[n].points for n in everyone]
        points = dict(zip(everyone, earned.tolist(), strict=True))
        keep.sort(key=lambda i: -round(float(earned[i]), 6))  # of two copies, the better one stays
    reasons = _copies([members[i] for i in keep], matrix[np.ix_(keep, keep)], evidence)
    keep = [i for i in keep if members[i].name not in reasons]
    members, matrix = [members[i] for i in keep], matrix[np.ix_(keep, keep)]
    names = [member.name for member in members]
    behind = -np.log2(weights.from_evidence(evidence, names))
    behind -= behind.min()
    by_score = np.argsort(behind, kind="stable")
    ranks = {names[i]: rank for rank, i in enumerate(by_score, 1)} if evidence else {}
    if on_merit:
        own = np.array([points[name] for name in names])
        picks = merit.pick(names, [credentials[name] for name in names], own, matrix, settings)
        overlap = {names[i]: lost for i, lost in picks.overlap.items()}
        points = {name: points[name] - overlap.get(name, 0.0) for name in (*overlap, *reasons)}
    else:
        picks = _by_score(names, behind, ranks, matrix, settings)
    reasons |= {names[i]: reason for i, reason in picks.reasons.items()}
    chosen = [inside[0] for inside in picks.clusters]
    clusters = {names[i]: n for n, inside in enumerate(picks.clusters, 1) for i in inside}

    uncovered = [imt for imt in imts if not any(members[i].gives(imt) for i in chosen)]
    complete = [i for i in picks.order if all(map(members[i].gives, imts))]
    if uncovered and complete:
        pick, last, lacking = complete[0], chosen[-1], ", ".join(uncovered)
        chosen[-1] = pick
        reasons[names[last]] = f"Not chosen: it gives way to {names[pick]}, which gives {lacking}."
        rank = f"Rank {ranks[names[pick]]} of {len(names)}. " if evidence else ""
        reasons[names[pick]] = f"{rank}No other model of the tree gives {lacking}. "
    added = {
        names[i]: replace(credentials[names[i]], only_as_local=True) for i in picks.only_as_local
    }
    credentials = {**credentials, **added}
    fits = {name: one.fit for name, one in credentials.items()}
    choice = Choice({}, reasons, {}, ranks, clusters, {}, points, overlap, fits=fits)
    picked = [names[i] for i in chosen]
    return with_weights(
        choice, picked, names, matrix[np.ix_(chosen, chosen)], imts, credentials, rule
    )


def _by_score(
    names: Sequence[str],
    behind: Array,
    ranks: Mapping[str, int],
    matrix: Array,
    settings: TreeSettings,
) -> Picks:
    """`span` or `best`. `behind` is each model's distance from the best, in bits."""
    order = np.argsort(behind, kind="stable")
    spanning = settings.selection != "best" or not ranks
    well = int((behind <= settings.score_window).sum()) if spanning else 0
    pool = order[: max(well, settings.max_models)]
    limit = f"outside the window of {settings.score_window:g}" if spanning else "too low"
    reasons = {
        i: f"Not chosen: rank {ranks[names[i]]} of {len(names)}, {behind[i]:.2f} bits behind "
        f"the best, is {limit}."
        for i in order[len(pool) :]
    }
    why = "best-scoring" if ranks else "representative"
    clusters = _clusters(matrix, pool, settings.max_models, bool(ranks))
    for pick, *others in clusters:
        for i in others:
            reasons[i] = (
                f"Not chosen: {names[pick]}, {matrix[i, pick]:.2f} ln units away, is the {why} "
                "model of its cluster."
            )
        rank = f"Rank {ranks[names[pick]]} of {len(names)}. " if ranks else ""
        reasons[pick] = rank + f"The {why} of a cluster of {len(others) + 1}. " * bool(others)
    return Picks(order.tolist(), clusters, reasons)


def _clusters(matrix: Array, pool: NDArray[np.int_], count: int, scored: bool) -> list[list[int]]:
    """The pool in groups, each led by its chosen model. A scored pool comes best first."""
    among = matrix[np.ix_(pool, pool)]
    if scored:
        labels = similarity.clusters(among, count)
        return [pool[labels == label].tolist() for label in dict.fromkeys(labels)]
    leaders = similarity.representatives(among, count)
    nearest = among[:, leaders].argmin(axis=1)
    nearest[leaders] = -1
    return [[pool[leader], *pool[nearest == n]] for n, leader in enumerate(leaders)]


def _copies(
    members: Sequence[EligibleModel], matrix: Array, evidence: Sequence[Evidence]
) -> dict[str, str]:
    """Members that give what an earlier one gives, on the target and on the data."""

    def values(member: EligibleModel) -> list[Array]:
        losses = [one.loss[member.name] for one in evidence]
        return [member.prediction.ln_median, member.prediction.sigma, *losses]

    copies: dict[str, str] = {}
    for later, first in zip(*np.nonzero(np.tril(matrix < 1e-9, -1)), strict=True):
        pairs = zip(values(members[later]), values(members[first]), strict=True)
        if all(np.allclose(a, b, rtol=1e-9, atol=1e-9, equal_nan=True) for a, b in pairs):
            reason = f"Not chosen: it gives the same values as {members[first].name}."
            copies.setdefault(members[later].name, reason)
    return copies
