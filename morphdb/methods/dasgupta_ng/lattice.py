"""Ranks all the ways to cover a word with known pieces, without listing them.

The papers' tests are sums over pieces, applied in order, so they fit in one integer cost. The best
covers of a word's end depend on its start only through a small state, so all the words of a batch
share them.
"""

from collections.abc import Container, Mapping, Sequence
from math import log
from typing import Any, NamedTuple, TypeAlias

from morphdb.methods.analysis import PREFIX, ROOT, SUFFIX

PIECE_COST = 1 << 56
UNATTESTED_COST = 1 << 48
# Logarithms are rounded to integers, whose sums do not depend on their order.
LOG_UNITS = 1_000_000

Strings: TypeAlias = tuple[str, ...]
# Cost, morphs, roles, and the morphs with suffixes in their underlying form.
Cover: TypeAlias = tuple[int, Strings, Strings, Strings]
# For each piece, the fields of `Piece` as the database returns them.
Pieces: TypeAlias = Mapping[str, tuple[Any, ...]]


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


class Tally(NamedTuple):
    """What each test sees in a cover, in the order of the tests."""

    pieces: int
    unattested: int
    strength: int

    @classmethod
    def of(cls, cover: Cover) -> "Tally":
        counts = -(-cover[0] // UNATTESTED_COST)
        pieces, unattested = divmod(counts, PIECE_COST // UNATTESTED_COST)
        return cls(pieces, unattested, counts * UNATTESTED_COST - cover[0])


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
_BOUND = _State(has_root=True, needs_suffix=True)


class _Node:
    """A state, with the moves that each piece allows from it and the best covers of each text."""

    __slots__ = ("covers", "moves", "state")

    def __init__(self, state: _State) -> None:
        self.state = state
        self.moves: dict[str, list[_Move]] = {}
        may_end = state.has_root and not state.needs_suffix
        ending: Cover = (UNATTESTED_COST * state.in_debt, (), (), ())
        self.covers = {"": [ending] if may_end else []}


# The cost of a piece in one role, its morphs, roles and forms, and where it leads.
_Move: TypeAlias = tuple[int, Strings, Strings, Strings, _Node]


class Lattice:
    """With `words`, a root should make one of them with an affix beside it."""

    def __init__(
        self,
        pieces: Pieces,
        nbest: int = 1,
        *,
        multiply: bool = False,
        words: Container[str] | None = None,
    ) -> None:
        self._pieces = pieces
        self._nbest = nbest
        self._multiply = multiply
        self._words = words
        self._nodes: dict[_State, _Node] = {}
        self._start = self._node(_OPEN)

    def covers(self, word: str) -> list[Cover]:
        """The best covers with different cuts, best first."""
        return self._search(word, self._start)

    def _search(self, text: str, node: _Node) -> list[Cover]:
        pieces = self._pieces
        only_best = self._nbest == 1
        found: list[Cover] = []
        has_pair = False
        for end in range(len(text), 0, -1):
            piece = text[:end]
            if piece not in pieces:
                continue
            rest = text[end:]
            # Only another pair of pieces can beat a pair.
            if has_pair and rest not in pieces:
                continue
            moves = node.moves.get(piece)
            if moves is None:
                moves = node.moves[piece] = self._moves(node.state, piece)
            for cost, morphs, roles, forms, after in moves:
                tails = after.covers.get(rest)
                if tails is None:
                    tails = after.covers[rest] = self._search(rest, after)
                for tail in tails:
                    total = cost + tail[0]
                    found.append((total, morphs + tail[1], roles + tail[2], forms + tail[3]))
                    has_pair = has_pair or (only_best and total <= 2 * PIECE_COST)
            if only_best and found and not rest:
                break
        if len(found) < 2:
            return found
        if only_best:
            return [min(found)]
        by_cuts: dict[Strings, Cover] = {}
        for cover in sorted(found):
            by_cuts.setdefault(cover[1], cover)
        return list(by_cuts.values())[: self._nbest]

    def _moves(self, state: _State, text: str) -> list[_Move]:
        """The roles that a piece may take here. Only grammatical orders of roles arise."""
        piece = Piece._make(self._pieces[text])
        moves: list[_Move] = []
        alone = (text,)
        debt = UNATTESTED_COST * state.in_debt
        if piece.prefix_strength is not None and not state.needs_suffix:
            after = _OPEN if self._words is None else _State(has_root=False, neighbour=text)
            cost = self._cost(piece.prefix_strength) + debt
            moves.append((cost, alone, (PREFIX,), alone, self._node(after)))
        if piece.root_strength is not None and not state.needs_suffix:
            after = self._after_root(state, text, piece)
            cost = self._cost(piece.root_strength) + debt
            moves.append((cost, alone, (ROOT,), alone, self._node(after)))
        if piece.suffix_strength is not None and state.has_root:
            parts, forms = tuple(piece.parts or alone), tuple(piece.underlying or alone)
            if not state.triggers or forms[0] in state.triggers:
                cost = self._cost(piece.suffix_strength)
                if state.neighbour and state.neighbour + parts[0] not in (self._words or ()):
                    cost += UNATTESTED_COST
                moves.append((cost, parts, (SUFFIX,) * len(parts), forms, self._node(_CLOSED)))
        return moves

    def _after_root(self, state: _State, root: str, piece: Piece) -> _State:
        after = _CLOSED if piece.standing == "free" else _BOUND
        if piece.standing == "respelt":
            after = after._replace(triggers=tuple(piece.triggers or ()))
        if self._words is None:
            return after
        prefix = "" if state.has_root else state.neighbour
        if prefix and prefix + root in self._words:
            return after
        return after._replace(neighbour=root, in_debt=bool(prefix))

    def _node(self, state: _State) -> _Node:
        return self._nodes.get(state) or self._nodes.setdefault(state, _Node(state))

    def _cost(self, strength: int) -> int:
        return PIECE_COST - (round(LOG_UNITS * log(1 + strength)) if self._multiply else strength)
