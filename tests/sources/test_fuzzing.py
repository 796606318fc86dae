"""Whatever a file holds, a reader gives valid text or an InputError, and never crashes."""

import gzip
import os
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morphdb.errors import InputError
from morphdb.sources.content import Rows, Text
from morphdb.sources.files import InputFile
from morphdb.sources.gold import read_gold
from morphdb.sources.notes import Notes
from morphdb.sources.opening import ReadOptions, open_content

EXAMPLES = int(os.environ.get("MORPHDB_FUZZ_EXAMPLES", "300"))

SEEDS = [
    "word,count\nsea,1,234\nboat,7\nনদী,2\n",
    "1\tsea\t12\n2\tboat\t7\n3\trow\t2\n4\toar\t1\n",
    "12 sea\n7 boat\n2 row\n1 oar\n",
    "sea\nboat\nrow\noar\n",
    'id;text;n\n1;"The ""sea""\nrolls";2\n2;on;3\n',
    '{"text": "sea", "n": [1]}\n{"text": ["a", null]}\n',
    '[{"word": "sea", "count": 2}, {"word": "oar", "count": 1.0}]',
    "word\tmorphs\nboats\tboat s, boats\nrowed\trow:V ed:+PAST\n",
]
SPLICES = [*'\t\n\r ,;:|"#+.-~{}[]\\\0\ufeff\u00a0é²৫', "1", "000", "1e99", "text", "word", "null"]


@st.composite
def files(draw):
    text = draw(st.sampled_from(SEEDS))
    for _ in range(draw(st.integers(0, 6))):
        start = draw(st.integers(0, len(text)))
        end = start + draw(st.integers(0, 6))
        text = text[:start] + draw(st.sampled_from(SPLICES)) + text[end:]
    data = text.encode(draw(st.sampled_from(["utf-8", "utf-8", "utf-8", "utf-16", "utf-32-be"])))
    data = gzip.compress(data, mtime=0) if draw(st.integers(0, 9)) == 9 else data
    if draw(st.integers(0, 9)) == 9:
        data = data[: draw(st.integers(0, len(data)))] + draw(st.binary(max_size=8))
    return data


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz") / "file"


options = st.builds(
    ReadOptions,
    st.sampled_from([None, None, None, "cp1252", "utf-16", "shift_jis"]),
    st.sampled_from([None, None, None, "text", "wordlist", "jsonl", "csv"]),
    st.sampled_from([None, None, "text", "n"]),
)


@settings(max_examples=EXAMPLES)
@given(files(), st.sampled_from(["a.txt", "a.csv", "a.json"]), options, st.booleans())
def test_corpus_readers(path, data, name, options, counting):
    path.write_bytes(data)
    with suppress(InputError):
        content = open_content(InputFile(name, str(path)), options, Notes(), counting=counting)
        if isinstance(content, Text):
            b"".join(content.chunks).decode()
        elif isinstance(content, Rows):
            assert all(isinstance(text, str) for _, text in content.texts)
        else:
            assert all(count >= 0 for batch in content.entries for _, count in batch)


@settings(max_examples=EXAMPLES)
@given(files())
def test_gold_reader(path, data):
    path.write_bytes(data)
    with suppress(InputError):
        for entry in read_gold(path, None, lambda _: None):
            assert {"".join(morphs) for morphs in entry.options} == {entry.word}
            assert all(all(morphs) for morphs in entry.options)
