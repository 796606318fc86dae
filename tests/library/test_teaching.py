import shutil
import subprocess
import sys

import duckdb
import pytest

import morphdb
from tests import toy

# A convention that no unsupervised method would guess: -ing is two morphs, and -ed is none.
LESSONS = {
    word: morphs
    for verb in toy.VERBS[:20]
    for word, morphs in ((f"{verb}ing", f"{verb} in g"), (f"{verb}ed", f"{verb}ed"))
}


def write(path, lessons):
    path.write_text("".join(f"{w}\t{m}\n" for w, m in lessons.items()), encoding="utf-8")
    return path


def rows(db, query):
    with morphdb.load(db) as lexicon:
        return lexicon.sql(query).fetchall()


def segmented(db, text, method=None, **options):
    with morphdb.load(db) as lexicon:
        return lexicon.segment_text(text, method, **options)


@pytest.fixture(scope="module")
def summary(toy_db, tmp_path_factory):
    folder = tmp_path_factory.mktemp("taught")
    db = shutil.copy(toy_db, folder / "taught.duckdb")
    return morphdb.teach(write(folder / "lessons.tsv", LESSONS), db)


@pytest.fixture
def taught_db(summary, db):
    shutil.copy(summary.db, db)
    return db


def test_a_convention_spreads_to_seen_and_unseen_words(summary):
    assert (summary.words, summary.added, summary.replaced, summary.notes) == (40, 40, 0, ())
    assert summary.f_before < 60 and summary.f_after > 90
    assert segmented(summary.db, "Building glorping mended") == "Build+in+g glorp+in+g mended"


def test_every_word_is_stored_as_it_would_be_ranked(summary):
    query = "select word, morphs, roles, stem from analyses where method = 'taught'"
    stored = rows(summary.db, query)
    assert len(stored) == len(toy.vocabulary())
    assert ("building", ["build", "in", "g"], ["root", "suffix", "suffix"], "build") in stored
    assert rows(summary.db, "from morphemes where method = 'taught' and morph = 'g'")
    text = " ".join(toy.vocabulary())
    assert segmented(summary.db, text) == segmented(summary.db, text, granularity=0.5)


def test_other_methods_stay_as_they_were(summary, toy_db):
    for table in ("analyses", "morphemes"):
        query = f"from {table} where method <> 'taught'"
        assert rows(summary.db, query) == rows(toy_db, query)


def test_granularity_and_nbest_never_override_a_taught_word(summary):
    assert segmented(summary.db, "walking mending", granularity=0) == "walk+in+g mending"
    assert segmented(summary.db, "walking mend", granularity=1) == "walk+in+g m+e+n+d"
    with morphdb.load(summary.db) as lexicon:
        best = lexicon.segment("walking", nbest=4)
    assert best.morphs == ("walk", "in", "g")
    assert len({each.morphs for each in (best, *best.alternatives)}) == 4


def test_segmenting_imports_no_numerical_library(summary):
    script = (
        "import sys, morphdb; print(morphdb.load(sys.argv[1]).segment_text('glorping'),"
        "{'numpy', 'scipy', 'sklearn'} & set(sys.modules))"
    )
    output = subprocess.check_output([sys.executable, "-c", script, summary.db], text=True)
    assert output == "glorp+in+g set()\n"


def test_unedited_suggestions_are_pointed_out(db, tmp_path):
    guesses = {each.word: " ".join(each.morphs) for each in morphdb.suggest(25, db=db)}
    too_few, unedited = morphdb.teach(write(tmp_path / "todo.tsv", guesses), db).notes
    assert "Teach more," in too_few
    assert "No taught word differs from chain's guess" in unedited


def test_a_few_words_are_obeyed_and_the_rest_left_to_chain(db, tmp_path):
    lessons = {"Walkers": "Wa+lkers", "zorgle": "zor gle", "x-rays": "x - ra ys", "শব্দ": "শব ্দ"}
    [note] = morphdb.teach(write(tmp_path / "few.tsv", lessons), db).notes
    assert "Too few words" in note
    assert "Teach at least 20," in note
    assert segmented(db, "WALKERS zorgle x-rays শব্দ") == "WA+LKERS zor+gle x-ra+ys শব+্দ"
    text = " ".join({*toy.vocabulary(), "glorping"} - {"walkers"})
    assert segmented(db, text) == segmented(db, text, "chain")


def test_words_without_any_cut_teach_nothing(db, tmp_path):
    morphdb.teach(write(tmp_path / "whole.tsv", {noun: noun for noun in toy.NOUNS}), db)
    assert segmented(db, "walking") == "walk+ing"


def test_teaching_adds_and_replaces(taught_db, tmp_path):
    (tmp_path / "more.tsv").write_text("walking\tw alking\nwalking\twal king\nthe\tthe\n")
    summary = morphdb.teach(tmp_path / "more.tsv", taught_db)
    assert (summary.words, summary.added, summary.replaced) == (41, 1, 1)
    assert "line 2" in summary.notes[0]
    assert segmented(taught_db, "walking talking") == "wal+king talk+in+g"


def test_forgetting_restores_the_lexicon(taught_db, toy_db):
    assert morphdb.teach(db=taught_db, forget=True).words == 0
    for query in (
        "from analyses",
        "from metadata",
        "select name from internal.definitions order by name",
        "select schema_name, table_name from duckdb_tables() order by all",
    ):
        assert rows(taught_db, query) == rows(toy_db, query)


def test_a_failure_while_learning_changes_nothing(taught_db, tmp_path):
    def fail_late(stage):
        if stage == "saving":
            raise KeyboardInterrupt

    before = taught_db.read_bytes()
    with pytest.raises(KeyboardInterrupt):
        morphdb.teach(write(tmp_path / "a.tsv", {"the": "t he"}), taught_db, progress=fail_late)
    assert taught_db.read_bytes() == before


def test_taught_words_are_learnt_again_from_a_source_lexicon(summary, tmp_path):
    built = morphdb.build(summary.db, tmp_path / "new.duckdb", methods="chain")
    assert built.methods == ("taught", "chain")
    for query in ("from taught.weights", "from analyses where method = 'taught'"):
        assert rows(built.db, query) == rows(summary.db, query)


def test_taught_words_outlast_a_build_without_chain(taught_db, tmp_path):
    with duckdb.connect(taught_db) as connection:
        connection.execute("create table taught.mine as select 7")
    (tmp_path / "words.txt").write_text(toy.word_list())
    assert morphdb.build(tmp_path / "words.txt", taught_db, methods="sharma").methods == ("sharma",)
    with pytest.raises(morphdb.LexiconError, match="needs the method chain"):
        morphdb.suggest(5, taught_db)
    morphdb.build(tmp_path / "words.txt", taught_db, methods="chain")
    assert segmented(taught_db, "building") == "build+in+g"
    assert rows(taught_db, "from taught.mine") == [(7,)]


def test_suggestions_are_distinct_and_never_taught(summary):
    words = [each.word for each in morphdb.suggest(10_000, summary.db)]
    assert sorted(words) == sorted(toy.vocabulary().keys() - LESSONS.keys())
