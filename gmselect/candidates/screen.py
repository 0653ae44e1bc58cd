"""Build each candidate as published, and screen it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import pandas as pd

from gmselect.candidates.candidate_set import CandidateSet
from gmselect.candidates.resolve import Candidate, as_published
from gmselect.compatibility.notes import joined
from gmselect.compatibility.ranges import target_as_published
from gmselect.core.errors import ModelError
from gmselect.core.notices import Notice
from gmselect.core.progress import Progress, silent
from gmselect.core.wording import listed
from gmselect.screening import screen as screening
from gmselect.screening import site
from gmselect.screening.evidence import Role, Subject
from gmselect.screening.probes import Probe, ProbeGrids, evaluated
from gmselect.screening.quantities import PROBES
from gmselect.screening.screen import COLUMNS, Screening
from gmselect.screening.settings import ScreeningSettings
from gmselect.study import Study
from gmselect.study.terms import Terms


@dataclass(frozen=True)
class Screened:
    screening: Screening
    subjects: Mapping[str, Subject]
    """Each has the published model behind its probe, or the reason why it could not be built."""
    settings: ScreeningSettings = ScreeningSettings()
    """With the defaults of the study's format."""

    def with_evaluation(self, set_aside: Mapping[str, str]) -> pd.DataFrame:
        """The verdicts, and for each kept model whether it could be evaluated."""
        rows = [
            (name, "evaluation", "reject", f"set aside: {set_aside[name]}", "")
            if name in set_aside
            else (name, "evaluation", "pass", "it can be evaluated", "")
            for name in self.screening.kept
        ]
        table = joined([self.screening.table, pd.DataFrame(rows, columns=COLUMNS)], COLUMNS)
        return table.iloc[pd.factorize(table["model"])[0].argsort(kind="stable")].reset_index(
            drop=True
        )

    def left_unadjusted(self, name: str) -> tuple[Notice, ...]:
        """For a model that `host_to_target` was to fit to the site, and has not.

        It raises `ModelError` if the model does not fit as published, unless the study insists.
        """
        subject = self.subjects[name]
        ruling = site.as_published(subject, self.settings)
        if not subject.role.adjusted or subject.role.calibrated or not (ruling and ruling.notice):
            return ()
        kept = any(v.model == name and v.criterion == "override" for v in self.screening.verdicts)
        if ruling.outcome == "reject" and not (kept or subject.role.insisted):
            raise ModelError(f"`host_to_target` leaves it unadjusted, but {ruling.reason}")
        return (ruling.notice,)


def screen_candidates(found: CandidateSet, progress: Progress = silent) -> Screened:
    """Every criterion on every candidate as published, each in the role that the study gives it."""
    study = found.study
    settings = study.screening.in_format(study.format)
    terms = Terms.of(study)
    grids: dict[int, ProbeGrids] = {}
    probes: dict[str, tuple[Probe | None, str]] = {}

    def probe_of(candidate: Candidate) -> tuple[Probe | None, str]:
        """A successor is usually a candidate too, and is probed once."""
        key = f"{candidate.name} {candidate.entry.class_name} {candidate.params}"
        if key not in probes:
            geometry = found.compatibility.geometry_for(candidate.entry)
            shared = grids.setdefault(id(geometry), ProbeGrids(study.target, geometry.complete))
            try:
                probes[key] = Probe(as_published(candidate, study), shared), ""
            except ModelError as error:
                probes[key] = None, str(error)
        return probes[key]

    def subject_of(candidate: Candidate) -> Subject:
        name, entry = candidate.name, candidate.entry
        ends = target_as_published(entry, study.target, found.compatibility.magnitudes)
        later = tuple(map(subject_of, candidate.successors))
        role = _role(candidate, study)
        return Subject(
            name, entry, study.target, ends, *probe_of(candidate), terms.felt, role, later
        )

    progress("Screening", 0, 0)
    subjects = {candidate.name: subject_of(candidate) for candidate in found.candidates}
    if any(map(found.criteria.tests, PROBES)):
        built = [probe for probe, _ in probes.values() if probe]
        for done, _ in enumerate(evaluated(built)):
            progress("Screening", done, len(built))
    given = (subjects.values(), found.criteria, settings, terms.whole_tree, terms.partial)
    result = screening.screen(*given)
    remarks = (
        Notice.of("form_of_the_model", remark, candidate.name, severity="info")
        for candidate in found.candidates
        for remark in candidate.remarks
    )
    changed = (
        Notice.of(
            "card_differs_from_the_pinned",
            f"Its card differs from `screening.card_facts` in {listed(facts, 20)}. The study's "
            "values hold. Take one out to use the card's, which may change the tree.",
            candidate.name,
        )
        for candidate in found.candidates
        if (facts := candidate.pinned_facts)
    )
    return Screened(
        replace(result, notices=(*result.notices, *remarks, *changed)), subjects, settings
    )


def _role(candidate: Candidate, study: Study) -> Role:
    weighted = any(given.model == candidate.name for given in study.weights.models)
    insisted = "the study gives it a weight of its own" if weighted else ""
    return Role(
        named=candidate.named or weighted,
        suite=candidate.suite is not None,
        adjusted=study.host_to_target.method_for(candidate.name) != "none",
        calibrated=candidate.calibration is not None,
        insisted="it is a branch of the imported tree" if candidate.imported else insisted,
    )
