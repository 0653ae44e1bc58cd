"""From scored candidates to the tree: the choice, the weights, the branches and their test."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from gmselect.compatibility.chain import Compatibility
from gmselect.core.errors import InputError, ModelError, at_key
from gmselect.core.notices import Notice
from gmselect.scoring.shares import Shares
from gmselect.target import Target, grids
from gmselect.tree import bins, shift, similarity, spread, validation, weights
from gmselect.tree.branch import MAX_BRANCHES, Branch
from gmselect.tree.builder import TreeBuilder
from gmselect.tree.evidence import Evidence
from gmselect.tree.growth import Setting
from gmselect.tree.logic_tree import LogicTree
from gmselect.tree.merit import SelectionScores
from gmselect.tree.observations import Observations
from gmselect.tree.probes import Probes
from gmselect.tree.reference import centring_on, given_correction, mattering
from gmselect.tree.selection import Choice, choose, reweighted
from gmselect.tree.selection_table import rule, selection_table
from gmselect.tree.settings import WeightSettings
from gmselect.tree.shift import Shift


def weigh(
    setting: Setting,
    method: str,
    settings: WeightSettings,
    compatibility: Compatibility,
    *,
    given: Choice | None = None,
    merits: Mapping[str, SelectionScores],
    evidence: Sequence[Evidence] = (),
    observations: Sequence[Observations] = (),
    shares: Shares | None = None,
    floor: float,
    min_events: int,
    seed: int | None,
    gradual: bool = False,
) -> LogicTree:
    """Choose, weight, centre, widen and test.

    Parameters
    ----------
    setting
        The eligible models, and the study's `tree` with its defaults filled in.
    method, settings
        Of the weights: the method in force, and the study's `weights`.
    given
        The choice, where it is the analyst's or an imported tree's.
    merits
        What each model's card speaks for, where the choice or the weights depend on that.
    evidence, observations
        Of each data set.
    shares
        Where the hazard comes from, if that is known. The centre is shifted for those earthquakes.
    floor
        The σμ with which the tree's is compared, whether or not it is widened to that.
    min_events
        The earthquakes that a bin needs to have weights of its own.
    seed
        Of the held-out test. Without one the tree is provisional, and is not tested.
    gradual
        Whether the scores only move the weights that the models would have without data.
    """
    members, design, target = setting.members, setting.settings, compatibility.target
    everyone = list(members.values())
    on_target = similarity.distances(everyone)
    on_merit = design.selection == "merit" and not given
    matrix = similarity.in_every_input(everyone) if on_merit else on_target
    scored = [name for name in members if evidence and all(name in one.loss for one in evidence)]
    records = [one for one in observations if "MMI" not in one.imts]

    def select(evidence: Sequence[Evidence]) -> Choice:
        by_measure = settings.by == "measure"
        found = given or choose(
            everyone, matrix, evidence, design, method, by_measure, merits, gradual
        )
        return reweighted(found, members)

    choice = select(evidence)
    if method == "national" and not any(merits[name].home_weight for name in choice.weights):
        if settings.method:
            cause = (
                "`national` needs a chosen model that is in a current national tree of "
                "`target.place`, and there is none. Name a place, or write `equal`"
            )
            raise InputError(at_key("weights.method", cause))
        leaning = len({round(choice.weights[name], 9) for name in choice.weights}) > 1
        local = any(merits[name].local or choice.fits.get(name, 1) < 1 for name in choice.weights)
        method = "national" if leaning and local else "equal"
    if not choice.ranks and scored:
        order = np.argsort(-weights.from_evidence(evidence, scored), kind="stable")
        choice = replace(choice, ranks={scored[i]: rank for rank, i in enumerate(order, 1)})
    names, data_weights = [name for name in choice.weights if name in scored], {}
    if names and (gradual or method not in ("llh", "mvllh")):
        data_weights = dict(
            zip(names, weights.from_evidence(evidence, names).tolist(), strict=True)
        )
    by_bin = pd.DataFrame(columns=bins.COLUMNS)
    if settings.by == "bin":
        models = {name: members[name].model for name in choice.weights}
        by_bin = bins.bin_weights(choice, models, observations, settings, compatibility, min_events)
    from_models = design.backbone and str(design.backbone.spread).startswith("candidates")
    tree = LogicTree(
        method,
        choice,
        (),
        data_weights,
        similarity.likeness(everyone, on_target),
        pd.DataFrame(columns=validation.COLUMNS),
        by_bin,
        tuple(_on_small_earthquakes(evidence, compatibility) if gradual else ()),
        tuple(choice.weights) if from_models else (),
        rule(design, method, bool(evidence)),
        selection_table(choice, merits, evidence),
        gradual=gradual,
    )
    probes = Probes(compatibility, grids.log_distances(target, 15), floor != 0)
    centring = (
        None if design.update == "none" else centring_on(records, compatibility, shares, True)
    )
    least, full = design.min_spread or 0.0, design.update == "full"
    own = given_correction(design.shift, records, compatibility) if design.shift else None
    full |= bool(design.shift and design.shift.function)
    builder = TreeBuilder(setting, probes, least, MAX_BRANCHES, centring, full, own)
    tree = _with_branches(tree, builder, probes, floor, target)
    if seed is None or names != list(choice.weights):
        return tree
    if records and not tree.shift and (setting.from_a_file or design.shift):
        tree = replace(tree, bias=bias(tree.branches, records, compatibility, shares))
    return _tested(tree, builder, select, evidence, observations, scored, seed)


def bias(
    branches: Sequence[Branch],
    records: Sequence[Observations],
    compatibility: Compatibility,
    shares: Shares | None,
) -> Shift | None:
    """How far the records lie from the centre of these branches, at the earthquakes that matter.

    Nothing is applied. It is None where no measure has enough earthquakes.
    """
    correction = centring_on(records, compatibility, shares).fit(branches)
    imts = compatibility.target.imts
    return shift.summary(correction, "none", imts, branches) if correction else None


def _on_small_earthquakes(
    evidence: Sequence[Evidence], compatibility: Compatibility
) -> Iterator[Notice]:
    for one in evidence:
        if one.n_events < min(shift.FEW_OF_THE_SIZE, len(one.events) / 2):
            text = (
                f"The {len(one.events)} earthquakes of {one.dataset} are small beside those that "
                f"matter to the target, from Mw {mattering(compatibility)[0]:.1f} up. They count "
                f"as {one.n_events:.1f} of that size, and so move the tree little."
            )
            yield Notice.of("records_count_little", text, dataset=one.dataset, worth=one.n_events)


def _with_branches(
    tree: LogicTree, builder: TreeBuilder, probes: Probes, floor: float, target: Target
) -> LogicTree:
    """With the end branches, and what centring and widening did to them."""
    choice = tree.choice
    _check(builder.tree(choice, None, None), probes)
    try:
        correction, plan = builder.plan(choice)
        if builder.centring and correction:
            plain = builder.medians(choice, None, None)
            correction = builder.centring.at_every_measure(correction, plain)
    except ModelError as error:
        raise InputError(
            at_key(
                "tree.update",
                f"the tree cannot be centred on the records: {error}. Mend that, or write "
                "`update: none`",
            )
        ) from error
    moved, notices = None, list[Notice]()
    if builder.centring and correction:
        method = "full" if builder.full else "shift"
        moved = shift.summary(correction, method, target.imts, builder.tree(choice, None, plan))
        vs30 = np.concatenate([one.vs30 for one in builder.centring.records])
        notices += shift.notices(moved, vs30, target.vs30)
    elif builder.centring:
        text = "No measure has records of enough earthquakes, so the models stay as they are."
        notices.append(Notice.of("centre_not_shifted", text, severity="review"))
    if own := builder.setting.settings.shift:
        notices.append(shift.as_given(own, target.imts))
    before, after = (builder.medians(choice, None, one) for one in (None, plan))
    found = spread.measure(before, after, plan, probes, floor, target)
    return replace(
        tree,
        branches=builder.tree(choice, correction, plan),
        notices=(*tree.notices, *notices, *spread.notices(found, plan, target)),
        shift=moved,
        spread=found,
        unwidened=builder.tree(choice, correction, None),
        correction=correction,
        widening=plan,
    )


def _tested(
    tree: LogicTree,
    builder: TreeBuilder,
    select: Callable[[Sequence[Evidence]], Choice],
    evidence: Sequence[Evidence],
    observations: Sequence[Observations],
    scored: Sequence[str],
    seed: int,
) -> LogicTree:
    """With the held-out score of all the steps together."""

    def build(
        choice: Choice, unseen: Collection[str], stations: Collection[str] = ()
    ) -> Sequence[Branch]:
        centring = builder.centring.without_stations(stations) if builder.centring else None
        return builder.tree(choice, *replace(builder, centring=centring).plan(choice, unseen))

    smallest = builder.centring.reference.smallest if builder.centring and tree.shift else np.nan
    models = {name: builder.setting.members[name].model for name in scored}
    try:
        found = validation.held_out(
            select, build, evidence, observations, models, seed, smallest, build
        )
    except (ModelError, InputError) as error:
        notice = Notice.of("tree_not_tested", f"Its held-out score cannot be found: {error}")
        return replace(tree, notices=(*tree.notices, notice))
    tree = replace(tree, notices=(*tree.notices, *found.notices))
    return replace(tree, validation=found.table, held_out_information=found.information)


def _check(branches: Sequence[Branch], probes: Probes) -> None:
    """A median or sigma branch may ask of a model what it cannot give."""
    problems: dict[str, None] = {}
    scenarios, imts = probes.own, probes.imts
    for imt in (imt for imt in imts if not any(branch.weight_for(imt) for branch in branches)):
        problems[at_key("target.imts", f"no branch has weight at {imt}. Take it out")] = None
    for branch in branches:
        weighted = [imt for imt in imts if branch.weight_for(imt) > 0]
        try:
            if lacking := [imt for imt in weighted if not branch.model.supports(imt)]:
                branch.model.predict(scenarios, lacking)
                raise ModelError(f"it does not give {', '.join(lacking)}")
            probes.check(branch.model, weighted)
        except ModelError as error:
            problems[at_key("tree", f"a branch of {branch.name} cannot be made: {error}")] = None
    if problems:
        raise InputError(problems)
