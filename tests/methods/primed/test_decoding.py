from itertools import combinations
from math import prod

import pytest
from hypothesis import given, strategies

from morphdb.methods.primed import decoding

CHANCES = strategies.dictionaries(
    strategies.integers(1, 6), strategies.integers(200, 10_000).map(lambda n: n / 10_000)
)


def test_a_word_is_cut_where_a_cut_is_likelier_than_not():
    found = decoding.readings("walkers", {2: 0.1, 4: 0.9, 6: 0.6}, 0.5, 2)
    assert found == [(("walk", "er", "s"), 0.486), (("walk", "ers"), 0.324)]


@given(CHANCES)
def test_every_set_of_cuts_comes_once_and_in_order_of_probability(chances):
    every = [c for size in range(7) for c in combinations(sorted(chances), size)]
    found = list(decoding.likeliest_cuts(chances))
    assert sorted(found) == sorted(every)
    scores = [prod(p if at in cuts else 1 - p for at, p in chances.items()) for cuts in found]
    assert scores == pytest.approx(sorted(scores, reverse=True))


@given(CHANCES, strategies.floats(0, 1))
def test_readings_differ_and_never_outscore_the_chosen_one(chances, granularity):
    found = decoding.readings("abcdefg", chances, decoding.threshold(granularity), 4)
    morphs, scores = zip(*found, strict=True)
    assert len(set(morphs)) == len(morphs) == min(4, 2 ** len(chances))
    assert {"".join(each) for each in morphs} == {"abcdefg"}
    assert list(scores) == sorted(scores, reverse=True)
