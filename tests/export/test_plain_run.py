"""A plain `oq run` takes every job, and the forms in it keep the models' physics."""

import configparser
from dataclasses import replace

import numpy as np
import pytest
from export.made_up import (
    COMPATIBILITY,
    REGION,
    TARGET,
    Changed,
    equally,
    run_engine,
    save,
    small_run,
    tree_xml,
)

from gmselect.core.errors import InputError
from gmselect.export.nrml import export_tree
from gmselect.export.read_tree import read_tree
from gmselect.hazard.job import Part, engine_folder
from gmselect.hazard.settings import HazardSettings
from gmselect.models.adapter import HazardlibModel
from gmselect.models.scaled import Scaled
from gmselect.output.engine import engine_curves
from gmselect.tree.backbone import MeanModel

AREA = {"rate": 0.1, "radius": 20, "magnitudes": [6.0, 6.2]}
NAMES = ["King's Bay", 'The "Deep" & <Old>', "Côte d’Azur, 50 % = a/b \\ #1"]


def mean_of(results, imt="PGA"):
    rows = results.hazard.statistics.query("statistic == 'mean' and imt == @imt")
    return rows["probability"].to_numpy()


@pytest.mark.long
def test_the_engine_runs_regions_with_any_names(tmp_path):
    sections = {"candidates": ["BooreEtAl2014"], "tree": {"min_spread": 0}}
    regions = [{"name": name} for name in NAMES]
    results, folder = small_run(tmp_path, regions=regions, hazard={"area": AREA}, **sections)
    assert list(read_tree(folder / "gmm_logic_tree.xml"))[:2] == ["Kings Bay", "The Deep and Old"]
    codes = [notice.code for part in results.parts.values() for notice in part.notices]
    assert codes.count("region_renamed_for_the_engine") == 3
    np.testing.assert_allclose(run_engine(folder)["mean", "PGA"], mean_of(results), 0.03, 1e-6)


def test_two_regions_that_the_engine_cannot_tell_apart_are_refused():
    with pytest.raises(InputError, match="two regions are named"):
        export_tree(equally(Changed()), ["King's", "Kings"], TARGET, COMPATIBILITY, 1)


def many_regions(folder, count, by_measure=False):
    """Each has the same source, and twelve branches from 0.5 to 1.6 times one model."""
    base, target = (
        HazardlibModel("AkkarEtAlRjb2014"),
        TARGET.model_copy(update={"imts": TARGET.imts[::2]}),
    )
    branches = equally(*(Scaled(base, median=0.5 + n / 10) for n in range(12)))
    if by_measure:
        weights = [1 / 24, 3 / 24] * 6
        branches = [
            replace(b, weight_by_imt={"SA(1.0)": w}) for b, w in zip(branches, weights, strict=True)
        ]
    export = export_tree(branches, [f"R{n}" for n in range(count)], target, COMPATIBILITY, 1)
    parts = [
        Part(replace(export, sets=(one,)), target, COMPATIBILITY, [one.region])
        for one in export.sets
    ]
    files = engine_folder(parts, HazardSettings(area=AREA, levels=(0.1, 0.4, 1.0)), folder)
    job = configparser.ConfigParser()
    job.read_string(files["job.ini"].decode())
    return export, job["ground_motion"], save(files, folder).parent


@pytest.mark.parametrize(
    "regions, by_measure, samples, most, tree",
    [
        (3, False, "0", None, "gmm_logic_tree.xml"),
        (4, False, "10000", None, "gmm_logic_tree.xml"),
        (4, True, "0", "20736", "gmm_logic_tree.xml"),
        (5, True, "10000", None, "gmm_logic_tree_PGA.xml"),
    ],
)
def test_too_many_paths_are_sampled_but_never_with_weights_by_measure(
    tmp_path, regions, by_measure, samples, most, tree
):
    export, job, folder = many_regions(tmp_path, regions, by_measure)
    assert (job["number_of_logic_tree_samples"], job.get("max_potential_paths")) == (samples, most)
    assert job["gsim_logic_tree_file"] == tree
    assert samples == "0" or not any(one.imts for one in read_tree(folder / tree).values())
    assert ("many_paths" in [notice.code for notice in export.notices]) == (regions > 3)


