import sqlite3
from contextlib import closing

import duckdb
import pytest

from tests import toy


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
def test_a_foreign_newer_or_damaged_file_is_named_and_never_overwritten(cli, db, spoil, message):
    spoil(db)
    before = db.read_bytes()
    assert message in cli("segment", stdin="walked", status=1).stderr
    assert message in cli("build", "-", stdin=toy.word_list(), status=1).stderr
    assert db.read_bytes() == before


def test_a_missing_table_is_reported_as_damage(cli, db):
    changed_by("drop table analyses")(db)
    assert "damaged" in cli("segment", stdin="walked", status=1).stderr
