"""The study file: everything that an analyst decides, in one place."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, PrivateAttr, field_validator, model_validator

from gmselect.calibration.settings import CalibrationSpec
from gmselect.checks.settings import Acceptance
from gmselect.compatibility.settings import CompatibilitySettings
from gmselect.core.formats import DEFAULTS
from gmselect.data.settings import DataSpec
from gmselect.files import yaml
from gmselect.hazard.settings import HazardSettings
from gmselect.quantities.vocabulary import Imt, Positive, Settings, Text, as_list
from gmselect.registry.suite import Choice
from gmselect.scoring.settings import ScoringSettings
from gmselect.screening.settings import ScreeningSettings
from gmselect.target import Target, grids
from gmselect.target_site.settings import HostToTarget
from gmselect.tree.settings import TreeSettings, WeightSettings, require_unit_sum

if TYPE_CHECKING:
    import pandas as pd

FORMAT = 1
"""Of a study that states none."""
FORMATS = tuple(DEFAULTS)
MAX_CANDIDATES = 2000
Section = Literal[
    "summary",
    "target",
    "data",
    "screening",
    "compatibility",
    "host_to_target",
    "scores",
    "weights",
    "tree",
    "hazard",
]


class CandidateSpec(Settings):
    """One item of `candidates`: a model, `all`, or a tree to import."""

    model: Text | None = None
    """A class or card in the registry, or `all` for the default of every card."""
    params: dict[str, Any] = {}
    """The model's parameters."""
    name: Text | None = None
    """What it is called in the results. By default the model's name."""
    variants: Literal["default", "all"] = "default"
    """`all` takes every variant on the model's card."""
    median_factor: Positive = 1.0
    """Multiplies its median."""
    sigma_factor: Positive = 1.0
    """Multiplies its sigma, tau and phi."""
    reason: Text | None = None
    """Why it is a candidate. It appears on the model's page of the report."""
    tree: Text | None = None
    """Instead of `model`: an NRML logic tree, whose branches are the candidates."""
    region: Text | None = None
    """The branch set of `tree`, by its tectonic region type."""
    branches: tuple[Choice, ...] = ()
    """Makes it a suite: weighted forms of the model, which enter the tree together."""
    centre: Text | None = None
    """The label of the branch that is scored and drawn. By default the one with the most weight."""

    @model_validator(mode="before")
    @classmethod
    def _bare_name(cls, value: Any) -> Any:
        return {"model": value} if isinstance(value, str) else value

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if (self.model is None) == (self.tree is None):
            raise ValueError("give either `model` or `tree`")
        changed = {k for k, v in self if v != type(self).model_fields[k].default} - {"reason"}
        if self.tree and (extra := changed - {"tree", "region"}):
            raise ValueError(f"`{min(extra)}` does not apply to an imported tree")
        if self.branches:
            labels = [branch.label for branch in self.branches]
            require_unit_sum([branch.weight for branch in self.branches], "`branches`")
            if len(set(labels)) < len(labels):
                raise ValueError("two `branches` have one label. Rename one")
        if self.centre and self.centre not in (branch.label for branch in self.branches):
            raise ValueError("`centre` must be the label of one of its `branches`")
        if self.model and self.region:
            raise ValueError("`region` goes with `tree`. A model's region goes under `params`")
        if (self.is_all or self.variants == "all") and (extra := changed - {"model", "variants"}):
            raise ValueError(f"`{min(extra)}` applies to one model, not to `all`")
        return self

    @property
    def is_all(self) -> bool:
        return self.model is not None and self.model.lower() == "all"


class Scenarios(Settings):
    """Where `adjustments.csv` is evaluated, in the target's magnitude scale and distance metric."""

    magnitudes: Annotated[
        tuple[Annotated[float, Field(ge=0, le=10)], ...],
        BeforeValidator(as_list),
        Field(max_length=100),
    ] = ()
    """By default round values over the target's range."""
    distances: Annotated[
        tuple[Annotated[float, Field(ge=0, le=2000)], ...],
        BeforeValidator(as_list),
        Field(max_length=100),
    ] = ()
    """In km. By default round values over the target's range."""


def _optional_list(value: Any) -> Any:
    return [] if value is None else as_list(value)


def _as_text(value: Any) -> Any:
    return str(value) if isinstance(value, float) else value


class OutputSettings(Settings):
    """What goes into the output folder."""

    residuals: Literal["tree", "all"] = "tree"
    """Whose residuals `residuals.csv` holds: the models of the tree, or every scored model."""
    engine: Annotated[Literal["3.23", "3.25", "3.26"] | None, BeforeValidator(_as_text)] = None
    """The release of the engine that will run the tree: 3.23, 3.25 or 3.26. By default the export
    is for all three, unless only a newer one can hold a branch within 5 %."""
    drawn: Annotated[tuple[Imt, ...], BeforeValidator(_optional_list)] = ()
    """The measures for which the report draws figures of their own. By default all, or six spread
    over the periods where the target has more."""
    calculation: Literal["classical", "event_based", "scenario"] = "classical"
    """What the tree must serve in the engine: `classical`, `event_based` or `scenario`. The last
    two need every branch's tau and phi, and get a job of their own."""


def _bare_word(key: str) -> BeforeValidator:
    """`weights: equal` is short for `weights: {method: equal}`."""
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


