"""What every output format does: it turns blocks of UTF-8 text into blocks of output."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from morphdb.segmenting.analyser import Analyser

# Arrays pay for loading NumPy once this much text has come, and then on batches a tenth as large.
BULK_BYTES = 1_000_000


class Part(NamedTuple):
    """A block of a document, which ends between words."""

    block: bytes
    is_first: bool = True
    source: str | None = None
    """The document's name, if the output should give it."""


class Formatter(ABC):
    def __init__(self, analyser: Analyser) -> None:
        self.analyser = analyser
        self._bytes_seen = 0

    @abstractmethod
    def format(self, parts: Sequence[Part]) -> Iterable[bytes]:
        """An output for each part. The new words of all of them are analysed in one batch."""

    def expect_much(self) -> None:  # noqa: B027
        """Called while a long input is still being read, to load what it will surely need."""

    def _is_bulk(self, blocks: Sequence[bytes]) -> bool:
        size = sum(map(len, blocks))
        self._bytes_seen += size
        is_long = self._bytes_seen >= BULK_BYTES and 10 * size >= BULK_BYTES
        return is_long and not self.analyser.reads_context
