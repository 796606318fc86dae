"""The output formats of `segment`. Each turns blocks of UTF-8 text into blocks of output."""

import json
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import Any

import regex

from morphdb.errors import UsageError
from morphdb.methods.analysis import Analysis
from morphdb.segmenting.analyser import Analyser
from morphdb.segmenting.pieces import CACHE_BYTES, ENTRY_BYTES, HOLE, PieceReplacer
from morphdb.segmenting.sharing import Delegate, shared

FORMATS = ("text", "stems", "lexemes", "keys", "tsv", "jsonl")

_LINE_END = re.compile(r"\r\n?|\n")


def make_formatter(
    format: str, analyser: Analyser, separator: str, notify: Callable[[str], None]
) -> "Formatter":
    if format not in FORMATS:
        raise UsageError(f"Unknown format {format!r}. Choose from {', '.join(FORMATS)}.")
    if analyser.nbest > 1 and format not in ("tsv", "jsonl"):
        raise UsageError(f"The format {format} has no room for --nbest. Use tsv or jsonl.")
    if format == "text":
        return TextFormatter(analyser, separator, notify)
    if format == "stems":
        return StemFormatter(analyser)
    if format in ("lexemes", "keys"):
        return LexemeFormatter(analyser, keys=format == "keys")
    return TsvFormatter(analyser) if format == "tsv" else JsonFormatter(analyser)


def as_record(analysis: Analysis) -> dict[str, Any]:
    return {
        "morphs": analysis.morphs,
        "roles": analysis.roles,
        "underlying": analysis.underlying,
        "stem": analysis.stem,
        "score": analysis.score,
    }


class Formatter(ABC):
    # Whether each document needs `start_document`, or several may share a block.
    tells_documents_apart = False

    def __init__(self, analyser: Analyser) -> None:
        self.analyser = analyser

    def start_document(self, source: str | None) -> None:  # noqa: B027
        """Called before a document's first block."""

    @abstractmethod
    def format(self, block: bytes) -> bytes: ...

    def format_all(self, blocks: Iterable[bytes], delegate: Delegate) -> Iterator[bytes]:
        """For input that nobody waits on: it may read ahead, and share out the work."""
        return map(self.format, blocks)


class PieceFormatter(Formatter):
    """Splits at spaces and rewrites each distinct piece once: most tokens cost one look-up."""

    keeps_spaces = True

    def __init__(self, analyser: Analyser) -> None:
        super().__init__(analyser)
        pattern = analyser.rules.pattern
        self._split = regex.compile(f"({pattern.pattern})", pattern.flags).split
        self._replacer = PieceReplacer(self._rewrite, self.keeps_spaces, not analyser.reads_context)

    @abstractmethod
    def rewritten(self, words: Collection[str]) -> Mapping[str, str]: ...

    def format(self, block: bytes) -> bytes:
        return self._replacer.replace(self._inspected(block))

    def format_all(self, blocks: Iterable[bytes], delegate: Delegate) -> Iterator[bytes]:
        return shared(map(self._inspected, blocks), self._replacer.replace, delegate)

    def _rewrite(self, pieces: list[bytes]) -> list[bytes]:
        # One pass over all pieces, which a byte that is no text keeps apart.
        parts = self._split(HOLE.join(pieces).decode(errors="surrogateescape"))
        words = parts[1::2]
        parts[1::2] = map(self.rewritten(set(words)).__getitem__, words)
        parts[::2] = self._gaps(parts[::2])
        return "".join(parts).encode(errors="surrogateescape").split(HOLE)

    def _inspected(self, block: bytes) -> bytes:
        return block

    def _gaps(self, gaps: list[str]) -> list[str]:
        return gaps


