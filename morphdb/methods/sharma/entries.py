"""Section 7, stage 2: a text's decompositions held against the lexicon's."""

from morphdb.methods.sharma.decomposition import Points, parts, points_of, unify
from morphdb.methods.sharma.knowledge import Knowledge


def reconcile(word: str, entry: Points, found: list[Points], knowledge: Knowledge) -> Points:
    """The lexicon's entry for a word, deepened by the first of the text's that agrees with it.

    In the paper's case 1 the entry has all the text's points, and stands. In case 2 it has those
    within its own extension, and the text adds points within its base.
    """
    base = word[: entry[0]] if entry else word
    for points in found:
        deeper = tuple(point for point in points if point < len(base))
        if deeper and set(points[len(deeper) :]) <= set(entry):
            readings = [knowledge.readings(part) for part in parts(base, deeper)]
            if all(readings):
                suffixes = [suffix for options in readings for suffix in options[0].suffixes]
                return unify(points_of(suffixes, deeper[0]), entry)
    return entry
