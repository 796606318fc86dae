"""The output formats of `segment`. Each turns blocks of UTF-8 text into blocks of output."""

import json
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from itertools import compress, count, repeat
from operator import is_
from typing import Any

import regex

from morphdb.errors import UsageError
from morphdb.segment.analyser import Analyser
from morphdb.segment.analysis import Analysis

FORMATS = ("text", "stems", "tsv", "jsonl")

# What a formatter may remember, in bytes; each entry is charged its text and this overhead.
_CACHE_BYTES = 150_000_000
_ENTRY_BYTES = 150
_LINE_END = re.compile(r"\r\n?|\n")


def make_formatter(
    format: str, analyser: Analyser, separator: str, notify: Callable[[str], None]
) -> "Formatter":
    if format not in FORMATS:
        raise UsageError(f"Unknown format {format!r}. Choose from {', '.join(FORMATS)}.")
    if analyser.nbest > 1 and format in ("text", "stems"):
        raise UsageError(f"The format {format} has no room for --nbest. Use tsv or jsonl.")
    if format == "text":
        return TextFormatter(analyser, separator, notify)
    if format == "stems":
        return StemFormatter(analyser)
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
        self._cache: dict[Any, Any] = {}
        self._cached_bytes = 0

    def start_document(self, source: str | None) -> None:  # noqa: B027
        """Called before a document's first block."""

    @abstractmethod
    def format(self, block: bytes) -> bytes: ...

    def _remembered(self, keys: list[Any], compute: Callable[[Any], Any]) -> list[Any]:
        """The value of each key; `compute` is given only the distinct ones not seen before."""
        if self.analyser.reads_context or self._cached_bytes > _CACHE_BYTES:
            self._cache.clear()
            self._cached_bytes = 0
        cache = self._cache
        found = list(map(cache.get, keys))
        if gaps := list(compress(count(), map(is_, found, repeat(None)))):
            new = list(set(map(keys.__getitem__, gaps)))
            values = compute(new)
            cache.update(zip(new, values, strict=True))
            self._cached_bytes += sum(map(len, new)) + sum(map(len, values))
            self._cached_bytes += _ENTRY_BYTES * len(new)
            for at in gaps:
                found[at] = cache[keys[at]]
        return found


class PieceFormatter(Formatter):
    """Splits at spaces and rewrites each distinct piece once: most tokens cost one look-up."""

    def __init__(self, analyser: Analyser) -> None:
        super().__init__(analyser)
        pattern = analyser.rules.pattern
        self._split = regex.compile(f"({pattern.pattern})", pattern.flags).split

    @abstractmethod
    def rewritten(self, words: Collection[str]) -> Mapping[str, str]: ...

    def format(self, block: bytes) -> bytes:
        pieces = block.replace(b"\n", b" \n ").split(b" ")
        return self._join(self._remembered(pieces, self._rewrite_pieces))

    def _join(self, pieces: list[bytes]) -> bytes:
        return b" ".join(pieces).replace(b" \n ", b"\n")

    def _rewrite_pieces(self, pieces: list[bytes]) -> list[bytes]:
        # One pass over all new pieces. The byte FF, which UTF-8 never holds, keeps them apart.
        parts = self._split(b"\xff".join(pieces).decode(errors="surrogateescape"))
        words = parts[1::2]
        parts[1::2] = map(self.rewritten(set(words)).__getitem__, words)
        parts[::2] = self._gaps(parts[::2])
        return "".join(parts).encode(errors="surrogateescape").split(b"\xff")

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

    def rewritten(self, words: Collection[str]) -> Mapping[str, str]:
        spaced = self.analyser.spaced_morphs(words)
        return {word: morphs.replace(" ", self._separator) for word, morphs in spaced.items()}

    def format(self, block: bytes) -> bytes:
        if self._unreported:
            self._warn_of_separator(block)
        return super().format(block)

    def _warn_of_separator(self, block: bytes) -> None:
        at = block.find(self._unreported)
        while at >= 0:
            end = at + len(self._unreported)
            before = block[max(0, at - 4) : at].decode(errors="ignore")[-1:]
            after = block[end : end + 4].decode(errors="ignore")[:1]
            if regex.fullmatch(r"[\p{L}\p{M}]{2}", before + after):
                self._unreported = b""
                self._notify(
                    f"The text already holds the separator {self._separator!r} between letters, "
                    "so the output is ambiguous. Choose another with --separator."
                )
                return
            at = block.find(self._unreported, end)


class StemFormatter(PieceFormatter):
    def rewritten(self, words: Collection[str]) -> Mapping[str, str]:
        return {word: analysis.stem for word, analysis in self.analyser.analyses(words).items()}


class TsvFormatter(PieceFormatter):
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

    def _join(self, pieces: list[bytes]) -> bytes:
        return b"".join(pieces)


class JsonFormatter(Formatter):
    tells_documents_apart = True

    def __init__(self, analyser: Analyser) -> None:
        super().__init__(analyser)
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
        fields = self._remembered([word for word, _, _ in places], self._fields)
        # A word holds no character that JSON escapes.
        return "".join(
            f'{{"word": "{word}", "line": {line}, "start": {start}, "end": {start + len(word)}, '
            f"{field}{self._source}}}\n"
            for (word, line, start), field in zip(places, fields, strict=True)
        ).encode(errors="backslashreplace")

    def _fields(self, words: list[str]) -> list[str]:
        analyses = self.analyser.analyses(words)
        return [_json(self._record(analyses[word]))[1:-1] for word in words]

    def _record(self, analysis: Analysis) -> dict[str, Any]:
        record = as_record(analysis)
        if self.analyser.nbest > 1:
            record["alternatives"] = list(map(as_record, analysis.alternatives))
        return record


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
