"""Export the end branches of a tree so that the OpenQuake engine runs them without gmselect."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
import pandas as pd

from gmselect.core import parallel
from gmselect.core.display import Shown
from gmselect.core.errors import InputError, ModelError
from gmselect.core.notices import Notice
from gmselect.core.progress import Progress, silent
from gmselect.core.wording import counted, listed, percent
from gmselect.export import paths, read_back, tau_phi
from gmselect.export.branch_set import MAX_BRANCHES, TREE_FILE, BranchSet, TreeBranch
from gmselect.export.caveats import (
    assumptions,
    lacking_notices,
    listed_branches,
    model_notices,
    renamed,
    tree_notices,
)
from gmselect.export.coverage import Coverage, Setting, engine_metric
from gmselect.export.forms import Form, as_published, choose_forms, coverage_of
from gmselect.export.groups import Group, for_group, group_notices, groups_of, named, record
from gmselect.export.model_text import model_text
from gmselect.export.native import AVERAGE
from gmselect.export.portability import Portability, portability, portability_notices
from gmselect.export.stand_in import NO_WEIGHT
from gmselect.export.table import Table
from gmselect.export.testing_scenarios import TestScenarios
from gmselect.export.write_tree import tree_files, with_tables_beside
from gmselect.models import openquake
from gmselect.models.prediction_cache import cached_together
from gmselect.target import Target
from gmselect.tree.branch import Branch

if TYPE_CHECKING:
    from gmselect.compatibility.chain import Compatibility

TABLES_TREE_FILE = "gmm_logic_tree_tables.xml"
"""The tree that the jobs take, where `oq run` would stop at a mean of models in the whole one."""
_ON_TOP = ("median", "sigma")
"""The levels of the tree whose branches wrap one and the same model."""


@dataclass(frozen=True, repr=False)
class Export(Shown):
    """The files for the engine, and how well they stand for the branches."""

    files: Mapping[str, bytes]
    """By name, relative to the run's `openquake` folder."""
    table: pd.DataFrame
    """A row per branch. The errors are fractions: 0.01 is 1 %."""
    notices: tuple[Notice, ...]
    forms: Mapping[str, Form]
    """By branch ID."""
    coverage: Coverage
    """The magnitudes and distances within which every table has values."""
    sets: tuple[BranchSet, ...] = ()
    """What the tree's file holds."""
    portability: Mapping[str, Portability] = field(default_factory=dict)
    """By branch ID."""
    engine: str | None = None
    """The one release that it is written for, if the study names one."""
    with_tables: "Export | None" = None
    """A released field, which is empty: `forms` are those that `oq run` takes."""
    apart: "Export | None" = None
    """The same branches in the forms that they have in the trees of the `groups`."""
    imts: Group = ()
    groups: tuple[Group, ...] = ()
    """The measures that share their models, where not all do. Each group has a tree and a job."""
    exact: "Export | None" = None
    """The same branches with each mean of models as an AvgGMPE, for `run_exact.py`."""
    calculation: str = "classical"
    branches: tuple[Branch, ...] = ()
    """What was exported. The job's mesh is chosen for their hazard."""

    @property
    def closest(self) -> "Export":
        """With the forms that the engine is to run at each measure."""
        return self.apart or self

    def _shown(self) -> tuple[str, pd.DataFrame]:
        table = self.table[["branch", "form", "median_error", "sigma_error"]]
        worst = percent(table["median_error"].max())
        return f"{counted(len(table), 'branch')}, with medians within {worst}", table


class _Family(NamedTuple):
    """Branches that wrap one model, and the trial on which they are judged."""

    trial: TestScenarios
    branches: list[Branch]


class _Exported(NamedTuple):
    form: Form
    portability: Portability
    unchecked: str = ""
    """Why an imported branch could not be compared with what was written."""
    apart: "_Exported | None" = None
    exact: "_Exported | None" = None