@pytest.mark.long
def test_the_sample_of_many_paths_has_the_mean_of_them_all(tmp_path):
    one, five = (run_engine(many_regions(tmp_path / str(n), n)[2])["mean", "PGA"] for n in (1, 5))
    np.testing.assert_allclose(five, 1 - (1 - one) ** 5, 0.01)


def test_a_model_with_factors_beats_a_table_that_is_only_a_little_closer():
    """A table misses the mechanisms by 24 %. The factors miss only distant, weak motions."""
    target = TARGET.model_copy(update={"mechanism": "unspecified"})
    model = Changed(shift=lambda rows, t: 0.3 * (rows["rjb"] > 90))
    [row] = export_tree(equally(model), [REGION], target, COMPATIBILITY, 1).table.itertuples()
    assert row.form == "ModifiableGMPE" and row.vs30_error < 1e-6
    assert abs(row.strong_motion_bias) < 0.11  # the least worst error would leave 16 %


def slab_mean(folder, **sections):
    target = {"regime": "subduction_slab", "magnitudes": [5.5, 8], "distances": [40, 300]}
    area = {"rate": 0.1, "radius": 60, "magnitudes": [6.5, 7.5], "depths": [50, 90]}
    return small_run(
        folder,
        target=target | {"distance_metric": "rrup"},
        candidates=["AbrahamsonGulerce2020SSlab", "ParkerEtAl2020SSlab", "KuehnEtAl2020SSlab"],
        tree={"backbone": {"centre": "mean"}},
        hazard={"area": area},
        **sections,
    )


@pytest.mark.long
def test_a_mean_of_models_runs_as_one_of_them_with_factors_and_exactly_by_the_script(tmp_path):
    results, folder = slab_mean(tmp_path)
    assert set(results.export["form"]) == {"ModifiableGMPE"}
    assert [file.name for file in folder.glob("*.ini")] == ["job.ini"]
    ours, ln_levels = mean_of(results), np.log(results.study.hazard.levels)
    exact = engine_curves(folder, "run_exact.py")["mean", "PGA"][0]
    np.testing.assert_allclose(exact, ours, 0.01, 1e-6)
    motions = [
        np.exp(np.interp(-np.log(0.02), -np.log(curve + 1e-30), ln_levels))
        for curve in (run_engine(folder)["mean", "PGA"], ours)
    ]
    assert motions[0] == pytest.approx(motions[1], rel=0.1)


@pytest.mark.long
def test_the_older_release_runs_a_mean_of_converted_models(tmp_path, recorder):
    results, folder = slab_mean(tmp_path, output={"engine": "3.23"})
    assert set(results.export["form"]) == {"AvgGMPE"}
    curves = engine_curves(folder, release=recorder.folder_of("3.23.5"))
    np.testing.assert_allclose(curves["mean", "PGA"][0], mean_of(results), 0.01, 1e-6)


def test_the_older_release_gets_no_mean_of_two_forms_of_one_class():
    models = [HazardlibModel("BooreEtAl2014", own) for own in ({}, {"sof": False})]
    branches = equally(MeanModel("mean", models, [0.5, 0.5]))
    export = export_tree(branches, [REGION], TARGET, COMPATIBILITY, 1, engine="3.23")
    assert export.table["form"][0] != "AvgGMPE"


def test_an_imported_mean_is_replaced_in_the_job_and_needs_action(tmp_path):
    text = "[AvgGMPE]\na.BooreEtAl2014.weight = 0.5\nb.AkkarEtAlRjb2014.weight = 0.5"
    tree_xml(tmp_path / "tree.xml", Crust=[(text, 1)])
    results, folder = small_run(tmp_path, candidates={"tree": "tree.xml"})
    assert results.checks["export"].passed is False
    assert b"AvgGMPE" not in results.openquake["gmm_logic_tree_tables.xml"]
    assert b"= gmm_logic_tree_tables.xml" in results.openquake["job.ini"]
    assert read_tree(folder / "gmm_logic_tree.xml")["Crust"].branches[0].model == "AvgGMPE"
