"""The unverified facts that decide a tree: were they otherwise, its models would change."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import yaml

from gmselect.candidates.admission import Admitted, Terms
from gmselect.candidates.branches import scores_of
from gmselect.candidates.candidate_set import CandidateSet
from gmselect.candidates.prepare import Prepared, as_eligible
from gmselect.candidates.resolve import Candidate
from gmselect.candidates.screen import Screened
from gmselect.compatibility.ranges import target_as_published
from gmselect.core.errors import GmselectError
from gmselect.core.formats import DEFAULTS
from gmselect.core.notices import Notice
from gmselect.core.wording import counted, joined
from gmselect.quantities.scenarios import Array
from gmselect.registry import Entry
from gmselect.registry.browse import FACT_TITLES
from gmselect.registry.card import STUDY
from gmselect.screening import screen
from gmselect.screening.evidence import Subject
from gmselect.tree import merit, similarity
from gmselect.tree.eligible import EligibleModel
from gmselect.tree.evidence import Evidence
from gmselect.tree.logic_tree import LogicTree
from gmselect.tree.selection import choose

COLUMNS = ["model", "fact", "value", "otherwise", "brings_in", "takes_out", "paper", "correction"]
EvidenceWith = Callable[[Mapping[str, Prepared]], list[Evidence]]
"""The scores of the admitted models, and of some further ones."""


def _magnitudes(span: tuple[float, float]) -> list[Any]:
    low, high = span
    return [(round(low - more, 2), round(high + more, 2)) for more in (-0.5, 0.5, 1.0)]


def _span(span: tuple[float, float]) -> list[Any]:
    return [(round(span[0] * k, 2), round(span[1] / k, 2)) for k in (1.5, 1 / 1.5)]


OTHERWISE: dict[str, Callable[[Any], list[Any]]] = {
    **dict.fromkeys(("peer_reviewed", "documented"), lambda value: [not value]),
    **dict.fromkeys(("magnitudes", "data_magnitudes"), _magnitudes),
    **dict.fromkeys(("distances", "data_distances", "vs30_range", "periods"), _span),
    **dict.fromkeys(("n_events", "n_records"), lambda count: [count // 3 + 1, count * 3]),
    "superseded_by": lambda value: [False if value else "a later model"],
    "regression": lambda value: ["mixed_effects" if value == "one_stage" else "one_stage"],
    "kind": lambda value: ["stochastic" if value == "empirical" else "empirical"],
    "rock_vs30": lambda vs30: [round(vs30 / 1.5), round(vs30 * 1.5)],
    "published_magnitude": lambda scales: [("ML",) if "Mw" in scales else ("Mw",)],
    "site_term": lambda value: ["vs30" if value == "classes" else "classes"],
    "scope": lambda value: ["general" if value == "local" else "local"],
    "special_form": lambda _: [None],
    "datasets": lambda _: [None],
}
"""What a fact that was recalled wrongly might really be. These are trials, and not knowledge."""


class _Trial(NamedTuple):
    """One candidate with one fact otherwise."""

    candidate: Candidate
    fact: str
    otherwise: Any
    entry: Entry
    earlier: tuple[str, ...] = ()
    """The models that it supersedes, and that screening then decides the other way."""


class _Trials:
    """Screens and chooses again, with one candidate's card changed."""

    def __init__(
        self, found: CandidateSet, screened: Screened, admitted: Admitted, tree: LogicTree
    ) -> None:
        self.found, self.screened, self.tree, self.study = found, screened, tree, found.study
        self.chosen, self.given = list(tree.choice.weights), tree.method == "analyst"
        self.prepared, self.eligible = dict(admitted.prepared), admitted.eligible
        self.merits = {n: scores_of(self.prepared[n], found.compatibility) for n in self.eligible}
        self.newcomers: dict[str, EligibleModel] = {}

    def of(self, candidate: Candidate, doubtful: Collection[str]) -> list[_Trial]:
        """Those that could matter. A rejected model that one would admit becomes a newcomer."""
        name, study = candidate.name, self.study
        if name in self.eligible and (name in self.chosen or not self.given):
            trials = list(_trials(candidate, study.target.regime))
            return list(map(self._with_earlier, trials)) if name in self.chosen else trials
        if self.given or name not in doubtful:
            return []
        kept = filter(self._kept, _trials(candidate, study.target.regime))
        return [trial for trial in map(self._with_earlier, kept) if self._enters(trial)]

    def _enters(self, trial: _Trial) -> bool:
        """Whether a rejected model could then change the tree. If so, it is now a newcomer."""
        name, study = trial.candidate.name, self.study
        with suppress(GmselectError):  # it could not enter the tree anyway
            if name not in self.prepared:
                rock = self._screening(self._subject(trial)).borrowers().get(name)
                self.prepared[name] = self.found.prepared(trial.candidate, None, rock)
            if self._in_reach(self._scores(trial)) or set(trial.earlier) & set(self.chosen):
                if name not in self.newcomers:
                    terms = study.target, study.audited, Terms.of(study).partial, self._fits(trial)
                    varied = next(iter(self.eligible.values())).varied
                    self.newcomers[name] = as_eligible(self.prepared[name], *terms, varied)
                return True
        return False

    def _with_earlier(self, trial: _Trial) -> _Trial:
        """A model comes back when its successor is rejected, and goes when that is admitted."""
        name, turned = trial.candidate.name, []
        for other in () if self.given else self.found.candidates:
            subject = self.screened.subjects[other.name]
            if name not in (one.name for one in subject.successors):
                continue
            later = (
                self._subject(trial) if one.name == name else one for one in subject.successors
            )
            kept = self._passes(replace(subject, successors=tuple(later)))
            if other.name in self.eligible:
                turned += [other.name] * (not kept)
            elif kept and self._enters(as_it_is := _Trial(other, "", None, other.entry)):
                self.merits[other.name] = self._scores(as_it_is)
                turned.append(other.name)
        return trial._replace(earlier=tuple(turned))

    def choice(self, trial: _Trial, evidence: Sequence[Evidence]) -> list[str]:
        """The models that would be chosen."""
        name, own = trial.candidate.name, self._scores(trial)
        pool = {**self.eligible, name: {**self.eligible, **self.newcomers}[name]}
        for other in trial.earlier:
            if pool.pop(other, None) is None and all(other in one.loss for one in evidence):
                pool[other] = self.newcomers[other]
        if name in self.chosen and not self._kept(trial):
            del pool[name]
        elif name in self.eligible and not trial.earlier:
            before = self.merits[name]
            same = (own.points, own.dataset, own.local) == (
                before.points,
                before.dataset,
                before.local,
            )
            if same or not (name in self.chosen or self._in_reach(own)):
                return self.chosen
        elif not all(name in one.loss for one in evidence):
            return self.chosen
        if self.given or not pool:
            return [other for other in self.chosen if other in pool]
        selection = self.study.tree.selection or DEFAULTS[self.study.format].selection
        settings = self.study.tree.model_copy(update={"selection": selection})
        at = [self._places[other] for other in pool]
        models = list(pool.values()), self._matrix[np.ix_(at, at)]
        merits = self.merits | {name: own}
        method, gradual = self.tree.method, self.tree.gradual
        return list(choose(*models, evidence, settings, method, False, merits, gradual).weights)

    @cached_property
    def _places(self) -> dict[str, int]:
        return {name: place for place, name in enumerate([*self.eligible, *self.newcomers])}

    @cached_property
    def _matrix(self) -> Array:
        measure = similarity.in_every_input if self.tree.choice.merit else similarity.distances
        return measure([*self.eligible.values(), *self.newcomers.values()])

    def _subject(self, trial: _Trial) -> Subject:
        ends = target_as_published(
            trial.entry, self.study.target, self.found.compatibility.magnitudes
        )
        return replace(
            self.screened.subjects[trial.candidate.name], entry=trial.entry, magnitudes=ends
        )

    def _kept(self, trial: _Trial) -> bool:
        return self._passes(self._subject(trial))

    def _passes(self, subject: Subject) -> bool:
        return bool(self._screening(subject).kept)

    def _fits(self, trial: _Trial) -> Mapping[str, float]:
        return self._screening(self._subject(trial)).fits.get(trial.candidate.name, {})

    def _screening(self, subject: Subject) -> screen.Screening:
        """Alone, and with leave to borrow a site term where the run gave it that."""
        settings, whole = self.screened.settings, self.screened.screening
        if settings.borrow_site_term == "where_needed":
            own = (
                screen.in_context(subject, settings).may_borrow or subject.name in whole.borrowers()
            )
            settings = settings.model_copy(update={"borrow_site_term": "all" if own else "none"})
        partial = Terms.of(self.study).partial
        return screen.screen([subject], self.found.criteria, settings, False, partial)

    def _scores(self, trial: _Trial) -> merit.SelectionScores:
        changed = replace(trial.candidate, entry=trial.entry)
        return scores_of(
            replace(self.prepared[changed.name], candidate=changed), self.found.compatibility
        )

    def _in_reach(self, own: merit.SelectionScores) -> bool:
        """Whether it could be chosen, with the best score on the records."""
        last = min(self.tree.choice.merit.get(name, 0.0) for name in self.chosen)
        room = len(self.chosen) < min(merit.ALWAYS, self.study.tree.max_models)
        return (
            room
            or own.named
            or own.local > merit.ENOUGH_CLAIM
            or own.home_weight >= merit.AT_HOME
            or own.points >= last - merit.WITHIN
        )


