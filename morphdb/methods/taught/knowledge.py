"""What known affixes and roots add to the score of a morph, and which cuts they rule out."""

from collections import defaultdict
from collections.abc import Iterable, Set
from itertools import pairwise

# By length in code points, the last for any longer: a short string often matches by chance.
_AT_EDGE = (1.5, 2.3, 4.0, 6.0)
_INSIDE = (0.2, 1.0, 2.5, 4.0)
_AS_ROOT = (0.0, 0.5, 2.0, 4.0)
_ROOT_ALONE = 8.0
_ROLES = {"first": {"prefix"}, "inner": {"prefix", "suffix"}, "last": {"suffix"}}


class Knowledge:
    def __init__(self, facts: Iterable[tuple[str, str]]) -> None:
        kinds = defaultdict(set)
        for kind, form in facts:
            kinds[form].add("root" if kind == "whole" else kind)
        self.kinds: dict[str, Set[str]] = dict(kinds)
        # A known root may stand anywhere.
        self._no_prefixes, self._no_suffixes = (
            {form for form, its in kinds.items() if kind in its and "root" not in its}
            for kind in ("not prefix", "not suffix")
        )

    def score(self, morph: str, position: str) -> float:
        kinds = self.kinds.get(morph)
        if not kinds:
            return 0.0
        if position == "whole":
            return _ROOT_ALONE if "root" in kinds else 0.0
        size = min(len(morph), len(_AT_EDGE)) - 1
        as_affix = (_INSIDE if position == "inner" else _AT_EDGE)[size]
        return max(as_affix * bool(_ROLES[position] & kinds), _AS_ROOT[size] * ("root" in kinds))

    def allowed(self, word: str, chances: dict[int, float], above: float) -> dict[int, float]:
        """The chances, less each cut `above` a threshold that parts off what is no affix."""
        while self._no_prefixes or self._no_suffixes:
            cuts = sorted(at for at, chance in chances.items() if chance > above)
            wrong = self._wrong_cut(word, cuts)
            if wrong is None:
                break
            chances = {at: chance for at, chance in chances.items() if at != wrong}
        return chances

    def _wrong_cut(self, word: str, cuts: list[int]) -> int | None:
        for start, end in pairwise([0, *cuts, len(word)]):
            if start and word[start:end] in self._no_suffixes:
                return start
            # Before something shorter it is more likely the root: ant+s, but not ant+acid.
            if len(word) - end >= end - start and word[start:end] in self._no_prefixes:
                return end
        return None
