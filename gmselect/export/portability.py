"""Where a release of the engine will not give the values that gmselect computed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from gmselect.compatibility.sites import BASIN_SOURCES, basin_depth
from gmselect.core.errors import ModelError
from gmselect.core.notices import Notice, Severity
from gmselect.core.wording import percent
from gmselect.export.caveats import listed_branches
from gmselect.export.coverage import Setting, errors
from gmselect.export.forms import Form
from gmselect.export.misfit import ACTION_LIMIT
from gmselect.export.testing_scenarios import TestScenarios
from gmselect.models import basin, releases
from gmselect.models.adapter import HazardlibModel
from gmselect.models.base import published
from gmselect.tree.branch import Branch

LONG_TERM = "3.23"
"""The release that has no value for a basin depth that is not known."""
LONG_TERM_JOB = f"job_{LONG_TERM}.ini"


@dataclass(frozen=True)
class Portability:
    """How one branch's form fares in the engine's releases."""

    differences: tuple[releases.Difference, ...] = ()
    caveats: tuple[str, ...] = ()
    """Faults of the installed release on the job's sites."""
    depth_error: float | None = None
    """What real basin depths cost in the median, if `LONG_TERM` needs them for this form."""
    compared: bool = True

    @property
    def stopping(self) -> set[str]:
        """The releases, such as "3.23", that stop with an error."""
        return {releases.series(one.release) for one in self.differences if one.size is None}

    def __str__(self) -> str:
        said = [f"{one.release} {one.reason}" for one in self.differences]
        if self.depth_error is not None:
            said.append(f"{LONG_TERM} needs real basin depths")
        return "; ".join(said + ["not compared"] * (not self.compared))


def with_usual_depths(sites: pd.DataFrame) -> pd.DataFrame:
    """With each basin depth that is not known at its usual Californian value for the Vs30."""
    vs30 = sites["vs30"].to_numpy(float)
    usual = {name: pd.Series(basin_depth(name, vs30), sites.index) for name in BASIN_SOURCES}
    return sites.assign(**{n: sites[n].fillna(v) if n in sites else v for n, v in usual.items()})


def portability(form: Form, loaded: HazardlibModel, trial: TestScenarios) -> Portability:
    """Looked up in the record of the releases. `loaded` is the form as the engine builds it."""
    rows = trial.rows
    imts = [imt for imt in trial.setting.target.imts if imt not in form.lacking]
    depths = loaded.inputs & set(basin.WHEN_UNKNOWN)
    known = {name for name in depths if name in rows and rows[name].notna().any()}
    unknown = any(name not in rows or rows[name].hasnans for name in depths)
    depth_error = None
    if unknown and releases.misreads_unknown_depth(form.model, form.params, imts):
        try:
            depth_error = errors(
                *(loaded.predict(r, imts) for r in (with_usual_depths(rows), rows))
            )[0]
        except ModelError:
            depth_error = np.nan
    return Portability(
        tuple(releases.differences(form.model, form.params, imts)),
        tuple(basin.engine_caveats(loaded.gsim, known)),
        depth_error,
        releases.compared(form.model, form.params),
    )


def portability_notices(
    branches: Sequence[Branch],
    forms: Mapping[str, Form],
    found: Mapping[str, Portability],
    setting: Setting,
) -> Iterator[Notice]:
    """One notice for each cause, which names its branches."""
    differing: dict[releases.Difference, list[Branch]] = {}
    faults: dict[str, list[Branch]] = {}
    for branch in branches:
        for one in found[branch.id].differences:
            differing.setdefault(one, []).append(branch)
        for caveat in found[branch.id].caveats:
            faults.setdefault(caveat, []).append(branch)
    for one, some in differing.items():
        if setting.engine in (None, releases.series(one.release)):
            yield _difference(one, some, setting)
    for caveat, some in faults.items():
        yield Notice.of("the_engines_basin_term", f"{_ids(some)}: {caveat}", some[0].name, "act")
    stopping = set().union(*(one.stopping for one in found.values()))
    if setting.engine in (None, LONG_TERM) and LONG_TERM not in stopping:
        yield from _depths(
            [b for b in branches if found[b.id].depth_error is not None], found, setting
        )
    yield from _replaced([branch for branch in branches if forms[branch.id].table], setting)
    if untried := [branch for branch in branches if not found[branch.id].compared]:
        text = f"{_ids(untried)}: the model was not compared between the engine's releases."
        yield Notice.of("other_releases_of_the_engine", text, severity="info")


def _difference(one: releases.Difference, branches: Sequence[Branch], setting: Setting) -> Notice:
    series = releases.series(one.release)
    text = f"{_ids(branches)}: engine {one.release} {one.reason}."
    if one.size is not None:
        installed = releases.record()["installed"]
        text += f" gmselect scored and weighted the values of {installed}."
    else:
        text += " It will not run this tree."
        if not branches[0].imported:
            text += f" With `output: {{engine: {series}}}` the export is in a form that it runs."
    severity: Severity = "act" if setting.engine else "review"
    return Notice.of("other_releases_of_the_engine", text, branches[0].name, severity, one.size)


def _replaced(tables: Sequence[Branch], setting: Setting) -> Iterator[Notice]:
    """Of the branches that are tables, those whose class a release could not have run."""
    for name, base in {branch.name: published(branch.model) for branch in tables}.items():
        if isinstance(base, HazardlibModel):
            for one in releases.differences(base.class_name, base.params, setting.target.imts):
                if one.size is None:
                    text = f"Engine {one.release} {one.reason}, but reads the table written for it."
                    yield Notice.of("other_releases_of_the_engine", text, name, "info")


def _depths(
    branches: Sequence[Branch], found: Mapping[str, Portability], setting: Setting
) -> Iterator[Notice]:
    if not branches:
        return
    costs = {branch.id: found[branch.id].depth_error or 0.0 for branch in branches}
    worst = max(costs, key=lambda name: np.nan_to_num(costs[name], nan=np.inf))
    job = "job.ini" if setting.engine else LONG_TERM_JOB
    yield Notice.of(
        "basin_depths_in_engine_3_23",
        f"{_ids(branches)}: engine {LONG_TERM} takes a basin depth of {basin.UNKNOWN:g} as a "
        f"number, and not as unknown. For that release {job} gives the usual Californian depths "
        f"for each Vs30, which move the median by up to {percent(costs[worst])} ({worst}). "
        "Give the site's own as `z1pt0` and `z2pt5` under `target.inputs` if you know them.",
        severity="act" if setting.engine and not costs[worst] <= ACTION_LIMIT else "info",
    )


def _ids(branches: Sequence[Branch]) -> str:
    return listed_branches(branch.id for branch in branches)
