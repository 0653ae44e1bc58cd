"""`pinned.yaml` gives the tree of its run, whatever the registry comes to hold."""

import pytest
import yaml
from small_study import RECORDS, TARGET, write_study

import gmselect as gm
from gmselect.output.pinned import FILE, pinned_file
from gmselect.pipeline.check import check
from gmselect.pipeline.run import tree_of
from gmselect.registry import catalogue

TWO = ["BooreEtAl2014", "AkkarEtAlRjb2014"]
USUAL = {"format": 2, "screening": {}, "data": []}
SLAB = {"regime": "subduction_slab", "magnitudes": [5.5, 7.5], "distances": [50, 300]}
SITE = TARGET | {"vs30": 1500, "kappa0": 0.015, "magnitudes": [5, 7], "distances": [0, 100]}
FROM_DATA = {"kind": "single_station", "phi_ss": "data", "tau": "data", "reason": "Invented."}
STUDIES = {
    "shift": {"candidates": ["BooreEtAl2014", "Idriss2014", "ESHM20CrustSuite"], "data": [RECORDS]}
    | {"target": TARGET | {"imts": ["PGA", "PGV"]}},
    "default": {"candidates": "all", "target": TARGET | {"place": "Japan"}},
    "regions": {
        "candidates": "all",
        "target": {"imts": ["PGA"], "vs30": 400, "place": "New Zealand"},
        "regions": [
            {"name": "Crust", "target": {k: TARGET[k] for k in SLAB}, "candidates": TWO},
            {"name": "Slab", "target": SLAB | {"distance_metric": "rrup"}},
        ],
    },
    "site": {
        "candidates": ["BooreEtAl2014", "CauzziEtAl2014"],
        "target": SITE,
        "host_to_target": {
            "method": "vs_kappa",
            "factor": "by_period",
            "fit": {"starts": 2},
            "nodes": {"kappa0": [{"value": k, "weight": 0.5} for k in (0.01, 0.02)]},
        },
    },
    "fitted": {
        "candidates": TWO[1:],
        "data": [RECORDS],
        "calibration": [{"model": "BooreEtAl2014", "folds": 3}],
        "tree": {"update": "full", "sigma": FROM_DATA, "min_spread": 0},
    },
    "backbone": {"candidates": TWO, "tree": {"backbone": {"centre": TWO[0]}}},
}
QUICK = ("fitted", "backbone")


def run_and_pin(folder, **sections):
    results = gm.run(write_study(folder, **USUAL | sections))
    (folder / "run").mkdir()
    (file := folder / "run" / FILE).write_bytes(pinned_file(results, folder / "run")[FILE])
    return results, file


def with_a_better_card(monkeypatch, chosen):
    """The registry of a later release: a new model supersedes one, and a fact of each changes."""
    cards, trees = catalogue._bundled()
    stated = {"source": "recalled"}
    changed = {
        "superseded_by": {"value": "Better2030", **stated},
        "implemented_component": {"value": "larger", **stated},
    }
    later = []
    for card, file in cards:
        content = card.model_dump(exclude_unset=True)
        if card.id in chosen:
            content["facts"] |= changed
        if card.id == "BooreEtAl2014":
            variant = {"name": "Better2030", "hazardlib_name": "BooreEtAl2014", "default": True}
            better = {"id": "Better2030", "title": "Better (2030)", "variants": [variant]}
            better |= {"format": 1, "sources": card.sources, "facts": card.facts}
            later.append((type(card)(**better), file))
        later.append((type(card)(**content), file))
    registry = catalogue.Registry(later, trees)
    monkeypatch.setattr(catalogue, "_bundled_registry", lambda: registry)


