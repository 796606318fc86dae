"""The method as users meet it, on lexicons that it has learnt."""

import pytest
import wordfreq
from hypothesis import given, settings, strategies

from morphdb.methods.evaluation import Judged, pooled
from tests import toy

# Model-labelled.
ENGLISH = """
walk+ed help+ful+ness un+kind re+build+ing play+er+s teach+er+'s dark+est quick+ly foot+ball
news+paper+s dis+agree+ment un+fair+ly care+less friend+ship child+hood over+load+ed sing+er
govern+ment+s nation+al read+able sun+light paint+ing+s weak+ness pre+view+s hope+ful+ly
garden+er river+s bright+er power+ful king+dom air+port+s camp+ing dream+ed mis+lead+ing
table water number music window paper garden yellow sugar island bottle finger winter cotton
"""


@pytest.fixture(scope="module")
def english(learn):
    return learn(
        {
            word: round(wordfreq.word_frequency(word, "en") * 1e7)
            for word in wordfreq.top_n_list("en", 30_000)
            if word.replace("'", "").isalpha()
        },
        "chain",
    )


@pytest.fixture(scope="module")
def regular(learn):
    return learn(toy.vocabulary(), "chain")


def test_quality_has_not_collapsed(english):
    gold = [tuple(entry.split("+")) for entry in ENGLISH.split()]
    judged = [Judged(english.segment("".join(morphs)).morphs, [morphs]) for morphs in gold]
    assert pooled(judged).f > 80


def test_python_reads_each_words_steps_as_sql_does(english):
    query = "select word, morphs, roles, underlying, score from analyses where hash(word) % 40 = 0"
    for word, morphs, roles, underlying, score in english.sql(query).fetchall():
        found = english.segment(word, granularity=0.5)
        assert [found.morphs, found.roles, found.underlying] == [
            *map(tuple, (morphs, roles, underlying))
        ]
        assert found.score == pytest.approx(score, abs=2e-4)


def test_more_granularity_never_removes_a_cut(english):
    for word in [*ENGLISH.replace("+", "").split(), "unblurredness"]:
        cuts = [set(english.segment(word, granularity=x).cuts) for x in (0, 0.3, 0.5, 0.7, 1)]
        assert cuts[0] == set()
        assert all(map(set.issubset, cuts, cuts[1:]))


def test_an_answer_does_not_depend_on_the_other_words(english):
    words = ["unwalkabler", "unwalkablers", "unwalkablers's", "rewalkings"]
    together = english.segment_text(" ".join(words), format="tsv").splitlines()
    assert together == [f"{w}\t{' '.join(english.segment(w).morphs)}" for w in words]


@pytest.mark.parametrize(
    ("word", "morphs", "underlying"),
    [
        ("walkers", "walk er s", "walk er s"),
        ("retalkers", "re talk er s", "re talk er s"),
        ("gardening", "garden ing", "garden ing"),
    ],
)
def test_regular_words_seen_or_not(regular, word, morphs, underlying):
    found = regular.segment(word)
    assert (" ".join(found.morphs), " ".join(found.underlying)) == (morphs, underlying)


@pytest.mark.parametrize(
    ("word", "underlying", "is_seen"),
    [
        ("stopping", "stop ing", True),
        ("cities", "city es", True),
        ("making", "make ing", True),
        ("cabbaging", "cabbage ing", False),
        ("privacies", "privacy es", False),
        ("squadding", "squad ing", False),
    ],
)
def test_spelling_changes_are_undone(english, word, underlying, is_seen):
    assert bool(english.sql(f"from words where word = '{word}'").fetchall()) == is_seen
    assert " ".join(english.segment(word).underlying) == underlying


def test_a_prefixing_language_is_learnt_like_its_mirror(learn):
    mirror = learn({word[::-1]: count for word, count in toy.vocabulary().items()}, "chain")
    found = mirror.segment("sreklaw")
    assert (found.morphs, found.roles) == (("s", "re", "klaw"), ("prefix", "prefix", "root"))


@settings(max_examples=25)
@given(
    strategies.lists(strategies.sampled_from(["re", "un", "walk", "er", "s", "a", "্"]), min_size=1)
)
def test_any_word_gets_distinct_analyses_that_join_to_it(regular, parts):
    word = "a" + "".join(parts)[:90]
    best = regular.segment(word, nbest=5)
    found = [best, *best.alternatives]
    assert len({each.morphs for each in found}) == len(found)
    for each in found:
        assert each.word == word
        assert all(each.morphs)
        assert "root" in each.roles
        assert 0 <= each.score <= 1


@pytest.mark.parametrize("counts", [{"a": 1}, {"a" * n: 1 for n in range(1, 100)}])
def test_degenerate_vocabularies_build_and_segment(learn, counts):
    lexicon = learn(counts, "chain")
    for word in ("a" * 99, "a" * 100, "b"):
        assert lexicon.segment(word, nbest=3).word == word


def test_explain_gives_the_tree_and_the_evidence(cli, db):
    shown = cli("explain", "walkers", "--method", "chain").stdout
    assert "walkers is walker with the suffix s" in shown
    assert "walker is walk with the suffix er" in shown
    assert "word-root frequency ratio (WRFR) of 0.5" in shown
