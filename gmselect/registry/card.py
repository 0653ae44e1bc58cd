"""The card: what is known of one publication, and where each fact comes from.

A fact that is absent is unknown. What hazardlib declares (regime, measures, inputs, component) is
not typed on a card: see `gmselect.registry.declarations`.
"""

from typing import Annotated, Any, Generic, Literal, Self, TypeVar

from pydantic import BeforeValidator, Field, model_validator

from gmselect.quantities.vocabulary import (
    Component,
    Metric,
    Positive,
    Range,
    Regime,
    Scale,
    Settings,
    Text,
    as_list,
)
from gmselect.registry.suite import Suite
from gmselect.target.places import Places

Value = TypeVar("Value")

RECALLED = "recalled"
STUDY = "study"
COMMON_SOURCES = {
    RECALLED: "unverified: recalled by a language model, and not checked against a source",
    "hazardlib": "the code and documentation of the class in OpenQuake hazardlib 3.25.1",
    "cotton2006": "Cotton, Scherbaum, Bommer and Bungum (2006), J. Seismol. 10, 137-156",
    "table": "the first and last values of the model's own table",
    "labelled": "gmselect's classification, model-labelled from the other facts on the card",
    "hazard_models": "the trees under model_registry/hazard_models, each with its own source",
    "inherited": "the card of the model of which it is an adaptation",
    STUDY: "the analyst's correction in the study file",
}


SPECIAL_FORMS = {
    "footwall": "a form for sites on the footwall alone",
    "hanging_wall": "a form for sites on the hanging wall alone",
    "single_station": "a form with a single-station sigma, for a site whose response is known",
    "branch": "one branch of a suite",
    "basin": "a form for one sedimentary basin",
    "distant": "a form for distant earthquakes alone",
    "test": "a form for verifying software",
    "stand_in": "a stand-in for a model that has no implementation",
}
SpecialForm = Literal[
    "footwall", "hanging_wall", "single_station", "branch", "basin", "distant", "test", "stand_in"
]


def _ranges(value: Any) -> Any:
    nested = isinstance(value, list | tuple) and all(isinstance(v, list | tuple) for v in value)
    return value if nested else [value]


Ranges = Annotated[tuple[Range, ...], BeforeValidator(_ranges), Field(min_length=1)]


class Fact(Settings, Generic[Value]):
    """A value, with the key of the source that was opened for it, or `recalled`."""

    value: Value
    source: Text
    note: Text | None = None

    @property
    def recalled(self) -> bool:
        return self.source == RECALLED


class Proportions(Settings):
    """The fractions of a model's records that come from reverse and from normal ruptures."""

    reverse: float = Field(ge=0, le=1)
    """The fraction from reverse ruptures."""
    normal: float = Field(ge=0, le=1)
    """The fraction from normal ruptures."""

    @model_validator(mode="after")
    def _at_most_all(self) -> Self:
        if self.reverse + self.normal > 1 + 1e-9:
            raise ValueError("the reverse and normal fractions add up to more than 1")
        return self


class Facts(Settings):
    """Everything that a card can state. A variant, or a study, may restate any of it."""

    citation: Fact[Text] | None = None
    doi: Fact[Text] | None = None
    peer_reviewed: Fact[bool] | None = None
    """Published in an international peer-reviewed journal."""
    documented: Fact[bool] | None = None
    """The model and its data set are set out in an accessible publication."""
    superseded_by: Fact[Text | Literal[False]] | None = None
    """The successor (a card's id, or a citation), or false if the source says there is none."""
    regimes: Fact[Annotated[tuple[Regime, ...], BeforeValidator(as_list)]] | None = None
    """Only where hazardlib declares no regime, or another than the publication's."""
    host_region: Fact[Text] | None = None
    kind: Fact[Literal["empirical", "stochastic", "hybrid"]] | None = None
    """`stochastic` covers every model fitted to simulations."""
    datasets: Fact[Annotated[tuple[Text, ...], BeforeValidator(as_list)]] | None = None
    """Short names, spelt alike on all cards: NGA-West1, NGA-West2, NGA-Sub, ESM, RESORCE..."""
    n_events: Fact[int] | None = None
    n_records: Fact[int] | None = None
    magnitudes: Fact[Range] | None = None
    distances: Fact[Range] | None = None
    vs30_range: Fact[Range] | None = None
    depths: Fact[Range] | None = None
    """Of the hypocentre, km."""
    periods: Fact[Range] | None = None
    """The shortest and longest spectral periods as published, in seconds."""
    regression: (
        Fact[Literal["mixed_effects", "two_stage", "one_stage", "bayesian", "other"]] | None
    ) = None
    """`mixed_effects` includes one-stage maximum likelihood with event terms; `one_stage` is
    least squares without them."""
    published_magnitude: Fact[Annotated[tuple[Scale, ...], BeforeValidator(as_list)]] | None = None
    published_distance: Fact[Annotated[tuple[Metric, ...], BeforeValidator(as_list)]] | None = None
    published_component: Fact[Component] | None = None
    site_term: Fact[Literal["vs30", "vs30_classes", "classes", "none"]] | None = None
    """As published. `classes` are not defined by Vs30."""
    implemented_magnitude: Fact[Scale] | None = None
    """The scale that the code takes: Mw if it converts inside."""
    implemented_distance: Fact[Metric] | None = None
    """For code that takes several distances, the one that governs the decay, if not rrup."""
    implemented_component: Fact[Component] | None = None
    """Only where hazardlib's declaration is vague or wrong."""
    rock_vs30: Fact[Positive] | None = None
    """The real Vs30 of the model's rock sites, m/s."""
    rock_input: Fact[Positive] | None = None
    """The Vs30 input that selects that rock in the code, m/s."""
    kappa0: Fact[Positive] | None = None
    host: Fact[Text] | None = None
    """The preset of point-source parameters that was published for this model."""
    faulting: Fact[Proportions] | None = None
    faulty_measures: (
        Fact[Annotated[tuple[Literal["PGA", "PGV", "SA", "MMI"], ...], BeforeValidator(as_list)]]
        | None
    ) = None
    """Measures for which the code returns wrong values, as its `note` says. They are refused."""
    sound_periods: Fact[Ranges] | None = None
    """One range or several, only where the code is wrong at other periods. Those are refused."""
    sound_sites: Fact[dict[Literal["PGA", "PGV", "SA"], Ranges]] | None = None
    """By kind of measure, the Vs30 at which the two faults above do not occur, m/s."""
    places: Fact[Annotated[Places, Field(min_length=1)]] | None = None
    """The places for which it was made, by the gazetteer's names; World for global data."""
    scope: Fact[Literal["general", "local"]] | None = None
    """A `local` model is meant for its `places` alone. A `general` one is used elsewhere too."""
    special_form: Fact[SpecialForm] | None = None
    """Only for a form that is not meant to stand alone in a tree for ordinary sites."""
    adapted_from: Fact[Text] | None = None
    """The card or variant of which it is an adaptation. It is superseded if that is."""
    seed_of: Fact[Text] | None = None
    """The card of a suite that was built from it and others. It counts as one of that family."""
    data_magnitudes: Fact[Range] | None = None
    """Of its data. `magnitudes` are the limits of use, which often lie beyond."""
    data_distances: Fact[Range] | None = None
    """Of its data, km. `distances` are the limits of use, which often lie beyond."""
    inert: Fact[dict[str, Text]] | None = None
    """Declared inputs and parameters that change nothing, each with the reason."""
    input_faults: Fact[dict[str, Text]] | None = None
    """Inputs that the code does not treat as the paper says, each with what happens and what
    gmselect does."""

    def stated(self) -> dict[str, Fact[Any]]:
        """The facts that are known, by name."""
        return {name: fact for name in Facts.model_fields if (fact := getattr(self, name))}


