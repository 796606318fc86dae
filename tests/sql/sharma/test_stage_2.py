"""Bootstrapping and consolidation."""

import pytest

from tests.sql.sharma.given import AS_CUT, cut, flat, initial, rows, thresholds, words


def corpus(text, suffixes, p=2):
    return {
        "corpus.words": words(text) if isinstance(text, str) else text,
        "sharma.initial_suffixes": initial(suffixes),
        "sharma.thresholds": thresholds(p=p),
    }


def test_every_initial_suffix_is_tried_on_every_word(table):
    found = table("sharma.suffix_matches", corpus("sbhAkhnr r kitAp", "r khnr"), columns=AS_CUT)
    assert flat(found) == ["sbhA+khnr", "sbhAkhn+r"]


def test_a_hypothesised_base_needs_two_words(table):
    given = corpus("crAiTi crAiTo gruTo kr kri kro", "i o")
    assert table("sharma.hypothesised_bases", given, columns="*") == [("crAiT", 1)]


def test_hypothesised_bases_support_further_ones_until_none_is_new(table):
    # sbhA has one word, and then sbhAkhn; sbh has one word, and then sbhA.
    given = corpus("sbhAkhnr sbhAkhnt sbhAbor sbhI", "r t khn bor A I")
    assert table("sharma.hypothesised_bases", given, columns="*") == [
        ("sbh", 3),
        ("sbhA", 2),
        ("sbhAkhn", 1),
    ]


@pytest.mark.parametrize(("branching", "expected"), [(True, []), (False, ["bzA"])])
def test_suffixes_that_begin_alike_are_one_witness(table, branching, expected):
    given = corpus("bzAr bzAre", "r re")
    settings = {"sharma.branching": branching}
    found = table("sharma.hypothesised_bases", given, settings=settings, columns="base")
    assert flat(found) == expected


@pytest.mark.parametrize(("text", "suffixes"), [("kE kA", "E A"), ("বিশ্ব বিশ্ত", "ব ত")])
def test_no_base_is_too_short_or_half_a_conjunct(table, text, suffixes):
    assert table("sharma.hypothesised_bases", corpus(text, suffixes)) == []


def test_words_and_hypothesised_bases_decompose_on_each_other(table):
    given = corpus("sbhA sbhAkhnr sbhAkhnt ghrr", "r t khn khnr")
    found = table("sharma.bootstrapped_decompositions", given, columns=f"{AS_CUT}, hypothesised")
    assert found == [
        ("sbhA+khn", False),
        ("sbhA+khnr", False),
        ("sbhAkhn+r", True),
        ("sbhAkhn+t", True),
    ]


@pytest.mark.parametrize(("ratio", "expected"), [(15, ["pin+s"]), (0, ["pin+s", "thi+s"])])
def test_a_word_far_commoner_than_its_base_is_left_whole(table, ratio, expected):
    given = corpus({"thi": 2, "this": 31, "pin": 2, "pins": 30}, "s")
    settings = {"sharma.max_frequency_ratio": ratio}
    found = table("sharma.bootstrapped_decompositions", given, settings=settings, columns=AS_CUT)
    assert flat(found) == expected


def test_a_suffix_has_a_joint_where_half_its_bases_take_the_first_part(table):
    given = {
        "sharma.initial_suffixes": initial("ers ness", bases=4),
        "sharma.corpus_decompositions": cut(
            "walk+ers walker+s talk+ers talker+s tong+ers bad+ness badnes+s sad+ness"
        ),
    }
    assert table("sharma.suffix_joints", given, columns="*") == [("ers", "s")]


def consolidate(table, text, joints, hypothesised="", **settings):
    given = {
        "sharma.bootstrapped_decompositions": [
            row | {"hypothesised": row["base"] == hypothesised} for row in cut(text)
        ],
        "sharma.suffix_joints": rows("suffix ending", *joints),
        "sharma.thresholds": thresholds(f=1),
    }
    name = "sharma.consolidated_decompositions"
    return flat(table(name, given, settings={"sharma": settings}, columns=AS_CUT))


def test_the_papers_irregular_suffix_merges_into_a_commoner_one(table):
    text = "thiy+E pril+E pri+lE ghr+lE gAo+lE"
    assert consolidate(table, text, [("lE", "E")]) == ["gAo+lE", "ghr+lE", "pri+lE", "thiy+E"]
    assert "pril+E" in consolidate(table, text, [("lE", "E")], consolidation=0)


def test_a_common_suffix_merges_only_where_the_longer_one_has_no_joint(table):
    text = "walker+s walk+ers badnes+s bad+ness pin+s"
    assert consolidate(table, text, [("ers", "s")]) == ["bad+ness", "pin+s", "walk+ers", "walker+s"]
    assert "badnes+s" in consolidate(table, text, [("ers", "s")], min_joint_share=0)


def test_a_hypothesised_base_falls_with_its_second_word(table):
    text = "crAiT+i crAiT+o crAi+To"
    assert consolidate(table, text, [("ers", "s")], hypothesised="crAiT") == ["crAi+To"]
