"""Makes models and data speak of the target's magnitude, distance and component."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from gmselect.compatibility import caveats, component, provenance
from gmselect.compatibility.component import ComponentConversion
from gmselect.compatibility.distance import DistanceConversion
from gmselect.compatibility.faulting import FaultingAdjustment
from gmselect.compatibility.geometry import Geometry
from gmselect.compatibility.inner import magnitude_inside
from gmselect.compatibility.magnitude import MagnitudeConversion
from gmselect.compatibility.notes import joined, notes_on
from gmselect.compatibility.ruptures import Ruptures
from gmselect.compatibility.scales import Magnitudes, Relation, question, remarks
from gmselect.compatibility.settings import CompatibilitySettings
from gmselect.compatibility.stated import input_problems
from gmselect.core.errors import InputError, ModelError, at_key
from gmselect.core.notices import Notice
from gmselect.models.base import Model
from gmselect.quantities.scenarios import MAGNITUDE_COLUMNS, RAKES, column
from gmselect.registry import Entry, Facts
from gmselect.registry.card import COMMON_SOURCES, Proportions
from gmselect.target import Target

_SUBDUCTION = ("subduction_interface", "subduction_slab")


def regime_family(regime: str) -> str:
    """Interface and slab each stand alone; every other regime is `crust`."""
    return regime if regime in _SUBDUCTION else "crust"


class Compatibility:
    """The conversions of one study: magnitude, distance, component and style of faulting.

    Parameters
    ----------
    target
        The definitions to which models and records are brought.
    settings
        The study's `compatibility` section.
    seed
        Of the simulated ruptures.

    Raises
    ------
    InputError
        If the settings cannot serve the target.
    """

    def __init__(
        self, target: Target, settings: CompatibilitySettings | None = None, seed: int = 1
    ) -> None:
        self.target = target
        self.hazard_cache: dict = {}  # of `hazard.spacing`, for as long as the study
        self.settings = settings = settings or CompatibilitySettings()
        self.magnitudes = Magnitudes(settings.magnitudes)
        scale = target.magnitude_scale
        if scale != "Mw" and scale not in self.magnitudes.relations:
            raise InputError(at_key("target.magnitude_scale", f"{question(scale)}"))
        if problems := input_problems(target, settings.defaults):
            raise InputError(problems)

        # One region has one crust: of several crustal regimes, the first stands for all.
        regimes: dict[str, str] = {}
        for regime in target.regime:
            regimes.setdefault(regime_family(regime), regime)
        own = {each.regime or target.regime[0]: each for each in settings.ruptures}
        if len(own) < len(settings.ruptures) or not set(own) <= set(regimes.values()):
            raise InputError(
                at_key(
                    "compatibility.ruptures",
                    "give each `regime` once, and only those whose ruptures "
                    f"are simulated for this target: {', '.join(regimes.values())}",
                )
            )
        self._geometries = {
            family: Geometry(
                Ruptures(regime, own.get(regime), seed),  # type: ignore[call-overload]
                self.magnitudes,
                settings.basin_region,
                settings.defaults,
                settings.assume_fore_arc,
            )
            for family, regime in regimes.items()
        }
        self.geometry = self._geometries[regime_family(target.regime[0])]
        """That of the target's first regime."""
        self.notices = (
            *caveats.of_scale(scale, target, self.magnitudes),
            *(
                notice
                for family, geometry in self._geometries.items()
                for notice in caveats.of_ruptures(
                    geometry.ruptures,
                    target,
                    [r for r in target.regime if regime_family(r) == family],
                )
            ),
        )
        """What holds for the whole study. Each wrapper has those of its own model."""

    def geometry_for(self, entry: Entry | None) -> Geometry:
        """In a target with crustal and subduction regimes, the geometry of the model's own."""
        families = {regime_family(regime) for regime in entry.regimes} if entry else set()
        return next((g for f, g in self._geometries.items() if f in families), self.geometry)

    def wrap(self, model: Model, entry: Entry | None = None) -> Model:
        """A published model as one in the target's component that takes Mw and any one distance.

        Parameters
        ----------
        model
            As published.
        entry
            Its card, which gives its regime, its scales and the mechanisms of its data.

        Raises
        ------
        ModelError
            With the reason, for a model that cannot be made compatible.
        """
        entry = entry or Entry(model.name, Facts())
        geometry, notices = self.geometry_for(entry), list[Notice]()
        wrapped = self.in_component(model, self.target.component)
        wrapped = self._with_faulting(wrapped, entry, geometry, notices)
        inside = self._relation_inside(model, entry)
        notices += caveats.of_card(model, entry, inside)
        notices += caveats.of_inner_line(model, entry, self.target, geometry)
        if inside is None:
            notices += caveats.of_scale(
                model.magnitude_scale, self.target, self.magnitudes, model.name
            )
        scale = self.target.magnitude_scale
        wrapped = MagnitudeConversion(wrapped, self.magnitudes, scale, notices, inside)
        if model.inputs <= {"mag", "vs30"}:
            return wrapped
        return DistanceConversion(wrapped, geometry, self.target)

    def in_component(self, model: Model, name: str) -> Model:
        """The model in another component; itself if it is in that one, or gives only intensity."""
        imts = self.target.imts
        if model.component == name or (
            model.supports("MMI") and not any(map(model.supports, (*imts, "PGA", "PGV")))
        ):
            return model
        return ComponentConversion(model, name, imts, self.settings.component_relation)

    def moment_magnitudes(self, rows: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
        """The rows with `mag` and `mag_std` from other scales (or NaN), and notes."""
        return self.magnitudes.filled(rows), self.magnitudes.notes(rows)

    def input_notes(
        self,
        rows: pd.DataFrame,
        inputs: Iterable[str],
        scales: Iterable[str] = (),
        entry: Entry | None = None,
    ) -> pd.DataFrame:
        """A note for every value that is filled in.

        Parameters
        ----------
        rows
            Scenarios or records.
        inputs
            Those that the models take.
        scales
            The magnitude scales that the published models take.
        entry
            The card of one of the models, whose regime chooses the ruptures.
        """
        parts = [provenance.input_notes(self.geometry_for(entry), rows, inputs)]
        mw = column(self.magnitudes.filled(rows), "mag")
        for scale in sorted(self.magnitudes.relations.keys() & set(scales)):
            relation, name = self.magnitudes.relations[scale], MAGNITUDE_COLUMNS[scale]
            at = np.isnan(column(rows, name)) & ~np.isnan(mw)
            m = relation.from_mw(mw[at])
            ends = zip(m, remarks(relation, m), strict=True)
            reasons = [f"{scale} {value:.2f} from Mw{end}" for value, end in ends]
            parts.append(notes_on(rows.index[at], name, "filled", reasons))
        return joined(parts)

    def convert_observed(
        self, observed: pd.DataFrame, component_name: str
    ) -> tuple[pd.DataFrame, pd.DataFrame]:
        """Records, a column per measure, in the target's component; and notes."""
        relation = self.settings.component_relation
        return component.convert_observed(observed, component_name, self.target.component, relation)

    def _relation_inside(self, model: Model, entry: Entry) -> Relation | None:
        """The relation to undo: the code's own, or the study's where that is not known."""
        if inside := magnitude_inside(model):
            return inside
        in_mw = tuple(entry.value("published_magnitude", ())) == ("Mw",)
        return self.magnitudes.relations.get(model.magnitude_scale) if in_mw else None

    def _with_faulting(
        self, model: Model, entry: Entry, geometry: Geometry, notices: list[Notice]
    ) -> Model:
        """The model with the style-of-faulting step if it needs one; or a notice of why not."""
        settings = self.settings.faulting
        proportions, origin = self._proportions(entry)
        subduction = bool(entry.regimes) and set(entry.regimes) <= set(_SUBDUCTION)
        if proportions is None:
            if not ({"rake", "mechanism"} & model.inputs or subduction or not settings.apply):
                text = (
                    "It has no mechanism term, and the mechanisms of its data set are not known, "
                    "so it is not adjusted for style of faulting. Give them under "
                    "`compatibility.faulting.proportions`."
                )
                notices.append(Notice.of("faulting_step_skipped", text, model.name))
            return model
        if not settings.apply:
            return model
        if self._has_mechanism_term(model, geometry):
            if origin == COMMON_SOURCES["study"]:
                text = "Its code has a mechanism term, so the study's proportions are not used."
                notices.append(Notice.of("faulting_step_skipped", text, model.name))
            return model
        if entry.facts.faulting and origin == COMMON_SOURCES["recalled"]:
            text = f"The mechanisms of its data set, used for style of faulting, are {origin}."
            notices.append(Notice.of("unverified_conversion", text, model.name))
        return FaultingAdjustment(
            model, proportions, settings.reverse_factor, origin, self.target.imts
        )

    def _proportions(self, entry: Entry) -> tuple[Proportions | None, str]:
        stated = self.settings.faulting.proportions
        for name in (entry.name, entry.card.id if entry.card else ""):
            if name in stated:
                return stated[name], COMMON_SOURCES["study"]
        if fact := entry.facts.faulting:
            sources = COMMON_SOURCES | (entry.card.sources if entry.card else {})
            return fact.value, sources.get(fact.source, fact.source)
        return None, ""

    def _has_mechanism_term(self, model: Model, geometry: Geometry) -> bool:
        """Some classes ask for a rake and do not use it, so the model is tried."""
        if not {"rake", "mechanism"} & model.inputs:
            return False
        imts = [imt for imt in self.target.imts if model.supports(imt)]
        rows = self.target.scenarios([5.5, 7.0], [20.0]).drop(columns="rake", errors="ignore")
        rows = geometry.complete(rows, model.inputs)
        try:
            medians = [
                model.predict(rows.assign(mechanism=name, rake=rake), imts).ln_median
                for name, rake in RAKES.items()
            ]
        except ModelError:
            return True
        return not imts or not np.allclose(medians, medians[0], rtol=0, atol=1e-9)
