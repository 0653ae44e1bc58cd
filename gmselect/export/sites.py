"""The job's site model, in hazardlib's names and units."""

import csv
import io
from collections.abc import Sequence

import numpy as np
import pandas as pd

from gmselect.core.errors import InputError
from gmselect.export.coverage import Setting
from gmselect.models import basin, openquake

_APART = 1e-4
"""Degrees of latitude, or 11 m: the engine takes no two sites at one place."""


def site_properties() -> set[str]:
    """The inputs that the engine takes from its site model. Our `depth` is the hypocentre's."""
    names = openquake.hazardlib("site").site_param_dt
    return {openquake.INPUT_NAMES.get(name, name) for name in names} - {"depth", "lon", "lat"}


def job_sites(lon: float, lat: float, settings: Sequence[Setting]) -> pd.DataFrame:
    """The target's site, and beside it one at each end of `target.vs30_range`.

    They have every site property that the models of any region were given.
    """
    targets = [setting.target for setting in settings]
    ends = sorted(end for target in targets for end in target.vs30_span)
    sites = pd.DataFrame({"vs30": list(dict.fromkeys([targets[0].vs30, ends[0], ends[-1]]))})
    sites["lon"] = lon
    sites["lat"] = lat - np.copysign(_APART, lat) * np.arange(len(sites))
    stated: dict[str, float | str] = {}
    for setting in settings:
        rows = pd.concat([_on(vs30, setting) for vs30 in sites["vs30"]], ignore_index=True)
        for name in sorted(site_properties() & set(rows)):
            value = setting.target.inputs.get(name)
            if value is not None and stated.setdefault(name, value) != value:
                raise InputError(
                    f"target.inputs.{name} differs between the regions, but the job has one site "
                    "for all. Give it once, in the study's own `target`"
                )
            if name not in sites or sites[name].isna().all():
                sites[name] = rows[name]
            elif value is not None:
                sites[name] = rows[name].fillna(sites[name])
    if len(sites) > 1:  # the engine would give sites that lie so close one name
        sites["custom_site_id"] = [f"site{number}" for number in range(len(sites))]
    return sites


def _on(vs30: float, setting: Setting) -> pd.DataFrame:
    other = {} if vs30 == setting.target.vs30 else {"vs30": vs30}
    return setting.scenarios(np.array([6.0]), "repi", np.array([50.0]), **other)


def site_model(sites: pd.DataFrame) -> bytes:
    """The CSV file. A basin depth that is not known leaves each model at its own reference."""
    columns = {}
    for name, kind in openquake.hazardlib("site").site_param_dt.items():
        values = sites.get(openquake.INPUT_NAMES.get(name, name))
        if name in basin.WHEN_UNKNOWN:
            values = pd.Series(np.nan, sites.index) if values is None else values.astype(float)
            metres = 1000 if name in openquake.IN_METRES else 1
            values = (metres * values).fillna(basin.WHEN_UNKNOWN[name])
        if values is not None and values.notna().all():
            columns[name] = [_cell(value, np.dtype(kind)) for value in values]
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([columns, *zip(*columns.values(), strict=True)])
    return text.getvalue().encode()


def _cell(value: str | bytes | float, kind: np.dtype) -> str:
    if isinstance(value, str | bytes):
        return value.decode() if isinstance(value, bytes) else value
    return f"{value:.10g}" if kind.kind == "f" else str(int(value))
