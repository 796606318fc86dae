"""A notebook holds lexicons and DuckDB connections of its own, all in one process."""

import fcntl
import os
import subprocess
import sys

import duckdb
import pytest

import morphdb
from morphdb.store.reading import is_duckdb_file

# Asks for the lock that a DuckDB writer takes, without the time that DuckDB takes to load.
WRITER = """
import fcntl, sys
fcntl.lockf(open(sys.argv[1], "r+b"), fcntl.LOCK_EX | fcntl.LOCK_NB)
"""


def lets_a_writer_in(db):
    done = subprocess.run([sys.executable, "-S", "-c", WRITER, db], capture_output=True, text=True)
    assert done.returncode == 0 or "BlockingIOError" in done.stderr, done.stderr
    return done.returncode == 0


@pytest.mark.parametrize(
    "use",
    [
        morphdb.load,
        lambda db: morphdb.build([db], db, methods="sharma"),
        lambda db: morphdb.teach(None, db, forget=True),
    ],
)
def test_an_open_connection_is_named_and_keeps_its_lock(db, use):
    with duckdb.connect(db):
        with pytest.raises(morphdb.LexiconError, match="connection in this Python process") as why:
            use(db)
        assert "damaged" not in str(why.value)
        assert not lets_a_writer_in(db)
    morphdb.load(db).close()
    assert lets_a_writer_in(db)


def test_a_read_only_connection_is_no_obstacle(db):
    with duckdb.connect(db, read_only=True) as mine, morphdb.load(db) as lexicon:
        assert lexicon.sql("from words").fetchall() == mine.sql("from words").fetchall()


@pytest.mark.parametrize(
    "disturb",
    [
        lambda db: morphdb.load(db).close(),
        lambda db: duckdb.connect(db, read_only=True).close(),
        lambda db: db.read_bytes(),
        is_duckdb_file,
    ],
)
def test_a_lexicon_keeps_writers_out_until_it_is_closed(db, disturb):
    with morphdb.load(db):
        disturb(db)
        assert not lets_a_writer_in(db)
    assert lets_a_writer_in(db)


def test_a_real_client_is_kept_out(db):
    with morphdb.load(db):
        morphdb.load(db).close()
        script = "import duckdb, sys; duckdb.connect(sys.argv[1])"
        done = subprocess.run([sys.executable, "-c", script, db], capture_output=True, text=True)
    assert "Conflicting lock" in done.stderr


def test_a_descriptor_that_a_child_inherited_does_not_keep_the_lock(db):
    with morphdb.load(db) as lexicon:
        inherited = os.dup(lexicon._engine.file.file.fileno())
    assert lets_a_writer_in(db)
    os.close(inherited)


def test_other_unix_systems_lock_with_flock(db, monkeypatch):
    with db.open("rb") as other:
        monkeypatch.setattr("morphdb.store.locking.sys", type("sys", (), {"platform": "darwin"}))
        with morphdb.load(db):
            morphdb.load(db).close()
            with pytest.raises(BlockingIOError):
                fcntl.flock(other, fcntl.LOCK_EX | fcntl.LOCK_NB)
        fcntl.flock(other, fcntl.LOCK_EX | fcntl.LOCK_NB)
