"""`verify --engine`, with the real engine."""

import json
import re
import shutil
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml
from hazard import peer
from scipy.stats import truncnorm

import gmselect
from gmselect.files import manifest
from gmselect.output import engine

MODELS = ["BooreEtAl2014", "AkkarEtAlRjb2014"]
STUDY = {
    "format": 2,
    "target": {
        "regime": "active_crust",
        "imts": ["PGA", "SA(1.0)"],
        "magnitudes": [5.8, 6.3],
        "distances": [0, 60],
        "vs30": 760,
    },
    "candidates": MODELS,
    "tree": {"min_spread": 0},
}
HAZARD = {"source_model": "source.xml", "site": {"lon": 0.1, "lat": 0.05}}
LAW = '<truncGutenbergRichterMFD aValue="4" bValue="1" minMag="5.85" maxMag="6.25"/>'
FAULT = peer.fault("0 0 0 0.2", LAW, dip=60, rake=90)


def made(folder, xml=FAULT, **sections):
    (folder / "source.xml").write_text(xml)
    (folder / "study.yaml").write_text(yaml.safe_dump(STUDY | sections))
    gmselect.run(folder / "study.yaml", folder / "out")
    return folder / "out"


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    return made(tmp_path_factory.mktemp("study"), hazard=HAZARD)


@pytest.fixture
def copy(finished, tmp_path):
    return shutil.copytree(finished.parent, tmp_path / "study") / "out"


def add_job(run, name, text):
    (run / "openquake" / name).write_text(text)
    record = json.loads((run / manifest.FILE).read_text())
    record["outputs"][f"openquake/{name}"] = manifest.digest(text.encode())
    (run / manifest.FILE).write_text(json.dumps(record))


@pytest.mark.parametrize("factor", [0.9, 1.0, 1.05])
def test_a_factor_on_the_motion_is_measured_as_such(factor):
    levels = np.geomspace(0.05, 5, 21)
    ours, theirs = (1e-4 * (levels / f) ** -2.5 for f in (1, factor))
    curve = {"level": levels, "annual_rate": ours, "probability": -np.expm1(-ours), "rarest": 1e-5}
    found = engine._difference(pd.DataFrame(curve), -np.expm1(-theirs), 1.0)
    assert found == pytest.approx(abs(factor - 1), abs=1e-9)


@pytest.mark.parametrize("factor", [0.7, 1.3])
def test_a_large_factor_is_not_overstated_where_truncation_ends_the_curve(factor):
    levels = np.geomspace(0.005, 5, 31)
    ours, theirs = (0.01 * truncnorm.sf(np.log(levels / f / 0.2) / 0.6, -3, 3) for f in (1, factor))
    curve = {"level": levels, "annual_rate": ours, "probability": -np.expm1(-ours), "rarest": 1e-5}
    found = engine._difference(pd.DataFrame(curve), -np.expm1(-theirs), 1.0)
    assert found == pytest.approx(0.3, abs=0.03)


@pytest.mark.long
def test_a_run_agrees_and_neither_it_nor_the_users_engine_is_touched(
    finished, command, tmp_path, monkeypatch
):
    config = f"[dbserver]\nfile = {tmp_path}/db.sqlite3\n[directory]\nshared_dir = {tmp_path}\n"
    (tmp_path / "openquake.cfg").write_text(config)
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("OQ_DATADIR", str(tmp_path / "data"))
    monkeypatch.setenv("OQ_CONFIG_FILE", str(tmp_path / "openquake.cfg"))
    before = contents(finished), contents(tmp_path)
    ran = command("verify", finished, "--engine")
    print(ran.out)
    assert ran.code == 0 and "4 of 4" in ran.out
    assert (contents(finished), contents(tmp_path)) == before


@pytest.mark.long
def test_a_wrong_branch_and_a_job_that_stops_are_named(copy):
    tree, job = copy / "openquake/gmm_logic_tree.xml", (copy / "openquake/job.ini").read_text()
    tree.write_text(re.sub(r"(?<!_)BooreEtAl2014", "BooreAtkinson2008", tree.read_text()))
    add_job(copy, "job_PGV.ini", job.replace('"PGA"', '"SA(99.0)"'))
    found = gmselect.verify(copy, engine=True)
    print(*found.differences, sep="\n")
    missed = found.curves.query("difference > allowed")["branch"]
    assert len(missed) == 2 and missed.str.contains("Boore").all() and len(found.curves) == 4
    assert found.jobs == ("job.ini",) and any("job_PGV.ini" in line for line in found.differences)


@pytest.mark.long
def test_a_groups_job_that_samples_its_paths_and_a_job_for_risk_are_taken(copy):
    job = (copy / "openquake/job.ini").read_text()
    own = re.sub(r',\n +"SA\(1.0\)": \[.*\]', "", job).replace("samples = 0", "samples = 1")
    add_job(copy, "job_PGA.ini", own.replace("spectra = true", "spectra = false"))
    risk = job.replace("= classical", "= event_based").partition("[output]")[0]
    add_job(copy, "job_event_based.ini", f"{risk}[output]\nses_per_logic_tree_path = 20\n")
    found = gmselect.verify(copy, engine=True)
    assert found.jobs == ("job.ini", "job_PGA.ini", "job_event_based.ini"), found.differences
    assert found.curves["job"].value_counts().to_dict() == {"job.ini": 4, "job_PGA.ini": 2}
    assert (found.curves["difference"] < 0.01).all()


@pytest.mark.long
def test_each_regions_branches_are_compared_alone(tmp_path):
    area = peer.area("0.3 0 0.5 0 0.5 0.2 0.3 0.2", LAW, scaling="WC1994")
    group = re.search("<sourceGroup.*</sourceGroup>", area)[0].replace("Active Shallow", "Other")
    regions = [{"name": "Active Shallow Crust"}, {"name": "Other Crust", "candidates": MODELS[1:]}]
    xml = FAULT.replace("</sourceModel>", f"{group}</sourceModel>")
    found = gmselect.verify(made(tmp_path, xml, hazard=HAZARD, regions=regions), engine=True)
    print(found.curves)
    assert found.ok, found.differences
    assert found.curves["region"].value_counts().tolist() == [4, 2]


@pytest.mark.long
def test_a_study_without_hazard_is_compared_on_the_placeholder(tmp_path):
    found = gmselect.verify(made(tmp_path), engine=True)
    assert found.ok and len(found.curves) == 4, found.differences


@pytest.mark.long
@pytest.mark.parametrize("release", ["format1", "format2"])
def test_the_job_of_an_earlier_release_is_run(release, tmp_path):
    home = Path(__file__).parents[1] / "released" / release
    zipfile.ZipFile(home / "run.zip").extractall(tmp_path)
    found = gmselect.verify(tmp_path, home, engine=True)
    print(found.differences, found.remarks)
    assert found.jobs == ("job.ini",)
