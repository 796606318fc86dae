import shutil
import subprocess
import sys

import duckdb
import pytest

import morphdb
from morphdb.library.teaching import teach_words
from morphdb.segmenting.engine import Engine
from morphdb.store.answers import answers_folder, record_answer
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


def teach_text(db, text, name="lessons.txt"):
    (db.parent / name).write_text(text, encoding="utf-8")
    return morphdb.teach(db.parent / name, db)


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
    with morphdb.load(summary.db) as lexicon:
        stored, ranked = (lexicon.segment("mending", nbest=count) for count in (1, 2))
    assert stored.score == ranked.score >= ranked.alternatives[0].score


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
        "{'numpy', 'jinja2'} & set(sys.modules))"
    )
    output = subprocess.check_output([sys.executable, "-c", script, summary.db], text=True)
    assert output == "glorp+in+g set()\n"


def test_unedited_suggestions_are_pointed_out(db, tmp_path):
    guesses = {each.word: " ".join(each.morphs) for each in morphdb.suggest(25, db=db)}
    [note] = morphdb.teach(write(tmp_path / "todo.tsv", guesses), db).notes
    assert "Were the corrections saved?" in note


def test_a_few_words_are_obeyed_and_move_the_odds_a_little(db, tmp_path):
    lessons = {"Walkers": "Wa+lkers", "zorgle": "zor gle", "x-rays": "x - ra ys", "শব্দ": "শব ্দ"}
    assert morphdb.teach(write(tmp_path / "few.tsv", lessons), db).notes == ()
    assert segmented(db, "WALKERS zorgle x-rays শব্দ") == "WA+LKERS zor+gle x-ra+ys শব+্দ"
    assert segmented(db, "mending talked") == "mend+ing talk+ed"
    with Engine(db) as engine:
        before, after = (
            engine.segmenter(m).boundaries(["borgle"])[0] for m in ("primed", "taught")
        )
    assert after[3] > before.get(3, 0.02)


def test_known_facts_guide_other_words_and_survive_a_rebuild(db, tmp_path):
    text = "dorfulum zuntaglorp mending talked glorped"
    assert segmented(db, text) == "dorfulum zuntaglorp mend+ing talk+ed glorp+ed"
    facts = "[suffix]\tULUM\nzunta-\n[not affix]\ting\n[whole]\tTalked\n[root]\tglorped\n"
    summary = teach_text(db, facts)
    assert (summary.words, summary.facts, summary.f_after) == (0, 6, None)
    assert summary.notes == ("No word of the corpus holds ulum, zunta. Check the spelling.",)
    rebuilt = morphdb.build(db, tmp_path / "new.duckdb", methods="primed").db
    for each in (db, rebuilt):
        assert segmented(each, text) == "dorf+ulum zunta+glorp mending talked glorped"
    with morphdb.load(rebuilt) as lexicon:
        assert lexicon.segment("dorfulum").roles == ("root", "suffix")
        assert lexicon.segment("talked", granularity=1).morphs == ("talked",)
        assert "mend + ing would part off" in str(lexicon.explain("mending"))
        assert ("whole", "talked") in lexicon.sql("from taught.facts").fetchall()
    assert teach_words(db, {}, remove=["talked"]).facts == 5


def test_an_interlinear_text_gives_roles_and_underlying_forms(db, tmp_path):
    teach_text(db, "\\ref 1\n\\tx walked    zakked\n\\mb walk- ed  zake -ed\n")
    # As an answer in `review` does, this repeats the cuts alone.
    teach_words(db, {"walked": ["walk", "ed"]})
    rebuilt = morphdb.build(db, tmp_path / "new.duckdb", methods="chain").db
    query = "select roles from analyses where method = 'taught' and word = 'walked'"
    for each in (db, rebuilt):
        assert rows(each, query) == [(["prefix", "root"],)]
        with morphdb.load(each) as lexicon:
            assert lexicon.segment("zakked").underlying == ("zake", "ed")


def test_a_build_learns_the_answers_that_review_left(taught_db):
    record_answer(taught_db, "the", ["t", "he"])
    record_answer(taught_db, "walking", None)
    morphdb.build(taught_db, taught_db, methods="chain")
    words = dict(rows(taught_db, "from taught.words"))
    assert words["the"] == ["t", "he"] and "walking" not in words
    assert not answers_folder(taught_db).exists()

    # Without primed, teaching starts from chain.
    assert segmented(taught_db, "building") == "build+in+g"
    assert len(morphdb.suggest(3, taught_db)) == 3
    assert teach_words(taught_db, {}, remove=words).words == 0
    left = "from duckdb_tables() where regexp_matches(schema_name || table_name, 'taught|primed')"
    assert rows(taught_db, left) == []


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
    built = morphdb.build(summary.db, tmp_path / "new.duckdb", methods="primed")
    assert built.methods == ("taught", "primed", "chain")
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
