"""A quick first cut of UTF-8 text into pieces between spaces, which changes none of its words."""

import re
from collections.abc import Iterator

from morphdb.spelling.boundaries import ADDRESS_SIGNS
from morphdb.spelling.words import WordRules

_DOMAIN = re.compile(ADDRESS_SIGNS[-1].encode())
_CONTROLS_TO_SPACES = bytes(max(byte, 32) for byte in range(256))
# The Indic full stop would otherwise double the distinct pieces that end a sentence.
_DANDA = "\u0964"
# Every Hebrew letter starts with this byte, and only between two is a quotation mark in a word.
_HEBREW = b"\xd7"


class Spacer:
    def __init__(self, rules: WordRules) -> None:
        self._rules = rules
        signs = rules.signs()
        self._table, self._hebrew_table = _to_spaces(signs), _to_spaces(signs + '"')
        self._danda = b"" if _DANDA in signs else _DANDA.encode()

    def spaced(self, block: bytes) -> bytes:
        """The text with spaces for its addresses and for the ASCII that no word holds."""
        if self._rules.version > 1 and (places := sorted(_address_signs(block))):
            block = b"".join(self._without_addresses(block.translate(_CONTROLS_TO_SPACES), places))
        text = block.translate(self._hebrew_table if _HEBREW in block else self._table)
        return text.replace(self._danda, b"   ") if self._danda else text

    def _without_addresses(self, block: bytes, places: list[int]) -> Iterator[bytes]:
        end = 0
        for place in places:
            if place >= end:
                start = block.rfind(b" ", end, place) + 1 or end
                yield block[end:start]
                end = found if (found := block.find(b" ", place)) >= 0 else len(block)
                words = self._rules.pattern.findall(block[start:end].decode())
                yield " ".join(words).encode()
        yield block[end:]


def ascii_between_words(rules: WordRules) -> str:
    """The ASCII characters that no word holds, in any script."""
    table = _to_spaces(rules.signs() + '"')
    return "".join(chr(byte) for byte in range(128) if table[byte] == 32)


def _address_signs(block: bytes) -> Iterator[int]:
    # A search for one byte is far quicker than any pattern, and most text has none of these.
    for sign, first in ((b"@", b"@"), (b"://", b"/")):
        place = block.find(sign) if first in block else -1
        while place >= 0:
            yield place
            place = block.find(sign, place + 1)
    # In a script with a full stop of its own, the few dots are sooner visited than searched for.
    place = block.find(b".")
    for _ in range(len(block) // 1000 + 2):
        if place < 0:
            return
        if _DOMAIN.match(block, place):
            yield place
        place = block.find(b".", place + 1)
    if place >= 0:
        yield from (match.start() for match in _DOMAIN.finditer(block, place))


def _to_spaces(signs: str) -> bytes:
    return bytes(b if b > 127 or chr(b).isalpha() or chr(b) in signs else 32 for b in range(256))
