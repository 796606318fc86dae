import pytest

from morphdb.errors import InputError
from morphdb.sources.gold import GoldWord, read_gold
from morphdb.spelling.words import WordRules

GOLD = [
    ("rowers", (("row", "er", "s"),)),
    ("unlocked", (("un", "lock", "ed"), ("unlock", "ed"))),
    ("sea", (("sea",),)),
    ("নদীর", (("নদী", "র"),)),
]


def lines(form, between=" ", options=", "):
    return "".join(
        form.format(word=word, morphs=options.join(map(between.join, analyses)), n=n) + "\n"
        for n, (word, analyses) in enumerate(GOLD, 1)
    )


PLAIN = lines("{word}\t{morphs}")
FORMS = {
    "Morpho Challenge": PLAIN,
    "Morfessor": lines("{word} {morphs}"),
    "plus": lines("{word}\t{morphs}", "+"),
    "spaced plus": lines("{word}\t{morphs}", " + "),
    "comments": "# checked twice\n\n" + lines("{word}\t{morphs}  # fine"),
    "UTF-16": PLAIN.replace("\n", "\r\n").encode("utf-16"),
    "mark and CR": "\ufeff" + PLAIN.replace("\n", "\r"),
    "CSV": "word,morphs\n" + lines('{word},"{morphs}"'),
    "semicolons": 'sep=;\n"Word";"Segmentation"\n' + lines('"{word}";"{morphs}";;') + ";;\n",
    "a morph per cell": lines("{word},{morphs},,", ",", ","),
    "title": "My test words\n\n" + PLAIN,
    "foreign header": "Wort\tTeile\n" + PLAIN,
    "numbered": lines("{n}\t{word}\t{morphs}"),
    "named columns": "note\tmorphs\tword\n" + lines("seen twice\t{morphs}\t{word}"),
    "remarks": lines("{word}\t{morphs}\tchecked"),
    "swapped": lines("{morphs}\t{word}"),
    "labels of 2010": "rowers\trow:row_V er:er_s s:+PL\n"
    "unlocked\tun:un_p lock:lock_V ed:+PAST, unlock:unlock_V ed:+PAST\n"
    "sea\tsea:sea_N ~:+SG\nনদীর\tনদী:N র:+GEN\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_analyses(form, write):
    words = read_gold(write("gold.txt", FORMS[form]), None, print)
    assert [(word.word, word.options) for word in words] == GOLD


def test_morphs_that_differ_in_case_or_typing_cut_the_word_as_typed(write):
    path = write("gold.txt", "# one\nRowers\trow er s\nসম\u09dfে\tসম\u09af\u09bc ে\nILIK\tılı k\n")
    assert read_gold(path, None, print) == [
        GoldWord("Rowers", (("Row", "er", "s"),), 2),
        GoldWord("সম\u09dfে", (("সম\u09df", "ে"),), 3),
        GoldWord("ILIK", (("ILI", "K"),), 4),
    ]


def test_all_wrong_lines_are_reported_together(write):
    text = "denial\tdeny al\n" + PLAIN + "boats\nsails\tsail s, sail\n"
    with pytest.raises(InputError, match=r"gold\.txt has 3 wrong lines") as caught:
        read_gold(write("gold.txt", text), None, print)
    assert str(caught.value).splitlines()[1:] == [
        r"  line 1: 'denial\tdeny al': the morphs do not join to the word",
        "  line 6: 'boats': no morphs",
        r"  line 7: 'sails\tsail s, sail': the morphs do not join to the word",
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [("", "no analysed words"), ("5 sea\n4 boat\n", "may not be a gold file")],
)
def test_a_file_without_analyses(text, message, write):
    with pytest.raises(InputError, match=message):
        read_gold(write("gold.txt", text), None, print)


@pytest.mark.parametrize(
    "text",
    [
        *(FORMS[form] for form in ("Morpho Challenge", "Morfessor", "CSV", "labels of 2010")),
        "3 row + er\n2 sea\n",
    ],
)
def test_a_gold_file_is_not_taken_for_a_corpus(text, write, load):
    with pytest.raises(InputError, match=r"gold\.txt is a gold file.*morphdb evaluate"):
        load(write("corpus/gold.txt", text))
    write("corpus/a.txt", "The sea was calm.")
    assert "Skipped 1 gold file" in load("corpus").said


@pytest.mark.parametrize(
    ("line", "letters", "morphs"),
    [
        ('לצה"ל\tל צה"ל', "", ("ל", 'צה"ל')),
        ('"לצה""ל","ל+צה""ל"', "", ("ל", 'צה"ל')),
        ("ka,tas\tka,ta s", ",", ("ka,ta", "s")),
        ("#kas\t#ka+s", "#", ("#ka", "s")),
        ("k+tas\tk+ta s", "+", ("k+ta", "s")),
    ],
)
def test_a_word_may_hold_any_sign_that_the_lexicon_counts_as_a_letter(line, letters, morphs, write):
    path = write("gold.txt", f"# checked\n{line}\n")
    [entry] = read_gold(path, None, print, WordRules(letters=letters))
    assert entry.options == (morphs,)
