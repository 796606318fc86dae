import pytest

from morphdb.pipeline.statements import statement
from morphdb.store.database import connect

WORDS = {"sea -s": 9, "sea": 8, "seal -s": 7, "s- ea": 6, "over- sea -s": 20, "sea -s -s": 1}


@pytest.fixture(scope="module")
def query():
    with connect(threads=1) as connection:
        connection.execute("create table words (word text, frequency int)")
        connection.execute(
            "create table analyses (method text, word text, morphs text[], roles text[])"
        )
        for entry, frequency in WORDS.items():
            parts = entry.split()
            morphs = [part.strip("-") for part in parts]
            roles = [
                "suffix" if p[0] == "-" else "prefix" if p[-1] == "-" else "root" for p in parts
            ]
            word = "".join(morphs) + "x" * (entry == "s- ea")
            connection.execute("insert into words values (?, ?)", [word, frequency])
            for method in ("chain", "other"):
                row = [method, word, morphs, roles]
                connection.execute("insert into analyses values (?, ?, ?, ?)", row)
        yield lambda name, **values: connection.sql(
            statement(f"review.{name}", method="chain", **values)
        ).fetchall()


def test_a_last_morph_is_shared_with_words_in_which_it_is_no_prefix(query):
    assert query("sharing", word="seas", morphs=["sea", "s"], most=2) == [
        (1, ["over", "sea", "s"], 20, 3),
        (1, ["sea"], 8, 3),
        (2, ["over", "sea", "s"], 20, 3),
        (2, ["seal", "s"], 7, 3),
    ]


def test_the_longest_shared_start_comes_first(query):
    assert query("neighbours", word="seas", most=2) == [(["sea", "s", "s"], 1), (["sea"], 8)]
    assert query("neighbours", word="s", most=2) == []


def test_the_word_itself_comes_first_then_those_that_start_with_it(query):
    assert [frequency for _, frequency in query("matches", text="seas", most=8)] == [9, 1, 20]
    assert query("matches", text="%' or true --", most=8) == []
