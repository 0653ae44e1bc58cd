"""Forms are judged on real ruptures and sites, and the closest is written."""

import numpy as np
import pandas as pd
import pytest
import yaml
from export.made_up import (
    COMPATIBILITY,
    REGION,
    TARGET,
    Changed,
    Formula,
    decay,
    engine_tree,
    engine_values,
    equally,
    off_grid,
    save,
)
from gmselect.export.sharing import sharing
from scipy.stats import truncnorm

from gmselect.compatibility.chain import Compatibility
from gmselect.export.coverage import Setting
from gmselect.export.nrml import TABLES_TREE_FILE, export_tree
from gmselect.export.site_terms import SITE_TERMS
from gmselect.export.testing_scenarios import TestScenarios
from gmselect.models.adapter import HazardlibModel
from gmselect.models.openquake import hazardlib
from gmselect.models.scaled import Scaled
from gmselect.pipeline.check import check
from gmselect.pipeline.run import tree_of
from gmselect.tree.branch import Branch

pytestmark = pytest.mark.long


def export(models, **changes):
    target = TARGET.model_copy(update=changes)
    compatibility = Compatibility(target) if "regime" in changes else COMPATIBILITY
    return export_tree(equally(*models), [REGION], target, compatibility, 1)


def exported_study(text, folder):
    """The study's branches, its export, and the engine's objects for them."""
    study = yaml.safe_load(text) | {"screening": "none", "weights": "equal"}
    (folder / "study.yaml").write_text(yaml.safe_dump(study))
    inputs = check(folder / "study.yaml")
    branches = tree_of(inputs).logic_tree.branches
    result = export_tree(branches, inputs.regions, inputs.study.target, inputs.compatibility, 1)
    whole = save(result.files, folder)
    taken = folder / TABLES_TREE_FILE if result.exact else whole
    return branches, result, engine_tree(taken).values[inputs.regions[0]]


def test_the_trial_varies_what_the_study_leaves_open_and_nothing_else():
    open_ = TARGET.model_copy(update={"mechanism": "unspecified", "vs30_range": (200.0, 900.0)})
    rows = TestScenarios(Setting(open_, COMPATIBILITY)).rows
    assert set(rows["rake"]) == {0, 90, -90} and set(rows["backarc"]) == {0, 1}
    assert {200, 760, 900} <= set(rows["vs30"]) and rows["vs30"].between(200, 900).all()
    near = rows.query("mag > 6.5 and dip < 60 and rrup < 15")
    assert (near["rx"] < 0).any() and ((near["rx"] > 3) & (near["rjb"] < 0.1)).any()
    assert rows["rjb"].max() == pytest.approx(100) and np.ptp(rows["depth"]) > 10
    assert (rows["rjb"] <= rows["rrup"] + 1e-9).all() and (
        rows["rrup"] <= rows["rhypo"] + 1e-9
    ).all()

    stated = TARGET.model_copy(update={"inputs": {"depth": 12.0, "backarc": 1.0}})
    rows = TestScenarios(Setting(stated, COMPATIBILITY)).rows
    assert len(rows[["rake", "depth", "backarc", "vs30"]].drop_duplicates()) == 1


def test_the_stated_error_is_the_known_one_and_decides_the_form_and_the_severity():
    """A slope s in ln median over Mw 5 to 7 leaves a factor by period s from either end.

    Above 10 %, the factor moves by the excess towards the strong motions.
    """
    slopes = {"ChiouYoungs2014": (0.08, 0.15), "BooreEtAl2014": (0.08,)}
    models = [
        Changed(name, lambda rows, t, s=s: s * rows["mag"]) for name in slopes for s in slopes[name]
    ]
    models[1].name = "steeper"
    result = export(models)
    assert result.table["form"].tolist() == ["ModifiableGMPE", "ModifiableGMPE", "GMPETable"]
    np.testing.assert_allclose(
        result.table["median_error"][:2], np.expm1([0.08, 0.3 - np.log(1.1)]), 1e-6
    )
    assert "Mw 5.0" in result.table["worst_at"][0] and result.table["median_error"][2] < 0.005
    assert -0.08 < result.table["strong_motion_bias"][0] < -0.02  # the largest magnitudes
    found = [(n.model, n.severity) for n in result.notices if n.topic.startswith("Export error")]
    assert found == [("ChiouYoungs2014", "review"), ("steeper", "review"), ("steeper", "act")]


def test_a_tables_error_counts_the_mechanisms_that_it_cannot_follow():
    """Akkar et al. (2014) have a9 = 0.0937 for reverse and a8 = -0.1091 for normal PGA."""
    model = Changed("AkkarEtAlRjb2014", lambda rows, t: 0.9 * rows["mag"])
    [row] = export([model], mechanism="unspecified", imts=("PGA",)).table.itertuples()
    assert row.form == "GMPETable" and "normal" in row.worst_at
    assert row.median_error == pytest.approx(np.expm1(0.1091), abs=0.006)


