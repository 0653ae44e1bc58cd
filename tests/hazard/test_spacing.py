"""The mesh, the grid and the magnitude bins are refined, and their error is told."""

import re

import numpy as np
import pytest
import yaml
from export.made_up import COMPATIBILITY, REGION, TARGET, Formula, decay, equally
from hazard import peer
from scipy import stats

import gmselect
from gmselect.compatibility.chain import Compatibility
from gmselect.export.nrml import export_tree
from gmselect.hazard import spacing
from gmselect.hazard.curves import hazard_sensitivity, hazard_shares
from gmselect.hazard.integral import exceedance
from gmselect.hazard.job import Part, engine_folder, job_files
from gmselect.hazard.settings import HazardSettings
from gmselect.hazard.summaries import motion_at
from gmselect.models.adapter import HazardlibModel

TRACE = "-122 38.2248 -122 38.0"
FAULT = peer.fault(TRACE, peer.listed_law(6.0, 0.016042517))
LAW = '<truncGutenbergRichterMFD aValue="3.1" bValue="0.9" minMag="{}" maxMag="{}"/>'
SQUARE = "-122.2 37.5 -121.8 37.5 -121.8 37.8 -122.2 37.8"
STUDY = """
format: 2
target: {regime: active_crust, imts: [PGA], magnitudes: [5, 7.5], distances: [0, 100], vs30: 760}
candidates: [SadighEtAl1997]
screening: {overrides: [{model: SadighEtAl1997, decision: keep, reason: The test prescribes it.}]}
tree: {min_spread: 0}
hazard: {source_model: source.xml, site: {lon: -122.0, lat: 38.113}, levels: [0.1, 0.5, 1.0],
  investigation_time: 1, truncation: 10, return_periods: [475]}
"""
LEVELS = tuple(np.geomspace(0.02, 2, 100))
ONE = TARGET.model_copy(update={"imts": ("PGA",)})


def complex_fault(law):
    def edge(name, depth):
        points = f"-122 38.2248 {depth} -122 38.0 {depth}"
        return (
            f"<{name}><gml:LineString><gml:posList>{points}</gml:posList></gml:LineString></{name}>"
        )

    edges = edge("faultTopEdge", 0) + edge("faultBottomEdge", 12).replace("-122", "-122.0001")
    xml = re.sub(
        "(<simpleFaultGeometry>).*(</simpleFaultG)", rf"\1{edges}\2", peer.fault(TRACE, law)
    )
    return xml.replace("simpleFault", "complexFault")


@pytest.fixture(scope="module")
def sadigh():
    branches = equally(HazardlibModel("SadighEtAl1997"))
    return branches, export_tree(branches, [REGION], ONE, COMPATIBILITY, 1)


@pytest.fixture
def run(sadigh, tmp_path):
    """The hazard 10 km past the end of the fault, and the job."""

    def run(xml, **keys):
        (tmp_path / "source.xml").write_text(xml)
        site = {"lon": -122.0, "lat": 37.91}
        settings = HazardSettings(
            **{"source_model": "source.xml", "site": site, "levels": LEVELS, **keys}
        )
        context = (settings, ONE, Compatibility(ONE), tmp_path, [REGION], sadigh[1])
        return hazard_sensitivity(sadigh[0], *context), job_files(*context)["job.ini"]

    return run


def in_job(job, key):
    return float(re.search(rf"^{key} = (.*)$", job.decode(), re.MULTILINE)[1])


def unsettled(hazard):
    found = (n for n in hazard.notices if n.code == "hazard_not_converged")
    return {notice.fields["setting"]: notice.severity for notice in found}


def motions(hazard):
    return motion_at(hazard.curves["level"], hazard.curves["annual_rate"].to_numpy(), [500, 1e5])


