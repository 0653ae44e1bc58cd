"""What records say of a median's error, as a function of magnitude, distance and Vs30.

Small earthquakes are many, and often depart from a model that is right for large ones (Cotton et
al. 2006, 2.4). So the records themselves decide how far the small ones speak for the large: the
fit is averaged over several shapes in magnitude, each weighted by how well it explains them.
The method and its numbers are gmselect's own.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.special import softmax

from gmselect.calibration.calibrated import VS30_LIMITS
from gmselect.calibration.mixed_effects import PRIOR_WEIGHT, MixedModel
from gmselect.quantities.scenarios import Array

PRIOR_STD = np.array([0.3, 0.12, 0.25, 0.15])
"""Of the constant, and of the slopes in ln R, in R / 100 km and in ln Vs30. Ln units."""
STEP = 0.25
"""The correction is linear in magnitude between multiples of this."""
DRIFTS = (0.05, 0.15, 0.3)
"""How far it may wander in one unit of magnitude (a standard deviation) in the smooth shapes."""
BREAK = 0.5
"""The standard deviation of a step, and of the slope per unit below a bend."""
NEAR = 6.0
"""km: R is the hypotenuse of this and the distance."""
ENOUGH_STATIONS = 12
"""A few stations that agree by chance would pass for the region. So the prior of phi_s2s counts for
as many stations as the records lack of this number."""
_VAGUE = 1.0


@dataclass(frozen=True)
class Points:
    """Records or scenarios: Mw, the distance in the target's metric (km), and Vs30 (m/s)."""

    mag: Array
    distance: Array
    vs30: Array


@dataclass(frozen=True)
class Terms:
    """The terms of the correction. All but the constant are zero at the anchor.

        c = c0 + c1 ln(R / Ra) + c2 (R - Ra) / 100 + c3 ln(Vs30 / Vs30a) + sum of b_k g_k(M)

    R = hypot(distance, 6 km), and g_k rises from 0 to 1 over the k-th quarter of a magnitude unit,
    less its value at the anchor. Ln units.
    """

    mag: float
    distance: float
    vs30: float
    magnitudes: tuple[float, float]
    """Beyond these, and beyond the `reach` in km, the correction is held."""
    reach: float

    @cached_property
    def knots(self) -> Array:
        """The lower end of each quarter."""
        low, high = np.array(self.magnitudes) / STEP
        return np.arange(np.floor(low), max(np.ceil(high), np.floor(low) + 1)) * STEP

    def design(self, points: Points) -> Array:
        """A row for each point. An unknown Vs30 is taken as the anchor's."""
        mag = np.r_[self.mag, points.mag]
        r = np.hypot(np.minimum(np.r_[self.distance, points.distance], self.reach), NEAR)
        vs30 = np.clip(np.nan_to_num(np.r_[self.vs30, points.vs30], nan=self.vs30), *VS30_LIMITS)
        ramps = np.clip((mag[:, None] - self.knots) / STEP, 0, 1)
        columns = np.column_stack([np.log(r), r / 100, np.log(vs30), ramps])
        return np.column_stack([np.ones(len(mag) - 1), columns[1:] - columns[0]])

    @cached_property
    def shapes(self) -> tuple[Array, Array]:
        """The prior covariance of the coefficients under each shape, and its prior probability.

        A third of the probability is on smooth drifts, a third on a step in one of the quarters
        below the anchor, and a third on a bend at one of them, with a straight line below it.
        """
        count = len(self.knots)
        below = np.flatnonzero(self.knots < self.mag)

        def drift(size: float) -> Array:
            return size**2 * STEP * np.eye(count)

        steps = [BREAK * (np.arange(count) == k) for k in below]
        bends = [BREAK * STEP * (np.arange(count) <= k) for k in below]
        families = [[drift(size) for size in DRIFTS]]
        families += [[drift(DRIFTS[0]) + np.outer(v, v) for v in one] for one in (steps, bends)]
        chances = np.array([1 / len(family) for family in families for _ in family])
        fixed = len(PRIOR_STD)
        covariances = np.zeros((len(chances), fixed + count, fixed + count))
        covariances[:, :fixed, :fixed] = np.diag(PRIOR_STD**2)
        covariances[:, fixed:, fixed:] = [shape for family in families for shape in family]
        return covariances, chances / chances.sum()


@dataclass(frozen=True)
class Likelihood:
    """All that one set of residuals says of the coefficients: X' V^-1 X and X' V^-1 r."""

    information: Array
    score: Array
    deviations: Array
    """The fitted tau, phi_s2s and phi_ss that make up V."""


def likelihood(
    design: Array, residuals: Array, events: Array, stations: Array, start: Array | None = None
) -> Likelihood:
    """Fit r = X b + event + station + rest, with crossed random effects.

    Parameters
    ----------
    design
        X, from `Terms.design`.
    residuals
        Observed less predicted, in ln units.
    events, stations
        The name of each record's earthquake and station. A station may be NaN.
    start
        Standard deviations from which to search, such as those of a fit to similar records.
    """
    vague = np.full(design.shape[1], _VAGUE)
    codes, named = pd.factorize(stations)
    model = MixedModel(design, vague, pd.factorize(events)[0], codes)
    if start is not None:
        model.set_deviations(start)
    weights = np.maximum([0, ENOUGH_STATIONS - len(named), 0], PRIOR_WEIGHT)
    model.fit_deviations(residuals, 2e-3, weights)
    # The vague prior only keeps the equations solvable. It is taken out again here.
    precision = np.linalg.inv(model.covariance())
    score = precision @ model.solve(residuals[:, None]).coefficients[:, 0]
    return Likelihood(precision - np.diag(vague**-2.0), score, model.deviations)


def posterior(
    terms: Terms, sets: Sequence[tuple[float, Likelihood]], no_difference: float = 0.0
) -> tuple[Array, Array]:
    """The mean and covariance of the coefficients, averaged over the shapes.

    With information A and score s, a shape of prior covariance P gives

        C = (P^-1 + A)^-1,   mean = C s,   ln evidence = (s' C s - ln det(I + P A)) / 2

    Parameters
    ----------
    terms
        Those of the designs.
    sets
        The likelihood of each set of records, with the power to which it is raised.
    no_difference
        The prior probability that the correction is zero at the anchor. Half of it is on no
        correction anywhere, and half on the same shapes without their constant.
    """
    information = np.sum([power * one.information for power, one in sets], axis=0)
    score = np.sum([power * one.score for power, one in sets], axis=0)
    priors, chances = terms.shapes
    if no_difference:
        anchored = priors * (np.arange(len(score)) > 0)
        priors = np.concatenate([priors, anchored, 0 * priors[:1]])
        chances = np.r_[(1 - no_difference) * chances, no_difference / 2 * np.r_[chances, 1]]
    gain = np.eye(len(score)) + priors @ information
    covariances = np.linalg.solve(gain, priors)
    means = covariances @ score
    weights = softmax(np.log(chances) + (means @ score - np.linalg.slogdet(gain)[1]) / 2)
    mean = weights @ means
    between = (means - mean).T * weights @ (means - mean)
    return mean, np.tensordot(weights, covariances, 1) + between
