import json
import re
import shutil
from functools import partial
from xml.etree import ElementTree

import duckdb
import pytest

import morphdb
from benchmarks import lucene
from tests.analysed import replace_words
from tests.export import typed

needs_lucene = pytest.mark.skipif(not lucene.AVAILABLE, reason="needs a JDK and liblucene8-java")
UNSEEN = "Unwalked regardening retables gardeners redo 1234567 𞤢𞤣𞤤𞤥𞤦𞤧"


def teach_prefix(db, prefix):
    with duckdb.connect(db) as connection:
        connection.execute("delete from internal.lexemes_rules where beginning <> ''")
        connection.execute(
            "insert into internal.lexemes_rules (beginning, edge, probability, ending, "
            "other_beginning, other_ending) select ?, unnest(['a', 'b', 'c']), 0.9, '', '', ''",
            [prefix],
        )


@pytest.fixture(scope="module")
def analysed_by_lucene(toy_db, tmp_path_factory):
    """For each case, Lucene's terms and those expected. One run of Java serves all."""
    conf = tmp_path_factory.mktemp("conf")
    texts, expected = {}, {}
    for case, (options, text) in {**typed.TEXTS, "keys": ({}, UNSEEN)}.items():
        db = shutil.copy(toy_db, conf / "lexicon.duckdb")
        if case == "keys":
            teach_prefix(db, "re")
        else:
            text = typed.varied(text)
            rules = typed.store(db, partial(replace_words, db), options, text)
            # A word's term is its number, which no other path through the filters could give.
            with duckdb.connect(db) as connection:
                connection.execute(
                    "delete from lexemes;"
                    "insert into lexemes select word, 'n' || rowid, '' from words"
                )
                terms = dict(connection.sql("select word, lexeme from lexemes").fetchall())
            expected[case] = [terms[rules.normalise(word)] for word in rules.pattern.findall(text)]
        with morphdb.load(db) as lexicon:
            folder = conf / f"{case}, a&b"
            lexicon.export(
                "analyzer", folder, format="solr", terms=None if case == "keys" else "lexemes"
            )
        texts[folder / "field-type.xml"] = [text]
    found = lucene.analyse(texts)
    return {p.parent.name.split(",")[0]: terms for p, [terms] in found.items()}, expected


@needs_lucene
@pytest.mark.parametrize("case", typed.TEXTS)
def test_each_word_as_typed_reaches_its_rule(analysed_by_lucene, case):
    found, expected = analysed_by_lucene
    assert [term for term in found[case] if not term.isdigit()] == expected[case]


@needs_lucene
def test_a_word_that_the_corpus_lacks_gets_a_key(analysed_by_lucene):
    assert analysed_by_lucene[0]["keys"] == [
        *("unwal", "garde", "table", "garde", "redo", "1234567", "𞤢𞤣𞤤𞤥𞤦")
    ]


def test_elasticsearch_gets_the_chain_that_solr_does(recipe, db, tmp_path):
    teach_prefix(db, "re")
    recipe("Elasticsearch and Solr", "search.md")
    ours, solr = tmp_path / "morphdb", tmp_path / "solr" / "morphdb"
    analysis = json.loads((ours / "settings.json").read_bytes())["settings"]["analysis"]
    chain = analysis["analyzer"]["morphdb"]
    steps = [
        *(analysis["char_filter"][name] for name in chain["char_filter"]),
        analysis["tokenizer"][chain["tokenizer"]],
        *(analysis["filter"].get(name, {"type": name}) for name in chain["filter"]),
    ]
    assert [step["type"] for step in steps] == [
        *("mapping", "pattern", "lowercase"),
        *("stemmer_override", "pattern_replace") * 2,
    ]
    factories = ElementTree.parse(solr / "field-type.xml").find("analyzer")
    assert [step.get("pattern") for step in steps] == [each.get("pattern") for each in factories]
    mapping, rules = (
        (tmp_path / path).read_text()
        for path in (steps[0]["mappings_path"], steps[3]["rules_path"])
    )
    assert "\\u200d => \n" in mapping
    assert mapping == (solr / "mapping.txt").read_text().replace('"', "")
    pairs = {
        f"{word}\t{term}"
        for words, term in re.findall("(.+) => (.+)", rules)
        for word in words.split(", ")
    }
    assert pairs == set((solr / "rules.tsv").read_text().splitlines())
