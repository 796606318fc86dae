"""What a word is, and the one form in which it is stored, for building and segmenting alike."""

import re
from collections.abc import Sequence
from itertools import accumulate
from unicodedata import category, normalize

import regex

from morphdb.errors import UsageError
from morphdb.spelling import indic

MAX_WORD_LENGTH = 100
"""Code points in the longest stored word. A longer word is neither counted nor cut."""

MAX_TYPED_LENGTH = 4 * MAX_WORD_LENGTH
"""A word typed longer than this is too long whatever it would shrink to, and is left as it is."""

_APOSTROPHES = "\u2019\u2018\u02bc\uff07"
# ZWNJ, ZWJ and the Arabic tatweel shape the letters around them, so they may also end a word.
_JOINERS = "\u200c\u200d\u0640"
# Soft hyphen, word joiner, a stray byte-order mark, direction marks, Mongolian vowel separator.
_INVISIBLES = "\u00ad\u2060\ufeff\u200e\u200f\u180e"
# Marks that only choose a glyph.
_SELECTORS = "\u034f" + "".join(map(chr, range(0xFE00, 0xFE10)))

# Unicode calls the modifier apostrophe and the tatweel letters. Neither starts a word.
_WORD = regex.compile(
    rf"[\p{{L}}--[\u02bc\u0640]][[\p{{L}}\p{{M}}{_JOINERS}]--\u02bc]*+"
    rf"(?:(?:['{_APOSTROPHES}]|[{_INVISIBLES}]{{1,4}})"
    rf"(?=[{_JOINERS}]{{0,4}}[[\p{{L}}\p{{M}}]--[\u02bc\u0640{_SELECTORS}]])"
    rf"[[\p{{L}}\p{{M}}{_JOINERS}]--\u02bc]++)*+",
    regex.VERSION1,
)

_REPLACEMENTS = {
    **indic.JOINED_LETTERS,
    **dict.fromkeys(_APOSTROPHES, "'"),
    **dict.fromkeys(_JOINERS + _INVISIBLES + _SELECTORS, ""),
    # Python lowers İ to i and a dot above, which no language writes.
    "\u0130": "i",
    "i\u0307": "i",
}
# Ligatures, Arabic presentation forms and full-width Latin, as text taken from a PDF has them.
_PRESENTATION_FORMS = "\ufb00-\ufb06\ufb50-\ufdff\ufe70-\ufefc\uff21-\uff3a\uff41-\uff5a"
_SPECIALS = "".join(typed[-1] for typed in _REPLACEMENTS) + _PRESENTATION_FORMS
_HAS_SPECIAL = re.compile(f"[{_SPECIALS}]").search
_SPECIAL = re.compile(
    "|".join([*(typed for typed in _REPLACEMENTS if len(typed) > 1), f"[{_SPECIALS}]"])
)

# Letters that one language writes differently from the other users of its script.
_LANGUAGE_LETTERS = {
    "as": ("\u09b0", "\u09f0"),
    "az": ("I", "\u0131"),
    "tr": ("I", "\u0131"),
}
_SHORT_CODES = {"asm": "as", "aze": "az", "azj": "az", "ben": "bn", "eng": "en", "tur": "tr"}


class WordRules:
    """Finds words in text, gives their stored form, and maps cuts back to the word as typed."""

    pattern = _WORD
    """Matches each typed word: letters and marks, with inner apostrophes and joiners."""

    def __init__(self, lang: str | None = None) -> None:
        self.lang = None if lang is None else _language_of(lang)
        self._letter = _LANGUAGE_LETTERS.get(self.lang or "")
        self._characters: dict[str, str] = {}

    def spells_like(self, other: "WordRules") -> bool:
        """Whether both store every word in the same form."""
        return self._letter == other._letter

    def suspect_pattern(self) -> str:
        """For DuckDB: a run of letters and marks, in lower case and NFC, is stored as it stands
        unless it holds a match of this."""
        return f"[{_SPECIALS}{self._letter[0] if self._letter else ''}]|{indic.fault_pattern()}"

    def normalise(self, typed: str) -> str:
        """The stored form of one typed word."""
        if len(typed) > MAX_TYPED_LENGTH:
            return typed
        if typed.isascii():
            return (typed.replace(*self._letter) if self._letter else typed).lower()
        word = normalize("NFC", typed)
        # One repair can uncover another, as when a joiner hid a doubled vowel sign.
        while (repaired := self._repair(word)) != word:
            word = normalize("NFC", repaired)
        return word

    def _repair(self, word: str) -> str:
        if _HAS_SPECIAL(word):
            word = normalize("NFC", _SPECIAL.sub(_replacement, word))
        if self._letter:
            word = word.replace(*self._letter)
        return indic.repair(word.lower())

    def typed_offsets(self, typed: str, cuts: Sequence[int]) -> list[int]:
        """For each of the ascending cuts in the stored form, the offset in the typed word.

        A cut inside something typed as one character repeats the offset before it, or is 0.
        Characters that normalising drops stay with the morph to their left.
        """
        if not cuts or typed.isascii():
            return list(cuts)
        stored = self.normalise(typed)
        if stored == typed:
            return list(cuts)
        places = self._places(typed, stored)
        return list(accumulate((places.get(cut, 0) for cut in cuts), max))

    def _places(self, typed: str, stored: str) -> dict[int, int]:
        """For each length of a start of the stored word, the longest typed start giving it."""
        known = self._characters
        parts = [known.get(c) or known.setdefault(c, self.normalise(c)) for c in typed]
        if "".join(parts) == stored:
            return {length: end for end, length in enumerate(accumulate(map(len, parts)), 1)}
        # Neighbours interact, so try every start. Only its place makes a sigma final.
        stored = stored.replace("ς", "σ")
        starts = (self.normalise(typed[:end]).replace("ς", "σ") for end in range(len(typed) + 1))
        return {len(start): end for end, start in enumerate(starts) if stored.startswith(start)}


def _replacement(match: re.Match[str]) -> str:
    typed = match[0]
    if typed in _REPLACEMENTS:
        return _REPLACEMENTS[typed]
    # Some presentation forms stand for a phrase or a lone mark: those stay.
    plain = normalize("NFKC", typed)
    return plain if category(plain[0])[0] == "L" and not {" ", "\u0640"} & {*plain} else typed


def _language_of(code: str) -> str:
    match = re.fullmatch(r"([a-z]{2,3})(?:[-_][a-z0-9]{2,8})*", code.strip().lower())
    if not match:
        raise UsageError(
            f"{code!r} is not a language code. Give --lang an ISO 639 code such as bn, as or tr, "
            "or leave it out."
        )
    return _SHORT_CODES.get(match[1], match[1])
