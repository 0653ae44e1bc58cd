import io
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from export.made_up import COMPATIBILITY, REGION, TARGET, Changed, Formula, decay, equally
from hazard.synthetic_sources import SITE, SOURCES
from hypothesis import given
from hypothesis import strategies as st
from pydantic import ValidationError
from scipy import integrate, stats
from small_study import small_study

from gmselect import check
from gmselect.compatibility.faulting import FaultingAdjustment
from gmselect.core.errors import InputError
from gmselect.hazard.curves import hazard_sensitivity
from gmselect.hazard.integral import exceedance_rates
from gmselect.hazard.job import job_files
from gmselect.hazard.settings import HazardSettings
from gmselect.hazard.summaries import fractile_rate, mean_rate, what_ifs
from gmselect.models.adapter import HazardlibModel
from gmselect.models.openquake import hazardlib
from gmselect.registry.card import Proportions
from gmselect.tree.branch import Branch

AREA = HazardSettings(area={"rate": 0.2})


def hazard(branches, settings=AREA, folder=Path()):
    return hazard_sensitivity(branches, settings, TARGET, COMPATIBILITY, folder, [REGION])


def from_file(folder, text=SOURCES, branches=None, **more):
    (folder / "sources.xml").write_text(text)
    settings = HazardSettings(**{"source_model": "sources.xml", "site": SITE, **more})
    return hazard(branches or equally(Changed()), settings, folder)


def test_exceedance_is_that_of_scipys_truncated_normal():
    levels = np.geomspace(0.001, 5, 30)
    found = exceedance_rates(np.log([0.1]), np.array([0.6]), np.array([2.0]), levels, 2.5)
    expected = 2 * stats.truncnorm.sf(np.log(levels / 0.1) / 0.6, -2.5, 2.5)
    np.testing.assert_allclose(found, expected, atol=1e-14)


def test_the_circle_gives_the_hazard_integral():
    """Cornell's integral over a disc and a truncated exponential, by quadrature."""
    curve = hazard(equally(Formula(decay, "repi"))).curves.query("imt == 'PGA'").iloc[[10, 20, 25]]
    m, r = np.meshgrid(np.linspace(5, 7, 201), np.linspace(0, 100, 1001), indexing="ij")
    density = stats.truncexpon.pdf(m, 2 * np.log(10), 5, 1 / np.log(10)) * 2 * r / 100**2
    for level, rate in zip(curve["level"], curve["annual_rate"], strict=True):
        chance = stats.truncnorm.sf((np.log(level) - decay(m, r)) / 0.6, -3, 3)
        expected = 0.2 * integrate.simpson(integrate.simpson(density * chance, dx=0.1), dx=0.01)
        assert rate == pytest.approx(expected, rel=0.01)


def test_every_kind_of_source_gives_hazardlibs_own_curve(tmp_path):
    model = HazardlibModel("AbrahamsonEtAl2014")  # it reads rrup, rjb, rx, ry0, dip, ztor, width
    spacings = {"mesh_spacing": 5, "area_spacing": 10, "magnitude_step": 0.1}
    result = from_file(tmp_path, branches=equally(model), **spacings)
    nrml, settings = hazardlib("nrml"), HazardSettings(source_model="sources.xml", site=SITE)
    converter = hazardlib("sourceconverter").SourceConverter(50.0, 5.0, 5.0, 0.1, 10.0)
    [group] = [
        g for g in nrml.to_python(str(tmp_path / "sources.xml"), converter) if g.trt == REGION
    ]
    files = job_files(settings, TARGET, COMPATIBILITY, tmp_path, [REGION])
    row = np.genfromtxt(io.BytesIO(files["site_model.csv"]), delimiter=",", names=True)
    place = hazardlib("geo").Point(SITE["lon"], SITE["lat"])
    site = hazardlib("site").Site(place, 760.0, -999.0, 1.0, vs30measured=bool(row["vs30measured"]))
    maker = hazardlib("contexts").ContextMaker(
        REGION,
        [model.gsim],
        {
            "imtls": {"PGA": settings.levels},
            "truncation_level": 3.0,
            "investigation_time": 50.0,
            "maximum_distance": hazardlib("calc.filters").IntegrationDistance.new("100"),
        },
    )
    sites = hazardlib("site").SiteCollection([site])
    sources = [part for source in group for part in (source if source.code == b"A" else [source])]
    expected = maker.get_poes(sources, sites)[0, :, 0]
    ours = result.curves.query("imt == 'PGA'")["probability"].to_numpy()
    np.testing.assert_allclose(ours[expected > 1e-4], expected[expected > 1e-4], rtol=0.005)
    assert result.inputs == (tmp_path / "sources.xml",)
    assert any("1 in 'Volcanic'" in notice.text for notice in result.notices)


