"""The engine's three releases, themselves."""

from dataclasses import replace

import numpy as np
import pytest
from export.made_up import (
    COMPATIBILITY,
    REGION,
    TARGET,
    Changed,
    Formula,
    decay,
    equally,
    save,
)

from gmselect.compatibility.chain import Compatibility
from gmselect.export.nrml import export_tree
from gmselect.hazard.job import job_files
from gmselect.hazard.settings import HazardSettings
from gmselect.models import openquake, releases
from gmselect.models.adapter import HazardlibModel
from gmselect.models.engine_form import EngineForm
from gmselect.output.engine import engine_curves
from gmselect.tree.backbone import MeanModel
from gmselect.tree.exportable import obstacles
from gmselect.tree.sigma_al_atik import AlAtikSigma

pytestmark = pytest.mark.long


def test_the_record_holds_for_a_sample_and_for_every_model_that_differs(recorder):
    record, trials = releases.record(), recorder.trials()
    sample = [trials[i] for i in np.random.default_rng(1).choice(len(trials), 8)]
    differing = [
        (name, trial["params"])
        for facts in record["releases"].values()
        for name, each in facts["differs"].items()
        for trial in each
        if trial["sizes"]
    ]
    tried = [one for one in trials if one in [*sample, *differing, ("CampbellBozorgnia2014", {})]]
    request = recorder.request_for(tried)
    ours = recorder.ask(None, request)
    assert ours["version"] == record["installed"]
    for release, facts in record["releases"].items():
        found = recorder.comparison(tried, ours, recorder.ask(release, request))
        for key in ("lacks_classes", "lacks_arguments", "other_aliases"):
            assert found[key] == facts[key], "run tools/write_releases.py"
        for key in ("differs", "unknown_depth"):
            for name, params in tried:
                now, then = (
                    [
                        t["sizes"]
                        for t in one[key].get(name, ())
                        if t["params"] == params and t["sizes"]
                    ]
                    for one in (found, facts)
                )
                assert now == then, f"{name}: run tools/write_releases.py"


@pytest.fixture(scope="module")
def every_form(tmp_path_factory):
    """A job on three sites, whose tree has each form, and a branch that lacks SA(1.0)."""
    update = {"imts": ("PGA", "SA(1.0)"), "vs30_range": (300.0, 1000.0), "distances": (0.0, 40.0)}
    target = TARGET.model_copy(update=update)
    compatibility = Compatibility(target)
    two = [HazardlibModel("BooreEtAl2014"), Changed("AkkarEtAlRjb2014", lambda rows, t: t / 9)]
    east = "NGAEastUSGSSammons1"
    *whole, partial = equally(
        HazardlibModel("CampbellBozorgnia2014"),
        compatibility.in_component(HazardlibModel("ChiouYoungs2014"), "geometric_mean"),
        AlAtikSigma(HazardlibModel("AkkarEtAlRjb2014"), "cena", 0.95, lambda rows: rows),
        Changed(east, lambda rows, t: 0.1),
        MeanModel("mean", two, [0.3, 0.7]),
        Changed(shift=lambda rows, t: 0.8 * (rows["mag"] - 6)),
        Formula(lambda m, r: decay(m, r) - 3, imts=["PGA"]),
    )
    branches = [replace(branch, weight_by_imt={"SA(1.0)": 1 / len(whole)}) for branch in whole]
    branches.append(replace(partial, weight_by_imt={"SA(1.0)": 0}))
    export = export_tree(branches, [REGION], target, compatibility, 1)
    folder = tmp_path_factory.mktemp("every_form") / "openquake"
    area = {"rate": 0.1, "magnitudes": (6.0, 6.3)}
    settings = HazardSettings(area=area, levels=(0.02, 0.1, 0.4))
    job = job_files(settings, target, compatibility, folder, [REGION], export)
    save({**export.files, **job}, folder)
    return export, folder, engine_curves(folder, "run_exact.py")


def test_the_tree_has_every_form(every_form):
    table = every_form[0].table
    modifiable = ["ModifiableGMPE"] * 3
    assert table["form"].tolist() == [
        "name",
        *modifiable,
        "ModifiableGMPE",
        "GMPETable",
        "GMPETable",
    ]
    assert every_form[0].exact.table["form"][4] == "AvgGMPE"
    assert "sigma_model_alatik2015" in table["nrml"][2] and "phi_model" not in table["nrml"][2]
    assert table["site_term"][5] and not table["site_term"][6]
    assert table["other_releases"].tolist() == ["3.23 needs real basin depths", *[""] * 6]


