"""A lexicon stored by the first release still gives the answers that it gave then."""

import json
import lzma
import shutil

import pytest

import morphdb
from tests.store.format_1.make import HERE, answer

RECORDS = list(map(json.loads, (HERE / "answers.jsonl").read_text(encoding="utf-8").splitlines()))


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    path = tmp_path_factory.mktemp("format_1") / "lexicon.duckdb"
    path.write_bytes(lzma.decompress((HERE / "lexicon.duckdb.xz").read_bytes()))
    return path


def test_it_gives_the_recorded_answers(stored):
    with morphdb.load(stored) as lexicon:
        assert set(lexicon.methods) == {"taught", "chain", "dasgupta-ng", "sharma"}
        assert [answer(lexicon, each["ask"]) for each in RECORDS] == [r["get"] for r in RECORDS]


@pytest.mark.parametrize(
    "command",
    [
        ["tables", "analyses"],
        ["explain", "walkers", "zorbers"],
        ["suggest", "-n", "3"],
        ["report", "--output", "OUT"],
        *(
            ["export", kind, "--output", "OUT"]
            for kind in ("morfessor", "stems", "hunspell", "parquet")
        ),
    ],
    ids=lambda command: "-".join(command[:2]),
)
def test_the_commands_read_it(stored, cli, tmp_path, command):
    done = cli(*(tmp_path / "out" if each == "OUT" else each for each in command), "--db", stored)
    assert done.stdout or any(tmp_path.glob("out*"))


def test_it_is_rebuilt_with_its_counts_and_taught_words(stored, tmp_path):
    db = shutil.copy(stored, tmp_path)
    morphdb.build(db, db, methods="chain")
    with morphdb.load(stored) as old, morphdb.load(db) as new:
        for table in ("words", "taught.words"):
            query = f"from {table} order by word"
            assert new.sql(query).fetchall() == old.sql(query).fetchall()
