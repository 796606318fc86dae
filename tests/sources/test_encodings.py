import bz2
import gzip
import lzma

import pytest

from morphdb.errors import InputError, UsageError
from morphdb.sources.reading import ReadOptions, read_documents
from morphdb.sources.small_files import read_text

TEXT = "নৌকা ভোরে ছাড়ে, café\nThe boat leaves at dawn.\n"
TURKISH = (
    "Balıkçılar sabah erkenden denize açıldı ve akşama doğru ağlarını topladı. Çocuklar kıyıda "
    "onları bekliyordu; güneş batarken bütün köy iskelede buluşmuştu. Işıklar yandığında yaşlı "
    "kaptan şöyle dedi: yarın yağmur yağacak, değil mi?\r\n"
)
RUSSIAN = "Рыбаки рано утром вышли в море и к вечеру собрали сети. Дети ждали их на берегу.\n"


def read(path, notices=None, **options):
    notify = (notices if notices is not None else []).append
    documents = read_documents([path], ReadOptions(**options), notify)
    return b"".join(block for document in documents for block in document.blocks).decode()


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("mark", ["\ufeff", ""])
def test_wide_encodings_are_read_and_announced_if_unmarked(encoding, mark, write):
    notices = []
    assert read(write("a.txt", (mark + TEXT).encode(encoding)), notices) == TEXT
    assert bool(notices) == (not mark)


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_mark_and_line_ends_stay_for_segmenting_and_do_not_count(end, write, load):
    text = "\ufeff" + TEXT.replace("\n", end)
    assert read(write("a.txt", text)) == text
    assert read_text("a.txt", None, print) == TEXT
    assert load("a.txt").counts == load(write("b.txt", TEXT)).counts


@pytest.mark.parametrize("module", [gzip, bz2, lzma])
def test_compression_is_told_by_content_and_damage_is_named(module, write):
    packed = module.compress(TEXT.encode())
    assert read(write("a.txt", packed + packed)) == TEXT * 2
    assert read(write("a.gz", TEXT)) == TEXT
    with pytest.raises(InputError, match=r"cut\.gz: the compressed data is cut short"):
        read(write("cut.gz", packed[:-9]))


@pytest.mark.parametrize(
    ("text", "encoding"), [(TURKISH, "cp1254"), (RUSSIAN, "cp1251"), ("Tea at the café", "cp1252")]
)
def test_a_code_page_is_refused_with_a_guess_and_read_when_named(text, encoding, write):
    path = write("old.txt", ("Title\n" + text).encode(encoding))
    with pytest.raises(InputError, match=rf"old.txt, line 2: byte 0x.*--encoding {encoding}"):
        read(path)
    assert read(path, encoding=encoding) == "Title\n" + text


def test_a_bad_byte_far_into_a_file_is_placed_exactly(write):
    good = TEXT.encode() * 20_000
    message = f"line 40,001: byte 0xFF at offset {len(good) + 2:,} .* damaged or mixes"
    with pytest.raises(InputError, match=message):
        read(write("a.txt", good + b"ab\xff" + good))


def test_a_file_that_ends_inside_a_character(write):
    with pytest.raises(InputError, match=r"line 3: .* cut short"):
        read(write("a.txt", (TEXT + "নৌকা").encode()[:-1]))


@pytest.mark.parametrize(
    ("real", "given"), [("utf-8", "cp1254"), ("utf-16", "cp1254"), ("utf-8", "utf-16")]
)
def test_unicode_is_not_garbled_by_an_encoding_meant_for_other_files(real, given, write):
    notices = []
    assert read(write("a.txt", TURKISH.encode(real)), notices, encoding=given) == TURKISH
    assert f"not {given}" in notices[0]


@pytest.mark.parametrize("name", ["klingon", "rot13", "hex", "unicode_escape", ""])
def test_an_unknown_encoding_is_a_wrong_call(name):
    with pytest.raises(UsageError, match="not a known encoding"):
        ReadOptions(encoding=name)


def test_text_that_was_garbled_earlier_draws_a_warning(write, load):
    garbled = "le café est déjà prêt, répète-t-il à son frère".encode().decode("cp1252")
    assert "garbled before it was saved" in load(write("a.txt", garbled)).said


def test_colour_codes_draw_a_warning(write, load):
    assert "colour codes" in load(write("a.txt", "The \x1b[32mboat\x1b[0m left at dawn.")).said
    assert "colour codes" not in load(write("b.txt", "The [32m] boat left at dawn.")).said
