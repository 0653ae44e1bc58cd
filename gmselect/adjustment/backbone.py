"""The adaptable backbone: Chiou and Youngs (2014), adjusted term by term (Boore et al. 2022)."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from gmselect.adjustment import backbone_terms as terms
from gmselect.adjustment import describe
from gmselect.adjustment.backbone_terms import REFERENCE_VS30, Coefficients
from gmselect.adjustment.factor import HostToTargetFactor, Ratio
from gmselect.adjustment.sampling import Sampler
from gmselect.core.errors import ModelError
from gmselect.models import openquake
from gmselect.models.adapter import HazardlibModel
from gmselect.models.base import Model, Prediction, Step, Wrapper, published
from gmselect.models.engine_form import EngineForm
from gmselect.models.prediction_cache import predicted
from gmselect.quantities import measures
from gmselect.quantities.scenarios import Array, column
from gmselect.stochastic.region import Region

CLASS = "ChiouYoungs2014"
SOURCE = "Boore et al. (2022)"

_STEPS = ((0.01, 0.1, 0.001), (0.1, 1, 0.005), (1, 10.01, 0.05))
_BETWEEN = (0.133, 0.333, 0.667)
_ROWS = np.concatenate([_BETWEEN, *(np.arange(*steps) for steps in _STEPS)]).round(3)
"""Periods of the engine's two tables. It would leave any other unadjusted, so the job stops."""


def require_backbone(model: Model) -> HazardlibModel:
    """The published model, or a `ModelError` if the method is not made for it."""
    core = published(model)
    if isinstance(core, HazardlibModel) and type(core.gsim).__name__ == CLASS:
        adjusted = {"source_function_table", "delta_gamma_tab"} & set(core.gsim.conf)
        if core.gsim.region == "CAL" and not adjusted:
            return core
    raise ModelError(
        f"adaptable_backbone is for {CLASS} as published, with no regional terms. Give this model "
        f"another method: `hosts: {{{model.name}: {{method: hybrid_empirical}}}}`"
    )


@cache
def coefficients(imt: str) -> Coefficients:
    """The model's own, as hazardlib interpolates them."""
    row = openquake.classes()[CLASS].COEFFS[openquake.hazardlib("imt").from_string(imt)]
    return {name: float(row[name]) for name in row.dtype.names}


class SourceTerm(Ratio):
    """The change in the magnitude scaling that follows from the stress parameter."""

    def __init__(self, host_stress: float, target_stress: float) -> None:
        self.stresses = host_stress, target_stress

    def shift(self, imt: str) -> float:
        return terms.hinge_shift(coefficients(imt), *self.stresses)

    def exact(self, magnitudes: Array, distances: Array, imts: Sequence[str]) -> Array:
        distinct, where = np.unique(magnitudes, return_inverse=True)
        changes = [
            terms.magnitude_scaling(coefficients(imt), distinct, self.shift(imt))
            - terms.magnitude_scaling(coefficients(imt), distinct, 0.0)
            for imt in imts
        ]
        return np.reshape(changes, (len(imts), len(distinct)))[:, where]


class PathTerm(Ratio):
    """The change in the anelastic term that follows from Q."""

    def __init__(self, fit: Callable[[Sequence[str]], Array]) -> None:
        self._fit = fit
        self._cubics: dict[str, Array] = {}

    def cubics(self, imts: Sequence[str]) -> Array:
        """The four coefficients of each measure."""
        if new := [imt for imt in dict.fromkeys(imts) if imt not in self._cubics]:
            self._cubics.update(zip(new, self._fit(new), strict=True))
        return np.reshape([self._cubics[imt] for imt in imts], (len(imts), 4))

    def exact(self, magnitudes: Array, distances: Array, imts: Sequence[str]) -> Array:
        return np.polynomial.polynomial.polyval(magnitudes - 6, self.cubics(imts).T) * distances


class _OnReferenceRock(HostToTargetFactor):
    """Changes the motion on the model's reference rock, and keeps what the model does from there.

    So soil responds to the new motion, and SA up to 0.3 s does not fall below the new PGA.
    """

    def ln_factor(self, scenarios: pd.DataFrame, imts: Sequence[str]) -> Array:
        change = self._at_the_site(scenarios, imts)
        short = [n for n, imt in enumerate(imts) if (measures.period(imt) or np.inf) <= 0.3]
        if short:
            own, pga = (predicted(self.base, scenarios, some).ln_median for some in (imts, ["PGA"]))
            floor = self._at_the_site(scenarios, ["PGA"]) - np.maximum(own[short] - pga, 0)
            change[short] = np.maximum(change[short], floor)
        return change

    def _at_the_site(self, scenarios: pd.DataFrame, imts: Sequence[str]) -> Array:
        change = super().ln_factor(scenarios, imts)
        soft = np.flatnonzero(column(scenarios, "vs30") < REFERENCE_VS30)
        if len(soft) == 0:
            return change
        rows = scenarios.iloc[soft]
        on_rock = predicted(
            self.base, rows.assign(vs30=REFERENCE_VS30, z1pt0=np.nan), imts
        ).ln_median
        vs30 = column(rows, "vs30")
        for n, c in enumerate(map(coefficients, imts)):
            after = terms.nonlinear_site_term(c, vs30, on_rock[n] + change[n, soft])
            change[n, soft] += after - terms.nonlinear_site_term(c, vs30, on_rock[n])
        return change


