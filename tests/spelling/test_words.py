import pickle
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morphdb.errors import UsageError
from morphdb.spelling.spacing import Spacer
from morphdb.spelling.words import MAX_WORD_LENGTH, WordRules

ZWNJ, ZWJ = "\u200c", "\u200d"

# The language, a word as typed and as stored. Both have a bar where a cut must fall.
SPELLINGS = [
    (None, "গা\u09dcি|তে", "গা\u09a1\u09bcি|তে"),
    (None, "বিষ\u09df|ে", "বিষ\u09af\u09bc|ে"),
    (None, "চ\u09c7\u09beখ|ের", "চ\u09cbখ|ের"),
    (None, "চ\u09be\u09c7খ|ের", "চ\u09cbখ|ের"),
    (None, "ম\u09c7\u09d7|মাছি|রা", "ম\u09cc|মাছি|রা"),
    (None, "\u0985\u09beম|গুলি", "\u0986ম|গুলি"),
    (None, f"জগত্{ZWJ}|টা", "জগ\u09ce|টা"),
    (None, f"র{ZWJ}্যাব|ের", "র্যাব|ের"),
    (None, f"র{ZWNJ}্যাব|ের", "র্যাব|ের"),
    (None, "বই\u00ad|গুলি", "বই|গুলি"),
    (None, "ঘর|\u09c7\u09c7|র", "ঘর|ে|র"),
    (None, "চ\u0981\u09beদ|ের", "চ\u09be\u0981দ|ের"),
    (None, "\u0985\u0981\u09beচল|ে", "\u0986\u0981চল|ে"),
    (None, "ন\u09af\u09be\u09bc|টি", "ন\u09af\u09bc\u09be|টি"),
    (None, "রং|ের", "রং|ের"),
    (None, "প্ৰশ্ন|র", "প্ৰশ্ন|র"),
    ("as", "ঘর|ত", "ঘৰ|ত"),
    ("asm-IN", "ঘর|ত", "ঘৰ|ত"),
    ("as", "হ\u2019ল|গৈ", "হ'ল|গৈ"),
    ("as", "হ\u02bcল|গৈ", "হ'ল|গৈ"),
    (None, "\u0905\u093eम|\u093e\u0947ं", "\u0906म|\u094bं"),
    (None, "\u0a05\u0a3eਮ", "\u0a06ਮ"),
    (None, f"അവന്{ZWJ}|മാർ", "അവ\u0d7b|മാർ"),
    (None, f"می{ZWNJ}|رو|م", "می|رو|م"),
    (None, "كت\u0640\u0640اب|ه", "كتاب|ه"),
    ("tr", "KAPI|LAR|I", "kapı|lar|ı"),
    ("az", "İ|ŞIQ", "i|şıq"),
    ("tr", "I\u0307p|ler", "ip|ler"),
    (None, "İp|ler", "ip|ler"),
    (None, "KAPI", "kapi"),
    ("en", "Isn\u2019|t", "isn'|t"),
    (None, "Re\u0301sume\u0301|s", "résumé|s"),
    (None, "re|\ufb01ll|ed", "re|fill|ed"),
    (None, "ΚΟ\u0301Σ|Μ|ΟΣ", "κόσ|μ|ος"),
    (None, "Straße|n", "straße|n"),
    (None, "Col·legi|s", "col·legi|s"),
    ("ca", "Co\u0140legi|s", "col·legi|s"),
    ("cat", "col\u2022legi|s", "col·legi|s"),
    (None, "kab\u02bc|il", "kab'|il"),
    (None, "\u02bca|kab\u02bc", "\u02bca|kab\u02bc"),
    (None, "كتا\u061cب|ه", "كتاب|ه"),
    (None, "الْ|كِتَابُ|هُ", "ال|كتاب|ه"),
    (None, "וְ|הַ|סְּפָרִ|ים", "ו|ה|ספר|ים"),
    ("ks", "کٲشُر", "کٲشُر"),
    (None, 'ב|צה"ל', 'ב|צה"ל'),
    ("he", 'ב|צה"ל', "ב|צה\u05f4ל"),
    ("he", "ה|סנדוויץ'", "ה|סנדוויץ\u05f3"),
    ("he", "don'|t", "don'|t"),
    ("fa", "\u0643تاب|ها|\u064a", "\u06a9تاب|ها|\u06cc"),
    ("pes", "\u064a\u0643", "\u06cc\u06a9"),
    ("ar", "\u06a9تاب|\u06cc", "\u0643تاب|\u064a"),
    ("ps", "\u0643و\u064a", "\u06a9و\u064a"),
    ("ckb", f"ه{ZWNJ}|م", "\u06d5|م"),
    ("uz", "O\u2018qi|sh", "o\u02bbqi|sh"),
    ("uz", "tog`|lar", "tog\u02bb|lar"),
    ("uz", "TOG'", "tog\u02bb"),
    ("uz", "ma\u02bbno|si", "ma'no|si"),
    ("haw", "\u2018Ōlelo|`ia", "\u02bbōlelo|\u02bbia"),
    ("to", "fa'a|hinga", "fa\u02bba|hinga"),
    ("ro", "\u0162ar|ă", "\u021bar|ă"),
    ("ce", "к1ант|ан", "к\u04cfант|ан"),
    ("ce", "Lille", "lille"),
    ("uk", "Київськ|i", "київськ|\u0456"),
    ("hy", "ինչո\u055eւ", "ինչու"),
    (None, "ᠮᠣᠩᠭᠣᠯ\u202f|ᠤᠨ", "ᠮᠣᠩᠭᠣᠯ|ᠤᠨ"),
]