def export_tree(
    branches: Sequence[Branch],
    regions: Sequence[str],
    target: Target,
    compatibility: "Compatibility",
    seed: int,
    progress: Progress = silent,
    engine: str | None = None,
    calculation: str = "classical",
) -> Export:
    """Write each branch in the form that the engine computes most nearly alike.

    Parameters
    ----------
    branches
        The end branches of one tree.
    regions
        The engine's names of the tectonic regions that each get these branches.
    target, compatibility
        The ranges, and the ruptures and sites on which the forms are judged.
    seed
        For the points at which tables and written files are checked. No form depends on it.
    progress
        Called with the number of branches that are done.
    engine
        The one release that must run the tree, such as "3.23". By default all should.
    calculation
        With "event_based" or "scenario", the forms are to have the branches' tau and phi too.

    Raises
    ------
    ModelError
        If a branch cannot be written. It names the branch.
    """
    regions = list(dict.fromkeys(regions))
    _check(branches, regions)
    setting = Setting(target, compatibility, engine=engine, calculation=calculation)
    found = _export_all(branches, setting, seed, progress)

    def variant(others: Mapping[str, _Exported | None]) -> Export | None:
        own = {name: others[name] or one for name, one in found.items()}
        return _assembled(branches, own, regions, setting) if any(others.values()) else None

    export = replace(
        _assembled(branches, found, regions, setting),
        apart=variant({name: one.apart for name, one in found.items()}),
        exact=variant({name: one.exact for name, one in found.items()}),
    )
    export = replace(export, groups=groups_of(export.closest.sets, export.imts, setting.for_risk))
    weighted = [" ".join(filter(branch.weight_for, export.imts)) for branch in branches]
    own = export.closest.table[["form", "nrml", "median_error", "sigma_error"]]
    table = export.table.assign(measures=weighted).join(own.add_prefix("group_"))
    split = np.array([export.forms[branch.id].split_errors for branch in branches])
    table = table.assign(tau_error=split[:, 0], phi_error=split[:, 1])
    notices = [*export.closest.notices, *lacking_notices(branches, export.forms)]
    notices += [*_means(branches, export.forms), *renamed(regions)]
    notices += [*group_notices(export.groups), *paths.notices(export.sets)]
    if setting.for_risk:
        notices += tau_phi.risk_notices(branches, export.forms, export.imts)
    files = files_of([export], [""], export.groups)
    return replace(
        export, files=files, table=table, notices=tuple(notices), branches=tuple(branches)
    )


def files_of(
    exports: Sequence[Export], prefixes: Sequence[str], groups: Sequence[Group]
) -> dict[str, bytes]:
    """The trees of several regions' exports, with a prefix on the IDs of each, and their files."""
    made: dict[str, bytes] = {}

    def sets(variants: Sequence[Export]) -> list[BranchSet]:
        for export in variants:
            for branch in export.sets[0].branches:
                made.update(export.forms[branch.id].files)
        return [
            replace(one, branches=tuple(replace(b, id=prefix + b.id) for b in one.branches))
            for export, prefix in zip(variants, prefixes, strict=True)
            for one in export.sets
        ]

    closest = sets([export.closest for export in exports])
    others = {named(TREE_FILE, g[0]): [for_group(one, g) for one in closest] for g in groups}
    whole = sets(exports)
    exact = any(export.exact for export in exports)
    runs = {TABLES_TREE_FILE if exact else TREE_FILE: whole}
    if len(whole) > 1 and exports[0].calculation == "scenario":  # which takes only one region
        for name, own in list((others or runs).items()):
            others |= {named(name, f"r{number}"): [one] for number, one in enumerate(own, 1)}
    if exact:
        others, whole = others | runs, sets([export.exact or export for export in exports])
    return tree_files(whole, others) | dict(sorted(made.items())) | record(groups)


def _export_all(
    branches: Sequence[Branch], setting: Setting, seed: int, progress: Progress
) -> dict[str, _Exported]:
    """Family by family, on all cores. A model's first family lends its grid to the others."""
    progress("Exporting", 0, len(branches))
    kin = _families(branches, setting)
    found: dict[str, _Exported] = {}

    def work(job: tuple[_Family, _Family]) -> dict[str, _Exported]:
        family, first = job
        done = (found[branch.id].form.table for branch in first.branches if branch.id in found)
        return _export_family(family, branches, seed, next(filter(None, done), None))

    firsts = [(first, first) for first, *_ in kin]
    others = [(family, first) for first, *rest in kin for family in rest]
    for jobs in (firsts, others):
        for done in parallel.mapped(work, jobs):
            found |= done
            progress("Exporting", len(found), len(branches))
    return found


def _families(branches: Sequence[Branch], setting: Setting) -> list[list[_Family]]:
    """For each model, its branches by their choices below the levels `_ON_TOP`."""
    trials: dict[int, TestScenarios] = {}
    kin: dict[Any, dict[tuple, _Family]] = {}
    for branch, model in zip(branches, cached_together([b.model for b in branches]), strict=True):
        own = setting.of(model)
        trial = trials.setdefault(id(own.geometry), TestScenarios(own))
        given = tuple(map(model.supports, setting.target.imts))
        # Without its choices, nothing says that a branch is akin to another of its name.
        name = branch.name if branch.choices else branch.id
        families = kin.setdefault(
            (name, branch.imported, id(trial), engine_metric(model), given), {}
        )
        trunk = tuple(item for item in branch.choices.items() if item[0] not in _ON_TOP)
        families.setdefault(trunk, _Family(trial, [])).branches.append(replace(branch, model=model))
    return [list(families.values()) for families in kin.values()]


