"""The method as users meet it, on lexicons that it has learnt."""

import re
from math import exp

import pytest

import morphdb
from morphdb.methods.primed import weights
from morphdb.segmenting.engine import Engine
from tests import toy

NEW = ["rewalkers", "tabled", "zorbing", "x", "নদীগুলোর", "walk" * 25]


@pytest.fixture(scope="module")
def lexicon(toy_db):
    with morphdb.load(toy_db) as opened:
        yield opened


@pytest.fixture(scope="module")
def segmenter(toy_db):
    with Engine(toy_db) as engine:
        yield engine.segmenter("primed")


def test_it_is_the_default_and_finds_morphs_and_roles(lexicon):
    assert lexicon.methods[:2] == ("primed", "chain")
    walkers, unseen = lexicon.segment_many(["Walkers", "retalking"])
    assert (walkers.morphs, walkers.roles) == (("Walk", "er", "s"), ("root", "suffix", "suffix"))
    assert (unseen.morphs, unseen.roles) == (("re", "talk", "ing"), ("prefix", "root", "suffix"))


def test_a_word_worked_out_afresh_is_as_stored(lexicon, segmenter):
    words = list(toy.vocabulary())
    afresh = {tuple(row.values()) for row in segmenter.evidence.rows("primed.chances", words)}
    assert afresh == set(lexicon.sql("from primed.boundaries").fetchall())
    assert [best for best, *_ in segmenter.rank(words)] == lexicon.segment_many(words)


def test_a_new_word_is_the_same_alone_in_a_batch_and_by_the_quick_path(segmenter):
    together = [best for [best] in segmenter.rank(NEW)]
    assert together[:2] == [segmenter.rank([word])[0][0] for word in NEW[:2]]
    assert segmenter.spaced_morphs(NEW) == [" ".join(each.morphs) for each in together]


def test_more_granularity_never_removes_a_cut(lexicon):
    cuts = [set(lexicon.segment("mountains", granularity=g).cuts) for g in (0, 0.1, 0.5, 1)]
    assert set() == cuts[0] <= cuts[1] <= cuts[2] < cuts[3]
    assert cuts[2] == set(lexicon.segment("mountains").cuts)


@pytest.mark.parametrize("word", ["walkers", "zorbing"])
def test_what_explain_lists_adds_up_to_each_cuts_probability(lexicon, segmenter, word):
    [chances] = segmenter.boundaries([word])
    accounts = re.split(r"\n(?! )", "\n".join(lexicon.explain(word).evidence))
    assert len(accounts) == sum(chance >= 0.2 for chance in chances.values()) > 0
    for account in accounts:
        log_odds, start, *added = map(float, re.findall(r"[-+]\d+\.\d\d", account))
        assert len(added) > 4
        assert start + sum(added) == pytest.approx(log_odds, abs=0.04)
        assert 1 / (1 + exp(-log_odds)) == pytest.approx(chances[account.index("+")], abs=0.005)


def test_a_word_of_one_letter_is_explained(lexicon):
    assert lexicon.explain("x").evidence == ("No position in x comes near to being cut.",)


def test_a_lexicon_keeps_its_weights_when_the_shipped_ones_change(lexicon, toy_db, monkeypatch):
    assert sorted(lexicon.sql("from primed.weights").fetchall()) == sorted(weights.shipped())
    before = lexicon.segment("zorbing")
    monkeypatch.setattr(weights, "SHIPPED", None)
    with morphdb.load(toy_db) as again:
        assert again.segment("zorbing") == before


def test_alone_it_brings_chain_and_builds_even_from_single_letters(learn):
    built = learn({"a": 2, "b": 1}, "primed")
    assert built.methods == ("primed", "chain")
    assert built.segment("abba").word == "abba"
