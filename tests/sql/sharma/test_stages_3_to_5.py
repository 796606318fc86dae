"""Unification, reduction, verifying new parts, and alternative decompositions."""

import pytest

from tests.sql.sharma.given import cut, initial, rows, thresholds, words

CRAI = {
    "corpus.words": words("crAi crAiTi crAiTo"),
    "sharma.initial_suffixes": initial("i o To"),
    "sharma.consolidated_decompositions": cut("crAiT+i crAiT+o crAi+To"),
}


def sbha(corpus_words):
    return {
        "corpus.words": words(corpus_words),
        "sharma.initial_suffixes": initial("r khnr"),
        "sharma.consolidated_decompositions": cut("sbhA+khnr sbhAkhn+r"),
    }


def test_unifying_pools_a_words_points_and_decomposes_a_hypothesised_base(table):
    assert table("sharma.unified_decompositions", CRAI, columns="*") == [
        ("crAiT", 4),
        ("crAiTi", 5),
        ("crAiTo", 4),
        ("crAiTo", 5),
    ]


def test_unifying_leaves_a_base_that_is_a_word_to_its_own_evidence(table):
    found = table("sharma.unified_decompositions", sbha("sbhA sbhAkhn sbhAkhnr"), columns="*")
    assert found == [("sbhAkhnr", 4), ("sbhAkhnr", 7)]


def test_bases_are_reduced_to_any_depth(table):
    given = {
        "corpus.words": words("krAblE"),
        "sharma.unified_decompositions": rows("word point", ("krAblE", 4), ("krAb", 3), ("krA", 2)),
    }
    assert table("sharma.reduced_decompositions", given, columns="*") == [
        ("krAblE", 2, "A"),
        ("krAblE", 3, "b"),
        ("krAblE", 4, "lE"),
    ]


@pytest.mark.parametrize(
    ("given", "part", "verified"),
    [
        (CRAI, "T", False),
        (sbha("sbhA sbhAkhnr"), "khn", False),
        (sbha("sbhA sbhAkhn sbhAkhnr"), "khn", True),
    ],
)
def test_a_new_part_must_end_a_real_word(table, given, part, verified):
    assert table("sharma.new_suffix_parts", given, columns="*") == [(part, verified)]


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (CRAI, {"crAiTi": "Ti", "crAiTo": "To"}),
        (sbha("sbhA sbhAkhnr"), {"sbhAkhnr": "khnr"}),
        (sbha("sbhA sbhAkhn sbhAkhnr"), {"sbhAkhnr": "khn r"}),
    ],
)
def test_the_papers_craito_and_sbhakhnr(table, given, expected):
    assert dict(table("sharma.verified_decompositions", given, columns="*")) == expected


def test_without_verification_the_false_part_stays(table):
    settings = {"sharma.verification": False}
    found = table("sharma.verified_decompositions", CRAI, settings=settings, columns="*")
    assert found == [("crAiTi", "T i"), ("crAiTo", "T o")]


def test_extensions_are_counted_by_the_words_they_form(table):
    verified = rows("word extension", ("akhnr", "khn r"), ("bkhnr", "khn r"), ("ckhnr", "khnr"))
    assert table(
        "sharma.extension_counts", {"sharma.verified_decompositions": verified}, columns="*"
    ) == [("khn r", "khnr", [4, 1], 2), ("khnr", "khnr", [4], 1)]


def lexicon(word, extension, common):
    """One word's extension among others that form three words each."""
    others = [(base + each.replace(" ", ""), each) for each in common for base in "xyz"]
    return {
        "corpus.words": words(word),
        "sharma.verified_decompositions": rows("word extension", (word, extension), *others),
        "sharma.thresholds": thresholds(q=3),
    }


@pytest.mark.parametrize(
    ("extension", "common", "expected"),
    [
        ("znr prAHe", ["zn r prAHe", "zn r prA He", "znr prAHe"], "zn r prA He"),
        ("znr prAHe", ["zn r prAHe", "znr prA He"], "zn r prA He"),  # a tie is unified
        ("znr prAHe", ["znr prAHe", "r prA He"], "znr prAHe"),  # the shorter base wins
        ("znr prAHe", ["zn rprAHe", "prA He"], "prA He"),  # an alternative keeps every point
        ("znr prAHe", ["He"], None),
    ],
)
def test_an_extension_gives_way_to_its_best_valid_alternative(table, extension, common, expected):
    given = lexicon("mAnuHznrprAHe", extension, common)
    columns = "extension, array_to_string(suffixes, ' ')"
    found = dict(table("sharma.alternative_extensions", given, columns=columns))
    assert found.get(extension) == expected


@pytest.mark.parametrize(
    ("common", "base", "suffixes"),
    [(["khn r prA He", "He"], "bzAr", ["khn", "r", "prA", "He"]), (["t"], "bzArkhnrprAHe", [])],
)
def test_the_papers_bzarkhnrprahe_gets_its_base_back(table, common, base, suffixes):
    given = lexicon("bzArkhnrprAHe", "r khn r prA He", common)
    assert table("sharma.decompositions", given, columns="*") == [("bzArkhnrprAHe", base, suffixes)]
