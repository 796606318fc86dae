"""An open lexicon as the commands use it. Unlike `Lexicon`, it is no promise to users."""

import os
from pathlib import Path
from typing import Self

from morphdb.errors import LexiconError, UsageError
from morphdb.methods import by_preference
from morphdb.methods import method as known_method
from morphdb.methods.explanation import Explanation
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.segmenting.analyser import Analyser
from morphdb.segmenting.lexemes import Lexemes
from morphdb.settings import restore
from morphdb.shell import command_line
from morphdb.spelling.words import MAX_WORD_LENGTH
from morphdb.store.reading import open_lexicon, unreadable
from morphdb.store.tables import Tables


class Engine:
    def __init__(self, db: str | os.PathLike[str]) -> None:
        self.file = open_lexicon(Path(db))
        self.tables = Tables(self.file.connection, lambda error: unreadable(self.file.path, error))
        self.rules = self.file.metadata.rules
        self.methods = tuple(by_preference(self.file.metadata.methods))
        self.lexemes = Lexemes(self.tables, self.file.path)
        self._segmenters: dict[str, BaseSegmenter] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.file.close()

    def method(self, name: str | None) -> str:
        """The built method of that name, or the default one."""
        name = self.methods[0] if name is None else known_method(name).name
        if name not in self.methods:
            db = self.file.path
            remedy = ("teach", "FILE") if name == "taught" else ("build", db)
            raise LexiconError(
                f"{self.file.path} was built without the method {name}; "
                f"it has {', '.join(self.methods)}. Run `{command_line(*remedy, db=db)}`."
            )
        return name

    def segmenter(self, name: str) -> BaseSegmenter:
        if name not in self._segmenters:
            method = known_method(name)
            values = restore(method.schema, method.default_settings(), self.file.metadata.settings)
            self._segmenters[name] = method.segmenter(self.tables, values)
        return self._segmenters[name]

    def analyser(
        self, method: str | None, nbest: int = 1, granularity: float | None = None
    ) -> Analyser:
        name = self.method(method)
        return Analyser(name, self.segmenter(name), self.rules, self.lexemes, nbest, granularity)

    def explain(self, word: str, method: str | None) -> Explanation:
        stored = self.rules.normalise(word)
        if not self.rules.pattern.fullmatch(word):
            raise UsageError(
                f"{word!r} is not one word: a word is a run of letters and marks. "
                "A build with --letters or --inner-letters counts other characters as letters."
            )
        if len(stored) > MAX_WORD_LENGTH:
            raise UsageError(f"Words of more than {MAX_WORD_LENGTH} characters are left whole.")
        return self.segmenter(self.method(method)).explain(stored)
