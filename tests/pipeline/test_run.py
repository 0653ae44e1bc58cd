import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm
from small_study import MODELS, RECORDS, TARGET, small_study, write_study

import gmselect
from gmselect import InputError
from gmselect.demo import simulate


def topics(results):
    return {notice.topic for notice in results.notices}


def test_the_demo_ranks_first_the_model_behind_its_records(demo):
    llh = demo.scores.query("subset == 'all' and imt == 'all'").set_index("model")["llh"]
    assert llh.idxmin() == simulate.TRUTH == demo.weights.set_index("model")["weight"].idxmax()
    # Doubling the true sigma costs 1 - 3 / (8 ln 2) bits, and halving it 3 / (2 ln 2) - 1.
    assert llh[f"{simulate.TRUTH} with sigma doubled"] - llh.min() == pytest.approx(0.459, abs=0.05)
    assert llh[f"{simulate.TRUTH} with sigma halved"] - llh.min() == pytest.approx(1.164, abs=0.15)


def test_the_demos_records_are_those_of_its_seed():
    stored = pd.read_csv(simulate.FILE, comment="#")
    pd.testing.assert_frame_equal(stored, simulate.simulate(), rtol=1e-4, check_dtype=False)


def test_synthetic_data_is_labelled_wherever_it_shows(demo_folder):
    for name in ("scores", "residuals", "data_notes", "details/ranking"):
        assert pd.read_csv(demo_folder / f"{name}.csv")["synthetic"].all()
    assert "This study uses SYNTHETIC data" in (demo_folder / "report.html").read_text("utf-8")


def test_weights_follow_from_the_residuals(demo):
    rows = demo.residuals
    bits = -norm.logpdf(np.log(rows["observed"]), np.log(rows["median"]), rows["sigma"]) / np.log(2)
    # The demo names no place, so they start equal. Earthquakes under Mw 6 count for less.
    data = demo.datasets[0].rows
    size = np.clip(1 - (6 - data.groupby("event")["mag"].mean()) / 2, 0, 1) ** 2
    counts = rows["event"].map(size)
    llh = (bits * counts).groupby(rows["model"]).sum() / counts.groupby(rows["model"]).sum()
    raw = 2 ** -(llh * size.sum() / (size.sum() + 10))
    assert demo.weights.groupby("model")["weight"].sum().to_dict() == pytest.approx(
        (raw / raw.sum()).to_dict()
    )


def test_the_ledger_leads_from_the_published_model_to_the_branch(tmp_path):
    name = "BergeThierryEtAl2003Ms"
    study = small_study(
        tmp_path,
        target=TARGET | {"kappa0": 0.02, "imts": ["SA(0.2)"]},
        candidates=[name],
        host_to_target="vs_kappa",
        scenarios={"magnitudes": [6], "distances": [10]},
    )
    results = gmselect.run(study)
    ledger = results.adjustments
    assert ledger["step"].tolist() == [
        "component",
        "magnitude",
        "distance",
        "reference_rock",
        "host_to_target",
    ]
    published = gmselect.predict(name, {"mag": 6, "rhypo": 10, "vs30": 760}, "SA(0.2)").iloc[0]
    final = gmselect.predict(name, {"mag": 6, "rjb": 10}, study=study).iloc[0]
    assert published["median"] * ledger["median_factor"].prod() == pytest.approx(final["median"])
    sigmas = [published["sigma"], *ledger["sigma_after"]]
    assert [*ledger["sigma_before"], final["sigma"]] == pytest.approx(sigmas)
    assert set(results.scores["adjusted"]) == {False, True}


def test_a_model_that_cannot_be_evaluated_is_set_aside_and_the_run_goes_on(tmp_path):
    failing = {
        "BindiEtAl2014Rjb": "does not give SA(4.0)",
        "YenierAtkinson2015BSSA": "sigma of zero",
        "ChiouYoungs2014ACME2019": "hazardlib raised",
    }
    target = TARGET | {"imts": ["PGA", "SA(4.0)"]}
    results = gmselect.run(
        small_study(tmp_path, target=target, candidates=["BooreEtAl2014", *failing], data=[])
    )
    assert results.weights["model"].tolist() == ["BooreEtAl2014"]
    reasons = results.screening.query("outcome == 'reject'").set_index("model")["reason"]
    for name, reason in failing.items():
        assert reason in reasons[name]
    assert {"Named model left out", "Spread check failed", "No data"} <= topics(results)


