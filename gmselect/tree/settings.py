"""The `weights` and `tree` sections of a study."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from gmselect.calibration.correction import PRIOR_STD, Terms
from gmselect.calibration.fit import FEWEST_EVENTS
from gmselect.core.errors import InputError, at_key
from gmselect.core.formats import DEFAULTS
from gmselect.quantities.vocabulary import Deviation, Imt, Positive, Settings, Text, as_list
from gmselect.tree.sigma_settings import SigmaBranch as SigmaBranch
from gmselect.tree.sigma_settings import SigmaBranches

Scheme = Literal["pearson_tukey", "swanson_megill", "gauss_hermite", "miller_rice"]
FLOORS = {"active_crust": 0.25, "subduction_interface": 0.3, "subduction_slab": 0.3}
OTHER_FLOOR = 0.35
"""The default `min_spread` by regime, ln units: gmselect's own, from recent national trees."""
EVENTS_TO_SHIFT = 10
"""With fewer earthquakes only a part of the shift is taken, and with three none."""


def usual_floor(regimes: Sequence[str]) -> float:
    """The default `min_spread`. Of several regimes, the highest holds."""
    return max(FLOORS.get(regime, OTHER_FLOOR) for regime in regimes)


def require_unit_sum(weights: list[float], what: str) -> None:
    """Weights that the analyst wrote are never rescaled, beyond the rounding of 0.333."""
    if abs(sum(weights) - 1) > 0.0015:
        raise ValueError(f"the weights of {what} add up to {sum(weights):.6g}. Make that 1")


class GivenWeight(Settings):
    """The analyst's weight for one model."""

    model: Text
    """A candidate's name."""
    weight: float = Field(ge=0, le=1)
    """Its weight."""
    reason: Text
    """Why. It appears in `weights.csv` and in the report."""
    by_measure: dict[Imt, Annotated[float, Field(ge=0, le=1)]] = {}
    """Its weight at measures where that differs."""


class WeightSettings(Settings):
    """How the models of the tree are weighted."""

    method: Literal["llh", "mvllh", "equal", "analyst", "national"] | None = None
    """By default `llh` with data, and `analyst` where `models` is given. Otherwise `equal`; or, in
    format 2, `national` if a chosen model is in a current national tree of `target.place`. It then
    keeps two thirds of its weight there, and the rest is shared equally."""
    models: tuple[GivenWeight, ...] = ()
    """For `analyst`: the models of the tree, with weights that sum to one."""
    by: Literal["measure", "bin"] | None = None
    """Let `llh` or `mvllh` weights vary by measure, or `llh` by magnitude and distance bin."""
    magnitude_bins: tuple[float, ...] = ()
    """Edges of the bins, in Mw; by default the target's range in two halves."""
    distance_bins: tuple[float, ...] = ()
    """Edges of the bins, km; by default the target's range, split at 50 km."""
    reason: Text | None = None
    """Why this method. It appears in the report."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.method == "analyst" and not self.models:
            raise ValueError("`method: analyst` needs `models`, each with a weight and a reason")
        if self.models and self.method not in (None, "analyst"):
            raise ValueError(f"`models` gives your own weights: take out `method: {self.method}`")
        if self.by and (self.models or self.method in ("equal", "national")):
            raise ValueError("`by` needs weights from the data: `llh` or `mvllh`")
        if self.by == "bin" and self.method == "mvllh":
            raise ValueError("bins cut through earthquakes, so `by: bin` needs `method: llh`")
        for name in ("magnitude_bins", "distance_bins"):
            edges = getattr(self, name)
            if edges and self.by != "bin":
                raise ValueError(f"`{name}` needs `by: bin`")
            if len(edges) == 1 or any(a >= b for a, b in zip(edges, edges[1:], strict=False)):
                raise ValueError(f"`{name}` needs two or more edges, in rising order")
        if self.models:
            if len({given.model for given in self.models}) < len(self.models):
                raise ValueError("`models` names a model twice")
            require_unit_sum([given.weight for given in self.models], "`models`")
            for imt in sorted({imt for given in self.models for imt in given.by_measure}):
                at_imt = [given.by_measure.get(imt, given.weight) for given in self.models]
                require_unit_sum(at_imt, f"`models` at {imt}")
        return self


class ParameterAlternative(Settings):
    """The central model with other parameters, such as another stress or attenuation."""

    params: dict[str, Any]
    """Laid over the candidate's own `params`."""
    weight: float = Field(gt=0, le=1)
    """Its weight."""


