"""What one branch becomes in the engine: the form whose error on real ruptures is least."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from gmselect.core.errors import ModelError
from gmselect.export.branch_set import Validity, has_nested_files, with_files
from gmselect.export.coverage import Coverage, Setting, engine_metric
from gmselect.export.hdf5 import table_bytes
from gmselect.export.misfit import ACTION_LIMIT, Misfit, measure
from gmselect.export.native import AVERAGE, TOLERANCE, Fitter, Native, is_average, stops_at_a_mean
from gmselect.export.periods import GOAL, with_own_periods
from gmselect.export.site_terms import SITE_TERMS, SiteTerm
from gmselect.export.stand_in import stand_ins
from gmselect.export.stops import validity
from gmselect.export.table import STEP_ERROR, Table, Tabulated, tabulate_together
from gmselect.export.testing_scenarios import TestScenarios
from gmselect.export.write_tree import content_name, with_absolute_paths
from gmselect.models import openquake, releases
from gmselect.models.adapter import HazardlibModel
from gmselect.models.base import Model, Prediction, published
from gmselect.models.nesting import BY_MEASURE, MODIFIABLE, every_model
from gmselect.quantities import measures
from gmselect.tree.branch import Branch

NAME, TABLE = "name", "GMPETable"
TABLE_HANDICAP = 0.02
"""How much closer a table must come. It has no tau or phi, and holds only within the trial."""
_SITES_SHARE = 0.1
"""Of a table's typical error on the usual sites, where the study names only one."""
_COARSER_FROM, _COARSEST = 0.15, 5
"""Above this error on real ruptures, a table's tolerances grow with it, up to that many times."""
_ALWAYS_READ = "SA(0.2)"
"""Engine 3.23 reads this measure from every table, whatever the job asks for."""


@dataclass(frozen=True)
class Form:
    """The model and parameters to write, and the conditions under which they are the branch."""

    model: str
    params: Mapping[str, Any]
    metric: str
    mechanism: str | None = None
    """The only mechanism for which it holds; None if it follows the rupture's."""
    vs30: float | None = None
    """The only Vs30 for which it holds; None if it follows the site's."""
    assumed: tuple[str, ...] = ()
    """The model's inputs that a table cannot take from the engine."""
    errors: tuple[float, float] = (0.0, 0.0)
    """The largest relative differences from the branch, in median and in sigma."""
    between_periods: float = np.nan
    lacking: tuple[str, ...] = ()
    """The target's measures that the model does not give."""
    table: Table | None = None
    """The branch on the target's site, whether or not the engine adds a site term."""
    files: Mapping[str, bytes] = field(default_factory=dict)
    misfit: Misfit = Misfit()
    site_term: str = ""
    """The engine's site term that is added to a table."""
    stopping: tuple[str, ...] = ()
    """Those of `lacking` at which the engine stops, even under a weight of zero."""
    as_it_came: bool = False
    """Whether it is an imported branch's own model and parameters."""
    apart: "Form | None" = None
    """The form in the trees of the groups of measures, where that is another."""
    exact: "Form | None" = None
    """A closer form with a mean of models, at which `oq run` stops."""
    validity: Validity | None = None
    split_errors: tuple[float, float] = (np.nan, np.nan)
    """The largest in tau and in phi, if they are needed. Infinite where the engine has none."""

    @property
    def written(self) -> tuple[str, Mapping[str, Any]]:
        """The model's name and its parameters."""
        return self.model, self.params

    @property
    def needs_folder(self) -> bool:
        """Whether it names a file that the engine looks for only in its working folder."""
        return has_nested_files(
            with_files(self.params, lambda _, name: f"/{name}" if name in self.files else name)
        )

    @property
    def kind(self) -> str:
        if self.table:
            return TABLE
        if self.model == MODIFIABLE and is_average(self.model, self.params):
            return AVERAGE
        return self.model if self.model in (MODIFIABLE, TABLE, AVERAGE) else NAME


def choose_form(branch: Branch, setting: Setting, rng: np.random.Generator) -> Form:
    """The form with the least error. An imported branch keeps its own, if the engine runs that."""
    return choose_forms([branch], [branch], TestScenarios(setting), rng)[0]


