"""Refine the faults' mesh, the areas' grid and the magnitude bins until the hazard is settled."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from gmselect.core.errors import InputError, ModelError
from gmselect.core.notices import Notice
from gmselect.core.wording import counted
from gmselect.export.coverage import Setting
from gmselect.export.nrml import Export
from gmselect.hazard.integral import Seismicity, as_exported, exceedance, motions
from gmselect.hazard.ruptures import MOST_WORK, TooLarge, coarsest, ruptures
from gmselect.hazard.settings import STEPS, HazardSettings
from gmselect.hazard.sources import (
    OWN_GRID,
    PLACEHOLDER,
    NoRuptures,
    by_spacing,
    source_model,
    window,
)
from gmselect.hazard.tables import typed
from gmselect.quantities.scenarios import Array
from gmselect.tree.branch import Branch

if TYPE_CHECKING:
    from gmselect.hazard.job import Part

LIMIT = 0.02
"""The change in motion under which a spacing has converged."""
RAREST = 1e-5
"""The annual rate down to which it must, unless a return period is longer."""
AIM = 0.75 * LIMIT
"""The trials take away three quarters of the error, so this change leaves an error of `LIMIT`."""
_SQUARE = ("area_rings", "magnitude_step")
"""The error of these falls as the square of the spacing."""
_IN_THE_JOB = {
    "mesh_spacing": "rupture_mesh_spacing",
    "complex_mesh_spacing": "complex_fault_mesh_spacing",
    "magnitude_step": "width_of_mfd_bin",
    "area_spacing": "area_source_discretization",
}
_COLUMNS = ["setting", "value", "chosen_by", "compared_with", "change", "imt", "annual_rate"]
Values = Mapping[str, float]


@dataclass(frozen=True)
class Spacing:
    settings: HazardSettings
    """With every spacing set."""
    seismicity: Seismicity
    table: pd.DataFrame
    """A row for each `setting` on which a source depends: its `value`, `chosen_by` (refinement,
    study or source model), and the largest `change` in motion, as a fraction, against the value
    `compared_with`, with the `imt` and the `annual_rate` at which that lies."""
    count: int
    """The ruptures that the engine takes near the site."""
    unplaced: int
    """The magnitudes of kite faults whose ruptures fit nowhere on them."""

    def notices(self) -> Iterator[Notice]:
        for row in self.table[~(self.table["change"] < LIMIT)].to_dict("records"):
            what = f"`{row['setting']}` of {row['value']:g}"
            if np.isnan(row["change"]):
                text = f"The error from {what} is not known: a finer one could not be tried."
                yield Notice.of("hazard_not_converged", text, "", "review", setting=row["setting"])
                continue
            mend = {
                "study": "Leave it out of `hazard`, or make it finer.",
                "source model": "Lower it in the source model, or take it out there.",
            }.get(row["chosen_by"], "It cannot be refined further. Keep the sources that matter.")
            text = (
                f"With {what}, {row['imt']} at {row['annual_rate']:.1e} a year is "
                f"{row['change']:.1%} off that with {row['compared_with']:g}. The curves and the "
                f"job share this error. {mend}"
            )
            size = float(np.log1p(row["change"]))
            yield Notice.of("hazard_not_converged", text, "", "act", size, setting=row["setting"])
        if self.unplaced:
            yield Notice.of(
                "ruptures_left_out_of_the_hazard",
                f"The kite faults have {counted(self.unplaced, 'magnitude')} whose ruptures fit "
                "nowhere on them. The curves lack those, and so does the engine. Lower the largest "
                "magnitude, or change the aspect ratio.",
            )
        if len(self.table):
            yield Notice.of("spacing_of_the_sources", self.summary(), severity="info")

    def summary(self) -> str:
        changes = (
            f"{row.setting} {row.value:g}: " + f"{row.change:.1%}".replace("nan%", "not known")
            for row in self.table.itertuples()
        )
        return (
            f"The change in motion on refining, at this site: {'; '.join(changes) or 'none'}. The "
            f"engine takes about {self.count:,} ruptures."
        )


def refine(
    branches: Sequence[Branch],
    settings: HazardSettings,
    setting: Setting,
    folder: Path,
    regions: Sequence[str],
    export: Export | None = None,
) -> Spacing:
    """The ruptures at the coarsest spacings at which the mean hazard has converged.

    A spacing that is given stays, and its error is measured. The result and the ruptures of every
    trial are kept with the study, for its job and for its next tree.
    """
    trials = _Trials(branches, settings, setting, folder, regions, export)
    if settings is PLACEHOLDER:  # its hazard means nothing
        return trials.result(trials.start, [])
    key = (*trials.key, trials.limits, *map(id, branches), id(export and export.forms))
    # The branches and the export are kept too, so that nothing else can come to have their IDs.
    return trials.kept(key, lambda: (trials.refined(), tuple(branches), export))[0]


def for_the_job(parts: Sequence["Part"], folder: Path) -> tuple[list[HazardSettings], str]:
    """Each region's settings with its spacings, and the job's lines, which have the finest."""
    chosen, lines = [], []
    for part in parts:
        own, export = part.hazard or PLACEHOLDER, part.export
        where = part.setting, folder, part.regions
        if own is not PLACEHOLDER:
            said = "These spacings are not checked at this site."
            with suppress(NoRuptures):  # a region's sources may be absent, or all too far away
                try:
                    found = refine(export.branches, own, *where, export) if export else None
                except (NoRuptures, TooLarge, ModelError):  # the hazard stage says which
                    found = None
                own = found.settings if found else coarsest(source_model(own, *where), own)
                said = found.summary() if found else said
                lines.append(f"# {f'{part.regions[0]!r}: ' * (len(parts) > 1)}{said}")
        chosen.append(own)
    for name, key in _IN_THE_JOB.items():
        lines.append(f"{key} = {min(own.spacing(name) for own in chosen)!r}")
    return chosen, "\n".join(lines)


class _Trials:
    """The hazard of one branch of each model, at any spacings."""

    def __init__(
        self,
        branches: Sequence[Branch],
        settings: HazardSettings,
        setting: Setting,
        folder: Path,
        regions: Sequence[str],
        export: Export | None,
    ) -> None:
        self.rates = np.empty(0)
        self.settings, self.setting, self.where = settings, setting, (setting, folder, regions)
        self.model, self.forms = (
            source_model(settings, *self.where),
            export.closest.forms if export else {},
        )
        self.limits = window(settings, export.coverage if export else setting.wanted(), setting)
        self.key = (self.model.xml, settings.model_dump_json(), self.limits.distance)
        self.parts, first = self.kept(
            self.key, lambda: (by_spacing(self.model), coarsest(self.model, settings))
        )
        if settings.area:
            self.parts = {_SQUARE: self.model}
        grids = re.findall(f' {OWN_GRID}="(.*?)"', self.model.xml.decode())
        self.start = {name: first.spacing(name) for name in STEPS}
        self.start[OWN_GRID] = max(map(float, grids), default=0.0)
        self.by_model = [
            [b for b in branches if b.name == name]
            for name in dict.fromkeys(b.name for b in branches)
        ]
        self.pooled: dict[tuple, dict[str, list[Array]]] = {}

    def kept(self, key: tuple, find: Callable[[], Any]) -> Any:
        cache = self.setting.compatibility.hazard_cache
        return cache[key] if key in cache else cache.setdefault(key, find())

    def at(self, values: Values) -> HazardSettings:
        return self.settings.model_copy(update={name: values[name] for name in STEPS})

    def rows(self, names: tuple[str, ...], values: Values) -> pd.DataFrame:
        """The ruptures of one of the `parts`."""

        def find() -> pd.DataFrame:
            own, grid = self.at(values), values[OWN_GRID] if OWN_GRID in names else None
            model = source_model(own, *self.where) if own.area else self.parts[names]
            return ruptures(model, own, self.limits.distance, grid)

        return self.kept((*self.key, names, *(values[name] for name in names)), find)

    def counted(self, rows: pd.DataFrame) -> Seismicity:
        return Seismicity.among(rows, self.model, self.settings, self.setting, self.limits)

    def result(self, values: Values, table: list[tuple]) -> Spacing:
        parts = [self.rows(names, values) for names in self.parts]
        return Spacing(
            self.at(values),
            self.counted(pd.concat([p for p in parts if len(p)] or parts, ignore_index=True)),
            typed(table, _COLUMNS, texts=("setting", "chosen_by", "imt")),
            *(sum(part.attrs[name] for part in parts) for name in ("ruptures", "unplaced")),
        )

    def refined(self) -> Spacing:
        values, table = dict(self.start), []
        total = self.result(values, []).seismicity.counted["annual_rate"].sum()
        # Near the total rate a curve is flat, and its motion means nothing.
        asked = 1 / np.array(self.settings.years())
        high, low = min(total / 2, max(0.1, *asked)), min(RAREST, *asked)
        self.rates = np.unique(np.r_[asked, np.geomspace(low, max(high, low), 13)].clip(max=high))
        for name in (n for n in (OWN_GRID, *STEPS) if any(n in names for names in self.parts)):
            by = (
                "source model" if name == OWN_GRID else "study" if self.settings.given(name) else ""
            )
            last: tuple = (np.nan, np.nan, "", np.nan)
            while found := list(self.changes(name, values)):
                last = max(found, key=lambda one: one[1])
                if by or last[1] < (AIM if found[1:] or name in _SQUARE else LIMIT / 2):
                    break
                # If nothing finer can be tried, the step that led here is all that is known.
                last, values[name] = (values[name], *found[0][1:]), found[0][0]
            table.append((name, values[name], by or "refinement", *last))
        return self.result(values, table)

    def changes(self, name: str, values: Values) -> Iterator[tuple]:
        """Finer values, each with the largest change in motion, and its measure and rate.

        The error of a mesh or grid falls only as its spacing, and unevenly, so two are tried.
        """
        steps, now = STEPS.get(name, STEPS["area_spacing"]), values[name]
        finer = [s for s in steps if (s / now if name == "area_rings" else now / s) > 1.5]
        work = sum(self.rows(names, values).attrs["work"] for names in self.parts if name in names)
        for value in finer[: 1 if name in _SQUARE else 2]:
            if name not in _SQUARE and work * (now / value) ** 2 > MOST_WORK:
                return
            try:
                ratio = (self.motions(values) - self.motions({**values, name: value})).stack()
            except InputError:  # too many ruptures, or smaller ones than a given mesh can hold
                return
            change = np.expm1(ratio).abs()
            yield value, change.max(), *change.idxmax()[::-1]

    def motions(self, values: Values) -> pd.DataFrame:
        """ln motion by rate and measure, by bisection, so that the study's levels play no part."""
        parts, found = [self.pool(names, values) for names in self.parts], {}
        for imt in dict.fromkeys(imt for part in parts for imt in part):
            rate, ln_median, sigma = np.hstack([one for part in parts for one in part.get(imt, ())])
            found[imt] = ln = np.zeros(len(self.rates))
            for step in 8 * 0.5 ** np.arange(17):
                chance = exceedance(ln_median, sigma, list(np.exp(ln)), self.settings.truncation)
                ln += step * np.sign(rate @ chance - self.rates)
        return pd.DataFrame(found, self.rates)

    def pool(self, names: tuple[str, ...], values: Values) -> dict[str, list[Array]]:
        """By measure, the rates, ln medians and sigmas of one of the `parts`, like ones joined."""
        if (key := (names, *(values[name] for name in names))) in self.pooled:
            return self.pooled[key]
        found: dict[str, list[Array]] = {}
        heaviest = [max(own, key=lambda branch: branch.weight) for own in self.by_model]
        with suppress(NoRuptures):
            sources = self.counted(self.rows(names, values))
            for part, rows in sources.blocks(set().union(*(b.model.inputs for b in heaviest))):
                rate = sources.counted["annual_rate"].to_numpy()[part]
                for branch, own in zip(heaviest, self.by_model, strict=True):
                    fixed = as_exported(rows, branch, self.forms.get(branch.id), self.setting)
                    for imt, *motion in motions(branch, fixed, self.setting.target.imts):
                        if weight := sum(each.weight_for(imt) for each in own):
                            found.setdefault(imt, []).append(np.array([weight * rate, *motion]))
                found = {imt: [_joined(np.hstack(own))] for imt, own in found.items()}
        return self.pooled.setdefault(key, found)


def _joined(ruptures: Array) -> Array:
    """Those whose medians agree within 1 % and sigmas within 0.05, at their mean."""
    rate, ln_median, sigma = ruptures
    like = pd.factorize(np.round(100 * ln_median) * 1000 + np.round(20 * sigma))[0]
    sums = np.array([np.bincount(like, rate * each) for each in (1, ln_median, sigma)])
    return np.array([sums[0], *sums[1:] / sums[0]])
