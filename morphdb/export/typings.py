"""A lexicon's spelling rules as a table of replacements, for programs that cannot call morphdb."""

from unicodedata import normalize

from morphdb.pipeline.statements import statement
from morphdb.segmenting.engine import Engine
from morphdb.spelling import indic
from morphdb.spelling.words import WordRules


def alphabet_of(engine: Engine) -> str:
    """The characters of the corpus's words, commonest first."""
    return "".join(letter for (letter,) in engine.tables.query(statement("export.alphabet")))


def other_typings(rules: WordRules, alphabet: str) -> dict[str, str]:
    """What each other way to type a letter is stored as, beyond lower-casing; a joiner, as ""."""
    typings = [
        # The Basic Multilingual Plane holds every character that the rules name.
        *map(chr, range(0x10000)),
        *(normalize("NFD", letter) for letter in alphabet),
        *indic.JOINED_LETTERS,
    ]
    letters = set(alphabet)
    stored = {typed: rules.normalise(typed) for typed in typings}
    return {t: form for t, form in stored.items() if form != t.lower() and {*form} <= letters}
