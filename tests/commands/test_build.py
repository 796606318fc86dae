import duckdb
import pytest

import morphdb
from tests import toy
from tests.contents import contents


def test_the_main_job(cli, tmp_path):
    toy.write_articles(tmp_path / "corpus")
    built = cli("build", "corpus/")
    assert f"{len(toy.vocabulary()):,} distinct words" in built.stdout
    assert "from 12 documents" in built.stdout
    assert "dasgupta_ng.affixes" in built.stderr
    assert "ing" in cli("sql", "from dasgupta_ng.affixes where kept").stdout.split()
    assert cli("segment", stdin="Walkers sang.\n").stdout == "Walk+er+s sang.\n"
    assert {path.name for path in tmp_path.iterdir()} == {"corpus", "lexicon.duckdb"}


def test_only_the_chosen_method_is_built_and_it_becomes_the_default(cli, db):
    cli("build", "-", "--method", "dasgupta-ng", stdin=toy.word_list())
    assert {name.split(".")[0] for name in contents(db)} <= {"main", "dasgupta_ng", "internal"}
    assert cli("segment", stdin="walkers").stdout == "walk+er+s"
    message = cli("segment", "--method", "chain", status=1).stderr
    assert "without the method chain" in message
    cli(*message.split("`")[1].split()[1:])
    assert cli("segment", "--method", "chain", stdin="walkers").stdout == "walk+er+s"


def test_set_overrides_config_and_both_are_stored_and_inherited(cli, tmp_path):
    (tmp_path / "my.toml").write_text("[dasgupta_ng]\nsuffix_wrfr = 15\nprefix_wrfr = 4\n")
    options = ["--config", "my.toml", "--set", "dasgupta_ng.prefix_wrfr=3", "--lang", "en"]
    cli("build", "-", "--method", "dasgupta-ng", *options, stdin=toy.word_list())
    cli("build", "lexicon.duckdb", "--method", "dasgupta-ng", "--db", "again.duckdb")
    for name in ("lexicon.duckdb", "again.duckdb"):
        stored = dict(contents(tmp_path / name)["main.metadata"])
        assert stored["dasgupta_ng.suffix_wrfr"] == "15.0"
        assert stored["dasgupta_ng.prefix_wrfr"] == "3.0"
        assert (stored["lang"], stored["format_version"]) == ("en", "2")


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["absent/"], 1, "absent"),
        (["empty/"], 1, "empty"),
        (["-", "--set", "chain.rouns=3"], 2, "Did you mean chain.rounds"),
        (["-", "--set", "rounds"], 2, "NAME=VALUE"),
        (["-", "--config", "broken.toml"], 2, "not valid TOML"),
        (["-", "--config", "absent.toml"], 1, "absent.toml"),
        (["-", "--method", "morfessor"], 2, "Choose from chain"),
        (["-", "--method", "taught"], 2, "morphdb teach"),
        (["-", "--memory-limit", "lots"], 2, "not a memory limit"),
        (["-", "--memory-limit", "1MB"], 1, "Out of memory"),
        (["-", "--threads", "0"], 2, "1 or more"),
        (["-", "--db", "absent/a.duckdb"], 1, "does not exist"),
    ],
)
def test_a_mistake_is_named_and_the_lexicon_is_untouched(cli, db, arguments, status, message):
    (db.parent / "empty").mkdir()
    (db.parent / "broken.toml").write_text("[chain")
    before = db.read_bytes()
    failed = cli("build", *arguments, stdin=toy.word_list(), status=status)
    assert message in failed.stderr.splitlines()[-1]
    assert db.read_bytes() == before
    assert not list(db.parent.glob(".*"))


def test_a_tiny_corpus_builds_with_a_warning(cli):
    assert "Too few words" in cli("build", "-", stdin="One small sentence, no more.").stdout
    assert cli("segment", stdin="sentence").stdout == "sentence"


def test_every_table_and_column_has_a_comment(toy_db):
    with duckdb.connect(toy_db, read_only=True) as connection:
        for catalog in ("duckdb_tables()", "duckdb_columns()"):
            rows = connection.sql(f"select table_name, comment from {catalog} where not internal")
            assert len(rows) > 20
            assert [name for name, comment in rows.fetchall() if not comment] == []


def test_threads_and_file_order_do_not_change_the_tables(tmp_path):
    files = sorted(toy.write_articles(tmp_path / "corpus").iterdir())
    morphdb.build(files, tmp_path / "a.duckdb", threads=1)
    morphdb.build(files[::-1], tmp_path / "b.duckdb", threads=4)
    assert contents(tmp_path / "a.duckdb") == contents(tmp_path / "b.duckdb")


def test_adding_documents_equals_building_from_everything(tmp_path):
    files = sorted(toy.write_articles(tmp_path / "corpus").iterdir())
    whole, grown = tmp_path / "whole.duckdb", tmp_path / "grown.duckdb"
    morphdb.build(files, whole)
    morphdb.build(files[::2], grown)
    for file in files[::2]:
        file.unlink()
    morphdb.build([grown, *files[1::2]], grown)
    assert contents(grown) == contents(whole)


@pytest.mark.parametrize("name", ["sharma.duckdb", "it's *[a]? ভাষা.db", "md:x", "words.csv"])
def test_a_lexicon_may_have_any_name(cli, db, name):
    db.rename(db.with_name(name))
    found = cli("sql", "select count(*) > 0 from sharma.suffixes", env={"MORPHDB_DB": name})
    assert "true" in found.stdout
