"""ModifiableGMPE's factors by period, fitted so that one model gives another's values."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from gmselect.export.coverage import errors
from gmselect.export.misfit import ACTION_LIMIT, strongest
from gmselect.models.base import Prediction
from gmselect.quantities.scenarios import Array

EXACT = 1e-6


@dataclass(frozen=True)
class Factors:
    """ln Y' = ln Y + ln_median, and sigma' = sigma_scale sigma, or else `fixed_sigma`.

    These are the options that engines 3.23 to 3.26 read alike. 3.26 has renamed the one that adds
    a variance, and `set_total_std_as_tau_plus_delta` gives every site the tau of the third.
    """

    imts: tuple[str, ...]
    ln_median: Array
    sigma_scale: Array
    fixed_sigma: Array | None = None

    def applied(self, base: Prediction) -> Prediction:
        """What the engine makes of a prediction at some of the measures."""
        at = [[self.imts.index(imt)] for imt in base.imts]
        sigma = self.sigma_scale[at] * base.sigma
        if self.fixed_sigma is not None:
            sigma = np.broadcast_to(self.fixed_sigma[at], sigma.shape)
        return replace(base.scaled(self.ln_median[at]), sigma=sigma)

    def options(self) -> dict[str, Any]:
        """As ModifiableGMPE takes them; empty where nothing changes."""
        options = _scaling("set_scale_median", np.exp(self.ln_median), self.imts)
        if self.fixed_sigma is None:
            return options | _scaling("set_scale_total_sigma", self.sigma_scale, self.imts)
        fixed = {"total_sigma": _by_imt(self.fixed_sigma, self.imts)}
        return options | {"set_fixed_total_sigma": fixed}


def fit(ours: Prediction, theirs: Prediction) -> Factors:
    """The factors on `theirs` whose largest error, measure by measure, is least.

    Where that error is over `ACTION_LIMIT` anyway, the median's factor moves towards that of the
    strongest motions, which make the hazard, by up to the excess.
    """
    ratio = ours.ln_median - theirs.ln_median
    room = np.maximum(np.ptp(ratio, axis=1) / 2 - np.log1p(ACTION_LIMIT), 0)
    middle = _middle(ratio)
    with np.errstate(all="ignore"):
        ln_median = np.clip(ratio.mean(axis=1, where=strongest(ours)), middle - room, middle + room)
    with np.errstate(all="ignore"):
        scaled = Factors(ours.imts, ln_median, np.exp(_middle(np.log(ours.sigma / theirs.sigma))))
    fixed = replace(scaled, fixed_sigma=np.exp(_middle(np.log(ours.sigma))))
    by_scale, by_value = (errors(each.applied(theirs), ours)[1] for each in (scaled, fixed))
    return scaled if by_scale < by_value + EXACT else fixed


def _middle(values: Array) -> Array:
    return (values.max(axis=1) + values.min(axis=1)) / 2


def _rounded(value: float) -> float:
    return float(f"{value:.8g}")


def _by_imt(values: Array, imts: Sequence[str]) -> dict[str, float]:
    return {imt: _rounded(value) for imt, value in zip(imts, values, strict=True)}


def _scaling(option: str, factors: Array, imts: Sequence[str]) -> dict[str, Any]:
    if np.abs(factors - 1).max() < EXACT:
        return {}
    if np.ptp(factors) < EXACT * factors[0]:
        return {f"{option}_scalar": {"scaling_factor": _rounded(factors[0])}}
    return {f"{option}_vector": {"scaling_factor": _by_imt(factors, imts)}}
