"""A good study passes. Each check fails on a study that is spoilt in a way that only it can see."""

import numpy as np
import pandas as pd
import pytest
import yaml
from small_study import RECORDS, TARGET, small_study, write_study

import gmselect
from gmselect.pipeline.run import tree_of

PAIR = ["BooreEtAl2014", "CauzziEtAl2014"]
GOOD = {
    "format": 2,
    "target": TARGET | {"imts": ["PGA"]},
    "candidates": PAIR,
    "data": [],
    "hazard": {"area": {"rate": 0.1}, "return_periods": [2475]},
}


def run(folder, **sections):
    return gmselect.run(small_study(folder, **GOOD | sections))


def failed(results):
    """The checks that fail. Each has one notice that needs action, and no other notice does."""
    names = [check.name for check in results.checks if check.passed is False]
    grave = [n.code for n in results.notices if n.severity == "act" and n.code != "synthetic_data"]
    assert grave == [f"check_{name}" for name in names]
    return names


def weights(**given):
    return {"models": [{"model": m, "weight": w, "reason": "A test."} for m, w in given.items()]}


def records(folder, factor, largest=9.0):
    """The demo's SYNTHETIC records, times a function of each row."""
    rows = pd.read_csv(RECORDS["records"], comment="#").query("mag <= @largest")
    rows.assign(PGA=rows["PGA"] * factor(rows)).to_csv(folder / "r.csv", index=False)
    return [RECORDS | {"records": "r.csv", "synthetic": True}]


def test_a_good_study_fails_none_and_says_which_were_not_made(tmp_path):
    results = run(tmp_path)
    assert failed(results) == []
    table = results.tables()["details/checks"]
    assert list(table.columns[:5]) == ["check", "value", "limit", "passed", "detail"]
    assert dict(zip(table["check"], table["passed"], strict=True)) == {
        **dict.fromkeys(["physical", "extrapolation", "dominance", "spread", "export"], "true"),
        **dict.fromkeys(["evidence", "national"], ""),
    }


def rising_model(folder):
    """A SYNTHETIC table whose motion triples from 100 to 200 km."""
    medians = {0: 0.2, 10: 0.12, 30: 0.05, 100: 0.005, 200: 0.015, 1000: 0.001}
    rows = [
        ("PGA", mag, rjb, median * np.exp(0.8 * (mag - 6)), 0.6)
        for mag in (3, 6, 9)
        for rjb, median in medians.items()
    ]
    (folder / "cards").mkdir()
    table = pd.DataFrame(rows, columns=["imt", "mag", "rjb", "median", "sigma"])
    table.to_csv(folder / "cards/rising.csv", index=False)
    stated = {"regimes": "active_crust", "published_component": "rotd50", "rock_vs30": 760}
    card = {"format": 1, "id": "Rising", "title": "A SYNTHETIC model", "sources": {"a": "Made up"}}
    card["facts"] = {name: {"value": value, "source": "a"} for name, value in stated.items()}
    variant = {"name": "Rising", "provider": "table", "params": {"file": "rising.csv"}}
    (folder / "cards/Rising.yaml").write_text(
        yaml.safe_dump(card | {"variants": [variant | {"default": True}]})
    )
    return {"registry": "cards", "candidates": [*PAIR, "Rising"], "tree": {"min_spread": 0.25}}


def test_physical_sees_motion_that_grows_with_distance_if_its_weight_matters(tmp_path):
    sections = rising_model(tmp_path)
    results = run(tmp_path, **sections, weights=weights(BooreEtAl2014=0.8, Rising=0.2))
    assert failed(results) == ["physical"]
    assert results.checks["physical"].value == pytest.approx(0.2 * np.log(3), rel=0.05)
    light = gmselect.build_tree(
        results.built.models, models=weights(BooreEtAl2014=0.99, Rising=0.01)["models"]
    )
    assert not [notice for notice in light.notices if notice.code == "check_physical"]


def test_evidence_sees_a_shift_that_only_small_earthquakes_support(tmp_path):
    results = run(tmp_path, data=records(tmp_path, lambda rows: 2.0, largest=5.6))
    assert failed(results) == ["evidence"]
    shift = results.logic_tree.shift.table["shift"].item()
    assert results.checks["evidence"].value == pytest.approx(shift) and shift > 0.3
    every = run(tmp_path, data=records(tmp_path, lambda rows: 2.0), hazard=None)
    assert every.checks["evidence"].passed and every.logic_tree.shift.table["shift"].item() > 0.3


