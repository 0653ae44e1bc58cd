"""The stages in Python give what `run` gives, and refuse what they cannot use."""

import pickle

import numpy as np
import pandas as pd
import pydantic
import pytest
from small_study import MODELS, RECORDS, TARGET, small_study

import gmselect as gm
from gmselect.files.csv_text import csv_text

KEYS = {key: value for key, value in RECORDS.items() if key != "records"}
AREA = {"area": {"rate": 0.1}}


@pytest.fixture(scope="module")
def target():
    return gm.Target(**TARGET)


@pytest.fixture(scope="module")
def models(target):
    return gm.load_models(MODELS, target, criteria="none")


@pytest.fixture(scope="module")
def records(target):
    return gm.read_records(RECORDS["records"], target, **KEYS)


@pytest.fixture(scope="module")
def scores(models, records):
    return gm.score(models, records, resamples=50)


@pytest.fixture(scope="module")
def tree(models, scores):
    return gm.build_tree(models, scores)


def assert_same(tree, results):
    tables = {"weights": tree.weights, "candidates": tree.candidates}
    tables |= {"adjustments": tree.adjustments, "screening": tree.models.screening}
    tables |= {"scores": tree.scores.table} if tree.scores else {}
    for name, table in tables.items():
        assert csv_text(table) == csv_text(results.tables()[name]), name
    assert set(tree.notices) <= set(results.notices)


def test_the_defaults_give_the_runs_tree_and_its_files(tree, tmp_path):
    results = gm.run(small_study(tmp_path, format=2))
    assert_same(tree, results)
    assert tree.logic_tree.shift and tree.logic_tree.spread.widened
    tree.to_openquake(tmp_path / "oq")
    for name, content in results.openquake.items():
        assert (tmp_path / "oq" / name).read_bytes() == content


@pytest.mark.long
def test_the_balkan_study_in_python_is_the_one_that_run_gives(shared):
    study = gm.load_study(shared / "studies/format2/balkans.yaml")
    models = gm.load_models("all", study.target)
    records = gm.read_records(shared / "data/records/esm_balkans.csv", study.target, name="esm")
    assert_same(gm.build_tree(models, gm.score(models, records)), gm.run(study))


def test_the_hazard_moves_the_centre_and_weights_the_scores_as_in_a_run(models, scores, tmp_path):
    tree = gm.build_tree(models, scores, hazard=AREA, weighting="hazard", max_models=2)
    scoring = {"resamples": 50, "weighting": "hazard"}
    study = small_study(tmp_path, format=2, hazard=AREA, scoring=scoring, tree={"max_models": 2})
    assert_same(tree, results := gm.run(study))
    pd.testing.assert_frame_equal(gm.compute_hazard(tree).spectra, results.hazard.spectra)
    again = gm.build_tree(models, tree.scores, weighting="equal")
    pd.testing.assert_frame_equal(again.adjustments, gm.build_tree(models, scores).adjustments)
    assert gm.plot.hazard(results, "sa(1)").axes[0].get_xlabel() == "SA(1.0) (g)"


def test_a_key_of_the_tree_that_admits_a_model_does_so(tmp_path):
    given, names = TARGET | {"imts": ["PGA", "SA(5.0)"]}, ["BooreEtAl2014", "AkkarEtAlRjb2014"]
    models = gm.load_models(
        names, gm.Target(**given), criteria="none", missing_measures="set_aside"
    )
    assert list(models) == ["BooreEtAl2014"]  # Akkar's periods end at 4 s
    tree = gm.build_tree(models, missing_measures="reweight")
    sections = {"candidates": names, "data": [], "tree": {"missing_measures": "reweight"}}
    assert_same(tree, gm.run(small_study(tmp_path, format=2, target=given, **sections)))
    [notice] = [n for n in tree.notices if n.code == "reweighted"]
    assert notice.fields == {"imt": "SA(5.0)", "models": ("AkkarEtAlRjb2014",)}


