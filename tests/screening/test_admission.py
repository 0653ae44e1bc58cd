"""A model must be made for this use, and a gap in its card must not help it."""

from dataclasses import replace
from importlib import import_module

import pytest
from small_study import TARGET, small_study

import gmselect

STAGE = import_module("gmselect.candidates.screen")
ROLE = STAGE._role
SOIL = {
    "regime": "stable_crust",
    "imts": ["PGA", "SA(0.2)", "SA(1.0)"],
    "magnitudes": [5, 7.5],
    "distances": [1, 300],
    "vs30": 250,
}
ROCK_MODEL, SOIL_MODEL = "ToroEtAl2002", "AtkinsonBoore2006Modified2011"
KEEP = {"overrides": [{"model": ROCK_MODEL, "decision": "keep", "reason": "For the test"}]}


@pytest.fixture
def screened(tmp_path, monkeypatch):
    """Screens the listed models; with `unnamed`, as if `candidates: all` had brought them."""

    def screen(models, format=2, screening=None, unnamed=False, sections=None, **target):
        monkeypatch.setattr(STAGE, "_role", lambda *args: replace(ROLE(*args), named=not unnamed))
        given = {"candidates": models, "screening": screening or {}, "data": [], **(sections or {})}
        study = small_study(tmp_path, format=format, target=TARGET | target, **given)
        return gmselect.screen(study)

    return screen


def causes(screening):
    return {name: verdict.criterion for name, verdict in screening.rejected.items()}


def reason(screening, criterion):
    return next(v.reason for v in screening.verdicts if v.criterion == criterion)


@pytest.mark.parametrize("format", [1, 2])
def test_vertical_and_ratio_models_fail_under_any_criteria(screened, format):
    models = ["StewartEtAl2016", "StewartEtAl2016VH", "BooreEtAl2014"]
    found = screened(models, format, {"criteria": "none"})
    assert causes(found) == dict.fromkeys(models[:2], "component")
    assert screened(models, format, component="vertical").kept == ("StewartEtAl2016",)


def test_a_place_admits_its_own_models_and_no_others(screened):
    models = ["LanzanoEtAl2019_RJB_OMO", "ChaoEtAl2020Asc", "BooreEtAl2014"]
    assert causes(screened(models, place="Sicily")) == {"ChaoEtAl2020Asc": "place"}
    assert causes(screened(models, place=["Italy", "Taiwan"])) == {}
    assert (
        "add Italy to `target.place`" in screened(models, place="Europe").rejected[models[0]].reason
    )
    assert causes(screened(models, 1, place="Sicily")) == {}
    assert causes(screened(models)) == {}  # the analyst names them, and there is no place
    assert causes(screened(models, unnamed=True)) == dict.fromkeys(models[:2], "place")


def test_special_forms_enter_only_by_name(screened):
    models = ["Lin2011foot", "NGAEastUSGSSammons5", "EdwardsFah2013Foreland60Bars"]
    setting = {"screening": {"criteria": "none"}, "place": ["Taiwan", "Switzerland"]}
    assert causes(screened(models, **setting)) == {}
    assert causes(screened(models, unnamed=True, **setting)) == dict.fromkeys(models, "purpose")


def test_an_adaptation_is_superseded_with_its_parent(screened):
    swiss = "AkkarBommer2010SWISS04"
    found = screened([swiss], place="Switzerland")
    assert "parent AkkarBommer2010 is superseded by AkkarEtAl2014" in found.rejected[swiss].reason
    assert screened([swiss], 1).kept


def test_use_in_a_national_model_counts_as_review_in_format_2(screened):
    reports = ["Stafford2022", "Atkinson2022Crust"]
    assert causes(screened(reports, 1)) == dict.fromkeys(reports, "peer_review")
    found = screened(reports, place="New Zealand")
    assert not found.rejected and "NZ NSHM 2022 counts as review" in reason(found, "peer_review")
    assert screened(reports, 1, {"national_use": True}).kept == tuple(reports)


