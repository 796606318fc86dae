import pytest

from morphdb.errors import InputError
from morphdb.sources.gold import read_gold, read_teaching

FACTS = [("prefix", "un"), ("suffix", "ৰ"), ("suffix", "ে")]
FORMS = {
    "labels": "[prefix]\tun\n[suffix]\tৰ ে\n",
    "as in prose": "[Prefixes]: un-\n[suffixes] -ৰ, -◌ে  # case endings\n",
    "hyphens": "un-\n-ৰ\n-ে\n",
    "one line": "un- -ৰ, \u2013ে\n",
    "either side": "[affix]\tun- -ৰ -ে\n",
    "clitics": "un=\n=ৰ\n=ে\n",
    "escaped": "un-\n'-ৰ\n=-ে\n",
    "CSV": 'word,morphs\n[prefix],un,,\n[suffix],"ৰ, ে",,\n',
    "all quoted": '"[prefix]";"un"\n"-ৰ";""\n"[suffix]";"ে"\n',
    "numbered": "1\t[prefix]\tun\n2\t[suffix]\tৰ ে\n",
    "glossed": "un-\tnot\n[suffix]\tৰ\tgenitive\n[suffix],ে,ergative\n",
    "own header": "kind\tforms\n[prefix]\tun\n[suffix]\tৰ ে\n",
    "kind last": "form,type\nun,[prefix]\nৰ ে,[suffix]\n",
    "named columns": "note\tmorphs\tword\nsure\tun\t[prefix]\nsure\tৰ ে\t[suffix]\n",
}


def read(write, text):
    notes = []
    words, facts = read_teaching(write("known.tsv", text), None, notes.append)
    return [word.options[0] for word in words], [fact[:2] for fact in facts], " ".join(notes)


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_facts(form, write):
    assert read(write, FORMS[form])[:2] == ([], FACTS)


def test_facts_stand_anywhere_among_words(write):
    text = "[root]\twalk\nseas\tsea s\n[not an affix]\ter\n[not prefix]\t re-\n[whole]\tLondon\n"
    kinds = ["root", "not prefix", "not suffix", "not prefix", "whole"]
    facts = list(zip(kinds, ["walk", "er", "er", "re", "London"], strict=True))
    assert read(write, text) == ([("sea", "s")], facts, "")


def test_words_titles_and_comments_that_resemble_facts_are_none(write):
    text = "Suffix list\n[root]\n-----\n# -s\nprefix\tpre fix\nroot\troot\nun-\tun -\n"
    assert read(write, text)[:2] == ([("pre", "fix"), ("root",), ("un", "-")], [])


def test_what_is_not_read_is_told(write):
    assert "taking 'genitive' as a remark" in read(write, "[suffix]\tৰ\tgenitive\n")[2]
    assert "line 2: a spreadsheet took a cell" in read(write, "un-\n#NAME?\n")[2]


@pytest.mark.parametrize("line", ["[prefix]\t-s", "[affix]\ts", "[sufix]\ts", "walk\troot"])
def test_a_wrong_fact_is_an_error_that_shows_the_form(line, write):
    with pytest.raises(InputError, match=r"(?s)1 wrong line.*\[not affix\].*line 2"):
        read(write, f"un-\n{line}\n")


def test_facts_are_no_gold_words(write):
    with pytest.raises(InputError, match="no analysed words"):
        read_gold(write("known.tsv", "un-\n"), None, print)


@pytest.mark.parametrize("row", ["{1}\t{0}\n", "{0}\t{1}\tchecked\n"])
def test_columns_are_found_in_a_table_that_is_mostly_facts(row, write):
    rows = [("[prefix]", "un"), ("[suffix]", "ৰ"), ("seas", "sea s"), ("[suffix]", "ে")]
    text = "".join(row.format(*cells) for cells in rows)
    assert read(write, text)[:2] == ([("sea", "s")], FACTS)
