"""Marks that let a word have the same pieces wherever it stands, and that decoding undoes.

`Walk (walk)` is cut as `⇧▁walk▁(⁀▁walk)`. Each step is a replacement with an exact inverse.
"""

from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

from morphdb.spelling.words import WordRules

Step: TypeAlias = dict[str, Any]

SPACE = "▁"
CAPITAL = "⇧"
"""The next word starts with a capital."""
JOIN = "⁀"
"""The next space is not in the text."""
SPECIAL_TOKENS = ("<unk>", "<s>", "</s>", "<pad>", "<mask>")

_ESCAPE = "␛"
# The escape comes first, so that it is not escaped twice.
_ESCAPES = {mark: f"{_ESCAPE}{n}" for n, mark in enumerate((_ESCAPE, SPACE, CAPITAL, JOIN))}
_IN_WORD = r"\p{L}\p{M}\p{N}\p{Cf}"
# A letter after neither a space nor part of a word, which an apostrophe within one is.
_UNSPACED_WORD = rf"(?<=[^{_IN_WORD}{SPACE}])(?<![{_IN_WORD}]['’])(?=\p{{L}})"


def capitals(rules: WordRules, letters: Iterable[str]) -> dict[str, str]:
    """Each letter's capital, by the lexicon's rules of case."""
    return {
        letter: capital
        for letter in letters
        for capital in ("İ", letter.title())
        if capital != letter and len(capital) == 1 and rules.normalise(capital) == letter
    }


def marking(capitals: Mapping[str, str]) -> list[Step]:
    return [
        *(_replace(mark, escaped) for mark, escaped in _ESCAPES.items()),
        _replace(" ", SPACE),
        {"type": "Prepend", "prepend": SPACE},
        _replace(_UNSPACED_WORD, JOIN + SPACE, "Regex"),
        *(
            _replace(rf"{SPACE}{capital}(?!\p{{Lu}})", CAPITAL + SPACE + letter, "Regex")
            for letter, capital in capitals.items()
        ),
    ]


def unmarking(capitals: Mapping[str, str]) -> list[Step]:
    return [
        *(_replace(CAPITAL + SPACE + low, SPACE + capital) for low, capital in capitals.items()),
        # Text after a special token is marked as a text of its own, with a space put before it.
        *(_replace(token + SPACE, token) for token in SPECIAL_TOKENS),
        _replace(JOIN + SPACE, ""),
        # While a model is still writing, a mark waits for its word.
        _replace(f"[{CAPITAL}{JOIN}]", "", "Regex"),
        _replace(SPACE, " "),
        {"type": "Strip", "content": " ", "start": 1, "stop": 0},
        *(_replace(escaped, mark) for mark, escaped in reversed(_ESCAPES.items())),
    ]


def _replace(pattern: str, content: str, kind: str = "String") -> Step:
    return {"type": "Replace", "pattern": {kind: pattern}, "content": content}