def floating(mag, rate, years):
    """The motions of Sadigh et al. (1997) on rock, up to M 6.5, from ruptures that lie anywhere on
    PEER's fault 1: an integral with no mesh."""
    width = np.sqrt(10 ** (mag - 4) / 2)
    along, down = np.meshgrid(*[(np.arange(100) + 0.5) / 100] * 2)
    rrup = np.hypot(10.0075 + along * (24.997 - 2 * width), down * (12 - width)).ravel()
    median = -0.624 + mag - 2.1 * np.log(rrup + np.exp(1.29649 + 0.25 * mag))
    levels = np.geomspace(0.02, 2, 150)
    chance = stats.truncnorm.sf((np.log(levels)[:, None] - median) / (1.39 - 0.14 * mag), -3, 3)
    return motion_at(levels, rate * chance.mean(axis=1), years)


def test_a_study_on_peers_fault_has_the_right_probabilities_with_no_setting(tmp_path):
    (tmp_path / "source.xml").write_text(FAULT)
    (tmp_path / "study.yaml").write_text(STUDY)
    results = gmselect.run(tmp_path / "study.yaml", tmp_path / "out")
    expected = [1.585e-2, 6.994e-3, 1.379e-3]  # PEER's Set 1, case 8a, at site 1
    np.testing.assert_allclose(results.hazard.curves["probability"], expected, rtol=0.06)
    [row] = results.tables()["details/hazard_spacing"].itertuples()
    assert (row.setting, row.chosen_by) == ("mesh_spacing", "refinement") and row.change < 0.02
    assert in_job(results.openquake["job.ini"], "rupture_mesh_spacing") == row.value < 5
    assert not unsettled(results.hazard)
    assert f"{row.change:.1%}" in (tmp_path / "out" / "report.html").read_text()


@pytest.mark.parametrize(
    ("kind", "mag"),
    [
        ("simple", 4.6),
        ("simple", 5),
        ("simple", 6),
        ("complex", 5),
        pytest.param("kite", 6, marks=pytest.mark.long),
    ],
)
def test_every_kind_of_fault_gives_the_integral_for_large_and_small_ruptures(run, kind, mag):
    law = peer.listed_law(mag, 0.016)
    xml = peer.fault(TRACE, law).replace("simpleFaultSource", f"{kind}FaultSource")
    hazard, job = run(complex_fault(law) if kind == "complex" else xml)
    np.testing.assert_allclose(motions(hazard), floating(mag, 0.016, [500, 1e5]), rtol=0.025)
    key = "complex_fault_mesh_spacing" if kind == "complex" else "rupture_mesh_spacing"
    assert in_job(job, key) == hazard.spacing["value"][0] and not unsettled(hazard)


def test_a_given_mesh_is_kept_and_its_error_is_told(run):
    hazard, job = run(FAULT, mesh_spacing=5)
    assert in_job(job, "rupture_mesh_spacing") == in_job(job, "complex_fault_mesh_spacing") == 5
    assert unsettled(hazard) == {"mesh_spacing": "act"}
    error = np.abs(motions(hazard) / floating(6, 0.016042517, [500, 1e5]) - 1).max()
    assert 0.75 * error < hazard.spacing["change"][0] < 1.25 * error
    assert not unsettled(run(FAULT, mesh_spacing=0.25)[0])


def test_a_mesh_that_cannot_be_refined_far_enough_needs_action(run, monkeypatch):
    monkeypatch.setattr(spacing, "MOST_WORK", 100)
    hazard, job = run(FAULT)
    assert unsettled(hazard) == {"mesh_spacing": "act"} and in_job(job, "rupture_mesh_spacing") == 2
    monkeypatch.setattr(spacing, "MOST_WORK", 1)
    assert unsettled(run(FAULT)[0]) == {"mesh_spacing": "review"}


def test_bins_that_would_round_the_largest_magnitude_are_refined(run):
    hazard, job = run(peer.fault(TRACE, LAW.format(5.85, 6.15)))
    fine, _ = run(peer.fault(TRACE, LAW.format(5.85, 6.15)), magnitude_step=0.01)
    assert in_job(job, "width_of_mfd_bin") == 0.05
    np.testing.assert_allclose(motions(hazard), motions(fine), rtol=0.015)


