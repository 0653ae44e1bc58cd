"""The medians that the report draws, and their composite: the centre, body and range."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from gmselect.compatibility.chain import Compatibility
from gmselect.core.errors import ModelError
from gmselect.core.parallel import mapped
from gmselect.models.base import Model, Prediction, Wrapper, layers
from gmselect.quantities import measures
from gmselect.quantities.scenarios import Array
from gmselect.target import Target, grids
from gmselect.tree.branch import Branch
from gmselect.tree.composite import composite
from gmselect.tree.eligible import FinalForm, predict_padded
from gmselect.tree.evaluation import Evaluator

STAGES = ("as published", "made compatible", "adjusted")
_ARRAYS = ("ln_median", "sigma", "tau", "phi")
_SITES = (200, 250, 300, 400, 500, 600, 760, 1000, 1200, 1500)
"""Vs30 in m/s at which the site scaling is drawn, with the target's own."""


@dataclass(frozen=True)
class Curves:
    """Every table has `imt`, `period`, `mag` and `distance`; medians are in g or cm/s."""

    stages: pd.DataFrame
    """stage, model, median: Figure 5 of Cotton et al. (2006), at one magnitude."""
    stage_spread: pd.DataFrame
    """stage, spread: the standard deviation of the models' ln medians."""
    by_distance: pd.DataFrame
    """branch, model, weight, median, sigma, tau, phi."""
    composite_by_distance: pd.DataFrame
    """The columns of `gmselect.tree.composite.composite`; and, where the tree was shifted towards
    the records, `centre_before`."""
    by_period: pd.DataFrame
    composite_by_period: pd.DataFrame
    composite: pd.DataFrame
    """On the scenarios of the ledger."""
    checks: pd.DataFrame
    """branch, inputs, median, sigma: `export.spot_checks` gives these."""
    by_magnitude: pd.DataFrame = field(default_factory=pd.DataFrame)
    composite_by_magnitude: pd.DataFrame = field(default_factory=pd.DataFrame)
    by_vs30: pd.DataFrame = field(default_factory=pd.DataFrame)
    """At one magnitude and distance, with `vs30`."""
    composite_by_vs30: pd.DataFrame = field(default_factory=pd.DataFrame)
    controlling: pd.DataFrame = field(default_factory=pd.DataFrame)
    """Spectra at the scenarios that control the hazard, which `scenario` names. Here `mag` is Mw,
    and `distance` is Rjb if that is the target's metric, and otherwise Rrup."""
    composite_controlling: pd.DataFrame = field(default_factory=pd.DataFrame)


def _long(
    places: pd.DataFrame, imts: Sequence[str], values: Mapping[str, Array], **labels: Sequence[str]
) -> pd.DataFrame:
    """Arrays of (items, measures, scenarios) as the columns of one table.

    `places` describes each scenario, and each of the `labels` each item.
    """
    periods = np.array([measures.period(imt) for imt in imts], dtype=float)
    items = next(iter(values.values())).size // (len(imts) * len(places))
    each = len(imts) * len(places)
    return pd.DataFrame(
        {
            **{name: np.repeat(np.array(texts, object), each) for name, texts in labels.items()},
            "imt": np.tile(np.repeat(np.array(imts, object), len(places)), items),
            "period": np.tile(np.repeat(periods, len(places)), items),
            **{name: np.tile(places[name].to_numpy(), items * len(imts)) for name in places},
            **{name: array.ravel() for name, array in values.items()},
        }
    )


def where_possible(model: Model, scenarios: pd.DataFrame, imts: Sequence[str]) -> Prediction:
    """NaN on each site and at each measure for which the model fails. These curves decide nothing.

    The scenarios of one site must be adjacent.
    """
    try:
        return predict_padded(model, scenarios, imts)
    except ModelError:
        sites = [rows for _, rows in scenarios.groupby("vs30", sort=False)]
    if len(sites) > 1:
        each = [where_possible(model, rows.reset_index(drop=True), imts) for rows in sites]
        return _joined(each, imts, 1)
    if len(imts) > 1:
        return _joined([where_possible(model, scenarios, [imt]) for imt in imts], imts, 0)
    return Prediction.of(imts, np.full((1, len(scenarios)), np.nan), np.nan)


