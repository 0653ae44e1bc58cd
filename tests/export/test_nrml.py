from dataclasses import replace

import numpy as np
import pytest
from export.made_up import (
    COMPATIBILITY,
    REGION,
    TARGET,
    Changed,
    Formula,
    decay,
    engine_tree,
    engine_values,
    equally,
    off_grid,
    save,
    tree_xml,
)
from hypothesis import given, settings
from hypothesis import strategies as st

from gmselect.compatibility.chain import Compatibility
from gmselect.compatibility.settings import CompatibilitySettings
from gmselect.core.errors import InputError, ModelError
from gmselect.export.nrml import export_tree
from gmselect.export.read_tree import read_region
from gmselect.models.adapter import HazardlibModel
from gmselect.models.build import build
from gmselect.registry import load_registry
from gmselect.tree.branch import Branch


def export(branches, regions=(REGION,)):
    return export_tree(branches, regions, TARGET, COMPATIBILITY, 1)


def exported(model, folder):
    """The model's row of the export table, and the engine's object for it."""
    result = export(equally(model))
    return result.table.iloc[0], engine_tree(save(result.files, folder)).values[REGION][0]


def assert_same(gsim, model, rows, tolerance, imts=TARGET.imts):
    ln_median, sigma = engine_values(gsim, rows, imts)
    ours = model.predict(rows, imts)
    np.testing.assert_allclose(np.exp(ln_median), np.exp(ours.ln_median), rtol=tolerance)
    np.testing.assert_allclose(sigma, ours.sigma, rtol=tolerance)


@pytest.mark.parametrize(
    ("change", "options"),
    [
        ({}, []),
        ({"shift": lambda rows, t: 0.3}, ["set_scale_median_scalar"]),
        ({"shift": lambda rows, t: 0.1 * np.log(t)}, ["set_scale_median_vector"]),
        ({"spread": lambda s, t: 0.9 * s}, ["set_scale_total_sigma_scalar"]),
        ({"spread": lambda s, t: s * t**0.02}, ["set_scale_total_sigma_vector"]),
        ({"spread": lambda s, t: 0.5 + t / 50}, ["set_fixed_total_sigma"]),
    ],
)
def test_the_simplest_exact_form_keeps_the_site_and_mechanism_terms(tmp_path, change, options):
    model = Changed(**change)
    row, gsim = exported(model, tmp_path)
    assert row.form == ("ModifiableGMPE" if options else "name")
    assert list(getattr(gsim, "params", [])) == options
    assert row.mechanism == "" and np.isnan(row.vs30)
    rows = off_grid("rjb", vs30=310.0, mechanism="normal")
    assert_same(gsim, model, rows, 1e-6, ["PGA", "PGV", "SA(0.2)", "SA(3.0)"])


@pytest.mark.parametrize("name", ["BooreEtAl2014", "AbrahamsonEtAl2014", "ChiouYoungs2014"])
def test_a_component_conversion_keeps_the_native_model(tmp_path, name):
    entry = load_registry().find(name)
    model = COMPATIBILITY.wrap(build(entry), entry)
    row, gsim = exported(model, tmp_path)
    assert row.form == "ModifiableGMPE" and np.isnan(row.vs30)
    assert row.median_error < 1e-6 and row.sigma_error < 0.005
    assert_same(gsim, model, off_grid("rrup", vs30=330.0, mechanism="normal"), 0.01)


def test_a_factor_that_depends_on_the_mechanism_or_the_site_is_fixed_and_said_to_be():
    by_mechanism = Changed(shift=lambda rows, t: 0.2 * (rows["mechanism"] == "reverse"))
    by_site = Changed(shift=lambda rows, t: rows["vs30"] / 2000)
    result = export(equally(by_mechanism, by_site))
    assert result.table["form"].tolist() == ["ModifiableGMPE"] * 2
    assert result.table["mechanism"].tolist() == ["reverse", ""]
    np.testing.assert_array_equal(result.table["vs30"], [np.nan, 760])
    assert [n.topic for n in result.notices] == ["Export holds for the target only"] * 2


@pytest.mark.parametrize("name", ["AmbraseysEtAl1996", "SabettaPugliese1996", "BooreEtAl2014"])
def test_a_table_holds_on_both_sides_of_jumps_and_at_zero_distance(tmp_path, name):
    model = Changed(name, shift=lambda rows, t: 0.1 * rows["mag"])
    row, gsim = exported(model, tmp_path)
    assert (row.form, row.mechanism, row.vs30) == ("GMPETable", "reverse", 760)
    assert gsim.distance_type == model.metric
    assert 0 < row.median_error < 0.005
    assert_same(gsim, model, off_grid(model.metric), 0.005, [*TARGET.imts, "SA(0.5)"])


