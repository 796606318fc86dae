"""The initial set of suffixes."""

import pytest

from tests.sql.sharma.given import AS_CUT, cut, flat, rows, thresholds, words

TEXTS = rows("document_id kind", (1, "text"), (2, "text"))
LIST = rows("document_id kind", (1, "list"))


def vocabulary(size, frequency):
    return f"select 'word' || i as word, {frequency} as frequency from range({size}) as r(i)"


@pytest.mark.parametrize(
    ("documents", "size", "frequency", "expected"),
    [
        (TEXTS, 100, 10, (2, 0, 2, 2)),
        (TEXTS, 23_200, 5, (2, 0, 3, 3)),  # the paper's corpus A: 116,000 tokens
        (TEXTS, 23_200, 500, (2, 0, 5, 3)),  # more text but no more words
        (LIST, 23_200, 1, (0, 1, 5, 3)),  # a list without frequencies
    ],
)
def test_thresholds_grow_with_the_corpus(table, documents, size, frequency, expected):
    given = {"corpus.documents": documents, "corpus.words": vocabulary(size, frequency)}
    columns = "articles, word_lists, min_bases, min_words"
    assert table("sharma.thresholds", given, columns=columns) == [expected]


@pytest.mark.parametrize(("text", "expected"), [("কিতাপ মানুহৰ", 2), ("book man's", 3)])
def test_a_base_needs_one_more_phoneme_where_vowels_are_letters(table, text, expected):
    given = {"corpus.documents": LIST, "corpus.words": words(text + " " + text[0] * 4)}
    assert table("sharma.thresholds", given, columns="min_phonemes") == [(expected,)]


def test_settings_replace_the_derived_thresholds(table):
    given = {"corpus.documents": LIST, "corpus.words": words("book")}
    settings = {"sharma": {"min_phonemes": 4, "min_bases": 9, "min_words": 7}}
    columns = "min_phonemes, min_bases, min_words"
    assert table("sharma.thresholds", given, settings=settings, columns=columns) == [(4, 9, 7)]


def test_phonemes_are_consonants_and_free_vowels(table):
    given = {"corpus.words": words("কিতাপ আৰু মন্ত্ৰী ল'ৰা")}
    assert dict(table("sharma.phoneme_counts", given, columns="word, phonemes")) == {
        "কিতাপ": 3,
        "আৰু": 2,
        "মন্ত্ৰী": 4,  # each consonant of a conjunct
        "ল'ৰা": 2,
    }


def test_a_word_decomposes_on_every_long_enough_word_that_begins_it(table):
    given = {
        "corpus.words": words("kitAp kitApar kitAparHe bi bizy"),
        "sharma.thresholds": thresholds(p=3),
    }
    assert flat(table("sharma.corpus_decompositions", given, columns=AS_CUT)) == [
        "kitAp+ar",
        "kitAp+arHe",
        "kitApar+He",
    ]


def test_regularity_is_bases_over_those_expected_by_chance(table):
    # Of eight beginnings of two letters, four are words: s has 3 of 3, and e has 1 of 5.
    given = {
        "corpus.words": words("ab cd ef abs cds efs abe ghe ije kle mne"),
        "sharma.thresholds": thresholds(f=1),
    }
    assert table("sharma.frequent_suffixes", given, columns="*") == [("e", 1, 0.4), ("s", 3, 2.0)]


@pytest.mark.parametrize(("allowed", "expected"), [(True, ["s"]), (False, [])])
def test_only_a_very_regular_suffix_may_have_half_the_bases(table, allowed, expected):
    given = {
        "corpus.words": words("ab cd abs cds abe cde ghe ije kle mne"),
        "sharma.thresholds": thresholds(f=4),
    }
    settings = {"sharma.rare_suffixes": allowed}
    found = table("sharma.frequent_suffixes", given, settings=settings, columns="suffix")
    assert flat(found) == expected


def test_an_article_must_hold_both_the_word_and_its_base(table):
    given = {
        "sharma.corpus_decompositions": cut("kitAp+r kal+r kitAp+khn"),
        "sharma.frequent_suffixes": rows("suffix", ["r"]),
        "corpus.document_words": rows(
            "document_id word",
            *((d, word) for d in (1, 2) for word in ("kitAp", "kitApr", "kitApkhn")),
            (1, "kal"),
            (2, "kalr"),
        ),
    }
    assert flat(table("sharma.article_decompositions", given, columns=AS_CUT)) == ["kitAp+r"]


RUPE = "mAnuH+r mAnuHr+Upe mAnuH+rUpe"


@pytest.mark.parametrize(
    ("found", "expected"),
    [
        (RUPE, [("Upe", "rUpe")]),
        (RUPE + " dutr+Upe dut+rUpe", [("Upe", "rUpe")]),
        (RUPE + " bHut+Upe bHu+tUpe", []),  # not always after r
        ("kkA+ye mAmA+ye kk+Aye", []),  # always after A, but mAm is no word
    ],
)
def test_a_suffix_takes_in_the_letters_that_always_precede_it(table, found, expected):
    in_articles = [row for row in cut(found) if row["suffix"] in ("Upe", "ye", "r")]
    given = {
        "sharma.article_decompositions": in_articles,
        "sharma.corpus_decompositions": cut(found),
    }
    assert table("sharma.suffix_extensions", given, columns="*") == expected
    assert table("sharma.suffix_extensions", given, settings={"sharma.extension": False}) == []


CANDIDATES = {
    "sharma.frequent_suffixes": rows(
        "suffix bases regularity",
        *[("r", 9, 2.0), ("Upe", 3, 2.0), ("rUpe", 3, 2.0), ("aH", 4, 2.0), ("A", 8, 0.5)],
    ),
    "sharma.article_decompositions": cut("mAnuH+r kitAp+r mAnuHr+Upe kl+A"),
    "sharma.suffix_extensions": rows("suffix extended", ("Upe", "rUpe")),
}


def test_each_candidate_gets_a_verdict(table):
    columns = "suffix, article_bases, extended, verdict"
    assert table("sharma.candidate_suffixes", CANDIDATES, columns=columns) == [
        ("A", 1, None, "irregular"),
        ("Upe", 1, "rUpe", "extended"),
        ("aH", 0, None, "no article"),
        ("r", 2, None, "kept"),
        ("rUpe", 0, None, "kept"),  # it inherits the article of Upe
    ]


def test_the_initial_suffixes_are_the_kept_candidates(table):
    assert table("sharma.initial_suffixes", CANDIDATES, columns="*") == [
        ("r", 9, 2, 2.0),
        ("rUpe", 3, 0, 2.0),
    ]


@pytest.mark.parametrize(("extension", "expected"), [(True, "rUpe"), (False, "r Upe")])
def test_the_papers_manuhrupe_from_text_to_lexicon(table, extension, expected):
    nouns = ["mAnuH", "dut", "bidhAyk"]
    uses = [(d, noun + end, 1) for d, noun in enumerate(nouns) for end in ("", "r", "rUpe")]
    given = {
        "corpus.documents": rows("document_id kind", *((d, "text") for d in range(3))),
        "corpus.document_words": rows("document_id word frequency", *uses),
    }
    settings = {"sharma": {"extension": extension, "min_regularity": 0}}
    found = dict(table("sharma.decompositions", given, settings=settings, columns="word, suffixes"))
    assert found["mAnuHrUpe"] == expected.split()
