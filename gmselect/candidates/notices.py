"""What needs the analyst's attention, beyond what each stage says of itself."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from gmselect.candidates.summary import ModelSummary
from gmselect.compatibility.chain import Compatibility
from gmselect.compatibility.ranges import target_as_published
from gmselect.compatibility.settings import Depths
from gmselect.core.formats import LATEST
from gmselect.core.notices import Notice, Severity
from gmselect.core.severity import Stakes, ranked
from gmselect.core.wording import listed
from gmselect.models.base import why_lacking
from gmselect.quantities import measures
from gmselect.registry.browse import FACT_TITLES
from gmselect.registry.standing import standing
from gmselect.screening.screen import WARNING, Screening, Verdict
from gmselect.study import Study
from gmselect.target import Target
from gmselect.tree import sigma
from gmselect.tree.logic_tree import LogicTree

_RANGES = (
    ("magnitudes", "magnitude", "", 0.1),
    ("distances", "distance", " km", 1.0),
    ("vs30_range", "Vs30", " m/s", 20.0),
)
"""A card's fact, its name and unit, and the excess over it that is only for the record."""
_TO_ANOTHER_REGION = ("hybrid_empirical", "adaptable_backbone")
_MENDABLE = {"functional_form", "magnitude_range", "purpose", "site", "vs30_range"}
_UNUSED = 0.05
_WIDELY_USED = 3
"""National or regional hazard models."""


def in_order(
    notices: Iterable[Notice], study: Study, summaries: Mapping[str, ModelSummary]
) -> tuple[Notice, ...]:
    """Those that apply to the study, each once and with its severity, the gravest first.

    The notices on a model are ranked by its weight in `summaries`.
    """
    weights = {name: one.weight for name, one in summaries.items() if one.weight}
    other_sites = bool(study.data or study.target.vs30_range)
    data_decide = study.weight_method not in ("imported", "analyst")
    return ranked(notices, Stakes(weights, other_sites, data_decide))


def _overridden(verdicts: Iterable[Verdict]) -> bool:
    """Whether the analyst has decided on the model, with a reason."""
    return any(verdict.criterion == "override" for verdict in verdicts)


def about_a_model(
    summary: ModelSummary, compatibility: Compatibility, screening: Screening, method: str = "none"
) -> Iterator[Notice]:
    """Its card's weak points, and where the target lies outside its ranges.

    `method` is that of its host-to-target adjustment, which takes it to the target's Vs30.
    """
    name, entry, target = summary.candidate.name, summary.candidate.entry, compatibility.target
    own = [verdict for verdict in screening.verdicts if verdict.model == name]
    if entry.regimes and not set(entry.regimes) & set(target.regime):
        text = f"It is for {', '.join(entry.regimes)}, not {' or '.join(target.regime)}."
        if method in _TO_ANOTHER_REGION:
            yield Notice.of("other_regime", f"{text} It is adjusted to the region.", name, "info")
        elif standing(entry, target).used_at_home:
            text += " The place's own hazard model uses it so."
            yield Notice.of("other_regime", text, name, "info")
        else:
            yield Notice.of("other_regime", text, name, "review" if _overridden(own) else None)
    yield from (notice for notice in screening.notices if notice.model == name)
    magnitudes, remark = target_as_published(entry, target, compatibility.magnitudes)
    wanted = (magnitudes, target.distances, target.vs30_span)
    beyond, unknown, slight = [], [], True
    for (fact, what, unit, slack), (low, high) in zip(_RANGES, wanted, strict=True):
        if (span := entry.value(fact)) is None:
            unknown += [what] * (fact != "vs30_range")
        elif fact == "vs30_range" and method != "none" and low == high:
            continue
        elif low < span[0] or high > span[1]:
            asked = f"{low:g} to {high:g}" if low < high else f"{low:g}"
            asked = (
                f"the target's {remark}"
                if remark and fact == "magnitudes"
                else f"the target has {asked}"
            )
            beyond.append(f"{what} {span[0]:g} to {span[1]:g}{unit} ({asked})")
            slight &= max(span[0] - low, high - span[1]) <= slack + 1e-9
    span = entry.value("periods", (0, float("inf")))
    if far := [i for i in target.imts if (t := measures.period(i)) and not span[0] <= t <= span[1]]:
        beyond.append(f"periods of {span[0]:g} to {span[1]:g} s (the target has {', '.join(far)})")
    ruptures = (one.depth for one in compatibility.settings.ruptures if len(target.regime) == 1)
    mean = next((one.mean for one in ruptures if isinstance(one, Depths)), None)
    depth = target.inputs.get("depth", mean)
    if depth is not None and (span := entry.depths) and not span[0] <= float(depth) <= span[1]:
        whose = "" if entry.value("depths") else "its regime's "
        beyond.append(f"{whose}depths of {span[0]:g} to {span[1]:g} km (the target has {depth:g})")
        slight = False
    if beyond:
        text = f"It is stated for {' and '.join(beyond)}."
        yield Notice.of("extrapolation", text, name, "info" if slight and not far else None)
    if unknown:
        text = f"Its range of {' and '.join(unknown)} is not known, so it may be extrapolated."
        yield Notice.of("extrapolation", text, name)
    if recalled := [n for n, fact in entry.facts.stated().items() if fact.recalled]:
        titles = "; ".join(FACT_TITLES[fact] for fact in recalled)
        text = f"These facts on its card are unverified: {titles}."
        yield Notice.of("unverified_facts", text, name, facts=tuple(recalled))
    if gaps := [verdict.gap for verdict in own if verdict.gap]:
        text = (
            f"Our card has gaps, which do not count against one of the place's own models: "
            f"{'; '.join(gaps)}. Check the paper, and state the facts under "
            "`screening.corrections`."
        )
        yield Notice.of("unknown_card_facts", text, name)
    if failed := [f"{v.criterion} ({v.reason})" for v in own if v.outcome == "reject"]:
        yield Notice.of("kept_against_the_criteria", f"It fails {'; '.join(failed)}.", name)
    for verdict in own:
        if verdict.flag == WARNING and verdict.criterion != "override":
            yield Notice.of("screening_warning", f"{verdict.criterion}: {verdict.reason}.", name)
    if flags := entry.declared.get("flags"):
        text = f"hazardlib marks its code as {' and '.join(flags).replace('_', '-')}."
        yield Notice.of("unverified_code", text, name)
    for holder in (entry.card, entry.variant):
        if holder and holder.note:
            yield Notice.of("notes_on_the_cards", holder.note, name)


