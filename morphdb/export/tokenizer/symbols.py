"""Pieces for what lies between words, of which a lexicon knows nothing."""

import string
from collections.abc import Mapping
from itertools import product
from unicodedata import category

from morphdb.export.tokenizer.marks import CAPITAL, JOIN, SPACE

_PUNCTUATION = "’‘“”«»–—…।॥，！？\u00a0\u200c\u200d\r\t"
_STOPS = ".,:;?!"
_OPENERS = "([\"'“‘«"
_LINKS = "\n-/."
_BLOCK = 128


def symbols(letters: str, capitals: Mapping[str, str]) -> list[str]:
    """Most useful first. A script keeps its digits and punctuation beside its letters."""
    blocks = sorted({ord(letter) // _BLOCK for letter in letters} | {0})
    nearby = [chr(block * _BLOCK + n) for block in blocks for n in range(_BLOCK)]
    digits = [c for c in nearby if category(c) == "Nd"]
    cases = ("", CAPITAL) if capitals else ("",)
    pieces = [
        JOIN,
        *cases,
        *_STOPS,
        "\n",
        *digits,
        *(c for c in nearby if category(c)[0] == "P"),
        *_PUNCTUATION,
        *capitals.values(),
        *(stop + case for stop, case in product(_STOPS, cases)),
        *(link + JOIN + case for link, case in product(_LINKS, cases)),
        *(SPACE + opener + JOIN + case for opener, case in product(_OPENERS, cases)),
        *(SPACE + c for c in (*digits, *_OPENERS, *"-–—", *capitals.values())),
        *string.punctuation,
        *string.ascii_letters,
        *("İ", SPACE + "İ") * ("ı" in letters),
        *(SPACE * width for width in (2, 4, 8)),
        *("\r\n", "\n\n", "...", "),", ")."),
    ]
    return [piece for piece in dict.fromkeys(pieces) if piece]
