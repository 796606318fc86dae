"""Section 7, stage 4: what is left is a root, a compound, or a rare base with a sure ending."""

from morphdb.methods.sharma.decomposition import Points, points_of
from morphdb.methods.sharma.knowledge import Knowledge, phonemes
from morphdb.methods.sharma.text import Text
from morphdb.spelling.cuts import can_cut_before, is_virama


def by_ending(word: str, knowledge: Knowledge, min_certainty: float) -> Points:
    """The longest ending that the lexicon cuts off most words that have it."""
    for point in knowledge.splits(word):
        reading = knowledge.readings(word[point:])[0]
        # With nothing else to vouch for it, the base needs one more phoneme.
        long_enough = phonemes(word[:point]) > knowledge.thresholds.min_phonemes
        if long_enough and reading.certainty >= min_certainty and min_certainty < 1:
            return points_of(reading.suffixes, point)
    return ()


def compound_joint(base: str, knowledge: Knowledge, text: Text | None) -> int:
    """Where a base divides into two words that are both commoner than it is, or 0.

    A word that only the text has counts as seen once.
    """

    def frequency(part: str) -> int:
        return knowledge.frequency(part) or int(text is not None and part in text)

    joint, best = 0, knowledge.frequency(base)
    shortest = knowledge.thresholds.min_phonemes + 1
    for point in range(shortest, len(base) - shortest + 1):
        left, right = base[:point], base[point:]
        if (
            frequency(left) > best
            and frequency(right) > best
            and min(phonemes(left), phonemes(right)) >= shortest
            and can_cut_before(right[0])
            and not is_virama(left[-1])
        ):
            joint, best = point, min(frequency(left), frequency(right))
    return joint
