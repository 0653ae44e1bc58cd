"""The hazard at one site: of one tree, or of all regions together."""

from gmselect.hazard.combined import CombinedHazard
from gmselect.hazard.curves import Hazard
from gmselect.report.figures import hazard as figures
from gmselect.report.page import Sketch
from gmselect.report.palette import Palette
from gmselect.report.part import Part, View
from gmselect.report.rows import rows
from gmselect.report.table import Table
from gmselect.report.words import level_name

_NOTABLE = 0.005


class HazardView(View):
    def __init__(self, part: Part, hazard: Hazard | CombinedHazard) -> None:
        super().__init__(part)
        self.hazard, self.years = hazard, sorted(hazard.spectra["return_period"].unique())
        self.combined = isinstance(hazard, CombinedHazard)
        self.simulation = hazard.monte_carlo if isinstance(hazard, Hazard) else None
        self.imts = [imt for imt in part.imts if imt in set(hazard.statistics["imt"])]
        if self.combined:
            self.palette = Palette(hazard.curves["region"].unique())

    def curves(self, imt: str) -> Sketch | None:
        parts, statistics = (rows(t, imt=imt) for t in (self.hazard.curves, self.hazard.statistics))
        if not statistics["annual_rate"].max() > 0:
            return None
        if self.combined:
            parts = parts.assign(branch=parts["region"], model=parts["region"])
        simulated = rows(self.simulation.curves, imt=imt) if self.simulation else None
        simulated = simulated if simulated is not None and len(simulated) else None
        return self.sketch(figures.curves, parts, statistics, simulated, self.years, self.palette)

    def tornado(self, imt: str) -> Sketch | None:
        table = rows(self.hazard.tornado, imt=imt)
        sketch = self.sketch(figures.tornado, table, self.palette)
        return sketch if table["ratio"].notna().any() else None

    def tornado_values(self, imt: str) -> Table:
        table = rows(self.hazard.tornado, imt=imt).dropna(subset="ratio")
        columns = f"return_period {'region' * self.combined} level choice weight motion ratio"
        return self.table(table.assign(level=table["level"].map(level_name)), columns)

    def disaggregation(self, imt: str) -> Sketch | None:
        cells, means = (
            rows(t, imt=imt) for t in (self.hazard.disaggregation, self.hazard.controlling)
        )
        return self.sketch(figures.disaggregation, cells, means) if len(cells) else None

    def controlling(self) -> Table:
        columns = "imt return_period motion mag rrup modal_mag modal_rrup share_without_records"
        styles = {"mag": ("Mean Mw", ".1f"), "rrup": ("Mean Rrup (km)", ".0f")}
        return self.table(rows(self.hazard.controlling, imt=self.imts), columns, styles)

    def spectra(self) -> Sketch | None:
        table = self.hazard.spectra[self.hazard.spectra["imt"] != "PGV"]
        if table.dropna(subset="motion")["imt"].nunique() < 2:
            return None
        models = {} if self.combined else {b.id: b.name for b in self.results.branches}
        return self.sketch(figures.spectra, table, models, self.palette)

    def motions(self) -> Table:
        """A row for each measure; a column for the mean and each fractile at each return period."""
        table = rows(self.hazard.spectra, kind=["mean", "fractile"])
        names = table["return_period"].map("{:,.0f} years, ".format) + table["name"]
        table = table.assign(heading=names).sort_values("return_period", kind="stable")
        wide = table.pivot_table("motion", "imt", "heading", sort=False).reset_index()
        return self.table(wide, styles=dict.fromkeys(names, (None, ".3g")))

    def simulated_motions(self) -> Table | None:
        styles = {"motion": ("Monte Carlo", ".3g"), "ratio": ("Ratio", ".2f")}
        columns = "imt return_period motion tree_motion ratio"
        return self.table(self.simulation.spectra, columns, styles) if self.simulation else None

    def regions(self) -> Table | None:
        """Each region's share of the rate."""
        if not isinstance(self.hazard, CombinedHazard):
            return None
        table = self.hazard.regions
        table = table.assign(column="share of " + table["region"])  # a region can have any name
        wide = table.pivot_table("share", ["imt", "return_period"], "column", sort=False)
        styles = {row.column: (row.region, ".0%") for row in table.itertuples()}
        return self.table(wide.reset_index(), styles=styles)

    def spacing(self) -> Table | None:
        styles = {
            "setting": ("Spacing", "code"),
            "value": ("Value", "g"),
            "chosen_by": ("Chosen by", "phrase"),
            "compared_with": ("Compared with", "g"),
            "change": ("Largest change in motion", ".1%"),
            "annual_rate": ("At the annual rate", ".1e"),
        }
        return self.table(self.hazard.spacing, styles=styles)

    def fixed_inputs(self) -> Table | None:
        if not isinstance(self.hazard, Hazard):
            return None
        table = self.hazard.fixed_inputs
        styles = {
            "motion": ("As exported", ".3g"),
            "motion_free": ("With each rupture's own inputs", ".3g"),
            "ratio": ("Ratio", ".3f"),
        }
        columns = "branch imt return_period motion motion_free ratio"
        return self.table(table[(table["ratio"] - 1).abs() > _NOTABLE], columns, styles)
