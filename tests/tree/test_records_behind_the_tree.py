"""Whose records they are, the held-out test, and sigma from the data. All records are SYNTHETIC."""

from dataclasses import replace
from functools import cache
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from made_up import Plane, compatibility, equal_branches, records
from scipy.stats import norm
from small_study import small_study

import gmselect as gm
from gmselect.models.base import Prediction
from gmselect.report.findings import on_records
from gmselect.scoring.mixed_effects import RandomEffectsDesign
from gmselect.tree import fitted_sigma, from_scores, shift
from gmselect.tree.identity import identify
from gmselect.tree.reference import centring_on

IMTS = ["PGA", "SA(1.0)"]
TARGET = {"regime": "active_crust", "imts": IMTS, "magnitudes": [5, 7.5], "distances": [0, 200]}
TARGET |= {"vs30": 760, "component": "rotd50"}
READ = {"component": "rotd50", "units": {"PGA": "g", "SA": "g"}}
TRUE, HIGH = "BooreEtAl2014", {"model": "BooreEtAl2014", "name": "High", "median_factor": 1.8}
FIRST, SECOND = [5.9, 6.3, 7.2, 7.0, 6.8, 6.4], [7.0, 6.6, 6.2, 6.4, 5.8, 6.5]


@cache
def models(rival=False):
    return gm.load_models([TRUE, HIGH][: 1 + rival], gm.Target(**TARGET))


def table(magnitudes, seed, stations=20, each=6, site=0.0, tau=0.35, **by_event):
    """Records about the true model. `site` is the stations' terms, and the rest has 0.5."""
    rng, count = np.random.default_rng(seed), len(magnitudes)
    event = np.repeat(np.arange(count), each)
    station = np.concatenate([rng.choice(stations, each, replace=False) for _ in magnitudes])
    rows = pd.DataFrame({"event": event, "station": [f"S{n}" for n in station], "vs30": 760.0})
    rows = rows.assign(rake=0.0, depth=10.0, rjb=np.exp(rng.uniform(1.5, 5, len(rows))).round(1))
    for name, values in {"mag": magnitudes, **by_event}.items():
        rows[name] = np.broadcast_to(values, count)[event]
    median = (
        models().admitted.prepared[TRUE].model.predict(rows[["mag", "rjb", "vs30", "rake"]], IMTS)
    )
    for imt, ln in zip(IMTS, median.ln_median, strict=True):
        terms = rng.normal(0, tau, count)[event] + np.broadcast_to(site, stations)[station]
        rows[imt] = np.exp(ln + terms + rng.normal(0, 0.5, len(rows)))
    return rows


def scored(*tables, rival=False):
    target = gm.Target(**TARGET)
    sets = [gm.read_records(t, target, name=f"d{n}", **READ) for n, t in enumerate(tables)]
    return gm.score(models(rival), sets, resamples=50)


def tree(*tables, rival=False, **keys):
    return gm.build_tree(models(rival), scored(*tables, rival=rival), **keys).logic_tree


def count(*tables, what="events"):
    scores = scored(*tables)
    labels = getattr(identify(scores.datasets, scores.assessments), what)
    return len({label for own in labels for label in own.values()})


def notice(found, code):
    return next(one for one in found.notices if one.code == code)


def test_how_two_files_number_their_earthquakes_does_not_matter():
    a, b = table(FIRST, 1), table(SECOND, 2)
    # The last gives the two earthquakes of Mw 7.0 one name.
    first, *others = (tree(a, b.assign(event=e)) for e in (b.event, b.event + 6, 3 - b.event))
    assert first.shift.n_events == 12 and first.shift.n_records == 72
    assert notice(first, "earthquakes_across_data_sets").fields["told_apart"] == list("012345")
    for other in others:
        pd.testing.assert_frame_equal(first.shift.table, other.shift.table)
        pd.testing.assert_frame_equal(first.validation, other.validation)


def test_a_copy_of_a_file_under_other_names_adds_nothing():
    a = table(FIRST + SECOND, 3)
    once, twice = tree(a), tree(a, a.assign(event=20 - a.event))
    pd.testing.assert_frame_equal(once.shift.table, twice.shift.table)
    assert len(notice(twice, "earthquakes_across_data_sets").fields["merged"]) == 12
    half = a[a.event < 3]
    assert tree(half, half.assign(event=half.event + 6)).shift is None


