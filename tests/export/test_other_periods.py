"""At a period that the study does not list, the engine is right or it stops."""

from dataclasses import replace

import numpy as np
import pytest
from export.made_up import (
    COMPATIBILITY,
    REGION,
    TARGET,
    Changed,
    at_period,
    engine_tree,
    engine_values,
    equally,
    off_grid,
    save,
    small_run,
)

from gmselect.export.nrml import export_tree
from gmselect.models.adapter import HazardlibModel
from gmselect.output.engine import EngineStopped, engine_curves
from gmselect.tree.sigma import SingleStationSigma

pytestmark = pytest.mark.filterwarnings("ignore:invalid value encountered in log")
ROWS = off_grid("rjb").query("rjb < 100")


def written(branches, folder, target=TARGET):
    export = export_tree(branches, [REGION], target, COMPATIBILITY, 1)
    return engine_tree(save(export.files, folder)).values[REGION]


def stops(gsims, imt):
    """As the engine does: at an error in any branch, or at a sigma of zero."""
    try:
        return any((engine_values(gsim, ROWS, [imt])[1] == 0).any() for gsim in gsims)
    except (KeyError, ValueError):
        return True


def test_a_shift_that_bends_at_the_records_own_periods_reaches_the_engine(tmp_path):
    """Synthetic: linear in ln period between those of the records, and held beyond them."""
    periods = [0.025, 0.07, 0.22, 0.35, 0.6, 0.9, 1.3, 2.5, 3.5]
    shifts = [0.6, 0.4, 0.55, 0.3, 0.5, 0.2, 0.35, 0.0, 0.2]
    model = Changed(shift=lambda rows, t: np.interp(np.log(t), np.log(periods), shifts))
    [gsim] = written(equally(model), tmp_path, TARGET.model_copy(update={"imts": ("PGA",)}))
    imts = [f"SA({t:.3g})" for t in sorted({*periods, *np.geomspace(0.011, 9.9, 40)})]
    ours = model.predict(ROWS, imts).ln_median
    np.testing.assert_allclose(engine_values(gsim, ROWS, imts)[0], ours, atol=0.01)


def test_a_sigma_that_is_given_at_some_measures_is_not_used_at_others(tmp_path):
    phi = {"PGA": 0.45, "SA(0.2)": 0.5, "SA(1.0)": 0.4}
    model = SingleStationSigma(HazardlibModel("AkkarEtAlRjb2014"), phi, None, "the tests")
    gsims = written(equally(model), tmp_path)
    assert not any(stops(gsims, imt) for imt in phi)
    assert all(stops(gsims, imt) for imt in ("PGV", "SA(0.1)", "SA(0.5)", "SA(2.0)"))

    alone = SingleStationSigma(HazardlibModel("AkkarEtAlRjb2014"), {"PGA": 0.45}, None, "the tests")
    gsims = written(equally(alone), tmp_path, TARGET.model_copy(update={"imts": ("PGA",)}))
    assert stops(gsims, "SA(1.0)") and not stops(gsims, "PGA")


def test_a_stand_in_is_used_only_where_it_has_no_weight(tmp_path):
    """Bindi et al. (2011) give 0.04 to 4 s."""
    lacking = ("SA(0.02)", "SA(5.0)", "SA(7.5)")
    full, short = equally(Changed("CauzziEtAl2014"), Changed("BindiEtAl2011"))
    branches = [
        replace(full, weight_by_imt=dict.fromkeys(lacking, 1.0)),
        replace(short, weight_by_imt=dict.fromkeys(lacking, 0.0)),
    ]
    gsims = written(branches, tmp_path, TARGET.model_copy(update={"imts": ("PGA", *lacking)}))
    right = ["PGA", "PGV", "SA(0.04)", "SA(0.37)", "SA(4.0)", *lacking]
    assert not any(stops(gsims, imt) for imt in right)
    assert all(stops(gsims, f"SA({t})") for t in (0.01, 0.03, 4.001, 4.5, 4.999, 6.0, 8.0))
    ours = full.model.predict(ROWS, right)
    np.testing.assert_allclose(engine_values(gsims[0], ROWS, right), [ours.ln_median, ours.sigma])


@pytest.fixture(scope="module")
def backbone(tmp_path_factory):
    target = {"regime": "stable_crust", "distance_metric": "rrup", "component": "rotd50"}
    target |= {"vs30": 2200, "kappa0": 0.01, "region": {"preset": "boore2015_ena", "stress": 300}}
    return small_run(
        tmp_path_factory.mktemp("backbone"),
        ["SA(0.1)", "SA(1.0)"],
        target,
        candidates=["ChiouYoungs2014"],
        screening="none",
        host_to_target={"method": "adaptable_backbone"},
        tree={"min_spread": 0},
    )


@pytest.mark.long
def test_the_backbones_terms_hold_at_odd_periods_or_the_engine_stops(backbone, monkeypatch):
    results, folder = backbone
    monkeypatch.chdir(folder)
    [gsim] = engine_tree("gmm_logic_tree.xml").values["Stable Shallow Crust"]
    rows = off_grid("rrup", vs30=2200.0).query("1 < rrup < 100")
    imts = ["SA(0.033)", "SA(0.225)", "SA(0.333)", "SA(0.875)", "SA(2.25)"]
    ours = results.branches[0].model.predict(rows, imts).ln_median
    np.testing.assert_allclose(engine_values(gsim, rows, imts)[0], ours, atol=0.02)
    assert all(stops([gsim], f"SA({t})") for t in (0.0625, 0.2251, 0.3333, 1.33))
    with pytest.raises(EngineStopped, match="Total StdDev is zero"):
        engine_curves(folder, at_period(folder, "SA(0.227)"))