class SourceAdjustment(_OnReferenceRock):
    """The model with its hinge magnitude moved."""

    def __init__(self, base: Model, sampler: Sampler, term: SourceTerm) -> None:
        host, target = term.stresses
        method = f"the hinge magnitude moved for a stress of {target:.4g} bar, not {host:.4g} bar"
        parameters = {"host_stress": host, "target_stress": target}
        step = Step("host_to_target_source", method, SOURCE, parameters)
        super().__init__(base, term, sampler.geometry, step, ())
        self.term = term


class PathAdjustment(_OnReferenceRock):
    """The model with another anelastic term. It offers the engine both adjustments as arguments."""

    def __init__(self, base: SourceAdjustment, sampler: Sampler, term: PathTerm, q: str) -> None:
        step = Step("host_to_target_path", f"the anelastic term changed to that of {q}", SOURCE)
        super().__init__(base, term, sampler.geometry, step, ())
        self.source_term, self.term = base.term, term
        self._params = dict(require_backbone(base).params)

    def engine_models(self, imts: Sequence[str]) -> Sequence[EngineForm]:
        """With both terms; and with the path alone, as release 3.23 takes no table of chi."""
        periods = {*_ROWS.tolist(), *filter(None, map(measures.period, imts))}
        rows = ["PGA", "PGV", *map(measures.spectral, sorted(periods))]
        path = _table(rows, "c0 c1 c2 c3", self.term.cubics(rows))
        chis = [[terms.chi(coefficients(imt), higher) for higher in (False, True)] for imt in rows]
        host, target = self.source_term.stresses
        source = {
            "stress_par_host": host,
            "stress_par_target": target,
            "source_function_tab": _table(rows, "chi_delta_neg chi_delta_pos", chis),
        }
        alone = self._params | {"delta_gamma_tab": path}
        offers = [alone | source] * (host != target) + [alone]
        return [EngineForm(CLASS, params, tuple(rows)) for params in offers]


def _table(imts: Sequence[str], columns: str, values: Iterable[Iterable[float]]) -> bytes:
    """As hazardlib reads a table of coefficients."""
    lines = [f"IMT {columns}"]
    for imt, row in zip(imts, values, strict=True):
        lines.append(
            " ".join([str(measures.period(imt) or imt.lower()), *(f"{v:.8g}" for v in row)])
        )
    return "\n".join([*lines, ""]).encode()


class LinearReferenceRock(Wrapper):
    """Takes out the model's linear site term at the target's Vs30, and puts in that of the host.

    The host's amplification is linear, so the nonlinearity of its rock does not go to the target.
    """

    def __init__(self, base: Model, host_vs30: float, target_vs30: float) -> None:
        super().__init__(base)
        self.speeds = host_vs30, target_vs30
        self.step = Step(
            "reference_rock",
            f"its linear site term at the host's {host_vs30:g} m/s, not at {target_vs30:g} m/s",
            "Chiou and Youngs (2014), Equation 12",
            {"rock_input": host_vs30, "rock_vs30": host_vs30, "target_vs30": target_vs30},
        )

    def ln_factors(self, imts: Sequence[str]) -> Array:
        """One for each measure."""
        host, target = (
            np.array([terms.linear_site_term(coefficients(imt), vs30) for imt in imts])
            for vs30 in self.speeds
        )
        return host - target

    def predict(self, scenarios: pd.DataFrame, imts: Sequence[str]) -> Prediction:
        return self.base.predict(scenarios, imts).scaled(self.ln_factors(imts)[:, None])


class Backbone:
    """Builds the layers beneath the site's factor. Alternatives share those that are alike."""

    def __init__(self, sampler: Sampler, host: Region, rock_input: float, **rvt: Any) -> None:
        self.sampler, self.host, self.rock_input, self.rvt = sampler, host, rock_input, rvt
        self._sources: dict[float, SourceAdjustment] = {}
        self._paths: dict[Region, PathTerm] = {}
        self._models: dict[tuple[float, Region], LinearReferenceRock] = {}

    def adjusted(self, target: Region) -> tuple[Model, SourceTerm, PathTerm]:
        """The model with the target's source and path on the host's rock, and the two terms."""
        sampler, stress = self.sampler, target.stress
        with_q = terms.with_quality_of(self.host, target)
        if stress not in self._sources:
            term = SourceTerm(self.host.stress, stress)
            self._sources[stress] = SourceAdjustment(sampler.model, sampler, term)
        if with_q not in self._paths:
            span = sampler.moment_magnitudes, sampler.target.distances[1]
            self._paths[with_q] = PathTerm(
                lambda imts: terms.gamma_shift(self.host, with_q, imts, *span, **self.rvt)
            )
        source, path = self._sources[stress], self._paths[with_q]
        if (stress, with_q) not in self._models:
            both = PathAdjustment(source, sampler, path, describe.quality(target))
            on_rock = LinearReferenceRock(both, self.rock_input, sampler.target.vs30)
            self._models[stress, with_q] = on_rock
        return self._models[stress, with_q], source.term, path
