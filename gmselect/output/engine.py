"""Run the OpenQuake engine on an export, and compare each branch's hazard curve with ours."""

import os
import re
import shutil
import site
import subprocess
import sys
from collections.abc import Iterator, Mapping
from configparser import ConfigParser
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from xml.etree import ElementTree

import numpy as np
import pandas as pd

from gmselect.core.errors import GmselectError
from gmselect.export.branch_set import TREE_FILE
from gmselect.export.nrml import TABLES_TREE_FILE
from gmselect.hazard.sources import only_regions
from gmselect.hazard.spacing import AIM, LIMIT, RAREST
from gmselect.quantities.scenarios import Array

NUMERICAL = 0.015
"""What the two sums may differ by, in motion, for a branch that is exported exactly."""
COLUMNS = ["job", "region", "branch", "imt", "difference", "allowed"]
_CONFIG = """\
[dbserver]
file = ~/oqdata/db.sqlite3
host = 127.0.0.1
[directory]
shared_dir =
custom_tmp =
"""
Curves = dict[tuple[str, str], Array]


class EngineStopped(GmselectError):
    """The engine did not finish a job."""


@contextmanager
def engine_run(
    folder: Path,
    job: str = "job.ini",
    release: Path | str = "",
    files: Mapping[str, bytes] | None = None,
    **params: object,
) -> Iterator[Path]:
    """`oq run` on a copy of the folder, in a home of its own. Gives the folder of its CSV files.

    `release` is a folder that holds another release of the engine. `files` replace those in the
    copy, and `params` the job's. A `job` such as `run_exact.py job_PGA.ini` is run as a script.
    """
    with TemporaryDirectory(prefix="gmselect-engine-") as home:
        copy, config = Path(shutil.copytree(folder, Path(home, "job"))), Path(home, "own.cfg")
        for name, content in (files or {}).items():
            (copy / name).write_bytes(content)
        config.write_text(_CONFIG)  # it overrides that of a shared installation
        env = {key: value for key, value in os.environ.items() if not key.startswith("OQ_")}
        env |= dict.fromkeys(("HOME", "USERPROFILE", "TMPDIR"), home)
        # Without CI it asks its makers' server for news. As user `openquake` it seeks a database's.
        env |= {"CI": "1", "LOGNAME": "gmselect", "PYTHONUSERBASE": site.getuserbase()}
        env |= {"OQ_DISTRIBUTE": "no", "OQ_CONFIG_FILE": str(config)}
        env |= {"PYTHONPATH": os.path.abspath(release)} if release else {}
        start = job.split() if ".py " in f"{job} " else ["-m", "openquake.commands", "run", job]
        given = [f"{key}={value}" for key, value in (params | {"export_dir": home}).items()]
        command = [sys.executable, "-P", *start, "--exports", "csv", "--param", *given]
        done = subprocess.run(command, cwd=copy, env=env, input=b"", capture_output=True)
        if done.returncode:
            said = done.stderr.decode(errors="replace").replace(f"{copy}{os.sep}", "").strip()
            # A model's whole text may follow the line of the exception.
            named = re.findall(r"^[A-Za-z][\w.]*: \S.*", said, flags=re.MULTILINE)
            cause = named[-1] if named else said.rpartition("\n")[2]
            error = EngineStopped(cause[:300] or f"exit code {done.returncode}")
            error.add_note(said[-3000:])
            raise error
        yield Path(home)


def engine_curves(
    folder: Path, job: str = "job.ini", release: Path | str = "", **more: Any
) -> Curves:
    """The probabilities of an `engine_run`, a row for each site, by curve (`mean`, `rlz-000`,
    `quantile 0.05`...) and measure."""
    curves = {}
    with engine_run(folder, job, release, **more) as exported:
        for file in exported.glob("*_curve-*.csv"):
            stem = file.stem.removeprefix("hazard_curve-").replace("quantile_curve-", "quantile ")
            name, _, imt = stem.rpartition("_")[0].rpartition("-")
            curves[name, imt] = pd.read_csv(file, skiprows=1).filter(like="poe-").to_numpy()
    return curves