def test_the_places_own_tree_settles_regime_and_supersession(screened):
    stable = {"regime": "stable_crust"}
    assert screened(["ESHM20CrustSuite"], place="Belgium", **stable).kept
    assert screened(["ESHM20CrustSuite"], place="Australia", **stable).rejected
    assert screened(["AtkinsonBoore2006"], place="Australia", **stable).kept
    assert screened(["AtkinsonBoore2006"], place="Ohio", **stable).rejected
    # MPS19 holds it, but is no later than its successor.
    assert causes(screened(["BindiEtAl2011"], place="Italy", magnitudes=[4.5, 7])) == {
        "BindiEtAl2011": "superseded"
    }


@pytest.mark.parametrize("format", [1, 2])
def test_a_successor_that_the_target_cannot_use_supersedes_nothing(screened, format):
    old = ["CauzziFaccioli2008"]  # it reaches 20 s, and its successor 10 s
    assert causes(screened(old, format, imts=["SA(1.0)"])) == {old[0]: "superseded"}
    found = screened(old, format, imts=["SA(15.0)"])
    assert found.kept and "cannot use (it does not give SA(15.0)" in reason(found, "superseded")


@pytest.mark.parametrize("fact", ["peer_reviewed", "documented", "magnitudes", "regression"])
def test_a_gap_in_a_card_does_not_pass_in_format_2(screened, fact):
    model = "AmeriEtAl2017Rjb"
    blank = {"corrections": [{"model": model, "fact": fact, "value": None, "reason": "Test"}]}
    assert screened([model], unnamed=True).kept
    assert "a gap in its card" in screened([model], 2, blank, unnamed=True).rejected[model].reason


@pytest.mark.parametrize("stated", ["", ", peer_reviewed: {value: false, source: recalled}"])
def test_a_named_model_of_ones_own_needs_no_new_fact_and_pays_nothing_for_candour(
    tmp_path, screened, stated
):
    (tmp_path / "cards").mkdir()
    (tmp_path / "cards" / "Mine.yaml").write_text(
        "{format: 1, id: Mine, title: Made up, cannot_run: No code, "
        f"facts: {{regimes: {{value: active_crust, source: recalled}}{stated}}}}}"
    )
    own = {"sections": {"registry": "cards"}, "place": "Italy"}
    assert screened(["Mine"], **own).kept
    found = screened(["Mine"], unnamed=True, **own)
    assert causes(found) == {"Mine": "peer_review"}
    assert [notice.topic for notice in found.notices] == ["Own model left out"]


def test_data_size_is_judged_on_the_range_of_the_data(screened):
    # Abrahamson, Gregor and Addo (2016): 43 interface earthquakes of M 6.0 to 8.4.
    interface = {"regime": "subduction_interface", "magnitudes": [7, 9], "distances": [30, 300]}
    found = screened(["AbrahamsonEtAl2015SInter"], 1, {"criteria": "bommer2010"}, **interface)
    [size] = [verdict for verdict in found.verdicts if verdict.criterion == "data_size"]
    assert size.outcome == "pass" and f"is {43 / 2.4:.4g}" in size.reason


def test_a_rock_model_is_set_aside_on_soil_and_leaves_the_tree(tmp_path):
    models = [ROCK_MODEL, "NGAEastAUS2023GMPE", SOIL_MODEL]
    study = small_study(tmp_path, target=SOIL, candidates=models, screening={}, data=[])
    results = gmselect.run(study)
    assert {branch.name for branch in results.branches} == {SOIL_MODEL}
    assert "2800 m/s" in results.summaries[ROCK_MODEL].reason


@pytest.mark.parametrize("format", [1, 2])
@pytest.mark.parametrize(
    "vs30, settings, kept",
    [(1900, {}, True), (1800, {}, False), (1800, {"rock_factor": 1.6}, True), (4300, {}, False)],
)
def test_the_rock_may_differ_by_a_factor(screened, format, vs30, settings, kept):
    found = screened([ROCK_MODEL], format, settings, **SOIL | {"vs30": vs30})  # on 2,800 m/s
    assert bool(found.kept) == kept
    assert [notice.code for notice in found.notices] == ["rock_differs"] * (kept and format == 2)


