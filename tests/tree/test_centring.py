"""The shift, on SYNTHETIC records whose truth is known."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from made_up import Plane, compatibility, equal_branches, records
from scipy.stats import multivariate_normal

from gmselect.calibration.correction import Points, Terms, likelihood, posterior
from gmselect.scoring.shares import Shares
from gmselect.tree import shift
from gmselect.tree.centring import Shifted, centred
from gmselect.tree.composite import moments
from gmselect.tree.reference import centring_on

STUDY = compatibility()
TREE = equal_branches(Plane(-0.1), Plane(0.1))
M7 = pd.DataFrame({"mag": [7.0], "rjb": [20.0], "vs30": [760.0]})


def fitted(*data, shares=None, without=()):
    return centring_on(data, STUDY, shares).fit(TREE, without)


def moved(bias, full=False, repeats=8, **options):
    """How far the centre moves at M 7, in several independent sets of records."""
    rng = np.random.default_rng(3)
    trees = [centred(TREE, fitted(records(bias, rng, **options)), full) for _ in range(repeats)]
    return np.array([moments(t, [b.model.predict(M7, ["PGA"]) for b in t])[0] for t in trees])


@pytest.mark.parametrize("full", [False, True])
def test_a_true_bias_is_recovered(full):
    assert moved(lambda rows: -0.4, full).mean() == pytest.approx(-0.4, abs=0.08)


@pytest.mark.parametrize("small", [False, True])
@pytest.mark.parametrize(
    "bias",
    [lambda rows: -0.6 * (rows["mag"] < 5.5), lambda rows: 0.7 * np.minimum(rows["mag"] - 5.5, 0)],
    ids=["step", "bend"],
)
def test_a_bias_of_small_earthquakes_leaves_large_ones_alone(bias, small):
    assert abs(moved(bias, events=120, small=small, repeats=6).mean()) < 0.1


def test_a_few_earthquakes_move_the_centre_less_than_many():
    few, many = (moved(lambda rows: 0.6, events=n).mean() for n in (4, 60))
    assert 0 < few < 0.7 * many


def test_the_interval_holds_the_truth_at_about_its_stated_rate():
    rng, held = np.random.default_rng(5), []
    for level, slope in rng.normal(0, [0.3, 0.2], (100, 2)):
        data = records(lambda r, a=level, b=slope: a + b * np.minimum(r["mag"] - 5.5, 0), rng, 20)
        row = shift.summary(fitted(data), "shift", ["PGA"], TREE).table.iloc[0]
        held.append(row["low"] <= level <= row["high"])
    assert 0.82 <= np.mean(held) <= 0.97  # 0.9, within 2.5 binomial errors


def test_the_posterior_is_that_of_the_dense_normal_equations():
    data = records(lambda rows: 0.3 * (rows["mag"] < 5.5), np.random.default_rng(1), 12)
    terms = Terms(6.5, 25, 760, (4.5, 7.5), 200)
    x, y = terms.design(Points(data.mag, data.distance, data.vs30)), data.values[0]
    found = likelihood(x, y, data.events, data.stations)
    tau, s2s, ss = found.deviations
    same_event, same_station = (one[:, None] == one for one in (data.events, data.stations))
    noise = tau**2 * same_event + s2s**2 * same_station + ss**2 * np.eye(len(y))
    means, weights = [], []
    for prior, chance in zip(*terms.shapes, strict=True):
        total = x @ prior @ x.T + noise
        means.append(prior @ x.T @ np.linalg.solve(total, y))
        weights.append(chance * multivariate_normal.pdf(y, cov=total))
    expected = np.average(means, axis=0, weights=weights)
    np.testing.assert_allclose(posterior(terms, [(1.0, found)])[0], expected, atol=1e-8)


def test_full_follows_distance_and_is_held_beyond_the_records():
    data = records(lambda rows: -0.004 * (rows["rjb"] - 25), np.random.default_rng(2), 120)
    rows = pd.DataFrame({"mag": 6.5, "rjb": [25.0, 175, 200, 600], "vs30": 760.0})
    near, far, last, beyond = (
        Shifted(Plane(), fitted(data), True).predict(rows, ["PGA"]).ln_median[0]
    )
    assert far - near == pytest.approx(-0.6, abs=0.12)
    assert beyond == last


def test_the_shift_is_taken_where_the_hazard_comes_from():
    data = records(lambda rows: -0.6 * (rows["mag"] < 5.5), np.random.default_rng(4), 150)
    cell = {"imt": "PGA", "mag_low": 4.5, "rrup_low": 10, "mag": 4.9, "rrup": 17, "rjb": 15}
    there = fitted(data, shares=Shares(pd.DataFrame([cell | {"share": 1.0}])))
    assert there.shift("PGA") - fitted(data).shift("PGA") == pytest.approx(-0.6, abs=0.15)
    assert "control the hazard" in there.reference.where


def test_an_earthquake_that_is_left_out_has_no_say():
    data = records(lambda rows: 0.0, np.random.default_rng(6), 15)
    spoilt = replace(data, values=data.values + 3 * (data.events == "7"))
    assert fitted(spoilt, without={"7"}).shift("PGA") == fitted(data, without={"7"}).shift("PGA")
    assert fitted(spoilt).shift("PGA") != fitted(data).shift("PGA")


def test_a_set_of_records_counts_by_its_weight():
    rng = np.random.default_rng(7)
    low, high = (records(lambda rows, b=b: b, rng) for b in (-0.5, 0.5))
    faint = replace(high, dataset="other", weight=0.001)
    assert fitted(low, faint).shift("PGA") == pytest.approx(fitted(low).shift("PGA"), abs=0.01)
    assert abs(fitted(low, replace(faint, weight=1.0)).shift("PGA")) < 0.15


def test_a_measure_without_records_is_carried_over_and_said_to_be():
    data = records(lambda rows: 1.2, np.random.default_rng(8), imts=("SA(0.1)",))
    found = shift.summary(fitted(data), "shift", ["SA(0.1)", "SA(0.3)", "SA(2.0)"], TREE)
    own, near, far = found.table["shift"]
    assert (near, far) == pytest.approx((own, own))
    assert found.table["std_error"].iloc[-1] > 0.3
    notices = {n.topic: n for n in shift.notices(found, data.vs30, 2200)}
    assert notices["Centre shifted"].severity == "act"
    assert "Too few earthquakes have SA(0.3)" in notices["Shift extrapolated"].text
    assert "target's 2200" in notices["Shift extrapolated"].text
