"""From words to kept affixes."""

import pytest

from tests.sql.dasgupta_ng.given import corpus, flat, options, rows

FAMILIES = "walk walks walked talk talks talked jump jumps rewalk retalk"


def test_a_small_corpus_learns_from_every_word(table):
    found = table("dasgupta_ng.vocabulary", corpus("at:9 cat গল্প"), columns="*")
    assert found == [
        ("at", 9, 2, True, False),
        ("cat", 1, 3, True, True),
        ("গল্প", 1, 3, True, True),
    ]


@pytest.mark.parametrize(
    ("others", "expected"),
    [
        (4996, [("cat", 1, 1), ("dog", 1, 1), ("once", 1, 1), ("twice", 1, 1)]),
        (4997, [("cat", 1, 0), ("dog", 1, 1), ("once", 0, 0), ("twice", 1, 1)]),
    ],
)
def test_the_frequency_floor_holds_once_5000_words_reach_it(table, others, expected):
    words = f"""
        select 'x' || range as word, 2 as frequency from range({others})
        union all values ('cat', 5), ('dog', 6), ('once', 1), ('twice', 2)
    """
    found = table("dasgupta_ng.vocabulary", {"corpus.words": words}, columns="word,teaches,is_base")
    assert found[:4] == expected


def test_a_split_leaves_a_word_of_three_letters_or_more(table):
    given = corpus("walk:9 walks:3 rewalk at ate")
    columns = "word, side, affix, base, frequency, base_frequency"
    assert table("dasgupta_ng.splits", given, columns=columns) == [
        ("rewalk", "prefix", "re", "walk", 1, 9),
        ("walks", "suffix", "s", "walk", 3, 9),
    ]


def test_a_suffix_may_start_with_a_vowel_sign_but_not_a_virama(table):
    given = corpus("জীবন জীবনের জীবন্ত")
    assert flat(table("dasgupta_ng.splits", given, columns="affix")) == ["ের"]


def test_metric_1_is_bases_times_length(table):
    assert table("dasgupta_ng.candidate_affixes", corpus(FAMILIES), columns="*") == [
        ("prefix", "re", 2, 4),
        ("suffix", "ed", 2, 4),
        ("suffix", "s", 3, 3),
    ]


@pytest.mark.parametrize(("metric", "hip", "ship"), [("bases", 6, 8), ("strength", 6, 16)])
def test_metric_2_gives_little_for_the_papers_hip(table, metric, hip, ship):
    given = corpus("scholar scholars scholarship champion champions championship")
    found = table(
        "dasgupta_ng.candidate_affixes",
        given,
        settings=options(metric=metric),
        columns="affix,score",
    )
    assert found[:1] + found[2:] == [("hip", hip), ("ship", ship)]


def test_exposures_count_the_tries_and_hits_of_each_affix(table):
    found = table("dasgupta_ng.exposures", corpus("cat cats dog dogs bus iris"), columns="*")
    assert found == [
        ("prefix", None, 3, 3, 0),
        ("suffix", "s", 3, 3, 2),
    ]


def test_chance_is_measured_on_strings_with_under_ten_bases(table):
    given = {
        "dasgupta_ng.exposures": rows(
            "side affix base_length words bases",
            ("suffix", None, 3, 60, 11),
            ("suffix", "ge", 3, 39, 9),
            ("suffix", "s", 3, 100, 90),
            ("suffix", None, 4, 1, 1),
        ),
        "dasgupta_ng.candidate_affixes": rows(
            "side affix bases", ("suffix", "ge", 9), ("suffix", "s", 10)
        ),
    }
    found = table("dasgupta_ng.chances", given, columns="base_length, chance::double")
    assert found == [(3, 0.2), (4, 0.5)]


def judged(table, candidates, *, size=60_000, words=100, chance=0.0, columns="reason", **values):
    """The verdicts on `(side, affix, bases, score)`, each at the edge of so many `words`."""
    given = {
        "dasgupta_ng.vocabulary": f"select true as teaches from range({size})",
        "dasgupta_ng.candidate_affixes": rows("side affix bases score", *candidates),
        "dasgupta_ng.exposures": rows(
            "side affix base_length words", *((*each[:2], 4, words) for each in candidates)
        ),
        "dasgupta_ng.chances": rows("side base_length chance", ("suffix", 4, chance)),
    }
    values = {"suffix_threshold": 40, "prefix_threshold": 60} | values
    found = table("dasgupta_ng.affixes", given, settings=options(**values), columns=columns)
    return flat(found)


@pytest.mark.parametrize(
    ("side", "affix", "length_thresholds", "limit"),
    [
        ("suffix", "j", False, 40),
        ("prefix", "j", False, 60),
        ("suffix", "j", True, 120),
        ("suffix", "ge", True, 80),
        ("suffix", "ত্ব", True, 80),
        ("suffix", "ness", True, 40),
    ],
)
def test_a_score_must_exceed_its_threshold(table, side, affix, length_thresholds, limit):
    for score, expected in [(limit, "low score"), (limit + 1, None)]:
        found = judged(table, [(side, affix, 20, score)], length_thresholds=length_thresholds)
        assert found == [expected]


@pytest.mark.parametrize(("selection", "expected"), [("scaled", "low score"), ("fixed", None)])
def test_a_scaled_threshold_grows_with_the_vocabulary(table, selection, expected):
    found = judged(table, [("suffix", "ed", 40, 80)], size=120_000, selection=selection)
    assert found == [expected]


def test_top_selection_keeps_so_many_for_each_60000_words(table):
    candidates = [
        ("suffix", affix, 9, score) for affix, score in zip("abc", [9, 30, 20], strict=True)
    ]
    found = judged(table, candidates, size=120_000, selection="top", suffix_threshold=1)
    assert found == ["low score", None, None]


def test_no_affix_has_one_base_or_ends_inside_a_conjunct(table):
    candidates = [("prefix", "দুশ্", 50, 150), ("suffix", "x" * 50, 1, 50)]
    assert judged(table, candidates) == ["inside a conjunct", "one base"]


def test_reliability_is_the_hits_beyond_luck(table):
    candidates = [("suffix", "s", 600, 600), ("suffix", "t", 210, 210)]
    luck = {"words": 1000, "chance": 0.2}
    assert judged(table, candidates, **luck, columns="reliability") == pytest.approx([0.5, 0.0125])
    assert judged(table, candidates, **luck) == [None, "chance"]
    assert judged(table, candidates, **luck, chance_test=False) == [None, None]
