"""From a word as typed to the one form in which it is stored."""

import re
from collections.abc import Iterable
from unicodedata import category, normalize

import regex

from morphdb.spelling import characters as named
from morphdb.spelling import indic
from morphdb.spelling.characters import MODIFIER_APOSTROPHE, as_ranges
from morphdb.spelling.languages import Spelling

MAX_WORD_LENGTH = 100
"""Code points in the longest stored word. A longer word is neither counted nor cut."""

MAX_TYPED_LENGTH = 4 * MAX_WORD_LENGTH
"""A word typed longer than this is too long whatever it would shrink to, and is left as it is."""


class Speller:
    """`letters` and `inner_letters` are the user's, with every way to type each."""

    def __init__(self, version: int, spelling: Spelling, letters: str, inner_letters: str) -> None:
        own = dict(spelling.letters)
        # What is typed with a joiner must be found before joiners are dropped.
        joined = {typed: own.pop(typed) for typed in list(own) if typed[-1] in named.JOINERS}
        self._common = _common_replacements(version, spelling, letters, inner_letters) | joined
        self._own = own
        self._specials = as_ranges("".join(typed[-1] for typed in self._common))
        self._specials += named.PRESENTATION_FORMS
        self._has_special = re.compile(f"[{self._specials}]").search
        sequences = [typed for typed in self._common if len(typed) > 1]
        self._special = re.compile(f"{_any_of(sequences)}|[{self._specials}]")
        self._own_letter = re.compile(_any_of(own)) if own else None
        self._is_of_script = re.compile(spelling.script).search
        self._neighbour = rf"[\p{{L}}\p{{M}}{as_ranges(letters)}--{MODIFIER_APOSTROPHE}]"
        self._inner_apostrophe: regex.Pattern[str] | None = None

    def sequences(self) -> list[str]:
        """What is replaced as a whole, though typed as several characters."""
        return [typed for typed in (*self._common, *self._own) if len(typed) > 1]

    def suspect_pattern(self) -> str:
        own = as_ranges("".join(typed[-1] for typed in self._own))
        return f"[{self._specials}{own}]|{indic.fault_pattern()}"

    def stored(self, typed: str) -> str:
        if len(typed) > MAX_TYPED_LENGTH:
            return typed
        if typed.isascii():
            word = typed.lower()
            if not (self._own_letter and self._own_letter.search(typed + word)):
                return word
        word = normalize("NFC", typed)
        # One repair can uncover another, as when a joiner hid a doubled vowel sign.
        while (repaired := self._repair(word)) != word:
            word = normalize("NFC", repaired)
        return word

    def _repair(self, word: str) -> str:
        if self._has_special(word):
            word = normalize("NFC", self._special.sub(self._replacement, word))
        if self._own_letter and self._own_letter.search(word) and self._is_of_script(word):
            word = self._own_letter.sub(lambda match: self._own[match[0]], word)
        if MODIFIER_APOSTROPHE in word:
            word = self._with_plain_apostrophes(word)
        return indic.repair(word.lower())

    def _replacement(self, match: re.Match[str]) -> str:
        typed = match[0]
        if typed in self._common:
            return self._common[typed]
        # Some presentation forms stand for a phrase or a lone mark: those stay.
        plain = normalize("NFKC", typed)
        return plain if category(plain[0])[0] == "L" and not {" ", "\u0640"} & {*plain} else typed

    def _with_plain_apostrophes(self, word: str) -> str:
        """Only between letters: at an edge, the plain one would be no part of the word."""
        if not self._inner_apostrophe:
            between = f"(?<={self._neighbour}){MODIFIER_APOSTROPHE}(?={self._neighbour})"
            self._inner_apostrophe = regex.compile(between, regex.VERSION1)
        return self._inner_apostrophe.sub("'", word)


def _common_replacements(
    version: int, spelling: Spelling, letters: str, inner_letters: str
) -> dict[str, str]:
    apostrophes = named.APOSTROPHES[1:]
    if version == 1:
        dropped = named.JOINERS + named.FIRST_INVISIBLES + named.FIRST_SELECTORS
    else:
        dropped = named.JOINERS + named.INVISIBLES + named.SELECTORS + named.MONGOLIAN_GAP
        if not spelling.keeps_vowel_marks:
            dropped += "".join(mark for mark in named.OPTIONAL_MARKS if mark not in letters)
        if "'" not in letters:
            apostrophes = apostrophes.replace(MODIFIER_APOSTROPHE, "")
    return {
        **indic.JOINED_LETTERS,
        **dict.fromkeys(apostrophes, "'"),
        **dict.fromkeys(named.HYPHENS[1:] if "-" in letters + inner_letters else "", "-"),
        **dict.fromkeys(dropped, ""),
        # The wasla over an alef is an optional mark too.
        **({"\u0671": "\u0627"} if version > 1 else {}),
        # Python lowers İ to i and a dot above, which no language writes.
        "\u0130": "i",
        "i\u0307": "i",
    }


def _any_of(texts: Iterable[str]) -> str:
    return "|".join(map(re.escape, sorted(texts, key=len, reverse=True)))
