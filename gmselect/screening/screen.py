"""Every criterion on every candidate, and the decision that follows."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import pandas as pd

from gmselect.compatibility.site_term import Rock
from gmselect.core.display import Shown
from gmselect.core.notices import Notice
from gmselect.core.wording import listed
from gmselect.screening import site
from gmselect.screening.admission import CHECKS
from gmselect.screening.criteria import CriteriaSet
from gmselect.screening.evidence import Subject
from gmselect.screening.quantities import PROBES
from gmselect.screening.settings import Override, ScreeningSettings
from gmselect.screening.verdicts import TO_CONFIRM as TO_CONFIRM
from gmselect.screening.verdicts import WARNING as WARNING
from gmselect.screening.verdicts import Verdict as Verdict
from gmselect.screening.verdicts import (
    obstacle,
    verdicts_on,
)

COLUMNS = ["model", "criterion", "outcome", "reason", "flag"]
ENOUGH = 3
"""With fewer models that fit the site, any model for rock may borrow a site term."""
_BY_MEASURE = ("covers_measures", "superseded", *PROBES)
"""The quantities that depend on the target's measures."""


@dataclass(frozen=True, repr=False)
class Screening(Shown):
    criteria: CriteriaSet
    verdicts: tuple[Verdict, ...]
    rejected: dict[str, Verdict]
    """For each rejected model, the first verdict that rejects it."""
    kept: tuple[str, ...]
    notices: tuple[Notice, ...] = ()
    """On a kept model, for when it is in the tree; or, with no model, on the study."""
    fits: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    """By kept model and measure, its `Verdict.fit`: 0 where it fails at that measure alone."""

    @property
    def table(self) -> pd.DataFrame:
        return pd.DataFrame([vars(verdict) for verdict in self.verdicts], columns=COLUMNS)

    def borrowers(self) -> dict[str, Rock]:
        """The kept models that borrow a site term, each with its rock."""
        found = {v.model: v.borrows_from for v in self.verdicts if v.borrows_from}
        return {name: rock for name, rock in found.items() if name in self.kept}

    def to_confirm(self) -> list[str]:
        """The models that only unverified facts reject."""
        firm = {v.model for v in self.verdicts if v.outcome == "reject" and v.flag != TO_CONFIRM}
        return [model for model in self.rejected if model not in firm]

    def removals(self) -> str:
        """Which criterion removed what, in the criteria's order, a line each."""
        lines = []
        first = Counter(verdict.criterion for verdict in self.rejected.values())
        for criterion in (*(c.id for c in self.criteria.criteria), *CHECKS, "override"):
            if first[criterion]:
                verdicts = [v for v in self.rejected.values() if v.criterion == criterion]
                shown = "; ".join(f"{v.model} ({v.reason})" for v in verdicts[:4])
                more = f"; and {len(verdicts) - 4} more" if len(verdicts) > 4 else ""
                lines.append(f"{criterion} removed {len(verdicts)}: {shown}{more}")
        return "\n".join(lines)

    def _shown(self) -> tuple[str, pd.DataFrame]:
        return f"{len(self.kept)} kept, {len(self.rejected)} rejected", self.table


