"""Median branches that keep the tree's epistemic spread (sigma_mu) at or above a floor."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from gmselect.core.errors import InputError, at_key
from gmselect.quantities.scenarios import Array
from gmselect.tree import backbone
from gmselect.tree.backbone import MedianBranch
from gmselect.tree.branch import Branch, split
from gmselect.tree.composite import moments, weights_by_measure
from gmselect.tree.evaluation import Evaluator
from gmselect.tree.periods import blend
from gmselect.tree.settings import GivenMedians

MARGIN = 0.05
"""Taken off the spread that was found, for scenarios between and beside those that were tried."""
ALONE_UP_TO = 1.25
"""Plain models are widened alone, beside a suite, unless they would need more floors than this."""
_ROUNDING = 1e-9


class AddedSpread(backbone.Spread):
    """A standard deviation for each of the target's measures, and a blend of them at any other."""

    source = "`tree.min_spread`"

    def __init__(self, values: Mapping[str, float], floor: float, reason: str = "") -> None:
        """With a `reason`, the values are the study's own."""
        self.values = values
        self.method = f"the spread by period that keeps the tree's at or above {floor:g} ln units"
        if reason:
            self.method, self.source = (
                f"the study's spread by period ({reason.rstrip('.')})",
                "the study",
            )

    def supports(self, imt: str) -> bool:
        return imt != "MMI"

    def __call__(self, scenarios: pd.DataFrame, imts: Sequence[str]) -> Array:
        parts = (blend(imt, self.values).items() for imt in imts)
        return np.array([[sum(w * self.values[name] for name, w in one)] for one in parts])


@dataclass(frozen=True)
class Widening:
    """What is to be added to some branches."""

    spread: AddedSpread
    scheme: str
    takes: tuple[bool, ...]
    """For each branch, whether it is split into median branches."""
    deviates: tuple[float, ...] = ()
    """Instead, for a backbone: the z of each of its branches, which only move further out."""
    by_model: Mapping[str, AddedSpread] = field(default_factory=dict)
    of_suites: AddedSpread | None = None
    """In place of `spread`: for these models, and for the members of suites."""

    def spread_of(self, branch: Branch) -> AddedSpread:
        usual = self.of_suites if self.of_suites and "suite" in branch.choices else self.spread
        return self.by_model.get(branch.name, usual)


def widening(
    branches: Sequence[Branch], probes: Evaluator, floor: float, room: int
) -> Widening | None:
    """The least widening, by period, that holds the floor at all the probes; None if it holds.

    Branches at z d about models of total weight W add W d^2 to the variance, since the z have a
    mean of zero and a variance of one. So, in ln units,

        d = sqrt((floor^2 - s^2) / W)

    where s is the least spread at the measure, less `MARGIN`. `room` is the most branches that
    there may be afterwards.
    """
    predictions = [probes(branch.model) for branch in branches]
    centre, spread = moments(branches, predictions)
    if not (short := (spread < floor - _ROUNDING).any(axis=1, keepdims=True)).any():
        return None
    lacking = short * np.maximum(floor**2 - np.maximum(spread - MARGIN, 0) ** 2, 0)
    weights = weights_by_measure(branches, probes.imts)

    def added(values: Array) -> AddedSpread:
        return AddedSpread(dict(zip(probes.imts, values.tolist(), strict=True)), floor)

    if any("median" in branch.choices for branch in branches):
        z = np.array(_deviates(branches))
        offsets = np.nan_to_num([one.ln_median - centre for one in predictions])
        further = _further_out(z, weights, offsets, lacking)
        return Widening(added(further), "", (False,) * len(z), tuple(z))

    most = np.nanmax(lacking, axis=1)
    plain = np.array(["suite" not in branch.choices for branch in branches])
    share = weights[plain].sum(axis=0)
    with_suites = most > share * (ALONE_UP_TO * floor) ** 2
    values = np.sqrt(most / np.where(with_suites | (share == 0), 1, share))
    takes = ((plain[:, None] | with_suites) * weights * values).any(axis=1)
    if len(branches) + takes.sum() > room:
        raise InputError(
            at_key(
                "tree.min_spread",
                f"median branches would take the tree past the engine's limit, as it "
                f"has {len(branches)} before them and room for {room}. Lower `tree.max_models`, "
                "use fewer alternatives at one of the levels, or write `min_spread: 0`",
            )
        )
    scheme = "pearson_tukey" if len(branches) + 2 * takes.sum() <= room else "two_point"
    of_suites = added(values * with_suites) if (values * ~with_suites).any() else None
    return Widening(added(values), scheme, tuple(takes.tolist()), of_suites=of_suites)


def _deviates(branches: Sequence[Branch]) -> tuple[float, ...]:
    return tuple(b.model.z if isinstance(b.model, MedianBranch) else 0.0 for b in branches)


def given_widening(branches: Sequence[Branch], given: Sequence[GivenMedians]) -> Widening | None:
    """That of `tree.median_branches`."""
    spreads = {m: AddedSpread(one.spread, 0, one.reason) for one in given for m in one.models}
    names = dict.fromkeys(branch.name for branch in branches)
    if absent := [name for name in spreads if name not in names]:
        cause = f"{absent[0]} is not in the tree, which has {', '.join(names)}. Take it out"
        raise InputError(at_key("tree.median_branches", cause))
    if not spreads:
        return None
    widest = max(spreads.values(), key=lambda one: sum(one.values.values()))
    if any("median" in branch.choices for branch in branches):
        return Widening(widest, "", (False,) * len(branches), _deviates(branches))
    takes = tuple(branch.name in spreads for branch in branches)
    return Widening(widest, given[0].scheme, takes, (), spreads)


def _further_out(z: Array, weights: Array, offsets: Array, lacking: Array) -> Array:
    """By measure, the least d for which adding z d to each branch makes up the lacking variance:
    the root of var(z) d^2 + 2 cov(z, ln median) d = lacking, at the scenario that needs most."""
    variance = (z**2 @ weights - (z @ weights) ** 2)[:, None]
    if (variance < _ROUNDING).any():
        raise InputError(
            at_key(
                "tree.min_spread",
                "one median branch of the backbone has all the weight, so it cannot "
                "be widened. Change its `weights`, or take `min_spread` out",
            )
        )
    covariance = np.einsum("b,bm,bms->ms", z, weights, offsets)
    return np.nanmax((np.sqrt(covariance**2 + variance * lacking) - covariance) / variance, axis=1)


def widened(branches: Sequence[Branch], plan: Widening) -> Iterator[Branch]:
    """The same branches for which the plan was made, or those after a shift."""
    if plan.deviates:
        for branch, z in zip(branches, plan.deviates, strict=True):
            model = MedianBranch(branch.model, z, plan.spread, "") if z else branch.model
            more = f" It lies further out, by {plan.spread.method}." * bool(z)
            yield replace(branch, model=model, reason=branch.reason + more)
        return
    deviates, shares = backbone.points(plan.scheme, 2 if plan.scheme == "two_point" else 3)
    for branch, takes in zip(branches, plan.takes, strict=True):
        if not takes:
            yield branch
            continue
        trunk, spread = replace(branch, imported=False), plan.spread_of(branch)
        why = f"{backbone.SCHEME_SOURCES[plan.scheme]}, on {spread.method}"
        for z, share in zip(deviates.tolist(), shares.tolist(), strict=True):
            model = MedianBranch(branch.model, z, spread, plan.scheme) if z else branch.model
            yield split(trunk, "median", backbone.label(z), share, model, why)
