"""Warnings about how far the scores can be trusted."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from gmselect.core.notices import Notice
from gmselect.core.wording import listed
from gmselect.models.base import why_lacking
from gmselect.scoring.assessment import Assessment
from gmselect.scoring.groups import effective_count
from gmselect.scoring.scored_model import ScoredModel
from gmselect.scoring.settings import ScoringSettings

_FEW_EVENTS, _FEW_STATIONS = 10, 50
_MAGNITUDE_GAP = 1.0
_SLIGHT_LEAD = 0.1
_OVERLAPPING = ({"nga-west2", "nga-west1"}, {"esm", "resorce", "isesd", "itaca"})
"""Databases that share many records: unverified."""


def fitted_to_the_data(origin: str | None, contenders: Sequence[ScoredModel]) -> Iterator[Notice]:
    """A model scored on the records that it was fitted to has an unfair lead."""
    if origin is None:
        return
    code, ours = "fitted_to_these_data", origin.casefold()
    related = set().union(*(names for names in _OVERLAPPING if ours in names))
    unknown = []
    for name, entry in {c.name: c.entry for c in contenders}.items():
        datasets = entry.value("datasets", ()) if entry else ()
        if not datasets:
            unknown.append(name)
        elif ours in map(str.casefold, datasets):
            text = (
                f"It was fitted to {origin}, the source of these records. Where it has seen them, "
                "its scores and weight are flattered."
            )
            yield Notice.of(code, text, name)
        elif shared := [dataset for dataset in datasets if dataset.casefold() in related]:
            text = (
                f"It was fitted to {' and '.join(shared)}, which shares records with {origin} "
                "(unverified). Its scores and weight may be flattered."
            )
            yield Notice.of(code, text, name)
    if unknown:
        yield Notice.of(
            code, f"Whether these were fitted to {origin} is not known: {listed(unknown)}."
        )


def about_the_data(
    result: Assessment, target_mw: tuple[float, float], settings: ScoringSettings
) -> Iterator[Notice]:
    """The subset, the spread of records over earthquakes, and the magnitudes."""
    scored = result.records[result.observed.notna().any(axis=1).to_numpy()]
    used = scored[scored["weighted"]]
    everything = result.subset == "all" or not used["in_target"].all()
    if everything:
        yield Notice.of("weights_use_all_records", result.subset_reason)
    if result.weights is None:  # the notice of the weights gives their own effective number
        yield from _concentration(used["event"])
    yield from _few_stations(used)
    yield from _small_magnitudes(scored["mag"], used["mag"], target_mw, everything)
    if settings.lh_classes is None:
        text = (
            "The limits of the classes in `lh_class` are unverified. "
            "They affect no weight. `scoring.lh_classes` sets them."
        )
        yield Notice.of("unverified_values", text)


def _concentration(events: pd.Series) -> Iterator[Notice]:
    counts = events.value_counts().sort_index().sort_values(ascending=False, kind="stable")
    if not len(counts):
        return
    if len(counts) < _FEW_EVENTS:
        yield Notice.of(
            "few_earthquakes",
            f"The weights rest on {len(counts)} earthquake{'s' * (len(counts) > 1)}. The scores "
            "may say more about them than about the models, and any interval is rough.",
        )
    share = counts.cumsum() / counts.sum()
    most = int(np.argmax(share.to_numpy() > 0.5)) + 1
    if most <= max(3, len(counts) // 20) and 3 * most <= len(counts) + 1 and len(counts) > 1:
        yield Notice.of(
            "a_few_earthquakes_dominate",
            f"{most} of {len(counts)} earthquakes ({listed([str(e) for e in counts.index[:most]])})"
            f" hold{'s' * (most == 1)} {share.iloc[most - 1]:.0%} of the records behind the "
            f"weights. The set is worth about {effective_count(counts.to_numpy(float)):.0f} "
            "equally recorded earthquakes. LLH counts every record alike: compare `mvllh`, which "
            "allows for the shared event term.",
        )


def _few_stations(used: pd.DataFrame) -> Iterator[Notice]:
    named = used[used["station"].notna()]
    stations, events = (
        effective_count(named[name].value_counts().to_numpy(float)) for name in ("station", "event")
    )
    if len(named) > len(used) / 2 and stations < min(float(events), _FEW_STATIONS):
        yield Notice.of(
            "a_few_stations_dominate",
            f"The records behind the weights are worth about {stations:.0f} equally recorded "
            f"stations and {events:.0f} earthquakes. The scores may say more about "
            "these sites than about the region.",
        )


def _small_magnitudes(
    scored: pd.Series, used: pd.Series, target: tuple[float, float], everything: bool
) -> Iterator[Notice]:
    sentences = []
    if (below := (scored < target[0] - 1e-9).mean()) > 1 / 3:
        effect = (
            "in the scores that the weights use"
            if everything
            else "in the subset `all`, not in weights"
        )
        sentences.append(
            f"{below:.0%} of the records are below the target's Mw {target[0]:.3g}. "
            f"They count {effect}."
        )
    if (upper := used.quantile(0.95)) <= target[1] - _MAGNITUDE_GAP:
        sentences.append(
            f"95% of the records behind the weights are of Mw {upper:.1f} or less (the largest is "
            f"{used.max():.1f}), but the target reaches {target[1]:.3g}."
        )
    if sentences:
        why = (
            "Small earthquakes scale and decay differently, so a good score on them does not "
            "carry over to large ones (Cotton et al. 2006, 2.4)."
        )
        yield Notice.of("data_smaller_than_the_target", " ".join([*sentences, why]))


def about_the_models(result: Assessment) -> Iterator[Notice]:
    """Models set aside or left unranked, extrapolation, and what the data cannot tell apart."""
    for row in result.failures.itertuples():
        form = "Its adjusted form" if row.adjusted else "It"
        yield Notice.of("not_scored", f"{form} was set aside: {row.reason}", row.model)
    for key, prediction in result.predictions.items():
        if lacking := [imt for imt in result.imts if imt not in prediction.imts]:
            cause = why_lacking(result.models[key], lacking, result.records)
            yield Notice.of("not_scored", f"It has no pooled score or rank: {cause}.", key[0])
    yield from _extrapolated(result)
    ranked = result.ranking[result.ranking["imt"] == result.overall]
    if len(ranked) > 1:
        yield from _ranking(ranked, result.confidence)
        yield from _other_relations(ranked["model"].iloc[0], result.relations)


def _extrapolated(result: Assessment) -> Iterator[Notice]:
    scores = result.scores
    used = scores[(scores["subset"] == result.subset) & (scores["imt"] == result.overall)]
    beyond = (used["n_outside_model"] > used["n_records"] / 2).fillna(False)
    if names := used["model"][beyond].unique().tolist():
        yield Notice.of(
            "scored_beyond_their_ranges",
            f"Most of the records behind the weights lie outside the published ranges of "
            f"{listed(names)}. `n_outside_model` gives the counts.",
        )


def _ranking(ranked: pd.DataFrame, confidence: float) -> Iterator[Notice]:
    best, second = ranked.iloc[0], ranked.iloc[1]
    if best["note"]:
        yield Notice.of("ranking_not_tested", f"There is {best['note']}.")
        return
    if alike := ranked["model"][ranked["like_best"]].tolist()[1:]:
        yield Notice.of(
            "ranking_not_settled",
            f"{best['model']} is first in {best['chance_best']:.0%} of the resamples. At the "
            f"{100 * confidence:g}% level these are not significantly worse: {listed(alike)}.",
        )
    if not second["like_best"] and (lead := second["llh"] - best["llh"]) < _SLIGHT_LEAD:
        yield Notice.of(
            "slight_lead",
            f"{best['model']} leads {second['model']} consistently, but by only {lead:.2g} in "
            f"LLH, which is {2**lead - 1:.1%} more weight. In practice they fit equally well.",
        )


def _other_relations(best: str, relations: pd.DataFrame) -> Iterator[Notice]:
    first = relations[relations["rank"].isin([1])]
    instead: dict[str, list[str]] = {}
    for row in first[first["model"] != best].itertuples():
        label = row.relation + (" with its correction" if row.residual_correction else "")
        instead.setdefault(row.model, []).append(label)
    if instead:
        changes = (f"{name} is first under {', '.join(them)}." for name, them in instead.items())
        text = f"{best} is first under the chosen relation. {' '.join(changes)}"
        yield Notice.of("ranking_depends_on_the_relation", text)


def absent_measures(result: Assessment, wanted: Sequence[str]) -> Iterator[Notice]:
    """Measures that the data cannot speak for."""
    if absent := [imt for imt in wanted if imt not in result.imts]:
        text = f"No record has a usable {', '.join(absent)}. The pooled scores leave it out."
        yield Notice.of("not_scored", text)
    used = result.observed[result.mask]
    if absent := [imt for imt in result.imts if used[imt].isna().all()]:
        text = f"No record inside the target's ranges has a usable {', '.join(absent)}."
        yield Notice.of("not_scored", f"{text} The weights leave it out.")
