"""The shares of the hazard, against quadrature and against the real engine."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from export.made_up import COMPATIBILITY, REGION, TARGET, Changed, Formula, decay, equally, save
from hazard.synthetic_sources import SITE, SOURCES
from scipy import stats

from gmselect.export.nrml import export_tree
from gmselect.hazard.curves import hazard_sensitivity
from gmselect.hazard.job import job_files
from gmselect.hazard.settings import HazardSettings
from gmselect.output.engine import engine_run

AREA = HazardSettings(area={"rate": 0.2})


def hazard(branches, settings=AREA, **more):
    return hazard_sensitivity(branches, settings, TARGET, COMPATIBILITY, Path(), [REGION], **more)


@pytest.fixture(scope="module")
def one_formula():
    return hazard(equally(Formula(decay, "repi")))


def test_the_shares_by_magnitude_are_those_of_the_integral(one_formula):
    cells = one_formula.disaggregation.query("imt == 'PGA' and return_period == 2475")
    m, r = np.meshgrid(np.arange(5.005, 7, 0.01), np.arange(0.05, 100, 0.1), indexing="ij")
    z = (np.log(cells["motion"].iloc[0]) - decay(m, r)) / 0.6
    density = (10**-m * r * stats.truncnorm.sf(z, -3, 3)).sum(axis=1)
    expected = density.reshape(4, 50).sum(axis=1) / density.sum()
    np.testing.assert_allclose(cells.groupby("mag_low")["share"].sum(), expected, atol=0.005)
    mean = one_formula.controlling.query("imt == 'PGA' and return_period == 2475")["mag"].item()
    assert mean == pytest.approx(np.average(m[:, 0], weights=density), abs=0.01)


def test_a_bin_with_no_record_counts_as_hazard_without_records(one_formula):
    mag, rrup = (axis.ravel() for axis in np.meshgrid([5.2, 5.7], [5.0, 15, 30, 50, 80]))
    result = hazard(equally(Formula(decay, "repi")), recorded={"PGA": (mag, rrup)})
    large = result.disaggregation.query("imt == 'PGA' and return_period == 475 and mag >= 6")
    unseen = result.controlling.set_index(["imt", "return_period"])["share_without_records"]
    assert unseen["PGA", 475] == pytest.approx(large["share"].sum())
    assert unseen["SA(1.0)", 475] == pytest.approx(1)
    [notice] = [n for n in result.notices if n.topic == "Hazard without records"]
    assert f"{unseen.min():.0%} to 100%" in notice.text
    assert one_formula.controlling["share_without_records"].isna().all()
    assert not any(n.topic == notice.topic for n in one_formula.notices)


def test_a_return_period_beyond_the_curve_has_no_shares():
    result = hazard(equally(Formula(decay)), HazardSettings(area={"rate": 1e-4}))
    assert result.disaggregation.empty and result.controlling.empty


@pytest.mark.long
def test_the_mean_scenario_is_the_engines(tmp_path):
    """On faults and an area, with two models of unequal weight, and fine bins in the engine."""
    sources = SOURCES.replace('minMag="6.0" maxMag="6.4"', 'minMag="5.0" maxMag="7.0"', 2)
    (tmp_path / "sources.xml").write_text(sources)
    settings = HazardSettings(
        source_model="sources.xml", site=SITE, mesh_spacing=5, area_spacing=10, magnitude_step=0.1
    )
    models = equally(Changed("BooreEtAl2014"), Changed("ChiouYoungs2014"))
    branches = [replace(b, weight=w) for b, w in zip(models, (0.3, 0.7), strict=True)]
    target = TARGET.model_copy(update={"imts": ("PGA", "SA(1.0)")})
    export = export_tree(branches, [REGION], target, COMPATIBILITY, 1)
    context = (settings, target, COMPATIBILITY, tmp_path, [REGION], export)
    ours = hazard_sensitivity(branches, *context).controlling
    save({**export.files, **job_files(*context)}, tmp_path / "job")
    job = (tmp_path / "job/job.ini").read_text().replace("= classical", "= disaggregation")
    job += "\n[disaggregation]\nmag_bin_width = 0.1\ndistance_bin_width = 0.25\n"
    job += "coordinate_bin_width = 50\nnum_epsilon_bins = 1\ndisagg_outputs = Mag_Dist\n"
    (tmp_path / "job/job.ini").write_text(job.replace("rlzs = true", "rlzs = false"))
    with engine_run(tmp_path / "job") as exported:
        [file] = exported.glob("Mag_Dist-mean-*.csv")
        engine = pd.read_csv(file, skiprows=1)
    engine["years"] = (-50 / np.log1p(-engine["poe"])).round()
    for row in ours.itertuples():
        bins = engine[(engine["imt"] == row.imt) & (engine["years"] == row.return_period)]
        rate = -np.log1p(-bins["mean"])
        mag, distance = (np.average(bins[name], weights=rate) for name in ("mag", "dist"))
        print(row.imt, row.return_period, f"{row.mag - mag:+.3f}", f"{row.rrup / distance:.3f}")
        assert row.mag == pytest.approx(mag, abs=0.1)
        assert row.rrup == pytest.approx(distance, rel=0.05)
    assert len(ours) == 4
