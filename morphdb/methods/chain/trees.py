"""From a graph of steps to analyses: the chosen one, its runners-up, and each cut's probability."""

from heapq import nlargest
from itertools import product
from math import prod

from morphdb.methods.analysis import PREFIX, ROOT, SUFFIX, Analysis
from morphdb.methods.chain.graph import Graph
from morphdb.methods.chain.steps import Step

# Where each morph starts, its role and its underlying form.
_Pieces = tuple[tuple[int, str, str], ...]
_Reading = tuple[float, _Pieces]


def root_threshold(granularity: float | None) -> float:
    """The probability at which a string stays a root: 2/3 by default, as in `outcomes.sql`."""
    if granularity is None:
        return 2 / 3
    if granularity == 1:
        return float("inf")
    # Most probabilities lie near 0 or 1; the cube spreads their range over the scale.
    odds = 2 * (granularity / (1 - granularity)) ** 3
    return odds / (1 + odds)


class Trees:
    def __init__(
        self, graph: Graph, joints: dict[str, int], granularity: float | None = None
    ) -> None:
        self.graph = graph
        self._joints = joints
        self._threshold = root_threshold(granularity)
        self._chosen: dict[str, _Reading] = {}
        self._ranked: dict[tuple[str, int], list[_Reading]] = {}
        self._boundaries: dict[str, dict[int, float]] = {}

    def choice(self, item: str) -> Step:
        steps = self.graph[item]
        root = next((step for step in steps if step.kind == ROOT), Step(0.0, ROOT))
        if root.probability >= self._threshold:
            return root
        return next((step for step in steps if step.kind != ROOT), root)

    def analyses(self, word: str, nbest: int) -> list[Analysis]:
        """The chosen analysis, then others with different cuts, the most probable first."""
        best = _analysis(word, self._best(word))
        if nbest == 1:
            return [best]
        # The choice is made step by step and favours cuts, so another may be more probable.
        others = (
            _analysis(word, (min(probability, best.score), pieces))
            for probability, pieces in self._readings(word, nbest)
        )
        return [best, *(other for other in others if other.morphs != best.morphs)][:nbest]

    def boundaries(self, item: str) -> dict[int, float]:
        """The probability of a cut at each offset, over all derivations."""
        if item not in self._boundaries:
            found: dict[int, float] = {}
            for step in self.graph[item]:
                cuts = {step.cut: 1.0} if step.cut else {}
                if joint := self.joint(step):
                    cuts[step.cut + joint] = 1.0
                for part, start, stop in step.parts():
                    inner = self.boundaries(part).items()
                    cuts |= {start + cut: p for cut, p in inner if stop is None or cut < stop}
                for cut, probability in cuts.items():
                    found[cut] = min(1.0, found.get(cut, 0.0) + step.probability * probability)
            self._boundaries[item] = found
        return self._boundaries[item]

    def joint(self, step: Step) -> int:
        """Where the step's suffix is itself cut, or 0."""
        return self._joints.get(step.affix, 0) if step.kind == SUFFIX else 0

    def _best(self, item: str) -> _Reading:
        if item not in self._chosen:
            step = self.choice(item)
            parts = [self._best(part) for part, _, _ in step.parts()]
            self._chosen[item] = _combined(item, step, parts, self.joint(step))
        return self._chosen[item]

    def _readings(self, item: str, limit: int) -> list[_Reading]:
        if (item, limit) not in self._ranked:
            by_cuts: dict[tuple[int, ...], _Reading] = {}
            for step in self.graph[item]:
                options = product(*(self._readings(part, limit) for part, _, _ in step.parts()))
                for parts in nlargest(limit, options, key=lambda each: prod(p for p, _ in each)):
                    reading = _combined(item, step, list(parts), self.joint(step))
                    cuts = tuple(start for start, _, _ in reading[1])
                    by_cuts[cuts] = max(reading, by_cuts.get(cuts, reading))
            self._ranked[item, limit] = nlargest(limit, by_cuts.values())
        return self._ranked[item, limit]


def _combined(item: str, step: Step, parts: list[_Reading], joint: int) -> _Reading:
    if step.kind == ROOT:
        return step.probability, ((0, ROOT, item),)
    probability = step.probability
    pieces = [(0, PREFIX, step.affix)] if step.kind == PREFIX else []
    for (_, start, stop), (part_probability, inner) in zip(step.parts(), parts, strict=True):
        probability *= part_probability
        # A spelling change can drop a whole one-letter suffix of the parent.
        pieces += [(start + at, role, form) for at, role, form in inner if not stop or at < stop]
    if joint:
        pieces.append((step.cut, SUFFIX, step.affix[:joint]))
    if step.kind == SUFFIX:
        pieces.append((step.cut + joint, SUFFIX, step.affix[joint:]))
    return probability, tuple(pieces)


def _analysis(word: str, reading: _Reading) -> Analysis:
    probability, pieces = reading
    starts, roles, underlying = zip(*pieces, strict=True)
    morphs = tuple(map(word.__getitem__, map(slice, starts, (*starts[1:], None))))
    return Analysis(morphs, roles, underlying, round(probability, 4))
