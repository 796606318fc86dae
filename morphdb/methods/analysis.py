"""A word cut into morphs."""

from dataclasses import dataclass
from itertools import accumulate

PREFIX = "prefix"
ROOT = "root"
SUFFIX = "suffix"


@dataclass(frozen=True, slots=True)
class Analysis:
    """One way to cut a word.

    `morphs` join to the word. `roles` and `underlying` have an entry for each: `prefix`, `root`
    or `suffix`, and the form before any spelling change (`deny` for `deni`). A higher `score` is
    better; its scale is the method's own. `alternatives` are the runners-up, when asked for.
    """

    morphs: tuple[str, ...]
    roles: tuple[str, ...]
    underlying: tuple[str, ...]
    score: float
    alternatives: tuple["Analysis", ...] = ()

    @classmethod
    def whole(cls, word: str, score: float = 0.0) -> "Analysis":
        return cls((word,), (ROOT,), (word,), score)

    @property
    def word(self) -> str:
        return "".join(self.morphs)

    @property
    def cuts(self) -> tuple[int, ...]:
        """The offsets of the boundaries, in code points."""
        return tuple(accumulate(map(len, self.morphs[:-1])))

    @property
    def stem(self) -> str:
        """The word less its trailing suffixes."""
        end = len(self.roles)
        while end > 1 and self.roles[end - 1] == SUFFIX:
            end -= 1
        return "".join(self.morphs[:end])