def choose_forms(
    family: Sequence[Branch],
    tree: Sequence[Branch],
    trial: TestScenarios,
    rng: np.random.Generator,
    like: Table | None = None,
) -> list[Form]:
    """The forms of branches with one metric and the same measures. Their tables share one grid.

    Parameters
    ----------
    family
        Branches whose models come from `sharing`.
    tree
        All the branches, which stand in at a measure that the family lacks.
    trial
        The ruptures and sites on which the forms are judged.
    rng
        Draws the points at which a table's interpolation is checked.
    like
        A table of a kindred branch, whose grid is tried first.
    """
    setting, first = trial.setting, family[0].model
    lacking = tuple(imt for imt in setting.target.imts if not first.supports(imt))
    if family[0].imported:
        return [_imported(branch, lacking, tree, trial, rng) for branch in family]
    if weighted := [imt for imt in lacking if any(b.weight_for(imt) > 0 for b in family)]:
        raise ModelError(f"it does not give {', '.join(weighted)}, yet it has weight there")
    fitter = Fitter(trial, setting.imts(first))
    tables = _Tables(trial, lacking)
    best = [tables.plan(branch.model, fitter.closest(branch.model)) for branch in family]
    # Most native models stop the engine at a measure that they lack, even under a weight of zero.
    plans = [
        tables.plan(branch.model, None)
        if isinstance(plan, Native) and (lacking or _by_measure(plan.model, plan.params))
        else plan
        for branch, plan in zip(family, best, strict=True)
    ]
    planned = [(b, plan) for b, plan in zip(family, plans, strict=True) if isinstance(plan, _Plan)]
    made = iter(tables.make(planned, fitter.imts, tree, rng, like) if planned else ())
    forms = []
    for branch, own, plan in zip(family, best, plans, strict=True):
        if isinstance(own, Native):
            form = replace(_as_native(own, branch.model, fitter), lacking=lacking)
            form = form if plan is own else replace(next(made), apart=form)
        else:
            form = next(made)
        mean = None if lacking else fitter.closest(branch.model, stopping=True)
        if mean and mean.misfit.score < form.misfit.score - TOLERANCE:
            form = replace(form, exact=_as_native(mean, branch.model, fitter))
        forms.append(form)
    return forms


def _by_measure(name: str, params: Mapping[str, Any]) -> bool:
    """Whether it has a MultiGMPE, at which the engine stops in a job of several measures."""
    return any(inner == BY_MEASURE for inner, _ in every_model(name, params))


def coverage_of(gsim: Any) -> Coverage | None:
    """The ranges of a loaded hazardlib model, if it is a table or holds one."""
    for one in openquake.family(gsim):
        if hasattr(one, "m_w") and hasattr(one, "distances"):
            return Coverage((float(one.m_w[0]), float(one.m_w[-1])), float(one.distances[-1].min()))
    return None


def _in_every_release(name: str, params: Mapping[str, Any]) -> tuple[str, Mapping[str, Any]]:
    """An alias that a release lacks is written as its class and arguments."""
    return (name, params) if releases.alias_is_common(name) else openquake.resolve(name, params)


def as_published(branch: Branch) -> Branch:
    """An imported branch without the steps that scoring needs, to which a form can be fitted."""
    return replace(branch, model=published(branch.model), imported=False)


def _imported(
    branch: Branch,
    lacking: tuple[str, ...],
    tree: Sequence[Branch],
    trial: TestScenarios,
    rng: np.random.Generator,
) -> Form:
    """As it came, in every tree in which the engine runs it so."""
    base = published(branch.model)
    if not isinstance(base, HazardlibModel):
        raise ModelError("it is marked as imported, but it is not a hazardlib model")
    name, params = _in_every_release(base.class_name, with_absolute_paths(base.params))
    stopping = tuple(filter(base.stops_the_engine, lacking))
    came = Form(
        name, params, engine_metric(base), lacking=lacking, stopping=stopping, as_it_came=True
    )
    mean = stops_at_a_mean(name, params, trial.setting.engine)
    if not (stopping or mean or _by_measure(name, params)):
        return came
    try:
        [fitted] = choose_forms([as_published(branch)], tree, trial, rng)
    except ModelError:
        return came
    if mean:
        return replace(fitted, exact=came)
    return replace(fitted, apart=replace(came, stopping=()))


def _as_native(native: Native, model: Model, fitter: Fitter) -> Form:
    native, setting = fitter.finished(model, native), fitter.trial.setting
    return Form(
        *_in_every_release(native.model, native.params),
        engine_metric(model),
        mechanism=None if native.any_mechanism else setting.target.mechanism,
        vs30=None if native.any_vs30 else setting.target.vs30,
        errors=native.errors,
        between_periods=native.at_other_periods(),
        files=native.files,
        misfit=native.misfit,
        validity=native.validity,
    )


@dataclass(frozen=True)
class _Plan:
    """A table that is still to be made, and its misfit if interpolation cost nothing."""

    term: SiteTerm | None
    misfit: Misfit


