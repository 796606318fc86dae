import random
from itertools import combinations, pairwise
from math import log, prod

import numpy as np
import pytest
from scipy.optimize import approx_fprime

from morphdb.methods.taught.choosing import Candidate, choose
from morphdb.methods.taught.evidence import Example
from morphdb.methods.taught.features import places
from morphdb.methods.taught.lattice import Lattice
from morphdb.methods.taught.model import Model
from morphdb.methods.taught.roles import roles_of
from morphdb.methods.taught.training import Likelihood


@pytest.mark.parametrize("size", range(1, 8))
def test_the_lattice_agrees_with_enumeration(size):
    draw = random.Random(size)
    factors = [[draw.uniform(0.1, 3) for _ in range(end)] for end in range(size + 1)]
    weights = {
        cuts: prod(factors[end][start] for start, end in pairwise([0, *cuts, size]))
        for count in range(size)
        for cuts in combinations(range(1, size), count)
    }
    chances = {cuts: weight / sum(weights.values()) for cuts, weight in weights.items()}
    lattice = Lattice(range(size + 1), factors)
    assert lattice.likeliest(10) == sorted(chances, key=chances.get, reverse=True)[:10]
    assert lattice.choice() == max(chances, key=chances.get)
    assert lattice.choice(0.2) == max(chances, key=lambda cuts: chances[cuts] / 4 ** len(cuts))
    assert {cuts: lattice.probability(cuts) for cuts in chances} == pytest.approx(chances)
    assert lattice.boundaries() == pytest.approx(
        {at: sum(p for cuts, p in chances.items() if at in cuts) for at in range(1, size)}
    )


def test_training_and_segmenting_share_one_model_and_the_gradient_is_right():
    strings = {"walk": (9, 4, 1, 3, 0, 0, 4, 0), "s": (0, 7, 30, 0, 20, 0, 0, 20)}
    lessons = {"walks": ("walk", "s"), "a": ("a",), "শব্দে": ("শব্দ", "ে")}
    examples = [
        Example(word, morphs, (word,), places(word, {4: 0.7}, strings), strings)
        for word, morphs in lessons.items()
    ]
    likelihood = Likelihood(examples)
    weights = np.random.default_rng(0).normal(0, 0.3, len(likelihood.names))
    model = Model(dict(zip(likelihood.names, weights, strict=True)))
    chances = [
        model.lattice(e.word, e.places, strings).probability((4,) * (len(e.morphs) - 1))
        for e in examples
    ]
    loss, gradient = likelihood.loss(weights)
    assert loss == pytest.approx(-log(prod(chances)))
    numeric = approx_fprime(weights, lambda w: likelihood.loss(w)[0], 1e-7)
    assert gradient == pytest.approx(numeric, abs=1e-4)


def test_the_longest_word_does_not_overflow():
    word = "a" * 100
    lattice = Model({"bias": 50.0}).lattice(word, places(word, {}, {}), {})
    assert lattice.choice() == tuple(range(1, 100))


def test_no_place_lies_before_a_virama():
    assert [place.offset for place in places("শব্দে", {}, {})] == [1, 3, 4]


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