def test_an_earthquake_in_two_sets_is_left_out_of_both():
    a = table(FIRST + SECOND, 4, 200, event_lon=np.arange(12.0), event_lat=40.0)
    ours, theirs = a[::2], a[1::2].assign(event=lambda t: 11 - t.event, mag=lambda t: t.mag + 0.1)
    spoilt = theirs.assign(PGA=theirs.PGA * np.where(theirs.event == 11, 20, 1))
    before, after = (tree(ours, one).held_out_information["d0"] for one in (theirs, spoilt))
    own = (ours.event == 0).to_numpy()
    np.testing.assert_allclose(before[:, own], after[:, own], atol=2e-3)
    assert np.abs(before - after)[:, ~own].max() > 0.1


NAMED = {"event": list("abcdef")}
PLACED = {"event_lon": np.arange(6.0), "event_lat": 40.0}
DATED = PLACED | {"event_time": [f"2020-0{n}-01T10:00:00" for n in range(1, 7)]}


@pytest.mark.parametrize(
    ("ours", "theirs", "expected"),
    [
        ({}, {}, 6),
        ({}, {"mag": np.add(FIRST, 0.1)}, 12),
        (NAMED, NAMED | {"mag": np.add(FIRST, 0.1)}, 6),
        ({}, {"depth": 45.0}, 12),
        (PLACED, PLACED | {"event_lat": 42.0}, 12),
        (PLACED, PLACED | {"event_lat": 40.2, "mag": np.add(FIRST, 0.3)}, 6),
        (PLACED, PLACED | {"event_lat": 40.1, "event": list("abcdef")}, 6),
        (DATED, DATED | {"mag": np.add(FIRST, 0.3), "event": list("abcdef")}, 6),
        (DATED, PLACED | {"event_time": "2021-01-01T10:00:00"}, 12),
        (DATED, PLACED | {"event_time": [t[:14] + "12:00" for t in DATED["event_time"]]}, 12),
        (DATED, PLACED | {"event_time": [t + "+02:00" for t in DATED["event_time"]]}, 6),
        (DATED, PLACED | {"event_time": [t[:10] for t in DATED["event_time"]]}, 6),
    ],
)
def test_earthquakes_are_one_where_their_descriptions_agree(ours, theirs, expected):
    other = table(FIRST, 6, **theirs)
    assert count(table(FIRST, 5, **ours), other.assign(station="X" + other.station)) == expected


def test_stations_are_one_where_their_descriptions_agree():
    a, b = table(FIRST, 7, 1, 1), table(SECOND, 8, 1, 1)
    here = {"lon": 20.0, "lat": 40.0}
    assert count(a, b, what="stations") == 1
    assert count(a, b.assign(vs30=400.0), what="stations") == 2
    assert count(a.assign(**here), b.assign(lon=21.0, lat=40.0), what="stations") == 2
    assert count(a.assign(**here), b.assign(**here, station="B"), what="stations") == 1


def test_records_without_stations_and_felt_reports_are_matched_too():
    target, rows = gm.Target(**TARGET), table(FIRST, 20).drop(columns="station")
    felt = table(FIRST, 21).drop(columns=[*IMTS, "station"]).assign(MMI=np.tile([4, 5, 6], 12))
    sets = [gm.read_records(one, target, name=n, **READ) for n, one in (("a", rows), ("b", rows))]
    scores = gm.score(models(), [*sets, gm.read_intensities(felt, target)], resamples=50)
    found = gm.build_tree(models(), scores).logic_tree
    assert notice(found, "earthquakes_across_data_sets").fields["count"] == 6
    assert found.validation["folds"].tolist() == [6] * 9


MANY = np.linspace(5.3, 7.4, 60).round(2)


def test_one_station_in_several_files_is_still_one_station():
    a = table(MANY, 9, 1, 1, site=0.6)
    whole, parts = tree(a), tree(a[:20], a[20:40], a[40:])
    pd.testing.assert_frame_equal(whole.shift.table, parts.shift.table)


