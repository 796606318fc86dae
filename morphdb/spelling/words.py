"""What a word is, and the one form in which it is stored, for building and segmenting alike."""

import re
from collections.abc import Sequence
from itertools import accumulate
from unicodedata import category, normalize

import regex

from morphdb.errors import UsageError
from morphdb.spelling import boundaries, languages
from morphdb.spelling import characters as named
from morphdb.spelling.stored_forms import MAX_TYPED_LENGTH, MAX_WORD_LENGTH, Speller

__all__ = ["MAX_TYPED_LENGTH", "MAX_WORD_LENGTH", "RULES_VERSION", "WordRules"]

RULES_VERSION = 2
"""Raise it whenever some text would give other words, and keep the rules of each older version."""

# Only its place decides how one of these is stored, so a word's start may have another of its kind.
_BY_PLACE = str.maketrans("ς\u02bc\u02bb\u05f3\u05f4", "σ'''\"")


class WordRules:
    """Finds words in text, gives their stored form, and maps cuts back to the word as typed.

    `letters` belong to a word anywhere, if it has a true letter too; `inner_letters` only between
    letters. A lexicon's own rules are `Metadata.rules`.
    """

    pattern: regex.Pattern[str]
    """Matches each typed word, and has no groups. No word reaches across ASCII white space."""

    def __init__(
        self,
        lang: str | None = None,
        letters: str = "",
        inner_letters: str = "",
        version: int = RULES_VERSION,
    ) -> None:
        self.version = version
        self.lang = None if lang is None else languages.language_of(lang, version)
        self.letters = _checked(letters, "--letters")
        inner = _checked(inner_letters, "--inner-letters")
        self.inner_letters = "".join(c for c in inner if c not in self.letters + "'")
        self._spelling = languages.spelling_of(self.lang, version)
        self._typed = _however_typed(self.letters), _however_typed(self.inner_letters)
        if version == 1:
            self.pattern = boundaries.first_word_pattern()
        else:
            self.pattern = boundaries.word_pattern(*self._typed, self._spelling)
        self._speller = Speller(version, self._spelling, *self._typed)
        self.normalise = self._speller.stored
        """The stored form of one typed word. It is a word itself, and its own stored form."""
        self._characters: dict[str, str] = {}

    def __reduce__(self) -> tuple[type["WordRules"], tuple[str | None, str, str, int]]:
        return WordRules, (self.lang, self.letters, self.inner_letters, self.version)

    def spells_like(self, lang: str | None) -> bool:
        """Whether that language in place of this one would store every word in the same form."""
        short = lang and languages.language_of(lang, self.version)
        return self._spelling == languages.spelling_of(short, self.version)

    def suspect_pattern(self) -> str:
        """For DuckDB: a run of letters and marks, in lower case and NFC, is stored as it stands
        unless it holds a match of this."""
        return self._speller.suspect_pattern()

    def signs(self) -> str:
        """What a typed word may hold by these rules' options and language, beside letters, marks
        and what Unicode puts in every word. Apostrophes are always among them."""
        return "".join(sorted({*named.APOSTROPHES, *"".join(self._typed), *self._spelling.signs}))

    def typings(self, alphabet: str) -> dict[str, str]:
        """For programs that cannot call morphdb: what each other way to type a letter of the
        stored `alphabet` is stored as inside a word, beyond lower-casing; a dropped one, as ""."""
        letters = set(alphabet)
        candidates = [
            *map(chr, range(0x10000)),
            *(normalize("NFD", letter) for letter in alphabet),
            *self._speller.sequences(),
        ]
        stored = {typed: self.normalise(typed) for typed in candidates}
        if stored[named.MODIFIER_APOSTROPHE] not in letters:
            stored[named.MODIFIER_APOSTROPHE] = "'"
        return {t: form for t, form in stored.items() if form != t.lower() and {*form} <= letters}

    def word_characters(self, alphabet: str) -> str:
        """For the same programs: the characters that are no letter or mark to Unicode, but that
        typed words of a lexicon with the stored `alphabet` may hold."""
        typed = alphabet + "".join(self.typings(alphabet))
        return "".join(sorted({c for c in typed if category(c)[0] not in "LMZ"}))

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
        # Neighbours interact, so try every start.
        stored = stored.translate(_BY_PLACE)
        starts = (self.normalise(typed[:end]).translate(_BY_PLACE) for end in range(len(typed) + 1))
        return {len(start): end for end, start in enumerate(starts) if stored.startswith(start)}


def _checked(characters: str, option: str) -> str:
    """Each character once, in its stored form and in order, less those that are letters anyway."""
    for first, last in re.findall(r"(?=([0-9A-Za-z])-([0-9A-Za-z]))", characters):
        if first.isdigit() == last.isdigit() and ord(last) > ord(first) + 1:
            spelt = "".join(map(chr, range(ord(first), ord(last) + 1)))
            raise UsageError(
                f"{option} takes each character, not a range: write {spelt} for {first}-{last}. "
                "If you mean the hyphen, put it last."
            )
    found = set()
    for typed in characters:
        if category(typed) in ("Cc", "Cs") or typed.isspace():
            raise UsageError(
                f"{option} cannot hold U+{ord(typed):04X}: white space always parts words. "
                f'Write the characters side by side, as in {option}="\'-".'
            )
        kin = next((kin for kin in (named.APOSTROPHES, named.HYPHENS) if typed in kin), None)
        if kin:
            found.add(kin[0])
        elif typed in named.OPTIONAL_MARKS or not (
            category(typed)[0] in "LM" or typed in named.INVISIBLES + named.JOINERS
        ):
            found |= {typed, normalize("NFC", typed)[0]}
    return "".join(sorted(found))


def _however_typed(characters: str) -> str:
    kin = [each for each in (named.APOSTROPHES, named.HYPHENS) if each[0] in characters]
    return characters + "".join(each[1:] for each in kin)
