"""Branches that lack a measure: the tree of all measures, and one for each group of them."""

import json
from dataclasses import replace

import numpy as np
import pytest
from export.made_up import (
    COMPATIBILITY,
    REGION,
    TARGET,
    Changed,
    at_period,
    equally,
    run_engine,
    save,
    small_run,
    tree_xml,
)
from small_study import write_study

import gmselect
from gmselect.export.merge import merge_trees
from gmselect.export.native import Fitter
from gmselect.export.nrml import export_tree
from gmselect.export.read_tree import read_tree
from gmselect.models.adapter import HazardlibModel
from gmselect.output.engine import EngineStopped, engine_curves
from gmselect.tree.branch import Branch

CODE = "exported_branch_lacks_a_measure"
# What engines 3.23.5, 3.25.1 and 3.26.2 do under a weight of zero.
STOPS = [
    ("Campbell1997", "SA(1.0)", False),
    ("AkkarEtAlRjb2014", "SA(5.0)", True),
    ("ZhaoEtAl2006Asc", "PGV", True),
]


def run(folder, model, imt, weights=(1, 0)):
    branches = "".join(
        f"<logicTreeBranch branchID='{name}'><uncertaintyModel>{name}</uncertaintyModel>"
        f"<uncertaintyWeight>0.5</uncertaintyWeight><uncertaintyWeight imt='{imt}'>{weight}"
        "</uncertaintyWeight></logicTreeBranch>"
        for name, weight in zip(("BooreEtAl2014", model), weights, strict=True)
    )
    (folder / "tree.xml").write_text(
        "<nrml><logicTree logicTreeID='t'><logicTreeBranchSet uncertaintyType='gmpeModel' "
        f"branchSetID='s' applyToTectonicRegionType='{REGION}'>{branches}</logicTreeBranchSet>"
        "</logicTree></nrml>"
    )
    target = {"regime": "active_crust", "imts": ["PGA", imt], "vs30": 760}
    target |= {"magnitudes": [5, 7], "distances": [0, 100]}
    sections = {"format": 2, "target": target, "candidates": {"tree": "tree.xml"}, "data": []}
    return gmselect.run(write_study(folder, **sections))


@pytest.mark.parametrize("model, imt, stops", STOPS)
def test_an_imported_branch_is_a_table_only_where_it_would_stop_the_engine(
    tmp_path, model, imt, stops
):
    results = run(tmp_path, model, imt)
    assert [n.severity for n in results.exported.notices if n.code == CODE] == ["review"]
    assert results.export["form"].tolist() == ["name", "GMPETable" if stops else "name"]
    assert results.checks["export"].passed
    folder = save(results.openquake, tmp_path / "job").parent
    assert held(folder, "PGA") == {REGION: sorted([("BooreEtAl2014", 0.5), (model, 0.5)])}
    assert held(folder, imt) == {REGION: [("BooreEtAl2014", 1)]}


@pytest.mark.long
@pytest.mark.parametrize("model, imt, stops", STOPS[:2])
def test_the_engine_runs_an_imported_tree_with_a_weight_of_zero(tmp_path, model, imt, stops):
    save(run(tmp_path, model, imt).openquake, tmp_path / "job")
    curves = run_engine(tmp_path / "job")
    np.testing.assert_allclose(curves["mean", imt], curves["rlz-000", imt], 1e-4)


def held(folder, imt):
    """The models and weights of a group's tree, which has no weights by measure."""
    sets = read_tree(folder / f"gmm_logic_tree_{imt}.xml")
    assert not any(one.imts for one in sets.values())
    return {r: sorted((b.model, round(b.weight, 6)) for b in s.branches) for r, s in sets.items()}


# Bindi et al. (2011) end at 4 s, and Zhao et al. (2006) have no PGV.
BINDI, ZHAO, CAUZZI = "BindiEtAl2011", "ZhaoEtAl2006Asc", "CauzziEtAl2014"


def reweighted(folder, imts, **sections):
    tree = {"missing_measures": "reweight", "min_spread": 0}
    return small_run(folder, imts, tree=tree, weights="equal", screening="none", **sections)


@pytest.fixture(scope="module")
def to_five_seconds(tmp_path_factory):
    hazard = {"area": {"rate": 0.1, "radius": 30, "magnitudes": [6.0, 6.3]}}
    folder, imts = tmp_path_factory.mktemp("long"), ["PGA", "SA(1.0)", "SA(5.0)"]
    return reweighted(folder, imts, candidates=[BINDI, CAUZZI], hazard=hazard)


def test_each_group_of_measures_has_an_exact_tree_which_the_check_judges(to_five_seconds):
    results, folder = to_five_seconds
    assert json.loads((folder / "measures.json").read_text()) == {
        "gmm_logic_tree_PGA.xml": ["PGA", "SA(1.0)"],
        "gmm_logic_tree_SA(5.0).xml": ["SA(5.0)"],
    }
    assert held(folder, "PGA") == {REGION: [(BINDI, 0.5), (CAUZZI, 0.5)]}
    assert held(folder, "SA(5.0)") == {REGION: [(CAUZZI, 1)]}
    row = results.export.set_index("model").loc[BINDI]
    assert (row["form"], row["group_form"], row["measures"]) == ("GMPETable", "name", "PGA SA(1.0)")
    assert row["group_median_error"] < 1e-6 < 0.1 < row["median_error"]
    assert results.checks["export"].passed and results.checks["export"].value < 1e-6
    assert "job_SA(5.0).ini" in (folder / "job.ini").read_text()
    results.write(folder.parent / "run")
    assert "job_SA(5.0).ini" in (folder.parent / "run" / "report.html").read_text("utf-8")


