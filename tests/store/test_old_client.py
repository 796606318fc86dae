import json
import os
import subprocess
import sys

import pytest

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


@pytest.mark.skipif(not CLIENT.is_dir(), reason="`make test` installs the DuckDB 1.x client")
def test_a_duckdb_1_client_reads_every_table(tmp_path, monkeypatch):
    # This corpus fills every list column: 1.0, unlike 1.1, fails on one that has only empty lists.
    monkeypatch.chdir(tmp_path)
    make.build()
    db = tmp_path / "lexicon.duckdb"
    done = subprocess.run(
        [sys.executable, "-c", READ_ALL, db],
        env=os.environ | {"PYTHONPATH": str(CLIENT)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    version, comments, tables = json.loads(done.stdout)
    assert version.startswith("1.")
    assert all(comments.values())
    assert {"main", "chain", "taught", "sharma"} <= {name.split(".")[0] for name in tables}
    assert tables == json.loads(json.dumps(contents(db), default=str))