def test_a_table_takes_a_site_term_for_a_range_of_sites_and_stays_exact_on_its_own(
    tmp_path, monkeypatch
):
    model = Changed("BooreEtAl2014", lambda rows, t: 0.9 * (rows["mag"] - 6))
    result = export([model], vs30=400.0, vs30_range=(250.0, 1000.0))
    [row] = result.table.itertuples()
    assert row.site_term and np.isnan(row.vs30)
    monkeypatch.chdir(save(result.files, tmp_path).parent)
    [gsim] = engine_tree("gmm_logic_tree.xml").values[REGION]
    own = model.predict(off_grid("rjb", vs30=400.0), TARGET.imts).ln_median
    for vs30, limit in ((400.0, 0.005), (250.0, row.median_error), (1000.0, row.median_error)):
        rows = off_grid("rjb", vs30=vs30)
        ours = model.predict(rows, TARGET.imts).ln_median
        missed = np.abs(np.expm1(engine_values(gsim, rows, TARGET.imts)[0] - ours)).max()
        assert missed < 1.05 * limit
        assert vs30 == 400 or missed < np.abs(np.expm1(own - ours)).max()
    [notice] = [n for n in result.notices if n.topic == "Export does not follow Vs30"]
    assert f"b0 by {100 * row.vs30_error:.0f} %" in notice.text


@pytest.mark.parametrize("term", SITE_TERMS, ids=lambda term: term.option)
@pytest.mark.parametrize("vs30", [180.0, 400.0, 1500.0])
def test_a_site_term_is_undone_exactly(term, vs30):
    imts = ["PGA", "SA(0.2)", "SA(2.0)"]
    ln_site = np.random.default_rng(0).uniform(-9, 0.5, (3, 200))
    back = term.on_site(term.on_rock(ln_site, imts, vs30), imts, vs30)
    np.testing.assert_allclose(back, ln_site, atol=1e-3)


def test_a_single_station_sigma_states_what_a_factor_by_period_costs(tmp_path):
    text = """
    target: {regime: active_crust, imts: [PGA, SA(1.0)], magnitudes: [5, 7], distances: [0, 100],
      vs30: 760, component: rotd50}
    candidates: [BooreEtAl2014]
    tree: {sigma: [{kind: single_station, phi_ss: 0.4, weight: 1, reason: t}]}
    """
    [branch], result, [gsim] = exported_study(text, tmp_path)
    rows, imts = off_grid("rjb").query("rjb < 100"), ["PGA", "SA(1.0)"]
    missed = engine_values(gsim, rows, imts)[1] / branch.model.predict(rows, imts).sigma - 1
    assert 0.8 < np.abs(missed).max() / result.table["sigma_error"][0] < 1.1


def test_a_mean_of_slab_models_follows_the_depth_and_the_back_arc(tmp_path):
    text = """
    target: {regime: subduction_slab, imts: [PGA, SA(1.0)], magnitudes: [6, 8],
      distances: [40, 300], distance_metric: rrup, vs30: 760}
    candidates: [AbrahamsonEtAl2015SSlab, ZhaoEtAl2006SSlab]
    tree: {backbone: {centre: mean, branches: 3}}
    """
    _, result, runnable = exported_study(text, tmp_path)
    gsims = engine_tree(tmp_path / "gmm_logic_tree.xml").values["Subduction IntraSlab"]
    rows = pd.DataFrame({"depth": [45.0, 120.0, 80.0], "backarc": [0, 0, 1]})
    rows = rows.assign(mag=7.0, rrup=150.0, rhypo=155.0, vs30=760.0)
    members = [hazardlib("valid").gsim(n) for n in ("AbrahamsonEtAl2015SSlab", "ZhaoEtAl2006SSlab")]
    mean = np.mean([engine_values(gsim, rows, ["PGA"])[0] for gsim in members], axis=0)
    np.testing.assert_allclose(engine_values(gsims[1], rows, ["PGA"])[0], mean, atol=1e-6)
    # With `weights`, the engine would average probabilities.
    assert not any(hasattr(gsim, "weights") for gsim in gsims)
    assert "the_engine_stops_at_a_mean_of_models" in [notice.code for notice in result.notices]
    assert not any("AvgGMPE" in repr(gsim) for gsim in runnable)


