import io
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morphdb.errors import InputError
from morphdb.sources.blocks import to_blocks
from morphdb.sources.reading import ReadOptions, input_files, read_documents
from morphdb.spelling.words import MAX_TYPED_LENGTH, WordRules

BLOCK = 1 << 15


def documents(*sources, notify=print):
    return read_documents(sources, ReadOptions(), notify)


def short_words(text):
    return [word for word in WordRules().pattern.findall(text) if len(word) <= MAX_TYPED_LENGTH]


def test_a_folder_gives_its_text_files_with_their_place_in_it(write):
    write("c/b/two.txt", "two")
    write("c/a.txt", "one")
    write("c/.hidden", "no")
    write("c/photo.png", b"\x89PNG\r\n")
    notices = []
    found = [
        (d.source, d.path, d.relative, *d.blocks) for d in documents("c", notify=notices.append)
    ]
    assert found == [
        ("c/a.txt", Path("c/a.txt"), Path("a.txt"), b"one"),
        ("c/b/two.txt", Path("c/b/two.txt"), Path("b/two.txt"), b"two"),
    ]
    assert notices == ["Skipped 1 binary file (c/photo.png), 1 hidden file (c/.hidden)."]
    assert len(list(input_files(["c", "-", "wordfreq:bn"]))) == 3


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("list.csv", "word,count\nsea,2\n"),
        ("gold.tsv", "boats\tboat s\n"),
        ("dump.txt", '{"text": "a"}\n'),
        ("controls.txt", "\0\1\2 a"),
        ("empty.txt", ""),
    ],
)
def test_lists_and_oddities_are_simply_text(name, text, write):
    [document] = documents(write(name, text))
    assert not document.is_row
    assert b"".join(document.blocks).decode() == text


def test_a_missing_source_is_found_before_any_is_read(write):
    with pytest.raises(InputError, match=r"gone\.txt: no such file"):
        next(documents(write("a.txt", "one"), "gone.txt"))


def test_a_pipe_is_answered_before_its_next_line_is_asked_for(monkeypatch):
    arriving = [b"fir", b"st\nsec", b"ond \xe0\xa6", b"\x95\r\n", b""]
    pipe = SimpleNamespace(read1=lambda _: arriving.pop(0))
    monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=pipe))
    blocks = next(documents("-")).blocks
    assert (next(blocks), len(arriving)) == (b"first\n", 3)
    assert (next(blocks), len(arriving)) == ("second ক\r\n".encode(), 1)


@settings(max_examples=200)
@given(st.text())
def test_any_text_comes_through_byte_for_byte(text):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        assert b"".join(next(documents("-")).blocks) == text.encode()


RUNS = [
    "a",
    "ক",
    "কি",
    "𐌰",
    "ab ",
    "ab,",
    "কি।",
    "a'",
    "a\u00ad",
    "1",
    "\r",
    "\r\n",
    "a\u200d\u0301",
    "'",
]


@settings(max_examples=40)
@given(
    st.lists(
        st.tuples(st.sampled_from(RUNS), st.integers(1, 20) | st.integers(5000, 40_000)), max_size=6
    )
)
def test_blocks_are_bounded_and_neither_cut_nor_invent_a_word(runs):
    text = "".join(run * times + "b" for run, times in runs)
    blocks = list(to_blocks([text.encode()], BLOCK))
    assert b"".join(blocks) == text.encode()
    assert all(0 < len(block) <= 2 * BLOCK for block in blocks)
    assert [word for block in blocks for word in short_words(block.decode())] == short_words(text)
    assert sum(block.count(b"\r\n") for block in blocks) == text.count("\r\n")