def cuts_of(marked):
    morphs = marked.split("|")
    return [len("".join(morphs[:end])) for end in range(1, len(morphs))]


@pytest.mark.parametrize(("lang", "typed", "stored"), SPELLINGS)
def test_a_spelling_is_stored_in_one_form_and_cut_as_typed(lang, typed, stored):
    rules, word = WordRules(lang), typed.replace("|", "")
    assert rules.pattern.findall(word) == [word]
    assert rules.normalise(word) == stored.replace("|", "")
    assert rules.typed_offsets(word, cuts_of(stored)) == cuts_of(typed)


def test_a_cut_inside_one_typed_character_repeats_the_cut_before():
    assert WordRules().typed_offsets("re\ufb01ll", [2, 3, 4]) == [2, 2, 3]
    assert WordRules().typed_offsets("\ufb01ll", [1]) == [0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("self-made 3rd a_b", ["self", "made", "rd", "a", "b"]),
        ("'tis the dogs' o'clock", ["tis", "the", "dogs", "o'clock"]),
        ("যাবে\u09f7আসবে|খাবে।শোবে", ["যাবে", "আসবে", "খাবে", "শোবে"]),
        ("\u2018নৈ\u2019 \u02bcনৈ\u02bc \u02bc", ["নৈ", "\u02bcনৈ\u02bc"]),
        ("৫টি", ["টি"]),
        (f"\ufeffa\u00a0b\u200bc\u2028d \u2764\ufe0f{ZWJ}", ["a", "b", "c", "d"]),
    ],
)
def test_what_separates_words(text, words):
    assert WordRules().pattern.findall(text) == words


TRICKY = [
    *"aIiİıΣσς'’ʼ\u00ad\u200c\u200d\u0640\u0301\u0307\u0323\ufe0f\ufb01\ufef5 কতরৰঅযয়ঁািে়্ৗोाेअംെ",
    *'ogl·•-1`ʻ"אִيهَк՞˥@./',
    *("www.", ".com", "://"),
]
texts = st.lists(st.sampled_from(TRICKY) | st.characters(codec="utf-8"), max_size=14).map("".join)
ALL_RULES = [
    *map(WordRules, [None, "tr", "as", "uz", "haw", "he", "fa", "ckb", "ce", "ca", "hy"]),
    WordRules("tr", version=1),
    WordRules(None, "'1", "-"),
]


@settings(max_examples=600)
@given(texts, st.sampled_from(ALL_RULES))
def test_a_stored_word_is_a_word_and_stays_as_it_is(text, rules):
    pieces = Spacer(rules).spaced(text.encode()).decode()
    assert rules.pattern.findall(pieces) == rules.pattern.findall(text)
    for typed in rules.pattern.findall(text):
        stored = rules.normalise(typed)
        assert rules.pattern.fullmatch(stored)
        assert rules.normalise(stored) == stored
        offsets = rules.typed_offsets(typed, range(1, len(stored)))
        assert len(offsets) == len(stored) - 1
        assert all(a <= b for a, b in pairwise([0, *offsets, len(typed)]))


def test_a_giant_word_of_marks_is_one_word_and_too_long():
    word = "ক" + "\u0981\u09be\u0301\u0323" * 100_000
    assert WordRules().pattern.findall(word) == [word]
    assert len(WordRules().normalise(word)) > MAX_WORD_LENGTH


def test_rules_survive_pickling():
    assert pickle.loads(pickle.dumps(WordRules("tr_TR"))).normalise("ILIK") == "ılık"


@pytest.mark.parametrize("code", ["", "turkish", "b", "bn;"])
def test_a_bad_language_code_is_a_wrong_call(code):
    with pytest.raises(UsageError, match="not a language code"):
        WordRules(code)