def test_a_table_follows_a_jump_in_distance_and_a_pole_at_zero(tmp_path):
    model = Formula(lambda m, r: m - 5 - np.log(r) + 0.5 * (r > 31.25), "rjb")
    result = export(equally(model))
    [gsim] = engine_tree(save(result.files, tmp_path)).values[REGION]
    assert_same(gsim, model, off_grid("rjb").query("rjb > 0"), 0.005)
    assert "Table held at short distance" in [n.topic for n in result.notices]


def test_a_table_shrinks_to_where_the_model_has_values():
    result = export(equally(Formula(lambda m, r: np.where(m > 7.45, np.nan, decay(m, r)))))
    assert result.coverage.magnitudes == (4.5, 7.4)
    with pytest.raises(ModelError, match="branch b0 cannot be exported: it gives no finite median"):
        export(equally(Formula(lambda m, r: np.where(m > 6.5, np.nan, decay(m, r)))))


def test_an_error_that_refinement_cannot_remove_is_reported():
    result = export(equally(Formula(lambda m, r: decay(m, r) + 0.1 * np.sin(50 * r))))
    assert result.table["median_error"][0] > 0.05
    assert "Export error above 1 %" in [n.topic for n in result.notices]


def test_no_distance_scatter_is_exported(tmp_path):
    entry = load_registry().find("BergeThierryEtAl2003Ms")
    model = COMPATIBILITY.wrap(build(entry), entry)
    row, gsim = exported(model, tmp_path)
    assert row.metric == "rhypo"
    converted = TARGET.scenarios([6.93], [5.0])
    measured = COMPATIBILITY.geometry.complete(converted)
    sigma = engine_values(gsim, measured, ["PGA"])[1]
    assert sigma == pytest.approx(model.predict(measured, ["PGA"]).sigma, rel=0.002)
    assert sigma < 0.98 * model.predict(converted, ["PGA"]).sigma


def test_tables_are_in_moment_magnitude_whatever_the_targets_scale(tmp_path):
    target = TARGET.model_copy(update={"magnitude_scale": "Ms", "magnitudes": (4.0, 6.0)})
    compatibility = Compatibility(target, CompatibilitySettings(), 1)
    model = Formula(decay)
    result = export_tree(equally(model), [REGION], target, compatibility, 1)
    assert result.coverage.magnitudes[0] > 4  # Ms 4 is above Mw 4.5
    [gsim] = engine_tree(save(result.files, tmp_path)).values[REGION]
    assert_same(gsim, model, off_grid("rhypo"), 0.005)


def test_what_a_table_assumes_is_stated():
    model = Changed("CampbellBozorgnia2003", shift=lambda rows, t: 0.9 * rows["mag"])
    assumed = export(equally(model)).table["assumed"][0]
    assert "rake = 90" in assumed and "rjb at its mean for the magnitude and rrup" in assumed


def test_the_same_input_gives_the_same_bytes():
    def files():
        return export(equally(Formula(decay), Changed(shift=lambda rows, t: t / 9))).files

    first = files()
    assert len(first) == 2 and first == files()


def test_equal_branches_are_joined_and_each_region_gets_the_set(tmp_path):
    models = Changed(), Formula(decay), HazardlibModel("BooreEtAl2014"), Formula(decay), Changed()
    regions = [REGION, 'Rock & "<roll>"']
    result = export(equally(*models), regions)
    assert result.table["written_as"].tolist() == ["b0", "b1", "b0", "b1", "b0"]
    assert len(result.files) == 2
    tree = engine_tree(save(result.files, tmp_path))
    for region in (REGION, "Rock and roll"):
        assert [gsim.weight["weight"] for gsim in tree.values[region]] == [0.6, 0.4]


@settings(max_examples=4)
@given(st.lists(st.floats(1e-9, 1), min_size=1, max_size=7))
def test_the_engine_accepts_the_rounded_weights(tmp_path_factory, sizes):
    weights = np.array(sizes) / sum(sizes)
    branches = [
        Branch(f"b{i}", "m", Changed("AkkarEtAlRjb2014", lambda rows, t, i=i: i / 9), weight)
        for i, weight in enumerate(weights)
    ]
    tree = engine_tree(save(export(branches).files, tmp_path_factory.mktemp("tree")))
    np.testing.assert_allclose([b.weight["weight"] for b in tree.branches], weights, atol=1e-12)


