"""Whether a model fits the target's site, or every site of `target.vs30_range`."""

import math
from dataclasses import replace

from gmselect.compatibility.site_term import ROCKS, SITES, Rock
from gmselect.core.errors import ModelError
from gmselect.core.notices import Notice
from gmselect.screening.admission import Ruling, intensity_alone
from gmselect.screening.evidence import Subject
from gmselect.screening.probes import Probe
from gmselect.screening.settings import ScreeningSettings
from gmselect.stochastic import rock
from gmselect.stochastic.region import Region

USUAL_SITES = (180.0, 1000.0)
"""The Vs30 in m/s for which a site term is trusted where its card states no range."""
MAP_ROCK = 760.0
"""The Vs30 in m/s for which a national tree is taken to vouch for a model of unknown rock."""
RANGE_MARGIN = 1.1
"""The factor by which `target.vs30_range` may reach beyond the range of a site term."""
REACH = 2.0
"""The further factor in Vs30 over which one of the place's own models loses its weight."""
_OTHER_ROCK = "rock_differs"
_SITE_CLASSES = {"siteclass", "soiltype", "slope", "geology", "ec8", "ec8_p18"}
_BORROW = "With `screening.borrow_site_term`, one for known rock can serve 150 to 1,500 m/s"
_MEND = "Adjust it under `host_to_target`, or keep it under `screening.overrides` with a reason"


def site(subject: Subject, settings: ScreeningSettings) -> Ruling | None:
    """The fit to the site, counting the adjustment that the study asks for."""
    ruling = as_published(subject, settings)
    asked = isinstance(lent := settings.borrow_site_term, tuple) and subject.name in lent
    if (
        ruling
        and (asked or needs_a_term(subject, ruling))
        and (borrowed := with_a_borrowed_term(subject))
    ):
        return borrowed
    if ruling is None or spans(subject) or (ruling.outcome == "pass" and not ruling.notice):
        return ruling
    if subject.role.calibrated:
        return Ruling("pass", "it is calibrated to the target's site")
    if subject.role.adjusted:
        return Ruling("pass", "`host_to_target` is to adjust it to the site")
    return ruling


def needs_a_term(subject: Subject, ruling: Ruling) -> bool:
    """Whether it misfits as published, or its rock is more than a little off the target's."""
    return ruling.outcome == "reject" or bool(ruling.notice and ruling.notice.code == _OTHER_ROCK)


def with_a_borrowed_term(subject: Subject) -> Ruling | None:
    """For a model that does not fit as published. None if it may not borrow, or cannot."""
    probe, role, (low, high) = subject.probe, subject.role, subject.target.vs30_span
    if not (probe and subject.may_borrow.issuperset(subject.target.imts)):
        return None
    if role.adjusted or role.calibrated or _follows_vs30(probe) or subject.entry.inner:
        return None
    own = rock_vs30(subject) or (MAP_ROCK if subject.at_home else 0.0)
    horizontal = not subject.target.component.startswith("vertical")
    if not (horizontal and ROCKS[0] <= own <= ROCKS[1] and SITES[0] <= low <= high <= SITES[1]):
        return None
    reason = f"it borrows a site term, to go from rock of {own:.4g} m/s to {_sites(subject)}"
    return Ruling("pass", reason, borrows_from=Rock(own, not rock_vs30(subject)))


def _follows_vs30(probe: Probe) -> bool:
    try:
        return probe.finding("site_scaling").value != "none"
    except ModelError:  # a table need not reach the probe's sites
        return "vs30" in probe.model.inputs


def as_published(subject: Subject, settings: ScreeningSettings) -> Ruling | None:
    """The fit of the unadjusted model. None if it cannot be built, or gives only intensity."""
    if subject.probe is None or intensity_alone(subject):
        return None
    model = subject.probe.model
    if _follows_vs30(subject.probe):
        ruling = _part_on_rock(subject, settings.rock_factor) or _within_its_range(
            subject, settings
        )
    elif spans(subject):
        ruling = _misfit("it does not follow Vs30, and so cannot serve " + _sites(subject), _BORROW)
    elif classes := sorted(_SITE_CLASSES.intersection(model.inputs)):
        ruling = Ruling("pass", f"its site term takes {' and '.join(classes)}")
    else:
        ruling = _on_its_rock(subject, settings.rock_factor)
    return replace(ruling, notice=ruling.notice and replace(ruling.notice, model=subject.name))


