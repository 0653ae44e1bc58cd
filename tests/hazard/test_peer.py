"""The PEER verification cases, against the curves of the USGS's nshmp-haz, with no setting."""

import numpy as np
import pytest
from export.made_up import REGION, equally
from hazard.peer import misfit, read_case
from scipy.special import ndtr

from gmselect import Target
from gmselect.compatibility.chain import Compatibility
from gmselect.export.nrml import export_tree
from gmselect.hazard.curves import hazard_sensitivity
from gmselect.hazard.settings import HazardSettings
from gmselect.models.adapter import HazardlibModel

CASES = ("Set1-Case8a", "Set1-Case8b", "Set1-Case8c", "Set1-Case10", "Set1-Case11", "Set2-Case2a")
TARGET = Target(
    regime="active_crust",
    imts=["PGA"],
    magnitudes=(5, 7),
    distances=(0, 300),
    vs30=760,
    inputs={"vs30_measured": True, "z1pt0": 0.048},
)
COMPATIBILITY = Compatibility(TARGET)


@pytest.mark.long
@pytest.mark.parametrize("case", CASES)
def test_every_site_is_within_3_per_cent_in_motion_or_probability(shared, tmp_path, case):
    xml, model, truncation, sites = read_case(shared / "data" / "peer" / case)
    (tmp_path / "source.xml").write_text(xml)
    theirs = sites.columns[2:].astype(float).to_numpy()
    levels = np.unique(np.outer(theirs, [0.95, 1, 1.05]).round(6))
    branches = equally(HazardlibModel(model))
    export = export_tree(branches, [REGION], TARGET, COMPATIBILITY, 1)
    worst, as_defined, spacings = [], [], []
    for lon, lat, *expected in sites.to_numpy():
        settings = HazardSettings(
            source_model="source.xml",
            site={"lon": lon, "lat": lat},
            levels=tuple(levels),
            truncation=truncation or 99,
        )
        where = (TARGET, Compatibility(TARGET), tmp_path, [REGION], export)
        hazard = hazard_sensitivity(branches, settings, *where)
        assert "hazard_not_converged" not in {notice.code for notice in hazard.notices}
        rates, expected = hazard.curves["annual_rate"].to_numpy(), np.array(expected)
        worst.append(misfit(levels, rates, theirs, expected).max())
        spacings.append(hazard.spacing["value"][0])
        if truncation:
            # nshmp-haz cuts off the upper tail only. Its chance is then ours times this factor,
            # except where the level lies below our lower cut, and ours is one.
            factor = (2 * ndtr(truncation) - 1) / ndtr(truncation)
            rare = expected < expected[0] / 2
            as_defined.append(misfit(levels, rates * factor, theirs[rare], expected[rare]).max())
    print(f"\n{case}: {np.round(100 * np.array(worst), 1)} %, at {np.array(spacings)} km")
    if truncation:
        print(f"with the upper tail alone cut off: {np.round(100 * np.array(as_defined), 1)} %")
    assert max(worst + as_defined) < 0.03
