import random
from itertools import combinations, pairwise
from math import prod

import numpy as np
import pytest

from morphdb.methods.evaluation import boundaries
from morphdb.methods.taught.arrays import ARRAYS
from morphdb.methods.taught.columns import FLOATS, Table
from morphdb.methods.taught.evidence import Evidence
from morphdb.methods.taught.features import position_of
from morphdb.methods.taught.fitting import Fitter
from morphdb.methods.taught.knowledge import Knowledge
from morphdb.methods.taught.lattice import cut_chances
from morphdb.methods.taught.lessons import Lesson, Lessons
from morphdb.methods.taught.letters import letter_kinds
from morphdb.methods.taught.likelihood import Example, Likelihood
from morphdb.methods.taught.model import Model
from morphdb.methods.taught.optimising import minimise
from morphdb.store.database import connect
from morphdb.store.tables import Tables

KINDS = dict.fromkeys("wlks", "A") | {"a": "B"}
KNOWN = Knowledge([("suffix", "s"), ("root", "walk"), ("not prefix", "wa")])
LESSONS = [("walk", "s"), ("a",), ("শব্দ", "ে"), ("a", "walk", "s"), ("s+a$",)]
WORDS = ["".join(morphs) for morphs in LESSONS]


class Base:
    def boundaries(self, words):
        return [{4: 0.7, 1: 0.1} if len(word) > 4 else {} for word in words]


@pytest.fixture(scope="module")
def evidence():
    with connect(threads=1) as connection:
        connection.execute("""
            create schema internal;
            create table internal.taught_strings as from (values
                ('walk', 9, 4, 1, 3, 0, 0, 4, 0), ('s', 0, 7, 30, 0, 20, 0, 0, 20),
                ('wa', 0, 6, 2, 1, 0, 1, 0, 0), ('walks', 2, 1, 2, 0, 1, 0, 0, 0)
            ) as given(string, frequency, starts, ends, heads, tails, prefixes, roots, suffixes)
        """)
        found = Evidence(Tables(connection))
        found.base = Base()
        yield found


@pytest.fixture(scope="module")
def examples(evidence):
    return list(map(Example, evidence.described(WORDS), LESSONS))


@pytest.mark.parametrize("size", range(1, 8))
def test_the_lattice_agrees_with_enumeration(size):
    draw = random.Random(size)
    factors = [[draw.uniform(0.1, 3) for _ in range(end)] for end in range(size + 1)]
    weights = {
        cuts: prod(factors[end][start] for start, end in pairwise([0, *cuts, size]))
        for count in range(size)
        for cuts in combinations(range(1, size), count)
    }
    total = sum(weights.values())
    assert cut_chances(factors) == pytest.approx(
        [sum(w for cuts, w in weights.items() if at in cuts) / total for at in range(1, size)]
    )


@pytest.mark.parametrize("copies", [1, 100], ids=["floats", "arrays"])
def test_fitting_and_segmenting_share_one_model(evidence, examples, copies):
    likelihood = Likelihood(examples, KINDS, KNOWN)
    weights = np.random.default_rng(0).normal(0, 0.3, len(likelihood.columns))
    model = Model(
        evidence, dict(zip(likelihood.columns, weights.tolist(), strict=True)), KINDS, KNOWN
    )
    found = model.chances(WORDS * copies, evidence.base.boundaries(WORDS * copies))
    assert list(found[2]) == [1, 3, 4], "no cut before a virama"
    for own, fitted in zip(found, likelihood.chances(weights) * copies, strict=True):
        assert own == pytest.approx({at: chance for at, chance in fitted.items() if chance})


def test_the_gradient_is_right(examples):
    likelihood = Likelihood(examples, KINDS, KNOWN)
    counted = np.array([1, 1, 0, 1, 1.0])
    weights, *directions = np.random.default_rng(0).normal(0, 0.3, (4, len(likelihood.columns)))
    loss, gradient = likelihood.loss(weights, counted)
    for direction in directions:
        rise = likelihood.loss(weights + 1e-7 * direction, counted)[0] - loss
        assert rise / 1e-7 == pytest.approx(gradient @ direction, rel=1e-3)


