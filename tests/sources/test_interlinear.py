"""The sample texts are model-written."""

from xml.sax.saxutils import escape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morphdb.errors import InputError
from morphdb.sources.gold import read_gold
from morphdb.sources.interlinear.aligning import align
from morphdb.spelling.words import WordRules

TEXT = [("Unkind", "un- kind"), ("cities", "city -s"), ("sea,", "sea"), ("নদীর", "নদী -র")]
READ = {
    "unkind": ("un+kind", "prefix root", "un+kind"),
    "cities": ("citi+es", "root suffix", "city+s"),
    "sea": ("sea", "root", "sea"),
    "নদীর": ("নদী+র", "root suffix", "নদী+র"),
}


def item(kind, text, lang="xx"):
    return f'<item type="{kind}" lang="{lang}">{escape(text)}</item>'


def flex_word(word, *morphs, status="humanApproved"):
    inner = "".join(m if m.startswith("<") else f"<morph>{item('txt', m)}</morph>" for m in morphs)
    other = item("txt", "ʔəʔ", "ipa") if morphs else ""
    morphemes = f'<morphemes analysisStatus="{status}">{inner}</morphemes>'
    return f"<word>{other}{item('txt', word)}{morphemes}</word>\n"


def flex(*words):
    return f"<document><interlinear-text>\n{''.join(words)}</interlinear-text></document>"


def toolbox(text, words="tx", morphs="mb"):
    return "\\ref 1\n" + "".join(
        f"\\{words} {' '.join(word for word, _ in part)}\n"
        f"\\{morphs} {'  '.join(forms for _, forms in part)}\n\\ge NEG- good town -PL\n\n"
        for part in (text[:2], text[2:])
    )


def tier(name, parent, groups):
    """`groups` maps each parent annotation to its values, which are written last first."""
    annotations = [
        f'<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="{above}{name}{n}" ANNOTATION_REF="{above}"'
        + f' PREVIOUS_ANNOTATION="{above}{name}{n - 1}"' * (n > 0)
        + f"><ANNOTATION_VALUE>{value}</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>\n"
        for above, values in groups.items()
        for n, value in reversed(list(enumerate(values)))
    ]
    return f'<TIER TIER_ID="{name}" PARENT_REF="{parent}">{"".join(annotations)}</TIER>'


def timed_tier(name, parent, spans):
    annotations = [
        f'<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="{name}{n}" TIME_SLOT_REF1="t{start}" '
        f'TIME_SLOT_REF2="t{end}"><ANNOTATION_VALUE>{value}</ANNOTATION_VALUE>'
        "</ALIGNABLE_ANNOTATION></ANNOTATION>\n"
        for n, (start, end, value) in enumerate(spans)
    ]
    return f'<TIER TIER_ID="{name}" PARENT_REF="{parent}">{"".join(annotations)}</TIER>'


SENTENCE = " ".join(word for word, _ in TEXT)
ALL_FORMS = " ".join(forms for _, forms in TEXT)


def elan(*tiers):
    slots = "".join(f'<TIME_SLOT TIME_SLOT_ID="t{n}" TIME_VALUE="{n}"/>' for n in range(0, 50, 5))
    top = timed_tier("s", "", [(0, 40, SENTENCE)])
    return f"<ANNOTATION_DOCUMENT>{slots}{top}{''.join(tiers)}</ANNOTATION_DOCUMENT>"


def under_words(name, values):
    return tier(name, "w", {f"s0w{n}": each.split() for n, each in enumerate(values)})


