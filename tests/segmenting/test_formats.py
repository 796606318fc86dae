"""The formats, apart from any real method: this segmenter cuts wherever a cut is allowed."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morphdb.methods.analysis import Analysis
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.segmenting import formats, pieces, streaming
from morphdb.segmenting.analyser import Analyser
from morphdb.sources.reading import Document
from morphdb.spelling.cuts import can_cut_before
from morphdb.spelling.words import MAX_WORD_LENGTH, WordRules
from morphdb.store.database import connect
from morphdb.store.tables import Tables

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
    return formatter(*arguments, **options).format(text.encode()).decode()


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


def test_each_distinct_word_is_ranked_once():
    segmenter = Shredder()
    text = formatter(segmenter=segmenter)
    text.format(b"ab Ab ab, cd\n")
    text.format(b"cd ab ef\n")
    assert segmenter.calls == [["ab", "cd"], ["ef"]]


@pytest.mark.parametrize("format", ["text", "jsonl"])
def test_what_is_remembered_is_bounded(monkeypatch, format):
    for module in (formats, pieces):
        monkeypatch.setattr(module, "CACHE_BYTES", 2_000)
    segmenter = Shredder()
    text = formatter(format, segmenter)
    for word in ["b", *("a" * length for length in range(1, 30)), "b"]:
        text.format(f"{word}\n".encode())
    assert segmenter.calls.count(["b"]) == 2


@pytest.mark.parametrize(("text", "warnings"), [("a+b ক+ে", 1), ("1+1, c++ and +a", 0)])
def test_a_separator_between_letters_is_reported_once(text, warnings):
    notes = []
    run(text, notify=notes.append)
    assert len(notes) == warnings


def test_places_carry_over_blocks_that_end_inside_a_line_or_a_line_end():
    jsonl = formatter("jsonl")
    output = b"".join(map(jsonl.format, [b"\xef\xbb\xbfa ", b"b\r", b"\nc\rd"]))
    records = map(json.loads, output.splitlines())
    assert [(r["line"], r["start"]) for r in records] == [(1, 0), (1, 2), (2, 0), (3, 0)]


def documents(*texts, tmp_path):
    return [Document(str(n), tmp_path, tmp_path, False, iter(t)) for n, t in enumerate(texts)]


@pytest.mark.parametrize(("format", "expected"), [("tsv", b"ab\ta b\nc\tc\n"), ("text", b"a+bc")])
def test_a_files_last_word_stays_apart_from_the_next_files_first(tmp_path, format, expected):
    both = documents([b"ab"], [b"c"], tmp_path=tmp_path)
    assert list(streaming.stream(both, formatter(format), True)) == [expected]


def test_context_is_one_document_in_windows_however_it_arrives(tmp_path, monkeypatch):
    monkeypatch.setattr(streaming, "CONTEXT_BYTES", 5)
    lines = [b"aa bb\n", b"cc dd\n", b"ee\n"]
    for blocks in (lines, [b"".join(lines)]):
        segmenter = ContextShredder()
        both = documents(blocks, [b"aa\n"], tmp_path=tmp_path)
        list(streaming.stream(both, formatter(segmenter=segmenter), True))
        assert segmenter.calls == [["aa", "bb"], ["cc", "dd", "ee"], ["aa"]]
