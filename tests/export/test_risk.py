"""Event-based and scenario calculations, which draw from tau and phi."""

import numpy as np
import pandas as pd
import pytest
from export.made_up import (
    COMPATIBILITY,
    REGION,
    TARGET,
    engine_values,
    equally,
    off_grid,
    small_run,
)

from gmselect.export.model_text import model_text
from gmselect.export.nrml import export_tree
from gmselect.models.adapter import HazardlibModel
from gmselect.models.openquake import hazardlib
from gmselect.models.scaled import Scaled
from gmselect.output.engine import engine_run

GIVEN = {"kind": "single_station", "tau": 0.3, "phi_ss": 0.35, "reason": "Invented."}


def for_risk(folder, candidates, sigma=None, kind="scenario", imts=("PGA", "SA(1.0)"), **more):
    tree = {"min_spread": 0, "missing_measures": "reweight"} | ({"sigma": sigma} if sigma else {})
    sections = {"tree": tree, "screening": "none", "output": {"calculation": kind}}
    return small_run(folder, imts, candidates=candidates, **sections, **more)


@pytest.mark.long
@pytest.mark.parametrize("release", [None, "3.23.5", "3.26.2"])
def test_the_engine_draws_the_branchs_tau_and_phi(tmp_path, request, release):
    by_measure = GIVEN | {"tau": {"PGA": 0.3, "SA(1.0)": 0.3}}  # so other periods are stopped too
    results, folder = for_risk(tmp_path, ["BooreEtAl2014"], by_measure)
    assert results.checks["export"].passed
    job = folder / "job_scenario.ini"
    text = job.read_text().replace("fields = 100", "fields = 4000")
    job.write_text(text.replace("truncation_level = 3.0", "truncation_level = 6.0"))
    path = request.getfixturevalue("recorder").folder_of(release) if release else ""
    with engine_run(folder, job.name, path) as home:
        [fields], [events] = (
            [pd.read_csv(file, skiprows=1, index_col=0).sort_index() for file in home.glob(name)]
            for name in ("gmf-data*", "sigma_eps*")
        )
    for imt in ("PGA", "SA(1.0)"):
        ln_motion = np.log(fields.filter(like=imt).to_numpy()[:, 0])
        epsilon = events[f"eps_inter_{imt}"].to_numpy()
        tau = np.polyfit(epsilon, ln_motion, 1)[0]
        assert tau == pytest.approx(0.3, abs=0.02)  # the published values are 0.35 and 0.30
        assert np.std(ln_motion - tau * epsilon) == pytest.approx(0.35, abs=0.02)  # 0.50, 0.63


def test_branches_without_tau_and_phi_are_named_and_the_analyst_can_give_them_some(tmp_path):
    candidates = ["BooreEtAl2014", "SadighEtAl1997"]  # the second has only a total
    results, _ = for_risk(tmp_path, candidates)
    errors = results.export.set_index("model")["tau_error"]
    assert errors["BooreEtAl2014"] < 0.02 and errors["SadighEtAl1997"] == np.inf
    check = results.checks["export"]
    assert check.passed is False
    assert [branch.name for branch in results.branches if branch.id in check.detail] == candidates[
        1:
    ]

    results, _ = for_risk(tmp_path, candidates, GIVEN)
    assert results.checks["export"].passed and results.export["tau_error"].max() < 1e-4


def test_a_scaled_sigma_keeps_its_total_and_needs_action_where_the_split_is_missed():
    """The ratio of phi to tau varies by a half in Boore et al. (2014), and little in Akkar's."""
    models = [Scaled(HazardlibModel(n), sigma=0.8) for n in ("BooreEtAl2014", "AkkarEtAlRjb2014")]
    target = TARGET.model_copy(update={"imts": ("PGA", "SA(0.2)")})
    export = export_tree(
        equally(*models), [REGION], target, COMPATIBILITY, 1, calculation="scenario"
    )
    [notice] = [notice for notice in export.notices if notice.severity == "act"]
    assert "b0" in notice.text and "b1" not in notice.text
    rows = off_grid("rjb")
    for model, form in zip(models, export.forms.values(), strict=True):
        theirs, ours = (
            m.predict(rows, target.imts) for m in (HazardlibModel(*form.written), model)
        )
        np.testing.assert_allclose(np.hypot(theirs.tau, theirs.phi), ours.sigma, 0.002)