def test_a_factor_on_the_median_is_the_same_factor_on_the_spectrum_and_in_the_tornado():
    branches = [
        Branch(
            f"{median}-{sigma}",
            "m",
            Changed(shift=lambda rows, t, f=median: np.log(f), spread=lambda s, t, f=sigma: s * f),
            0.25,
            choices={"model": "m", "median": str(median), "sigma": str(sigma)},
        )
        for median in (1, 2)
        for sigma in (1, 1.02)
    ]
    result = hazard(branches)
    spectra = result.spectra.set_index(["name", "imt", "return_period"])["motion"]
    np.testing.assert_allclose(spectra["2-1"] / spectra["1-1"], 2, rtol=0.005)
    assert (spectra["0.05"] == spectra["1-1"]).all() and (spectra["mean"] < spectra["2-1"]).all()
    bars = result.tornado.query("imt == 'PGA' and return_period == 475")
    assert bars["level"].tolist() == ["median", "median", "sigma", "sigma"]
    assert bars["swing"].iloc[0] == pytest.approx(2, rel=0.005)
    assert 1 < bars["swing"].iloc[2] < 1.05


def test_a_choice_that_one_model_offers_leaves_the_other_models_alone():
    paths = [{"model": "A", "sigma": "low"}, {"model": "A", "sigma": "high"}, {"model": "B"}]
    branches = [Branch(str(i), "", None, 0, choices=path) for i, path in enumerate(paths)]
    found = {c: w.tolist() for _, c, _, w in what_ifs(branches, np.array([0.25, 0.25, 0.5]))}
    assert found == {
        "A": [0.5, 0.5, 0],
        "B": [0, 0, 1],
        "low": [0.5, 0, 0.5],
        "high": [0, 0.5, 0.5],
    }


@given(st.lists(st.tuples(st.floats(0, 5), st.floats(0.01, 1)), min_size=1, max_size=6))
def test_splitting_a_branch_changes_neither_the_mean_nor_a_fractile(pairs):
    rates, weights = np.array(pairs).T
    rates = rates[:, None]
    split = np.r_[rates, rates[:1]], np.r_[weights[0] / 2, weights[1:], weights[0] / 2]
    mean = mean_rate(rates, weights, 50)
    assert mean == pytest.approx(mean_rate(*split, 50))
    assert np.exp(-50 * mean) == pytest.approx(np.average(np.exp(-50 * rates), 0, weights))
    for fractile in (0.16, 0.5, 0.84):
        assert fractile_rate(rates, weights, fractile) == fractile_rate(*split, fractile)


def test_the_cost_of_a_tables_fixed_mechanism_is_measured():
    def shift(rows, period):
        return 0.05 * rows["mag"] + np.log(1.3) * (rows["mechanism"] == "reverse")

    normal = HazardSettings(area={"rate": 0.2, "mechanism": "normal"})
    result = hazard(equally(Changed("BergeThierryEtAl2003Ms", shift)), normal)
    np.testing.assert_allclose(result.fixed_inputs["ratio"], 1.3, rtol=0.01)
    assert "Fixed inputs change the hazard" in [notice.topic for notice in result.notices]


def test_what_lies_beyond_the_export_or_the_curves_is_told():
    settings = HazardSettings(area={"a_value": 4, "magnitudes": [4, 7.5]}, return_periods=1e12)
    result = hazard(equally(Changed()), settings)
    assert {notice.topic for notice in result.notices} >= {
        "Ruptures left out of the hazard",
        "Hazard beyond the target's range",
        "Return period beyond a hazard curve",
    }
    assert result.spectra["motion"].isna().all()
    assert result.curves["annual_rate"].max() < 10 ** (4 - 4.5)
    with pytest.raises(InputError, match="beyond the 500 km"):
        hazard(equally(Changed()), AREA.model_copy(update={"maximum_distance": 600}))


