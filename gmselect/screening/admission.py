"""Whether a model is made for this use: the component, the purpose and the place.

These checks, and that of the site, hold under any set of criteria.
"""

from dataclasses import dataclass
from typing import Literal

from gmselect.compatibility.site_term import Rock
from gmselect.core.notices import Notice
from gmselect.registry.card import SPECIAL_FORMS
from gmselect.screening.evidence import Evidence, Subject
from gmselect.target.places import holder

CHECKS = {
    "component": "Horizontal motion for a horizontal target, and likewise vertical or V/H",
    "purpose": "Meant to stand alone in a tree for ordinary sites",
    "place": "General, or local to the target's place",
    "site": "Fits the target's Vs30, by its site term, its rock or an adjustment",
    "vs30_range": "Has a site term that covers `target.vs30_range`",
}
_NOT_HORIZONTAL = {"vertical": "vertical motion", "vertical_to_horizontal": "V/H ratios"}


@dataclass(frozen=True)
class Ruling:
    """One check on one model."""

    outcome: Literal["pass", "warn", "reject", "unknown"]
    reason: str
    notice: Notice | None = None
    """For a model that is in the tree all the same."""
    fit: float = 1.0
    """As in a `Verdict`."""
    borrows_from: Rock | None = None
    """Its rock, if it fits by borrowing a site term."""


def component(subject: Subject) -> Ruling | None:
    """No relation turns vertical motion or a V/H ratio into horizontal motion, or the reverse."""
    entry = subject.entry
    on_card = entry.value("implemented_component") or entry.declared.get("component")
    own = subject.probe.model.component if subject.probe else on_card
    if not own or intensity_alone(subject):
        return None
    gives, wanted = (
        _NOT_HORIZONTAL.get(name, "horizontal motion") for name in (own, subject.target.component)
    )
    if gives == wanted:
        return Ruling("pass", f"it gives {gives}")
    return Ruling("reject", f"it gives {gives}, and the target is for {wanted}")


def intensity_alone(subject: Subject) -> bool:
    """Such a model is scored, but is no branch."""
    model = subject.probe.model if subject.probe else None
    return bool(
        model and model.supports("MMI") and not any(map(model.supports, subject.target.imts))
    )


def purpose(subject: Subject) -> Ruling:
    """A special form enters only if the analyst names it."""
    fact = subject.entry.facts.special_form
    if fact is None:
        return Ruling("pass", "its card names no special form")
    if fact.value == "branch" and subject.role.suite:
        return Ruling("pass", "it is a whole suite")
    text = Evidence(None, f"it is {SPECIAL_FORMS[fact.value]}", fact.source, fact.recalled).cited()
    if fact.value == "distant" and subject.endorsed:
        return Ruling("pass", f"{text}, and {subject.endorsed.tree} uses it in this place")
    return Ruling("warn" if subject.role.named else "reject", text)


def place(subject: Subject) -> Ruling:
    """A local model serves a target that lies in its place, or whose hazard model uses it."""
    entry, wanted = subject.entry, subject.target.place
    fact, own = entry.facts.scope, entry.value("places", ())
    if fact is None:
        return Ruling("unknown", "its card does not say whether it is general or local")
    if fact.value == "general":
        return Ruling("pass", "it is a general model")
    text = f"it is local to {', '.join(own) or 'a place that its card does not name'}"
    text = Evidence(None, text, fact.source, fact.recalled).cited()
    if entry.made_for(wanted):
        return Ruling("pass", text)
    whole_card = entry.card and entry.card.facts.places == entry.facts.places
    for use in subject.at_home:
        if whole_card or any(form.model in (entry.name, subject.name) for form in use.forms):
            return Ruling("pass", f"{text}, but {use} uses it in this place")
    if not wanted:
        return Ruling(
            "warn" if subject.role.named else "reject", f"{text}, and there is no `target.place`"
        )
    if subject.role.insisted:
        return Ruling("warn", f"{text}, and the target is in {', '.join(wanted)}")
    inside = [one for one in own if holder(one, wanted)]
    where = (
        f"only a part of the target's place. To admit it, add {inside[0]} to `target.place`"
        if inside
        else f"and the target is in {', '.join(wanted)}"
    )
    return Ruling("reject", f"{text}, {where}")
