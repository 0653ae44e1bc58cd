"""The default tree at the edges of its rules. The records under `cases` are SYNTHETIC."""

from pathlib import Path

import numpy as np
import pytest

import gmselect as gm
from gmselect.models.adapter import HazardlibModel
from gmselect.models.base import published
from gmselect.pipeline.check import check
from gmselect.pipeline.run import tree_of
from gmselect.target import grids
from gmselect.tree.composite import moments
from gmselect.tree.evaluation import Evaluator

CASES = Path(__file__).with_name("cases")
CRUST = {"regime": "active_crust", "imts": ["PGA", "SA(1.0)"], "distances": [0, 200], "vs30": 760}
GLOBAL = ["BooreEtAl2014", "ChiouYoungs2014", "CauzziEtAl2014"]


def case(name, **sections):
    return tree_of(check(gm.load_study(CASES / name / "study.yaml").changed(**sections)))


def with_target(name, **keys):
    target = gm.load_study(CASES / name / "study.yaml").as_given()["target"]
    return case(name, target=target | keys)


def built(candidates, screening=None, tree=None, **target):
    models = gm.load_models(candidates, gm.Target(**CRUST | target), **screening or {})
    return gm.build_tree(models, **tree or {})


def weights(tree, imt="PGA"):
    found = {}
    for branch in tree.branches:
        found[branch.name] = found.get(branch.name, 0) + branch.weight_for(imt)
    return {name: weight for name, weight in found.items() if weight}


def codes(tree, model=""):
    return {notice.code for notice in tree.notices if notice.model == model}


def apart(one, other):
    """The rms difference of two trees' centres, and the largest of their σμ, on one's target."""
    evaluate = Evaluator(grids.comparison(one.study.target), one.study.target.imts)
    a, b = (moments(t.branches, [evaluate(x.model) for x in t.branches]) for t in (one, other))
    return np.sqrt(np.mean((a[0] - b[0]) ** 2)), np.abs(a[1] - b[1]).max()


def test_a_gap_in_its_card_does_not_remove_the_model_of_the_himalaya():
    tree = case("gap-in-our-card")
    # The target reaches 0.3 above its range, of the two units over which its quarter fades.
    assert weights(tree, "SA(1.0)")["SharmaEtAl2009"] == pytest.approx(0.25 * (1 - 0.3 / 2))
    assert {"unknown_card_facts", "extrapolation"} <= codes(tree, "SharmaEtAl2009")
    assert len(tree.chosen) == 5


@pytest.mark.long
def test_a_measure_leaves_the_australian_tree_at_the_others_as_it_was():
    three, two = case("measure-drops-model"), with_target("measure-drops-model", imts=CRUST["imts"])
    assert weights(three) == pytest.approx(weights(two))
    assert apart(two, three) == pytest.approx((0, 0), abs=1e-9)
    assert weights(three)["Allen2012_SS14"] > 0.2
    assert "Allen2012_SS14" not in weights(three, "PGV")
    assert weights(three, "PGV")["TangEtAl2019"] >= 0.02
    export = three.export()
    assert {"job_PGA.ini", "job_PGV.ini"} <= set(three.engine_files(export))
    assert export.table.query("model != 'TangEtAl2019'")["group_median_error"].max() < 0.01


@pytest.mark.long
def test_two_measures_leave_the_chilean_tree_at_the_others_as_it_was():
    target = {"regime": "subduction_interface", "place": "Chile", "magnitudes": [6, 9]}
    target |= {"distances": [20, 300], "distance_metric": "rrup"}
    two = built("all", **target)
    four = built("all", **target, imts=[*CRUST["imts"], "PGV", "SA(7.5)"])
    assert apart(two, four) == pytest.approx((0, 0), abs=1e-9)
    assert (four.logic_tree.spread.table["least"] >= 0.3).all()
    assert four.candidates.query("status == 'in tree'")["weight"].min() >= 0.02
    # No tree of Chile's own agency decides between the two forms.
    forms = [weights(two)[f"AbrahamsonGulerce2020SInter{end}"] for end in ("", "SouthAmerica")]
    assert forms[0] == pytest.approx(forms[1])
    assert weights(two)["MontalvaEtAl2017SInter"] >= 0.25 * (1 - 0.2 / 2)