def screen(
    subjects: Iterable[Subject],
    criteria: CriteriaSet,
    settings: ScreeningSettings,
    imported: bool = False,
    partial: bool = False,
) -> Screening:
    """Evaluate all criteria, not only the first to fail, then apply the overrides.

    Of a tree that is `imported` whole, only the analyst can reject a branch. With `partial` and
    `screening.admit`, a model that fails at some measures is kept for the others.
    """
    everyone = [in_context(subject, settings) for subject in subjects]
    judge = Judge(criteria, settings, imported, partial and settings.admit)
    decided = {one.name: judge.decide(one) for one in everyone}
    if settings.borrow_site_term == "where_needed" and (thin := _thin(everyone, decided)):
        for one in everyone:
            if judge.misfits(one) and _free(one, settings):
                decided[one.name] = judge.decide(replace(one, may_borrow=one.may_borrow | thin))
    for name in settings.borrow_site_term if isinstance(settings.borrow_site_term, tuple) else ():
        if name in decided and not any(v.borrows_from for v in decided[name].verdicts):
            text = (
                f"{name} is to borrow a site term, but does not. That needs a model with no site "
                "term, for known rock of 500 to 3,000 m/s, which is not adjusted or calibrated; "
                "and horizontal motion on sites of 150 to 1,500 m/s."
            )
            decided[name].notices.append(Notice.of("borrowed_site_term", text, severity="act"))
    return Screening(
        criteria,
        tuple(verdict for one in decided.values() for verdict in one.verdicts),
        {name: one.against for name, one in decided.items() if one.against},
        tuple(name for name, one in decided.items() if not one.against),
        tuple(notice for one in decided.values() for notice in one.notices),
        {name: one.fits for name, one in decided.items() if not one.against},
    )


class Decision(NamedTuple):
    """On one candidate."""

    verdicts: list[Verdict]
    against: Verdict | None
    notices: list[Notice]
    fits: dict[str, float]


@dataclass(frozen=True)
class Judge:
    """Decides on candidates that are `in_context`."""

    criteria: CriteriaSet
    settings: ScreeningSettings
    imported: bool = False
    by_measure: bool = False
    _obstacles: dict[tuple[str, tuple[str, ...]], str] = field(default_factory=dict)

    def decide(self, subject: Subject) -> Decision:
        own, found = self._verdicts(subject)
        fits = dict.fromkeys(subject.target.imts, _fit(own))
        if override := _override(subject, self.settings.overrides):
            given = [i for i in fits if subject.probe and subject.probe.model.supports(i)]
            if self.by_measure and 0 < len(given) < len(fits):
                own, found = self._verdicts(subject.at(given))
            outcome = "pass" if override.decision == "keep" else "reject"
            reason = f"the analyst's decision to {override.decision} it: {override.reason}"
            own.append(Verdict(subject.name, "override", outcome, reason))
            if outcome == "reject":
                return Decision(own, own[-1], [], {})
            return Decision(own, None, found, dict.fromkeys(fits, 1.0))
        if (against := _against(own)) and (reason := _insisted(subject, against, self.imported)):
            own.append(Verdict(subject.name, "override", "pass", reason, WARNING))
            return Decision(own, None, found, dict.fromkeys(fits, 1.0))
        if self._depends_on_the_measure(subject, own):
            own, found, fits = self._by_measure(subject, own)
        if not (against := _against(own)):
            return Decision(own, None, found, fits)
        text = f"Your model {subject.name} is rejected: {against[0].reason}."
        unasked = not (subject.entry.bundled or subject.role.named)
        notices = [Notice.of("own_model_left_out", text, severity="review")] * unasked
        return Decision(own, against[0], notices, {})

    def misfits(self, subject: Subject) -> bool:
        """Whether it does not fit the site as published."""
        ruling = site.as_published(subject, self.settings)
        return bool(ruling and site.needs_a_term(subject, ruling))

    def _verdicts(self, subject: Subject) -> tuple[list[Verdict], list[Notice]]:
        return verdicts_on(
            replace(subject, unusable=self._unusable(subject)), self.criteria, self.settings
        )

    def _unusable(self, subject: Subject) -> dict[str, str]:
        """Why the target cannot use each of its successors."""
        for later in subject.successors:
            if (key := (later.name, subject.target.imts)) not in self._obstacles:
                given = in_context(later, self.settings)
                self._obstacles[key] = obstacle(given, self.criteria, self.settings)
        found = {s.name: self._obstacles[s.name, subject.target.imts] for s in subject.successors}
        return {name: why for name, why in found.items() if why}

    def _depends_on_the_measure(self, subject: Subject, own: Sequence[Verdict]) -> bool:
        if not (self.by_measure and subject.probe and len(subject.target.imts) > 1):
            return False
        varying = set[str]().union(*map(self.criteria.tests, _BY_MEASURE))
        varying |= {"site", "vs30_range"} if subject.may_borrow else set()
        if any(verdict.criterion not in varying for verdict in _against(own)):
            return False
        return _fit(own) < 1 or bool(self._unusable(subject))

    def _by_measure(
        self, subject: Subject, whole: list[Verdict]
    ) -> tuple[list[Verdict], list[Notice], dict[str, float]]:
        """Judged at each measure, as a study of that measure alone would judge it."""
        each = {imt: self._verdicts(subject.at([imt])) for imt in subject.target.imts}
        fits = {imt: _fit(own) for imt, (own, _) in each.items()}
        if not (kept := [imt for imt, fit in fits.items() if fit]):
            given = (own for imt, (own, _) in each.items() if subject.probed().model.supports(imt))
            return next(given, whole), [], {}
        own, found = each[min(kept, key=fits.__getitem__)]
        together, _ = self._verdicts(subject.at(kept))
        rows = {verdict.criterion: verdict for verdict in (own if _against(together) else together)}
        failed: dict[str, dict[str, Verdict]] = {}
        for imt in (imt for imt in fits if imt not in kept):
            first = _against(each[imt][0])[0]
            failed.setdefault(first.criterion, {})[imt] = first
        for criterion, at in failed.items():
            why = "; ".join(dict.fromkeys(verdict.reason for verdict in at.values()))
            reason = f"warning: it has no weight at {listed(list(at), 20)}: {why}"
            row = rows.get(criterion, next(iter(at.values())))
            rows[criterion] = replace(row, outcome="pass", reason=reason, flag=WARNING)
        return list(rows.values()), found, fits


