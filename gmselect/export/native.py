"""Forms that keep hazardlib's own equations: a class, or a mean of classes, times factors."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from gmselect.compatibility.faulting import FaultingAdjustment
from gmselect.core.errors import ModelError
from gmselect.export.branch_set import Validity, has_nested_files, with_files
from gmselect.export.coverage import USUAL_MEASURES, Setting, errors
from gmselect.export.factors import fit
from gmselect.export.misfit import FOLLOWS, Misfit, measure
from gmselect.export.periods import with_bends
from gmselect.export.stops import validity
from gmselect.export.testing_scenarios import TestScenarios
from gmselect.export.write_tree import content_name, with_absolute_paths
from gmselect.models import openquake, releases
from gmselect.models.adapter import HazardlibModel
from gmselect.models.base import Model, checked, layers, published
from gmselect.models.by_period import neighbours
from gmselect.models.engine_form import EngineForm, HasEngineForms, HasEngineSigma
from gmselect.models.nesting import MODIFIABLE, every_model, parts
from gmselect.models.prediction_cache import cached
from gmselect.quantities import measures
from gmselect.tree.backbone import MeanModel

AVERAGE = "AvgGMPE"
TOLERANCE = 0.002
"""The relative error, in median and in sigma, within which a form counts as the branch itself."""
_NOT_EVERYWHERE = 0.05
"""How much closer a class must come, if one of the engine's releases cannot run it."""
_NEEDS_FOLDER = 0.025
"""The same, if factors on a user's table oblige the engine to run in the tree's folder."""
_LOST_ARGUMENTS = ("phi_model",)
"""From 3.25 the engine stores a model without these, and computes with the stored one."""


@dataclass(frozen=True)
class Native:
    """A form that keeps hazardlib's own model, with its distances and its site term."""

    model: str
    params: Mapping[str, Any]
    changes: Mapping[str, Any]
    """ModifiableGMPE's options; empty where the name alone is exact."""
    any_mechanism: bool
    any_vs30: bool
    errors: tuple[float, float]
    misfit: Misfit = Misfit()
    at_other_periods: Callable[[], float] = float
    """Measures the median's error at periods that are not the target's."""
    files: Mapping[str, bytes] = field(default_factory=dict)
    handicap: float = 0.0
    """What is added to its error when forms are compared."""
    core: "_Core | None" = None
    imts: Sequence[str] = ()
    """Those of its factors."""
    validity: Validity | None = None

    @property
    def score(self) -> float:
        return self.misfit.score + self.handicap


@dataclass(frozen=True)
class _Core:
    """A hazardlib model to put factors on: as it is written, and as it is evaluated."""

    name: str
    params: Mapping[str, Any]
    model: Model
    files: Mapping[str, bytes] = field(default_factory=dict)
    options: Mapping[str, Any] = field(default_factory=dict)
    """ModifiableGMPE's, before the factors. `model` has them."""
    handicap: float = 0.0
    only_at: tuple[str, ...] = ()


class _Variant(HazardlibModel):
    """A class with other arguments or options, which need not be probed again for its measures."""

    def __init__(self, name: str, params: Mapping[str, Any], plain: HazardlibModel) -> None:
        super().__init__(name, params)
        self.plain = plain

    def supports(self, imt: str) -> bool:
        return self.plain.supports(imt)

    def _measures_mix(self, imts: tuple[str, ...]) -> bool:
        return self.plain._measures_mix(imts)


def score(found: tuple[float, float]) -> float:
    """One number for the largest errors in median and sigma. Sigma's counts half."""
    return max(found[0], found[1] / 2)


def native_form(model: Model, imts: Sequence[str], setting: Setting) -> Native | None:
    """The form that is within `TOLERANCE` of the branch, if there is one."""
    found = (fitter := Fitter(TestScenarios(setting), imts)).closest(model)
    return fitter.finished(model, found) if found and max(found.errors) <= TOLERANCE else None