def dipping_fault():
    """Synthetic: a reverse fault with sites on its hanging wall, its footwall, and on soil."""
    geo = hazardlib("geo")
    fault = hazardlib("source").SimpleFaultSource(
        *("1", "fault", REGION, hazardlib("mfd").TruncatedGRMFD(6.0, 7.2, 0.1, 4.0, 1.0), 5.0),
        *(hazardlib("scalerel").WC1994(), 2.0, hazardlib("tom").PoissonTOM(1), 0.0, 15.0),
        *(geo.Line([geo.Point(0, -0.25), geo.Point(0, 0.25)]), 40.0, 90.0),
    )
    mesh = geo.Mesh(np.array([0.1, -0.07, 0.1]), np.array([0, 0, 0.02]))
    sites = {"vs30": [760.0, 760.0, 250.0], "z1pt0": [0.04131, 0.04131, 0.4885], "site": range(3)}
    metrics = ("rrup", "rjb", "rx", "ry0", "repi", "rhypo")
    parts = [
        pd.DataFrame(
            {name: hazardlib("calc.filters").get_distances(one, mesh, name) for name in metrics}
            | {"mag": one.mag, "rate": one.occurrence_rate, "rake": 90.0, "dip": 40.0, **sites}
            | {"ztor": one.surface.get_top_edge_depth(), "vs30_measured": 0.0}
        )
        for one in fault.iter_ruptures()
    ]
    return pd.concat(parts).sort_values("mag", kind="stable", ignore_index=True)


def at_2475_years(ln_median, sigma, rows):
    levels = np.linspace(-3, 2, 51)
    rates = truncnorm.sf((levels[:, None, None] - ln_median) / sigma, -3, 3) * rows["rate"].values
    curves = [c for site in range(3) for c in rates[:, :, rows["site"] == site].sum(axis=2).T]
    return np.exp([np.interp(np.log(2475), -np.log(curve + 1e-30), levels) for curve in curves])


def test_adjusted_models_keep_their_hazard_on_the_hanging_wall_and_on_soil(tmp_path):
    text = """
    target: {regime: active_crust, imts: [PGA, SA(1.0)], magnitudes: [5, 7.5], distances: [0, 200],
      vs30: 760, kappa0: 0.02}
    candidates: [ChiouYoungs2014, AkkarEtAlRjb2014, BergeThierryEtAl2003Ms]
    host_to_target:
      method: vs_kappa
      hosts: {AkkarEtAlRjb2014: {route: inverse_rvt}, BergeThierryEtAl2003Ms: {method: none}}
    """
    branches, _, gsims = exported_study(text, tmp_path)
    rows, imts = dipping_fault(), ["PGA", "SA(1.0)"]
    for branch, gsim in zip(branches, gsims, strict=True):
        ours = branch.model.predict(rows, imts)
        engine = at_2475_years(*engine_values(gsim, rows, imts), rows)
        np.testing.assert_allclose(engine, at_2475_years(ours.ln_median, ours.sigma, rows), 0.05)


class Counted(Formula):
    def __init__(self):
        super().__init__(decay)
        self.rows = []

    def predict(self, scenarios, imts):
        self.rows.append(len(scenarios))
        return super().predict(scenarios, imts)


def scaled_branches(model, kappas, factors):
    forms = {kappa: Scaled(model, median=1 + kappa) for kappa in kappas}
    weight = 1 / len(kappas) / len(factors)
    return [
        Branch(f"b{k}_{f}", "m", Scaled(form, sigma=f), weight, choices={"kappa0": k, "sigma": f})
        for k, form in forms.items()
        for f in factors
    ]


def test_branches_of_one_median_cost_about_as_much_as_one_and_progress_counts_them():
    def work(kappas, factors):
        model, seen = Counted(), []
        branches = scaled_branches(model, kappas, factors)
        export_tree(branches, [REGION], TARGET, COMPATIBILITY, 1, lambda *now: seen.append(now))
        return sum(model.rows), seen

    alone, _ = work([0], [1])
    together, seen = work([0, 1, 2], [1, 2, 3])
    assert together < 1.5 * alone
    assert seen == [("Exporting", done, 9) for done in (0, 3, 6, 9)]


def test_two_cores_write_the_same_bytes_as_one(monkeypatch):
    branches = scaled_branches(Formula(decay), [0, 1, 2], [1, 2])

    def files(cores):
        monkeypatch.setenv("GMSELECT_CORES", cores)
        return export_tree(branches, [REGION], TARGET, COMPATIBILITY, 1).files

    assert files("2") == files("1")


def test_shared_models_give_their_own_values_and_leave_the_originals_alone():
    base = HazardlibModel("BooreEtAl2014")
    models = [Scaled(base, median=2), Scaled(base, median=3), base]
    for rows in (off_grid("rjb"), off_grid("rjb", vs30=300.0)):
        for model, twin in zip(models, sharing(models), strict=True):
            expected = model.predict(rows, ["PGA"]).ln_median
            np.testing.assert_array_equal(twin.predict(rows, ["PGA"]).ln_median, expected)
    assert models[0].base is base and "predict" not in vars(base)
