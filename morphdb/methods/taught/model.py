"""Gives the probability of each cut in words, from the fitted weights and the known facts."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, repeat
from operator import mul

from morphdb.methods.primed.evidence import Chances
from morphdb.methods.taught import features
from morphdb.methods.taught.columns import FLOATS, Arithmetic, Column, Table
from morphdb.methods.taught.evidence import Evidence, substrings
from morphdb.methods.taught.knowledge import Knowledge
from morphdb.methods.taught.lattice import MAX_TOTAL_SCORE, cut_chances
from morphdb.spelling.cuts import can_cut_before
from morphdb.store.database import literal

# Fewer words take less time than importing numpy; fewer of one length, than making arrays.
_WORTH_NUMPY = 400
_WORTH_ARRAYS = 15
# Its exponential is 0.
_IMPOSSIBLE = -1e4


class Model:
    def __init__(
        self,
        evidence: Evidence,
        weights: Mapping[str, float],
        kinds: Mapping[str, str],
        knowledge: Knowledge,
    ) -> None:
        self.weights = weights
        self.knowledge = knowledge
        self.kinds = kinds
        self._place_weights = [weights.get(name, 0.0) for name in features.PLACE_SPREADS]
        self._index = evidence.tables.index(self._scored(evidence.measures_query), "string")
        self._strings = Table({})
        self._by_position: dict[str, Table] = {}
        names = [name for name in weights if "+" in name]
        self._contexts = {
            context: Table({text: (weights[n],) for n in names if (text := context.text(n))})
            for context in features.CONTEXTS
        }

    def chances(
        self, words: Sequence[str], untaught: Sequence[Chances], floor: float = 0.0
    ) -> list[Chances]:
        """For each word, the probability of a cut at each offset where it is above `floor`."""
        loaded = len(self._index.loaded)
        rows = self._index.covering(substrings(words))
        if rows is not self._strings.rows or len(rows) != loaded:
            self._strings = Table(rows, 5)
        bound = Table({c: (_IMPOSSIBLE,) for c in set("".join(words)) if not can_cut_before(c)})
        found: list[Chances] = [{} for _ in words]
        for ops, group in _groups(words):
            some, before = [words[n] for n in group], [untaught[n] for n in group]
            columns = cut_chances(self._factors(ops, some, before, bound))
            chances = ops.from_columns([ops.minimum(column, 1.0) for column in columns], floor)
            for number, own in zip(group, chances, strict=True):
                found[number] = own
        return found

    def _factors(
        self, ops: Arithmetic, words: Sequence[str], untaught: Sequence[Chances], bound: Table
    ) -> list[list[Column]]:
        """For words of one length. A morph's score is its own plus that of the cut that ends it."""
        size, find = len(words[0]), ops.finder(words)
        scores: list[list[Column]] = [[] for _ in range(size + 1)]
        lefts, rights, starts, ends = ([0.0] * (size + 1) for _ in range(4))
        for start, end in combinations(range(size + 1), 2):
            position = features.position_of(start, end, size)
            measured, *as_part = find(self._strings, start, end)
            [own] = find(self._morph_scores(position), start, end)
            shape = self.weights.get(features.morph_shape(end - start, position), 0.0)
            scores[end].append(measured + own + shape)
            if start == 0:
                lefts[end], starts[end] = as_part[:2]
            if end == size:
                rights[start], ends[start] = as_part[2:]

        around = {mark: ops.finder(t) for mark, t in features.padded(words, self.kinds).items()}
        before = ops.to_columns(untaught, size + 1)
        cuts: list[Column] = [0.0] * (size + 1)
        for at in range(1, size):
            values = features.place_values(at, before, starts, ends, ops.log)
            cuts[at] = lefts[at] + rights[at] + sum(map(mul, self._place_weights, values))
            cuts[at] += self._sum(features.distances(at, size)) + find(bound, at, at + 1)[0]
            for context, table in self._contexts.items():
                cuts[at] += around[context.mark](table, *context.span(at))[0]
        return [
            [ops.exp(ops.minimum(score + cut, MAX_TOTAL_SCORE / size)) for score in row]
            for row, cut in zip(scores, cuts, strict=True)
        ]

    def _morph_scores(self, position: str) -> Table:
        """For the morphs that have weights of their own, or that something is known of."""
        if position not in self._by_position:
            mark = features.morph_traits("", position)[0]
            named = {name.partition(mark)[2] for name in self.weights if mark in name}
            scores = {
                morph: self._sum(features.morph_traits(morph, position))
                + self.knowledge.score(morph, position)
                for morph in named | self.knowledge.kinds.keys()
            }
            self._by_position[position] = Table({morph: (x,) for morph, x in scores.items() if x})
        return self._by_position[position]

    def _sum(self, names: Iterable[str]) -> float:
        return sum(map(self.weights.get, names, repeat(0.0)))

    def _scored(self, measures: str) -> str:
        """The query for each string's score as a morph, then two figures as each side of a cut."""

        def total(names: Mapping[str, str]) -> str:
            return " + ".join(f"{literal(self.weights.get(names[c], 0.0))} * {c}" for c in names)

        by_length = features.MORPH_MEASURES
        cases = " ".join(f"when {length} then {total(by_length[length])}" for length in by_length)
        return (
            f"select string, case least(length(string), {max(by_length)}) {cases} end, "
            f"{total(features.LEFT_PART)}, starts, {total(features.RIGHT_PART)}, ends "
            f"from ({measures})"
        )


def _groups(words: Sequence[str]) -> Iterator[tuple[Arithmetic, list[int]]]:
    """The numbers of the words that can be cut, in the groups that are scored together."""
    by_length = defaultdict(list)
    for number, word in enumerate(words):
        by_length[len(word)].append(number)
    by_length.pop(1, None)
    for numbers in by_length.values():
        if len(words) >= _WORTH_NUMPY and len(numbers) >= _WORTH_ARRAYS:
            from morphdb.methods.taught.arrays import ARRAYS

            yield ARRAYS, numbers
        else:
            yield from ((FLOATS, [number]) for number in numbers)
