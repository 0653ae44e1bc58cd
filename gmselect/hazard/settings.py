"""The `hazard` section of a study."""

import math
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from gmselect.quantities.vocabulary import (
    Deviation,
    Imt,
    Mechanism,
    Positive,
    Range,
    Settings,
    Text,
    as_list,
)

Fraction = Annotated[float, Field(gt=0, lt=1)]
Positives = Annotated[tuple[Positive, ...], BeforeValidator(as_list), Field(min_length=1)]
Fractions = Annotated[tuple[Fraction, ...], BeforeValidator(as_list), Field(min_length=1)]

RARE_LEVELS = tuple(float(f"{5 * 10 ** (step / 10):.3g}") for step in range(-40, 11))
"""Ten to a decade, from 0.0005 g to 50 g. Hard rock needs them at the longest return periods."""
DEFAULT_LEVELS = RARE_LEVELS[:41]
_RARE = 5000.0
DEFAULT_EDGES = (10.0, 20.0, 40.0, 70.0, 100.0, 150.0, 200.0, 300.0, 500.0, 1000.0, 2000.0)
_MESH = (5.0, 2.0, 1.0, 0.5, 0.25, 0.1, 0.05, 0.02)
STEPS: dict[str, tuple[float, ...]] = {
    "mesh_spacing": _MESH,
    "complex_mesh_spacing": _MESH,
    "area_spacing": (10.0, *_MESH[:6]),
    "magnitude_step": (0.1, 0.05, 0.01),  # each divides the last, as a law's ends are rounded
    "area_rings": (40, 80, 160),
}
"""The values that each spacing takes in turn, as it is refined."""


class Site(Settings):
    """Where the hazard is computed. Its Vs30 and other properties are the target's."""

    lon: float = Field(ge=-180, le=180)
    """Longitude, degrees."""
    lat: float = Field(ge=-85, le=85)
    """Latitude, degrees."""


class AreaSource(Settings):
    """A circle of uniform seismicity about the site, with truncated Gutenberg-Richter rates."""

    rate: Positive | None = None
    """Earthquakes a year in the whole circle, between the two `magnitudes`."""
    a_value: float | None = Field(None, ge=-10, le=12)
    """Instead of `rate`: log10 of the yearly number above Mw 0 in the whole circle."""
    b_value: float = Field(1.0, gt=0, le=3)
    """The slope of the Gutenberg-Richter law."""
    magnitudes: Range | None = None
    """The smallest and largest Mw, in whole tenths. By default the target's."""
    radius: float | None = Field(None, ge=1, le=2000)
    """In km. By default the target's largest distance."""
    depths: Positives | None = None
    """Equally likely hypocentral depths, km. By default the mean that conversions assume."""
    seismogenic_depths: Range | None = None
    """The top and bottom of the layer that ruptures, km. By default 15 km beyond the `depths`."""
    mechanism: Mechanism | None = None
    """The style of faulting. By default the target's."""
    dip: float | None = Field(None, gt=0, le=90)
    """In degrees. By default the one that conversions assume for the mechanism."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.rate is None) == (self.a_value is None):
            raise ValueError("give the activity either as `rate` or as `a_value`")
        if self.magnitudes:
            low, high = self.magnitudes
            if any(abs(10 * m - round(10 * m)) > 1e-6 for m in (low, high)):
                raise ValueError("give `magnitudes` in whole tenths, which is the width of a bin")
            if not 0 < low < high <= 10:
                raise ValueError("`magnitudes` must be two different values between 0 and 10")
        if self.seismogenic_depths:
            top, bottom = self.seismogenic_depths
            if not 0 <= top < bottom:
                raise ValueError("`seismogenic_depths` must be two different depths, from 0 down")
            if any(not top <= depth <= bottom for depth in self.depths or ()):
                raise ValueError("every one of `depths` must lie within `seismogenic_depths`")
        return self


class MonteCarloSettings(Settings):
    """The simulation of Atkinson (2018), section 4, whose curve is drawn beside the tree's."""

    stress_ln_sd: float = Field(ge=0, le=2)
    """The standard deviation of ln stress between earthquakes. The median is the model's."""
    anelastic_ln_sd: float = Field(ge=0, le=2)
    """The standard deviation of the logarithm of the anelastic coefficient."""
    spreading_sd: float = Field(0.0, ge=0, le=0.5)
    """The standard deviation of the exponent of geometrical spreading."""
    phi_ss: Deviation | dict[Imt, Deviation]
    """The single-station within-event deviation, or one per measure: the only aleatory part."""
    model: Literal["AtkinsonEtAl2015", "HassaniAtkinson2018"] = "AtkinsonEtAl2015"
    """The generic model that gives the median: AtkinsonEtAl2015 or HassaniAtkinson2018."""
    params: dict[str, Any] = {}
    """Its parameters, such as the median `stress`. By default those of `target.region`."""
    years: Positive | None = None
    """The length of the catalogue. By default 400 times the longest return period."""


