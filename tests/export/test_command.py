import lzma
from pathlib import Path

import pytest

import morphdb
from morphdb import InputError, OutputError, UsageError
from morphdb.export.files import write_lines
from morphdb.segmenting.engine import Engine


@pytest.mark.parametrize(
    ("kind", "path", "options", "error", "cause"),
    [
        ("snowball", "out", {}, UsageError, "morfessor, stems, hunspell, parquet"),
        ("stems", "out", {"format": "xml"}, UsageError, "solr"),
        ("stems", "out", {"terms": "roots"}, UsageError, "stems, lexemes, keys"),
        ("hunspell", "out", {"format": "solr"}, UsageError, "stems only"),
        ("lift", "out", {"terms": "keys"}, UsageError, "stems only"),
        ("lift", "out", {"vocab_size": 900}, UsageError, "tokenizer only"),
        ("tokenizer", "out", {"vocab_size": 299}, UsageError, "300 or more"),
        ("tokenizer", "out", {"vocab_size": "9"}, UsageError, "whole number"),
        ("parquet", "out", {"min_frequency": 2}, UsageError, "whole tables"),
        ("stems", "out", {"min_frequency": 0}, UsageError, "from 1"),
        ("stems", "out", {"min_frequency": 9999999}, InputError, "No word occurs 9,999,999 times"),
        ("stems", "out", {"method": "porter"}, UsageError, "Unknown method"),
        ("stems", ".", {}, UsageError, "is a folder"),
        ("hunspell", ".", {}, UsageError, "is a folder"),
        ("morfessor", "lexicon.duckdb", {}, UsageError, "would overwrite"),
        ("parquet", "lexicon.duckdb", {}, UsageError, "is a file"),
        ("analyzer", "lexicon.duckdb", {}, UsageError, "is a file"),
        ("stems", "lexicon.duckdb/out", {}, OutputError, "Cannot write"),
    ],
)
def test_a_wrong_call_names_the_cause_and_writes_nothing(
    export, db, kind, path, options, error, cause
):
    before = db.read_bytes()
    with pytest.raises(error, match=cause):
        export(kind, path, **options)
    assert list(db.parent.iterdir()) == [db] and db.read_bytes() == before


def test_the_command_passes_its_options_on(cli, db, tmp_path):
    options = ("--terms", "keys", "--format", "solr", "--min-frequency", 500)
    assert "2 words with 2 keys" in cli("export", "stems", "-o", "out", *options).stderr
    assert (tmp_path / "out").read_text() == "and\tand\nthe\tthe\n"
    assert "Unknown method" in cli("export", "lift", "-o", "out", "--method", "x", status=2).stderr
    assert "absent" in cli("export", "lift", "-o", "out", "--db", "absent", status=1).stderr


def test_the_corpus_is_never_overwritten(toy_db, export):
    article = toy_db.parent / "corpus" / "03.txt"
    before = article.read_bytes()
    with pytest.raises(UsageError, match="the input"):
        export("stems", article)
    assert article.read_bytes() == before


def test_a_pair_of_files_is_replaced_together(export, tmp_path):
    (tmp_path / "out.dic").write_text("old")
    (tmp_path / "out.aff").mkdir()
    with pytest.raises(UsageError, match="is a folder"):
        export("hunspell", "out")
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


def test_every_method_exports(db, tmp_path):
    with morphdb.load(db) as lexicon:
        for method in lexicon.methods:
            for kind in ("morfessor", "stems", "hunspell", "lift"):
                lexicon.export(kind, tmp_path / kind, method)
            assert " walk + ed\n" in (tmp_path / "morfessor").read_text()
            assert "walk, walked, " in (tmp_path / "stems").read_text()
            assert "\nwalk/" in (tmp_path / "hunspell.dic").read_text()
            assert "<text>-ed</text>" in (tmp_path / "lift").read_text()


def test_a_lexicon_of_format_1_gives_all_but_keys(tmp_path):
    packed = Path(__file__).parents[1] / "store" / "format_1" / "lexicon.duckdb.xz"
    (tmp_path / "old.duckdb").write_bytes(lzma.decompress(packed.read_bytes()))
    with morphdb.load(tmp_path / "old.duckdb") as lexicon:
        for kind in ("morfessor", "stems", "hunspell", "parquet", "tokenizer", "lift"):
            assert lexicon.export(kind, tmp_path / kind).startswith("Wrote")
        assert "stems" in lexicon.export("analyzer", tmp_path / "analyzer", terms="stems")
        with pytest.raises(morphdb.LexiconError, match="morphdb build"):
            lexicon.export("analyzer", tmp_path / "analyzer")
