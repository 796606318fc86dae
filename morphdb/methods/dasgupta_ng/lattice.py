"""Ranks all the ways to cover a word with known pieces, without listing them.

The papers' tests are sums over pieces, applied in order, so they fit in one integer cost. The best
covers of a word's end do not depend on how it began, beyond a small state, and are shared by
all the words of a batch.
"""

from collections.abc import Container, Mapping, Sequence
from math import log
from typing import NamedTuple, TypeAlias

from morphdb.segment.analysis import PREFIX, ROOT, SUFFIX

PIECE_COST = 1 << 80
UNATTESTED_COST = 1 << 64
_LOG_UNITS = 1_000_000

Strings: TypeAlias = tuple[str, ...]
# Cost, morphs, roles, and the morphs with suffixes in their underlying form.
Cover: TypeAlias = tuple[int, Strings, Strings, Strings]


class Piece(NamedTuple):
    """A row of the table `pieces`."""

    prefix_strength: int | None = None
    root_strength: int | None = None
    suffix_strength: int | None = None
    standing: str | None = None
    triggers: Sequence[str] | None = None
    sources: Sequence[str] | None = None
    parts: Sequence[str] | None = None
    underlying: Sequence[str] | None = None
    follows_guess: bool = False


class _State(NamedTuple):
    """What the pieces so far ask of the next."""

    # A suffix may come next, and the word may end.
    has_root: bool
    # The root is bound: a suffix must come next, and one of `triggers` if there are any.
    needs_suffix: bool = False
    triggers: Strings = ()
    # For the test of attested neighbours: the last prefix, or a root still to be vouched for.
    neighbour: str = ""
    # That root follows a prefix with which it makes no word.
    in_debt: bool = False


_OPEN = _State(has_root=False)
_CLOSED = _State(has_root=True)
# The cost of a piece in one role, its morphs, roles and forms, and the state after it.
_Move: TypeAlias = tuple[int, Strings, Strings, Strings, _State]


def tally(cost: int) -> tuple[int, int, int]:
    """The pieces, unattested roots and strength in a cost."""
    counts = -(-cost // UNATTESTED_COST)
    pieces, unattested = divmod(counts, PIECE_COST // UNATTESTED_COST)
    return pieces, unattested, counts * UNATTESTED_COST - cost


class Lattice:
    """With `words`, a root should make one of them with an affix beside it."""

    def __init__(
        self,
        pieces: Mapping[str, Piece],
        nbest: int = 1,
        *,
        multiply: bool = False,
        words: Container[str] | None = None,
    ) -> None:
        self._pieces = pieces
        self._nbest = nbest
        self._multiply = multiply
        self._words = words
        self._known: dict[_State, dict[str, list[Cover]]] = {}
        self._moves: dict[_State, dict[str, list[_Move]]] = {}

    def covers(self, word: str) -> list[Cover]:
        """The best covers with different cuts, best first."""
        return self._search(word, _OPEN)

    def _search(self, text: str, state: _State) -> list[Cover]:
        pieces = self._pieces
        known = self._known
        known_moves = self._moves.setdefault(state, {})
        found: list[Cover] = []
        for end in range(len(text), 0, -1):
            piece = text[:end]
            if piece not in pieces:
                continue
            moves = known_moves.get(piece)
            if moves is None:
                moves = known_moves[piece] = self._moves_from(state, piece)
            rest = text[end:]
            for cost, morphs, roles, forms, after in moves:
                tails = known[after].get(rest)
                if tails is None:
                    tails = known[after][rest] = self._search(rest, after)
                for tail in tails:
                    found.append(
                        (cost + tail[0], morphs + tail[1], roles + tail[2], forms + tail[3])
                    )
            # No cover beats a single piece.
            if found and not rest and self._nbest == 1:
                break
        if len(found) < 2:
            return found
        if self._nbest == 1:
            return [min(found)]
        by_cuts: dict[Strings, Cover] = {}
        for cover in sorted(found):
            by_cuts.setdefault(cover[1], cover)
        return list(by_cuts.values())[: self._nbest]

    def _moves_from(self, state: _State, text: str) -> list[_Move]:
        """The roles that a piece may take here. Only grammatical orders of roles arise."""
        piece = Piece._make(self._pieces[text])
        moves: list[_Move] = []
        alone = (text,)
        debt = UNATTESTED_COST * state.in_debt
        if not state.needs_suffix:
            if piece.prefix_strength is not None:
                after = _OPEN if self._words is None else _State(False, neighbour=text)
                cost = self._cost(piece.prefix_strength) + debt
                moves.append((cost, alone, (PREFIX,), alone, after))
            if piece.root_strength is not None:
                cost = self._cost(piece.root_strength) + debt
                moves.append((cost, alone, (ROOT,), alone, self._after_root(state, text, piece)))
        if piece.suffix_strength is not None and state.has_root:
            parts, forms = tuple(piece.parts or alone), tuple(piece.underlying or alone)
            if not state.triggers or forms[0] in state.triggers:
                cost = self._cost(piece.suffix_strength)
                if state.neighbour and state.neighbour + parts[0] not in (self._words or ()):
                    cost += UNATTESTED_COST
                moves.append((cost, parts, (SUFFIX,) * len(parts), forms, _CLOSED))
        for move in moves:
            if move[4] not in self._known:
                self._known[move[4]] = {"": _endings(move[4])}
        return moves

    def _after_root(self, state: _State, root: str, piece: Piece) -> _State:
        after = _CLOSED
        if piece.standing != "free":
            triggers = tuple(piece.triggers or ()) if piece.standing == "respelt" else ()
            after = _State(True, needs_suffix=True, triggers=triggers)
        if self._words is None:
            return after
        prefix = "" if state.has_root else state.neighbour
        if prefix and prefix + root in self._words:
            return after
        return after._replace(neighbour=root, in_debt=bool(prefix))

    def _cost(self, strength: int) -> int:
        return PIECE_COST - (round(_LOG_UNITS * log(1 + strength)) if self._multiply else strength)


def _endings(state: _State) -> list[Cover]:
    if not state.has_root or state.needs_suffix:
        return []
    return [(UNATTESTED_COST * state.in_debt, (), (), ())]