class Fitter:
    """Fits forms to branches, on one trial and at the same measures."""

    def __init__(self, trial: TestScenarios, imts: Sequence[str]) -> None:
        self.trial, self.imts = trial, list(imts)
        self.needed = [imt for imt in trial.setting.target.imts if imt in self.imts]
        self._means: dict[int, _Core | None] = {}

    def closest(self, model: Model, stopping: bool = False) -> Native | None:
        """The form with the least error, or None if hazardlib has nothing to start from.

        It is one that `oq run` takes; or, if `stopping`, a mean at which that stops.
        """
        base, best, engine = published(model), None, self.trial.setting.engine
        if stopping and not (isinstance(base, MeanModel) or _members(base)):
            return None
        outermost = next((x for x in layers(model) if isinstance(x, HasEngineSigma)), None)
        sigma = _surviving(outermost.engine_sigma()) if outermost else {}
        for core in self._cores(model, sigma):
            if stops_at_a_mean(core.name, core.params, engine) != stopping:
                continue
            if best is None or best.score > core.handicap + TOLERANCE:
                found = self._fitted(model, core)
                if found and (best is None or found.score < best.score):
                    best = found
        return best

    def finished(self, model: Model, native: Native) -> Native:
        """With factors at every period at which they bend, and with where the form is right."""
        core = native.core
        assert core and isinstance(core.model, HazardlibModel)
        by_period = any(
            option.endswith(("vector", "fixed_total_sigma")) for option in native.changes
        )
        if by_period:
            where = (model, core.model, native.imts, self.trial.setting)
            imts, error = with_bends(*where, only_at=core.only_at)
            if len(imts) > len(native.imts):
                native = Fitter(self.trial, imts)._fitted(model, core) or native
            worst = float(np.fmax(error, native.at_other_periods()))
            native = replace(native, at_other_periods=lambda: worst)
        imts = list(native.imts)
        if core.only_at:
            spans = validity(model, imts).spans
            at = {imt: measures.period(imt) or 0 for imt in core.only_at}
            held = [imt for imt, t in at.items() if any(low <= t <= high for low, high in spans)]
            return replace(native, validity=validity(model, [], [*imts, *held]))
        lacking = [imt for imt in USUAL_MEASURES if imt not in imts]
        # Factors by period stop the engine beyond their own.
        taken = [imt for imt in lacking if not by_period or neighbours(imt, imts)]
        if not all(map(core.model.stops_the_engine, taken)):
            return replace(native, validity=validity(model, imts))
        return native

    def _cores(self, model: Model, sigma: Mapping[str, Any]) -> Iterator[_Core]:
        """What the layers offer, from the outermost; the published class; a mean's members."""
        base, engine = published(model), self.trial.setting.engine
        offers = [
            offer
            for layer in layers(model)
            if isinstance(layer, HasEngineForms)
            for offer in layer.engine_models(self.imts)
        ]
        plain, members = None, list[Model]()
        if isinstance(base, HazardlibModel):
            plain = _Core(base.class_name, with_absolute_paths(base.params), cached(base))
            members = [self._build(*one, {}) for one in _members(base)]
        elif isinstance(base, MeanModel):
            if id(base) not in self._means:
                self._means[id(base)] = self._mean(base)
            plain, members = self._means[id(base)], list(base.models)
        anyway = self._refusing(plain.name, plain.params) if plain else set()
        for offer in offers:
            refusing = self._refusing(offer.model, offer.params)
            if engine not in refusing:
                handicap = _NOT_EVERYWHERE if refusing - anyway and not engine else 0.0
                yield self._core(offer, sigma, base, handicap)
        if plain and engine not in anyway:
            # A table may replace a class that a release lacks, but must not cost it its site term.
            judged = self.trial.setting.target.vs30_range or "vs30" not in base.inputs
            handicap = _NOT_EVERYWHERE if anyway and judged and not engine else 0.0
            if sigma:
                offer = EngineForm(plain.name, plain.params, plain.only_at)
                plain = self._core(offer, sigma, base, files=plain.files)
            yield replace(plain, handicap=handicap)
        for member in members:
            yield from self._cores(member, sigma)

    def _refusing(self, name: str, params: Mapping[str, Any]) -> set[str]:
        found = releases.differences(name, params, self.needed)
        return {releases.series(one.release) for one in found if one.size is None}

    def _core(
        self,
        offer: EngineForm,
        options: Mapping[str, Any],
        base: Model,
        handicap: float = 0.0,
        files: Mapping[str, bytes] | None = None,
    ) -> _Core:
        """The offer with its files named, under ModifiableGMPE's `options`."""
        files = dict(files or {})

        def named(key: str, value: Any) -> Any:
            if not isinstance(value, bytes):
                return value
            files[name := content_name(key, ".txt", value)] = value
            return name

        params = with_files(offer.params, named)
        whole = _modified(offer.model, params, options) if options else (offer.model, params)
        plain = (
            base if isinstance(base, HazardlibModel) and base.class_name == offer.model else None
        )
        model = self._build(*whole, files, plain)
        return _Core(offer.model, params, model, files, options, handicap, offer.only_at)

    def _build(
        self,
        name: str,
        params: Mapping[str, Any],
        files: Mapping[str, bytes],
        plain: HazardlibModel | None = None,
    ) -> Model:
        key = repr((name, params, id(plain)))
        if key not in self.trial.built:
            with TemporaryDirectory() as folder:
                for file, content in files.items():
                    Path(folder, file).write_bytes(content)
                there = with_files(params, lambda _, v: f"{folder}/{v}" if v in files else v)
                model = _Variant(name, there, plain) if plain else HazardlibModel(name, there)
            self.trial.built[key] = cached(model)
        return self.trial.built[key]

    def _mean(self, mean: MeanModel) -> _Core | None:
        """An AvgGMPE of the members' classes. It takes the rms of their sigmas, as we do.

        Their factors are left to those on the mean, as engine 3.23 takes only one ModifiableGMPE.
        """
        params, files, only_at = {}, dict[str, bytes](), tuple[str, ...]()
        for number, (member, weight) in enumerate(zip(mean.models, mean.weights, strict=True), 1):
            # Engine 3.23 does not prepare a table that is inside an average.
            if hasattr(getattr(published(member), "gsim", None), "imls"):
                return None
            if (found := self.closest(member)) is None or (core := found.core) is None:
                return None
            name, arguments = openquake.resolve(core.name, core.params)
            if core.options:
                name, arguments = _modified(name, arguments, core.options)
            params[f"m{number}"] = {name: {"weight": round(float(weight), 12), **arguments}}
            files, only_at = {**files, **found.files}, only_at or core.only_at
        return _Core(AVERAGE, params, self._build(AVERAGE, params, files), files, only_at=only_at)

    def _fitted(self, model: Model, core: _Core) -> Native | None:
        imts = [imt for imt in self.imts if core.model.supports(imt) and model.supports(imt)]
        if not imts or not set(self.needed) <= set(imts):
            return None
        # The engine cannot apply a factor by mechanism, so it gets that of the target's.
        adjusted = any(isinstance(layer, FaultingAdjustment) for layer in layers(model))
        rows = self.trial.as_stated if adjusted else self.trial.rows
        try:
            ours, theirs = checked(model.predict(rows, imts), rows), core.model.predict(rows, imts)
        except ModelError:
            further = len(imts) > len(self.needed) > 0
            return Fitter(self.trial, self.needed)._fitted(model, core) if further else None
        factors = fit(ours, theirs)
        if not np.isfinite(factors.ln_median).all():
            return None
        changes = {**core.options, **factors.options()}
        misfit = measure(lambda r, i: factors.applied(core.model.predict(r, i)), model, self.trial)
        name, params = core.name, core.params
        if changes or name == AVERAGE:
            # Alone, an AvgGMPE is taken for a mean of probabilities, and not of ln medians.
            name, params = _modified(name, params, changes)
        moved = has_nested_files(params) and not has_nested_files(core.params)
        return Native(
            name,
            params,
            changes,
            any_mechanism=misfit.by_mechanism <= FOLLOWS,
            any_vs30=misfit.by_vs30 <= FOLLOWS,
            errors=misfit.errors,
            misfit=misfit,
            at_other_periods=lambda: errors(factors.applied(theirs), ours)[0],
            files=core.files,
            handicap=core.handicap + _NEEDS_FOLDER * moved,
            core=core,
            imts=imts,
        )


