import os
import shutil
import subprocess
from pathlib import Path

import pytest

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
JARS = [
    str(jar)
    for part in ("core", "analyzers-common")
    for jar in Path("/usr/share/java").glob(f"lucene-{part}-8.*.jar")
]


def test_both_formats(recipe, analysed, tmp_path):
    analysed(WORDS)
    recipe("Stems")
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


def test_a_stem_gives_way_to_its_own_even_below_the_floor(cli, analysed, tmp_path):
    analysed({"walker -s": 5, "walk -er": 1, "walk": 5})
    cli("export", "stems", "-o", "out", "--min-frequency", 2)
    assert (tmp_path / "out").read_text() == "walk, walkers => walk\n"


def test_words_that_are_each_others_stems_end(cli, analysed, tmp_path):
    analysed({"ab:abd -c": 1, "ab:abc -d": 1})
    cli("export", "stems", "-o", "out", "--format", "solr")
    assert (tmp_path / "out").read_text() == "abc\tabd\nabd\tabc\n"


@pytest.mark.skipif(
    not (JARS and shutil.which("javac")), reason="needs a JDK and Debian's liblucene8-java"
)
def test_lucene_stems_with_the_solr_file(cli, analysed, tmp_path):
    analysed(WORDS)
    cli("export", "stems", "--format", "solr", "-o", "stems.tsv")
    done = subprocess.run(
        ["java", "-cp", os.pathsep.join(JARS), Path(__file__).with_name("StemWithLucene.java")],
        input="Walked, denies: বইটি বাড়িতে unknown",
        cwd=tmp_path,
        capture_output=True,
        encoding="utf-8",
    )
    assert done.stdout.split() == ["walk", "deny", "বই", "বাড়ি", "unknown"], done.stderr


def test_the_fts5_recipe(recipe, analysed, tmp_path):
    analysed(WORDS)
    texts = {
        "a": "She Walked home.",
        "b": "He denies it, ma’am.",
        "c": "বা\u09dcিতে বইটি।",
        "d": "বড়",
    }
    (tmp_path / "corpus").mkdir()
    for name, text in texts.items():
        (tmp_path / "corpus" / f"{name}.txt").write_text(text)
    search = recipe("Stemmed search in SQLite FTS5")[1]["search"]
    assert search("walking") == search("home walk") == ["a.txt"]
    assert search("deny") == search("ma'am") == ["b.txt"]
    assert search("বাড়ি") == search("বই") == ["c.txt"]
    assert search("walk deny") == search("ব") == search('" OR *') == search("") == []
