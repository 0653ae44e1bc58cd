"""Which models enter the tree, and their weights."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gmselect.core.errors import InputError, Problem
from gmselect.models.base import NOT_GIVEN
from gmselect.quantities.scenarios import Array
from gmselect.tree import default_weights, merit, similarity, weights
from gmselect.tree.eligible import EligibleModel
from gmselect.tree.evidence import Evidence
from gmselect.tree.merit import Picks, SelectionScores
from gmselect.tree.settings import TreeSettings


@dataclass(frozen=True)
class Choice:
    """The models of the tree with their weights, and the reason for every member, in or out."""

    weights: Mapping[str, float]
    reasons: Mapping[str, str]
    by_imt: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    """Measure, then model; only where weights vary."""
    ranks: Mapping[str, int] = field(default_factory=dict)
    """By score, the best being 1. Empty without data."""
    clusters: Mapping[str, int] = field(default_factory=dict)
    """The groups that the choice used: each is a chosen model and those for which it stands."""
    groups: Mapping[str, int] = field(default_factory=dict)
    """For the chosen models: those with one label share a weight."""
    merit: Mapping[str, float] = field(default_factory=dict)
    """The points of each member, the best first. Only where the choice is on merit."""
    overlap: Mapping[str, float] = field(default_factory=dict)
    """The points that each lost for having the same data as chosen models."""
    lacking: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """By measure, the chosen models that do not give it."""
    fits: Mapping[str, float] = field(default_factory=dict)
    """What screening leaves of each member's weight, at the measures for which `merit` holds."""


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
    rule, imts = _Rule(evidence, settings, method, by_measure, gradual), members[0].prediction.imts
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
    return _joined(parts, members) if len(parts) > 1 else parts[tuple(at)]


class _Rule(NamedTuple):
    evidence: Sequence[Evidence]
    settings: TreeSettings
    method: str
    by_measure: bool
    gradual: bool


