"""The gazetteer, the hazard models, and the form of a model that a place picks."""

import re
from collections import Counter

import pytest

from gmselect import InputError, Study
from gmselect.candidates.resolve import resolve
from gmselect.export.read_tree import read_region
from gmselect.models import arguments
from gmselect.registry import load_registry
from gmselect.registry.standing import standing
from gmselect.target import Target, places

REGISTRY = load_registry()


def target(regime="active_crust", place=()):
    return Target(
        regime=regime, place=place, imts="PGA", magnitudes=[5, 7], distances=[0, 200], vs30=760
    )


def candidates(regime, place=(), format=2, **sections):
    study = Study(format=format, target=target(regime, place), **sections)
    found, problems = resolve(study, REGISTRY, None)
    assert problems == []
    return {candidate.name: candidate for candidate in found}


@pytest.mark.parametrize(
    "text, name",
    [
        ("turkey", "Türkiye"),
        ("TURKIYE", "Türkiye"),
        ("the U.K.", "United Kingdom"),
        ("nz", "New Zealand"),
    ],
)
def test_a_place_goes_by_any_usual_name(text, name):
    assert target(place=text).place == (name,)


@pytest.mark.parametrize(
    "text, message",
    [
        ("Itlay", "Did you mean 'Italy'"),
        ("Greece, Albania", r"\[Greece, Albania\]"),
        (7, "known place"),
    ],
)
def test_an_unknown_place_gets_a_suggestion(text, message):
    with pytest.raises(ValueError, match=message):
        target(place=text)


def test_the_gazetteer_is_one_tree_with_no_name_used_twice():
    gazetteer = places._gazetteer()
    named = {*gazetteer["contains"], *gazetteer["aliases"], *gazetteer["international"]}
    assert named <= places.parts(places.WORLD)
    spellings = [*places.parts(places.WORLD), *sum(gazetteer["aliases"].values(), [])]
    assert [n for n, times in Counter(map(places._bare, spellings)).items() if times > 1] == []
    assert (
        places.holder("California", ["Western United States", "World"]) == "Western United States"
    )
    assert places.holder("Hawaii", ["Western United States"]) is None


def test_every_bundled_card_says_what_it_is_for():
    assert [
        e.name for e in REGISTRY.entries.values() if not (e.facts.scope and e.facts.places)
    ] == []


def test_an_adaptation_has_its_parents_family_and_data():
    backbone, parent = (REGISTRY.entries[n] for n in ("KothaEtAl2020ESHM20", "KothaEtAl2020Site"))
    assert backbone.family == parent.family == "KothaEtAl2020"
    assert backbone.value("n_records") == parent.value("n_records")
    assert REGISTRY.entries["NZNSHM2022_KuehnEtAl2020SSlab"].parent.name == "KuehnEtAl2020SSlab"


@pytest.mark.parametrize(
    "model, place, fit",
    [
        ("LanzanoEtAl2019_RJB_OMO", "Sicily", "local"),
        ("KothaEtAl2020ESHM20", "Italy", "regional"),
        ("BooreEtAl2014", "Italy", "global"),
        ("ZhaoEtAl2016Asc", "Italy", "foreign"),
    ],
)
def test_fit_to_the_place(model, place, fit):
    assert standing(REGISTRY.entries[model], target(place=place)).place_fit == fit


@pytest.mark.parametrize(
    "model, regime, place, weight",
    [
        ("Stafford2022", "active_crust", "Wellington", 0.117 + 0.156 + 0.117),
        ("Stafford2022", "active_crust", "Japan", 0),
        # Half of Italy is MPS19, where its predecessor has 0.45, and half is ESHM20.
        ("LanzanoEtAl2019_RJB_OMO", "active_crust", "Italy", 0.45 * 2 / 3),
        ("BooreEtAl2014", "stable_crust", "Australia", 0),  # in the 2018 tree, not that of 2023
        ("ESHM20Craton", "stable_crust", "Finland", 0.8),
        ("ESHM20Craton", "stable_crust", "Belgium", 0),
        ("KothaEtAl2020ESHM20", "stable_crust", "Belgium", 1),
        ("NGAEastUSGSSammons1", "stable_crust", "eastern North America", 2 / 3),
        ("NGAEastUSGSSammons1", "stable_crust", "Quebec", 0),
        ("ZhaoEtAl2006Asc", "subduction_slab", "Oregon", 0),  # its slab model is there
    ],
)
def test_weight_in_the_places_current_trees(model, regime, place, weight):
    found = standing(REGISTRY.entries[model], target(regime, place))
    assert found.home_weight == pytest.approx(weight, abs=1e-3)


@pytest.mark.parametrize(
    "regime, place, picked, dropped",
    [
        ("subduction_slab", "Japan", "KuehnEtAl2020SSlabJapan", "KuehnEtAl2020SSlab"),
        ("subduction_interface", "Chile", "ParkerEtAl2020SInterSAS", "ParkerEtAl2020SInter"),
        ("subduction_interface", "Ecuador", "ParkerEtAl2020SInterSAN", "ParkerEtAl2020SInterSAS"),
        ("subduction_slab", "New Zealand", "KuehnEtAl2020SSlab", "KuehnEtAl2020SSlabNewZealand"),
        ("subduction_slab", ["Japan", "Taiwan"], "KuehnEtAl2020SSlab", "KuehnEtAl2020SSlabJapan"),
        ("active_crust", "Iran", "KaleEtAl2015Iran", "KaleEtAl2015Turkey"),
        ("active_crust", ["Iran", "Iraq"], "KaleEtAl2015Iran", "KaleEtAl2015Turkey"),
        ("active_crust", "Türkiye", "BooreEtAl2014HighQ", "BooreEtAl2014"),
        ("active_crust", "Iceland", "ESHM20IcelandSuite", "ESHM20CrustSuite"),
    ],
)
def test_a_place_picks_its_form(regime, place, picked, dropped):
    found = candidates(regime, place)
    assert picked in found
    # A global form stays beside a regional one that no tree of the place's agency has chosen.
    assert (dropped in found) == (place in ("Japan", "Chile", "Türkiye"))


