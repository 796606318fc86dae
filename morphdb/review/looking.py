"""What the page reads from the lexicon.

The file is open only during a call: each relearning replaces it, which Windows refuses while
it is open.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from morphdb.library.teaching import suggest
from morphdb.methods.taught.storing import stored_lessons
from morphdb.pipeline.statements import statement
from morphdb.segmenting.engine import Engine
from morphdb.spelling.words import WordRules
from morphdb.store.answers import waiting_answers
from morphdb.store.database import Row
from morphdb.store.reading import open_lexicon

Morphs: TypeAlias = tuple[str, ...]

_EXAMPLES = 6
_MATCHES = 8
_FREQUENCIES = "select word, frequency from main.words"


@dataclass(frozen=True)
class Guess:
    """How the model cuts a stored word, and the probability of a cut at each offset."""

    word: str
    frequency: int
    morphs: Morphs
    chances: dict[int, float]


class Example(NamedTuple):
    morphs: Morphs
    frequency: int


class Sharers(NamedTuple):
    """The other words that have a morph: how many, and the commonest."""

    morph: str
    words: int
    examples: list[Example]


def word_rules(db: Path) -> WordRules:
    with open_lexicon(db) as lexicon:
        return lexicon.metadata.rules


def worth_asking(db: Path, count: int) -> list[Guess]:
    return guesses(db, [analysis.word for analysis in suggest(count, db)])


def guesses(db: Path, words: Sequence[str]) -> list[Guess]:
    if not words:
        return []
    with Engine(db) as engine:
        analyses = engine.analyser(None).analyses(words)
        segmenter: Any = engine.segmenter(engine.method(None))
        counts: dict[str, int] = dict(engine.tables.matching(_FREQUENCIES, "word", words))
        return [
            Guess(word, counts.get(word, 0), analyses[word].morphs, chances)
            for word, chances in zip(words, segmenter.boundaries(words), strict=True)
        ]


def taught_words(db: Path) -> dict[str, Morphs]:
    """Every word that the user has cut, whether or not the lexicon has learnt it yet."""
    # In this order, an answer that is being learnt is found in one place or in both.
    waiting = waiting_answers(db)
    with Engine(db) as engine:
        lessons = stored_lessons(engine.tables).fixed
    known = {word: lesson.morphs for word, lesson in lessons.items()} | dict(waiting.answers)
    return {word: morphs for word, morphs in known.items() if morphs}


def related(db: Path, morphs: Morphs) -> tuple[list[Sharers], list[Example]]:
    """The words that share each morph, and other words that begin alike."""
    word = "".join(morphs)
    with Engine(db) as engine:
        shared = _query(engine, "sharing", word=word, morphs=morphs, most=_EXAMPLES)
        near = _query(engine, "neighbours", word=word, most=3 * _EXAMPLES)
    groups = []
    for place, morph in enumerate(morphs, 1):
        rows = [row[1:] for row in shared if row[0] == place]
        groups.append(Sharers(morph, rows[0][2] if rows else 0, _examples(rows)))
    shown = {example for group in groups for example in group.examples}
    return groups, [example for example in _examples(near) if example not in shown][:_EXAMPLES]


def matches(db: Path, text: str) -> list[Example]:
    with Engine(db) as engine:
        return _examples(_query(engine, "matches", text=text, most=_MATCHES))


def _query(engine: Engine, name: str, **values: object) -> list[Row]:
    return engine.tables.query(statement(f"review.{name}", method=engine.method(None), **values))


def _examples(rows: list[Row]) -> list[Example]:
    return [Example(tuple(row[0]), row[1]) for row in rows]
