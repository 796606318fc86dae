"""Letters that a language's writers type in several ways, and the one that is stored."""

import re
from dataclasses import dataclass

from morphdb.errors import UsageError
from morphdb.spelling.characters import APOSTROPHES

_OKINA = "\u02bb"
_TICKS = "`\u00b4"
_CYRILLIC = "[\u0400-\u052f]"


@dataclass(frozen=True)
class Spelling:
    letters: tuple[tuple[str, str], ...] = ()
    """Pairs of what is typed and what is stored. They meet a word before and after lower-casing."""
    script: str = ""
    """If set, `letters` change only words that hold a match of this, and spare foreign ones."""
    leading: str = ""
    within: str = ""
    """Patterns of what is a letter only in its place: before a word's first letter, and after."""
    signs: str = ""
    """The characters that those two patterns may match."""
    keeps_vowel_marks: bool = False


def _pairs(table: str) -> tuple[tuple[str, str], ...]:
    """Read entries such as `064A=06CC`; glyphs would hide the very difference listed."""
    entries = (entry.split("=") for entry in table.split())
    return tuple((from_code_points(typed), from_code_points(stored)) for typed, stored in entries)


def from_code_points(numbers: str) -> str:
    return "".join(chr(int(number, 16)) for number in numbers.split("+") if number)


_DOTLESS_I = _pairs("0049=0131")
_ASSAMESE_RA = _pairs("09B0=09F0")
_PERSIAN = _pairs("064A=06CC 0649=06CC 0643=06A9 06CC+0654=0626")
_CEDILLA_S = _pairs("0219=015F")
_TYPED_OKINA = f"[{APOSTROPHES}{_TICKS}]"

# The languages that share a spelling, the best known first.
_SPELLINGS = {
    "as": Spelling(_ASSAMESE_RA),
    "tr crh gag": Spelling(_DOTLESS_I + _CEDILLA_S),
    "az": Spelling(_DOTLESS_I + _CEDILLA_S + _pairs("01DD=0259")),
    "ku tk": Spelling(_CEDILLA_S),
    "ro": Spelling(_pairs("015F=0219 0163=021B")),
    "fa azb bal glk haz lrc mzn": Spelling(_PERSIAN + _pairs("06C0=0647+0654")),
    "ur pa pnb skr": Spelling(_PERSIAN + _pairs("0647=06C1 0629=06C3")),
    "ks": Spelling(_PERSIAN, keeps_vowel_marks=True),
    "ckb sdh": Spelling(_PERSIAN + _pairs("0647+200C=06D5")),
    # Pashto and Uyghur tell several kinds of yeh apart.
    "ps": Spelling(_pairs("0643=06A9 06AF=06AB 0649=06CC")),
    "ug": Spelling(_pairs("06A9=0643 0647+200C=06D5")),
    "ar acm aeb afb apc ary arq arz": Spelling(_pairs("06CC=064A 06A9=0643")),
    "sd": Spelling(_pairs("06CC=064A")),
    "he lad": Spelling(_pairs("0027=05F3 0022=05F4"), script="[\u05d0-\u05f2]"),
    "yi": Spelling(_pairs("05F0=05D5+05D5 05F1=05D5+05D9 05F2=05D9+05D9 0022=05F4")),
    "hy hyw": Spelling(_pairs("055B= 055C= 055E= 0587=0565+0582")),
    # After o and g, any apostrophe is the turned comma of oʻ and gʻ; elsewhere it is a stop.
    "uz": Spelling(
        (
            *((base + mark, base + _OKINA) for base in "og" for mark in f"'\u02bc{_OKINA}{_TICKS}"),
            *((mark, "\u02bc") for mark in _OKINA + _TICKS),
        ),
        within=rf"{_TYPED_OKINA}(?<=[oOgG].)|[{_TICKS}](?=\p{{L}})",
        signs=APOSTROPHES + _TICKS,
    ),
    # The okina stands before a vowel. A word that a closing quote follows has an opening one.
    "haw to sm ty fud mrq pmt rap rar wls": Spelling(
        tuple((mark, _OKINA) for mark in f"'\u02bc\ua78c{_TICKS}"),
        leading=rf"{_TYPED_OKINA}(?=[AEIOUaeiouĀĒĪŌŪāēīōūÁÉÍÓÚáéíóúÂÊÎÔÛâêîôû])"
        r"(?![\p{L}\p{M}]++['\u2019](?!\p{L}))",
        within=rf"[{_TICKS}](?=\p{{L}})",
        signs=APOSTROPHES + _TICKS,
    ),
    "gn": Spelling(_pairs("A78C=02BC 02BB=02BC")),
    "ca": Spelling(
        _pairs("0140=006C+00B7 2022=00B7 2219=00B7 2027=00B7"),
        within="[\u2022\u2219](?<=[lL].)(?=[lL])",
        signs="\u2022\u2219",
    ),
    "nl": Spelling(_pairs("0133=0069+006A")),
    "hr bs sr": Spelling(_pairs("00F0=0111 01C6=0064+017E 01C9=006C+006A 01CC=006E+006A")),
    "vi": Spelling(_pairs("00F0=0111")),
    "yo": Spelling(_pairs("0329=0323")),
    "ee fon": Spelling(_pairs("00F0=0256 0110=0256 03B5=025B")),
    "ak bm dag gaa ln tw": Spelling(_pairs("03B5=025B 2184=0254")),
    "kab shi tzm": Spelling(_pairs("03B5=025B 03B3=0263")),
    # Latin look-alikes stand in for the Cyrillic letters that a Russian keyboard lacks.
    "uk be": Spelling(_pairs("0069=0456 00EF=0457"), _CYRILLIC),
    "kk ba tt": Spelling(_pairs("0069=0456 0259=04D9 0068=04BB 0275=04E9"), _CYRILLIC),
    "cv": Spelling(
        _pairs("0103=04D1 01CE=04D1 0115=04D7 011B=04D7 00E7=04AB 00FF=04F3"), _CYRILLIC
    ),
    "os": Spelling(_pairs("00E6=04D5"), _CYRILLIC),
    "kv koi udm mhr": Spelling(_pairs("00F6=04E7 0069=0456 00FF=04F1"), _CYRILLIC),
    "ce abq ady av dar inh kbd lbe lez tab": Spelling(
        _pairs("0069=04CF 006C=04CF 0031=04CF 0456=04CF"),
        _CYRILLIC,
        leading="(?<![0-9])1(?=[аеиоуыэюяАЕИОУЫЭЮЯ][\u0400-\u04ff])",
        within=f"1(?<={_CYRILLIC}1)(?![0-9])",
        signs="0123456789",
    ),
}
_BY_LANGUAGE = {lang: each for langs, each in _SPELLINGS.items() for lang in langs.split()}
_FIRST_BY_LANGUAGE = {
    "as": Spelling(_ASSAMESE_RA),
    "az": Spelling(_DOTLESS_I),
    "tr": Spelling(_DOTLESS_I),
}