def test_a_place_picks_parameters_but_leaves_a_named_class_alone():
    assert candidates("active_crust", "Taiwan", 1)["PhungEtAl2020Asc"].params == {"region": "tw"}
    named = candidates(
        "subduction_slab", "Japan", candidates=["KuehnEtAl2020SSlab", "ParkerEtAl2020"]
    )
    assert list(named) == ["KuehnEtAl2020SSlab", "ParkerEtAl2020SSlabJapanPac"]
    assert "KuehnEtAl2020SSlabJapan" in named["KuehnEtAl2020SSlab"].remarks[0]


def test_all_gives_a_suite_in_format_2_and_its_name_does_in_either():
    suite = candidates("stable_crust")["NGAEastSuite"]
    assert len(suite.members) == 17 and suite.entry.name == "NGAEastUSGSSammons1"
    assert sum(member.weight for member in suite.members) == pytest.approx(1)
    assert not any(candidate.members for candidate in candidates("stable_crust", format=1).values())
    named = candidates("stable_crust", format=1, candidates=["NGAEastSuite"])
    assert len(named["NGAEastSuite"].members) == 17


def test_params_go_to_every_branch_but_cannot_flatten_a_suite():
    def resolved(**params):
        spec = {"model": "ESHM20CrustSuite", "params": params}
        return resolve(Study(target=target(), candidates=[spec]), REGISTRY, None)

    [suite], _ = resolved(ergodic=False)
    assert {member.candidate.params["ergodic"] for member in suite.members} == {False}
    assert "differ in `c3_epsilon`" in resolved(c3_epsilon=1)[1][0]


def test_the_parameters_of_every_suite_and_regional_form_are_known_to_their_class():
    forms = [(b.variant, b.params) for _, s in REGISTRY.suites.values() for b in s.branches()]
    forms += [(f.model, f.params) for card in REGISTRY.cards.values() for f in card.regional]
    sets = [one for model in REGISTRY.hazard_models for one in model.sets]
    forms += [(listed.model, listed.params) for one in sets for listed in one.models]
    assert [p for name, given in forms if given for p in arguments.problems(name, given)] == []


@pytest.mark.parametrize(
    "file, region, regime, place",
    [
        ("eshm20.xml", "Shallow Default", "active_crust", "Greece"),
        ("eshm20.xml", "Craton", "stable_crust", "Finland"),
        ("eshm20.xml", "Subduction Inslab", "subduction_slab", "Greece"),
        ("canada_shm6.xml", "Subduction Interface", "subduction_interface", "Canada"),
        ("canada_shm6.xml", "Stable Shallow Crust", "stable_crust", "Quebec"),
    ],
)
def test_the_candidates_at_home_make_up_the_published_tree(shared, file, region, regime, place):
    def key(name, params):
        return name, tuple(sorted((k, str(v)[:6]) for k, v in params.items()))

    ours = {}
    for one in candidates(regime, place).values():
        share = standing(one.entry, target(regime, place))
        for member in one.members if share.used_at_home else ():
            branch = key(member.candidate.entry.name, member.candidate.params)
            ours[branch] = share.home_weight * member.weight
    tree = read_region(shared / "data" / "logic_trees" / file, region)
    assert ours == pytest.approx(
        {key(b.model, b.params): b.weight for b in tree.branches}, abs=1e-4
    )


def own_registry(folder, card, tree=""):
    (folder / "Mine.yaml").write_text("{format: 1, id: Mine, title: Made up (2030), " + card + "}")
    if tree:
        (folder / "hazard_models").mkdir()
        (folder / "hazard_models" / "ours.yaml").write_text(tree)
    return load_registry([folder])


def test_a_users_hazard_model_takes_the_place_of_an_older_one(tmp_path):
    tree = """{format: 1, name: Ours, places: Italy, year: 2030, source: Made up,
      sets: [{regimes: active_crust, models: [{model: Mine}, {model: BooreEtAl2014}]}]}"""
    registry = own_registry(tmp_path, "cannot_run: No code", tree)
    weights = {
        name: standing(registry.entries[name], target(place="Italy")).home_weight
        for name in ("BooreEtAl2014", "KothaEtAl2020ESHM20")
    }
    assert weights == {"BooreEtAl2014": 0.5, "KothaEtAl2020ESHM20": 0}


SUITE = "variants: [{name: A, default: true}], suites: [{name: S, title: S, source: recalled, "


@pytest.mark.parametrize(
    "card, message",
    [
        ("cannot_run: x, facts: {adapted_from: {value: Mine, source: recalled}}", "leads back"),
        (
            "cannot_run: x, facts: {adapted_from: {value: Boore, source: recalled}}",
            "no model is named",
        ),
        ("cannot_run: x, facts: {places: {value: Narnia, source: recalled}}", "not a known place"),
        (SUITE + "variant: A, levels: [[{label: a, weight: 0.5}]]}]", "add up to 0.5"),
        (SUITE + "variant: B, levels: [[{label: a, weight: 1}]]}]", "not under `variants`"),
    ],
)
def test_a_bad_card_is_refused_with_its_cause(tmp_path, card, message):
    with pytest.raises(InputError, match=re.escape(message)):
        own_registry(tmp_path, card)