@pytest.mark.parametrize(
    ("release", "job"), [("3.23.5", "run_exact.py job_3.23.ini"), ("3.26.2", "run_exact.py")]
)
def test_each_release_gives_the_same_hazard_for_every_form(every_form, recorder, release, job):
    _, folder, installed = every_form
    other = engine_curves(folder, job, recorder.folder_of(release))
    branches = [key for key in installed if key[0].startswith(("rlz", "mean"))]
    assert len(branches) == 2 * (7 + 1)
    for key in branches:
        np.testing.assert_allclose(other[key], installed[key], 0.005, 1e-7, err_msg=str(key))


def test_a_branch_that_lacks_a_measure_leaves_the_fractiles_and_the_mean_alone(every_form):
    curves = every_form[2]
    weighted = np.array([curves[f"rlz-{n:03d}", "SA(1.0)"] for n in range(6)])
    quantile = openquake.hazardlib("stats").quantile_curve
    for fraction in (0.05, 0.16, 0.5, 0.84):
        without = quantile(fraction, weighted)
        np.testing.assert_allclose(curves[f"quantile {fraction}", "SA(1.0)"], without, 0.002)
    rates = -np.log1p(-curves["mean", "SA(1.0)"])
    means = [-np.log1p(-weighted).mean(axis=0), -np.log1p(-weighted.mean(axis=0))]
    assert any(np.allclose(rates, mean, 0.002) for mean in means)


def test_every_branch_with_a_site_term_follows_the_jobs_three_sites(every_form):
    for number in range(6):
        reference, soft, hard = every_form[2][f"rlz-{number:03d}", "SA(1.0)"][:, 1]
        assert hard < reference < soft


def export(model, engine=None):
    return export_tree(equally(model), [REGION], TARGET, COMPATIBILITY, 1, engine=engine)


def test_a_model_that_a_release_lacks_is_named_and_becomes_a_table_for_that_release():
    model = HazardlibModel("LanzanoEtAl2019_RJB_OMO_NESS2")
    [notice] = export(model).notices
    assert "b0: engine 3.23.5 has no model LanzanoEtAl2019_RJB_OMO_NESS2" in notice.text
    assert "engine 3.23.5 has no model" in obstacles(model, TARGET)[0]
    assert not export(model, "3.26").notices
    assert export(model, "3.23").table["form"][0] == "GMPETable"


def test_a_model_that_a_release_lacks_and_that_a_table_holds_becomes_one():
    result = export(HazardlibModel("Douglas_Et_Al_2024Rjb_3branch", {"branch": 2}))
    [row] = result.table.itertuples()
    assert (row.form, row.other_releases) == ("GMPETable", "") and row.median_error < 0.005
    assert any("3.23.5 has no model Douglas" in notice.text for notice in result.notices)


def test_a_model_that_a_release_computes_otherwise_is_named_with_the_size():
    result = export(Changed("Allen2022", lambda rows, t: 0.2))
    [notice] = [n for n in result.notices if n.topic == "Other releases of the engine"]
    assert "engine 3.26.2 gives other values for Allen2022" in notice.text and notice.size > 0.1
    assert obstacles(HazardlibModel("BooreEtAl2014"), TARGET) == []


class Stressed(Changed):
    """Synthetic: Chiou and Youngs (2014) with another stress, which 3.23 cannot be given."""

    CHI = b"IMT chi_delta_neg chi_delta_pos\nPGA 2 2\n0.2 2 2\n1.0 1.5 1.5\n"

    def __init__(self, stress, folder):
        super().__init__("ChiouYoungs2014")
        self.params = {"stress_par_host": 100.0, "stress_par_target": stress}
        (file := folder / "chi.txt").write_bytes(self.CHI)
        self.own = HazardlibModel(self.name, {**self.params, "source_function_tab": str(file)})

    def supports(self, imt):
        return imt in TARGET.imts

    def predict(self, scenarios, imts):
        return self.own.predict(scenarios, imts)

    def engine_models(self, imts):
        return [EngineForm(self.name, {**self.params, "source_function_tab": self.CHI})]


def test_an_offer_that_a_release_refuses_is_taken_only_where_it_gains_much(tmp_path):
    slight = export(Stressed(105.0, tmp_path))
    assert "source_function_tab" not in slight.table["nrml"][0]
    assert 0.001 < slight.table["median_error"][0] < 0.05

    large = export(Stressed(400.0, tmp_path))
    assert large.table["median_error"][0] < 1e-6 and Stressed.CHI in large.files.values()
    assert (
        large.table["other_releases"][0] == "3.23.5 has no `source_function_tab` in ChiouYoungs2014"
    )
    assert "Run the engine in the tree's folder" in [notice.topic for notice in large.notices]

    older = export(Stressed(400.0, tmp_path), "3.23")
    assert older.table["other_releases"][0] == "" and older.table["median_error"][0] > 0.05
