"""Spelling rules, allomorphs, roots, and the pieces that ranking reads."""

import pytest

from tests.sql.dasgupta_ng.given import affixes, corpus, flat, options, rows

NO_CHANCE = options(chance_test=False)
DENIALS = "deny:9 denial denied bury:9 burial buried rely:9 relial relied"


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("deny denial", [("deni", "al", "deny", "replacement", "y", "i")]),
        ("believe believing", [("believ", "ing", "believe", "deletion", "e", "")]),
        ("stop stopping", [("stopp", "ing", "stop", "doubling", "", "")]),
        ("panic panicking", [("panick", "ing", "panic", "insertion", "", "k")]),
        ("walk walking", []),
        ("deny denis", []),
        ("police policeman:99", []),
    ],
)
def test_a_root_may_change_its_last_character(table, words, expected):
    given = corpus(words) | affixes("-al -ing -s -an -man")
    columns = "allomorph, suffix, root, kind, old, new"
    assert table("dasgupta_ng.respellings", given, columns=columns) == expected
    assert table("dasgupta_ng.respellings", given, settings=options(orthographic_rules=False)) == []


def learnt_rules(table, words, columns):
    given = corpus(words) | affixes("-al -ed")
    return table("dasgupta_ng.orthographic_rules", given, settings=NO_CHANCE, columns=columns)


def test_a_rule_is_learnt_from_allomorphs_seen_before_two_suffixes(table):
    assert learnt_rules(table, DENIALS + " sock social", "*") == [
        ("al", "replacement", "y", "i", 3, 1, 1, "burial", True, None),
        ("ed", "replacement", "y", "i", 3, 1, 1, "buried", True, None),
    ]


def test_an_allomorph_of_two_roots_counts_for_neither(table):
    assert learnt_rules(table, DENIALS + " dent", "frequency, reason") == [(2, "infrequent")] * 2


def test_rival_changes_of_one_character_weaken_each_other(table):
    words = DENIALS + " copy copual copued envy envual envued"
    found = learnt_rules(table, words, "new, frequency, strength, reason")
    assert found[:2] == [("i", 3, 0.6, "infrequent"), ("u", 2, 0.4, "infrequent")]


def test_a_rule_needs_15_percent_of_its_suffixs_changes(table):
    others = " ".join(f"{c}oty {c}otial {c}otied" for c in "bcd")
    found = learnt_rules(table, f"{DENIALS} {others} sock social socied", "old, share, reason")
    assert found[:2] == [("k", 1 / 7, "small share"), ("y", 6 / 7, None)]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("hope:9 hop:2 hoping", [("hop", "hope", None)]),
        ("singe:2 sing:9 singing", [("sing", "singe", "commoner root")]),
        ("hope hoping:10", [("hop", "hope", "frequency ratio")]),
        ("hopy hoping", []),
    ],
)
def test_a_kept_rule_derives_a_word_from_its_commonest_root(table, words, expected):
    given = corpus(words) | affixes("-ing")
    given["dasgupta_ng.orthographic_rules"] = rows(
        "suffix kind old new kept",
        ("ing", "deletion", "e", "", True),
        ("ing", "deletion", "y", "", False),
    )
    columns = "allomorph, root, reason"
    assert table("dasgupta_ng.allomorphs", given, settings=NO_CHANCE, columns=columns) == expected


def with_support(words, weight):
    """Every suffix has each other as its neighbour, of this weight."""
    suffixes = ["ed", "er", "es", "ing", "ity"]
    pairs = [(one, other, weight, 0) for one in suffixes for other in suffixes if one != other]
    given = corpus(words) | affixes("-ed -er -es -ing -ity -able")
    given["dasgupta_ng.suffix_pairs"] = rows(
        "suffix other weight shared_bases", *pairs, ("able", "ed", weight, 0)
    )
    return given


@pytest.mark.parametrize(
    ("words", "weight", "expected"),
    [
        ("fixed fixing fixable", 5, [("fix", ["able", "ed", "ing"])]),
        ("fixed fixer fixes", 5, [("fix", ["ed", "er", "es"])]),
        ("fixed fixer fixes", 2, []),
        ("fix fixed fixer fixes", 5, []),
        ("oxed oxer oxes", 10, []),
        ("oxed oxer oxes oxing", 10, [("ox", ["ed", "er", "es", "ing"])]),
    ],
)
def test_an_unseen_root_needs_well_supported_suffixes(table, words, weight, expected):
    found = table("dasgupta_ng.unseen_roots", with_support(words, weight), columns="root, suffixes")
    assert found == expected


def test_three_suffixes_that_start_differently_make_it_a_root(table):
    given = with_support("perplexed perplexing perplexable fixed fixer fixes fixing", 5)
    columns = "root, kind, frequency, suffixes, reason"
    found = table("dasgupta_ng.roots", given, columns=columns)
    assert [row for row in found if row[1] == "unseen"] == [
        ("fix", "unseen", 0, 4, "too few suffixes"),
        ("perplex", "unseen", 0, 3, None),
    ]
    assert [row[0] for row in found if row[4] == "unseen root"] == [
        "perplexable",
        "perplexed",
        "perplexing",
    ]
    assert table("dasgupta_ng.unseen_roots", given, settings=options(unseen_roots=False)) == []


def test_a_root_is_a_word_that_nothing_divides(table):
    given = corpus(f"{DENIALS} at walk walked rewalk side sidewalk") | affixes("-al -ed re-")
    found = dict(table("dasgupta_ng.roots", given, settings=NO_CHANCE, columns="root, reason"))
    assert [root for root in found if not found[root]] == ["bury", "deny", "rely", "side", "walk"]
    assert [found[word] for word in ["at", "denial", "rewalk", "sidewalk", "walked"]] == [
        "rare or short",
        "spelling change",
        "prefix",
        "compound",
        "suffix",
    ]


def test_pieces_gather_what_ranking_needs(table):
    given = corpus(f"{DENIALS} defy:9 defied walk walked") | affixes("-al:3 -ed:5 al-:7")
    found = table("dasgupta_ng.pieces", given, settings=NO_CHANCE, columns="*")
    pieces = {piece: rest for piece, *rest in found}
    assert pieces["al"] == [14, None, 6, None, None, None, ["al"], ["al"], True]
    assert pieces["walk"] == [None, 4, None, "free", None, None, None, None, False]
    # Seen before -ed only, but -al has the same rule.
    assert pieces["defi"][:6] == [None, 4, None, "respelt", ["al", "ed"], ["defy", "defy"]]
    assert "walked" not in pieces


def test_only_a_reliable_suffix_follows_a_guess(table):
    given = corpus("at") | affixes("-t", 0.24)
    assert flat(table("dasgupta_ng.pieces", given, columns="follows_guess")) == [False]
