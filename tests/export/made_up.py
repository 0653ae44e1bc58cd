"""Synthetic branches and trees, and hazardlib's and the engine's own view of an export."""

import re
import warnings
from dataclasses import replace

import numpy as np
import pandas as pd
from small_study import write_study

import gmselect
from gmselect.compatibility.chain import Compatibility
from gmselect.compatibility.settings import CompatibilitySettings
from gmselect.models.adapter import HazardlibModel
from gmselect.models.base import Model, Prediction, Step, Wrapper
from gmselect.models.openquake import hazardlib
from gmselect.output.engine import engine_curves
from gmselect.target import Target
from gmselect.tree.branch import Branch

REGION = "Active Shallow Crust"
TARGET = Target(
    regime="active_crust",
    imts=["PGA", "SA(0.2)", "SA(1.0)"],
    magnitudes=(5, 7),
    distances=(0, 100),
    vs30=760,
    mechanism="reverse",
)
COMPATIBILITY = Compatibility(TARGET, CompatibilitySettings(), 1)


class Changed(Wrapper):
    """A hazardlib model with ln median += shift(rows, period) and sigma = spread(sigma, period)."""

    step = Step("made-up change", "synthetic", "the tests")

    def __init__(self, name="BooreEtAl2014", shift=None, spread=None):
        super().__init__(HazardlibModel(name))
        self.shift = shift or (lambda rows, period: 0.0)
        self.spread = spread or (lambda sigma, period: sigma)

    def predict(self, scenarios, imts):
        found = self.base.predict(scenarios, imts)
        period = np.array([[float(imt[3:-1]) if "(" in imt else 0.01] for imt in imts])
        shifted = found.scaled(np.asarray(self.shift(scenarios, period), dtype=float))
        return replace(shifted, sigma=self.spread(found.sigma, period) + 0 * found.sigma)


class Formula(Model):
    """ln Y = equation(mag, distance) for the listed measures."""

    name = "Formula"

    def __init__(self, equation, metric="rhypo", imts=TARGET.imts, sigma=0.6):
        self.equation, self.imts, self.sigma = equation, imts, sigma
        self.inputs = frozenset({"mag", metric})

    def supports(self, imt):
        return imt in self.imts

    def predict(self, scenarios, imts):
        with np.errstate(all="ignore"):
            ln = self.equation(scenarios["mag"].to_numpy(), scenarios[self.metric].to_numpy())
        return Prediction.of(imts, np.tile(ln, (len(imts), 1)), self.sigma)


def decay(mag, distance):
    return -6 + 1.1 * mag - np.log(distance + 8)


def equally(*models):
    return [Branch(f"b{i}", m.name, m, 1 / len(models)) for i, m in enumerate(models)]


def save(files, folder):
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return folder / "gmm_logic_tree.xml"


def tree_xml(path, **sets):
    """Each keyword is a region, with a list of (model text, weight)."""
    text = "<nrml><logicTree logicTreeID='t'>"
    for region, branches in sets.items():
        text += (
            f"\n<logicTreeBranchSet uncertaintyType='gmpeModel' branchSetID='{region}' "
            f"applyToTectonicRegionType='{region}'>"
        )
        for number, (model, weight) in enumerate(branches):
            text += (
                f"\n<logicTreeBranch branchID='b{number}'><uncertaintyModel>{model}"
                f"</uncertaintyModel><uncertaintyWeight>{weight}</uncertaintyWeight>"
                "</logicTreeBranch>"
            )
        text += "</logicTreeBranchSet>"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text + "</logicTree></nrml>")
    return path


def engine_tree(path):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return hazardlib("gsim_lt").GsimLogicTree(str(path))


def engine_values(gsim, rows, imts):
    """ln median and sigma by hazardlib's ContextMaker, with no code of ours in between."""
    maker = hazardlib("contexts").simple_cmaker([gsim], list(imts))
    context = maker.new_ctx(len(rows))
    names = {"hypo_depth": "depth", "vs30measured": "vs30_measured"}
    for name in context.dtype.names:
        if names.get(name, name) in rows:
            values = rows[names.get(name, name)] * (1000 if name == "z1pt0" else 1)
            context[name] = values.fillna(-999)
    assert rows["mag"].is_monotonic_increasing
    return maker.get_mean_stds([context])[:2, 0]


def off_grid(metric, compatibility=COMPATIBILITY, **given):
    """Scenarios of the tests' own, either side of M 5.5 and 6, from the source outwards."""
    mag, distance = np.meshgrid(
        [5.03, 5.49, 5.51, 5.99, 6.01, 6.47, 6.93],
        [0.0, 0.37, 2.9, 7.7, 13.1, 31.3, 58.9, 97.1, 187.3],
        indexing="ij",
    )
    target = compatibility.target
    given = {"vs30": target.vs30, "mechanism": target.mechanism, **given}
    rows = pd.DataFrame({"mag": mag.ravel(), metric: distance.ravel(), **given})
    return compatibility.geometry.complete(rows)


def at_period(folder, imt, **changes):
    """The name of a copy of job.ini that asks for another measure, at 0.01, 0.1 and 0.3 g."""
    levels = f'intensity_measure_types_and_levels = {{"{imt}": [0.01, 0.1, 0.3]}}'
    text = (folder / "job.ini").read_text()
    text = re.sub(r"intensity_measure_types_and_levels = \{.*?\}", levels, text, flags=re.S)
    for key, value in changes.items():
        text = re.sub(f"{key} = .*", f"{key} = {value}", text)
    (folder / "mine.ini").write_text(text)
    return "mine.ini"


def small_run(folder, imts=("PGA",), target=None, **sections):
    """A study of format 2 with no records, and the folder for the engine."""
    usual = {"regime": "active_crust", "magnitudes": [5, 7], "distances": [0, 100], "vs30": 760}
    study = {"format": 2, "target": usual | {"imts": list(imts)} | (target or {}), "data": []}
    results = gmselect.run(write_study(folder, **study | sections))
    return results, save(results.openquake, folder / "openquake").parent


def run_engine(folder):
    """`oq run` on the folder's job. Gives `engine_curves` at the first site."""
    return {key: curves[0] for key, curves in engine_curves(folder).items()}


def differences(hazard, engine):
    """The largest relative difference of each curve, above 1e-4 in 50 years (2e-6 a year)."""
    numbers = {name: f"rlz-{i:03d}" for i, name in enumerate(hazard.curves["branch"].unique())}
    ours = {
        **{(numbers[b], imt): rows for (b, imt), rows in hazard.curves.groupby(["branch", "imt"])},
        **dict(iter(hazard.statistics.groupby(["statistic", "imt"]))),
    }
    found = {}
    for key, rows in ours.items():
        if key[0].startswith(("rlz", "mean")):
            counted = rows["probability"].to_numpy() > 1e-4
            found[key] = np.abs(engine[key][counted] / rows["probability"][counted] - 1).max()
    return found