def test_new_zealands_tree_lends_its_classes_and_their_sigma():
    tree = case("national-form-lost")
    classes = [f"NZNSHM2022_{n}2020SSlab" for n in ("AbrahamsonGulerce", "ParkerEtAl", "KuehnEtAl")]
    assert set(tree.chosen) == {*classes, "Atkinson2022SSlabSuite"}
    for branch in tree.branches:
        modified = published(branch.model).params.get("modified_sigma", False)
        assert modified == (branch.name != classes[0])
    # In the fore-arc each gives its parent's values. They are still no copies.
    assert not tree.candidates["reason"].str.contains("same values").any()


def test_format_1_keeps_the_classes_and_parameters_that_it_took_for_new_zealand():
    study = gm.load_study(CASES / "national-form-lost" / "study.yaml").changed(format=1)
    candidates = {one.name: one.params for one in check(study).candidates}
    assert candidates["KuehnEtAl2020SSlab"] == candidates["NZNSHM2022_KuehnEtAl2020SSlab"] == {}
    assert "KuehnEtAl2020SSlabNewZealand" not in candidates


@pytest.mark.long
def test_half_a_magnitude_unit_does_not_remove_the_european_model_from_greece():
    large = case("national-model-lost")
    usual = with_target("national-model-lost", magnitudes=[5, 7.5])
    assert weights(large)["ESHM20CrustSuite"] > 0.45
    assert weights(large)["BooreEtAl2020"] >= 0.25 - 1e-9
    assert "extrapolation" in codes(large, "ESHM20CrustSuite")
    assert apart(usual, large)[0] < 0.05
    merits = [t.logic_tree.choice.merit["ESHM20CrustSuite"] for t in (usual, large)]
    assert 0 < merits[0] - merits[1] < 0.5


def test_a_local_model_fades_by_degrees_and_one_of_small_earthquakes_does_not_serve():
    def share(top, **screening):
        names = [*GLOBAL, "AbrahamsonEtAl2014", "SharmaEtAl2009"]  # which is stated up to Mw 7
        tree = built(names, screening, {"min_spread": 0}, place="Nepal", magnitudes=[5, top])
        return weights(tree).get("SharmaEtAl2009", 0)

    shares = [share(top) for top in (7, 7.5, 8, 8.3)]
    assert shares[0] == pytest.approx(0.25)
    assert (-np.diff(shares) > 0).all()
    assert (-np.diff(shares) < 0.07).all()
    assert share(8, settings={"magnitude_margin_above": 0.5}) == 0  # the analyst's limit is firm
    small = gm.Target(**CRUST | {"regime": "volcanic"}, place="Italy", magnitudes=[4, 8])
    with pytest.raises(gm.InputError, match="magnitude_range"):
        gm.load_models("LanzanoLuzi2019shallow", small)  # of ESHM20's tree, and up to Mw 4.9


def test_induced_seismicity_on_soil_gets_a_tree():
    tree = case("induced-on-soil")
    assert weights(tree)["Atkinson2015"] >= 0.3
    steps = tree.adjustments.query("model == 'Atkinson2015' and step == 'site_term'")
    assert (steps.query("imt == 'PGV'")["median_factor"] > 1.5).all()
    assert (steps["sigma_after"] > steps["sigma_before"]).all()
    assert tree.export().table[["median_error", "sigma_error"]].max(axis=None) < 0.002
    with pytest.raises(gm.InputError, match="no candidate is left"):
        case("induced-on-soil", screening={"borrow_site_term": "none"})


def test_a_row_that_one_model_cannot_predict_is_left_out_and_not_the_model():
    tree = case("one-row-drops-model")
    assert set(tree.chosen) == {"NGAEastSuite", "AtkinsonBoore2006Modified2011"}
    [data] = tree.scores.datasets
    assert data.rows["mag"].min() > 3.5
    assert len(data.rows) + (data.notes["action"] == "left out").sum() == data.n_read
    assert tree.scores.table["n_records"].nunique() == 1
    assert "rows_not_predicted" in codes(tree)