class Variant(Settings):
    """One runnable form of a publication: a hazardlib class or alias, or a model of our own."""

    name: Text
    provider: Literal["hazardlib", "gmselect", "table", "entry_point"] = "hazardlib"
    default: bool = False
    """`candidates: all` takes this variant for the regimes that it covers."""
    params: dict[str, Any] = {}
    """Arguments that it needs in order to run. A study's `params` go on top."""
    measures: tuple[Literal["PGA", "PGV", "SA", "MMI"], ...] = ()
    """For browsing, where the provider is not hazardlib, which declares its own."""
    note: Text | None = None
    cannot_run: Text | None = None
    """Why it cannot be evaluated from the usual inputs."""
    facts: Facts | None = None
    hazardlib_name: Text | None = None
    """hazardlib's name for the class, where the variant has another."""


class RegionalForm(Settings):
    """The form of a model that serves some places, in the regimes of that form."""

    places: Annotated[Places, Field(min_length=1)]
    model: Text
    """A variant or suite of the card."""
    params: dict[str, Any] = {}


def _named(value: Any) -> Any:
    return {"name": value} if isinstance(value, str) else value


class Card(Settings):
    """One publication."""

    format: Literal[1]
    id: Text
    title: Text
    """Authors and year, as in a sentence."""
    sources: dict[str, Text] = {}
    """What was opened, by the key that the facts use."""
    facts: Facts = Facts()
    variants: tuple[Annotated[Variant, BeforeValidator(_named)], ...] = ()
    note: Text | None = None
    cannot_run: Text | None = None
    """Why a card has no variant. It is still screened."""
    suites: tuple[Suite, ...] = ()
    """Published sets of weighted branches."""
    regional: tuple[RegionalForm, ...] = ()
    """The forms that `target.place` picks."""
    presets: dict[str, Places] = {}
    """For a model that needs the parameter `preset`: each value, with the places that it serves."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for facts in (self.facts, *(v.facts for v in self.variants if v.facts)):
            for name, fact in facts.stated().items():
                if fact.source not in self.sources and fact.source not in COMMON_SOURCES:
                    raise ValueError(
                        f"{name} cites {fact.source!r}, which is not under `sources`. "
                        f"List it there, or write `source: {RECALLED}`"
                    )
            if facts.doi and facts.doi.recalled:
                raise ValueError("a DOI is never recalled. Give its source, or leave it out")
        if self.variants and not any(variant.default for variant in self.variants):
            raise ValueError("no variant has `default: true`")
        if not self.variants and not self.cannot_run:
            raise ValueError("a card needs `variants`, or `cannot_run` with the reason")
        return self

    @model_validator(mode="after")
    def _forms_are_its_own(self) -> Self:
        variants = {variant.name for variant in self.variants}
        for suite in self.suites:
            if suite.source not in self.sources and suite.source not in COMMON_SOURCES:
                raise ValueError(f"{suite.name} cites {suite.source!r}. List it under `sources`")
            if strange := {branch.variant for branch in suite.branches()} - variants:
                raise ValueError(f"{suite.name} has {min(strange)}, which is not under `variants`")
        forms = variants | {suite.name for suite in self.suites}
        if strange := {form.model for form in self.regional} - forms:
            raise ValueError(f"`regional` has {min(strange)}, which is no variant or suite here")
        return self

    def source_text(self, key: str) -> str:
        """What a fact's source key stands for."""
        return self.sources.get(key) or COMMON_SOURCES[key]
