"""The output formats of `segment` that rewrite each word, and the choice among all formats."""

from abc import abstractmethod
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import compress, repeat
from operator import not_
from typing import TYPE_CHECKING

import regex

from morphdb.errors import UsageError
from morphdb.segmenting.analyser import Analyser
from morphdb.segmenting.formatter import Formatter, Part
from morphdb.segmenting.pieces import PieceReplacer
from morphdb.segmenting.records import JsonFormatter, as_record

if TYPE_CHECKING:
    from morphdb.segmenting.bulk import BulkReplacer

__all__ = ["FORMATS", "Formatter", "as_record", "make_formatter"]

FORMATS = ("text", "stems", "lexemes", "keys", "tsv", "jsonl")

# These part words and pieces, since an output may hold spaces, and decoded text no surrogate.
_MARK, _END = "\udcfe", "\udcff"
# For fewer pieces than this, a look-up before their words are known is not worth its query.
_MANY_PIECES = 2_000
_STOPS = " \n\r.,;:!?)।،。"


def make_formatter(
    format: str, analyser: Analyser, separator: str, notify: Callable[[str], None]
) -> Formatter:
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


class PieceFormatter(Formatter):
    """Splits at spaces and rewrites each distinct piece once: most tokens cost one look-up."""

    keeps_spaces = True

    def __init__(self, analyser: Analyser) -> None:
        super().__init__(analyser)
        self._stops = "".join(set(_STOPS).difference(analyser.rules.signs()))
        self._replacer = PieceReplacer(self._rewrite, self.keeps_spaces, not analyser.reads_context)

    @abstractmethod
    def rewritten(self, words: Collection[str]) -> Mapping[str, str]:
        """The output for each of these words, as typed."""

    @abstractmethod
    def of_stored(self, strings: list[str]) -> list[str | None]:
        """The output for each string that is a word of the corpus in its stored form."""

    def format(self, parts: Sequence[Part]) -> Iterable[bytes]:
        blocks = [part.block for part in parts]
        return (self._bulk if self._is_bulk(blocks) else self._replacer).replace(blocks)

    @cached_property
    def _bulk(self) -> "BulkReplacer":
        from morphdb.segmenting.bulk import BulkReplacer

        return BulkReplacer(self._rewrite, self.keeps_spaces)

    def _rewrite(self, pieces: list[bytes]) -> list[bytes]:
        """A piece may have the space or line feed after it."""
        texts = list(map(bytes.decode, pieces))
        # Most pieces are a word just as the lexicon has it, perhaps with a stop or comma after it.
        words = list(map(str.rstrip, texts, repeat(self._stops)))
        is_worth_it = len(words) >= _MANY_PIECES and self.analyser.uses_stored
        found = self.of_stored(words) if is_worth_it else [None] * len(words)
        others = list(dict.fromkeys(compress(words, map(not_, found))))
        searched = dict(zip(others, self._searched(others), strict=False))
        outputs: Iterable[str] = [new or searched[w] for new, w in zip(found, words, strict=True)]
        if self.keeps_spaces:
            outputs = map(str.replace, texts, words, outputs, repeat(1))
        return list(map(str.encode, outputs))

    def _searched(self, texts: list[str]) -> list[str]:
        """The outputs of any pieces, whose words one pass over them all finds."""
        marked = self.analyser.rules.pattern.sub(f"{_MARK}\\g<0>{_MARK}", " ".join(texts))
        parts = marked.replace(" ", _END).split(_MARK)
        words = parts[1::2]
        parts[1::2] = map(self.rewritten({*words}).__getitem__, words)
        if not self.keeps_spaces:
            parts[::2] = [_END * gap.count(_END) for gap in parts[::2]]
        return "".join(parts).split(_END)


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

    def expect_much(self) -> None:
        self.analyser.load_morphs()

    def rewritten(self, words: Collection[str]) -> Mapping[str, str]:
        spaced = self.analyser.spaced_morphs(words)
        return {word: morphs.replace(" ", self._separator) for word, morphs in spaced.items()}

    def of_stored(self, strings: list[str]) -> list[str | None]:
        found = map(self.analyser.stored_morphs(strings).get, strings)
        return [morphs and morphs.replace(" ", self._separator) for morphs in found]

    def format(self, parts: Sequence[Part]) -> Iterable[bytes]:
        for part in parts:
            if self._unreported:
                self._warn_of_separator(part.block)
        return super().format(parts)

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

    def of_stored(self, strings: list[str]) -> list[str | None]:
        return list(map(self.analyser.stored_stems(strings).get, strings))


class LexemeFormatter(PieceFormatter):
    def __init__(self, analyser: Analyser, keys: bool) -> None:
        super().__init__(analyser)
        analyser.lexemes.require()
        self._keys = keys

    def rewritten(self, words: Collection[str]) -> Mapping[str, str]:
        placings = self.analyser.placings(words).items()
        return {word: key if self._keys else lexeme for word, (lexeme, key) in placings}

    def of_stored(self, strings: list[str]) -> list[str | None]:
        found = map(self.analyser.lexemes.stored(strings).get, strings)
        return [placing[self._keys] if placing else None for placing in found]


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

    def of_stored(self, strings: list[str]) -> list[str | None]:
        found = zip(strings, map(self.analyser.stored_morphs(strings).get, strings), strict=True)
        return [morphs and f"{word}\t{morphs}\n" for word, morphs in found]