def spans(subject: Subject) -> bool:
    """Whether the tree must serve a range of sites."""
    low, high = subject.target.vs30_span
    return low < high


def _sites(subject: Subject) -> str:
    low, high = subject.target.vs30_span
    return f"sites of {low:g} to {high:g} m/s" if low < high else f"a site of {low:g} m/s"


def _misfit(reason: str, mend: str = "") -> Ruling:
    text = f"It does not fit the site, and is in the tree because the study insists: {reason}."
    notice = Notice.of("model_does_not_fit_the_site", text, severity="act")
    return Ruling("reject", f"{reason}. {mend}" if mend else reason, notice)


def rock_vs30(subject: Subject) -> float | None:
    """A table and a point source know their own rock. For any other, the card does."""
    model = subject.probed().model
    stated = getattr(model, "own_vs30", None) or subject.entry.value("rock_vs30")
    region = getattr(model, "region", None)
    return stated or (rock.vs30(region) if isinstance(region, Region) else None)


def _on_its_rock(subject: Subject, factor: float) -> Ruling:
    vs30, own = subject.target.vs30, rock_vs30(subject)
    if own is None:
        reason = "has no site term, and the Vs30 of its rock is not known"
        far = _ratio(MAP_ROCK, vs30) > factor
        if far and subject.at_home:
            tree = subject.at_home[0].tree
            return _misfit(f"it {reason}; {tree} vouches for it on rock alone", _MEND)
        text = (
            f"It {reason}, so it may not fit {_sites(subject)}. "
            "State `rock_vs30` on its card or under `screening.corrections`."
        )
        grave = far and subject.of_the_place and not subject.role.named
        notice = Notice.of("unknown_rock", text, severity="act" if grave else "review")
        return Ruling("unknown", f"it {reason}", notice)
    ratio = _ratio(own, vs30)
    reason = (
        f"it has no site term, and its rock of {own:.4g} m/s differs from the target's "
        f"{vs30:g} m/s by a factor of {ratio:.3g}"
    )
    if ratio <= factor + 1e-9:
        vouched = subject.at_home and _ratio(MAP_ROCK, vs30) <= RANGE_MARGIN
        text = f"It is used as it is, though {reason}. {_BORROW}."
        said = ratio > RANGE_MARGIN and not vouched
        return Ruling("pass", reason, Notice.of(_OTHER_ROCK, text) if said else None)
    return _misfit(f"{reason} (`screening.rock_factor` is {factor:g})", f"{_BORROW}. {_MEND}")


def _part_on_rock(subject: Subject, factor: float) -> Ruling | None:
    """An average follows Vs30 if any of its models does, but each of them must fit."""
    vs30 = subject.target.vs30
    for part in subject.entry.inner if subject.entry.class_name == "AvgGMPE" else ():
        own = part.value("rock_vs30")
        fixed = part.class_name == part.name and "vs30" not in part.declared.get("inputs", ["vs30"])
        if fixed and own and (spans(subject) or _ratio(own, vs30) > factor):
            reason = f"its part {part.name} has no site term, and is for rock of {own:g} m/s"
            return _misfit(f"{reason}, not {_sites(subject)}")
    return None


def _ratio(one: float, other: float) -> float:
    return max(one / other, other / one)


def _within_its_range(subject: Subject, settings: ScreeningSettings) -> Ruling:
    stated = subject.entry.value("vs30_range")
    (least, most), (low, high) = stated or USUAL_SITES, subject.target.vs30_span
    term = f"its site term is for {least:g} to {most:g} m/s"
    if not stated:
        term = f"the range of its site term is not known, and is taken as {least:g} to {most:g} m/s"
    beyond = max(least / low, high / most)
    limit = RANGE_MARGIN if spans(subject) else settings.rock_factor
    if subject.of_the_place and limit + 1e-9 < beyond < limit * REACH:
        fit = 1 - math.log(beyond / limit) / math.log(REACH)
        return Ruling("warn", f"{term}, and is extrapolated to {_sites(subject)}", fit=fit)
    if spans(subject) and beyond > RANGE_MARGIN + 1e-9:
        return _misfit(f"{term}, which does not cover {_sites(subject)}")
    if settings.admit and beyond > settings.rock_factor:
        reason = f"{term}, far from {_sites(subject)}"
        return Ruling("warn", reason) if subject.role.named else _misfit(reason, _MEND)
    return Ruling("pass", term)
