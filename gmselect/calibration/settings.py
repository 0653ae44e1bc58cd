"""One item of the study key `calibration`."""

from typing import Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from gmselect.quantities.vocabulary import Imt, Positive, Settings, Text


class FittedMeasure(Settings):
    """A calibration's result at one measure."""

    coefficients: tuple[float, ...] = Field(min_length=2, max_length=3)
    """The constant, the anelastic term and, for a model with no site term, the slope in ln Vs30."""
    tau: float = Field(ge=0)
    """Between earthquakes."""
    phi_s2s: float = Field(ge=0)
    """Between sites."""
    phi_ss: float = Field(ge=0)
    """At one site."""
    reach: float = Field(gt=0)
    """The distance beyond which the anelastic term is held, km."""
    station: tuple[float, float] | None = None
    """The term of the calibration's `station`, and its standard error."""


class CalibrationSpec(Settings):
    """A model to fit to records. The result is a new candidate beside the published one."""

    model: Text
    """The model to calibrate, by its name in the registry."""
    params: dict[str, Any] = {}
    """Its parameters, as under `candidates`. The fit starts from them."""
    data: Text | None = None
    """The name of the set of records to fit. It may be left out where the study has only one."""
    name: Text | None = None
    """The new candidate's name. By default, the model's with `Calibrated` after it."""
    method: Literal["generic", "referenced_empirical"] | None = None
    """`generic` fits stress, the anelastic term, the constant and station terms, and is the
    default for the generic models. `referenced_empirical` fits a constant and an anelastic term,
    and is the default for all others."""
    subset: Literal["all", "in_target"] = "all"
    """Fit all records, or only those inside the target's magnitudes and distances."""
    folds: int = Field(10, ge=2, le=200)
    """The earthquakes are dealt into this many groups, and each group is predicted by a fit to
    the others."""
    smoothing: float = Field(0.3, ge=0, le=5)
    """The width, in ln period, over which the fitted terms are smoothed. 0 turns it off."""
    station_terms: bool | None = None
    """Whether a record is predicted with its station's own term. By default only with `generic`."""
    min_station_events: int = Field(5, ge=2)
    """The earthquakes that a station must have recorded to get a term of its own."""
    station: Text | None = None
    """The station that stands at the target's site. The target then takes its term and its
    single-station sigma."""
    sigma: Literal["fitted", "model"] = "fitted"
    """Whether the new candidate has the scatter of the fit, or keeps that of the model."""
    fitted: dict[Imt, FittedMeasure] = {}
    """The result, as a pinned study has it. The tree takes this, and the records only test it."""
    fitted_stress: Positive | None = None
    """With `fitted`, the stress of a generic model, bar."""

    @field_validator("station", mode="before")
    @classmethod
    def _numbered_station(cls, station: Any) -> Any:
        return str(station) if isinstance(station, int) else station

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.station is not None and self.station_terms is False:
            raise ValueError("`station` needs station terms. Remove `station_terms: false`")
        if self.name == self.model:
            raise ValueError("`name` must differ from `model`: the result is a new candidate")
        return self

    @property
    def candidate(self) -> str:
        """The name of the new candidate."""
        return self.name or f"{self.model}Calibrated"