def _joined(parts: Sequence[Prediction], imts: Sequence[str], axis: int) -> Prediction:
    arrays = (np.concatenate([getattr(part, name) for part in parts], axis) for name in _ARRAYS)
    return Prediction(tuple(imts), *arrays)


def _stages(prepared: Sequence[FinalForm], target: Target) -> pd.DataFrame:
    magnitude = grids.figure_magnitude(target)
    scenarios = target.scenarios([magnitude], grids.log_distances(target, 36))
    stages = STAGES if any(one.adjusted for one in prepared) else STAGES[:2]

    def medians(one: FinalForm) -> list[Array]:
        entered = scenarios
        for layer in layers(one.compatible):
            entered = layer.base_scenarios(entered) if isinstance(layer, Wrapper) else entered
        forms = [(layer, entered), (one.compatible, scenarios), (one.model, scenarios)]
        return [where_possible(*form, target.imts).ln_median for form in forms[: len(stages)]]

    return _long(
        pd.DataFrame(grids.coordinates(target, scenarios)),
        target.imts,
        {"median": np.exp(list(mapped(medians, prepared)))},
        stage=stages * len(prepared),
        model=[one.name for one in prepared for _ in stages],
    )


@dataclass(frozen=True)
class _Grid:
    """Scenarios, the columns that describe them in a table, and the measures."""

    scenarios: pd.DataFrame
    places: pd.DataFrame
    imts: Sequence[str]


def _grid(target: Target, scenarios: pd.DataFrame, imts: Sequence[str], **more: Any) -> _Grid:
    return _Grid(scenarios, pd.DataFrame(grids.coordinates(target, scenarios) | more), imts)


