import csv
import gzip
import io
import json

import pytest

from morphdb.errors import InputError
from morphdb.sources import blocks
from morphdb.sources.reading import ReadOptions, read_documents

TEXTS = ['"Row on," he said; we rowed.', "নৌকা ছাড়ে\nat dawn\u2028again", "Last,\tone"]


def table(delimiter=",", header=("id", "text", "score"), end="\r\n"):
    written = io.StringIO()
    rows = [header, *((number, text, 0.5) for number, text in enumerate(TEXTS))]
    csv.writer(written, delimiter=delimiter, lineterminator=end).writerows(rows)
    return written.getvalue()


def records(key="text"):
    return [{"id": number, key: text} for number, text in enumerate(TEXTS)]


def jsonl(items):
    return "".join(json.dumps(item, ensure_ascii=False) + "\n" for item in items)


def texts(path, **options):
    documents = list(read_documents([path], ReadOptions(**options), print))
    assert all(document.is_row for document in documents)
    return [b"".join(document.blocks).decode() for document in documents]


FILES = {
    "a.jsonl": jsonl(records()),
    "marked.ndjson": "\ufeff" + jsonl(records()).replace("}\n", "}\r\n\r\n"),
    "a.jsonl.gz": gzip.compress(jsonl(records()).encode()),
    "array.json": json.dumps(records(), indent=2),
    "pretty.json": "\n".join(json.dumps(record, indent=2) for record in records()),
    "a.csv": table(),
    "wide.csv": table(";").encode("utf-16"),
    "titled.csv": "Export of 3 May,,\n\n" + table(header=("Id", " Text ", "Score")) + ",,\n",
    "a.tsv": table("\t", end="\n"),
}


@pytest.mark.parametrize("name", FILES)
def test_each_row_is_a_document(name, write):
    assert texts(write(name, FILES[name])) == TEXTS


@pytest.mark.parametrize("content", [jsonl(records()), table()])
def test_a_build_knows_rows_by_their_content(content, write, load):
    sources = [row[1] for row in load(write("dump.txt", content)).documents]
    assert sources == ["dump.txt:1", "dump.txt:2", "dump.txt:3"]


@pytest.mark.parametrize("name", ["a.parquet", "it's [1]*/lang=bn/no extension", "b\\c.parquet"])
def test_parquet_under_any_name(name, write, parquet):
    parquet("it's 1x/lang=bn/no extension", "select 'decoy' as text")
    made = parquet("made.parquet", "select unnest(?) as text", TEXTS)
    assert texts(write(name, made.read_bytes())) == TEXTS


def test_the_text_column_can_be_named_nested_or_odd(write, parquet):
    odd = 'a"b; c'
    assert texts(write("a.csv", table(header=("id", odd, "n"))), text_column=odd) == TEXTS
    query = 'select t as "a""b; c", {body: t} as page from unnest(?) as rows(t)'
    assert texts(parquet("a.parquet", query, TEXTS), text_column=odd) == TEXTS
    assert texts("a.parquet", text_column="page.body") == TEXTS
    nested = jsonl({"page": record} for record in records("body"))
    assert texts(write("a.jsonl", nested), text_column="page.body") == TEXTS


def test_a_missing_column_names_those_that_exist(write, load, parquet):
    for path in (
        write("a.jsonl", jsonl(records("content"))),
        write("a.csv", table(header=("id", "content", "score"))),
        parquet("a.parquet", "select 1 as id, 'x' as content"),
    ):
        message = f"{path} has no column 'text'. Its columns are 'id', 'content'.*--text-column"
        with pytest.raises(InputError, match=message):
            load(path)


def test_rows_without_text_are_skipped_and_counted(write, load):
    items = [{"id": 1}, {"text": None}, {"text": ["Two parts.", "Of text."]}, {"text": " "}]
    loaded = load(write("a.jsonl", jsonl(items) + '{"text": "half \\ud83d pair"}\n'))
    assert loaded.documents == [(1, "a.jsonl:3", "text", 4), (2, "a.jsonl:5", "text", 2)]
    assert "3 empty rows" in loaded.said


def test_unquoted_cells(write):
    assert texts(write("a.tsv", 'id\ttext\n1\t"Row on\n2\twe "did"\n')) == ['"Row on', 'we "did"']
    assert texts(write("a.csv", "text\nOne, two\n")) == ["One, two"]


def test_a_dump_may_have_metadata_beside_it(write, load):
    write("dump/train.jsonl", jsonl(records()))
    write("dump/dataset_info.json", json.dumps({"splits": {"train": 3}}, indent=2))
    assert "1 metadata file" in load("dump").said


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.jsonl", '{"text": "a"}\n{"text": "b\n', "line 2: not valid JSON"),
        ("a.json", '[\n{"text": "a"},\n{"text" "b"}]', "line 3: not valid JSON"),
        ("a.jsonl", '{"text": "a"}\n7\n', "row 2 is not a JSON object"),
        ("a.jsonl", '{"text": {"en": "a"}}\n', "row 1: the field holds no text"),
        ("a.jsonl", '{"text": "a", "x": ' + "[" * 200_000 + "}\n", "line 1: .* nested too deeply"),
        ("a.csv", 'text,id\na,1\n"b,2\nc,3\n', "line 3: .*a quote is never closed"),
        ("a.csv", "text,id\na,1\nb, c,2\n", "line 3: .*3 cells under 2 headings"),
        ("a.parquet", b"PAR1\x15\x00 cut short", "as Parquet"),
    ],
    ids=range(8),
)
def test_a_broken_row_is_named(name, content, message, write, load):
    with pytest.raises(InputError, match=f"{name}.*{message}"):
        load(write(name, content))


def test_limits_on_rows(write, monkeypatch):
    deep = '{"text": "a", "x": ' + "[" * 800 + "]" * 800 + "}\n"
    assert texts(write("deep.jsonl", deep)) == ["a"]
    long = "word " * 100_000
    assert texts(write("long.csv", f"text\n{long}\n")) == [long]
    monkeypatch.setattr(blocks, "MAX_ROW_LENGTH", 1000)
    with pytest.raises(InputError, match="line 2: the row is longer than the limit of 1,000"):
        texts("long.csv")
