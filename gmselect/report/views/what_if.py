"""The figures that the sliders redraw, and the numbers that the page's script needs for that."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from gmselect.hazard.summaries import mean_rate
from gmselect.report.figures import canvas, hazard, svg
from gmselect.report.figures.canvas import Drawing, key, log_axis, panels
from gmselect.report.figures.medians import CENTRE, scenario_label
from gmselect.report.page import Sketch
from gmselect.report.palette import GREY
from gmselect.report.part import Part, View
from gmselect.report.rows import rows
from gmselect.tree.branch import weights_at

_TRIAL: dict[str, Any] = {"color": canvas.ACCENT, "lw": 2, "ls": "--", "zorder": 4}
_OPTION: dict[str, Any] = {"color": GREY, "lw": 0.7}


class WhatIf(View):
    """The sliders move the models' weights, or those of a backbone's median branches."""

    def __init__(self, part: Part) -> None:
        super().__init__(part)
        results = part.results
        self.level = "median" if results.study.tree.backbone else "model"
        self.option_of = {branch.id: branch.choices[self.level] for branch in results.branches}
        self.weights = weights_at(self.level, results.branches)
        self.years = results.study.hazard.investigation_time if results.study.hazard else 1.0
        self.curves: list[dict[str, Any]] = []
        self.spectral = (
            results.curves.composite_by_period.dropna(subset="centre")["period"].nunique() > 1
        )
        self.by_measure = results.hazard is not None or not self.spectral
        """Whether the figure differs from one measure to the next."""
        self.varying = results.weights["imt"].iloc[0] != "all"
        """Whether the tree's weights differ by measure, which the sliders' cannot."""

    def data(self) -> dict[str, Any]:
        """Complete once the figures have been drawn."""
        names, weights = list(self.weights), list(self.weights.values())
        found = {"level": self.level, "names": names, "weights": weights, "curves": self.curves}
        return found | {"tree": self.repeated()}

    def repeated(self) -> dict[str, Any]:
        """The keys of `tree` that a study with its own weights needs, to be treated as this is."""
        shift, spread = self.results.logic_tree.shift, self.part.spread
        keys: dict[str, Any] = {"update": shift.method} if shift else {}
        given = self.results.study.tree.median_branches is not None
        return keys | ({"min_spread": spread.floor} if spread.widened and not given else {})

    def _series(self, table: pd.DataFrame, x: str, y: str) -> pd.DataFrame:
        """Options by points: the mean over an option's branches, which keep their shares."""
        wide = table.pivot(index="branch", columns=x, values=y).reindex(self.option_of)
        means = {}
        for option in self.weights:
            own = [b for b in self.results.branches if self.option_of[b.id] == option]
            values = wide.loc[[branch.id for branch in own]].to_numpy()
            shares = np.array([branch.weight or 1e-12 for branch in own])
            if y == "annual_rate":
                means[option] = mean_rate(values, shares, self.years)
            else:
                means[option] = np.exp(np.average(np.log(values), axis=0, weights=shares))
        return pd.DataFrame(means, index=wide.columns).T

    def _live(self, axes: Axes, table: pd.DataFrame, x: str, y: str, mean: pd.Series) -> None:
        """Each option, the tree as it is (`mean`, by x), and the line that the script redraws."""
        series, mean = self._series(table, x, y), mean.where(mean > 0)
        axes.plot(series.columns, series.where(series > 0).T, **_OPTION)
        id_ = f"{svg.LIVE}{self.part.prefix}{len(self.curves)}"
        axes.plot(mean.index, mean, **CENTRE)
        axes.plot(mean.index, mean, gid=id_, **_TRIAL)
        points = series[mean.dropna().index]
        values = [
            [None if np.isnan(v) else float(f"{v:.7g}") for v in row] for row in points.to_numpy()
        ]
        self.curves.append(
            {
                "id": id_,
                "x": points.columns.tolist(),
                "series": values,
                "years": self.years if y == "annual_rate" else None,
                "frame": svg.frame(axes),
            }
        )

    def figure(self, imt: str) -> Sketch:
        return self.sketch(self._draw, imt)

    def _draw(self, imt: str) -> Drawing:
        """The composite spectrum (or the decay, where there is none), and the mean hazard."""
        results, target = self.results, self.results.study.target
        spectral = self.spectral
        keys = [key("this tree", **CENTRE), key("what-if", **_TRIAL), key("each alone", **_OPTION)]
        figure, grid = panels(1, 2, 2.6, keys, gaps=(0.85, 0))
        if spectral:
            branches, summary, x = (
                results.curves.by_period,
                results.curves.composite_by_period,
                "period",
            )
            mag = summary["mag"].unique()[summary["mag"].nunique() // 2]
            distances = summary["distance"].unique()
            spots = [{"mag": mag, "distance": distance} for distance in distances]
        else:
            branches, summary, x = (
                results.curves.by_distance,
                results.curves.composite_by_distance,
                "distance",
            )
            spots = [{"mag": mag, "imt": imt} for mag in summary["mag"].unique()[[0, -1]]]
        parts = []
        for axes, spot in zip(grid[0, : 1 if results.hazard else 2], (spots * 2), strict=False):
            own, mean = rows(branches, **spot), rows(summary, **spot)
            known = mean.dropna(subset="centre")[x].tolist()
            log_axis(axes, "x", known)
            log_axis(axes, "y", rows(own, **{x: known})["median"], 0.04)
            self._live(axes, own, x, "median", mean.set_index(x)["centre"])
            if spectral:
                title = f"What-if: spectrum, {scenario_label(target, **spot)}"
                axes.set(title=title, xlabel="Period (s)", ylabel="Median SA (g)")
            else:
                axes.set_title(f"What-if: median, {target.magnitude_scale} {spot['mag']:g}")
                axes.set(
                    xlabel=canvas.distance_label(target.distance_metric),
                    ylabel=canvas.with_unit(imt),
                )
            parts.append(own)
        if results.hazard:
            axes, statistics = grid[0, 1], results.hazard.statistics
            own = rows(results.hazard.curves, imt=imt)
            mean = rows(statistics, imt=imt, statistic="mean")
            hazard.frame_curves(axes, own, results.hazard.spectra["return_period"].unique())
            self._live(axes, own, "level", "annual_rate", mean.set_index("level")["annual_rate"])
            axes.set(title="What-if: mean hazard", xlabel=canvas.with_unit(imt), ylabel=hazard.RATE)
            parts.append(own)
        return Drawing(figure, pd.concat(parts, ignore_index=True))
