from math import exp, log

import pytest

NO_BEGINNINGS = "select '' as beginning where false"
KEY_LENGTH = [{"key_length": 5}]


def rule(ending, other="", edge="k", probability=0.9, beginning="", reversible=True):
    return {
        "beginning": beginning,
        "ending": ending,
        "edge": edge,
        "other_beginning": "",
        "other_ending": other,
        "probability": probability,
        "inflects": probability > 0.55,
        "reversible": reversible,
    }


def subjects(words):
    return [{"word": w, "frequency": n, "is_sampled": n > 0} for w, n in words.items()]


def test_the_sample_is_the_commonest_words(table):
    words = "select 'w' || range as word, range as frequency from range(50002)"
    given = {"corpus.words": words}
    found = table("lexemes.subjects", given, columns="word, is_sampled")
    assert [word for word, is_sampled in found if not is_sampled] == ["w0", "w1"]


@pytest.mark.parametrize(
    ("forms", "beginnings"),
    [(["{}", "di{}", "ber{}", "{}nya"], {"di", "ber"}), (["{}", "re{}", "{}s", "{}ed"], set())],
)
def test_beginnings_count_only_where_they_rival_endings(table, forms, beginnings):
    words = {form.format(stem): 1 for stem in ("walk", "jump", "hunt", "form") for form in forms}
    found = {row["beginning"] for row in table("lexemes.beginnings", {"corpus.words": words})}
    assert found == beginnings


def test_a_core_has_two_letters_or_one_syllable(table):
    given = {
        "lexemes.subjects": subjects({"dicat": 1, "책을": 1}),
        "lexemes.beginnings": [{"beginning": "di"}],
    }
    assert set(table("lexemes.cores", given, columns="beginning, core, ending, edge")) == {
        ("", "di", "cat", ""),
        ("", "dic", "at", "c"),
        ("", "dica", "t", "a"),
        ("", "dicat", "", "t"),
        ("di", "ca", "t", ""),
        ("di", "cat", "", "t"),
        ("", "책", "을", ""),
        ("", "책을", "", "을"),
    }


# Four verbs with -s in step with their frequency, and a word that only ends like one.
VERBS = {"walk": 8, "talk": 16, "kick": 32, "pack": 64, "walks": 1, "talks": 2, "kicks": 4}
SMALL = {"corpus.words": VERBS | {"packs": 8, "yaks": 1}, "lexemes.beginnings": NO_BEGINNINGS}


def test_only_frames_at_several_forks_are_kept(table):
    found = table("lexemes.framings", SMALL, columns="frame, core, frame_rank, is_fork")
    assert {(frame, rank) for frame, _, rank, _ in found} == {(" ", 1), (" s", 2)}
    assert {core for _, core, _, is_fork in found if is_fork} == {"walk", "talk", "kick", "pack"}


def test_two_words_meet_once(table):
    found = table("lexemes.meetings", SMALL, columns="frame_rank, other_rank, edge, cores")
    assert found == [(2, 1, "k", 4)]


def test_the_evidence_for_an_alternation(table):
    [found] = table("lexemes.alternations", SMALL)
    assert (found["ending"], found["other_ending"], found["edge"]) == ("s", "", "k")
    assert found["frequencies_agree"] == pytest.approx(4 / 19, abs=0.001)
    assert found["share_of_words"] == pytest.approx(log(4 / 5))
    assert (found["share_of_best"], found["edge_suits"], found["short_core"]) == (0, 0, 0)


def test_rules_weigh_every_piece_of_evidence_and_drop_the_unlikely(table):
    [weights] = table("lexemes.weights", {})
    evidence = [name for name in weights if name != "bias"]
    frame = {"beginning": "", "other_beginning": "", "other_ending": "", "edge": "k", "cores": 3}
    given = {
        "lexemes.weights": [dict.fromkeys(evidence, 0.125) | {"bias": 0.0}],
        "lexemes.alternations": [
            frame | dict.fromkeys(evidence, value) | {"ending": ending}
            for ending, value in (("s", 2.0), ("er", 0.0), ("y", -2.0))
        ],
    }
    assert table("lexemes.rules", given, columns="ending, probability, inflects") == [
        ("er", 0.5, False),
        ("s", round(1 / (1 + exp(-2)), 4), True),
    ]


@pytest.mark.parametrize(("first", "letters", "length"), [(97, 26, 5), (0xAC00, 400, 3)])
def test_a_key_is_shorter_where_letters_say_more(table, first, letters, length):
    words = {chr(first + n): 1 for n in range(letters)}
    assert table("lexemes.key_lengths", {"corpus.words": words}) == [{"key_length": length}]


def test_a_word_hangs_from_its_likeliest_more_frequent_relative(table):
    given = {
        "corpus.words": {"walk": 5, "walks": 9, "walker": 1, "be": 900, "bed": 9, "bet": 99},
        "lexemes.beginnings": NO_BEGINNINGS,
        "lexemes.rules": [
            rule("s"),
            rule("er", probability=0.5),
            rule("er", "s", probability=0.4),
            rule("d", edge=""),
            rule("t", edge=""),
        ],
    }
    assert table("lexemes.links", given, columns="*") == [
        ("bet", "be", True),
        ("walk", "walks", True),
        ("walker", "walk", False),
    ]


def test_a_tree_shares_a_key_and_weak_links_part_its_lexemes(table):
    links = [("nation", "nations", True), ("natio", "nation", True)]
    links += [("denational", "nation", False), ("denationals", "denational", True)]
    given = {
        "corpus.words": {"nations": 90, "nation": 20, "natio": 1, "sang": 1}
        | {"denational": 5, "denationals": 2},
        "lexemes.links": [dict(zip(("word", "parent", "inflects"), x, strict=True)) for x in links],
        "lexemes.key_lengths": KEY_LENGTH,
    }
    assert table("lexicon.lexemes", given, columns="*") == [
        ("denational", "denational", "natio"),
        ("denationals", "denational", "natio"),
        ("natio", "nation", "natio"),
        ("nation", "nation", "natio"),
        ("nations", "nation", "natio"),
        ("sang", "sang", "sang"),
    ]


def test_a_new_word_takes_its_parents_place_or_is_offered_bare(table):
    new = ["diwalk", "talk", "talked", "walker", "zorbunks"]
    given = {
        "lexemes.subjects": subjects(dict.fromkeys(new, 0)),
        "corpus.words": {"walk": 5, "talks": 9},
        "lexicon.lexemes": [
            {"word": "walk", "lexeme": "walk", "key": "walk"},
            {"word": "talks", "lexeme": "talks", "key": "talks"},
        ],
        "lexemes.beginnings": [{"beginning": "di"}],
        "lexemes.rules": [
            rule("s"),
            rule("s", "ed", reversible=False),
            rule("er", probability=0.4),
            rule("", beginning="di"),
        ],
        "lexemes.key_lengths": KEY_LENGTH,
    }
    assert table("lexemes.guesses", given, columns="*") == [
        ("diwalk", "walk", "walk", None),
        ("talk", "talks", "talks", None),
        ("talked", "talked", "talke", None),
        ("walker", "walker", "walk", None),
        ("zorbunks", "zorbunks", "zorbu", "zorbunk"),
    ]
