"""How far a form lies from its branch, on the ruptures and sites of a `TestScenarios`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from gmselect.core.errors import ModelError
from gmselect.export.coverage import errors
from gmselect.export.testing_scenarios import TestScenarios
from gmselect.models.base import Model, Prediction, checked

LIMIT, ACTION_LIMIT = 0.01, 0.1
"""The errors above which a branch gets a notice, and above which the analyst must act."""
FOLLOWS = 0.005
"""A form follows an input if varying it changes the form's error by less than this."""


@dataclass(frozen=True)
class Misfit:
    """Relative differences at the target's measures: 0.01 is 1 %."""

    errors: tuple[float, float] = (0.0, 0.0)
    """The largest, in median and in sigma."""
    typical: float = np.nan
    """The root mean square of that in the median."""
    worst_at: str = ""
    """The measure and the scenario at which the median is missed most."""
    by_vs30: float = np.nan
    """The largest that other sites add to the median's. NaN where they cannot be compared."""
    by_mechanism: float = np.nan
    """The same for other mechanisms."""
    bias: float = np.nan
    """The mean difference over the strongest tenth of the motions, where it is largest. It is
    negative if the engine gives too little."""
    strong: float = np.nan
    """The root mean square of that in the median, over the strongest tenth of the motions."""
    over_sites: float = np.nan
    """The root mean square of what other sites add, in ln units."""

    @property
    def score(self) -> float:
        """The median's typical error, with that on strong motions counting as much as that on all,
        plus half of its worst; or half of sigma's worst, if that is more."""
        typical = np.nan_to_num(np.hypot(self.typical, self.strong) / np.sqrt(2), posinf=np.inf)
        return max(float(typical) + self.errors[0] / 2, self.errors[1] / 2)


def measure(
    form: Callable[[pd.DataFrame, Sequence[str]], Prediction], model: Model, trial: TestScenarios
) -> Misfit:
    """The misfit of the predictions of a `form` to those of the branch's `model`."""
    imts = [imt for imt in trial.setting.target.imts if model.supports(imt)]
    if not imts:
        return Misfit()
    exported, ours = form(trial.rows, imts), checked(model.predict(trial.rows, imts), trial.rows)
    missed = np.nan_to_num(np.abs(np.expm1(exported.ln_median - ours.ln_median)), nan=np.inf)
    imt, row = np.unravel_index(missed.argmax(), missed.shape)
    worst_at = f"{imts[imt]}, {trial.place(int(row), model.inputs)}"
    try:
        ratio = form(trial.pairs, imts).ln_median - model.predict(trial.pairs, imts).ln_median
        stated, *varied = np.split(ratio, 3, axis=1)
        added = [float(np.abs(np.expm1(other - stated)).max()) for other in varied]
        over_sites = float(np.sqrt(np.mean((varied[0] - stated) ** 2)))
    except ModelError:
        added, over_sites = [np.nan, np.nan], np.nan
    strong = strongest(ours)
    with np.errstate(over="ignore"):
        typical, of_strong = (float(np.sqrt(np.mean(m**2))) for m in (missed, missed[strong]))
    biases = np.mean(exported.ln_median - ours.ln_median, axis=1, where=strong)
    bias = float(np.expm1(biases[np.abs(biases).argmax()]))
    worst_at *= bool(missed.max() > 1e-6)
    found = (typical, worst_at, added[0], added[1], bias, of_strong, over_sites)
    return Misfit(errors(exported, ours), *found)


def strongest(found: Prediction) -> np.ndarray:
    """Which scenarios are among the strongest tenth at each measure."""
    return found.ln_median >= np.quantile(found.ln_median, 0.9, axis=1, keepdims=True)
