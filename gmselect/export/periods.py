"""Which periods an export holds, and what the engine's interpolation between them costs."""

from collections.abc import Sequence

import numpy as np

from gmselect.core.errors import ModelError
from gmselect.export.coverage import Setting, engine_metric, random_points
from gmselect.models.adapter import HazardlibModel
from gmselect.models.base import Model, checked, published
from gmselect.numerics.intervals import locate
from gmselect.quantities import measures
from gmselect.quantities.scenarios import Array

GOAL = 0.009
"""A further period is written if interpolation would miss it by more than this."""
FACTOR_GOAL = 0.004
_ROUND = np.outer([0.01, 0.1, 1], [1.2, 1.4, 1.6, 1.8, 2.5, 3.5, 4.5, 6, 7, 8, 9]).ravel().round(3)
"""Periods that records often have, and at which a factor that was fitted to them bends."""
_SCENARIOS, _HALVINGS = 12, 4


def with_own_periods(
    model: Model, imts: Sequence[str], setting: Setting, goal: float = GOAL
) -> tuple[list[str], float]:
    """The measures for a table, and the largest error of the median at other periods.

    A table interpolates logarithms, as hazardlib does between a class's coefficients. So the
    largest errors lie at the class's own periods, or halfway where an adjustment bends the
    spectrum. The worst of those are added one by one, until none is missed by more than `goal`.
    """
    written = _periods(imts)
    periods = _to_try(model, written, [*_between(written), *_own_periods(published(model))])
    values = _values(model, model, periods, setting)
    if values is None:
        return list(imts), np.nan
    kept = np.isin(periods, written)
    while (worst := _missed(values, periods, kept).max(axis=0)).max() > goal:
        kept[worst.argmax()] = True
    chosen = periods[kept]
    # Halfway between the chosen ones, to measure what is left.
    more = np.setdiff1d(_to_try(model, chosen, _halfway(chosen)), periods)
    if len(more) and (found := _values(model, model, more, setting)) is not None:
        order = np.argsort(periods := np.r_[periods, more])
        periods, values = periods[order], np.concatenate([values, found], axis=1)[:, order]
    error = _missed(values, periods, np.isin(periods, chosen))[0].max()
    others = [imt for imt in imts if not measures.period(imt)]
    return [*others, *map(measures.spectral, chosen)], float(error)


def _own_periods(base: Model) -> Sequence[float] | Array:
    """Those of a class's coefficients, or of the `table` by measure of one of our own models."""
    if isinstance(base, HazardlibModel):
        return base.periods
    table = getattr(base, "table", None)
    return _periods([k for k in table if k.startswith("SA(")]) if isinstance(table, dict) else ()


def _missed(values: Array, periods: Array, kept: np.ndarray) -> Array:
    return np.abs(np.expm1(_interpolated(values, periods, kept) - values)).max(axis=2)


def error_of_factors(
    model: Model, imts: Sequence[str], setting: Setting, base: Model | None = None
) -> float:
    """The same error for ModifiableGMPE, which interpolates the factor on a `base` model.

    That is by default the published one.
    """
    return with_bends(model, base or published(model), imts, setting, np.inf)[1]


def with_bends(
    model: Model,
    base: Model,
    imts: Sequence[str],
    setting: Setting,
    goal: float = FACTOR_GOAL,
    only_at: Sequence[str] = (),
) -> tuple[list[str], float]:
    """The measures for factors on `base`, and the largest error of the median at other periods.

    Periods are added, of those `only_at` if any, while interpolation misses a factor by `goal`.
    """
    chosen, allowed = _periods(imts), _periods(only_at)
    known: dict[float, Array] = {}
    for _ in range(_HALVINGS):
        between = _between(chosen)
        if len(allowed):
            between = allowed[np.abs(allowed[:, None] - between).argmin(axis=0)]
        new = np.setdiff1d(_to_try(model, chosen, between), list(known))
        if len(new):
            both = np.union1d(new, chosen[:2])
            ours, theirs = (_values(each, model, both, setting) for each in (model, base))
            if ours is None or theirs is None:
                break
            factors = np.exp([*(ours - theirs), ours[1]]).swapaxes(0, 1)
            known.update(zip(both.tolist(), factors, strict=True))
        if not known:
            break
        periods = np.array(sorted(known))
        factors = np.stack([known[period] for period in periods.tolist()], axis=1)
        kept = np.isin(periods, chosen)
        while True:
            missed = _interpolated(factors, periods, kept) / factors - 1
            median, scaled, fixed = np.abs(missed.mean(axis=2))
            if not (worst := np.maximum(median, np.minimum(scaled, fixed))).max() > goal:
                break
            kept[worst.argmax()] = True
        if kept.sum() == len(chosen):
            break
        chosen = periods[kept]
    more = [measures.spectral(period) for period in np.setdiff1d(chosen, _periods(imts))]
    ordered = sorted([*imts, *more], key=lambda imt: (measures.period(imt) or 0, imt))
    return ordered, float(np.abs(missed[0]).max()) if known else np.nan


def _periods(imts: Sequence[str]) -> Array:
    return np.sort([period for imt in imts if (period := measures.period(imt))])


def _rounded(periods: Sequence[float] | Array) -> Array:
    return _periods([measures.spectral(period) for period in periods])


def _halfway(periods: Array) -> Array:
    return np.array([float(f"{t:.3g}") for t in np.sqrt(periods[:-1] * periods[1:])])


def _between(periods: Array) -> Array:
    """The round periods, and the middle of each interval that has none."""
    bare = np.diff(np.searchsorted(_ROUND, periods, "right")) <= np.isin(periods[1:], _ROUND)
    return np.union1d(_ROUND, _halfway(periods)[bare])


def _to_try(model: Model, written: Array, others: Sequence[float] | Array) -> Array:
    """The written periods, and those `others` between them that the model gives."""
    if len(written) < 2:
        return written
    between = _rounded(others)
    between = between[(written[0] < between) & (between < written[-1])]
    return np.union1d(written, [t for t in between if model.supports(measures.spectral(t))])


def _values(model: Model, branch: Model, periods: Array, setting: Setting) -> Array | None:
    """ln median and ln sigma by period, at fixed scenarios; None if they cannot be had."""
    if len(periods) < 2:
        return None
    needed = setting.needed()
    mag, distance = random_points(needed, _SCENARIOS, np.random.default_rng(0))
    mag[:4] = np.repeat(needed.magnitudes, 2)
    distance[:4] = np.tile([distance.min(), needed.distance], 2)
    rows = setting.scenarios(mag, engine_metric(branch), distance)
    try:
        found = model.predict(rows, [measures.spectral(period) for period in periods])
        found = checked(found, rows) if model is branch else found
    except ModelError:
        return None
    with np.errstate(divide="ignore"):
        return np.stack([found.ln_median, np.log(found.sigma)])


def _interpolated(values: Array, periods: Array, kept: np.ndarray) -> Array:
    """At every period, from the `kept` ones, linearly in ln period. Periods are on axis 1."""
    x, nodes = np.log(periods), np.flatnonzero(kept)
    cell, share = locate(x[nodes], x, extend=True)
    below, above = values[:, nodes[cell]], values[:, nodes[cell + 1]]
    return below + share[:, None] * (above - below)
