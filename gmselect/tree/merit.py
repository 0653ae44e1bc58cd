"""Choose models on merit: points on stated counts, with near copies counted once.

A model's points depend on itself and on the models already chosen, apart from a constant in the
scores. So a candidate that is not chosen has no effect on the others. The points are gmselect's.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from gmselect import moved
from gmselect.quantities.scenarios import Array
from gmselect.tree.evidence import Evidence
from gmselect.tree.settings import TreeSettings

PER_BIT = 5.0
"""Points lost for each bit of LLH behind the best model, with many earthquakes."""
HALF_AT_EVENTS = 10
"""With so many earthquakes, half of that."""
OVERLAP = 1.0
"""Points lost for each chosen model, after the first, that has the same main data set."""
ALWAYS, WITHIN = 3, 2.0
"""After so many models, one must be within so many points of the last of them, overlap apart."""
AT_HOME = 0.1
"""Unless it has so much of the weight in the place's national trees."""
BEYOND_LIMITS = 1.0
"""Points that one of the place's own models has lost where screening leaves it no weight."""
ENOUGH_CLAIM = 0.1
"""Another local model is taken if those in the tree leave more of the local share unclaimed."""
_TOLD = 4
"""So many of the counts, from the first, are told in a chosen model's reason."""


@dataclass(frozen=True)
class Count:
    """A model's standing on one count."""

    points: float
    text: str


@dataclass(frozen=True)
class SelectionScores:
    """What speaks for a candidate before any record is seen."""

    counts: Mapping[str, Count]
    families: frozenset[str]
    """A model and its adaptations share one. A suite has those of all its members."""
    named: bool = False
    """The study asks for this very model, so it is left out only for lack of room."""
    year: int = 0
    """Between equals, the later comes first."""
    home_weight: float = 0.0
    """Its mean weight in the current national trees of the target's place."""
    dataset: str = ""
    """The main data set to which it was fitted."""
    home_share: float = 2 / 3
    """The part of `home_weight` that it keeps."""
    local: float = 0.0
    """Its claim on the share of the local models, from 0 to 1."""
    pair: str = ""
    """A regional form and its global form have the same."""
    fit: float = 1.0
    """What screening leaves of its weight."""
    only_as_local: bool = False
    """It is in the tree for its claim on the local share, and has no other weight."""

    def with_fit(self, fit: float) -> "SelectionScores":
        """At a measure where screening leaves it so much of its weight."""
        text = f"it is beyond a limit of the screening, and counts for {fit:.0%}" * (fit < 1)
        counts = {**self.counts, "limits": Count(BEYOND_LIMITS * (fit - 1), text)}
        return replace(self, counts=counts, local=min(self.local, fit), fit=fit)

    @property
    def points(self) -> float:
        return sum(count.points for count in self.counts.values())


@dataclass(frozen=True)
class Picks:
    """The outcome, by position among the candidates."""

    order: list[int]
    """All of them, the best first."""
    clusters: list[list[int]]
    """Each chosen model, followed by the near copies for which it stands."""
    reasons: dict[int, str]
    overlap: dict[int, float] = field(default_factory=dict)
    """The points that each lost for sharing its data with the chosen models."""
    only_as_local: frozenset[int] = frozenset()


def record_points(evidence: Sequence[Evidence], names: Sequence[str]) -> Array:
    """-5 (LLH - best LLH) n / (n + 10) for n earthquakes, averaged over the data sets by share."""
    points, total = np.zeros(len(names)), sum(one.weight for one in evidence)
    for one in (whole.by_size for whole in evidence):
        if one.n_events:
            scores = one.scores(names)
            points -= PER_BIT * one.weight / total * trust(one) * (scores - scores.min())
    return points


def trust(evidence: Evidence) -> float:
    """n / (n + 10), for n earthquakes."""
    return evidence.n_events / (evidence.n_events + HALF_AT_EVENTS)


