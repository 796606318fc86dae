"""Fixtures that write sources and read them back."""

import tempfile
from collections import Counter
from itertools import chain
from pathlib import Path
from types import SimpleNamespace

import pytest

from morphdb.counting.loading import load_corpus
from morphdb.sources.content import Rows, Text
from morphdb.sources.files import InputFile
from morphdb.sources.notes import Notes
from morphdb.sources.opening import ReadOptions, contents, open_content
from morphdb.spelling.words import WordRules
from morphdb.store.database import connect


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Write text or bytes below the test's folder, which is made the current one."""
    monkeypatch.chdir(tmp_path)

    def write_file(name, content):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write_file


@pytest.fixture(scope="session")
def load():
    """Load sources, and give both tables in their stored order with all that the user was told."""

    def load_sources(
        *sources, lang=None, letters="", inner="", texts=None, counts=None, threads=1, **options
    ):
        notices = []
        with connect(threads=threads) as db, tempfile.TemporaryDirectory() as scratch:
            rules, chosen = WordRules(lang, letters, inner), ReadOptions(**options)
            summary = load_corpus(
                db, sources, rules, chosen, notices.append, Path(scratch), texts, counts
            )
            assert [row[2] for row in db.sql("show all tables").fetchall()] == [
                "document_words",
                "documents",
            ]
            assert not list(Path(scratch).iterdir())
            totals = "select word, sum(frequency) from document_words group by word"
            return SimpleNamespace(
                counts=dict(db.sql(totals).fetchall()),
                documents=db.sql("from documents").fetchall(),
                rows=db.sql("from document_words").fetchall(),
                sources=summary.sources,
                said="\n".join(summary.lines + notices),
            )

    return load_sources


@pytest.fixture
def listed(write):
    """Write a word list and give its counts. Far quicker than `load`, since DuckDB stays out."""

    def counts_of(name, content):
        file = InputFile(name, str(write(name, content)))
        opened = open_content(file, ReadOptions(), Notes(), counting=True)
        counts = Counter()
        pattern = WordRules().pattern
        for text, count in chain.from_iterable(opened.entries):
            counts.update(dict.fromkeys(pattern.findall(text), count))
        return +counts

    return counts_of


@pytest.fixture(scope="session")
def parquet():
    """Write the result of a query as Parquet."""

    def write_parquet(path, query, *parameters):
        Path(path).parent.mkdir(parents=True, exist_ok=True)
        with connect(threads=1) as db:
            db.sql(query, params=list(parameters)).write_parquet(str(Path(path).absolute()))
        return Path(path)

    return write_parquet


@pytest.fixture
def read(write):
    """Write a file and give its stored words in order, and all that the summary would say."""

    def words_of(name, content, **options):
        said, words, rules = [], [], WordRules()
        notes = Notes(said.append)
        file = InputFile(name, str(write(name, content)))
        for part, opened in contents(file, ReadOptions(**options), notes, counting=True):
            said.append(f"{part.name} as {opened.how}")
            if isinstance(opened, Text):
                texts = [b"".join(opened.chunks).decode()]
            elif isinstance(opened, Rows):
                texts = [text for _, text in opened.texts]
            else:
                entries = chain.from_iterable(opened.entries)
                texts = [f"{text} " * min(count, 99) for text, count in entries]
            words += map(rules.normalise, rules.pattern.findall("\n".join(texts)))
        return " ".join(words), "\n".join([*said, notes.describe_skipped()])

    return words_of
