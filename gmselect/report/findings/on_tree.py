"""What the tree is and why, how wide it is, and how well the engine has it."""

from collections.abc import Iterator

from gmselect.core.wording import counted, joined, percent, span
from gmselect.export.groups import in_words
from gmselect.pipeline.results import Results
from gmselect.report.rows import rows
from gmselect.report.words import level_word
from gmselect.tree.branch import LEVELS, weights_at

_WEIGHTS = {
    "llh": "follow the scores, and are",
    "mvllh": "follow the multivariate scores, and are",
    "national": "lean towards the place's own trees and models, and are",
    "gradual": "start from those without data, are moved by the scores, and are",
    "equal": "are equal but for near copies, which share one:",
}
_EXACT = 0.001
_SHOWN = 0.005
"""A shortfall from the floor that two decimals would not show."""


def chosen(results: Results) -> str:
    logic_tree, statuses = results.logic_tree, results.candidates["status"]
    models = counted(int((statuses == "in tree").sum()), "model")
    admitted, candidates = int(statuses.isin(["in tree", "not chosen"]).sum()), len(statuses)
    if logic_tree.method == "imported":
        names = list(logic_tree.choice.weights)
        bases = dict.fromkeys(results.summaries[name].candidate.entry.name for name in names)
        return (
            f"The imported tree for {joined(results.regions)} has {counted(len(names), 'branch')}, "
            f"of {joined(bases, 3)}."
        )
    if logic_tree.method == "analyst":
        return f"The analyst chose {models} and the weights."
    if results.study.tree.backbone:
        return f"The tree is a backbone on {joined(weights_at('model', results.branches))}."
    if candidates == 1:
        return f"The tree rests on {results.candidates['model'].iloc[0]}, as the study asks."
    lost = f" that was admitted, of {candidates}" * (admitted < candidates)
    pool = f"the {admitted} of {candidates} candidates that were admitted"
    pool = pool if admitted < candidates else f"the {candidates} candidates"
    if not (statuses == "not chosen").any():
        return f"The tree has {models}: every candidate{lost}."
    if logic_tree.choice.merit:
        why = "on merit"
    elif not results.assessments:
        why = "to stand for the range of the medians, not for this region,"
    elif results.study.tree.selection == "best":
        why = "by score"
    else:
        why = "as the best-scoring of each group of like models,"
    return f"The tree has {models}, chosen {why} from {pool}."


def _of(some: int, every: int) -> str:
    """The subject and verb for some of the models."""
    if some == every:
        return "it is" if every == 1 else "all are"
    return f"{some} of the {every} {'is' if some == 1 else 'are'}"


def why(results: Results) -> Iterator[str]:
    """What the models have for them, where they were chosen on merit from more."""
    table = results.logic_tree.selection_table
    if len(table) and not table["chosen"].all():
        own = rows(table, chosen=True)
        at_home = own["home_use"] > 0
        elsewhere = "others" if at_home.any() else "national or regional hazard models"
        counts = {
            "the place's own hazard models": int(at_home.sum()),
            elsewhere: int((~at_home & (own["other_use"] > 0)).sum()),
        }
        uses = [f"{_of(count, len(own))} used in {at}" for at, count in counts.items() if count]
        if uses:
            sentence = joined(uses)
            yield f"{sentence[0].upper()}{sentence[1:]}."
    names = list(results.logic_tree.choice.weights)
    if results.hosts and len(own := rows(results.hosts.hosts, model=names)):
        method = joined(own["method"].str.replace("_", " ").unique())
        which = _of(len(own), len(names)).capitalize()
        yield f"{which} adjusted to the target ({method})."


def shape(results: Results) -> Iterator[str]:
    """The weights, and the levels below the models."""
    branches, tree = results.branches, results.logic_tree
    method = "gradual" if tree.gradual else tree.method
    weights = weights_at("model", branches).values()
    if len(weights) > 1 and method in _WEIGHTS:
        if max(weights) - min(weights) < 1e-9:
            yield "The weights are equal."
        else:
            yield f"The weights {_WEIGHTS[method]} {span(weights)}."
    choices = {n: {b.choices[n] for b in branches if n in b.choices} for n in LEVELS[2:]}
    if levels := [level_word(level) for level, own in choices.items() if len(own) > 1]:
        which = "A level" if len(levels) == 1 else "Levels"
        ends = counted(len(branches), "end branch")
        yield f"{which} for the {joined(levels)} make{'s' * (len(levels) == 1)} {ends}."


def width(results: Results) -> Iterator[str]:
    """The first sentence is on the epistemic uncertainty, and can stand alone."""
    spread, target = results.logic_tree.spread, results.study.target
    assert spread is not None
    table = spread.table.dropna(subset="least")
    if table.empty or table["mean"].max() < 1e-9:
        yield "The tree has one median, and so no epistemic uncertainty in it (σμ is zero)."
    else:
        least = table.loc[table["least"].idxmin()]
        means = f"{span(table['mean'])} ln units" + " by measure" * (len(table) > 1)
        sites = " on any site" * bool(target.vs30_range)
        start = (
            f"The epistemic uncertainty in the median (σμ) averages {means}, and its least{sites} "
            f"is {least['least']:.2f}"
        )
        if least["least"] < spread.floor - _SHOWN:
            where = f"{target.magnitude_scale} {least['mag']:.1f}, {least['distance']:.0f} km"
            yield f"{start} ({least['imt']}, {where}), below the floor of {spread.floor:g}."
        elif spread.floor:
            yield f"{start}; the floor is {spread.floor:g}."
        else:
            yield f"{start}; the study turns the floor off."
        if spread.widened:
            yield f"Without its median branches it would fall to {table['least_before'].min():.2f}."
    if (sigma := results.curves.composite["sigma"]).notna().any():
        yield f"The aleatory σ, averaged over the branches, is {span(sigma)}."


def export(results: Results) -> Iterator[str]:
    table, parts = results.export, []
    for what in ("median", "sigma"):
        errors = table[f"group_{what}_error"].astype(float)
        if errors.max() >= _EXACT:
            of = f" ({table.loc[errors.idxmax(), 'model']})" * (table["model"].nunique() > 1)
            parts.append(f"{percent(errors.max())} in {'the ' * (what == 'median')}{what}{of}")
    checked = table["median_error"].notna()
    if parts:
        yield f"At the target's measures, the engine misses a branch by at most {joined(parts)}."
    elif checked.any():
        yield f"At the target's measures, the engine gives each branch within {percent(_EXACT)}."
    if results.exported and (groups := results.exported.groups):
        yield f"That holds for the job of each group of measures: {in_words(groups)}."
        if (worst := table["median_error"].max()) > table["group_median_error"].max():
            yield f"job.ini keeps every measure, and misses a median by up to {percent(worst)}."
    if not checked.all():
        yield f"The export of {counted(int((~checked).sum()), 'branch')} could not be checked."
    if differing := int((table["other_releases"].fillna("") != "").sum()):
        yield f"Another release of the engine lacks or changes {counted(differing, 'branch')}."
