"""Section 7: the four stages in order, for one word of a text."""

from morphdb.methods.sharma.decomposition import Decomposition, Points, Source, base_of, unify
from morphdb.methods.sharma.entries import reconcile
from morphdb.methods.sharma.knowledge import Knowledge
from morphdb.methods.sharma.roots import by_ending, compound_joint
from morphdb.methods.sharma.settings import Settings
from morphdb.methods.sharma.siblings import by_siblings
from morphdb.methods.sharma.text import Text


def open_bases(word: str, knowledge: Knowledge, settings: Settings) -> tuple[str, ...] | None:
    """The bases that a text must support one of to change a word's analysis.

    None stands for a word that the lexicon lacks, which any text may bear on.
    """
    entry = knowledge.entry(word)
    if entry is None:
        return None
    base = base_of(word, entry)
    if _is_root(base, knowledge, settings):
        return ()
    forms = [word[:end] for end in (*entry, len(word))]
    return tuple({word[:p] for form in forms for p in knowledge.splits(form) if p < len(base)})


def decompose(word: str, text: Text, knowledge: Knowledge, settings: Settings) -> Decomposition:
    entry = knowledge.entry(word)
    is_root = entry is not None and _is_root(base_of(word, entry), knowledge, settings)
    if entry is None:
        points, source = by_siblings(word, text, knowledge), Source.SIBLING
    else:
        points = entry if is_root else reconcile(word, entry, text.decompositions(word), knowledge)
        source = Source.LEXICON if points == entry else Source.TEXT
    if not points and not is_root and not knowledge.descendants(word):
        points = by_ending(word, knowledge, settings.min_certainty)
        source = Source.ENDING if points else Source.NOTHING if entry is None else Source.LEXICON
    if settings.compounds:
        base = base_of(word, points)
        if joint := compound_joint(base, knowledge, text if entry is None else None):
            points = unify(_points_in_compound(base, joint, knowledge), points)
            return Decomposition(points, Source.COMPOUND, joint)
    return Decomposition(points, source)


def _is_root(base: str, knowledge: Knowledge, settings: Settings) -> bool:
    """Section 7.1: a base that occurs often, and that the whole corpus left alone, is a root."""
    return knowledge.frequency(base) > settings.root_frequency


def _points_in_compound(base: str, joint: int, knowledge: Knowledge) -> Points:
    left = knowledge.entry(base[:joint]) or ()
    right = knowledge.entry(base[joint:]) or ()
    return (*left, joint, *(joint + point for point in right))