WORD_TIER = tier("w", "s", {"s0": SENTENCE.split()})
FORMATS = {
    "FLEx": flex(*(flex_word(word, *forms.split()) for word, forms in TEXT)),
    "Toolbox": toolbox(TEXT),
    "Toolbox in UTF-16": toolbox(TEXT, "t", "m").replace("\n", "\r\n").encode("utf-16"),
    "Toolbox with its own markers": toolbox(TEXT, "txt", "seg"),
    "Toolbox with a word left out": toolbox([("Oh", ""), *TEXT[:3], ("...", ". - ."), TEXT[3]]),
    "ELAN": elan(
        WORD_TIER,
        under_words("syllables", ["un kind", "ci ties", "sea", "ন দীর"]),
        under_words("glosses", ["NEG- good", "town -PL", "ocean", "river -GEN"]),
        under_words("Teile", [forms for _, forms in TEXT]),
    ),
    "ELAN by sentence": elan(tier("mb", "s", {"s0": [ALL_FORMS]})),
    "ELAN with tiers side by side": elan(
        timed_tier("ref", "", [(0, 40, "001")]),
        tier("tx", "ref", {"ref0": [SENTENCE]}),
        tier("mb", "ref", {"ref0": ALL_FORMS.split()}),
    ),
    "ELAN by time": elan(
        timed_tier("w", "s", [(10 * n, 10 * n + 10, word) for n, (word, _) in enumerate(TEXT)]),
        timed_tier(
            "morph",
            "w",
            zip(
                [0, 1, 10, 15, 25, 30, 31],
                [1, 10, 15, 20, 30, 31, 40],
                ALL_FORMS.split(),
                strict=True,
            ),
        ),
    ),
}


@pytest.fixture
def read(write):
    def read_file(content, rules=None):
        notes = []
        path = write("text", content) if content else "texts"
        found = {
            each.word: (
                "+".join(each.options[0]),
                each.roles and " ".join(each.roles),
                "+".join(each.underlying),
            )
            for each in read_gold(path, None, notes.append, rules)
        }
        return found, "\n".join(notes)

    return read_file


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_gives_the_same_words(format, read):
    assert read(FORMATS[format])[0] == READ


def test_flexs_types_and_citation_forms_count_also_in_elan(read):
    stem = f'<morph type="bound stem">{item("txt", "*wive")}{item("cf", "wife")}</morph>'
    clitic = f'<morph type="enclitic">{item("txt", "s")}{item("cf", "a-...-s")}</morph>'
    wives = {"wives": ("wive+s", "root suffix", "wife+s")}
    assert read(flex(flex_word("wives", stem, clitic)))[0] == wives
    ids = ["s0w0morph0", "s0w0morph1"]
    tiers = [
        tier("w", "s", {"s0": ["wives"]}),
        under_words("morph", ["*wive s"]),
        tier("morph-type", "morph", dict(zip(ids, [["bound stem"], ["enclitic"]], strict=True))),
        tier("morph-cf", "morph", {ids[0]: ["wife"]}),
    ]
    assert read(elan(*tiers))[0] == wives


@pytest.mark.parametrize(
    ("word", "forms", "expected"),
    [
        ("seas", "sea s", ("sea+s", None, "sea+s")),
        ("seas", "sea-s", ("sea+s", None, "sea+s")),
        ("sheep", "sheep -Ø", ("sheep", "root", "sheep")),
        ("sang", "sing -ed", ("sang", "root", "sing")),
        ("seabeds", "sea - bed2 =s", ("sea+bed+s", "root root suffix", "sea+bed+s")),
        ("speedometer", "speed -o- meter", ("speed+o+meter", "root suffix root", "speed+o+meter")),
        ("Butʼo", "b- utʼ -o", ("b+ut'+o", "prefix root suffix", "b+ut'+o")),
    ],
)
def test_roles_are_those_that_the_text_gives(word, forms, expected, read):
    assert list(read(f"\\tx {word}\n\\mb {forms}\n")[0].values()) == [expected]