class TextFormatter(PieceFormatter):
    def __init__(self, analyser: Analyser, separator: str, notify: Callable[[str], None]) -> None:
        super().__init__(analyser)
        if regex.search(r"[\n\r\p{Cs}]", separator):
            raise UsageError("The separator must be UTF-8 text without a line break.")
        self._separator = separator
        self._unreported = separator.encode()
        self._notify = notify
        if separator and separator in analyser.rules.signs():
            self._warn(f"Words of this lexicon may hold the separator {separator!r}")

    def rewritten(self, words: Collection[str]) -> Mapping[str, str]:
        spaced = self.analyser.spaced_morphs(words)
        return {word: morphs.replace(" ", self._separator) for word, morphs in spaced.items()}

    def _inspected(self, block: bytes) -> bytes:
        if self._unreported:
            self._warn_of_separator(block)
        return block

    def _warn_of_separator(self, block: bytes) -> None:
        at = block.find(self._unreported)
        while at >= 0:
            end = at + len(self._unreported)
            before = block[max(0, at - 4) : at].decode(errors="ignore")[-1:]
            after = block[end : end + 4].decode(errors="ignore")[:1]
            if regex.fullmatch(r"[\p{L}\p{M}]{2}", before + after):
                self._warn(
                    f"The text already holds the separator {self._separator!r} between letters"
                )
                return
            at = block.find(self._unreported, end)

    def _warn(self, cause: str) -> None:
        self._unreported = b""
        self._notify(f"{cause}, so the output is ambiguous. Choose another with --separator.")


class StemFormatter(PieceFormatter):
    def rewritten(self, words: Collection[str]) -> Mapping[str, str]:
        return {word: analysis.stem for word, analysis in self.analyser.analyses(words).items()}


class LexemeFormatter(PieceFormatter):
    def __init__(self, analyser: Analyser, keys: bool) -> None:
        super().__init__(analyser)
        analyser.lexemes.require()
        self._keys = keys

    def rewritten(self, words: Collection[str]) -> Mapping[str, str]:
        placings = self.analyser.placings(words).items()
        return {word: key if self._keys else lexeme for word, (lexeme, key) in placings}


class TsvFormatter(PieceFormatter):
    keeps_spaces = False

    def rewritten(self, words: Collection[str]) -> Mapping[str, str]:
        if self.analyser.nbest == 1:
            options = self.analyser.spaced_morphs(words)
        else:
            options = {
                word: ", ".join(" ".join(each.morphs) for each in (best, *best.alternatives))
                for word, best in self.analyser.analyses(words).items()
            }
        return {word: f"{word}\t{morphs}\n" for word, morphs in options.items()}

    def _gaps(self, gaps: list[str]) -> list[str]:
        return ["\udcff" * gap.count("\udcff") for gap in gaps]


class JsonFormatter(Formatter):
    tells_documents_apart = True

    def __init__(self, analyser: Analyser) -> None:
        super().__init__(analyser)
        self._fields: dict[str, str] = {}
        self._size = 0
        self.start_document(None)

    def start_document(self, source: str | None) -> None:
        self._source = "" if source is None else f', "source": {_json(source)}'
        self._line = 1
        self._column = 0
        self._last_character = ""

    def format(self, block: bytes) -> bytes:
        text = block.decode()
        # A byte-order mark is no part of the first line, and a CRLF may straddle two blocks.
        skipped = {"": "\ufeff", "\r": "\n"}.get(self._last_character, "")
        self._last_character = text[-1:] or self._last_character
        places = []
        for number, line in enumerate(_LINE_END.split(text.removeprefix(skipped))):
            if number:
                self._line += 1
                self._column = 0
            places += [
                (match[0], self._line, self._column + match.start())
                for match in self.analyser.rules.pattern.finditer(line)
            ]
            self._column += len(line)
        self._learn({word for word, _, _ in places})
        return "".join(
            f'{{"word": {_json(word)}, "line": {line}, "start": {start}, "end": {start + len(word)}, '
            f"{self._fields[word]}{self._source}}}\n"
            for word, line, start in places
        ).encode(errors="backslashreplace")

    def _learn(self, words: set[str]) -> None:
        if self.analyser.reads_context or self._size > CACHE_BYTES:
            self._fields.clear()
            self._size = 0
        if new := words.difference(self._fields):
            for word, analysis in self.analyser.analyses(new).items():
                self._fields[word] = fields = _json(self._record(analysis))[1:-1]
                self._size += len(fields) + ENTRY_BYTES

    def _record(self, analysis: Analysis) -> dict[str, Any]:
        record = as_record(analysis)
        if self.analyser.nbest > 1:
            record["alternatives"] = list(map(as_record, analysis.alternatives))
        return record


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
