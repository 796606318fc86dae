"""A word cut into morphs."""

from dataclasses import dataclass, field
from itertools import accumulate

from morphdb import display

PREFIX = "prefix"
ROOT = "root"
SUFFIX = "suffix"


@dataclass(frozen=True, slots=True)
class Analysis:
    """One way to cut a word.

    `morphs` join to the word. `roles` and `underlying` have an entry for each: `prefix`, `root`
    or `suffix`, and the form before any spelling change (`deny` for `deni`). A higher `score` is
    better; its scale is the method's own. `alternatives` are the runners-up, when asked for.

    `lexeme` heads the word's inflections and `key` is for a search index, both in stored form.
    They belong to the word, not to the cut, so equality ignores them. A lexicon of format 1 has
    neither, and gives None.
    """

    morphs: tuple[str, ...]
    roles: tuple[str, ...]
    underlying: tuple[str, ...]
    score: float
    alternatives: tuple["Analysis", ...] = ()
    lexeme: str | None = field(default=None, compare=False, repr=False, kw_only=True)
    key: str | None = field(default=None, compare=False, repr=False, kw_only=True)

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

    def _repr_html_(self) -> str:
        rows = [("Morphs", *self.morphs), ("Roles", *self.roles), ("Underlying", *self.underlying)]
        placed = "" if self.lexeme is None else f", lexeme {self.lexeme}, key {self.key}"
        about = display.element(
            "p", f"{self.word}: stem {self.stem}{placed}, score {self.score:.4g}"
        )
        others = (f"{' + '.join(o.morphs)} (score {o.score:.4g})" for o in self.alternatives)
        return display.block(about, display.facts(rows), display.bullets(others))
