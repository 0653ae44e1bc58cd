"""Load what was written as the engine does, and compare it with the branches."""

import math
import warnings
from collections.abc import Iterator, Mapping
from contextlib import chdir, contextmanager, nullcontext, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from gmselect.core.errors import ModelError
from gmselect.export.branch_set import TREE_FILE, engine_name, has_nested_files
from gmselect.export.coverage import Setting, errors, random_points
from gmselect.export.forms import Form
from gmselect.export.read_tree import read_tree
from gmselect.export.write_tree import write_files
from gmselect.models import openquake
from gmselect.models.adapter import HazardlibModel
from gmselect.models.base import Model

_MAGNITUDES, _DISTANCES = 5, 30
_FEW_MEASURES = 3
"""Enough to show that a form which was measured at all of them has been written as meant."""


@contextmanager
def _written(files: Mapping[str, bytes]) -> Iterator[Path]:
    with TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        write_files(dict(files), Path(folder))
        yield Path(folder, TREE_FILE)


def _read(path: Path, region: str) -> list[Any]:
    try:
        return openquake.hazardlib("gsim_lt").GsimLogicTree(str(path), [region]).values[region]
    except Exception as error:
        cause = str(error).replace(str(path.parent), "openquake")
        raise ModelError(f"the engine does not accept the exported tree: {cause}") from error


def accepted(files: Mapping[str, bytes], region: str, in_folder: bool) -> list[Any]:
    """The objects that the engine's reader builds, from the tree's own folder if `in_folder`."""
    with _written(files) as path, chdir(path.parent) if in_folder else nullcontext():
        return _read(path, engine_name(region))


def load(files: Mapping[str, bytes], region: str) -> list[HazardlibModel]:
    """One region's models, as the engine computes with them.

    It reads the tree, stores each model as text, and builds it again from that.
    """
    with _written(files) as path:
        branches = read_tree(path)[region].branches
        nested = any(has_nested_files(branch.params) for branch in branches)
        models = [HazardlibModel(branch.model, branch.params) for branch in branches]
        with chdir(path.parent) if nested else nullcontext():
            for model, gsim in zip(models, _read(path, region), strict=True):
                with suppress(KeyError):  # an AvgGMPE is stored without its weights
                    gsim = openquake.hazardlib("valid").gsim(repr(gsim), str(path.parent))
                model.gsim = openquake.kept_apart(gsim)
    return models


def compare(
    loaded: Model, model: Model, form: Form, setting: Setting, rng: np.random.Generator
) -> tuple[float, float]:
    """The largest errors in median and sigma, at random scenarios within the target's ranges."""
    imts = [imt for imt in setting.target.imts if imt not in form.lacking]
    mag, distance = random_points(setting.needed(), _MAGNITUDES * _DISTANCES, rng)
    if form.table:
        distance = form.table.off_jumps(distance)
    else:
        distance = np.maximum(distance, setting.target.distances[0])
    if np.isfinite(form.misfit.typical):
        imts = imts[:: math.ceil(len(imts) / _FEW_MEASURES)]
    rows = setting.scenarios(mag[:_MAGNITUDES].repeat(_DISTANCES), form.metric, distance)
    return errors(loaded.predict(rows, imts), model.predict(rows, imts)) if imts else (0.0, 0.0)