class _Tables:
    """Judges the tables of one family before it makes them."""

    def __init__(self, trial: TestScenarios, lacking: tuple[str, ...]) -> None:
        self.trial, self.setting, self.lacking = trial, trial.setting, lacking
        self._seen: dict[int, pd.DataFrame] = {}

    def plan(self, model: Model, native: Native | None) -> Native | _Plan:
        """The native form, unless a table comes closer. Risk needs the class's tau and phi."""
        to_beat = native.score - TABLE_HANDICAP if native else np.inf
        close = bool(native and max(native.errors) <= ACTION_LIMIT)
        to_beat -= ACTION_LIMIT * (close and self.setting.for_risk)
        if native and to_beat <= 0:
            return native
        target = self.setting.target
        terms = [
            term for term in SITE_TERMS if target.vs30_range and all(map(term.covers, target.imts))
        ]
        plans = [
            _Plan(term, measure(partial(self._ideal, model, term), model, self.trial))
            for term in (None, *terms)
        ]
        best = min(plans, key=lambda plan: plan.misfit.score + TABLE_HANDICAP * bool(plan.term))
        elsewhere = 0 if target.vs30_range else _SITES_SHARE * np.nan_to_num(best.misfit.over_sites)
        if not close and max(best.misfit.errors) <= ACTION_LIMIT:  # only the table needs no action
            to_beat += TABLE_HANDICAP + elsewhere
        return native if native and to_beat <= best.misfit.score + elsewhere else best

    def _ideal(
        self, model: Model, term: SiteTerm | None, rows: pd.DataFrame, imts: Sequence[str]
    ) -> Prediction:
        """What a table with a node at each row's magnitude and distance would give."""
        if id(rows) not in self._seen:
            metric = engine_metric(model)
            mag, distance = rows["mag"].to_numpy(), rows[metric].to_numpy()
            self._seen[id(rows)] = self.setting.scenarios(mag, metric, distance)
        found = model.predict(self._seen[id(rows)], imts)
        if term is None:
            return found
        ln_rock = term.on_rock(found.ln_median, imts, self.setting.target.vs30)
        return replace(found, ln_median=term.on_site(ln_rock, imts, rows["vs30"].to_numpy()))

    def make(
        self,
        planned: Sequence[tuple[Branch, _Plan]],
        imts: Sequence[str],
        tree: Sequence[Branch],
        rng: np.random.Generator,
        like: Table | None,
    ) -> list[Form]:
        """A table that misses real ruptures by far on its own site gets a coarser grid."""
        models = [branch.model for branch, _ in planned]
        misfits, ranged = [plan.misfit for _, plan in planned], self.setting.target.vs30_range
        least = min(m.errors[0] - (np.nan_to_num(m.by_vs30) if ranged else 0) for m in misfits)
        coarser = float(np.clip(least / _COARSER_FROM, 1, _COARSEST))
        imts, between = with_own_periods(models[0], imts, self.setting, coarser**0.5 * GOAL)
        imts = [imt for imt in imts if all(model.supports(imt) for model in models)]
        made = tabulate_together(models, imts, self.setting, rng, coarser * STEP_ERROR, like)
        others = (
            stand_ins(made[0].table, self.lacking, tree, self.setting) if self.lacking else None
        )
        forms = []
        for (branch, plan), one in zip(planned, made, strict=True):
            form = replace(self._form(branch, plan, one, None), between_periods=between)
            if others:
                whole = self._form(branch, plan, one, others)
                right = validity(branch.model, one.table.imts, self.lacking)
                form = replace(whole, between_periods=between, apart=form, validity=right)
            forms.append(form)
        return forms

    def _form(self, branch: Branch, plan: _Plan, made: Tabulated, others: Table | None) -> Form:
        target, table, term = self.setting.target, made.table, plan.term
        content = self._content(table, others, term)
        name = content_name(branch.id, ".hdf5", content)
        model, params = TABLE, dict[str, Any](gmpe_table=name)
        if term:
            model, params = MODIFIABLE, {"gmpe": {TABLE: params}, term.option: term.arguments}
        # The errors of interpolation and of the fixed inputs can fall on the same scenario.
        median, sigma = (
            a + b + a * b for a, b in zip(made.errors, plan.misfit.errors, strict=True)
        )
        taken = {"mag", "vs30", "mechanism", table.metric}
        return Form(
            model,
            params,
            table.metric,
            mechanism=target.mechanism,
            vs30=None if term else target.vs30,
            assumed=tuple(sorted(published(branch.model).inputs - taken)),
            errors=(median, sigma),
            lacking=self.lacking,
            table=replace(table, values=table.values.astype("f4")),  # as in the file
            files={name: content},
            misfit=plan.misfit,
            site_term=term.option if term else "",
        )

    def _content(self, table: Table, others: Table | None, term: SiteTerm | None) -> bytes:
        target = self.setting.target
        description = (
            f"Written by gmselect. Component {target.component}; Vs30 {target.vs30:g} m/s; "
            f"mechanism {target.mechanism}; g, and cm/s for PGV; sigma in natural logarithms."
        )
        if others:
            values = np.concatenate([table.values, others.values], axis=1)
            table = replace(table, imts=table.imts + others.imts, values=values)
            description += f" NOT this model's, and of no weight: {', '.join(others.imts)}."
        if term:
            table = table.at([imt for imt in table.imts if term.covers(imt)])
            table.values[0] = term.on_rock(table.values[0], table.imts, target.vs30)
            description += f" The medians are moved to the rock of {term.option}."
        periods = [period for imt in table.imts if (period := measures.period(imt))]
        spanned = min(periods, default=1) <= 0.2 <= max(periods, default=0)
        return table_bytes(table, [] if spanned else [_ALWAYS_READ], description)