def _among(
    members: Sequence[EligibleModel],
    matrix: Array,
    imts: Sequence[str],
    credentials: Mapping[str, SelectionScores],
    rule: _Rule,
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
    return _weighted(choice, picked, names, matrix[np.ix_(chosen, chosen)], imts, credentials, rule)


def _weighted(
    choice: Choice,
    picked: list[str],
    names: list[str],
    matrix: Array,
    imts: Sequence[str],
    credentials: Mapping[str, SelectionScores],
    rule: _Rule,
) -> Choice:
    """With the weights of the models that were `picked` among `names`, and the reasons for them."""
    evidence, settings, method = rule.evidence, rule.settings, rule.method
    pairs = np.array([credentials[n].pair if n in credentials else "" for n in picked])
    paired = (pairs[:, None] == pairs) & (pairs != "")
    groups = similarity.alike_groups(np.where(paired, 0.0, matrix), settings.alike_within)
    basis = evidence if method in ("llh", "mvllh") else ()
    start = None
    if method == "national" or rule.gradual:
        start = default_weights.without_data([credentials[name] for name in picked], groups)

    def weighted(imt: str | None) -> dict[str, float]:
        if start is None:
            values = weights.from_evidence(basis, picked, groups, imt)
        else:
            values = default_weights.moved(start, basis, picked, imt)
        values = default_weights.floored(values) if settings.selection == "merit" else values
        return dict(zip(picked, values.tolist(), strict=True))

    overall, reasons = weighted(None), dict(choice.reasons)
    for i, name in enumerate(picked):
        if start is None or not (basis or any(map(_leans, (credentials[n] for n in picked)))):
            reasons[name] += _weight_reason(name, names, basis, method, bool(evidence))
        else:
            reasons[name] += default_weights.reason(
                name, credentials[name], start[i], basis, picked
            )
        others = [
            (n, p)
            for n, g, p in zip(picked, groups, paired[i], strict=True)
            if g == groups[i] and n != name
        ]
        if forms := [other for other, same in others if same]:
            reasons[name] += f" It shares one weight with its other form, {forms[0]}."
        if alike := [other for other, same in others if not same]:
            reasons[name] += (
                f" It shares one weight with {', '.join(alike)}: their medians differ by under "
                f"{settings.alike_within:g} ln units."
            )
    if light := [name for name in picked if not overall[name]]:
        why = f"Not chosen: it would have under {default_weights.LEAST:g} of the weight."
        rest = [i for i, name in enumerate(picked) if name not in light]
        choice = replace(choice, reasons={**choice.reasons, **dict.fromkeys(light, why)})
        kept = [picked[i] for i in rest]
        return _weighted(choice, kept, names, matrix[np.ix_(rest, rest)], imts, credentials, rule)
    by_imt = {imt: weighted(imt) for imt in imts} if rule.by_measure else {}
    group_of = dict(zip(picked, groups.tolist(), strict=True))
    return replace(choice, weights=overall, reasons=reasons, by_imt=by_imt, groups=group_of)


def _leans(own: SelectionScores) -> bool:
    return bool(own.home_weight or own.local or own.fit < 1)


def _joined(parts: Mapping[tuple[str, ...], Choice], members: Sequence[EligibleModel]) -> Choice:
    """One choice from those at each group of measures. The overall weights are their means."""
    ordered = sorted(parts.values(), key=lambda one: -len(one.reasons))
    names = list(dict.fromkeys(name for one in ordered for name in one.weights))
    by_imt = {
        imt: {name: one.by_imt.get(imt, one.weights).get(name, 0.0) for name in names}
        for imts, one in parts.items()
        for imt in imts
    }
    reasons = {name: why for one in ordered[::-1] for name, why in one.reasons.items()}
    lacking: dict[str, tuple[str, ...]] = {}
    for member in (member for member in members if member.name in names):
        name, without = member.name, [imt for imt in by_imt if not by_imt[imt][member.name]]
        reasons[name] = next(one.reasons[name] for one in ordered if name in one.weights)
        if unchosen := [imt for imt in without if member.fit(imt)]:
            reasons[name] += f" At {', '.join(unchosen)}, other models are chosen before it."
        for imt in (imt for imt in without if not member.fit(imt)):
            lacking[imt] = (*lacking.get(imt, ()), name)
            reasons[name] += f" It has no weight at {imt}: {member.why_not(imt)}."
    overall = np.mean([list(at.values()) for at in by_imt.values()], axis=0)
    over = np.maximum(overall - default_weights.LEAST, 0)
    overall = default_weights.LEAST + over * (1 - default_weights.LEAST * len(names)) / over.sum()
    if all(at == next(iter(by_imt.values())) for at in by_imt.values()):
        overall, by_imt = np.array(list(next(iter(by_imt.values())).values())), {}

    def first(name: str) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for one in ordered:
            found |= {key: value for key, value in getattr(one, name).items() if key not in found}
        return found

    shares = dict(zip(names, overall.tolist(), strict=True))
    facts = {name: first(name) for name in ("ranks", "merit", "overlap", "fits")}
    clusters = dict(ordered[0].clusters)
    clusters |= {n: len(members) + i for i, n in enumerate(names) if n not in ordered[0].weights}
    return Choice(
        shares,
        reasons,
        by_imt,
        clusters=clusters,
        groups=ordered[0].groups,
        lacking=lacking,
        **facts,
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


def _weight_reason(
    name: str, names: list[str], basis: Sequence[Evidence], method: str, has_data: bool
) -> str:
    if not basis:
        return "Equal weights, " + (
            "as the study asks." if has_data else "with no data to score on."
        )
    score = "LLH" if method == "llh" else "multivariate LLH"
    values = [
        f"{one.scores(names)[names.index(name)]:.3f} on {one.dataset}"
        + (f" (share {one.weight:.2f})" if len(basis) > 1 else "")
        for one in basis
    ]
    return f"Weight in proportion to 2^-LLH, with a {score} of {', '.join(values)}.".replace(
        "a LLH", "an LLH"
    )


def reweighted(choice: Choice, members: Mapping[str, EligibleModel]) -> Choice:
    """At a measure that a model lacks, give it no weight and scale up the others."""
    by_imt = {imt: dict(at) for imt, at in choice.by_imt.items()}
    reasons, absent = dict(choice.reasons), dict(choice.lacking)
    for imt in next(iter(members.values())).prediction.imts:
        at = dict(by_imt.get(imt, choice.weights))
        lacking = [name for name in at if at[name] > 0 and not members[name].gives(imt)]
        if not lacking:
            continue
        rest = sum(weight for name, weight in at.items() if name not in lacking)
        causes = {name: members[name].why_not(imt) for name in lacking}
        if rest == 0:
            said = "; ".join(f"{name}: {cause}" for name, cause in causes.items())
            text = f"no model of the tree gives {imt}. {said}. Take it out of `target.imts`, or add"
            raise InputError(Problem(f"{text} a candidate that gives it", code=NOT_GIVEN))
        by_imt[imt] = {name: 0.0 if name in lacking else w / rest for name, w in at.items()}
        absent[imt] = tuple(lacking)
        for name, cause in causes.items():
            reasons[name] += f" It lacks {imt}, where the other models share its weight: {cause}."
    return replace(choice, by_imt=by_imt, reasons=reasons, lacking=absent)
