"""Gives morphs their roles and underlying forms, from how chain uses the same strings."""

from collections.abc import Sequence
from itertools import pairwise
from math import log
from typing import NamedTuple

from morphdb.methods.analysis import PREFIX, ROOT, SUFFIX, Analysis
from morphdb.spelling.cuts import letters
from morphdb.store.tables import Tables

_USES = "select morph, prefixes, roots, suffixes, is_word from internal.primed_morphs"
_RESPELLINGS = "select pair, underlying from internal.primed_respellings"
_SHORTEST_SECOND_ROOT = 3


class _Habit(NamedTuple):
    """How like a root a morph is at each place in a word, and its role on each side of the root."""

    first: float
    inner: float
    last: float
    before_root: str
    after_root: str
    prefers_suffix: bool


class Labeller:
    def __init__(self, tables: Tables) -> None:
        self._uses = tables.index(_USES, "morph")
        self._respellings = tables.index(_RESPELLINGS, "pair")

    def analyses(self, readings: Sequence[tuple[tuple[str, ...], float]]) -> list[Analysis]:
        """An analysis for each word's morphs and score."""
        cut = [morphs for morphs, _ in readings if len(morphs) > 1]
        wanted = {morph for morphs in cut for morph in morphs}
        uses = self._uses.covering(iter(wanted))
        habits = {morph: _habit(morph, *uses.get(morph, (0, 0, 0, False))) for morph in wanted}
        pairs = (" ".join(pair) for morphs in cut for pair in pairwise(morphs))
        respelt = self._respellings.covering(pairs).get
        return [
            Analysis(
                morphs,
                _roles([habits[morph] for morph in morphs]),
                (*[respelt(f"{this} {then}", this) for this, then in pairwise(morphs)], morphs[-1]),
                score,
            )
            if len(morphs) > 1
            else Analysis(morphs, (ROOT,), morphs, score)
            for morphs, score in readings
        ]


def _habit(morph: str, prefixes: int, roots: int, suffixes: int, is_word: bool) -> _Habit:
    likeness = letters(morph) + log(roots + 1)
    may_be_root = is_word and len(morph) >= _SHORTEST_SECOND_ROOT
    return _Habit(
        likeness - log(prefixes + 1),
        likeness - log(prefixes + suffixes + 1),
        likeness - log(suffixes + 1),
        ROOT if may_be_root and roots > prefixes else PREFIX,
        ROOT if may_be_root and roots > suffixes else SUFFIX,
        suffixes > prefixes,
    )


def _roles(habits: list[_Habit]) -> tuple[str, ...]:
    """The longest and least affix-like morph is a root; so is any word that is mostly a root."""
    likeness = [habits[0].first, *[habit.inner for habit in habits[1:-1]], habits[-1].last]
    main = likeness.index(max(likeness))
    roles: list[str] = []
    for habit in habits[:main]:
        # Between two roots, a morph may end the first.
        ends_root = habit.prefers_suffix and roles and roles[-1] != PREFIX
        roles.append(SUFFIX if ends_root and habit.before_root == PREFIX else habit.before_root)
    return (*roles, ROOT, *[habit.after_root for habit in habits[main + 1 :]])
