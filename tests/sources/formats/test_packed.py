"""Archives and office files are read as what they hold, within limits."""

import gzip
import io
import sys
import zipfile
from pathlib import Path

import pytest

from morphdb.errors import InputError
from morphdb.sources import expansion
from morphdb.sources.reading import ReadOptions, read_documents, text_name
from tests.sources.formats.packing import docx, opendocument, tarred, xlsx, zipped, zstandard
from tests.sources.formats.samples import SAMPLES

FILES = {
    "c/z.txt": "The sea rolls on.",
    "c/a.conllu": SAMPLES["a.conllu"].text,
    "c/rows.jsonl.gz": gzip.compress(b'{"text": "oar"}\n{"text": "boat"}\n'),
    "c/.hidden": "no",
    "c/photo.png": b"\x89PNG\r\n",
}


def test_an_archive_is_the_folder_that_it_holds(write, load):
    for name, content in FILES.items():
        write(name, content)
    folder = load("c")
    for name, content in (("a.zip", zipped(FILES)), ("a.tar.zst", zstandard(tarred(FILES)))):
        archive = load(write(name, content))
        assert archive.rows == folder.rows
        assert [row[1] for row in archive.documents] == [f"{name}/{r[1]}" for r in folder.documents]
        assert f"1 binary file ({name}/c/photo.png), 1 hidden file" in archive.said


def test_a_zip_may_come_down_a_pipe_and_hold_others(monkeypatch):
    data = zipped({"in.tar": tarred({"a.docx": docx("<w:p><w:t>sea</w:t></w:p>")})})
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
    found = [(d.source, *d.blocks) for d in read_documents(["-"], ReadOptions(), print)]
    assert found == [("-/in.tar/a.docx", b"sea\n")]


def test_a_members_name_leads_nowhere_outside_the_output(write):
    names = ["../../up.txt", "/root.txt", "C:\\x\\..\\y.txt"]
    path = write("a.tar", tarred(dict.fromkeys(names, "sea")))
    places = [d.relative.as_posix() for d in read_documents([path], ReadOptions(), print)]
    assert places == ["up.txt", "root.txt", "C_/x/y.txt"]
    assert text_name(Path("a.docx")) == Path("a.docx.txt")


def cell(text, repeated=1):
    return (
        f'<t:table-cell table:number-columns-repeated="{repeated}"><t:p>{text}</t:p></t:table-cell>'
    )


@pytest.mark.parametrize(
    ("content", "words", "how"),
    [
        (zstandard(b"sea ") + zstandard(b"oar and boat"), "sea oar and boat", "running text"),
        (
            docx(
                "<w:p><w:r><w:t>walk</w:t></w:r><w:ins><w:t>ers</w:t></w:ins><w:del><w:t>no</w:t>"
                "</w:del><w:tab/><w:instrText>NO</w:instrText><w:t>sang</w:t></w:p><w:p><w:t>on"
                "</w:t><mc:Fallback><w:t>no</w:t></mc:Fallback></w:p>"
            ),
            "walkers sang on",
            "from a Word document",
        ),
        (
            opendocument(
                "text",
                "<text:h>walk<text:span>ers</text:span><text:s/>sang</text:h><text:p>on<text:note>"
                "<text:p>no</text:p></text:note></text:p>",
            ),
            "walkers sang on",
            "from an OpenDocument text",
        ),
        (
            opendocument(
                "spreadsheet",
                f'<t:table table:name="S"><t:table-row>{cell("id", 2)}{cell("text")}</t:table-row>'
                f'<t:table-row table:number-rows-repeated="2">{cell("no", 2)}{cell("sea")}'
                f"{cell('', 10**9)}</t:table-row></t:table>",
            ),
            "sea sea",
            "from the sheet S",
        ),
        (
            xlsx(
                About=[["made", "by"], ["some", "one"]],
                Texts=[["id", "text"], [1, 'the "sea"\nrolls'], [2, None]],
                Words=[["word", "count"], ["oar", 2], ["boat", 1.0]],
            ),
            "the sea rolls oar oar boat",
            "1 textless sheet (a/About)",
        ),
        (xlsx(S=[["The sea rolls on."], ["Row, row."]]), "the sea rolls on row row", "sheet S"),
        (
            zipped({"META-INF/container.xml": "<a>no</a>", "1.xhtml": "<html><p>sea</p></html>"}),
            "sea",
            "HTML",
        ),
    ],
    ids=["zstd", "docx", "odt", "ods", "xlsx", "one column", "epub"],
)
def test_packed_text_and_tables(content, words, how, read):
    found, said = read("a", content)
    assert found == words and how in said


def nested(depth):
    return zipped({"a.zip": nested(depth - 1)}) if depth else b"sea"


def with_entity(workbook):
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    return zipped(parts | {"xl/sharedStrings.xml": '<!DOCTYPE s [<!ENTITY a "b">]><s>&a;</s>'})


LARGE = "sea " * 100_000


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (zipped({"a": LARGE}), "more than the limit"),
        (zstandard(LARGE.encode()), "more than the limit"),
        (gzip.compress(tarred({"a": LARGE})), "more than the limit"),
        (nested(5), "nested deeper than the limit of 4"),
        (docx("<w:t>&a;</w:t>", '<!DOCTYPE d [<!ENTITY a "b">]>'), "expands none"),
        (with_entity(xlsx(S=[["sea"]])), "expands none"),
        (xlsx(S=[["a", "b"], ["c", "d"]]), "no column 'text'. Its columns are 'a', 'b'"),
        (zipped({"a": "sea"})[:-9], "damaged archive"),
        (tarred({"a": "sea", "b": "oar"})[:1100], "cut short"),
        (tarred({"a": "sea " * 200})[:900], "Cannot unpack"),
        (zipped({"[Content_Types].xml": "", "ppt/a.xml": ""}), "office file"),
    ],
    ids=range(11),
)
def test_what_is_refused(content, message, read, monkeypatch):
    monkeypatch.setattr(expansion, "FREE_BYTES", 100_000)
    with pytest.raises(InputError, match=message):
        read("a", content)
