"""Gives morphs their roles and underlying forms, from how chain uses the same strings."""

from collections.abc import Sequence
from itertools import pairwise
from math import log
from operator import attrgetter
from typing import NamedTuple

from morphdb.methods.analysis import PREFIX, ROOT, SUFFIX, Analysis
from morphdb.spelling.cuts import letters
from morphdb.store.tables import Tables

USES = "select morph, prefixes, roots, suffixes, is_word from internal.primed_morphs"
RESPELLINGS = "select morph, next_morph, underlying from internal.primed_respellings"
_SHORTEST_SECOND_ROOT = 3
_INNER, _AFTER_ROOT = attrgetter("inner"), attrgetter("after_root")
_WHOLE: tuple[str, ...] = (ROOT,)


class _Habit(NamedTuple):
    """How like a root a morph is at each place in a word, and its role on each side of the root."""

    first: float
    inner: float
    last: float
    before_root: str
    after_root: str
    prefers_suffix: bool


class Labeller:
    def __init__(self, tables: Tables, uses: str = USES, respellings: str = RESPELLINGS) -> None:
        self._uses = tables.index(uses, "morph")
        self._respellings = tables.index(respellings, "morph", many=True)

    def analyses(self, readings: Sequence[tuple[tuple[str, ...], float]]) -> list[Analysis]:
        """An analysis for each word's morphs and score."""
        cut = [morphs for morphs, _ in readings if len(morphs) > 1]
        wanted = {morph for morphs in cut for morph in morphs}
        uses = self._uses.covering(iter(wanted))
        habits = {morph: _habit(morph, *uses.get(morph, (0, 0, 0, False))) for morph in wanted}
        changes = self._respellings.covering(iter(wanted))
        respelt = {morph: dict(changes[morph]) for morph in wanted & changes.keys()}
        found = []
        for morphs, score in readings:
            roles, underlying = _WHOLE, morphs
            if len(morphs) > 1:
                roles = _roles(list(map(habits.__getitem__, morphs)))
                if not respelt.keys().isdisjoint(morphs[:-1]):
                    forms = (respelt.get(a, {}).get(b, a) for a, b in pairwise(morphs))
                    underlying = (*forms, morphs[-1])
            found.append(Analysis(morphs, roles, underlying, score))
        return found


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
    likeness = [habits[0].first, *map(_INNER, habits[1:-1]), habits[-1].last]
    main = likeness.index(max(likeness))
    roles: list[str] = []
    for habit in habits[:main]:
        # Between two roots, a morph may end the first.
        ends_root = habit.prefers_suffix and roles and roles[-1] != PREFIX
        roles.append(SUFFIX if ends_root and habit.before_root == PREFIX else habit.before_root)
    return (*roles, ROOT, *map(_AFTER_ROOT, habits[main + 1 :]))
