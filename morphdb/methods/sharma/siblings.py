"""Section 7, stage 3: words that the lexicon lacks take after their siblings."""

from itertools import pairwise

from morphdb.methods.sharma.decomposition import Points, parts, points_of, unify
from morphdb.methods.sharma.knowledge import Knowledge
from morphdb.methods.sharma.text import BEAM, Text


def by_siblings(word: str, text: Text, knowledge: Knowledge) -> Points:
    """The alternative that shares most with another word, then the one of lowest degree.

    A base needs the support of the text or the lexicon. If none has it, there are no points.
    """
    in_text = {
        points: found
        for points in text.decompositions(word)
        if (found := alternatives(word, points, knowledge))
    }
    # Stage 1 drops a decomposition whose points another has. That waits until here, because the
    # other may have no alternatives.
    options = [
        option
        for points, found in in_text.items()
        if not any(set(points) < set(other) for other in in_text)
        for option in found
    ]
    for point in knowledge.splits(word):
        if knowledge.entry(word[:point]) is not None:
            options += alternatives(word, (point,), knowledge)
    if not options:
        return ()
    reduced = {_with_base_reduced(word, option, knowledge) for option in options}
    matches = {point: _is_shared(word, point, text, knowledge) for point in unify(*reduced)}

    def preference(points: Points) -> tuple[int, int, Points]:
        return -max((point for point in points if matches[point]), default=0), len(points), points

    return min(reduced, key=preference)


def alternatives(word: str, points: Points, knowledge: Knowledge) -> list[Points]:
    """Known suffix sequences with all these points; failing that, new ones made of known pairs."""
    start = points[0]
    known = [points_of(reading.suffixes, start) for reading in knowledge.readings(word[start:])]
    if holding := [option for option in known if set(points) <= set(option)]:
        return holding
    sequences: list[tuple[str, ...]] = [()]
    for part in parts(word, points):
        readings = [reading.suffixes for reading in knowledge.readings(part)]
        sequences = [
            sequence + suffixes
            for sequence in sequences
            for suffixes in readings
            if all(knowledge.follows(*pair) for pair in pairwise(sequence[-1:] + suffixes))
        ][:BEAM]
    return [points_of(suffixes, start) for suffixes in sequences]


def _with_base_reduced(word: str, points: Points, knowledge: Knowledge) -> Points:
    return (*(knowledge.entry(word[: points[0]]) or ()), *points)


def _is_shared(word: str, point: int, text: Text, knowledge: Knowledge) -> bool:
    """Whether another word, of the lexicon or the text, begins alike and ends or is cut here."""
    beginning = word[:point]
    return knowledge.entry(beginning) is not None or text.supports(beginning)
