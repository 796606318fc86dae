import os
import sqlite3
from contextlib import closing

import duckdb
import pytest

import morphdb
from morphdb.store.reading import unreadable


def as_text(db):
    db.write_text("My notes, which took a year.\n")


def as_sqlite(db):
    db.unlink()
    with closing(sqlite3.connect(db)) as connection:
        connection.execute("create table notes (text)")


def changed_by(sql):
    def change(db):
        with duckdb.connect(db) as connection:
            connection.execute(sql)

    return change


def truncated(db):
    db.write_bytes(db.read_bytes()[:20_000])


def scrambled(db):
    content = bytearray(db.read_bytes())
    content[20_000::1000] = bytes(byte ^ 255 for byte in content[20_000::1000])
    db.write_bytes(content)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (as_text, "not a morphdb lexicon"),
        (as_sqlite, "not a morphdb lexicon"),
        (changed_by("drop table metadata"), "a DuckDB database, but not a morphdb lexicon"),
        (changed_by("update metadata set value = '99' where key = 'format_version'"), "Upgrade"),
        (changed_by("delete from metadata where key = 'methods'"), "damaged"),
        (truncated, "damaged"),
        (scrambled, "damaged"),
    ],
)
def test_a_foreign_newer_or_damaged_file_is_named_and_never_overwritten(db, spoil, message):
    spoil(db)
    before = db.read_bytes()
    with pytest.raises(morphdb.LexiconError, match=message), morphdb.load(db) as lexicon:
        lexicon.segment("walked")
    (db.parent / "text.txt").write_text("walk walked")
    with pytest.raises(morphdb.LexiconError, match=message):
        morphdb.build(db.parent / "text.txt", db)
    assert db.read_bytes() == before


def test_a_missing_table_is_reported_as_damage(cli, db):
    changed_by("drop table analyses")(db)
    assert "damaged" in cli("segment", stdin="walked", status=1).stderr


@pytest.mark.parametrize(
    "name",
    [
        "sherlock",
        "version number of a newer version",
        'Could not set lock on file "',
        os.fsdecode(b"caf\xe9"),
    ],
    ids=ascii,
)
def test_a_files_name_does_not_decide_the_diagnosis(db, name):
    truncated(db)
    with pytest.raises(morphdb.LexiconError, match="is damaged"):
        morphdb.load(db.rename(db.with_name(f"{name}.duckdb")))


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ('Cannot open file "a": Too many open files', "Cannot read .*Too many open files"),
        ('Could not set lock on file "a": No locks available', "Cannot read .*No locks"),
        ('Cannot open file "a": In use.\n\nFile is already open in\nC:', "open for writing"),
        (
            "Trying to read a database file with storage version number 200, but we can only read "
            "storage versions between 64 and 69.\nThe database file was created with a newer "
            "version of DuckDB.",
            "newer DuckDB",
        ),
    ],
)
def test_only_a_damaged_file_is_called_damaged(db, message, expected):
    with pytest.raises(morphdb.LexiconError, match=expected) as why:
        raise unreadable(db.with_name("a"), duckdb.IOException(f"IO Error: {message}"))
    assert "is damaged" not in str(why.value)
