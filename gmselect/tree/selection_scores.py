"""The points that a model earns from its card. What a card does not say earns nothing."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from gmselect.compatibility.chain import Compatibility
from gmselect.compatibility.ranges import target_as_published
from gmselect.core.wording import listed
from gmselect.models.base import Model
from gmselect.quantities.scenarios import Array
from gmselect.registry import Entry
from gmselect.registry.standing import Standing, has_global_form, standing
from gmselect.tree.exportable import obstacles
from gmselect.tree.merit import Count, SelectionScores
from gmselect.tree.varied import MEASURES
from gmselect.tree.weights import LESSER_SHARE, NATIONAL_SHARE

PLACE = {"local": 3.5, "regional": 2.0, "global": 1.0}
REGIONAL_FORM = 1.5
"""For a global model's form for the place: it changes a term or two, not the whole fit."""
HOME_USE, OTHER_USE, DATA, AGE, RANGES, DIRECT = 8.0, 2.0, 1.5, 2.0, 1.5, 1.0
"""The most points on each count."""
YEARS = (2000, 2015)
"""The points for age rise between these. Later models have the digital records of large events."""


def selection_scores(
    entry: Entry,
    model: Model,
    named: bool,
    compatibility: Compatibility,
    members: Sequence[Entry] = (),
    pair: str = "",
) -> SelectionScores:
    """For a candidate with this card, in its final form `model`. A suite has `members`."""
    found = standing(entry, compatibility.target)
    counts = {
        "place": _place(entry, found),
        "home_use": _home_use(found),
        "other_use": _other_use(found),
        "data": _data(entry),
        "age": _age(entry),
        "ranges": _ranges(entry, compatibility),
        "direct": _direct(model, compatibility),
    }
    dataset = next(iter(entry.value("datasets", ())), "")
    families = frozenset(one.family for one in (entry, *members))
    authority = max((use.authority for use in found.home_uses), default=1.0)
    home_share = NATIONAL_SHARE if authority == 1 else LESSER_SHARE
    facts = (entry.origin_year or 0, found.home_weight, dataset, home_share)
    return SelectionScores(
        counts, families, named, *facts, _claim(entry, found, compatibility), pair
    )


def _claim(entry: Entry, found: Standing, compatibility: Compatibility) -> float:
    """On the local share. It fades as the target reaches up to two magnitude units above the
    model's range, and from 2 to 8 times as far as its distances."""
    if not found.local:
        return 0.0
    target, unknown = compatibility.target, (0, np.inf)
    (_, top), _ = target_as_published(entry, target, compatibility.magnitudes)
    larger = max(top - entry.value("magnitudes", unknown)[1], 0)
    farther = np.log2(max(target.distances[1] / entry.value("distances", unknown)[1], 1))
    within = np.interp(larger, [0, 2], [1, 0]) * np.interp(farther, [1, 3], [1, 0])
    return float(within * (1 - (found.left_out_by.authority if found.left_out_by else 0)))


def _place(entry: Entry, found: Standing) -> Count:
    if found.place_fit in ("local", "regional") and has_global_form(entry):
        return Count(REGIONAL_FORM, "it is a global model's form for the place")
    return Count(PLACE.get(found.place_fit, 0.0), found.place_text)


def _home_use(found: Standing) -> Count:
    """8 sqrt(w), for a mean weight w in the current national trees of the place."""
    if not found.home_uses:
        return Count(0.0, "it is in no current national tree of the place")
    trees = listed(dict.fromkeys(use.tree for use in found.home_uses))
    text = f"it is in {trees}, with {found.home_weight:.0%} of the weight in the place's trees"
    return Count(HOME_USE * np.sqrt(min(found.home_weight, 1)), text)


def _other_use(found: Standing) -> Count:
    """2 n / (n + 2), for n other national or regional models. An unverified one counts half."""
    at_home = {use.tree for use in found.home_uses}
    trees = {u.tree: 0.5 if u.recalled else 1.0 for u in found.uses if u.tree not in at_home}
    if not trees:
        return Count(0.0, "no other national model is known to use it")
    count = sum(trees.values())
    return Count(OTHER_USE * count / (count + 2), f"it is used in {listed(trees)}")


def _data(entry: Entry) -> Count:
    """Half for 100 to 10,000 records, and half for 10 to 300 earthquakes, in the logarithm."""
    sizes = {
        "records": (entry.value("n_records"), (100, 10_000)),
        "earthquakes": (entry.value("n_events"), (10, 300)),
    }
    known = {name: size for name, size in sizes.items() if size[0]}
    if not known and entry.value("kind") in ("stochastic", "hybrid"):
        return Count(DATA / 2, "it rests on simulations, which earn half")
    if not known:
        return Count(0.0, "its card counts no records")
    parts = [np.interp(np.log(n), np.log(ends), [0, DATA / 2]) for n, ends in known.values()]
    text = " of ".join(f"{n:,} {name}" for name, (n, _) in known.items())
    return Count(float(sum(parts)), f"it rests on {text}")


def _age(entry: Entry) -> Count:
    if not (year := entry.origin_year):
        return Count(0.0, "its year is not known")
    return Count(float(np.interp(year, YEARS, [0, AGE])), f"its fit dates from {year}")


def _covered(wanted: Array, span: Array, slack: float) -> float:
    """1 if `span` holds `wanted`, falling to 0 as it misses by the whole width and the slack."""
    missed = max(span[0] - wanted[0], 0) + max(wanted[1] - span[1], 0)
    return max(1 - missed / (wanted[1] - wanted[0] + slack), 0)


def _ranges(entry: Entry, compatibility: Compatibility) -> Count:
    """A half for magnitude, and a quarter each for distance and Vs30, by the part covered."""
    target = compatibility.target
    magnitudes, _ = target_as_published(entry, target, compatibility.magnitudes)
    counts: tuple[Any, ...] = (
        ("magnitudes", ("data_magnitudes", "magnitudes"), magnitudes, np.array, 0.5, 0.5),
        ("distances", ("data_distances", "distances"), target.distances, np.array, 10.0, 0.25),
        ("Vs30", ("vs30_range",), target.vs30_span, np.log1p, np.log(2), 0.25),
    )
    points, texts = 0.0, []
    for what, facts, wanted, scale, slack, share in counts:
        if (span := next(filter(None, map(entry.value, facts)), None)) is None:
            texts.append(f"{what} not known")
            continue
        part = _covered(scale(wanted), scale(span), slack)
        points += RANGES * share * part
        texts.append(f"{what} {part:.0%}")
    return Count(points, f"its ranges cover the target's ({', '.join(texts)})")


def _direct(model: Model, compatibility: Compatibility) -> Count:
    """A table would lose the model's site, depth and hanging-wall terms in the engine."""
    if found := obstacles(model, compatibility.target.model_copy(update={"imts": MEASURES})):
        return Count(0.0, "; ".join(found))
    return Count(DIRECT, "the engine runs it as it is")
