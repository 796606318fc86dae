"""Fixtures that write sources and read them back."""

import tempfile
from collections import Counter
from itertools import chain
from pathlib import Path
from types import SimpleNamespace

import pytest

from morphdb.counting.loading import load_corpus
from morphdb.sources.files import InputFile
from morphdb.sources.notes import Notes
from morphdb.sources.opening import ReadOptions, open_content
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

    def load_sources(*sources, lang=None, threads=1, **options):
        notices = []
        with connect(threads=threads) as db, tempfile.TemporaryDirectory() as scratch:
            rules, chosen = WordRules(lang), ReadOptions(**options)
            summary = load_corpus(db, sources, rules, chosen, notices.append, Path(scratch))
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
        for text, count in chain.from_iterable(opened.entries):
            counts.update(dict.fromkeys(WordRules.pattern.findall(text), count))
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
