from types import SimpleNamespace

import duckdb
import pytest

from morphdb.report.matrices import similarity_matrix
from morphdb.report.sections import section
from morphdb.segmenting.engine import Engine
from tests.analysed import replace_words

WORDS = {
    "walk": 9,
    "walk -er -s": 2,
    "talk -er -s": 3,
    "re- walk -s": 1,
    "deni:deny -es": 4,
    "tri:try -es": 5,
    "runn:run -er": 6,
    "stopp:stop -er": 1,
    "mak:make -er": 7,
}


@pytest.fixture
def rows(db):
    replace_words(db, WORDS)

    def run(name, given=""):
        with duckdb.connect(db) as connection:
            connection.execute(given)
        with Engine(db) as engine:
            return list(map(tuple, section(engine, "sharma", name).rows))

    return run


def test_summary(rows):
    assert rows("summary") == [(9, 38, 12, 7, 3, 1, 20 / 9)]


def test_affixes_come_with_their_commonest_word(rows):
    assert rows("affixes") == [
        ("suffix", "er", 5, "maker"),
        ("suffix", "s", 3, "talkers"),
        ("suffix", "es", 2, "tries"),
        ("prefix", "re", 1, "rewalks"),
    ]


def test_suffix_order(rows):
    assert rows("suffix_order") == [("er", "s", 2, 1, 1)]


def test_spelling_rules(rows):
    assert rows("spelling_rules") == [
        ("", "", True, "er", 2, ["run", "runner"]),
        ("y", "i", False, "es", 2, ["try", "tries"]),
        ("e", "", False, "er", 1, ["make", "maker"]),
    ]


def test_words(rows):
    assert rows("words")[:2] == [
        ("walk", 9, "walk\tr\twalk"),
        ("maker", 7, "mak\tr\tmake er\ts\ter"),
    ]
    assert rows("first_word") == [("talkers",)]


def test_signatures(rows):
    given = """delete from paradigms.signatures;
        insert into paradigms.signatures (signature, suffixes, stems, stem_count, robustness) values
        ('ed.es', ['ed', 'es'], ['deni', 'tri'], 2, 5),
        ('NULL.s', ['', 's'], ['a', 'walk'], 2, 9)"""
    assert rows("signatures", given) == [
        (["", "s"], 2, ["walk", "a"]),
        (["ed", "es"], 2, ["deni", "tri"]),
    ]


def test_similarity_is_between_kept_suffixes(rows):
    given = """delete from dasgupta_ng.suffix_pairs;
        insert into dasgupta_ng.suffix_pairs (suffix, other, similarity, shared_bases)
        values ('ed', 'ing', 0.5, 7), ('ed', 'xyz', 0.9, 2)"""
    assert rows("similarity", given) == [("ed", "ing", 0.5, 7)]


def test_similar_suffixes_stand_together():
    likeness = [("ed", "ing", 0.9), ("ly", "ness", 0.8), ("s", "ed", 0.5), ("s", "ly", 0.1)]
    pairs = [
        SimpleNamespace(suffix=suffix, other=other, similarity=value)
        for a, b, value in likeness
        for suffix, other in ((a, b), (b, a))
    ]
    assert similarity_matrix(pairs).rows == ["ed", "ing", "s", "ly", "ness"]
