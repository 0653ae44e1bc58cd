"""Which form of a card serves a target: the default, a regional variant, or a suite."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from gmselect.registry.card import RECALLED, Card, Fact, RegionalForm
from gmselect.registry.catalogue import Entry, Registry
from gmselect.registry.hazard_models import Use
from gmselect.registry.standing import has_global_form, home_trees, standing
from gmselect.registry.suite import Choice, Suite
from gmselect.target import Target
from gmselect.target.places import holder, international, size


@dataclass(frozen=True)
class Pick:
    """A variant with its parameters; or a suite, with the entry of its central branch."""

    entry: Entry
    params: Mapping[str, Any] = field(default_factory=dict)
    """For a suite, on top of those of every branch."""
    suite: Suite | None = None
    remark: str = ""
    """Why it is not the card's default."""
    global_form: "Pick | None" = None
    """Of a regional form that no tree of the place has chosen: the other, which has weight too."""


def named(registry: Registry, name: str, regimes: Sequence[str] = ()) -> Pick:
    """A variant, suite or card as it stands, whatever the place."""
    suite = registry.suites[name][1] if name in registry.suites else None
    return Pick(registry.find(name, regimes), suite=suite)


def picks(registry: Registry, card: Card, target: Target, suites: bool) -> list[Pick]:
    """The card's form for each of the target's regimes.

    It is the form in the place's own hazard model; or else the card's form for the place; or else
    the default. Without `suites`, as in format 1, a suite gives its central branch alone, and a
    tree lends less.
    """
    found = {}
    for default in registry.defaults(card.id, target.regime):
        regimes = [r for r in target.regime if r in default.regimes] or target.regime
        pick = _as_used_at_home(registry, default, target, regimes, suites)
        if not pick and (pick := _regional(registry, card, default, target.place)):
            both = suites and has_global_form(default) and pick.entry.name != default.name
            pick = replace(pick, global_form=Pick(default) if both else None)
        pick = pick or _default(registry, card, default, suites)
        if pick.suite and not suites:
            pick = Pick(
                pick.entry, {**pick.suite.central().params, **pick.params}, None, pick.remark
            )
        found[pick.entry.name] = pick
    return list(found.values())


def as_named(pick: Pick, for_the_place: Sequence[Pick]) -> Pick:
    """A class that the study names stays, with a remark if the place would pick another form."""
    for other in for_the_place:
        differs = other.params or other.entry.name != pick.entry.name
        if differs and other.remark and not (other.suite or pick.suite):
            form = other.entry.name + with_params(other.params)
            remark = f"It is used as named, though the form for the target's place is {form}."
            return replace(pick, remark=remark)
    return pick


def with_preset(pick: Pick, target: Target) -> Pick:
    """A model that needs a preset takes the place's; or each of its parts', at equal weights."""
    entry, card = pick.entry, pick.entry.card
    if card is None or pick.params or pick.suite or target.region is not None:
        return pick
    served = {
        preset: place
        for preset, areas in card.presets.items()
        for place in target.place
        if holder(place, areas)
        or (not international(place) and any(holder(area, [place]) for area in areas))
    }
    if not served:
        return pick
    places = tuple(dict.fromkeys([*entry.value("places", ()), *served.values()]))
    entry = entry.corrected({"places": Fact[Any](value=places, source="labelled")})
    remark = f"It takes the place's presets: {', '.join(served)}."
    if len(served) == 1:
        return Pick(entry, {"preset": min(served)}, None, remark)
    choices = tuple(Choice(label=p, weight=1 / len(served), params={"preset": p}) for p in served)
    suite = Suite(
        name=entry.name,
        title=f"the place's presets of {card.title}, at gmselect's equal weights",
        source="labelled",
        variant=entry.name,
        levels=(choices,),
    )
    return Pick(entry, suite=suite, remark=remark)


def _alike(one: Entry, other: Entry) -> bool:
    return one.regimes == other.regimes or bool(set(one.regimes) & set(other.regimes))