class Backbone(Settings):
    """One central model with scaled branches, in place of several models."""

    centre: Text = "mean"
    """A candidate's name, or `mean` for the weighted mean of the chosen models' ln medians."""
    branches: Literal[3, 5] = 3
    """The number of median branches."""
    scheme: Scheme | None = None
    """Where they lie. By default `pearson_tukey` for three and `gauss_hermite` for five."""
    spread: (
        Literal["candidates", "candidates_by_scenario", "al_atik_youngs", "alternatives"]
        | Deviation
    ) = "candidates"
    """Where the standard deviation of the ln median comes from, or its value."""
    alternatives: tuple[ParameterAlternative, ...] = ()
    """For `spread: alternatives`, with weights that sum to one."""
    weights: tuple[Annotated[float, Field(ge=0, le=1)], ...] = ()
    """Your own weights for the median branches, from the lowest, in place of the scheme's."""
    reason: Text | None = None
    """Why. Required for a `spread` or `weights` of your own."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.branches == 5 and self.scheme in ("pearson_tukey", "swanson_megill"):
            raise ValueError(f"{self.scheme} has three branches. Use gauss_hermite or miller_rice")
        if (self.spread == "alternatives") != bool(self.alternatives):
            raise ValueError("`spread: alternatives` and the list `alternatives` go together")
        if self.alternatives:
            if self.centre == "mean" or len(self.alternatives) < 2:
                raise ValueError("`alternatives` needs a named `centre` and two or more entries")
            require_unit_sum([a.weight for a in self.alternatives], "`alternatives`")
        if self.weights:
            if len(self.weights) != self.branches:
                raise ValueError(f"`weights` needs {self.branches} values, one for each branch")
            require_unit_sum(list(self.weights), "the median branches")
        if (isinstance(self.spread, float) or self.weights) and not self.reason:
            raise ValueError("a `spread` or `weights` of your own needs a `reason`")
        return self


class ShiftFunction(Settings):
    """The whole correction of `update: full`, as a pinned study has it."""

    anchor: tuple[float, Positive, Positive]
    """The Mw, distance and Vs30 at which only its constant acts."""
    magnitudes: tuple[float, float]
    """Beyond these it is held."""
    reach: Positive
    """And beyond this distance, km."""
    coefficients: dict[Imt, tuple[float, ...]] = Field(min_length=1)
    """The constant; the slopes in ln R, R / 100 and ln Vs30; and the rise in each quarter of a
    magnitude unit."""

    @property
    def terms(self) -> Terms:
        return Terms(*self.anchor, self.magnitudes, self.reach)

    @model_validator(mode="after")
    def _one_for_each_term(self) -> Self:
        count = len(PRIOR_STD) + len(self.terms.knots)
        if any(len(own) != count for own in self.coefficients.values()):
            raise ValueError(f"each measure needs {count} `coefficients`")
        return self


class GivenShift(Settings):
    """A shift of every branch's median, in place of one that is fitted."""

    ln_factor: dict[Imt, Annotated[float, Field(ge=-5, le=5)]] = {}
    """By measure. It is interpolated between periods, and held beyond them."""
    function: ShiftFunction | None = None
    """Instead, a shift that also varies with magnitude, distance and Vs30."""
    reason: Text
    """Why."""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if bool(self.ln_factor) == bool(self.function):
            raise ValueError("give either `ln_factor` or `function`")
        return self


class GivenMedians(Settings):
    """Branches about the medians of some models, in place of those that `min_spread` would add."""

    models: Annotated[tuple[Text, ...], BeforeValidator(as_list), Field(min_length=1)]
    """Models of the tree. A backbone's own median branches move outwards instead."""
    spread: dict[Imt, Annotated[float, Field(ge=0, le=5)]] = Field(min_length=1)
    """The standard deviation that they add, in ln units, at each measure of the target."""
    reason: Text
    """Why."""
    scheme: Literal["pearson_tukey", "two_point"] = "pearson_tukey"
    """Three branches, or two. It is the same for all models."""


