"""The tables of evidence, on five words: walk, walk+s, walk+ed, talk, talk+s."""

from math import log

import pytest

WORDS = {"walk": 8, "walks": 4, "walked": 1, "talk": 4, "talks": 20}
ANALYSES = [
    {"word": "".join(morphs), "morphs": morphs}
    for morphs in (["walk"], ["walk", "s"], ["walk", "ed"], ["talk"], ["talk", "s"])
]
CORPUS = {"corpus.words": WORDS, "chain.analyses": ANALYSES}
# In alphabetical order.
TALKS, WALKS = 2, 5


def near(value):
    return pytest.approx(value, abs=1 / 256)


def row(rows, **key):
    [found] = [each for each in rows if key.items() <= each.items()]
    return found


def part(found, expected):
    return {name: found[name] for name in expected}


@pytest.fixture(scope="module")
def learnt(table):
    """The stored tables, as given rows for those that read them."""
    given = dict(CORPUS)
    for name in ("heads", "tails", "lengths", "head_habits", "tail_habits", "contexts", "profile"):
        given[f"primed.{name}"] = table(f"primed.{name}", given)
    return given


def test_a_build_wants_every_word(table):
    assert table("primed.wanted", CORPUS, columns="word") == [(w,) for w in sorted(WORDS)]


def test_a_new_word_has_no_cuts_and_the_lowest_frequency(table):
    wanted = {"primed.wanted": [{"word": "walks"}, {"word": "talked"}]}
    assert table("primed.subjects", CORPUS | wanted, columns="word, is_new, frequency, cuts") == [
        ("talked", 1, 1, []),
        ("walks", 0, 4, [4]),
    ]


def test_splits_count_code_points_and_include_both_edges(table):
    subject = {"word_id": 1, "word": "ঘরে", "is_new": 0, "frequency": 1.0, "cuts": [2]}
    assert table("primed.splits", {"primed.subjects": [subject]}, columns="head, tail, is_cut") == [
        ("", "ঘরে", 0),
        ("ঘ", "রে", 0),
        ("ঘর", "ে", 1),
        ("ঘরে", "", 0),
    ]


@pytest.mark.parametrize(
    ("side", "text", "expected"),
    [
        ("heads", "walk", (3, 2, 8, 3, 0)),
        ("heads", "wal", (3, 0, 0, 1, near(3 * log(3)))),
        ("tails", "s", (2, 2, 0, 1, near(2 * log(2)))),
        ("tails", "alk", (2, 0, 0, 2, 0)),
    ],
)
def test_sides_count_words_and_branches(learnt, side, text, expected):
    found = row(learnt[f"primed.{side}"], text=text)
    names = ("words", "cuts", "frequency", "branches", "spread")
    assert tuple(map(found.get, names)) == expected


def test_a_large_corpus_drops_the_sides_of_a_single_word(table):
    splits = table("primed.splits", CORPUS)
    many = "select 'w' || range as word, 1 as frequency from range(20000)"
    kept = table("primed.heads", {"primed.splits": splits, "corpus.words": many}, columns="text")
    assert ("walked",) in kept
    assert ("wal",) in kept
    assert ("walke",) not in kept


def test_a_new_word_is_counted_into_its_own_places(table, learnt):
    places = table("primed.places", learnt | {"primed.wanted": [{"word": "talked"}]})
    assert [each["position"] for each in places] == [1, 2, 3, 4, 5]
    expected = {
        "head_words": 3,
        "head_branching": near(log(3)),
        "head_surprise": near(log(3)),
        "head_entropy": near(log(3)),
        "head_ratio": 4,
        "tail_words": 2,
        "tail_branching": 0,
        "tail_surprise": 0,
        "tail_entropy": pytest.approx(0, abs=0.01),
        "extensions": 1,
        "letters_11": ord("k") << 21 | ord("e"),
        "letters_03": ord("e") << 42 | ord("d") << 21,
    }
    assert part(row(places, position=4), expected) == expected


