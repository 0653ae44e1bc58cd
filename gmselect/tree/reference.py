"""The earthquakes that matter to a target, at which its tree is centred."""

from collections.abc import Sequence
from functools import partial

import numpy as np
import pandas as pd

from gmselect.calibration.correction import STEP, Points, Terms
from gmselect.compatibility.chain import Compatibility
from gmselect.compatibility.ranges import target_mw
from gmselect.quantities.scenarios import column
from gmselect.scoring.shares import Shares
from gmselect.tree.centring import Centring, Correction, MeasureCorrection, Reference
from gmselect.tree.observations import Observations
from gmselect.tree.settings import GivenShift

BELOW_THE_TOP = (1.5, 0.5)
"""Without a hazard calculation, they lie this far below the target's largest magnitude, but not
below its middle one..."""
OF_THE_DISTANCES = (0.05, 0.25)
"""...and over this part of its range of distance."""


def mattering(compatibility: Compatibility) -> tuple[float, float]:
    """The Mw of the earthquakes that matter, where the hazard is not known."""
    low, high = target_mw(compatibility.target, compatibility.magnitudes)
    small, large = np.maximum(high - np.array(BELOW_THE_TOP), (low + high) / 2)
    return float(small), float(large)


def centring_on(
    records: Sequence[Observations],
    compatibility: Compatibility,
    shares: Shares | None = None,
    cautious: bool = False,
) -> Centring:
    """Centre on these records: at the scenarios that control the hazard, where they are known."""
    target = compatibility.target
    metric = target.distance_metric

    locate = partial(_located, compatibility)
    (low, high), (near, far) = target_mw(target, compatibility.magnitudes), target.distances
    small, large = mattering(compatibility)
    close, distant = near + (far - near) * np.array(OF_THE_DISTANCES)
    mag, distance = np.meshgrid(np.linspace(small, large, 5), np.geomspace(close, distant, 5))
    recorded = np.concatenate([one.mag for one in records])
    terms = Terms(
        float(mag[2, 2]),
        float(distance[2, 2]),
        target.vs30,
        (np.nanmin([low, *recorded]), np.nanmax([high, *recorded])),
        float(np.nanmax([distance[2, 2], *(np.nanmax(one.distance) for one in records)])),
    )
    usual = terms.design(Points(mag.ravel(), distance.ravel(), np.full(mag.size, target.vs30)))
    where = f"Mw {small:.1f} to {large:.1f} at {close:.0f} to {distant:.0f} km"

    by_measure, means = {}, []
    for imt in target.imts:
        if shares is not None and len(bins := shares.scenarios(imt)):
            known = ["mag", metric if metric in bins else "rjb"]
            points = locate(bins[known].assign(vs30=target.vs30, mechanism=target.mechanism))
            share = bins["share"].to_numpy()
            by_measure[imt] = share @ terms.design(points)
            means.append((share @ points.mag, share @ points.distance))
    if means:
        (small, close), (large, distant) = np.min(means, axis=0), np.max(means, axis=0)
        others = "" if len(means) == len(target.imts) else f", or else {where}"
        where = (
            f"the scenarios that control the hazard (on average Mw {small:.1f} to {large:.1f} at "
            f"{close:.0f} to {distant:.0f} km, by measure){others}"
        )
    reference = Reference(terms, usual.mean(axis=0), by_measure, where, float(small) - STEP)
    return Centring(records, reference, locate, cautious)


def _located(compatibility: Compatibility, rows: pd.DataFrame) -> Points:
    metric = compatibility.target.distance_metric
    rows = compatibility.geometry.complete(rows, [metric])
    return Points(column(rows, "mag"), column(rows, metric), column(rows, "vs30"))


def given_correction(
    shift: GivenShift, records: Sequence[Observations], compatibility: Compatibility
) -> Correction:
    """The study's own. It is checked against the reach of its records, as a fitted one is."""
    function = shift.function
    terms = function.terms if function else Terms(6.0, 10.0, 760.0, (6.0, 6.0), 10.0)
    values = function.coefficients if function else {i: (v,) for i, v in shift.ln_factor.items()}
    fits = {}
    for imt, own in values.items():
        used = [
            one.mag[np.isfinite(one.values[one.imts.index(imt)] if imt in one.imts else one.mag)]
            for one in records
        ]
        magnitudes, covariance = np.concatenate([np.empty(0), *used]), np.zeros((len(own),) * 2)
        fits[imt] = MeasureCorrection(np.array(own), covariance, np.nan, 0, magnitudes, magnitudes)
    reference = Reference(terms, np.eye(len(own))[0], {}, "the study's earthquakes", np.nan)
    return Correction(reference, fits, partial(_located, compatibility), given=True)
