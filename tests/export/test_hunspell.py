import random
import shutil
import subprocess

import pytest

from morphdb.export.hunspell.bisection import laid_out
from tests.export import typed

pytestmark = pytest.mark.skipif(not shutil.which("hunspell"), reason="needs hunspell")


def paradigm(stems, *patterns, frequency=5):
    return {pattern.replace("_", stem): frequency for stem in stems.split() for pattern in patterns}


VERBS = paradigm("talk kick pick", "_", "_ -ed", "_ -er -s", "re- _")


@pytest.fixture
def hunspell(tmp_path, monkeypatch):
    monkeypatch.setenv("LC_ALL", "C.UTF-8")

    def run(text, mode="-l"):
        done = subprocess.run(
            ["hunspell", "-i", "utf-8", "-d", tmp_path / "out", mode],
            input=text + "\n",
            capture_output=True,
            check=True,
            encoding="utf-8",
        )
        assert done.stderr == ""
        return done.stdout.split()

    return run


@pytest.fixture
def rejected(export, analysed, hunspell):
    """The words of a text that Hunspell rejects with the export of given analyses."""

    def check(entries, text, floor=None, lang=None):
        analysed(entries, lang)
        export("hunspell", "out", min_frequency=floor)
        return hunspell(text)

    return check


def test_the_files(export, analysed, tmp_path):
    analysed(paradigm("talk kick pick", "_", "_ -ed") | {"walk -ed": 2, "the": 9, "teh": 1})
    export("hunspell", "out.dic")
    assert (tmp_path / "out.dic").read_text().split() == [
        *("8", "kick/1", "kicked", "pick/1", "picked", "talk/1", "talked", "the", "walked")
    ]
    assert (tmp_path / "out.aff").read_text().split("\n\n")[1:] == [
        "FLAG num\nNEEDAFFIX 65000\nAF 1\nAF 1\nSFX 1 Y 1\nSFX 1 0 ed .\n"
    ]


def test_a_rule_is_written_once_however_many_classes_share_it(export, analysed, tmp_path):
    analysed(paradigm("talk kick pick hunt print plant", "_", "_ -ed", "_ -s"))
    export("hunspell", "out")
    lines = (tmp_path / "out.aff").read_text().splitlines()
    assert [line for line in lines if line.endswith(" .")] == ["SFX 1 0 ed .", "SFX 2 0 s ."]


def test_unseen_forms_pass_and_typos_do_not(rejected):
    text = "Walked walkers rewalk rekicked walkde wlaked theed"
    entries = VERBS | paradigm("wash wind wish", "_", "re- _") | {"walk": 5, "the": 9}
    assert rejected(entries, text) == ["walkde", "wlaked", "theed"]


def test_an_affix_of_two_bases_is_not_spread(rejected):
    entries = VERBS | paradigm("talk kick", "_ -ative")
    assert rejected(entries, "talkative pickative") == ["pickative"]


def test_a_base_of_two_letters_gets_no_unseen_form(rejected):
    entries = VERBS | paradigm("ok", "_", "_ -ed") | paradigm("학교 종교 외교", "_", "_ -는")
    assert rejected(entries | {"불교": 5}, "oked okers 불교는") == ["okers"]


def test_the_floor(rejected):
    entries = VERBS | {"tlak": 1, "lurk": 2}
    assert rejected(entries, "tlak tlaked lurk lurked") == ["tlak", "tlaked"]
    assert rejected(entries, "tlak tlaked", 1) == []
    assert rejected(entries, "lurk lurked talk", 3) == ["lurk", "lurked"]


def test_a_base_that_is_no_word_needs_an_affix(rejected):
    assert rejected(VERBS | {"lurk -ed": 2}, "lurked lurkers lurk") == ["lurk"]


def test_spelling_changes(rejected):
    entries = {"defy": 5, "deny": 5, "rely": 5, "pity": 5}
    entries |= {f"{stem}i:{stem}y -ed": 5 for stem in ("def", "den", "rel")}
    assert rejected(entries, "pitied pityed piti") == ["pityed", "piti"]


def test_indic_words_stay_whole_however_they_are_typed(rejected):
    entries = paradigm("গাড়ী নদী ছোৱালী", "_", "_ -ৰ", "_ -বোৰ") | {"বাড়ী": 5, "ল'ৰা": 5}
    typed = "বাড়ীৰ বা\u09dcীৰ বাড়ীর বাড়ীব\u09c7\u09beৰ বাড়ী\u200cবোৰ ল’ৰা"
    assert rejected(entries, f"{typed} বাড়ীবৰো।", lang="as") == ["বাড়ীবৰো"]


def test_turkish_capitals(rejected):
    assert rejected({"ışık": 5, "iş": 5}, "Işık İş Iş", lang="tr") == ["Iş"]


def test_a_script_beyond_the_basic_plane_loads(rejected):
    assert rejected({"𞤢𞤣𞤤": 5, "walk": 5}, "walk wlak") == ["wlak"]


@pytest.mark.parametrize("case", typed.TEXTS)
def test_no_word_of_the_corpus_is_flagged(export, db, analysed, hunspell, case):
    options, text = typed.TEXTS[case]
    text = typed.varied(text)
    typed.store(db, analysed, options, text)
    export("hunspell", "out", method="sharma", min_frequency=1)
    assert hunspell(f"{text} zzz") == ["zzz"]


def test_quotes_and_capitals_hide_no_typo(rejected, hunspell):
    typos = ["‘wlak’", "wLak", "wal'k", "walk'walk", "itS"]
    assert rejected({"walk": 5, "it's": 5}, " ".join(["‘walk’", *typos])) == typos
    assert hunspell("Wlak", "-a")[-1] == "Walk"


def test_bisection_meets_the_longest_match():
    chance = random.Random(0)
    words = ["".join(chance.choices("abcd", k=chance.randint(1, 5))) for _ in range(300)]
    for size in range(0, 100, 7):
        patterns = set(chance.sample(words, size))
        table = list(laid_out(patterns))
        assert table == sorted(set(table)) and patterns <= set(table)
        for word in words:
            low, high, found = 0, len(table) - 1, None
            while low <= high:
                middle = (low + high) // 2
                if word.startswith(table[middle]):
                    found = table[middle]
                low, high = (low, middle - 1) if word < table[middle] else (middle + 1, high)
            assert found == max(filter(word.startswith, patterns), key=len, default=None)


def test_the_recipe(recipe, db):
    assert recipe("What it accepts", "hunspell.md")[0] == "wlakers\n"
