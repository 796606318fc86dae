import re
import signal
import socket

import pytest

import morphdb
from morphdb.segmenting.engine import Engine
from morphdb.store.querying import Sandbox

WRITES = [
    "delete from words",
    "create table mine as select 1",
    "drop table words",
    "select 1; update words set frequency = 0",
    "copy words to 'lexicon.duckdb' (format csv, use_tmp_file false)",
    "copy words to 'other.csv'",
    "/* ভাষা */ explain analyze copy words to 'lexicon.duckdb' (format csv)",
    "copy (pivot morphemes on role using count(*)) to 'lexicon.duckdb' (format csv)",
    "prepare later as copy words to 'other.csv'; execute later",
    "use memory; detach lexicon; attach 'lexicon.duckdb'; delete from lexicon.words",
    "attach 'other.duckdb'",
    "export database 'other'",
    "set enable_external_access = true",
    "set profiling_output = 'lexicon.duckdb'; pragma enable_profiling; select 1",
    "from enable_logging(storage := 'file', storage_path := 'other.csv')",
    "from enable_profiling(save_location := 'other.json')",
]


@pytest.mark.parametrize("allow_files", [False, True])
@pytest.mark.parametrize("query", WRITES)
def test_no_query_writes_a_file(db, monkeypatch, query, allow_files):
    monkeypatch.chdir(db.parent)
    before = db.read_bytes()
    with morphdb.load(db, allow_files=allow_files) as lexicon, pytest.raises(morphdb.QueryError):
        lexicon.sql(query).fetchall()
    assert db.read_bytes() == before
    assert list(db.parent.iterdir()) == [db]


@pytest.mark.parametrize(
    "query",
    [
        "describe words",
        "summarize words",
        "show tables",
        "explain select 'copy' from words",
        "pivot morphemes on role using count(*) group by method",
        "create temp table mine as from words; from mine",
        "pragma table_info('words')",
    ],
)
def test_reading_statements_work(toy_db, query):
    with morphdb.load(toy_db) as lexicon:
        assert lexicon.sql(query).fetchall()


@pytest.mark.parametrize("allow_files", [False, True])
@pytest.mark.parametrize("query", ["from '{url}/words.csv'", "install httpfs from '{url}'"])
def test_no_query_reaches_the_network(toy_db, query, allow_files):
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}"
        with (
            morphdb.load(toy_db, allow_files=allow_files) as lexicon,
            pytest.raises(morphdb.QueryError),
        ):
            lexicon.sql(query.format(url=url)).fetchall()
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.fixture(scope="module")
def sandbox(toy_db):
    with Engine(toy_db) as engine:
        yield Sandbox(engine.file, False, engine.rules)


@pytest.mark.parametrize("text", ["Corrupt database file", "read-only mode", "Table with name"])
@pytest.mark.parametrize("query", ["select error('{}')", "select '{}'::int", 'select "{}"(1)'])
def test_a_querys_own_words_do_not_decide_the_diagnosis(sandbox, query, text):
    with pytest.raises(morphdb.QueryError, match=text) as why:
        sandbox.rows(query.format(text))
    assert not re.search("damaged|cannot be changed|lists the tables", str(why.value))


def test_ctrl_c_stops_a_long_query_and_the_next_one_runs(sandbox):
    # Half a minute's work, in what DuckDB takes for one task.
    endless = "select count(*) from range(10_000_000_000) where range % 7 = 1"
    previous = signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, 0.3)
    try:
        with pytest.raises(KeyboardInterrupt):
            sandbox.rows(f"create temp table finished as {endless}")
    finally:
        signal.signal(signal.SIGALRM, previous)
    assert list(sandbox.rows("from duckdb_tables() where table_name = 'finished'")[1]) == []
