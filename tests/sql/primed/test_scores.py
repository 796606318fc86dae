"""From features to probabilities, with weights of the test's own."""

from math import exp, log

import pytest

from morphdb.methods.primed.weights import Weight, sums


def weighing(*weights):
    return sums([Weight(name, "", own, new, 0, "", stage) for name, own, new, stage in weights])


def place(word_id, position, letters=1, is_new=0, **more):
    contexts = dict.fromkeys(("letters_11", "letters_30", "letters_03"), letters)
    return {"word_id": word_id, "position": position, "is_new": is_new, **contexts, **more}


def profile(smallness):
    return {"primed.profile": [{"smallness": smallness, "word_heads": 0.25}]}


def test_an_opinion_adds_the_neighbours_within_the_word(table):
    features = [place(1, 1, x=1), place(1, 2, x=2), place(2, 1, is_new=1, x=3)]
    weights = weighing(("x", 1.0, -1.0, 1), ("next_x", 10.0, 10.0, 1), ("previous_x", 0.5, 0.5, 1))
    found = table("primed.opinions", {"primed.features": features}, sql=weights, columns="opinion")
    assert found == [(21,), (2.5,), (-3,)]


def test_echoes_sum_the_corpus_words_probabilities_if_the_corpus_is_small(table):
    opinions = [place(1, 1, 7, opinion=0.0), place(1, 2, 8, opinion=log(3))]
    given = {"primed.opinions": [*opinions, place(2, 1, 7, is_new=1, opinion=9.0)]}
    assert table("primed.echoes", given | profile(0.5), columns="*")[:3] == [
        (0, 0, 2, 1.25),
        (3, 7, 1, 0.5),
        (3, 8, 1, 0.75),
    ]
    assert table("primed.echoes", given | profile(0.0)) == []


def test_a_revision_hears_only_the_other_words(table):
    opinions = [place(1, 1, 7, opinion=0.0), place(2, 1, 7, opinion=log(3))]
    given = {"primed.opinions": [*opinions, place(3, 1, 9, is_new=1, opinion=2.0)], **profile(0.5)}
    first, _, unheard = table("primed.revisions", given, columns="small_opinion, pair_echo")
    assert first == (0, pytest.approx(0.5 * log(((0.75 + 0.625) / 2 + 0.02) / 0.645)))
    assert unheard == (1, 0)


@pytest.mark.parametrize(("words", "rows"), [(20, 1), (19, 0)])
def test_chances_are_revised_opinions_unless_negligible_or_baseless(table, words, rows):
    given = {
        "primed.profile": [{"words": words}],
        "primed.revisions": [place(1, 1, opinion=1.0, y=2), place(1, 2, opinion=-6.0, y=1)],
        "primed.subjects": [{"word_id": 1, "word": "abc"}],
    }
    found = table("primed.chances", given, sql=weighing(("y", 0.5, 0.5, 2)), columns="*")
    assert found == [("abc", 1, round(1 / (1 + exp(-2)), 4))] * rows


def test_no_boundary_stands_before_a_virama(table):
    chances = [{"word": "বন্ধে", "position": at, "probability": 0.9} for at in (2, 4)]
    assert table("primed.boundaries", {"primed.chances": chances}, columns="position") == [(4,)]
