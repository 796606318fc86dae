"""Ways of typing an Indic syllable that look right on screen but that NFC does not unify."""

import re


def _pairs(table: str) -> dict[str, str]:
    """Read entries such as `0985+09BE=0986`; glyphs would hide the very difference listed."""
    entries = (entry.split("=") for entry in table.split())
    return {_text(typed): _text(meant) for typed, meant in entries}


def _text(code_points: str) -> str:
    return "".join(chr(int(number, 16)) for number in code_points.split("+"))


# Letters that once had no code point and were typed as consonant, virama and ZWJ: Bengali
# khanda ta, Marathi eyelash ra, the Malayalam chillus. These go before joiners are dropped.
JOINED_LETTERS = _pairs("""
    09A4+09CD+200D=09CE  0930+094D+200D=0931+094D
    0D23+0D4D+200D=0D7A  0D28+0D4D+200D=0D7B  0D30+0D4D+200D=0D7C
    0D32+0D4D+200D=0D7D  0D33+0D4D+200D=0D7E  0D15+0D4D+200D=0D7F
""")

# One vowel put together from two shapes. A block per script, in Unicode order: Devanagari,
# Bengali, Gurmukhi, Gujarati, Odia, Tamil, Telugu, Kannada, Malayalam, Sinhala.
_SPLIT_VOWELS = _pairs("""
    0905+093E=0906  0905+094B=0913  0905+094C=0914  0905+0949=0911  0906+0947=0913
    0906+0948=0914  0906+0945=0911  090F+0947=0910  090F+0945=090D  0909+0941=090A
    093E+0947=094B  093E+0948=094C  093E+0945=0949  0947+093E=094B  0948+093E=094C

    0985+09BE=0986  098B+09C3=09E0  09BE+09C7=09CB  09D7+09C7=09CC

    0A05+0A3E=0A06  0A05+0A48=0A10  0A05+0A4C=0A14  0A72+0A3F=0A07  0A72+0A40=0A08
    0A72+0A47=0A0F  0A73+0A41=0A09  0A73+0A42=0A0A  0A73+0A4B=0A13

    0A85+0ABE=0A86  0A85+0AC7=0A8F  0A85+0AC8=0A90  0A85+0ACB=0A93  0A85+0ACC=0A94
    0A86+0AC7=0A93  0A86+0AC8=0A94  0ABE+0AC7=0ACB  0ABE+0AC8=0ACC

    0B05+0B3E=0B06  0B0F+0B57=0B10  0B13+0B57=0B14  0B3E+0B47=0B4B

    0BBE+0BC6=0BCA  0BBE+0BC7=0BCB

    0C12+0C55=0C13  0C12+0C4C=0C14  0C3F+0C55=0C40  0C46+0C55=0C47  0C4A+0C55=0C4B

    0C89+0CBE=0C8A  0C92+0CCC=0C94

    0D07+0D57=0D08  0D09+0D57=0D0A  0D0E+0D46=0D10  0D12+0D3E=0D13  0D12+0D57=0D14
    0D46+0D46=0D48

    0D85+0DCF=0D86  0D85+0DD0=0D87  0D85+0DD1=0D88  0DD9+0DD9=0DDB  0DD8+0DD8=0DF2
""")

# The nine blocks from Devanagari to Malayalam share one layout.
_BLOCKS = range(0x0900, 0x0D80, 0x80)
_VOWEL_SIGNS = "".join(f"{chr(block + 0x3E)}-{chr(block + 0x4C)}" for block in _BLOCKS)
_VIRAMAS = "".join(chr(block + 0x4D) for block in _BLOCKS)
_NUKTAS = "\u093c\u09bc\u0a3c\u0abc\u0b3c"
# Bengali anusvara is left out: it stands in the line, and a vowel sign may really follow it.
_NASALS = "\u0901\u0902\u0981\u0a02\u0a70\u0a81\u0a82\u0b01"
_MARKS = _VOWEL_SIGNS + _VIRAMAS + _NUKTAS + _NASALS

_FIRSTS = "".join(sorted({pair[0] for pair in _SPLIT_VOWELS}))
_SECONDS = "".join(sorted({pair[1] for pair in _SPLIT_VOWELS}))

# Every fault is a pair of neighbours. One leading class lets the matcher skip along quickly.
_FAULT = re.compile(
    f"([{_MARKS}{_FIRSTS}])(?=[{_MARKS}{_SECONDS}])"
    f"(?:(?<=[{_MARKS}])\\1"
    f"|(?<=[{_NASALS}])[{_VOWEL_SIGNS}{_NUKTAS}]"
    f"|(?<=[{_VOWEL_SIGNS}])[{_NUKTAS}]"
    f"|.(?<={'|'.join(_SPLIT_VOWELS)}))"
)


def fault_pattern() -> str:
    """What `repair` looks for, without the look-arounds that DuckDB's patterns lack."""
    marks = re.findall(f"[{_MARKS}]", "".join(map(chr, range(0x0900, 0x0E00))))
    swapped = [f"[{_NASALS}][{_VOWEL_SIGNS}{_NUKTAS}]", f"[{_VOWEL_SIGNS}][{_NUKTAS}]"]
    return "|".join([*swapped, *(mark * 2 for mark in marks), *_SPLIT_VOWELS])


def repair(word: str) -> str:
    """Join split vowels, drop a mark typed twice and swap marks typed out of order, once over."""
    return _FAULT.sub(_repair_pair, word)


def _repair_pair(match: re.Match[str]) -> str:
    pair = match[0]
    return _SPLIT_VOWELS.get(pair) or (pair[0] if pair[0] == pair[1] else pair[::-1])
