"""The formats, apart from any real method: this segmenter cuts wherever a cut is allowed."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import morphdb
from morphdb.methods.analysis import Analysis
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.segmenting import bulk, formats, memory, streaming
from morphdb.segmenting import formatter as base
from morphdb.segmenting.analyser import Analyser
from morphdb.segmenting.formatter import Part
from morphdb.sources.reading import Document
from morphdb.spelling.cuts import can_cut_before
from morphdb.spelling.words import MAX_WORD_LENGTH, WordRules
from morphdb.store.database import connect
from morphdb.store.tables import Tables
from tests import toy

NO_ANALYSES = connect()
NO_ANALYSES.execute(
    "create table analyses (method text, word text, morphs text[], roles text[],"
    " underlying text[], score double)"
)


class Shredder(BaseSegmenter):
    def __init__(self):
        super().__init__(Tables(NO_ANALYSES), None)
        self.calls = []

    def rank(self, words, nbest=1, granularity=None):
        self.calls.append(words)
        return [[self.shred(word)] for word in words]

    def shred(self, word):
        morphs = tuple("".join(" " * can_cut_before(c) + c for c in word).split())
        return Analysis(morphs, ("root", *["suffix"] * (len(morphs) - 1)), morphs, 1.0)

    def explain(self, word):
        raise NotImplementedError


class ContextShredder(Shredder):
    reads_context = True


def formatter(format="text", segmenter=None, lang=None, separator="+", notify=lambda _: None):
    analyser = Analyser("shredder", segmenter or Shredder(), WordRules(lang), None)
    return formats.make_formatter(format, analyser, separator, notify)


def run(text, *arguments, **options):
    return send(formatter(*arguments, **options), text.encode()).decode()


def send(formatter, *blocks):
    return b"".join(formatter.format([Part(block, not n) for n, block in enumerate(blocks)]))


AWKWARD = "aIİıßΣ'’ \n\r\t\u2028\x85\x00\ufeff\u00ad\u200c\u200d\u0301অাকোৗ্ত\u09df\u09bc৷-1ﬁ"
TEXTS = st.text(st.characters(exclude_characters="+", codec="utf-8")) | st.text(AWKWARD)


@settings(max_examples=300)
@given(TEXTS, st.sampled_from([None, "as", "tr"]))
def test_removing_separators_gives_back_the_text(text, lang):
    assert run(text, lang=lang).replace("+", "") == text


@settings(max_examples=150)
@given(TEXTS)
def test_all_formats_agree_on_words_cuts_and_places(text):
    records = [json.loads(line) for line in run(text, "jsonl").split("\n")[:-1]]
    lines = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n").split("\n")
    for record in records:
        assert lines[record["line"] - 1][record["start"] : record["end"]] == record["word"]
        assert "".join(record["morphs"]) == record["word"]
        assert all(record["morphs"])
        assert len(record["morphs"]) == len(record["roles"]) == len(record["underlying"])
    assert run(text, "tsv") == "".join(f"{r['word']}\t{' '.join(r['morphs'])}\n" for r in records)
    assert run(text).count("+") == sum(len(record["morphs"]) - 1 for record in records)


@pytest.mark.parametrize(
    ("typed", "lang", "cut"),
    [
        ("বা\u09dcি", None, "ব+া+\u09dc+ি"),
        ("ল\u09c7\u09beক", None, "ল+\u09c7\u09be+ক"),
        ("İz", "tr", "İ+z"),
        ("e\u0301t", None, "e\u0301+t"),
        ("ﬁt", None, "ﬁ+t"),
    ],
)
def test_cuts_map_back_to_the_spelling_as_typed(typed, lang, cut):
    assert run(typed, lang=lang) == cut


def test_a_word_over_the_limit_passes_through():
    longest = "a" * MAX_WORD_LENGTH
    assert run(f"{longest} {longest}a") == f"{'+'.join(longest)} {longest}a"


@pytest.mark.parametrize("bulk_bytes", [0, 10**6])
@pytest.mark.parametrize("format", ["text", "stems", "tsv", "jsonl"])
def test_each_distinct_word_is_ranked_once_and_a_batchs_together(monkeypatch, format, bulk_bytes):
    monkeypatch.setattr(base, "BULK_BYTES", bulk_bytes)
    segmenter = Shredder()
    text = formatter(format, segmenter)
    send(text, b"ab Ab\n", b"ab, cd\n")
    send(text, b"cd. AB ef\n")
    assert segmenter.calls == [["ab", "cd"], ["ef"]]


@pytest.mark.parametrize("bulk_bytes", [0, 10**6])
@pytest.mark.parametrize("format", ["text", "jsonl"])
def test_what_is_remembered_is_bounded(monkeypatch, format, bulk_bytes):
    monkeypatch.setattr(base, "BULK_BYTES", bulk_bytes)
    monkeypatch.setattr(memory, "CACHE_BYTES", 1_000)
    segmenter = Shredder()
    text = formatter(format, segmenter)
    for word in ["b", *("a" * length for length in range(1, 12)), "b"]:
        send(text, f"{word}\n".encode())
    assert segmenter.calls.count(["b"]) == 2


@pytest.mark.parametrize(("text", "warnings"), [("a+b ক+ে", 1), ("1+1, c++ and +a", 0)])
def test_a_separator_between_letters_is_reported_once(text, warnings):
    notes = []
    run(text, notify=notes.append)
    assert len(notes) == warnings


def test_places_carry_over_blocks_that_end_inside_a_line_or_a_line_end():
    output = send(formatter("jsonl"), b"\xef\xbb\xbfa ", b"b\r", b"\nc\rd")
    records = map(json.loads, output.splitlines())
    assert [(r["line"], r["start"]) for r in records] == [(1, 0), (1, 2), (2, 0), (3, 0)]


PARTS = st.builds(
    Part,
    (TEXTS | st.text("ab \n", max_size=40)).map(str.encode),
    st.booleans(),
    st.sampled_from([None, 'a"b']),
)


@pytest.mark.parametrize("format", ["text", "tsv", "jsonl"])
def test_arrays_give_what_the_plain_way_gives(monkeypatch, format):
    monkeypatch.setattr(bulk, "UNIT_BYTES", 30)
    plain, with_arrays = formatter(format, separator=" "), formatter(format, separator=" ")
    with_arrays._is_bulk = lambda _: True

    @settings(max_examples=60)
    @given(st.lists(PARTS, min_size=1, max_size=5))
    def compare(parts):
        assert list(with_arrays.format(parts)) == list(plain.format(parts))

    compare()


def test_arrays_write_long_numbers(monkeypatch):
    monkeypatch.setattr(base, "BULK_BYTES", 0)
    jsonl = formatter("jsonl")
    send(jsonl, b"\n" * 9_998)
    jsonl._column = 99_999_998
    [output] = jsonl.format([Part(b"a bc\nd\ne", False)])
    places = [(r["line"], r["start"], r["end"]) for r in map(json.loads, output.splitlines())]
    assert places == [
        (9_999, 99_999_998, 99_999_999),
        (9_999, 100_000_000, 100_000_002),
        (10_000, 0, 1),
        (10_001, 0, 1),
    ]


def test_a_word_with_a_quotation_mark_is_valid_json():
    assert json.loads(run('צה"ל', "jsonl"))["word"] == 'צה"ל'


def test_an_address_does_not_hide_the_next_piece():
    assert run("http://a.org/b cd www.e.org fg") == "http://a.org/b c+d www.e.org f+g"


@pytest.mark.parametrize("format", formats.FORMATS)
def test_a_long_text_gives_the_same_by_every_shortcut(toy_db, monkeypatch, format):
    words = [*list(toy.vocabulary())[::9], "zorbers", "rewalking"]
    lines = [f"{w} {w}, ({w.title()}) {w}.)\r {w}'s {w}@a.org ,{w}.com\n" for w in words]
    with morphdb.load(toy_db) as plain, morphdb.load(toy_db) as with_arrays:
        expected = plain.segment_text("".join(lines), "chain", format=format)
        monkeypatch.setattr(base, "BULK_BYTES", 0)
        monkeypatch.setattr(formats, "_MANY_PIECES", 0)
        assert with_arrays.segment_text("".join(lines), "chain", format=format) == expected


def documents(*texts, tmp_path):
    return [Document(str(n), tmp_path, tmp_path, False, iter(t)) for n, t in enumerate(texts)]


@pytest.mark.parametrize(("format", "expected"), [("tsv", b"ab\ta b\nc\tc\n"), ("text", b"a+bc")])
def test_a_files_last_word_stays_apart_from_the_next_files_first(tmp_path, format, expected):
    both = documents([b"ab"], [b"c"], tmp_path=tmp_path)
    batches = streaming.stream(both, formatter(format), True)
    assert b"".join(output for batch in batches for _, output in batch) == expected


def test_context_is_one_document_in_windows_however_it_arrives(tmp_path, monkeypatch):
    monkeypatch.setattr(streaming, "CONTEXT_BYTES", 5)
    lines = [b"aa bb\n", b"cc dd\n", b"ee\n"]
    for blocks in (lines, [b"".join(lines)]):
        segmenter = ContextShredder()
        both = documents(blocks, [b"aa\n"], tmp_path=tmp_path)
        list(streaming.stream(both, formatter(segmenter=segmenter), True))
        assert segmenter.calls == [["aa", "bb"], ["cc", "dd", "ee"], ["aa"]]
