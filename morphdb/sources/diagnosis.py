"""The message for a file that is not in the encoding it was read in."""

import re
from contextlib import suppress
from itertools import islice
from pathlib import Path

from morphdb.errors import InputError
from morphdb.sources.files import InputFile
from morphdb.sources.notes import excerpt
from morphdb.sources.streams import UTF8, count_lines

_SAMPLE_BYTES = 1 << 16
# What people's files are really in, most common first. Rarer look-alikes would only mislead.
_CODE_PAGES = [
    *("cp1252", "cp1250", "cp1251", "cp1254", "cp1253", "cp1255", "cp1256", "cp1257", "cp874"),
    *("gb18030", "cp932", "big5", "cp949", "euc_jp", "koi8_r", "cp866", "iso8859_2", "iso8859_5"),
    *("mac_roman", "cp850"),
]


def undecodable(
    file: InputFile, encoding: str, error: UnicodeDecodeError, end: int, line: int
) -> InputError:
    """`end` is the offset at which the decoder's input ended, `line` where it began."""
    data, start = error.object, error.start
    line += count_lines(data[:start].decode(encoding, "replace").encode())
    name = file.name if file.path or file.inside else "Standard input"
    fault = (
        f"{name}, line {line:,}: byte 0x{data[start]:02X} at offset {end - len(data) + start:,} "
        f"is not valid {encoding.upper()}."
    )
    if error.reason in ("unexpected end of data", "truncated data") and not _is_ascii(data[:start]):
        advice = "The file ends inside a character, so it was probably cut short."
        return InputError(f"{fault} {advice} Fetch it again, or drop its last bytes.")
    sample = data[max(0, start - _SAMPLE_BYTES // 2) :][:_SAMPLE_BYTES]
    if encoding == UTF8 and _is_mostly_utf8(sample):
        return InputError(
            f"{fault} The text around it is UTF-8, so the file is damaged or mixes encodings. "
            "Correct that line, or drop the bad bytes with `iconv -c -f utf-8 -t utf-8`."
        )
    guesses = _guess(sample, file, encoding)
    if not guesses:
        return InputError(f"{fault} Name its encoding with --encoding, or save it as UTF-8.")
    (best, reading), *others = guesses
    rivals = " or ".join(f"{code_page} ({word})" for code_page, word in others)
    return InputError(
        f"{fault} It is probably {best} ({reading}){', or else ' if rivals else ''}{rivals}. "
        f"If that reads right, pass --encoding {best}; or save the file as UTF-8."
    )


def _is_ascii(data: bytes) -> bool:
    """A last byte of Latin-1 after nothing but ASCII looks like a cut character, and is none."""
    return bool(data) and data.isascii()


def _is_mostly_utf8(sample: bytes) -> bool:
    text = sample.decode(UTF8, "replace")
    bad = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - bad >= max(2, 2 * bad)


def _guess(sample: bytes, file: InputFile, failed: str) -> list[tuple[str, str]]:
    """Up to three likely code pages, each with how some words of the file read in it."""
    from charset_normalizer import from_bytes

    pooled = b"\n".join([sample, *_neighbours(file)])
    matches = from_bytes(pooled, cp_isolation=_CODE_PAGES, steps=20, preemptive_behaviour=False)
    # Each match stands for all the code pages that give the same text.
    ranked = [min(match.could_be_from_charset, key=_CODE_PAGES.index) for match in matches]
    # A few accents in English say too little to rank by, and are nearly always Western.
    is_sparse = len(set(pooled) - set(range(128))) <= 4
    ranked.insert(0 if is_sparse else len(ranked), "cp1252")
    words = sorted(
        set(re.split(rb"[\0-@]+", sample)),
        key=lambda word: (-len({b for b in word if b > 127}), word),
    )
    shown = b" ".join(word for word in words[:3] if not word.isascii())
    readings: dict[str, str] = {}
    for code_page in ranked:
        if code_page != failed:
            readings.setdefault(excerpt(shown.decode(code_page, "replace"), 40), code_page)
    return [(code_page, reading) for reading, code_page in readings.items()][:3]


def _neighbours(file: InputFile) -> list[bytes]:
    """Other files of the same folder that are not UTF-8: one short article misleads a guess."""
    samples: list[bytes] = []
    if file.path and file.relative and not file.inside:
        path = Path(file.path)
        with suppress(OSError):
            for other in islice(sorted(path.parent.iterdir()), 30):
                if other != path and other.suffix == path.suffix and other.is_file():
                    with other.open("rb") as opened:
                        samples.append(opened.read(4096))
    return [
        sample
        for sample in samples
        if not (sample.isascii() or re.search(rb"[\0-\x08]", sample) or _is_mostly_utf8(sample))
    ]
