"""Run drawn studies in the real engine, and hold its results to the errors that we stated.

    PYTHONPATH=tests python -m export.engine_trial 0-59 [FOLDER]

takes those seeds (or a list, such as 3,17), dealt in turn to the three releases, and keeps the
studies in FOLDER. It needs `make engines`, and exits with 1 if any fails.
"""

import os

os.environ.setdefault("NUMBA_DISABLE_JIT", "1")

import re
import sys
import traceback
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import numpy as np
import pandas as pd
from export.drawn_studies import Draw
from export.made_up import save
from export.warm_engine import warm

import gmselect
from gmselect.core.errors import InputError
from gmselect.export.coverage import Setting
from gmselect.export.forms import as_published
from gmselect.export.groups import named
from gmselect.hazard.integral import as_exported, exceedances
from gmselect.hazard.spacing import refine
from gmselect.hazard.tables import curve
from gmselect.models.releases import series
from gmselect.output import engine

RELEASES = ("3.23.5", "3.25.1", "3.26.2")
INSTALLED = "3.25.1"


def folder_of(release):
    engines = Path(Path(__file__).parents[2], os.environ.get("GMSELECT_ENGINES", ".engines"))
    if release != INSTALLED and not (engines / release / "openquake").is_dir():
        raise SystemExit(f"{engines / release} does not hold the engine. Run `make engines`")
    return "" if release == INSTALLED else engines / release