def test_a_model_that_lacks_a_period_is_reweighted_on_request(tmp_path):
    study = small_study(
        tmp_path,
        target=TARGET | {"imts": ["PGA", "SA(4.0)"]},
        candidates=["BooreEtAl2014", "BindiEtAl2014Rjb"],
        data=[],
        tree={"missing_measures": "reweight"},
    )
    results = gmselect.run(study, tmp_path / "out")
    assert results.weights["weight"].tolist() == [0.5, 0.5, 1, 0]
    assert "Reweighted" in topics(results)


def test_a_copy_of_a_model_changes_nothing(tmp_path):
    once, twice = (
        gmselect.run(small_study(tmp_path, candidates=c)) for c in (MODELS, [*MODELS, MODELS[1]])
    )
    pd.testing.assert_frame_equal(once.weights, twice.weights)
    assert "same values as" in twice.summaries[f"{MODELS[1]} (2)"].reason


def test_the_analysts_weights_stand_with_the_datas_beside_them(tmp_path):
    given = [
        {"model": MODELS[2], "weight": 0.7, "reason": "Regional"},
        {"model": MODELS[0], "weight": 0.3, "reason": "Global"},
    ]
    results = gmselect.run(small_study(tmp_path, weights={"models": given}))
    assert results.weights["weight"].tolist() == pytest.approx([0.7, 0.3])
    assert "Regional" in results.weights["reason"][0]
    assert results.candidates.set_index("model")["data_weight"][MODELS[0]] > 0.5


@pytest.mark.long
def test_weights_by_mvllh_by_measure_and_by_bin(tmp_path):
    results = gmselect.run(small_study(tmp_path, weights={"method": "mvllh", "by": "measure"}))
    raw = (
        2
        ** -results.scores.query("subset == 'in_target' and imt == 'PGA'").set_index("model")[
            "mvllh"
        ]
    )
    found = results.weights.query("imt == 'PGA'").set_index("model")["weight"]
    assert found.to_dict() == pytest.approx((raw / raw.sum()).to_dict())

    results = gmselect.run(small_study(tmp_path, weights={"by": "bin"}), tmp_path / "out")
    rows = results.residuals.query("mag >= 6 and distance < 50")
    raw = (
        2
        ** pd.Series(norm.logpdf(rows["residual"], 0, rows["sigma"]) / np.log(2), rows.index)
        .groupby(rows["model"])
        .mean()
    )
    found = results.logic_tree.bin_weights.query("mag_low == 6 and distance_high == 50").set_index(
        "model"
    )["weight"]
    assert found.to_dict() == pytest.approx((raw / raw.sum()).to_dict())


@pytest.mark.long
def test_two_data_sets_count_by_their_stated_weights(tmp_path):
    small = RECORDS | {"name": "small", "where": {"mag": [4, 5.95]}}
    large = RECORDS | {"name": "large", "where": {"mag": [6, 8]}}
    each = [
        gmselect.run(small_study(tmp_path, data=d)).weights.set_index("model")["weight"]
        for d in ([small], [large], [small, large | {"weight": 3}])
    ]
    assert each[2].to_dict() == pytest.approx((0.25 * each[0] + 0.75 * each[1]).to_dict())


@pytest.mark.long
def test_a_tree_with_every_level(tmp_path):
    kappas = [{"kappa0": 0.01, "weight": 0.4}, {"kappa0": 0.03, "weight": 0.6}]
    sigma = [
        {"kind": "published", "weight": 0.5},
        {
            "kind": "single_station",
            "phi_ss": "data",
            "tau": 0.35,
            "weight": 0.5,
            "reason": "A site study exists",
        },
    ]
    study = small_study(
        tmp_path,
        target=TARGET | {"imts": ["SA(1.0)"], "kappa0": 0.02},
        candidates=["AbrahamsonSilva1997"],
        host_to_target={"method": "vs_kappa", "alternatives": kappas},
        tree={
            "backbone": {"centre": "AbrahamsonSilva1997", "spread": "al_atik_youngs"},
            "sigma": sigma,
        },
    )
    results = gmselect.run(study, tmp_path / "out")
    levels = {data["level"] for _, data in results.tree.nodes(data=True)}
    assert levels == {"root", "regime", "model", "host_to_target", "median", "sigma"}
    assert sorted(results.weights["weight"]) == pytest.approx(
        sorted(np.outer([0.2, 0.2, 0.3, 0.3], [0.185, 0.63, 0.185]).ravel())
    )
    phi_ss = results.scores.query("subset == 'in_target' and adjusted and imt == 'SA(1.0)'")[
        "phi_ss"
    ].item()
    sigmas = results.adjustments.query("step == 'sigma_branch'")["sigma_after"]
    np.testing.assert_allclose(
        sigmas, np.hypot(0.35, phi_ss), rtol=0.005
    )  # the prior has little say
    # A factor by period cannot follow the spread's rise above M 7, and the run says by how much.
    assert results.export["median_error"].max() < 0.1
    assert "Export error above 1 %" in {notice.topic for notice in results.notices}


