"""How a model stands towards a target: its fit to the place, and its use in hazard models."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from gmselect.registry.catalogue import Entry
from gmselect.registry.hazard_models import Coverage, Use
from gmselect.target import Target
from gmselect.target.places import WORLD, holder, international, parts, size, subdivisions

PlaceFit = Literal["local", "regional", "global", "foreign", "unknown"]
NEAR = 15
"""The most named places in a small region, such as the Himalaya or the Balkans."""


@dataclass(frozen=True)
class Standing:
    place_fit: PlaceFit
    """`local`: made for the place or its country. `regional`: for a wider region that holds it.
    `global`: from data of the whole world. `foreign`: for other places."""
    place_text: str
    uses: tuple[Use, ...]
    """In any hazard model's tree for a regime of the target, the newest first."""
    home_uses: tuple[Use, ...]
    """Those in the current trees of the target's place."""
    home_weight: float
    """Its mean weight in those trees, counting 0 for one that lacks it."""
    local: bool = False
    """It was made for the place, or is local to a small region that holds it. A global model's
    form for the place is not: that changes a term or two, and not the whole fit."""
    left_out_by: Coverage | None = None
    """The tree of the place's own agency that is later than the model, and goes without it."""

    @property
    def used_at_home(self) -> list[Use]:
        """The current trees of the place that hold this very card."""
        return [use for use in self.home_uses if not use.through]


def standing(entry: Entry, target: Target) -> Standing:
    """What the entry's card and the hazard models say of it, for this target."""
    uses = [
        use for use in entry.uses if use.regime in target.regime and use.concerns(entry.regimes)
    ]
    uses.sort(key=lambda use: (-use.year, use.tree))
    shares = home_trees(entry.coverages, target)
    home = [u for u in uses if u.coverage in shares and (u.inherited or not u.through)]
    weight = sum(shares[use.coverage] * use.share for use in home)
    fit, text = place_fit(entry, target.place)
    regions = filter(None, (holder(place, entry.value("places", ())) for place in target.place))
    near = entry.value("scope") == "local" and any(size(one) <= NEAR for one in regions)
    local = fit == "local" or near
    held = {use.coverage for use in home}
    later = [t for t in shares if t.agency and t.year > (entry.year or t.year)]
    left_out_by = None if held & set(later) else max(later, key=lambda t: t.authority, default=None)
    own = local and not has_global_form(entry)
    return Standing(fit, text, tuple(uses), tuple(home), weight, own, left_out_by)


def has_global_form(entry: Entry) -> bool:
    """Whether its card is that of a model of the whole world."""
    places = entry.card.facts.places if entry.card else None
    return bool(places and WORLD in places.value)


def place_fit(entry: Entry, wanted: Sequence[str]) -> tuple[PlaceFit, str]:
    """The fit to the best-served of the `wanted` places, and the same in words."""
    own = entry.value("places")
    if not own:
        return "unknown", "the place for which it was made is not known"
    named = [place for place in own if place != WORLD]
    held = {place: region for place in wanted if (region := holder(place, named))}
    for place, region in held.items():
        if place == region or not international(region):
            return "local", f"it was made for {region}"
    if held:
        place, region = next(iter(held.items()))
        return "regional", f"it was made for {region}, which holds {place}"
    if WORLD in own:
        return "global", "it is from data of the whole world"
    return "foreign", f"it was made for {', '.join(own)}"


def home_trees(coverages: Sequence[Coverage], target: Target) -> Mapping[Coverage, float]:
    """The current trees of the target's places and regimes, with shares that add up to 1.

    Each place and regime counts alike, and each of its trees by its authority.
    """
    groups = [
        current
        for place in target.place
        for regime in target.regime
        if (current := _current([one for one in coverages if one.regime == regime], place))
    ]
    shares: dict[Coverage, float] = {}
    for current in groups:
        total = sum(one.authority for one in current) * len(groups)
        for one in current:
            shares[one] = shares.get(one, 0.0) + one.authority / total
    return shares


def _current(coverages: Sequence[Coverage], place: str) -> list[Coverage]:
    """Those that hold the place, less each that a later one replaces.

    A tree is replaced by a later one for the same area or a part of it, but never a verified tree
    by an unverified one. A region that no one tree holds, but whose parts all have one, takes the
    latest of theirs.
    """
    areas = {one: area for one in coverages if (area := holder(place, one.places))}
    if not areas:
        of_parts = [_current(coverages, part) for part in subdivisions(place)]
        found = [one for trees in of_parts for one in trees] if all(of_parts) else []
        return sorted(found, key=lambda one: -one.year)[:1]
    return [
        one
        for one, area in areas.items()
        if not any(
            other in parts(area)
            and (rival.year, other != area) > (one.year, False)
            and rival.recalled <= one.recalled
            for rival, other in areas.items()
        )
    ]
