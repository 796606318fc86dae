"""The method from text to answers, on a small invented language."""

import random
from itertools import product

import pytest
from hypothesis import given, settings, strategies

from morphdb.methods import method
from morphdb.methods.sharma import Segmenter, Settings
from morphdb.methods.sharma import segmenter as segmenter_module
from morphdb.pipeline.planning import stored_tables
from morphdb.pipeline.templates import template
from morphdb.store.tables import Tables

ENDINGS = ["", "r", "t", "bor", "bor r", "bor t", "khn", "khn r"]
SYLLABLES = [c + v for c, v in product("dgjlmpsvz", "aeiu")]
NOUNS = sorted({"".join(random.Random(n).choices(SYLLABLES, k=3)) for n in range(60)})
# Each article has seven of a noun's eight forms. The last one sets traps.
ARTICLES = [
    " ".join(noun + e.replace(" ", "") for e in ["", *random.Random(noun).sample(ENDINGS[1:], 6)])
    for noun in NOUNS
] + ["bazar " * 40 + "baza ofot ofor " + " ".join(noun + "xo" for noun in NOUNS[:9])]


@pytest.fixture(scope="module")
def lexicon(learn):
    return learn(ARTICLES, "sharma")


@pytest.fixture(scope="module")
def segmenter(lexicon):
    return lexicon._engine.segmenter("sharma")


def test_the_suffixes_and_sequences_of_the_language_are_found(lexicon):
    assert lexicon.sql("select suffix from sharma.suffixes").fetchall() == [
        ("bor",),
        ("khn",),
        ("r",),
        ("t",),
    ]
    found = lexicon.sql("select array_to_string(suffixes, ' ') from sharma.suffix_sequences")
    assert {sequence for (sequence,) in found.fetchall()} == set(ENDINGS[1:])


def test_paradigms_are_built_with_the_method(lexicon):
    assert method("sharma").segmenter.extra_folders == ("paradigms",)
    [(pairs,)] = lexicon.sql(
        "select count(*) from paradigms.pseudo_suffix_pairs where suffix = '' and other = 'bor'"
    ).fetchall()
    assert pairs == 1
    assert lexicon.sql("from paradigms.signatures where list_contains(suffixes, 'khn')").fetchall()


def test_segment_reads_the_rest_of_the_document(learn):
    lexicon = learn(ARTICLES, "sharma", settings={"sharma.min_certainty": 1})
    assert lexicon.segment_text("Nokor.") == "Nokor."
    assert lexicon.segment_text("Nokor, nokobort.") == "Noko+r, noko+bor+t."


def recoverable(lexicon):
    entries = lexicon.sql("select base, suffixes from sharma.lexicon").fetchall()
    return {
        (base, *suffixes[:degree])
        for base, suffixes in entries
        for degree in range(len(suffixes) + 1)
    }


WORDS = strategies.builds(
    lambda base, suffixes: base + "".join(suffixes),
    strategies.sampled_from(["kal", "kala", "bazar", "কিতাপ", "a"]),
    strategies.lists(strategies.sampled_from(["a", "r", "ar", "ৰ", "ে"]), max_size=3),
)


@settings(max_examples=3)
@given(strategies.sets(WORDS, min_size=30, max_size=90))
def test_every_word_can_be_recovered_from_the_compacted_lexicon(learn, words):
    lexicon = learn([" ".join(sorted(words))], "sharma", settings={"sharma.min_regularity": 0})
    analyses = lexicon.sql("select word, morphs from analyses").fetchall()
    assert len(analyses) == len(lexicon.sql("from words").fetchall())
    assert all(word == "".join(morphs) for word, morphs in analyses)
    assert {tuple(morphs) for _, morphs in analyses} <= recoverable(lexicon)


def test_compaction_saves_entries(lexicon):
    [(entries, words)] = lexicon.sql(
        "select (select count(*) from sharma.lexicon), (select count(*) from words)"
    ).fetchall()
    assert entries < words <= len(recoverable(lexicon))


def test_tables_do_not_vary_with_threads_or_the_order_of_articles(lexicon, learn):
    other = learn(ARTICLES[::-1], "sharma", threads=4)
    for name in stored_tables("sharma") + stored_tables("paradigms"):
        query = f"from {template(name).relation()}"
        assert other.sql(query).fetchall() == lexicon.sql(query).fetchall(), name