class TreeSettings(Settings):
    """Which models enter the tree, and its further levels."""

    max_models: int = Field(5, ge=1, le=183)
    """The most models that are chosen at one measure. A regional and a global form count as one.
    Where it is not given, a local model may come on top of five others."""
    selection: Literal["merit", "span", "best"] | None = None
    """`merit`, the default in format 2, ranks the models by their fit to the place and the ranges,
    their data, their use in national models and their scores. `span`, the default in format 1,
    takes the best of each cluster of well-scoring models; `best` takes the top scores."""
    score_window: Positive = 0.3
    """For `span`: a model scores well if it is within this many bits of the best."""
    alike_within: float = Field(0.1, ge=0)
    """Chosen models whose ln medians differ by less (rms) count once."""
    missing_measures: Literal["set_aside", "reweight"] | None = None
    """For a model that lacks a measure: leave it out, or give its weight to others there alone.
    By default `reweight` in format 2, unless you give the weights, name a backbone's centre, or
    set `output.calculation` for risk."""
    backbone: Backbone | None = None
    """Build a backbone in place of a set of models."""
    sigma: SigmaBranches = ()
    """The branches of sigma, with weights that sum to one. By default, as published."""
    region: Annotated[tuple[Text, ...], BeforeValidator(as_list)] = ()
    """The tectonic region type, or several, of the exported branch set. By default the engine's
    name for the target's first regime, or the region of an imported tree."""
    update: Literal["none", "shift", "full"] | None = None
    """How the records move the tree's centre. `shift` is a factor by period, taken at the
    earthquakes that matter; `full` also varies with magnitude, distance and Vs30. By default
    `shift` in format 2 with records of four earthquakes or more, unless the tree is imported or the
    weights are your own; otherwise `none`."""
    min_spread: float | None = Field(None, ge=0, le=1.5)
    """The least standard deviation of the branches' ln medians, at any scenario and measure of the
    target. Median branches are added to hold it; 0 turns that off. By default 0.25 for active
    crust, 0.3 for subduction and 0.35 for other regimes. In format 1, and for an imported tree or
    your own weights or spread, the default only gives a notice."""
    shift: GivenShift | None = None
    """Your own shift of the centre, in place of `update`."""
    median_branches: tuple[GivenMedians, ...] | None = None
    """Your own widening; an empty list for none. `min_spread` is then only checked."""
    fitted_sigma: dict[Text, dict[Literal["tau", "phi_ss"], dict[Imt, Deviation]]] = {}
    """By model, the values that `data` stands for under `sigma`, in place of a new fit."""

    @model_validator(mode="after")
    def _sigma_weights(self) -> Self:
        if self.sigma:
            require_unit_sum([branch.weight for branch in self.sigma], "`sigma`")
        if self.shift and self.update in ("shift", "full"):
            raise ValueError("`shift` gives the shift that `update` would fit. Take one out")
        named = [model for one in self.median_branches or () for model in one.models]
        if len(set(named)) < len(named):
            raise ValueError("`median_branches` names a model twice")
        if len({one.scheme for one in self.median_branches or ()}) > 1:
            raise ValueError("all `median_branches` need the same `scheme`")
        return self

    def problems(self, records: bool) -> Iterator[str]:
        """What these settings ask that a study with or without records cannot give."""
        if self.update in ("shift", "full") and not records:
            yield (
                at_key(
                    "tree.update",
                    f"`{self.update}` needs a set of records under `data` (intensities "
                    "do not move the centre). Add one, or take `update` out",
                )
            )

    def in_force(self, format: int, regimes: Sequence[str], events: int, given: bool) -> Self:
        """With `selection`, `update` and `min_spread` as they will be applied.

        `events` counts the recorded earthquakes. `given` says that the tree is imported, or that
        the weights of its models are the analyst's.
        """
        if problems := list(self.problems(bool(events))):
            raise InputError(problems)
        usual, design = DEFAULTS[format], self.backbone
        given = given or bool(design and design.weights)
        widen = usual.widens and not given and not (design and isinstance(design.spread, float))
        shift = usual.shifts and not (given or self.shift) and events >= FEWEST_EVENTS
        defaults = {
            "selection": usual.selection,
            "update": "shift" if shift else "none",
            "min_spread": usual_floor(regimes) if widen else 0.0,
        }
        return self.model_copy(
            update={k: v for k, v in defaults.items() if getattr(self, k) is None}
        )

    @property
    def chooses(self) -> bool:
        """Whether the study itself asks for a choice among the candidates."""
        return bool({"max_models", "selection"} & self.model_fields_set)
