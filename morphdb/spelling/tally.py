"""The word rules applied to one piece of text, for DuckDB's counts and Spark's alike."""

from typing import NamedTuple

from morphdb.spelling.words import MAX_WORD_LENGTH, WordRules


class Tally(NamedTuple):
    """Tokens that the word rules changed or left out."""

    respelled: int = 0
    lowered: int = 0
    overlong: int = 0


def words_in(piece: str, rules: WordRules) -> tuple[list[str], int, int, int]:
    """The stored words that count, followed by the fields of a tally."""
    words = []
    respelled = lowered = overlong = 0
    for typed in rules.pattern.findall(piece):
        stored = rules.normalise(typed)
        if len(stored) > MAX_WORD_LENGTH:
            overlong += 1
            continue
        words.append(stored)
        if stored != typed:
            lower = typed.lower()
            lowered += lower != typed
            respelled += lower != stored
    return words, respelled, lowered, overlong
