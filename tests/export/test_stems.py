import pytest

import morphdb

WORDS = {
    "walk": 9,
    "walk -ed": 3,
    "walk -ing": 1,
    "re- walk -s": 2,
    "deny": 4,
    "deni:deny -es": 2,
    "বই": 5,
    "বই -টি": 2,
    "বাড়ি": 4,
    "বাড়ি -তে": 2,
}


def test_both_formats(recipe, analysed, tmp_path):
    analysed(WORDS)
    recipe("Rules alone", "search.md")
    rules = (tmp_path / "stems.txt").read_text().splitlines()
    assert rules == [
        "denies, deny => deny",
        "rewalks => rewalk",
        "walk, walked, walking => walk",
        "বই, বইটি => বই",
        "বাড়ি, বাড়িতে => বাড়ি",
    ]
    pairs = [rule.split(" => ") for rule in rules]
    assert (tmp_path / "stems.tsv").read_text().splitlines() == sorted(
        f"{word}\t{stem}" for words, stem in pairs for word in words.split(", ")
    )


def test_a_stem_gives_way_to_its_own_even_below_the_floor(export, analysed, tmp_path):
    analysed({"walker -s": 5, "walk -er": 1, "walk": 5})
    export("stems", "out", min_frequency=2)
    assert (tmp_path / "out").read_text() == "walk, walkers => walk\n"


def test_words_that_are_each_others_stems_end(export, analysed, tmp_path):
    analysed({"ab:abd -c": 1, "ab:abc -d": 1})
    export("stems", "out", format="solr")
    assert (tmp_path / "out").read_text() == "abc\tabd\nabd\tabc\n"


@pytest.mark.parametrize("terms", ["lexemes", "keys"])
def test_lexemes_and_keys_are_the_lexicons(export, db, tmp_path, terms):
    assert terms in export("stems", "out", format="solr", terms=terms)
    with morphdb.load(db) as lexicon:
        rows = lexicon.sql(f"select word, {terms[:-1]} from lexemes order by word").fetchall()
    assert (tmp_path / "out").read_text().splitlines() == list(map("\t".join, rows))


def test_words_that_a_format_would_misread_are_named(export, analysed, tmp_path):
    analysed({"#tag": 1, "a,b": 1, "walk -s": 1})
    assert "cannot hold 2 more, such as #tag" in export("stems", "out")
    assert (tmp_path / "out").read_text() == "walks => walk\n"
    assert "cannot hold 1 more" in export("stems", "out", format="solr")


def test_the_fts5_recipe(recipe, db, tmp_path):
    texts = {
        "a": "İnsanlar walked home.",
        "b": "He talks, ma’am.",
        "c": "বা\u09dcিতে বইটি।",
        "d": "বড় 1990",
    }
    (tmp_path / "corpus").mkdir()
    for name, text in texts.items():
        (tmp_path / "corpus" / f"{name}.txt").write_text(text)
    names = recipe("SQLite FTS5", "search.md")[1]
    with names["lexicon"]:
        search = names["search"]
        assert search("walking") == search("insanlar") == search("home WALK") == ["a.txt"]
        assert search("talk") == search("ma'am") == ["b.txt"]
        assert search("বাড\u09bcিতে") == search("বইটি") == ["c.txt"]
        assert search("1990") == ["d.txt"]
        assert search("walk talk") == search("ব") == search('" OR *') == search("") == []