def test_one_record_of_a_large_earthquake_is_no_evidence(tmp_path):
    data = records(tmp_path, lambda rows: 2.0, largest=5.6)
    rows = pd.read_csv(tmp_path / "r.csv")
    stray = pd.read_csv(RECORDS["records"], comment="#").nlargest(1, "mag")
    pd.concat([rows, stray]).to_csv(tmp_path / "r.csv", index=False)
    assert stray["mag"].item() > TARGET["magnitudes"][1] - 1
    assert run(tmp_path, data=data, hazard=None).checks["evidence"].passed is False


def test_evidence_sees_a_calibration_inside_a_backbones_mean(tmp_path):
    data = records(tmp_path, lambda rows: 2.0, largest=5.6)
    study = GOOD | {"hazard": None, "calibration": [{"model": "CauzziEtAl2014", "folds": 2}]}
    study |= {"tree": {"update": "none", "backbone": {"spread": "candidates"}}, "data": data}
    tree = tree_of(gmselect.check(small_study(tmp_path, **study)))
    [notice] = [n for n in tree.notices if n.code == "check_evidence"]
    share = tree.logic_tree.choice.weights["CauzziEtAl2014Calibrated"]
    assert notice.fields["value"] == pytest.approx(share * np.log(2), rel=0.6)


@pytest.mark.parametrize("span, passed", [([3, 5], False), (None, None)])
def test_extrapolation_takes_the_range_of_the_data_and_not_the_limits_of_use(
    span, passed, tmp_path
):
    stated = [
        {"model": m, "fact": "data_magnitudes", "value": span, "reason": "A test."} for m in PAIR
    ]
    results = run(tmp_path, screening={"criteria": "none", "corrections": stated})
    assert results.checks["extrapolation"].passed is passed
    assert failed(results) == ["extrapolation"] * (passed is False)


def test_extrapolation_sees_sources_far_below_the_crust(tmp_path):
    results = run(tmp_path, hazard=GOOD["hazard"] | {"area": {"rate": 0.1, "depths": [70, 90]}})
    assert results.checks["extrapolation"].value == pytest.approx(1)
    assert failed(results) == ["extrapolation"]


def test_extrapolation_sees_deep_sources_beside_shallow_ones(tmp_path):
    # The depth term of Chiou and Youngs (2014) explodes far below its data.
    hazard = GOOD["hazard"] | {"area": {"rate": 0.1, "depths": [10, 100]}}
    results = run(tmp_path, candidates=[PAIR[0], "ChiouYoungs2014"], hazard=hazard)
    assert results.checks["extrapolation"].value > 0.9


def point_source(name, lon, mag, rate):
    return (
        f"<pointSource id='{name}' name='{name}'><pointGeometry><gml:Point><gml:pos>{lon} 0"
        "</gml:pos></gml:Point><upperSeismoDepth>0</upperSeismoDepth><lowerSeismoDepth>25"
        "</lowerSeismoDepth></pointGeometry><magScaleRel>WC1994</magScaleRel><ruptAspectRatio>1.5"
        f"</ruptAspectRatio><incrementalMFD minMag='{mag}' binWidth='0.1'><occurRates>{rate}"
        "</occurRates></incrementalMFD><nodalPlaneDist><nodalPlane probability='1' strike='0' "
        "dip='90' rake='0'/></nodalPlaneDist><hypoDepthDist><hypoDepth probability='1' depth='10'/>"
        "</hypoDepthDist></pointSource>"
    )


def test_extrapolation_sees_an_earthquake_that_the_mean_scenario_hides(tmp_path):
    (tmp_path / "two.xml").write_text(
        "<nrml xmlns='http://openquake.org/xmlns/nrml/0.5' xmlns:gml='http://www.opengis.net/gml'>"
        "<sourceModel name='x'><sourceGroup tectonicRegion='Active Shallow Crust'>"
        f"{point_source('a', 0.1, 5, 0.02)}{point_source('b', 0.6, 8, 0.01)}"
        "</sourceGroup></sourceModel></nrml>"
    )
    results = run(
        tmp_path,
        target=GOOD["target"] | {"magnitudes": [5, 8]},
        candidates=["AkkarEtAlRjb2014", "BindiEtAl2014Rjb"],
        hazard={"source_model": "two.xml", "site": {"lon": 0, "lat": 0}, "return_periods": [2475]},
    )
    assert results.hazard.controlling["mag"].item() < 7.6  # where the data of both end
    share = results.hazard.disaggregation.query("mag > 7.6")["share"].sum()
    assert results.checks["extrapolation"].value == pytest.approx(share) and share > 0.5


