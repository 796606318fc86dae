"""The format `jsonl`: a JSON object for each word, with its place."""

import json
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from morphdb.methods.analysis import Analysis
from morphdb.segmenting.analyser import Analyser
from morphdb.segmenting.formatter import Formatter, Part
from morphdb.segmenting.memory import Memory
from morphdb.segmenting.places import BETWEEN, Passage, Wording

if TYPE_CHECKING:
    from morphdb.segmenting.bulk_records import BulkRecords

_json = json.JSONEncoder(ensure_ascii=False).encode


def as_record(analysis: Analysis) -> dict[str, Any]:
    return {
        "morphs": analysis.morphs,
        "roles": analysis.roles,
        "underlying": analysis.underlying,
        "stem": analysis.stem,
        "score": analysis.score,
    }


class JsonFormatter(Formatter):
    def __init__(self, analyser: Analyser) -> None:
        super().__init__(analyser)
        self._wordings = Memory(self._worded, lasts=not analyser.reads_context)
        self._line, self._column, self._last_byte = 1, 0, b""

    def format(self, parts: Sequence[Part]) -> Iterable[bytes]:
        passages = list(map(self._passage, parts))
        if self._is_bulk([passage.text for passage in passages]):
            return self._bulk.format(passages)
        places = [list(self._places(passage)) for passage in passages]
        wordings = self._wordings.covering(word for each in places for word, _, _ in each)
        record = b"%s%d" + b"%d".join(BETWEEN) + b"%d%s%s"
        return [
            b"".join(
                record % (head, line, start, start + len(word), tail, passage.closing)
                for word, line, start in each
                for head, tail in [wordings[word]]
            )
            for passage, each in zip(passages, places, strict=True)
        ]

    @cached_property
    def _bulk(self) -> "BulkRecords":
        from morphdb.segmenting.bulk_records import BulkRecords

        return BulkRecords(self.analyser.rules.pattern, self._wordings.covering)

    def _passage(self, part: Part) -> Passage:
        """The part with its place, which is counted on from the part before it."""
        if part.is_first:
            self._line, self._column, self._last_byte = 1, 0, b""
        # A byte-order mark is no part of the first line, and a CRLF may straddle two blocks.
        skipped = {b"": "\ufeff".encode(), b"\r": b"\n"}.get(self._last_byte, b"")
        self._last_byte = part.block[-1:] or self._last_byte
        text = part.block.removeprefix(skipped)
        if b"\r" in text:
            text = text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        source = "" if part.source is None else f', "source": {_json(part.source)}'
        closing = f"{source}}}\n".encode(errors="backslashreplace")
        passage = Passage(text, self._line, self._column, closing)
        line_ends = text.count(b"\n")
        self._line += line_ends
        self._column = (0 if line_ends else self._column) + len(text.rpartition(b"\n")[2].decode())
        return passage

    def _places(self, passage: Passage) -> Iterator[tuple[str, int, int]]:
        for number, line in enumerate(passage.text.decode().split("\n")):
            column = 0 if number else passage.column
            for match in self.analyser.rules.pattern.finditer(line):
                yield match[0], passage.line + number, column + match.start()

    def _worded(self, words: list[str]) -> Iterator[Wording]:
        for word, analysis in self.analyser.analyses(words).items():
            record = as_record(analysis)
            if self.analyser.nbest > 1:
                record["alternatives"] = list(map(as_record, analysis.alternatives))
            yield f'{{"word": {_json(word)}, "line": '.encode(), f", {_json(record)[1:-1]}".encode()
