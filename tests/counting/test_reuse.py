import shutil
from pathlib import Path

import pytest

from morphdb.counting.inheriting import rules_for
from morphdb.counting.loading import load_corpus
from morphdb.errors import InputError
from morphdb.sources.reading import ReadOptions
from morphdb.spelling.words import WordRules
from morphdb.store.metadata import Metadata
from morphdb.store.replacing import replacing
from tests.sources.formats.packing import tarred


def lexicon(*sources, db="old.duckdb", lang=None, version=2):
    """A lexicon with its documents and no method, which is all that reuse reads."""
    with replacing(Path(db), threads=1) as draft:
        rules = WordRules(lang, version=version)
        corpus = load_corpus(draft.connection, sources, rules, ReadOptions(), print, draft.scratch)
        Metadata(lang, (), tuple(corpus.sources), {}, word_rules=version).write(draft.connection)
    return Path(db).absolute()


def tables(loaded):
    return loaded.documents, loaded.rows, loaded.sources


@pytest.fixture
def corpus(write):
    for name in "bdf":
        write(f"c/{name}.txt", f"The {name}oat rows on.")
    write("c/rows.jsonl", "".join(f'{{"text": "row {"a" * n}"}}\n' for n in range(1, 12)))
    return "c"


def test_adding_equals_building_from_everything_without_the_old_text(corpus, write, load):
    write("a/new.txt", "A new boat.")
    write("list.txt", "5 boat\n2 sea\n")
    everything = load("a", corpus, "list.txt")
    old = lexicon(corpus)
    shutil.rmtree(corpus)
    assert tables(load("list.txt", old, "a", threads=2)) == tables(everything)


def test_documents_given_again_count_once(corpus, write, load, monkeypatch, tmp_path):
    old = lexicon(corpus)
    other = lexicon("c/b.txt", write("e.txt", "More rows."), db="other.duckdb")
    assert tables(load(old))[:2] == tables(load(corpus))[:2]
    assert tables(load(old, other))[:2] == tables(load(corpus, "e.txt"))[:2]
    counts = load(corpus).counts
    assert load(old, tmp_path / corpus).counts == counts
    monkeypatch.chdir(corpus)
    again = load(old, "b.txt", "rows.jsonl")
    assert again.counts == counts
    assert "given again: 12 documents" in again.said


def test_a_copy_elsewhere_counts_as_in_a_build_from_everything(corpus, load):
    old = lexicon(corpus)
    shutil.copytree(corpus, "copy/c")
    assert tables(load(old, "copy")) == tables(load(corpus, "copy"))


def test_an_edited_file_replaces_its_old_version(corpus, write, load):
    old = lexicon(corpus)
    write("c/b.txt", "Quite other words.")
    updated = load(old, corpus)
    assert tables(updated) == tables(load(corpus))
    assert "Replaced by a changed file of the same name: 1 document (c/b.txt)" in updated.said


def test_another_file_of_the_same_relative_name_is_not_lost(write, load, monkeypatch):
    write("c/a.txt", "First boat.")
    old = lexicon("c")
    write("elsewhere/c/a.txt", "Second boat.")
    monkeypatch.chdir("elsewhere")
    both = load(old, "c")
    assert both.counts == {"first": 1, "second": 1, "boat": 2}
    assert "Kept beside a different file of the same name" in both.said


@pytest.mark.parametrize(("built", "now"), [("tr", "az"), (None, "as")])
def test_other_word_rules_are_refused(built, now, corpus, load):
    with pytest.raises(InputError, match=f"old.duckdb was counted with .* with --lang {now}"):
        load(lexicon(corpus, lang=built), lang=now)


def test_an_archive_given_again_counts_once(write, load):
    old = lexicon(write("c.tar", tarred({"b.txt": "One boat.", "a.txt": "One oar."})))
    write("c.tar", tarred({"b.txt": "One boat.", "a.txt": "Two oars.", "c.txt": "One sea."}))
    assert load(old, "c.tar").counts["boat"] == 1


def test_a_language_named_later_respells_the_stored_words(write, load):
    old = lexicon(write("a.txt", "\u0643م and \u06a9م and so on"))
    assert load(old, lang="fa").counts["\u06a9م"] == 2


def test_the_oldest_word_rules_among_the_sources_hold(write):
    first = lexicon(write("a.txt", "col·legi"), version=1)
    second = lexicon(write("b.txt", "col·legi"), db="new.duckdb")
    rules = rules_for([second, first, "a.txt"], None, None, None)
    assert rules.pattern.findall("col·legi") == ["col", "legi"]
