"""The method from a word list to answers."""

import tomllib
from pathlib import Path

import pytest

from morphdb.methods import default_settings
from morphdb.methods.dasgupta_ng import Segmenter
from morphdb.pipeline.planning import stored_tables
from morphdb.pipeline.templates import template
from morphdb.settings import override
from tests import toy

CONFIGS = Path(__file__).parents[3] / "docs" / "configs"


def vocabulary():
    counts = toy.vocabulary() | {"candid": 119, "candidate": 6380, "marketgarden": 3}
    for stem in ["deny", "bury", "rely", "defy", "retry"]:
        counts |= {stem: 50, stem[:-1] + "ial": 9, stem[:-1] + "ied": 20}
    for stem in ["alien", "fabric", "origin", "passion", "valid", "hyphen"]:
        counts |= {stem: 50, stem + "ate": 9}
    for stem in ["season", "origin", "coast", "form", "margin"]:
        counts |= {stem: 50, stem + "al": 9}
    return counts | {"perplexed": 9, "perplexing": 9, "perplexs": 2, "gardener": 5}


@pytest.fixture(scope="module")
def lexicon(learn):
    return learn(vocabulary(), "dasgupta-ng", threads=1)


@pytest.fixture(scope="module")
def segmenter(lexicon):
    return lexicon._engine.segmenter("dasgupta-ng")


@pytest.mark.parametrize(
    ("word", "morphs", "roles", "underlying"),
    [
        ("candidate", "candidate", "r", "candidate"),
        ("alienate", "alien ate", "rs", "alien ate"),
        ("walkers", "walk er s", "rss", "walk er s"),
        ("denial", "deni al", "rs", "deny al"),
        ("perplexing", "perplex ing", "rs", "perplex ing"),
        ("marketgarden", "market garden", "rr", "market garden"),
        # The rest are not in the corpus.
        ("denials", "deni al s", "rss", "deny al s"),
        ("retalkers", "re talk er s", "prss", "re talk er s"),
        ("zorbing", "zorb ing", "rs", "zorb ing"),
        ("zorb", "zorb", "r", "zorb"),
    ],
)
def test_the_papers_english_examples(lexicon, word, morphs, roles, underlying):
    analysis = lexicon.segment(word)
    assert " ".join(analysis.morphs) == morphs
    assert "".join(role[0] for role in analysis.roles) == roles
    assert " ".join(analysis.underlying) == underlying


def test_without_the_frequency_ratio_candidate_divides(learn):
    off = {"suffix_wrfr": 0, "suffix_similarity": False}
    lexicon = learn(vocabulary(), "dasgupta-ng", settings={"dasgupta_ng": off})
    assert lexicon.segment("candidate").morphs == ("candid", "ate")


def test_stored_analyses_are_the_first_of_the_n_best(lexicon, segmenter):
    stored = lexicon.sql("select word, morphs, roles, underlying, score from analyses").fetchall()
    assert len(stored) == len(vocabulary())
    fresh = Segmenter(segmenter.tables, segmenter.settings)
    for row, ranked in zip(stored, fresh.rank([row[0] for row in stored], 4), strict=True):
        best = ranked[0]
        assert row == (best.word, [*best.morphs], [*best.roles], [*best.underlying], best.score)
        assert len({analysis.cuts for analysis in ranked}) == len(ranked) <= 4


def test_tables_do_not_vary_with_threads_or_the_order_of_words(lexicon, learn):
    other = learn(dict(reversed(vocabulary().items())), "dasgupta-ng", threads=4)
    for name in [*stored_tables("dasgupta_ng"), "lexicon.analyses"]:
        query = f"from {template(name).relation()}"
        assert other.sql(query).fetchall() == lexicon.sql(query).fetchall(), name


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("walkers", "-ers is composite, -er + -s: 100% of its bases take -er too."),
        ("denial", "Spelling rule: a final y becomes i before -al, as in defial"),
        ("perplexing", "perplex is rare or absent alone, but a root before -ed, -ing, -s."),
        ("zorbing", "zorb is a guess"),
        ("zorb", "No known roots and affixes cover it, so it stays whole."),
    ],
)
def test_explain_gives_the_evidence(segmenter, word, expected):
    assert expected in " ".join(segmenter.explain(word).evidence)


def test_explain_names_the_test_that_removed_a_rival(segmenter):
    [rival] = segmenter.explain("candidate").rivals
    assert rival.analysis.morphs == ("candid", "ate")
    assert rival.reason.startswith("frequency ratio")
    assert "53.6, and the limit is 10" in rival.reason


def test_explain_agrees_with_segment(lexicon, segmenter):
    for word in list(vocabulary())[::40]:
        assert segmenter.explain(word).analysis == lexicon.segment(word)


def test_a_corpus_without_affixes_gets_a_note(learn, segmenter):
    lexicon = learn(["one two six ten"], "dasgupta-ng")
    [note] = lexicon._engine.segmenter("dasgupta-ng").notes()
    assert "kept no affix" in note
    assert lexicon.segment("tens").morphs == ("tens",)
    assert segmenter.notes() == []


@pytest.mark.parametrize("chance_test", [True, False])
def test_runs_of_one_letter_cause_no_blow_up(learn, chance_test):
    runs = {unit * size: 1 for unit in ["a", "ab"] for size in range(1, 100 // len(unit) + 1)}
    lexicon = learn(runs, "dasgupta-ng", settings={"dasgupta_ng.chance_test": chance_test})
    for word in ["a" * 100, "a" * 99 + "b", "ba" * 50]:
        assert lexicon.segment(word).word == word
        assert lexicon._engine.explain(word, "dasgupta-ng").analysis.word == word


@pytest.mark.parametrize(
    ("name", "denial"),
    [("journal", ("denial",)), ("slides", ("denial",)), ("naacl", ("deni", "al"))],
)
def test_each_documents_settings_build(learn, name, denial):
    config = CONFIGS / f"dasgupta-ng-{name}.toml"
    # So few words would have room for one affix, or none with a score of 40.
    room = {"dasgupta_ng.suffix_threshold": 1000 if name == "naacl" else 9}
    lexicon = learn(vocabulary(), "dasgupta-ng", config=config, settings=room)
    assert lexicon.segment_text("walkers candidate") == "walk+er+s candidate"
    assert lexicon.segment("denial").morphs == denial


def test_the_sharma_papers_settings_are_all_known():
    values = tomllib.loads((CONFIGS / "sharma-paper.toml").read_text(encoding="utf-8"))
    assert override(default_settings(), values)["sharma"].branching is False
