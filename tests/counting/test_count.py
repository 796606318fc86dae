from pathlib import Path

import duckdb
import pytest

import morphdb
from morphdb.counting import spark_session
from morphdb.counting.counts_output import count_corpus
from morphdb.counting.inheriting import rules_for
from morphdb.errors import InputError, MissingDependencyError, UsageError
from morphdb.library.counting import count


def rows(path):
    return duckdb.connect().execute("from read_parquet(?)", [str(path)]).fetchall()


@pytest.fixture
def corpus(write):
    write("c/a.txt", "ILIK su, ılık süt.")
    write("c/list.txt", "4 su\n1 çay\n")
    return "c"


def test_count_then_build_inherits_the_language(corpus, cli):
    done = cli("count", corpus, "--lang", "tr", "--min-frequency", "2", "--output", "it's [n]/")
    assert "2 distinct words that occur 2 times or more, 7 in all" in done.stdout
    assert [path.name for path in Path("it's [n]").iterdir()] == ["counts.parquet"]
    morphdb.build("it's [n]", methods="sharma")
    with morphdb.load() as lexicon:
        assert lexicon.sql("from words order by word").fetchall() == [("su", 5), ("ılık", 2)]
        assert lexicon.sql("select value from metadata where key = 'lang'").fetchall() == [("tr",)]


def test_counts_are_sorted_and_can_be_counted_again(corpus, load):
    count_corpus([corpus], Path("a.parquet"), lang="tr")
    assert rows("a.parquet") == [("su", 5), ("ılık", 2), ("süt", 1), ("çay", 1)]
    morphdb.build(corpus, methods="sharma", lang="tr")
    count_corpus(["a.parquet", "lexicon.duckdb"], Path("b.parquet"), min_frequency=3)
    assert rows("b.parquet") == [("su", 10), ("ılık", 4)]
    with pytest.raises(InputError, match="counted with --lang tr, which conflicts with --lang as"):
        load("a.parquet", lang="as")


def test_only_earlier_counts_are_replaced_and_only_by_a_success(corpus, parquet):
    count_corpus([corpus], Path("out"))
    count_corpus([corpus], Path("out"), min_frequency=5)
    parquet("mine.parquet", "select 'a' as word, 1 as frequency")
    for source, output, message in [
        (corpus, corpus, "already holds other files"),
        (corpus, "c/a.txt", "is a file"),
        (corpus, "mine.parquet", "did not write"),
        ("out", "out", "would overwrite the input"),
    ]:
        with pytest.raises(UsageError, match=message):
            count_corpus([source], Path(output))
    for output in ("out", "new"):
        with pytest.raises(InputError, match="Lower --min-frequency"):
            count_corpus([corpus], Path(output), min_frequency=99)
    assert rows("out/*") == [("su", 5)]
    assert not Path("new").exists()


def test_wrong_calls_for_spark(corpus, cli):
    assert "--engine spark" in cli("count", corpus, "-o", "x", "--master", "local", status=2).stderr
    with pytest.raises(UsageError, match="not a Spark master"):
        count_corpus([corpus], Path("x"), master="cluster")


def test_without_pyspark_or_java_the_message_says_what_to_install(corpus, monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    for found, message in [(None, "pip install pyspark"), (True, "Java 17")]:
        monkeypatch.setattr(spark_session, "find_spec", lambda _, found=found: found)
        with pytest.raises(MissingDependencyError, match=message):
            count_corpus([corpus], Path("x"), master="local")


def test_the_library_counts_below_any_folder_and_its_letters_are_inherited(write):
    summary = count(write("a?/a.txt", "kab' kab’ kab."), "a?/counts", letters="'")
    assert (summary.words, summary.tokens) == (2, 3)
    assert rules_for([summary.output], None, None, None).letters == "'"