def pick(
    names: Sequence[str],
    credentials: Sequence[SelectionScores],
    merit: Array,
    matrix: Array,
    settings: TreeSettings,
) -> Picks:
    """Take the best first, passing over each near copy of a model that is already taken.

    The other form of a model that is taken needs no place of its own.
    """
    clusters: dict[int, list[int]] = {}
    overlap: dict[int, float] = {}
    reasons, places, only_as_local = {}, {}, set[int]()
    strict = "max_models" in settings.model_fields_set

    def lost(i: int) -> float:
        own = credentials[i].dataset
        shared = sum(bool(own) and credentials[other].dataset == own for other in clusters)
        return OVERLAP * max(shared - 1, 0)

    def wanted(i: int) -> bool:
        return credentials[i].named or credentials[i].home_weight >= AT_HOME

    def full() -> bool:
        """A model that is fading out holds no place by default, so that none enters as it goes."""
        holding = (
            strict or credentials[i].fit == 1 or wanted(i) or i in only_as_local for i in clusters
        )
        return sum(holding) >= settings.max_models

    def likeness(i: int, other: int) -> str:
        if matrix[i, other] < settings.alike_within:
            return f"whatever the inputs, they differ by only {matrix[i, other]:.2f} ln units"
        shared = credentials[i].families & credentials[other].families
        apart = credentials[i].named or (wanted(i) and wanted(other) and not paired(i, other))
        return f"both come from {min(shared)}" if shared and not apart else ""

    def paired(i: int, other: int) -> bool:
        return bool(credentials[i].pair) and credentials[i].pair == credentials[other].pair

    for rank in range(1, len(names) + 1):
        i = min(
            (i for i in range(len(names)) if i not in overlap),
            key=lambda i: (round(lost(i) - float(merit[i]), 9), -credentials[i].year, names[i]),
        )
        overlap[i] = lost(i)
        places[i] = place = (
            f"{merit[i] - overlap[i]:.1f} points of merit, place {rank} of {len(names)}"
        )
        taken = list(clusters)
        if alike := [other for other in taken if likeness(i, other)]:
            clusters[alike[0]].append(i)
            why = f"it is a near copy of {names[alike[0]]} ({likeness(i, alike[0])})"
        elif full():
            why = f"the {settings.max_models} places of `tree.max_models` are taken"
        elif (
            len(taken) >= ALWAYS and merit[i] < merit[taken[ALWAYS - 1]] - WITHIN and not wanted(i)
        ):
            why = f"that is more than {WITHIN:g} behind {names[taken[ALWAYS - 1]]}"
        else:
            clusters[i] = [i]
            continue
        reasons[i] = f"Not chosen: with {place}, {why}."

    def take(i: int) -> None:
        for inside in clusters.values():
            inside[:] = [other for other in inside if other != i]
        clusters[i] = [i]

    # A near copy that the study names enters where there is room, and shares its twin's weight.
    for i in [i for inside in clusters.values() for i in inside[1:] if credentials[i].named]:
        if not full():
            take(i)

    def make_room(i: int, on_top: bool) -> bool:
        """The last model that the study or the place has no call for gives way, if one must."""
        if not full():
            return True
        spare = [
            n for n in list(clusters)[1:] if not (credentials[n].local or credentials[n].named)
        ]
        if not (strict and on_top):
            spare = [other for other in spare if not wanted(other)]
        for last in spare[-1:]:
            reasons[last] = f"Not chosen: with {places[last]}, it gives way to {names[i]}."
            del clusters[last]
        return bool(spare) or (on_top and not strict)

    for i in (i for i in overlap if credentials[i].home_weight >= AT_HOME and i not in clusters):
        if not any(likeness(i, other) for other in clusters) and make_room(i, False):
            take(i)
    for i in (i for i in overlap if i not in clusters):
        local = [other for other in clusters if credentials[other].local]
        unclaimed = max(one.local for one in credentials) - sum(credentials[n].local for n in local)
        needed = min(unclaimed, credentials[i].local) >= ENOUGH_CLAIM
        if needed and not any(likeness(i, other) for other in local) and make_room(i, True):
            take(i)
            only_as_local |= set() if credentials[i].home_weight else {i}
    for i in [i for i in overlap for n in clusters if i not in clusters and paired(i, n)]:
        take(i)
    for i in clusters:
        counts = list(credentials[i].counts.values())[:_TOLD]
        strengths = "; ".join(count.text for count in counts if count.points > 0)
        reasons[i] = f"It has {places[i]}{f': {strengths}' if strengths else ''}. "
    return Picks(list(overlap), list(clusters.values()), reasons, overlap, frozenset(only_as_local))


__getattr__ = moved.names(__name__)
