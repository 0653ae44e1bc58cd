"""A finished tree: its tables, its predictions and its export."""

import warnings
from dataclasses import dataclass, field
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import pandas as pd

from gmselect.candidates import facts, notices, summary
from gmselect.candidates.prepare import Prepared, under_sigma
from gmselect.checks.controlling import Controlling
from gmselect.checks.result import Check, Checks
from gmselect.core.display import Shown
from gmselect.core.errors import InputError, Problem, at_key, require
from gmselect.core.notices import Notice
from gmselect.core.progress import Progress, silent
from gmselect.core.wording import counted, listed, suggestion
from gmselect.data import scenario_input
from gmselect.export.nrml import Export, export_tree
from gmselect.files import manifest
from gmselect.files.folder import previous_outputs, replace_folder
from gmselect.hazard.curves import Hazard
from gmselect.hazard.job import job_files
from gmselect.models.base import published, still_true
from gmselect.models.ledger import ledger
from gmselect.quantities import measures
from gmselect.quantities.scenarios import COLUMNS
from gmselect.scoring.coverage import Placement
from gmselect.scoring.scored_model import ScoredModel
from gmselect.stages import checks
from gmselect.stages.keywords import configured
from gmselect.stages.models import Models
from gmselect.stages.query import Query
from gmselect.stages.scores import Scores
from gmselect.study.settings import Study
from gmselect.tree import from_scores
from gmselect.tree.agreement import Centre, agreement
from gmselect.tree.branch import LEVELS, Branch
from gmselect.tree.composite import composite, weights_by_measure
from gmselect.tree.curves import Curves, curves
from gmselect.tree.evaluation import Evaluator
from gmselect.tree.graph import as_graph, weight_table
from gmselect.tree.logic_tree import LogicTree

_RECORD = "export.json"