# ISO 639-3 codes, and those of a macrolanguage's members, by the code that stands for them.
_FIRST_SHORT_CODES = "as:asm az:aze,azj bn:ben en:eng tr:tur"
_SHORT_CODES = f"""{_FIRST_SHORT_CODES}
    ak:aka ar:ara,arb av:ava ba:bak be:bel bm:bam bs:bos ca:cat ce:che cv:chv ee:ewe
    fa:fas,per,pes,prs gn:grn,gug he:heb,hbo,iw hr:hrv hy:hye,arm kk:kaz ks:kas ku:kur,kmr
    kv:kom,kpv ln:lin nl:nld,dut os:oss pa:pan ps:pus,pbt,pbu,pst ro:ron,rum,mo sd:snd sm:smo
    sr:srp tk:tuk to:ton tt:tat tw:twi ty:tah ug:uig uk:ukr ur:urd uz:uzb,uzn vi:vie yi:yid,ydd
    yo:yor"""


def spelling_of(lang: str | None, version: int) -> Spelling:
    return (_FIRST_BY_LANGUAGE if version == 1 else _BY_LANGUAGE).get(lang or "", Spelling())


def languages_by_spelling() -> list[list[str]]:
    """The codes that select each spelling."""
    return [langs.split() for langs in _SPELLINGS]


def language_of(code: str, version: int) -> str:
    """The code as a lexicon stores it: `asm-IN` gives `as`."""
    match = re.fullmatch(r"([a-z]{2,3})(?:[-_][a-z0-9]{2,8})*", code.strip().lower())
    if not match:
        raise UsageError(
            f"{code!r} is not a language code. Give --lang an ISO 639 code such as bn, as or tr, "
            "or leave it out."
        )
    for entry in (_FIRST_SHORT_CODES if version == 1 else _SHORT_CODES).split():
        short, others = entry.split(":")
        if match[1] in others.split(","):
            return short
    return match[1]