def _default(registry: Registry, card: Card, default: Entry, suites: bool) -> Pick:
    offered = (named(registry, suite.name) for suite in card.suites if suite.default and suites)
    return next((pick for pick in offered if _alike(pick.entry, default)), Pick(default))


def _regional(registry: Registry, card: Card, default: Entry, places: Sequence[str]) -> Pick | None:
    """The narrowest form that serves all the places; for a local model, any of them."""
    forms = [form for form in card.regional if _alike(registry.find(form.model), default)]

    def narrowest(place: str) -> RegionalForm | None:
        areas = [(size(area), n) for n, f in enumerate(forms) if (area := holder(place, f.places))]
        return forms[min(areas)[1]] if areas else None

    chosen = [narrowest(place) for place in places]
    if len({id(form) for form in chosen}) == 1:
        form = chosen[0]
    elif default.value("scope") == "local":
        form = next(filter(None, chosen), None)
    else:
        common = (f for f in forms if places and all(holder(place, f.places) for place in places))
        form = next(common, None)
    if form is None:
        return None
    pick = named(registry, form.model)
    served = ", ".join(place for place in places if holder(place, form.places))
    remark = f"It is the form of {card.title} for {served}{with_params(form.params)}."
    return Pick(pick.entry, form.params, pick.suite, remark)


def _as_used_at_home(
    registry: Registry, default: Entry, target: Target, regimes: Sequence[str], in_full: bool
) -> Pick | None:
    """As in the narrowest current tree that covers all the target's places, if that names forms.

    A tree that holds an adaptation of a global model has taken its global form.
    """
    current = home_trees(default.coverages, target)
    uses = [
        use
        for use in standing(default, target).uses
        if use.coverage in current
        and use.regime in regimes
        and not use.inherited
        and (not use.any_form or (in_full and use.authority == 1))
        and all(holder(place, use.places) for place in target.place)
    ]
    adapted = [use for use in uses if use.through and has_global_form(default)]
    uses = [use for use in uses if not use.through]
    use = min(uses, key=lambda u: size(holder(target.place[0], u.places) or ""), default=None)
    if use is None and adapted:
        remark = (
            f"{adapted[0].tree} uses its adaptation {adapted[0].through}. Name that to have it."
        )
        return Pick(default, remark=remark * in_full)
    if use is None or not all(f.model in {*registry.entries, *registry.suites} for f in use.forms):
        return None
    if in_full:
        own = (replace(form, params={**form.params, **form.sigma_params}) for form in use.forms)
        use = replace(use, forms=tuple(own))
    remark = f"It is the form in {use.tree}"
    if len(use.forms) == 1:
        [form] = use.forms
        pick = named(registry, form.model)
        return Pick(pick.entry, form.params, pick.suite, f"{remark}{with_params(form.params)}.")
    suite = _as_suite(registry, default, use)
    return Pick(registry.find(suite.central().variant), suite=suite, remark=f"{remark}.")


def _as_suite(registry: Registry, default: Entry, use: Use) -> Suite:
    """Several forms of one card in one tree, with the tree's weights."""
    choices = []
    for form in use.forms:
        share, label = form.share / use.share, form.model + with_params(form.params)
        if form.model not in registry.suites:
            choices.append(
                Choice(label=label, weight=share, variant=form.model, params=form.params)
            )
            continue
        choices += [
            Choice(
                label=f"{label}, {branch.label}",
                weight=share * branch.weight,
                variant=branch.variant,
                params={**branch.params, **form.params},
            )
            for branch in registry.suites[form.model][1].branches()
        ]
    assert default.card is not None  # only cards have uses
    return Suite(
        name=f"{default.card.id}Suite",
        title=f"{default.card.title}, as in {use.tree}",
        source=RECALLED if use.recalled else use.source,
        variant=default.name,
        levels=(tuple(choices),),
    )


def with_params(params: Mapping[str, Any]) -> str:
    """Parameters in brackets, to follow a model's name; or nothing."""
    return f" ({', '.join(f'{key}={value}' for key, value in params.items())})" if params else ""
