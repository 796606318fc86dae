"""Turns covers into analyses, and proposes some for a word that has no cover."""

from collections.abc import Iterable, Iterator

from morphdb.methods.analysis import ROOT, SUFFIX, Analysis
from morphdb.methods.dasgupta_ng.lattice import PIECE_COST, Cover, Piece, Pieces
from morphdb.spelling.cuts import is_virama, letters

_TRIGGERS, _SOURCES, _FOLLOWS_GUESS = map(
    Piece._fields.index, ("triggers", "sources", "follows_guess")
)


def substrings(words: Iterable[str]) -> Iterator[str]:
    for word in words:
        for start in range(len(word)):
            for end in range(start + 1, len(word) + 1):
                yield word[start:end]


def analysis_of(cover: Cover, pieces: Pieces) -> Analysis:
    """The score is minus the number of pieces. An allomorph before its trigger gets its root."""
    cost, morphs, roles, forms = cover
    for place in range(len(morphs) - 1):
        if roles[place] == ROOT and roles[place + 1] == SUFFIX:
            root = pieces[morphs[place]]
            if root[_TRIGGERS] and forms[place + 1] in root[_TRIGGERS]:
                source = root[_SOURCES][root[_TRIGGERS].index(forms[place + 1])]
                forms = (*forms[:place], source, *forms[place + 1 :])
    return Analysis(morphs, roles, forms, float(-cost // PIECE_COST))


def guesses(word: str, pieces: Pieces, min_root_length: int | None) -> Iterator[Analysis]:
    """A new root, if any length is allowed, before each reliable suffix; then the whole word.

    Each character of a new root scores as one more piece, so the longest suffix comes first.
    """
    for cut in range(min_root_length or len(word), len(word)):
        row = pieces.get(word[cut:])
        if row and row[_FOLLOWS_GUESS]:
            suffix, root = Piece._make(row), word[:cut]
            if letters(root) >= (min_root_length or 0) and not is_virama(root[-1]):
                parts, forms = suffix.parts or (), suffix.underlying or ()
                roles = (ROOT, *[SUFFIX] * len(parts))
                yield Analysis((root, *parts), roles, (root, *forms), -2.0 - cut)
    yield Analysis.whole(word, -1.0 - len(word))
