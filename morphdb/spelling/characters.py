"""The characters that the word rules name. They are listed, so that a lexicon's stored forms
do not change with the version of Unicode; a test compares them with its word-break classes."""


def _span(first: int, last: int) -> str:
    return "".join(map(chr, range(first, last + 1)))


MODIFIER_APOSTROPHE = "\u02bc"
"""A letter to Unicode, so it belongs to a word even at its edge."""

APOSTROPHES = "'\u2019\u2018\u02bc\uff07"
HYPHENS = "-\u2010\u2011"
"""Each of these two is one character typed in several ways, and is stored as its first."""

JOINERS = "\u200c\u200d\u0640"
"""ZWNJ, ZWJ and the Arabic tatweel shape the letters around them, so they may also end a word."""

MID_LETTERS = "\u00b7\u0387\u055f\u05f4\u2027"
"""The word-break classes MidLetter and MidNumLet, less apostrophes, colons and full stops."""

MONGOLIAN_GAP = "\u202f"
"""The narrow space that stands between a Mongolian word and its suffix."""

FIRST_INVISIBLES = "\u00ad\u2060\ufeff\u200e\u200f\u180e"
INVISIBLES = (
    FIRST_INVISIBLES
    + "\u061c\U000e0001"
    + _span(0x202A, 0x202E)
    + _span(0x2061, 0x2064)
    + _span(0x2066, 0x206F)
    + _span(0xFFF9, 0xFFFB)
    + _span(0x13430, 0x1343F)
    + _span(0x1BCA0, 0x1BCA3)
    + _span(0x1D173, 0x1D17A)
)
"""The word-break class Format: soft hyphen, direction marks and the like."""

FIRST_SELECTORS = "\u034f" + _span(0xFE00, 0xFE0F)
SELECTORS = FIRST_SELECTORS + "\u180b\u180c\u180d\u180f"
"""Marks that only choose a glyph."""

OPTIONAL_MARKS = (
    # Hebrew cantillation and points.
    _span(0x0591, 0x05BD)
    + "\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\ufb1e"
    # Arabic short vowels, tanwin, shadda and sukun. Hamza and madda are spelling, and stay.
    + _span(0x064B, 0x0652)
    + "\u0656\u0657\u0658\u0670"
    # Honorifics and Quranic annotation.
    + _span(0x0610, 0x061A)
    + _span(0x06D6, 0x06DC)
    + _span(0x06DF, 0x06E4)
    + "\u06e7\u06e8\u06ea\u06eb\u06ec\u06ed\u08f0\u08f1\u08f2"
)
"""Marks that most writers leave out, so that a word is the same word without them."""

PRESENTATION_FORMS = "\ufb00-\ufb06\ufb50-\ufdff\ufe70-\ufefc\uff21-\uff3a\uff41-\uff5a"
"""Ranges of ligatures, Arabic presentation forms and full-width Latin, as a PDF's text has them."""


def as_ranges(characters: str) -> str:
    """For the inside of a character class, in `re`, `regex` and DuckDB alike."""
    runs: list[list[int]] = []
    for code in sorted(set(map(ord, characters))):
        if runs and runs[-1][-1] == code - 1:
            runs[-1][1:] = [code]
        else:
            runs.append([code])
    return "".join("-".join(f"\\x{c:02x}" if c < 128 else chr(c) for c in run) for run in runs)
