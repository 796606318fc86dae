"""Section 7: the four stages in order, for one word of a text."""

from morphdb.methods.sharma.decomposition import Decomposition, Points, Source, base_of, unify
from morphdb.methods.sharma.entries import reconcile
from morphdb.methods.sharma.knowledge import Knowledge
from morphdb.methods.sharma.roots import by_ending, compound_joint
from morphdb.methods.sharma.settings import Settings
from morphdb.methods.sharma.siblings import by_siblings
from morphdb.methods.sharma.text import Text


def is_settled(word: str, knowledge: Knowledge, settings: Settings) -> bool:
    """Whether the word has the same analysis in every text."""
    entry = knowledge.entry(word)
    if entry is None:
        return False
    base = base_of(word, entry)
    # Section 7.1: a base that occurs often, and that the whole corpus left alone, is a root.
    return knowledge.frequency(base) > settings.root_frequency or not knowledge.splits(word)


def decompose(word: str, text: Text, knowledge: Knowledge, settings: Settings) -> Decomposition:
    entry = knowledge.entry(word)
    settled = is_settled(word, knowledge, settings)
    if entry is None:
        points, source = by_siblings(word, text, knowledge), Source.SIBLING
    else:
        points = entry if settled else reconcile(word, entry, text.decompositions(word), knowledge)
        source = Source.LEXICON if points == entry else Source.TEXT
    if not points and not settled and not knowledge.descendants(word):
        points = by_ending(word, knowledge, settings.min_certainty)
        source = Source.ENDING if points else Source.NOTHING if entry is None else Source.LEXICON
    if settings.compounds:
        base = base_of(word, points)
        if joint := compound_joint(base, knowledge, text if entry is None else None):
            points = unify(_points_in_compound(base, joint, knowledge), points)
            return Decomposition(points, Source.COMPOUND, joint)
    return Decomposition(points, source)


def _points_in_compound(base: str, joint: int, knowledge: Knowledge) -> Points:
    left = knowledge.entry(base[:joint]) or ()
    right = knowledge.entry(base[joint:]) or ()
    return (*left, joint, *(joint + point for point in right))
