"""The decompositions that a word could have had."""

from morphdb.methods.analysis import Analysis
from morphdb.methods.sharma.decomposition import Decomposition, Points, Source, points_of
from morphdb.methods.sharma.knowledge import Knowledge


def runners_up(word: str, chosen: Points, knowledge: Knowledge) -> list[Points]:
    """The lexicon's own, then those on known bases, the bare word, and those on unknown bases."""
    known: list[tuple[int, Points]] = []
    unknown: list[tuple[int, Points]] = []
    for point in knowledge.splits(word):
        group = unknown if knowledge.entry(word[:point]) is None else known
        for reading in knowledge.readings(word[point:]):
            group.append((-reading.words, points_of(reading.suffixes, point)))
    entry = knowledge.entry(word)
    ranked = [
        *([] if entry is None else [entry]),
        *(points for _, points in sorted(known)),
        (),
        *(points for _, points in sorted(unknown)),
    ]
    return [points for points in dict.fromkeys(ranked) if points != chosen]


def as_runner_up(word: str, points: Points, place: int) -> Analysis:
    """Scores fall with `place`, from 1, and stay below that of any winner."""
    score = round(Source.NOTHING.value / (place + 1), 4)
    return Decomposition(points, Source.NOTHING).analysis(word, score)
