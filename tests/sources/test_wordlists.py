import gzip
import json

import pytest

from morphdb.errors import InputError
from morphdb.sources.content import Text
from morphdb.sources.files import InputFile
from morphdb.sources.notes import Notes
from morphdb.sources.opening import ReadOptions, open_content
from tests import toy

COUNTS = {"the": 1234567, "river": 20400, "নদীর": 1500, "don't": 999, "null": 12, "flows": 1}


def lines(form, number=str, end="\n"):
    return "".join(
        form.format(word=word, count=number(count), id=rank) + end
        for rank, (word, count) in enumerate(COUNTS.items(), 101)
    )


def grouped(separator):
    return lambda count: f"{count:,}".replace(",", separator)


def in_bengali_digits(count):
    return str(count).translate(str.maketrans("0123456789", "০১২৩৪৫৬৭৮৯"))


LAYOUTS = {
    "count first": lines("{count} {word}"),
    "uniq -c": lines("{count:>9} {word}"),
    "word first": lines("{word} {count}"),
    "tabs": lines("{word}\t{count}"),
    "commas": lines("{word},{count}"),
    "padded": lines("{count} , {word} "),
    "semicolons": lines("{word};{count};;", end="\r\n"),
    "colons": lines("{word}: {count}"),
    "old Mac": lines("{word}\t{count}", end="\r"),
    "Leipzig": '1\t!\t70\n2\t"\t90\n3\t2020\t5\n' + lines("{id}\t{word}\t{count}"),
    "old Leipzig": lines("{id}\t{word}\t{word}\t{count}"),
    "rank count word": lines("{id} {count} {word}"),
    "share before count": lines("{word}\t0.5%\t{count}"),
    "header": "word count\n" + lines("{word} {count}"),
    "foreign header": "Wort;Anzahl\n" + lines("{word};{count}"),
    "named columns": "Pages,Tag,Frequency,Word\n" + lines("7,,{count},{word}"),
    "text as heading": "text,count\n" + lines("{word},{count}"),
    "title": "Words of the river corpus,\n,\nword,count\n" + lines("{word},{count}"),
    "comments": "# made in 2021\n" + lines("{count} {word}") + "#end\n",
    "Excel's hint": "\ufeffsep=;\n" + lines('"{word}";"{count}"'),
    "empty rows": "\n" + lines("{word}\t{count}\n\t\n"),
    "markdown": "| word | count |\n|---|---|\n" + lines("| {word} | {count} |"),
    "quoted thousands": lines('{word},"{count}"', grouped(",")),
    "bare thousands": lines("{word},{count}", grouped(",")),
    "thousands, header": "word,count\n" + lines("{word},{count}", grouped(",")),
    "thousands first": lines("{count} {word}", grouped(",")),
    "dots": lines("{word};{count}", grouped(".")),
    "spaces": lines("{word} {count}", grouped(" ")),
    "no-break spaces": lines("{word}\t{count}", grouped("\u00a0")),
    "lakhs": lines("{word}\t{count}").replace("1234567", "12,34,567"),
    "floats": lines("{word},{count}.0"),
    "exponent": lines("{word},{count}").replace("20400", "2.04E+04"),
    "Bengali digits": lines("{word} {count}", in_bengali_digits),
    "total": lines("{word}\t{count}") + f"Total\t{sum(COUNTS.values())}\n",
    "no last newline": lines("{count} {word}").rstrip(),
    "zero": lines("{count} {word}") + "0 never\n",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_counts(layout, listed):
    assert listed("list.txt", LAYOUTS[layout]) == listed("list.csv", LAYOUTS[layout]) == COUNTS


def test_a_list_is_one_document_and_the_summary_shows_how_it_was_read(write, load):
    loaded = load(write("a.csv", LAYOUTS["foreign header"]))
    assert loaded.documents == [(1, "a.csv", "list", sum(COUNTS.values()))]
    assert loaded.said == (
        "Read a.csv as a word list (`word count` with semicolons, below 'Wort;Anzahl')."
    )


def test_a_long_compressed_list_in_utf16_keeps_every_count(write, load):
    counts = {
        "w" + format(n, "b").replace("0", "a").replace("1", "b"): n % 7 + 1 for n in range(30_000)
    }
    text = "".join(f"{word}\t{count}\r\n" for word, count in counts.items())
    assert load(write("list.gz", gzip.compress(text.encode("utf-16"), 1))).counts == counts


def test_lists_kept_as_json_or_parquet(write, load, parquet):
    records = "".join(json.dumps({"word": w, "count": c}) + "\n" for w, c in COUNTS.items())
    assert load(write("list.jsonl", records)).counts == COUNTS
    mapping = {letter * 2: 3 for letter in "abcdefghijk"}
    assert load(write("list.json", json.dumps(mapping, indent=1))).counts == mapping
    query = "select unnest(?) as Word, unnest(?) as freq"
    assert load(parquet("list.parquet", query, [*COUNTS], [*COUNTS.values()])).counts == COUNTS


@pytest.mark.parametrize("top", ["", "Word\n", "My list of words\n\n"])
def test_bare_words_count_once_each(top, write, load):
    loaded = load(write("words.txt", top + lines("{word}")))
    assert loaded.counts == dict.fromkeys(COUNTS, 1)
    assert loaded.documents[0][2] == "list"
    assert top.strip() in loaded.said


def test_ranks_are_not_counts(write, load):
    words = [letter * 3 for letter in "abcdefghijkl"]
    loaded = load(write("a.txt", "".join(f"{n}. {word}\n" for n, word in enumerate(words, 1))))
    assert loaded.counts == dict.fromkeys(words, 1)
    assert "numbered but without counts" in loaded.said
    assert load(write("b.csv", "id,word\n70,ab\n9,cd\n")).counts == {"ab": 1, "cd": 1}


def test_entries_are_normalised_split_and_added_up(write, load):
    text = "5 River\n4 river\n3 sea-bed\n2 bed\n1 sea\n7 Red Sea\n"
    assert load(write("a.txt", text)).counts == {"river": 9, "sea": 11, "bed": 5, "red": 7}


@pytest.mark.parametrize("header", ["word,count,pages", "Wort,Anzahl,Seiten"])
def test_two_columns_of_numbers_are_not_thousands(header, write, load):
    text = f"{header}\nriver,120,345\nsea,110,101\n"
    assert load(write("a.csv", text)).counts == {"river": 120, "sea": 110}


@pytest.mark.parametrize(
    "text",
    [
        "Chapter 1\nChapter 2\nChapter 3\n",
        "12 injured\n",
        "Part 1\nThe boat left at dawn.\nPart 2\nIt came back at 6\n",
        "1\tThe boat left at dawn.\n2\tIt came back.\n3\tNobody saw it.\n",
        "The boat left the harbour at dawn\nEnd\n",
        "The votes were counted all day long. " * 3 + "\nRed 14 150\nBlue 10 55\nOthers 0 1\n",
        "船は夜明けに出た。\n誰も見なかった。\n夕方に戻った。\n",
    ],
)
def test_prose_is_not_taken_for_a_list(text, write):
    file = InputFile("corpus/a.txt", str(write("corpus/a.txt", text)), "a.txt")
    assert isinstance(open_content(file, ReadOptions(), Notes(), counting=True), Text)


@pytest.mark.parametrize(("rows", "warned"), [(16, False), (60, True), (500, True)])
def test_a_table_below_a_paragraph_draws_a_warning_only_if_it_outweighs_it(
    rows, warned, write, load
):
    table = "".join(
        f"{word} {n % 7} {n % 5}\n" for n, word in enumerate([*toy.vocabulary()][:rows])
    )
    loaded = load(write("a.txt", "The votes were counted all day long. " * 5 + "\n" + table))
    assert "as running text" in loaded.said
    assert ("look like a word list" in loaded.said) == warned


def test_half_a_list_is_read_as_text_with_a_warning(write, load):
    path = write("a.txt", lines("{count} {word}\nand so it goes on"))
    assert "pass --input-format wordlist" in load(path).said


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (lines("{word},{count}") + "sea\n", r"line 7: 'sea' has no count"),
        (lines("{word}\t{count}") + "sea 12\n", r"line 7: 'sea 12' has no count"),
        (lines("{word}\t{count}", end="\r\n") + "sea\tn/a\r\n", r"line 7: .* has no count"),
        ("sea\tNaN\n" + lines("{word}\t{count}"), r"line 1: .* has no count"),
        ("sea,\n" + lines("{word},{count}"), r"line 1: .* has no count"),
        (lines("{word},{count}") + "sea,12,7\n", r"line 7: .* more numbers"),
        (lines("{word} {count}") + "sea -3\n", r"line 7: the count '-3' is not a whole number"),
        (lines("{word} {count}") + f"sea {10**30}\n", r"line 7: the count .* from 0 to"),
        ("sea 0.25\nriver 0.125\n", r"line 1: the count '0.25' is not a whole number"),
        ("sea 12.500\nriver 1.250\n", r"line 1: the count 12.500 may be a fraction or 12500"),
        ("".join(f"{'a' * n} {10**15}\n" for n in range(1, 102)), "too large to add up"),
    ],
    ids=range(11),
)
def test_a_doubtful_line_is_named(text, message, write, load):
    with pytest.raises(InputError, match=f"^a.txt.*{message}"):
        load(write("a.txt", text))