class HazardSettings(Settings):
    """A source, a site, and the levels at which the branches' hazard is compared."""

    area: AreaSource | None = None
    """A simple source about the site."""
    source_model: Text | None = None
    """Instead of `area`: an NRML source model, relative to the study file."""
    site: Site | None = None
    """Needed with `source_model`. With `area`, it is at 0, 0 by default."""
    source_regions: Annotated[tuple[Text, ...], BeforeValidator(as_list)] = ()
    """The source model's tectonic regions that take this tree. By default the tree's own."""
    return_periods: Positives | None = None
    """In years, for the uniform hazard spectra and the tornado. By default 475 and 2475."""
    probabilities: Fractions | None = None
    """Instead of `return_periods`: probabilities of exceedance in the `investigation_time`."""
    investigation_time: Positive = 50.0
    """In years."""
    levels: Annotated[tuple[Positive, ...], Field(min_length=2, max_length=200)] = DEFAULT_LEVELS
    """Rising levels of the hazard curves, in g. PGV takes 100 times these numbers, in cm/s. By
    default ten to a decade from 0.0005 g to 5 g, or to 50 g for return periods from 5,000 years."""
    fractiles: Fractions = (0.05, 0.16, 0.5, 0.84, 0.95)
    """The fractiles of the branches' curves."""
    truncation: float = Field(3.0, ge=0, le=99)
    """The number of standard deviations at which the scatter is cut off, on both sides.
    With 0 there is none."""
    maximum_distance: Positive | None = None
    """The largest rupture distance that counts, km. By default the target's largest distance."""
    area_spacing: float | None = Field(None, ge=0.1)
    """The grid of a source model's area sources that state none, km. By default refined from 10."""
    mesh_spacing: float | None = Field(None, ge=0.02)
    """The mesh of a source model's faults, km. By default refined from 5."""
    complex_mesh_spacing: float | None = Field(None, ge=0.02)
    """The mesh of its complex faults, km. By default any `mesh_spacing`, or else refined from 5."""
    magnitude_step: float | None = Field(None, ge=0.01, le=1)
    """The width of the magnitude bins of a source model's Gutenberg-Richter laws. By default
    refined from 0.1."""
    area_rings: int | None = Field(None, ge=10, le=160)
    """The number of rings into which `area` is cut. By default refined from 40."""
    magnitude_bin: float = Field(0.5, ge=0.05, le=2)
    """The width of the disaggregation's bins, in Mw."""
    distance_edges: Annotated[Positives, Field(max_length=100)] = DEFAULT_EDGES
    """The rising edges of the disaggregation's bins of rupture distance, km. The first bin starts
    at 0. By default 10, 20, 40, 70, 100, 150, 200, 300, 500, 1000 and 2000."""
    monte_carlo: MonteCarloSettings | None = None
    """Also simulate a catalogue, with each earthquake's own stress and attenuation."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.area is None) == (self.source_model is None):
            raise ValueError("give the source either as `area` or as `source_model`")
        if self.source_model and self.site is None:
            raise ValueError("`source_model` needs a site. Add `site: {lon: ..., lat: ...}`")
        for name in ("source_regions", *STEPS) if self.area else ():
            if name != "area_rings" and getattr(self, name) not in (
                None,
                (),
                STEPS.get(name, [0])[0],
            ):
                raise ValueError(f"`{name}` applies to a `source_model`, not to an `area`")
        if self.monte_carlo and not self.truncation:
            raise ValueError("`monte_carlo` draws the scatter, so `truncation` must be above 0")
        if self.source_model and self.area_rings:
            raise ValueError("`area_rings` applies to an `area`, not to a `source_model`")
        if self.return_periods and self.probabilities:
            raise ValueError("give either `return_periods` or `probabilities`")
        for name in ("return_periods", "probabilities", "fractiles"):
            values = getattr(self, name) or ()
            if len(set(values)) < len(values):
                raise ValueError(f"`{name}` gives a value twice")
        for name in ("levels", "distance_edges"):
            if any(a >= b for a, b in pairwise(getattr(self, name))):
                raise ValueError(f"`{name}` must rise from each to the next")
        if "levels" not in self.model_fields_set and max(self.years()) >= _RARE:
            self.__dict__["levels"] = RARE_LEVELS  # a default still: the study did not state it
        return self

    def years(self) -> tuple[float, ...]:
        """The return periods, however they were given."""
        if self.probabilities:
            return tuple(-self.investigation_time / math.log1p(-p) for p in self.probabilities)
        return self.return_periods or (475.0, 2475.0)

    def given(self, name: str) -> float | None:
        """One of the `STEPS`, if it is set."""
        return getattr(self, name) or (self.mesh_spacing if "mesh" in name else None)

    def spacing(self, name: str) -> float:
        """One of the `STEPS`: as it is set, or else the coarsest."""
        return self.given(name) or STEPS[name][0]

    def levels_of(self, imt: str) -> tuple[float, ...]:
        """The levels of one measure, in its own unit."""
        return tuple(float(f"{100 * x:.12g}") for x in self.levels) if imt == "PGV" else self.levels
