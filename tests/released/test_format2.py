"""Files that were saved with the release of format 2 (commit dcf0339) open, whole."""

import json
import shutil
from importlib import import_module
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml

import gmselect
from gmselect.screening.criteria import load_criteria

SAVED = Path(__file__).parent / "format2"
RUNS = {"run": "study.yaml", "regions-run": "regions.yaml"}


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """A copy of the studies' folder, with each released run and today's beside it."""
    folder = shutil.copytree(SAVED, tmp_path_factory.mktemp("released") / "study")
    for run, study in RUNS.items():
        shutil.unpack_archive(folder / f"{run}.zip", folder / run)
        gmselect.run(folder / study, folder / f"{run}-again")
    return folder


@pytest.mark.parametrize("run", RUNS)
def test_a_study_keeps_its_tree_and_every_file_and_column(saved, run):
    old, new = saved / run, saved / f"{run}-again"
    weights = [pd.read_csv(folder / "weights.csv").drop(columns="reason") for folder in (old, new)]
    # Records now move the weights gradually, which corrects the default tree of format 2.
    within = 0.04 if run == "run" else 0
    pd.testing.assert_frame_equal(weights[0], weights[1][weights[0].columns], atol=within)
    for name in json.loads((old / "manifest.json").read_text())["outputs"]:
        assert (new / name).is_file(), name
        if name.endswith(".csv"):
            before, after = (pd.read_csv(folder / name).columns for folder in (old, new))
            assert list(after[: len(before)]) == list(before), name


@pytest.mark.long
def test_a_run_folder_is_verified_compared_merged_and_replaced(saved, tmp_path, command):
    outcome = gmselect.verify(saved / "regions-run")
    assert outcome.ok and outcome.release == "0.2.0", outcome.differences
    changed = gmselect.diff(saved / "run", saved / "run-again")
    assert not {"Decisions", "Scores"} & set(changed)  # the default weights are corrected
    assert command("merge", saved / "regions-run", "-o", tmp_path / "merged").code == 0
    copy = shutil.copytree(saved / "run", tmp_path / "run")
    assert gmselect.run(saved / "regions.yaml").write(copy) == []


def test_a_card_and_criteria_keep_what_they_state():
    entry = gmselect.load_registry([str(SAVED / "cards")]).find("InHouse")
    for name, fact in yaml.safe_load((SAVED / "cards/InHouse.yaml").read_text())["facts"].items():
        kept = getattr(entry.facts, name)
        assert np.ravel(kept.value).tolist() == np.ravel(fact["value"]).tolist()
        assert kept.source == fact["source"]
    criteria, _ = load_criteria("criteria.yaml", SAVED)
    assert {one.id: one.action for one in criteria.criteria}["reach"] == "warn"


def test_a_program_that_calls_the_released_stages_one_by_one_gets_the_runs_answer():
    def stage(name):
        return import_module(f"gmselect.pipeline.{name}")

    study = gmselect.load_study(SAVED / "study.yaml").changed(hazard={"area": {"rate": 0.1}})
    inputs, results = stage("check").check(study), gmselect.run(study)
    screened = stage("screen").screen_inputs(inputs)
    prepared = {
        one.name: stage("prepare").prepare(one, screened.subjects[one.name].probed().model, inputs)
        for one in inputs.candidates
    }
    members = {name: stage("prepare").as_member(p, inputs, False) for name, p in prepared.items()}
    decided = stage("decide").decide(inputs)
    sets, tree = decided.assessments, decided.weighing
    weighed = stage("weigh").weigh(inputs, prepared, members, sets, {})
    assert weighed.choice.weights == pytest.approx(results.logic_tree.choice.weights)
    centre = stage("centre").centre_of(inputs, decided.prepared, sets, tree)
    pd.testing.assert_frame_equal(centre.bias, results.centre.bias)
    hazard, _ = stage("hazard").hazard_of(inputs, tree.branches, results.exported)
    pd.testing.assert_frame_equal(hazard.controlling, results.hazard.controlling)
    found = stage("dossier").dossiers(inputs.candidates, screened, {}, prepared, tree)
    pd.testing.assert_frame_equal(stage("dossier").candidate_table(found, tree), results.candidates)
    told = stage("attention").about_the_study(inputs, screened.screening, found, tree)
    assert set(stage("attention").in_order(told, study, found)) <= set(results.notices)
    audited, where = stage("grids").ledger(study), (tree.branches, inputs.compatibility)
    drawn = stage("curves").curves(list(prepared.values()), *where, audited)
    pd.testing.assert_frame_equal(drawn.checks, results.curves.checks)
    records = stage("evidence").observations(inputs, sets, prepared)
    settings = stage("recipe").in_force(study, records)
    assert (settings.selection, settings.update, settings.min_spread) == ("merit", "shift", 0.25)
    assert abs(stage("weigh").bias(inputs, tree.branches, records).table["shift"].item()) < 0.15