@pytest.mark.long
def test_the_jobs_of_the_groups_give_our_mean_hazard(to_five_seconds):
    results, folder = to_five_seconds
    curves = engine_curves(folder, "job_PGA.ini") | engine_curves(folder, "job_SA(5.0).ini")
    for imt, rows in results.hazard.statistics.query("statistic == 'mean'").groupby("imt"):
        ours = rows["probability"].to_numpy()
        np.testing.assert_allclose(curves["mean", imt][0], ours, 0.01, 1e-6)


@pytest.mark.long
def test_the_engine_stops_between_a_models_last_period_and_its_stand_in(to_five_seconds):
    _, folder = to_five_seconds
    with pytest.raises(EngineStopped, match="Total StdDev is zero"):
        engine_curves(folder, at_period(folder, "SA(4.5)"))
    untruncated = engine_curves(folder, at_period(folder, "SA(4.5)", truncation_level=99))
    assert np.isnan(untruncated["mean", "SA(4.5)"].astype(float)).all()


def test_the_groups_of_regions_and_of_merged_runs_share_their_models_in_every_region(tmp_path):
    imts = ["PGA", "PGV", "SA(1.0)", "SA(5.0)"]
    regions = [
        {"name": "A", "candidates": [BINDI, CAUZZI]},
        {"name": "B", "candidates": [ZHAO, CAUZZI]},
    ]
    results, together = reweighted(tmp_path, imts, regions=regions)
    assert [n.code for n in results.notices].count("trees_by_group_of_measures") == 1
    runs = [save(p.exported.files, tmp_path / name).parent for name, p in results.parts.items()]
    merge_trees(runs).write(tmp_path / "merged")
    for folder in (together, tmp_path / "merged"):
        groups = json.loads((folder / "measures.json").read_text()).values()
        assert sorted(groups) == [["PGA", "SA(1.0)"], ["PGV"], ["SA(5.0)"]]
        for imt, sizes in {"PGA": [2, 2], "PGV": [2, 1], "SA(5.0)": [1, 2]}.items():
            assert list(map(len, held(folder, imt).values())) == sizes
    assert all(f"job_{imt}.ini" in results.openquake for imt in ("PGA", "PGV", "SA(5.0)"))


def test_a_group_keeps_weights_that_differ_within_it_and_no_branch_is_fitted_twice(
    tmp_path, monkeypatch
):
    fitted, fit = [], Fitter._fitted
    monkeypatch.setattr(Fitter, "_fitted", lambda *a: fitted.append(a[1].name) or fit(*a))
    branches = equally(Changed(), Changed(CAUZZI), Changed(BINDI))
    weights = [(0.2, 0.7), (0.5, 0.3), (0.3, 0.0)]
    branches = [
        replace(branch, weight_by_imt={"SA(1.0)": own[0], "SA(5.0)": own[1]})
        for branch, own in zip(branches, weights, strict=True)
    ]
    target = TARGET.model_copy(update={"imts": ("PGA", "SA(1.0)", "SA(5.0)")})
    save(export_tree(branches, [REGION], target, COMPATIBILITY, 1).files, tmp_path)
    assert len(fitted) == 3
    short = read_tree(tmp_path / "gmm_logic_tree_PGA.xml")[REGION].branches
    assert [b.weight_for("SA(1.0)") for b in short] == [0.2, 0.5, 0.3]
    assert [b.weight_for("PGA") for b in short] == pytest.approx([1 / 3] * 3)
    assert held(tmp_path, "SA(5.0)") == {REGION: [("BooreEtAl2014", 0.7), (CAUZZI, 0.3)]}


def by_measure(folder):
    text = '[MultiGMPE."PGA".AkkarBommer2010]\n[MultiGMPE."SA(1.0)".BooreEtAl2014]'
    tree_xml(folder / "tree.xml", Crust=[(text, 0.6), ("BooreEtAl2014", 0.4)])
    return small_run(folder, ["PGA", "SA(1.0)"], candidates={"tree": "tree.xml"})[1]


def test_each_model_of_a_multigmpe_goes_to_the_tree_of_its_measure(tmp_path):
    folder = by_measure(tmp_path)
    assert held(folder, "PGA") == {"Crust": [("AkkarBommer2010", 0.6), ("BooreEtAl2014", 0.4)]}
    assert held(folder, "SA(1.0)") == {"Crust": [("BooreEtAl2014", 1)]}


@pytest.mark.long
def test_the_engine_runs_the_job_of_a_tree_with_a_multigmpe(tmp_path):
    curves = run_engine(by_measure(tmp_path))
    np.testing.assert_allclose(curves["rlz-000", "SA(1.0)"], curves["rlz-001", "SA(1.0)"], 0, 0.01)


def test_weight_on_a_number_that_the_model_does_not_give_needs_action():
    branch = Branch("b", "Campbell1997", HazardlibModel("Campbell1997"), 1.0, imported=True)
    notices = export_tree([branch], [REGION], TARGET, COMPATIBILITY, 1).notices
    assert [notice.severity for notice in notices if notice.code == CODE] == ["act"]


def test_a_measure_at_which_no_branch_has_weight_is_refused(tmp_path):
    with pytest.raises(gmselect.InputError) as caught:
        run(tmp_path, "Campbell1997", "SA(1.0)", weights=(0, 0))
    assert [problem.key for problem in caught.value.problems] == ["target.imts"]
