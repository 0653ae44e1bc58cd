"""The four steps in a study, with hazardlib's models and the demo's SYNTHETIC records."""

import numpy as np
import pytest
from small_study import TARGET, small_study

from gmselect.core.errors import InputError
from gmselect.pipeline.check import check
from gmselect.pipeline.run import tree_of
from gmselect.tree.branch import weights_at
from gmselect.tree.centring import Centring
from gmselect.tree.composite import moments

TWO = ["BooreEtAl2014", "AkkarEtAlRjb2014"]
OWN = {"models": [{"model": name, "weight": 0.5, "reason": "Mine."} for name in TWO]}


def weighed(folder, **sections):
    return tree_of(check(small_study(folder, **{"candidates": TWO} | sections))).logic_tree


def topics(logic_tree):
    return {notice.topic for notice in logic_tree.notices}


def test_format_2_centres_and_widens_and_each_fold_does_so_again(tmp_path, monkeypatch):
    left_out, fit = [], Centring.fit
    monkeypatch.setattr(Centring, "fit", lambda s, b, w=(): left_out.append(w) or fit(s, b, w))
    study = small_study(tmp_path, format=2)
    found = weighed(tmp_path, format=2)
    assert len(found.branches) == 6
    assert len(left_out) == 12  # at the target's measures, at the further ones, and in each fold
    assert sum(map(len, left_out)) == found.shift.n_events == len(set().union(*left_out))

    rows, imts = study.target.scenarios([4.8, 6.1, 7.3], [2, 33, 170]), study.target.imts
    (after, spread), (before, _) = (
        moments(tree, [b.model.predict(rows, imts) for b in tree])
        for tree in (found.branches, found.shift.unshifted)
    )
    assert spread.min() >= 0.25
    np.testing.assert_allclose(
        (after - before).T - found.shift.table["shift"].to_numpy(), 0, atol=1e-9
    )


@pytest.mark.parametrize("sections", [{}, {"format": 2, "weights": OWN}], ids=["format 1", "own"])
def test_other_trees_are_left_as_they_are_unless_the_study_asks(tmp_path, sections):
    left = weighed(tmp_path, **sections)
    assert (len(left.branches), left.shift) == (2, None)
    assert "Spread below the floor" in topics(left)
    asked = weighed(tmp_path, tree={"update": "shift", "min_spread": 0.4}, **sections)
    assert topics(asked) >= {"Centre shifted", "Tree widened"}
    assert "Spread below the floor" not in topics(asked)
    assert asked.spread.table["least"].min() >= 0.4


def test_a_floor_of_zero_adds_nothing(tmp_path):
    found = weighed(tmp_path, format=2, data=[], tree={"min_spread": 0})
    assert (len(found.branches), topics(found)) == (2, {"Floor turned off"})


@pytest.mark.parametrize(
    ("sections", "message"),
    [({"tree": {"update": "full"}}, "needs a set of records"), ({"weights": "national"}, "place")],
)
def test_a_step_without_its_input_is_refused(tmp_path, sections, message):
    with pytest.raises(InputError, match=message):
        weighed(tmp_path, data=[], **sections)


def test_a_suite_brings_the_weights_of_its_authors(tmp_path):
    found = weighed(
        tmp_path,
        format=2,
        data=[],
        target=TARGET | {"place": "Greece"},
        candidates=["ESHM20CrustSuite", "BooreEtAl2014"],
    )
    assert found.method == "national"
    assert found.choice.weights["ESHM20CrustSuite"] == pytest.approx(1 / 2 + 1 / 4)
    suite = weights_at("suite", [b for b in found.branches if "suite" in b.choices])
    # Five-point by three-point Gauss-Hermite quadrature, the second as ESHM20 rounds it.
    expected = np.outer([0.011257, 0.222076, 8 / 15, 0.222076, 0.011257], [0.167, 0.666, 0.167])
    assert sorted(suite.values()) == pytest.approx(sorted(expected.ravel() * 3 / 4), abs=1e-4)