@settings(max_examples=40)
@given(
    strategies.lists(
        strategies.builds(
            lambda *pieces: "".join(pieces),
            strategies.sampled_from([*NOUNS[:3], "noko", "baza", "x", NOUNS[0] + NOUNS[1]]),
            *[strategies.sampled_from(["", "r", "t", "bor", "khn", "o"])] * 3,
        ),
        min_size=1,
        unique=True,
    )
)
def test_rankings_are_well_formed_and_owe_nothing_to_earlier_calls(segmenter, words):
    rankings = segmenter.rank(words, 4)
    for word, ranked in zip(words, rankings, strict=True):
        assert all(analysis.word == word and all(analysis.morphs) for analysis in ranked)
        assert 1 <= len({analysis.cuts for analysis in ranked}) == len(ranked) <= 4
        scores = [analysis.score for analysis in ranked]
        assert scores == sorted(scores, reverse=True)
    fresh = Segmenter(segmenter.tables, Settings())
    assert fresh.rank(words[::-1], 4)[::-1] == rankings
    assert fresh.explain(words[0]).analysis == segmenter.rank(words[:1])[0][0]


def test_one_word_reads_only_its_own_rows(segmenter):
    class Counting(Tables):
        rows = 0

        def query(self, sql, *parameters):
            found = segmenter.tables.query(sql, *parameters)
            self.rows += len(found)
            return found

    tables = Counting(None)
    [[best]] = Segmenter(tables, Settings()).rank([NOUNS[0] + "khnt"])
    assert best.morphs == (NOUNS[0], "khn", "t")
    assert tables.rows < 20


def test_the_cache_of_known_words_is_bounded(segmenter, monkeypatch):
    monkeypatch.setattr(segmenter_module, "_CACHED_WORDS", 5)
    fresh = Segmenter(segmenter.tables, Settings())
    for noun in NOUNS:
        assert fresh.rank([noun])[0][0].morphs == (noun,)
    assert len(fresh._known) <= 6


def objections(explanation):
    return {"+".join(rival.analysis.morphs): rival.reason for rival in explanation.rivals}


def test_explain_gives_the_evidence_for_a_seen_word(segmenter):
    word = next(w for w in " ".join(ARTICLES).split() if w.endswith("borr"))
    explanation = segmenter.explain(word)
    evidence = " ".join(explanation.evidence)
    assert explanation.analysis.morphs == (word[:6], "bor", "r")
    assert f"{word} occurs 1 time in the corpus." in evidence
    assert f"The base {word[:6]} occurs 1 time alone, and in 6 longer words." in evidence
    assert "The sequence -bor-r ends" in evidence
    assert "both are in one article" in evidence
    assert objections(explanation)[f"{word[:-1]}+r"] == "the winner has the same cuts and more"


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        (NOUNS[0] + "khnt", f"It takes after {NOUNS[0]}khn"),
        (NOUNS[0] + NOUNS[1], f"It is a compound: {NOUNS[0]} and"),
        ("nokobor", "the lexicon cuts -bor off about"),
        ("ofor", "The base ofo never occurs alone; it is hypothesised, and is in 2 longer words."),
        ("ofo", "ofo is not in the corpus, but begins 2 words of it."),
        ("noko", "It stays whole: no known suffix leaves a long enough base."),
    ],
)
def test_explain_names_the_stage_that_decided(segmenter, word, expected):
    assert expected in " ".join(segmenter.explain(word).evidence)


@pytest.mark.parametrize(
    ("word", "rival", "expected"),
    [
        ("bazar", "baza+r", "the word is 40.0 times as common as baza, over 15"),
        (NOUNS[0] + "xo", NOUNS[0] + "+xo", "no article has a word both with and without -xo"),
        ("nokobor", "nokobo+r", "nokobo is not a word, nor the base of any in the lexicon"),
        (NOUNS[0] + NOUNS[1], NOUNS[0] + NOUNS[1], "its base is a compound of two commoner words"),
    ],
)
def test_explain_says_why_a_rival_lost(segmenter, word, rival, expected):
    assert objections(segmenter.explain(word))[rival] == expected


def test_articles_need_no_note(segmenter):
    assert segmenter.notes() == []


@pytest.mark.parametrize(
    ("corpus", "lack"),
    [
        (dict.fromkeys(" ".join(ARTICLES).split(), 2), "a word list has no articles"),
        ([" ".join(ARTICLES)], "the corpus is a single document"),
    ],
    ids=["list", "document"],
)
def test_a_list_or_one_document_builds_with_a_note(learn, corpus, lack):
    lexicon = learn(corpus, "sharma")
    [note] = lexicon._engine.segmenter("sharma").notes()
    assert lack in note
    assert lexicon.segment(NOUNS[0] + "borr").morphs == (NOUNS[0], "bor", "r")


@pytest.mark.parametrize(
    "text",
    ["one two six ten", "a", " ".join(c * n for c in "ab" for n in range(1, 101))],
    ids=["no affixes", "one letter", "runs"],
)
def test_odd_corpora_build_and_answer(learn, text):
    lexicon = learn([text, text], "sharma")
    assert lexicon.segment_text(text + " tens").replace("+", "") == text + " tens"
    assert lexicon._engine.explain("a" * 100, "sharma").analysis.word == "a" * 100
