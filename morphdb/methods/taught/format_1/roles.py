"""Gives morphs their roles, from how chain uses the same strings. Corrections name no roles."""

from collections.abc import Sequence
from math import log

from morphdb.methods.analysis import PREFIX, ROOT, SUFFIX
from morphdb.methods.taught.format_1.strings import (
    FREQUENCY,
    PREFIXES,
    ROOTS,
    SUFFIXES,
    UNKNOWN,
    Strings,
)
from morphdb.spelling.cuts import letters

_SHORTEST_SECOND_ROOT = 3


def roles_of(morphs: Sequence[str], strings: Strings) -> tuple[str, ...]:
    """The longest and least affix-like morph is a root; so is any word that is mostly a root."""
    if len(morphs) == 1:
        return (ROOT,)
    rows = [strings.get(morph, UNKNOWN) for morph in morphs]
    last = len(morphs) - 1
    likeness = []
    for at, row in enumerate(rows):
        as_affix = (row[PREFIXES] if at < last else 0) + (row[SUFFIXES] if at else 0)
        likeness.append(letters(morphs[at]) + log((row[ROOTS] + 1) / (as_affix + 1)))
    main = likeness.index(max(likeness))
    roles: list[str] = []
    for at, row in enumerate(rows):
        role, as_affix = (PREFIX, row[PREFIXES]) if at < main else (SUFFIX, row[SUFFIXES])
        is_root = at == main or (
            row[FREQUENCY] and row[ROOTS] > as_affix and len(morphs[at]) >= _SHORTEST_SECOND_ROOT
        )
        if role == PREFIX and ROOT in roles and row[SUFFIXES] > row[PREFIXES]:
            role = SUFFIX if roles[-1] != PREFIX else PREFIX
        roles.append(ROOT if is_root else role)
    return tuple(roles)
