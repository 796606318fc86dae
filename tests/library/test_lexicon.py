import pickle
from concurrent.futures import ThreadPoolExecutor

import pyarrow
import pytest

import morphdb
from morphdb.methods import method_names
from morphdb.spelling.words import MAX_WORD_LENGTH
from tests import toy

METHODS = [name for name in method_names() if name != "taught"]


@pytest.fixture(scope="module")
def lexicon(toy_db):
    with morphdb.load(toy_db) as opened:
        yield opened


def test_the_example_in_the_interface(lexicon):
    analysis = lexicon.segment("walkers")
    assert analysis.morphs == analysis.underlying == ("walk", "er", "s")
    assert analysis.roles == ("root", "suffix", "suffix")
    assert analysis.stem == "walk"
    assert lexicon.segment_text("Walkers sang.") == "Walk+er+s sang."
    assert len(lexicon.sql("from morphemes limit 5").fetchall()) == 5
    assert lexicon.methods == tuple(METHODS)


def test_building_prints_nothing_and_reports_progress(tmp_path, capfd):
    (tmp_path / "list.txt").write_text(toy.word_list())
    stages = []
    db = tmp_path / "a.duckdb"
    summary = morphdb.build(tmp_path / "list.txt", db, methods="sharma", progress=stages.append)
    assert capfd.readouterr() == ("", "")
    assert "corpus.words" in stages
    counts = toy.vocabulary()
    assert (summary.words, summary.tokens) == (len(counts), sum(counts.values()))


def test_what_lies_between_words_is_a_morph_apart(lexicon):
    assert lexicon.segment("Walked-singing!").morphs == ("Walk", "ed", "-", "sing", "ing", "!")


@pytest.mark.parametrize("method", METHODS)
def test_every_word_has_a_sound_stored_analysis(lexicon, method):
    rows = lexicon.sql(
        f"select word, morphs, roles, underlying from analyses where method = '{method}'"
    ).fetchall()
    assert [row[0] for row in rows] == sorted(toy.vocabulary())
    for word, morphs, roles, underlying in rows:
        assert "".join(morphs) == word
        assert len(morphs) == len(roles) == len(underlying)
        assert "root" in roles
        assert set(roles) <= {"prefix", "root", "suffix"}


@pytest.mark.parametrize("method", ["chain", "dasgupta-ng"])
def test_ranking_afresh_agrees_with_the_stored_analyses(lexicon, method):
    text = " ".join(toy.vocabulary())
    ranked = lexicon.segment_text(text, method, format="tsv", nbest=2).splitlines()
    stored = lexicon.segment_text(text, method, format="tsv").splitlines()
    assert [line.split(",")[0] for line in ranked] == stored