def test_adjusting_and_calibrating_give_the_runs_models(tmp_path):
    given = TARGET | {"vs30": 1100, "kappa0": 0.015}
    target = gm.Target(**given)
    records = gm.read_records(RECORDS["records"], target, **KEYS)
    models = gm.adjust(gm.load_models("BooreEtAl2014", target, criteria="none"), "vs_kappa")
    models = gm.calibrate(models, records, "AkkarEtAlRjb2014", folds=2)
    assert list(models.calibrations) == ["AkkarEtAlRjb2014Calibrated"]
    tree = gm.build_tree(models, gm.score(models, records, resamples=50), update="none")
    sections = {"candidates": ["BooreEtAl2014"], "host_to_target": "vs_kappa"}
    sections |= {"calibration": [{"model": "AkkarEtAlRjb2014", "folds": 2}]}
    study = small_study(tmp_path, format=2, target=given, tree={"update": "none"}, **sections)
    assert_same(tree, gm.run(study))


def test_an_exported_tree_comes_back_and_is_audited(tree, target, records, tmp_path):
    tree.to_openquake(tmp_path)
    models = gm.load_models(tmp_path / "gmm_logic_tree.xml", target, criteria="none")
    again = gm.build_tree(
        models, gm.score(models, records, resamples=0, compare_with_own_tree=False)
    )
    at = {"mag": 6.5, "rjb": [10, 80], "rake": 0}
    assert again.predict(at)["median"].tolist() == pytest.approx(
        tree.predict(at)["median"], rel=0.005
    )
    assert [heading for heading, _ in gm.audit(again).conclusion] == [
        "Centre",
        "Range",
        "Spread",
        "Score",
    ]


def test_the_trees_prediction_is_the_weighted_mean_and_spread_of_its_models(target):
    weights = {"BooreEtAl2014": 0.75, "LanzanoEtAl2019_RJB_OMO": 0.25}
    given = [{"model": name, "weight": w, "reason": "A test."} for name, w in weights.items()]
    tree = gm.build_tree(gm.load_models(list(weights), target), models=given)
    at = {"mag": 7, "rjb": [10, 300], "rake": 0, "vs30": 760}
    a, b = (np.log(gm.predict(name, at, target.imts)["median"]) for name in weights)
    found = tree.predict(at)
    assert found["median"].tolist() == pytest.approx(np.exp(0.75 * a + 0.25 * b), rel=1e-6)
    assert found["sigma_mu"].tolist() == pytest.approx(np.sqrt(0.75 * 0.25) * abs(a - b), abs=1e-6)
    assert found["in_target"].tolist() == [True, False] * 2
    assert found["weight_extrapolated"].tolist() == [0, 0.25] * 2  # Lanzano's ends at 200 km


def test_a_dataframe_is_read_as_its_file_is(target, records):
    frame = pd.read_csv(RECORDS["records"], comment="#")
    found = gm.read_records(frame.set_index("event"), target, **KEYS)
    for part in ("rows", "observed"):
        ours, theirs = (getattr(one, part).reset_index(drop=True) for one in (found, records))
        pd.testing.assert_frame_equal(ours, theirs, check_like=True)
    assert found.observed["PGA"].tolist() == frame["PGA"].iloc[found.rows.index].tolist()


def test_an_edited_file_of_an_export_is_kept_and_a_strangers_folder_is_refused(tree, tmp_path):
    tree.to_openquake(tmp_path / "oq")
    (tmp_path / "oq/job.ini").write_text("mine")
    with pytest.warns(UserWarning, match="job.ini.edited"):
        tree.to_openquake(tmp_path / "oq")
    assert (tmp_path / "oq/job.ini.edited").read_text() == "mine"
    with pytest.raises(gm.InputError):
        tree.to_openquake(tmp_path)