def _leading(summary: ModelSummary, target: Target) -> list[str]:
    """The hazard models that make it one: any of the target's place, or several elsewhere."""
    found = standing(summary.candidate.entry, target)
    current = [use for use in found.uses if not use.outdated and not use.through]
    trees = list(dict.fromkeys(use.tree for use in (*found.used_at_home, *current)))
    return trees if found.used_at_home or len(trees) >= _WIDELY_USED else []


def _local_and_lost(summary: ModelSummary, screening: Screening, target: Target) -> bool:
    """Whether a model of the place's tree is out, and no successor takes its place; or a local
    one, for a reason that the analyst might mend."""
    entry, name = summary.candidate.entry, summary.candidate.name
    if summary.status not in ("set aside", "rejected"):
        return False
    found = standing(entry, target)
    against = {v.criterion for v in screening.verdicts if v.model == name and v.outcome == "reject"}
    if any(not use.outdated for use in found.used_at_home):
        return True
    of_the_regime = not set(entry.regimes).isdisjoint(target.regime)
    return of_the_regime and found.local and not found.left_out_by and against <= _MENDABLE


def _left_out(
    summaries: Mapping[str, ModelSummary], screening: Screening, target: Target
) -> Iterator[Notice]:
    """The loss of a model that the study names, or of a leading one, is for the analyst to mend."""
    others: dict[bool, list[str]] = {True: [], False: []}
    for name, summary in summaries.items():
        reason, excluded = summary.reason.rstrip("."), summary.status == "set aside"
        if summary.candidate.named and (excluded or summary.status == "rejected"):
            verdict = screening.rejected.get(name)
            text = f"The study names it, but it is excluded: {reason}."
            if verdict:
                why = verdict.reason.rstrip(".")
                text = f"The study names it, but it fails `{verdict.criterion}` ({why})."
            decided = not excluded and _overridden(v for v in screening.verdicts if v.model == name)
            yield Notice.of("named_model_left_out", text, name, "info" if decided else None)
        elif excluded and (trees := _leading(summary, target)):
            # Screening leaves a model out for a sound reason. A failure to run may be mended.
            severity: Severity = "review" if name in screening.rejected else "act"
            text = f"It is used in {listed(trees, 3)}, but is excluded here: {reason}."
            yield Notice.of("leading_model_left_out", text, name, severity)
        elif _local_and_lost(summary, screening, target):
            text = f"It was made for the place or is in its tree, but is left out: {reason}."
            yield Notice.of("local_model_left_out", text, name)
        elif excluded:
            others[name in screening.rejected].append(name)
    for screened_out, why in ((False, "could not be evaluated"), (True, "did not fit the site")):
        if names := others[screened_out]:
            text = f"Passed the criteria, but {why}: {listed(names)}. A model's page says why."
            yield Notice.of("models_set_aside", text, models=tuple(names))
    if doubtful := screening.to_confirm():
        leading = [name for name in doubtful if _leading(summaries[name], target)]
        text = f"Only unverified facts reject {listed(dict.fromkeys([*leading, *doubtful]), 20)}."
        yield Notice.of("rejections_to_confirm", text, severity="review" if leading else "info")