def is_average(name: str, params: Mapping[str, Any]) -> bool:
    """Whether an AvgGMPE is anywhere in the model."""
    return any(inner == AVERAGE for inner, _ in every_model(name, params))


def _members(base: Model) -> list[tuple[str, dict[str, Any]]]:
    """The classes and arguments inside a hazardlib model that has an AvgGMPE."""
    if isinstance(base, HazardlibModel) and is_average(base.class_name, base.params):
        return [one for one in every_model(base.class_name, base.params) if not parts(*one)]
    return []


def stops_at_a_mean(name: str, params: Mapping[str, Any], engine: str | None) -> bool:
    """Whether `oq run` does. From 3.25 it stops at any, and 3.23 at two members of one class."""
    means = [parts(*one) for one in every_model(name, params) if one[0] == AVERAGE]
    classes = [[openquake.resolve(one.name, one.params)[0] for one in own] for own in means]
    return any(engine != "3.23" or len(set(own)) < len(own) for own in classes)


def _modified(
    name: str, params: Mapping[str, Any], options: Mapping[str, Any]
) -> tuple[str, dict[str, Any]]:
    class_name, arguments = openquake.resolve(name, params)
    return MODIFIABLE, {"gmpe": {class_name: arguments}, **options}


def _surviving(options: Mapping[str, Any]) -> dict[str, Any]:
    return {
        option: {key: value for key, value in arguments.items() if key not in _LOST_ARGUMENTS}
        for option, arguments in options.items()
    }
