"""A lexicon's spelling rules as a table of replacements, for programs that cannot call morphdb."""

from unicodedata import normalize

from morphdb.pipeline.statements import statement
from morphdb.segmenting.engine import Engine
from morphdb.spelling.words import WordRules


def alphabet_of(engine: Engine) -> str:
    """The characters of the corpus's words, commonest first."""
    return "".join(letter for (letter,) in engine.tables.query(statement("export.alphabet")))


def usual_typings(rules: WordRules, alphabet: str) -> dict[str, str]:
    """What keyboards often give in place of a stored string: a letter that NFC takes apart, such
    as য়, and the curly apostrophe."""
    return {
        stored: typed
        for typed, stored in rules.typings(alphabet).items()
        if typed == "’" or (len(stored) > len(typed) and normalize("NFC", typed) == stored)
    }
