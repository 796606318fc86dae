"""Where a typed word starts and ends: a pattern for each version of the word rules."""

from functools import cache

import regex

from morphdb.spelling import characters as named
from morphdb.spelling.characters import as_ranges
from morphdb.spelling.languages import Spelling

# Unicode calls the okina, the modifier apostrophe and the tatweel letters. None makes a word.
_TRUE_LETTER = r"[\p{L}--[\u02bb\u02bc\u0640]]"
# What else Unicode counts as a letter of a word: tone letters, the geresh, Armenian stress marks.
_SIGNS = r"\u02bb\u02bc[\p{WB=ALetter}--[\p{L}\p{Extended_Pictographic}]]"

_COMMON_DOMAINS = "com|org|net|edu|gov|info"
_ENDS_ADDRESS = r"""\s\x00-\x1f<>"|)\]}\u0964\u00bb\u201d\u3001\u3002\uff0c\p{Cs}"""
_WEB = (
    r"(?:(?:[A-Za-z]{2,12}+://|(?:www|WWW|Www)\.(?=\w))(?:(?![!-~])[\w.\-]++)?"
    rf"|(?:[A-Za-z\d\-]{{1,63}}+\.){{1,8}}"
    rf"(?:(?:{_COMMON_DOMAINS})(?![A-Za-z\d])|[a-z]{{2}}(?=/[A-Za-z\d])))"
    # A host ends where another script begins, as when a suffix is written on to it.
    rf"[!-~--[/{_ENDS_ADDRESS}]]*+(?:/[^{_ENDS_ADDRESS}]*+)?"
)
_MAIL = r"(?:mailto:)?\w[\w.%+\-]{0,63}+@(?:[\w\-]{1,63}+\.){1,8}(?:[A-Za-z]{2,}+|\p{L}\w++)"
# It starts where a run of letters does, so that a word is looked over only once.
_ADDRESS = rf"(?<![\p{{L}}\p{{M}}\d])(?:{_WEB}|{_MAIL})"

ADDRESS_SIGNS = ("@", "://", rf"\.(?:{_COMMON_DOMAINS}|[a-z][a-z]/|(?<=[wW]{{3}}\.))")
"""Every web or e-mail address holds a match of one of these patterns, which are quick to find."""


@cache
def first_word_pattern() -> regex.Pattern[str]:
    """Version 1: letters and marks, with inner apostrophes and joiners."""
    body = rf"[[\p{{L}}\p{{M}}{named.JOINERS}]--\u02bc]"
    return regex.compile(
        rf"[\p{{L}}--[\u02bc\u0640]]{body}*+"
        rf"(?:(?:[{named.APOSTROPHES}]|[{named.FIRST_INVISIBLES}]{{1,4}})"
        rf"(?=[{named.JOINERS}]{{0,4}}[[\p{{L}}\p{{M}}]--[\u02bc\u0640{named.FIRST_SELECTORS}]])"
        rf"{body}++)*+",
        regex.VERSION1,
    )


@cache
def word_pattern(letters: str, inner_letters: str, spelling: Spelling) -> regex.Pattern[str]:
    """Version 2: the word-break classes of UAX #29, the user's letters, and no addresses.

    Digits, the underscore, the colon and the full stop part words unless the user names them.
    """
    sign = f"[{_SIGNS}{as_ranges(letters)}]"
    letter = f"[{_TRUE_LETTER}{sign}]"
    body = rf"[\p{{L}}\p{{M}}{named.JOINERS}{sign}]"
    # These are left out of the stored form, so a word cannot go on with them alone.
    unstored = "".join(typed for typed, stored in spelling.letters if not stored)
    dropped = f"[{as_ranges(named.JOINERS + named.SELECTORS + named.OPTIONAL_MARKS + unstored)}]"
    hidden = f"[{as_ranges(named.INVISIBLES)}]"
    hebrew = r"\p{WB=Hebrew_Letter}"
    links = [
        f"[{as_ranges(named.APOSTROPHES + inner_letters)}]",
        rf"[{named.MID_LETTERS}](?={hidden}{{0,8}}+[[\p{{WB=ALetter}}{hebrew}]&&{_TRUE_LETTER}])",
        rf'"(?<={hebrew}\p{{M}}{{0,4}}")(?={hebrew})',
        rf"{named.MONGOLIAN_GAP}(?<=[\u1820-\u18aa]\p{{M}}?.)(?=[\u1820-\u18aa])",
    ]
    link = (
        rf"(?:{hidden}{{0,8}}+(?:{'|'.join(links)}){hidden}{{0,8}}+"
        rf"(?={dropped}{{0,4}}+[{letter}\p{{M}}--{dropped}])|{hidden}{{1,8}}+(?={body}))"
    )
    own = f"|{spelling.within}" if spelling.within else ""
    lead = rf"(?<!{sign})(?:{sign}++[{as_ranges(inner_letters)}\x27]?){{1,16}}"
    lead += f"|{spelling.leading}" if spelling.leading else ""
    # A Hebrew letter keeps the apostrophe after it.
    tail = rf"(?:'(?<={hebrew}\p{{M}}{{0,4}}'))?"
    word = f"(?:{lead})?{_TRUE_LETTER}(?:{body}++{own}|{link})*+{tail}"
    # Most words are only letters before a space or a comma, and are found three times as fast so.
    stops = as_ranges("".join(c for c in " \t\r\n,;!?)\u0964" if c not in letters + inner_letters))
    plain = rf"{_TRUE_LETTER}[\p{{L}}\p{{M}}]*+(?![^{stops}\p{{Cs}}])"
    return regex.compile(f"{plain}|(?:{_ADDRESS})(*SKIP)(*FAIL)|{word}", regex.VERSION1)
