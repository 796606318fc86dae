import gzip
import io
import os
import sys
import tarfile
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morphdb.counting import counter as counting
from morphdb.errors import InputError, MissingDependencyError
from morphdb.spelling.words import MAX_WORD_LENGTH, WordRules


def expected(text, lang=None):
    rules = WordRules(lang)
    words = map(rules.normalise, rules.pattern.findall(text))
    return Counter(word for word in words if len(word) <= MAX_WORD_LENGTH)


def test_each_file_is_a_document(write, load):
    write("c/sub folder/it's [a]*.txt.gz", gzip.compress(b"Row, row the boat."))
    write("c/নদী.txt", "বিষ\u09dfে the end")
    write("c/empty.txt", "")
    loaded = load("c/")
    assert loaded.documents == [
        (1, "c/empty.txt", "text", 0),
        (2, "c/sub folder/it's [a]*.txt.gz", "text", 4),
        (3, "c/নদী.txt", "text", 3),
    ]
    assert loaded.rows == [
        (2, "boat", 1),
        (3, "end", 1),
        (2, "row", 2),
        (2, "the", 1),
        (3, "the", 1),
        (3, "বিষ\u09af\u09bcে", 1),
    ]
    assert loaded.said.splitlines() == [
        "Read 3 files (c/empty.txt, ...) as running text.",
        "Normalised tokens: 1 respelled (14.3%), 1 put in lower case (14.3%).",
    ]


TRICKY = "aIİΣ'’ʼ\u00ad\u200d\u0640\u0301\u0307\ufe0f\ufb01 \t\r\n\0\"\\1কতরঅযয়ঁািে়্ৗ।ोाेअെ"


@settings(max_examples=6)
@given(
    st.lists(
        st.text(st.sampled_from(TRICKY) | st.characters(codec="utf-8"), max_size=6),
        min_size=100,
        max_size=200,
    ),
    st.sampled_from([None, "tr", "as"]),
)
def test_duckdb_counts_what_the_word_rules_find(load, tmp_path_factory, pieces, lang):
    text = "The start. " * 100 + " ".join(pieces)
    path = tmp_path_factory.mktemp("text") / "a.txt"
    path.write_bytes(text.encode())
    assert load(path, lang=lang, input_format="text").counts == expected(text, lang)


def test_no_pair_of_indic_characters_slips_past_the_rules(write, load):
    blocks = [range(start, start + 0x80) for start in (0x900, 0x980, 0xD00)]
    text = " ".join(f"ক{chr(a)}{chr(b)}" for block in blocks for a in block for b in block)
    assert load(write("a.txt", text)).counts == expected(text)


def test_tables_do_not_depend_on_order_threads_or_batches(write, load, monkeypatch):
    paths = [write(f"{n}.txt", f"Boat {'ab' * n} rows the boat. " * 200) for n in range(1, 12)]
    first = load(*paths)
    monkeypatch.setattr(counting, "BATCH_BYTES", 15_000)
    monkeypatch.setattr(counting, "_PAGE_ROWS", 4)
    assert load(*reversed(paths), threads=3) == first


def test_one_long_line_with_giant_words(write, load):
    limit = "b" * MAX_WORD_LENGTH
    text = f"নদী {'a' * 1_500_000} {limit} {limit}b " + "海、川。" * 50_000 + " sea," * 150_000
    loaded = load(write("a.txt", text))
    assert loaded.counts == {"নদী": 1, limit: 1, "海": 50_000, "川": 50_000, "sea": 150_000}
    assert f"longer than {MAX_WORD_LENGTH} characters" in loaded.said


@pytest.mark.skipif(sys.platform != "linux", reason="needs links, pipes and names of any bytes")
def test_links_loops_pipes_and_undecodable_names(write, load):
    write("c/a.txt", "one two").with_name("same.txt").symlink_to("a.txt")
    write(os.fsdecode(b"c/caf\xe9.txt"), "three four").with_name("loop").symlink_to(".")
    os.mkfifo("c/pipe")
    loaded = load("c", "./c/a.txt")
    assert [row[1] for row in loaded.documents] == ["c/a.txt", "c/caf\\xe9.txt"]
    assert "2 repeated files" in loaded.said


def test_standard_input_may_be_a_compressed_list(load, monkeypatch):
    piped = io.BytesIO(gzip.compress(b"3 sea\n2 boat\n"))
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(piped))
    assert load("-").documents == [(1, "-", "list", 5)]


def test_wordfreq(load, monkeypatch):
    pytest.importorskip("wordfreq")
    counts = load("wordfreq:ur").counts
    assert len(counts) > 10_000
    assert min(counts.values()) == 1 < 1000 < max(counts.values())
    with pytest.raises(InputError, match=r"no list for 'as'.* bn, "):
        load("wordfreq:as")
    monkeypatch.setitem(sys.modules, "wordfreq", None)
    with pytest.raises(MissingDependencyError, match="pip install wordfreq"):
        load("wordfreq:bn")


def archive():
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:xz") as opened:
        opened.addfile(tarfile.TarInfo("a.txt"))
    return packed.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.pdf", b"%PDF-1.7\nplain enough", "PDF file.*pdftotext"),
        ("a.docx", b"PK\x03\x04\x14\0", "Word file.*plain text"),
        ("a.rtf", rb"{\rtf1\ansi words}", "Word file"),
        ("a.xlsx", b"PK\x03\x04\x14\0", "spreadsheet.*CSV"),
        ("a.tar.xz", archive(), "no words.*a.tar.xz/a.txt"),
        ("a.jsonl.zst", b"\x28\xb5\x2f\xfd\0", "compressed data is cut short"),
        ("a.parquet", "version https://git-lfs.example/spec/v1\n", "git lfs pull"),
        ("a.bin", bytes(range(256)), "binary file"),
        ("a.txt", "", "has no words"),
        ("a.txt", "12 + 30 = 42\n", "has no words"),
        ("a.txt", "a" * 101, "longer than the limit of 100"),
    ],
    ids=range(11),
)
def test_a_corpus_without_words_says_why(name, content, message, write, load):
    for source in (write(f"c/{name}", content), "c"):
        with pytest.raises(InputError, match=message):
            load(source)


def test_a_missing_path_and_an_empty_folder(tmp_path, load):
    with pytest.raises(InputError, match="is empty"):
        load(tmp_path)
    for name in ("gone", "", "a\0b"):
        with pytest.raises(InputError, match="no such file or folder"):
            load(name)
