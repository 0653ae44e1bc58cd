"""A tree's epistemic spread beside its floor, as a table and notices."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from gmselect.core.notices import Notice
from gmselect.quantities import measures
from gmselect.quantities.scenarios import MAGNITUDE_COLUMNS, column
from gmselect.target import Target
from gmselect.tree.branch import Branch
from gmselect.tree.composite import moments
from gmselect.tree.probes import Probes
from gmselect.tree.settings import usual_floor
from gmselect.tree.widening import Widening

_SHOWN = 0.0005
"""A shortfall that is too small to show in a notice's three decimals is none."""
_MANY = 0.25
"""More scenarios without a value than those at zero distance can explain."""


@dataclass(frozen=True)
class SpreadCheck:
    """The standard deviation of the branches' ln medians (sigma_mu) over the target."""

    floor: float
    """0 where the study turns it off."""
    widened: bool
    table: pd.DataFrame
    """imt, period, floor, least_before, mean_before, added, least, mean, and the mag, distance and
    vs30 of the least. The means are over the target's own scenarios and sites."""
    untried: float = 0.0
    """The part of the other ruptures at which some model has no value."""


def measure(
    before: Sequence[Branch],
    after: Sequence[Branch],
    plan: Widening | None,
    probes: Probes,
    floor: float,
    target: Target,
) -> SpreadCheck:
    old, new = (moments(bs, [probes(b.model) for b in bs])[1] for bs in (before, after))
    where = probes.scenarios.iloc[np.nanargmin(new, axis=1)]
    table = {
        "imt": probes.imts,
        "period": np.array([measures.period(imt) for imt in probes.imts], dtype=float),
        "floor": floor,
        "least_before": np.nanmin(old, axis=1),
        "mean_before": np.nanmean(old[:, : len(probes.own)], axis=1),
        "added": [plan.spread.values[imt] if plan else 0.0 for imt in probes.imts],
        "least": np.nanmin(new, axis=1),
        "mean": np.nanmean(new[:, : len(probes.own)], axis=1),
        "mag": column(where, MAGNITUDE_COLUMNS[target.magnitude_scale]),
        "distance": column(where, target.distance_metric),
        "vs30": column(where, "vs30"),
    }
    untried = float(np.isnan(others).mean()) if (others := new[:, len(probes.own) :]).size else 0.0
    return SpreadCheck(floor, plan is not None, pd.DataFrame(table), untried)


def notices(spread: SpreadCheck, plan: Widening | None, target: Target) -> Iterator[Notice]:
    table, floor = spread.table, spread.floor or usual_floor(target.regime)
    if plan:
        text = (
            f"The epistemic uncertainty in the median (σμ) fell to "
            f"{table['least_before'].min():.2f} ln units. Median branches now hold it at or above "
            f"{min(floor, table['least'].min()):.2g} everywhere, and take its mean from "
            f"{table['mean_before'].mean():.2f} to {table['mean'].mean():.2f}."
        )
        if plan.scheme == "two_point":
            text += " They are two, not three, to stay within the engine's limit on branches."
        yield Notice.of(
            "tree_widened", text, severity="info", size=float(table["added"].max()), floor=floor
        )
    if spread.untried > _MANY:
        text = (
            f"A model has no value at {spread.untried:.0%} of the other mechanisms, depths and "
            "sides of the fault that were tried, so the floor is not checked there."
        )
        yield Notice.of("floor_not_checked_everywhere", text, severity="review")
    least = table.loc[table["least"].idxmin()]
    if (short := floor - float(least["least"])) < _SHOWN:
        return
    text = (
        f"The epistemic uncertainty in the median (σμ) falls to {least['least']:.3f} ln units, at "
        f"{least['imt']}, {target.magnitude_scale} {least['mag']:.1f}, {least['distance']:.0f} km "
        f"and {least['vs30']:.0f} m/s. Its mean is {table['mean'].mean():.2f}. "
    )
    if not spread.floor:
        text += f"The study turns off the floor, which is {floor:g} by default."
        yield Notice.of("floor_turned_off", text, severity="info", size=short)
        return
    text += f"The floor is {floor:g}: `tree.min_spread: {floor:g}` adds branches that hold it"
    text += ", in place of any `tree.median_branches`."
    narrow = table["mean"].mean() < floor
    yield Notice.of("spread_below_the_floor", text, "", "act" if narrow else "review", short)