def test_the_format_can_be_forced_either_way(write, load):
    assert load(write("a.txt", "5 sea\n3 river\n"), input_format="text").counts == {
        "sea": 1,
        "river": 1,
    }
    with pytest.raises(InputError, match="not laid out as a word list"):
        load(write("b.txt", "The boat left at dawn.\n"), input_format="wordlist")


@pytest.mark.parametrize(
    ("text", "counts"),
    [
        ("river\t90\nstone\t89\ncloud\t88\npebble\n", "river 90 stone 89 cloud 88 pebble 1"),
        ("word\tcount\nsea\t2\noar\nrow\nboat\t3\nTotal\t5\n", "sea 2 oar 1 row 1 boat 3"),
        ("```tsv\nsea\t2\noar\t4\nrow\t5\nboat\n```\n", "sea 2 oar 4 row 5 boat 1"),
        ("# A list\nsea\noar\t\nrow\t7\nboat\n", "sea 1 oar 1 row 7 boat 1"),
        ("sea\t# salt\noar\t3\t#wood 2\nrow\t\tverb\n", "sea 1 oar 3 row 1"),
        ("".join(f"{'a' * 9}\n" for _ in range(130)) + "sea\t5\t# late\n", "aaaaaaaaa 130 sea 5"),
    ],
)
def test_keymans_lists_need_no_counts_and_may_have_comments(text, counts, listed):
    words, numbers = counts.split()[::2], map(int, counts.split()[1::2])
    assert listed("a.tsv", text) == dict(zip(words, numbers, strict=True))