@pytest.mark.long
def test_a_backbone_on_the_weighted_mean(tmp_path):
    models, backbone = (
        gmselect.run(small_study(tmp_path, tree=t)) for t in ({}, {"backbone": {"branches": 5}})
    )
    backbone.write(tmp_path / "out")
    np.testing.assert_allclose(
        backbone.curves.composite["centre"], models.curves.composite["centre"]
    )
    assert len(backbone.branches) == 5 and len(backbone.logic_tree.validation) == 3


def test_a_calibrated_model_is_a_candidate_scored_before_and_after(tmp_path):
    biased = "LanzanoEtAl2019_RJB_OMO"
    results = gmselect.run(small_study(tmp_path, calibration=[{"model": biased}]), tmp_path / "out")
    llh = results.scores.query("subset == 'all' and imt == 'all'").set_index(["model", "adjusted"])[
        "llh"
    ]
    assert llh[f"{biased}Calibrated", False] == pytest.approx(llh[biased, False])
    assert llh["BooreEtAl2014", False] < llh[f"{biased}Calibrated", True] < llh[biased, False]


TREE = """<nrml><logicTree>
<logicTreeBranchSet uncertaintyType="gmpeModel" applyToTectonicRegionType="Crust">
<logicTreeBranch branchID="old"><uncertaintyModel>BooreAtkinson2008</uncertaintyModel>
<uncertaintyWeight>0.75</uncertaintyWeight></logicTreeBranch>
<logicTreeBranch branchID="new"><uncertaintyModel>BooreEtAl2014</uncertaintyModel>
<uncertaintyWeight>0.25</uncertaintyWeight></logicTreeBranch>
</logicTreeBranchSet></logicTree></nrml>"""


@pytest.mark.long
def test_an_imported_tree_loses_a_branch_only_to_the_analyst(tmp_path):
    (tmp_path / "tree.xml").write_text(TREE)
    study = small_study(tmp_path, candidates={"tree": "tree.xml"}, screening="cotton2006")
    whole = gmselect.run(study)
    assert whole.weights.set_index("branch")["weight"].to_dict() == {"old": 0.75, "new": 0.25}
    assert "Kept against the criteria" in topics(whole) and whole.regions == ("Crust",)
    reject = {"overrides": [{"model": "BooreAtkinson2008", "decision": "reject", "reason": "Old"}]}
    assert gmselect.run(study.changed(screening=reject)).weights["weight"].tolist() == [1]
    told = gmselect.run(study.changed(screening="none", weights="llh"))
    assert told.weights.set_index("branch")["weight"].idxmax() == "new"


@pytest.mark.long
def test_a_target_in_another_scale_and_metric(tmp_path):
    target = TARGET | {"magnitude_scale": "Ms", "distance_metric": "repi", "component": "larger"}
    results = gmselect.run(
        small_study(tmp_path, target=target, scenarios={"magnitudes": [5], "distances": [150]}),
        tmp_path / "out",
    )
    step = results.adjustments.query(
        "model == 'BooreEtAl2014' and step == 'magnitude' and imt == 'PGA'"
    ).iloc[0]
    # Scordilis (2006): Ms 5 is Mw 5.42.
    plain = gmselect.predict("BooreEtAl2014", {"mag": [5, 5.42], "rjb": 150, "vs30": 760}, "PGA")
    assert step["median_factor"] == pytest.approx(plain["median"][1] / plain["median"][0], rel=0.01)
    assert step["sigma_after"] > 1.05 * plain["sigma"][1]