def test_a_model_that_lacks_a_measure_fails_the_check_and_each_group_has_a_job(tmp_path):
    candidates, imts = ["BindiEtAl2011", "CauzziEtAl2014"], ("PGA", "SA(5.0)")
    results, _ = for_risk(tmp_path, candidates, kind="event_based", imts=imts)
    assert results.checks["export"].passed is False
    jobs = {name for name in results.openquake if "event_based" in name}
    assert jobs == {"job_event_based_PGA.ini", "job_event_based_SA(5.0).ini"}


@pytest.mark.long
@pytest.mark.parametrize("kind, job", [("event_based", ""), ("scenario", "_r2")])
def test_the_engine_runs_the_job_of_several_regions(tmp_path, kind, job):
    regions = [{"name": "North"}, {"name": "South", "candidates": ["SadighEtAl1997"]}]
    hazard = {"area": {"rate": 0.02, "radius": 20, "magnitudes": [6.0, 6.2]}}
    _, folder = for_risk(tmp_path, ["BooreEtAl2014"], GIVEN, kind, regions=regions, hazard=hazard)
    with engine_run(folder, f"job_{kind}{job}.ini") as home:
        [file] = home.glob("sigma_eps*")
        assert pd.read_csv(file, skiprows=1)["sig_inter_PGA"].between(0.299, 0.301).all()


def test_the_manuals_wrapper_gives_the_average_of_a_branchs_spectrum():
    branch = {"gmpe": {"BooreEtAl2014": {}}, "set_scale_median_scalar": {"scaling_factor": 1.2}}
    wrapper = {
        "gmpe_name": "ModifiableGMPE",
        "avg_periods": [0.2, 1.0],
        "corr_func": "baker_jayaram",
    }
    plain, wrapped = (
        hazardlib("valid").gsim(model_text(*one))
        for one in (("ModifiableGMPE", branch), ("GenericGmpeAvgSA", wrapper | branch))
    )
    rows = off_grid("rjb")
    mean = engine_values(plain, rows, ["SA(0.2)", "SA(1.0)"])[0].mean(axis=0)
    np.testing.assert_allclose(engine_values(wrapped, rows, ["AvgSA"])[0][0], mean)


def test_an_imported_branch_whose_total_alone_is_scaled_fails_the_check(tmp_path):
    model = "[ModifiableGMPE]\ngmpe.BooreEtAl2014 = {}\n"
    model += "set_scale_total_sigma_scalar.scaling_factor = 1.3"
    (tmp_path / "tree.xml").write_text(
        '<nrml xmlns="http://openquake.org/xmlns/nrml/0.5"><logicTree logicTreeID="t">'
        '<logicTreeBranchSet uncertaintyType="gmpeModel" branchSetID="s" '
        'applyToTectonicRegionType="Active Shallow Crust"><logicTreeBranch branchID="wide">'
        f"<uncertaintyModel>{model}</uncertaintyModel><uncertaintyWeight>1</uncertaintyWeight>"
        "</logicTreeBranch></logicTreeBranchSet></logicTree></nrml>"
    )
    sections = {"candidates": {"tree": "tree.xml"}, "output": {"calculation": "scenario"}}
    results, _ = small_run(tmp_path, **sections)
    assert results.export["tau_error"].item() == pytest.approx(1 - 1 / 1.3, abs=0.005)
    assert "check_export" in {notice.code for notice in results.notices}


@pytest.mark.long
def test_the_fields_tell_the_sites_of_a_range_apart(tmp_path):
    sections = {"candidates": ["BooreEtAl2014"], "output": {"calculation": "scenario"}}
    target, tree = {"vs30": 400, "vs30_range": [250, 800]}, {"min_spread": 0}
    _, folder = small_run(tmp_path, target=target, tree=tree, **sections)
    with engine_run(folder, "job_scenario.ini") as home:
        [file] = home.glob("gmf-data*")
        assert pd.read_csv(file, skiprows=1)["custom_site_id"].nunique() == 3