@pytest.mark.parametrize("rival", [False, True])
@pytest.mark.parametrize("site", [[0.6], [0.6, -0.2], [0.7, 0.1, -0.2], "dominant"])
def test_site_terms_are_no_regional_gain(site, rival):
    if site == "dominant":
        few = table(MANY, 11, 200, 1)[::4]
        rows = pd.concat([table(MANY, 10, 1, 1, site=0.7).assign(station="A"), few])
    else:
        rows = table(MANY, 10, len(site), len(site), site)
    found = tree(rows, rival=rival).validation.set_index("scheme").loc["equal weights"]
    assert found["station_groups"] > 0
    assert found["difference"] < min(0.15, 2 * found["difference_se"])


@pytest.mark.parametrize("site", [[0.6], [0.5, 0.4]])
def test_site_terms_are_no_bias_of_the_tree(site):
    scores = scored(table(MANY, 10, len(site), len(site), site))
    line = gm.build_tree(scores.models, scores, update="none").centre.bias.iloc[0]
    assert line["bias"] > 0.3 and line["verdict"] == "agrees"
    assert line["high"] - line["bias"] > norm.ppf(0.95) * 0.4 / np.sqrt(len(site))


def test_a_bias_that_many_stations_share_is_a_gain():
    found = tree(table(MANY[::2], 12, 12, site=0.6)).validation.iloc[1]
    assert found["station_groups"] == 4 and found["difference"] > 2 * found["difference_se"]


@pytest.mark.parametrize("method", ["llh", "mvllh"])
def test_the_evidence_without_a_station_is_that_of_a_file_without_it(method):
    def evidence(rows):
        scores = scored(rows, rival=True)
        sets = scores.datasets, scores.assessments, models(True).admitted.prepared
        data = from_scores.observations(*sets, models(True).compatibility)[0]
        return from_scores.evidence(*sets, method)[0], data

    rows = table(FIRST, 13, 4, 3)
    (whole, data), (expected, _) = evidence(rows), evidence(rows[rows.station != "S0"])
    own = {name: one.model for name, one in models(True).admitted.prepared.items()}
    found = whole.on(data, ~data.at({"S0"}), own)
    np.testing.assert_allclose(found.count, expected.count)
    np.testing.assert_allclose(found.loss["High"], expected.loss["High"])


@pytest.mark.parametrize("stations", [1, 2, 3])
def test_few_stations_leave_the_shift_as_unsure_as_their_site_terms_make_it(stations):
    """With k stations that agree, the constant has the precision 1 / 0.3² + k / phi_s2s²."""
    rng, branches = np.random.default_rng(14), equal_branches(Plane())
    data = records(lambda rows: 0.0, rng, 100)
    names = (np.arange(1000) % stations).astype(str).astype(object)
    values = rng.normal(0.6, 0.45, (1, 1000))
    data = replace(data, values=values, stations=names, vs30=np.full(1000, 760.0))
    fit = centring_on([data], compatibility()).fit(branches)
    row = shift.summary(fit, "shift", ["PGA"], branches).table.iloc[0]
    variance = 1 / (1 / 0.3**2 + stations / 0.4**2)
    assert row["std_error"] == pytest.approx(np.sqrt(variance), rel=0.1)
    assert row["shift"] == pytest.approx(0.6 * variance * stations / 0.4**2, abs=0.06)


def test_the_earthquakes_that_the_shift_is_meant_for_are_scored_apart():
    rows = table(MANY[::3], 15, 200)
    found = tree(rows)
    own, plain = found.validation.iloc[0], found.validation.iloc[1]
    large = (rows.mag >= 6.0).to_numpy()  # a quarter below the least of Mw 6.25 to 7.0
    assert (own["least_mag"], own["n_events_of_the_size"]) == (6.0, rows.event[large].nunique())
    assert own["llh_of_the_size"] == pytest.approx(
        found.held_out_information["d0"][:, large].mean()
    )
    true = (
        models().admitted.prepared[TRUE].model.predict(rows[["mag", "rjb", "vs30", "rake"]], IMTS)
    )
    bits = -norm.logpdf(np.log(rows[IMTS].T), true.ln_median, true.sigma) / np.log(2)
    assert plain["llh_of_the_size"] == pytest.approx(bits[:, large].mean())


