"""Lexemes and keys as users meet them."""

import lzma
from pathlib import Path

import pytest

import morphdb
from morphdb.errors import LexiconError, UsageError
from morphdb.methods.analysis import Analysis
from tests import toy


@pytest.fixture(scope="module")
def lexicon(toy_db):
    with morphdb.load(toy_db) as lexicon:
        yield lexicon


@pytest.mark.parametrize(
    ("format", "expected"),
    [("lexemes", "garden, walk 42 zorbank sang.\r\n"), ("keys", "garde, walk 42 zorba sang.\r\n")],
)
def test_only_words_are_replaced(lexicon, format, expected):
    assert lexicon.segment_text("Gardens, WALKED 42 zorbanked sang.\r\n", format=format) == expected


def test_every_word_has_a_lexeme_that_is_its_own_and_has_one_key(lexicon):
    rows = lexicon.sql("select word, lexeme, key from lexemes").fetchall()
    placings = {word: (lexeme, key) for word, lexeme, key in rows}
    assert placings.keys() == toy.vocabulary().keys()
    assert all(placings[lexeme] == (lexeme, key) for lexeme, key in placings.values())


def test_a_new_word_is_placed_alike_alone_and_in_a_batch(lexicon, toy_db):
    words = ["gardened", "zorbank", "zorbanks", "zorbankings", "a" * 101, "q"]
    alone = [lexicon.segment_text(word, format="lexemes") for word in words]
    assert alone == ["garden", "zorbank", "zorbank", "zorbank", "a" * 101, "q"]
    with morphdb.load(toy_db) as fresh:
        assert fresh.segment_text(" ".join(words), format="lexemes").split() == alone


def test_an_analysis_has_both_and_equals_one_without(lexicon):
    found = lexicon.segment("Gardens-2", "chain")
    assert (found.lexeme, found.key) == ("garden-2", "garde-2")
    assert found == Analysis(found.morphs, found.roles, found.underlying, found.score)


def test_they_have_no_runners_up(lexicon):
    with pytest.raises(UsageError, match="no room for --nbest"):
        lexicon.segment_text("walked", format="keys", nbest=2)


def test_a_lexicon_of_format_1_names_the_remedy(tmp_path):
    packed = Path(__file__).parent.parent / "store" / "format_1" / "lexicon.duckdb.xz"
    (tmp_path / "old.duckdb").write_bytes(lzma.decompress(packed.read_bytes()))
    with morphdb.load(tmp_path / "old.duckdb") as old:
        assert old.segment("walked").lexeme is None
        with pytest.raises(LexiconError, match=r"morphdb build .*old\.duckdb --db"):
            old.segment_text("walked", format="lexemes")
