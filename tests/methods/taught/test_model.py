from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphdb.methods.taught.choosing import Candidate, choose
from morphdb.methods.taught.features import MEASURES, places
from morphdb.methods.taught.model import Model, probability, ranked_cuts
from morphdb.methods.taught.roles import roles_of


@given(st.dictionaries(st.integers(1, 9), st.floats(0.01, 0.99), max_size=6))
def test_ranked_cuts_agree_with_enumeration(chances):
    every = [frozenset(c) for size in range(7) for c in combinations(chances, size)]
    ranked = list(ranked_cuts(chances))
    assert len(ranked) == len(every) and set(ranked) == set(every)
    expected = sorted((probability(cuts, chances) for cuts in every), reverse=True)
    assert [probability(cuts, chances) for cuts in ranked] == pytest.approx(expected)


def test_the_threshold_chooses_the_first_cuts_and_they_do_not_recur():
    ranked = list(ranked_cuts({1: 0.3, 2: 0.9}, threshold=0.2))
    assert ranked == [{1, 2}, {2}, set(), {1}]


def test_no_place_lies_before_a_virama():
    assert [place.offset for place in places("শব্দে", {}, {})] == [1, 3, 4]


def test_a_probability_is_the_logistic_of_the_weighted_features():
    model = Model({"bias": -1.0, "chain's probability": 2.0, "right:s$": 3.0})
    found = places("ups", {1: 0.5}, {})
    assert all(len(place.measures) == len(MEASURES) for place in found)
    assert model.boundaries(found) == pytest.approx({1: 0.5, 2: 0.8808}, abs=1e-4)


def row(frequency=0, prefixes=0, roots=0, suffixes=0):
    return (frequency, 0, 0, 0, 0, prefixes, roots, suffixes)


@pytest.mark.parametrize(
    ("morphs", "roles"),
    [
        ("go ing", "root suffix"),
        ("un do ing", "prefix root suffix"),
        ("black bird s", "root root suffix"),
        ("bird s black", "root suffix root"),
        ("a ba fund i", "prefix prefix root suffix"),
    ],
)
def test_roles(morphs, roles):
    strings = {
        **dict.fromkeys(["go", "do", "black", "bird"], row(frequency=50, roots=9)),
        **dict.fromkeys(["ing", "s"], row(frequency=2, roots=1, suffixes=900)),
        "un": row(prefixes=300),
    }
    assert roles_of(morphs.split(), strings) == tuple(roles.split())


def test_a_doubtful_word_is_chosen_before_a_sure_one():
    assert choose([Candidate("abcd", {2: 1.0}), Candidate("efgh", {2: 0.5})], 1) == ["efgh"]


def test_chosen_words_differ_from_each_other_and_from_those_taught():
    candidates = [Candidate(word, {}) for word in ("walked", "walker", "singly")]
    assert choose(candidates, 2) == ["walked", "singly"]
    assert choose(candidates, 1, taught=["walks"]) == ["singly"]
