"""The tree as the engine has it, and the hazard input document."""

from gmselect.export.groups import in_words
from gmselect.models.base import Wrapper, layers
from gmselect.report.part import View
from gmselect.report.rows import rows
from gmselect.report.table import Table
from gmselect.report.views.models import parameters

_ERRORS = ["median_error", "sigma_error"]
_WORTH_PLACING = 0.001


class ExportView(View):
    def by_model(self) -> Table:
        """The largest errors among the branches of one model that go out in one form."""
        worst_first = self.results.export.sort_values(
            "median_error", ascending=False, kind="stable"
        )
        keys, releases = ["model", "form"], "other_releases"
        groups = self.results.export.groupby(keys, sort=False)
        table = groups[[*_ERRORS, releases]].max().assign(n_branches=groups.size())
        table["worst_at"] = worst_first.groupby(keys)["worst_at"].first()
        table["worst_at"] = table["worst_at"].where(table["median_error"] >= _WORTH_PLACING)
        columns = " ".join(["model form n_branches", *_ERRORS, "worst_at", releases])
        if self.groups:
            table["group_form"] = groups["group_form"].agg(lambda own: ", ".join(own.unique()))
            table["group_median_error"] = groups["group_median_error"].max()
            columns += " group_form group_median_error"
        return self.table(table.reset_index(), columns)

    @property
    def groups(self) -> str:
        """The jobs by group of measures, in words."""
        return in_words(self.results.exported.groups) if self.results.exported else ""

    def by_branch(self) -> Table:
        errors = [*_ERRORS, "rms_error vs30_error mechanism_error between_periods_error"]
        errors += ["tau_error phi_error"] * bool(self.results.export["tau_error"].notna().any())
        columns = " ".join(["branch form metric mechanism vs30 site_term assumed", *errors])
        table = self.results.export.replace(float("inf"), float("nan"))
        return self.table(table, columns, {"vs30": ("Fixed Vs30 (m/s)", ".0f")})

    @property
    def imported(self) -> bool:
        return any(branch.imported for branch in self.results.branches)

    def chains(self) -> Table:
        """Each end branch with its steps in words. The engine gives the distances itself."""
        table = []
        for branch in self.results.branches:
            *wrappers, core = layers(branch.model)
            steps = [layer.step for layer in reversed(wrappers) if isinstance(layer, Wrapper)]
            shown = [s for s in steps if s.name != "distance" and not s.idle]
            words = "; ".join(
                f"{step.name}: {step.parameters.get('definition', step.method)}"
                for step in shown
                if not branch.imported
            )
            summary = self.results.summaries.get(branch.name)
            model = core.name
            if summary and "suite" not in branch.choices:
                model = f"{summary.candidate.entry.name} {parameters(summary)}"
            path = [
                label for level, label in branch.choices.items() if level not in ("regime", "model")
            ]
            table.append((branch.id, branch.weight, model, "; ".join(path), words or "none"))
        return self.table(table, "branch weight base path steps", {"weight": (None, ".6f")})

    def nrml(self) -> str:
        return self.results.openquake["gmm_logic_tree.xml"].decode()

    def checks(self, imt: str) -> Table:
        styles = {"inputs": ("Inputs (km, m/s, degrees)", "text"), "sigma": ("σ (ln)", ".3f")}
        table = rows(self.results.curves.checks, imt=imt)
        return self.table(table, "branch inputs median sigma", styles)