IMPORTED = f"""<nrml xmlns="http://openquake.org/xmlns/nrml/0.5"><logicTree logicTreeID="t">
<logicTreeBranchSet uncertaintyType="gmpeModel" branchSetID="s"
  applyToTectonicRegionType="Stable Shallow Crust"><logicTreeBranch branchID="a">
<uncertaintyModel>{ROCK_MODEL}</uncertaintyModel><uncertaintyWeight>1</uncertaintyWeight>
</logicTreeBranch></logicTreeBranchSet></logicTree></nrml>"""


@pytest.mark.parametrize(
    "way",
    [
        {"screening": KEEP},
        {"weights": {"models": [{"model": ROCK_MODEL, "weight": 1, "reason": "For the test"}]}},
        {"candidates": {"tree": "tree.xml"}},
    ],
    ids=["override", "own weights", "imported tree"],
)
def test_the_analyst_can_insist_and_the_report_says_so_first(tmp_path, way):
    (tmp_path / "tree.xml").write_text(IMPORTED)
    sections = {"candidates": [ROCK_MODEL], "screening": {}, "data": []} | way
    notices = gmselect.run(small_study(tmp_path, target=SOIL, **sections)).notices
    first = next(n for n in notices if not n.code.startswith("check_"))
    assert (first.topic, first.severity, first.model) == (
        "Model does not fit the site",
        "act",
        ROCK_MODEL,
    )


def test_an_adjustment_counts_only_if_it_is_made(tmp_path):
    adjusting = {"method": "vs30"}  # it leaves stochastic models as they are
    sections = {"candidates": [ROCK_MODEL], "host_to_target": adjusting, "data": []}
    study = small_study(tmp_path, target=SOIL | {"vs30": 760}, **sections)
    assert gmselect.screen(study).kept
    with pytest.raises(gmselect.InputError, match="leaves it unadjusted"):
        gmselect.run(study)


def test_an_unknown_rock_gets_a_notice(screened):
    blank = {
        "corrections": [{"model": ROCK_MODEL, "fact": "rock_vs30", "value": None, "reason": "x"}]
    }
    assert [n.topic for n in screened([ROCK_MODEL], 1, blank, **SOIL).notices] == ["Unknown rock"]
    assert screened([ROCK_MODEL], 2, blank, unnamed=True, **SOIL).rejected


@pytest.mark.parametrize("format", [1, 2])
def test_a_range_of_sites_needs_a_site_term_that_covers_it(screened, format):
    models = ["Idriss2014", "KothaEtAl2020", "BooreEtAl2014"]  # from 450 m/s; none; from 150 m/s
    found = screened(models, format, vs30_range=[200, 1000])
    assert causes(found) == dict.fromkeys(models[:2], "vs30_range")
    assert "Idriss2014" in screened(models, format, vs30_range=[450, 1000]).kept


@pytest.mark.parametrize(
    "wrapper, params, kept",
    [
        (
            "ModifiableGMPE",
            {"gmpe": {ROCK_MODEL: {}}, "set_fixed_total_sigma": {"total_sigma": {"PGA": 0.6}}},
            False,
        ),
        (
            "AvgGMPE",
            {"a": {ROCK_MODEL: {"weight": 0.5}}, "b": {SOIL_MODEL: {"weight": 0.5}}},
            False,
        ),
        ("NRCan15SiteTerm", {"gmpe_name": "ToroEtAl2002SHARE"}, True),
    ],
)
def test_a_wrapper_fits_the_site_only_if_it_adds_a_site_term(screened, wrapper, params, kept):
    models, soil = [{"model": wrapper, "params": params}], SOIL | {"imts": ["PGA"]}
    found = screened(models, 1, {"criteria": "none"}, **soil)
    assert list(causes(found).values()) == ["site"] * (not kept)