@dataclass(frozen=True, repr=False)
class Tree(Shown):
    """A logic tree, with the models and the scores from which it was built."""

    models: Models
    scores: Scores | None
    logic_tree: LogicTree
    """The choice, the shift, the spread and the held-out score."""
    _exports: dict[tuple[str | None, str], Export] = field(default_factory=dict, init=False)

    @property
    def study(self) -> Study:
        """The settings of all the stages."""
        return self.models.study

    @property
    def branches(self) -> tuple[Branch, ...]:
        """The end branches, each with the model that it stands for."""
        return self.logic_tree.branches

    @property
    def synthetic(self) -> bool:
        """Whether it was scored or calibrated on any synthetic data."""
        calibrated = any(one.synthetic for one in self.models.candidate_set.datasets)
        return calibrated or bool(self.scores and self.scores.synthetic)

    @property
    def weights(self) -> pd.DataFrame:
        """As `weights.csv`."""
        return weight_table(self.branches, self.study.target.imts)

    @property
    def graph(self) -> nx.DiGraph:
        """A node for each choice, and a leaf for each end branch."""
        return as_graph(self.branches, self.study.title)

    @property
    def candidates(self) -> pd.DataFrame:
        """As `candidates.csv`: what became of each candidate, and why."""
        return summary.candidate_table(self.summaries, self.logic_tree)

    @cached_property
    def adjustments(self) -> pd.DataFrame:
        """As `adjustments.csv`: the factor of every step on every model."""
        paths = [
            (p.name, form.label, form.model) for p in self.prepared.values() for form in p.forms
        ]
        for one in self.branches:
            label = " / ".join(one.choices[level] for level in LEVELS[2:] if level in one.choices)
            paths.append((one.name, label, one.model))
        return ledger(paths, self.study.audited, self.study.target)

    @cached_property
    def centre(self) -> Centre | None:
        """Whether the observations agree with its centre, and its range holds them."""
        if not self.scores:
            return None
        sets, compatibility = self.scores.assessments, self.models.compatibility
        observed = from_scores.observations(
            self.scores.datasets, sets, self.prepared, compatibility, self.scores.identities
        )
        unconverted = [name for name, one in self.prepared.items() if not one.scorable]
        return agreement(self.logic_tree, observed, sets, compatibility, unconverted)

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        """Of the study, the data and the models in the tree, the gravest first.

        They include the checks that need neither the export nor the hazard; `check` makes all.
        """
        at = Controlling.of(None, self.models.compatibility)
        return tuple(checks.checks_of(self, at, None).among(self.notices_with()))

    @cached_property
    def facts_to_confirm(self) -> pd.DataFrame:
        """As `details/facts_to_confirm.csv`: the unverified facts that decide its models."""
        return checks.facts_to_confirm(self)

    @cached_property
    def checks_of_the_medians(self) -> tuple[Check, Check, Check]:
        return checks.of_the_medians(self)

    def check(self, hazard: Hazard | None = None) -> Checks:
        """Check the tree and its export, as a run does last.

        Parameters
        ----------
        hazard
            From `compute_hazard`. By default, that of any `hazard` that `build_tree` was given.
            With neither, what controls the hazard cannot be checked.
        """
        from gmselect.stages.hazard import compute_hazard

        require(hazard, Hazard | None, "hazard", "the result of compute_hazard")
        if hazard is None and self.study.hazard:
            hazard = compute_hazard(self)
        if hazard and hazard.summary and hazard.summary.branches is not self.branches:
            raise InputError(at_key("hazard", "it is of another tree. Compute that of this one"))
        return checks.checks_of(
            self, Controlling.of(hazard, self.models.compatibility), self.export()
        )

    @cached_property
    def prepared(self) -> dict[str, Prepared]:
        own, sigma = self.models.admitted.prepared, self.study.tree.sigma
        return {name: under_sigma(one, sigma, bool(self.scores)) for name, one in own.items()}

    @cached_property
    def summaries(self) -> dict[str, summary.ModelSummary]:
        models = self.models
        outcome = (models.screened, models.admitted.set_aside, self.prepared, self.logic_tree)
        return summary.summaries(models.candidate_set.candidates, *outcome)

    @property
    def chosen(self) -> list[str]:
        """The names of the models in the tree."""
        return [name for name, one in self.summaries.items() if one.status == "in tree"]

    def notices_with(self, *later: Notice) -> tuple[Notice, ...]:
        """The notices of the stages so far and of `later` ones, ranked, before any check."""
        study, tree, everyone, models = self.study, self.logic_tree, self.summaries, self.models
        screening, compatibility = models.screened.screening, models.compatibility
        names = list(dict.fromkeys([*self.chosen, *tree.spread_from]))
        found = [*notices.about_the_screening(screening, everyone, study.target)]
        found += notices.about_the_tree(tree, everyone, study, models.candidate_set.regions)
        for name in names:
            method = models.candidate_set.method_of(self.prepared[name])
            found += notices.about_a_model(everyone[name], compatibility, screening, method)
        for name in names:
            own = [branch.model for branch in self.branches if branch.name == name]
            found += still_true(everyone[name].notices, own)
        found += [n for data in (self.scores.datasets if self.scores else ()) for n in data.notices]
        found += [*models.candidate_set.notices, *facts.notices(self.facts_to_confirm)]
        found += [
            n for n in (self.scores.own_notices if self.scores else ()) if n.model in ("", *names)
        ]
        return notices.in_order(
            [*found, *compatibility.notices, *tree.notices, *later], study, everyone
        )

    def curves(self, controlling: pd.DataFrame | None = None) -> Curves:
        """The medians that the figures draw; also at the hazard's `controlling` scenarios."""
        eligible = [self.prepared[name] for name in self.models.admitted.eligible]
        before = self.logic_tree.shift.unshifted if self.logic_tree.shift else ()
        scenarios = (self.study.audited, controlling)
        return curves(eligible, self.branches, self.models.compatibility, *scenarios, before)

    def predict(self, scenarios: Any, imts: Any = ()) -> pd.DataFrame:
        """The whole tree at some scenarios.

        Parameters
        ----------
        scenarios
            A DataFrame, or a mapping of columns to values, whose every combination is taken. `mag`
            is in the target's scale. The target's site and mechanism hold unless others are given.
        imts
            Some of the target's measures; by default all.

        Returns
        -------
        A row per scenario and measure. `median` (g or cm/s) is the weighted geometric mean of the
        branches' medians, `sigma_mu` the standard deviation of their logarithms, and `sigma` the
        rms of their aleatory ones. `in_target` says whether the tree was made for the scenario, and
        `weight_extrapolated` is the weight of the models whose stated ranges it lies outside.
        `attrs["notices"]` says what was assumed or filled in.
        """
        target, compatibility = self.study.target, self.models.compatibility
        rows = scenario_input.on_the_target(scenario_input.usable_scenarios(scenarios), target)
        imts = scenario_input.usable_measures(imts) or target.imts
        if lacking := [imt for imt in imts if imt not in target.imts]:
            cause = (
                f"the tree is made for {listed(target.imts, 20)}. Add {lacking[0]} to the target"
            )
            raise InputError(at_key("imts", cause))
        taken = (published(self.prepared[name].model).inputs for name in self.chosen)
        known = {*COLUMNS, *target.inputs}.union(*taken)
        if unknown := [str(name) for name in rows if name not in known]:
            mend = suggestion(unknown[0], known) or " Take it out"
            cause = f"no model of the tree takes {unknown[0]!r}.{mend}"
            raise InputError(Problem(cause, "scenarios", "unknown_key"))
        if rows["vs30"].isna().any():
            raise InputError(at_key("scenarios", "give `vs30` for every scenario, or for none"))
        branches = [b for b in self.branches if any(map(b.weight_for, imts))]
        evaluate, place = Evaluator(rows, imts), Placement(rows, target, compatibility)
        found = composite(branches, [evaluate(branch.model) for branch in branches])
        outside, assumed = {}, []
        for one in (self.prepared[name] for name in self.chosen):
            beyond = place.outside(ScoredModel(one.name, one.model, one.candidate.entry)).values()
            outside[one.name] = np.any([np.zeros(len(rows)), *beyond], axis=0)
            asked = Query(one.name, one.candidate.entry, one.forms, compatibility, rows, imts, ())
            assumed += asked.notices
        # A backbone's mean is extrapolated wherever one of its models is.
        mean = np.any(list(outside.values()), axis=0)
        share = weights_by_measure(branches, imts).T @ [outside.get(b.name, mean) for b in branches]
        low, high = target.vs30_span
        inside = place.in_target() & rows["vs30"].between(low, high)
        parts = [
            rows.assign(imt=imt, unit=measures.unit(imt), median=found["centre"][m])
            .assign(sigma_mu=found["sigma_mu"][m], sigma=found["sigma"][m])
            .assign(in_target=inside, weight_extrapolated=share[m])
            for m, imt in enumerate(imts)
        ]
        table = pd.concat(parts, ignore_index=True)
        table.attrs["notices"] = list(dict.fromkeys(assumed))
        return table

    def export(
        self, engine: str | None = None, progress: Progress = silent, calculation: str | None = None
    ) -> Export:
        """Each branch in the form that the engine computes most nearly alike, in memory."""
        given = {k: v for k, v in {"engine": engine, "calculation": calculation}.items() if v}
        study = configured(self.study, given, "output.engine", "output.calculation")
        if (key := (study.output.engine, study.output.calculation)) not in self._exports:
            where = (self.models.candidate_set.regions, study.target, self.models.compatibility)
            self._exports[key] = export_tree(self.branches, *where, study.seed, progress, *key)
        return self._exports[key]

    def engine_files(self, export: Export) -> dict[str, bytes]:
        """The export's files, and a job that runs them."""
        study, regions = self.study, self.models.candidate_set.regions
        where = (study.target, self.models.compatibility, study.folder, regions)
        return {**export.files, **job_files(study.hazard, *where, export)}

    def to_openquake(
        self, folder: str | PathLike[str], engine: str | None = None, calculation: str | None = None
    ) -> Export:
        """Write the tree and a job for the engine. A failed check is also a warning.

        Parameters
        ----------
        folder
            New, empty, or written by this method. A file that you have edited there is kept.
        engine
            The one release that must run the tree, such as "3.23". By default all should.
        calculation
            What the tree must serve: "classical" (the default), "event_based" or "scenario".
        """
        require(folder, str | PathLike, "folder", "a folder's path")
        previous_outputs(Path(folder), _RECORD)  # refuse a wrong folder before the work
        files = self.engine_files(export := self.export(engine, calculation=calculation))
        outputs = {name: manifest.digest(content) for name, content in files.items()}
        record = {"format": manifest.FORMAT, "program": "gmselect", "outputs": outputs}
        kept = replace_folder(Path(folder), files | {_RECORD: manifest.as_bytes(record)}, _RECORD)
        texts = [f"An edited file is kept as {name}." for name in kept]
        found = checks.checks_of(
            self, Controlling.of(None, self.models.compatibility), export
        ).among(export._to_act_on())
        for text in texts + [f"{n.topic}: {n.text}" for n in found if n.severity == "act"]:
            warnings.warn(text, stacklevel=2)
        return export

    def _shown(self) -> tuple[str, pd.DataFrame]:
        sizes = counted(len(self.chosen), "model"), counted(len(self.branches), "end branch")
        return ", ".join(sizes), self.weights.drop(columns="reason")