def _tree(
    branches: Sequence[Branch], unshifted: Sequence[Branch], grid: _Grid
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Each branch on the grid, and their composite."""
    evaluate = Evaluator(grid.scenarios, grid.imts, where_possible)
    predictions, before = ([evaluate(b.model) for b in own] for own in (branches, unshifted))
    ln_median, *scatter = (np.array([getattr(p, name) for p in predictions]) for name in _ARRAYS)
    weights = np.array([[[branch.weight_for(imt)] for imt in grid.imts] for branch in branches])
    values = {"weight": np.broadcast_to(weights, ln_median.shape), "median": np.exp(ln_median)}
    values |= dict(zip(_ARRAYS[1:], scatter, strict=True))
    summary = composite(branches, predictions)
    if unshifted:
        summary["centre_before"] = composite(unshifted, before)["centre"]
    names = {"branch": [b.id for b in branches], "model": [b.name for b in branches]}
    return _long(grid.places, grid.imts, values, **names), _long(grid.places, grid.imts, summary)


def _sites(target: Target) -> _Grid:
    """One scenario on soil and on rock: over `vs30_range`, or else over the usual sites."""
    low, high = target.vs30_range or (_SITES[0], _SITES[-1])
    sites = sorted({*(v for v in _SITES if low <= v <= high), *target.vs30_span, target.vs30})
    one = target.scenarios([grids.figure_magnitude(target)], grids.two_distances(target)[:1])
    rows = pd.concat([one.assign(vs30=float(vs30)) for vs30 in sites], ignore_index=True)
    return _grid(target, rows, target.imts, vs30=rows["vs30"].to_numpy())


def short_and_long(imts: Iterable[str]) -> list[str]:
    """The measures nearest to 0.1 s and to 1 s. SA(1.0) comes before PGV.

    >>> short_and_long(["PGA", "SA(0.2)", "SA(2.0)"]), short_and_long(["PGA", "SA(0.5)"])
    (['SA(0.2)', 'SA(2.0)'], ['PGA', 'SA(0.5)'])
    >>> short_and_long(["PGV", "PGA", "SA(1.0)"]), short_and_long(["PGV", "PGA", "SA(1.5)"])
    (['PGA', 'SA(1.0)'], ['PGA', 'PGV'])
    """
    periods = {imt: measures.nominal_period(imt) for imt in sorted(imts, key="PGV".__eq__)}
    chosen: list[str] = []
    for wanted in (1.0, 0.1)[: len(periods)]:
        left = (imt for imt in periods if imt not in chosen)
        chosen.insert(0, min(left, key=lambda imt: abs(np.log(periods[imt] / wanted))))
    return chosen


def _controlling(target: Target, table: pd.DataFrame, imts: Sequence[str]) -> _Grid | None:
    """The mean scenarios of a short and a long period, at the first and last return period."""
    table = table.dropna(subset="mag")
    if table.empty:
        return None
    years = table["return_period"].agg(["min", "max"])
    table = table[
        table["imt"].isin(short_and_long(table["imt"])) & table["return_period"].isin(years)
    ]
    metric = "rjb" if target.distance_metric == "rjb" else "rrup"
    target = target.model_copy(update={"magnitude_scale": "Mw", "distance_metric": metric})
    spots = zip(table["mag"].round(1), table[metric].round(), strict=True)
    rows = pd.concat([target.scenarios([m], [r]) for m, r in spots], ignore_index=True)
    names = [f"{row.imt}, {row.return_period:,.0f} years" for row in table.itertuples()]
    return _grid(target, rows, imts, scenario=names)


def curves(
    prepared: Sequence[FinalForm],
    branches: Sequence[Branch],
    compatibility: Compatibility,
    audited: pd.DataFrame,
    controlling: pd.DataFrame | None = None,
    unshifted: Sequence[Branch] = (),
) -> Curves:
    """Evaluate the candidates and the tree for the figures.

    Parameters
    ----------
    prepared
        The candidates that could enter the tree.
    branches
        The end branches.
    compatibility
        It holds the target.
    audited
        The scenarios of the ledger.
    controlling
        The hazard's controlling scenarios: imt, return_period, mag, rrup, rjb.
    unshifted
        The end branches before the tree was shifted towards the records, if it was.
    """
    target = compatibility.target
    stages = _stages(prepared, target)
    keys = [stages[key] for key in ("stage", "imt", "mag", "distance")]
    spread = np.log(stages["median"]).groupby(keys, sort=False).std(ddof=0).rename("spread")
    magnitudes, distances = grids.three_magnitudes(target), grids.two_distances(target)
    own_periods = [period for imt in target.imts if (period := measures.period(imt))]
    spectral = [measures.spectral(period) for period in sorted({*grids.PERIODS, *own_periods})]
    along = target.scenarios(magnitudes, grids.log_distances(target, 36))
    growing = target.scenarios(np.unique(np.linspace(*target.magnitudes, 13)), distances)
    wanted = {
        "by_distance": _grid(target, along, target.imts),
        "by_period": _grid(target, target.scenarios(magnitudes, distances), spectral),
        "by_magnitude": _grid(target, growing, target.imts),
        "by_vs30": _sites(target),
        "audited": _grid(target, audited, target.imts),
    }
    if controlling is not None and (grid := _controlling(target, controlling, spectral)):
        wanted["controlling"] = grid
    tables: dict[str, pd.DataFrame] = {}
    found = mapped(partial(_tree, branches, unshifted), wanted.values())
    for name, (own, summary) in zip(wanted, found, strict=True):
        tables |= {name: own, f"composite_{name}": summary}
    del tables["audited"]
    return Curves(
        stages=stages,
        stage_spread=spread.reset_index(),
        composite=tables.pop("composite_audited"),
        checks=pd.DataFrame(),
        **tables,
    )
