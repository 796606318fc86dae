import numpy as np
import pyarrow as pa
import pytest

import morphdb
from morphdb.errors import InputError, UsageError
from morphdb.sources.in_memory import list_of, rows_of
from morphdb.sources.notes import Notes

TEXTS = ["The sea.", None, "Row, row"]


class NAType:
    """Like pandas's missing value, which refuses to be compared."""

    def __bool__(self):
        raise TypeError


@pytest.mark.parametrize(
    "column",
    [
        iter(TEXTS),
        pa.chunked_array([TEXTS[:1], TEXTS[1:]]),
        np.array(["The sea.", np.nan, "Row, row"], dtype=object),
        [b"The sea.", NAType(), np.str_("Row, row")],
    ],
)
def test_a_missing_value_is_an_empty_row(column):
    assert list(rows_of(column).texts) == [(1, "The sea."), (2, ""), (3, "Row, row")]


def test_counts_are_a_mapping_or_pairs():
    table = pa.table({"word": ["sea", None, "oar"], "count": [2, 5, None]})
    for counts in ({"sea": np.int64(2), "oar": 1.0}, zip(*table.columns, strict=True)):
        assert list(list_of(counts, Notes()).entries) == [[("sea", 2), ("oar", 1)]]


@pytest.mark.parametrize(
    ("given", "error", "message"),
    [
        ({"texts": pa.table({"text": TEXTS})}, UsageError, r'frame\["text"\]'),
        ({"texts": [{"text": "sea"}]}, InputError, "item 1 is a dict"),
        ({"texts": []}, InputError, "no words"),
        ({"counts": ["ab", "cd"]}, InputError, "not a word and its count"),
        ({"counts": {"sea": 0.5}}, InputError, "'sea'.*not a whole number"),
        ({"counts": [(2, "sea")]}, InputError, "word first"),
    ],
)
def test_what_is_neither_texts_nor_counts_is_refused(given, error, message, load):
    with pytest.raises(error, match=message):
        load(**given)


def test_texts_and_counts_join_the_files(write, load):
    loaded = load(write("z.txt", "The oar"), texts=iter(TEXTS), counts={"Sea": 3})
    assert loaded.counts == {"the": 2, "sea": 4, "row": 2, "oar": 1}
    assert [row[1] for row in loaded.documents] == ["counts", "texts:1", "texts:3", "z.txt"]


def test_a_build_from_texts_keeps_its_letters_when_more_are_added(tmp_path):
    db = tmp_path / "a.duckdb"
    morphdb.build(texts=["kupu-kupu"], db=db, inner_letters="-", methods="sharma")
    summary = morphdb.build(db, db, texts="anak-anak", methods="sharma")
    assert (summary.documents, summary.tokens) == (2, 2)
    assert "Distinct words" in summary._repr_html_()
    with pytest.raises(InputError, match="counted with --inner-letters -, which conflicts"):
        morphdb.build(db, db, inner_letters="")
