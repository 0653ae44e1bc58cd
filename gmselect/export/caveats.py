"""What the analyst must know before running the export."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from gmselect.core.notices import Notice, Severity
from gmselect.core.wording import listed, percent
from gmselect.export.branch_set import engine_name
from gmselect.export.coverage import Coverage, Setting
from gmselect.export.factors import EXACT
from gmselect.export.forms import Form
from gmselect.export.misfit import ACTION_LIMIT, LIMIT
from gmselect.export.testing_scenarios import USUAL_SITES
from gmselect.models.base import Wrapper, layers, why_lacking
from gmselect.models.nesting import MODIFIABLE
from gmselect.target import Target
from gmselect.tree.branch import Branch

_MOST_NAMED = 6


def assumptions(form: Form, setting: Setting) -> str:
    """The value that a table takes for each input that the engine cannot give it."""
    if not form.assumed:
        return ""
    needed = setting.needed()
    mag, distance = np.meshgrid(needed.magnitudes, np.linspace(0, needed.distance, 5))
    rows = setting.scenarios(mag.ravel(), form.metric, distance.ravel())
    parts = []
    for name in form.assumed:
        values = rows[name].unique().tolist() if name in rows else []
        if len(values) == 1:
            parts.append(f"{name} = {values[0]:{'' if isinstance(values[0], str) else '.4g'}}")
        else:
            parts.append(f"{name} at its mean for the magnitude and {form.metric}")
    return "; ".join(parts)


def branch_notices(branch: Branch, form: Form, alike: int = 0) -> Iterator[Notice]:
    """Where the engine's values for one branch are not ours.

    `alike` counts the model's other branches that miss by more than `LIMIT`, though by less.
    """
    median, sigma = form.errors
    size = f"by up to {percent(median)} in the median and {percent(sigma)} in sigma"
    if form.as_it_came and max(form.errors) > EXACT:
        steps = [layer.step.name for layer in layers(branch.model) if isinstance(layer, Wrapper)]
        yield Notice.of(
            "imported_branch_exported_as_it_came",
            f"{branch.id} was scored after these steps: {', '.join(reversed(steps))}. It is "
            f"exported without them, so the engine's values differ from those scored {size}.",
            branch.name,
            size=float(np.log1p(median)),
        )
    elif max(form.errors) > LIMIT:
        text = f"As {_in_words(form)}, {branch.id} is missed {size}."
        if median > LIMIT and form.misfit.worst_at:
            text += (
                f" The worst is at {form.misfit.worst_at}; over all the ruptures tried, the rms "
                f"is {percent(form.misfit.typical)}."
            )
        if abs(bias := form.misfit.bias) > LIMIT:
            side = "low" if bias < 0 else "high"
            text += f" The strongest tenth of the motions is up to {percent(abs(bias))} too {side}."
        text += f" {alike} more of this model's branches are missed too." if alike else ""
        ln_size = float(np.log1p(max(form.errors)))
        yield Notice.of("export_error_above_1", text, branch.name, "review", ln_size)
        if max(form.errors) > ACTION_LIMIT:
            text = f"The engine will miss {branch.id} {size}. {_remedy(branch, form)}"
            yield Notice.of("export_error_above_10", text, branch.name, "act", ln_size)
    if form.table and form.table.distances[0] > 0:
        yield Notice.of(
            "table_held_at_short_distance",
            f"{branch.id} has no value at zero {form.metric}. Closer than "
            f"{form.table.distances[0]:g} km, the engine takes the value at that distance.",
            branch.name,
            "info",
        )


def _lacking(branch: Branch, form: Form, alike: int) -> Notice:
    """`act` only where the job would stop or be wrong. The engine evaluates every branch at every
    measure, and only then applies the weights."""
    weighted = [imt for imt in form.lacking if branch.weight_for(imt) > 0]
    cause = why_lacking(branch.model, form.lacking) or "the engine stops at its MultiGMPE"
    if form.stopping:
        outcome = (
            f"The engine stops at {', '.join(form.stopping)}, even under a weight of zero, so it "
            "will not run job.ini. Take that out of `target.imts`, or the branch out of the tree."
        )
    elif weighted:
        outcome = (
            f"Yet it has weight at {', '.join(weighted)}, where the engine takes whatever its "
            "class returns. Give it a weight of zero there."
        )
    elif form.as_it_came:
        outcome = "It has no weight there, so job.ini runs and its mean is right."
    else:
        outcome = (
            f"So the tree of job.ini has it as a table, which misses it by up to "
            f"{percent(form.errors[0])} in the median and {percent(form.errors[1])} in sigma."
        )
    if form.lacking and not (form.stopping or weighted):
        outcome += (
            " Its own curve means nothing at a measure that it lacks, so use that tree only in "
            "classical jobs with full enumeration, and in its own folder."
        )
    outcome += f" The same holds for {alike} more of this model's branches." * bool(alike)
    severity: Severity = "act" if form.stopping or weighted else "review"
    text = f"{branch.id}: {cause}. {outcome}"
    return Notice.of("exported_branch_lacks_a_measure", text, branch.name, severity)


def lacking_notices(branches: Sequence[Branch], forms: Mapping[str, Form]) -> Iterator[Notice]:
    """For each model, what it costs to have it in the one tree of all measures."""
    by_model: dict[tuple, list[Branch]] = {}
    for branch in branches:
        if (form := forms[branch.id]).lacking or form.apart:
            key = (branch.name, form.lacking, branch.imported and branch.id)
            by_model.setdefault(key, []).append(branch)
    for own in by_model.values():
        worst = max(own, key=lambda branch: max(forms[branch.id].errors))
        yield _lacking(worst, forms[worst.id], len(own) - 1)


def model_notices(branches: Sequence[Branch], forms: Mapping[str, Form]) -> Iterator[Notice]:
    """`branch_notices` of the branch that is missed most, for each model and kind of form."""
    groups: dict[tuple, list[Branch]] = {}
    for branch in branches:
        form = forms[branch.id]
        key = (branch.name, form.kind, branch.imported and branch.id)
        groups.setdefault(key, []).append(branch)
    for group in groups.values():
        worst = max(group, key=lambda branch: max(forms[branch.id].errors))
        alike = sum(max(forms[b.id].errors) > LIMIT for b in group if b is not worst)
        yield from branch_notices(worst, forms[worst.id], alike)


def _in_words(form: Form) -> str:
    if form.table:
        return "a table" + f" with {form.site_term}" * bool(form.site_term)
    return "a hazardlib model" + " times factors by period" * (form.model == MODIFIABLE)


def _remedy(branch: Branch, form: Form) -> str:
    """What the analyst can change so that the engine computes the branch."""
    steps = {layer.step.name for layer in layers(branch.model) if isinstance(layer, Wrapper)}
    ways = []
    if "host_to_target" in steps:
        ways.append(
            "adjust in a way that the engine can follow (`host_to_target.factor: by_period` for "
            "`vs30` and `vs_kappa`, or the method `adaptable_backbone`)"
        )
    if form.mechanism == "unspecified" and form.misfit.by_mechanism > ACTION_LIMIT / 2:
        ways.append("state `target.mechanism` if one prevails")
    if form.table and {"depth", "ztor", "backarc"} & set(form.assumed):
        ways.append("state the depth or `backarc` under `target.inputs` if your sources fix it")
    if form.exact:
        ways.append("run the mean of models itself, with `python run_exact.py`")
    if not ways:
        ways.append("replace the branch by one of hazardlib's models with factors by period")
    return f"No form comes closer. Accept that for your sources and sites, or {', or '.join(ways)}."


def _site_notices(forms: Mapping[str, Form], target: Target) -> Iterator[Notice]:
    """With a range of sites, by how much the forms fail to follow it."""
    missed = {
        name: form.misfit.by_vs30 for name, form in forms.items() if form.misfit.by_vs30 > LIMIT
    }
    if target.vs30_range and missed:
        low, high = target.vs30_range
        ranked = sorted(missed.items(), key=lambda item: -item[1])
        sizes = [f"{name} by {percent(size)}" for name, size in ranked]
        worst = max(missed.values())
        yield Notice.of(
            "export_does_not_follow_vs30",
            f"From {low:g} to {high:g} m/s, the engine misses the site scaling of "
            f"{listed(sizes, most=_MOST_NAMED)}. Run those sites with a tree of their own "
            "`target.vs30`.",
            severity="act" if worst > ACTION_LIMIT else "review",
            size=float(np.log1p(worst)),
        )


def _table_notices(
    forms: Mapping[str, Form], coverage: Coverage, target: Target
) -> Iterator[Notice]:
    tables = {name: form for name, form in forms.items() if form.table}
    if not tables:
        return
    low, high = coverage.magnitudes
    text = (
        f"{listed_branches(tables)}: a table takes only the magnitude and one distance from the "
        f"job, and has no tau or phi of its own. It is made for Vs30 {target.vs30:g} m/s, the "
        f"mechanism {target.mechanism!r} and a typical depth and position of the site. "
    )
    if with_term := [name for name, form in tables.items() if form.site_term]:
        text += f"The engine adds one of its own site terms to {listed_branches(with_term)}. "
    if elsewhere := [f.misfit.by_vs30 for f in tables.values() if f.misfit.by_vs30 > LIMIT]:
        soft, hard = target.vs30_range or (USUAL_SITES[0], USUAL_SITES[-1])
        text += (
            f"On sites of {soft:g} to {hard:g} m/s it misses by up to {percent(max(elsewhere))}. "
        )
    yield Notice.of(
        "limits_of_the_exported_tables",
        f"{text}All tables cover Mw {low:g} to {high:g} and 0 to {coverage.distance:g} km. The "
        "engine stops below a table's magnitudes. With no warning, it takes the largest for any "
        "above, and no motion beyond the last distance.",
        severity="review",
    )


def tree_notices(
    branches: Sequence[Branch], forms: Mapping[str, Form], coverage: Coverage, setting: Setting
) -> Iterator[Notice]:
    """One notice for each limit that several branches share."""
    target = setting.target
    yield from _table_notices(forms, coverage, target)
    yield from _site_notices(forms, target)
    if nested := [name for name, form in forms.items() if form.needs_folder]:
        yield Notice.of(
            "run_the_engine_in_the_trees_folder",
            f"{listed_branches(nested)}: the model reads a file that lies beside the tree. The "
            "engine looks for it only in the folder from which it is run, and stops without it.",
            severity="info",
        )
    between = {
        name: form.between_periods
        for name, form in forms.items()
        if form.between_periods > LIMIT + (0 if form.table else form.errors[0])
    }
    if between:
        yield Notice.of(
            "other_periods_are_interpolated",
            f"{listed_branches(between)}: the export holds the target's periods and the usual "
            "others. At periods that are not the target's, the engine misses the median by up to "
            f"{percent(max(between.values()))}. Put every period that the job needs in "
            "`target.imts`.",
            severity="review" if max(between.values()) > ACTION_LIMIT else "info",
        )
    native = {name: form for name, form in forms.items() if not form.table}
    by_mechanism = {n: f.misfit.by_mechanism for n, f in native.items() if f.mechanism}
    by_vs30 = {n: f.misfit.by_vs30 for n, f in native.items() if f.vs30 and not target.vs30_range}
    for sizes, condition in (
        (by_mechanism, f"the mechanism {target.mechanism!r}"),
        (by_vs30, f"Vs30 {target.vs30:g} m/s"),
    ):
        if sizes:
            text = f"{listed_branches(sizes)}: the exported form is fitted for {condition} only."
            if np.isfinite(worst := np.max(list(sizes.values()))):
                text += f" For others it misses by up to {percent(worst)} more."
            yield Notice.of("export_holds_for_the_target_only", text, severity="review")
    rescaled = [
        branch.id
        for branch in branches
        if not branch.imported and any("total" in option for option in forms[branch.id].params)
    ]
    if rescaled and not setting.for_risk:
        yield Notice.of(
            "only_the_total_sigma_is_exported",
            f"{listed_branches(rescaled)}: ModifiableGMPE changes the total sigma, which "
            "classical hazard uses. Tau and phi, which event-based and scenario runs use, are not "
            "scaled. For those runs, set `output.calculation`.",
            severity="info",
        )
    if not setting.for_risk and any(
        w != b.weight for b in branches for w in b.weight_by_imt.values()
    ):
        yield Notice.of(
            "weights_by_measure",
            "The engine uses the weights by measure only when it enumerates the whole tree. With "
            "`number_of_logic_tree_samples` above zero it takes the default weights.",
            severity="review",
        )
    if zero := [b.id for b in branches if b.imported and 0 in b.weight_by_imt.values()]:
        yield Notice.of(
            "a_weight_of_zero_lowers_the_fractiles",
            f"{listed_branches(zero)}: the imported tree gives a measure a weight of zero. The "
            "engine sets that curve to zero and interpolates its lowest fractiles from it, so in "
            "job.ini they come out too low. The mean is right, and so are the jobs by group.",
            severity="review",
        )
    imts = {imt for branch in branches for imt in branch.weight_by_imt}
    if partial := [b.id for b in branches if b.imported and imts - set(b.weight_by_imt)]:
        yield Notice.of(
            "weights_by_measure_written_out",
            f"{listed_branches(partial)}: the tree gives them only a default weight, and others a "
            "weight by measure. Engine 3.25 then takes 1, not the default, as their weight for "
            "such a measure. The export repeats the default for each measure, so its mean hazard "
            "can differ from that of the original file.",
            severity="info",
        )


def renamed(regions: Iterable[str]) -> Iterator[Notice]:
    """For each region whose name the engine would misread."""
    for region in (region for region in regions if engine_name(region) != region):
        text = (
            f"The engine misreads the name {region}, so its files have {engine_name(region)}. Use "
            "that name in your own source model."
        )
        yield Notice.of("region_renamed_for_the_engine", text, severity="review")


def listed_branches(ids: Iterable[str]) -> str:
    """Their IDs; or, of many, the number for each model.

    >>> listed_branches([f"b{n:02d}_Boore" for n in range(1, 8)] + ["b08_Zhao"])
    '7 branches of Boore, b08_Zhao'
    """
    ids, by_model = list(ids), dict[str, list[str]]()
    for one in ids:
        by_model.setdefault(re.sub(r"^b\d+_", "", one), []).append(one)
    if len(ids) > _MOST_NAMED:
        ids = [f"{len(v)} branches of {k}" if len(v) > 1 else v[0] for k, v in by_model.items()]
    return listed(ids, most=_MOST_NAMED)
