"""The models of a tree with their weights, at one measure and at several."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from gmselect.core.errors import InputError, Problem
from gmselect.models.base import NOT_GIVEN
from gmselect.tree.eligible import EligibleModel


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


def joined(parts: Mapping[tuple[str, ...], Choice], members: Sequence[EligibleModel]) -> Choice:
    """One choice from those at each group of measures.

    The overall weights, which other periods take too, are those of the group with most periods.
    """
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
    main = max(parts, key=lambda imts: sum(imt != "PGV" for imt in imts))
    shares = {name: parts[main].weights.get(name, 0.0) for name in names}
    by_imt = {imt: at for imt, at in by_imt.items() if at != shares}

    def first(name: str) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for one in ordered:
            found |= {key: value for key, value in getattr(one, name).items() if key not in found}
        return found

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
