"""`morphdb.load`: an open lexicon."""

import os
import reprlib
import shutil
import tempfile
import threading
import weakref
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any, Self

import duckdb

from morphdb import display
from morphdb.errors import InputError, LexiconError, QueryError, UsageError
from morphdb.library import evaluating, explaining
from morphdb.library.evaluating import Evaluation, Scores, SuffixScores
from morphdb.methods.analysis import Analysis
from morphdb.methods.explanation import Explanation
from morphdb.segmenting.engine import Engine
from morphdb.segmenting.formats import Formatter, make_formatter
from morphdb.segmenting.streaming import format_document
from morphdb.store.querying import Sandbox

# Distinct words analysed at a time, which bounds what a method holds while it ranks them.
_BATCH = 100_000


def load(db: str | os.PathLike[str] = "lexicon.duckdb", *, allow_files: bool = False) -> "Lexicon":
    """Open a lexicon, read-only. With `allow_files`, `Lexicon.sql` may read other files too."""
    return Lexicon(db, allow_files=allow_files)


class Lexicon:
    """A lexicon that segments text and answers SQL. Threads may share it, and it can be pickled."""

    def __init__(self, db: str | os.PathLike[str], *, allow_files: bool = False) -> None:
        self._engine = Engine(db)
        self._allow_files = allow_files
        self._sandbox: Sandbox | None = None
        self._lock = threading.RLock()
        self._analyser = lru_cache(8)(self._engine.analyser)
        self._formatter = lru_cache(4)(self._new_formatter)

    @property
    def methods(self) -> tuple[str, ...]:
        """The built methods, the default first."""
        return self._engine.methods

    def segment(
        self,
        word: str,
        method: str | None = None,
        *,
        nbest: int = 1,
        granularity: float | None = None,
    ) -> Analysis:
        """Analyse one word. The morphs join to it as typed; a hyphen or digit is a morph apart."""
        if not isinstance(word, str) or not word:
            raise UsageError(f"There is no word to segment: it is {_described(word)}.")
        with self._using():
            return self._analyser(method, nbest, granularity).complete([word])[word]

    def segment_many(
        self,
        words: Iterable[str],
        method: str | None = None,
        *,
        nbest: int = 1,
        granularity: float | None = None,
    ) -> list[Analysis]:
        """What `segment` gives for each word, in order, and much sooner."""
        given = _listed(words)
        distinct = list(dict.fromkeys(given))
        found: dict[str, Analysis] = {}
        with self._using():
            analyser = self._analyser(method, nbest, granularity)
            # A list is no document, so its words must not be each other's context.
            size = 1 if analyser.reads_context else _BATCH
            for start in range(0, len(distinct), size):
                found |= analyser.complete(distinct[start : start + size])
        return list(map(found.__getitem__, given))

    def segment_text(
        self,
        text: str,
        method: str | None = None,
        *,
        format: str = "text",
        separator: str = "+",
        nbest: int = 1,
        granularity: float | None = None,
    ) -> str:
        """What `morphdb segment` prints for one document."""
        if not isinstance(text, str):
            raise UsageError(f"There is no text to segment: it is {_described(text)}.")
        try:
            block = text.encode()
        except UnicodeEncodeError as error:
            raise InputError(
                f"The text holds a lone surrogate at offset {error.start}: "
                "it was decoded with the wrong encoding."
            ) from error
        with self._using():
            formatter = self._formatter(method, format, separator, nbest, granularity)
            return b"".join(format_document([block], formatter)).decode()

    def explain(self, word: str, method: str | None = None) -> Explanation:
        """Why one word, seen or not, is cut as it is."""
        if not isinstance(word, str):
            raise UsageError(f"There is no word to explain: it is {_described(word)}.")
        with self._using() as engine:
            return explaining.explain(engine, word, method)

    def evaluate(
        self,
        gold: str | os.PathLike[str],
        method: str | Iterable[str] | None = None,
        *,
        granularity: float | None = None,
        encoding: str | None = None,
    ) -> Evaluation[Scores]:
        """Score every built method, or those named, on a file of right segmentations."""
        with self._using() as engine:
            return evaluating.evaluate(engine, Path(gold), method, granularity, encoding)

    def evaluate_suffixes(
        self,
        file: str | os.PathLike[str],
        method: str | Iterable[str] | None = None,
        *,
        encoding: str | None = None,
    ) -> Evaluation[SuffixScores]:
        """Score the learnt suffixes against a file that lists the right ones."""
        with self._using() as engine:
            return evaluating.evaluate_suffixes(engine, Path(file), method, encoding)

    def export(
        self,
        kind: str,
        output: str | os.PathLike[str],
        method: str | None = None,
        *,
        format: str | None = None,
        min_frequency: int | None = None,
        terms: str | None = None,
        vocab_size: int | None = None,
    ) -> str:
        """Write what `morphdb export` writes, and return a sentence on what that was."""
        # Imported here, as segmenting has no use for the templates that this loads.
        from morphdb.export.kinds import export

        with self._using() as engine:
            return export(
                engine,
                kind,
                output,
                method=method,
                format=format,
                min_frequency=min_frequency,
                terms=terms,
                vocab_size=vocab_size,
            )

    def report(self, output: str | os.PathLike[str], method: str | None = None) -> None:
        """Write one offline page for browsing the lexicon."""
        from morphdb.export.files import write_lines
        from morphdb.report.page import render

        with self._using() as engine:
            write_lines(engine, {Path(output): [render(engine, engine.method(method))]})

    def sql(self, query: str) -> duckdb.DuckDBPyRelation:
        """Run a read-only query. In it, `stored_form(text)` spells a word as the tables do."""
        with self._using() as engine:
            self._sandbox = self._sandbox or Sandbox(engine.file, self._allow_files, engine.rules)
            relation = self._sandbox.relation(query)
        if relation is None:
            raise QueryError("The statement ran, but gave no rows to return. End with a query.")
        return relation

    def close(self) -> None:
        with self._lock:
            self._engine.file.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<Lexicon {self._engine.file.path}: {', '.join(self.methods)}>"

    def _repr_html_(self) -> str | None:
        with self._lock:
            if self._engine.file.file.closed:
                return None
            [(words,)] = self._engine.tables.query("select count(*) from main.words")
        rows = [
            ("Lexicon", self._engine.file.path),
            ("Language", self._engine.rules.lang or "not given"),
            ("Distinct words", f"{words:,}"),
            ("Methods", ", ".join(self.methods)),
        ]
        return display.block(display.facts(rows))

    def __reduce__(self) -> tuple[Any, ...]:
        """Carry the file's bytes, as a worker may not see its path."""
        with self._using():
            file = self._engine.file.file
            file.seek(0)
            return _from_bytes, (file.read(), self._allow_files)

    @contextmanager
    def _using(self) -> Iterator[Engine]:
        with self._lock:
            if self._engine.file.file.closed:
                raise LexiconError(f"{self._engine.file.path} has been closed. Load it again.")
            yield self._engine

    def _new_formatter(
        self, method: str | None, format: str, separator: str, nbest: int, granularity: float | None
    ) -> Formatter:
        analyser = self._analyser(method, nbest, granularity)
        return make_formatter(format, analyser, separator, lambda _: None)


