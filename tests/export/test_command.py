import pytest

import morphdb
from morphdb.export.files import write_lines
from morphdb.segmenting.engine import Engine
from tests import toy


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ("snowball -o out", 2, "morfessor, stems, hunspell, parquet"),
        ("stems -o out --format xml", 2, "solr"),
        ("hunspell -o out --format solr", 2, "stems only"),
        ("parquet -o out --min-frequency 2", 2, "whole tables"),
        ("stems -o out --min-frequency 9999999", 1, "No word occurs 9,999,999 times"),
        ("stems -o out --method porter", 2, "Unknown method"),
        ("stems -o out --db absent.duckdb", 1, "absent.duckdb"),
        ("stems -o .", 2, "is a folder"),
        ("hunspell -o .", 2, "is a folder"),
        ("morfessor -o lexicon.duckdb", 2, "would overwrite"),
        ("parquet -o lexicon.duckdb", 2, "is a file"),
        ("stems -o lexicon.duckdb/out", 1, "Cannot write"),
    ],
)
def test_a_wrong_call_names_the_cause_and_writes_nothing(cli, db, arguments, status, cause):
    before = db.read_bytes()
    assert cause in cli("export", *arguments.split(), status=status).stderr
    assert list(db.parent.iterdir()) == [db] and db.read_bytes() == before


def test_the_corpus_is_never_overwritten(cli, tmp_path):
    article = toy.write_articles(tmp_path / "corpus") / "03.txt"
    before = article.read_bytes()
    cli("build", "corpus", "--method", "sharma")
    assert "the input" in cli("export", "stems", "-o", article, status=2).stderr
    assert article.read_bytes() == before


def test_a_pair_of_files_is_replaced_together(cli, db, tmp_path):
    (tmp_path / "out.dic").write_text("old")
    (tmp_path / "out.aff").mkdir()
    cli("export", "hunspell", "-o", "out", status=2)
    assert (tmp_path / "out.dic").read_text() == "old"


def test_a_failure_midway_leaves_the_old_files(db, tmp_path):
    def failing():
        yield "new"
        raise OSError(28, "No space left on device")

    first, second = tmp_path / "first", tmp_path / "second"
    first.write_text("old")
    with Engine(db) as engine, pytest.raises(morphdb.MorphdbError, match="No space left"):
        write_lines(engine, {first: ["new"], second: failing()})
    assert first.read_text() == "old" and set(tmp_path.iterdir()) == {first, db}


def test_every_method_exports(cli, db, tmp_path):
    with morphdb.load(db) as lexicon:
        for method in lexicon.methods:
            for kind in ("morfessor", "stems", "hunspell"):
                cli("export", kind, "-o", kind, "--method", method)
            assert " walk + ed\n" in (tmp_path / "morfessor").read_text()
            assert "walk, walked, " in (tmp_path / "stems").read_text()
            assert "\nwalk/" in (tmp_path / "hunspell.dic").read_text()