def test_trees_that_the_engine_would_refuse():
    [one] = equally(Changed())
    with pytest.raises(InputError, match="184 end branches"):
        export([replace(one, id=f"b{i}", weight=1 / 184) for i in range(184)])
    with pytest.raises(InputError, match="sum to 0.9"):
        export([replace(one, weight=0.9)])
    with pytest.raises(InputError, match="same ID"):
        export([one, one])
    with pytest.raises(ModelError, match=r"does not give SA\(0.2\), SA\(1.0\), yet it has weight"):
        export(equally(Formula(decay, imts=["PGA"])))


def test_an_imported_branch_keeps_its_form_and_its_table_and_the_difference_is_told(tmp_path):
    first = export(equally(Formula(decay), Changed()))
    table, _ = read_region(save(first.files, tmp_path)).branches
    models = HazardlibModel(table.model, table.params), Changed(shift=lambda rows, t: 0.05)
    again = export([replace(branch, imported=True) for branch in equally(*models)])
    assert again.table["nrml"].tolist() == first.table["nrml"].tolist()
    assert list(again.files.items())[1:] == list(first.files.items())[1:]
    [notice] = again.notices
    assert "made-up change" in notice.text and "4.9 % in the median" in notice.text


def write_table(equation, path):
    [_, content] = export(equally(Formula(equation))).files.values()
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content)
    return {"gmpe_table": str(path)}


@pytest.mark.parametrize("nested", [False, True])
def test_two_tables_of_one_name_keep_their_own_values(tmp_path, nested):
    rows = off_grid("rhypo")
    for folder, shift in (("low", 0), ("high", 1), ("high", 2)):
        params = write_table(lambda m, r, c=shift: decay(m, r) + c, tmp_path / folder / "t.hdf5")
        given = ("ModifiableGMPE", {"gmpe": {"GMPETable": params}})
        model = HazardlibModel(*given if nested else ("GMPETable", params))
        expected = decay(rows["mag"], rows["rhypo"]) + shift
        np.testing.assert_allclose(model.predict(rows, ["PGA"]).ln_median[0], expected, atol=0.01)


def test_the_table_of_a_nested_model_is_found_copied_and_missed_by_name(tmp_path, monkeypatch):
    text = (
        '[ModifiableGMPE]\ngmpe.GMPETable.gmpe_table = "tables/inner.hdf5"\n'
        "set_scale_median_scalar.scaling_factor = 2.0"
    )
    tree = tree_xml(tmp_path / "in" / "tree.xml", Crust=[(text, 1)])
    with pytest.raises(InputError, match=r"'tables/inner.hdf5' \(gmpe_table\) is missing"):
        read_region(tree)
    write_table(decay, tree.parent / "tables" / "inner.hdf5")
    [read] = read_region(tree).branches
    [branch] = equally(HazardlibModel(read.model, read.params))
    result = export([replace(branch, imported=True)])
    assert "Run the engine in the tree's folder" in [notice.topic for notice in result.notices]
    written = save(result.files, tmp_path / "out")
    assert str(tmp_path) not in written.read_text()
    monkeypatch.chdir(written.parent)
    rows = off_grid("rhypo")
    [ln_median], _ = engine_values(engine_tree(written).values[REGION][0], rows, ["PGA"])
    np.testing.assert_allclose(ln_median, decay(rows["mag"], rows["rhypo"]) + np.log(2), atol=0.01)


def test_a_table_holds_a_jagged_models_own_periods(tmp_path):
    model = Changed("AmbraseysEtAl1996", shift=lambda rows, t: 0.1 * rows["mag"])
    row, gsim = exported(model, tmp_path)
    assert row["form"] == "GMPETable" and row["between_periods_error"] < 0.01
    imts = [f"SA({period:.3g})" for period in np.geomspace(0.105, 1.95, 25)]
    assert_same(gsim, model, off_grid("repi"), 0.015, imts)


def test_nested_tables_of_one_name_in_two_folders_are_two_models(tmp_path):
    text = '[ModifiableGMPE]\ngmpe.GMPETable.gmpe_table = "{}/t.hdf5"'
    for folder in "ab":
        write_table(decay, tmp_path / folder / "t.hdf5")
    tree = tree_xml(tmp_path / "t.xml", Crust=[(text.format(folder), 0.5) for folder in "ab"])
    assert len(read_region(tree).files) == 2
