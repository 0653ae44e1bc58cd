"""A hazardlib class as a `Model`."""

import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, Literal

import numpy as np
import pandas as pd

from gmselect.core.errors import ModelError
from gmselect.core.notices import Notice
from gmselect.models import arguments, basin, openquake, patches, testing_scenarios
from gmselect.models.base import Model, Prediction
from gmselect.quantities import measures
from gmselect.quantities.scenarios import Array, column
from gmselect.quantities.vocabulary import METRICS

Batching = Literal["all", "magnitude", "rupture", "row"]

_RUPTURE = ("mag", "rake", "dip", "strike", "ztor", "width", "hypo_depth", "hypo_lon", "hypo_lat")
_BEYOND_TABLE = np.log(1e-19)  # a table model returns 1e-20 past its last distance
_NEAR_ZERO = (1e-6, 1e-9)  # km. A class that agrees with itself at these has a limit at zero.
_MISMATCH = ("boolean", "broadcast")  # in the words of NumPy
_ALONG_THE_ARC = 2
_KNOW_THE_ARC = {"ManeaEtAl2021"}


def _differences_in_hazard(gsim: Any, name: str) -> Iterator[Notice]:
    """Where the engine's hazard does not follow from the median and sigma that a class gives."""
    spread = {
        "weights": "the engine averages the probabilities of its models, and not their ln medians",
        "weights_signs": "the engine adds branches above and below its median",
        "mixture_model": "the engine mixes several sigmas (`mixture_model`)",
    }
    for attribute, what in spread.items():
        if hasattr(gsim, attribute):
            text = (
                f"In a hazard calculation {what}. gmselect scores and draws one median and one "
                "sigma, so the engine's curve is somewhat higher at rare levels."
            )
            yield Notice.of("wider_in_the_engine", text, name, "info")


def _scale_by_parameter(gsim: Any) -> str | None:
    """AtkinsonBoore2006 takes mN or Mw as its `mag_eq` says, whatever the variant's card states."""
    words = {
        getattr(one, "mag_eq", "") for one in openquake.family(gsim) if not openquake.held(one)
    }
    if all(word.startswith("Mblg") for word in words):
        return "mN"
    return "Mw" if words <= {"NA", "Mw"} else None