@dataclass
class Trial:
    """One study in one release."""

    seed: int
    folder: Path
    outcome: str = "agreed"
    """Or `stopped as said`, `refused` (by gmselect) or `failed`."""
    unlisted: str = "not run"
    """What the engine did at a period that the study does not list: `agreed` or `stopped`."""
    remarks: list[str] = field(default_factory=list)
    compared: list[pd.DataFrame] = field(default_factory=list)

    def run(self):
        self.release = RELEASES[self.seed % 3]
        self.path = folder_of(self.release)
        self.drawn = Draw(self.seed, series(self.release), self.folder)
        try:
            self.results = gmselect.run(self.drawn.file)
        except InputError as error:
            return self.note("refused", str(error))
        self.parts = getattr(self.results, "parts", {"": self.results})
        self.jobs = save(self.results.openquake, self.folder / "openquake").parent
        tables = self.results.tables().items()
        details = {f"{n[8:]}.csv": t.to_csv().encode() for n, t in tables if n[:8] == "details/"}
        save(details, self.folder / "details")
        names = sorted(file.name for file in self.jobs.glob("job*.ini"))
        older = {named(name, "3.23"): name for name in names}
        for name in (name for name in names if name not in older):
            own = named(name, series(self.release))
            job = own if own in names else name
            try:
                (self.risk if re.search("scenario|event", job) else self.classical)(job)
            except engine.EngineStopped as error:
                self.note("stopped as said" if self.said(job) else "failed", f"{job}: {error}")
                (self.folder / f"{job}.log").write_text("\n".join(error.__notes__))
        return self

    def note(self, outcome, remark):
        self.outcome = outcome if self.outcome != "failed" else "failed"
        self.remarks.append(remark)
        return self

    def exports(self, job):
        """By region, the export whose forms the job's tree has."""
        grouped = re.search(r"gmm_logic_tree_(PG|SA)", (self.jobs / job).read_text())
        return {r: p.exported.closest if grouped else p.exported for r, p in self.parts.items()}

    def said(self, job):
        """Whether the run told the analyst that this release would not run the job."""
        codes = {n.code for p in self.parts.values() for n in p.notices if n.severity != "info"}
        exports = self.exports(job).values()
        lacks = any(f.stopping for export in exports for f in export.forms.values())
        stopping = {r for e in exports for one in e.portability.values() for r in one.stopping}
        return (lacks and "exported_branch_lacks_a_measure" in codes) or (
            series(self.release) in stopping and "other_releases_of_the_engine" in codes
        )

    def stated(self, job, curves=None):
        """With what the run said of this release's own values, and of its basin depths."""
        ours, exports = engine.stated(self.folder, curves), self.exports(job)

        def more(region, branch):
            said = exports[region].portability[branch]
            sizes = [one.size or 0 for one in said.differences if one.release == self.release]
            return np.expm1(sum(sizes)) + (said.depth_error or 0) * (self.release == RELEASES[0])

        ours["spacing_error"] += list(map(more, ours["region"], ours["branch"]))
        return ours

    def classical(self, job):
        """First with the unlisted period too. Only there may the engine stop."""
        text, imt = (self.jobs / job).read_text(), self.drawn.unlisted
        first, levels = re.search(r'"(\S+)": (\[[^(]*?\])', text).groups()
        levels = next(iter(self.parts.values())).study.hazard.levels_of(imt)
        more = text.replace(f'"{first}":', f'"{imt}": {list(levels)},\n    "{first}":')
        (self.jobs / "unlisted.ini").write_text(more)
        extra, lacking = self.at_the_unlisted_period(job, first)
        ours = self.stated(job)
        try:
            self.compare("unlisted.ini", pd.concat([ours, extra]), job)
        except engine.EngineStopped:
            self.compare(job, ours, job)
            self.unlisted = "stopped" if self.unlisted == "not run" else self.unlisted
        else:
            self.unlisted = "agreed"
            if lacking:
                self.note("failed", f"{job}: the engine gives {imt}, which {lacking} lack")

    def at_the_unlisted_period(self, job, first):
        """Our curves, and the branches that have weight there and no value."""
        imt, curves, lacking, errors = self.drawn.unlisted, [], [], {}
        for (region, part), export in zip(self.parts.items(), self.exports(job).values()):  # noqa: B905
            settings, where = part.study.hazard, (part.study.folder, part.regions)
            setting = Setting(part.study.target, part.built.models.compatibility)
            sources = refine(part.branches, settings, setting, *where, part.exported).seismicity
            [(_, rows)] = sources.blocks(set().union(*(b.model.inputs for b in part.branches)))
            grouped = re.search(r"gmm_logic_tree_(PG|SA)", (self.jobs / job).read_text())
            for branch in part.branches:
                form, weight = export.forms[branch.id], branch.weight_for(first if grouped else "")
                branch = as_published(branch) if branch.imported else branch
                if not branch.model.supports(imt):
                    lacking += [branch.id] * (weight > 0 and not form.as_it_came)
                    continue
                fixed = as_exported(rows, branch, form, setting)
                [(_, chance)] = exceedances(branch, fixed, [imt], settings)
                rate = sources.counted["annual_rate"].to_numpy() @ chance
                labels = {"region": region, "branch": branch.id, "imt": imt, "weight": weight}
                curves.append(curve(settings, imt, rate, **labels))
                errors[region, branch.id] = np.nan_to_num(form.between_periods)
        if not curves:
            return None, lacking
        ours = self.stated(job, pd.concat(curves))
        ours["spacing_error"] += [
            errors[key] for key in ours[["region", "branch"]].itertuples(False)
        ]
        return ours, lacking

    def compare(self, file, ours, job):
        """Each branch's curve; and the mean, which checks the weights."""
        runs, run = [], engine.engine_curves
        with patch.object(
            engine, "engine_curves", lambda *a, **k: runs.append(run(*a, **k)) or runs[-1]
        ):
            found = engine.compare_job(self.jobs, file, ours, self.path)
        means = []
        for imt, rows in ours[ours["imt"].isin(found["imt"])].groupby("imt"):
            weighted = rows.assign(share=rows["weight"] * rows["probability"])
            sums = weighted.groupby(["level", "region"])[["share", "weight"]].sum()
            if np.allclose(sums["weight"], 1) and rows["region"].nunique() == len(self.parts):
                mean = (1 - (1 - sums["share"]).groupby("level").prod()).reset_index()
                mean = mean.assign(probability=mean["share"], rarest=rows["rarest"].iloc[0])
                mean["annual_rate"] = -np.log1p(-mean["share"]) / 50
                off = engine._difference(mean, runs[0]["mean", imt][0], 50)
                allowed = found.loc[found["imt"] == imt, "allowed"].max()
                means.append((job, "", "mean", imt, off, allowed))
        found = pd.concat([found, pd.DataFrame(means, columns=engine.COLUMNS)]).assign(job=job)
        self.judge(found)

    def judge(self, found):
        self.compared.append(found)
        missed = found[~(found["difference"] <= found["allowed"])]
        for row in (
            missed.sort_values("difference").drop_duplicates("imt", keep="last").itertuples()
        ):
            size = f"{row.difference:.1%} off, and {row.allowed:.1%} is allowed"
            self.note("failed", f"{row.job}: {row.region} {row.branch} at {row.imt} is {size}")

    def risk(self, job):
        """The fields are finite, and each event's tau is one that a branch has for such events."""
        with engine.engine_run(self.jobs, job, self.path) as home:
            fields, events = (
                [pd.read_csv(file, skiprows=1) for file in home.glob(name)]
                for name in ("gmf-data*", "sigma_eps*")
            )
        if not fields or not np.isfinite(fields[0].filter(regex="PG|SA").to_numpy()).all():
            self.note("failed", f"{job}: its fields are not all numbers")
        errors = [f.split_errors[0] for e in self.exports(job).values() for f in e.forms.values()]
        if not np.isfinite(errors).all():  # the export check has failed, and named the branch
            return
        if not events:
            self.note("failed", f"{job}: the engine drew no between-event residuals")
        for column in events[0].filter(like="sig_inter_") if events else ():
            imt, spans = column.removeprefix("sig_inter_"), []
            for part in self.parts.values():
                setting = Setting(part.study.target, part.built.models.compatibility)
                needed = setting.needed()
                mag, km = np.meshgrid(np.linspace(*needed.magnitudes, 5), [1, 20, needed.distance])
                rows = setting.scenarios(mag.ravel(), "repi", km.ravel())
                rows = pd.concat([rows.assign(vs30=v) for v in part.study.target.vs30_span])
                for branch in (b for b in part.branches if b.weight_for(imt)):
                    model = (as_published(branch) if branch.imported else branch).model
                    tau = model.predict(rows.reset_index(drop=True), [imt]).tau
                    spans.append((tau.min(), tau.max()))
            theirs = events[0][column].to_numpy()[:, None]
            off = np.abs(theirs / np.clip(theirs, *np.transpose(spans)) - 1).min(axis=1).max()
            row = (job, "", "tau", imt, off, max(errors) + engine.NUMERICAL)
            self.judge(pd.DataFrame([row], columns=engine.COLUMNS))


def main(seeds, kept=None):
    trials, options = [], Counter()
    spans = [span.split("-") for span in seeds.split(",")]
    with TemporaryDirectory() as temporary, warm(map(folder_of, RELEASES)):
        for seed in (n for span in spans for n in range(int(span[0]), int(span[-1]) + 1)):
            (folder := Path(kept or temporary, str(seed))).mkdir(parents=True)
            trial = Trial(seed, folder)
            try:
                trial.run()
            except Exception:
                trial.note("failed", traceback.format_exc(-3))
            trials.append((trial.outcome, trial.unlisted))
            options.update(trial.drawn.options)
            if trial.compared:
                pd.concat(trial.compared).to_csv(folder / "compared.csv", index=False)
            line = f"{seed} in {trial.release}: {trial.outcome}; {trial.drawn.unlisted}"
            line += f" {trial.unlisted} ({', '.join(sorted(trial.drawn.options))})"
            print(line, *trial.remarks, sep="\n    ", flush=True)
    print("Studies:", dict(Counter(one for one, _ in trials)))
    print("At the unlisted period:", dict(Counter(one for _, one in trials)))
    print("Options:", dict(options))
    return any(one == "failed" for one, _ in trials)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