@pytest.mark.long
def test_records_of_tiny_earthquakes_barely_move_the_tree():
    tree, without = case("small-earthquakes"), case("small-earthquakes", data=[])
    assert weights(tree) == pytest.approx(weights(without), abs=0.02)
    assert min(weights(tree).values()) >= 0.02
    assert tree.logic_tree.shift.table["shift"].abs().max() < 0.02
    assert "records_count_little" in codes(tree)


def test_no_one_earthquake_switches_the_shift_on():
    target = gm.Target(**CRUST | {"imts": ["PGA"]}, magnitudes=[5, 7.5])
    models, rng = gm.load_models("BooreEtAl2014", target), np.random.default_rng(0)
    rows = target.scenarios(np.linspace(6.0, 6.5, 11), [10, 20, 40, 60])
    rows = rows.assign(event=rows["mag"].astype(str), station=range(len(rows)))
    ln_median = (
        models["BooreEtAl2014"]
        .predict(rows.drop(columns=["event", "station"]), ["PGA"])
        .ln_median[0]
    )
    rows = rows[["event", "station", "mag", "rjb", "vs30"]].assign(
        PGA=np.exp(ln_median + 0.7 + rng.normal(0, 0.3, len(rows)))
    )
    shifts = []
    for count in (3, 4, 9, 10):
        some = rows[rows["event"].isin(rows["event"].unique()[:count])]
        records = gm.read_records(some, target, component="geometric_mean", units={"PGA": "g"})
        found = gm.build_tree(models, gm.score(models, records, resamples=0), min_spread=0)
        shifts.append(found.logic_tree.shift.table["shift"].item() if found.logic_tree.shift else 0)
    assert shifts[0] == 0 < shifts[1] < 0.1
    assert 0.4 < shifts[2] < shifts[3] < shifts[2] + 0.15


def test_the_shift_is_that_of_the_records_at_the_periods_that_the_target_does_not_list():
    target = gm.Target(**CRUST | {"imts": ["PGA"]}, magnitudes=[5, 7.5], component="rotd50")
    models, rng = gm.load_models("BooreEtAl2014", target), np.random.default_rng(1)
    rows, imts = (
        target.scenarios(np.linspace(5.5, 7.2, 20), [10, 20, 40, 60]),
        ["PGA", "SA(0.3)", "SA(2.0)"],
    )
    plain = models["BooreEtAl2014"].predict(rows, imts).ln_median
    values = np.exp(plain + [[0.6], [0.6], [-0.6]] + rng.normal(0, 0.2, len(rows)))
    table = rows[["mag", "rjb", "vs30"]].assign(
        event=rows["mag"].astype(str), **dict(zip(imts, values, strict=True))
    )
    records = gm.read_records(table, target, component="rotd50", units={"PGA": "g", "SA": "g"})
    tree = gm.build_tree(models, gm.score(models, records, resamples=0), min_spread=0)
    asked = [*imts, "SA(8.0)"]
    [branch], before = tree.branches, models["BooreEtAl2014"].predict(rows, asked).ln_median
    shifts = (branch.model.predict(rows, asked).ln_median - before).mean(axis=1)
    assert shifts == pytest.approx([0.6, 0.6, -0.6, -0.6], abs=0.1)


def test_a_member_of_a_suite_that_lacks_a_measure_leaves_its_weight_to_the_others():
    members = {"BooreEtAl2014": 0.5, "ChiouYoungs2014": 0.3, "AkkarEtAlRjb2014": 0.2}  # up to 4 s
    branches = [{"label": name, "variant": name, "weight": w} for name, w in members.items()]
    suite = [{"model": "BooreEtAl2014", "branches": branches}]
    tree = built(suite, None, {"min_spread": 0}, imts=["PGA", "SA(7.5)"], magnitudes=[5, 7])
    assert [branch.weight_for("PGA") for branch in tree.branches] == pytest.approx([0.5, 0.3, 0.2])
    assert [b.weight_for("SA(7.5)") for b in tree.branches] == pytest.approx([0.625, 0.375, 0])


def test_a_class_that_fails_at_long_periods_alone_lacks_just_those():
    model = HazardlibModel("CanadaSHM6_InSlab_ZhaoEtAl2006SSlabCascadia55")
    assert (model.supports("SA(5.0)"), model.supports("SA(7.5)")) == (True, False)
