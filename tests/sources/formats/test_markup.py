"""Text with markup or annotation gives the language's words, or is refused with the remedy."""

import pytest

from morphdb.errors import InputError
from morphdb.sources.reading import ReadOptions, read_documents
from tests.sources.formats.samples import SAMPLES, conllu, elan


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_gives_its_words_however_it_is_named_and_saved(name, read):
    text, words, how = SAMPLES[name]
    for file, content, options in [
        (name, text, {}),
        ("unnamed", "\ufeff" + text.replace("\n", "\r\n"), {}),
        ("a.txt", text.replace("\n", "\r").encode("utf-16"), {}),
        (name, text.encode("cp1252"), {"encoding": "cp1252"}),
    ]:
        found, said = read(file, content, **options)
        assert (found, how in said) == (words, True), (file, said)


@pytest.mark.parametrize(
    "text",
    [
        "Use the <b> tag, or <html> itself, when a < b and b > c, as every manual says you should.",
        "The and/or of his/her km/h was seen by all of the people who had come to the town.",
        "Save it in C:\\Users\\ana or in\n\\tmp if need be,\nand then\ngo home.\n",
        "We met at\n10:30 --> and left\n",
        "Walk To School\nRun In Rain\nSing A Song\nRide The Bus\nRead A Book\n",
        "THE OLD MAN\nAND THE SEA\nBY AN AUTHOR\nOF THE SEA\nIN THE WEST\n",
        "<Ana> are you coming to the river today\n<Bo> yes I will be there at noon\n",
    ],
)
def test_prose_that_resembles_markup_is_prose(text, read):
    assert read("a.txt", text)[1].startswith("a.txt as running text\n")


@pytest.mark.parametrize(
    ("name", "column", "words"),
    [
        ("a.conllu", "lemma", "ir a el mar sí ir"),
        ("text.sfm", "\\ft", "i go home now"),
        ("dictionary.db", "lx,xv", "wasi wasiman man ñan"),
        ("a.eaf", "ft@A", "i go now"),
        ("a.eaf", "tx", "ñuka rini kunan arí"),
        ("a.eaf", "*@B, notes", "arí a dog barks"),
        ("a.flextext", "qu-fonipa", "nuka"),
        ("other.xml", "code,gloss", "año no"),
    ],
)
def test_text_column_chooses_the_tier(name, column, words, read):
    assert read(name, SAMPLES[name].text, text_column=column)[0] == words


@pytest.mark.parametrize("name", ["a.conllu", "text.sfm", "a.eaf", "a.lift", "other.xml"])
def test_a_missing_tier_is_refused_with_the_choices(name, read):
    with pytest.raises(InputError, match=r"has no .* 'absent'. It has '.*--text-column"):
        read(name, SAMPLES[name].text, text_column="absent")


@pytest.mark.parametrize(
    ("tiers", "words"),
    [
        ([("Ana", "", "uno", "-"), ("Bo", "", "-", "dos")], "uno dos"),
        ([("Ana", 'PARTICIPANT="A"', "uno"), ("Bo", 'PARTICIPANT="B"', "dos")], "uno dos"),
        ([("A_phrase-txt-id", "", "uno"), ("A_phrase-gls-en", "", "one")], "uno"),
        ([("default", "", "uno"), ("Free Translation", "", "one")], "uno"),
        ([("IPA", "", "unu"), ("x", 'LINGUISTIC_TYPE_REF="Transcription"', "uno")], "uno"),
    ],
)
def test_elan_tiers_are_told_by_name_type_speaker_and_time(tiers, words, read):
    assert read("a.eaf", elan(*tiers))[0] == words


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.eaf", elan(("qu", "", "uno"), ("en", "", "one")), "'qu', 'en'.*--text-column"),
        ("a.txt", "\\aa uno\n\\bb one\n\\aa dos\n", "'aa', 'bb'.*--text-column"),
        ("a.txt", "\\t uno\n\\tx un o\n", "'t', 'tx'.*--text-column"),
        ("a.tmx", '<tmx><tuv xml:lang="qu"/><tuv xml:lang="en"/></tmx>', "'qu', 'en'"),
        ("a.conllu", conllu("1 a a") + "stray\n", "line 3: 'stray' is not a line of CoNLL-U"),
        ("a.xml", '<?xml version="1.0"?><a>b & c</a>', "not valid XML.*--input-format html"),
        ("a.tex", "\\documentclass{book}\n\\begin{document}", "LaTeX.*pandoc"),
        ("a.xml", '<mediawiki xml:lang="as">\n<page/></mediawiki>', "wikiextractor"),
        ("a.cha", "@UTF8\n@Begin\n*CHI:\tmore .\n", "CHAT.*ELAN"),
        ("a.mrg", "( (S (NP (DT The) (NN dog)) (VP (VBD ran))))", "bracketed treebank"),
        ("a.ass", "[Script Info]\nTitle: a\n", "ffmpeg"),
        ("a.po", 'msgid "one"\nmsgstr "uno"\n', "gettext"),
    ],
)
def test_what_is_unclear_or_unread_is_refused_with_the_remedy(name, text, message, read):
    with pytest.raises(InputError, match=message):
        read(name, text)
    assert "running text" in read(name, text, input_format="text")[1]


def test_a_declared_encoding_is_heeded_unless_the_file_is_utf8(read):
    page = '<html><meta charset="windows-1251"><p>река'
    document = '<?xml version="1.0" encoding="koi8-r"?><a>река</a>'
    for content in (page.encode("cp1251"), document.encode("koi8-r"), page, document):
        assert read("a", content)[0] == "река"


def test_xml_with_text_in_several_kinds_of_element_gets_a_note(read):
    said = read("a.xml", "<a><src>uno dos</src><eng>one two</eng></a>")[1]
    assert "src (50%), eng (50%)" in said


@pytest.mark.parametrize(
    ("name", "format", "text"),
    [
        ("a.conllu", "conllu", "Vámonos al mar\nSí voy !\n"),
        ("a.srt", "srt", "año uno\ndos tres\n"),
        ("fragment.txt", "html", "uno año\ndos\n"),
        ("a.lift", "lift", "ñan\n"),
    ],
)
def test_segment_gets_the_file_as_it_stands_unless_its_format_is_named(name, format, text, write):
    path, notices = write(name, SAMPLES[name].text), []
    [whole] = read_documents([path], ReadOptions(), notices.append)
    assert b"".join(whole.blocks) == path.read_bytes()
    assert "For its text alone, pass --input-format" in notices[0]
    [alone] = read_documents([path], ReadOptions(input_format=format), notices.append)
    assert b"".join(alone.blocks).decode() == text