class Study(Settings, metaclass=yaml.Checked):
    """One study. Paths in it are relative to `folder`."""

    format: int = FORMAT
    """Write 2. The format chooses the defaults and nothing else: a study with 1, or with none,
    keeps the selection, weights and levels of format 1."""
    title: Text = "Ground-motion model selection"
    """The title of the report."""
    target: Target
    """The region, site and earthquakes for which models are chosen."""
    candidates: Annotated[
        tuple[CandidateSpec, ...],
        BeforeValidator(as_list),
        Field(min_length=1, max_length=MAX_CANDIDATES),
    ] = (CandidateSpec(model="all"),)
    """`all`, a list of models, or `{tree: FILE, region: NAME}`."""
    registry: Annotated[tuple[Text, ...], BeforeValidator(_optional_list)] = ()
    """Folders of your own cards."""
    screening: Annotated[ScreeningSettings, _bare_word("criteria")] = ScreeningSettings()
    """The criteria that reject candidates."""
    compatibility: CompatibilitySettings = CompatibilitySettings()
    """The conversions of magnitude, distance, component and faulting style."""
    host_to_target: HostToTarget = HostToTarget()
    """The adjustment of models to the target's rock or region."""
    data: Annotated[tuple[DataSpec, ...], BeforeValidator(_optional_list)] = ()
    """Sets of records or felt intensities to score on."""
    calibration: Annotated[tuple[CalibrationSpec, ...], BeforeValidator(_optional_list)] = ()
    """Models to fit to the records. Each becomes a further candidate."""
    scoring: ScoringSettings = ScoringSettings()
    """How models are scored."""
    weights: Annotated[WeightSettings, _bare_word("method")] = WeightSettings()
    """How the models of the tree are weighted."""
    tree: TreeSettings = TreeSettings()
    """Which models enter the tree, and its further levels."""
    hazard: HazardSettings | None = None
    """A source and a site, to show what matters to the hazard."""
    scenarios: Scenarios = Scenarios()
    """The magnitudes and distances of the audit ledger."""
    justifications: dict[Section, Text] = {}
    """Your own text, by the section of the report in which it appears: summary, target, data,
    screening, compatibility, host_to_target, scores, weights, tree or hazard."""
    accept: Annotated[tuple[Acceptance, ...], BeforeValidator(_optional_list)] = ()
    """Failed checks, and other notices that need action, which you have weighed and let stand."""
    output: OutputSettings = OutputSettings()
    """What goes into the output folder."""
    seed: int = Field(1, ge=0, lt=2**31)
    """Of every random draw."""
    paths_from: Text | None = None
    """The folder from which the study's paths start, itself taken from that of the study file."""

    _folder: Path = PrivateAttr(default_factory=Path.cwd)
    _file: Path | None = PrivateAttr(None)

    @model_validator(mode="before")
    @classmethod
    def _one_region(cls, content: Any) -> Any:
        if isinstance(content, dict) and "regions" in content:
            raise ValueError(
                "this takes the study of one region. Read one with `regions` through "
                "`gmselect.load_study`, and take a region's from its `parts`"
            )
        return content

    @field_validator("format")
    @classmethod
    def _readable(cls, version: int) -> int:
        if version not in FORMATS:
            raise ValueError(f"this gmselect reads formats 1 and 2, not {version}. Update gmselect")
        return version

    @field_validator("candidates")
    @classmethod
    def _a_tree_stands_alone(cls, specs: tuple[CandidateSpec, ...]) -> tuple[CandidateSpec, ...]:
        if len(specs) > 1 and any(spec.tree for spec in specs):
            raise ValueError("an imported tree cannot be mixed with other candidates")
        return specs

    @field_validator("data")
    @classmethod
    def _distinct_names(cls, specs: tuple[DataSpec, ...]) -> tuple[DataSpec, ...]:
        names = [spec.name for spec in specs]
        if twice := [name for name in names if names.count(name) > 1]:
            raise ValueError(f"two data sets are named {twice[0]!r}. Rename one")
        return specs

    @property
    def folder(self) -> Path:
        """The study file's folder, or its `paths_from`; in Python, the working directory."""
        return self._folder

    @property
    def file(self) -> Path | None:
        return self._file

    @property
    def weight_method(self) -> str:
        """llh, mvllh, equal or analyst; or `imported` for a tree that keeps its own weights."""
        if self.weights.models:
            return "analyst"
        told = self.weights.method or self.weights.by or self.tree.chooses
        if self.candidates[0].tree and not told:
            return "imported"
        return self.weights.method or ("llh" if self.data else "equal")

    @property
    def audited(self) -> "pd.DataFrame":
        """The scenarios of the audit ledger."""
        return grids.audited(self.target, self.scenarios.magnitudes, self.scenarios.distances)

    def located(self, folder: Path, file: Path | None = None) -> "Study":
        """The same study with its paths relative to `folder`, or to `paths_from` if that is the
        folder of its `file`."""
        study, own = self.model_copy(), file and folder == file.parent and self.paths_from
        study._folder, study._file = folder / own if own else folder, file
        return study

    def changed(self, **sections: Any) -> "Study":
        """The study with some sections replaced, written as in a study file, and checked."""
        content = self.as_given() | sections
        return yaml.validate(content, Study, "the changed study").located(self.folder)

    def as_given(self) -> dict[str, Any]:
        """Plain data with no default filled in: what a study file would hold."""
        return self.model_dump(mode="json", by_alias=True, exclude_unset=True)

    def in_full(self) -> dict[str, Any]:
        """Plain data with every default filled in."""
        return self.model_dump(mode="json", by_alias=True)


def load_study(path: str | Path) -> Study:
    """The study of a file that has no `regions`. `gmselect.load_study` reads either kind."""
    file = Path(path)
    return yaml.load(file, Study).located(file.parent, file)
