"""Suffixes made of suffixes. Bengali is spelt as in the journal paper."""

import pytest

from tests.sql.dasgupta_ng.given import affixes, corpus, options, rows

# Each suffix and its two parts with their bases, then the similarity to the first part.
COMPOSITE = """
AkE:220 A:1764 kE:6728 0.954    AnO:98 A:1764 nO:160 0.70     Ei:1274 E:6218 i:7872 0.96
Eri:445 Er:9817 i:7872 0.979    TAo:82 TA:463 o:8213 0.94     T~bEr:45 T~b:62 Er:9817 0.91
dEri:107 dEr:1958 i:7872 0.95   krNE:27 krN:84 E:6218 0.77    CEn:259 CE:335 n:1478 0.83
ECI:34 E:6218 CI:144 0.97       bEn:94 bE:147 n:1478 0.82     lAm:120 l:616 Am:235 0.85
lEn:233 l:616 En:597 0.86
"""
SIMPLE = """
AT:83 A:1764 T:340 0.45         Ar:854 A:1764 r:12747 0.57    IyE:116 I:1246 yE:325 0.53
TA:463 T:340 A:1764 0.038       TE:2148 T:340 E:6218 0.057    Tm:85 T:1246 m:236 0.023
Tr:54 T:346 r:12747 0.07        kE:6728 k:332 E:6218 0.015    nA:188 n:1478 A:1764 0.4
Er:9817 E:6218 r:12747 0.43     bE:55 b:156 E:6218 0.47       bI:81 b:156 I:1246 0.45
cCIl:22 cCI:20 l:616 0.45
"""


def table_2(text, expected):
    cells = text.split()
    return [(*cells[at : at + 4], expected) for at in range(0, len(cells), 4)]


def sharing(*values):
    return {"dasgupta_ng.suffix_pairs": rows("suffix other shared_bases", *values)}


def rules(*values):
    kept = [(*each, True) for each in values]
    return {"dasgupta_ng.orthographic_rules": rows("suffix kind old new kept", *kept)}


@pytest.mark.parametrize(
    ("whole", "first", "second", "similarity", "expected"),
    table_2(COMPOSITE, None) + table_2(SIMPLE, "low similarity"),
)
def test_table_2_of_the_journal_paper(table, whole, first, second, similarity, expected):
    suffix, bases = whole.split(":")
    shared = round(float(similarity) * int(bases))
    given = affixes(f"-{whole} -{first} -{second}") | sharing((suffix, first.split(":")[0], shared))
    found = table(
        "dasgupta_ng.suffix_divisions",
        given,
        settings=options(composite_strength=True),
        columns="suffix, similarity, reason",
    )
    assert found == [(suffix, pytest.approx(float(similarity), abs=0.01), expected)]


@pytest.mark.parametrize(
    ("shared", "values", "expected"),
    [
        (6, {}, "low similarity"),
        (7, {}, None),
        (7, {"composite_strength": True}, "stronger than a part"),
        (10, {"composite_similarity": 1}, "low similarity"),
    ],
)
def test_the_two_criteria(table, shared, values, expected):
    given = affixes("-ers:10 -er:10 -s:99") | sharing(("ers", "er", shared))
    found = table(
        "dasgupta_ng.suffix_divisions", given, settings=options(**values), columns="reason"
    )
    assert found == [(expected,)]


def test_the_papers_eri_divides_where_it_is_most_similar(table):
    given = corpus("x") | affixes("-Eri:445 -Er -E -ri -i")
    given |= {
        "dasgupta_ng.suffix_pairs": rows(
            "suffix other shared_bases weight", ("Eri", "Er", 436, 1), ("Eri", "E", 329, 1)
        )
    }
    assert table(
        "dasgupta_ng.composite_suffixes", given, columns="first, second, kept, reason"
    ) == [
        ("E", "ri", False, "better division"),
        ("Er", "i", True, None),
    ]


@pytest.mark.parametrize(
    ("suffixes", "rule", "expected"),
    [
        ("-liness -ly -ness", ("ness", "replacement", "y", "i"), ("li", "ly", "ness")),
        ("-izing -ize -ing", ("ing", "deletion", "e", ""), ("iz", "ize", "ing")),
        ("-shipped -ship -ed", ("ed", "doubling", "", ""), ("shipp", "ship", "ed")),
        ("-icking -ic -ing", ("ing", "insertion", "", "k"), ("ick", "ic", "ing")),
    ],
)
def test_a_rule_changes_the_first_part_of_a_suffix(table, suffixes, rule, expected):
    first, underlying, second = expected
    given = affixes(suffixes) | rules(rule) | sharing((first + second, underlying, 2))
    found = table("dasgupta_ng.respelt_divisions", given, columns="*")
    assert found == [(first + second, *expected, 1, None)]


@pytest.mark.parametrize(("allowed", "expected"), [(True, [("house", "s", "word")]), (False, [])])
def test_a_suffix_that_is_a_word_divides_as_the_word_does(table, allowed, expected):
    found = table(
        "dasgupta_ng.composite_suffixes",
        corpus("house houses") | affixes("-houses -s"),
        settings=options(split_word_suffixes=allowed),
        columns="first, second, kind",
    )
    assert found == expected


def test_parts_divide_to_any_depth(table):
    given = affixes("-CIlAm -lAm -Am -fulliness")
    given["dasgupta_ng.composite_suffixes"] = rows(
        "suffix first underlying second kept",
        ("CIlAm", "CI", "CI", "lAm", True),
        ("lAm", "l", "l", "Am", True),
        ("Am", "A", "A", "m", False),
        ("fulliness", "fulli", "fully", "ness", True),
        ("fully", "ful", "ful", "ly", True),
    )
    assert table("dasgupta_ng.suffix_parts", given, columns="parts, underlying") == [
        (["Am"], ["Am"]),
        (["CI", "l", "Am"], ["CI", "l", "Am"]),
        (["ful", "li", "ness"], ["ful", "ly", "ness"]),
        (["l", "Am"], ["l", "Am"]),
    ]
