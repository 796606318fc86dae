import json
import os
import subprocess
import sys

import pytest

import morphdb
from morphdb.store.reading import open_lexicon
from morphdb.store.replacing import replacing
from tests.conftest import ROOT
from tests.contents import contents
from tests.store.format_1 import make

CLIENT = ROOT / ".venv" / "duckdb-1"
READ_ALL = """
import duckdb, json, sys
lexicon = duckdb.connect(sys.argv[1], read_only=True)
names = lexicon.sql("select schema_name || '.' || table_name, comment from duckdb_tables()")
comments = dict(names.fetchall())
tables = {name: lexicon.sql(f"from {name}").fetchall() for name in comments}
json.dump([duckdb.__version__, comments, tables], sys.stdout, default=str)
"""


pytestmark = pytest.mark.skipif(
    not CLIENT.is_dir(), reason="`make test` installs the DuckDB 1.x client"
)


def old_client(script, *arguments):
    done = subprocess.run(
        [sys.executable, "-c", script, *arguments],
        env=os.environ | {"PYTHONPATH": str(CLIENT)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_a_duckdb_1_client_reads_every_table(tmp_path, monkeypatch):
    # This corpus fills every list column: 1.0, unlike 1.1, fails on one that has only empty lists.
    monkeypatch.chdir(tmp_path)
    make.build()
    db = tmp_path / "lexicon.duckdb"
    version, comments, tables = json.loads(old_client(READ_ALL, db))
    assert version.startswith("1.")
    assert all(comments.values())
    assert {"main", "chain", "taught", "sharma"} <= {name.split(".")[0] for name in tables}
    assert tables == json.loads(json.dumps(contents(db), default=str))


ADD_INDEX = """
import duckdb, sys
with duckdb.connect(sys.argv[1]) as lexicon:
    lexicon.execute("create table glosses (morph text primary key, gloss text)")
    lexicon.execute("insert into glosses values ('er', 'one who')")
    lexicon.execute("create index by_gloss on glosses (gloss)")
    lexicon.execute("checkpoint")
"""
USE_INDEX = """
import duckdb, sys
lexicon = duckdb.connect(sys.argv[1], read_only=True)
print(lexicon.sql("select index_name, morph from duckdb_indexes(), glosses").fetchall())
"""


@pytest.mark.parametrize("name", ["other.duckdb", "sharma.v2.db"])
def test_a_duckdb_1_client_opens_a_rebuilt_lexicon_that_holds_its_index(toy_db, tmp_path, name):
    db = tmp_path / name
    with open_lexicon(toy_db) as toy, replacing(db) as draft:
        toy.metadata.write(draft.connection)
    old_client(ADD_INDEX, db)
    with replacing(db) as draft:
        draft.connection.execute("create table rebuilt as select 1")
    assert old_client(USE_INDEX, db) == "[('by_gloss', 'er')]\n"
    with morphdb.load(db) as lexicon:
        assert lexicon.sql("from rebuilt").fetchall() == [(1,)]
