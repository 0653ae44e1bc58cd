"""Every criterion and check on one candidate."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from gmselect.compatibility.site_term import Rock
from gmselect.core.notices import Notice
from gmselect.screening import admission, site
from gmselect.screening.admission import Ruling
from gmselect.screening.criteria import Condition, CriteriaSet, Criterion
from gmselect.screening.evidence import Subject
from gmselect.screening.quantities import QUANTITIES
from gmselect.screening.settings import ScreeningSettings

TO_CONFIRM = "to confirm"
WARNING = "warning"
REACH = {
    **dict.fromkeys(("magnitude_margin_above", "magnitude_margin_below"), 1.5),
    **dict.fromkeys(("largest_reversal", "largest_jump"), 0.8),
}
"""By setting, how far beyond it one of the place's own models has lost all its weight."""
_BLANK = "a gap in its card does not pass. State the fact, or name the model under `candidates`"
_OF_THE_PUBLICATION = {"peer_reviewed", "documented", "regression"}


@dataclass(frozen=True)
class Verdict:
    """One criterion on one model. A criterion that only warns passes, with a `flag`."""

    model: str
    criterion: str
    outcome: str
    reason: str
    flag: str = ""
    built_in: bool = False
    """It is one of `CHECKS`, and not a user's criterion of the same name."""
    fit: float = 1.0
    """Under 1 for one of the place's own models that is beyond a limit. At 0 it is rejected."""
    borrows_from: Rock | None = None
    """Its rock, if it passes by borrowing a site term."""
    gap: str = ""
    """What the card lacks, where that would reject a model that is not one of the place's own."""

    @property
    def status(self) -> str:
        """Of a model that it rejects. One that only misfits the site is sound, and "set aside"."""
        return "set aside" if self.built_in and self.criterion == "site" else "rejected"


def obstacle(successor: Subject, criteria: CriteriaSet, settings: ScreeningSettings) -> str:
    """Why the target cannot use a successor; empty if it can.

    A gap in its card is no reason. An input that the study could give, but does not, is one only
    under `admit`.
    """
    lenient = settings.model_copy(update={"unknown": "keep"})
    about_age = criteria.tests("superseded")
    for verdict in verdicts_on(successor, criteria, lenient)[0]:
        if verdict.outcome == "reject" and verdict.criterion not in about_age:
            return verdict.reason
    if successor.probe is None:
        return successor.failure
    return successor.probe.failure if settings.admit else ""


def verdicts_on(
    subject: Subject, criteria: CriteriaSet, settings: ScreeningSettings
) -> tuple[list[Verdict], list[Notice]]:
    """The criteria, then the checks that hold under any criteria."""
    verdicts = [_judge(subject, one, criteria, settings) for one in criteria.criteria]
    rulings = {"component": admission.component(subject)}
    if settings.admit:
        rulings |= {"purpose": admission.purpose(subject), "place": admission.place(subject)}
    rulings["vs30_range" if site.spans(subject) else "site"] = site.site(subject, settings)
    notices = []
    for check, ruling in rulings.items():
        if ruling and (settings.admit or ruling.outcome != "pass" or ruling.borrows_from):
            verdicts.append(
                replace(_ruled(subject, check, ruling, settings.unknown), built_in=True)
            )
            notices += [ruling.notice] if ruling.notice else []
    return verdicts, notices


def _ruled(subject: Subject, check: str, ruling: Ruling, unknown: str) -> Verdict:
    if ruling.outcome == "warn":
        return Verdict(
            subject.name, check, "pass", f"warning: {ruling.reason}", WARNING, fit=ruling.fit
        )
    if ruling.outcome == "unknown" and check == "site" and _blank_rejects(subject, unknown):
        return Verdict(subject.name, check, "reject", f"{ruling.reason}; {_BLANK}")
    return Verdict(
        subject.name, check, ruling.outcome, ruling.reason, borrows_from=ruling.borrows_from
    )


def _blank_rejects(subject: Subject, unknown: str) -> bool:
    return unknown == "reject_unnamed" and not (subject.role.named or subject.of_the_place)


def _judge(
    subject: Subject, criterion: Criterion, criteria: CriteriaSet, settings: ScreeningSettings
) -> Verdict:
    def verdict(outcome: str, reasons: Iterable[str], flag: str = "") -> Verdict:
        return Verdict(subject.name, criterion.id, outcome, "; ".join(dict.fromkeys(reasons)), flag)

    if criterion.unless:
        evidence = QUANTITIES[criterion.unless.quantity].evidence(subject)
        if evidence.value is not None and criterion.unless.holds(evidence.value, criteria.settings):
            return verdict("not_applicable", [evidence.cited()])
    held, failed, undecided = [], [], []
    firm = blank = False
    unknown, fit = settings.unknown, 1.0
    for condition in criterion.require:
        evidence = QUANTITIES[condition.quantity].evidence(subject)
        if evidence.value is None:
            undecided.append(evidence.text)
            blank = blank or evidence.blank
        elif condition.holds(evidence.value, criteria.settings):
            held.append(evidence.cited())
        else:
            failed.append(evidence.cited(condition.demand(criteria.settings)))
            firm = firm or not evidence.recalled
            fit = min(fit, _fit(subject, condition, evidence.value, criteria, settings))
    if failed and (criterion.action == "warn" or _vouched_for(subject, criterion, unknown)):
        return verdict("pass", ["warning: " + failed[0], *failed[1:]], WARNING)
    if failed and fit > 0:
        stays = f"as one of the place's own models it stays, and counts for {fit:.0%}"
        return replace(
            verdict("pass", ["warning: " + failed[0], *failed[1:], stays], WARNING), fit=fit
        )
    if failed and not firm:
        return verdict("reject", [f"{TO_CONFIRM}: {failed[0]}", *failed[1:]], TO_CONFIRM)
    if failed:
        return verdict("reject", failed)
    if undecided and unknown == "reject" and criterion.action == "reject":
        return verdict("reject", [*undecided, "the study rejects what is unknown"])
    if blank and criterion.action == "reject" and _blank_rejects(subject, unknown):
        return verdict("reject", [*undecided, _BLANK])
    spared = blank and criterion.action == "reject" and unknown == "reject_unnamed"
    gap = "; ".join(dict.fromkeys(undecided)) if spared and not subject.role.named else ""
    return replace(verdict("unknown" if undecided else "pass", [*undecided, *held]), gap=gap)


def _fit(
    subject: Subject,
    failed: Condition,
    value: float,
    criteria: CriteriaSet,
    settings: ScreeningSettings,
) -> float:
    """From 1 at the limit to 0 at the end of its `REACH`. A limit that the study sets is firm."""
    name = str(failed.at_most)
    if not (subject.of_the_place and name in REACH) or name in settings.settings:
        return 0.0
    return max(round(1 - (value - failed.limit(criteria.settings)) / REACH[name], 9), 0.0)


def _vouched_for(subject: Subject, criterion: Criterion, unknown: str) -> bool:
    """The analyst answers for a named model of their own, so candour on its card costs nothing."""
    own = unknown == "reject_unnamed" and subject.role.named and not subject.entry.bundled
    return own and all(one.quantity in _OF_THE_PUBLICATION for one in criterion.require)