WRONG = {
    "gm.Target(**TARGET | {'vs30': 0.76})": ("vs30", "wrong_value"),
    "gm.Target(**TARGET, vs=760)": ("vs", "unknown_key"),
    "gm.load_models('all', TARGET)": ("target", "wrong_value"),
    "gm.load_models(['Boore2041'], target)": ("candidates[1]", "unknown_model"),
    "gm.load_models(MODELS, target, criterion='none')": ("criterion", "unknown_key"),
    "gm.read_records([1, 2], target)": ("source", "wrong_value"),
    "gm.read_records(pd.DataFrame({'mag': [6]}), target)": ("", "missing_column"),
    "gm.score(records, models)": ("models", "wrong_value"),
    "gm.score(models, [records, records])": ("data", "bad_setting"),
    "gm.score(models, records, weighting='hazard')": ("weighting", "bad_setting"),
    "gm.score(gm.load_models(MODELS, other), records)": ("data", "bad_setting"),
    "gm.run(models)": ("study", "wrong_value"),
    "tree.predict({'mag': 6, 'rjb': 10, 'kappa0': 0.01})": ("scenarios", "unknown_key"),
    "tree.predict({'mag': 6, 'rjb': 10, 'rake': 90, 'mechanism': 'normal'})": ("", "wrong_value"),
    "gm.build_tree(gm.load_models(MODELS, target, criteria='none'), scores)": (
        "scores",
        "bad_setting",
    ),
    "gm.build_tree(models, max_models=0)": ("tree.max_models", "wrong_value"),
    "gm.build_tree(models, update='shift')": ("tree.update", "bad_setting"),
    "gm.build_tree(models, weights='llh')": ("weights", "bad_setting"),
    "gm.adjust(models, 'vs_kappa')": ("host_to_target", "bad_setting"),
    "gm.compute_hazard(tree)": ("hazard", "bad_setting"),
    "gm.audit(tree)": ("tree", "bad_setting"),
    "tree.predict({'mag': 6, 'rjb': 10}, 'PGV')": ("imts", "bad_setting"),
    "tree.predict({'mag': 6, 'rjb': 10, 'Vs30': 300})": ("scenarios", "unknown_key"),
    "gm.plot.residuals(scores, 'PGV')": ("imt", "bad_setting"),
    "gm.plot.trellis(scores)": ("tree", "wrong_value"),
}


@pytest.mark.parametrize("call", WRONG)
def test_a_wrong_argument_is_named(call, target, models, records, scores, tree):
    other = gm.Target(**TARGET | {"component": "larger"})
    with pytest.raises(gm.InputError) as caught:
        eval(call, globals(), locals())
    for error in (caught.value, pickle.loads(pickle.dumps(caught.value))):
        assert (error.problems[0].key, error.code) == WRONG[call]
        assert str(error) == "\n".join(error.problems)


def test_a_wrong_target_is_still_pydantics_error():
    with pytest.raises(pydantic.ValidationError) as caught:
        gm.Target(**TARGET | {"vs30": 0.76})
    assert caught.value.errors()[0]["loc"] == ("vs30",)


def test_results_show_themselves_briefly_and_escape_what_they_show(models, scores, tree, target):
    named = gm.read_records(RECORDS["records"], target, **KEYS | {"name": "<b>x"})
    for result in (models, named, scores, tree, tree.export(), tree.centre):
        assert len(repr(result)) < 130 and "<table" in result._repr_html_()
        assert "<b>x" not in result._repr_html_()
    assert "SYNTHETIC" in repr(named) and "SYNTHETIC" in repr(scores)


def test_the_figures_hold_the_results_own_numbers(scores, tree):
    drawn = gm.plot.ranking(scores).axes[0].collections[1].get_offsets()[:, 0]
    assert drawn.tolist() == scores.ranking["llh"].tolist()
    figure = gm.plot.trellis(tree, "SA(1.0)")
    centre = max(figure.axes[0].lines, key=lambda line: line.get_linewidth())
    at = {"mag": 5, "rjb": centre.get_xdata()}
    assert centre.get_ydata() == pytest.approx(tree.predict(at, "SA(1.0)")["median"].to_numpy())
    for one in (figure, gm.plot.residuals(scores), gm.plot.spectra(tree)):
        assert set(tree.chosen) <= {t.get_text() for key in one.legends for t in key.get_texts()}
        assert "SYNTHETIC data" in [text.get_text() for text in one.texts]
    assert gm.plot.tree(tree)._repr_png_().startswith(b"\x89PNG")
