"""Pairs a line of words with the line of morphemes under it.

Columns are no guide: Toolbox counts bytes or characters, by version, and editors undo both.
"""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from unicodedata import normalize

from morphdb.sources.interlinear.tokens import Morpheme, Token, failed_to_parse

_Group = tuple[Morpheme, ...]

_MOST_GROUPS_IN_A_WORD = 12
_COMPARED = 150
_BEAM = 8
_MOSTLY = 0.8
_NO_LETTER = re.compile(r"[\W_]+")


def pair(text: str, morphemes: Sequence[Morpheme], line: int) -> Iterator[Token]:
    words = text.split()
    groups = _grouped(morphemes)
    if len(words) == 1:
        groups = [tuple(morphemes)]
    elif not _is_in_step(words, groups):
        groups = _likeliest(words, groups)
    for word, group in zip(words, groups, strict=True):
        yield Token(word, group, line, failed_to_parse(group))


def segments(text: str, morphemes: Sequence[Morpheme]) -> bool:
    """Whether the morphemes spell most of a word or sentence, as glosses do not."""
    whole = _letters(text)[:_COMPARED]
    given = _letters("".join(each.form for each in morphemes))[:_COMPARED]
    return 3 * _shared(whole, given) >= len(whole) + len(given) > 0


def _resembles(word: str, morphemes: Sequence[Morpheme]) -> bool:
    letters = set(_letters(word))
    given = set(_letters("".join(each.form for each in morphemes)))
    return 3 * len(letters & given) >= len(letters) + len(given)


def _grouped(morphemes: Sequence[Morpheme]) -> list[_Group]:
    """The morphemes that hyphens tie together."""
    groups: list[_Group] = []
    for morpheme in morphemes:
        is_tied = bool(groups) and (morpheme.leans_left or groups[-1][-1].leans_right)
        groups.append((*groups.pop(), morpheme) if is_tied else (morpheme,))
    return groups


def _is_in_step(words: list[str], groups: list[_Group]) -> bool:
    return len(words) == len(groups) and sum(map(_resembles, words, groups)) >= _MOSTLY * len(words)


def _likeliest(words: list[str], groups: list[_Group]) -> list[_Group]:
    """Give each word the run of groups, perhaps none, that leaves fewest letters unmatched."""
    spelt = [_letters("".join(each.form for each in group)) for group in groups]
    # For each number of groups that are used up: the score, and the words' runs so far.
    paths: dict[int, tuple[int, tuple[range, ...]]] = {0: (0, ())}
    for word in map(_letters, words):
        longer: dict[int, tuple[int, tuple[range, ...]]] = {}
        for used, (score, runs) in paths.items():
            for start in range(used, min(used + 2, len(groups)) + 1):
                for end in range(start, min(start + _MOST_GROUPS_IN_A_WORD, len(groups)) + 1):
                    form = "".join(spelt[start:end])
                    if len(form) > 2 * len(word) + 4:
                        break
                    passed = sum(map(len, spelt[used:end]))
                    # Of equal runs, take the one that skips no form and holds no punctuation.
                    strays = sum(map(bool, spelt[used:start])) + spelt[start:end].count("")
                    gained = score + 3 * _shared(word, form) - passed - strays
                    if end not in longer or gained > longer[end][0]:
                        longer[end] = gained, (*runs, range(start, end))
        paths = dict(sorted(longer.items(), key=lambda path: -path[1][0])[:_BEAM])
    _, runs = max(paths.values(), key=lambda path: path[0])
    return [tuple(each for at in run for each in groups[at]) for run in runs]


@lru_cache(100_000)
def _shared(word: str, form: str) -> int:
    return sum(block.size for block in SequenceMatcher(None, word, form).get_matching_blocks())


def _letters(text: str) -> str:
    return _NO_LETTER.sub("", normalize("NFD", text.casefold()))
