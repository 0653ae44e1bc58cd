"""A few of the drawn studies. `engine_trial.py` is the command that runs many."""

import numpy as np
import pandas as pd
import pytest
from export.drawn_studies import Draw
from export.engine_trial import RELEASES, Trial, folder_of
from export.made_up import COMPATIBILITY, REGION, TARGET, Formula, decay, equally, save

from gmselect.compatibility.chain import Compatibility
from gmselect.compatibility.settings import CompatibilitySettings
from gmselect.compatibility.site_term import BorrowedSiteTerm, Rock
from gmselect.export.nrml import export_tree
from gmselect.hazard.curves import hazard_sensitivity
from gmselect.hazard.job import job_files
from gmselect.hazard.settings import HazardSettings
from gmselect.models.adapter import HazardlibModel
from gmselect.output.engine import engine_curves


def test_a_seed_gives_one_study_and_sixty_give_every_option(tmp_path):
    first, _, again = (Draw(seed, "3.25", tmp_path).file.read_text() for seed in (5, 6, 5))
    assert first == again
    assert set().union(*(Draw(seed, "3.25", tmp_path).options for seed in range(60))) >= {
        *("regions", "suite", "given shift", "shift from records", "backbone", "nodes", "sigma"),
        *("missing measures", "borrowed site term", "imported tree", "scenario", "event_based"),
    }


@pytest.mark.long
@pytest.mark.parametrize("seed", [12, 13, 17])
def test_the_engine_agrees_with_a_drawn_study_also_at_an_unlisted_period(tmp_path, recorder, seed):
    trial = Trial(seed, tmp_path).run()
    assert (trial.outcome, trial.unlisted, trial.remarks) == ("agreed", "agreed", [])
    assert pd.concat(trial.compared)["difference"].max() < 0.02


@pytest.mark.long
@pytest.mark.parametrize("release", RELEASES)
def test_each_release_runs_a_users_table_under_a_borrowed_site_term(tmp_path, recorder, release):
    """No bundled table borrows one: the NGA-East seeds have a site term of their own."""
    target = TARGET.model_copy(update={"vs30": 300.0, "vs30_range": (200.0, 900.0)})
    compatibility = Compatibility(target, CompatibilitySettings(), 1)
    on_rock = export_tree(equally(Formula(decay)), [REGION], TARGET, COMPATIBILITY, 1)
    [file] = save(on_rock.files, tmp_path).parent.glob("*.hdf5")
    table = HazardlibModel("GMPETable", {"gmpe_table": str(file)})
    branches = equally(BorrowedSiteTerm(table, Rock(760)))
    export = export_tree(branches, [REGION], target, compatibility, 1)
    [row] = export.table.itertuples()
    assert row.form == "ModifiableGMPE" and "cy14_site_term" in row.nrml and file.name in row.nrml

    area = {"rate": 0.1, "radius": 30, "magnitudes": (6.0, 6.1)}
    where = (HazardSettings(area=area), target, compatibility, tmp_path, [REGION], export)
    folder = save({**export.files, **job_files(*where)}, tmp_path / "openquake").parent
    ours = hazard_sensitivity(branches, *where).curves
    theirs = engine_curves(folder, release=folder_of(release))
    for imt, own in ours.groupby("imt"):
        np.testing.assert_allclose(theirs["mean", imt][0], own["probability"], 0.01, 1e-6)
