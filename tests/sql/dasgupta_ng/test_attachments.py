"""Which words divide: the frequency ratio, suffix-level similarity, chance and compounds."""

import pytest

from tests.sql.dasgupta_ng.given import affixes, corpus, flat, options, rows

PAPERS = {"chance_test": False, "suffix_similarity": False}


def attached(table, given, columns="reason", **values):
    return table("dasgupta_ng.attachments", given, settings=options(**values), columns=columns)


def chances(head, tail=0.0):
    values = ("suffix", 3, head), ("prefix", 3, tail)
    return {"dasgupta_ng.chances": rows("side base_length chance", *values)}


def support(head, suffix, weight):
    return {
        "dasgupta_ng.endings": f"""
            select '{head}' as head, '{suffix}' as suffix, {weight}::decimal(6, 3) as support
        """
    }


def test_kept_splits_are_those_of_kept_affixes(table):
    given = corpus("walk walks walked swalk") | affixes("-s")
    assert table("dasgupta_ng.kept_splits", given, columns="base, affix") == [("walk", "s")]


def test_suffixes_are_as_similar_as_their_bases_overlap(table):
    text = "walk walks walked walking talk talks talked cat cats sing singing dog dogs"
    found = table(
        "dasgupta_ng.suffix_pairs",
        corpus(text) | affixes("-s -ed -ing"),
        columns="suffix, other, shared_bases, similarity, weight::double",
    )
    assert found == [
        ("ed", "ing", 1, 1 / 4, 1),
        ("ed", "s", 2, 4 / 8, 10),
        ("ing", "ed", 1, 1 / 4, 10),
        ("ing", "s", 1, 1 / 8, 1),
        ("s", "ed", 2, 4 / 8, 10),
        ("s", "ing", 1, 1 / 8, 1),
    ]


def test_only_the_ten_nearest_suffixes_have_a_weight(table):
    given = corpus("root " + " ".join(f"root{c}" for c in "abcdefghijkl"))
    given |= affixes(" ".join(f"-{c}" for c in "abcdefghijkl"))
    found = table("dasgupta_ng.suffix_pairs", given, columns="weight")
    assert flat(found)[:11] == [10] * 10 + [None]


def test_support_sums_the_weights_of_the_similar_suffixes_that_a_head_takes(table):
    given = corpus("alienate alienated aliens candidate") | affixes("-ate -ated -ation -s")
    given["dasgupta_ng.suffix_pairs"] = rows(
        "suffix other weight",
        ("ate", "ated", 10),
        ("ate", "ation", 7),
        ("ate", "s", 1),
        ("s", "ate", None),
    )
    assert table("dasgupta_ng.endings", given, columns="head, suffix, support") == [
        ("alien", "ate", 11),
        ("alien", "ated", 0),
        ("alien", "s", 0),
        ("candid", "ate", 0),
    ]


def test_suffix_counts_count_a_heads_endings(table):
    given = corpus("walks walked cats") | affixes("-s -ed")
    assert table("dasgupta_ng.suffix_counts", given, columns="*") == [("cat", 1), ("walk", 2)]


@pytest.mark.parametrize(
    ("words", "affix", "wrfr", "accepted"),
    [
        ("@SrEr:34 @Sr:200", "-Er", 0.17, True),
        ("@bEgE:28 @bEg:71", "-E", 0.39, True),
        ("jIIbnKE:63 jIIbn:908", "-KE", 0.0693, True),
        ("Apb~jy:8 b~jy:940", "Ap-", 0.0085, True),
        ("upjATi:17 jATi:509", "up-", 0.033, True),
        ("p~rTIdIn:728 dIn:6932", "p~rTI-", 0.105, True),
        ("nArII:1670 nAr:3", "-II", 556, False),
        ("JAbTIy:198 JAbT:3", "-Iy", 66, False),
        ("KOlA:587 KOl:4", "-A", 146.75, False),
        ("jAmAyAT:996 jAmAy:5", "-AT", 199.2, False),
        ("bAjAr:1093 bAj:3", "-Ar", 364.3, False),
        ("jbAb:813 jbA:3", "-b", 271, False),
        # This one is the NAACL paper's.
        ("candidate:6380 candid:119", "-ate", 53.6, False),
    ],
)
def test_table_3_of_the_journal_paper(table, words, affix, wrfr, accepted):
    found = attached(table, corpus(words) | affixes(affix), "wrfr, accepted, reason")
    reason = None if accepted else "frequency ratio"
    assert found == [(pytest.approx(wrfr, rel=0.02), accepted, reason)]


