from unicodedata import normalize

import pytest
import regex

from morphdb.errors import UsageError
from morphdb.spelling.words import WordRules


def stored(text, *options, **named):
    rules = WordRules(*options, **named)
    return " ".join(map(rules.normalise, rules.pattern.findall(text)))


@pytest.mark.parametrize(
    ("letters", "inner", "text", "words"),
    [
        ("'", "", "'a kab' kab’ kabʼ ' '' '1", "'a kab' kab' kab'"),
        ("’", "", "kab'", "kab'"),
        ("", "-", "-a-b- c--d e\u2011f 1-g -", "a-b c d e-f g"),
        ("123", "", "ka1ni2, 123 3a 14a", "ka1ni2 3a a"),
        ("12", "-", "ka1-ni2 12-a 1-2", "ka1-ni2 12-a"),
        ("]^\\", ":", "a]b ^c\\ a:b c:", "a]b ^c\\ a:b c"),
        ("\u064e", "", "كَتُب", "كَتب"),
        ("", ".", "u.s.a. www.example.org", "u.s.a"),
    ],
)
def test_letters_that_the_user_names(letters, inner, text, words):
    assert stored(text, None, letters, inner) == words


@pytest.mark.parametrize(("letters", "cause"), [("1-5", "write 12345"), ("a\tb", "white space")])
def test_letters_are_neither_ranges_nor_spaces(letters, cause):
    with pytest.raises(UsageError, match=cause):
        WordRules(letters=letters)


@pytest.mark.parametrize(
    "address",
    [
        "https://bn.example.org/wiki/বাংলা?a=b#c",
        "HTTP://10.0.0.1/path",
        "www.example.in",
        "https://пример.рф/путь",
        "example.com",
        "bit.ly/abc",
        "first.last+tag@mail.example.org",
        "mailto:josé@example.es",
    ],
)
def test_an_address_is_no_word(address):
    assert stored(f"see ({address}), or {address} here") == "see or here"


def test_a_suffix_in_another_script_is_no_part_of_an_address():
    assert stored("www.example.gov.bd-এর a@example.comএ") == "এর এ"


def test_what_only_resembles_an_address_is_words():
    assert stored("end.Come amig@s and/or a.company") == "end come amig s and or a company"


def test_a_quoted_polynesian_word_gains_no_okina():
    assert stored("‘aloha’ ‘āina", "haw") == "aloha \u02bbāina"


def test_words_follow_the_word_break_classes():
    everything = "".join(map(chr, range(0x20000))) + "\U000e0001"
    rules = WordRules()
    for kind in ("MidLetter", "MidNumLet", "Format", "ALetter"):
        for c in regex.findall(rf"(?V1)[\p{{WB={kind}}}--[\p{{L}}\p{{ExtPict}}]]", everything):
            is_stop = normalize("NFKC", c) in ":."
            assert bool(rules.pattern.fullmatch(f"a{c}b")) != is_stop, ascii(c)
            assert kind != "Format" or rules.normalise(f"a{c}b") == "ab"


def test_the_first_version_keeps_its_words():
    text = "col·legi kabʼ يك كِتاب a@b.org ŞI"
    assert stored(text, "fa", version=1) == "col legi kab يك كِتاب a b org şi"


def test_typings_and_word_characters_follow_the_rules():
    typings = WordRules("uz", inner_letters="-").typings("ogʻ'-")
    assert [typings[typed] for typed in ("o`", "\u2010", "’", "\u061c")] == ["oʻ", "-", "'", ""]
    assert {*"'’-\u2011·"} <= {*WordRules(inner_letters="-").word_characters("al·'-")}
