"""Check a finished run: its hashes, and that repeating it gives the same results."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import pandas as pd

import gmselect
from gmselect.core.errors import InputError
from gmselect.core.progress import Progress, silent
from gmselect.files import manifest
from gmselect.hazard.curves import hazard_sensitivity
from gmselect.hazard.sources import PLACEHOLDER
from gmselect.output import compare, pinned
from gmselect.output.engine import COLUMNS, EngineStopped, compare_job, stated
from gmselect.output.write import REPORT, result_files
from gmselect.pipeline.regions import run
from gmselect.pipeline.results import RegionalResults, Results
from gmselect.study.regions import study_of

_SHOWN = 5
_DECISIVE = {
    "candidates.csv": ("status", "weight"),
    "adjustments.csv": ("median_factor", "sigma_after"),
    "scores.csv": ("n_records", "llh"),
    "weights.csv": ("model", "weight"),
}
"""The columns that must agree with those of another release."""


@dataclass(frozen=True)
class Verification:
    differences: tuple[str, ...]
    """Empty if the run is verified."""
    remarks: tuple[str, ...]
    """What differs without making it fail: versions, and rounding in the last digits."""
    n_inputs: int
    n_outputs: int
    release: str | None = None
    """The release of gmselect that made the run, where that is another. Its decisions, factors,
    scores and weights must then agree; the wording and the further files may differ."""
    jobs: tuple[str, ...] = ()
    """Those that the engine ran to their end, if it was asked to."""
    curves: pd.DataFrame = field(default_factory=pd.DataFrame, compare=False)
    """job, region, branch, imt, and the `difference` of the engine's curve from ours and what is
    `allowed`, both as fractions of the motion."""

    @property
    def ok(self) -> bool:
        return not self.differences


def verify(
    folder: str | Path,
    inputs: str | Path | None = None,
    progress: Progress = silent,
    engine: bool = False,
) -> Verification:
    """Check the hashes of a run's inputs and outputs, repeat it, and compare the results.

    Parameters
    ----------
    folder
        The output folder of the run.
    inputs
        The study's folder, if it has moved since the run.
    progress
        Called with the stage's name, the items done and the number of items.
    engine
        Also run the installed OpenQuake engine on a copy of each job, and compare every branch's
        curve with ours.
    """
    folder = Path(folder)
    record = manifest.read_manifest(folder)
    home = Path(inputs) if inputs else _study_folder(folder, record)
    differences = [
        *_hashes("input", home, record["inputs"]),
        *_hashes("output", folder, record["outputs"]),
    ]
    remarks = list(compare.changed_settings(record["versions"], manifest.versions(), "version"))
    release = record["versions"].get("gmselect")
    release = None if release == gmselect.__version__ else str(release)
    results = None
    try:
        study = study_of(record["study_as_given"], home, None)
        repeated = result_files(results := run(study, progress=progress))
    except InputError as error:
        differences += [f"the run cannot be repeated: {problem}" for problem in error.problems]
    else:
        others = []
        for name in sorted({*repeated, *record["outputs"]} - {REPORT, pinned.FILE}):
            file = folder / name
            stored = file.read_bytes() if name in record["outputs"] and file.is_file() else None
            if stored == repeated.get(name):
                continue
            if release and name not in _DECISIVE:
                others.append(name)
            elif name not in repeated or name not in record["outputs"]:
                which = "repeated" if name in repeated else "original"
                differences.append(f"{name}: only the {which} run has it")
            elif stored is not None:
                changes = _contents(
                    name, stored, repeated[name], _DECISIVE[name] if release else ()
                )
                differences += changes
                if not changes and not release:
                    remarks.append(f"{name}: the repeated run agrees, but not to the last digit")
        if others:
            remarks.append(f"this release writes these otherwise, or newly: {', '.join(others)}")
    counts = len(record["inputs"]), len(record["outputs"])
    found = Verification(tuple(differences), tuple(remarks), *counts, release)
    return _with_engine(found, folder, record, results, progress) if engine else found


def _with_engine(
    found: Verification,
    folder: Path,
    record: dict[str, Any],
    results: Results | RegionalResults | None,
    progress: Progress,
) -> Verification:
    names = (name.removeprefix("openquake/") for name in record["outputs"])
    # Those for the long-term release, and for a script of their own, are not for this `oq run`.
    jobs = [n for n in names if re.fullmatch(r"job[^/]*(?<!_3\.23)(?<!_exact)\.ini", n)]
    differences, remarks, ran, tables = list(found.differences), list(found.remarks), [], []
    curves = None
    if "details/hazard_curves.csv" not in record["outputs"]:
        remarks.append("the study has no `hazard`, so the jobs have a SYNTHETIC source")
        if results and not found.release:
            progress("Computing hazard curves", 0, 0)
            curves = pd.concat(_on_the_placeholder(results))
        else:
            remarks.append("no curve is compared: the run has none, and cannot be repeated exactly")
    for done, job in enumerate(jobs):
        progress(f"Running the engine on {job}", done, len(jobs))
        try:
            tables.append(compare_job(folder / "openquake", job, stated(folder, curves)))
            ran.append(job)
        except EngineStopped as error:
            differences.append(f"{job}: the engine stops: {error}")
        except (InputError, OSError, LookupError, ValueError, SyntaxError) as error:
            differences.append(f"{job}: its curves cannot be compared: {error!r}")
    compared = pd.concat([t for t in tables if len(t)] or [pd.DataFrame(columns=COLUMNS)])
    missed = compared[~(compared["difference"] <= compared["allowed"])]
    worst = missed.sort_values("difference", ascending=False).drop_duplicates(COLUMNS[:3])
    differences += [
        f"{row.job}: {f'{row.region}: ' * bool(row.region)}{row.branch}: the engine's {row.imt} is "
        f"{row.difference:.1%} off ours, and the run's stated errors allow {row.allowed:.1%}"
        for row in worst.itertuples()
    ]
    found = replace(found, differences=tuple(differences), remarks=tuple(remarks))
    return replace(found, jobs=tuple(ran), curves=compared.reset_index(drop=True))


def _on_the_placeholder(results: Results | RegionalResults) -> Iterator[pd.DataFrame]:
    parts = results.parts if isinstance(results, RegionalResults) else {"": results}
    for region, part in parts.items():
        assert part.built is not None
        where = part.study.target, part.built.models.compatibility, part.study.folder, part.regions
        hazard = hazard_sensitivity(part.branches, PLACEHOLDER, *where, part.exported)
        yield hazard.curves.assign(region=region)


def _study_folder(folder: Path, record: dict[str, Any]) -> Path:
    """Where it lay as seen from the run, or else where it was: whichever holds more inputs."""
    where = record["study_folder"]
    places = [(folder / str(where.get("from_here"))).resolve(), Path(str(where.get("absolute")))]
    return max(places, key=lambda p: sum((p / name).is_file() for name in record["inputs"]))


def _hashes(kind: str, folder: Path, expected: dict[str, str]) -> list[str]:
    faults = []
    for name, digest in expected.items():
        if not (folder / name).is_file():
            hint = f" from {folder}. Name the study's folder with --inputs" * (kind == "input")
            faults.append(f"{kind} {name}: it is missing{hint}")
        elif manifest.file_digest(folder / name) != digest:
            faults.append(f"{kind} {name}: it has changed since the run")
    return faults


def _contents(name: str, stored: bytes, repeated: bytes, columns: Sequence[str]) -> list[str]:
    """How a stored output differs from the repeated one; nothing if only by rounding.

    Where `columns` are named, no others are compared.
    """
    if not name.endswith(".csv"):
        return [f"{name}: the repeated run gives another file"]
    try:
        tables = [compare.read_table(content, name) for content in (stored, repeated)]
    except InputError as error:
        return list(error.problems)
    if columns:
        kept = {"region", *compare.KEYS[name], *columns}
        tables = [table[[c for c in table.columns if c in kept]] for table in tables]
    changes = compare.changed_cells(tables[0], tables[1], compare.KEYS.get(name, []))
    return [f"{name}, stored -> repeated: {line}" for line in compare.worded(changes, _SHOWN)]
