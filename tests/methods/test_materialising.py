import morphdb
from morphdb.methods import materialising


def test_the_way_that_large_corpora_take_gives_the_same_analyses(toy_db, tmp_path, monkeypatch):
    monkeypatch.setattr(materialising, "_MANY_WORDS", 0)
    monkeypatch.setattr(materialising, "_WORDS_PER_BATCH", 400)
    db = morphdb.build(toy_db, tmp_path / "large.duckdb", methods=["primed", "dasgupta-ng"]).db
    query = "from analyses where method <> 'sharma' order by method, word"
    with morphdb.load(toy_db) as small, morphdb.load(db) as large:
        assert large.sql(query).fetchall() == small.sql(query).fetchall()