def facts_to_confirm(
    found: CandidateSet,
    screened: Screened,
    admitted: Admitted,
    tree: LogicTree,
    evidence_with: EvidenceWith,
) -> pd.DataFrame:
    """`COLUMNS`: screen and choose again with each unverified fact otherwise, one at a time.

    The facts that keep a model out come first, and then those of the heaviest models.
    """
    if tree.method == "imported":
        return pd.DataFrame(columns=COLUMNS)
    again, doubtful = _Trials(found, screened, admitted, tree), _rejected_on_doubt(screened)
    trials = [trial for candidate in found.candidates for trial in again.of(candidate, doubtful)]
    evidence = evidence_with({name: again.prepared[name] for name in again.newcomers})
    rows, chosen = dict[tuple[str, str], tuple[Any, ...]](), again.chosen
    for trial in trials:
        if (key := (trial.candidate.name, trial.fact)) not in rows:
            now = again.choice(trial, evidence)
            if set(now) != set(chosen):
                rows[key] = _row(
                    trial, sorted(set(now) - set(chosen)), sorted(set(chosen) - set(now))
                )
    by_weight = sorted(rows.values(), key=lambda row: -tree.choice.weights.get(row[0], 1.0))
    return pd.DataFrame(by_weight, columns=COLUMNS)