def _against(verdicts: Iterable[Verdict]) -> list[Verdict]:
    return [verdict for verdict in verdicts if verdict.outcome == "reject"]


def _fit(verdicts: Sequence[Verdict]) -> float:
    return 0.0 if _against(verdicts) else min((verdict.fit for verdict in verdicts), default=1.0)


def _thin(subjects: Sequence[Subject], decided: Mapping[str, Decision]) -> frozenset[str]:
    """The measures at which too few models are left."""
    usable = [s for s in subjects if s.probe and not decided[s.name].against]
    return frozenset(
        imt
        for imt in (subjects[0].target.imts if subjects else ())
        if len(
            {
                s.entry.family
                for s in usable
                if decided[s.name].fits[imt] and not s.probed().at([imt]).failure
            }
        )
        < ENOUGH
    )


def _free(subject: Subject, settings: ScreeningSettings) -> bool:
    """A model on which the analyst has decided borrows a site term only if they ask for that."""
    return not (subject.role.insisted or _override(subject, settings.overrides))


def in_context(subject: Subject, settings: ScreeningSettings) -> Subject:
    """With what the settings say of it."""
    subject = replace(subject, inherits=settings.admit, national_use=settings.national_use)
    asked = settings.borrow_site_term
    may = subject.name in asked if isinstance(asked, tuple) else asked == "all"
    may |= asked == "where_needed" and _free(subject, settings) and subject.of_the_place
    return replace(subject, may_borrow=frozenset(subject.target.imts)) if may else subject


def _insisted(subject: Subject, against: Sequence[Verdict], imported: bool) -> str:
    """Why it is kept without an override. Weights of the analyst's own outweigh only the site."""
    if imported:
        return "an imported tree keeps all its branches"
    of_the_site = all(v.built_in and v.criterion in ("site", "vs30_range") for v in against)
    return subject.role.insisted if of_the_site else ""


def _override(subject: Subject, overrides: Sequence[Override]) -> Override | None:
    """The override for the candidate's own name, or else for its class or its card."""
    card = subject.entry.card.id if subject.entry.card else None
    for name in (subject.name, subject.entry.name, subject.entry.class_name, card):
        for override in overrides:
            if override.model == name:
                return override
    return None
