"""A borrowed site term, against hazardlib's own models and the real engine."""

import numpy as np
import pytest

import gmselect as gm
from gmselect.compatibility.site_term import BorrowedSiteTerm, Rock
from gmselect.models.adapter import HazardlibModel
from gmselect.models.base import Model, Prediction
from gmselect.quantities.scenarios import grid

IMTS = ["PGA", "PGV", "SA(1.0)"]
RUPTURE = {"rake": 0.0, "dip": 90.0, "ztor": 3.0, "rx": -10.0, "vs30_measured": 1.0}


class OnRock(Model):
    """One of hazardlib's models, held at one Vs30."""

    def __init__(self, name, vs30):
        self.name, self.whole, self.vs30 = name, HazardlibModel(name), vs30
        self.inputs, self.optional = self.whole.inputs - {"vs30"}, self.whole.optional

    def supports(self, imt):
        return self.whole.supports(imt)

    def predict(self, scenarios, imts) -> Prediction:
        return self.whole.predict(scenarios.assign(vs30=self.vs30), imts)


def rows(mag, vs30):
    return grid(mag=mag, rrup=[12.0], rjb=[10.0], vs30=vs30, **RUPTURE)


@pytest.mark.parametrize(("rock", "within"), [(1130, 1e-9), (760, 0.02)])
def test_the_lender_itself_gets_its_own_values_back(rock, within):
    base, scenarios = OnRock("ChiouYoungs2014", rock), rows([4.5, 6, 7.5], [200, 400, 760, 1400])
    found = BorrowedSiteTerm(base, Rock(rock)).predict(scenarios, IMTS)
    own, on_rock = base.whole.predict(scenarios, IMTS), base.predict(scenarios, IMTS)
    np.testing.assert_allclose(found.ln_median, own.ln_median, atol=within)
    np.testing.assert_allclose(found.tau, on_rock.tau)
    added = np.sqrt(found.sigma**2 - on_rock.sigma**2)
    assert ((added > 0.28) & (added < 0.4)).all()


def test_hard_rock_is_first_brought_to_760_as_nga_east_does_it():
    base, weak = OnRock("NGAEastUSGSSammons1", 3000.0), rows([4.5], [760.0]).assign(rrup=200.0)
    with_its_term = HazardlibModel("NGAEastUSGSGMPE", {"gmpe_table": "nga_east_usgs_1.hdf5"})
    imts = ["SA(0.2)"]  # at shorter periods the USGS has coefficients of its own
    theirs = [with_its_term.predict(weak.assign(vs30=v), imts).ln_median for v in (760.0, 3000.0)]
    ours = BorrowedSiteTerm(base, Rock(3000)).predict(weak, imts).ln_median
    gain = ours - base.predict(weak, imts).ln_median
    np.testing.assert_allclose(gain, theirs[0] - theirs[1], atol=0.03)


@pytest.mark.parametrize("rock", [1200, 2000, 3000])
def test_no_softer_site_has_less_weak_motion_than_the_models_own_rock(rock):
    base, weak = OnRock("ChiouYoungs2014", 1130), rows([4.0], [300, 760, 1130, 1500])
    imts = [*IMTS, "SA(0.1)", "SA(3.0)"]
    found = BorrowedSiteTerm(base, Rock(rock)).predict(weak, imts).ln_median
    assert (found >= base.predict(weak, imts).ln_median - 1e-9).all()


def test_the_term_sets_in_while_it_is_still_small():
    keys = {"regime": "induced", "imts": ["SA(1.0)"], "magnitudes": [3, 5], "distances": [1, 50]}
    ln_medians = []
    for vs30 in (760, 700, 680, 600, 510, 500):
        target = gm.Target(**keys, vs30=vs30, distance_metric="rhypo")
        model = gm.load_models("Atkinson2015", target)["Atkinson2015"]
        ln_medians.append(model.predict(target.scenarios([4], [10]), target.imts).ln_median.item())
    assert ((np.diff(ln_medians) >= 0) & (np.diff(ln_medians) < 0.2)).all()


def test_only_the_places_own_models_borrow_while_enough_others_fit():
    keys = {"regime": "stable_crust", "imts": ["PGA"], "magnitudes": [5, 7], "distances": [1, 200]}
    fitting = ["AtkinsonBoore2006Modified2011", "ESHM20Craton", "KothaEtAl2020ESHM20"]
    on_rock = ["RietbrockEtAl2013MagDependent", "PezeshkEtAl2011"]

    def borrowers(names, vs30=400, **screening):
        target = gm.Target(**keys, vs30=vs30, place="United Kingdom")
        models = gm.load_models(names, target, **screening)
        return [name for name in models if models.admitted.prepared[name].borrows_from]

    assert borrowers([*fitting, *on_rock]) == on_rock[:1]
    assert borrowers([fitting[0], *on_rock]) == on_rock
    assert borrowers([*fitting, *on_rock], borrow_site_term=on_rock[1:]) == on_rock[1:]
    assert borrowers([*fitting, *on_rock], vs30=140) == []  # beyond the term's own range
    assert borrowers([*fitting, *on_rock], format=1) == []


@pytest.mark.long
def test_the_engine_follows_the_borrowed_term_over_the_sites(tmp_path, command):
    target = {"regime": "induced", "imts": ["PGA", "PGV"], "magnitudes": [3.5, 5.5]}
    target |= {"distances": [1, 50], "distance_metric": "rhypo", "vs30": 260}
    study = gm.Study(
        format=2,
        target=target | {"vs30_range": [200, 900]},
        candidates=["Atkinson2015"],
        hazard={"area": {"rate": 0.5, "radius": 20}},
    )
    results = gm.run(study)
    assert results.export["vs30"].isna().all()
    results.write(tmp_path / "run")
    assert command("verify", tmp_path / "run", "--engine").code == 0