def test_an_areas_grid_is_refined_unless_the_source_states_it(run):
    xml = peer.area(SQUARE, peer.listed_law(6, 0.05))
    hazard, job = run(xml)
    assert in_job(job, "area_source_discretization") < 10 and not unsettled(hazard)
    np.testing.assert_allclose(motions(hazard), motions(run(xml, area_spacing=0.2)[0]), rtol=0.025)
    stated, _ = run(xml.replace("<areaGeometry", '<areaGeometry discretization="10"'))
    assert unsettled(stated) == {"discretization": "act"}
    np.testing.assert_allclose(motions(stated), motions(run(xml, area_spacing=10)[0]))


def test_an_area_smaller_than_the_first_grid_is_taken(run):
    hazard, job = run(peer.area("-122 37.5 -121.95 37.5 -121.95 37.54", peer.listed_law(6, 0.05)))
    assert in_job(job, "area_source_discretization") < 5 and not unsettled(hazard)


def test_magnitudes_that_fit_nowhere_on_a_kite_fault_are_told(run):
    xml = peer.fault(TRACE, peer.listed_law("6.0 7.0", "0.01 0.001"))
    hazard, _ = run(xml.replace("simpleFaultSource", "kiteFaultSource"), mesh_spacing=1)
    assert "ruptures_left_out_of_the_hazard" in {notice.code for notice in hazard.notices}


def test_the_circle_gets_more_rings_where_the_hazard_needs_them(tmp_path):
    branches = equally(Formula(lambda mag, r: decay(mag, 30 * r) + 2, "repi"))
    settings = HazardSettings(area={"rate": 0.5, "magnitudes": (6, 6.2)}, return_periods=1e5)
    export = export_tree(branches, [REGION], ONE, COMPATIBILITY, 1)
    context = (settings, ONE, Compatibility(ONE), tmp_path, [REGION], export)
    rings = hazard_sensitivity(branches, *context).spacing["value"].iloc[-1]
    assert rings > 40
    assert f'size="{rings**2 * 6 / 40:.0f}"' in job_files(*context)["source_model.xml"].decode()


def test_the_job_of_several_regions_has_the_finest_spacing_and_holds_distant_faults(
    sadigh, tmp_path
):
    far = peer.fault("-110 38.2 -110 38.0", peer.listed_law(4, 1)).replace(REGION, "Far")
    near = peer.area(SQUARE, peer.listed_law(6, 0.05))
    group = re.search("<sourceGroup.*</sourceGroup>", far)[0]
    (tmp_path / "source.xml").write_text(near.replace("</sourceModel>", f"{group}</sourceModel>"))
    settings = HazardSettings(source_model="source.xml", site={"lon": -122.0, "lat": 37.91})
    other = export_tree(sadigh[0], ["Far"], ONE, COMPATIBILITY, 1)
    parts = [Part(e, ONE, Compatibility(ONE), [e.sets[0].region]) for e in (other, sadigh[1])]
    job = engine_folder(parts, settings, tmp_path)["job.ini"]
    # A rupture of M 4 is 0.7 km wide, and hazardlib refuses a mesh of more than twice that.
    assert in_job(job, "rupture_mesh_spacing") == 1
    assert in_job(job, "area_source_discretization") < 10


def test_the_first_tree_the_curves_and_the_job_share_their_ruptures(sadigh, tmp_path, monkeypatch):
    (tmp_path / "source.xml").write_text(FAULT)
    settings = HazardSettings(**yaml.safe_load(STUDY)["hazard"])
    where = (settings, ONE, Compatibility(ONE), tmp_path, [REGION])
    hazard_shares(sadigh[0], *where)
    monkeypatch.setattr(spacing, "ruptures", None)
    hazard_sensitivity(sadigh[0], *where, sadigh[1])
    monkeypatch.setattr(spacing, "motions", None)
    job_files(*where, sadigh[1])


def test_without_scatter_a_curve_counts_the_ruptures_whose_median_is_above_the_level():
    settings = HazardSettings(area={"rate": 0.1}, truncation=0)
    found = exceedance(np.log([0.1, 0.3]), np.full(2, 0.6), [0.05, 0.2, 0.4], settings.truncation)
    assert found.tolist() == [[1, 0, 0], [1, 1, 0]]
