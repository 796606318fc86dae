import morphoeval
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morphdb.methods import evaluation
from morphdb.methods.evaluation import Judged


def judged(predicted, *options):
    return Judged(predicted.split(), [option.split() for option in options])


def test_the_journal_papers_example_has_one_hit_one_insertion_and_one_deletion():
    words = [judged("un fri endly", "un friend ly")]
    assert evaluation.pooled(words).f == 50
    assert evaluation.exact_accuracy(words) == 0


def test_boundaries_pool_and_a_word_rightly_left_whole_earns_no_hit():
    words = [judged("sang", "sang"), judged("walk ers", "walk er s"), judged("ri ng", "ring")]
    rates = evaluation.pooled(words)
    assert (rates.precision, rates.recall) == (50, 50)
    assert evaluation.exact_accuracy(words) == pytest.approx(100 / 3)


def test_the_nearest_alternative_counts_and_shared_boundaries_break_ties():
    assert judged("dump s", "dumps", "dump s").is_exact
    assert judged("walk ers", "walkers", "walk er s").nearest == {4, 6}


def test_the_assamese_papers_examples():
    partly = evaluation.partition_points([judged("l'rAbor klE", "l'rA bor k lE")])
    assert (round(partly.recall), partly.precision, partly.strict_precision) == (33, 100, 100)
    uncut = evaluation.partition_points([judged("l'rAbor", "l'rA bor")])
    assert (uncut.recall, uncut.precision, uncut.strict_precision) == (0, 100, 0)


def test_a_root_left_whole_is_a_partition_point():
    rates = evaluation.partition_points([judged("l'rA", "l'rA"), judged("k lH", "klH")])
    assert (rates.recall, rates.precision, rates.strict_precision) == (50, 50, 50)


def test_an_inventory_is_scored_as_a_set():
    rates = evaluation.inventory({"s", "ed", "x", "y"}, {"s", "ed"})
    assert (rates.precision, rates.recall) == (50, 100)


@st.composite
def judged_words(draw):
    def cut(word):
        gaps = draw(st.lists(st.sampled_from(["", " "]), min_size=len(word), max_size=len(word)))
        return "".join(map("".join, zip(word, gaps, strict=True)))

    words = draw(st.sets(st.text("abc", min_size=1, max_size=7), max_size=8)) | {"abc"}
    return [
        judged(cut(word), *(cut(word) for _ in range(draw(st.integers(1, 3)))))
        for word in sorted(words)
    ]


@settings(max_examples=50)
@given(judged_words())
def test_per_word_scores_agree_with_morphoeval(words):
    gold, predicted = morphoeval.AnalysisSet(), morphoeval.AnalysisSet()
    for word in words:
        predicted.add("".join(word.predicted), word.predicted)
        for option in word.options:
            gold.add("".join(option), option)
    rates = evaluation.per_word(words)
    assert (rates.precision / 100, rates.recall / 100) == pytest.approx(
        morphoeval.bpr(gold, predicted)
    )
