"""Which of the screened candidates can be scored, and which can enter the tree."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from gmselect.candidates.candidate_set import CandidateSet
from gmselect.candidates.prepare import Prepared, as_eligible, unconverted
from gmselect.candidates.screen import Screened
from gmselect.core.errors import InputError, ModelError
from gmselect.core.progress import Progress, tracked
from gmselect.core.wording import listed
from gmselect.screening.screen import Screening
from gmselect.study.terms import Terms as Terms
from gmselect.tree.eligible import EligibleModel
from gmselect.tree.varied import Varied


@dataclass(frozen=True)
class Admitted:
    prepared: Mapping[str, Prepared]
    """Those that can be scored."""
    eligible: Mapping[str, EligibleModel]
    """Those of them that can enter the tree."""
    set_aside: Mapping[str, str]
    """Why each other cannot, though it passed the criteria."""

    def without(self, reasons: Mapping[str, str], screening: Screening) -> "Admitted":
        """With some more set aside. Raises `InputError` if none is left for the tree."""
        prepared = {name: one for name, one in self.prepared.items() if name not in reasons}
        eligible = {name: one for name, one in self.eligible.items() if name not in reasons}
        set_aside = {**self.set_aside, **reasons}
        if not eligible:
            lines = screening.removals().splitlines()
            lines += [f"{name} was set aside: {reason}" for name, reason in set_aside.items()]
            lines += [
                f"{n} gives intensity alone: it is scored, but is no branch" for n in prepared
            ]
            raise InputError(
                "\n  ".join(["no candidate is left for the tree.", *lines])
                + "\nAdd candidates, relax `screening.settings`, or keep a model under "
                "`screening.overrides` with a reason"
            )
        return Admitted(prepared, eligible, set_aside)

    def left_out(self, screening: Screening) -> dict[str, str]:
        """Why each candidate that is not eligible is not."""
        reasons = dict.fromkeys(self.prepared, "a model of intensity alone")
        reasons |= {name: f"set aside: {reason}" for name, reason in self.set_aside.items()}
        return reasons | {name: f"rejected: {v.reason}" for name, v in screening.rejected.items()}


def admit(found: CandidateSet, screened: Screened, progress: Progress) -> Admitted:
    """Convert and adjust each candidate that the criteria keep, and try it over the target."""
    study, prepared, eligible, set_aside = found.study, {}, {}, {}
    terms, target, audited = Terms.of(study), study.target, study.audited
    varied, borrowers = Varied(found.compatibility), screened.screening.borrowers()
    kept = [c for c in found.candidates if c.name not in screened.screening.rejected]
    stage = "Converting and adjusting" if study.host_to_target.methods else "Converting"
    for candidate in tracked(kept, stage, progress):
        name = candidate.name
        try:
            model = screened.subjects[name].probed().model
            try:
                one = found.prepared(candidate, model, borrowers.get(name))
                if not one.adjusted:
                    unfit = screened.left_unadjusted(name)
                    one = replace(one, own_notices=(*one.own_notices, *unfit))
                felt_only = model.supports("MMI") and not any(map(model.supports, target.imts))
                if not (felt_only and terms.felt and not terms.whole_tree):
                    fits = screened.screening.fits[name]
                    eligible[name] = as_eligible(one, target, audited, terms.partial, fits, varied)
            except ModelError as error:
                if not terms.whole_tree:
                    raise
                one = unconverted(candidate, model, found.compatibility, str(error))
                eligible[name] = as_eligible(one, target, audited, terms.partial)
            prepared[name] = one
        except ModelError as error:
            set_aside[name] = str(error)
    if terms.whole_tree and set_aside:
        by_reason: dict[str, list[str]] = {}
        for name, reason in set_aside.items():
            by_reason.setdefault(reason.rstrip("."), []).append(name)
        raise InputError(
            f"the imported branch {listed(names, 1)} cannot be evaluated: {reason}. Mend that, or "
            "reject the branch under `screening.overrides`"
            for reason, names in by_reason.items()
        )
    return Admitted(prepared, eligible, {}).without(set_aside, screened.screening)