def compare_job(
    folder: Path, job: str, ours: pd.DataFrame, release: Path | str = ""
) -> pd.DataFrame:
    """Run a job as it is. If it is classical, give the `COLUMNS` for each branch and measure.

    `ours` is from `stated`. Where the job combines the branches of several regions, or samples
    them, each region is run again alone and in full.
    """
    plain, ini, rows = engine_curves(folder, job, release), ConfigParser(interpolation=None), []
    ini.read(folder / job, encoding="utf-8")
    keys = {key: value for section in ini.values() for key, value in section.items()}
    tree = keys["gsim_logic_tree_file"]
    sets = {
        one.attrib["applyToTectonicRegionType"]: [branch.attrib["branchID"] for branch in one]
        for one in ElementTree.parse(folder / tree).iterfind(".//{*}logicTreeBranchSet")
    }
    for region, own in ours.groupby("region") if keys["calculation_mode"] == "classical" else ():
        prefix = own["written_as"].iloc[0].removesuffix(own["branch"].iloc[0])  # such as r2_
        names = [name for name, ids in sets.items() if ids[0].startswith(prefix)]
        curves, ids = plain, sets[names[0]]
        if len(sets) > 1 or int(keys.get("number_of_logic_tree_samples", 0)):
            files = {"source_model.xml": only_regions(folder / "source_model.xml", names)}
            each = {"number_of_logic_tree_samples": 0, "individual_rlzs": "true"}
            curves = engine_curves(folder, job, release, files=files, **each)
        kind = "group_" * (
            tree not in (TREE_FILE, TABLES_TREE_FILE) and "group_median_error" in own
        )
        for (branch, imt), curve in own[own["weight"] > 0].groupby(["branch", "imt"], sort=False):
            if f'"{imt}"' not in keys["intensity_measure_types_and_levels"]:
                continue
            row = curve.iloc[0]
            # A branch that the tree does not name was joined with one that is the same there.
            named = [name for name in (f"{prefix}{branch}", row["written_as"]) if name in ids]
            found = [
                f"rlz-{ids.index(name):03d}" if ids[1:] else "mean" for name in named[:1] or ids
            ]
            theirs = (curves[name, str(imt)][0] for name in found)
            difference = min(
                _difference(curve, one, float(keys["investigation_time"])) for one in theirs
            )
            median, sigma = np.nan_to_num([row[f"{kind}{n}_error"] for n in ("median", "sigma")])
            deviations = min(float(keys["truncation_level"]), 4)
            allowed = (1 + median) * (1 + sigma) ** deviations + row["spacing_error"] - 1
            rows.append((job, region, branch, imt, difference, allowed + NUMERICAL))
    return pd.DataFrame(rows, columns=COLUMNS)


def _difference(ours: pd.DataFrame, probabilities: Array, years: float) -> float:
    """The largest in motion, down to the `rarest` rate. Where the curve is flat, that in rate."""
    rarest = min(ours["rarest"].iloc[0], ours["annual_rate"].max() / 100 or 1)
    rates = -np.log1p(-np.minimum([ours["probability"], probabilities], 0.999)) / years
    own, theirs = np.log(np.maximum(rates, [[rarest / 10], [rarest]]))
    levels = np.log(ours["level"].to_numpy())
    # Our curve runs on straight past both ends.
    x, y = (np.r_[9 * v[0] - 8 * v[1], v, 9 * v[-1] - 8 * v[-2]] for v in (levels, own))
    off = np.abs(np.expm1([levels - np.interp(-theirs, -y, x), theirs - own])).min(axis=0)
    return float(off[rates.max(axis=0) > rarest].max(initial=0))


def stated(run: Path, curves: pd.DataFrame | None = None) -> pd.DataFrame:
    """What `compare_job` needs from a run's tables. `curves` serve where the run has none."""

    def table(name: str, *columns: str) -> pd.DataFrame:
        file, texts = run / "details" / f"{name}.csv", ("region", "branch", "written_as")
        if not file.is_file():
            return pd.DataFrame(columns=["region", *columns])
        found = pd.read_csv(file, converters=dict.fromkeys(texts, str))
        return found if "region" in found else found.assign(region="")

    curves = table("hazard_curves", "branch") if curves is None else curves
    export, years = table("export", "branch"), table("hazard_spectra", "return_period")
    # The job has the finest spacing of any region, which the others' curves lack.
    changes = table("hazard_spacing", "change").groupby("region")["change"].sum()
    errors = dict(changes / AIM * LIMIT) if export["region"].nunique() > 1 else {}
    return curves.merge(export, on=["region", "branch"], suffixes=("", "_exported")).assign(
        rarest=min([RAREST, *(1 / years["return_period"])]),
        spacing_error=lambda rows: [errors.get(region, 0.0) for region in rows["region"]],
    )
