"""A lexicon's spelling rules as a table of replacements, for programs that cannot call morphdb.

Such a program passes over a word once, and replaces the longest match at each place. The table is
found by trying the rules, so it follows whatever they do.
"""

from collections.abc import Iterable, Iterator
from itertools import groupby, product
from unicodedata import category, normalize

from morphdb.pipeline.statements import statement
from morphdb.segmenting.engine import Engine
from morphdb.spelling.words import WordRules

# Marks interact with the letters of their own block of Unicode, and these accents with any.
_BLOCK = 128
_ACCENTS = 0x300 // _BLOCK
_JOINERS = "\u200c\u200d"
# Look-alikes that a spelling replaces only in words of its own script lie below this.
_LOOK_ALIKES_END = 0x500
_LONGEST = 5


class Typings:
    def __init__(self, engine: Engine) -> None:
        self.rules = engine.rules
        self.alphabet = "".join(c for (c,) in engine.tables.query(statement("export.alphabet")))
        """The characters of the corpus's words, commonest first."""
        self.letter = next(filter(str.isalpha, self.alphabet), "a")
        """One of the lexicon's own script, with which to try the rules."""
        self._pairs = {pair for (pair,) in engine.tables.query(statement("export.letter_pairs"))}
        self.table = dict(self._single_letters())
        """What each typed string is stored as. Capitals are among them."""
        decomposed = {normalize("NFD", typed): stored for typed, stored in self.table.items()}
        self.table |= {typed: stored for typed, stored in decomposed.items() if typed != stored}
        self._longest = max([_LONGEST, *map(len, self.table)])
        self._add_clusters()

    def convert(self, text: str) -> str:
        parts, start = [], 0
        while start < len(text):
            ends = range(min(len(text), start + self._longest), start, -1)
            end = next((end for end in ends if text[start:end] in self.table), start + 1)
            parts.append(self.table.get(text[start:end], text[start]))
            start = end
        return "".join(parts)

    def respelt(self, words: Iterable[str]) -> dict[str, str]:
        """The stored words that the table changes: it cannot spare a foreign word its letters."""
        changed = self.table.keys() & set(self.alphabet)
        return {word: self.convert(word) for word in words if not changed.isdisjoint(word)}

    def _occurs(self, stored: str) -> bool:
        if len(stored) == 1:
            return stored in self.alphabet
        return all(stored[n : n + 2] in self._pairs for n in range(len(stored) - 1))

    def _single_letters(self) -> Iterator[tuple[str, str]]:
        rules, letter = self.rules, self.letter
        letters = set(self.alphabet.replace("ς", "ςσ"))
        for typed, stored in rules.typings(self.alphabet).items():
            if not typed.isspace() or rules.pattern.fullmatch(letter + typed + letter):
                yield typed, stored
        cased = {form for c in self.alphabet for form in (c.upper(), c.title()) if len(form) == 1}
        cased |= {c for c in map(chr, range(0x10000)) if c.lower() != c}
        for typed in sorted(cased):
            if (stored := rules.normalise(typed)) != typed and letters.issuperset(stored):
                yield typed, stored
        for typed in map(chr, range(_LOOK_ALIKES_END)):
            inside = rules.normalise(letter + typed + letter)[1:-1]
            changed = category(typed)[0] != "M" and inside != rules.normalise(typed)
            if changed and inside and letters.issuperset(inside):
                yield typed, inside

    def _add_clusters(self) -> None:
        """Letters with marks that are typed twice, out of order, in parts or around a joiner."""
        decomposed = {*self.alphabet, *normalize("NFD", self.alphabet)}
        accents = [c for c in decomposed if _block(c) == _ACCENTS]
        for block, characters in groupby(sorted(decomposed), _block):
            whole = [chr(block * _BLOCK + n) for n in range(_BLOCK)]
            if block == _ACCENTS or not any(map(_is_mark, whole)):
                cased = [form for c in characters for form in (c, c.upper()) if len(form) == 1]
                self._add_marked(cased, sorted(filter(_is_mark, accents)))
            else:
                self._add_marked(whole, list(filter(_is_mark, [*whole, *sorted(accents)])))

    def _add_marked(self, characters: list[str], marks: list[str]) -> None:
        starts = [c for c in characters if category(c)[0] in "LM" and self.table.get(c) != ""]
        self._add_misread(map("".join, product(starts, marks)))
        # Longer clusters are many, so only characters that have shown up are tried in them.
        used = {*"".join(self.table)}
        marks = [c for c in marks if c in used or c in self.alphabet]
        starts = [c for c in starts if c in marks or any(c + m in self.table for m in marks)]
        found = self._add_misread(map("".join, product(starts, [*marks, *_JOINERS], marks)))
        for _ in range(3, _LONGEST):
            found = self._add_misread(t + t[-1] for t in found if t[-1] == t[-2] == t[-3])

    def _add_misread(self, candidates: Iterable[str]) -> list[str]:
        found = {
            typed: stored
            for typed in candidates
            if self._occurs(stored := self.rules.normalise(typed)) and stored != self.convert(typed)
        }
        self.table |= found
        return list(found)


def _block(character: str) -> int:
    return ord(character) // _BLOCK


def _is_mark(character: str) -> bool:
    return category(character)[0] == "M"


def usual_typings(rules: WordRules, alphabet: str) -> dict[str, str]:
    """What keyboards often give in place of a stored string: a letter that NFC takes apart, such
    as য়, and the curly apostrophe."""
    return {
        stored: typed
        for typed, stored in rules.typings(alphabet).items()
        if typed == "’" or (len(stored) > len(typed) and normalize("NFC", typed) == stored)
    }
