import json
import sys
from pathlib import Path

import duckdb
import pyarrow.parquet
import pytest

import morphdb


def test_every_public_table_arrives_whole(recipe, db, tmp_path):
    recipe("Parquet")
    with morphdb.load(db) as lexicon:
        public = lexicon.sql(
            "select schema_name || '.' || table_name from duckdb_tables() "
            "where schema_name <> 'internal'"
        ).fetchall()
        names = {name.removeprefix("main.") for (name,) in public}
        assert {path.stem for path in (tmp_path / "tables").iterdir()} == names
        for name in names:
            table = pyarrow.parquet.read_table(tmp_path / "tables" / f"{name}.parquet")
            rows = [tuple(row.values()) for row in table.to_pylist()]
            assert rows == lexicon.sql(f"from {name}").fetchall(), name
            comments = json.loads(table.schema.metadata[b"comments"])
            assert comments["about"] and list(comments["columns"]) == table.column_names


def test_one_method(export, db, tmp_path):
    export("parquet", "out", method="sharma")
    schemas = {path.name.split(".")[0] for path in (tmp_path / "out").glob("*.*.parquet")}
    assert schemas == {"sharma", "paradigms"}
    analyses = pyarrow.parquet.read_table(tmp_path / "out" / "analyses.parquet")
    assert set(analyses["method"].to_pylist()) == {"sharma"}


def test_the_users_tables_and_files_are_left_alone(export, db, tmp_path):
    with duckdb.connect(db) as connection:
        connection.execute("create table notes as select 1")
    (tmp_path / "mine.parquet").write_text("mine")
    assert "mine.parquet" in export("parquet", ".")
    assert (tmp_path / "mine.parquet").read_text() == "mine"
    assert not (tmp_path / "notes.parquet").exists()


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
@pytest.mark.parametrize("name", ["words", "analyses"])
def test_a_full_disk_gives_the_usual_message(export, tmp_path, name):
    target = tmp_path / "out" / f"{name}.parquet"
    target.parent.mkdir()
    target.symlink_to("/dev/full")
    with pytest.raises(morphdb.OutputError) as caught:
        export("parquet", target.parent)
    assert str(caught.value) == f"Cannot write {target}: No space left on device."
    assert list(target.parent.iterdir()) == [target]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse some of these names")
@pytest.mark.parametrize("name", ["why?", "back\\slash", "caf\udce9"])
def test_a_folder_that_duckdb_cannot_name(export, tmp_path, name):
    export("parquet", name, method="sharma")
    with (tmp_path / name / "words.parquet").open("rb") as file:
        assert "walk" in pyarrow.parquet.read_table(file)["word"].to_pylist()