def about_the_screening(
    screening: Screening, summaries: Mapping[str, ModelSummary], target: Target
) -> Iterator[Notice]:
    yield from (notice for notice in screening.notices if not notice.model)
    yield from _left_out(summaries, screening, target)
    if (criteria := screening.criteria).recalled:
        text = f"The criteria of {criteria.title} are unverified. Check them against the paper."
        yield Notice.of("unverified_criteria", text)


def about_the_tree(
    tree: LogicTree, summaries: Mapping[str, ModelSummary], study: Study, regions: Sequence[str]
) -> Iterator[Notice]:
    chosen = list(tree.choice.weights)
    if not study.data and tree.method in ("equal", "national"):
        equal = len(chosen) > 1 and len(set(tree.choice.weights.values())) == 1
        text = "No data tests this tree." + " The models' weights are equal." * equal
        if len(chosen) < len(tree.likeness.map) and not tree.choice.merit:
            text += " They stand for the range of the candidates, not for the region."
        yield Notice.of("no_data", text)
    for given in study.weights.models:
        own = [given.by_measure.get(imt, given.weight) for imt in study.target.imts]
        if not min(own) - _UNUSED <= given.weight <= max(own) + _UNUSED:
            text = (
                f"Its `weight` of {given.weight:g} holds at none of the target's measures: "
                f"`by_measure` gives it {min(own):.3g} to {max(own):.3g}. Edit those too."
            )
            yield Notice.of("weights_not_used", text, given.model, "act")
    if len(tree.branches) == 1:
        yield Notice.of("thin_tree", "The tree has one branch, and so no epistemic uncertainty.")
    pairs = tree.likeness.pairs
    among = pairs[pairs["model"].isin(chosen) & pairs["other"].isin(chosen)]
    for shared, rows in among[among["shared_datasets"] != ""].groupby("shared_datasets"):
        names = dict.fromkeys([*rows["model"], *rows["other"]])
        if len({summaries[name].candidate.aliases[-1] for name in names}) > 1:
            text = f"{listed(names)} were all fitted to {shared}, so they are not independent."
            yield Notice.of("shared_data", text, models=tuple(names))
    for imt in study.target.imts:
        if lacking := tree.choice.lacking.get(imt):
            text = f"{imt} is not given by {listed(lacking)}. Others take that weight there."
            models = {branch.name: branch.model for branch in tree.branches}
            absent = [n for n in lacking if n in models and not models[n].supports(imt)]
            causes = [f"{n}: {why_lacking(models[n], [imt])}" for n in absent]
            text += f" {listed(causes)}." * bool(causes)
            yield Notice.of("reweighted", text, imt=imt, models=lacking)
    if len(tree.bin_weights):
        text = (
            "The engine cannot vary weights with magnitude or distance. The exported tree has the "
            "overall weights; those by bin are in the report and in details/bin_weights.csv."
        )
        yield Notice.of("weights_by_bin", text)
    changed = [b.name for b in tree.branches if not b.imported]
    if changed and study.candidates[0].tree:
        text = (
            f"The study adjusts or splits {listed(dict.fromkeys(changed))}. Such branches are "
            "exported with every conversion in adjustments.csv, and not as they came."
        )
        yield Notice.of("imported_tree_changed", text)
    if len(study.target.regime) > 1:
        text = (
            f"Models for {' and '.join(study.target.regime)} form one branch set, exported for "
            f"{' and '.join(regions)} (`tree.region`). For a different set in each regime, "
            "run a study for each and use `gmselect merge`."
        )
        yield Notice.of("several_regimes", text)
    yield from sigma.notices(study.tree.sigma, study.target)
    if study.format < LATEST:
        text = (
            "The study keeps the defaults of format 1. With `format: 2`, models are chosen on "
            "merit, and the tree is centred on the records and widened to a least spread. The "
            "manual's page on upgrading (docs/upgrading.md) says what changes."
        )
        yield Notice.of("study_format_1", text)
