"""Recorded motions in the target's measures and component, within each record's usable band."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from gmselect.core.errors import InputError
from gmselect.data.log import DOUBTFUL, NO_COLUMN
from gmselect.data.motion_columns import MotionColumn, around
from gmselect.data.row_components import RowComponents
from gmselect.data.source import Source, column_at, unit_at
from gmselect.data.unread import suggested
from gmselect.files.cells import Column
from gmselect.quantities import measures, units
from gmselect.quantities.fields import MOTION_QUANTITIES
from gmselect.quantities.scenarios import Array, column

if TYPE_CHECKING:
    from gmselect.compatibility.chain import Compatibility

USABLE_OVER_HIGHPASS = 1.25
"""The lowest usable frequency over the high-pass corner, where only the corner is given. It is
the `Factor` between the two in PEER's NGA-West2 flatfile."""
LARGEST = {"PGA": 10.0, "SA": 30.0, "PGV": 1000.0}
"""g and cm/s: well above anything recorded."""

_MOST_OVER_PGA, _LEAST_OVER_PGA, _PLATEAU_END = 5.0, 0.3, 0.3
"""Generous limits of a file's median SA/PGA. Beyond that period (s) the lower falls as 1/T²."""

_LOPSIDED = 30.0
"""A ratio of the two horizontals that no polarisation explains."""

_FROM_PAIR: dict[str, Callable[[Array, Array], Array]] = {
    "geometric_mean": lambda h1, h2: np.sqrt(h1 * h2),
    "arithmetic_mean": lambda h1, h2: (h1 + h2) / 2,
    "larger": np.maximum,
    "vectorial": np.hypot,
}
_HORIZONTALS = (  # in order of preference, where the target's own is lacking
    *("geometric_mean", "rotd50", "gmroti50", "gmrotd50", "arithmetic_mean", "random", "both"),
    *("larger", "rotd100", "gmrotd100", "larger_pga", "vectorial"),
)

Route = tuple[str, list[list[MotionColumn]]]
"""A component, and the columns around the measure for it or for each of its two horizontals."""


def routes(columns: list[MotionColumn], imt: str, target: str) -> list[Route]:
    """The ways to a measure, best first. A record takes the first that has a value."""
    found: list[Route] = []
    order = dict.fromkeys((target, *_HORIZONTALS)) if target in _HORIZONTALS else [target]
    pair = [around(columns, imt, "h1"), around(columns, imt, "h2")]
    for component in order:
        if own := around(columns, imt, component):
            found.append((component, [own]))
        if component in _FROM_PAIR and component in (target, "geometric_mean") and all(pair):
            found.append((component, pair))
    return found


