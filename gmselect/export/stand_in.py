"""What a table holds at a measure that its branch lacks.

The engine evaluates every branch at every measure, and it interpolates its fractiles between the
sorted curves, whatever their weight. A curve of no weight below the others pulls the low fractiles
down. One above them all changes nothing.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from gmselect.core.errors import ModelError
from gmselect.export.coverage import Setting
from gmselect.export.table import Table
from gmselect.models.base import Model
from gmselect.models.prediction_cache import cached_together
from gmselect.quantities.scenarios import Array
from gmselect.tree.branch import Branch

NO_WEIGHT = 1e-20
"""Written for a weight of zero at a measure, for which the engine would set the curve to zero."""
_MARGIN = 0.4
"""In ln units. Over a range of sites, another table's site term can take it above its branch."""


def stand_ins(grid: Table, imts: Sequence[str], tree: Sequence[Branch], setting: Setting) -> Table:
    """On the grid, the highest median and the highest sigma of the branches that have weight."""
    mag, distance = np.meshgrid(grid.magnitudes, grid.distances, indexing="ij")
    # From 1 km, as some models have no value at the source.
    rows = setting.scenarios(mag.ravel(), grid.metric, np.maximum(distance.ravel(), 1.0))
    sites = [rows.assign(vs30=vs30) for vs30 in {setting.target.vs30, *setting.target.vs30_span}]
    highest = np.full((2, len(imts), len(rows)), np.nan)
    for branch, model in zip(tree, cached_together([branch.model for branch in tree]), strict=True):
        given = [i for i, imt in enumerate(imts) if branch.weight_for(imt) and model.supports(imt)]
        for site in sites if given else ():
            values = _values(model, site, [imts[i] for i in given])
            highest[:, given] = np.fmax(highest[:, given], values)
    if empty := [imt for i, imt in enumerate(imts) if np.isnan(highest[:, i]).all()]:
        raise ModelError(f"no branch with weight gives {', '.join(empty)}")
    highest = np.where(np.isnan(highest), np.nanmax(highest, axis=2, keepdims=True), highest)
    highest[0] += _MARGIN * bool(setting.target.vs30_range)
    return replace(grid, imts=tuple(imts), values=highest.reshape(2, len(imts), *mag.shape))


def _values(model: Model, rows: pd.DataFrame, imts: Sequence[str]) -> Array:
    """ln median and ln sigma; NaN in the margins that the model does not reach."""
    values = np.full((2, len(imts), len(rows)), np.nan)
    try:
        found = model.predict(rows, imts)
    except ModelError:
        parts = rows.groupby("mag").indices.values()
        for part in parts if len(parts) > 1 else ():
            values[:, :, part] = _values(model, rows.iloc[part], imts)
        return values
    with np.errstate(all="ignore"):
        values = np.array([found.ln_median, np.log(found.sigma)])
    return np.where(np.isfinite(values), values, np.nan)
