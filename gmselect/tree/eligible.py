"""A candidate that may enter the tree."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Protocol

import numpy as np
import pandas as pd

from gmselect.models.alternatives import Form, central
from gmselect.models.base import Model, Prediction, checked, given_at, why_lacking

if TYPE_CHECKING:
    from gmselect.tree.varied import Varied


class FinalForm(Protocol):
    """A candidate once it is made compatible, and adjusted or calibrated if it is to be."""

    @property
    def model(self) -> Model: ...
    @property
    def compatible(self) -> Model: ...
    @property
    def name(self) -> str: ...
    @property
    def adjusted(self) -> bool: ...


@dataclass(frozen=True)
class EligibleModel:
    name: str
    forms: tuple[Form, ...]
    prediction: Prediction
    """Of the central form, over the target's scenarios. NaN at a measure that it lacks."""
    datasets: tuple[str, ...] = ()
    """The data sets that it was fitted to, from its card."""
    fits: Mapping[str, float] = field(default_factory=dict)
    """By measure, what screening leaves of its weight. All of it, where none is given."""
    varied: "Varied | None" = field(default=None, repr=False)
    """Evaluates it on other inputs than the target's."""

    @property
    def model(self) -> Model:
        """The central form: the one with the most weight."""
        return central(self.forms).model

    def fit(self, imt: str) -> float:
        """From 0, where it has no weight, to 1."""
        return self.fits.get(imt, 1.0) if self.gives(imt) else 0.0

    def why_not(self, imt: str) -> str:
        """Why it has no weight at a measure."""
        if self.model.supports(imt):
            return f"screening rejects it at {imt}"
        return why_lacking(self.model, [imt])

    def gives(self, imt: str) -> bool:
        return bool(np.isfinite(self.prediction.ln_median[self.prediction.imts.index(imt)]).all())


def padded(prediction: Prediction, imts: Sequence[str]) -> Prediction:
    """The prediction for all of `imts`, with NaN at those that it lacks."""
    arrays = (prediction.ln_median, prediction.sigma, prediction.tau, prediction.phi)
    values = np.full((4, len(imts), prediction.ln_median.shape[1]), np.nan)
    values[:, [imts.index(imt) for imt in prediction.imts]] = arrays
    return Prediction(tuple(imts), *values)


def at_measures(prediction: Prediction, imts: Sequence[str]) -> Prediction:
    """The prediction for some of its measures."""
    at = [prediction.imts.index(imt) for imt in imts]
    arrays = (prediction.ln_median, prediction.sigma, prediction.tau, prediction.phi)
    return Prediction(tuple(imts), *(array[at] for array in arrays))


def predict_padded(model: Model, scenarios: pd.DataFrame, imts: Sequence[str]) -> Prediction:
    """A checked prediction for all of `imts`, with NaN at those that the model lacks."""
    if given := given_at(model, scenarios, imts):
        return padded(checked(model.predict(scenarios, given), scenarios), imts)
    return Prediction.of(imts, np.full((len(imts), len(scenarios)), np.nan), np.nan)
