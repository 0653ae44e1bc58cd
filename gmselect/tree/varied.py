"""The target's scenarios with one input at a time changed, to tell which models are alike."""

from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from gmselect.compatibility.chain import Compatibility
from gmselect.core.errors import ModelError
from gmselect.models.base import Model
from gmselect.quantities.scenarios import RAKES, Array
from gmselect.target import grids
from gmselect.tree.eligible import padded

MEASURES = ("PGA", "SA(0.2)", "SA(1.0)", "SA(3.0)", "PGV")
"""Not the target's, so that adding one to it leaves the likeness of the models as it was."""
_MAGNITUDES, _DISTANCES = 4, 6


class Varied:
    """Evaluates each model once, when it is first asked for."""

    def __init__(self, compatibility: Compatibility) -> None:
        self._compatibility = compatibility
        self._known: dict[int, tuple[Model, Array]] = {}

    @cached_property
    def _blocks(self) -> list[pd.DataFrame]:
        target, complete = self._compatibility.target, self._compatibility.geometry.complete
        magnitudes = np.linspace(*target.magnitudes, _MAGNITUDES)
        usual = complete(target.scenarios(magnitudes, grids.log_distances(target, _DISTANCES)))
        changes: list[dict[str, Any]] = [
            *({}, {"vs30": 250.0}, {"vs30": 1100.0}, {"vs30": 400.0, "z1pt0": 0.8, "z2pt5": 4.0}),
            *({"backarc": 1.0, "xvf": -100.0}, {"backarc": 0.0, "xvf": 100.0}),
            *({"mechanism": name, "rake": rake} for name, rake in RAKES.items()),
            {"dip": 45.0, "rx": usual["rjb"] + 5},
            {"depth": 1.5 * usual["depth"] + 5, "ztor": 1.5 * usual["ztor"] + 5},
        ]
        return [usual.assign(**change) for change in changes]

    def __call__(self, model: Model) -> Array:
        """ln median and sigma: (2, blocks, values). NaN where the model has none."""
        if id(model) not in self._known:
            blocks, imts = self._blocks, [imt for imt in MEASURES if model.supports(imt)]
            try:
                values = self._values(model, blocks, imts)
            except ModelError:
                values = np.full((2, len(blocks), len(MEASURES) * len(blocks[0])), np.nan)
                for number, block in enumerate(blocks):
                    with suppress(ModelError):
                        values[:, [number]] = self._values(model, [block], imts)
            self._known[id(model)] = model, np.where(np.isfinite(values), values, np.nan)
        return self._known[id(model)][1]

    @staticmethod
    def _values(model: Model, blocks: list[pd.DataFrame], imts: list[str]) -> Array:
        if not imts:
            raise ModelError("it gives none of the measures")
        with np.errstate(all="ignore"):
            found = padded(model.predict(pd.concat(blocks, ignore_index=True), imts), MEASURES)
        both = np.array([found.ln_median, found.sigma]).reshape(2, len(MEASURES), len(blocks), -1)
        return both.transpose(0, 2, 1, 3).reshape(2, len(blocks), -1)
