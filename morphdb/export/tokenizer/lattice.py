"""Every way to spell each word in pieces, and what a Unigram model's choice among them costs."""

from dataclasses import dataclass, fields
from itertools import pairwise
from typing import Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Integers: TypeAlias = NDArray[np.int64]
Flags: TypeAlias = NDArray[np.bool_]


@dataclass(frozen=True)
class Arcs:
    """A piece at a place in a word, in order of `end`. Nodes number all words' positions."""

    piece: Integers
    word: Integers
    source: Integers
    target: Integers
    end: Integers

    def where(self, chosen: Flags) -> Self:
        return type(self)(*(getattr(self, each.name)[chosen] for each in fields(self)))


@dataclass(frozen=True)
class Outcome:
    """What the model does, on average over the paths that its scores favour."""

    share: Floats
    """For each arc, the probability that its word's path takes it."""
    excess: Floats
    """For each arc, how much more its word costs on the paths that take it than on all."""


class Lattice:
    def __init__(self, arcs: Arcs, first_nodes: Integers, last_nodes: Integers) -> None:
        self.arcs = arcs
        self._first, self._last = first_nodes, last_nodes
        edges = np.searchsorted(arcs.end, np.arange(1, arcs.end[-1] + 2))
        self._columns = [slice(*pair) for pair in pairwise(edges)]

    def keeping(self, pieces: Flags) -> "Lattice":
        return Lattice(self.arcs.where(pieces[self.arcs.piece]), self._first, self._last)

    def outcome(self, scores: Floats, costs: Floats) -> Outcome:
        """The forward-backward algorithm, carrying each path's cost along with its weight."""
        arcs = self.arcs
        weights = np.exp(scores)[arcs.piece]
        before, paid = self._sweep(weights, costs, forward=True)
        after, to_pay = self._sweep(weights, costs, forward=False)
        share = before[arcs.source] * weights * after[arcs.target] / after[self._first][arcs.word]
        excess = paid[arcs.source] + costs + to_pay[arcs.target] - to_pay[self._first][arcs.word]
        return Outcome(share, excess)

    def _sweep(self, weights: Floats, costs: Floats, *, forward: bool) -> tuple[Floats, Floats]:
        """For each node, the summed weight and the mean cost of the paths that reach it."""
        arcs = self.arcs
        tails, heads = (arcs.source, arcs.target) if forward else (arcs.target, arcs.source)
        total, spent = np.zeros((2, self._last[-1] + 1))
        total[self._first if forward else self._last] = 1
        for column in self._columns if forward else reversed(self._columns):
            tail, head, weight = tails[column], heads[column], weights[column]
            arriving = total[tail] * weight
            np.add.at(spent, head, spent[tail] * weight + arriving * costs[column])
            np.add.at(total, head, arriving)
        return total, spent / total
