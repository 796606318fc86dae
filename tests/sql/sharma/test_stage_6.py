"""The final lexicon, its suffixes and sequences, and what the segmenter reads."""

from hypothesis import given as given_by_hypothesis
from hypothesis import settings, strategies

from tests.sql.sharma.given import decomposed, words

TEXT = "sbhA sbhA+khn sbhA+khn+r sbhA+r crAi+bor+r ghr+r ghrr+He Aru"
LEXICON = {
    "sharma.decompositions": decomposed(TEXT),
    "corpus.words": words(TEXT.replace("+", "") + " bzAr"),
}


def test_a_decomposition_holds_each_of_its_beginnings(table):
    given = {"sharma.decompositions": decomposed("sbhA+khn+r sbhA+khn+t Aru")}
    assert table("sharma.extractions", given, columns="*") == [
        ("sbhA", "sbhA", [], 2),
        ("sbhAkhn", "sbhA", ["khn"], 2),
    ]


def test_compaction_drops_what_a_longer_entry_holds(table):
    assert table("sharma.lexicon", LEXICON, columns="*") == [
        ("Aru", []),
        ("crAi", ["bor", "r"]),
        ("ghr", ["r"]),  # ghrr + He holds the word, but not this decomposition of it
        ("ghrr", ["He"]),
        ("sbhA", ["khn", "r"]),
        ("sbhA", ["r"]),
    ]


def test_a_base_is_decomposed_as_most_of_its_words_have_it(table):
    given = {"sharma.decompositions": decomposed("ghr+r+He ghr+r+o ghrr+prA")}
    assert table("sharma.bases", given, columns="*") == [("ghr", [], 2), ("ghrr", ["r"], 3)]


def test_suffixes_count_their_bases_and_words(table):
    assert table("sharma.suffixes", LEXICON, columns="*") == [
        ("He", 1, 1),
        ("bor", 1, 1),
        ("khn", 1, 2),
        ("r", 3, 4),
    ]


def test_sequences_are_whole_extensions(table):
    assert table("sharma.suffix_sequences", LEXICON, columns="*") == [
        ("He", ["He"], 1, "ghrrHe"),
        ("borr", ["bor", "r"], 1, "crAiborr"),
        ("khn", ["khn"], 1, "sbhAkhn"),
        ("khnr", ["khn", "r"], 1, "sbhAkhnr"),
        ("r", ["r"], 2, "ghrr"),
    ]


def test_endings_are_sequences_their_ends_and_single_suffixes(table):
    assert table("sharma.endings", LEXICON, columns="*") == [
        ("He", "He", 1, 0.333),
        ("bor", "bor", 0, 0.0),
        ("borr", "bor r", 1, 0.333),
        ("khn", "khn", 1, 0.333),
        ("khnr", "khn r", 1, 0.333),
        ("r", "r", 4, 0.571),  # five words end in r, and bzAr keeps it
    ]


def test_analyses_are_the_decompositions(table):
    given = {"sharma.decompositions": decomposed("Aru sbhA+khn+r")}
    assert table("sharma.analyses", given, columns="*") == [
        ("Aru", ["Aru"], ["root"], ["Aru"], 1.0),
        ("sbhAkhnr", ["sbhA", "khn", "r"], ["root", "suffix", "suffix"], ["sbhA", "khn", "r"], 1.0),
    ]


MORPHS = strategies.lists(strategies.sampled_from(["a", "b", "ab", "কা"]), min_size=1, max_size=4)


@settings(max_examples=15)
@given_by_hypothesis(strategies.lists(MORPHS, min_size=1, max_size=25, unique_by="".join))
def test_compaction_loses_no_decomposition_and_keeps_no_spare_one(table, decompositions):
    text = " ".join(map("+".join, decompositions))
    found = table("sharma.lexicon", {"sharma.decompositions": decomposed(text)}, columns="*")
    entries = {(base, *suffixes) for base, suffixes in found}
    held = {entry[:end] for entry in entries for end in range(1, len(entry))}
    assert entries <= set(map(tuple, decompositions)) <= entries | held
    assert not entries & held