def test_with_nothing_taught_the_probabilities_are_the_untaught_ones(evidence):
    nothing = Knowledge([])
    model = Model(evidence, Fitter([], KINDS, nothing, 0).weights(), KINDS, nothing)
    assert model.chances(["walk"], [{1: 0.3, 3: 0.9}]) == [
        pytest.approx({1: 0.3, 2: 0, 3: 0.9}, abs=0.005)
    ]


def test_cross_validation_does_not_see_the_word_that_it_judges(evidence):
    lessons = [(letter * 2, letter * 2) for letter in "bcdef"]
    lessons += [(letter * 4,) for letter in "ghijklmnop"]
    examples = list(map(Example, evidence.described(["".join(m) for m in lessons]), lessons))
    judged = Fitter(examples, {}, Knowledge([]), 0).cross_validated()
    assert judged == [("".join(morphs),) for morphs in lessons]


def test_a_long_batch_needs_no_weights_or_untaught_cuts(evidence):
    model = Model(evidence, {}, {}, Knowledge([]))
    assert model.chances(["abc"] * 500, [{}] * 500) == [{1: 0.5, 2: 0.5}] * 500


def test_the_longest_word_does_not_overflow(evidence):
    [chances] = Model(evidence, {"bias": 50.0}, {}, KNOWN).chances(["a" * 100], [{}])
    assert len(chances) == 99 and all(0.5 < chance <= 1 for chance in chances.values())


def test_arrays_find_what_a_dictionary_does():
    draw = random.Random(0)
    texts = ["".join(draw.choices("abে𐐨", k=6)) for _ in range(3000)]
    table = Table({text[: draw.randint(1, 6)]: (draw.random(), 1.0) for text in texts}, 2)
    for span in ((0, 6), (1, 6), (2, 3)):
        expected = [list(FLOATS.finder([text])(table, *span)) for text in texts]
        assert np.column_stack(ARRAYS.finder(texts)(table, *span)).tolist() == expected


def test_the_minimum_of_a_narrow_valley_is_found():
    scales, best = np.array([1.0, 30, 900]), np.array([3.0, -2, 1])
    found = minimise(lambda x: ((scales * (x - best) ** 2).sum(), 2 * scales * (x - best)), 3)
    assert found == pytest.approx(best, abs=1e-3)


def test_vowels_are_told_from_consonants():
    kinds = letter_kinds(["banana", "tomato", "baton", "motat", "nob"])
    assert kinds == dict.fromkeys("ao", "A") | dict.fromkeys("bntm", "B")


@pytest.mark.parametrize(
    ("kind", "word", "sign"),
    [
        ("suffix", "import(ant)", 1),
        ("suffix", "(ant)s", 0),
        ("prefix", "(ant)acid", 1),
        ("root", "(ant)", 1),
        ("whole", "(ant)s", 1),
        ("not suffix", "import(ant)", 0),
    ],
)
def test_a_fact_counts_only_where_it_applies(kind, word, sign):
    position = position_of(word.index("("), word.index(")") - 1, len(word) - 2)
    assert np.sign(Knowledge([(kind, "ant")]).score("ant", position)) == sign


@pytest.mark.parametrize(
    ("kinds", "given", "left"),
    [
        (["not suffix"], "import ant ly", "important ly"),
        (["not suffix"], "be ant ant", "beantant"),
        (["not suffix"], "ant acid", "ant acid"),
        (["not suffix", "root"], "fire ant", "fire ant"),
        (["not prefix"], "ant acid s", "antacid s"),
        (["not prefix"], "ant s", "ant s"),
    ],
)
def test_what_is_no_affix_is_not_parted_off(kinds, given, left):
    chances = dict.fromkeys(boundaries(given.split()), 0.9)
    found = Knowledge((kind, "ant") for kind in kinds).allowed(given.replace(" ", ""), chances, 0.5)
    assert found.keys() == boundaries(left.split())


def test_the_later_of_two_contradictory_lessons_counts():
    lessons = Lessons()
    lessons.add_word(Lesson(("lond", "on")))
    for fact in (("suffix", "on"), ("not suffix", "on"), ("whole", "london"), ("whole", "ants")):
        lessons.add_fact(*fact)
    lessons.add_word(Lesson(("ant", "s")))
    assert lessons == Lessons(
        {"ants": Lesson(("ant", "s"))}, {("not suffix", "on"), ("whole", "london")}
    )