def test_check_lists_the_problems_of_every_part_at_once(tmp_path):
    file = write_study(
        tmp_path,
        target=TARGET | {"vs30": 0.76},
        candidates=["BooreEtAl2041", {"model": "KothaEtAl2020ESHM20", "params": {"c3_epsilom": 1}}],
        screening={
            "criteria": "coton2006",
            "overrides": [{"model": "Nobody", "decision": "keep", "reason": "r"}],
        },
        host_to_target="vs_kappa",
        data=[
            RECORDS | {"records": "absent.csv"},
            RECORDS | {"name": "b", "where": {"colour": "red"}},
        ],
        tree={"max_model": 3},
    )
    with pytest.raises(InputError) as error:
        gmselect.check(file)
    for cause in (
        "km/s",
        "'BooreEtAl2014'",
        "c3_epsilom",
        "'cotton2006'",
        "Nobody",
        "kappa0",
        "absent.csv",
        "colour",
        "'max_models'",
    ):
        assert sum(cause in problem for problem in error.value.problems) == 1, cause


@pytest.mark.parametrize(
    "sections, message",
    [
        ({"weights": "llh", "data": []}, "no `data`"),
        (
            {"target": TARGET | {"regime": ["active_crust", "subduction_slab"]}},
            "its own entry under `regions`",
        ),
        (
            {"weights": {"models": [{"model": MODELS[0], "weight": 0.9, "reason": "r"}]}},
            "add up to 0.9",
        ),
        (
            {
                "candidates": ["AbrahamsonSilva1997"],
                "tree": {"sigma": {"kind": "single_station", "phi_ss": 0.45, "reason": "r"}},
            },
            "gives no tau",
        ),
        (
            {"tree": {"sigma": {"kind": "analyst", "value": {"PGA": 0.6}, "reason": "r"}}},
            r"value: add a value for SA\(1.0\)",
        ),
        ({"candidates": MODELS[:1], "tree": {"backbone": {}}}, "one model has no spread"),
        ({"data": [RECORDS | {"units": {"PGA": "cm/s2", "SA": "cm/s2"}}]}, "981"),
        (
            {
                "candidates": ["BooreAtkinson2008", MODELS[0]],
                "screening": "cotton2006",
                "weights": {"models": [{"model": "BooreAtkinson2008", "weight": 1, "reason": "r"}]},
            },
            "but it is rejected",
        ),
    ],
)
def test_a_study_that_cannot_give_a_sound_tree_stops(tmp_path, sections, message):
    with pytest.raises(InputError, match=message):
        gmselect.run(write_study(tmp_path, **sections))


def test_the_held_out_score_follows_from_the_residuals(tmp_path):
    study = small_study(
        tmp_path, tree={"max_models": 2, "selection": "best"}, output={"residuals": "all"}
    )
    results = gmselect.run(study)
    rows = results.residuals
    rows = rows.assign(p=norm.pdf(np.log(rows["observed"]), np.log(rows["median"]), rows["sigma"]))
    density = rows.pivot_table("p", ["event", "row", "imt"], "model")
    event = density.index.get_level_values("event").astype(str)
    dealt = np.random.default_rng(study.seed).permutation(sorted(set(event)))
    bits = []
    for fold in range(10):
        held = event.isin(dealt[fold::10])
        best = (2 ** np.log2(density[~held]).mean()).nlargest(2)
        own = density.loc[held, best.index]
        bits.append(-np.log2([own @ (best / best.sum()), own.mean(axis=1), own.iloc[:, 0]]))
    expected = np.hstack(bits).mean(axis=1)
    assert results.logic_tree.validation["llh"].to_numpy() == pytest.approx(expected)


def test_a_model_of_another_regime_is_named_even_without_screening(tmp_path):
    study = small_study(tmp_path, candidates=["AtkinsonMacias2009", MODELS[0]], data=None)
    others = [n.model for n in gmselect.run(study).notices if n.topic == "Other regime"]
    assert others == ["AtkinsonMacias2009"]


def test_intensity_equations_alone_make_no_tree_and_the_run_says_why(tmp_path):
    (tmp_path / "felt.csv").write_text(
        "event,mag,depth,repi,intensity\n"
        + "".join(f"e{n % 3},{5 + n % 3 / 2},10,{10 + 9 * n},{7 - n // 3}\n" for n in range(12))
    )
    data = [{"name": "felt", "intensities": "felt.csv"}]
    with pytest.raises(InputError, match="AllenEtAl2012 gives intensity alone"):
        gmselect.run(small_study(tmp_path, candidates=["AllenEtAl2012"], data=data))