class Motions:
    """Reads each motion column once, and only if some record needs it."""

    def __init__(
        self,
        source: Source,
        columns: list[MotionColumn],
        imts: Sequence[str],
        component: str,
        by_row: RowComponents | None = None,
    ) -> None:
        self.source, self.log, self.component = source, source.log, component
        self.by_row, self.in_the_file = by_row, tuple(dict.fromkeys(one.imt for one in columns))
        self.routes = {imt: found for imt in imts if (found := routes(columns, imt, component))}
        self._values: dict[int, Array] = {}
        if lacking := [imt for imt in imts if imt not in self.routes]:
            self._report_lacking(lacking, columns)
        self._unit_witnesses = self._share_unit(columns)
        for found in self.routes.values():
            for part in (part for _, parts in found for part in parts):
                self._check(part)

    @property
    def columns(self) -> list[MotionColumn]:
        """All that may be read."""
        parts = (part for found in self.routes.values() for _, parts in found for part in parts)
        read = (motion for part in parts for motion in part)
        return list(dict.fromkeys((*read, *self._unit_witnesses)))

    def _share_unit(self, columns: list[MotionColumn]) -> list[MotionColumn]:
        """The study's unit of PGA serves for SA that has none. These two columns will test that."""
        source = self.source
        horizontal = [motion for motion in columns if motion.component != "vertical"]
        peaks = [motion for motion in horizontal if motion.imt == "PGA"]
        bare = [m for m in horizontal if measures.period(m.imt) and not self._has_unit(m)]
        needed = any(map(measures.period, self.routes))
        if not (needed and peaks and bare and "PGA" in source.spec.units):
            return []
        source.inferred_units["SA"] = source.spec.units["PGA"]
        return [peaks[0], min(bare, key=lambda motion: measures.period(motion.imt) or 0)]

    def _test_shared_unit(self, peak: MotionColumn, spectral: MotionColumn) -> None:
        source, period = self.source, measures.period(spectral.imt) or 0
        pga, sa = (
            np.abs(source.notation.numbers(column_at(source.table, motion.position))[0])
            for motion in (peak, spectral)
        )
        both = (pga > 0) & (sa > 0)
        ratio = float(np.median(sa[both] / pga[both])) if both.any() else np.nan
        unit, mend = source.inferred_units["SA"], "Set `units: {SA: UNIT}`"
        if _LEAST_OVER_PGA * min(_PLATEAU_END / period, 1) ** 2 <= ratio <= _MOST_OVER_PGA:
            self.log.assume(
                "SA",
                f"the unit of SA is not given, so it was taken as that of PGA, {unit}. That makes "
                f"{spectral.imt} typically {ratio:.2g} times PGA. {mend} to confirm or change it",
            )
        else:
            self.log.problem(
                f"the unit of SA is not given, and the values do not bear out that of PGA, {unit}: "
                f"{spectral.imt} would be {ratio:.2g} times PGA. {mend}"
            )

    def _report_lacking(self, lacking: list[str], columns: list[MotionColumn]) -> None:
        periods = sorted(p for motion in columns if (p := measures.period(motion.imt)))
        has = sorted({motion.imt for motion in columns if not measures.period(motion.imt)})
        has += [f"SA from {periods[0]:g} to {periods[-1]:g} s"] if periods else []
        parts = ", ".join(sorted({str(motion.component) for motion in columns}))
        text = f"no column gives {', '.join(lacking)} as {self.component} or its equivalent. " + (
            f"The file has {', '.join(has)} ({parts}), and periods are never extrapolated"
            if has
            else "Name them, as in `columns: {PGA: COLUMN, SA(1.0): COLUMN}`"
            + suggested(self.source, "PGA")
        )
        if parts == "vertical" != self.component:
            text = (
                f"it holds only the vertical component, but the target is {self.component}. "
                f"The file has {', '.join(has)} (vertical). Use a file of horizontal motions"
            )
        if self.routes:
            self.log.notice("measures_without_data", f"{text}.")
        else:
            self.log.problem(text, code="bad_data" if parts == "vertical" else NO_COLUMN)

    def _heading(self, motion: MotionColumn) -> Column:
        """The column's heading and unit, without its cells."""
        table, quantity = self.source.table, MOTION_QUANTITIES[measures.kind(motion.imt)]
        unit = motion.unit or unit_at(table, motion.position, quantity)
        return Column(table.names[motion.position], np.empty(0, dtype=object), unit=unit)

    def _has_unit(self, motion: MotionColumn) -> bool:
        in_rows = measures.kind(motion.imt) in self.source.row_units
        return in_rows or self.source.unit(motion.imt, self._heading(motion)) is not None

    def _check(self, part: list[MotionColumn]) -> None:
        names = self.source.table.names
        for first, second in zip(part, part[1:], strict=False):
            if first.imt == second.imt:
                self.log.problem(
                    f"columns {first.position + 1} ({names[first.position]}) and "
                    f"{second.position + 1} ({names[second.position]}) both hold {first.imt}. "
                    "Remove one, or name the right one under `columns`"
                )
        for motion in part:
            kind, name = measures.kind(motion.imt), names[motion.position]
            bracket = units.BRACKETED.fullmatch(name)
            said = [*self.source.table.units[motion.position :][:1], bracket[2] if bracket else ""]
            if not self._heading(motion).unit and (
                odd := next(filter(units.is_of_motion, said), "")
            ):
                text = f"column {name} is in {odd}, which is no unit of {kind}"
                self.log.problem(f"{text}. Check `columns`, or correct the header")
            elif not self._has_unit(motion):
                known = ", ".join(units.FACTORS[MOTION_QUANTITIES[kind]])
                self.log.problem(
                    f"the unit of {kind} is not given, and units are never guessed. "
                    f"Set `units: {{{kind}: UNIT}}` to one of {known}"
                )

    def _read(self, motion: MotionColumn) -> Array:
        if motion.position in self._values:
            return self._values[motion.position]
        source, kind = self.source, measures.kind(motion.imt)
        cells = replace(column_at(source.table, motion.position), unit=self._heading(motion).unit)
        values = source.numbers(motion.imt, cells)
        stated = cells.unit or kind in source.spec.units or kind in source.row_units
        if kind in source.layout.units and not stated:
            text = f"in {source.unit(motion.imt, cells)}, as in any {source.layout.title}"
            self.log.remark(kind, "kept", f"read {text}")
        if motion.signed and (values < 0).any():
            self.log.remark(cells.heading, "converted", "the sign of the peak was dropped")
            values = np.abs(values)
        known = ~np.isnan(values)
        # A spectrum may be padded with zeros beyond its usable band, in any number of rows.
        self.log.note(values == 0, cells.heading, "value left out", "it is zero", topic=DOUBTFUL)
        mend = "Give amplitudes, not logarithms. Signed peaks need both horizontals named"
        source.reject(cells, values < 0, known, "negative", mend, share=0.25)
        too_large = values > LARGEST[kind]
        fault = f"above the greatest possible {LARGEST[kind]:g} {measures.unit(kind)}"
        factors = "100 lies between cm/s and m/s"
        if kind != "PGV":
            factors = "981 lies between cm/s2 and g, and one of 100 between %g and g"
        unit = source.unit(motion.imt, cells) or "its rows' unit"
        mend = f"Is it really in {unit}? A factor of {factors}. Check `units`"
        source.reject(cells, too_large, known, fault, mend, share=0.05)
        self._values[motion.position] = np.where((values > 0) & ~too_large, values, np.nan)
        return self._values[motion.position]

    def _at(self, imt: str, part: list[MotionColumn]) -> Array:
        """The measure itself, or a straight line in log-log between its neighbours T1 and T2:

        SA(T) = SA(T1)^(1 - w) SA(T2)^w, with w = ln(T/T1) / ln(T2/T1).
        """
        if len(part) == 1:
            return self._read(part[0])
        period, shorter, longer = (measures.period(n) or 0 for n in (imt, part[0].imt, part[1].imt))
        weight = np.log(period / shorter) / np.log(longer / shorter)
        self.log.remark(imt, "interpolated", f"log-log, between {shorter:g} and {longer:g} s")
        if longer / shorter > 2.6:
            text = f"{imt} is interpolated across a wide gap, {shorter:g} to {longer:g} s."
            self.log.notice(DOUBTFUL, text)
        return self._read(part[0]) ** (1 - weight) * self._read(part[1]) ** weight

    def _converted(
        self, imt: str, values: pd.Series, route: Route, compatibility: "Compatibility"
    ) -> Array:
        """From the route's component. One note serves the file, unless only some rows need it."""
        is_first = route == self.routes[imt][0]
        try:
            result, notes = compatibility.convert_observed(values.to_frame(imt), route[0])
        except InputError as error:
            if is_first:
                self.log.problem(str(error))
            return np.full(len(values), np.nan)
        converted = result[imt].to_numpy(dtype=float)
        if is_first and not np.isnan(converted).any():
            for reason in notes["reason"].unique():
                self.log.remark(imt, "converted", reason)
        else:
            self.log.adopt(notes)
        return converted

    def _measure(self, imt: str, rows: pd.DataFrame, compatibility: "Compatibility") -> Array:
        values = np.full(len(rows), np.nan)
        outside = self._outside_band(imt, rows)
        lacking = self.log.used & ~outside & (self.by_row.leads if self.by_row else True)
        for component, parts in self.routes[imt]:
            if not lacking.any():
                break
            each = [self._at(imt, part) for part in parts]
            for n, (motion, *_) in enumerate(parts):
                if self.by_row and motion.by_row:
                    each[n] = self.by_row.gathered(
                        np.where(outside, np.nan, each[n]), motion.component
                    )
            more = each[0] if len(each) == 1 else _FROM_PAIR[component](*each)
            if not (fills := lacking & ~np.isnan(more)).any():
                continue
            if len(each) == 2:
                self.log.remark(imt, "converted", f"{component} of the two horizontal components")
                ratio = np.where(fills, np.fmax(*each) / np.fmin(*each), np.nan)
                reason = "one horizontal is far above the other, as if in another unit (ratio)"
                self.log.note(ratio > _LOPSIDED, imt, "kept", reason, ratio.round(), DOUBTFUL)
            if component != self.component:
                series = pd.Series(more[fills], rows.index[fills])
                more = np.full(len(rows), np.nan)
                more[fills] = self._converted(imt, series, (component, parts), compatibility)
                fills &= ~np.isnan(more)
            values[fills] = more[fills]
            lacking &= ~fills
        self.log.note(lacking, imt, "value left out", "the file has no usable value")
        return values

    def _outside_band(self, imt: str, rows: pd.DataFrame) -> np.ndarray:
        """T is usable if max(Tmin, 1/fmax) <= T <= min(Tmax, 1/fmin), in s and Hz.

        Without Tmax and fmin, the upper limit is 1/(1.25 f_highpass). An unknown limit is no
        limit. PGA and PGV have no period, so no band applies to them.
        """
        if (period := measures.period(imt)) is None:
            return np.zeros(len(rows), dtype=bool)

        def positive(name: str) -> Array:
            return np.where(column(rows, name) > 1e-9, column(rows, name), np.nan)

        longest = np.fmin(positive("longest_period"), 1 / positive("lowest_frequency"))
        stated = ~np.isnan(longest) | (column(rows, "lowest_frequency") == 0)
        longest = np.where(stated, longest, 1 / (USABLE_OVER_HIGHPASS * positive("highpass")))
        shortest = np.fmax(positive("shortest_period"), 1 / positive("highest_frequency"))
        too_long, too_short = period > longest * (1 + 1e-9), period < shortest * (1 - 1e-9)
        reason = "beyond the record's {} usable period (s)"
        self.log.note(too_long, imt, "value left out", reason.format("longest"), longest)
        too_short &= ~too_long
        self.log.note(too_short, imt, "value left out", reason.format("shortest"), shortest)
        return too_long | too_short

    def observed(self, rows: pd.DataFrame, compatibility: "Compatibility") -> pd.DataFrame:
        """A column for each measure that the file has, in g or cm/s."""
        if self._unit_witnesses:
            self._test_shared_unit(*self._unit_witnesses)
        if self.by_row:
            self.by_row.join(rows, self.component)
        values = {imt: self._measure(imt, rows, compatibility) for imt in self.routes}
        if self.by_row:
            self.by_row.leave_out_joined()
        return pd.DataFrame(values, rows.index)
