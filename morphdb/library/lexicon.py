"""`morphdb.load`: an open lexicon."""

import os
import shutil
import tempfile
import threading
import weakref
from functools import lru_cache
from pathlib import Path
from typing import Any, Self

import duckdb

from morphdb.errors import InputError, LexiconError, QueryError, UsageError
from morphdb.methods.analysis import Analysis
from morphdb.segmenting.engine import Engine
from morphdb.segmenting.formats import Formatter, make_formatter
from morphdb.segmenting.streaming import format_document
from morphdb.store.querying import Sandbox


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
        if not word:
            raise UsageError("There is no word to segment: the string is empty.")
        with self._lock:
            self._check_open()
            return self._analyser(method, nbest, granularity).entries([word])[word]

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
        try:
            block = text.encode()
        except UnicodeEncodeError as error:
            raise InputError(
                f"The text holds a lone surrogate at offset {error.start}: "
                "it was decoded with the wrong encoding."
            ) from error
        with self._lock:
            self._check_open()
            formatter = self._formatter(method, format, separator, nbest, granularity)
            formatter.start_document(None)
            return b"".join(format_document([block], formatter)).decode()

    def sql(self, query: str) -> duckdb.DuckDBPyRelation:
        """Run a read-only query."""
        with self._lock:
            self._check_open()
            self._sandbox = self._sandbox or Sandbox(self._engine.file, self._allow_files)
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

    def __reduce__(self) -> tuple[Any, ...]:
        """Carry the file's bytes, as a worker may not see its path."""
        with self._lock:
            self._check_open()
            file = self._engine.file.file
            file.seek(0)
            return _from_bytes, (file.read(), self._allow_files)

    def _check_open(self) -> None:
        if self._engine.file.file.closed:
            raise LexiconError(f"{self._engine.file.path} has been closed. Load it again.")

    def _new_formatter(
        self, method: str | None, format: str, separator: str, nbest: int, granularity: float | None
    ) -> Formatter:
        analyser = self._analyser(method, nbest, granularity)
        return make_formatter(format, analyser, separator, lambda _: None)


def _from_bytes(content: bytes, allow_files: bool) -> Lexicon:
    folder = tempfile.mkdtemp(prefix="morphdb-")
    path = Path(folder, "lexicon.duckdb")
    path.write_bytes(content)
    lexicon = Lexicon(path, allow_files=allow_files)
    # An open file outlives its name, except on Windows, so even a killed worker leaves nothing.
    shutil.rmtree(folder, ignore_errors=True)
    weakref.finalize(lexicon, shutil.rmtree, folder, ignore_errors=True)
    return lexicon
