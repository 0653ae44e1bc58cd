"""The real engine, on what was exported."""

from dataclasses import replace

import pytest
from export.made_up import (
    COMPATIBILITY,
    REGION,
    TARGET,
    Changed,
    Formula,
    decay,
    differences,
    equally,
    run_engine,
    save,
)
from hazard.synthetic_sources import SITE, SOURCES

from gmselect.export.nrml import export_tree
from gmselect.hazard.curves import hazard_sensitivity
from gmselect.hazard.job import job_files
from gmselect.hazard.settings import HazardSettings


@pytest.mark.long
def test_every_form_and_a_measure_of_no_weight_run_on_a_users_source_model(tmp_path):
    target = TARGET.model_copy(update={"imts": ("PGA", "PGV", "SA(0.2)", "SA(1.0)")})
    *whole, partial = equally(
        Changed("ChiouYoungs2014"),
        Changed(shift=lambda rows, t: t / 5, spread=lambda s, t: 0.98 * s * t**0.01),
        Changed("AkkarEtAlRjb2014", shift=lambda rows, t: 0.1 * rows["mag"]),
        Formula(decay, imts=["PGA", "SA(0.2)"]),
    )
    branches = [
        replace(branch, weight_by_imt={"PGV": weight, "SA(1.0)": weight})
        for branch, weight in zip([*whole, partial], [0.5, 0.3, 0.2, 0], strict=True)
    ]
    (tmp_path / "sources.xml").write_text(SOURCES.replace(REGION, "Shallow"))
    settings = HazardSettings(
        source_model="sources.xml",
        site=SITE,
        source_regions="Shallow",
        mesh_spacing=4,
        area_spacing=10,
        magnitude_step=0.05,
    )
    export = export_tree(branches, [REGION], target, COMPATIBILITY, 1)
    assert export.table["form"].tolist() == ["name", "ModifiableGMPE", "GMPETable", "GMPETable"]
    context = (settings, target, COMPATIBILITY, tmp_path, [REGION], export)
    save({**export.files, **job_files(*context)}, tmp_path / "openquake")
    found = differences(hazard_sensitivity(branches, *context), run_engine(tmp_path / "openquake"))
    assert len(found) == 18 and all(value < 0.02 for value in found.values()), found


def test_the_placeholder_source_is_labelled_synthetic(tmp_path):
    files = job_files(None, TARGET, COMPATIBILITY, tmp_path, [REGION])
    assert b"SYNTHETIC" in files["job.ini"] and b"SYNTHETIC" in files["source_model.xml"]
    assert b"maximum_distance = [(4.5, 100.0), (8.0, 100.0)]" in files["job.ini"]