def test_calibrated_models_are_not_called_published(tmp_path):
    table(MANY[::4], 16, site=1.0).to_csv(tmp_path / "r.csv", index=False)
    data = [{"name": "r", "records": "r.csv", **READ}]
    keys = {"calibration": [{"model": TRUE, "folds": 3}], "tree": {"max_models": 1}}
    results = gm.run(
        small_study(tmp_path, format=2, target=TARGET, candidates=[TRUE], data=data, **keys),
        tmp_path / "out",
    )
    said, rivals = " ".join(on_records.held_out(results)), on_records.rivals(results)
    assert "calibrated" in said and "published" not in said
    assert all("calibrated" in name for name in rivals.values())
    assert " and ".join(rivals.values()) in (tmp_path / "out/report.html").read_text("utf-8")


def test_a_tau_of_zero_from_ten_earthquakes_does_not_reach_the_tree():
    sigma = {"kind": "single_station", "tau": "data", "phi_ss": "data", "reason": "r"}
    found = tree(table(MANY[::6], 17, 12, 4, tau=0.0), sigma=sigma)
    said = {n.fields["part"]: n.fields for n in found.notices if n.code == "fitted_sigma"}
    at = pd.DataFrame({"mag": [6.5], "rjb": 20.0, "vs30": 760.0, "rake": 0.0})
    used = found.branches[0].model.predict(at, [said["tau"]["imt"]])
    assert said["tau"]["records"] < 0.1
    assert 0.2 < used.tau.item() == said["tau"]["value"] < 0.35  # the model has 0.30 to 0.35
    assert said["phi_ss"]["low"] < 0.5 < said["phi_ss"]["high"]


def simulated(events, each, taus, own_tau, seed=18):
    """The estimates from a set of records for each true tau, with phi_s2s 0.35 and phi_ss 0.5."""
    rng, event = np.random.default_rng(seed), np.repeat(np.arange(events), each)
    station = np.concatenate([rng.choice(20, each, replace=False) for _ in range(events)])
    residuals = (rng.normal(size=(len(taus), events)) * taus[:, None])[:, event]
    residuals += rng.normal(0, 0.35, (len(taus), 20))[:, station]
    split = RandomEffectsDesign(event, station).fit(rng.normal(residuals, 0.5))
    scores = {key: getattr(split, key) for key in ("tau", "phi", "phi_ss")}
    scores |= {"model": range(len(taus)), "imt": "PGA", "adjusted": False, "subset": "all"}
    own = Prediction.of(["PGA"], np.zeros((1, len(event))), 0.7, own_tau, 0.6)
    assessment = SimpleNamespace(
        kind="records",
        imts=("PGA",),
        subset="all",
        scores=pd.DataFrame(scores),
        records=pd.DataFrame({"event": event, "station": station}),
        observed=pd.DataFrame({"PGA": np.ones(len(event))}),
        mask=np.ones(len(event), bool),
        predictions={(n, False): own for n in range(len(taus))},
    )
    prepared = dict.fromkeys(range(len(taus)), SimpleNamespace(adjusted=False))
    return fitted_sigma.estimates([assessment], prepared).query("part == 'tau'")


def test_the_pooled_tau_errs_less_and_its_interval_holds_the_truth():
    taus = 0.35 * np.exp(np.random.default_rng(19).normal(0, 0.3, 500))
    found = simulated(10, 6, taus, 0.35)
    before, after = (np.sqrt(np.mean((found[key] - taus) ** 2)) for key in ("records", "value"))
    assert found["records"].min() == 0 and found["value"].min() > 0.15
    assert after < 0.75 * before
    assert 0.82 < ((found["low"] < taus) & (taus < found["high"])).mean() < 0.97


def test_many_earthquakes_overrule_the_models_tau_and_few_need_it():
    taus = np.full(40, 0.2)
    assert simulated(300, 10, taus, 0.35)["value"].mean() == pytest.approx(0.2, abs=0.015)
    assert simulated(10, 6, taus, np.nan).empty
    alone = simulated(100, 10, taus, np.nan)
    assert len(alone) == 40 and alone["value"].tolist() == pytest.approx(
        alone["records"].tolist(), abs=0.01
    )
