from collections import Counter
from itertools import combinations

from hypothesis import given, settings, strategies

from tests.sql.sharma.given import rows, thresholds, words


def corpus(text, f=2):
    return {"corpus.words": words(text), "sharma.thresholds": thresholds(f=f)}


def test_the_vocabulary_branches_where_words_part(table):
    found = table("paradigms.branches", corpus("walk walked walking wade sing"), columns="*")
    assert found == [("walk", "", 4), ("walk", "ed", 4), ("walk", "ing", 4)]


def test_a_stems_length_leaves_out_viramas(table):
    found = table("paradigms.branches", corpus("মন্ত্ৰ মন্ত্ৰী"), columns="*")
    assert found == [("মন্ত্ৰ", "", 4), ("মন্ত্ৰ", "ী", 4)]


def test_a_pair_needs_two_stems_of_five_letters(table):
    text = "paint painted painting print printed printing prints walk walks talk talks"
    assert table("paradigms.pseudo_suffix_pairs", corpus(text), columns="*") == [
        ("", "ed", 2, "paint"),
        ("", "ing", 2, "paint"),
        ("ed", "ing", 2, "paint"),
    ]


def test_only_a_stems_commonest_endings_are_paired(table):
    text = "paint painted painting print printed printing mount mounted"
    few = {"sharma.pair_endings": 2}
    found = table("paradigms.pseudo_suffix_pairs", corpus(text), settings=few, columns="*")
    assert found == [("", "ed", 3, "mount")]


@settings(max_examples=10)
@given(strategies.sets(strategies.text("abক", min_size=1, max_size=4), min_size=8, max_size=40))
def test_pairs_are_those_of_comparing_every_two_words(table, vocabulary):
    expected = Counter()
    for this, that in combinations(sorted(vocabulary), 2):
        if shared := sum(that.startswith(this[: end + 1]) for end in range(len(this))):
            expected[this[shared:], that[shared:]] += 1
    found = table(
        "paradigms.pseudo_suffix_pairs",
        corpus(" ".join(vocabulary)),
        settings={"sharma.pair_stem_letters": 1},
        columns="suffix, other, stems",
    )
    assert found == sorted((*pair, stems) for pair, stems in expected.items() if stems > 1)


def test_each_word_is_cut_once_and_a_stem_that_is_a_word_takes_null(table):
    text = "walk walked walks talk talked talks bake baked bakes lone"
    found = table("paradigms.stem_suffixes", corpus(text), columns="*")
    regular = [(stem, suffix) for stem in ("talk", "walk") for suffix in ("", "ed", "s")]
    assert found == [("bake", ""), ("bake", "s"), *regular]  # d follows one stem only


def test_the_cut_with_the_better_attested_stem_and_suffix_wins(table):
    text = "walk walker walkers walks talk talker talkers talks"
    found = table("paradigms.stem_suffixes", corpus(text), columns="*")
    assert [suffix for stem, suffix in found if stem.startswith("w")] == ["", "er", "ers", "s"]


def test_stems_with_the_same_suffixes_share_a_signature(table):
    uses = {"walk": ",ed,s", "talk": ",ed,s", "bak": "ed,ing", "mak": "es,ing", "a": "s", "b": "s"}
    pairs = [(stem, suffix) for stem, suffixes in uses.items() for suffix in suffixes.split(",")]
    assert table(
        "paradigms.signatures", {"paradigms.stem_suffixes": rows("stem suffix", *pairs)}
    ) == [
        {
            "signature": "NULL.ed.s",
            "suffixes": ["", "ed", "s"],
            "stems": ["talk", "walk"],
            "stem_count": 2,
            "robustness": len("walkwalkedwalkstalktalkedtalks") - len("walktalkeds"),
        }
    ]