def test_repetitive_words_cause_no_blow_up(learn):
    words = {"a" * n: n for n in range(1, MAX_WORD_LENGTH + 1)}
    words |= {"ab" * n: 3 for n in range(1, MAX_WORD_LENGTH // 2)}
    lexicon = learn(words)
    for method in METHODS:
        for word in ("a" * MAX_WORD_LENGTH, "ab" * (MAX_WORD_LENGTH // 2), "a" * 10**6):
            analysis = lexicon.segment(word, method, nbest=5)
            assert analysis.word == word
            assert len(analysis.alternatives) < 5


def test_a_half_read_query_does_not_block_segmenting(lexicon):
    rows = lexicon.sql("select word from words, range(100)").iter_rows()
    first = next(rows)
    assert lexicon.segment("rewalking").word == "rewalking"
    assert first
    assert sum(1 for _ in rows) == 100 * len(toy.vocabulary()) - 1


def test_threads_may_share_a_lexicon(toy_db):
    with morphdb.load(toy_db) as shared, ThreadPoolExecutor(4) as pool:
        found = list(pool.map(shared.segment_text, [f"{verb}ed" for verb in toy.VERBS]))
    assert [text.replace("+", "") for text in found] == [f"{verb}ed" for verb in toy.VERBS]


def test_a_pickle_carries_the_lexicon_that_was_loaded(db):
    with morphdb.load(db) as lexicon:
        db.unlink()
        sent = pickle.dumps(lexicon)
    with pickle.loads(sent) as received:
        assert received.segment_text("Walkers") == "Walk+er+s"


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda lexicon: lexicon.segment(""), morphdb.UsageError),
        (lambda lexicon: lexicon.segment(float("nan")), morphdb.UsageError),
        (lambda lexicon: lexicon.segment_text(None), morphdb.UsageError),
        (lambda lexicon: lexicon.explain("two words"), morphdb.UsageError),
        (lambda lexicon: lexicon.evaluate("nowhere.tsv"), morphdb.InputError),
        (lambda lexicon: lexicon.export("pdf", "a.pdf"), morphdb.UsageError),
        (lambda lexicon: lexicon.segment("a", "morfessor"), morphdb.UsageError),
        (lambda lexicon: lexicon.segment("a", nbest=0), morphdb.UsageError),
        (lambda lexicon: lexicon.segment_text("a\ud800"), morphdb.InputError),
        (lambda lexicon: lexicon.sql("from nowhere"), morphdb.QueryError),
        (lambda lexicon: lexicon.sql("delete from words"), morphdb.QueryError),
        (lambda lexicon: (lexicon.close(), lexicon.segment("a")), morphdb.LexiconError),
    ],
)
def test_mistakes_raise_morphdb_errors(toy_db, call, error):
    with morphdb.load(toy_db) as lexicon, pytest.raises(error):
        call(lexicon)


def test_a_list_is_segmented_as_each_word_is(lexicon):
    words = ["Walkers", "tabled", "tables", "tabling", "walked-up", "Walkers", "7"]
    for method in lexicon.methods:
        many = lexicon.segment_many(iter(words), method)
        single = [lexicon.segment(word, method) for word in words]
        assert [(a, a.lexeme, a.key) for a in many] == [(a, a.lexeme, a.key) for a in single]
    assert lexicon.segment_many([]) == []
    ranked = lexicon.segment_many(words, "dasgupta-ng", nbest=2)
    assert any(analysis.alternatives for analysis in ranked)


def test_a_list_may_be_an_arrow_column(lexicon):
    column = pyarrow.chunked_array([["walked"], ["sang"]])
    assert [analysis.word for analysis in lexicon.segment_many(column)] == ["walked", "sang"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("walked", "takes a list"),
        (None, "takes a list"),
        (["walked", float("nan")], "index 1: it is nan"),
        ([""], "index 0: it is an empty string"),
        (pyarrow.table({"word": ["walked"]}), "one column"),
    ],
)
def test_what_is_no_list_of_words_is_named(lexicon, words, message):
    with pytest.raises(morphdb.UsageError, match=message):
        lexicon.segment_many(words)


def test_an_explanation_is_of_the_word_as_typed(lexicon):
    explanation = lexicon.explain("Walkers", "chain")
    assert explanation.analysis.morphs == ("Walk", "er", "s")
    assert explanation.analysis.lexeme == lexicon.segment("Walkers").lexeme
    assert (explanation.word, explanation.method, explanation.frequency) == ("Walkers", "chain", 4)
    assert "walkers" in explanation.forms
    rivals = lexicon.explain("Tabled", "dasgupta-ng").rivals
    assert {rival.analysis.word for rival in rivals} == {"Tabled"}
    assert str(explanation).startswith("Walkers = Walk + er + s\n")


def test_evaluating_exporting_and_reporting_print_nothing(lexicon, tmp_path, capfd):
    (tmp_path / "gold.tsv").write_text("walkers\twalk er s\njumped\tjumped\n")
    scores = lexicon.evaluate(tmp_path / "gold.tsv")
    assert tuple(scores) == lexicon.methods
    assert (scores["chain"].exact, scores["chain"].recall) == (50, 100)
    assert [miss.word for miss in scores["chain"].errors] == ["jumped"]
    assert "stems.txt" in lexicon.export("stems", str(tmp_path / "stems.txt"))
    assert "walked" in (tmp_path / "stems.txt").read_text()
    lexicon.report(str(tmp_path / "page.html"))
    assert (tmp_path / "page.html").read_text().lower().startswith("<!doctype html>")
    assert capfd.readouterr() == ("", "")