def test_the_models_behind_a_backbones_spread_are_named_as_such(tmp_path):
    results = gmselect.run(
        small_study(tmp_path, data=None, tree={"backbone": {"centre": MODELS[0]}})
    )
    assert "set the spread of its branches" in results.summaries[MODELS[1]].reason
    assert MODELS[1] in {notice.model for notice in results.notices}


def test_predict_gives_the_branches_of_a_backbone(tmp_path):
    backbone = {"spread": 0.3, "reason": "r"}
    study = small_study(tmp_path, data=None, candidates=MODELS[:2], tree={"backbone": backbone})
    at = {"mag": 6, "rjb": 20}
    parts = [gmselect.predict(name, at, "PGA", study=study) for name in MODELS[:2]]
    centre = np.sqrt(parts[0]["median"][0] * parts[1]["median"][0])
    expected = centre * np.exp(0.3 * norm.ppf([0.05, 0.5, 0.95]))
    every = gmselect.predict("Weighted mean", at, "PGA", study=study)
    assert every["median"].to_numpy() == pytest.approx(expected)
    beyond = gmselect.predict("Weighted mean", at | {"mag": 9}, "PGA", study=study)
    assert beyond["extrapolated"].str.contains("magnitude").all()
    last = gmselect.predict("b03_Weighted_mean", at, "PGA", study=study)
    assert last["median"][0] == pytest.approx(expected[2])
    assert "Not a branch" in {notice.topic for notice in parts[0].attrs["notices"]}


def test_a_measure_that_one_earthquake_has_leaves_no_weight_undefined(tmp_path):
    records = pd.read_csv(simulate.FILE, comment="#")
    records["PGV"] = (60 * records["PGA"]).where(records["event"] == records["event"][0])
    records.to_csv(tmp_path / "sparse.csv", index=False)
    study = small_study(
        tmp_path,
        target=TARGET | {"imts": ["PGV", "SA(1.0)"]},
        candidates=[MODELS[0], {"model": "TangEtAl2019", "params": {"preset": "sea_nsw"}}],
        data=[RECORDS | {"records": "sparse.csv", "units": {"PGV": "cm/s", "SA": "g"}}],
        weights={"by": "bin"},
        tree={"missing_measures": "reweight"},
    )
    logic_tree = gmselect.run(study).logic_tree
    bins = logic_tree.bin_weights
    assert bins.groupby(["mag_low", "distance_low"])["weight"].sum().tolist() == pytest.approx(
        [1] * 4
    )
    assert bins["reason"].str.contains("gives none of the bin's measures").any()
    assert (logic_tree.validation["n_events"] > 1).all()


def test_a_fitted_phi_ss_needs_stations(tmp_path):
    records = pd.read_csv(simulate.FILE, comment="#").drop(columns="station")
    records.to_csv(tmp_path / "bare.csv", index=False)
    sigma = {"kind": "single_station", "phi_ss": "data", "reason": "r"}
    study = small_study(tmp_path, data=[RECORDS | {"records": "bare.csv"}], tree={"sigma": sigma})
    with pytest.raises(InputError, match="stations that recorded more than one"):
        gmselect.run(study)


def test_a_target_in_ms_gives_bins_and_cautions_on_the_right_scale(tmp_path):
    """Scordilis (2006): Ms 3.5 is Mw 4.415, and Ms 8.2 is Mw 8.198."""
    target = TARGET | {"magnitude_scale": "Ms", "magnitudes": [3.5, 8.2]}
    study = small_study(
        tmp_path, target=target, candidates=["AkkarEtAlRjb2014"], weights={"by": "bin"}
    )
    results = gmselect.run(study)
    bins = results.logic_tree.bin_weights
    assert (bins["mag_low"].min(), bins["mag_high"].max()) == pytest.approx((4.415, 8.198))
    said = " ".join(n.text for n in results.notices if n.topic == "Extrapolation")
    assert "the target's Ms 3.5 to 8.2 is Mw 4.4" in said


def test_without_a_study_a_magnitude_in_the_models_own_scale_is_not_converted():
    """Berge-Thierry et al. (2003) hold from Ms 4 (Cotton et al. 2006, Table 1)."""
    at = {"mag": [3.9, 4.2], "rhypo": 20, "vs30": 800}
    found = gmselect.predict("BergeThierryEtAl2003Ms", at, "PGA")
    assert found["extrapolated"].tolist() == ["magnitudes", ""]