@pytest.mark.parametrize("depth, passed", [(100, True), (650, False)])
def test_export_sees_depths_that_the_engine_does_not_hold(depth, passed, tmp_path):
    far = {"regime": "subduction_slab", "magnitudes": [6, 8], "distances": [500, 1200]}
    area = {"rate": 0.1, "depths": [depth], "radius": 600}
    results = run(
        tmp_path,
        target=GOOD["target"] | far | {"distance_metric": "rhypo"},
        candidates=["Allen2022"],
        screening={"criteria": "none"},
        hazard={"area": area},
    )
    assert results.checks["export"].passed is passed


WIDE = {
    "candidates": [*PAIR, {"model": "BooreEtAl2014", "name": "Wide", "sigma_factor": 2.2}],
    "weights": weights(BooreEtAl2014=0.4, CauzziEtAl2014=0.4, Wide=0.2),
    "tree": {"min_spread": 0.25},
}


def test_dominance_gives_the_models_share_of_the_rate(tmp_path):
    results = run(tmp_path, **WIDE)
    assert failed(results) == ["dominance"]
    motion, rates = results.hazard.controlling["motion"].item(), {}
    for (_, model), curve in results.hazard.curves.query("annual_rate > 0").groupby(
        ["branch", "model"]
    ):
        at = np.interp(np.log(motion), *np.log(curve[["level", "annual_rate"]].to_numpy().T))
        rates[model] = rates.get(model, 0) + curve["weight"].iloc[0] * np.exp(at)
    assert results.checks["dominance"].value == pytest.approx(rates["Wide"] * 2475, rel=0.02)


def test_a_model_with_half_of_the_weight_can_dominate_also_from_python():
    target = gmselect.Target(**GOOD["target"])
    models = gmselect.load_models([PAIR[0], {"model": PAIR[1], "median_factor": 5}], target)
    tree = gmselect.build_tree(models, method="equal", hazard=GOOD["hazard"])
    found = tree.check()["dominance"]
    assert found.passed is False and found.limit == pytest.approx(0.95)


def test_a_hazard_above_the_levels_cannot_pass(tmp_path):
    hazard = GOOD["hazard"] | {"return_periods": [50, 2475], "levels": [0.001, 0.01, 0.1]}
    results = run(tmp_path, hazard=hazard)
    assert results.hazard.controlling["return_period"].tolist() == [50]
    assert [results.checks[name].passed for name in ("extrapolation", "dominance")] == [None, None]
    assert [n.code for n in results.notices if n.severity == "act"] == ["hazard_above_the_levels"]


def test_a_model_that_drives_a_minor_region_does_not_drive_the_hazard(tmp_path):
    regions = [
        {"name": "Main", "hazard": {"area": {"rate": 1.0}}},
        {"name": "Minor", "hazard": {"area": {"rate": 0.002}}, **WIDE},
    ]
    sections = GOOD | {"hazard": {"return_periods": [475]}, "regions": regions}
    parts = gmselect.run(write_study(tmp_path, **sections)).parts
    assert [part.checks["dominance"].passed for part in parts.values()] == [True, None]


JAPAN = {"target": GOOD["target"] | {"place": "Japan"}, "hazard": None}
OF_JAPAN = [*PAIR, "AbrahamsonEtAl2014", "CampbellBozorgnia2014", "ChiouYoungs2014"]


def test_national_sees_a_missing_model_and_a_distant_centre(tmp_path):
    lacking = run(tmp_path, **JAPAN, candidates=OF_JAPAN[:-1])
    assert (
        failed(lacking) == ["national"] and "ChiouYoungs2014" in lacking.checks["national"].detail
    )
    doubled = [{"model": name, "median_factor": 2} for name in OF_JAPAN]
    equal = {"weights": weights(**dict.fromkeys(OF_JAPAN, 0.2)), "tree": {"min_spread": 0.25}}
    results = run(tmp_path, **JAPAN, candidates=doubled, **equal)
    assert failed(results) == ["national"]
    assert results.checks["national"].value == pytest.approx(np.log(2), abs=0.01)