def _rejected_on_doubt(screened: Screened) -> list[str]:
    """Those that no criterion rejects on a verified fact, and that the analyst has not rejected."""
    verdicts = screened.screening.verdicts
    firm = {v.model for v in verdicts if v.outcome == "reject" and not (v.flag or v.built_in)}
    return [name for name in screened.screening.rejected if name not in firm]


def _trials(candidate: Candidate, regimes: tuple[str, ...]) -> Iterator[_Trial]:
    entry = candidate.entry
    others: dict[str, Callable[[Any], list[Any]]] = OTHERWISE | {
        "regimes": lambda own: [None if set(own) & set(regimes) else regimes]
    }
    for name, fact in entry.facts.stated().items():
        for value in others[name](fact.value) if fact.recalled and name in others else ():
            if not (name in ("magnitudes", "data_magnitudes") and value[0] > value[1]):
                stated = fact.model_copy(update={"value": value, "source": STUDY})
                corrected = entry.corrected({name: None if value is None else stated})
                yield _Trial(candidate, name, value, corrected)


def _row(trial: _Trial, brought_in: list[str], taken_out: list[str]) -> tuple[Any, ...]:
    name, entry = trial.candidate.name, trial.candidate.entry
    title, value = entry.card.title if entry.card else name, entry.value(trial.fact)
    paper = ", DOI ".join(filter(None, [entry.value("citation", title), entry.value("doi")]))
    if entry.facts.citation and entry.facts.citation.recalled:
        paper += " (this citation is unverified)"
    correction = {
        "model": name,
        "fact": trial.fact,
        "value": value,
        "reason": f"Checked in {title}",
    }
    changes = ", ".join(brought_in), ", ".join(taken_out)
    return (
        name,
        trial.fact,
        _as_yaml(value),
        _as_yaml(trial.otherwise),
        *changes,
        paper,
        _as_yaml(correction),
    )


def _as_yaml(value: Any) -> str:
    """
    >>> _as_yaml((4.5, 7.0)), _as_yaml({"fact": "kind", "value": False})
    ('[4.5, 7.0]', '{fact: kind, value: false}')
    """
    style = {"default_flow_style": True, "sort_keys": False, "allow_unicode": True, "width": 10_000}
    return yaml.safe_dump([value], **style).strip()[1:-1]  # type: ignore[call-overload]


def notices(facts: pd.DataFrame) -> Iterator[Notice]:
    if len(facts):
        own = facts.groupby("model", sort=False)["fact"].agg(
            lambda f: joined(FACT_TITLES[n].lower() for n in f)
        )
        text = (
            f"The choice of models rests on {counted(len(facts), 'unverified fact')}: "
            f"{joined((f'{model} ({what})' for model, what in own.items()), 6)}. The report and "
            "details/facts_to_confirm.csv give the paper to open for each, and the entry to paste "
            "under `screening.corrections` (the region's own, in a study with `regions`)."
        )
        yield Notice.of("facts_to_confirm", text, severity="review", models=tuple(own.index))
