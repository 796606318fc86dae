"""What a method implements in Python."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, ClassVar

from morphdb.methods.analysis import Analysis
from morphdb.methods.explanation import Explanation
from morphdb.store.database import Connection
from morphdb.store.tables import Tables


class BaseSegmenter(ABC):
    """Generates and ranks candidates from a method's stored tables.

    Words arrive in their stored form, distinct, not empty and no longer than `MAX_WORD_LENGTH`.
    """

    # Whether a word's analysis depends on the other words of its document.
    reads_context: ClassVar[bool] = False
    # Whether `rank` heeds `granularity`.
    has_granularity: ClassVar[bool] = False
    # Folders of `sql/` that are built with the method's own.
    extra_folders: ClassVar[tuple[str, ...]] = ()
    # Methods whose tables this one's tables read.
    builds_on: ClassVar[tuple[str, ...]] = ()

    @classmethod
    def prepare(cls, connection: Connection) -> dict[str, str]:
        """Load what the method ships with into a draft. Gives the SQL for templates' `ref()`s."""
        return {}

    def __init__(self, tables: Tables, settings: Any) -> None:
        self.tables = tables
        self.settings = settings

    @abstractmethod
    def rank(
        self, words: Sequence[str], nbest: int = 1, granularity: float | None = None
    ) -> list[list[Analysis]]:
        """For each word, seen or not, 1 to `nbest` analyses with different cuts, best first.

        With `reads_context`, the words are one document's; otherwise any batch.
        """

    @abstractmethod
    def explain(self, word: str) -> Explanation:
        """The reasons for the word's best analysis, out of context."""

    def spaced_morphs(self, words: Sequence[str]) -> list[str]:
        """Words that the corpus lacks, with a space at each cut: `rank`'s best, but sooner."""
        return [" ".join(ranked[0].morphs) for ranked in self.rank(words)]

    def analyse_vocabulary(self, words: Sequence[str]) -> list[Analysis]:
        """The analyses that the table `analyses` stores for a batch of the corpus's words."""
        return [ranked[0] for ranked in self.rank(words)]

    def notes(self) -> list[str]:
        """Sentences for the build summary, on what the method lacked in this corpus."""
        return []