@pytest.mark.parametrize(
    "kind", [pytest.param(k, marks=[pytest.mark.long] * (k not in QUICK)) for k in STUDIES]
)
def test_it_gives_the_same_export_in_a_later_registry(tmp_path, monkeypatch, kind):
    results, file = run_and_pin(tmp_path, **STUDIES[kind])
    parts = getattr(results, "parts", {"": results}).values()
    chosen = {p.summaries[n].candidate.entry.card_id for p in parts for n in p.built.chosen}
    with_a_better_card(monkeypatch, chosen)
    again = gm.run(file)
    assert again.openquake == results.openquake
    for part in getattr(again, "parts", {"": again}).values():
        assert "card_differs_from_the_pinned" in {notice.code for notice in part.notices}
        assert (part.logic_tree.method, part.logic_tree.shift) == ("analyst", None)
        assert bool(len(part.scores)) == bool(STUDIES[kind].get("data"))


@pytest.fixture(scope="module")
def pinned(tmp_path_factory):
    return run_and_pin(tmp_path_factory.mktemp("pinned"), candidates=TWO, data=[RECORDS])


def edited(file, change):
    content = yaml.safe_load(file.read_text(encoding="utf-8"))
    change(content)
    (own := file.with_name("edited.yaml")).write_text(yaml.safe_dump(content), encoding="utf-8")
    return tree_of(check(own))


def test_the_analysts_edits_hold_and_nothing_is_fitted_again(pinned):
    results, file = pinned

    def change(content):
        for given, weight in zip(content["weights"]["models"], (0.9, 0.1), strict=True):
            given |= {"weight": weight, "reason": "Signed"}
        content["tree"]["shift"]["ln_factor"]["PGA"] = 0.5

    tree = edited(file, change)
    assert list(tree.logic_tree.choice.weights.values()) == [0.9, 0.1]
    assert tree.weights["reason"].str.contains("Signed").all()
    factors = tree.adjustments.query("step == 'centring' and imt == 'PGA'")["median_factor"]
    assert factors.to_numpy() == pytest.approx(1.648721)
    before, after = (t.logic_tree.spread.table["added"] for t in (results, tree))
    assert after.to_numpy() == pytest.approx(before.to_numpy())
    # The records still test it.
    assert tree.logic_tree.bias.table.set_index("imt").loc["PGA", "shift"] < -0.2


def test_a_weight_is_that_of_the_main_measures_and_one_that_holds_nowhere_needs_action(tmp_path):
    sections = {"candidates": [*TWO, "Idriss2014"], "tree": {"min_spread": 0}}
    _, file = run_and_pin(tmp_path, target=TARGET | {"imts": ["PGA", "PGV"]}, **sections)
    models = yaml.safe_load(file.read_text(encoding="utf-8"))["weights"]["models"]
    assert [one["weight"] for one in models] == pytest.approx([1 / 3] * 3)
    assert {imt for one in models for imt in one["by_measure"]} == {"PGV"}

    def change(content):
        for given, weight in zip(content["weights"]["models"], (0.8, 0.1, 0.1), strict=True):
            given |= {"weight": weight, "by_measure": given["by_measure"] | {"PGA": 1 / 3}}

    severities = {notice.code: notice.severity for notice in edited(file, change).notices}
    assert severities["weights_not_used"] == "act"
    assert "kept_against_the_criteria" not in severities


@pytest.mark.parametrize(
    ("change", "key"),
    [
        (lambda c: c["target"]["imts"].append("SA(0.123)"), "tree.median_branches"),
        (lambda c: c["tree"]["median_branches"][0]["models"].append("Gone"), "median_branches"),
        (lambda c: c["tree"].update(update="shift"), "tree"),
        (lambda c: c.update(paths_from="nowhere", registry=["cards"]), "nowhere"),
    ],
)
def test_an_edit_that_leaves_the_tree_undefined_is_refused(pinned, change, key):
    with pytest.raises(gm.InputError, match=key):
        edited(pinned[1], change)


def test_every_run_writes_it_with_paths_that_hold_where_it_lies(demo_folder):
    assert check(demo_folder / FILE).datasets[0].n_read > 100
