"""A site term for a model that was made for one rock, borrowed from Chiou and Youngs (2014)."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from gmselect.core.notices import Notice
from gmselect.models import openquake
from gmselect.models.adapter import HazardlibModel
from gmselect.models.base import Model, Prediction, Step, Wrapper
from gmselect.models.engine_form import EngineForm
from gmselect.models.nesting import MODIFIABLE
from gmselect.quantities.scenarios import column

SITES = (150.0, 1500.0)
"""The Vs30 that it serves, m/s. Below 180 the term is extrapolated."""
ROCKS = (500.0, 3000.0)
"""The Vs30 of a model's rock from which it can be brought to that of the term."""
REFERENCE = 1130.0
"""The Vs30 at which the term is zero."""
_OF_THE_SITE = 0.7
"""The variance of the amplification, over that of the motion on rock: equation 13 of the paper."""


class Rock(NamedTuple):
    """That for which a model was made."""

    vs30: float
    assumed: bool = False


class BorrowedSiteTerm(Wrapper):
    """The model on its own rock, moved to 1,130 m/s and then amplified. In ln units:

        ln y = ln Y_rock + k(T)
        ln Y = ln y + phi1 min(ln(Vs30 / 1130), 0)
               + phi2 (exp(phi3 (min(Vs30, 1130) - 360)) - exp(770 phi3)) ln(1 + y / phi4)

    k undoes the linear term of softer rock. From harder rock it is the linear amplification of
    Stewart et al. (2020) to 760 m/s, less that linear term; but never below zero, as softer rock
    does not give less motion. The variance of the amplification,
    0.7 sigma2^2, is added to phi squared. All coefficients are hazardlib's.
    """

    def __init__(self, base: Model, rock: Rock) -> None:
        super().__init__(base)
        rock_vs30, assumed = self.rock = rock
        self.rock_vs30, self.inputs = rock_vs30, base.inputs | {"vs30"}
        self.optional = base.optional - {"vs30"}
        hard = rock_vs30 > REFERENCE
        source = "Chiou and Youngs (2014)" + "; Stewart et al. (2020)" * hard
        method = f"a borrowed site term and its scatter, from its rock of {rock_vs30:g} m/s"
        self.step = Step(
            "site_term", method, f"{source}, as in hazardlib", {"rock_vs30": rock_vs30}
        )
        text = (
            f"It has no site term, and is for rock of {rock_vs30:g} m/s"
            + ", which is assumed, as the place's tree uses it on such sites" * assumed
            + ". It borrows the term of Chiou and Youngs (2014), made for California and for "
            "180 to 1,500 m/s"
            + ", after the step from hard rock of Stewart et al. (2020), made for eastern North "
            "America"
            * hard
            + ". That term's scatter is added to its phi, which errs on the high side if its own "
            "records were from soil too. `screening.borrow_site_term` decides this."
        )
        self.notices = (Notice.of("borrowed_site_term", text, base.name, rock_vs30=rock_vs30),)

    @property
    def superseded_topics(self) -> frozenset[str]:
        return frozenset({"no_site_term"})

    def supports(self, imt: str) -> bool:
        if imt == "MMI" or not self.base.supports(imt):
            return False
        try:
            return bool(np.isfinite(self.to_reference(imt)))
        except (KeyError, ValueError):
            return False

    def to_reference(self, imt: str) -> float:
        """k, in ln units."""
        slope = _coefficients(imt)["phi1"]
        if self.rock_vs30 <= REFERENCE:
            return float(-slope * np.log(self.rock_vs30 / REFERENCE))
        linear = openquake.hazardlib("gsim.mgmpe.stewart2020").stewart2020_linear_scaling
        soft, hard = linear(_measure(imt), np.array([760.0, self.rock_vs30]))
        return max(float(soft - hard - slope * np.log(760 / REFERENCE)), 0.0)

    def predict(self, scenarios: pd.DataFrame, imts: Sequence[str]) -> Prediction:
        self.check(scenarios, imts)
        on_rock = self.base.predict(scenarios.assign(vs30=REFERENCE), imts)
        on_rock = on_rock.scaled(np.array([[self.to_reference(imt)] for imt in imts]))
        term = openquake.hazardlib("gsim.mgmpe.cy14_site_term")._get_cy14_site_term
        vs30, tables = column(scenarios, "vs30"), [_coefficients(imt) for imt in imts]
        gain = [term(c, vs30, ln) for c, ln in zip(tables, on_rock.ln_median, strict=True)]
        scatter = np.array([[_OF_THE_SITE * c["sig2"] ** 2] for c in tables])
        return on_rock.scaled(np.array(gain)).widened(within=scatter)

    def engine_models(self, imts: Sequence[str]) -> Sequence[EngineForm]:
        """In two wrappers, as the engine does not keep the order of one's options."""
        if not isinstance(self.base, HazardlibModel):
            return ()
        name, arguments = openquake.resolve(self.base.class_name, self.base.params)
        factors = {
            i: round(float(np.exp(self.to_reference(i))), 6) for i in imts if self.supports(i)
        }
        inner = {"gmpe": {name: arguments}, "set_scale_median_vector": {"scaling_factor": factors}}
        return (EngineForm(MODIFIABLE, {"gmpe": {MODIFIABLE: inner}, "cy14_site_term": {}}),)


def _measure(imt: str) -> Any:
    return openquake.hazardlib("imt").from_string(imt)


def _coefficients(imt: str) -> Any:
    return openquake.hazardlib("gsim.chiou_youngs_2014").ChiouYoungs2014.COEFFS[_measure(imt)]