class HazardlibModel(Model):
    """Evaluates all rows in one call where the class allows, and in groups where it does not.

    `component`, `magnitude_scale` and `metric` come from the card, where hazardlib's declaration
    is vague, wrong or absent. So does `fault`, which says why a measure must be refused on
    some ranges of Vs30. It supports the measures that are sound on `sites`; by default on all.
    """

    def __init__(
        self,
        name: str,
        params: Mapping[str, Any] | None = None,
        *,
        component: str | None = None,
        magnitude_scale: str = "Mw",
        metric: str | None = None,
        fault: Callable[..., str | None] = lambda *_: None,
        sites: tuple[float, float] | None = None,
    ) -> None:
        self.name = self.class_name = name
        self.params = dict(params or {})
        if problems := arguments.problems(name, self.params):
            raise ModelError("; ".join(problems))
        if name == "AvgPoeGMPE":  # it computes no median, and the engine treats the two alike
            self.class_name = "AvgGMPE"
        self.gsim = openquake.kept_apart(openquake.construct(self.class_name, self.params))
        self.notices = tuple(_differences_in_hazard(self.gsim, name))
        self.declared = openquake.declared(self.gsim)
        self.inputs = frozenset(self.declared["inputs"]) | {"mag"}
        self.optional = (self.inputs & set(basin.WHEN_UNKNOWN)) - basin.without_reference(self.gsim)
        self.component = component or self.declared["component"]
        self.magnitude_scale = _scale_by_parameter(self.gsim) or magnitude_scale
        self._metric = metric
        self.fault, self._sites = fault, sites
        self._fields = sorted({*openquake.required(self.gsim), "mag"})
        self._patches = patches.needed(self.gsim)
        if patches.ALLEN in self._patches:
            self.notices += (Notice.of("depth_held", patches.ALLEN_HELD, name),)
        self._knows_the_arc = all(
            type(one).__name__ in _KNOW_THE_ARC
            for one in openquake.family(self.gsim)
            if "backarc" in openquake.required(one) and not openquake.held(one)
        )
        self._tables_inside = [
            (one.distance_type, one.distances.max())
            for one in openquake.family(self.gsim)
            if one is not self.gsim and hasattr(one, "distance_type")
        ]
        self._batching: Batching | None = None
        self._supported: dict[str, bool] = {}
        self._together: dict[tuple[str, ...], bool] = {}
        if "rrup" not in self.inputs and self._reads_undeclared_rrup():
            self._metric = self.metric
            self.inputs |= {"rrup"}
            self._fields.append("rrup")
            del self._trial_row

    def _reads_undeclared_rrup(self) -> bool:
        """The engine always supplies Rrup, so some classes use it without asking for it."""
        try:
            self._call(
                self._trial_row, ["PGA" if "PGA" in self.declared["measures"] else "SA(1.0)"]
            )
        except Exception as error:
            return isinstance(error, AttributeError) and "rrup" in str(error)
        return False

    @property
    def metric(self) -> str:
        return self._metric or super().metric

    def supports(self, imt: str) -> bool:
        if self.fault(imt) and self.refusal(imt, pd.DataFrame()):
            return False
        if imt not in self._supported:
            self._supported[imt] = measures.kind(imt) in self.declared["measures"] and (
                self._has_coefficients(imt)
            )
        return self._supported[imt]

    @cached_property
    def _trial_row(self) -> np.recarray:
        """One row on soil, where a class uses all of its tables."""
        return self._context(self._mixed_rows(pd.DataFrame()))[1:2].view(np.recarray)

    @cached_property
    def periods(self) -> list[float]:
        """Those at which the class has coefficients or a table, as far as they can be found."""
        found = {float(period) for period in getattr(self.gsim, "imls", {}).get("T", ())}
        for name in dir(self.gsim):
            if name.upper().startswith("COEFF"):
                rows = getattr(getattr(self.gsim, name), "sa_coeffs", ())
                found |= {float(imt.period) for imt in rows}
        return sorted(period for period in found if period > 0)

    def _has_coefficients(self, imt: str) -> bool:
        """Try the measure. Any fault but a lookup of it is left for `predict` to report."""
        try:
            self._call(self._trial_row, [imt])
        except KeyError as error:
            return not any(word in str(error) for word in ("SA", "PGA", "PGV", "MMI"))
        except ValueError as error:
            return "period" not in str(error).lower()
        except (
            AttributeError
        ):  # at some periods, a class may read an input that it does not declare
            return self.stops_the_engine("PGA")
        except Exception:
            return True
        return True

    def stops_the_engine(self, imt: str) -> bool:
        """Whether the class raises at the measure, or gives a sigma of zero. Some give a number
        at a measure that they do not have, and the engine does not ask what they declare."""
        try:
            return bool((self._call(self._trial_row, [imt])[1] == 0).any())
        except Exception:
            return True

    def refusal(self, imt: str, scenarios: pd.DataFrame) -> str | None:
        if not (fault := self.fault(imt)) or self._sites is None:
            return fault
        own = [(vs30, vs30) for vs30 in np.unique(column(scenarios, "vs30")) if vs30 > 0]
        return self.fault(imt, [self._sites, *own])

    def check(self, scenarios: pd.DataFrame, imts: Sequence[str]) -> None:
        for imt in imts:
            if fault := self.refusal(imt, scenarios):
                raise ModelError(fault)
        super().check(scenarios, imts)

    def predict(self, scenarios: pd.DataFrame, imts: Sequence[str]) -> Prediction:
        self.check(scenarios, imts)
        if len(scenarios) == 0:
            return Prediction.of(imts, np.empty((len(imts), 0)), np.nan)
        try:
            context = self._context(scenarios)
            if self._batching is None and len(context) > 1:
                self._batching = self._find_batching(scenarios, imts[0])
            values = self._values(context, imts)
            if not np.isfinite(values).all():
                self._take_limit_at_zero(context, imts, values)
        except Exception as error:
            raise ModelError(f"hazardlib raised an error ({openquake.in_words(error)})") from error
        ln_median, sigma, tau, phi = values
        ln_median[ln_median < _BEYOND_TABLE] = np.nan
        for metric, farthest in self._tables_inside:  # an average would hide their 1e-20
            ln_median[:, context[metric] > farthest] = np.nan
        unsplit = (tau == 0) | (phi == 0)
        tau[unsplit] = phi[unsplit] = np.nan
        return Prediction(tuple(imts), ln_median, sigma, tau, phi)

    def _values(self, context: np.recarray, imts: Sequence[str]) -> Array:
        groups = [imts] if self._measures_mix(tuple(imts)) else [[imt] for imt in imts]
        try:
            parts = [self._evaluate(context, group, self._batching or "all") for group in groups]
        except (ValueError, IndexError) as error:
            # Some classes mismatch their arrays only for certain mixtures of sites.
            if self._batching == "row" or not any(word in str(error) for word in _MISMATCH):
                raise
            self._batching = "row"
            return self._values(context, imts)
        return parts[0] if len(parts) == 1 else np.concatenate(parts, axis=1)

    def _take_limit_at_zero(self, context: np.recarray, imts: Sequence[str], values: Array) -> None:
        """Where a class has no value at a distance of exactly zero, write its limit, if it has one.

        Bradley2013, for one, divides by Rrup. A class that grows without bound stays unusable.
        """
        distances = [name for name in METRICS if name in self._fields]
        at_zero = np.any([context[name] == 0 for name in distances], axis=0)
        rows = np.flatnonzero(at_zero & ~np.isfinite(values).all(axis=(0, 1)))
        if len(rows) == 0:
            return
        nearby = []
        for least in _NEAR_ZERO:
            moved = context[rows].view(np.recarray)
            for name in distances:
                moved[name] = np.maximum(moved[name], least)
            nearby.append(self._values(moved, imts))
        settled = np.isclose(nearby[0], nearby[1], rtol=0, atol=1e-3).all(axis=0)
        values[:, :, rows] = np.where(settled, nearby[-1], values[:, :, rows])

    def _context(self, scenarios: pd.DataFrame) -> np.recarray:
        site_types = openquake.hazardlib("site").site_param_dt
        types = [(name, site_types.get(name, np.float64)) for name in self._fields]
        context = np.recarray(len(scenarios), [*types, ("sids", np.uint32)])
        for name in self._fields:
            if name in basin.WHEN_UNKNOWN:
                depths = column(scenarios, name) * (1000 if name in openquake.IN_METRES else 1)
                context[name] = np.where(np.isnan(depths), basin.WHEN_UNKNOWN[name], depths)
            else:
                context[name] = scenarios[openquake.INPUT_NAMES.get(name, name)].to_numpy()
        if "backarc" in self._fields and not self._knows_the_arc:
            # Their papers have a term for the back-arc alone. hazardlib would read 2 as true.
            context["backarc"][context["backarc"] == _ALONG_THE_ARC] = 0
        context["sids"] = np.arange(len(context))
        return context

    def _call(self, context: np.recarray, imts: Sequence[str]) -> Array:
        from_string = openquake.hazardlib("imt").from_string
        values = np.zeros((4, len(imts), len(context)))
        with warnings.catch_warnings(), np.errstate(all="ignore"), patches.applied(self._patches):
            warnings.simplefilter("ignore")
            # A copy, because some classes write to their input.
            self.gsim.compute(context.copy(), [from_string(imt) for imt in imts], *values)
        return values

    def _evaluate(self, context: np.recarray, imts: Sequence[str], batching: Batching) -> Array:
        if batching == "all":
            return self._call(context, imts)
        shared = {"magnitude": ("mag",), "rupture": _RUPTURE, "row": ("sids",)}[batching]
        keys = pd.DataFrame({n: context[n] for n in shared if n in (*self._fields, "sids")})
        values = np.empty((4, len(imts), len(context)))
        for rows in keys.groupby(list(keys.columns), sort=False).indices.values():
            values[:, :, rows] = self._call(context[rows].view(np.recarray), imts)
        return values

    def _mixed_rows(self, scenarios: pd.DataFrame) -> pd.DataFrame:
        """The fixed rows, with rarer inputs taken from the scenarios if there are any."""
        rows = pd.DataFrame(testing_scenarios.MIXED_ROWS, dtype=float)
        for name in self.inputs - set(testing_scenarios.MIXED_ROWS):
            given = name in scenarios.columns
            rows[name] = np.resize(scenarios[name].to_numpy(), len(rows)) if given else 0
        return rows

    def _measures_mix(self, imts: tuple[str, ...]) -> bool:
        """Whether one call for these measures gives what a call for each gives.

        AbrahamsonSilva1997, for one, takes the soil term of PGA from the measure before it.
        """
        if len(imts) > 1 and imts not in self._together:
            try:
                together = self._call(self._trial_row, imts)
                apart = np.concatenate([self._call(self._trial_row, [i]) for i in imts], axis=1)
                self._together[imts] = np.allclose(together, apart, 0, 1e-9, equal_nan=True)
            except Exception:
                self._together[imts] = False
        return self._together.get(imts, True)

    def _find_batching(self, scenarios: pd.DataFrame, imt: str) -> Batching:
        """The largest groups that give the same values as single rows."""
        rows = self._mixed_rows(scenarios)
        refused = []
        for row in rows.index if "vs30" in self.inputs else ():
            try:
                self._call(self._context(rows.loc[[row]]), [imt])
            except Exception:
                refused.append(row)
        if len(refused) == 1:  # it may lack one site class, as TusaLanger2016 does
            rows.loc[refused, "vs30"] = scenarios["vs30"].iloc[0]
        try:
            one_by_one = self._evaluate(self._context(rows), [imt], "row")
        except Exception:  # it refuses some of the fixed rows, so nothing can be shown of it
            return "row"
        candidates: tuple[Batching, ...] = ("all", "magnitude", "rupture")
        if "event_lon" in self.inputs:  # SgobbaEtAl2020 finds one source zone for a whole call
            candidates = ("rupture",)
        for batching in candidates:
            try:
                together = self._evaluate(self._context(rows), [imt], batching)
            except Exception:
                continue
            if np.allclose(together, one_by_one, rtol=0, atol=1e-9, equal_nan=True):
                return batching
        return "row"