def _export_family(
    family: _Family, tree: Sequence[Branch], seed: int, like: Table | None
) -> dict[str, _Exported]:
    trial, branches = family
    try:
        forms = choose_forms(branches, tree, trial, np.random.default_rng([seed, 0]), like)
    except ModelError as error:
        names = listed([branch.id for branch in branches], most=3)
        raise ModelError(f"branch {names} cannot be exported: {error}") from error
    read: dict[str, Portability] = {}

    def checked(branch: Branch, form: Form) -> _Exported:
        # Of forms that differ only in the numbers of their factors or table, one is read back.
        inner = form.site_term if form.table else form.params.get("gmpe", form.params)
        shape = repr((form.model, list(form.params), inner))
        if shape in read and not (branch.imported or trial.setting.for_risk):
            found = _Exported(form, read[shape])
        else:
            fitted = branch.imported and not form.as_it_came
            found = _read_back(as_published(branch) if fitted else branch, form, trial, seed)
            read[shape] = found.portability
        apart, exact = (checked(branch, one) if one else None for one in (form.apart, form.exact))
        return found._replace(apart=apart, exact=exact)

    return {b.id: checked(b, form) for b, form in zip(branches, forms, strict=True)}


def _read_back(branch: Branch, form: Form, trial: TestScenarios, seed: int) -> _Exported:
    """With the errors of what the engine builds from the written text and files."""
    alone = BranchSet("Any", (TreeBranch(branch.id, form.model, form.params, 1.0),))
    try:
        [loaded] = read_back.load(tree_files([alone]) | dict(form.files), alone.region)
    except ModelError as error:
        raise ModelError(f"branch {branch.id} fails as exported: {error}") from error
    portable = portability(form, loaded, trial)
    try:
        rng = np.random.default_rng([seed, 1])
        found = read_back.compare(loaded, branch.model, form, trial.setting, rng)
        if trial.setting.for_risk:
            model = (as_published(branch) if branch.imported else branch).model
            form = tau_phi.with_tau_and_phi(form, loaded, model, trial)
    except ModelError as error:
        if not branch.imported:
            raise ModelError(f"branch {branch.id} fails as exported: {error}") from error
        return _Exported(replace(form, errors=(math.nan, math.nan)), portable, str(error))
    errors = (max(form.errors[0], found[0]), max(form.errors[1], found[1]))
    return _Exported(replace(form, errors=errors), portable)


def _assembled(
    branches: Sequence[Branch],
    found: Mapping[str, _Exported],
    regions: Sequence[str],
    setting: Setting,
) -> Export:
    forms = {branch.id: found[branch.id].form for branch in branches}
    portable = {branch.id: found[branch.id].portability for branch in branches}
    groups = _same_to_the_engine(branches, forms)
    note = "" if any(b.imported for b in branches) else _site_note(setting.target)
    written = BranchSet(regions[0], tuple(_tree_branch(g, forms[g[0].id]) for g in groups), note)
    if problems := list(written.weight_problems()):
        raise InputError(problems)
    sets = tuple(replace(written, region=region) for region in regions)
    files = tree_files(sets[:1])
    for first, *_ in groups:
        files |= forms[first.id].files

    coverage, rows, copies = setting.wanted(), {}, dict[str, bytes]()
    notices = list(model_notices(branches, forms))
    in_folder = any(form.needs_folder or form.validity for form in forms.values())
    gsims = read_back.accepted(files, regions[0], in_folder)
    for group, entry, gsim in zip(groups, written.branches, gsims, strict=True):
        coverage = coverage.within(coverage_of(gsim) or coverage)
        text = model_text(entry.model, with_tables_beside(entry, copies).params)
        for branch in group:
            one = found[branch.id]
            rows[branch.id] = _row(branch, one, entry.id, text, setting)
            if one.unchecked:
                cause = f"{branch.id}: {one.unchecked}."
                notices.append(Notice.of("export_not_checked", cause, branch.name, "review"))
        notices += _joined(group)
    table = pd.DataFrame([rows[branch.id] for branch in branches])
    notices += tree_notices(branches, forms, coverage, setting)
    notices += portability_notices(branches, forms, portable, setting)
    shared = (coverage, sets, portable, setting.engine)
    export = Export(files, table, tuple(notices), forms, *shared)
    return replace(export, imts=tuple(setting.target.imts), calculation=setting.calculation)