def test_lengths_average_the_branching(learnt):
    # The heads of four letters are walk, twice, and talk, which has one way on and its end.
    found = row(learnt["primed.lengths"], length=4)
    assert (found["head_forks"], found["head_entropy"]) == (1, near((2 * log(3) + log(2)) / 3))


def test_habits_sum_over_the_other_sides(learnt):
    # talk is too rare beside talks to be free.
    suffix = row(learnt["primed.tail_habits"], id=row(learnt["primed.tails"], text="s")["id"])
    expected = {"places": 2, "commoner": 1, "free": 1, "free_cuts": 1, "branching": near(log(6))}
    assert part(suffix, expected) == expected
    stem = row(learnt["primed.head_habits"], id=row(learnt["primed.heads"], text="walk")["id"])
    assert part(stem, ["places", "free", "surprise"]) == {"places": 2, "free": 0, "surprise": 0}


def test_contexts_count_chains_cuts(learnt):
    contexts = learnt["primed.contexts"]
    after_k = row(contexts, shape=10, letters=ord("k"))
    before_s = row(contexts, shape=1, letters=ord("s"))
    inside = row(contexts, shape=11, letters=ord("a") << 21 | ord("l"))
    assert [(each["places"], each["cuts"]) for each in (after_k, before_s, inside)] == [
        (3, 3),
        (2, 2),
        (5, 0),
    ]
    assert (before_s["free"], before_s["free_cuts"]) == (1, 1)


def test_the_profile_holds_the_corpus_rates(learnt):
    [profile] = learnt["primed.profile"]
    expected = {
        "words": 5,
        "places": 19,
        "smallness": 1 - 5 / 40000,
        "cut_rate": 3 / 19,
        "word_heads": 3 / 19,
        "head_free": 2 / 19,
        "free_bases": 3.5 / 4,
    }
    assert part(profile, expected) == pytest.approx(expected)


def test_a_corpus_without_positions_has_a_profile(table):
    given = {"corpus.words": {"a": 1}, "chain.analyses": [{"word": "a", "morphs": ["a"]}]}
    assert table("primed.profile", given, columns="words, places, cut_rate") == [(1, 0, 0)]


def test_a_word_is_no_evidence_for_itself(table, learnt):
    found = row(table("primed.tallies", learnt), word_id=WALKS, position=4)
    expected = {
        "head_others": 1,
        "head_other_cuts": 1,
        "tail_others": 1,
        "tail_other_cuts": 1,
        "tail_free_rests": 0,
        "others_11": 1,
        "cuts_30": 2,
    }
    assert part(found, expected) == expected


def test_features_smooth_the_counts_towards_the_corpus_rate(table, learnt):
    found = row(table("primed.features", learnt), word_id=TALKS, position=4)
    rate = 3 / 19
    expected = {
        "cut_here": 1,
        "head_habit": rate,
        "tail_habit": (1 + rate) / 2,
        "tail_uses": log(2) / log(6),
        "three_before_habit": (2 + 2 * rate) / 4,
        "tail_takes_words": (1 + 2 / 19) / 2,
        "head_is_rare": log(20 / 4.3) * 3.5 / 4,
        "tail_is_word": 0,
    }
    assert part(found, expected) == pytest.approx(expected)


def test_morphs_count_their_roles(table):
    analyses = [
        {"morphs": ["re", "do"], "roles": ["prefix", "root"]},
        {"morphs": ["do", "re"], "roles": ["root", "suffix"]},
    ]
    given = {"chain.analyses": analyses, "corpus.words": {"do": 1}}
    assert table("primed.morphs", given, columns="*") == [
        ("do", 0, 2, 0, True),
        ("re", 1, 0, 1, False),
    ]


def test_a_respelling_is_the_commonest_form_before_that_morph(table):
    def analysis(morph, form, then):
        return {"morphs": [morph, then], "underlying": [form, then]}

    analyses = [
        *[analysis("deni", "deny", "al")] * 2,
        analysis("deni", "deni", "al"),
        analysis("deni", "deni", "m"),
    ]
    found = table("primed.respellings", {"chain.analyses": analyses}, columns="*")
    assert found == [("deni", "al", "deny")]
