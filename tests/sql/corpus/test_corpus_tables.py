from hypothesis import given, settings
from hypothesis import strategies as st

from morphdb.pipeline import runner
from morphdb.spelling import cuts
from morphdb.store.database import connect


def test_words_sum_over_documents(table):
    rows = [
        {"document_id": 1, "word": "sing", "frequency": 2},
        {"document_id": 2, "word": "sing", "frequency": 3},
        {"document_id": 2, "word": "sang", "frequency": 1},
    ]
    assert table("corpus.words", {"corpus.document_words": rows}) == [
        {"word": "sang", "frequency": 1},
        {"word": "sing", "frequency": 5},
    ]


def test_cuts_fall_between_code_points(table):
    assert table("corpus.cuts", {"corpus.words": {"a": 1, "দেশে": 1}}, columns="head, tail") == [
        ("দ", "েশে"),
        ("দে", "শে"),
        ("দেশ", "ে"),
    ]


def test_no_cut_before_a_nukta_a_virama_or_an_accent(table):
    words = {"ড\u09bcা": 1, "প্র": 1, "ọ\u0301n": 1}
    assert table("corpus.cuts", {"corpus.words": words}, columns="tail") == [
        ("র",) if word == "প্র" else (word[-1],) for word in sorted(words)
    ]


@settings(max_examples=10)
@given(st.lists(st.text(st.characters(categories=["L", "Mn", "Mc"]), min_size=1), max_size=40))
def test_sql_macros_agree_with_their_python_twins(texts):
    texts += list(cuts.combining_marks())
    with connect() as connection:
        runner.define_macros(connection)
        rows = connection.execute(
            "select letters(t), can_start_morph(t), ends_in_virama(t) from unnest(?) as u(t)",
            [texts],
        ).fetchall()
    assert rows == [
        (cuts.letters(t), cuts.can_cut_before(t[0]), cuts.is_virama(t[-1])) for t in texts
    ]
