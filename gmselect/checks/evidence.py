"""Whether records have moved the tree at magnitudes of which they know nothing."""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from gmselect.calibration.calibrated import CalibratedModel
from gmselect.checks.result import Check
from gmselect.compatibility.chain import Compatibility
from gmselect.compatibility.ranges import target_mw
from gmselect.models.base import Model, layers
from gmselect.quantities.scenarios import Array, column
from gmselect.target import grids
from gmselect.tree.backbone import MeanModel
from gmselect.tree.branch import Branch
from gmselect.tree.centring import Shifted
from gmselect.tree.composite import weights_by_measure
from gmselect.tree.curves import where_possible
from gmselect.tree.evaluation import Evaluator
from gmselect.tree.periods import blend

LIMIT, REACH = 0.1, 1.0
"""The centre may move by so many ln units, so many magnitude units above the largest earthquake."""
RECORDS = 3
"""A stray record or two do not speak for a magnitude."""
Fitted = Shifted | CalibratedModel


def evidence(branches: Sequence[Branch], compatibility: Compatibility, records: bool) -> Check:
    """The most that the shift and the calibrations together move the centre. Each counts only
    beyond `REACH` of the earthquakes that it was fitted to."""
    target, imts = compatibility.target, compatibility.target.imts
    weights = weights_by_measure(branches, imts)
    steps = [s for b, w in zip(branches, weights, strict=True) for s in _fitted(b.model, w, imts)]
    if not steps:
        said = "The records do not move the centre." if records else "The study has no records."
        return Check("evidence", records or None, said, 0.0 if records else np.nan, LIMIT)
    largest = cache(lambda step: np.array([_largest(step, imt) for imt in imts]))
    low, top = target_mw(target, compatibility.magnitudes)
    known = min(float(largest(step).min()) for step, _ in steps)
    if top <= known + REACH:
        said = (
            f"The earthquakes that move the centre reach Mw {known:.1f}, and the target {top:.1f}."
        )
        return Check("evidence", True, said, 0.0, LIMIT)
    magnitudes = np.linspace(max(low, known + REACH + 1e-6), top, 5)
    in_mw = target.model_copy(update={"magnitude_scale": "Mw"})
    rows = in_mw.scenarios(magnitudes, grids.log_distances(target, 8))
    evaluate, mag = Evaluator(rows, imts, where_possible), column(rows, "mag")
    moved = np.zeros((len(imts), len(rows)))
    for step, weight in steps:
        change = np.nan_to_num(evaluate(step).ln_median - evaluate(step.base).ln_median)
        moved += weight[:, None] * change * (mag > largest(step)[:, None] + REACH)
    m, row = np.unravel_index(np.abs(moved).argmax(), moved.shape)
    size = abs(float(moved[m, row]))
    known = min(float(largest(step)[m]) for step, _ in steps)
    calibrated = any(isinstance(step, CalibratedModel) for step, _ in steps)
    detail = (
        f"The records{', through the calibration,' * calibrated} move the centre by "
        f"{moved[m, row]:+.2f} ln units at {imts[m]}, Mw {mag[row]:.1f} and "
        f"{rows[target.distance_metric].iloc[row]:.0f} km. They reach only Mw {known:.1f}, "
        "a stray record or two aside."
    )
    mend = "keep uncalibrated models in the tree" if calibrated else "write `tree.update: none`"
    detail += f" Add records of larger earthquakes, or {mend}." * (size > LIMIT)
    return Check("evidence", size <= LIMIT, detail, size, LIMIT)


def _fitted(model: Model, weight: Array, imts: Sequence[str]) -> Iterator[tuple[Fitted, Array]]:
    """Each layer that was fitted to records, with its weight in the centre at each measure."""
    for layer in layers(model):
        if isinstance(layer, Shifted):  # the study's own shift need not come from records
            if all(len(fit.record_magnitudes) for fit in layer.correction.every.values()):
                yield layer, weight
        elif isinstance(layer, CalibratedModel):
            yield layer, weight
        elif isinstance(layer, MeanModel):
            shares = np.array([layer.by_imt.get(imt, layer.weights) for imt in imts]).T
            for part, share in zip(layer.models, shares, strict=True):
                yield from _fitted(part, weight * share, imts)


def _largest(step: Fitted, imt: str) -> float:
    """The largest Mw that `RECORDS` of the step's records reach at this measure."""
    if isinstance(step, Shifted):
        known = {name: fit.record_magnitudes for name, fit in step.correction.every.items()}
    else:
        mag = step.earthquakes.table["mag"]
        known = {name: mag.reindex(own.events).to_numpy() for name, own in step.records.items()}
    return min(
        float(np.sort(known[name][np.isfinite(known[name])])[-RECORDS:][0])
        for name in blend(imt, known)
    )