def test_a_token_weight_does_not_keep_a_national_model(tmp_path):
    given = dict(zip(OF_JAPAN, [0.25, 0.25, 0.25, 0.249, 0.001], strict=True))
    results = run(tmp_path, **JAPAN, candidates=OF_JAPAN, weights=weights(**given))
    assert results.checks["national"].passed is False
    assert results.checks["national"].value == pytest.approx(0.2)


@pytest.mark.parametrize(
    "factor, floor, passed", [(1.1, 0, False), (1.1, 0.01, False), (1.5, 0, True)]
)
def test_spread_with_the_floor_off_is_judged_where_the_hazard_comes_from(
    factor, floor, passed, tmp_path
):
    twins = [PAIR[0], {"model": PAIR[0], "name": "Twin", "median_factor": factor}]
    sections = {"weights": weights(BooreEtAl2014=0.5, Twin=0.5), "tree": {"min_spread": floor}}
    results = run(tmp_path, candidates=twins, **sections)
    assert failed(results) == ["spread"] * (not passed)
    assert results.checks["spread"].value == pytest.approx(np.log(factor) / 2)


def test_export_sees_a_correction_that_the_engine_cannot_follow(tmp_path):
    data = records(tmp_path, lambda rows: (rows["rjb"].clip(lower=5) / 40) ** -0.4)
    results = run(
        tmp_path,
        data=data,
        tree={"update": "full"},
        hazard=None,
        target=GOOD["target"] | {"vs30_range": [300, 900]},
    )
    assert failed(results) == ["export"]
    assert results.checks["export"].value == results.export["median_error"].max() > 0.1


def test_strict_fails_until_the_study_accepts_the_failure(command, tmp_path):
    one = GOOD | {"candidates": PAIR[:1], "tree": {"min_spread": 0}, "hazard": None}
    assert (
        command("run", write_study(tmp_path, **one), "-o", tmp_path / "out", "--strict").code == 1
    )
    accept = [{"check": "spread", "reason": "One <model> is enough."}]
    file = write_study(tmp_path, **one, accept=accept)
    assert command("run", file, "-o", tmp_path / "out", "--strict").code == 0
    checks = pd.read_csv(tmp_path / "out/details/checks.csv").set_index("check")
    assert checks.loc["spread", ["passed", "accepted"]].tolist() == [False, accept[0]["reason"]]
    assert "One &lt;model&gt; is enough" in (tmp_path / "out/report.html").read_text("utf-8")


@pytest.mark.parametrize(
    "item", [{"check": "dominace"}, {"notice": "nothing"}, {"check": "spread", "reason": " "}]
)
def test_an_acceptance_needs_a_known_name_and_a_reason(item, tmp_path):
    with pytest.raises(gmselect.InputError):
        small_study(tmp_path, accept=[{"reason": "A test."} | item])


def test_the_demo_needs_no_action_but_for_its_synthetic_data(demo):
    assert [n.code for n in demo.notices if n.severity == "act"] == ["synthetic_data"]


@pytest.mark.long
@pytest.mark.parametrize("name", ["italy", "new_zealand_crust"])
def test_a_sound_national_study_fails_no_check(name, shared):
    results = gmselect.run(shared / f"studies/format2/{name}.yaml")
    assert failed(results) == [] and results.checks["national"].passed


@pytest.mark.long
def test_the_model_that_drives_a_dams_hazard_is_named(shared):
    results = gmselect.run(shared / "cases/answer/one-model-drives-hazard/study.yaml")
    check = results.parts["Subduction Interface"].checks["dominance"]
    assert check.passed is False and check.value == pytest.approx(0.8, abs=0.05)
    assert "ZhaoEtAl2016SInter has 25 %" in check.detail


def test_a_calibration_on_tiny_earthquakes_fails_a_check(shared):
    results = gmselect.run(shared / "cases/answer/calibrated-called-published/study.yaml")
    assert results.checks["evidence"].passed is False
