"""A lexicon stored by the second release still gives the answers that it gave then."""

import json
import lzma

import pytest

import morphdb
from tests.store.format_1.make import answer
from tests.store.format_2.make import HERE

RECORDS = list(map(json.loads, (HERE / "answers.jsonl").read_text(encoding="utf-8").splitlines()))


@pytest.fixture
def stored(tmp_path):
    path = tmp_path / "lexicon.duckdb"
    path.write_bytes(lzma.decompress((HERE / "lexicon.duckdb.xz").read_bytes()))
    return path


def test_it_gives_the_recorded_answers(stored):
    with morphdb.load(stored) as lexicon:
        assert lexicon.methods == ("taught", "primed", "chain", "dasgupta-ng", "sharma")
        assert [answer(lexicon, each["ask"]) for each in RECORDS] == [r["get"] for r in RECORDS]


@pytest.mark.parametrize("kind", ["analyzer", "hunspell", "lift", "tokenizer"])
def test_the_exports_read_it(stored, tmp_path, kind):
    with morphdb.load(stored) as lexicon:
        lexicon.export(kind, tmp_path / "out")
    assert any(tmp_path.glob("out*"))


def test_it_is_rebuilt_with_its_counts_letters_and_lessons(stored, tmp_path):
    db = morphdb.build(stored, tmp_path / "new.duckdb", methods="chain").db
    tables = ("words", "taught.words", "taught.facts", "taught.labels")
    with morphdb.load(stored) as old, morphdb.load(db) as new:
        for table in (*tables, "metadata where key like '%letters'"):
            query = f"from {table} order by all"
            assert new.sql(query).fetchall() == old.sql(query).fetchall()
