"""The weights without data, and how far SYNTHETIC scores move them."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gmselect.calibration.correction import Likelihood, Terms, posterior
from gmselect.registry import load_registry
from gmselect.registry.standing import home_trees, standing
from gmselect.target import Target
from gmselect.tree.default_weights import moved, without_data
from gmselect.tree.evidence import Evidence
from gmselect.tree.merit import SelectionScores

NAMES = ["A", "B"]


def scores(**keys):
    return SelectionScores({}, frozenset(), **keys)


def evidence(events, bits, relevance=1.0):
    """B is so many bits behind A."""
    names, count = tuple(map(str, range(events))), np.ones((1, events))
    loss = {"A": 2 * count, "B": (2 + bits) * count}
    return [
        Evidence("set", 1, ("PGA",), names, count, loss, "llh", dict.fromkeys(names, relevance))
    ]


def target(place, regime="active_crust"):
    keys = {"imts": ["PGA"], "magnitudes": [5, 7], "distances": [0, 100], "vs30": 760}
    return Target(regime=regime, place=place, **keys)


@given(st.floats(0, 1), st.floats(0, 1), st.floats(0.05, 1), st.integers(1, 5))
def test_local_models_have_their_share_whatever_the_others_keep(national, claim, fit, others):
    chosen = [scores(home_weight=national, fit=fit), scores(local=claim), *[scores()] * others]
    found = without_data(chosen, np.arange(len(chosen)))
    assert found.sum() == pytest.approx(1)
    assert found[1] >= 0.25 * claim - 1e-12
    assert found[2:] == pytest.approx(found[2])


def test_a_tenth_of_a_bit_moves_little_and_many_earthquakes_tend_to_the_published_rule():
    start = np.array([0.33, 0.67])
    assert 0.65 < moved(start, evidence(40, 0.1), NAMES)[1] < 0.67
    by_count = [moved(start, evidence(n, 1), NAMES)[1] for n in (1, 10, 100, 5000)]
    assert by_count == sorted(by_count, reverse=True)
    assert by_count[-1] == pytest.approx(0.335 / 0.665, abs=0.001)  # 2^-LLH
    assert moved(start, evidence(100, 1, 0.1), NAMES) == pytest.approx(
        moved(start, evidence(10, 1), NAMES)
    )
    assert moved(start, evidence(100, 9, 0.0), NAMES) == pytest.approx(start)


@pytest.mark.parametrize(("estimate", "kept"), [(0.15, (0, 0.4)), (0.6, (0.75, 0.8))])
def test_no_regional_difference_takes_most_of_a_weak_shift_and_leaves_a_clear_one(estimate, kept):
    terms = Terms(6.0, 20.0, 760.0, (5.0, 7.0), 100.0)
    constant = np.eye(4 + len(terms.knots))[0]
    known = Likelihood(np.outer(constant, constant) / 0.15**2, constant * estimate / 0.15**2, None)
    plain, cautious = (posterior(terms, [(1, known)], chance)[0][0] for chance in (0, 0.5))
    assert plain == pytest.approx(0.8 * estimate)  # 0.3^2 / (0.3^2 + 0.15^2)
    assert kept[0] < cautious / estimate < kept[1]


@pytest.mark.parametrize(
    ("model", "place", "left_out"),
    [
        ("McVerry2006Asc", "New Zealand", 1),
        ("SabettaPugliese1996", "Italy", 1),
        ("LanzanoEtAl2019_RJB_OMO", "Italy", 0),  # it stands for the tree's Bindi et al. (2011)
        ("ZhaoEtAl2016Asc", "Japan", 0),  # the tree is GEM's
        ("BooreEtAl2020", "Greece", 0),
    ],
)
def test_only_an_agency_that_could_know_a_local_model_has_left_it_out(model, place, left_out):
    found = standing(load_registry().find(model), target(place))
    assert found.local
    assert (found.left_out_by.authority if found.left_out_by else 0) == left_out


def test_an_agencys_tree_counts_twice_as_much_as_the_continents():
    shares = home_trees(load_registry().find("BooreEtAl2014").coverages, target("Italy"))
    assert {one.tree: share for one, share in shares.items()} == pytest.approx(
        {"MPS19": 2 / 3, "ESHM20": 1 / 3}
    )
