def ranking(spaced, roles, underlying=None, method="chain"):
    return {
        "method": method,
        "morphs": spaced.split(),
        "roles": roles.split(),
        "underlying": (underlying or spaced).split(),
    }


def test_strings_count_words_and_chains_cuts(table):
    given = {
        "corpus.words": {"do": 9, "dos": 2, "redos": 1, "us": 4},
        "lexicon.rankings": [
            ranking("do", "root"),
            ranking("do s", "root suffix"),
            ranking("re do s", "prefix root suffix"),
            ranking("us", "root"),
            ranking("u s", "root suffix", method="sharma"),
        ],
    }
    assert table("taught.strings", given, columns="*") == [
        # string, frequency, starts, ends, heads, tails, prefixes, roots, suffixes
        ("d", 0, 2, 0, 0, 0, 0, 0, 0),
        ("do", 9, 2, 1, 1, 0, 0, 3, 0),
        ("dos", 2, 1, 2, 0, 1, 0, 0, 0),
        ("os", 0, 0, 2, 0, 0, 0, 0, 0),
        ("re", 0, 1, 0, 1, 0, 1, 0, 0),
        ("redos", 1, 1, 1, 0, 0, 0, 0, 0),
        ("s", 0, 0, 3, 0, 2, 0, 0, 2),
        ("us", 4, 1, 1, 0, 0, 0, 1, 0),
    ]


def test_respellings_keep_a_change_only_where_it_is_the_commonest_reading(table):
    rankings = [
        ranking("deni al", "root suffix", "deny al"),
        ranking("deni al s", "root suffix suffix", "deny al s"),
        ranking("hop ing", "root suffix", "hope ing"),
        ranking("hop ing s", "root suffix suffix"),
        ranking("re hop ing", "prefix root suffix"),
        ranking("tri ed", "root suffix", "try ed", method="dasgupta-ng"),
    ]
    assert table("taught.respellings", {"lexicon.rankings": rankings}, columns="*") == [
        ("deni al", "deny")
    ]