def _listed(words: Iterable[object]) -> list[str]:
    if hasattr(words, "columns"):
        raise UsageError('segment_many takes one column of a table, such as frame["word"].')
    if isinstance(words, str | bytes) or not isinstance(words, Iterable):
        raise UsageError(
            "segment_many takes a list of words. Give one word to segment, or a text to "
            "segment_text."
        )
    # An Arrow column yields scalars of its own.
    listed: list[Any] = words.to_pylist() if hasattr(words, "to_pylist") else list(words)
    for index, word in enumerate(listed):
        if not isinstance(word, str) or not word:
            raise UsageError(
                f"There is no word to segment at index {index}: it is {_described(word)}. "
                "Drop missing and empty values first."
            )
    return listed


def _described(value: object) -> str:
    return "an empty string" if isinstance(value, str) else f"{reprlib.repr(value)}, not a string"


def _from_bytes(content: bytes, allow_files: bool) -> Lexicon:
    folder = tempfile.mkdtemp(prefix="morphdb-")
    path = Path(folder, "lexicon.duckdb")
    path.write_bytes(content)
    lexicon = Lexicon(path, allow_files=allow_files)
    # An open file outlives its name, except on Windows, so even a killed worker leaves nothing.
    shutil.rmtree(folder, ignore_errors=True)
    if path.exists():
        weakref.finalize(lexicon, _remove_copy, lexicon._engine, folder)
    return lexicon


def _remove_copy(engine: Engine, folder: str) -> None:
    engine.file.close()
    shutil.rmtree(folder, ignore_errors=True)