def test_the_usual_analysis_is_taken_and_the_rest_is_reported(read):
    found, notes = read(
        flex(
            flex_word("Rowers", "rower", "-s"),
            *[flex_word("rowers", "row", "-er", "-s")] * 2,
            *[flex_word("rowers", "ro", "-wers", status="guess")] * 3,
            flex_word("rowers"),
            flex_word("boats"),
            flex_word("went", "go", "-ed"),
            flex_word("sumulat", "-um-", "sulat"),
            flex_word("oars", "oar", "-s", status="guess"),
            flex_word("gave up", "gave up"),
        )
    )
    assert [morphs for morphs, _, _ in found.values()] == ["row+er+s"]
    assert notes.replace("text: ", "").replace("left out ", "").splitlines() == [
        "read 1 distinct word from the morpheme tier. "
        "Took the commonest cuts of 1 cut in several ways.",
        "1 word with no morphemes: 'boats' (line 9).",
        "1 word with only the program's unconfirmed guess: 'oars' as 'oar -s' (line 12).",
        "1 word whose morphemes are too unlike the word to align: 'went' as 'go -ed' (line 10).",
        "1 word with an infix inside a morph: 'sumulat' as '-um- sulat' (line 11).",
        "2 words analysed only as part of a phrase: 'gave up' (line 13).",
    ]


def test_what_toolbox_could_not_parse_is_left_out(read):
    found, notes = read("\\tx seas oars\n\\mb sea -s *oa -r -s\n")
    assert list(found) == ["seas"] and "unconfirmed guess: 'oars'" in notes


def test_a_word_is_what_the_lexicon_takes_for_one(read):
    text = "\\tx Ta3ka1ni\n\\mb ta3ka1 -ni\n"
    found, notes = read(text)
    assert list(found) == ["ta", "ka"] and "--letters" in notes
    assert read(text, WordRules(letters="13"))[0]["ta3ka1ni"][0] == "ta3ka1+ni"
    assert read("\\tx নদীর\n\\mb নদী -ৰ\n", WordRules("as"))[0]["নদীৰ"][0] == "নদী+ৰ"


def test_a_folder_is_read_as_one_text(read, write):
    write("texts/a.txt", "\\tx cities boats\n\\mb cities\n")
    write("texts/a.txt.bak", "\\tx cities\n\\mb cities\n")
    write("texts/b/b.eaf", FORMATS["ELAN"])
    write("texts/c.flextext", FORMATS["FLEx"])
    write("texts/d.flextext", FORMATS["FLEx"][:-9])
    write("texts/e.png", b"\x89PNG")
    found, notes = read(None)
    assert found == READ
    assert "'boats' (texts/a.txt, line 1)" in notes and "d.flextext, line 6: not valid XML" in notes
    assert "skipped 2 other files (texts/a.txt.bak, ...), 1 unusable text" in notes


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (flex(flex_word("boats")), "no analysed words"),
        ("\\lx sea\n\\ge ocean\n", r"no line of morphemes.*\\lx, \\ge"),
        (elan(WORD_TIER), "no tier of morphemes.*'s', 'w'"),
        (elan(WORD_TIER, under_words("lemma", ["unkind", "city", "sea"])), "no tier of morphemes"),
        ('<?xml version="1.0"?><lift/>', "XML, but no interlinear text"),
    ],
)
def test_a_text_without_morphemes_is_an_error(content, message, read):
    with pytest.raises(InputError, match=message):
        read(content)


@pytest.mark.parametrize(
    ("forms", "cut"),
    [
        ("deny al", "deni+al"),
        ("bake ed", "bak+ed"),
        ("stop ed", "stopp+ed"),
        ("box s", "box+es"),
        ("in- possible", "im+possible"),
        ("meN- ambil", "meng+ambil"),
        ("kitap Im DA", "kitab+ım+da"),
        ("araba I", "araba+yı"),
        ("pata ṽpo", "patã+po"),
        ("মা এর", "মা+য়ের"),
        ("মানুহ এ", "মানুহ+ে"),
        ("가 았 다", "갔++다"),
    ],
)
def test_underlying_forms_are_aligned(forms, cut):
    parts = forms.lower().split()
    shares = align(cut.replace("+", ""), [p.strip("-") for p in parts], ["-" in p for p in parts])
    assert "+".join(shares) == cut


@settings(max_examples=60)
@given(
    st.text("abé\u0303়য", min_size=1, max_size=8), st.lists(st.text("abeয", min_size=1), min_size=1)
)
def test_the_shares_join_to_the_word(word, forms):
    shares = align(word, forms, [False] * len(forms))
    assert shares is None or ("".join(shares), len(shares)) == (word, len(forms))
