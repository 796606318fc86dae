import random
from itertools import combinations, pairwise
from math import prod

import pytest

from morphdb.methods.taught.format_1.features import places
from morphdb.methods.taught.format_1.lattice import Lattice
from morphdb.methods.taught.format_1.model import Model
from morphdb.methods.taught.format_1.roles import roles_of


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
