import pytest

from morphdb.errors import InputError
from morphdb.sources import xml_events
from morphdb.sources.standard_format import records
from morphdb.sources.xml_events import elements, text_in


def texts(document, size=7):
    data = document.encode()
    chunks = [data[start : start + size] for start in range(0, len(data), size)]
    return [text_in(element) for element in elements(chunks, "a.xml", {"s"})]


def test_elements_come_whole_with_characters_decoded():
    document = '\ufeff\n<?xml version="1.0"?><t><x:s>caf&eacute; <s>&#2453;&amp;</s></x:s><s/></t>'
    assert texts(document) == ["café ক&", ""]


@pytest.mark.parametrize(
    ("document", "cause"),
    [
        ('<!DOCTYPE s [<!ENTITY a "b">]><s>&a;</s>', "&a;.*expands none"),
        ('<!DOCTYPE s [<!ENTITY a SYSTEM "other.txt">]><s>&a;</s>', "&a;.*expands none"),
        ('<!DOCTYPE s SYSTEM "other.dtd">\n<s>&mine;</s>', "line 2.*&mine;"),
        ("<s>" * 1001, "limit of 1,000"),
        ("<s><!--" + "a" * 3000, "a tag is longer"),
        ("\n<s>\n<t></s>", "line 3: not valid XML .mismatched tag"),
        ("<s>cut sh", "ends too soon"),
    ],
)
def test_what_is_refused(document, cause, monkeypatch):
    monkeypatch.setattr(xml_events, "MAX_TAG_BYTES", 2000)
    with pytest.raises(InputError, match=cause):
        texts(document, 500)


def test_standard_format_keeps_columns_and_wrapped_lines():
    lines = ["\\ref 1\n", "\\tx a   b\r\n", "\\mb  a- b\n", "more\n", "\n", "\\tx\n"]
    assert list(records(lines, {"tx"})) == [
        [("tx", "a   b", 2), ("mb", " a- b\nmore", 3)],
        [("tx", "", 6)],
    ]
