"""The correction of a tree's centre, as tables and notices."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from scipy.special import ndtri

from gmselect.calibration.correction import PRIOR_STD, STEP, Points
from gmselect.core.notices import Notice
from gmselect.core.wording import listed
from gmselect.quantities import measures
from gmselect.quantities.scenarios import Array
from gmselect.tree.branch import Branch
from gmselect.tree.centring import Correction
from gmselect.tree.periods import blend
from gmselect.tree.settings import EVENTS_TO_SHIFT, GivenShift

CONFIDENCE = 0.9
LARGE, DOUBTFUL = np.log(1.3), np.log(2)
"""Shifts that are worth a review, and that point to a fault in the records or the models."""
FEW_OF_THE_SIZE = 5
_Z = float(ndtri(0.5 + CONFIDENCE / 2))


@dataclass(frozen=True)
class Shift:
    """How far the records lie from a tree's centre, in ln units. Intervals are at 90 %."""

    method: str
    """`shift` or `full`; `none` where it is measured and not applied."""
    where: str
    """The earthquakes at which it is taken, in words."""
    table: pd.DataFrame
    """imt, period, shift, std_error, low, high, plain_mean (of all residuals), n_records,
    n_events, n_events_of_the_size (of those that matter, or larger), source."""
    by_magnitude: pd.DataFrame
    """imt, mag, correction, low, high, and n_events within an eighth of a unit. At the middle
    distance of the earthquakes that matter, on the target's site."""
    unshifted: tuple[Branch, ...]
    """The end branches without it."""
    further: pd.DataFrame = field(default_factory=pd.DataFrame)
    """As `table`, at the records' measures that the target does not list."""

    @property
    def n_events(self) -> int:
        return int(self.table["n_events"].max())

    @property
    def n_records(self) -> int:
        return int(self.table["n_records"].max())


def summary(
    correction: Correction, method: str, imts: Sequence[str], unshifted: Sequence[Branch]
) -> Shift:
    table, further = (
        pd.DataFrame(
            [_row(correction, imt) for imt in some], columns=list(_row(correction, imts[0]))
        ).astype({"period": float})
        for some in (imts, correction.further)
    )
    curves = [_by_magnitude(correction, imt) for imt in imts if imt in correction.measures]
    by_magnitude = pd.concat(curves, ignore_index=True)
    return Shift(method, correction.reference.where, table, by_magnitude, tuple(unshifted), further)


def _errors(rows: Array, covariance: Array) -> Array:
    return np.sqrt((rows @ covariance * rows).sum(axis=-1))


def _row(correction: Correction, imt: str) -> dict[str, object]:
    reference, fits = correction.reference, correction.every
    parts, known = blend(imt, fits), sum(blend(imt, fits, fade=True).values())
    carried = sum(w * _errors(reference.row(n), fits[n].covariance) for n, w in parts.items())
    # A decade beyond the recorded periods, it is as unknown as it was without records.
    error = np.sqrt(carried**2 + max(1 - known**2, 0) * PRIOR_STD[0] ** 2)
    shift, own = correction.shift(imt), fits.get(imt)
    magnitudes = own.magnitudes if own else np.empty(0)
    return {
        "imt": imt,
        "period": measures.period(imt),
        "shift": shift,
        "std_error": error,
        "low": shift - _Z * error,
        "high": shift + _Z * error,
        "plain_mean": own.plain_mean if own else np.nan,
        "n_records": own.n_records if own else 0,
        "n_events": len(magnitudes),
        "n_events_of_the_size": int((magnitudes >= reference.smallest).sum()),
        "source": "its own records"
        if own
        else " plus ".join(f"{weight:.2f} of {name}" for name, weight in parts.items()),
    }


def _by_magnitude(correction: Correction, imt: str) -> pd.DataFrame:
    terms, fit = correction.reference.terms, correction.measures[imt]
    mag = np.r_[terms.knots, terms.knots[-1] + STEP]
    rows = terms.design(Points(mag, 0 * mag + terms.distance, 0 * mag + terms.vs30))
    value, reach = rows @ fit.coefficients, _Z * _errors(rows, fit.covariance)
    count, _ = np.histogram(fit.magnitudes, np.r_[mag, mag[-1] + STEP] - STEP / 2)
    columns = {"correction": value, "low": value - reach, "high": value + reach, "n_events": count}
    return pd.DataFrame({"imt": imt, "mag": mag, **columns})


def notices(shift: Shift, vs30: Array, target_vs30: float) -> Iterator[Notice]:
    """What the shift does, and each reason to doubt it. `vs30` is that of the records."""
    table = shift.table
    most = table.loc[table["shift"].abs().idxmax()]
    size = abs(float(most["shift"]))
    change, low, high = np.expm1(most[["shift", "low", "high"]].to_numpy(dtype=float))
    text = (
        f"The records of {shift.n_events} earthquakes move the tree's centre, for {shift.where}. "
        f"The largest change is {change:+.0%} at {most['imt']} (90% interval {low:+.0%} to "
        f"{high:+.0%})."
    )
    if shift.method == "full":
        text += " With `update: full` it differs at other scenarios."
    if size > DOUBTFUL:
        text += " So large a shift often comes from wrong units, magnitudes or regime: check them."
    text += " `tree.update: none` leaves the models as they are."
    grave = "act" if size > DOUBTFUL else "review" if size > LARGE else "info"
    yield Notice.of("centre_shifted", text, severity=grave, size=size, imt=most["imt"])  # type: ignore[arg-type]

    doubts = []
    if (count := int(table["n_events_of_the_size"].max())) < FEW_OF_THE_SIZE:
        doubts.append(
            f"{count} of the {shift.n_events} earthquakes {'is' if count == 1 else 'are'} of the "
            "size at which it is taken, so it rests on smaller ones, as far as they count."
        )
    if shift.n_events < EVENTS_TO_SHIFT:
        doubts.append(f"With fewer than {EVENTS_TO_SHIFT} earthquakes, only a part of it is taken.")
    if len(known := vs30[np.isfinite(vs30)]):
        low, high = np.percentile(known, [2.5, 97.5])
        if not low / 1.1 <= target_vs30 <= high * 1.1:
            doubts.append(
                f"Nearly all records are from sites of {low:.0f} to {high:.0f} m/s, and it is "
                f"carried to the target's {target_vs30:g}."
            )
    if lacking := list(table["imt"][table["n_events"] == 0]):
        doubts.append(f"Too few earthquakes have {listed(lacking)}: nearby periods stand in.")
    if doubts:
        text = f"The shift of the centre is extrapolated. {' '.join(doubts)}"
        yield Notice.of("shift_extrapolated", text, severity="review", size=size)


def as_given(shift: GivenShift, imts: Sequence[str]) -> Notice:
    """On the study's own shift."""
    own = shift.ln_factor or {
        i: c[0] for i, c in (shift.function.coefficients if shift.function else {}).items()
    }
    most = max(imts, key=lambda imt: abs(own[imt]))
    text = (
        f"The study shifts every median, by up to {np.expm1(own[most]):+.0%} at {most}"
        + ", and otherwise at other scenarios" * bool(shift.function)
        + f": {shift.reason.rstrip('.')}. If that was fitted to the study's records, the held-out "
        "score has seen them."
    )
    return Notice.of("given_shift", text, severity="review", size=abs(own[most]))