def _means(branches: Sequence[Branch], forms: Mapping[str, Form]) -> Iterator[Notice]:
    """An imported mean needs action: it does not go out as it came."""
    if means := [branch for branch in branches if forms[branch.id].exact]:
        worst = max(forms[branch.id].errors[0] for branch in means)
        imported = any(branch.imported for branch in means)
        text = (
            f"{listed_branches(branch.id for branch in means)}: `oq run` stops at this mean of "
            f"models (an {AVERAGE}). So the jobs take {TABLES_TREE_FILE}, with one of its models "
            "times factors, or a table, "
            f"which misses its median by up to {percent(worst)}. In engine 3.25 or 3.26, "
            f"`python run_exact.py` runs {TREE_FILE}, which has the mean itself."
        )
        text += " The engine may take yours as a mean of probabilities, which is wider." * imported
        code = "the_engine_stops_at_a_mean_of_models"
        yield Notice.of(code, text, means[0].name, "act" if imported else "review")


def _check(branches: Sequence[Branch], regions: Sequence[str]) -> None:
    if not branches or not regions:
        raise InputError("there is nothing to export: a tree needs a branch and a region")
    if len({branch.id for branch in branches}) < len(branches):
        raise InputError("two branches have the same ID. Give each its own")
    if len(branches) > MAX_BRANCHES:
        raise InputError(
            f"the tree has {len(branches)} end branches, and the engine takes {MAX_BRANCHES} for "
            "a region. Lower `tree.max_models`, or use fewer alternatives at one of the levels"
        )


def _same_to_the_engine(
    branches: Sequence[Branch], forms: Mapping[str, Form]
) -> list[list[Branch]]:
    """The branches in groups of one model and parameters, which the engine takes only once."""
    groups: dict[Any, list[Branch]] = {}
    for branch in branches:
        form = forms[branch.id]
        name, params = openquake.resolve(form.model, form.params)
        key: Any = (form.site_term, str(params.get(tau_phi.SPLIT)), *form.files.values())
        if not form.table:
            key = model_text(name, dict(sorted(params.items())))
        groups.setdefault(key, []).append(branch)
    return list(groups.values())


def _tree_branch(group: Sequence[Branch], form: Form) -> TreeBranch:
    def total(imt: str) -> float:
        weight = math.fsum(branch.weight_for(imt) for branch in group)
        # 183 roundings of this size stay far inside the engine's tolerance.
        return weight if group[0].imported else round(weight, 12)

    imts = dict.fromkeys(imt for branch in group for imt in branch.weight_by_imt)
    conditions = [f"mechanism {form.mechanism}"] if form.mechanism else []
    conditions += [f"Vs30 {form.vs30:g} m/s"] if form.vs30 else []
    if form.table:
        low, high = form.table.coverage.magnitudes
        conditions += [f"Mw {low:g} to {high:g}"]
        conditions += [f"{form.metric} up to {form.table.coverage.distance:g} km"]
    note = f"Holds only for {', '.join(conditions)}." if conditions else ""
    least = 0.0 if group[0].imported else NO_WEIGHT
    by_imt = {imt: max(total(imt), least) for imt in imts}
    written = TreeBranch(group[0].id, form.model, form.params, total(""), by_imt, note)
    return replace(written, validity=form.validity, wrappable=not form.as_it_came)


def _site_note(target: Target) -> str:
    return f"Written by gmselect for the component {target.component} and Vs30 {target.vs30:g} m/s."


def _joined(group: Sequence[Branch]) -> Iterator[Notice]:
    if len(group) > 1:
        yield Notice.of(
            "branches_joined_in_the_export",
            f"{', '.join(branch.id for branch in group)} are the same model to the engine, which "
            f"takes none twice. They are written as {group[0].id}, with the sum of their weights.",
            group[0].name,
            "info",
        )


def _row(branch: Branch, found: _Exported, written_as: str, text: str, setting: Setting) -> dict:
    form = found.form
    return {
        "branch": branch.id,
        "model": branch.name,
        "form": form.kind,
        "written_as": written_as,
        "nrml": text,
        "metric": form.metric,
        "mechanism": form.mechanism or "",
        "vs30": form.vs30 or math.nan,
        "assumed": assumptions(form, setting.of(branch.model)),
        "median_error": form.errors[0],
        "sigma_error": form.errors[1],
        "between_periods_error": form.between_periods,
        "rms_error": form.misfit.typical,
        "strong_motion_bias": form.misfit.bias,
        "worst_at": form.misfit.worst_at,
        "vs30_error": form.misfit.by_vs30,
        "mechanism_error": form.misfit.by_mechanism,
        "site_term": form.site_term,
        "other_releases": str(found.portability),
    }