def test_a_measure_that_a_branch_lacks_is_left_to_the_others():
    whole, partial = equally(Changed(), Formula(decay, imts=["PGA", "SA(0.2)"]))
    branches = [replace(b, weight_by_imt={"SA(1.0)": w}) for b, w in ((whole, 1), (partial, 0))]
    spectra = hazard(branches).spectra.query("imt == 'SA(1.0)' and return_period == 475")
    assert "b1" not in set(spectra["name"])
    np.testing.assert_allclose(spectra["motion"], spectra["motion"].iloc[0])


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("<nrml ", '<!DOCTYPE nrml [<!ENTITY a "b">]><nrml ', "entities"),
        ("pointSource", "nonParametricSeismicSource", "not computed here"),
        ('name="crust"', 'src_interdep="mutex"', "only independent Poisson"),
        ("WC1994", "print(1)", "not a recognized"),
        ('dip="50"', 'dip="150"', "hazardlib cannot use it"),
        (REGION, "Shallow", "name those that take this tree from: 'Shallow', 'Volcanic'"),
        ("sourceModel", "logicTree", "name one of the files"),
    ],
)
def test_source_models_that_are_refused(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        from_file(tmp_path, SOURCES.replace(old, new))


def test_source_regions_and_a_distant_site(tmp_path):
    assert from_file(tmp_path, source_regions="Volcanic").source == "1 source of sources.xml."
    with pytest.raises(InputError, match="Did you mean 'Volcanic'"):
        from_file(tmp_path, source_regions="volcano")
    with pytest.raises(InputError, match="Check the site"):
        from_file(tmp_path, site={"lon": SITE["lat"], "lat": SITE["lon"]})


def test_probabilities_are_return_periods():
    settings = HazardSettings(area={"rate": 1}, probabilities=[0.1, 0.02])
    assert settings.years() == pytest.approx((475, 2475), abs=0.5)


@pytest.mark.parametrize(
    ("given_", "cause"),
    [
        ({}, "either as `area` or as `source_model`"),
        ({"source_model": "a.xml"}, "needs a site"),
        ({"area": {}}, "`rate` or as `a_value`"),
        ({"area": {"rate": 1, "magnitudes": [5.05, 7]}}, "whole tenths"),
        ({"area": {"rate": 1, "depths": 30, "seismogenic_depths": [0, 20]}}, "must lie within"),
        ({"area": {"rate": 1}, "levels": [0.2, 0.1]}, "must rise"),
        ({"area": {"rate": 1}, "area_spacing": 2}, "applies to a `source_model`"),
        ({"area": {"rate": 1}, "probabilities": 0.1, "return_periods": 475}, "either"),
    ],
)
def test_bad_settings(given_, cause):
    with pytest.raises(ValidationError, match=cause):
        HazardSettings(**given_)


def test_an_exported_faulting_factor_is_fixed_even_if_the_class_asks_for_a_rake():
    """The engine applies the factor of the target's mechanism, reverse, to normal ruptures too."""
    base = HazardlibModel("BergeThierryEtAl2003Ms")
    base.inputs |= {"rake"}
    adjusted = FaultingAdjustment(base, Proportions(reverse=0, normal=0))
    normal = HazardSettings(area={"rate": 0.2, "mechanism": "normal"})
    found = hazard(equally(adjusted), normal).fixed_inputs.query("imt == 'PGA'")
    np.testing.assert_allclose(found["ratio"], 1.22 / 0.95, rtol=0.005)


def test_check_finds_a_fault_that_the_mesh_is_too_coarse_for(tmp_path):
    (tmp_path / "sources.xml").write_text(SOURCES.replace('minMag="6.0"', 'minMag="4.0"'))
    section = {"source_model": "sources.xml", "site": SITE}
    check(small_study(tmp_path, data=[], hazard=section))
    study = small_study(tmp_path, data=[], hazard=section | {"mesh_spacing": 5})
    with pytest.raises(InputError, match="Lower `hazard.mesh_spacing`"):
        check(study)


def test_the_default_levels_reach_the_motions_of_a_rare_event():
    strong = equally(Formula(lambda mag, distance: decay(mag, distance) + 3))
    result = hazard(strong, HazardSettings(area={"rate": 0.2}, return_periods=100_000))
    assert (result.spectra["motion"] > 5).all()