@pytest.mark.parametrize(
    ("words", "values", "expected"),
    [
        ("walk:10 walks:99", {}, None),
        ("walk:10 walks:100", {}, "frequency ratio"),
        ("walk:10 walks:100", {"suffix_wrfr": 15}, None),
        ("walk:10 walks:9999", {"suffix_wrfr": 0}, None),
        ("walk:10 rewalk:19", {}, None),
        ("walk:10 rewalk:20", {}, "frequency ratio"),
        ("walk:10 rewalk:20", {"prefix_wrfr": 4}, None),
        ("mountain mountains:99", {}, "frequency ratio"),
        ("establish establishs:99", {}, None),
    ],
)
def test_each_side_has_its_limit_and_a_long_base_has_none(table, words, values, expected):
    assert attached(table, corpus(words) | affixes("-s re-"), **PAPERS, **values) == [(expected,)]


@pytest.mark.parametrize(
    ("base", "frequency", "weight", "expected"),
    [
        ("alien", 3, 20, None),
        ("alien", 3, 19, "suffix similarity"),
        ("alien", 1, 0, None),
        ("passion", 3, 0, "suffix similarity"),
        ("fraction", 3, 0, None),
    ],
)
def test_a_short_word_commoner_than_its_base_needs_support(
    table, base, frequency, weight, expected
):
    given = corpus(f"{base} {base}ate:{frequency}") | affixes("-ate") | support(base, "ate", weight)
    assert attached(table, given, chance_test=False) == [(expected,)]


@pytest.mark.parametrize(
    ("chance", "weight", "confidence", "expected"),
    [(0.1, 0, 10 / 19, None), (0.5, 13, 2 / 11, "chance"), (0.5, 14, 2 / 11, None)],
)
def test_a_doubtful_affix_on_a_short_base_needs_a_paradigm(
    table, chance, weight, confidence, expected
):
    given = corpus("car card") | affixes("-d", 0.1) | chances(chance) | support("car", "d", weight)
    assert attached(table, given, "confidence, reason") == [(pytest.approx(confidence), expected)]


def test_a_reliable_suffix_needs_no_support(table):
    given = corpus("car cars:3") | affixes("-s", 0.5) | chances(0.1)
    assert attached(table, given) == [(None,)]
    assert attached(table, given, chance_test=False) == [("suffix similarity",)]


@pytest.mark.parametrize(
    ("words", "luck", "expected"),
    [
        ("car:9 pet carpet:9", 0.3, ("car", "pet", True, None)),
        ("car:9 pet carpet:10", 0.3, ("car", "pet", False, "frequency ratio")),
        ("car:9 pet carpet:9", 0.4, ("car", "pet", False, "chance")),
        ("grand father grandfather:99", 0.4, ("grand", "father", True, None)),
    ],
)
def test_two_words_make_a_compound(table, words, luck, expected):
    given = corpus(words) | chances(luck, luck)
    columns = "head, tail, accepted, reason"
    assert table("dasgupta_ng.compounds", given, columns=columns) == [expected]
    assert table("dasgupta_ng.compounds", given, settings=options(compounds=False)) == []


def test_a_suffix_outranks_a_prefix_and_that_a_compound(table):
    text = "walk walks rewalk rewalks out outwalk side sidewalk"
    given = corpus(text) | affixes("-s re- out-")
    found = table(
        "dasgupta_ng.plain_verdicts", given, settings=options(**PAPERS), columns="word, division"
    )
    assert dict(found) == {
        "out": None,
        "outwalk": "prefix",
        "rewalk": "prefix",
        "rewalks": "suffix",
        "side": None,
        "sidewalk": "compound",
        "walk": None,
        "walks": "suffix",
    }
